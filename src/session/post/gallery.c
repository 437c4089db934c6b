#include "session/post/gallery.h"

#include "base/i18n.h"
#include "os/folders.h"
#include "os/lock.h"
#include "privacy/metadata.h"
#include "session/post/sent.h"
#include "unpack/names.h"

#include <string.h>

#define RECORD_NAME "gallery.json"

static char *path_of(const char *dir, const char *name) {
    return g_build_filename(dir, ET_GALLERY_FOLDER, name, NULL);
}

static bool is_sound(const EtRecord *item) {
    const char *picture = et_record_text(item, "picture");
    const char *call = et_record_text(item, "call");
    return et_record_text(item, "source") != NULL && call != NULL && strlen(call) < ET_CALL_SIZE &&
           (picture != NULL ? g_regex_match_simple("^[0-9a-f]+\\.(jpg|png)\\z", picture, 0, 0)
                            : et_record_text(item, "words") != NULL);
}

static EtRecord *load_record(const char *dir, GError **error) {
    g_autofree char *folder = path_of(dir, NULL);
    g_autoptr(EtRecord) record = et_record_open(folder, RECORD_NAME, "shown", cJSON_Array, error);
    for (const EtRecord *item = et_record_first(record, "shown"); item != NULL; item = item->next) {
        if (!is_sound(item)) {
            g_autofree char *path = path_of(dir, RECORD_NAME);
            et_record_damaged(path, "shown", error);
            return NULL;
        }
    }
    return g_steal_pointer(&record);
}

GPtrArray *et_gallery_load(const char *dir, GError **error) {
    g_autoptr(EtRecord) record = load_record(dir, error);
    if (record == NULL) {
        return NULL;
    }
    GPtrArray *exhibits = et_exhibits_new();
    for (const EtRecord *item = et_record_first(record, "shown"); item != NULL; item = item->next) {
        EtExhibit exhibit = {.call = g_strdup(et_record_text(item, "call")),
                             .words = g_strdup(et_record_text(item, "words")),
                             .picture = g_strdup(et_record_text(item, "picture")),
                             .source = g_strdup(et_record_text(item, "source")),
                             .original = g_strdup(et_record_text(item, "from"))};
        g_ptr_array_add(exhibits, g_memdup2(&exhibit, sizeof exhibit));
    }
    return exhibits;
}

GBytes *et_gallery_picture(const char *dir, const char *picture, GError **error) {
    g_autofree char *path = path_of(dir, picture);
    g_autoptr(GError) fault = NULL;
    GBytes *bytes = et_slurp(path, ET_MAX_FILE_BYTES, &fault);
    if (bytes == NULL) {
        g_set_error(
            error, ET_ERROR, ET_ERROR_SESSION,
            _("the ticked picture %s cannot be read (%s); tick it again, or take it off the site"),
            path, fault->message);
    }
    return bytes;
}

bool et_gallery_show(const char *dir, EtPublication *publication, bool with_pictures,
                     GError **error) {
    g_autoptr(GPtrArray) exhibits = et_gallery_load(dir, error);
    if (exhibits == NULL) {
        return false;
    }
    for (guint i = 0; with_pictures && i < exhibits->len; i++) {
        EtExhibit *exhibit = exhibits->pdata[i];
        exhibit->bytes =
            exhibit->picture != NULL ? et_gallery_picture(dir, exhibit->picture, error) : NULL;
        if (exhibit->picture != NULL && exhibit->bytes == NULL) {
            return false;
        }
    }
    et_publication_show(publication, exhibits);
    return true;
}

/* Gives the copy's name, which tells nothing of the original's. */
static char *keep_clean_copy(const char *dir, const EtSent *sent, GError **error) {
    enum { NAME_LENGTH = 16 };
    const char *ending = NULL;
    g_autoptr(GBytes) clean = sent->bytes != NULL ? et_public_picture(sent->bytes, &ending) : NULL;
    if (clean == NULL) {
        g_set_error(
            error, ET_ERROR, ET_ERROR_USAGE,
            _("%s cannot be cleared of its location data; save it as JPEG or PNG, and add that"),
            et_name_base(sent->name));
        return NULL;
    }
    g_autofree char *digest = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, clean);
    g_autofree char *copy = g_strdup_printf("%.*s%s", NAME_LENGTH, digest, ending);
    g_autofree char *path = path_of(dir, copy);
    return et_save(path, clean, error) ? g_steal_pointer(&copy) : NULL;
}

static EtRecord *add_item(EtRecord *shown, const EtTicks *ticks) {
    EtRecord *item = et_arrival_add_item(shown, "source", ticks->source);
    et_record_add_text(item, "call", ticks->call);
    return item;
}

static bool add_ticks(EtRecord *shown, const char *dir, const EtTicks *ticks, GError **error) {
    if (ticks->words != NULL) {
        et_record_add_text(add_item(shown, ticks), "words", ticks->words);
    }
    g_autoptr(EtArrivals) arrivals = et_arrivals_load(dir, error);
    for (const char *const *name = ticks->pictures; arrivals != NULL && *name != NULL; name++) {
        g_autoptr(EtSent) sent = et_sent_find(arrivals, *name, error);
        g_autofree char *copy = sent != NULL ? keep_clean_copy(dir, sent, error) : NULL;
        if (copy == NULL) {
            return false;
        }
        EtRecord *item = add_item(shown, ticks);
        et_record_add_text(item, "picture", copy);
        et_record_add_text(item, "from", sent->name);
    }
    return arrivals != NULL;
}

static EtWalkStep remove_if_unticked(const EtWalked *file, gpointer record) {
    bool wanted = strcmp(file->name, RECORD_NAME) == 0;
    for (const EtRecord *item = et_record_first(record, "shown"); item != NULL; item = item->next) {
        wanted = wanted || g_strcmp0(et_record_text(item, "picture"), file->name) == 0;
    }
    if (!wanted && file->status.kind == ET_DISK_FILE) {
        et_remove(file->path);
    }
    return ET_WALK_PAST;
}

bool et_gallery_tick(const char *dir, const EtTicks *ticks, GError **error) {
    g_autofree char *folder = path_of(dir, NULL);
    g_autoptr(EtLock) lock = et_lock_take(dir, error);
    g_autoptr(EtRecord) record = lock != NULL ? load_record(dir, error) : NULL;
    if (record == NULL || !et_folder_make(folder, error)) {
        return false;
    }
    EtRecord *shown = cJSON_GetObjectItemCaseSensitive(record, "shown");
    for (EtRecord *item = shown->child, *next = NULL; item != NULL; item = next) {
        next = item->next;
        if (strcmp(et_record_text(item, "source"), ticks->source) == 0) {
            cJSON_Delete(cJSON_DetachItemViaPointer(shown, item));
        }
    }
    if (!add_ticks(shown, dir, ticks, error) ||
        !et_record_save(folder, RECORD_NAME, record, error)) {
        return false;
    }
    et_folder_walk(folder, ET_LINKS_KEPT, remove_if_unticked, record);
    return true;
}
