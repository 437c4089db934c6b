/* OpenDocument texts: their paragraphs and tables, after those of the page's header and footer. */
#include "sheet/document/flow.h"
#include "sheet/formats.h"
#include "sheet/opendocument/opendocument.h"

typedef struct {
    EtFlow *flow;
    EtOpenStyles styles;
    int skipped_depth, paragraphs;
} OdtReader;

static void on_text(void *state, const char *text, size_t length) {
    const OdtReader *reader = state;
    if (reader->skipped_depth == 0 && reader->paragraphs > 0) {
        et_flow_text(reader->flow, text, length, reader->styles.struck_depth > 0);
    }
}

static void on_start(void *state, const char *name, const char **attributes) {
    static const char *const UNSEEN[] = {"annotation", "tracked-changes", "ruby-text",
                                         "note",       "binary-data",     "covered-table-cell",
                                         "desc",       "title",           NULL};
    OdtReader *reader = state;
    et_open_styles_start(&reader->styles, name, attributes);
    if (reader->skipped_depth > 0 || g_strv_contains(UNSEEN, name)) {
        reader->skipped_depth++;
    } else if (et_open_is_paragraph(name)) {
        reader->paragraphs++;
    } else if (et_xml_is(name, "table")) {
        et_flow_table_edge(reader->flow);
    } else if (et_xml_is(name, "table-cell")) {
        et_flow_start_cell(reader->flow);
        et_flow_span(reader->flow, et_open_repeats(attributes, "number-columns-spanned"),
                     et_open_repeats(attributes, "number-rows-spanned"));
    } else {
        const char *space = et_open_white_space(name, attributes);
        on_text(reader, space, strlen(space));
    }
}

static void on_end(void *state, const char *name) {
    OdtReader *reader = state;
    et_open_styles_end(&reader->styles, name);
    if (reader->skipped_depth > 0) {
        reader->skipped_depth--;
    } else if (et_open_is_paragraph(name)) {
        reader->paragraphs--;
        et_flow_text(reader->flow, "\n", 1, false);
    } else if (et_xml_is(name, "table")) {
        et_flow_table_edge(reader->flow);
    } else if (et_xml_is(name, "table-row")) {
        et_flow_end_row(reader->flow);
    }
}

void et_odt_read(EtXmlSource source, EtBuilder *builder) {
    OdtReader reader = {.flow = et_flow_start(builder, NULL, false)};
    et_open_parse(source, builder, &reader.styles, (EtXmlHandlers){on_start, on_end, on_text, NULL},
                  &reader);
    et_flow_finish(reader.flow);
}
