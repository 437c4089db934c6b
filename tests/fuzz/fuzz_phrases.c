/* What people type into one field: an antenna above all, and a category, band, mode or call. */
#include "emetrophy/antenna.h"
#include "fuzz.h"
#include "privacy/addresses.h"

#include <math.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
    const char *text = g_bytes_get_data(bytes, NULL);
    static const EtBand BANDS[] = {ET_BAND_NONE, ET_BAND_144, ET_BAND_432, ET_BAND_1_2G};
    for (size_t i = 0; i < G_N_ELEMENTS(BANDS); i++) {
        EtAntenna antenna = et_antenna_parse(text, BANDS[i]);
        g_assert_true(antenna.unit == ET_UNIT_NONE ||
                      (antenna.count > 0 && antenna.length > 0 && isfinite(antenna.length)));
    }
    char call[ET_CALL_SIZE];
    EtPosition position;
    et_declaration_parse(text);
    et_band_parse(text);
    et_mode_parse(text);
    et_time_parse(text, NULL);
    et_call_parse(text, call);
    et_locator_position(text, &position);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_free(et_public_text(valid, "Via Roma 1, Torino"));
    g_free(et_public_name(valid, valid));
    return 0;
}
