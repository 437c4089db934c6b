/* Likely slips, and one question for one cause. */
#include "stage.h"

#define SPRING "eme-2020-spring"

enum { MAY_4 = 30 * ET_DAY, LAST_YEAR = -366 * ET_DAY };

static GPtrArray *questions_of(Stage *s) {
    GPtrArray *questions = g_ptr_array_new();
    for (guint i = 0; i < results_of(s)->messages->len; i++) {
        EtMessage *message = results_of(s)->messages->pdata[i];
        if (message->severity == ET_QUESTION) {
            g_ptr_array_add(questions, message);
        }
    }
    return questions;
}

static const EtMessage *only_question(Stage *s) {
    g_autoptr(GPtrArray) questions = questions_of(s);
    ck_assert_msg(questions->len == 1, "%s", messages_of(s, ET_QUESTION));
    return questions->pdata[0];
}

static void take(Stage *s, const EtRuling *remedy) {
    g_autoptr(EtRuling) copy = et_ruling_copy(remedy);
    rule(s, copy->kind, copy->subject, copy->value)->band = copy->band;
}

static void take_first_remedy(Stage *s) { take(s, only_question(s)->remedies->pdata[0]); }

static void dismiss(Stage *s, const char *key) {
    rule(s, ET_RULING_DISMISS, kept(s, g_strdup(key)), NULL);
}

static EtQso *qso_at(const EtLog *log, guint index) {
    return &g_array_index(log->qsos, EtQso, index);
}

START_TEST(a_slip_in_a_call_is_a_question_where_it_changes_the_score) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA",
          "432 JT65 1K4ZZE, 432 JT65 0K1ZZC, 432 JT65 IK2ZZB/MM, 432 JT65 I5ZZA, "
          "432 JT65 RR73, 432 JT65 QQ1ZZ");
    assert_contains(only_question(s)->text, "\"1K4ZZE\" is likely a slip for IK4ZZE");
    assert_contains(messages_of(s, ET_WARNING),
                    "\"RR73\" is scored, but does not look like a call");
    assert_contains(messages_of(s, ET_WARNING), "\"QQ1ZZ\" is scored, but");
    assert_contains(messages_of(s, ET_WARNING), "\"0K1ZZC\" is likely a slip for OK1ZZC");
    assert_lacks(messages_of(s, ET_WARNING), "/MM");
    ck_assert_int_eq(entry_of(s, "DL9ZZA")->base_score, 6 * 1);
    take_first_remedy(s);
    ck_assert_int_eq(entry_of(s, "DL9ZZA")->base_score, 6 * 2);
    ck_assert(!results_of(s)->provisional);
}

START_TEST(so_is_one_that_hides_a_duplicate) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA", "432 JT65 OK1ZOC, 432 JT65 OK1Z0C");
    assert_contains(only_question(s)->text, "slip for OK1ZOC");
}

START_TEST(on_hf_it_is_only_pointed_out) {
    g_autoptr(Stage) s = stage_new("ari-dx-2022");
    enter(s, "DL9ZZA; category SINGLE-OP LOW CW", "20m CW 1K4ZZE BO");
    assert_contains(messages_of(s, ET_WARNING), "slip for IK4ZZE");
    ck_assert(!results_of(s)->provisional);
}

START_TEST(a_slip_in_the_logs_own_call_is_one_question) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "1K4ZZE; antenna 3 m dish", "432 JT65 G4YA, 1296 JT65 G4YA");
    take_first_remedy(s);
    assert_text(table_of(s, "432/mix"), "1 IK4ZZE 1*");
    ck_assert(!results_of(s)->provisional);
}

START_TEST(a_report_in_decibels_on_cw_is_a_question) {
    g_autoptr(Stage) s = stage_new(SPRING);
    EtLog *log = enter(s, "DL9ZZA", "@0 432 CW G4YA, 432 JT65 G4YB, @90 432 CW OK1ZZC");
    for (guint i = 0; i < 3; i++) {
        strcpy(qso_at(log, i)->received_report, "R-21");
    }
    enter(s, "OK1ZZC; category Mix", "@90 432 CW DL9ZZA");
    assert_contains(only_question(s)->text, "G4YA is logged in CW, but \"R-21\"");
    take_first_remedy(s);
    assert_text(points_of(s, "DL9ZZA"), "1 1 4");
    ck_assert(!results_of(s)->provisional);
}

START_TEST(one_wrong_date_among_good_ones_is_a_question) {
    static const int WRONG_BY[] = {MAY_4, LAST_YEAR, 10 * ET_DAY, -31 * ET_DAY};
    for (size_t i = 0; i < G_N_ELEMENTS(WRONG_BY); i++) {
        g_autoptr(Stage) s = stage_new(SPRING);
        EtLog *log = enter(s, "DL9ZZA", "@60 432 JT65 G4YA, @70 432 JT65 G4YB, @80 432 JT65 G4YC");
        qso_at(log, 1)->time += WRONG_BY[i];
        assert_contains(only_question(s)->text, "likely a slip for 2020-04-04");
        assert_lacks(messages_of(s, ET_WARNING), "G4YB");
        take_first_remedy(s);
        assert_text(statuses_of(s, "DL9ZZA"), "valid valid valid");
        ck_assert(!results_of(s)->provisional);
    }
}

