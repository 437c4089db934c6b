/* Our own walk through an xls file, which runs outside the worker that holds FreeXL. */
#include "fuzz.h"
#include "sheet/xls/xls.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
    EtBuilder builder = et_builder_start("xls");
    et_xls_plan_free(et_xls_plan_new(bytes, &builder));
    g_autoptr(GError) error = NULL;
    et_workbook_free(et_builder_finish(&builder, &error));
    return 0;
}
