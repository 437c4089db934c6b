#include "session/publish/letterhead.h"

#include "base/i18n.h"
#include "base/text.h"
#include "os/folders.h"
#include "os/scratch.h"
#include "write/publication.h"

#include <string.h>

#define FOLDER ".letterhead"
#define LOGO "logo.png"
#define SIGNER "signer.txt"

EtKeptLetterhead et_letterhead_load(const EtWebOptions *options) {
    g_autofree char *logo = g_build_filename(options->dir, FOLDER, LOGO, NULL);
    g_autofree char *path = g_build_filename(options->dir, FOLDER, SIGNER, NULL);
    g_autoptr(GBytes) signer = et_slurp(path, ET_MAX_FILE_BYTES, NULL);
    return (EtKeptLetterhead){
        .logo = g_strdup(et_path_exists(logo) ? logo : options->letterhead.logo),
        .signer = signer != NULL ? et_text_tidy(g_bytes_get_data(signer, NULL))
                                 : g_strdup(options->letterhead.signer)};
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

static bool is_usable(const char *dir, GBytes *logo, const EtResults *results, GError **error) {
    g_autoptr(EtScratch) file = et_scratch_new(logo);
    if (file == NULL) {
        return et_write_failed(dir, error);
    }
    g_autoptr(EtPublication) trial =
        et_publication_new(results, &(EtLetterhead){.logo = et_scratch_path(file)}, NULL);
    if (trial == NULL) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_UNREADABLE,
                            _("The logo must be a picture in PNG format. Nothing was changed."));
    }
    return trial != NULL;
}

bool et_letterhead_keep_logo(const char *dir, GBytes *logo, const EtResults *results,
                             GError **error) {
    return (logo == NULL || is_usable(dir, logo, results, error)) && keep(dir, LOGO, logo, error);
}
