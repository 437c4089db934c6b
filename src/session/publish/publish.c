/* Puts a publication on the disk. */
#include "os/lock.h"
#include "session/post/gallery.h"
#include "session/publish/letterhead.h"
#include "session/publish/staging.h"

#include <string.h>

static bool add_files(EtPublication *publication, const char *prefix, EtStaging *staging,
                      GError **error) {
    const GPtrArray *paths = et_publication_paths(publication);
    for (guint i = 0; i < paths->len; i++) {
        const char *path = paths->pdata[i];
        if (g_str_has_prefix(path, prefix)) {
            g_autoptr(GBytes) bytes = et_publication_render(publication, path, error);
            if (bytes == NULL || !et_staging_add(staging, path + strlen(prefix), bytes, error)) {
                return false;
            }
        }
    }
    return true;
}

static EtStaging *staging_in(const char *out, const char *name, EtAccess access, EtAuthor author,
                             GError **error) {
    g_autofree char *folder = g_build_filename(out, name, NULL);
    return et_staging_new(folder, access, author, error);
}

static bool has_companion(const EtStaging *public) {
    const char *page = public->author == ET_BY_TROPHY ? "results.html" : "trophy.html";
    g_autofree char *path = g_build_filename(public->folder, page, NULL);
    return g_hash_table_contains(public->before, page) && et_path_exists(path);
}

static bool sync_parent(const char *path, GError **error) {
    g_autofree char *parent = g_path_get_dirname(path);
    return et_sync_folder(parent, error);
}

static bool swap_both(EtStaging *public, EtStaging *private, GError **error) {
    if (!et_staging_swap(private, error)) {
        return false;
    }
    if (et_staging_swap(public, error)) {
        if (sync_parent(private->folder, error) && sync_parent(public->folder, error)) {
            return true;
        }
        et_staging_swap(public, NULL);
    }
    et_staging_swap(private, NULL);
    return false;
}

static bool publish(const char *out, EtPublication *publication, EtAuthor author, GError **error) {
    g_autoptr(EtLock) lock = et_folder_make(out, error) ? et_lock_take_unseen(out, error) : NULL;
    g_autoptr(EtStaging) public =
        lock != NULL ? staging_in(out, "public", ET_OPEN_TO_ALL, author, error) : NULL;
    /* Closed to other users, in case all of OUT lies under a web server. */
    g_autoptr(EtStaging) private =
        public != NULL ? staging_in(out, "private", ET_OWNER_ONLY, author, error) : NULL;
    if (private == NULL) {
        return false;
    }
    if (has_companion(public)) {
        et_publication_link_companion(publication);
    }
    return add_files(publication, ET_PUBLIC, public, error) &&
           add_files(publication, ET_PRIVATE, private, error) && et_staging_finish(public, error) &&
           et_staging_finish(private, error) && swap_both(public, private, error);
}

bool et_publish_session(const char *out, const char *dir, const EtResults *results,
                        const EtLetterhead *letterhead, GError **error) {
    g_autoptr(EtPublication) publication =
        et_letterhead_publication(letterhead, results, NULL, error);
    return publication != NULL && (dir == NULL || et_gallery_show(dir, publication, true, error)) &&
           publish(out, publication, ET_BY_SESSION, error);
}

bool et_publish(const char *out, const EtResults *results, const EtLetterhead *letterhead,
                GError **error) {
    return et_publish_session(out, NULL, results, letterhead, error);
}

bool et_publish_trophy(const char *out, const EtTrophy *trophy, const EtLetterhead *letterhead,
                       GError **error) {
    g_autoptr(EtPublication) publication =
        et_letterhead_publication(letterhead, NULL, trophy, error);
    return publication != NULL && publish(out, publication, ET_BY_TROPHY, error);
}
