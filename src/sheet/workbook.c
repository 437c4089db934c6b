/* Tells the binary workbooks apart, and from other files in the same two containers. */
#include "base/i18n.h"
#include "sheet/xls/xls.h"
#include "sheet/xml/package.h"

static bool starts_with(GBytes *bytes, const char *mark) {
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    return size >= strlen(mark) && memcmp(data, mark, strlen(mark)) == 0;
}

static bool is_zip(GBytes *bytes) {
    return starts_with(bytes, "PK\x03\x04") || starts_with(bytes, "PK\x05\x06");
}

bool et_workbook_is_binary(GBytes *bytes) {
    return is_zip(bytes) || starts_with(bytes, "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1");
}

static void read_package(EtPackage *package, EtBuilder *builder) {
    if (et_package_has(package, "/word/document.xml")) {
        et_builder_fail_document(builder);
    } else if (et_package_has(package, "/xl/workbook.bin") ||
               et_package_has(package, "/Index/Document.iwa")) {
        et_builder_fail(builder, ET_ERROR_UNREADABLE,
                        _("this is an xlsb or Apple Numbers workbook, which is not read; save or "
                          "export it as xlsx and send that"));
    } else if (et_package_has(package, "/ppt/presentation.xml")) {
        et_builder_fail(builder, ET_ERROR_UNREADABLE,
                        _("this is a presentation, which is not read; send the log as xlsx"));
    } else if (et_package_has(package, "/content.xml") || et_package_has(package, "/mimetype")) {
        builder->workbook->format = "ods";
        et_ods_read(package, builder);
    } else if (et_package_has(package, "/_rels/.rels") ||
               et_package_has(package, "/xl/workbook.xml")) {
        builder->workbook->format = "xlsx";
        et_xlsx_read(package, builder);
    } else {
        et_builder_fail(builder, ET_ERROR_UNREADABLE,
                        _("this is a zip archive; unpack it and send the files in it; a contest "
                          "manager can give it to 'emetrophy add' as it is"));
    }
}

EtWorkbook *et_workbook_read(GBytes *bytes, GError **error) {
    EtBuilder builder = et_builder_start("xls");
    if (is_zip(bytes)) {
        g_autoptr(EtPackage) package = et_package_open(bytes, &builder);
        if (package != NULL) {
            read_package(package, &builder);
        }
    } else {
        et_xls_read(bytes, &builder);
    }
    return et_builder_finish(&builder, error);
}
