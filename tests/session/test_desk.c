/* What only the web pages ask of the desk: uploads from anyone, originals, and publishing. */
#include "emetrophy/session.h"
#include "suite.h"

#include <ftw.h>
#include <stdio.h>
#include <string.h>

static int remove_one(const char *path, const struct stat *status G_GNUC_UNUSED,
                      int type G_GNUC_UNUSED, struct FTW *place G_GNUC_UNUSED) {
    return remove(path);
}

typedef char Folder;
static void folder_remove(Folder *dir) {
    nftw(dir, remove_one, 4, FTW_DEPTH | FTW_PHYS);
    g_free(dir);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Folder, folder_remove)

static Folder *folder_new(void) {
    char *dir = g_dir_make_tmp("emetrophy-XXXXXX", NULL);
    ck_assert(et_desk_init(dir, &(EtChoice){.session = "eme-2020-spring"}, false, NULL));
    return dir;
}

/* It scores 4 points for each of `count` QSOs. */
static char *log_text(const char *call, const char *band, int count) {
    GString *text = g_string_new(NULL);
    g_string_printf(text, "START-OF-LOG: 3.0\nCALLSIGN: %s\nCATEGORY-MODE: MIXED\n", call);
    for (int i = 0; i < count; i++) {
        g_string_append_printf(text, "QSO: %s CW 2020-04-04 2000 %s O G%dYAA O\n", band, call, i);
    }
    return g_string_free(text, FALSE);
}

static GPtrArray *send_log(const char *dir, const char *call, const char *band, int count,
                           EtDelivery delivery) {
    char *text = log_text(call, band, count);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
    delivery.name = "log.cbr";
    delivery.bytes = bytes;
    GPtrArray *receipts = et_desk_add(dir, &delivery, NULL);
    ck_assert(receipts != NULL && receipts->len == 1);
    return receipts;
}

static const EtReceipt *only(const GPtrArray *receipts) { return receipts->pdata[0]; }

static GPtrArray *upload(const char *dir, const char *call, int count, const char *code) {
    return send_log(dir, call, "432", count, (EtDelivery){.from_public = true, .code = code});
}

static bool is_held(GPtrArray *receipts) {
    bool held = only(receipts)->held;
    g_ptr_array_unref(receipts);
    return held;
}

static int64_t only_score(const char *dir) {
    g_autoptr(EtResults) results = et_score_folder(dir, NULL, NULL);
    ck_assert_uint_eq(results->entries->len, 1);
    return ((const EtEntry *)results->entries->pdata[0])->base_score;
}

static void rule(const char *dir, EtRulingKind kind, const char *subject, const char *value) {
    g_autoptr(EtRuling) ruling = et_ruling_new(kind, subject, value, ET_BAND_NONE);
    ruling->reason = g_strdup("a test");
    ck_assert(et_desk_rule(dir, NULL, ruling, NULL));
}

static void put(const char *dir, const char *name, const char *text) {
    g_autofree char *path = g_build_filename(dir, name, NULL);
    ck_assert(g_file_set_contents(path, text, -1, NULL));
}

START_TEST(an_upload_replaces_a_log_only_with_its_code) {
    g_autoptr(Folder) dir = folder_new();
    g_autoptr(GPtrArray) first = upload(dir, "DL9ZZA", 1, NULL);
    g_autoptr(GPtrArray) second = upload(dir, "DL9ZZA/P", 2, "AAAA-AAAA-AAAA");
    ck_assert(!only(first)->held && only(second)->held);
    ck_assert_ptr_null(strstr(only(second)->text, only(first)->code));
    ck_assert(is_held(upload(dir, "DL9ZZA", 3, only(second)->code)));
    ck_assert_int_eq(only_score(dir), 4);

    g_autofree char *typed = g_strdelimit(g_ascii_strdown(only(first)->code, -1), "-", ' ');
    g_autoptr(GPtrArray) again = upload(dir, "DL9ZZA", 3, typed);
    ck_assert_str_eq(only(again)->code, only(first)->code);
    ck_assert_int_eq(only_score(dir), 12);
    ck_assert(!is_held(upload(dir, "DL9ZZA", 1, typed)));
    ck_assert_int_eq(only_score(dir), 4);
}
END_TEST

START_TEST(repeating_a_file_does_not_give_its_code_away) {
    g_autoptr(Folder) dir = folder_new();
    g_autoptr(GPtrArray) first = upload(dir, "DL9ZZA", 1, NULL);
    g_autoptr(GPtrArray) again = upload(dir, "DL9ZZA", 1, NULL);
    ck_assert(only(again)->repeated);
    ck_assert_ptr_null(only(again)->code);
    ck_assert_ptr_null(strstr(only(again)->text, only(first)->code));
}
END_TEST

START_TEST(the_manager_can_let_a_held_upload_count) {
    g_autoptr(Folder) dir = folder_new();
    g_autoptr(GPtrArray) first = upload(dir, "DL9ZZA", 1, NULL);
    g_autoptr(GPtrArray) second = upload(dir, "DL9ZZA", 2, NULL);
    rule(dir, ET_RULING_USE, only(second)->file, NULL);
    ck_assert_int_eq(only_score(dir), 8);
    ck_assert(is_held(upload(dir, "DL9ZZA", 3, only(first)->code)));
}
END_TEST

