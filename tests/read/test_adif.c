#include "reading.h"

#define WHEN "<QSO_DATE:8>20200404<TIME_ON:4>0010"
#define QSO "<CALL:5>G4ZZA" WHEN "<BAND:2>2m<MODE:2>CW"
#define READ "04-04 00:10 144 CW G4ZZA [|] [|]"

static const char *const RECORDS[][2] = {
    {QSO "<EOR>", READ},
    {"a <b> c\n<ADIF_VER:3>3.1<eoh>\n<call:5:S>g4zza\n" WHEN "\n<band:2>2M <mode:2>cw // x\n<eor>",
     READ},
    {"<NAME:4>José" QSO "<EOR><NAME:5>José" QSO "<EOR>", READ "\n" READ},
    {"<NAME:40>Jo " QSO "<EOR>", READ},
    {"<CALL:3>G4ZZA " WHEN "<BAND:9>2m<MODE:2>CW<EOR>", READ},
    {QSO "<COMMENT:11>see <EOR> x<EOR>", READ},
    {"<CALL:5>G4ZZA was loud " WHEN ",<BAND:2>2m,<MODE:2>CW;<EOR>", READ},
    {"<CALL:10>G4ZZA dupe" WHEN "<EOR>", "1: \"G4ZZA dupe\" is not a call"},
    {"<CALL:6>G4 ZZA" WHEN "<RST_SENT:3>\u221221<EOR>", "04-04 00:10 ALL  G4ZZA [-21|] [|]"},
    {QSO "<COMMENT:20>see <CALL:5>G4ZZB ok<EOR>", READ},
    {QSO "<COMMENT:24>loud <EOR>\n<CALL:5>G4ZZA" WHEN "<BAND:2>2m<MODE:2>CW<EOR>", READ "\n" READ},
    {QSO "<NAME:8>Jo <EOR><MODE:2>CW<BAND:2>2m<CALL:5>G4ZZA" WHEN "<EOR>", READ "\n" READ},
    {"<NAME:13>Jo <BAND:2>2m<CALL:5>G4ZZA" WHEN "<MODE:2>CW<EOR>", READ},
    {"<CALL:5>G4ZZB\n" QSO "<EOR>", READ "\n1: the QSO has no date"},
    {"<CALL:5>G4ZZA\u00A0<QSO_DATE:8>20200404\u00A0<TIME_ON:4>0010\u202F<BAND:2>2m\u200B<MODE:2>"
     "CW\u00A0<EOR>",
     READ},
    {"<CALL:5>G4ZZA" WHEN "<BAND:2>2m<MODE:2>\u0421W<EOR>", READ},
    {"<CALL:5>G4ZZA" WHEN "<BAND:2>2m<MODE:4>J\u042265<EOR>",
     "04-04 00:10 144 DIGITAL G4ZZA [|] [|]"},
    {"<CALL:6>IKOZZE" WHEN "<EOR>", "1: \"IKOZZE\" is not a call, but \"IK0ZZE\" would be"},
    {QSO QSO, READ "\n" READ},
    {QSO "<APP_N1MM_CLAIMEDQSO:1>0<EOR>", READ " excluded"},
    {"<CALL:5>G4ZZA" WHEN "<FREQ:8>1296,065<MODE:4>MFSK<SUBMODE:3>Q65<EOR>",
     "04-04 00:10 1.2G DIGITAL G4ZZA [|] [|]"},
    {"<CALL:5>G4ZZA" WHEN "<BAND:4>23cm<FREQ:6>28.065<MODE:5>JT65B<EOR>",
     "04-04 00:10 1.2G DIGITAL G4ZZA [|] [|]"},
    {"<CALL:5>G4ZZA" WHEN "<FREQ:5>10110<EOR>", "04-04 00:10 10G  G4ZZA [|] [|]"},
    {QSO "<RST_SENT:3>599<STX:1>7<RST_RCVD:3>579<SRX:1>0<APP_N1MM_EXCHANGE1:2>to<EOR>",
     "04-04 00:10 144 CW G4ZZA [599|7] [579|TO]"},
    {"<EOH>\n" WHEN "<EOR>\n" QSO "<EOR>", READ "\n2: the QSO has no call"},
    {"<EOH>\n<MY_NAME:3>a\nb<EOR>\n<CALL:5>G4ZZA<QSO_DATE:8>20200404<EOR>",
     "2: the QSO has no call\n4: the QSO has no time"},
};

