/* The EME Trophy up to an entry's base score and the category that it enters. */
#include "stage.h"

#define SPRING "eme-2020-spring"

START_TEST(analog_is_four_points_and_digital_one) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA",
          "432 CW G4YA, 432 SSB G4YB, 432 JT65B G4YC, 432 Q65 G4YD, 432 RY G4YE, 432 DG G4YF,"
          "432 FM G4YG, 432 AM G4YH, 432 CW G4YI !tropo, 432 CW G4YJ !x, 50 CW G4YK");
    assert_text(points_of(s, "DL9ZZA"), "4 4 1 1 1 1 0 0 0 0 0");
    assert_text(statuses_of(s, "DL9ZZA"), "valid valid valid valid valid valid not-allowed "
                                          "not-allowed not-allowed excluded not-allowed");
}

START_TEST(what_the_log_calls_no_qso_scores_nothing) {
    g_autoptr(Stage) s = stage_new(SPRING);
    GArray *qsos =
        enter(s, "DL9ZZA", "@0 432 JT65 G4YA, @20 432 JT65 OK1ZB, @40 432 JT65 G4YC, 432 CW G4YA")
            ->qsos;
    g_array_index(qsos, EtQso, 0).flaw = ET_FLAW_INCOMPLETE;
    g_array_index(qsos, EtQso, 1).flaw = ET_FLAW_HEARD;
    g_array_index(qsos, EtQso, 2).flaw = ET_FLAW_SATELLITE;
    enter(s, "OK1ZB", "@20 432 JT65 DL9ZZA");
    assert_text(statuses_of(s, "DL9ZZA"), "not-allowed not-allowed not-allowed valid");
    assert_text(entry_of(s, "DL9ZZA")->entered->id, "432/CW");
    assert_text(verdicts_of(s, "OK1ZB"), "not-in-log");
    assert_contains(messages_of(s, ET_WARNING), "G4YA: the log says that it was not completed");
    assert_contains(messages_of(s, ET_WARNING),
                    "OK1ZB: the log says that the station was only heard");
    assert_contains(messages_of(s, ET_WARNING), "G4YC: the log says that it was by satellite");
}

START_TEST(a_station_counts_once_in_each_mode_class) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA",
          "@-5 432 CW G4YA, @50 432 SSB G4YA/P, @40 432 CW G4YA, @60 432 JT65 G4YA/QRP,"
          "@70 432 Q65 G4YA/3, @80 432 CW F/G4YA, @90 432 CW DL9ZZA/P");
    assert_text(statuses_of(s, "DL9ZZA"),
                "outside-period valid duplicate valid duplicate valid not-allowed");
    ck_assert_int_eq(entry_of(s, "DL9ZZA")->base_score, 9);
}

START_TEST(italian_means_operating_from_italy) {
    g_autoptr(Stage) s = stage_new(SPRING);
    const char *const italian[] = {"IS0/DL7ZZF", "OK1ZZI/I5", "IG9ZZG",  "IT9ZZA",    "IS0ZZA",
                                   "IH9ZZA",     "IK2ZZJ/P",  "I1ZZA/4", "I/DL7ZZF/P"};
    const char *const foreign[] = {"EA8/IK2ZZJ", "IW3ZZK/ZA", "T77ZZ", "HV0ZZ",    "IA0MZ",
                                   "IK2ZZJ/MM",  "4U9ZZ",     "1A0ZZ", "IK2ZZJ/W4"};
    for (size_t i = 0; i < G_N_ELEMENTS(italian); i++) {
        ck_assert_msg(et_contest_is_home(s->contest, italian[i]), "%s", italian[i]);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(foreign); i++) {
        ck_assert_msg(!et_contest_is_home(s->contest, foreign[i]), "%s", foreign[i]);
    }
}

START_TEST(an_italian_gives_two_analog_and_one_digital) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "IK1ZZA", "432 CW I2ZZA, 432 JT65 I2ZZA, 432 SSB I2ZZA, 432 Q65 IT9ZZB, 432 CW G4YA");
    assert_text(multipliers_of(s, "IK1ZZA"), "2 1 0 1 0");
    assert_text(kept(s, et_entry_sum(entry_of(s, "IK1ZZA"))), "10 points x 4 multipliers = 40");
}

