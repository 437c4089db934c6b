/* A station is its home call in one DXCC country. */
#include "core/call.h"
#include "stage.h"

#define SPRING "eme-2020-spring"

static const char *station_of(Stage *s, const char *call) {
    char station[ET_CALL_SIZE];
    et_countries_station(s->contest->countries, call, station);
    return kept(s, g_strdup(station));
}

START_TEST(signing_within_its_country_makes_no_other_station) {
    static const char *const CASES[][2] = {
        {"IK2ZZB/P", "IK2ZZB"},       {"IK2ZZB/A", "IK2ZZB"},      {"IK2ZZB/QRPP", "IK2ZZB"},
        {"IK2ZZB/EME", "IK2ZZB"},     {"IK2ZZB/5", "IK2ZZB"},      {"I5/IK2ZZB", "IK2ZZB"},
        {"IK2ZZB/I5", "IK2ZZB"},      {"I5/IK2ZZB/P", "IK2ZZB"},   {"IT9/IK2ZZB", "IK2ZZB"},
        {"IK2ZZB/IG9", "IK2ZZB"},     {"IA5/IK2ZZB", "IK2ZZB"},    {"IK2ZZB/SSB", "IK2ZZB"},
        {"IK2ZZB/CW", "IK2ZZB"},      {"IK2ZZB/23CM", "IK2ZZB"},   {"IK2ZZB/2M", "IK2ZZB"},
        {"I/IT9ZZB", "IT9ZZB"},       {"IT9ZZB/2", "IT9ZZB"},      {"IM0/IS0ZZB", "IS0ZZB"},
        {"IW0UZZ/0", "IW0UZZ"},       {"IQ0AG/A", "IQ0AG"},        {"W6/K1ZZ", "K1ZZ"},
        {"K1ZZ/VE3/P", "VE/K1ZZ"},    {"LU1ZZ/F", "LU1ZZ"},        {"LU3AZZ/I", "LU3AZZ"},
        {"L21ZZ/G", "L21ZZ"},         {"II0PN/MM", "II0PN"},       {"VP2E/K1ZZ", "VP2E/K1ZZ"},
        {"K1ZZ/VP2E", "VP2E/K1ZZ"},   {"I1A/IS0", "IS/I1A"},       {"VP2E/K1Z", "VP2E/K1Z"},
        {"IS0/IK2ZZB", "IS/IK2ZZB"},  {"IK2ZZB/IM0", "IS/IK2ZZB"}, {"IS0ZZB/5", "I/IS0ZZB"},
        {"EA8/IK2ZZB", "EA8/IK2ZZB"}, {"DL1ZZ/F", "F/DL1ZZ"},      {"IK2ZZB/MM", "IK2ZZB/MM"}};
    g_autoptr(Stage) s = stage_new(SPRING);
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        assert_text(station_of(s, CASES[i][0]), CASES[i][1]);
    }
}

START_TEST(a_whole_call_of_the_country_file_comes_first) {
    g_autoptr(Stage) s = stage_new(SPRING);
    const char *const italian[] = {"II0PN/MM", "IZ0HTW/SP", "I/LU3AZZ", "LU3AZZ/I5", "DL1ZZ/I"};
    const char *const foreign[] = {"LU3AZZ/I", "LW3DZZ/I/P", "IA0MZ/A", "IA0/IZ1KHY/QRP",
                                   "IA0MZ/0"};
    for (size_t i = 0; i < G_N_ELEMENTS(italian); i++) {
        ck_assert_msg(et_contest_is_home(s->contest, italian[i]), "%s", italian[i]);
        ck_assert_msg(!et_contest_is_home(s->contest, foreign[i]), "%s", foreign[i]);
    }
    assert_text(et_countries_locate(s->contest->countries, "LU1AZZ/F").entity->name, "Argentina");
}

START_TEST(one_italian_counts_once_however_it_signs) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA",
          "432 CW IK2ZZB/A, 432 CW IK2ZZB, 432 CW I5/IK2ZZB, 432 CW IK2ZZB/EME, 432 CW IS0/IK2ZZB,"
          "432 CW IK2ZZB/IS0/P, 432 CW DL0/DL9ZZA");
    assert_text(statuses_of(s, "DL9ZZA"),
                "valid duplicate duplicate duplicate valid duplicate not-allowed");
    ck_assert_int_eq(entry_of(s, "DL9ZZA")->base_score, 8 * 4);
}

