/* A sheet's station details, wherever they stand. */
#include "emetrophy/antenna.h"
#include "reading.h"

#include <math.h>
#include <string.h>

#define QSOS "\nDate;Time;Call;Mode\n4/4/20;21:35;IK1ZZA;CW\n"

static EtFile *read_details(const char *details) {
    g_autofree char *text = g_strconcat(details, QSOS, NULL);
    return read_text(text);
}

static const char *detail(const EtFile *file, EtBand band, EtDetail which) {
    const char *text = et_log_get(log_of(file, 0), band, which);
    return text != NULL ? text : "-";
}

static void assert_station(const char *details, const char *expected) {
    g_autoptr(EtFile) file = read_details(details);
    EtBand band = qso_of(file, 0)->band;
    g_autofree char *found = g_strjoin(
        "|", log_of(file, 0)->call, detail(file, band, ET_DETAIL_NAME),
        detail(file, band, ET_DETAIL_LOCATOR), et_band_id(band),
        detail(file, band, ET_DETAIL_CATEGORY), detail(file, band, ET_DETAIL_ANTENNA), NULL);
    ck_assert_msg(strcmp(found, expected) == 0, "%s\ngave %s", details, found);
}

START_TEST(beside_below_or_in_the_same_cell) {
    static const char *const LAYOUTS[] = {
        "Call;DL9ZZA\nName;Ada Sample\nLocator;jn58td\nBand;2m\nCategory;Mix\nAntenna;4x5wl\n",
        ";Nominativo usato:;;dl9zza;;Nome e cognome:;Ada Sample\n;QTH "
        "Locator:;;JN58TD;;Banda:;144\n"
        ";Categoria:;;Mix;;Antenne:;4x5wl\n",
        "Rufzeichen;Name;QTH;Band;Klasse;Antenne\nDL9ZZA;Ada Sample;JN58TD;145 MHz;Mix;4x5wl\n",
        "Indicatif\nDL9ZZA\nNom\nAda Sample\nLocator\nJN58TD\nBande\n144 MHz\nCatégorie\nMix\n"
        "Antenne\n4x5wl\n",
        "Indicativo: DL9ZZA;Nombre: Ada Sample\nLocalizador: JN58TD;Banda: 144\n"
        "Categoría: Mix;Antena: 4x5wl\n",
        "Call: DL9ZZA  Name: Ada Sample  QTH locator: JN58TD;\nBand: 144, Category: Mix, Antenna: "
        "4x5wl;\n",
        "\"Call DL9ZZA\nName: Ada Sample\nLocator JN58TD\nBand 144 MHz\nCategory Mix\nAntenna "
        "4x5wl\";\n",
        "コールサイン：DL9ZZA;\n氏名;Ada "
        "Sample\nグリッド;JN58TD\n周波数;144MHz\n部門;Mix\nアンテナ;4x5wl\n",
        "1. Contest call;DL9ZZA\n2. Call;DL1ZZX\nName ........ Ada Sample\n4. "
        "Locator;JN58TD\n432;\n144;X\nCategory\nCW/SSB;\nMix;X\nAntenna type and size (e.g. 2 x 3 "
        "wl);4x5wl\n",
        "Operator;DL1ZZX\nClub station;DL9ZZA\nName;Ada "
        "Sample\nLocator;JN58TD\nBand;144\nCategory;☐ CW/SSB;☒ Mix\nAntenna (for example: 2 x 3 "
        "wl);4x5wl\n",
        "Home call;DL1ZZX\nCall used;DL9ZZA\nOperator;Ada Sample\nLocator;JN58TD\n"
        "Band;144;X;432;;1296\nCategory;[X] Mix [ ] CW/SSB\nAntenna height;12 m\nAntenna;4x5wl\n",
        "Call;DL9ZZA;(as used in the contest)\nFirst name;Ada\nSurname;Sample\nLocator;JN58TD\n"
        "Band;432;144\n;;x\nCategory;CW/SSB;;Mix;X\nAntenna;4x5wl;e.g. 2 x 8 m\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(LAYOUTS); i++) {
        assert_station(LAYOUTS[i], "DL9ZZA|Ada Sample|JN58TD|144|Mix|4x5wl");
    }
}

START_TEST(a_blank_field_takes_no_other_value) {
    assert_station("Call;DL9ZZA\nName\nFavourite dish of mine;pasta\nLocator:;;Band:;144\n"
                   "Category;Mix;CW/SSB\nAntenna\nPower;500 W\n",
                   "DL9ZZA|-|-|144|-|-");
    assert_station("Send it to the manager IK5ZZM;\nCall;\nBand;144;432;1296\n", "|-|-|ALL|-|-");
}

START_TEST(a_partners_details_are_not_ones_own) {
    g_autoptr(EtFile) file = read_text(
        "Date;Time;Call;Name;Locator;Antenna;Power\n4/4/20;21:35;IK1ZZA;Bo;JN45;8x5wl;1 kW\n");
    ck_assert_str_eq(log_of(file, 0)->call, "");
    ck_assert_uint_eq(log_of(file, 0)->details->len, 0);
    ck_assert_str_eq(qso_of(file, 0)->locator, "JN45");
}

