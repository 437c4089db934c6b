/* The EME Trophy from base scores on: moves, combined tables, prizes, the Trophy, other years.
 * Foreign stations are worked throughout, so N digital QSOs score N, and N in CW score 4 N. */
#include "stage.h"

#define SPRING "eme-2020-spring"

static void mix(Stage *s, const char *call, const char *band, const char *antenna, int qsos) {
    enter(s, kept(s, g_strdup_printf("%s; category Mix; antenna %s", call, antenna)),
          kept(s, g_strdup_printf("%d x %s JT65 G4Y", qsos, band)));
}

static void cw(Stage *s, const char *call, const char *band, const char *antenna, int qsos) {
    enter(s, kept(s, g_strdup_printf("%s; category CW; antenna %s", call, antenna)),
          kept(s, g_strdup_printf("%d x %s CW G4Y", qsos, band)));
}

static const EtTable *first_table(Stage *s) { return results_of(s)->tables->pdata[0]; }

static const char *first_alternative(const GArray *alternatives) {
    ck_assert_uint_gt(alternatives->len, 0);
    return g_array_index(alternatives, EtAlternative, 0).text;
}

START_TEST(a_lone_cw_entrant_moves_by_its_antenna_with_ten_times_its_score) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; category CW; antenna 2 x 4 wl", "144 CW IK1ZZA");
    mix(s, "DL9ZZB", "144", "2 x 4 wl", 50);
    assert_text(table_of(s, "144/B-mix"), "1 DL9ZZA 80*, 2 DL9ZZB 50");
    assert_contains(lines_of(s, first_table(s)->moves), "DL9ZZA is alone in 144/CW");
    assert_contains(lines_of(s, first_table(s)->readings), "multiplied by 10");
    assert_contains(first_alternative(results_of(s)->alternatives),
                    "144/B-mix would be won by DL9ZZB instead of DL9ZZA");
    stage_edit_rules(s, EDITS("score-times", "fixed-multiplier"));
    assert_text(table_of(s, "144/B-mix"), "1 DL9ZZB 50*, 2 DL9ZZA 40");
    stage_edit_rules(s, EDITS("score-times", "none"));
    assert_text(table_of(s, "144/B-mix"), "1 DL9ZZB 50*, 2 DL9ZZA 8");
}

START_TEST(a_lone_mix_entrant_moves_to_cw_and_keeps_its_score) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; antenna 3 m dish", "1296 CW G4YA, 9 x 1296 JT65 G4Y");
    cw(s, "DL9ZZB", "1296", "3 m dish", 2);
    cw(s, "DL9ZZC", "1296", "3 m dish", 3);
    assert_text(table_of(s, "1.2G/A"), "1 DL9ZZA 13*, 2 DL9ZZC 12, 3 DL9ZZB 8");
    stage_edit_rules(s, EDITS("keeps-score", "rescored"));
    assert_text(table_of(s, "1.2G/A"), "1 DL9ZZC 12*, 2 DL9ZZB 8, 3 DL9ZZA 4");
}

START_TEST(on_144_only_the_bands_only_mix_entry_moves) {
    g_autoptr(Stage) s = stage_new(SPRING);
    mix(s, "DL9ZZA", "144", "1 x 5 wl", 5);
    cw(s, "DL9ZZB", "144", "4 x 5 wl", 2);
    cw(s, "DL9ZZC", "144", "4 x 5 wl", 1);
    assert_text(table_of(s, "144/CW"), "1 DL9ZZB 8*, 2 DL9ZZA 5, 3 DL9ZZC 4");
    mix(s, "DL9ZZD", "144", "4 x 5 wl", 9);
    assert_text(table_of(s, "144/A-mix"), "1 DL9ZZA 5*");
    assert_text(table_of(s, "144/D-mix"), "1 DL9ZZD 9*");
}

static const char *stays_of(Stage *s) {
    g_autoptr(GPtrArray) all = g_ptr_array_new();
    for (guint i = 0; i < results_of(s)->tables->len; i++) {
        g_ptr_array_extend(all, ((EtTable *)results_of(s)->tables->pdata[i])->stays, NULL, NULL);
    }
    return lines_of(s, all);
}