START_TEST(so_it_is_in_a_logbook_and_on_a_band_without_an_entry) {
    g_autoptr(Stage) s = stage_new(SPRING);
    EtLog *log = enter(s, "DL9ZZA", "@60 432 JT65 G4YA, @70 432 JT65 G4YB, @1500 1296 JT65 G4YC");
    log->is_logbook = true;
    qso_at(log, 2)->time += 29 * ET_DAY;
    assert_contains(only_question(s)->text, "G4YC is dated \"2020-05-04\"");
}

START_TEST(a_logbooks_other_years_are_no_question) {
    g_autoptr(Stage) s = stage_new(SPRING);
    EtLog *log = enter(s, "DL9ZZA", "6 x 432 JT65 G4Y, @-20 432 JT65 G3YA, @99 432 JT65 G3YB");
    for (guint i = 0; i < 5; i++) {
        qso_at(log, i)->time += LAST_YEAR;
    }
    ck_assert(!results_of(s)->provisional);
    assert_contains(messages_of(s, ET_WARNING), "such QSOs in all: 6");
}

START_TEST(wrong_dates_are_asked_about_even_where_they_outnumber_the_good) {
    for (int dragged = 0; dragged < 2; dragged++) {
        g_autoptr(Stage) s = stage_new(SPRING);
        EtLog *log = enter(s, "DL9ZZA", "6 x 432 JT65 G4Y");
        for (int i = 1; i < 6; i++) {
            qso_at(log, (guint)i)->time += dragged ? i * ET_DAY : MAY_4;
        }
        ck_assert_uint_eq(only_question(s)->rows->len, dragged ? 4 : 5);
        assert_contains(only_question(s)->text, "likely a slip for 2020-04-04");
    }
}

START_TEST(a_whole_log_of_the_wrong_year_is_one_question) {
    g_autoptr(Stage) s = stage_new(SPRING);
    EtLog *log = enter(s, "DL9ZZA", "5 x 432 JT65 G4Y");
    for (guint i = 0; i < 5; i++) {
        qso_at(log, i)->time += LAST_YEAR;
    }
    ck_assert_uint_eq(only_question(s)->rows->len, 5);
    take_first_remedy(s);
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 5*");
}

START_TEST(several_rows_of_one_wrong_date_are_corrected_by_one_ruling) {
    g_autoptr(Stage) s = stage_new(SPRING);
    EtLog *log = enter(s, "DL9ZZA", "8 x 432 JT65 G4Y");
    for (guint i = 4; i < 8; i++) {
        qso_at(log, i)->time += MAY_4;
    }
    take_first_remedy(s);
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 8*");
    ck_assert(!results_of(s)->provisional);
}

START_TEST(a_replaced_log_or_an_accepted_qso_leaves_no_question) {
    g_autoptr(Stage) s = stage_new(SPRING);
    qso_at(enter(s, "DL9ZZA; file a; arrived 1", "3 x 432 JT65 G4Y"), 1)->time += MAY_4;
    qso_at(enter(s, "DL9ZZA; file b; arrived 2", "3 x 432 JT65 G4Y"), 2)->time += MAY_4;
    assert_text(only_question(s)->file, "b");
    const EtQso *last = entry_of(s, "DL9ZZA")->qsos[2].logged;
    rule_on_qso(s, ET_RULING_ACCEPT, "DL9ZZA", last->call, last->time - s->contest->period.start);
    assert_text(messages_of(s, ET_QUESTION), "");
}

static Stage *stage_with_bad_rows(guint count) {
    Stage *s = stage_new(SPRING);
    enter(s, "DL9ZZA; file a.csv", "432 JT65 G4YA");
    for (guint i = 0; i < count; i++) {
        et_file_reject(s->files->pdata[0], (EtPlace){.row = 10 + i}, "\"x%u\" is no time", i);
    }
    return s;
}

START_TEST(thirty_rows_with_one_fault_are_one_question) {
    g_autoptr(Stage) s = stage_with_bad_rows(30);
    assert_contains(only_question(s)->text, "the same in 30 rows: 10, 11, 12,");
    assert_text(g_array_index(only_question(s)->rows, EtMessageRow, 29).text, "\"x29\" is no time");
    const char *key = kept(s, g_strdup(only_question(s)->key));
    rule(s, ET_RULING_STRIKE_ROW, "a.csv:10", NULL);
    ck_assert_uint_eq(only_question(s)->rows->len, 29);
    assert_text(only_question(s)->key, key);
    et_file_reject(s->files->pdata[0], (EtPlace){.row = 50}, "\"x\" is no call");
    dismiss(s, key);
    assert_text(only_question(s)->where, "50");
    assert_contains(messages_of(s, ET_NOTE), "29 rows");
}

