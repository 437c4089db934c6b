/* Rule, session and country files: their worked examples, and the messages for their faults. */
#include "stage.h"

static void assert_examples_hold(EtContest *contest) {
    g_autoptr(GError) error = NULL;
    ck_assert_uint_gt(contest->rules->examples->len, 0);
    ck_assert_msg(et_rules_run_examples(contest, &error), "%s", error->message);
}

START_TEST(every_built_in_file_passes_its_own_examples) {
    g_auto(GStrv) rules = et_builtin_rules();
    ck_assert_uint_ge(g_strv_length(rules), 4);
    for (char **id = rules; *id != NULL; id++) {
        g_autoptr(Stage) s = stage_for_dates(*id, "2027-05-01", "2027-05-02");
        assert_examples_hold(s->contest);
    }
    g_autoptr(GArray) sessions = et_builtin_sessions();
    ck_assert_uint_ge(sessions->len, 5);
    for (guint i = 0; i < sessions->len; i++) {
        g_autoptr(Stage) s = stage_new(g_array_index(sessions, EtSessionInfo, i).id);
        ck_assert_uint_gt(s->contest->examples->len, 0);
        assert_examples_hold(s->contest);
    }
}

START_TEST(an_example_that_no_longer_holds_is_named) {
    g_autoptr(Stage) s = stage_new("eme-2020-spring");
    stage_edit_rules(s, EDITS("\"points\": 4}", "\"points\": 5}"));
    g_autoptr(GError) error = NULL;
    ck_assert(!et_rules_run_examples(s->contest, &error));
    assert_contains(error->message, "examples[0]: expect[0].points: comes out as 50");
}

START_TEST(a_faulty_rule_file_is_told_by_its_key) {
    static const char *const CASES[][3] = {
        {"\"format\": 1", "\"format\": 2", "format: this file is from a later release"},
        {"\"format\": 1,", "\"format\": 1", "own.json:3: this is not JSON"},
        {"\"bonus\"", "\"bonsu\"", "moves.bonsu: is not a key here"},
        {"\"bonus\": 10", "\"bonus\": \"10\"", "moves.bonus: must be a number"},
        {"\"bonus\": 10, ", "", "moves.bonus: is missing"},
        {"\"below\": 11", "\"below\": 5", "bands[0].categories[1].below: "},
        {", \"below\": 11", "", "bands[0].categories[2]"},
        {"\"id\": \"432\"", "\"id\": \"9cm band\"", "bands[1].id: "},
        {"\"id\": \"432/CW\"", "\"id\": \"432/mix\"", "categories[1].id: is given twice"},
        {"\"division\": \"cw\"", "\"division\": \"ssb\"", "division: must be one of the IDs"},
        {"\"10G\": 7", "\"24G\": 7", "combined[0].weights.24G: is not a key here"},
        {"\"upper\"", "\"middle\"", "readings.on_limit: must be one of \"upper\", \"lower\""},
        {", {\"when\": {\"mode\": \"digital\"}, \"points\": 1}", "", "no points for digital"}};
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autofree char *text = edited_rules("eme-2020", EDITS(CASES[i][0], CASES[i][1]));
        g_autoptr(GError) error = NULL;
        ck_assert_msg(et_rules_parse("own.json", text, strlen(text), &error) == NULL, "%zu", i);
        assert_contains(error->message, CASES[i][2]);
    }
}

static EtContest *session_from(const char *json, GError **error) {
    g_autoptr(GBytes) bytes = g_bytes_new_static(json, strlen(json));
    return et_contest_parse("session.json", bytes, NULL, NULL, error);
}

START_TEST(a_faulty_session_file_is_told_by_its_key) {
    static const char *const CASES[][2] = {
        {"\"rules\": \"eme-2020\", \"start\": \"2027-04-10\"", "end: is missing"},
        {"\"rules\": \"eme-2020\", \"start\": \"10/4/27\", \"end\": \"2027-04-11\"", "start: must"},
        {"\"rules\": \"eme-2020\", \"start\": \"2027-04-10\", \"end\": \"2027-04-01\"",
         "end: must be after"},
        {"\"rules\": \"eme\", \"start\": \"2027-04-10\", \"end\": \"2027-04-11\"", "rules: "}};
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autofree char *json = g_strdup_printf("{\"format\": 1, %s}", CASES[i][0]);
        g_autoptr(GError) error = NULL;
        ck_assert_ptr_null(session_from(json, &error));
        assert_contains(error->message, CASES[i][1]);
    }
}

START_TEST(a_session_reads_back_as_written) {
    g_autoptr(Stage) s = stage_new("ari-dx-2020");
    g_autoptr(EtContest) again =
        session_from(kept(s, et_contest_to_json(s->contest, "ari-dx")), NULL);
    assert_text(again->id, "ari-dx-2020");
    ck_assert_int_eq(again->period.end, et_time_parse("2020-05-03T11:59Z", NULL));
    ck_assert(again->suspended[ET_OPERATORS_MULTI_ONE]);
}

START_TEST(bare_dates_are_whole_days) {
    g_autoptr(Stage) s = stage_for_dates(NULL, "2020-10-10", "2020-10-11");
    ck_assert_int_eq(s->contest->period.start, et_time_parse("2020-10-10T00:00Z", NULL));
    ck_assert_int_eq(s->contest->period.end, et_time_parse("2020-10-12T00:00Z", NULL));
}

START_TEST(a_call_is_located_by_the_part_that_names_a_country) {
    static const char *const CASES[][2] = {
        {"DL9ZZA/P", "DL"}, {"F/DL9ZZA", "F"},   {"DL9ZZA/EA8", "EA8"}, {"UA1ZZ/9", "UA9"},
        {"KH6ZZ/1", "K"},   {"W5ZZ/KH6", "KH6"}, {"KG4ZZA", "K"},       {"KG4ZZ", "KG4"},
        {"G4ZZA/M", "G"},   {"IS0ZZA", "IS"},    {"I1-1234/TO", "I"},   {"G4ZZA/QRP", "G"}};
    g_autoptr(EtCountries) countries = et_countries_load(NULL, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        assert_text(et_countries_locate(countries, CASES[i][0]).entity->prefix, CASES[i][1]);
    }
    ck_assert_ptr_null(et_countries_locate(countries, "G4ZZA/MM").entity);
}

START_TEST(a_file_that_is_no_country_file_is_refused) {
    const char *text = "Italy: 15: 28: EU: 42.82: -12.58: -1.0: I:\n I;\nnot a record;\n";
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(et_countries_parse("cty.dat", text, strlen(text), &error));
    assert_contains(error->message, "cty.dat:3: ");
}

int main(void) {
    return RUN_TESTS("rule files", every_built_in_file_passes_its_own_examples,
                     an_example_that_no_longer_holds_is_named,
                     a_faulty_rule_file_is_told_by_its_key,
                     a_faulty_session_file_is_told_by_its_key, a_session_reads_back_as_written,
                     bare_dates_are_whole_days, a_call_is_located_by_the_part_that_names_a_country,
                     a_file_that_is_no_country_file_is_refused);
}