START_TEST(only_a_lone_cw_entrant_moves_to_an_empty_category) {
    g_autoptr(Stage) s = stage_new(SPRING);
    cw(s, "DL9ZZA", "1296", "3 m dish", 1);
    mix(s, "DL9ZZB", "1296", "5 m dish", 7);
    assert_text(table_of(s, "1.2G/A-mix"), "1 DL9ZZA 40*");
    assert_text(table_of(s, "1.2G/B-mix"), "1 DL9ZZB 7*");
    assert_contains(stays_of(s),
                    "DL9ZZA is alone in 1.2G/A-mix and stays there: who has just moved");
    assert_contains(stays_of(s), "DL9ZZB is alone in 1.2G/B-mix and stays there: 1.2G/B, where");
    assert_contains(lines_of(s, first_table(s)->readings), "even to an empty category");

    stage_edit_rules(s, EDITS("narrow-moves", "both"));
    assert_text(table_of(s, "1.2G/A-mix"), "1 DL9ZZA 40*");
    assert_text(table_of(s, "1.2G/B"), "1 DL9ZZB 7*");
}

START_TEST(nobody_does_under_a_rule_file_without_that_reading) {
    g_autoptr(Stage) s = stage_new(SPRING);
    stage_edit_rules(s, EDITS("\"empty_target\"", "\"note\""));
    cw(s, "DL9ZZA", "1296", "3 m dish", 1);
    mix(s, "DL9ZZB", "1296", "5 m dish", 7);
    assert_text(table_of(s, "1.2G/A"), "1 DL9ZZA 4*");
    assert_text(table_of(s, "1.2G/B-mix"), "1 DL9ZZB 7*");
    assert_contains(stays_of(s), "DL9ZZA is alone in 1.2G/A and stays there: 1.2G/A-mix, where");
}

START_TEST(a_class_that_others_join_has_no_need_to_say_why_it_stays) {
    g_autoptr(Stage) s = stage_new(SPRING);
    mix(s, "DL9ZZA", "144", "1 x 5 wl", 9);
    mix(s, "DL9ZZB", "144", "2 x 4 wl", 5);
    mix(s, "DL9ZZD", "144", "4 x 5 wl", 20);
    assert_contains(stays_of(s),
                    "DL9ZZD is alone in 144/D-mix and stays there: the band has 3 Mix");
    assert_lacks(stays_of(s), "DL9ZZA");
    assert_lacks(stays_of(s), "DL9ZZB");
    ck_assert_uint_eq(results_of(s)->alternatives->len, 0);
}

START_TEST(an_empty_entry_or_a_check_log_is_no_participant) {
    g_autoptr(Stage) s = stage_new(SPRING);
    cw(s, "DL9ZZA", "432", "6 m dish", 1);
    enter(s, "DL9ZZB; category CW; band 432", "");
    enter(s, "DL9ZZC; category CW checklog", "432 CW G4YA");
    mix(s, "DL9ZZD", "432", "6 m dish", 7);
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 40*, 2 DL9ZZD 7");
    ck_assert_uint_eq(results_of(s)->entries->len, 4);
}

START_TEST(a_lone_cw_entrant_of_unknown_size_is_a_question) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; category CW", "144 CW G4YA");
    assert_text(table_of(s, "144/D-mix"), "1 DL9ZZA 40*");
    assert_contains(messages_of(s, ET_QUESTION), "gives no antenna");
}

START_TEST(downgrading_needs_a_strictly_lower_best) {
    g_autoptr(Stage) s = stage_new(SPRING);
    mix(s, "DL9ZZA", "144", "1 x 5 wl", 10);
    mix(s, "DL9ZZB", "144", "2 x 4 wl", 10);
    mix(s, "DL9ZZD", "144", "4 x 5 wl", 9);
    mix(s, "DL9ZZE", "144", "4 x 5 wl", 2);
    assert_text(table_of(s, "144/A-mix"), "1 DL9ZZA 10*");
    assert_text(table_of(s, "144/B-mix"), "1 DL9ZZB 10*, 2 DL9ZZD 9, 3 DL9ZZE 2");
    assert_text(lines_of(s, entry_of(s, "DL9ZZE")->moves),
                "D-mix joins B-mix: its best, 9, is below 10");
}

START_TEST(one_bonus_does_not_collapse_a_band) {
    g_autoptr(Stage) s = stage_new(SPRING);
    cw(s, "DL9ZZA", "144", "1 x 5 wl", 1);
    mix(s, "DL9ZZB", "144", "1 x 5 wl", 5);
    mix(s, "DL9ZZC", "144", "2 x 4 wl", 20);
    assert_text(table_of(s, "144/B-mix"), "1 DL9ZZC 20*");
    stage_edit_rules(s, EDITS("\"base-score\"", "\"final-score\""));
    assert_text(table_of(s, "144/A-mix"), "1 DL9ZZA 40*, 2 DL9ZZC 20, 3 DL9ZZB 5");
}

