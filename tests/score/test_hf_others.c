/* The Contest delle Sezioni and the classic DX contest, where they differ from today's DX. */
#include "stage.h"

#define SEZIONI "ari-sezioni-2020"
#define MIXED "; category SINGLE-OP LOW MIXED"

static Stage *classic(void) {
    return stage_for_dates("ari-dx-classic", "2001-05-05", "2001-05-06");
}

START_TEST(sezioni_points_go_by_band) {
    g_autoptr(Stage) s = stage_new(SEZIONI);
    enter(s, "IK1ZZA" MIXED,
          "160m CW I2ZZA L01, 80m CW I2ZZA L01, 40m CW I2ZZA L01, 20m CW I2ZZA L01,"
          "15m CW I2ZZA L01, 10m CW I2ZZA L01, 160m RY I2ZZA L01, 30m CW I2ZZA L01");
    assert_text(points_of(s, "IK1ZZA"), "3 2 1 2 3 4 0 0");
    ck_assert_int_eq(entry_of(s, "IK1ZZA")->score, 15L * 6);
}

START_TEST(a_section_code_counts_in_each_band_and_mode) {
    g_autoptr(Stage) s = stage_new(SEZIONI);
    enter(s, "IK1ZZA" MIXED,
          "40m CW I2ZZA L01, 40m PH I2ZZA L01, 40m RY I2ZZA L01, 40m CW I2ZZB L01,"
          "40m CW I2ZZA L01, 40m CW I2ZZC L99, 40m CW I2ZZD MI");
    assert_text(points_of(s, "IK1ZZA"), "1 1 1 1 0 1 1");
    assert_text(multipliers_of(s, "IK1ZZA"), "1 1 1 0 0 0 0");
    assert_contains(messages_of(s, ET_WARNING), "\"L99\" is not on the list");
    ck_assert_uint_eq(g_hash_table_size(s->contest->rules->exchange.codes), 291);
}

START_TEST(only_ordinary_italian_calls_and_iq_may_be_worked) {
    g_autoptr(Stage) s = stage_new(SEZIONI);
    enter(s, "IK1ZZA" MIXED,
          "40m CW IQ2ZZ L01, 40m CW IS0ZZ L01, 40m CW IT9ZZ L01, 40m CW I2/DL1ZZ L01,"
          "40m CW II2ZZ L01, 40m CW IO2ZZ L01, 40m CW IP1ZZ L01, 40m CW IR2ZZ L01,"
          "40m CW IY4ZZ L01, 40m CW T77ZZ L01, 40m CW F/I2ZZA L01");
    assert_text(points_of(s, "IK1ZZA"), "1 1 1 1 0 0 0 0 0 0 0");
}

START_TEST(a_foreign_or_special_entrant_is_a_question) {
    g_autoptr(Stage) s = stage_new(SEZIONI);
    enter(s, "DL9ZZA" MIXED, "40m CW I2ZZA L01");
    enter(s, "II1ZZ" MIXED, "40m CW I2ZZA L01");
    ck_assert_int_eq(entry_of(s, "DL9ZZA")->status, ET_ENTRY_CHECKLOG);
    assert_contains(messages_of(s, ET_QUESTION), "no category of this contest admits");
    assert_contains(messages_of(s, ET_QUESTION), "II1ZZ is ranked for now");
}

START_TEST(a_miscopied_section_loses_the_qso) {
    g_autoptr(Stage) s = stage_new(SEZIONI);
    enter(s, "IK1ZZA" MIXED, "40m CW I2ZZB L02 >P01");
    enter(s, "I2ZZB" MIXED, "40m CW IK1ZZA P01 >L01");
    assert_text(statuses_of(s, "IK1ZZA"), "struck");
    assert_text(statuses_of(s, "I2ZZB"), "valid");
}

START_TEST(sezioni_has_overlays_listeners_and_sections_by_number) {
    g_autoptr(Stage) s = stage_new(SEZIONI);
    enter(s, "IK1ZZA; section 6701" MIXED " YOUTH", "2 x 40m CW I2Z L01");
    enter(s, "IK1ZZB; section A01" MIXED " YOUTH", "40m CW I2ZZA L01");
    enter(s, "IK1ZZC; section A01; category SWL", "4 x 40m CW I2Z L01 ~I0ZZA");
    assert_text(table_of(s, "italian/YOUTH"), "1 IK1ZZA 2, 2 IK1ZZB 1*");
    assert_text(table_of(s, "italian/SWL"), "1 IK1ZZC 3*");
    assert_text(table_of(s, "sections"), "1 A01 5");
}

START_TEST(sezioni_has_no_ten_minute_rule_and_an_iq_prize) {
    g_autoptr(Stage) s = stage_for_dates("ari-sezioni", "2021-06-12", "2021-06-13");
    enter(s, "IQ1ZZ; category MULTI-ONE", "@0 40m CW I2ZZA L01, @1 10m CW I2ZZA L01");
    enter(s, "IQ2ZZ; category MULTI-ONE", "40m CW I2ZZA L01");
    assert_text(table_of(s, "IQ"), "1 IQ1ZZ 10, 2 IQ2ZZ 1*");
}

START_TEST(the_classic_runs_from_20_to_20_and_takes_logs_for_30_days) {
    g_autoptr(Stage) s = classic();
    ck_assert_int_eq(s->contest->period.start, et_time_parse("2001-05-05T20:00Z", NULL));
    ck_assert_int_eq(s->contest->period.end, et_time_parse("2001-05-06T20:00Z", NULL));
    ck_assert_int_eq(s->contest->deadline, et_time_parse("2001-06-05T20:00Z", NULL));
}

