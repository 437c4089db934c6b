#include "os/files.h"
#include "packing.h"
#include "sheet/sheet.h"
#include "suite.h"

#include <string.h>

/* "1,2=text" for each cell of the first sheet, with a letter for any kind but text, and "~" after
 * a cell that is struck through. */
static void assert_cells(EtWorkbook *read, const char *expected) {
    g_autoptr(EtWorkbook) workbook = read;
    ck_assert_ptr_nonnull(workbook);
    const EtSheet *sheet = workbook->sheets->pdata[0];
    g_autoptr(GString) found = g_string_new(NULL);
    for (guint i = 0; i < sheet->cells->len; i++) {
        const EtCell *cell = &g_array_index(sheet->cells, EtCell, i);
        g_string_append_printf(found, "%s%u,%u%c%s%s", i > 0 ? " " : "", cell->row, cell->column,
                               "=NDTEL"[cell->kind], cell -> text, cell -> struck ? "~" : "");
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
        "si><si><r><rPr><strike/></rPr><t>gone</t></r></si></sst>"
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

START_TEST(text_struck_within_a_cell) {
    assert_cells(
        xlsx("", "<c t='s'><v>1</v></c><c t='s'><v>0</v></c>"
                 "<c t='inlineStr'><is><r><t>a</t></r><r><rPr><strike/></rPr><t>b</t></r></is></c>"
                 "<c t='inlineStr'><is><r><rPr><strike val='0'/></rPr><t>c</t></r>"
                 "<r><rPr><strike/></rPr><t> </t></r></is></c>"),
        "2,1=gone~ 2,2=IK1ZZA 2,3=ab~ 2,4=c ");
    assert_cells(
        read_parts(
            "\fstyles.xml\n<d><style name='Gone'><p text-line-through-style='solid'/></style></d>"
            "\fcontent.xml\n<d><style name='T1'><p text-line-through-type='single'/></style>"
            "<style name='c1' parent-style-name='Gone'/>"
            "<style name='c2' parent-style-name='Gone'><p text-line-through-style='none'/></style>"
            "<table><table-row><table-cell><p>a<span style-name='T1'>b</span></p></table-cell>"
            "<table-cell style-name='c1'><p>c</p></table-cell>"
            "<table-cell style-name='c2'><p>d</p></table-cell></table-row></table></d>",
            NULL),
        "1,1=ab~ 1,2=c~ 1,3=d");
}

START_TEST(excel_2003_xml) {
    assert_cells(
        et_workbook_read_xml(
            "\n<?xml version='1.0' encoding='windows-1250'?><Workbook><Styles>"
            "<Style ss:ID='t'><NumberFormat ss:Format='Short Time'/></Style>"
            "<Style ss:ID='f'><NumberFormat ss:Format='Fixed'/></Style>"
            "<Style ss:ID='s' ss:Parent='t'><Font ss:StrikeThrough='1'/></Style></Styles>"
            "<Worksheet ss:Name='Log'><Table><Column ss:Index='3' ss:StyleID='t'/><Row "
            "ss:Index='2'>"
            "<Cell ss:MergeAcross='1'><Data "
            "ss:Type='DateTime'>2020-04-04T00:00:00.000</Data></Cell>"
            "<Cell><Data ss:Type='DateTime'>1899-12-31T21:35:00.000</Data></Cell>"
            "<Cell ss:Index='5' ss:StyleID='s'><Data ss:Type='Number'>0.5</Data></Cell>"
            "<Cell ss:StyleID='t'><Data "
            "ss:Type='DateTime'>1900-01-01T00:00:00.000</Data></Cell></Row><Row>"
            "<Cell ss:StyleID='f' ss:Formula='=2*2'><Data ss:Type='Number'>4</Data></Cell>"
            "<Cell><ss:Data "
            "ss:Type='String'>č<S>b</S></ss:Data><Comment><Data>note</Data></Comment></Cell>"
            "<Cell ss:Formula='=1'/></Row></Table></Worksheet></Workbook>",
            NULL),
        "2,1D2020-04-04 2,3T21:35:00 2,5T12:00:00~ 2,6T24:00:00 3,1N4 3,2=čb~ 3,3L");
}

START_TEST(html) {
    static const char *const PAGES[][2] = {
        {"<title>t</title>a &amp;\n <b>b</b><br><br>c<p>d&nbsp;&nbsp;e<pre>f  "
         "g\nh</pre><script>i</script>",
         "1,1=a & b 3,1=c 4,1=d  e 5,1=f  g 6,1=h"},
        {"<TABLE><TR><TD rowspan=2>a<TD colspan='2'>b<TD><p>c</p><p>d</p><TR><TD><TD>e</TABLE>f",
         "1,1=a 1,2=b 1,4=c\nd 2,3=e 4,1=f"},
        {"<table><tr><td>a<br>b<table><tr><td>c<td>d</table>e</td></tr></table>",
         "1,1=a 2,1=b 4,1=c 4,2=d 6,1=e"},
        {"<style><!-- .x1, .x2 {text-decoration:line-through} .x3 {text-line-through:none} "
         "--></style>"
         "<table><tr><td><s>a</s><td>b<del>c</del><td class='y x2'>d<td class=x3>e"
         "<tr style='TEXT-DECORATION: line-through'><td>f<td>g</table>",
         "1,1=a~ 1,2=bc~ 1,3=d~ 1,4=e 2,1=f~ 2,2=g~"},
        {"<!--[if gte mso 9]><xml>x</xml><![endif]--><![if !a]>a<![endif]></body></html><p>b",
         "1,1=a 2,1=b"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(PAGES); i++) {
        assert_cells(et_workbook_read_html((const char *const[]){PAGES[i][0], NULL}, NULL),
                     PAGES[i][1]);
    }
}

START_TEST(docx) {
    assert_cells(
        read_parts(
            "\fword/header1.xml\n<w:hdr><w:p><w:r><w:t>top</w:t></w:r></w:p></w:hdr>"
            "\fword/styles.xml\n<s><w:style "
            "w:styleId='Gone'><w:rPr><w:dstrike/></w:rPr></w:style></s>"
            "\fword/document.xml\n<d><w:p><w:pPr><w:tabs><w:tab/></w:tabs><w:rPr><w:strike/></"
            "w:rPr></w:pPr>"
            "<w:r><w:t>a</w:t><w:tab/><w:t>b</w:t></w:r><w:del><w:r><w:delText>x</w:delText></"
            "w:r></w:del></w:p>"
            "<w:tbl><w:tr><w:tc><w:tcPr><w:gridSpan "
            "w:val='2'/></w:tcPr><w:p><w:r><w:t>c</w:t></w:r></w:p></w:tc>"
            "<w:tc><w:p><w:r><w:rPr><w:strike/></w:rPr><w:t>d</w:t></w:r></w:p></w:tc></w:tr>"
            "<w:tr><w:trPr><w:gridBefore "
            "w:val='1'/></w:trPr><w:tc><w:p><w:r><w:t>e</w:t></w:r></w:p></w:tc>"
            "<w:tc><w:p><w:r><w:rPr><w:rStyle w:val='Gone'/></w:rPr><w:t>f</w:t></w:r></w:p></w:tc>"
            "</w:tr></w:tbl></d>",
            NULL),
        "1,1=top 2,1=a\tb 4,1=c 4,3=d~ 5,2=e 5,3=f~");
}

START_TEST(odt) {
    assert_cells(
        read_parts(
            "\fMETA-INF/manifest.xml\n<e full-path='/' "
            "media-type='application/vnd.oasis.opendocument.text'/>"
            "\fcontent.xml\n<d><style name='P1'><p2 text-line-through-style='solid'/></style>"
            "<h>a<s c='2'/>b<annotation><p>note</p></annotation></h>"
            "<table><table-row><table-cell number-rows-spanned='2'><p>c</p></table-cell>"
            "<table-cell><p style-name='P1'>d</p></table-cell></table-row>"
            "<table-row><covered-table-cell/><table-cell><p>e</p></table-cell></table-row></"
            "table></d>",
            NULL),
        "1,1=a  b 3,1=c 3,2=d~ 4,2=e");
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
                     text_struck_within_a_cell, excel_2003_xml, html, docx, odt,
                     other_zip_files_are_named,
                     an_xls_stream_in_another_letter_case_and_with_no_code_page);
}
