/* Web pages: a mail's body, or a sheet that was saved as one. libxml2 mends their faulty markup. */
#include "base/i18n.h"
#include "sheet/document/flow.h"
#include "sheet/document/markup.h"
#include "sheet/xml/xml.h"

#include <libxml/HTMLparser.h>

/* Deeper than for XML, since each answer to a mail wraps it once more. */
enum { MAX_DEPTH = 256 };

typedef struct {
    EtBuilder *builder;
    EtFlow *flow;
    GHashTable *striking_classes;
    const char *links; /* the rest of the source, while it has links to more sheets */
    int depth;
    /* The depth of the outermost open element that makes its text so; else 0. */
    int unseen, struck, preformatted;
    bool in_row, space_is_due;
} Page;

static bool is_block(const char *name) {
    static const char *const BLOCKS[] = {
        "p",          "div",    "pre",     "li",      "dt",     "dd",     "h1",      "h2",
        "h3",         "h4",     "h5",      "h6",      "hr",     "ul",     "ol",      "caption",
        "blockquote", "center", "section", "article", "header", "footer", "address", NULL};
    return g_strv_contains(BLOCKS, name);
}

static bool strikes(const Page *page, const char *name, const char **attributes) {
    bool struck = et_xml_is(name, "s") || et_xml_is(name, "strike") || et_xml_is(name, "del") ||
                  et_style_text_strikes(et_xml_text_of(attributes, "style"));
    if (!struck && g_hash_table_size(page->striking_classes) > 0) {
        g_auto(GStrv) classes = g_strsplit(et_xml_text_of(attributes, "class"), " ", -1);
        for (char **class = classes; *class != NULL; class ++) {
            struck |= g_hash_table_contains(page->striking_classes, *class);
        }
    }
    return struck;
}

static void end_line(Page *page) {
    if (et_flow_last(page->flow) != '\n') {
        et_flow_text(page->flow, "\n", 1, false);
    }
}

static void end_row(Page *page) {
    if (page->in_row) {
        et_flow_end_row(page->flow);
    }
    page->in_row = false;
}

/* LibreOffice saves all sheets on one page, each after an anchor that a link at the top names. */
static void start_linked_sheet(Page *page, const char *anchor) {
    if (page->links == NULL || !g_str_has_prefix(anchor, "table")) {
        return;
    }
    g_autofree char *link = g_strdup_printf("<A HREF=\"#%s\">", anchor);
    page->links = strstr(page->links, link);
    if (page->links != NULL) {
        page->links += strlen(link);
        g_autofree char *name = g_strndup(page->links, strcspn(page->links, "<"));
        et_flow_finish(page->flow);
        page->flow = et_flow_start(page->builder, name, false);
    }
}

static void lay_out(Page *page, const char *name, const char **attributes) {
    if (et_xml_is(name, "td") || et_xml_is(name, "th")) {
        page->in_row = true;
        et_flow_start_cell(page->flow);
        et_flow_span(page->flow, et_xml_count_of(attributes, "colspan", 1),
                     et_xml_count_of(attributes, "rowspan", 1));
    } else if (et_xml_is(name, "tr")) {
        end_row(page);
        page->in_row = true;
    } else if (et_xml_is(name, "table")) {
        page->in_row = false;
        et_flow_table_edge(page->flow);
    } else if (et_xml_is(name, "a")) {
        start_linked_sheet(page, et_xml_text_of(attributes, "name"));
    } else if (et_xml_is(name, "br")) {
        et_flow_text(page->flow, "\n", 1, false);
    } else if (is_block(name)) {
        end_line(page);
    }
}

static void begin(const Page *page, int *since, bool applies) {
    *since = *since == 0 && applies ? page->depth : *since;
}

