/* Whose a file or a message is, and files by names that a manager knows them by. */
#ifndef ET_PAGES_MANAGER_QUESTIONS_SENDERS_H
#define ET_PAGES_MANAGER_QUESTIONS_SENDERS_H

#include "emetrophy/results.h"

typedef struct {
    char *title;         /* a call; else the mail's sender; else the file; NULL for the session */
    char *sender;        /* the name and address of a station's mail, or NULL */
    GPtrArray *messages; /* of const EtMessage */
} EtSenderMessages;

/* Of EtSenderMessages, by title, with those about the whole session last. */
GPtrArray *et_messages_by_sender(const EtResults *results, const GPtrArray *messages);

/* A call, else the name or address of the mail's sender, else NULL. */
const char *et_file_whose(const EtResults *results, const EtFile *file);
/* Such as the sheets of one paper log. Either may be NULL. */
bool et_are_photos_of_one_mail(const EtFile *a, const EtFile *b);
/* "log.xlsx (2020-04-10)" for received/0002/log.xlsx, with its arrival's number if that is needed
 * to tell it from another. */
char *et_file_title(const EtResults *results, const EtFile *file);
/* The text, with every received file's path put that way. */
char *et_with_file_titles(const EtResults *results, const char *text);

#endif
