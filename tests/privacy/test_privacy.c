#include "privacy/addresses.h"
#include "suite.h"

static void assert_name(const char *name, const char *address, const char *expected) {
    g_autofree char *shown = et_public_name(name, address);
    ck_assert_pstr_eq(shown, expected);
}

static void assert_text(const char *text, const char *expected) {
    g_autofree char *shown = et_public_text(text, NULL);
    ck_assert_pstr_eq(shown, expected);
}

START_TEST(email_addresses_go) {
    assert_name("Sample Operator <op@example.org>", NULL, "Sample Operator");
    assert_name("op@example.org - Sample Operator", NULL, "Sample Operator");
    assert_name("Sample (op(at)example.co.uk)", NULL, "Sample");
    assert_name("Sample, op at example dot org", NULL, "Sample");
    assert_name("op@example.org", NULL, NULL);
    assert_text("4 x 5 wl, e-mail: a.b+c@example.org, H/V", "4 x 5 wl, H/V");
    assert_text("Ask op@example.org.", "Ask.");
}
END_TEST

START_TEST(street_addresses_go) {
    const char *const streets[] = {"Via Inventata 12, 00100 Roma",
                                   "via delle Prove, 3/B Milano",
                                   "Piazza 4 Novembre n.7",
                                   "12 rue des Exemples, Paris",
                                   "12 Sample Street, London",
                                   "Musterstraße 5a, Berlin",
                                   "Muster Str. 5",
                                   "Voorbeeldlaan 7",
                                   "Box 123"};
    for (size_t i = 0; i < G_N_ELEMENTS(streets); i++) {
        g_autofree char *name = g_strconcat("Sample Operator ", streets[i], NULL);
        assert_name(name, NULL, "Sample Operator");
        g_autofree char *antenna = g_strconcat("4 x 5 wl, ", streets[i], NULL);
        assert_text(antenna, "4 x 5 wl");
    }
}
END_TEST

START_TEST(an_address_of_unknown_shape_is_told_by_its_number) {
    assert_name("Sample Operator, Dlouha 12, Praha", NULL, "Sample Operator");
    assert_name("Sample Operator Dlouha 12 Praha", "Dlouha 12, Praha", "Sample Operator");
    assert_name("Sample Operator", "Sample Operator, Dlouha 12, Praha", "Sample Operator");
}
END_TEST

START_TEST(ordinary_text_stays) {
    const char *const names[] = {"Radio Club 2000", "Sample (op. DL9ZZA)", "Anna Corso",
                                 "=1+1 <script>", "山田 太郎"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        assert_name(names[i], NULL, names[i]);
    }
    const char *const texts[] = {"500W@1.2GHz",
                                 "1 kW @ feed",
                                 "4 x 12 el via 20 m of coax",
                                 "3 m dish, 400 W at feed",
                                 "2 x 9 el, 4 way splitter",
                                 "4 x 5.0 wl = 20.0 wl -> D-mix"};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        assert_text(texts[i], texts[i]);
    }
}
END_TEST

int main(void) {
    return RUN_TESTS("privacy", email_addresses_go, street_addresses_go,
                     an_address_of_unknown_shape_is_told_by_its_number, ordinary_text_stays);
}