START_TEST(records_as_loggers_write_them) {
    for (size_t i = 0; i < G_N_ELEMENTS(RECORDS); i++) {
        g_autoptr(EtFile) file = read_text(RECORDS[i][0]);
        ck_assert_str_eq(file->format, "ADIF");
        assert_qsos(file, RECORDS[i][1]);
    }
}

START_TEST(the_path) {
    g_autoptr(EtFile) file =
        read_text(QSO "<PROP_MODE:3>eme<EOR>" QSO "<PROP_MODE:2>MS<EOR>" QSO "<PROP_MODE:0><EOR>");
    ck_assert(log_of(file, 0)->marks_moon_qsos && log_of(file, 0)->is_logbook);
    ck_assert_int_eq(qso_of(file, 0)->path, ET_PATH_MOON);
    ck_assert_int_eq(qso_of(file, 1)->path, ET_PATH_OTHER);
    ck_assert_int_eq(qso_of(file, 2)->path, ET_PATH_UNSAID);
}

static const struct {
    const char *fields;
    EtFlaw flaw;
    bool asks;
} FLAWS[] = {
    {"<QSO_COMPLETE:1>Y<SWL:1>N<SAT_NAME:1>-", ET_FLAW_NONE, false},
    {"<QSO_COMPLETE:1>N", ET_FLAW_INCOMPLETE, false},
    {"<QSO_COMPLETE:3>nil", ET_FLAW_INCOMPLETE, false},
    {"<QSO_COMPLETE:1>?", ET_FLAW_NONE, true},
    {"<SWL:1>y", ET_FLAW_HEARD, false},
    {"<SAT_NAME:5>RS-44", ET_FLAW_SATELLITE, false},
    {"<PROP_MODE:3>SAT", ET_FLAW_SATELLITE, false},
    {"<SAT_NAME:4>Moon<PROP_MODE:3>EME", ET_FLAW_NONE, false},
    {"<SAT_NAME:4>AO-7<PROP_MODE:3>EME", ET_FLAW_SATELLITE, true},
    {"<RST_RCVD:2>NC", ET_FLAW_INCOMPLETE, false},
    {"<COMMENT:20>not complete, no RRR", ET_FLAW_INCOMPLETE, false},
    {"<COMMENT:18>QSO non completato", ET_FLAW_INCOMPLETE, false},
    {"<NOTES:10>nur gehört", ET_FLAW_HEARD, false},
    {"<COMMENT:10>via QO-100", ET_FLAW_SATELLITE, false},
    {"<COMMENT:27>incomplete, completed later", ET_FLAW_NONE, true},
    {"<COMMENT:24>heard only on the V yagi", ET_FLAW_NONE, true},
    {"<COMMENT:33>heard him all night, complete now", ET_FLAW_NONE, false},
    {"<COMMENT:20>JT65  Sent: -21 IO91", ET_FLAW_NONE, false},
};

START_TEST(rows_that_are_no_qsos) {
    for (size_t i = 0; i < G_N_ELEMENTS(FLAWS); i++) {
        g_autofree char *text = g_strconcat(QSO, FLAWS[i].fields, "<EOR>", NULL);
        g_autoptr(EtFile) file = read_text(text);
        ck_assert_msg(qso_of(file, 0)->flaw == FLAWS[i].flaw &&
                          file->messages->len == FLAWS[i].asks,
                      "%s", text);
        ck_assert((qso_of(file, 0)->path == ET_PATH_OTHER) == (FLAWS[i].flaw == ET_FLAW_SATELLITE));
    }
}

START_TEST(band_against_frequency) {
    g_autoptr(EtFile) file = read_text(
        QSO "<FREQ:7>432.020<EOR>\n" QSO "<FREQ:6>28.120<EOR>\n" QSO "<FREQ:6>144120<EOR>\n"
            "<CALL:5>G4ZZA<QSO_DATE:8>20190404<TIME_ON:4>0010<BAND:2>2m<FREQ:4>1296<EOR>");
    assert_said(file, "log:1: question: the QSO with G4ZZA is taken to be on 144 MHz, as its BAND "
                      "says, but its FREQ, 432.020, is on 432 MHz");
    assert_said(file, "log:2: warning:");
    ck_assert_uint_eq(file->messages->len, 2);
}

