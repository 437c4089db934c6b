#include "sheet/xml/xml.h"

#include "base/i18n.h"
#include "sheet/xml/plain.h"

#include <expat.h>

enum { MAX_TAG_BYTES = 1024 * 1024 };

struct EtXmlParser {
    XML_Parser expat; /* NULL while the XML is plain */
    EtBuilder *builder;
    EtXmlHandlers handlers;
    void *state;
    int depth;
    int replayed; /* starts that Expat has yet to report, and the handlers already had */
    size_t fed;
    bool has_ended; /* with no need of Expat */
};

const char *et_xml_local_name(const char *name) {
    for (const char *at = name; *at != '\0'; at++) {
        if (*at == ':') {
            return at + 1;
        }
    }
    return name;
}

const char *et_xml_attribute(const char **attributes, const char *name) {
    for (; attributes[0] != NULL; attributes += 2) {
        if (et_xml_is(et_xml_local_name(attributes[0]), name)) {
            return attributes[1];
        }
    }
    return NULL;
}

uint32_t et_xml_count(const char *text, uint32_t otherwise) {
    if (text == NULL || *text == '\0') {
        return otherwise;
    }
    uint64_t count = 0;
    for (; g_ascii_isdigit(*text); text++) {
        count = MIN(count * 10 + (uint64_t)(*text - '0'), UINT32_MAX);
    }
    return *text == '\0' ? (uint32_t)count : otherwise;
}

bool et_xml_is_on(const char **attributes) {
    const char *value = et_xml_attribute(attributes, "val");
    return !et_xml_is(value, "0") && !et_xml_is(value, "false") && !et_xml_is(value, "off");
}

static void on_start(void *data, const char *name, const char **attributes) {
    EtXmlParser *parser = data;
    if (parser->replayed > 0) {
        parser->replayed--;
        return;
    }
    if (++parser->depth > ET_MAX_XML_DEPTH) {
        et_builder_fail(parser->builder, ET_ERROR_LIMIT,
                        _("the XML in this workbook is nested more than 64 deep, which is the "
                          "limit; copy the log into a new workbook and send that"));
    }
    if (parser->builder->error != NULL) {
        XML_StopParser(parser->expat, XML_FALSE);
    } else if (parser->handlers.start != NULL) {
        parser->handlers.start(parser->state, et_xml_local_name(name), attributes);
    }
}

static void on_end(void *data, const char *name) {
    EtXmlParser *parser = data;
    parser->depth--;
    if (parser->builder->error == NULL && parser->handlers.end != NULL) {
        parser->handlers.end(parser->state, et_xml_local_name(name));
    }
}

static void on_text(void *data, const char *text, int length) {
    EtXmlParser *parser = data;
    if (parser->builder->error == NULL && parser->handlers.text != NULL) {
        parser->handlers.text(parser->state, text, (size_t)length);
    }
}

static void on_doctype(void *data, const char *name G_GNUC_UNUSED, const char *system G_GNUC_UNUSED,
                       const char *public G_GNUC_UNUSED, int has_declarations) {
    EtXmlParser *parser = data;
    if (has_declarations) {
        et_builder_fail(parser->builder, ET_ERROR_LIMIT,
                        _("the XML in this workbook has entity declarations, which are not "
                          "allowed; copy the log into a new workbook and send that"));
        XML_StopParser(parser->expat, XML_FALSE);
    }
}

EtXmlParser *et_xml_parser_new(EtBuilder *builder, EtXmlHandlers handlers, void *state) {
    EtXmlParser *parser = g_new(EtXmlParser, 1);
    *parser = (EtXmlParser){.builder = builder, .handlers = handlers, .state = state};
    return parser;
}

static void start_expat(EtXmlParser *parser, const char *encoding) {
    parser->expat = XML_ParserCreate(encoding);
    XML_SetUserData(parser->expat, parser);
    XML_SetElementHandler(parser->expat, on_start, on_end);
    XML_SetCharacterDataHandler(parser->expat, on_text);
    XML_SetStartDoctypeDeclHandler(parser->expat, on_doctype);
}

static void feed_expat(EtXmlParser *parser, const char *chunk, size_t length, bool is_last) {
    parser->fed += length;
    bool is_sound = XML_Parse(parser->expat, chunk, (int)length, is_last) == XML_STATUS_OK;
    XML_Index parsed = XML_GetCurrentByteIndex(parser->expat);
    if (!is_sound || (parsed >= 0 && parser->fed - (size_t)parsed > MAX_TAG_BYTES)) {
        et_builder_fail_damaged(parser->builder);
    }
}

static void read_plain(EtXmlParser *parser, EtPlainXml *xml) {
    for (EtPlainKind kind;
         parser->builder->error == NULL && (kind = et_plain_xml_next(xml)) != ET_PLAIN_NONE;) {
        if (kind == ET_PLAIN_TEXT) {
            on_text(parser, xml->text, (int)xml->length);
        } else if (kind != ET_PLAIN_END) {
            on_start(parser, xml->text, xml->attributes);
        }
        if (kind == ET_PLAIN_START && parser->handlers.unread != NULL &&
            et_xml_is(xml->text, parser->handlers.unread)) {
            xml->at = strchrnul(xml->at, '<');
        }
        if (kind == ET_PLAIN_EMPTY || kind == ET_PLAIN_END) {
            on_end(parser, xml->text);
        }
    }
}

/* Expat takes over within the elements that are open, once it has been shown their starts. */
static void hand_over(EtXmlParser *parser, const EtPlainXml *xml) {
    g_autoptr(GString) starts = g_string_new(NULL);
    for (int i = 0; i < xml->depth; i++) {
        g_string_append_printf(starts, "<%s>", xml->open[i]);
    }
    start_expat(parser, NULL);
    parser->replayed = xml->depth;
    feed_expat(parser, starts->str, starts->len, false);
}

void et_xml_feed(EtXmlParser *parser, char *chunk, size_t length, bool is_last) {
    if (parser->expat == NULL && !parser->has_ended) {
        chunk[length] = '\0';
        EtPlainXml xml = {.at = chunk};
        read_plain(parser, &xml);
        length -= (size_t)(xml.at - chunk);
        chunk = xml.at;
        parser->has_ended = (xml.has_started && xml.depth == 0) || parser->builder->error != NULL;
        if (!parser->has_ended) {
            hand_over(parser, &xml);
        }
    }
    if (!parser->has_ended) {
        feed_expat(parser, chunk, length, is_last);
    }
}

void et_xml_parser_free(EtXmlParser *parser) {
    g_clear_pointer(&parser->expat, XML_ParserFree);
    g_free(parser);
}

void et_xml_parse(EtBuilder *builder, const char *text, EtXmlHandlers handlers, void *state) {
    g_autoptr(EtXmlParser) parser = et_xml_parser_new(builder, handlers, state);
    start_expat(parser, "UTF-8");
    for (size_t left = strlen(text); left > 0 && builder->error == NULL;) {
        size_t length = MIN(left, ET_XML_CHUNK_BYTES);
        left -= length;
        feed_expat(parser, text, length, left == 0);
        text += length;
    }
}
