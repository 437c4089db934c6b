/* Word documents: their paragraphs and tables, after those of the page's header and footer. */
#include "sheet/document/flow.h"
#include "sheet/formats.h"

enum { MAX_STYLE_NAME = 128, HEADERS = 3 };

typedef struct {
    EtFlow *flow;
    GHashTable *striking;       /* the names of such styles */
    char style[MAX_STYLE_NAME]; /* the one being defined */
    int skipped_depth;
    bool in_run, in_text;
    bool paragraph_is_struck, run_is_struck;
} DocxReader;

static bool is_strike(const char *name) {
    return et_xml_is(name, "strike") || et_xml_is(name, "dstrike");
}

static bool names_striking_style(const DocxReader *reader, const char **attributes) {
    const char *style = et_xml_attribute(attributes, "val");
    return style != NULL && g_hash_table_contains(reader->striking, style);
}

static void on_style_start(void *state, const char *name, const char **attributes) {
    DocxReader *reader = state;
    const char *id = et_xml_attribute(attributes, "styleId");
    if (id != NULL) {
        g_strlcpy(reader->style, id, sizeof reader->style);
    } else if (((is_strike(name) && et_xml_is_on(attributes)) ||
                (et_xml_is(name, "basedOn") && names_striking_style(reader, attributes))) &&
               g_hash_table_size(reader->striking) < UINT16_MAX) {
        g_hash_table_add(reader->striking, g_strdup(reader->style));
    }
}

static void start_within_run(DocxReader *reader, const char *name, const char **attributes) {
    if (et_xml_is(name, "t")) {
        reader->in_text = true;
    } else if (is_strike(name)) {
        reader->run_is_struck |= et_xml_is_on(attributes);
    } else if (et_xml_is(name, "rStyle")) {
        reader->run_is_struck |= names_striking_style(reader, attributes);
    } else if (et_xml_is(name, "tab")) {
        et_flow_text(reader->flow, "\t", 1, false);
    } else if (et_xml_is(name, "br") || et_xml_is(name, "cr")) {
        et_flow_text(reader->flow, "\n", 1, false);
    } else if (et_xml_is(name, "noBreakHyphen")) {
        et_flow_text(reader->flow, "-", 1, reader->run_is_struck);
    }
}

static void on_start(void *state, const char *name, const char **attributes) {
    /* What tracked changes took away, a text box's second copy, and a word's pronunciation. */
    static const char *const UNSEEN[] = {"del",       "moveFrom",   "rPrChange",
                                         "pPrChange", "tcPrChange", "trPrChange",
                                         "Fallback",  "rt",         NULL};
    DocxReader *reader = state;
    uint32_t count = et_xml_count_of(attributes, "val", 1);
    if (reader->skipped_depth > 0 || g_strv_contains(UNSEEN, name)) {
        reader->skipped_depth++;
    } else if (et_xml_is(name, "p")) {
        reader->in_run = reader->paragraph_is_struck = false;
    } else if (et_xml_is(name, "pStyle")) {
        reader->paragraph_is_struck = names_striking_style(reader, attributes);
    } else if (et_xml_is(name, "r")) {
        reader->in_run = true;
        reader->run_is_struck = reader->paragraph_is_struck;
    } else if (et_xml_is(name, "tbl")) {
        et_flow_table_edge(reader->flow);
    } else if (et_xml_is(name, "tc")) {
        et_flow_start_cell(reader->flow);
    } else if (et_xml_is(name, "gridSpan")) {
        et_flow_span(reader->flow, count, 1);
    } else if (et_xml_is(name, "gridBefore") && count > 0) {
        et_flow_start_cell(reader->flow);
        et_flow_span(reader->flow, count, 1);
    } else if (reader->in_run) {
        start_within_run(reader, name, attributes);
    }
}

static void on_end(void *state, const char *name) {
    DocxReader *reader = state;
    reader->in_text = false;
    if (reader->skipped_depth > 0) {
        reader->skipped_depth--;
    } else if (et_xml_is(name, "r")) {
        reader->in_run = false;
    } else if (et_xml_is(name, "p")) {
        et_flow_text(reader->flow, "\n", 1, false);
    } else if (et_xml_is(name, "tr")) {
        et_flow_end_row(reader->flow);
    } else if (et_xml_is(name, "tbl")) {
        et_flow_table_edge(reader->flow);
    }
}

static void on_text(void *state, const char *text, size_t length) {
    const DocxReader *reader = state;
    if (reader->in_text) {
        et_flow_text(reader->flow, text, length, reader->run_is_struck);
    }
}

void et_docx_read(EtPackage *package, EtBuilder *builder) {
    const EtXmlHandlers handlers = {on_start, on_end, on_text, NULL};
    g_autoptr(GHashTable) striking = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    DocxReader reader = {.flow = et_flow_start(builder, NULL, false), .striking = striking};
    et_package_parse_if_there(package, "/word/styles.xml", (EtXmlHandlers){.start = on_style_start},
                              &reader);
    for (int i = 0; i < 2 * HEADERS; i++) {
        g_autofree char *path =
            g_strdup_printf("/word/%s%d.xml", i < HEADERS ? "header" : "footer", i % HEADERS + 1);
        et_package_parse_if_there(package, path, handlers, &reader);
    }
    et_package_parse(package, "/word/document.xml", handlers, &reader);
    et_flow_finish(reader.flow);
}
