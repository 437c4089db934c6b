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

START_TEST(a_stray_byte_and_another_code_page) {
    g_autoptr(EtFile) stray = read_text("START-OF-LOG: 3.0\nNAME: Jörg Müller \xE9");
    ck_assert_str_eq(et_log_get(log_of(stray, 0), ET_BAND_NONE, ET_DETAIL_NAME), "Jörg Müller é");
    ck_assert_uint_eq(stray->messages->len, 0);
    g_autoptr(EtFile) cyrillic = read_text("START-OF-LOG: 3.0\nNAME: \xC8\xE2\xE0\xED");
    assert_said(cyrillic, "save the file as UTF-8");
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
        {"<html><table>", "web page"},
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
    return RUN_TESTS("read", every_encoding_and_line_end, a_stray_byte_and_another_code_page,
                     a_nul_hides_nothing_after_it, what_is_no_log_is_named, edi, wsjt_x, map65,
                     column_titles_make_it_a_sheet);
}
