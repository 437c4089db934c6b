/* Times, bands, modes, calls, locators and declared categories. */
#include "emetrophy/log.h"
#include "suite.h"

START_TEST(times_are_minutes_since_1970) {
    ck_assert_int_eq(et_time_parse("1970-01-02T00:01Z", NULL), 1441);
    ck_assert_int_eq(et_time_parse("2020-02-29 2400", NULL), et_time_parse("2020-03-01", NULL));
    ck_assert_str_eq(et_time_text(et_time_parse("2020-04-04 2135", NULL), ET_TIME_ISO).text,
                     "2020-04-04T21:35Z");
    const char *const wrong[] = {"2021-02-29", "2020-04-04T24:01Z", "2020-13-01", "4/4/2020", ""};
    for (size_t i = 0; i < G_N_ELEMENTS(wrong); i++) {
        ck_assert_msg(et_time_parse(wrong[i], NULL) == ET_NO_TIME, "%s", wrong[i]);
    }
}

START_TEST(bands_have_many_spellings) {
    static const char *const CASES[][2] = {
        {"144", "144"},      {"145 MHz", "144"}, {"2m", "144"},     {"144.120", "144"},
        {"144120", "144"},   {"70cm", "432"},    {"435", "432"},    {"1296", "1.2G"},
        {"1,3 GHz", "1.2G"}, {"23cm", "1.2G"},   {"1.2G", "1.2G"},  {"2320", "2.3G"},
        {"2304", "2.3G"},    {"2.4G", "2.3G"},   {"13 cm", "2.3G"}, {"5760", "5.7G"},
        {"6cm", "5.7G"},     {"10368", "10G"},   {"3cm", "10G"},    {"10 GHz", "10G"},
        {"14025", "20m"},    {"3500", "80m"},    {"1830", "160m"},  {"28000", "10m"},
        {"7", "40m"},        {"600", "ALL"},     {"yagi", "ALL"}};
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        ck_assert_msg(g_str_equal(et_band_id(et_band_parse(CASES[i][0])), CASES[i][1]), "%s is %s",
                      CASES[i][0], et_band_id(et_band_parse(CASES[i][0])));
    }
}

START_TEST(modes_have_many_spellings) {
    static const char *const CASES[][2] = {
        {"cw", "CW"},         {"PH", "SSB"},          {"usb", "SSB"},
        {"CW/SSB", "CW/SSB"}, {"RY", "RTTY"},         {"DG", "DIGITAL"},
        {"JT65B", "DIGITAL"}, {"Q65-60A", "DIGITAL"}, {"digitale", "DIGITAL"},
        {"FM", "FM"},         {"JT65/CW", ""},        {"EME", ""}};
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        ck_assert_str_eq(et_mode_name(et_mode_parse(CASES[i][0])), CASES[i][1]);
    }
}

START_TEST(calls_are_tidied_or_refused) {
    char call[ET_CALL_SIZE];
    ck_assert(et_call_parse(" isØ zza\u00a0/p", call));
    ck_assert_str_eq(call, "IS0ZZA/P");
    ck_assert(et_call_parse("ΙΚ2ΖΖΒ", call)); /* in Greek letters */
    ck_assert_str_eq(call, "IK2ZZB");
    const char *const wrong[] = {"", "TOTAL", "599", "DL9ZZA?", "/DL9ZZA", "DL9ZZADL9ZZADL9ZZADL9"};
    for (size_t i = 0; i < G_N_ELEMENTS(wrong); i++) {
        ck_assert_msg(!et_call_parse(wrong[i], call), "%s", wrong[i]);
    }
    ck_assert(et_call_same_station("DL9ZZA/QRP", "DL9ZZA/3/P"));
    ck_assert(!et_call_same_station("DL9ZZA/MM", "DL9ZZA"));
    ck_assert_int_eq(et_call_edits("DL9ZZA", "LD9ZZ"), 2);
}

START_TEST(a_locator_is_its_centre) {
    EtPosition position;
    ck_assert(et_locator_position("JN61", &position));
    ck_assert_double_eq_tol(position.latitude, 41.5, 1e-9);
    ck_assert_double_eq_tol(position.longitude, 13, 1e-9);
    ck_assert(et_locator_position("aa00aa", &position));
    ck_assert_double_eq_tol(position.latitude, -90 + 1.0 / 48, 1e-9);
    ck_assert(!et_locator_position("JZ61", &position));
    ck_assert(!et_locator_position("JN61F", &position));
}

START_TEST(a_declared_category_is_read_word_by_word) {
    EtDeclaration mix = et_declaration_parse("Cat. b-MIX");
    ck_assert(mix.modes == ET_MODES_MIXED && mix.class_letter == 'B');
    EtDeclaration analog = et_declaration_parse("CW e SSB, no digital");
    ck_assert((analog.modes & ~ET_MODES_ANALOG) == 0 && analog.class_letter == '\0');
    ck_assert_int_eq(et_declaration_parse("A or B").class_letter, '\0');
    ck_assert(et_declaration_parse("CHECKLOG").checklog);
}

START_TEST(supplied_details_only_fill_gaps) {
    g_autoptr(EtFile) file = et_file_new("a.log");
    EtLog *log = et_file_add_log(file);
    et_log_set(log, ET_BAND_NONE, ET_DETAIL_LOCATOR, "JN61");
    et_log_set(log, ET_BAND_NONE, ET_DETAIL_ANTENNA, "4 yagis");
    et_file_supply(
        file,
        &(EtSupplied){.call = "dl9zza",
                      .details = {[ET_DETAIL_LOCATOR] = "JO62", [ET_DETAIL_ANTENNA] = "4 x 5 wl"},
                      .antennas = {[ET_BAND_10G] = "3 m dish"}});
    ck_assert_str_eq(log->call, "DL9ZZA");
    ck_assert_str_eq(et_log_get(log, ET_BAND_144, ET_DETAIL_LOCATOR), "JN61");
    ck_assert_str_eq(et_log_get(log, ET_BAND_144, ET_DETAIL_ANTENNA), "4 x 5 wl");
    ck_assert_str_eq(et_log_get(log, ET_BAND_10G, ET_DETAIL_ANTENNA), "3 m dish");
    ck_assert_uint_eq(file->messages->len, 1);
}

int main(void) {
    return RUN_TESTS("values", times_are_minutes_since_1970, bands_have_many_spellings,
                     modes_have_many_spellings, calls_are_tidied_or_refused,
                     a_locator_is_its_centre, a_declared_category_is_read_word_by_word,
                     supplied_details_only_fill_gaps);
}
