#include "reading.h"

#include "base/text.h"
#include "emetrophy/antenna.h"

typedef struct {
    const char *text, *expected;
} Case;

/* "4 x 5 wl", "dish 3 m"; with a doubt, "yagi?", "dish?" or "?". */
static char *understood(const char *text, EtBand band) {
    static const char *const units[] = {"", "wl", "m", "ft"};
    static const char *const kinds[] = {"?", "yagi?", "dish?"};
    EtAntenna antenna = et_antenna_parse(text, band);
    ck_assert((antenna.unit == ET_UNIT_NONE) == (antenna.doubt != NULL));
    if (antenna.doubt != NULL) {
        return g_strdup(kinds[antenna.kind]);
    }
    EtNumberText length = et_number_text(antenna.length, 0);
    return antenna.kind == ET_ANTENNA_DISH
               ? g_strdup_printf("dish %s %s", length.text, units[antenna.unit])
               : g_strdup_printf("%d x %s %s", antenna.count, length.text, units[antenna.unit]);
}

static void check_cases(EtBand band, const Case *cases) {
    g_autoptr(GString) faults = g_string_new(NULL);
    for (; cases->text != NULL; cases++) {
        g_autofree char *got = understood(cases->text, band);
        if (!g_str_equal(got, cases->expected)) {
            g_string_append_printf(faults, "\n%s: %s, not %s", cases->text, got, cases->expected);
        }
    }
    ck_assert_msg(faults->len == 0, "%s", faults->str);
}
#define CHECK_CASES(band, ...) check_cases(band, (const Case[]){__VA_ARGS__, {NULL, NULL}})

static void check_doubts(EtBand band, const char *const *texts) {
    g_autoptr(GString) faults = g_string_new(NULL);
    for (; *texts != NULL; texts++) {
        g_autofree char *got = understood(*texts, band);
        if (!g_str_has_suffix(got, "?")) {
            g_string_append_printf(faults, "\n%s: %s", *texts, got);
        }
    }
    ck_assert_msg(faults->len == 0, "%s", faults->str);
}
#define CHECK_DOUBTS(band, ...) check_doubts(band, (const char *const[]){__VA_ARGS__, NULL})

START_TEST(units_and_spellings) {
    CHECK_CASES(ET_BAND_144, {"6x3wl", "6 x 3 wl"}, {"2 x 8,32 mt", "2 x 8.32 m"},
                {"2 × 4,0 wl", "2 x 4 wl"}, {"4*3.5λ", "4 x 3.5 wl"},
                {"2x15el 4.1ld", "2 x 4.1 wl"}, {"3 Lambda", "1 x 3 wl"}, {"2x33ft", "2 x 33 ft"},
                {"4 x 17' 6\"", "4 x 17.5 ft"}, {"2 x 20 ft 3 in yagis", "2 x 20.25 ft"},
                {"4 x 312 cm", "4 x 3.12 m"}, {"4 x 6 m yagi", "4 x 6 m"}, {"4 x 2.0 m", "4 x 2 m"},
                {"４ｘ５ＷＬ", "4 x 5 wl"}, {"24-foot yagi", "1 x 24 ft"},
                {"4 yagi, boom mt. 7,5", "4 x 7.5 m"}, {"2x4wlXpol", "2 x 4 wl"},
                {"4 x 12el 8m", "4 x 8 m"}, {"14 wl", "1 x 14 wl"},
                {"4x11el, boom = 6.2 m", "4 x 6.2 m"}, {"2 x 13エレ 八木 3.5λ", "2 x 3.5 wl"});
}
END_TEST

