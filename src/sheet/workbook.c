/* Tells workbooks and documents apart, and from other files in the same containers. */
#include "base/i18n.h"
#include "sheet/formats.h"

static const char OPENDOCUMENT_TEXT[] = "application/vnd.oasis.opendocument.text";

bool et_bytes_have(GBytes *bytes, size_t offset, const char *mark) {
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    return size >= offset + strlen(mark) && memcmp(data + offset, mark, strlen(mark)) == 0;
}

static bool is_zip(GBytes *bytes) {
    return et_bytes_have(bytes, 0, "PK\x03\x04") || et_bytes_have(bytes, 0, "PK\x05\x06");
}

bool et_workbook_is_binary(GBytes *bytes) {
    return is_zip(bytes) || et_bytes_have(bytes, 0, "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1");
}

static void on_manifest_start(void *state, const char *name, const char **attributes) {
    EtBuilder *builder = state;
    if (et_xml_is(name, "encryption-data")) {
        et_builder_fail_password(builder);
    } else if (et_xml_is(et_xml_attribute(attributes, "full-path"), "/") &&
               g_str_has_prefix(et_xml_text_of(attributes, "media-type"), OPENDOCUMENT_TEXT)) {
        builder->workbook->format = "odt";
    }
}

static void read_opendocument(EtPackage *package, EtBuilder *builder) {
    builder->workbook->format = "ods";
    et_package_parse_if_there(package, "/META-INF/manifest.xml",
                              (EtXmlHandlers){.start = on_manifest_start}, builder);
    if (strcmp(builder->workbook->format, "odt") == 0) {
        et_odt_read((EtXmlSource){.package = package}, builder);
    } else {
        et_ods_read((EtXmlSource){.package = package}, builder);
    }
}

static void read_package(EtPackage *package, EtBuilder *builder) {
    if (et_package_has(package, "/word/document.xml")) {
        builder->workbook->format = "docx";
        et_docx_read(package, builder);
    } else if (et_package_has(package, "/xl/workbook.bin") ||
               et_package_has(package, "/Index/Document.iwa")) {
        et_builder_fail(builder, ET_ERROR_UNREADABLE,
                        _("this is an xlsb or Apple Numbers workbook, which is not read; save or "
                          "export it as xlsx and send that"));
    } else if (et_package_has(package, "/ppt/presentation.xml")) {
        et_builder_fail(builder, ET_ERROR_UNREADABLE,
                        _("this is a presentation, which is not read; send the log as xlsx"));
    } else if (et_package_has(package, "/content.xml") || et_package_has(package, "/mimetype")) {
        read_opendocument(package, builder);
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

EtWorkbook *et_workbook_read_xml(const char *text, GError **error) {
    EtBuilder builder = et_builder_start("Excel 2003 XML");
    text += strspn(text, " \t\n");
    if (strstr(text, OPENDOCUMENT_TEXT) != NULL) {
        builder.workbook->format = "odt";
        et_odt_read((EtXmlSource){.text = text}, &builder);
    } else if (strstr(text, "application/vnd.oasis.opendocument.spreadsheet") != NULL) {
        builder.workbook->format = "ods";
        et_ods_read((EtXmlSource){.text = text}, &builder);
    } else if (strstr(text, "Workbook") != NULL) {
        et_excel_2003_read(text, &builder);
    } else {
        et_builder_fail(&builder, ET_ERROR_UNREADABLE,
                        _("this XML file is no workbook; send the log as xlsx, Cabrillo or ADIF"));
    }
    return et_builder_finish(&builder, error);
}
