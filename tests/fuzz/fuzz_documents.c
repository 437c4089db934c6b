/* Web pages and their archives, Excel 2003 XML, typed lines and code pages, without scoring. */
#include "fuzz.h"
#include "sheet/sheet.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
    if (!et_workbook_is_binary(bytes)) {
        et_file_free(et_read_bytes("log", bytes, NULL));
    }
    /* As a page too, whatever it starts with. */
    g_autofree char *page = g_utf8_make_valid(g_bytes_get_data(bytes, NULL), -1);
    g_autoptr(EtWorkbook) workbook = et_workbook_read_html((const char *const[]){page, NULL}, NULL);
    if (workbook != NULL) {
        g_autofree char *text = et_sheet_text(workbook->sheets->pdata[0]);
        g_assert_true(g_utf8_validate(text, -1, NULL));
    }
    return 0;
}
