/* Verdicts, clock errors and the Moon. */
#include "stage.h"

#define SPRING "eme-2020-spring"

static void assert_pair(const char *mine, const char *theirs, const char *my_verdicts,
                        const char *their_verdicts) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA", mine);
    enter(s, "IK1ZZB", theirs);
    assert_text(verdicts_of(s, "DL9ZZA"), my_verdicts);
    assert_text(verdicts_of(s, "IK1ZZB"), their_verdicts);
}

START_TEST(both_logs_bear_a_mismatch) {
    const char *mine = "@100 432 CW IK1ZZB";
    assert_pair(mine, "@160 432 SSB DL9ZZA/P", "confirmed", "confirmed");
    assert_pair(mine, "@161 432 CW DL9ZZA", "time-mismatch", "time-mismatch");
    assert_pair(mine, "@100 432 JT65 DL9ZZA", "mode-mismatch", "mode-mismatch");
    assert_pair(mine, "@100 144 CW DL9ZZA", "band-mismatch", "band-mismatch");
    assert_pair(mine, "@300 432 JT65 DL9ZZA", "not-in-log", "not-in-log");
}

START_TEST(the_nearest_in_time_pairs_first_and_duplicates_confirm) {
    assert_pair("@100 432 CW IK1ZZB, @130 432 CW IK1ZZB", "@125 432 CW DL9ZZA !x",
                "not-in-log confirmed", "confirmed");
    assert_pair("@100 432 CW IK1ZZB, @101 432 JT65 IK1ZZB",
                "@100 432 JT65 DL9ZZA, @140 432 CW DL9ZZA", "confirmed confirmed",
                "confirmed confirmed");
}

START_TEST(only_who_miscopied_bears_a_busted_call) {
    const char *theirs = "@100 432 CW DL9ZZA";
    assert_pair("@110 432 CW IK1ZZD", theirs, "busted-call", "confirmed");
    assert_pair("@110 432 CW I1ZZD", theirs, "busted-call", "confirmed");
    assert_pair("@110 432 CW IW2ZZD", theirs, "unique", "not-in-log");
    assert_pair("@170 432 CW IK1ZZD", theirs, "unique", "not-in-log");
    assert_pair("@100 432 CW IK1ZZB, @110 432 CW IK1ZZD", theirs, "confirmed unique", "confirmed");
}

START_TEST(a_busted_call_names_the_right_one_and_costs_nothing_unruled) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA", "432 CW IK1ZZD");
    enter(s, "IK1ZZB", "432 CW DL9ZZA");
    const EtEntry *entry = entry_of(s, "DL9ZZA");
    assert_text(entry->qsos[0].partner->entry->call, "IK1ZZB");
    assert_contains(kept(s, et_qso_finding(results_of(s), entry->qsos)), "the call is IK1ZZB");
    ck_assert_int_eq(entry->base_score, 8);
    ck_assert_uint_eq(entry_of(s, "IK1ZZB")->miscopies->len, 1);
}

START_TEST(unique_is_in_no_other_log_of_the_band) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA", "432 CW G4YA, 432 CW W5YB, 432 JT65 W5YB, 432 CW OK1ZZC");
    enter(s, "IK1ZZB", "432 CW G4YA");
    enter(s, "OK1ZZC", "1296 CW W5YB");
    assert_text(verdicts_of(s, "DL9ZZA"), "no-log unique unique unique");
    ck_assert_uint_eq(results_of(s)->absentees->len, 2);
    enter(s, "F6ZZD", "432 CW G4YB");
    assert_contains(kept(s, et_qso_finding(results_of(s), entry_of(s, "F6ZZD")->qsos)),
                    "G4YA is in 2 logs");
}

START_TEST(a_clock_off_by_a_constant_is_reported_once) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA", "@220 432 CW G4YA, @322 432 CW F6ZZB, @419 432 CW W5ZZC");
    enter(s, "G4YA", "@100 432 CW DL9ZZA");
    enter(s, "F6ZZB", "@200 432 CW DL9ZZA");
    enter(s, "W5ZZC", "@300 432 CW DL9ZZA");
    assert_text(verdicts_of(s, "DL9ZZA"), "confirmed confirmed confirmed");
    assert_text(verdicts_of(s, "G4YA"), "confirmed");
    const char *warning = strstr(messages_of(s, ET_WARNING), "clock is off by +2:00");
    ck_assert_ptr_nonnull(warning);
    assert_lacks(warning + 1, "clock is off");
}

