/* No row vanishes, whatever is done to it; and no row that is no QSO counts as one. */
#include "reading.h"
#include "write/xlsx.h"

#include <string.h>

enum { ROWS = 6, ROUNDS = 400, WORKBOOK_ROUNDS = 40, SEED = 2020 };
enum { DATE, TIME, CALL, BAND, MODE, REPORT, FIELDS };

static const char *const CALLS[ROWS] = {"IK2ZZB", "OK1ZZC", "G4ZZD",
                                        "9A2ZZE", "W5ZZF",  "IS0/DL1ZZG"};
static const char *const JUNK[] = {"",      "n/a",      "?", "-",      "#VALUE!", "see below",
                                   "99:99", "31/31/31", "x", "неясно", "TOTAL",   "***"};

/* In `row`, $0 to $5 are the fields, and #0 to #5 their lengths. */
typedef struct {
    const char *head, *row, *tail;
    const char *date, *time, *band, *mode;
} Format;

static const Format FORMATS[] = {
    {"START-OF-LOG: 3.0\nCALLSIGN: DL9ZZA\nOPERATORS: DL1ZZX DL2ZZY\n",
     "QSO: $3 $4 $0 $1 DL9ZZA $5 $2 559\n", "END-OF-LOG:\n", "2020-04-04", "19%d0", "144", "CW"},
    {"By DL1ZZX\n<EOH>\n",
     "<CALL:#2>$2 <QSO_DATE:#0>$0 <TIME_ON:#1>$1 <BAND:#3>$3 <MODE:#4>$4 <COMMENT:#5>$5 <EOR>\n",
     "", "20200404", "19%d0", "2m", "CW"},
    {"[REG1TEST;1]\nPCall=DL9ZZA\nRCall=DL1ZZX\nPBand=144 MHz\n[QSORecords;6]\n",
     "$0;$1;$2;$4;$5;001;559;001;;JN45AA;1;;;;\n", "", "200404", "19%d0", "", "2"},
    {"2020-04-04,18:00:00,2020-04-04,18:01:00,F5ZZH,,144.1,CW,559,559,,,\n",
     "$0,$1,2020-04-04,20:00:00,$2,JN45,$3,$4,$5,559,500,,\n", "", "2020-04-04", "19:%d0:00",
     "144.120", "CW"},
    {"2020-Apr-04,18:00,F5ZZH,JN18,144,JT65B\n", "$0,$1,$2,JN45,$3,$4\n", "", "2020-Apr-04",
     "19:%d0", "144", "CW"},
    {"Call;DL9ZZA\n\nDate;Time;Call;Band;Mode;Sent\n", "$0;$1;$2;$3;$4;$5\n", "", "04/04/2020",
     "19:%d0", "144", "CW"},
    {"Call\tDL9ZZA\n\nCall\tMode\tDate\tUTC\n", "$2\t$4\t$0\t$1\n", "", "2020-04-04", "19%d0", "",
     "CW"},
    {"<html><table><tr><td>Call<td>DL9ZZA\n<tr><th>Date<th>Time<th>Call<th>Band<th>Mode\n",
     "<tr><td>$0<td>$1<td>$2<td>$3<td>$4\n", "</table></html>", "2020-04-04", "19:%d0", "144",
     "CW"},
    {"Call: DL9ZZA\n\n2020-04-04  18:00  F5ZZH  CW  559\n", "$0  $1  $2  $4  $5\n", "",
     "2020-04-04", "19:%d0", "", "CW"},
};
static const Format *const SHEET = &FORMATS[5];

static void add_row(GString *text, const Format *format, int row, GRand *random) {
    g_autofree char *time = g_strdup_printf(format->time, row);
    const char *fields[FIELDS] = {format->date, time,         CALLS[row],
                                  format->band, format->mode, "559"};
    int spoilt = g_rand_int_range(random, 0, 4 * FIELDS);
    const char *junk = JUNK[g_rand_int_range(random, 0, G_N_ELEMENTS(JUNK))];
    int miscounted = g_rand_int_range(random, 0, 2 * FIELDS);
    if (spoilt < FIELDS) {
        fields[spoilt] = junk;
    }
    for (const char *at = format->row; *at != '\0'; at++) {
        if (*at == '$') {
            g_string_append(text, fields[*++at - '0']);
        } else if (*at == '#') {
            int field = *++at - '0';
            int error = field == miscounted ? g_rand_int_range(random, -2, 120) : 0;
            g_string_append_printf(text, "%d", MAX(0, (int)strlen(fields[field]) + error));
        } else {
            g_string_append_c(text, *at);
        }
    }
}

static char *spoilt_log(const Format *format, GRand *random) {
    GString *text = g_string_new(format->head);
    for (int row = 0; row < ROWS; row++) {
        add_row(text, format, row, random);
    }
    return g_string_free(g_string_append(text, format->tail), FALSE);
}