START_TEST(a_call_without_its_label) {
    g_autoptr(EtFile) titled = read_details("EME log of DL9ZZA;\n");
    ck_assert_str_eq(log_of(titled, 0)->call, "DL9ZZA");
    assert_said(titled, "DL9ZZA was taken as the entrant's call");
    g_autoptr(EtFile) two = read_details("Call;DL9ZZA\nCall;DL9ZZB\n");
    assert_said(two, "log:2: question: the log is taken as DL9ZZA's");
}

START_TEST(antennas_in_separate_fields) {
    static const struct {
        const char *fields;
        EtAntennaKind kind;
        EtUnit unit;
        double whole; /* 0: no size */
    } CASES[] = {
        {"Antenna type;Yagi\nNumber of antennas;4\nBoom length (wl);5", ET_ANTENNA_YAGI,
         ET_UNIT_WAVELENGTHS, 20},
        {"Antenna;2MXP20\nNumber;4\nLength;6,4 m", ET_ANTENNA_YAGI, ET_UNIT_METRES, 25.6},
        {"Tipo antenna;N. antenne;Lunghezza (mt)\nYagi 17 el;2;8,32", ET_ANTENNA_YAGI,
         ET_UNIT_METRES, 16.64},
        {"Antenne;4 x 17 el\nBoomlänge in λ;3.6", ET_ANTENNA_YAGI, ET_UNIT_WAVELENGTHS, 14.4},
        {"Yagis;4\nBoom;2\nUnit;m", ET_ANTENNA_YAGI, ET_UNIT_METRES, 8},
        {"Antenna;Yagi;4;x;5;wl", ET_ANTENNA_YAGI, ET_UNIT_WAVELENGTHS, 20},
        {"Antenna: 4 yagi, boom: 5 wl;", ET_ANTENNA_YAGI, ET_UNIT_WAVELENGTHS, 20},
        {"Antenna (wl);4x5", ET_ANTENNA_YAGI, ET_UNIT_WAVELENGTHS, 20},
        {"No. of yagis;4\nBoom (ft);30\nTotal length (wl);17.6", ET_ANTENNA_YAGI, ET_UNIT_FEET,
         120},
        {"Antenna;Dish\nDiameter (m);3,7", ET_ANTENNA_DISH, ET_UNIT_METRES, 3.7},
        {"Parabola;3 m", ET_ANTENNA_DISH, ET_UNIT_METRES, 3},
        {"Yagi;\nDish diameter (cm);90", ET_ANTENNA_DISH, ET_UNIT_METRES, 0.9},
        {"Antenna type;Yagi\nNumber;4\nLength;5", ET_ANTENNA_YAGI, ET_UNIT_NONE, 0},
        {"Antenna type;Yagi\nNumber;4\nNumber of elements;17", ET_ANTENNA_YAGI, ET_UNIT_NONE, 0},
        {"Antenna type;Yagi\nNumber of yagis;\nBoom length (m);", ET_ANTENNA_YAGI, ET_UNIT_NONE, 0},
        {"Antenna;Yagi 14 el\nAntenne accoppiate;2\nBoom;4 wl", ET_ANTENNA_YAGI,
         ET_UNIT_WAVELENGTHS, 8},
        {"Antenna;Yagi 14 el\nConfiguration;2\nBoom;4 wl", ET_ANTENNA_YAGI, ET_UNIT_NONE, 0},
        {"Antenna;Yagi 4 wl\nGruppe;2", ET_ANTENNA_YAGI, ET_UNIT_NONE, 0},
        {"Antenna;Yagi 4 wl\n;2 stacked", ET_ANTENNA_YAGI, ET_UNIT_NONE, 0},
        {"Antenna;4 x 9 el\nCable;Ecoflex\nLength;6 m", ET_ANTENNA_YAGI, ET_UNIT_NONE, 0},
        {"Antenna;4 x yagi\nDimensions in wavelengths;8", ET_ANTENNA_YAGI, ET_UNIT_NONE, 0},
        {"Antenna;Doppelyagi 4 wl", ET_ANTENNA_YAGI, ET_UNIT_NONE, 0},
        {"Antenna;pair of 27 ft yagis", ET_ANTENNA_YAGI, ET_UNIT_FEET, 54},
        {"Antenna 1;4 x 5 wl\nAntenna 2;2 x 3 wl", ET_ANTENNA_YAGI, ET_UNIT_NONE, 0},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        EtBand band = CASES[i].kind == ET_ANTENNA_DISH ? ET_BAND_1_2G : ET_BAND_144;
        g_autofree char *details =
            g_strdup_printf("Band;%s\n\n%s\n", et_band_id(band), CASES[i].fields);
        g_autoptr(EtFile) file = read_details(details);
        const char *text = detail(file, band, ET_DETAIL_ANTENNA);
        EtAntenna antenna = et_antenna_parse(text, band);
        ck_assert_msg(antenna.kind == CASES[i].kind && antenna.unit == CASES[i].unit &&
                          fabs(antenna.count * antenna.length - CASES[i].whole) < 1e-6,
                      "%s\ngave %s", details, text);
    }
    g_autoptr(EtFile) two = read_details("Antenna;2 x 4 wl\nNumber of yagis;4\nBoom (wl);5\n");
    assert_said(two, "but its description says \"2 x 4 wl\"");
}

