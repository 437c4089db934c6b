/* What reaches the manager's desk: mails, archives, pictures, and a session folder's own records.
 */
#include "fuzz.h"
#include "privacy/metadata.h"
#include "session/records/arrivals.h"
#include "session/records/rulings.h"
#include "unpack/letters.h"
#include "unpack/names.h"

#include <glib/gstdio.h>
#include <string.h>

static void try_records(const char *text, size_t size) {
    g_autofree char *dir = g_dir_make_tmp("emetrophy-fuzz-XXXXXX", NULL);
    g_autofree char *received = g_build_filename(dir, ET_RECEIVED_FOLDER, NULL);
    g_autofree char *arrival = g_build_filename(received, "0001", NULL);
    bool is_rulings = strstr(text, "\"rulings\"") != NULL;
    g_autofree char *path = is_rulings ? g_build_filename(dir, ET_RULINGS_FILE, NULL)
                                       : g_build_filename(arrival, ET_ARRIVAL_FILE, NULL);
    g_mkdir_with_parents(arrival, 0700);
    g_assert_true(
        g_file_set_contents_full(path, text, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) rulings = is_rulings ? et_rulings_load(dir, &error) : NULL;
    g_autoptr(EtArrivals) arrivals = is_rulings ? NULL : et_arrivals_load(dir, &error);
    g_assert_true((rulings == NULL && arrivals == NULL) == (error != NULL));
    g_remove(path);
    g_rmdir(arrival);
    g_rmdir(received);
    g_rmdir(dir);
    if (rulings != NULL) {
        fuzz_score_sample(fuzz_contest(size % 2 == 0 ? "eme-2020-spring" : "ari-dx-2022"), rulings);
    }
}

static void try_delivery(GBytes *bytes) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) parts = et_unpack("delivery", bytes, NULL, &error);
    for (guint i = 0; parts != NULL && i < parts->len; i++) {
        const EtPart *part = parts->pdata[i];
        g_autofree char *name = et_name_safe(part->name);
        g_assert_true(*name != '\0' && *name != '.' && strpbrk(name, "/\\") == NULL);
    }
    const char *ending = NULL;
    g_autoptr(GPtrArray) letters = et_letters_in("delivery", bytes);
    g_autoptr(GBytes) picture = et_public_picture(bytes, &ending);
    g_assert_true(picture == NULL || ending != NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
    const char *text = g_bytes_get_data(bytes, NULL);
    if (*text == '{') {
        try_records(text, size);
    } else {
        try_delivery(bytes);
    }
    return 0;
}