START_TEST(five_languages) {
    CHECK_CASES(ET_BAND_144, {"four 5 wavelength yagis", "4 x 5 wl"},
                {"quattro yagi da 3,2 lunghezze d’onda", "4 x 3.2 wl"},
                {"4 antenne 12 elementi lunghe 6,5 metri", "4 x 6.5 m"},
                {"4er-Gruppe, 11 Elemente, Boomlänge 5,9 m", "4 x 5.9 m"},
                {"groupement de 4 antennes de 17 éléments, longueur 6,6 m", "4 x 6.6 m"},
                {"dos yagis de 4 longitudes de onda", "2 x 4 wl"}, {"13el 4wl x 2", "2 x 4 wl"});
    CHECK_CASES(ET_BAND_1_2G, {"12' dish", "dish 12 ft"}, {"120cm dish", "dish 1.2 m"},
                {"parabola 3,7 m", "dish 3.7 m"}, {"4,5-m-Spiegel", "dish 4.5 m"},
                {"parabole Ø 2,4 m", "dish 2.4 m"}, {"antena parabólica de 5 metros", "dish 5 m"},
                {"parabola mt 3,2", "dish 3.2 m"}, {"3200 mm Parabolspiegel", "dish 3.2 m"},
                {"96 inch dish", "dish 8 ft"}, {"3.6m Andrew prime focus dish", "dish 3.6 m"},
                {"parabolic dish, 2 m", "dish 2 m"}, {"2m dish", "dish 2 m"},
                {"4.5mパラボラ", "dish 4.5 m"}, {"10 ft (3 m) dish", "dish 10 ft"},
                {"a 2m dish", "dish 2 m"}, {"1 x 3 m dish", "dish 3 m"},
                {"Dish 3.2 m", "dish 3.2 m"});
}
END_TEST

START_TEST(models_and_elements_are_no_sizes) {
    CHECK_DOUBTS(ET_BAND_144, "", "2 x 2M9", "8x2MXP28", "4x13B2", "4x9mM2", "2 x 2M5WL",
                 "2x 2M 5WL", "4 x BVO-4WL", "4 x 12 M2", "4 x 15 el", "2 x 2m yagi", "4 x 12 M²",
                 "4 x 9", "4 x PA144-12-7m", "4x9 in H frame", "4 x 2MXP", "vertical", "100 W");
    CHECK_CASES(ET_BAND_144, {"2 x 2MXP28 5wl", "2 x 5 wl"}, {"2x17elM2 5wl", "2 x 5 wl"},
                {"12JXX2 2.9 wl", "1 x 2.9 wl"}, {"4x12 DK7ZB 3.8wl", "4 x 3.8 wl"});
}
END_TEST

START_TEST(an_unsure_count_makes_the_size_unsure) {
    CHECK_DOUBTS(ET_BAND_144, "5 wl yagis", "array of 3wl yagi", "4 DJ9BV 4wl", "2XP28 5wl",
                 "2x2 5wl", "2 x 2 x 4wl", "4, 5wl", "2x11 el Kreuzyagi 2.2wl", "0 x 5wl",
                 "2.5 x 4wl", "4x5wl, only 2 working", "4x3wl + 2x3wl", "4x5wl + 2x 2M12",
                 "twin 4wl", "4wl + 4wl", "8x4wl (4H + 4V)", "17 yagi 4wl", "9999999999999 x 5wl");
}
END_TEST

START_TEST(totals) {
    CHECK_CASES(ET_BAND_144, {"4 x 5 wl = 20 wl", "4 x 5 wl"}, {"2x3wl (6wl)", "2 x 3 wl"},
                {"4 x 8.32 m = 16 wl", "4 x 8.32 m"}, {"4 x 12 el, total 14 wl", "4 x 3.5 wl"},
                {"4x5=20wl", "4 x 5 wl"}, {"4 x 10.4 m (5 wl)", "4 x 5 wl"},
                {"4 x 10.4 m = 5 wl", "4 x 5 wl"}, {"2 x 4 wl total 8 wl", "2 x 4 wl"});
    CHECK_DOUBTS(ET_BAND_144, "4 x 5 wl = 16 wl", "2 x 17 el, total length 5 wl", "4 x 12el 14wl",
                 "4 x 5 wl (boom 9 m)", "2 x 9el 8wl", "< 11 wl", "4 x 3-4 wl", "4 x 3½ wl");
}
END_TEST

START_TEST(only_the_longer_polarisation_counts) {
    CHECK_CASES(ET_BAND_144, {"4x5wl H + 4x3wl V", "4 x 5 wl"}, {"2 x 3wl H / 4wl V", "2 x 4 wl"},
                {"H: 4x4wl, V: 2x4wl", "4 x 4 wl"}, {"4 x 3 wl H/V", "4 x 3 wl"},
                {"4 x 10+10 el 2.8wl", "4 x 2.8 wl"}, {"4x10el xpol 3wl", "4 x 3 wl"},
                {"4 x 4wl horizontal", "4 x 4 wl"});
    CHECK_DOUBTS(ET_BAND_144, "8x3wl H + 2x5wl V", "4x5wl H + 4x12el V");
}
END_TEST