static void on_start(void *parser, const xmlChar *element, const xmlChar **pairs) {
    static const char *const UNSEEN[] = {"title", "style", "script", "xml", "rt", "select", NULL};
    Page *page = ((htmlParserCtxt *)parser)->_private;
    const char *name = (const char *)element;
    const char **attributes = pairs != NULL ? (const char **)pairs : (const char *[]){NULL};
    if (++page->depth > MAX_DEPTH) {
        et_builder_fail(page->builder, ET_ERROR_LIMIT,
                        _("this web page is nested more than 256 deep, which is the limit; copy "
                          "the log into a new workbook and send that"));
    }
    if (page->builder->error != NULL) {
        xmlStopParser(parser);
        return;
    }
    begin(page, &page->unseen, g_strv_contains(UNSEEN, name));
    begin(page, &page->struck, strikes(page, name, attributes));
    begin(page, &page->preformatted,
          et_xml_is(name, "pre") ||
              et_style_text_keeps_spaces(et_xml_text_of(attributes, "style")));
    if (page->unseen == 0) {
        lay_out(page, name, attributes);
    }
}

static void on_end(void *parser, const xmlChar *element) {
    Page *page = ((htmlParserCtxt *)parser)->_private;
    const char *name = (const char *)element;
    if (page->unseen != 0) {
        page->unseen = page->unseen == page->depth ? 0 : page->unseen;
    } else if (et_xml_is(name, "tr")) {
        end_row(page);
    } else if (et_xml_is(name, "table")) {
        end_row(page);
        et_flow_table_edge(page->flow);
    } else if (is_block(name)) {
        end_line(page);
    }
    page->struck = page->struck == page->depth ? 0 : page->struck;
    page->preformatted = page->preformatted == page->depth ? 0 : page->preformatted;
    page->depth--;
}

/* Any run of white space is one space, and none at either end of a line. */
static void on_text(void *parser, const xmlChar *characters, int length) {
    Page *page = ((htmlParserCtxt *)parser)->_private;
    const char *text = (const char *)characters;
    for (const char *end = text + length; text < end && page->unseen == 0;) {
        const char *start = text;
        while (text < end && (page->preformatted != 0 || !g_ascii_isspace(*text))) {
            text++;
        }
        if (text > start) {
            et_flow_text(page->flow, " ", page->space_is_due && et_flow_last(page->flow) != '\n',
                         false);
            et_flow_text(page->flow, start, (size_t)(text - start), page->struck != 0);
        }
        page->space_is_due = text < end;
        text += text < end;
    }
    if (page->builder->error != NULL) {
        xmlStopParser(parser);
    }
}

static void parse(Page *page, const char *source) {
    g_autofree char *text = et_markup_prepare(source);
    if (text == NULL) {
        et_builder_fail_damaged(page->builder);
        return;
    }
    htmlParserCtxt *parser = htmlNewParserCtxt();
    *parser->sax = (xmlSAXHandler){.startElement = on_start,
                                   .endElement = on_end,
                                   .characters = on_text,
                                   .ignorableWhitespace = on_text};
    parser->_private = page;
    htmlCtxtReadMemory(parser, text, (int)strlen(text), NULL, "UTF-8",
                       HTML_PARSE_RECOVER | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING |
                           HTML_PARSE_NONET | HTML_PARSE_IGNORE_ENC);
    htmlFreeParserCtxt(parser);
}

EtWorkbook *et_workbook_read_html(const char *const *pages, GError **error) {
    static gsize started = 0;
    if (g_once_init_enter(&started)) {
        xmlInitParser();
        g_once_init_leave(&started, 1);
    }
    EtBuilder builder = et_builder_start("HTML");
    g_autoptr(GHashTable) striking = et_markup_striking_classes(pages);
    const char *names = pages[0] != NULL && pages[1] != NULL ? pages[0] : "";
    for (; *pages != NULL && builder.error == NULL; pages++) {
        if (strstr(*pages, "<frameset") != NULL) {
            continue;
        }
        g_autofree char *name = et_markup_next_sheet_name(&names);
        bool hidden = strstr(*pages, "<x:Visible>Sheet") != NULL;
        Page page = {&builder, et_flow_start(&builder, name, hidden), .striking_classes = striking,
                     .links = *pages};
        parse(&page, *pages);
        et_flow_finish(page.flow);
    }
    if (builder.workbook->sheets->len == 0) {
        et_builder_fail(&builder, ET_ERROR_UNREADABLE,
                        _("this web page only points to its sheets, which are in a folder beside "
                          "it; open it in a spreadsheet program and save it as xlsx"));
    }
    return et_builder_finish(&builder, error);
}
