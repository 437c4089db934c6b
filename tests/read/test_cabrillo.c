#include "reading.h"

#define HEAD "START-OF-LOG: 3.0\nCALLSIGN: DL9ZZA\n"
#define MOON "QSO: 144 CW 2020-04-04 0010 "
#define MOON_READ "04-04 00:10 144 CW "
#define HF "QSO: 7010 CW 2022-05-07 1205 DL9ZZA "
#define HF_READ "05-07 12:05 40m CW "
#define PLAIN MOON_READ "G4ZZA [559|] [449|]"

static const char *const LINES[][2] = {
    {MOON "DL9ZZA 559 G4ZZA 449", PLAIN},
    {"qso:\t144\tcw\t2020-04-04\t0010\tdl9zza\t559\tg4zza\t449", PLAIN},
    {"> QSO:144 CW 2020/04/04 00:10 DL9ZZA 559 G4ZZA 449", PLAIN},
    {"QSO 144 MHz CW 20200404 0010Z DL9ZZA 559 G4ZZA 449", PLAIN},
    {"QSO: CW 2m 04.04.2020 10 DL9ZZA 559 G4ZZA 449", PLAIN},
    {"QSO: 144050 CW 04-Apr-20 001059 DL9ZZA 559 G4ZZA 449", PLAIN},
    {"QSO:,144,CW,2020-04-04,0010,DL9ZZA,559,G4ZZA,449", PLAIN},
    {"\"QSO: 144 CW 2020-04-04 0010 DL9ZZA 559 G4ZZA 449\";;", PLAIN},
    {"144 CW 2020-04-04 0010 DL9ZZA 559 G4ZZA 449", PLAIN},
    {MOON "559 G4ZZA 449", PLAIN},
    {MOON "DL9ZZA 559 G4ZZA449", PLAIN},
    {MOON "DL9ZZA 559G4ZZA 449", PLAIN},
    {MOON "DL9ZZA 559 G4ZZA 449END-OF-LOG:", PLAIN},
    {MOON "DL9ZZA 559 G4ZZA 449 " MOON "DL9ZZA 559 G4ZZA 449", PLAIN "\n" PLAIN},
    {"X-" MOON "DL9ZZA 559 G4ZZA 449", PLAIN " excluded"},
    {MOON "DL9ZZA\u00A0\u221221 IØZZA RO", MOON_READ "I0ZZA [-21|] [RO|]"},
    {MOON "DL9ZZA O SV1\u0396\u0396\u0391 O", MOON_READ "SV1ZZA [O|] [O|]"},
    {MOON "DL9ZZA G4ZZA", MOON_READ "G4ZZA [|] [|]"},
    {MOON "DL9ZZA - G4ZZA -", MOON_READ "G4ZZA [|] [|]"},
    {MOON "DL9ZZA O G4ZZA -9 0", MOON_READ "G4ZZA [O|] [-9|] tx0"},
    {MOON "DL9ZZA JN58AB IS0/DL7ZZF JM49AA", MOON_READ "IS0/DL7ZZF [|JN58AB] [|JM49AA]"},
    {MOON "DL9ZZA JN58AB IR73AA JM49AA", MOON_READ "IR73AA [|JN58AB] [|JM49AA]"},
    {"QSO: 1,2 GHz JT65 C 2020-04-05 2400 DL9ZZA O G4ZZA O",
     "04-06 00:00 1.2G DIGITAL G4ZZA [O|] [O|]"},
    {"QSO: 10368 MFSK 5/4/20 0010 DL9ZZA O G4ZZA O", "04-05 00:10 10G DIGITAL G4ZZA [O|] [O|]"},
    {"QSO: 2.3G ?? 4/5/20 0010 DL9ZZA O G4ZZA O", "04-05 00:10 2.3G  G4ZZA [O|] [O|]"},
    {"QSO: 432 2020-04-04 0010 DL9ZZA O G4ZZA O", "04-04 00:10 432  G4ZZA [O|] [O|]"},

    {HF "599 001 IK1ZZA 599 TO", HF_READ "IK1ZZA [599|001] [599|TO]"},
    {HF "599 001 9A1ZZ 599 1", HF_READ "9A1ZZ [599|001] [599|1]"},
    {HF "599 001 F6ZZA 599 1 1", HF_READ "F6ZZA [599|001] [599|1] tx1"},
    {HF "599 P01 I0ZZB 599 ROMA 0", HF_READ "I0ZZB [599|P01] [599|ROMA] tx0"},
    {HF "599 001 IK3ZZA 599 0", HF_READ "IK3ZZA [599|001] [599|] tx0"},
    {HF "001 IK3ZZA RO", HF_READ "IK3ZZA [|001] [|RO]"},
    {HF "599 - IK3ZZA - RO", HF_READ "IK3ZZA [599|] [|RO]"},
    {HF "5NN001 IK1ZZA 599TO", HF_READ "IK1ZZA [5NN|001] [599|TO]"},
    {HF "599 001 AB IK1ZZA 599 002 TO", HF_READ "IK1ZZA [599|001 AB] [599|002 TO]"},
    {HF "599 0019A1ZZ 599 002", HF_READ "9A1ZZ [599|001] [599|002]"},
    {HF "599 001 7ZZA 599 002", HF_READ "7ZZA [599|001] [599|002]"},
    {"QSO: 3700 PH 2022-05-07 1205 DL9ZZA 59001 IK1ZZA 5912",
     "05-07 12:05 80m SSB IK1ZZA [59|001] [59|12]"},

    {HF "599 P01 599 L01", "3: the QSO has no call"},
    {HF "599 001 IKZZA 599 TO", "3: \"IKZZA\" is not a call, but \"IK2ZA\" would be"},
    {MOON "DL9ZZA O G4Z?A O", "3: \"G4Z?A\" is not a call"},
    {"QSO: 144 CW 2020-02-30 0010 DL9ZZA O G4ZZA O", "3: \"2020-02-30\" is not a date"},
    {"QSO: 144 CW 6/7/2020 0010 DL9ZZA O G4ZZA O",
     "3: \"6/7/2020\" can be read as more than one date"},
    {"QSO: 144 CW 2020-04-04 2460 DL9ZZA O G4ZZA O", "3: \"2460\" is not a time"},
    {"QSO: 144 CW 2020-04-04 DL9ZZA O G4ZZA O", "3: \"DL9ZZA\" is not a time"},
    {"QSO: 144 XX 2020-04-04 0010 DL9ZZA O G4ZZA O", "3: \"XX\" is not a known mode"},
    {"QSO: 7900 CW 2020-04-04 0010 DL9ZZA O G4ZZA O",
     "3: \"7900\" is not an amateur band or a frequency in one"},
    {"QS0: 144 CW 2020-04-04 0010 DL9ZZA O G4ZZA O",
     "3: this looks like a QSO, but starts with \"QS0:\""},
    {"QSO:", ""},
};