START_TEST(digital_qsos_of_a_cw_entry_only_confirm) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; category CW/SSB", "@0 432 JT65 IK1ZZA, 432 CW G4YA");
    enter(s, "IK1ZZA", "@0 432 JT65 DL9ZZA");
    assert_text(statuses_of(s, "DL9ZZA"), "not-allowed valid");
    ck_assert_int_eq(entry_of(s, "DL9ZZA")->base_score, 4);
    assert_text(verdicts_of(s, "IK1ZZA"), "confirmed");
}

START_TEST(an_undeclared_entry_goes_by_its_qsos) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA", "432 CW G4YA, @-9000 432 JT65 G4YB");
    enter(s, "DL9ZZB", "432 CW G4YA, 432 JT65 G4YB");
    enter(s, "DL9ZZC; category Mix", "432 CW G4YA");
    assert_text(entry_of(s, "DL9ZZA")->entered->id, "432/CW");
    assert_text(entry_of(s, "DL9ZZB")->entered->id, "432/mix");
    assert_text(entry_of(s, "DL9ZZC")->entered->id, "432/mix");
}

START_TEST(a_file_gives_an_entry_for_each_band_declared_or_worked) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; band 10G; antenna 3 m dish", "1296 CW G4YA, 2320 CW G4YA, @-90 432 CW G4YA");
    ck_assert_uint_eq(results_of(s)->entries->len, 3);
    ck_assert_int_eq(entry_of(s, "DL9ZZA 10G")->status, ET_ENTRY_EMPTY);
    assert_contains(messages_of(s, ET_WARNING), "on bands without an entry: 1");
}

START_TEST(a_logbook_band_without_marked_qsos_makes_no_entry) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA", "432 JT65 G4YA !eme, 144 FT8 G4YB, 144 FT8 G4YC");
    ck_assert_uint_eq(results_of(s)->entries->len, 1);
    assert_contains(messages_of(s, ET_WARNING), "144 MHz is marked as EME");
}

START_TEST(the_antenna_gives_the_class) {
    static const char *const CASES[][3] = {
        {"144", "4 x 3.11 m", "144/A-mix"},    {"144", "4 x 3.12 m", "144/B-mix"},
        {"144", "2 x 5.49 wl", "144/B-mix"},   {"144", "2 x 5.5 wl", "144/C-mix"},
        {"144", "4 x 4.99 wl", "144/C-mix"},   {"144", "4x5wl", "144/D-mix"},
        {"144", "4x55ft", "144/D-mix"},        {"432", "15 m dish", "432/mix"},
        {"1296", "3.19 m dish", "1.2G/A-mix"}, {"1296", "3.2 m dish", "1.2G/B-mix"},
        {"1296", "10' dish", "1.2G/A-mix"},    {"1296", "16 x 67 el yagi", "1.2G/A-mix"},
        {"10G", "12 ft dish", "10G/B-mix"}};
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(Stage) s = stage_new(SPRING);
        enter(s, kept(s, g_strconcat("DL9ZZA; antenna ", CASES[i][1], NULL)),
              kept(s, g_strconcat(CASES[i][0], " JT65 G4YA", NULL)));
        assert_text(entry_of(s, "DL9ZZA")->entered->id, CASES[i][2]);
        assert_text(messages_of(s, ET_QUESTION), "");
    }
}

START_TEST(the_class_explains_itself) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; antenna 4x5wl", "144 JT65 G4YA");
    assert_text(entry_of(s, "DL9ZZA")->class_reason, "4 x 5.0 wl = 20.0 wl -> D-mix");
}

START_TEST(without_a_size_the_declared_class_holds) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; category B-mix; antenna 4 x 17 el", "144 JT65 G4YA");
    assert_text(entry_of(s, "DL9ZZA")->entered->id, "144/B-mix");
    ck_assert(!results_of(s)->provisional);
}