START_TEST(each_band_has_its_own_details) {
    static const char *const LAYOUTS[] = {
        "Antenna 144 MHz;4x5wl\nAntenna 23cm;3 m dish\nCategory 144;Mix\nCategory 1296;CW\n",
        "Band;Antenna;Category\n144;4x5wl;Mix\n432\n23cm;3 m dish;CW\n",
        ";144;432;1296\nAntenna;4x5wl;;3 m dish\nCategory;Mix;;CW\n",
        "Antenna;4x5wl\nBand;144\nCategory;Mix\n" QSOS "Score;8\n\nAntenna;3 m dish\nBand;1296\n"
        "Category;CW\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(LAYOUTS); i++) {
        g_autoptr(EtFile) file = read_details(LAYOUTS[i]);
        g_autofree char *found =
            g_strjoin("|", detail(file, ET_BAND_144, ET_DETAIL_ANTENNA),
                      detail(file, ET_BAND_144, ET_DETAIL_CATEGORY),
                      detail(file, ET_BAND_432, ET_DETAIL_ANTENNA),
                      detail(file, ET_BAND_1_2G, ET_DETAIL_ANTENNA),
                      detail(file, ET_BAND_1_2G, ET_DETAIL_CATEGORY),
                      detail(file, ET_BAND_1_2G, ET_DETAIL_CLAIMED_SCORE), NULL);
        ck_assert_msg(strcmp(found, "4x5wl|Mix|-|3 m dish|CW|-") == 0, "%s\ngave %s", LAYOUTS[i],
                      found);
        ck_assert(!log_of(file, 0)->declares[ET_BAND_432]);
    }
}

START_TEST(one_antenna_text_for_the_bands_below) {
    g_autoptr(EtFile) both = read_details(
        "Antenna;2x4wl (2m), 3.7m dish (23cm)\nCategory;Mix\n144 MHz\n" QSOS "1296 MHz\n");
    ck_assert_str_eq(detail(both, ET_BAND_1_2G, ET_DETAIL_ANTENNA), "2x4wl (2m), 3.7m dish (23cm)");
    ck_assert_str_eq(detail(both, ET_BAND_1_2G, ET_DETAIL_CATEGORY), "Mix");
    g_autoptr(EtFile) one = read_details("Antenna;2x4wl\n144 MHz\n" QSOS "1296 MHz\n");
    ck_assert_str_eq(detail(one, ET_BAND_1_2G, ET_DETAIL_ANTENNA), "-");
}

START_TEST(claims) {
    g_autoptr(EtFile) file =
        read_text("Band;144\nDate;Time;Call;Points;Mult\n4/4/20;21:35;IK1ZZA;4;2\n"
                  ";;Totale;4;2\nPunteggio finale;4 x 2 = 8\n");
    ck_assert_int_eq(qso_of(file, 0)->claimed_points, 4);
    ck_assert_int_eq(qso_of(file, 0)->claimed_multipliers, 2);
    ck_assert_str_eq(detail(file, ET_BAND_144, ET_DETAIL_CLAIMED_POINTS), "4");
    ck_assert_str_eq(detail(file, ET_BAND_144, ET_DETAIL_CLAIMED_MULTIPLIERS), "2");
    ck_assert_str_eq(detail(file, ET_BAND_144, ET_DETAIL_CLAIMED_SCORE), "8");
}

START_TEST(two_stations_make_two_logs) {
    g_autoptr(EtFile) file =
        read_details("Call;DL9ZZA\nBand;144\n" QSOS "\nCall;DL9ZZB\nBand;144\n");
    ck_assert_str_eq(log_of(file, 0)->call, "DL9ZZA");
    ck_assert_str_eq(log_of(file, 1)->call, "DL9ZZB");
    ck_assert_uint_eq(log_of(file, 1)->qsos->len, 1);
}

START_TEST(details_without_a_table_are_a_question) {
    g_autoptr(EtFile) file = read_text("Call;DL9ZZA\nAntenna;4x5wl\n");
    ck_assert_str_eq(log_of(file, 0)->call, "DL9ZZA");
    assert_said(file, "question: no table of QSOs");
}

int main(void) {
    return RUN_TESTS("grid details", beside_below_or_in_the_same_cell,
                     a_blank_field_takes_no_other_value, a_partners_details_are_not_ones_own,
                     a_call_without_its_label, antennas_in_separate_fields,
                     each_band_has_its_own_details, one_antenna_text_for_the_bands_below, claims,
                     two_stations_make_two_logs, details_without_a_table_are_a_question);
}