START_TEST(qso_lines_as_people_write_them) {
    for (size_t i = 0; i < G_N_ELEMENTS(LINES); i++) {
        g_autofree char *text = g_strconcat(HEAD, LINES[i][0], NULL);
        g_autoptr(EtFile) file = read_text(text);
        assert_qsos(file, LINES[i][1]);
    }
}

/* Only a log's later lines can take the quick way. */
START_TEST(a_line_reads_the_same_first_and_later) {
    static const char *const FIELDS[] = {"599",  "59",    "-21",   "RO",    "0",    "1",
                                         "-",    "?",     "P01",   "K1A",   "JN45", "ROMA",
                                         "A1B2", "G4ZZA", "9A1ZZ", "JN45AB"};
    g_autoptr(GRand) chance = g_rand_new_with_seed(1);
    for (int i = 0; i < 5000; i++) {
        g_autoptr(GString) line = g_string_new(i % 2 == 0 ? HF : MOON "DL9ZZA ");
        static const char *const USUAL[2][7] = {{"599", "001", "G4ZZA", "59", "TO", "1"},
                                                {"O", "G4ZZA", "RO", "0"}};
        for (const char *const *usual = USUAL[i % 2]; *usual != NULL; usual++) {
            int pick = g_rand_int_range(chance, 0, 4 * G_N_ELEMENTS(FIELDS));
            g_string_append_printf(line, "%s ",
                                   pick < (int)G_N_ELEMENTS(FIELDS) ? FIELDS[pick]
                                   : pick % 8 == 0                  ? ""
                                                                    : *usual);
        }
        g_autofree char *text = g_strconcat(HEAD, line->str, "\n", line->str, NULL);
        g_autoptr(EtFile) file = read_text(text);
        g_autofree char *found = qsos_in(file);
        g_auto(GStrv) both = g_strsplit(found, "\n", -1);
        ck_assert_msg(strcmp(both[0] + 1, both[1] + 1) == 0, "%s gives\n%s", line->str, found);
    }
}