/* At the greatest eclipse of 2017, published as 18:25:30 UT at 37.0 N 87.7 W, the Moon stood before
 * the Sun at an altitude of 63.9 degrees. At the antipodes it was as far under, plus parallax. */
START_TEST(the_moon_is_where_an_eclipse_puts_it) {
    EtTime time = et_time_parse("2017-08-21T18:26Z", NULL);
    ck_assert_double_eq_tol(et_moon_elevation(time, (EtPosition){37.0, -87.7}), 63.9, 0.2);
    ck_assert_double_eq_tol(et_moon_elevation(time, (EtPosition){-37.0, 92.3}), -64.7, 0.2);
}

/* Meeus, Astronomical Algorithms, example 47.a: at 1992-04-12 00:00 TT the Moon is at right
 * ascension 134.688 and declination 13.768 degrees. Sidereal time at Greenwich is 200.446 degrees
 * at 00:00 UTC, so it is overhead at this place, and 60 degrees high less parallax 30 away. */
START_TEST(the_moon_is_where_the_almanac_puts_it) {
    EtTime time = et_time_parse("1992-04-12T00:00Z", NULL);
    double longitude = 134.688 - 200.446;
    ck_assert_double_eq_tol(et_moon_elevation(time, (EtPosition){13.768, longitude}), 90, 0.1);
    ck_assert_double_eq_tol(et_moon_elevation(time, (EtPosition){43.768, longitude}), 59.5, 0.1);
}

/* On 4 April 2020 the Moon, three days short of full, is up over Rome from about 13:00 to 03:00
 * UTC, and over Tokyo from about 05:00 to 19:00. */
START_TEST(the_moon_must_be_up_at_both_ends) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "I0ZZA; locator JN61FV",
          "@480 432 CW G4YA, @960 432 CW JA1ZZB, @1320 432 JT65 JA1ZZB, @1330 432 CW G4YB");
    enter(s, "JA1ZZB; locator PM95", "@960 432 CW I0ZZA");
    enter(s, "W5ZZC", "@960 432 CW G4YA");
    const EtScoredQso *qsos = entry_of(s, "I0ZZA")->qsos;
    ck_assert_int_eq(qsos[0].moon, ET_MOON_DOWN);
    ck_assert_int_eq(qsos[1].moon, ET_MOON_UP);
    ck_assert_int_eq(qsos[2].moon, ET_MOON_DOWN);
    ck_assert_int_eq(qsos[3].moon, ET_MOON_UP);
    ck_assert_int_eq(entry_of(s, "W5ZZC")->qsos[0].moon, ET_MOON_UNKNOWN);
    assert_text(points_of(s, "I0ZZA"), "4 4 1 4");
    rule(s, ET_RULING_STRIKE_ALL, "moon-down", NULL);
    assert_text(points_of(s, "I0ZZA"), "0 4 0 4");
}

START_TEST(a_log_in_local_time_is_recognised) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "JA1ZZB; locator PM95",
          "@900 432 CW G4YA, @1260 432 CW G4YB, @1380 432 CW G4YC, @1500 432 CW G4YD,"
          "@1620 432 CW G4YE");
    assert_contains(messages_of(s, ET_WARNING), "a shift of -9:00 h mends most");
}

int main(void) {
    return RUN_TESTS("cross-check", both_logs_bear_a_mismatch,
                     the_nearest_in_time_pairs_first_and_duplicates_confirm,
                     only_who_miscopied_bears_a_busted_call,
                     a_busted_call_names_the_right_one_and_costs_nothing_unruled,
                     unique_is_in_no_other_log_of_the_band,
                     a_clock_off_by_a_constant_is_reported_once,
                     the_moon_is_where_an_eclipse_puts_it, the_moon_is_where_the_almanac_puts_it,
                     the_moon_must_be_up_at_both_ends, a_log_in_local_time_is_recognised);
}
