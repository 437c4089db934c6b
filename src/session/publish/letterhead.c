#include "session/publish/letterhead.h"

#include "base/i18n.h"
#include "base/text.h"
#include "os/folders.h"

#include <string.h>

#define FOLDER ".letterhead"
#define LOGO "logo.png"
#define SIGNER "signer.txt"

static char *kept_file(const char *dir, const char *other_dir, const char *name) {
    g_autofree char *path = dir != NULL ? g_build_filename(dir, FOLDER, name, NULL) : NULL;
    return path == NULL || et_path_exists(path) ? g_steal_pointer(&path)
                                                : kept_file(other_dir, NULL, name);
}

EtKeptLetterhead et_letterhead_kept(const char *dir, const char *other_dir,
                                    const EtLetterhead *given) {
    EtLetterhead fallback = given != NULL ? *given : (EtLetterhead){0};
    char *logo = kept_file(dir, other_dir, LOGO);
    g_autofree char *path = kept_file(dir, other_dir, SIGNER);
    g_autoptr(GBytes) signer = path != NULL ? et_slurp(path, ET_MAX_FILE_BYTES, NULL) : NULL;
    return (EtKeptLetterhead){.logo = logo != NULL ? logo : g_strdup(fallback.logo),
                              .signer = signer != NULL
                                            ? et_text_tidy(g_bytes_get_data(signer, NULL))
                                            : g_strdup(fallback.signer)};
}

void et_letterhead_clear(EtKeptLetterhead *letterhead) {
    g_free(letterhead->logo);
    g_free(letterhead->signer);
}

static bool keep(const char *dir, const char *name, GBytes *bytes, GError **error) {
    g_autofree char *folder = g_build_filename(dir, FOLDER, NULL);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    if (bytes == NULL) {
        et_remove(path);
        return true;
    }
    return et_folder_make(folder, error) && et_save(path, bytes, error);
}

bool et_letterhead_keep_signer(const char *dir, const char *signer, GError **error) {
    g_autoptr(GBytes) bytes = signer != NULL ? g_bytes_new(signer, strlen(signer)) : NULL;
    return keep(dir, SIGNER, bytes, error);
}

bool et_letterhead_copy(const char *dir, const char *other_dir, const char *to, GError **error) {
    g_auto(EtKeptLetterhead) kept = et_letterhead_kept(dir, other_dir, NULL);
    g_autoptr(GBytes) logo =
        kept.logo != NULL ? et_slurp(kept.logo, ET_MAX_FILE_BYTES, error) : NULL;
    return (kept.logo == NULL || logo != NULL) && keep(to, LOGO, logo, error) &&
           et_letterhead_keep_signer(to, kept.signer, error);
}

static bool is_usable(GBytes *logo, GError **error) {
    g_autoptr(EtPress) trial = et_press_new(logo, LOGO, NULL, NULL);
    if (trial == NULL) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_UNREADABLE,
                            _("The logo must be a picture in PNG format. Nothing was changed."));
    }
    return trial != NULL;
}

bool et_letterhead_keep_logo(const char *dir, GBytes *logo, GError **error) {
    return (logo == NULL || is_usable(logo, error)) && keep(dir, LOGO, logo, error);
}

EtPublication *et_letterhead_publication(const EtLetterhead *letterhead, const EtResults *results,
                                         const EtTrophy *trophy, GError **error) {
    EtLetterhead head = letterhead != NULL ? *letterhead : (EtLetterhead){0};
    g_autoptr(GError) cause = NULL;
    g_autoptr(GBytes) logo =
        head.logo != NULL ? et_slurp(head.logo, ET_MAX_FILE_BYTES, &cause) : NULL;
    if (cause != NULL) {
        g_set_error(error, ET_ERROR, cause->code, _("the logo cannot be used: %s"), cause->message);
        return NULL;
    }
    EtPress *press = et_press_new(logo, head.logo, head.signer, error);
    return press != NULL ? et_publication_new(et_standings_new(results, trophy), press) : NULL;
}
