/* Logs typed as lines, as into a mail. */
#include "reading.h"

#define DETAILS "Call: DL9ZZA\nBand: 144\nAntenna: 4 x 2,2 wl\n\n"
#define TWO_QSOS "04-04 19:00 144 CW IK2ZZB [|] [|]\n04-05 07:20 144 DIGITAL OK1ZZC/P [|] [|]"

static void assert_clean(const char *text, const char *qsos) {
    g_autoptr(EtFile) file = read_text(text);
    g_autofree char *messages = messages_in(file);
    assert_qsos(file, qsos);
    ck_assert_msg(strstr(messages, "question") == NULL, "%s\n%s", text, messages);
    ck_assert_str_eq(log_of(file, 0)->call, "DL9ZZA");
    ck_assert_pstr_eq(et_log_get(log_of(file, 0), ET_BAND_144, ET_DETAIL_ANTENNA), "4 x 2,2 wl");
}

START_TEST(any_spacing_gives_the_same_qsos) {
    static const char *const TABLES[] = {
        "Date        Time UTC    Call        Mode\n"
        "2020-04-04  19:00       IK2ZZB      CW\n"
        "2020-04-05  07:20       OK1ZZC/P    JT65\n",
        "Date Time UTC Call Mode\n2020-04-04 19:00 IK2ZZB CW\n2020-04-05 07:20 OK1ZZC/P JT65B\n",
        "Date  Time Call sign     Mode\n 4.4.20   1900 IK2ZZB CW\n\n5.4.20 0720     OK1ZZC /P  "
        "Q65\n",
        "Nr Date UTC Call Mode QSO points\n--------------------\n"
        "1 4 Apr 2020 1900 IK2ZZB CW 4\n2 5 Apr 2020 720 OK1ZZC/P JT65 1\n",
        "Call Mode Date Time\nIK2ZZB CW April 4, 2020 19:00 UTC\nOK1ZZC/P JT65 April 5, 2020 "
        "07:20z\n",
        "Date Time Call Mode\n1. Sat 4 April 19.00 IK2ZZB CW\n2. Sun 5 April 07.20 OK1ZZC/P JT65\n",
        "Date/Time Call Mode\n04/04/2020 19:00 IK2ZZB CW\n05/04/2020 07:20 OK1ZZC/P JT65\n",
        "Data Ora Nominativo Punti Moltiplicatori\n"
        "04/04/2020 19:00 IK2ZZB 4 2 bel segnale, grazie\n05/04/2020 07:20 OK1ZZC/P 1\n",
        "Date\t\tTime\tCall\t\tMode\n2020-04-04\t19:00\tIK2ZZB\t\tCW\n"
        "2020-04-05\t07:20\tOK1ZZC/P\tJT65\n",
        "Time Call Mode\nSaturday 4 April 2020\n19:00 IK2ZZB CW\nSunday 5 April 2020\n"
        "07:20 OK1ZZC/P JT65\n",
        "Sat Apr 04 2020 19:00 IK2ZZB CW\nSun Apr 05 2020 07:20 OK1ZZC/P JT65\n",
        "IK2ZZB 4.4. 1900z CW\nOK1ZZC/P 5.4. 7.20 JT65\n",
        "Sabato 4 aprile:\nore 19.00 IK2ZZB CW\nDomenica 5 aprile:\nore 7.20 OK1ZZC/P JT65\n",
        "Datum Zeit Rufzeichen Mode\n4. 4. 2020 19:00 IK2ZZB CW\n5. 4. 2020 07:20 OK1ZZC/P JT65\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(TABLES); i++) {
        g_autofree char *log = g_strconcat(DETAILS, TABLES[i], NULL);
        g_autoptr(GString) qsos = g_string_new(TWO_QSOS);
        g_string_replace(qsos, " CW ", strstr(log, "Punti") != NULL ? " CW/SSB " : " CW ", 0);
        assert_clean(log, qsos->str);
    }
}

START_TEST(times_and_calls_alone_under_a_date) {
    assert_clean(DETAILS "Date: 4.4.2020\nMode: CW\n\n2350 IK2ZZB\n0020 G4ZZD\n",
                 "04-04 23:50 144 CW/SSB IK2ZZB [|] [|]\n04-05 00:20 144 CW/SSB G4ZZD [|] [|]");
}

START_TEST(a_time_that_could_be_a_date_stays_a_time) {
    assert_clean(DETAILS
                 "Date Time Call Mode\n04.04. 19.00 IK2ZZB CW\n21.10 G4ZZD CW\n2211z F5ZZH CW\n",
                 "04-04 19:00 144 CW IK2ZZB [|] [|]\n04-04 21:10 144 CW G4ZZD [|] [|]\n"
                 "04-04 22:11 144 CW F5ZZH [|] [|]");
}

