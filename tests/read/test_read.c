/* Telling the format and the encoding; and the three smaller formats. */
#include "reading.h"

#include <string.h>

static const char LOG[] = "START-OF-LOG: 3.0\nNAME: Niccolò “Nico” €\n\n"
                          "QSO: 144 CW 2020-04-04 0010 IØZZA O G4ZZA O\n";

START_TEST(every_encoding_and_line_end) {
    static const char *const ENCODINGS[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "WINDOWS-1252"};
    static const char *const ENDS[] = {"\n", "\r\n", "\r", "\r\r\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(ENCODINGS) * G_N_ELEMENTS(ENDS) * 2; i++) {
        const char *encoding = ENCODINGS[i % 4];
        g_autoptr(GString) text = g_string_new(i >= 16 && *encoding == 'U' ? "\uFEFF" : "");
        g_string_replace(g_string_append(text, LOG), "\n", ENDS[i / 4 % 4], 0);
        gsize size = 0;
        g_autofree char *data = g_convert(text->str, -1, encoding, "UTF-8", NULL, &size, NULL);
        g_autoptr(EtFile) file = read_data(data, size);
        ck_assert_str_eq(log_of(file, 0)->call, "I0ZZA");
        ck_assert_str_eq(et_log_get(log_of(file, 0), ET_BAND_NONE, ET_DETAIL_NAME),
                         "Niccolò “Nico” €");
        ck_assert_uint_eq(qso_of(file, 0)->place.row, 4);
    }
}

START_TEST(a_stray_byte) {
    g_autoptr(EtFile) stray = read_text("START-OF-LOG: 3.0\nNAME: Jörg Müller \xE9");
    ck_assert_str_eq(et_log_get(log_of(stray, 0), ET_BAND_NONE, ET_DETAIL_NAME), "Jörg Müller é");
    ck_assert_uint_eq(stray->messages->len, 0);
}

static EtFile *read_in_page(const char *page, const char *text) {
    gsize size = 0;
    g_autofree char *data = g_convert(text, -1, page, "UTF-8", NULL, &size, NULL);
    ck_assert_ptr_nonnull(data);
    return read_data(data, size);
}

