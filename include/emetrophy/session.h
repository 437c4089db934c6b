/* From files and folders on disk to results, and the manager's desk that keeps a session folder.
 *
 *     g_autoptr(EtResults) results = et_score_folder("spring", NULL, &error); */
#ifndef EMETROPHY_SESSION_H
#define EMETROPHY_SESSION_H

#include "emetrophy/results.h"

/* Which session, as the command line says it. NULL, whole or in part: not said. */
typedef struct {
    const char *session;
    const char *start, *end;
    const char *rules;
    const char *cty;
    const char *name, *deadline; /* of a new session: only et_desk_init() takes these */
} EtChoice;

/* The session that `choice` names, else that of the session.json in `dir`, which may be NULL.
 * It looks at no log. */
EtContest *et_choose_contest(const char *dir, const EtChoice *choice, GError **error);

/* Each of the NULL-terminated `paths` on its own: a log, or a folder, archive or e-mail of logs.
 * `supplied` may be NULL. */
EtResults *et_check_paths(const char *const *paths, const EtChoice *choice,
                          const EtSupplied *supplied, GError **error);
EtResults *et_check_bytes(const char *name, GBytes *bytes, EtContest *contest,
                          const EtSupplied *supplied);
EtResults *et_score_folder(const char *dir, const EtChoice *choice, GError **error);

/* With `copy_rules`, the folder gets a rule file of its own to change. */
bool et_desk_init(const char *dir, const EtChoice *choice, bool copy_rules, GError **error);

/* A log, a zip archive or a saved e-mail. */
typedef struct {
    const char *name;
    GBytes *bytes;
    int64_t arrived;            /* microseconds since 1970; 0: as the e-mail says, else now */
    const EtSupplied *supplied; /* recorded with the arrival; may be NULL */
    /* From anyone, so taken only as one log, and held for the manager if its entry has a log
     * already, unless `code` is that entry's. */
    bool from_public;
    const char *code;
} EtDelivery;

typedef struct {
    char *file; /* its name in the session folder */
    /* Lets the sender replace this log through the web pages. NULL if it is no log, or if the
     * public repeats a file without showing its code. */
    char *code;
    char *text; /* to send back, in the current language */
    bool readable, late, held;
    bool repeated;     /* the same bytes had arrived before */
    bool aside;        /* no log, and no fault either: a photo beside one, or a file typed in */
    char *whose;       /* the call of its first entry, else its sender; or NULL */
    unsigned pictures; /* that came in its mail or archive */
} EtReceipt;

/* A session folder, open for one batch of deliveries. Those without a date count as arriving
 * together, so that of two logs for one entry neither replaces the other. */
typedef struct EtDesk EtDesk;
EtDesk *et_desk_open(const char *dir, const EtChoice *choice, GError **error);
void et_desk_close(EtDesk *desk);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtDesk, et_desk_close)

/* Of EtReceipt, one for each file in the delivery. Returns only when all is safely on disk. A
 * mailbox may be as large as ET_MAX_UNPACKED_BYTES. */
GPtrArray *et_desk_receive(EtDesk *desk, const EtDelivery *delivery, GError **error);
/* The same for a batch of one. */
GPtrArray *et_desk_add(const char *dir, const EtDelivery *delivery, GError **error);
/* Numbers, dates and records the ruling. Fails if it matches nothing. */
bool et_desk_rule(const char *dir, const EtChoice *choice, EtRuling *ruling, GError **error);

/* The bytes of the file that results call `name`, even if it lies inside an archive or a mail. */
GBytes *et_desk_original(const char *dir, const char *name, GError **error);

/* Whether the manager has made the results public. A record that cannot be read says no. */
bool et_desk_is_published(const char *dir);
bool et_desk_set_published(const char *dir, bool published, GError **error);

#endif