START_TEST(a_log_is_protected_however_it_came_by_its_call) {
    g_autoptr(Folder) dir = folder_new();
    g_autofree char *loose = log_text("DL9ZZA", "432", 1);
    put(dir, "loose.cbr", loose);
    ck_assert(is_held(upload(dir, "DL9ZZA", 2, NULL)));
    ck_assert(!is_held(upload(dir, "IK2ZZB", 1, NULL)));
    ck_assert(is_held(upload(dir, "I5/IK2ZZB", 2, NULL)));
    ck_assert(!is_held(upload(dir, "IS0/IK2ZZB", 2, NULL)));
    ck_assert(!is_held(send_log(dir, "DL9ZZA", "144", 2, (EtDelivery){.from_public = true})));

    ck_assert(!is_held(send_log(dir, "DL9ZZX", "432", 1, (EtDelivery){0})));
    rule(dir, ET_RULING_CALL, "DL9ZZX", "DL9ZZB");
    ck_assert(is_held(upload(dir, "DL9ZZB", 2, NULL)));
    ck_assert(is_held(upload(dir, "DL9ZZX", 2, NULL)));
    EtSupplied as_other = {.call = "DL9ZZB", .overrules = true};
    ck_assert(is_held(send_log(dir, "G4ZZZ", "432", 3,
                               (EtDelivery){.from_public = true, .supplied = &as_other})));
}
END_TEST

START_TEST(an_upload_does_not_displace_a_mail_that_was_added_after_it) {
    g_autoptr(Folder) dir = folder_new();
    g_autoptr(GPtrArray) first = upload(dir, "DL9ZZA", 1, NULL);
    ck_assert(!is_held(upload(dir, "DL9ZZA", 2, only(first)->code)));
    int64_t april = et_time_parse("2020-04-10", NULL) * G_TIME_SPAN_MINUTE;
    ck_assert(!is_held(send_log(dir, "DL9ZZA", "432", 3, (EtDelivery){.arrived = april})));
    ck_assert_int_eq(only_score(dir), 12);
}
END_TEST

START_TEST(what_the_form_said_stays_with_the_log) {
    g_autoptr(Folder) dir = folder_new();
    EtSupplied form = {.details[ET_DETAIL_NAME] = "Jörg", .antennas[ET_BAND_144] = "2 x 2 wl"};
    EtDelivery delivery = {.from_public = true, .supplied = &form};
    g_autoptr(GPtrArray) first = send_log(dir, "DL9ZZA", "144", 1, delivery);
    form.antennas[ET_BAND_144] = "4 x 5 wl";
    delivery.code = only(first)->code;
    ck_assert(!is_held(send_log(dir, "DL9ZZA", "144", 1, delivery)));
    g_autoptr(EtResults) results = et_score_folder(dir, NULL, NULL);
    const EtEntry *entry = results->entries->pdata[0];
    ck_assert_str_eq(entry->name, "Jörg");
    ck_assert_str_eq(entry->entered->id, "144/D-mix");
}
END_TEST

START_TEST(originals_are_found_by_their_names_alone) {
    g_autoptr(Folder) dir = folder_new();
    g_autofree char *text = log_text("DL9ZZA", "432", 1);
    g_autofree char *mail = g_strconcat("From: a@example.org\nSubject: log\n\n", text, NULL);
    put(dir, "a.eml", mail);
    g_autoptr(GPtrArray) receipts = upload(dir, "DL9ZZA", 1, NULL);
    const char *const names[] = {only(receipts)->file, "a.eml/message.txt"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GBytes) bytes = et_desk_original(dir, names[i], NULL);
        g_autoptr(GBytes) expected = g_bytes_new(text, strlen(text));
        ck_assert(g_bytes_equal(bytes, expected));
    }
    ck_assert_ptr_null(et_desk_original(dir, "received/0001/arrival.json", NULL));
    ck_assert_ptr_null(et_desk_original(dir, "received/../a.eml", NULL));
}
END_TEST

START_TEST(results_are_hidden_until_published) {
    g_autoptr(Folder) dir = folder_new();
    ck_assert(!et_desk_is_published(dir));
    ck_assert(et_desk_set_published(dir, true, NULL) && et_desk_is_published(dir));
    ck_assert(et_desk_set_published(dir, false, NULL) && !et_desk_is_published(dir));
    put(dir, "published.json", "{\"published\": tr");
    ck_assert(!et_desk_is_published(dir));
}
END_TEST

int main(void) {
    return RUN_TESTS("desk", an_upload_replaces_a_log_only_with_its_code,
                     repeating_a_file_does_not_give_its_code_away,
                     the_manager_can_let_a_held_upload_count,
                     a_log_is_protected_however_it_came_by_its_call,
                     an_upload_does_not_displace_a_mail_that_was_added_after_it,
                     what_the_form_said_stays_with_the_log,
                     originals_are_found_by_their_names_alone, results_are_hidden_until_published);
}
