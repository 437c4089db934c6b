#include "server/storage.h"

#include "os/folders.h"
#include "pages/options.h"

#include <string.h>

enum { DISK_BLOCK = 4096, MOST_DRAFTS = 1000, MOST_DRAFT_BYTES = 128 * ET_MB };

typedef struct {
    char *id;
    EtForm *form;
    size_t bytes;
    int64_t used;
} Draft;

struct EtStorage {
    char *dir;
    size_t limit, in_folder, held, in_drafts;
    GQueue drafts; /* the longest unused first */
};

EtStorage *et_storage_new(const char *dir, size_t limit) {
    EtStorage *storage = g_new(EtStorage, 1);
    *storage = (EtStorage){.dir = g_strdup(dir), .limit = limit, .drafts = G_QUEUE_INIT};
    return storage;
}

static void drop_draft(EtStorage *storage, GList *link) {
    Draft *draft = link->data;
    g_queue_delete_link(&storage->drafts, link);
    storage->in_drafts -= draft->bytes;
    et_form_free(draft->form);
    g_free(draft->id);
    g_free(draft);
}

void et_storage_free(EtStorage *storage) {
    while (storage->drafts.head != NULL) {
        drop_draft(storage, storage->drafts.head);
    }
    g_free(storage->dir);
    g_free(storage);
}

static EtWalkStep add_size(const EtWalked *item, gpointer total) {
    if (item->fault == 0 && item->status.kind == ET_DISK_FILE) {
        *(size_t *)total += (size_t)MAX(item->status.bytes, DISK_BLOCK);
    }
    return ET_WALK_INTO;
}

static bool fits(const EtStorage *storage, size_t more) {
    return storage->in_folder + storage->held + more <= storage->limit;
}

static void give_way(EtStorage *storage, size_t more) {
    while (storage->drafts.head != NULL &&
           (!fits(storage, storage->in_drafts + more) || storage->drafts.length >= MOST_DRAFTS ||
            storage->in_drafts > MOST_DRAFT_BYTES)) {
        drop_draft(storage, storage->drafts.head);
    }
}

bool et_storage_has_room(EtStorage *storage, size_t more) {
    storage->in_folder = 0;
    if (storage->dir != NULL) {
        et_folder_walk(storage->dir, ET_LINKS_KEPT, add_size, &storage->in_folder);
    }
    return fits(storage, more);
}

bool et_storage_hold(EtStorage *storage, size_t bytes) {
    if (!fits(storage, bytes)) {
        return false;
    }
    give_way(storage, bytes);
    storage->held += bytes;
    return true;
}

void et_storage_release(EtStorage *storage, size_t bytes) { storage->held -= bytes; }

static int compare_id(gconstpointer draft, gconstpointer id) {
    return strcmp(((const Draft *)draft)->id, id);
}

void et_storage_keep_draft(EtStorage *storage, const char *id, const EtForm *form) {
    Draft *draft = g_new(Draft, 1);
    *draft = (Draft){.id = g_strdup(id),
                     .form = et_form_new(),
                     .bytes = et_form_bytes(form),
                     .used = g_get_monotonic_time()};
    et_form_inherit(draft->form, form);
    GList *old = g_queue_find_custom(&storage->drafts, id, compare_id);
    if (old != NULL) {
        drop_draft(storage, old);
    }
    give_way(storage, draft->bytes);
    storage->in_drafts += draft->bytes;
    g_queue_push_tail(&storage->drafts, draft);
}

const EtForm *et_storage_draft(EtStorage *storage, const char *id) {
    GList *link = g_queue_find_custom(&storage->drafts, id, compare_id);
    if (link == NULL) {
        return NULL;
    }
    g_queue_unlink(&storage->drafts, link);
    g_queue_push_tail_link(&storage->drafts, link);
    Draft *draft = link->data;
    draft->used = g_get_monotonic_time();
    return draft->form;
}

void et_storage_expire(EtStorage *storage) {
    int64_t now = g_get_monotonic_time();
    for (GList *link = storage->drafts.head, *next = NULL; link != NULL; link = next) {
        const Draft *draft = link->data;
        bool is_edited = et_form_get(draft->form, "edits") != NULL;
        next = link->next;
        if (now - draft->used >
            (is_edited ? ET_EDITED_DRAFT_MINUTES : ET_DRAFT_MINUTES) * G_TIME_SPAN_MINUTE) {
            drop_draft(storage, link);
        }
    }
}