/* A band or a mode that is missing is asked for in scoring. */
static bool is_right(const EtQso *qso, int row) {
    return strcmp(qso->call, CALLS[row]) == 0 &&
           qso->time == et_time_new((EtCivilTime){2020, 4, 4, 19, row * 10}) &&
           (qso->band == ET_BAND_144 || qso->band == ET_BAND_NONE) &&
           (qso->mode == ET_MODE_CW || qso->mode == ET_MODE_ANALOG || qso->mode == ET_MODE_UNKNOWN);
}

static void assert_no_row_vanished(const EtFile *file, const Format *format, const char *text) {
    uint32_t line = 1;
    for (const char *at = format->head; *at != '\0'; at++) {
        line += *at == '\n';
    }
    for (int row = 0; row < ROWS; row++, line++) {
        int found = 0;
        for (guint i = 0; i < log_of(file, 0)->qsos->len; i++) {
            const EtQso *qso = qso_of(file, i);
            ck_assert_msg(qso->place.row != line || is_right(qso, row), "line %u is misread:\n%s",
                          line, text);
            found += qso->place.row == line;
        }
        for (guint i = 0; i < file->rejected->len; i++) {
            const EtRejection *rejection = &g_array_index(file->rejected, EtRejection, i);
            ck_assert_ptr_nonnull(rejection->row);
            found += rejection->place.row == line;
        }
        ck_assert_msg(found == 1, "line %u is told %d times:\n%s", line, found, text);
    }
    ck_assert_msg(et_file_qso_count(file) + file->rejected->len ==
                      ROWS + (strstr(format->head, "F5ZZH") != NULL ? 1U : 0U),
                  "%s", text);
}

START_TEST(each_spoilt_line_is_read_right_or_rejected) {
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS) * ROUNDS; i++) {
        const Format *format = &FORMATS[i / ROUNDS];
        g_autofree char *text = spoilt_log(format, random);
        g_autoptr(EtFile) file = read_text(text);
        assert_no_row_vanished(file, format, text);
    }
}

static GBytes *as_workbook(const char *text) {
    EtXlsx *book = et_xlsx_new("Log");
    lxw_worksheet *sheet = et_xlsx_sheet(book, "Log");
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (lxw_row_t row = 0; lines[row] != NULL; row++) {
        g_auto(GStrv) cells = g_strsplit(lines[row], ";", -1);
        for (lxw_col_t column = 0; cells[column] != NULL; column++) {
            et_xlsx_text(book, sheet, row, column, cells[column], ET_STYLE_PLAIN);
        }
    }
    return et_xlsx_finish(book, NULL);
}

START_TEST(each_spoilt_row_of_a_workbook_too) {
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED + 1);
    for (int i = 0; i < WORKBOOK_ROUNDS; i++) {
        g_autofree char *text = spoilt_log(SHEET, random);
        g_autoptr(GBytes) bytes = as_workbook(text);
        g_autoptr(EtFile) file = read_data(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
        assert_no_row_vanished(file, SHEET, text);
    }
}

#define CABRILLO "START-OF-LOG: 3.0\nCALLSIGN: DL9ZZA\n"
#define START "QSO: 144 CW 2020-04-04 1900 DL9ZZA 559 "
#define EDI "[REG1TEST;1]\nPCall=DL9ZZA\nPBand=144 MHz\n"
#define RECORD "200404;1900;G4ZZD;2;559;001;559;001;;IO91AA;1;;;;"
#define WSJT "2020-04-04,19:00:00,2020-04-04,19:06:00,G4ZZD,IO91,144.120,JT65,-21,-19,500,"

static const struct {
    const char *text;
    guint qsos, rejected_line;
} STRAY[] = {
    {CABRILLO "QS0: 144 CW 2020-04-04 n/a DL9ZZA 559 G4ZZD 559\n", 0, 3},
    {CABRILLO "19:00 G4ZZD 559 559\n", 0, 3},
    {CABRILLO "g4zzd\n", 0, 3},
    {CABRILLO "NAME: Jo " START "G4ZZD 559\n", 0, 3},
    {CABRILLO START "G4ZZD 559 144 CW 2020-04-04 1910 DL9ZZA 559 F5ZZH 559\n", 0, 3},
    {CABRILLO
     "SOAPBOX: G4ZZD 19:00\nX-HOST: DL1ZZX\nMany thanks to G4ZZD for the sked\n73 DL9ZZA\n",
     0, 0},
    {"<EOH>\n1900 G4ZZD CW\n", 0, 2},
    {"<EOH>\n<CAL:5>G4ZZD <EOR>\n", 0, 2},
    {EDI "[Remarks]\nTnx G4ZZD\n4 April;1900;G4ZZD;2;559;001;559;001\n", 0, 6},
    {EDI "[QSORecords;2]\n" RECORD RECORD "\n", 0, 5},
    {EDI "[QSORecords;2]\n" RECORD "\n200404;1910;ERROR;0;;002;;;;;0;;;;\n", 1, 0},
    {WSJT ",\nF5ZZH 1910\n", 1, 2},
    {WSJT ",\n" WSJT "," WSJT ",\n", 1, 2},
};