START_TEST(on_a_limit_may_be_read_as_the_lower_class) {
    g_autoptr(Stage) s = stage_new(SPRING);
    mix(s, "DL9ZZA", "144", "4 x 3.12 m", 1);
    stage_edit_rules(s, EDITS("\"upper\"", "\"lower\""));
    assert_text(entry_of(s, "DL9ZZA")->entered->id, "144/A-mix");
}

START_TEST(equal_scores_share_a_rank_and_a_prize) {
    g_autoptr(Stage) s = stage_new(SPRING);
    mix(s, "DL9ZZC", "432", "6 m dish", 5);
    mix(s, "DL9ZZB", "432", "6 m dish", 2);
    mix(s, "DL9ZZA", "432", "6 m dish", 5);
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 5*, 1 DL9ZZC 5*, 3 DL9ZZB 2");
}

START_TEST(combined_tables_use_base_scores_and_count_an_empty_band) {
    g_autoptr(Stage) s = stage_new(SPRING);
    cw(s, "DL9ZZA", "2320", "3 m dish", 1);
    enter(s, "DL9ZZA; category CW; band 10G", "");
    mix(s, "DL9ZZB", "2320", "3 m dish", 5);
    ck_assert_int_eq(entry_of(s, "DL9ZZA 2.3G")->score, 40);
    assert_text(table_of(s, "microwave"), "1 DL9ZZA 12");
    assert_text(table_of(s, "multiband"), "1 DL9ZZA 12");
}

START_TEST(a_winner_keeps_the_prize_of_the_largest_category) {
    g_autoptr(Stage) s = stage_new(SPRING);
    mix(s, "DL9ZZA", "432", "6 m dish", 9);
    mix(s, "DL9ZZB", "432", "6 m dish", 8);
    mix(s, "DL9ZZA", "1296", "6 m dish", 9);
    mix(s, "DL9ZZC", "1296", "6 m dish", 8);
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 9*, 2 DL9ZZB 8");
    assert_text(table_of(s, "1.2G/B-mix"), "1 DL9ZZA 9, 2 DL9ZZC 8*");
    mix(s, "DL9ZZD", "1296", "6 m dish", 7);
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 9, 2 DL9ZZB 8*");
    assert_text(table_of(s, "1.2G/B-mix"), "1 DL9ZZA 9*, 2 DL9ZZC 8, 3 DL9ZZD 7");
}

START_TEST(a_prize_passes_over_who_wins_a_later_table) {
    g_autoptr(Stage) s = stage_new(SPRING);
    mix(s, "DL9ZZA", "144", "4 x 5 wl", 9);
    mix(s, "DL9ZZE", "144", "4 x 5 wl", 3);
    mix(s, "DL9ZZF", "144", "4 x 5 wl", 2);
    mix(s, "DL9ZZA", "432", "6 m dish", 9);
    mix(s, "DL9ZZB", "432", "6 m dish", 8);
    mix(s, "DL9ZZC", "432", "6 m dish", 7);
    mix(s, "DL9ZZB", "10G", "3 m dish", 1);
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 9, 2 DL9ZZB 8, 3 DL9ZZC 7*");
}

START_TEST(the_trophy_adds_published_scores_in_the_category_entered) {
    g_autoptr(Stage) s = stage_new(SPRING);
    g_autoptr(Stage) autumn = stage_new("eme-2020-autumn");
    cw(s, "DL9ZZA", "432", "6 m dish", 1);
    mix(s, "DL9ZZB", "432", "6 m dish", 5);
    mix(s, "DL9ZZB", "1296", "6 m dish", 5);
    mix(s, "DL9ZZC", "1296", "3 m dish", 2);
    cw(autumn, "DL9ZZA/P", "432", "6 m dish", 2);
    cw(autumn, "DL9ZZD", "432", "6 m dish", 3);
    mix(autumn, "DL9ZZB", "432", "6 m dish", 6);
    mix(autumn, "DL9ZZB", "1296", "6 m dish", 6);
    mix(autumn, "DL9ZZC", "1296", "4 m dish", 2);
    g_autoptr(EtTrophy) trophy = et_trophy(results_of(autumn), results_of(s), NULL);
    assert_text(rows_text(s, trophy->tables, "432/CW"), "1 DL9ZZA 48*");
    assert_text(rows_text(s, trophy->tables, "432/mix"), "1 DL9ZZB 11*");
    assert_text(rows_text(s, trophy->tables, "1.2G/B-mix"), "1 DL9ZZB 11*");
    ck_assert_uint_eq(trophy->not_qualified->len, 3);
    assert_contains(g_array_index(trophy->not_qualified, EtNonQualifier, 0).reason,
                    "another category, 1.2G/B-mix");
    assert_contains(first_alternative(trophy->alternatives), "trophy_category: published");

    stage_edit_rules(s, EDITS("\"entered\"", "\"published\""));
    g_autoptr(EtTrophy) published = et_trophy(results_of(s), results_of(autumn), NULL);
    assert_text(rows_text(s, published->tables, "432/CW"), "");
    ck_assert_ptr_null(et_trophy(results_of(s), results_of(s), NULL));
}