START_TEST(the_bytes_or_else_the_country_tell_the_code_page) {
    static const char *const NAMES[][3] = {
        {"CP1251", "UA3ZZA", "Иван Петров"},
        {"CP1251", "DL9ZZA", "Иван Петров"},
        {"CP1251", "UT5ZZA", "Ян"},
        {"CP1250", "OK1ZZA", "Jiří Dvořák"},
        {"CP1250", "DL/OK1ZZA", "Čeněk"},
        {"CP1250", "OM3ZZA", "Šťastný Žižka"},
        {"CP1250", "DL9ZZA", "Łukasz Wałęsa"},
        {"CP1250", "HA1ZZA", "Győző"},
        {"CP1252", "OZ1ZZA", "Søren Ærø"},
        {"CP1252", "OH2ZZA", "Jääskeläinen Yrjö"},
        {"CP1252", "I1ZZA", "Niccolò è qui"},
        {"CP1252", "TF3ZZA", "Þórður Þórðarson"},
        {"CP932", "JA6ZZA", "山田 太郎"},
        {"CP932", "W6ZZA", "やまだ"},
        {"CP932", "7M2ZZA", "林"},
        {"CP1253", "SV1ZZA", "Γιώργος"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(NAMES); i++) {
        g_autofree char *text = g_strdup_printf("START-OF-LOG: 3.0\nCALLSIGN: %s\nNAME: %s\n",
                                                NAMES[i][1], NAMES[i][2]);
        g_autoptr(EtFile) file = read_in_page(NAMES[i][0], text);
        ck_assert_str_eq(et_log_get(log_of(file, 0), ET_BAND_NONE, ET_DETAIL_NAME), NAMES[i][2]);
        ck_assert_uint_eq(file->messages->len, 0);
    }
}

START_TEST(the_country_costs_no_qso) {
    g_autoptr(EtFile) file = read_in_page(
        "CP1252",
        "START-OF-LOG: 3.0\nCALLSIGN: OK1ZZA\nQSO: 144 CW 2020-04-04 0010 OK1ZZA O IØZZA O");
    assert_qsos(file, "04-04 00:10 144 CW I0ZZA [O|] [O|]");
}

START_TEST(a_declared_code_page_stands) {
    g_autoptr(EtFile) file =
        read_in_page("ISO-8859-2",
                     "<html><meta charset=ISO-8859-2>Call: DL9ZZA<br>Name: Śliwiński<br>Band: 144");
    ck_assert_str_eq(et_log_get(log_of(file, 0), ET_BAND_NONE, ET_DETAIL_NAME), "Śliwiński");
}

START_TEST(a_nul_hides_nothing_after_it) {
    static const char DATA[] =
        "START-OF-LOG: 3.0\n\0\0\0QSO: 144 CW 2020-04-04 0010 I0ZZA O G4ZZA O\x1A";
    g_autoptr(EtFile) file = read_data(DATA, sizeof DATA - 1);
    assert_qsos(file, "04-04 00:10 144 CW G4ZZA [O|] [O|]");
}

START_TEST(what_is_no_log_is_named) {
    static const char *const FILES[][2] = {
        {"%PDF-1.7\nSTART-OF-LOG: 3.0", "PDF"},
        {"\xFF\xD8\xFF\xE0", "photo"},
        {"\x89PNG\r\n", "photo"},
        {"{\\rtf1 START-OF-LOG", "Word"},
        {"Rar!\x1A\x07", "archive"},
        {"From: a@example.org\nMIME-Version: 1.0\n\nSTART-OF-LOG: 3.0", "e-mail"},
        {"<html><frameset>", "web page"},
        {"<?xml version=\"1.0\"?><kml/>", "no workbook"},
        {"<?xml version=\"1.0\"?><ADX>", "ADX"},
        {"", "empty"},
        {" \r\n", "empty"},
        {"\x01\x02\x03", "neither a spreadsheet nor a log"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(FILES); i++) {
        g_autoptr(EtFile) file = read_text(FILES[i][0]);
        ck_assert_ptr_null(file->format);
        assert_said(file, FILES[i][1]);
    }
    g_autoptr(EtFile) missing = et_read_path("log", "no/such/file", NULL);
    assert_said(missing, "question: cannot read no/such/file");
}

START_TEST(edi) {
    g_autoptr(EtFile) file = read_text(
        "# sent by hand\n[REGITEST;1]\nPCall=ok8zzi\nPWWLo=JN79AA\nPBand=145 MHz\nSAnte=4x5wl\n"
        "[Remarks]\nPCall=OK1ZZZ\n[QSORecords;4]\n"
        "200404;0010;G4ZZA;2;559;001;449;002;;IO91AA;4;;;;\n"
        "20200405;0726 ;G4ZZB;7;-21;;-19;;;;1\n"
        "200405;0800;G4ZZC;3\n"
        "200405;0801;ERROR;;;004\n"
        "[REG1TEST;1]\nPCall=OK8ZZI\nPBand=1,3 GHz\n[QSORecords;2]\n200404;0010;G4ZZA; ;;;;;;;\n");
    ck_assert_str_eq(file->format, "EDI");
    assert_qsos(file, "04-04 00:10 144 CW G4ZZA [559|001] [449|002]\n"
                      "04-05 07:26 144 DIGITAL G4ZZB [-21|] [-19|]\n"
                      "04-05 08:00 144 CW/SSB G4ZZC [|] [|]\n"
                      "04-04 00:10 1.2G  G4ZZA [|] [|]");
    ck_assert_str_eq(log_of(file, 0)->call, "OK8ZZI");
    ck_assert_str_eq(et_log_get(log_of(file, 0), ET_BAND_144, ET_DETAIL_ANTENNA), "4x5wl");
    ck_assert_str_eq(qso_of(file, 0)->locator, "IO91AA");
    ck_assert(log_of(file, 1)->declares[ET_BAND_1_2G]);
    assert_said(file, "log:17: warning: the log announces 2 QSOs but holds 1");
}

START_TEST(wsjt_x) {
    g_autoptr(EtFile) file = read_text(
        "2020-04-04,00:10:00,2020-04-04,00:16:00,G4ZZA,IO91,144.120000,JT65,-21,-19,500,,\n"
        "2020-04-04,23:58:00,2020-04-05,00:04:00,G4ZZB,,1296.065,Q65,-9,+01,,a, b,Al,EME,,,\n"
        "2020-04-05,10:00:00,2020-04-05,10:01:00,G4ZZC,,144.360,MSK144,+2,+3,,,,MS\n"
        "2020-04-05,10:00:00,2020-04-05,10:01:00,,,144.360,MSK144,+2,+3,,,\n");
    ck_assert_str_eq(file->format, "WSJT-X");
    assert_qsos(file, "04-04 00:10 144 DIGITAL G4ZZA [-21|] [-19|]\n"
                      "04-04 23:58 1.2G DIGITAL G4ZZB [-9|] [+01|]\n"
                      "04-05 10:00 144 DIGITAL G4ZZC [+2|] [+3|]\n"
                      "4: the QSO has no call");
    ck_assert_int_eq(qso_of(file, 0)->path, ET_PATH_UNSAID);
    ck_assert_int_eq(qso_of(file, 1)->path, ET_PATH_MOON);
    ck_assert_int_eq(qso_of(file, 2)->path, ET_PATH_OTHER);
}

START_TEST(map65) {
    g_autoptr(EtFile) file =
        read_text("2020-Apr-04,20:31,G4ZZA,IO91,144,Q65A\n2020-mag-09,20:35,G4ZZB,,0,JT65B\n");
    ck_assert_str_eq(file->format, "MAP65");
    assert_qsos(file,
                "04-04 20:31 144 DIGITAL G4ZZA [|] [|]\n05-09 20:35 ALL DIGITAL G4ZZB [|] [|]");
}

START_TEST(column_titles_make_it_a_sheet) {
    g_autoptr(EtFile) file =
        read_text("Date,Time,Call,Locator,Band,Mode\n2020-04-04,20:31,G4ZZA,IO91,144,CW\n");
    ck_assert_pstr_eq(file->format, "CSV");
}

int main(void) {
    return RUN_TESTS("read", every_encoding_and_line_end, a_stray_byte,
                     the_bytes_or_else_the_country_tell_the_code_page, the_country_costs_no_qso,
                     a_declared_code_page_stands, a_nul_hides_nothing_after_it,
                     what_is_no_log_is_named, edi, wsjt_x, map65, column_titles_make_it_a_sheet);
}
