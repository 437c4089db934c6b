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
    return RUN_TESTS("adif", records_as_loggers_write_them, the_path,
                     details_are_those_of_the_session_and_the_band,
                     two_antennas_in_one_session_are_a_question, a_log_for_each_station,
                     a_file_cut_short);
}