START_TEST(a_line_with_no_date_is_rejected_if_it_loses_its_time_or_call) {
    static const char *const SPOILT[] = {"n/a G4ZZD CW", "G4ZZD 559 559", "2 ? G4ZZD Q65 new",
                                         "n/a 1910 CW"};
    for (size_t i = 0; i < G_N_ELEMENTS(SPOILT); i++) {
        g_autofree char *text =
            g_strconcat(DETAILS "Date Time Call Mode\n4.4.2020 19:00 IK2ZZB CW\n", SPOILT[i], NULL);
        g_autoptr(EtFile) file = read_text(text);
        ck_assert_msg(et_file_qso_count(file) == 1 && file->rejected->len == 1, "%s", SPOILT[i]);
        ck_assert_uint_eq(g_array_index(file->rejected, EtRejection, 0).place.row, 7);
    }
}

START_TEST(details_typed_above_the_lines_of_wsjt_x) {
    assert_clean(DETAILS "2020-04-04,19:00:00,2020-04-04,19:05:00,G4ZZD,,144.120,JT65,-21,-19,,,\n",
                 "04-04 19:00 144 DIGITAL G4ZZD [-21|] [-19|]");
}

START_TEST(a_field_that_is_left_out_shifts_no_other) {
    assert_clean(DETAILS "Date Time Call RST sent RST rcvd Mode\n"
                         "2020-04-04 19:00 IK2ZZB 559 O CW\n"
                         "19:20 G4ZZD JT65\n",
                 "04-04 19:00 144 CW IK2ZZB [559|] [O|]\n04-04 19:20 144 DIGITAL G4ZZD [|] [|]");
    assert_clean(DETAILS "Date        Time   Call    Mode  Sent  Rcvd\n"
                         "2020-04-04  19:00  IK2ZZB  CW          449\n"
                         "            19:20  G4ZZD   JT65  -21\n",
                 "04-04 19:00 144 CW IK2ZZB [|] [449|]\n04-04 19:20 144 DIGITAL G4ZZD [-21|] [|]");
}

START_TEST(a_quoted_mail_with_greeting_and_signature) {
    assert_clean(
        "Hello Enrico,\nhere is my log, with date, time and call of each QSO.\n\n"
        "> Call      DL9ZZA\n> Band      144\n> Antenna   4 x 2,2 wl\n>\n"
        "> > Date Time Call Mode\n> > 2020-04-04 19:00 IK2ZZB CW\n"
        "> > 2020-04-05 07:20 OK1ZZC/P JT65\n\n73 de Hans, DL9ZZA\n-- \nSent from my phone\n",
        TWO_QSOS);
    g_autoptr(EtFile) cabrillo =
        read_text("> START-OF-LOG: 3.0\n> QSO: 144 CW 2020-04-04 0010 I0ZZA O G4ZZA O\n");
    assert_qsos(cabrillo, "04-04 00:10 144 CW G4ZZA [O|] [O|]");
}

START_TEST(qsos_inside_and_outside_a_quotation_are_a_question) {
    g_autoptr(EtFile) file =
        read_text(DETAILS "Date Time Call Mode\n2020-04-04 19:00 IK2ZZB CW\n"
                          "> Date Time Call Mode\n> 2020-04-04 19:00 IK2ZZD CW\n");
    assert_said(file, "question: some QSOs are quoted");
}

START_TEST(a_faulty_line_is_rejected_with_its_number) {
    static const char *const LINES[] = {
        "2020-04-04 n/a G4ZZD CW",   "2020-04-04 19:20 ??? CW",
        "then G4ZZD at 19:20",       "n/a 19:20 G4ZZD CW",
        "2020-04-44 19:20 G4ZZD CW", "2020-04-04 19:20 G4ZZD CW 19:40 G4ZZE CW",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(LINES); i++) {
        g_autofree char *text = g_strconcat(
            DETAILS "Date Time Call Mode\n2020-04-04 19:00 IK2ZZB CW\n", LINES[i], "\n", NULL);
        g_autoptr(EtFile) file = read_text(text);
        ck_assert_msg(et_file_qso_count(file) == 1 && file->rejected->len == 1, "%s", LINES[i]);
        ck_assert_uint_eq(g_array_index(file->rejected, EtRejection, 0).place.row, 7);
    }
}

START_TEST(lines_without_titles) {
    assert_clean(DETAILS "2020-04-04 19:00 IK2ZZB CW\n2020-04-05 07:20 OK1ZZC/P JT65\n", TWO_QSOS);
}

int main(void) {
    return RUN_TESTS(
        "typed text", any_spacing_gives_the_same_qsos, times_and_calls_alone_under_a_date,
        details_typed_above_the_lines_of_wsjt_x, a_time_that_could_be_a_date_stays_a_time,
        a_line_with_no_date_is_rejected_if_it_loses_its_time_or_call,
        a_field_that_is_left_out_shifts_no_other, a_quoted_mail_with_greeting_and_signature,
        qsos_inside_and_outside_a_quotation_are_a_question,
        a_faulty_line_is_rejected_with_its_number, lines_without_titles);
}
