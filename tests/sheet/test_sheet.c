#include "os/files.h"
#include "packing.h"
#include "sheet/sheet.h"
#include "suite.h"

#include <string.h>

/* "1,2=text" for each cell of the first sheet, with a letter for any kind but text. */
static void assert_cells(EtWorkbook *read, const char *expected) {
    g_autoptr(EtWorkbook) workbook = read;
    ck_assert_ptr_nonnull(workbook);
    const EtSheet *sheet = workbook->sheets->pdata[0];
    g_autoptr(GString) found = g_string_new(NULL);
    for (guint i = 0; i < sheet->cells->len; i++) {
        const EtCell *cell = &g_array_index(sheet->cells, EtCell, i);
        g_string_append_printf(found, "%s%u,%u%c%s", i > 0 ? " " : "", cell->row, cell->column,
                               "=NDTEL"[cell->kind], cell -> text);
    }
    ck_assert_str_eq(found->str, expected);
}

static EtWorkbook *read_parts(const char *parts, GError **error) {
    g_autoptr(GBytes) bytes = packed(parts);
    return et_workbook_read(bytes, error);
}

static EtWorkbook *xlsx(const char *properties, const char *cells) {
    g_autofree char *parts = g_strconcat(
        "\fxl/workbook.xml\n<x:workbook><x:workbookPr ", properties,
        "/><x:sheet name='Log' r:id='a'/></x:workbook>"
        "\fxl/_rels/workbook.xml.rels\n<r><Relationship Id='a' Type='worksheet' "
        "Target='/xl/S.xml'/></r>"
        "\fxl/sharedStrings.xml\n<sst><si><r><t>IK1</t></r><r><t>ZZA</t></r><rPh><t>x</t></rPh></"
        "si></sst>"
        "\fxl/styles.xml\n<s><numFmts><numFmt numFmtId='164' formatCode='[$-410]dd\\-mmm'/>"
        "<numFmt numFmtId='165' formatCode='[h]:mm'/><numFmt numFmtId='166' formatCode='0 "
        "&quot;dB&quot;'/></numFmts>"
        "<cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/><xf "
        "numFmtId='22'/></cellXfs></s>"
        "\fxl/s.xml\n<worksheet><row r='2'>",
        cells, "</row></worksheet>", NULL);
    return read_parts(parts, NULL);
}

START_TEST(xlsx_texts) {
    assert_cells(xlsx("", "<c r='AB2' t='inlineStr'><is><t>a_x0009_b</t></is></c><c r='B2' "
                          "t='s'><v>0</v></c><c t='b'><v>1</v></c>"),
                 "2,2=IK1ZZA 2,3=TRUE 2,28=a\tb");
}

START_TEST(xlsx_numbers_dates_and_times) {
    assert_cells(xlsx("",
                      "<c><v>21.35</v></c><c s='1'><v>43925</v></c><c s='2'><v>1</v></c><c "
                      "s='3'><v>-21</v></c>"
                      "<c s='4'><v>43925.89930555</v></c><c t='d'><v>2020-04-04T21:35:00Z</v></c>"),
                 "2,1N21.35 2,2D2020-04-04 2,3T24:00:00 2,4N-21 2,5D2020-04-04 21:35:00 "
                 "2,6D2020-04-04 21:35:00");
    assert_cells(xlsx("date1904='1'", "<c s='1'><v>42463</v></c><c s='2'><v>0.5</v></c>"),
                 "2,1D2020-04-04 2,2T12:00:00");
}

START_TEST(xlsx_formulas) {
    assert_cells(xlsx("", "<c><f>1+3</f><v>4</v></c><c><f>1+3</f></c><c "
                          "t='str'><f>A1</f><v></v></c><c t='e'><f>1/0</f><v>#DIV/0!</v></c>"),
                 "2,1N4 2,2L 2,4E#DIV/0!");
}

