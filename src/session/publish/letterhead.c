#include "session/publish/letterhead.h"

#include "base/i18n.h"
#include "base/text.h"
#include "os/files.h"
#include "write/publication.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define FOLDER ".letterhead"
#define LOGO "logo.png"
#define SIGNER "signer.txt"

EtKeptLetterhead et_letterhead_load(const EtWebOptions *options) {
    g_autofree char *logo = g_build_filename(options->dir, FOLDER, LOGO, NULL);
    g_autofree char *path = g_build_filename(options->dir, FOLDER, SIGNER, NULL);
    g_autofree char *signer = NULL;
    g_file_get_contents(path, &signer, NULL, NULL);
    return (EtKeptLetterhead){
        .logo = g_strdup(g_file_test(logo, G_FILE_TEST_EXISTS) ? logo : options->letterhead.logo),
        .signer = signer != NULL ? et_text_tidy(signer) : g_strdup(options->letterhead.signer)};
}

void et_letterhead_clear(EtKeptLetterhead *letterhead) {
    g_free(letterhead->logo);
    g_free(letterhead->signer);
}

static bool keep(const char *dir, const char *name, GBytes *bytes, GError **error) {
    g_autofree char *folder = g_build_filename(dir, FOLDER, NULL);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    if (bytes == NULL) {
        unlink(path);
        return true;
    }
    mkdir(folder, 0777);
    return et_save(path, bytes, error);
}

bool et_letterhead_keep_signer(const char *dir, const char *signer, GError **error) {
    g_autoptr(GBytes) bytes = signer != NULL ? g_bytes_new(signer, strlen(signer)) : NULL;
    return keep(dir, SIGNER, bytes, error);
}

static bool is_usable(const char *dir, GBytes *logo, const EtResults *results, GError **error) {
    g_autofree char *name = g_strdup_printf("new-%d.png", (int)getpid());
    g_autofree char *path = g_build_filename(dir, FOLDER, name, NULL);
    if (!keep(dir, name, logo, error)) {
        return false;
    }
    g_autoptr(EtPublication) trial =
        et_publication_new(results, &(EtLetterhead){.logo = path}, NULL);
    unlink(path);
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
