/* Puts a publication on the disk. */
#include "base/i18n.h"
#include "os/files.h"
#include "session/publish/staging.h"
#include "write/publication.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

static bool add_files(EtPublication *publication, const char *prefix, EtDraft *draft,
                      GError **error) {
    const GPtrArray *paths = et_publication_paths(publication);
    for (guint i = 0; i < paths->len; i++) {
        const char *path = paths->pdata[i];
        if (g_str_has_prefix(path, prefix)) {
            g_autoptr(GBytes) bytes = et_publication_render(publication, path, error);
            if (bytes == NULL || !et_draft_add(draft, path + strlen(prefix), bytes, error)) {
                return false;
            }
        }
    }
    return true;
}

static EtDraft *draft_in(const char *out, const char *name, mode_t mode, EtAuthor author,
                         GError **error) {
    g_autofree char *folder = g_build_filename(out, name, NULL);
    return et_draft_new(folder, mode, author, error);
}

static bool has_companion(const EtDraft *public) {
    const char *page = public->author == ET_BY_TROPHY ? "results.html" : "trophy.html";
    g_autofree char *path = g_build_filename(public->folder, page, NULL);
    return g_hash_table_contains(public->before, page) && g_file_test(path, G_FILE_TEST_EXISTS);
}

static bool sync_parent(const char *path, GError **error) {
    g_autofree char *parent = g_path_get_dirname(path);
    return et_sync_folder(parent, error);
}

static bool swap_both(EtDraft *public, EtDraft *private, GError **error) {
    if (!et_draft_swap(private, error)) {
        return false;
    }
    if (et_draft_swap(public, error)) {
        if (sync_parent(private->folder, error) && sync_parent(public->folder, error)) {
            return true;
        }
        et_draft_swap(public, NULL);
    }
    et_draft_swap(private, NULL);
    return false;
}

static bool replace_folders(const char *out, EtPublication *publication, EtAuthor author,
                            GError **error) {
    g_autoptr(EtDraft) public = draft_in(out, "public", 0777, author, error);
    if (public == NULL) {
        return false;
    }
    /* Closed to other users, in case all of OUT lies under a web server. */
    g_autoptr(EtDraft) private = draft_in(out, "private", 0700, author, error);
    if (private == NULL) {
        return false;
    }
    if (has_companion(public)) {
        et_publication_link_companion(publication);
    }
    return add_files(publication, ET_PUBLIC, public, error) &&
           add_files(publication, ET_PRIVATE, private, error) && et_draft_finish(public, error) &&
           et_draft_finish(private, error) && swap_both(public, private, error);
}

static bool publish(const char *out, EtPublication *publication, EtAuthor author, GError **error) {
    bool is_new = !g_file_test(out, G_FILE_TEST_EXISTS);
    int lock = g_mkdir_with_parents(out, 0777) == 0 ? open(out, O_DIRECTORY | O_CLOEXEC) : -1;
    if (lock < 0) {
        g_set_error(error, ET_ERROR, ET_ERROR_WRITE, _("cannot write %s: %s"), out,
                    g_strerror(errno));
        return false;
    }
    /* Two runs take turns. Some network file systems have no locks, and we go on without. */
    while (flock(lock, LOCK_EX) != 0 && errno == EINTR) {
    }
    g_autofree char *absolute = g_canonicalize_filename(out, NULL);
    bool done = (!is_new || sync_parent(absolute, error)) &&
                replace_folders(out, publication, author, error);
    close(lock);
    return done;
}

bool et_publish(const char *out, const EtResults *results, const EtLetterhead *letterhead,
                GError **error) {
    g_autoptr(EtPublication) publication = et_publication_new(results, letterhead, error);
    return publication != NULL && publish(out, publication, ET_BY_SESSION, error);
}

bool et_publish_trophy(const char *out, const EtTrophy *trophy, const EtLetterhead *letterhead,
                       GError **error) {
    g_autoptr(EtPublication) publication = et_publication_new_trophy(trophy, letterhead, error);
    return publication != NULL && publish(out, publication, ET_BY_TROPHY, error);
}
