/* What each ruling does to the results. */
#include "stage.h"

static Stage *two_logs(void) {
    Stage *s = stage_new("eme-2020-spring");
    enter(s, "DL9ZZA; category Mix", "@0 144 CW IK1ZZB, @200 144 CW IK1ZZB, @300 144 JT65 G4YA");
    enter(s, "IK1ZZB; category Mix; antenna 1 x 5 wl", "@200 144 CW DL9ZZA");
    return s;
}

static EtRulingState last_state(Stage *s) {
    return g_array_index(results_of(s)->ruling_states, EtRulingState, s->rulings->len - 1);
}

START_TEST(an_antenna_or_a_category_settles_the_class) {
    g_autoptr(Stage) s = two_logs();
    ck_assert(results_of(s)->provisional);
    rule(s, ET_RULING_ANTENNA, "dl9zza", "2 x 4 wl");
    assert_text(entry_of(s, "DL9ZZA")->entered->id, "144/B-mix");
    ck_assert(!results_of(s)->provisional);
    rule(s, ET_RULING_CATEGORY, "DL9ZZA", "144/C-mix");
    assert_text(entry_of(s, "DL9ZZA")->entered->id, "144/C-mix");
    ck_assert_uint_eq(entry_of(s, "DL9ZZA")->rulings->len, 2);
    ck_assert(!results_of(s)->provisional);
}

START_TEST(check_logs_and_disqualified_logs_still_confirm) {
    const EtRulingKind kinds[] = {ET_RULING_CHECKLOG, ET_RULING_DISQUALIFY};
    const EtEntryStatus statuses[] = {ET_ENTRY_CHECKLOG, ET_ENTRY_DISQUALIFIED};
    for (int i = 0; i < 2; i++) {
        g_autoptr(Stage) s = two_logs();
        rule(s, kinds[i], "DL9ZZA", NULL);
        ck_assert_int_eq(entry_of(s, "DL9ZZA")->status, statuses[i]);
        ck_assert_int_eq(entry_of(s, "DL9ZZA")->rank, 0);
        assert_text(verdicts_of(s, "IK1ZZB"), "confirmed");
        ck_assert(!results_of(s)->provisional);
    }
}

START_TEST(a_struck_qso_lets_its_duplicate_count) {
    g_autoptr(Stage) s = two_logs();
    rule_on_qso(s, ET_RULING_STRIKE, "DL9ZZA", "IK1ZZB", 0);
    assert_text(statuses_of(s, "DL9ZZA"), "struck valid valid");
    rule(s, ET_RULING_WITHDRAW, "1", NULL);
    assert_text(statuses_of(s, "DL9ZZA"), "valid duplicate valid");
}

START_TEST(accepting_one_qso_outweighs_striking_its_verdict) {
    g_autoptr(Stage) s = two_logs();
    rule_on_qso(s, ET_RULING_ACCEPT, "DL9ZZA", "G4YA", -1);
    rule(s, ET_RULING_STRIKE_ALL, "unique", NULL);
    rule(s, ET_RULING_STRIKE_ALL, "not-in-log", NULL);
    assert_text(statuses_of(s, "DL9ZZA"), "struck valid valid");
}

START_TEST(a_ruling_that_fits_nothing_or_too_much_is_unmatched) {
    g_autoptr(Stage) s = two_logs();
    rule_on_qso(s, ET_RULING_STRIKE, "DL9ZZA", "IK1ZZB", -1);
    ck_assert_int_eq(last_state(s), ET_RULING_UNMATCHED);
    rule(s, ET_RULING_CHECKLOG, "F6ZZA", NULL);
    ck_assert_int_eq(last_state(s), ET_RULING_UNMATCHED);
    rule(s, ET_RULING_CATEGORY, "DL9ZZA", "432/mix");
    ck_assert_int_eq(last_state(s), ET_RULING_UNMATCHED);
    rule(s, ET_RULING_STRIKE_ALL, "confirmed", NULL);
    ck_assert_int_eq(last_state(s), ET_RULING_UNMATCHED);
    assert_text(statuses_of(s, "DL9ZZA"), "valid duplicate valid");
    assert_contains(messages_of(s, ET_QUESTION), "tell them apart with --time");
}

