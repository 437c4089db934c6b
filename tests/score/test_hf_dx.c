/* The International DX Contest, clause by clause of its two texts. */
#include "stage.h"

#define SESSION "ari-dx-2022"
#define MIXED "; category SINGLE-OP LOW MIXED"
#define MULTI_SINGLE "; category MULTI-OP ONE HIGH MIXED"

static const char *entered(Stage *s, const char *call) { return entry_of(s, call)->entered->id; }

START_TEST(a_foreign_entrant_scores_by_country_and_continent) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "DL9ZZA" MIXED,
          "20m CW I2ZZA MI, 20m CW IT9ZZA PA, 20m CW IS0ZZA CA, 20m CW IG9ZZA AG, 20m CW DL1ZZA 1,"
          "20m CW F6ZZA 1, 20m CW W5ZZA 1, 20m CW T77ZZ 1");
    assert_text(points_of(s, "DL9ZZA"), "10 10 10 10 0 1 3 1");
    assert_text(multipliers_of(s, "DL9ZZA"), "1 1 1 1 1 1 1 1");
    ck_assert_int_eq(entry_of(s, "DL9ZZA")->score, 45L * 8);
}

START_TEST(a_station_counts_in_each_mode_and_a_multiplier_once_a_band) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "DL9ZZA" MIXED,
          "20m CW I2ZZA MI, 20m PH I2ZZA MI, 20m RY I2ZZA MI, 20m CW I2ZZA MI, 40m CW I2ZZA MI");
    assert_text(points_of(s, "DL9ZZA"), "10 10 10 0 10");
    assert_text(multipliers_of(s, "DL9ZZA"), "1 0 0 0 1");
}

START_TEST(only_five_bands_and_three_modes_count) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "DL9ZZA" MIXED,
          "160m CW F6ZZA, 80m CW F6ZZA, 30m CW F6ZZA, 17m CW F6ZZA, 15m CW F6ZZA, 12m CW F6ZZA,"
          "10m CW F6ZZA, 10m FM F6ZZA, 10m FT8 F6ZZA");
    assert_text(points_of(s, "DL9ZZA"), "0 1 0 0 1 0 1 0 0");
}

START_TEST(a_province_must_match_whole_and_be_on_the_list) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "DL9ZZA" MIXED,
          "20m CW I2ZZA MIL, 20m CW I2ZZB M, 20m CW I2ZZC XX, 20m CW I6ZZA PS, 20m CW I6ZZB PU,"
          "20m CW I0ZZA ROMA, 20m CW I0ZZB RM, 20m CW IS0ZZA SU");
    assert_text(points_of(s, "DL9ZZA"), "10 10 10 10 10 10 10 10");
    assert_text(multipliers_of(s, "DL9ZZA"), "0 0 0 1 0 1 0 1");
    assert_contains(messages_of(s, ET_WARNING), "\"MIL\" is not on the list");
    ck_assert_uint_eq(g_hash_table_size(s->contest->rules->exchange.codes), 107 + 2);
}

START_TEST(wae_entities_fold_for_foreigners_but_keep_their_continent) {
    g_autoptr(Stage) s = stage_new(SESSION);
    const char *qsos = "20m CW TA1ZZ 1, 20m CW TA2ZZ 1, 20m CW 4U1VIC 1, 20m CW OE1ZZ 1";
    enter(s, "DL9ZZA" MIXED, qsos);
    enter(s, "IK1ZZA" MIXED, qsos);
    assert_text(points_of(s, "DL9ZZA"), "1 3 1 1");
    assert_text(multipliers_of(s, "DL9ZZA"), "1 0 1 0");
    assert_text(points_of(s, "IK1ZZA"), "1 3 1 1");
    assert_text(multipliers_of(s, "IK1ZZA"), "1 1 1 1");
}

START_TEST(a_bare_4u_call_is_not_italian) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "DL9ZZA" MIXED, "20m CW 4U9ZZ 1");
    assert_text(points_of(s, "DL9ZZA"), "1");
    assert_text(multipliers_of(s, "DL9ZZA"), "0");
}

START_TEST(italy_to_italy_does_not_count) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "IT9ZZA" MIXED, "20m CW I2ZZA MI, 20m CW IS0ZZA CA, 20m CW IG9ZZA AG, 20m CW 9H1ZZ 1");
    assert_text(statuses_of(s, "IT9ZZA"), "not-allowed not-allowed not-allowed valid");
    ck_assert_int_eq(entry_of(s, "IT9ZZA")->score, 1);
}