START_TEST(heights_powers_and_bands_are_no_sizes) {
    CHECK_CASES(ET_BAND_144, {"4x3wl at 12 m, 1 kW", "4 x 3 wl"}, {"2m 2x4wl 21 dBd", "2 x 4 wl"},
                {"4 x 6 m yagi, 15 m coax", "4 x 6 m"}, {"144 MHz 4x5wl on 10m tower", "4 x 5 wl"},
                {"2 x 4wl, spacing 2 wl", "2 x 4 wl"});
    CHECK_DOUBTS(ET_BAND_144, "4x17el at 10 m", "4x17el 10m high", "4 x 16 el, altezza 9 m",
                 "4x17el in the garden 9 m", "4x9el 12 m", "2 x 16el a 9 m dal suolo", "8.3 m",
                 "4x17el stacked 6 m", "4x17el h 10m", "4x17el H=10m", "4 x 17 el a 10 m");
    CHECK_CASES(ET_BAND_1_2G, {"23cm 3m dish f/d 0.4, 500W", "dish 3 m"},
                {"10m high 3m dish", "dish 3 m"}, {"dish 3m height 6m", "dish 3 m"},
                {"3 m dish, 6 mm mesh", "dish 3 m"}, {"2.4 m dish with 2x dipole", "dish 2.4 m"},
                {"1.2 GHz dish", "dish?"}, {"23cm dish", "dish?"}, {"dish on 6 m tower", "dish?"});
}
END_TEST

START_TEST(unsure_dishes) {
    CHECK_DOUBTS(ET_BAND_1_2G, "16 dish", "2 4m dish", "2-4m Spiegel", "3 or 4 m dish", "3.7 m",
                 "2 x 3m dish", "3m dish extended to 4.5m", "parabole 3 m 50", "parabole 3m50",
                 "parabola 3 metri e mezzo", "parabola 3'5 m", "dish < 3.2 m", "3, 7 m dish",
                 "3m dish and 5m dish", "dish 2.4 x 3.6 m", "15 wl dish");
    CHECK_CASES(ET_BAND_1_2G, {"4 x 67 el", "yagi?"}, {"2 x 5 m yagi", "2 x 5 m"},
                {"loop yagis", "yagi?"}, {"4 x 2m yagi", "yagi?"}, {"4 x 3 m", "?"});
}
END_TEST

START_TEST(each_band_gets_its_own_antenna) {
    static const char *const texts[] = {
        "144: 4x5wl 432: 8x9wl 1296: 3m dish", "2m 4x5wl, 70cm 8x9wl, 23/13cm 3m dish",
        "4x5wl (2m); 8x9wl (70cm); 3m dish (23cm)",
        "4x5wl on 144 MHz 8x9wl on 432 MHz dish 3 m on 1.2 GHz and 2.3 GHz"};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        CHECK_CASES(ET_BAND_144, {texts[i], "4 x 5 wl"});
        CHECK_CASES(ET_BAND_432, {texts[i], "8 x 9 wl"});
        CHECK_CASES(ET_BAND_1_2G, {texts[i], "dish 3 m"});
        CHECK_CASES(ET_BAND_10G, {texts[i], "?"});
    }
    CHECK_CASES(ET_BAND_144, {"2x4wl, 3m dish", "2 x 4 wl"}, {"2x4wl, 12m dish", "?"});
    CHECK_CASES(ET_BAND_1_2G, {"2x4wl, 4m dish", "dish 4 m"});
    CHECK_CASES(ET_BAND_10G, {"4m dish 23cm, 70cm dish 3cm", "dish 0.7 m"},
                {"dish 4 m (23cm), dish 1.8 m (3cm)", "dish 1.8 m"});
}
END_TEST