START_TEST(ods) {
    assert_cells(
        read_parts(
            "\fcontent.xml\n<d><t:table t:name='Log'><t:table-row t:number-rows-repeated='2'>"
            "<t:table-cell "
            "t:number-columns-repeated='2'/><t:table-cell><o:annotation><x:p>note</x:p></"
            "o:annotation>"
            "<x:p>a<x:s/><x:span>b</x:span></x:p></t:table-cell></"
            "t:table-row><t:table-row><t:covered-table-cell><x:p>unseen</x:p></"
            "t:covered-table-cell>"
            "<t:table-cell o:value-type='date' o:date-value='2020-04-04'/>"
            "<t:table-cell o:value-type='time' o:time-value='PT21H35M00S'/>"
            "<t:table-cell o:value-type='float' o:value='4'><x:p>4,00</x:p></t:table-cell>"
            "</t:table-row></t:table></d>",
            NULL),
        "1,3=a b 2,3=a b 3,2D2020-04-04 3,3T21:35:00 3,4N4");
}

START_TEST(csv) {
    static const char *const FILES[][2] = {
        {"a,b\n\n\"c,\"\"d\"\"\",e", "1,1=a 1,2=b 3,1=c,\"d\" 3,2=e"},
        {"Log, spring\n1,3;2,4;x", "1,1=Log, spring 2,1=1,3 2,2=2,4 2,3=x"},
        {"a\t\tb", "1,1=a 1,3=b"},
        {"sep=|\na|b,c,d", "2,1=a 2,2=b,c,d"},
        {"a;\"b\nc\"\nd;=\"0010\"", "1,1=a 1,2=b\nc 3,1=d 3,2=0010"},
        {"\";1;a\n\";2;b", "1,1=\" 1,2=1 1,3=a 2,1=\" 2,2=2 2,3=b"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(FILES); i++) {
        assert_cells(et_workbook_read_csv(FILES[i][0], strlen(FILES[i][0]), NULL), FILES[i][1]);
    }
}

START_TEST(other_zip_files_are_named) {
    static const char *const FILES[][2] = {
        {"\fppt/presentation.xml\n<d/>", "presentation"},
        {"\fxl/workbook.bin\nx", "xlsb"},
        {"\fDL9ZZA.cbr\nx", "zip archive"},
        {"\fcontent.xml\nx\fMETA-INF/manifest.xml\n<encryption-data/>", "password"},
        {"\fcontent.xml\n<d><table>", "damaged"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(FILES); i++) {
        g_autoptr(GError) error = NULL;
        ck_assert_ptr_null(read_parts(FILES[i][0], &error));
        assert_contains(error->message, FILES[i][1]);
    }
}

static void replace_first(GByteArray *file, const char *old, const char *new, size_t length) {
    guint8 *at = memmem(file->data, file->len, old, length);
    ck_assert_ptr_nonnull(at);
    memcpy(at, new, length);
}

START_TEST(an_xls_stream_in_another_letter_case_and_with_no_code_page) {
    GBytes *saved =
        et_slurp("tests/data/one-log-many-ways/italian-labels.xls", ET_MAX_FILE_BYTES, NULL);
    g_autoptr(EtWorkbook) whole = et_workbook_read(saved, NULL);
    GByteArray *file = g_bytes_unref_to_array(saved);
    replace_first(file, "W\0o\0r\0k\0b", "W\0O\0R\0K\0B", 9);
    replace_first(file, "\x42\0\x02\0", "\xFF\x7F\x02\0", 4);
    g_autoptr(GBytes) changed = g_byte_array_free_to_bytes(file);
    g_autoptr(EtWorkbook) workbook = et_workbook_read(changed, NULL);
    ck_assert_ptr_nonnull(workbook);
    const EtSheet *expected = whole->sheets->pdata[0];
    const EtSheet *sheet = workbook->sheets->pdata[0];
    ck_assert_uint_eq(sheet->cells->len, expected->cells->len);
}

int main(void) {
    return RUN_TESTS("sheet", xlsx_texts, xlsx_numbers_dates_and_times, xlsx_formulas, ods, csv,
                     other_zip_files_are_named,
                     an_xls_stream_in_another_letter_case_and_with_no_code_page);
}