START_TEST(the_header_gives_the_category_and_the_call_the_side) {
    static const char *const CASES[][2] = {
        {"IK1ZZA; category SINGLE-OP ALL LOW CW", "italian/SO-CW-LOW"},
        {"IS0/DL1ZZA; category SINGLE-OP QRP CW", "italian/SO-CW-LOW"},
        {"EA8/I1ZZA; category SINGLE-OP HIGH CW", "foreign/SO-CW-HIGH"},
        {"DL9ZZA; category SINGLE-OP ONE HIGH MIXED", "foreign/SO-MIXED-HIGH"},
        {"DL9ZZA; category SINGLE-OP CW; power 100 W", "foreign/SO-CW-LOW"},
        {"DL9ZZA; category SINGLE-OP CW; power 101 W", "foreign/SO-CW-HIGH"},
        {"IK1ZZA; category MULTI-ONE ALL LOW CW", "italian/MS"},
        {"IK1ZZA; category MULTI-OP UNLIMITED", "italian/MM"},
        {"DL9ZZA; category MULTI-MULTI ALL HIGH MIXED", "foreign/MM"},
        {"DL9ZZA; category SINGLE-OP SWL", "foreign/SWL"}};
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(Stage) s = stage_new(SESSION);
        const EtLog *log = enter(s, CASES[i][0], "20m CW F6ZZA 1 ~G4YA");
        assert_text(entered(s, log->call), CASES[i][1]);
        ck_assert(!results_of(s)->provisional);
    }
}

START_TEST(another_mode_moves_a_log_to_mixed) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "DL9ZZA; category SINGLE-OP LOW SSB", "20m PH F6ZZA 1, 20m CW F6ZZA 2");
    enter(s, "DL9ZZB; category SINGLE-OP LOW RTTY", "20m RY F6ZZA 1, 20m CW F6ZZA 2 !x");
    assert_text(entered(s, "DL9ZZA"), "foreign/SO-MIXED-LOW");
    assert_text(points_of(s, "DL9ZZA"), "1 1");
    assert_contains(messages_of(s, ET_WARNING), "moves to foreign/SO-MIXED-LOW");
    assert_text(entered(s, "DL9ZZB"), "foreign/SO-RTTY-LOW");
}

START_TEST(an_undeclared_power_is_a_question) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "DL9ZZA; category SINGLE-OP CW", "20m CW F6ZZA 1");
    assert_contains(messages_of(s, ET_QUESTION), "declares no power");
    rule(s, ET_RULING_CATEGORY, "DL9ZZA", "LOW");
    assert_text(entered(s, "DL9ZZA"), "foreign/SO-CW-LOW");
    ck_assert(!results_of(s)->provisional);
}

START_TEST(multi_operator_logs_are_check_logs_in_2020) {
    const char *const sessions[] = {"ari-dx-2020", "ari-sezioni-2020"};
    for (int i = 0; i < 2; i++) {
        g_autoptr(Stage) s = stage_new(sessions[i]);
        enter(s, "IK1ZZA" MULTI_SINGLE, "20m CW F6ZZA 1");
        enter(s, "IK1ZZB; category MULTI-MULTI", "20m CW F6ZZA 1");
        ck_assert_int_eq(entry_of(s, "IK1ZZA")->status, ET_ENTRY_CHECKLOG);
        ck_assert_int_eq(entry_of(s, "IK1ZZB")->status, ET_ENTRY_CHECKLOG);
    }
}

START_TEST(a_multi_single_run_stays_ten_minutes_from_its_first_qso) {
    g_autoptr(Stage) s = stage_new(SESSION);
    const char *qsos = "@0 20m CW F6ZZA 1 #0, @8 20m PH F6ZZB 1 #0, @9 40m CW F6ZZC 1 #0,"
                       "@10 40m CW F6ZZD 1 #0, @19 20m CW F6ZZE 1 #0, @20 20m CW F6ZZE 1 #0";
    enter(s, "IK1ZZA" MULTI_SINGLE, qsos);
    enter(s, "IK1ZZB; category MULTI-MULTI", qsos);
    assert_text(points_of(s, "IK1ZZA"), "1 1 0 1 0 1");
    assert_text(points_of(s, "IK1ZZB"), "1 1 1 1 1 0");
    assert_contains(messages_of(s, ET_QUESTION), "10-minute rule: 2 of 6");
}

