/* Whatever Expat accepts must give the same events when its plain start is read without Expat. */
#include "fuzz.h"
#include "sheet/xml/xml.h"

static void on_start(void *events, const char *name, const char **attributes) {
    g_string_append_printf(events, "\1%s", name);
    for (; *attributes != NULL; attributes++) {
        g_string_append_printf(events, "\2%s", *attributes);
    }
    g_string_append_c(events, '\3');
}

static void on_end(void *events, const char *name) {
    g_string_append_printf(events, "\4%s\3", name);
}

static void on_text(void *events, const char *text, size_t length) {
    g_string_append_len(events, text, (gssize)length);
}

/* NULL if it was refused. */
static char *events_of(const char *text, bool by_expat_alone) {
    const EtXmlHandlers handlers = {on_start, on_end, on_text, NULL};
    GString *events = g_string_new(NULL);
    EtBuilder builder = et_builder_start("");
    et_builder_add_sheet(&builder, NULL, false);
    if (by_expat_alone) {
        et_xml_parse(&builder, text, handlers, events);
    } else {
        g_autofree char *copy = g_strdup(text);
        g_autoptr(EtXmlParser) parser = et_xml_parser_new(&builder, handlers, events);
        et_xml_feed(parser, copy, strlen(copy), true);
    }
    g_autoptr(EtWorkbook) workbook = et_builder_finish(&builder, NULL);
    return g_string_free(events, workbook == NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
    const char *text = g_bytes_get_data(bytes, NULL);
    g_autofree char *expected = events_of(text, true);
    g_autofree char *events = events_of(text, false);
    /* Expat alone is told to pass over the encoding that the text declares. */
    const char *encoding = strstr(text, "encoding");
    if (expected != NULL && *text != '\0' &&
        (encoding == NULL || g_str_has_prefix(encoding, "encoding=\"UTF-8\""))) {
        g_assert_cmpstr(events, ==, expected);
    }
    return 0;
}
