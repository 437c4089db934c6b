#include "os/folders.h"
#include "suite.h"

#include <string.h>

static void put(const char *dir, const char *folder, const char *name, const char *text) {
    g_autofree char *within = g_build_filename(dir, folder, NULL);
    g_autofree char *path = g_build_filename(within, name, NULL);
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    ck_assert(et_folder_make(within, NULL) && et_save(path, bytes, NULL));
}

static EtWalkStep list(const EtWalked *item, gpointer names) {
    g_string_append_printf(names, "%s ", item->within);
    if (strcmp(item->name, "stop") == 0) {
        return ET_WALK_STOP;
    }
    return strcmp(item->name, "past") == 0 ? ET_WALK_PAST : ET_WALK_INTO;
}

START_TEST(a_walk_goes_by_name_and_obeys_its_visitor) {
    g_autofree char *dir = g_dir_make_tmp(NULL, NULL);
    put(dir, ".", "z", "");
    put(dir, ".", "stop", "");
    put(dir, "past", "unseen", "");
    put(dir, "b/città", "2", "");
    put(dir, "b/città", "1", "");
    g_autoptr(GString) names = g_string_new(NULL);
    ck_assert(!et_folder_walk(dir, ET_LINKS_KEPT, list, names));
    ck_assert_str_eq(names->str, "b b/città b/città/1 b/città/2 past stop ");
    et_remove(dir);
    ck_assert(!et_path_exists(dir));
}
END_TEST

START_TEST(saving_replaces_a_file_and_leaves_nothing_beside_it) {
    g_autofree char *dir = g_dir_make_tmp(NULL, NULL);
    put(dir, ".", "record", "the first, which is longer");
    put(dir, ".", "record", "second");
    g_autoptr(GString) names = g_string_new(NULL);
    ck_assert(et_folder_walk(dir, ET_LINKS_KEPT, list, names));
    ck_assert_str_eq(names->str, "record ");
    g_autofree char *path = g_build_filename(dir, "record", NULL);
    g_autoptr(GBytes) bytes = et_slurp(path, strlen("second"), NULL);
    ck_assert_str_eq(g_bytes_get_data(bytes, NULL), "second");
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(et_slurp(path, strlen("second") - 1, &error));
    ck_assert(g_error_matches(error, ET_ERROR, ET_ERROR_LIMIT));
    et_remove(dir);
}
END_TEST

int main(void) {
    return RUN_TESTS("folders", a_walk_goes_by_name_and_obeys_its_visitor,
                     saving_replaces_a_file_and_leaves_nothing_beside_it);
}
