#include "session/records/unread.h"

#include "base/i18n.h"
#include "base/text.h"
#include "core/messages.h"
#include "unpack/names.h"
#include "unpack/pictures.h"

#include <string.h>

bool et_file_is_unsettled(const EtFile *file) {
    return file->format == NULL && et_messages_count(file->messages, ET_QUESTION) > 0;
}

static void settle(EtFile *file, const char *remark) {
    et_file_refuse(file, "%s", remark);
    ((EtMessage *)file->messages->pdata[0])->severity = ET_NOTE;
}

static const EtLog *first_log(const EtFile *file) {
    return file->logs->len > 0 ? file->logs->pdata[0] : NULL;
}

static bool has_log_of(const GPtrArray *files, const char *call) {
    for (guint i = 0; i < files->len; i++) {
        const EtLog *log = first_log(files->pdata[i]);
        if (log != NULL && et_call_same_station(log->call, call)) {
            return true;
        }
    }
    return false;
}

typedef enum { NO_STATION, ENTRANT, STRANGER } Named;

/* "IK1ZZA shack.jpg", "IK1ZZA/IMG_2041.jpg"; but "4x17el.jpg" and "23cm.jpg" name nobody. */
static Named station_named(const GPtrArray *files, const char *text) {
    if (has_log_of(files, text)) {
        return ENTRANT;
    }
    g_auto(GStrv) words = et_text_words(text);
    Named named = NO_STATION;
    for (char **word = words; *word != NULL; word++) {
        char call[ET_CALL_SIZE];
        if (!et_call_parse(*word, call)) {
            continue;
        }
        if (has_log_of(files, call)) {
            return ENTRANT;
        }
        if (g_regex_match_simple("^[0-9]?[A-Z]{1,2}[0-9][A-Z]{1,3}$", call, 0, 0)) {
            named = STRANGER;
        }
    }
    return named;
}

static bool came_together(const EtFile *picture, const EtFile *log) {
    if (picture->sender_address != NULL) {
        return et_same_sender(picture, log);
    }
    if (picture->recorded != 0 || log->recorded != 0) {
        return picture->recorded == log->recorded;
    }
    /* In the picture's folder, or in one above it such as the entrant's. */
    size_t folder = (size_t)(et_name_base(log->name) - log->name);
    return folder > 0 ? strncmp(log->name, picture->name, folder) == 0
                      : et_name_base(picture->name) == picture->name;
}

static bool is_beside_one_station(const GPtrArray *files, const EtFile *picture) {
    const EtLog *first = NULL;
    for (guint i = 0; i < files->len; i++) {
        const EtLog *log = first_log(files->pdata[i]);
        if (log == NULL || !came_together(picture, files->pdata[i])) {
            continue;
        }
        if (first != NULL && !et_call_same_station(first->call, log->call)) {
            return false;
        }
        first = log;
    }
    return first != NULL;
}

/* A photo that is nobody's in particular may be all that some other entrant sent. */
static bool is_an_entrants(const GPtrArray *files, const EtFile *picture,
                           const EtArrivals *arrivals) {
    const EtReceived *received =
        arrivals != NULL ? et_arrivals_find(arrivals, picture->name) : NULL;
    const char *said =
        received != NULL && received->supplied != NULL ? received->supplied->call : NULL;
    Named named = station_named(files, said != NULL ? said : picture->name);
    bool among_all_logs = arrivals != NULL && et_name_base(picture->name) == picture->name;
    return named == ENTRANT ||
           (named == NO_STATION && !among_all_logs && is_beside_one_station(files, picture));
}

void et_settle_unread(const GPtrArray *files, const EtArrivals *arrivals) {
    for (guint i = 0; i < files->len; i++) {
        EtFile *file = files->pdata[i];
        const EtReceived *typed =
            arrivals != NULL ? et_arrivals_typed_for(arrivals, file->name) : NULL;
        if (typed != NULL) {
            g_autofree char *remark = g_strdup_printf(
                _("the manager typed it in, and %s counts in its place"), typed->name);
            settle(file, remark);
        } else if (file->is_picture && !et_name_says_log(file->name) &&
                   is_an_entrants(files, file, arrivals)) {
            settle(file, _("it is a picture beside a log, and was not taken for one"));
        }
    }
}