START_TEST(a_doubtful_class_is_a_question) {
    static const char *const CASES[][3] = {
        {"DL9ZZA; category A-mix; antenna 4 x 3 wl", "144/C-mix", "declares 144/A-mix"},
        {"DL9ZZA; antenna 4 x 17 el", "144/D-mix", "is not known"},
        {"DL9ZZA; category A-mix; antenna 6 m dish", "144/D-mix", "is a dish"},
        {"DL9ZZA", "144/D-mix", "gives no antenna"}};
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(Stage) s = stage_new(SPRING);
        enter(s, CASES[i][0], "144 JT65 G4YA");
        assert_text(entry_of(s, "DL9ZZA")->entered->id, CASES[i][1]);
        assert_contains(messages_of(s, ET_QUESTION), CASES[i][2]);
        ck_assert(results_of(s)->provisional);
    }
}

START_TEST(a_claim_changes_nothing_and_missing_details_only_warn) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; claim 99", "432 CW G4YA");
    ck_assert_int_eq(entry_of(s, "DL9ZZA")->base_score, 4);
    assert_contains(messages_of(s, ET_NOTE), "claims a score of 99; it is 4");
    assert_contains(messages_of(s, ET_WARNING), "lack: name, address, e-mail, locator");
    ck_assert(!results_of(s)->provisional);
}

START_TEST(a_qso_without_a_mode_is_a_question_unless_the_category_tells) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; category CW", "432 ? G4YA");
    assert_text(points_of(s, "DL9ZZA"), "4");
    ck_assert(!results_of(s)->provisional);
    enter(s, "DL9ZZB", "432 ? G4YA");
    assert_text(points_of(s, "DL9ZZB"), "0");
    assert_contains(messages_of(s, ET_QUESTION), "nothing tells the mode");
}

START_TEST(of_two_logs_the_later_arrival_counts) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; arrived 200", "432 CW G4YA");
    enter(s, "DL9ZZA/P; arrived 100", "3 x 432 CW G4Y");
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 40*");
    ck_assert(!results_of(s)->provisional);
}

START_TEST(without_arrivals_equal_logs_count_once_and_others_are_a_question) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA", "2 x 432 CW G4Y");
    enter(s, "DL9ZZA", "2 x 432 CW G4Y");
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 80*");
    ck_assert(!results_of(s)->provisional);
    enter(s, "DL9ZZA", "3 x 432 CW G4Y");
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 120*");
    assert_contains(messages_of(s, ET_QUESTION), "two different logs of DL9ZZA");
}

START_TEST(a_log_is_due_in_thirty_days) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; arrived 43200", "432 CW G4YA");
    ck_assert(!results_of(s)->provisional);
    enter(s, "DL9ZZB; arrived 43201", "2 x 432 CW G4Y");
    assert_text(table_of(s, "432/CW"), "1 DL9ZZB 8*, 2 DL9ZZA 4");
    assert_contains(messages_of(s, ET_QUESTION), "the log is late");
}

int main(void) {
    return RUN_TESTS(
        "EME entries", analog_is_four_points_and_digital_one,
        what_the_log_calls_no_qso_scores_nothing, a_station_counts_once_in_each_mode_class,
        italian_means_operating_from_italy, an_italian_gives_two_analog_and_one_digital,
        digital_qsos_of_a_cw_entry_only_confirm, an_undeclared_entry_goes_by_its_qsos,
        a_file_gives_an_entry_for_each_band_declared_or_worked,
        a_logbook_band_without_marked_qsos_makes_no_entry, the_antenna_gives_the_class,
        the_class_explains_itself, without_a_size_the_declared_class_holds,
        a_doubtful_class_is_a_question, a_claim_changes_nothing_and_missing_details_only_warn,
        a_qso_without_a_mode_is_a_question_unless_the_category_tells,
        of_two_logs_the_later_arrival_counts,
        without_arrivals_equal_logs_count_once_and_others_are_a_question,
        a_log_is_due_in_thirty_days);
}