START_TEST(valves_and_transistors_are_no_yagis) {
    static const char *const gear[] = {
        "PA 2xGS35B",    "2x 4CX250",        "2 x 3CX800A7",    "2x8877",   "2 x GI-7B",
        "4 x MRF151G",   "2x BLF188XR 1 kW", "SSPA: 2 x XYZ12", "2 x 500W", "2 tubes",
        "2 x QBL5/3500", "2 x 3-500Z",       "6x2C39",          "IC 9700",  "2x PA"};
    static const char *const forms[] = {"%s, %s", "%s + %s", "%s %s", "%2$s; %1$s"};
    for (size_t i = 0; i < G_N_ELEMENTS(gear) * G_N_ELEMENTS(forms); i++) {
        const char *form = forms[i % G_N_ELEMENTS(forms)];
        g_autofree char *one =
            g_strdup_printf(form, "10m boom yagi", gear[i / G_N_ELEMENTS(forms)]);
        g_autofree char *four = g_strdup_printf(form, "4 x 5 wl", gear[i / G_N_ELEMENTS(forms)]);
        g_autofree char *dish = g_strdup_printf(form, "3 m dish", gear[i / G_N_ELEMENTS(forms)]);
        CHECK_CASES(ET_BAND_144, {one, "1 x 10 m"}, {four, "4 x 5 wl"});
        CHECK_CASES(ET_BAND_1_2G, {dish, "dish 3 m"});
    }
    CHECK_CASES(ET_BAND_144, {"4 x 2MXP20 LNA, 3 wl", "4 x 3 wl"},
                {"4 x 12 w/ 3 wl boom", "4 x 3 wl"}, {"4 x PA 144, 3 wl", "4 x 3 wl"});
    CHECK_DOUBTS(ET_BAND_144, "9m yagi, 2x XYZ123", "2x XYZ123, 9m yagi", "16LBX", "16 LB",
                 "4x16LBX");
}
END_TEST

START_TEST(another_band_lends_no_size) {
    CHECK_DOUBTS(ET_BAND_144, "144: 4 x 9 el, 50: 1wl", "144: 4 x 9 el; 70: 1wl",
                 "2m 2x17el, 6m 5el", "2x17el + 6m yagi", "2x17el 2m, 5el 6m", "4x9el, 4m 5el",
                 "4x9el, 28 MHz 1 wl", "4x9el, 20m: 1wl", "4x9el, 70cm 4x21el 6.6wl",
                 "4x9el, 5el 1wl", "4x9el, 1.2wl for 50", "4x9el 70cm 4x21el 6.6wl");
    CHECK_CASES(ET_BAND_144, {"144: 4x3wl, 50: 1wl", "4 x 3 wl"},
                {"4x3wl, 23cm 3m dish", "4 x 3 wl"}, {"VHF 4x3wl, UHF 4x8wl", "4 x 3 wl"},
                {"2x4wl 144MHz, 6m 7el 9m boom", "2 x 4 wl"}, {"4x11el 6m", "4 x 6 m"});
    CHECK_CASES(ET_BAND_1_2G, {"3m dish, 2m 4x9el", "dish 3 m"}, {"6m dish", "dish 6 m"});
}
END_TEST

START_TEST(clear_texts_are_no_questions) {
    CHECK_CASES(ET_BAND_10G, {"1.8m offset, 200W", "dish 1.8 m"}, {"offset 2,4 m", "dish 2.4 m"},
                {"70cm offset", "dish 0.7 m"}, {"2.4m offset solid dish", "dish 2.4 m"},
                {"dish, 3m offset", "dish 3 m"}, {"3m prime focus", "dish 3 m"},
                {"3m dish, offset feed", "dish 3 m"}, {"czasza 3 m", "dish 3 m"},
                {"тарелка 240 см", "dish 2.4 m"}, {"3 m tányér", "dish 3 m"});
    CHECK_CASES(ET_BAND_144, {"tot. 8,2 wl", "1 x 8.2 wl"}, {"4 x 2.2 = 8.8", "4 x 2.2 wl"},
                {"4x2,2=8,8λ", "4 x 2.2 wl"}, {"4x4.6 = 18.4 m", "4 x 4.6 m"},
                {"2x2wl=4", "2 x 2 wl"}, {"4x9el = 8.8 wl", "4 x 2.2 wl"},
                {"2 x 9 el tot. 4,2 wl", "2 x 2.1 wl"}, {"4 yagi, totale 8,8 lambda", "4 x 2.2 wl"},
                {"H: 4x3wl V: 4x5wl", "4 x 5 wl"}, {"4х12 эл, траверса 8 м", "4 x 8 m"},
                {"4 szt. 3,5 wl", "4 x 3.5 wl"});
    CHECK_DOUBTS(ET_BAND_144, "4 x 9 = 36", "4 x yagi, size 8 wl", "4x17el = 3.6wl",
                 "4 x 2M12 tot 2.8 wl", "4 x 2.2 = 9.8");
}
END_TEST