/* The first eight digits of the SHA-1 of "row\na.csv\n1 11": the second rejected row, at line 11.
 */
#define RELEASED_KEY "58471bf3"

START_TEST(a_row_that_was_dismissed_on_its_own_stays_dismissed) {
    g_autoptr(Stage) s = stage_with_bad_rows(4);
    dismiss(s, RELEASED_KEY);
    assert_contains(only_question(s)->text, "3 rows: 10, 12, 13");
    assert_contains(messages_of(s, ET_NOTE), "a.csv:11");
}

START_TEST(even_if_more_rows_are_rejected_before_it_than_were) {
    g_autoptr(Stage) s = stage_with_bad_rows(0);
    for (guint row = 7; row <= 11; row++) {
        et_file_reject(s->files->pdata[0], (EtPlace){.row = row}, "no time");
    }
    dismiss(s, RELEASED_KEY);
    assert_contains(only_question(s)->text, "4 rows: 7, 8, 9, 10");
}

START_TEST(a_late_log_of_several_bands_is_one_question) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; file a; arrived 1", "2320 JT65 G4YA");
    rule(s, ET_RULING_ANTENNA, "DL9ZZA", "3 m dish");
    enter(s, "DL9ZZA; file b; arrived 50000", "432 JT65 G4YA, 1296 JT65 G4YA");
    take(s, only_question(s)->remedies->pdata[1]);
    ck_assert_int_eq(entry_of(s, "DL9ZZA 432")->status, ET_ENTRY_CHECKLOG);
    ck_assert_int_eq(entry_of(s, "DL9ZZA 1.2G")->status, ET_ENTRY_CHECKLOG);
    ck_assert_int_eq(entry_of(s, "DL9ZZA 2.3G")->status, ET_ENTRY_RANKED);
}

START_TEST(a_file_of_which_nothing_was_read_is_one_question) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "; file a.csv", "");
    et_file_say(s->files->pdata[0], ET_QUESTION, (EtPlace){0}, "no table of QSOs was found");
    assert_text(only_question(s)->text, "no table of QSOs was found");
}

START_TEST(a_settled_antenna_is_offered_for_the_same_text) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; antenna 4 x Sample XP20", "144 JT65 G4YA");
    rule(s, ET_RULING_ANTENNA, "DL9ZZA", "4 x 3 wl");
    enter(s, "DL9ZZB; antenna 4x sample xp20", "144 JT65 G4YA");
    take_first_remedy(s);
    assert_text(entry_of(s, "DL9ZZB")->entered->id, "144/C-mix");
    enter(s, "DL9ZZD; antenna 2 x Sample XP20", "144 JT65 G4YA");
    take_first_remedy(s);
    assert_text(entry_of(s, "DL9ZZD")->antenna, "2 x 3 wl");
    enter(s, "DL9ZZC; antenna 4 x Sample XP28", "144 JT65 G4YA");
    ck_assert_ptr_null(((const EtRuling *)only_question(s)->remedies->pdata[0])->value);
}

START_TEST(a_few_words_in_a_later_mail_replace_no_log) {
    g_autoptr(Stage) s = stage_new(SPRING);
    enter(s, "DL9ZZA; file received/0001/log.xlsx; arrived 1", "3 x 432 JT65 G4Y");
    enter(s, "DL9ZZA; file received/0002/message.txt; arrived 2", "432 JT65 G3YA");
    assert_contains(only_question(s)->text, "log.xlsx counts for now");
    enter(s, "DL9ZZA; file received/0003/message.txt; arrived 3", "4 x 432 JT65 G4Y");
    assert_text(table_of(s, "432/mix"), "1 DL9ZZA 4*");
    ck_assert(!results_of(s)->provisional);
}

int main(void) {
    return RUN_TESTS(
        "questions", several_rows_of_one_wrong_date_are_corrected_by_one_ruling,
        wrong_dates_are_asked_about_even_where_they_outnumber_the_good,
        a_settled_antenna_is_offered_for_the_same_text, a_few_words_in_a_later_mail_replace_no_log,
        a_slip_in_a_call_is_a_question_where_it_changes_the_score, so_is_one_that_hides_a_duplicate,
        on_hf_it_is_only_pointed_out, a_slip_in_the_logs_own_call_is_one_question,
        a_report_in_decibels_on_cw_is_a_question, one_wrong_date_among_good_ones_is_a_question,
        so_it_is_in_a_logbook_and_on_a_band_without_an_entry,
        a_logbooks_other_years_are_no_question, a_whole_log_of_the_wrong_year_is_one_question,
        a_replaced_log_or_an_accepted_qso_leaves_no_question,
        thirty_rows_with_one_fault_are_one_question,
        a_row_that_was_dismissed_on_its_own_stays_dismissed,
        even_if_more_rows_are_rejected_before_it_than_were,
        a_late_log_of_several_bands_is_one_question,
        a_file_of_which_nothing_was_read_is_one_question);
}
