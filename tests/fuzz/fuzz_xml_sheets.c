/* xlsx, ods, docx and odt. A changed zip would only fail its checksum, so the input is its parts.
 */
#include "fuzz.h"
#include "packing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) text = fuzz_bytes(data, size);
    g_autoptr(GBytes) bytes = packed(g_bytes_get_data(text, NULL));
    fuzz_read_and_score(bytes);
    return 0;
}