START_TEST(a_rule_file_can_have_the_classes_of_2017) {
    g_autoptr(Stage) s = stage_new(SPRING);
    const char *fifth_class = "\"D\", \"below\": 20},"
                              "{\"id\": \"144/E-mix\", \"division\": \"mix\", \"class\": \"E\"}";
    const char *third_class = "\"B\", \"below\": 6.1},"
                              "{\"id\": \"1.2G/C-mix\", \"division\": \"mix\", \"class\": \"C\"}";
    stage_edit_rules(s, EDITS(": 6}", ": 4}", ": 11}", ": 9}", ": 20}", ": 13.5}", "\"D\"}",
                              fifth_class, ": 3.2}", ": 3}", "\"B\"}", third_class));
    mix(s, "DL9ZZA", "144", "1 x 4 wl", 1);
    mix(s, "DL9ZZB", "144", "3 x 4.5 wl", 2);
    mix(s, "DL9ZZC", "144", "4 x 5 wl", 3);
    mix(s, "DL9ZZD", "1296", "3 m dish", 1);
    mix(s, "DL9ZZE", "1296", "6.1 m dish", 2);
    enter(s, "DL9ZZF; category E-mix", "144 JT65 G4YA");
    enter(s, "DL9ZZG; category C-mix", "1296 JT65 G4YA");
    ck_assert(!results_of(s)->provisional);
    assert_text(table_of(s, "144/B-mix"), "1 DL9ZZA 1*");
    assert_text(table_of(s, "144/D-mix"), "1 DL9ZZB 2*");
    assert_text(table_of(s, "144/E-mix"), "1 DL9ZZC 3*, 2 DL9ZZF 1");
    assert_text(table_of(s, "1.2G/B-mix"), "1 DL9ZZD 1*");
    assert_text(table_of(s, "1.2G/C-mix"), "1 DL9ZZE 2*, 2 DL9ZZG 1");
}

START_TEST(a_rule_file_can_add_bands_with_one_category_each) {
    g_autoptr(Stage) s = stage_new(SPRING);
    const char *bands =
        "\"bands\": ["
        "{\"id\": \"24G\", \"categories\": [{\"id\": \"24G\", \"division\": \"mix\"}]},"
        "{\"id\": \"50\", \"categories\": [{\"id\": \"50\", \"division\": \"mix\"}]},";
    stage_edit_rules(
        s, EDITS("\"bands\": [", bands, "{\"1.2G\": 1,", "{\"1.2G\": 1, \"24G\": 9, \"50\": 2,"));
    cw(s, "DL9ZZA", "24G", "3 m dish", 1);
    mix(s, "DL9ZZA", "1296", "3 m dish", 2);
    mix(s, "DL9ZZB", "24G", "5 m dish", 3);
    mix(s, "DL9ZZC", "50", "4 x 2 wl", 3);
    assert_text(table_of(s, "50"), "1 DL9ZZC 3*");
    assert_text(table_of(s, "24G"), "1 DL9ZZA 4*, 2 DL9ZZB 3");
    mix(s, "DL9ZZC", "1296", "3 m dish", 1);
    assert_text(table_of(s, "multiband"), "1 DL9ZZA 38, 2 DL9ZZC 7");
    assert_contains(stays_of(s), "DL9ZZC is alone in 50 and stays there: the band has no category");
    ck_assert(!results_of(s)->provisional);
}

START_TEST(a_cw_log_on_a_band_with_one_category_counts_for_the_microwave_table) {
    g_autoptr(Stage) s = stage_new(SPRING);
    const char *band = "\"bands\": [{\"id\": \"24G\", \"categories\": [{\"id\": \"24G\", "
                       "\"division\": \"mix\"}]},";
    stage_edit_rules(s, EDITS("\"bands\": [", band, "{\"2.3G\": 3,", "{\"2.3G\": 3, \"24G\": 9,"));
    enter(s, "DL9ZZA; category CW", "24G CW G4YA, 24G Q65 G4YA");
    enter(s, "DL9ZZB; category Mix", "24G CW G4YA");
    enter(s, "DL9ZZC", "24G CW G4YA, 24G CW G4YB");
    assert_text(table_of(s, "24G"), "1 DL9ZZC 8*, 2 DL9ZZA 5, 3 DL9ZZB 4");
    assert_text(table_of(s, "microwave"), "1 DL9ZZC 72, 2 DL9ZZA 36*");
}