START_TEST(lengths_of_other_things) {
    CHECK_DOUBTS(ET_BAND_144, "4 x 9 el, 2 wl apart", "4 x 12 el stacked at 2 wl",
                 "4x9el, 2.5 wl harness", "4x12el, 1.5wl splitter", "4x12el, 8 m long cable",
                 "12 el yagis, 4 x 5m cables", "4x12el, 8m a.s.l.", "4x12el, 4 m cross boom",
                 "4x17el + 10m yagi", "4x12el, 10m vertical", "4 x 12 M Square");
    CHECK_CASES(ET_BAND_144, {"4x3wl, 15 m of 7/8\" coax", "4 x 3 wl"},
                {"4x3wl, 2 wl apart", "4 x 3 wl"}, {"4x12el, 3 wl", "4 x 3 wl"},
                {"4x12el, 3 wl OWL design", "4 x 3 wl"}, {"4x12el, 3wl home made", "4 x 3 wl"},
                {"4x3wl + 10m yagi", "4 x 3 wl"}, {"4x12el, 8 m long", "4 x 8 m"});
    CHECK_CASES(ET_BAND_1_2G, {"3m dish, 10m LDF4-50", "dish 3 m"}, {"3m dish F=1.2m", "dish 3 m"},
                {"dish + 2m transverter", "dish?"}, {"3m dish with 25 cm mesh extension", "dish?"});
}
END_TEST

START_TEST(counts_in_words) {
    CHECK_CASES(ET_BAND_144, {"fyra 4wl yagi", "4 x 4 wl"}, {"cztery yagi 4wl", "4 x 4 wl"},
                {"четыре яги 4wl", "4 x 4 wl"}, {"twee 4wl yagi", "2 x 4 wl"},
                {"4-fach 3wl", "4 x 3 wl"}, {"No. of yagis: 2, boom length: 4 wl", "2 x 4 wl"},
                {"4wl, qty: 2", "2 x 4 wl"}, {"2 x SDR, 4wl xpol yagi", "1 x 4 wl"},
                {"2 x 2SC2782, 4wl", "1 x 4 wl"});
    CHECK_DOUBTS(ET_BAND_144, "4wl yagi, side by side", "4wl yagi quartet",
                 "2 x Foo, 4wl xpol yagi");
}
END_TEST

START_TEST(dishes_that_are_not_called_so) {
    CHECK_CASES(ET_BAND_1_2G, {"Ø 3,7 m", "dish 3.7 m"}, {"4m f/d 0.4", "dish 4 m"},
                {"3.7m Andrew, 2x GI7B", "dish 3.7 m"}, {"2.4 m", "dish 2.4 m"}, {"3 m", "?"},
                {"snow, 1.5 m", "?"}, {"67 el, 5 m, one reflector", "1 x 5 m"});
    CHECK_CASES(ET_BAND_10G, {"4.5 m, 50 W", "dish 4.5 m"});
    CHECK_DOUBTS(ET_BAND_144, "Ø 3,7 m", "2.4 m");
}
END_TEST

START_TEST(a_spacing_is_no_boom) {
    CHECK_DOUBTS(ET_BAND_144, "4x9el stack 2 wl", "4x10el, 1.8wl stack", "2x9el, 3,2 m gestockt",
                 "4x11el 4m H-frame", "2 yagis 2 wl between", "4x12el, E 4.2m H 3.9m",
                 "9 el yagi 2 wl above ground");
    CHECK_CASES(ET_BAND_144, {"2x12el 4wl stacked", "2 x 4 wl"}, {"4x2wl stacked", "4 x 2 wl"},
                {"2x12el 3wl stacked 3.8m", "2 x 3 wl"},
                {"4x5wl, turning radius 6.5 m", "4 x 5 wl"}, {"12 el 4 wl from DK7ZB", "1 x 4 wl"});
}
END_TEST

START_TEST(other_measures_of_a_dish_are_no_diameter) {
    CHECK_DOUBTS(ET_BAND_1_2G, "r=2m dish", "radius 2m dish", "dish 9.4 m circumference",
                 "almost 3m dish", "3 m dish, extended", "parabola 2 metri e 40", "twin 2.4m dish",
                 "3m dishes", "dish, WR75 50cm");
    CHECK_CASES(ET_BAND_1_2G, {"3m dish, f 1.2m", "dish 3 m"},
                {"3m dish R/L circular", "dish 3 m"});
}
END_TEST