START_TEST(the_second_transmitter_works_new_multipliers_and_stays_too) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "IK1ZZA" MULTI_SINGLE,
          "@0 20m CW F6ZZA 1 #0, @1 40m CW G4YA 1 #1, @2 40m CW G4YB 1 #1, @3 15m CW W5ZZA 1 #1,"
          "@11 15m CW W5ZZA 1 #1, @12 20m CW F6ZZB 1 #0");
    assert_text(points_of(s, "IK1ZZA"), "1 1 0 0 3 1");
    assert_text(multipliers_of(s, "IK1ZZA"), "1 1 0 0 1 0");
}

START_TEST(a_correspondent_counts_three_times_a_band) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "DL9ZZA; category SWL",
          "20m CW I2ZZA MI ~G4YA, 20m PH I2ZZB BG ~G4YA, 20m RY I2ZZC BS ~G4YA,"
          "20m CW I2ZZD CO ~G4YA, 40m CW I2ZZD CO ~G4YA, 40m CW I2ZZE CR");
    assert_text(points_of(s, "DL9ZZA"), "10 10 10 0 10 0");
    ck_assert_int_eq(entry_of(s, "DL9ZZA")->score, 40L * 4);
}

START_TEST(a_listener_is_checked_and_confirms_nothing) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "DL9ZZA; category SWL",
          "@0 20m CW I2ZZA MI ~G4YA, @30 40m CW I2ZZA BG ~G4YA, @60 15m CW I2ZZA MI ~G4YA");
    enter(s, "I2ZZA" MIXED, "@0 20m CW G4YA 1 >MI, @30 40m CW G4YA 2 >MI, @60 15m CW DL9ZZA 1 >MI");
    assert_text(verdicts_of(s, "DL9ZZA"), "confirmed busted-exchange not-in-log");
    assert_lacks(verdicts_of(s, "I2ZZA"), "confirmed");
}

START_TEST(only_the_log_that_erred_loses_the_qso) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "DL9ZZA" MIXED,
          "@0 80m CW I2ZZB BG >1, @100 40m PH I2ZZD MI >2, @200 20m CW I2ZZB MI >3,"
          "@300 15m RY I2ZZB MI >4, @400 10m CW I2ZZB MI >5, @500 10m PH I2ZZB MI >006");
    enter(s, "I2ZZB" MIXED,
          "@0 80m CW DL9ZZA 001 >MI, @110 40m PH DL9ZZA 2 >MI, @200 20m CW DL9ZZA 30 >MI,"
          "@411 10m CW DL9ZZA 5 >MI, @500 10m PH DL9ZZA 6 >MI");
    assert_text(verdicts_of(s, "DL9ZZA"),
                "busted-exchange busted-call confirmed not-in-log time-mismatch confirmed");
    assert_text(verdicts_of(s, "I2ZZB"),
                "confirmed confirmed busted-exchange time-mismatch confirmed");
    assert_text(statuses_of(s, "DL9ZZA"), "struck struck valid struck valid valid");
    assert_text(points_of(s, "I2ZZB"), "1 1 0 1 1");
    ck_assert_int_eq(entry_of(s, "DL9ZZA")->score, 30L * 2);
}

START_TEST(an_overlay_prize_passes_over_a_category_winner) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "IK1ZZA" MIXED " ROOKIE", "3 x 20m CW F6Z 1");
    enter(s, "IK1ZZB" MIXED " ROOKIE", "20m CW F6ZZA 1");
    enter(s, "IK1ZZC" MIXED " YOUTH", "2 x 20m CW F6Z 1");
    enter(s, "IK1ZZD" MULTI_SINGLE " YOUTH", "5 x 20m CW F6Z 1 #0");
    assert_text(table_of(s, "italian/ROOKIE"), "1 IK1ZZA 3, 2 IK1ZZB 1*");
    assert_text(table_of(s, "italian/YOUTH"), "1 IK1ZZC 2*");
    assert_text(table_of(s, "italian/SO-MIXED-LOW"), "1 IK1ZZA 3*, 2 IK1ZZC 2, 3 IK1ZZB 1");
    rule(s, ET_RULING_CATEGORY, "IK1ZZB", "no Rookie");
    rule(s, ET_RULING_CATEGORY, "IK1ZZC", "ROOKIE");
    assert_text(table_of(s, "italian/ROOKIE"), "1 IK1ZZA 3, 2 IK1ZZC 2*");
}