START_TEST(an_exchange_run_into_every_call) {
    g_autoptr(EtFile) file = read_text(HEAD HF "599 TOF6ZZA 599 1\n" HF "599 TODL1ZZB 599 2\n");
    assert_qsos(file, HF_READ "F6ZZA [599|TO] [599|1]\n" HF_READ "DL1ZZB [599|TO] [599|2]");
    assert_said(file, "log:3: warning: \"TOF6ZZA\" was read as the call F6ZZA");
}

START_TEST(a_listeners_lines) {
    g_autoptr(EtFile) file =
        read_text("START-OF-LOG: 2.0\nCALLSIGN: I1-12345\nCATEGORY: SWL\n"
                  "QSO: 7010 CW 2022-05-07 1205 I1-12345 F6ZZA 599 001 IK1ZZA\n"
                  "QSO: 7010 CW 2022-05-07 1205 F6ZZA 599 001 IK1ZZA 599 TO\n"
                  "QSO: 7010 CW 2022-05-07 1205 I1-12345 F6ZZA 599 001\n");
    ck_assert_str_eq(log_of(file, 0)->call, "I112345");
    assert_qsos(file, HF_READ "F6ZZA [|] [599|001] with IK1ZZA\n" HF_READ
                              "F6ZZA [|] [599|001] with IK1ZZA\n" HF_READ "F6ZZA [|] [599|001]");
}

static const char *detail(const EtFile *file, EtBand band, EtDetail which) {
    return et_log_get(log_of(file, 0), band, which);
}

START_TEST(the_header) {
    g_autoptr(EtFile) file = read_text(
        HEAD
        "CATEGORY-OPERATOR: SINGLE-OP\ncategory-band:2M\nCATEGORY-POWER:\nCATEGORY-MODE: MIXED\n"
        "UNKNOWN: thing\n\nLOCATION: P01\nADDRESS: Via Roma 1\nADDRESS-CITY: Torino\n"
        "GRID-LOCATOR: JN58\nX-ANTENNA: 4 x 5 wl\nX-ANTENNA-1.2G: 3 m dish\n"
        "X-CATEGORY-432: 432/CW\nX-CLAIMED-SCORE-10G: 0\nCLAIMED-SCORE: 405\n");
    ck_assert_str_eq(file->format, "Cabrillo");
    ck_assert_uint_eq(file->messages->len, 0);
    ck_assert_str_eq(detail(file, ET_BAND_144, ET_DETAIL_CATEGORY), "SINGLE-OP 2M MIXED");
    ck_assert_str_eq(detail(file, ET_BAND_432, ET_DETAIL_CATEGORY), "432/CW");
    ck_assert_str_eq(detail(file, ET_BAND_144, ET_DETAIL_SECTION), "P01");
    ck_assert_str_eq(detail(file, ET_BAND_144, ET_DETAIL_ADDRESS), "Via Roma 1, Torino");
    ck_assert_str_eq(detail(file, ET_BAND_144, ET_DETAIL_ANTENNA), "4 x 5 wl");
    ck_assert_str_eq(detail(file, ET_BAND_1_2G, ET_DETAIL_ANTENNA), "3 m dish");
    ck_assert_str_eq(detail(file, ET_BAND_144, ET_DETAIL_CLAIMED_SCORE), "405");
    const bool *declares = log_of(file, 0)->declares;
    ck_assert(declares[ET_BAND_144] && declares[ET_BAND_432] && declares[ET_BAND_10G]);
    ck_assert(!declares[ET_BAND_1_2G]);
}