START_TEST(a_group_of_yagis_is_never_one) {
    CHECK_DOUBTS(ET_BAND_144, "Viererblock 3 wl", "12 el 4 wl tvilling", "стек 9 эл 2 wl", "4Y 5wl",
                 "twenty four 2wl yagis");
    CHECK_CASES(ET_BAND_144, {"Vierfach 3wl Yagi", "4 x 3 wl"}, {"dvojče 12el 4 wl", "2 x 4 wl"},
                {"cinque yagi 3 wl", "5 x 3 wl"}, {"einzelne 11 el Yagi 2,4 wl", "1 x 2.4 wl"});
}
END_TEST

START_TEST(lines_of_a_cabrillo_header) {
    static const Case cases[] = {
        {"SOAPBOX: Antenna: H 4x3wl\nSOAPBOX: V 4x5wl\nSOAPBOX: Thanks to all\n", "4 x 5 wl"},
        {"X-ANTENNA-144: H: 4x5wl\nX-ANTENNA-144: V: 4x3wl\n", "4 x 5 wl"},
        {"X-ANTENNA-H: 4x3wl\nX-ANTENNA-V: 4x5wl\n", "4 x 5 wl"},
        {"SOAPBOX: Rig: IC-9700, 10m boom yagi\nSOAPBOX: PA: 2 x GS35B\n", "1 x 10 m"},
        {"SOAPBOX: Antenna: 5 wl yagi\nSOAPBOX: Number of yagis: 4\n", "4 x 5 wl"},
        {"SOAPBOX: Antenna type: yagi\nSOAPBOX: Number: 4\nSOAPBOX: Boom: 5 wl\n", "4 x 5 wl"},
        {"SOAPBOX: Antenna: 4x12el\nSOAPBOX: boom 8 m\n", "4 x 8 m"},
        {"X-ANTENNA: 5 wl\nX-ANTENNA-COUNT: 4\n", "4 x 5 wl"},
        {"X-ANTENNA: 4 x 27'6\"\n", "4 x 27.5 ft"},
        {"X-RIG: K3, 2x4wl, 2x 4CX250\n", "2 x 4 wl"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text =
            g_strconcat("START-OF-LOG: 3.0\nCATEGORY-BAND: 2M\n", cases[i].text, NULL);
        g_autoptr(EtFile) file = read_text(text);
        const char *antenna = et_log_get(log_of(file, 0), ET_BAND_144, ET_DETAIL_ANTENNA);
        ck_assert_msg(antenna != NULL, "%s", text);
        CHECK_CASES(ET_BAND_144, {antenna, cases[i].expected});
    }
}
END_TEST

START_TEST(any_mixture_of_words_ends) {
    static const char *const words[] = {
        "4", "x",    "2m", " ",    "dish", "wl", ",",  "H",  "V",      ":",    "=",  "el", "23cm",
        "'", "yagi", "mt", "\xff", ".",    "5",  "at", "PA", "offset", "GS35", "6m", "tot"};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < 5000; i++) {
        g_string_truncate(text, 0);
        for (int n = g_rand_int_range(random, 0, 14); n > 0; n--) {
            g_string_append(text, words[g_rand_int_range(random, 0, G_N_ELEMENTS(words))]);
        }
        EtAntenna antenna = et_antenna_parse(text->str, i % 2 ? ET_BAND_144 : ET_BAND_1_2G);
        ck_assert(antenna.doubt != NULL || (antenna.count >= 1 && antenna.length > 0));
    }
    ck_assert_ptr_nonnull(et_antenna_parse(NULL, ET_BAND_144).doubt);
}
END_TEST

int main(void) {
    return RUN_TESTS(
        "antenna", units_and_spellings, five_languages, models_and_elements_are_no_sizes,
        an_unsure_count_makes_the_size_unsure, totals, only_the_longer_polarisation_counts,
        heights_powers_and_bands_are_no_sizes, unsure_dishes, each_band_gets_its_own_antenna,
        valves_and_transistors_are_no_yagis, another_band_lends_no_size,
        clear_texts_are_no_questions, lengths_of_other_things, counts_in_words,
        a_spacing_is_no_boom, other_measures_of_a_dish_are_no_diameter,
        a_group_of_yagis_is_never_one, dishes_that_are_not_called_so, lines_of_a_cabrillo_header,
        any_mixture_of_words_ends);
}
