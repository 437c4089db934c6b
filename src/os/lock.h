/* Writers take turns, be they threads or programs. Readers need no lock, since every change is one
 * rename. The system lets go of a lock when its holder is killed. */
#ifndef ET_OS_LOCK_H
#define ET_OS_LOCK_H

#include "emetrophy/base.h"

typedef struct EtLock EtLock;

/* Waits for the lock of a folder of ours, which is its hidden file ".lock". */
EtLock *et_lock_take(const char *dir, GError **error);
/* The same without waiting. NULL with no error: another has it. */
EtLock *et_lock_try(const char *dir, GError **error);
/* For a user's folder, in which nothing is to be left. Where the file system has no locks, it goes
 * on without. */
EtLock *et_lock_take_unseen(const char *dir, GError **error);
void et_lock_release(EtLock *lock);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtLock, et_lock_release)

#endif