START_TEST(a_check_log_stays_one) {
    static const char *const HEADS[] = {HEAD "CATEGORY-OPERATOR: CHECKLOG\nX-CATEGORY: B-mix\n",
                                        HEAD "CLAIMED-SCORE: Checklog\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(HEADS); i++) {
        g_autoptr(EtFile) file = read_text(HEADS[i]);
        ck_assert(et_declaration_parse(detail(file, ET_BAND_144, ET_DETAIL_CATEGORY)).checklog);
    }
}

START_TEST(a_call_that_starts_with_one_for_i_is_still_found) {
    g_autoptr(EtFile) file = read_text(HEAD MOON "DL9ZZA 559 15ZZE 559\n");
    ck_assert_str_eq(qso_of(file, 0)->call, "15ZZE");
}
END_TEST

START_TEST(an_antenna_among_the_remarks) {
    static const char *const CASES[][2] = {
        {"SOAPBOX: Fine. Ant: 4 x 5 wl\nSOAPBOX: I want a 6 m dish", "4 x 5 wl"},
        {"SOAPBOX: 4 x 5 wl yagis and 1 kW\nSOAPBOX: Thanks to all", "4 x 5 wl yagis and 1 kW"},
        {"SOAPBOX: Worked W5ZZN with his 32 x 5 wl yagis", NULL},
        {"SOAPBOX: Tnx W5ZZN for the QSO on 8 x 5 wl", NULL},
        {"SOAPBOX: Smallest station: 1 x 3 wl", NULL},
        {"SOAPBOX: Dreaming of 4 x 5 wl", NULL},
        {"SOAPBOX: Tnx all, 4 x 5 wl here", "Tnx all, 4 x 5 wl here"},
        {"SOAPBOX: Worked many with my 4 x 5 wl", "Worked many with my 4 x 5 wl"},
        {"SOAPBOX: Next year 8 x 5 wl yagis", NULL},
        {"SOAPBOX: Antenna: 4 x 5 wl\nX-ANTENNA: 2 x 4 wl", "2 x 4 wl"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autofree char *text = g_strconcat(HEAD MOON "DL9ZZA O G4ZZA O\n", CASES[i][0], NULL);
        g_autoptr(EtFile) file = read_text(text);
        ck_assert_pstr_eq(detail(file, ET_BAND_144, ET_DETAIL_ANTENNA), CASES[i][1]);
    }
}

START_TEST(whose_log_it_is) {
    g_autoptr(EtFile) headless = read_text(MOON "PA9ZZB JO22 G4ZZA IO91\n");
    ck_assert_str_eq(log_of(headless, 0)->call, "PA9ZZB");
    ck_assert_str_eq(detail(headless, ET_BAND_144, ET_DETAIL_LOCATOR), "JO22");
    ck_assert_str_eq(qso_of(headless, 0)->locator, "IO91");

    g_autoptr(EtFile) at_odds = read_text(HEAD MOON "PA9ZZB O G4ZZA O\n");
    assert_said(at_odds, "log:3: question: the log is taken as that of DL9ZZA");

    g_autoptr(EtFile) joined = read_text(
        HEAD MOON "DL9ZZA O G4ZZA O\nEND-OF-LOG:START-OF-LOG: 3.0\nCALLSIGN: PA9ZZB\n" MOON
                  "PA9ZZB O G4ZZA O\nEND-OF-LOG:\n" MOON "PA9ZZB O G4ZZB O\n");
    ck_assert_uint_eq(log_of(joined, 0)->qsos->len, 1);
    ck_assert_uint_eq(log_of(joined, 1)->qsos->len, 2);
}

START_TEST(a_wrapped_line_is_not_lost_in_silence) {
    g_autoptr(EtFile) file = read_text(HEAD HF "599 001 IK1ZZA\n599 TO\n");
    assert_said(file, "log:4: warning: \"599 TO\" is neither a QSO nor a station detail");
}

int main(void) {
    return RUN_TESTS("cabrillo", qso_lines_as_people_write_them,
                     a_line_reads_the_same_first_and_later, an_exchange_run_into_every_call,
                     a_listeners_lines, the_header, a_check_log_stays_one,
                     a_call_that_starts_with_one_for_i_is_still_found, an_antenna_among_the_remarks,
                     whose_log_it_is, a_wrapped_line_is_not_lost_in_silence);
}
