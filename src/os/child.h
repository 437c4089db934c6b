/* The system's side of worker.h: this program as a child, and a channel to it. */
#ifndef ET_OS_CHILD_H
#define ET_OS_CHILD_H

#include "emetrophy/base.h"

typedef struct EtChild EtChild;

/* The child may take so much memory beyond what it starts with. It outlives Ctrl-C, so that a log
 * being stored is not lost, but not its parent. Fails with errno set: ENOSYS with no processes. */
EtChild *et_child_start(const char *job, size_t memory_bytes);
/* From any thread. It ends the waiting of the two calls below. */
void et_child_kill(EtChild *child);
/* Kills it, waits for it and frees it. Gives its exit status, or -1 if it had none. */
int et_child_end(EtChild *child);

/* These wait for all the bytes. False once the other side is gone. */
bool et_child_send(EtChild *other, const void *data, size_t length);
bool et_child_receive(EtChild *other, void *data, size_t length);

/* In a child that was started for `job`, the channel to its parent; else NULL. */
EtChild *et_child_parent(const char *job);

#endif