START_TEST(so_it_is_on_hf) {
    g_autoptr(Stage) s = stage_new("ari-dx-2022");
    enter(s, "DL9ZZA", "20m CW IK2ZZB MI, 20m CW I5/IK2ZZB FI, 20m CW LU1AZZ 1, 20m CW LU2AZZ/F 2");
    assert_text(points_of(s, "DL9ZZA"), "10 0 3 3");
    assert_text(multipliers_of(s, "DL9ZZA"), "1 0 1 0");
}

START_TEST(the_cross_check_and_rulings_know_the_same_stations) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "I5/IK2ZZB", "@0 432 CW DL9ZZA/EME, @30 432 CW G4ZZC/EA8");
    enter(s, "DL9ZZA", "@0 432 CW IK2ZZB");
    enter(s, "EA8/G4ZZC/P", "@30 432 CW IK2ZZB/5");
    assert_text(verdicts_of(s, "I5/IK2ZZB"), "confirmed confirmed");
    rule(s, ET_RULING_CHECKLOG, "IK2ZZB", NULL);
    ck_assert_int_eq(entry_of(s, "I5/IK2ZZB")->status, ET_ENTRY_CHECKLOG);
}

START_TEST(two_logs_of_one_station_are_one_entry) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "I5/IK2ZZB; file a; arrived 1", "432 CW G4YA");
    enter(s, "IK2ZZB/A; file b; arrived 2", "432 CW G4YA, 432 CW G4YB");
    assert_text(table_of(s, "432/mix"), "1 IK2ZZB/A 80*");
}

START_TEST(the_trophy_knows_them_too) {
    g_autoptr(Stage) spring = stage_new(SPRING);
    g_autoptr(Stage) autumn = stage_new("eme-2020-autumn");
    enter(spring, "I5/IK2ZZB", "432 JT65 G4YA");
    enter(autumn, "IK2ZZB", "432 JT65 G4YA");
    g_autoptr(EtTrophy) trophy = et_trophy(results_of(spring), results_of(autumn), NULL);
    assert_text(rows_text(spring, trophy->tables, "432/mix"), "1 IK2ZZB 2*");
}

START_TEST(a_look_alike_is_put_right) {
    static const char *const CASES[][2] = {{"1K4ZZE", "IK4ZZE"},
                                           {"ikozze", "IK0ZZE"},
                                           {"IKIZZE", "IK1ZZE"},
                                           {"ISOZZE", "IS0ZZE"},
                                           {"IK4Z0E", "IK4ZOE"},
                                           {"IK4ZZ0", "IK4ZZO"},
                                           {"0K1ZZC", "OK1ZZC"},
                                           {"15ZZE", "I5ZZE"},
                                           {"1S0ZZE", "IS0ZZE"},
                                           {"G4ZZ1", "G4ZZI"},
                                           {"EA8/1K4ZZE/P", "EA8/IK4ZZE/P"},
                                           {"1K4ZZ0", "IK4ZZO"},
                                           {"10ZZE", "I0ZZE"},
                                           {"IOZZE", "I0ZZE"}};
    char likely[ET_CALL_SIZE];
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        ck_assert_msg(et_call_likely(CASES[i][0], NULL, NULL, likely), "%s", CASES[i][0]);
        assert_text(likely, CASES[i][1]);
    }
    const char *const sound[] = {"IK4ZZE", "1A0KM",  "3DA0ZZ",  "II40ARI",  "2E0ZZA", "S51ZZ",
                                 "I1A",    "F/G4ZZ", "IS0/I1A", "I1A/QRPP", "",       "/"};
    for (size_t i = 0; i < G_N_ELEMENTS(sound); i++) {
        ck_assert_msg(!et_call_likely(sound[i], NULL, NULL, likely), "%s", sound[i]);
    }
}

int main(void) {
    return RUN_TESTS("stations", signing_within_its_country_makes_no_other_station,
                     a_whole_call_of_the_country_file_comes_first,
                     one_italian_counts_once_however_it_signs, so_it_is_on_hf,
                     the_cross_check_and_rulings_know_the_same_stations,
                     two_logs_of_one_station_are_one_entry, the_trophy_knows_them_too,
                     a_look_alike_is_put_right);
}