START_TEST(the_iq_prize_passes_over_the_multi_single_winner) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "IQ1ZZ" MULTI_SINGLE, "3 x 20m CW F6Z 1 #0");
    enter(s, "IQ2ZZ" MULTI_SINGLE, "2 x 20m CW F6Z 1 #0");
    enter(s, "IQ3ZZ" MIXED, "9 x 20m CW F6Z 1");
    assert_text(table_of(s, "IQ"), "1 IQ1ZZ 3, 2 IQ2ZZ 2*");
    enter(s, "IK1ZZA" MULTI_SINGLE, "4 x 20m CW F6Z 1 #0");
    assert_text(table_of(s, "IQ"), "1 IQ1ZZ 3*, 2 IQ2ZZ 2");
}

START_TEST(a_section_adds_its_best_of_each_category) {
    g_autoptr(Stage) s = stage_new(SESSION);
    enter(s, "IK1ZZA; section P01" MIXED, "5 x 20m CW F6Z 1");
    enter(s, "IK1ZZB; section p01" MIXED, "4 x 20m CW F6Z 1");
    enter(s, "IK1ZZC; section P01; category SINGLE-OP LOW CW", "3 x 20m CW F6Z 1");
    enter(s, "I0ZZD; section R01" MIXED, "6 x 20m CW F6Z 1");
    enter(s, "I0ZZE; section NM" MIXED, "9 x 20m CW F6Z 1");
    enter(s, "I0ZZF" MIXED, "9 x 20m CW F6Z 1");
    assert_text(table_of(s, "sections"), "1 P01 8, 2 R01 6");
    rule(s, ET_RULING_SECTION, "I0ZZF", "R01");
    assert_text(table_of(s, "sections"), "1 R01 9, 2 P01 8");
}

START_TEST(the_deadlines_are_those_of_the_texts) {
    static const char *const CASES[][3] = {
        {"ari-dx-2020", "2020-05-08T23:59Z", "2020-05-05T23:59Z"},
        {"ari-dx-2022", "2022-05-13T23:59Z", "2022-05-10T23:59Z"},
        {"ari-sezioni-2020", "2020-06-19T23:59Z", "2020-06-16T23:59Z"}};
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(Stage) s = stage_new(CASES[i][0]);
        ck_assert_int_eq(s->contest->deadline, et_time_parse(CASES[i][1], NULL));
        ck_assert_int_eq(s->contest->listener_deadline, et_time_parse(CASES[i][2], NULL));
        enter(s, "IK1ZZA; arrived 4000" MIXED, "20m CW F6ZZA 1");
        enter(s, "IK1ZZB; arrived 4000; category SWL", "20m CW F6ZZA 1 ~G4YA");
        ck_assert(!entry_of(s, "IK1ZZA")->late);
        ck_assert(entry_of(s, "IK1ZZB")->late);
    }
}

int main(void) {
    return RUN_TESTS(
        "International DX", a_foreign_entrant_scores_by_country_and_continent,
        a_station_counts_in_each_mode_and_a_multiplier_once_a_band,
        only_five_bands_and_three_modes_count, a_province_must_match_whole_and_be_on_the_list,
        wae_entities_fold_for_foreigners_but_keep_their_continent, a_bare_4u_call_is_not_italian,
        italy_to_italy_does_not_count, the_header_gives_the_category_and_the_call_the_side,
        another_mode_moves_a_log_to_mixed, an_undeclared_power_is_a_question,
        multi_operator_logs_are_check_logs_in_2020,
        a_multi_single_run_stays_ten_minutes_from_its_first_qso,
        the_second_transmitter_works_new_multipliers_and_stays_too,
        a_correspondent_counts_three_times_a_band, a_listener_is_checked_and_confirms_nothing,
        only_the_log_that_erred_loses_the_qso, an_overlay_prize_passes_over_a_category_winner,
        the_iq_prize_passes_over_the_multi_single_winner, a_section_adds_its_best_of_each_category,
        the_deadlines_are_those_of_the_texts);
}