START_TEST(a_rejected_record_keeps_what_was_sent_and_understood) {
    g_autoptr(EtFile) file = read_text(
        QSO "<EOR><CALL:5>G4ZZB\n<QSO_DATE:8>20200404 <TIME_ON:3>n/a\n<MODE:2>CW<EOR>" QSO "<EOR>");
    const EtRejection *row = &g_array_index(file->rejected, EtRejection, 0);
    ck_assert_str_eq(row->row, "<CALL:5>G4ZZB <QSO_DATE:8>20200404 <TIME_ON:3>n/a <MODE:2>CW<EOR>");
    ck_assert_str_eq(row->qso.call, "G4ZZB");
    ck_assert(row->qso.mode == ET_MODE_CW && row->qso.time == ET_NO_TIME && row->minutes == -1);
    ck_assert_int_eq(row->day, et_time_parse("2020-04-04", NULL));
}

#define YEAR_LATER "<CALL:5>G4ZZA<QSO_DATE:8>20210404<TIME_ON:4>0010<BAND:2>2m"

START_TEST(details_are_those_of_the_session_and_the_band) {
    g_autoptr(EtFile) file = read_text(QSO "<MY_ANTENNA:5>2x4wl<TX_PWR:3>500<EOR>" YEAR_LATER
                                           "<MY_ANTENNA:5>8x5wl<MY_GRIDSQUARE:4>JO22<EOR>"
                                           "<CALL:5>G4ZZA" WHEN "<BAND:4>23cm<EOR>");
    const EtLog *log = log_of(file, 0);
    ck_assert_str_eq(et_log_get(log, ET_BAND_144, ET_DETAIL_ANTENNA), "2x4wl");
    ck_assert_str_eq(et_log_get(log, ET_BAND_144, ET_DETAIL_POWER), "500 W");
    ck_assert_ptr_null(et_log_get(log, ET_BAND_144, ET_DETAIL_LOCATOR));
    ck_assert_ptr_null(et_log_get(log, ET_BAND_1_2G, ET_DETAIL_ANTENNA));
    ck_assert(file->used_hints && file->messages->len == 0);
}

START_TEST(two_antennas_in_one_session_are_a_question) {
    g_autoptr(EtFile) file =
        read_text(QSO "<MY_ANTENNA:5>2x4wl<EOR>" QSO "<MY_ANTENNA:5>8x5wl<EOR>");
    assert_said(file, "question: the QSOs on 144 MHz name more than one antenna");
}

START_TEST(a_log_for_each_station) {
    g_autoptr(EtFile) file =
        read_text(QSO "<EOR>" QSO "<STATION_CALLSIGN:6>DL9ZZA<OPERATOR:6>DL1ZZB<EOR>" QSO
                      "<OPERATOR:6>DL2ZZC<EOR>" QSO "<STATION_CALLSIGN:6>PA9ZZB<EOR>");
    ck_assert_uint_eq(file->logs->len, 2);
    ck_assert_str_eq(log_of(file, 0)->call, "DL9ZZA");
    ck_assert_uint_eq(log_of(file, 0)->qsos->len, 3);
    ck_assert_str_eq(log_of(file, 1)->call, "PA9ZZB");
}

START_TEST(a_file_cut_short) {
    g_autoptr(EtFile) file = read_text(QSO "<EOR>\n" QSO "<RST_SENT:3>5");
    ck_assert_uint_eq(et_file_qso_count(file), 2);
    assert_said(file, "log:2: warning: the last QSO has no <EOR>");
}

int main(void) {
    return RUN_TESTS("adif", records_as_loggers_write_them, the_path, rows_that_are_no_qsos,
                     band_against_frequency, a_rejected_record_keeps_what_was_sent_and_understood,
                     details_are_those_of_the_session_and_the_band,
                     two_antennas_in_one_session_are_a_question, a_log_for_each_station,
                     a_file_cut_short);
}