START_TEST(rulings_survive_a_resubmitted_log) {
    g_autoptr(Stage) s = stage_new("eme-2020-spring");
    enter(s, "DL9ZZA; arrived 10", "@5 144 JT65 G4YA");
    rule(s, ET_RULING_ANTENNA, "DL9ZZA", "2 x 4 wl");
    rule_on_qso(s, ET_RULING_STRIKE, "DL9ZZA", "G4YA", 5);
    enter(s, "DL9ZZA; arrived 20", "@1 144 JT65 G4YB, @5 144 JT65 G4YA");
    assert_text(statuses_of(s, "DL9ZZA"), "valid struck");
    assert_text(table_of(s, "144/B-mix"), "1 DL9ZZA 1*");
}

START_TEST(the_manager_says_which_log_counts) {
    g_autoptr(Stage) s = stage_new("eme-2020-spring");
    enter(s, "DL9ZZA; file short.xls", "432 CW G4YA");
    enter(s, "DL9ZZA; file long.xls", "2 x 432 CW G4Y");
    rule(s, ET_RULING_USE, "short.xls", NULL);
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 40*");
    ck_assert(!results_of(s)->provisional);
}

START_TEST(what_a_log_leaves_out_can_be_ruled) {
    g_autoptr(Stage) s = stage_new("eme-2020-spring");
    enter(s, "; file bare.csv", "@2900 ? ? G4YA");
    assert_contains(messages_of(s, ET_QUESTION), "does not say whose it is");
    rule(s, ET_RULING_CALL, "bare.csv", "DL9ZZA");
    assert_contains(messages_of(s, ET_QUESTION), "nothing tells the band");
    rule(s, ET_RULING_BAND, "DL9ZZA", "70cm");
    rule(s, ET_RULING_CLOCK, "DL9ZZA", "-2:00");
    assert_contains(messages_of(s, ET_QUESTION), "nothing tells the mode");
    rule(s, ET_RULING_MODE, "DL9ZZA", "CW");
    rule(s, ET_RULING_LOCATOR, "DL9ZZA", "jo62qm");
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 40*");
    assert_text(entry_of(s, "DL9ZZA")->locator, "JO62QM");
    ck_assert(!results_of(s)->provisional);
}

START_TEST(a_rejected_row_is_entered_or_dismissed) {
    g_autoptr(Stage) s = stage_new("eme-2020-spring");
    enter(s, "DL9ZZA; file a.csv", "432 CW G4YA");
    et_file_reject(s->files->pdata[0], (EtPlace){.row = 7}, "no time");
    et_file_reject(s->files->pdata[0], (EtPlace){.row = 8}, "no call");
    rule(s, ET_RULING_ADD_QSO, "a.csv:7", "2020-04-04 2135 CW IK1ZZB");
    assert_text(messages_of(s, ET_QUESTION), "a.csv:8: question: no call\n");
    ck_assert_int_eq(entry_of(s, "DL9ZZA")->base_score, 16);
    const GPtrArray *messages = results_of(s)->messages;
    const char *key = kept(s, g_strdup(((const EtMessage *)messages->pdata[0])->key));
    rule(s, ET_RULING_DISMISS, key, NULL);
    ck_assert(!results_of(s)->provisional);
    assert_contains(messages_of(s, ET_NOTE), "no call");
}

START_TEST(a_late_log_is_accepted) {
    g_autoptr(Stage) s = stage_new("eme-2020-spring");
    enter(s, "DL9ZZA; arrived 50000", "432 CW G4YA");
    rule(s, ET_RULING_ACCEPT_LATE, "DL9ZZA", NULL);
    ck_assert(entry_of(s, "DL9ZZA")->late);
    ck_assert(!results_of(s)->provisional);
}

START_TEST(a_shift_of_whole_days_is_told_in_days) {
    const char *const cases[][2] = {{"-720:00", "by -30 days"}, {"-2:00", "by -2:00"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(EtRuling) ruling =
            et_ruling_new(ET_RULING_CLOCK, "DL9ZZA", cases[i][0], ET_BAND_NONE);
        g_autofree char *sentence = et_ruling_describe(ruling);
        assert_contains(sentence, cases[i][1]);
    }
}
END_TEST

int main(void) {
    return RUN_TESTS("rulings", an_antenna_or_a_category_settles_the_class,
                     check_logs_and_disqualified_logs_still_confirm,
                     a_struck_qso_lets_its_duplicate_count,
                     accepting_one_qso_outweighs_striking_its_verdict,
                     a_ruling_that_fits_nothing_or_too_much_is_unmatched,
                     rulings_survive_a_resubmitted_log, the_manager_says_which_log_counts,
                     what_a_log_leaves_out_can_be_ruled, a_rejected_row_is_entered_or_dismissed,
                     a_late_log_is_accepted, a_shift_of_whole_days_is_told_in_days);
}