START_TEST(a_trophy_of_unlike_rules_names_the_differences) {
    static const char *const CASES[][3] = {
        {": 11}", ": 9}", "144/B-mix < 9 wl"},
        {"\"points\": 4", "\"points\": 3",
         "points of a QSO: analog 4 (Spring session 2020); analog 3"},
        {"\"value\": 2", "\"value\": 3", "multipliers: "},
        {"\"least_entrants\": 2", "\"least_entrants\": 3", "least entrants of a category: 2"},
        {"\"bonus\": 10", "\"bonus\": 5", "x 5 (Autumn session 2020)"},
        {"\"10G\": 7", "\"10G\": 8", "weights in microwave"},
        {"\"least_bands\": 2", "\"least_bands\": 3", "who may enter multiband"},
        {"\"downgrading\": true", "\"downgrading\": false", "downgrading: yes"},
        {"\"empty_target\"", "\"note\"", "No lone entrant moves"},
        {"\"IS\", ", "", "what counts as a multiplier"},
        {"\"bands\": [",
         "\"bands\": [{\"id\": \"50\", \"categories\": [{\"id\": \"50\", \"division\": \"mix\"}]},",
         "; 50 MHz (Autumn"}};
    g_autoptr(Stage) s = stage_new(SPRING);
    g_autoptr(Stage) autumn = stage_new("eme-2020-autumn");
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        stage_edit_rules(autumn, EDITS(CASES[i][0], CASES[i][1]));
        g_autoptr(EtTrophy) trophy = et_trophy(results_of(s), results_of(autumn), NULL);
        ck_assert(trophy->provisional);
        ck_assert_uint_eq(trophy->differences->len, 1);
        assert_contains(lines_of(s, trophy->differences), CASES[i][2]);
    }
    stage_edit_rules(autumn,
                     EDITS("\"eme-2020\"", "\"ours\"", "\"strikes\": []", "\"note\": \"\""));
    g_autoptr(EtTrophy) trophy = et_trophy(results_of(s), results_of(autumn), NULL);
    ck_assert(!trophy->provisional);
}

START_TEST(a_rule_file_can_ask_for_three_entrants) {
    g_autoptr(Stage) s = stage_new(SPRING);
    stage_edit_rules(s, EDITS("\"least_entrants\": 2", "\"least_entrants\": 3"));
    cw(s, "DL9ZZA", "432", "6 m dish", 1);
    cw(s, "DL9ZZB", "432", "6 m dish", 2);
    mix(s, "DL9ZZC", "432", "6 m dish", 50);
    assert_text(table_of(s, "432/mix"), "1 DL9ZZB 80*, 2 DL9ZZC 50, 3 DL9ZZA 40");
    cw(s, "DL9ZZD", "432", "6 m dish", 3);
    assert_text(table_of(s, "432/CW"), "1 DL9ZZC 50*, 2 DL9ZZD 12, 3 DL9ZZB 8, 4 DL9ZZA 4");
}

int main(void) {
    return RUN_TESTS(
        "EME tables", a_lone_cw_entrant_moves_by_its_antenna_with_ten_times_its_score,
        a_lone_mix_entrant_moves_to_cw_and_keeps_its_score,
        on_144_only_the_bands_only_mix_entry_moves,
        only_a_lone_cw_entrant_moves_to_an_empty_category,
        nobody_does_under_a_rule_file_without_that_reading,
        a_class_that_others_join_has_no_need_to_say_why_it_stays,
        a_cw_log_on_a_band_with_one_category_counts_for_the_microwave_table,
        a_trophy_of_unlike_rules_names_the_differences,
        an_empty_entry_or_a_check_log_is_no_participant,
        a_lone_cw_entrant_of_unknown_size_is_a_question, downgrading_needs_a_strictly_lower_best,
        one_bonus_does_not_collapse_a_band, on_a_limit_may_be_read_as_the_lower_class,
        equal_scores_share_a_rank_and_a_prize,
        combined_tables_use_base_scores_and_count_an_empty_band,
        a_winner_keeps_the_prize_of_the_largest_category,
        a_prize_passes_over_who_wins_a_later_table,
        the_trophy_adds_published_scores_in_the_category_entered,
        a_rule_file_can_have_the_classes_of_2017, a_rule_file_can_add_bands_with_one_category_each,
        a_rule_file_can_ask_for_three_entrants);
}