START_TEST(the_classic_has_160_m_and_103_provinces_and_no_power_classes) {
    g_autoptr(Stage) s = classic();
    enter(s, "DL9ZZA" MIXED,
          "160m CW I2ZZA MI, 160m RY I2ZZA MI, 80m CW I2ZZB MB, 80m CW I6ZZB FM, 80m CW I7ZZB BT,"
          "80m CW IS0ZZB SU");
    assert_text(table_of(s, "foreign/SO-MIXED"), "1 DL9ZZA 50*");
    ck_assert_uint_eq(g_hash_table_size(s->contest->rules->exchange.codes), 103 + 2);
}

START_TEST(an_early_change_of_band_or_mode_is_a_question) {
    const char *const changes[] = {"@9 40m CW F6ZZB 1", "@9 20m PH F6ZZB 1", "@10 40m PH F6ZZB 1"};
    for (int i = 0; i < 3; i++) {
        g_autoptr(Stage) s = classic();
        enter(s, "DL9ZZA" MIXED, kept(s, g_strconcat("@0 20m CW F6ZZA 1,", changes[i], NULL)));
        assert_text(points_of(s, "DL9ZZA"), "1 1");
        ck_assert(results_of(s)->provisional == (i < 2));
    }
}

START_TEST(over_two_percent_of_unmarked_duplicates_is_a_question) {
    const char *const logs[] = {"49 x 20m CW F6Z 1, 20m CW F6ZAA 1",
                                "48 x 20m CW F6Z 1, 20m CW F6ZAA 1 !x",
                                "48 x 20m CW F6Z 1, 20m CW F6ZAA 1"};
    for (int i = 0; i < 3; i++) {
        g_autoptr(Stage) s = classic();
        enter(s, "DL9ZZA" MIXED, logs[i]);
        ck_assert(results_of(s)->provisional == (i == 2));
    }
}

START_TEST(an_excessive_claim_may_cost_a_percentage) {
    g_autoptr(Stage) s = classic();
    enter(s, "DL9ZZA; claim 23" MIXED, "20 x 20m CW F6Z 1");
    assert_contains(messages_of(s, ET_QUESTION), "too high");
    rule(s, ET_RULING_PENALTY, "DL9ZZA", "25");
    assert_text(table_of(s, "foreign/SO-MIXED"), "1 DL9ZZA 15*");
    ck_assert(!results_of(s)->provisional);
}

START_TEST(a_log_without_a_summary_is_a_question) {
    g_autoptr(Stage) s = classic();
    enter(s, "DL9ZZA", "20m CW F6ZZA 1");
    assert_contains(messages_of(s, ET_QUESTION), "no summary");
}

START_TEST(certificates_go_to_five_and_to_each_countrys_first) {
    g_autoptr(Stage) s = classic();
    const char *const calls[] = {"DL9ZZA", "DL9ZZB", "DL9ZZC", "DL9ZZD",
                                 "DL9ZZE", "DL9ZZF", "G4ZZG",  "G4ZZH"};
    for (int i = 0; i < 8; i++) {
        enter(s, kept(s, g_strconcat(calls[i], MIXED, NULL)),
              kept(s, g_strdup_printf("%d x 20m CW F6Z 1", 9 - i)));
    }
    const EtTable *table = results_of(s)->tables->pdata[0];
    for (guint i = 0; i < 8; i++) {
        ck_assert(g_array_index(table->rows, EtRow, i).certificate == (i < 5 || i == 6));
    }
}

START_TEST(the_age_awards_go_by_rulings) {
    g_autoptr(Stage) s = classic();
    enter(s, "DL9ZZA" MIXED, "3 x 20m CW F6Z 1");
    enter(s, "DL9ZZB" MIXED, "2 x 20m CW F6Z 1");
    enter(s, "DL9ZZC; category SWL", "2 x 20m CW F6Z 1 ~G4YA");
    enter(s, "DL9ZZD; category SWL", "20m CW F6ZZA 1 ~G4YA");
    assert_text(table_of(s, "under-21"), "");
    rule(s, ET_RULING_AGE, "DL9ZZA", "21");
    rule(s, ET_RULING_AGE, "DL9ZZB", "20");
    rule(s, ET_RULING_AGE, "DL9ZZC", "18");
    rule(s, ET_RULING_AGE, "DL9ZZD", "17");
    assert_text(table_of(s, "under-21"), "1 DL9ZZB 2*");
    assert_text(table_of(s, "SWL-under-18"), "1 DL9ZZD 1*");
}

int main(void) {
    return RUN_TESTS(
        "Sezioni and classic DX", sezioni_points_go_by_band,
        a_section_code_counts_in_each_band_and_mode,
        only_ordinary_italian_calls_and_iq_may_be_worked,
        a_foreign_or_special_entrant_is_a_question, a_miscopied_section_loses_the_qso,
        sezioni_has_overlays_listeners_and_sections_by_number,
        sezioni_has_no_ten_minute_rule_and_an_iq_prize,
        the_classic_runs_from_20_to_20_and_takes_logs_for_30_days,
        the_classic_has_160_m_and_103_provinces_and_no_power_classes,
        an_early_change_of_band_or_mode_is_a_question,
        over_two_percent_of_unmarked_duplicates_is_a_question,
        an_excessive_claim_may_cost_a_percentage, a_log_without_a_summary_is_a_question,
        certificates_go_to_five_and_to_each_countrys_first, the_age_awards_go_by_rulings);
}