START_TEST(stray_lines_with_calls) {
    for (size_t i = 0; i < G_N_ELEMENTS(STRAY); i++) {
        g_autoptr(EtFile) file = read_text(STRAY[i].text);
        guint line =
            file->rejected->len > 0 ? g_array_index(file->rejected, EtRejection, 0).place.row : 0;
        ck_assert_msg(et_file_qso_count(file) == STRAY[i].qsos && file->rejected->len <= 1 &&
                          line == STRAY[i].rejected_line,
                      "%s", STRAY[i].text);
    }
}

static const struct {
    const char *text, *call;
    EtFlaw flaw;
} TYPED[] = {
    {CABRILLO START "IS0/ DL1ZZE 559", "IS0/DL1ZZE", ET_FLAW_NONE},
    {CABRILLO START "IS0 /DL1ZZE 559", "IS0/DL1ZZE", ET_FLAW_NONE},
    {CABRILLO START "IS0 / DL1ZZE / P 559", "IS0/DL1ZZE/P", ET_FLAW_NONE},
    {CABRILLO START "DL1ZZE /I5 559", "DL1ZZE/I5", ET_FLAW_NONE},
    {CABRILLO START "DL1ZZE/ IS0 559", "DL1ZZE/IS0", ET_FLAW_NONE},
    {CABRILLO START "DL1ZZE /P", "DL1ZZE/P", ET_FLAW_NONE},
    {CABRILLO START "/ DL1ZZE / RO", "DL1ZZE", ET_FLAW_NONE},
    {CABRILLO "QSO: 7010 CW 2022-05-07 1205 DL9ZZA 599 001 IS0/ DL1ZZE 599 CA", "IS0/DL1ZZE",
     ET_FLAW_NONE},
    {CABRILLO "QSO: 7010 CW 2022-05-07 1205 DL9ZZA 599 001 G4ZZD 599 NC", "G4ZZD", ET_FLAW_NONE},
    {CABRILLO "QSO: 144 \u0421W 2020-04-04 1900 DL9ZZA 559 R\u04103ZZ 559", "RA3ZZ", ET_FLAW_NONE},
    {CABRILLO START "G4ZZD NC", "G4ZZD", ET_FLAW_INCOMPLETE},
    {CABRILLO START "G4ZZD 559 IO91 (not completed)", "G4ZZD", ET_FLAW_INCOMPLETE},
    {CABRILLO START "G4ZZD 559 heard only", "G4ZZD", ET_FLAW_HEARD},
    {CABRILLO START "G4ZZD 559 RS-44", "G4ZZD", ET_FLAW_SATELLITE},
    {CABRILLO START "G4ZZD 559 new one", "G4ZZD", ET_FLAW_NONE},
    {EDI "[QSORecords;1]\n200404\u00A0;1900\u00A0;G4ZZD;2\u00A0;559;001;NC;;;;0", "G4ZZD",
     ET_FLAW_INCOMPLETE},
    {WSJT "incomplete, lost him,Jo", "G4ZZD", ET_FLAW_INCOMPLETE},
    {WSJT "niedokończona,Jo", "G4ZZD", ET_FLAW_INCOMPLETE},
    {WSJT "jen slyšen,Jo", "G4ZZD", ET_FLAW_HEARD},
    {WSJT ",Jo,SAT,QO-100", "G4ZZD", ET_FLAW_SATELLITE},
    {WSJT "tnx,Jo,EME\u00A0", "G4ZZD", ET_FLAW_NONE},
};

START_TEST(what_people_type_into_a_line) {
    for (size_t i = 0; i < G_N_ELEMENTS(TYPED); i++) {
        g_autoptr(EtFile) file = read_text(TYPED[i].text);
        ck_assert_msg(et_file_qso_count(file) == 1 && file->messages->len == 0 &&
                          qso_of(file, 0)->flaw == TYPED[i].flaw,
                      "%s", TYPED[i].text);
        ck_assert_str_eq(qso_of(file, 0)->call, TYPED[i].call);
    }
}

START_TEST(a_prefix_without_its_stroke_is_a_question) {
    g_autoptr(EtFile) file = read_text(CABRILLO START "IS0 DL1ZZE 559");
    assert_said(file, "log:3: question: \"IS0\" stands before the call DL1ZZE");
}

int main(void) {
    return RUN_TESTS("accounting", each_spoilt_line_is_read_right_or_rejected,
                     each_spoilt_row_of_a_workbook_too, stray_lines_with_calls,
                     what_people_type_into_a_line, a_prefix_without_its_stroke_is_a_question);
}
