#include "session/post/sent.h"

#include "base/i18n.h"
#include "base/text.h"
#include "emetrophy/session.h"
#include "os/files.h"
#include "session/logs/walk.h"
#include "unpack/names.h"

#include <string.h>

char *et_received_wrapped_name(const EtReceived *received) {
    int folder = (int)(et_name_base(received->name) - received->name);
    return received->origin != NULL
               ? g_strdup_printf("%.*s%s", folder, received->name, received->origin)
               : g_strdup(received->name);
}

static bool is_within(const char *name, const char *outer) {
    size_t length = strlen(outer);
    return strncmp(name, outer, length) == 0 && (name[length] == '\0' || name[length] == '/');
}

static const EtFound *holder_of(const GPtrArray *found, const char *name) {
    for (guint i = 0; i < found->len; i++) {
        const EtFound *file = found->pdata[i];
        if (file->fault == NULL && is_within(name, file->name)) {
            return file;
        }
    }
    return NULL;
}

static char *untidied(const GPtrArray *found, const char *name) {
    for (guint i = holder_of(found, name) == NULL ? 0 : found->len; i < found->len; i++) {
        const EtFound *file = found->pdata[i];
        g_autofree char *tidy = et_text_tidy(file->name);
        if (is_within(name, tidy)) {
            return g_strconcat(file->name, name + strlen(tidy), NULL);
        }
    }
    return g_strdup(name);
}

/* A mail's text, in the form that reads best as a log. */
static GBytes *unpacked_part(const EtFound *holder, GBytes *bytes, const char *name) {
    g_autoptr(GPtrArray) parts = et_unpack(holder->name, bytes, NULL, NULL);
    for (guint i = 0; parts != NULL && i < parts->len; i++) {
        EtPart *part = parts->pdata[i];
        if (strcmp(part->name, name) == 0) {
            return g_steal_pointer(&part->bytes);
        }
    }
    return NULL;
}

static void open_holder(EtSent *sent, const EtFound *holder, const char *name) {
    g_autoptr(GBytes) bytes = et_slurp(holder->path, ET_MAX_FILE_BYTES, NULL);
    sent->letters = bytes != NULL ? et_letters_in(holder->name, bytes) : g_ptr_array_new();
    /* A mail comes after the one that it lies in. */
    for (guint i = 0; i < sent->letters->len; i++) {
        const EtLetter *letter = sent->letters->pdata[i];
        sent->letter = is_within(name, letter->name) ? letter : sent->letter;
    }
    GBytes *own = strcmp(name, holder->name) == 0 ? bytes
                  : sent->letter != NULL          ? et_letter_file(sent->letter, name)
                                                  : NULL;
    if (sent->bytes == NULL && bytes != NULL) {
        sent->bytes = own != NULL ? g_bytes_ref(own) : unpacked_part(holder, bytes, name);
    }
}

static void no_such_file(const char *name, GError **error) {
    g_autofree char *shown = et_name_shown(name);
    g_set_error(error, ET_ERROR, ET_ERROR_USAGE, _("the session has no file %s"), shown);
}

EtSent *et_sent_find(const EtArrivals *arrivals, const char *name, GError **error) {
    g_autoptr(GPtrArray) found = et_walk(arrivals->dir, NULL, error);
    if (found == NULL) {
        return NULL;
    }
    g_autofree char *exact = untidied(found, name);
    name = exact;
    const EtReceived *received = et_arrivals_find(arrivals, name);
    g_autofree char *wrapped =
        received != NULL ? et_received_wrapped_name(received) : g_strdup(name);
    const EtFound *holder = holder_of(found, wrapped);
    if (holder == NULL && received == NULL) {
        no_such_file(name, error);
        return NULL;
    }
    EtSent *sent = g_new0(EtSent, 1);
    sent->name = g_strdup(name);
    const EtFound *copy = received != NULL ? holder_of(found, name) : NULL;
    if (copy != NULL && copy != holder) {
        sent->bytes = et_slurp(copy->path, ET_MAX_FILE_BYTES, NULL);
    }
    if (holder != NULL) {
        open_holder(sent, holder, wrapped);
    }
    const EtReceived *record =
        received != NULL ? received : et_arrivals_find(arrivals, holder->name);
    sent->arrived = sent->letter != NULL ? sent->letter->arrived : 0;
    if (record != NULL && (received != NULL || record->dated || sent->arrived == 0)) {
        sent->arrived = record->arrived;
    }
    return sent;
}

GBytes *et_desk_original(const char *dir, const char *name, GError **error) {
    g_autoptr(EtArrivals) arrivals = et_arrivals_load(dir, error);
    g_autoptr(EtSent) sent = arrivals != NULL ? et_sent_find(arrivals, name, error) : NULL;
    if (sent != NULL && sent->bytes == NULL) {
        no_such_file(name, error);
    }
    return sent != NULL ? g_steal_pointer(&sent->bytes) : NULL;
}

void et_sent_free(EtSent *sent) {
    g_free(sent->name);
    g_bytes_unref(sent->bytes);
    g_clear_pointer(&sent->letters, g_ptr_array_unref);
    g_free(sent);
}
