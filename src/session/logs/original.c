/* A file as it was sent. Only names that the folder's own walk gives are ever opened. */
#include "base/i18n.h"
#include "emetrophy/session.h"
#include "os/files.h"
#include "session/logs/walk.h"
#include "unpack/names.h"
#include "unpack/unpack.h"

#include <string.h>

static GBytes *member_of(const EtFound *wrapper, const char *name) {
    g_autoptr(GBytes) bytes = et_slurp(wrapper->path, ET_MAX_FILE_BYTES, NULL);
    g_autoptr(GPtrArray) parts = bytes != NULL ? et_unpack(wrapper->name, bytes, NULL, NULL) : NULL;
    for (guint i = 0; parts != NULL && i < parts->len; i++) {
        EtPart *part = parts->pdata[i];
        if (strcmp(part->name, name) == 0) {
            return g_steal_pointer(&part->bytes);
        }
    }
    return NULL;
}

GBytes *et_desk_original(const char *dir, const char *name, GError **error) {
    g_autoptr(GPtrArray) files = et_walk(dir, NULL, error);
    if (files == NULL) {
        return NULL;
    }
    for (guint i = 0; i < files->len; i++) {
        const EtFound *found = files->pdata[i];
        if (found->fault != NULL || !g_str_has_prefix(name, found->name)) {
            continue;
        }
        char after = name[strlen(found->name)];
        if (after == '\0') {
            return et_slurp(found->path, ET_MAX_FILE_BYTES, error);
        }
        GBytes *member = after == '/' ? member_of(found, name) : NULL;
        if (member != NULL) {
            return member;
        }
    }
    g_autofree char *shown = et_name_shown(name);
    g_set_error(error, ET_ERROR, ET_ERROR_USAGE, _("the session has no file %s"), shown);
    return NULL;
}
