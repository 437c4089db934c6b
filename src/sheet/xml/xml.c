#include "sheet/xml/xml.h"

#include "base/i18n.h"

#include <expat.h>

enum { MAX_TAG_BYTES = 1024 * 1024 };

struct EtXmlParser {
    XML_Parser expat;
    EtBuilder *builder;
    EtXmlHandlers handlers;
    void *state;
    int depth;
    size_t fed;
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

EtXmlParser *et_xml_parser_new(EtBuilder *builder, const char *encoding, EtXmlHandlers handlers,
                               void *state) {
    EtXmlParser *parser = g_new(EtXmlParser, 1);
    *parser = (EtXmlParser){XML_ParserCreate(encoding), builder, handlers, state, 0, 0};
    XML_SetUserData(parser->expat, parser);
    XML_SetElementHandler(parser->expat, on_start, on_end);
    XML_SetCharacterDataHandler(parser->expat, on_text);
    XML_SetStartDoctypeDeclHandler(parser->expat, on_doctype);
    return parser;
}

void et_xml_feed(EtXmlParser *parser, const char *chunk, size_t length, bool is_last) {
    parser->fed += length;
    bool is_sound = XML_Parse(parser->expat, chunk, (int)length, is_last) == XML_STATUS_OK;
    XML_Index parsed = XML_GetCurrentByteIndex(parser->expat);
    if (!is_sound || (parsed >= 0 && parser->fed - (size_t)parsed > MAX_TAG_BYTES)) {
        et_builder_fail_damaged(parser->builder);
    }
}

void et_xml_parser_free(EtXmlParser *parser) {
    XML_ParserFree(parser->expat);
    g_free(parser);
}

void et_xml_parse(EtBuilder *builder, const char *text, EtXmlHandlers handlers, void *state) {
    g_autoptr(EtXmlParser) parser = et_xml_parser_new(builder, "UTF-8", handlers, state);
    for (size_t left = strlen(text); left > 0 && builder->error == NULL;) {
        size_t length = MIN(left, ET_XML_CHUNK_BYTES);
        left -= length;
        et_xml_feed(parser, text, length, left == 0);
        text += length;
    }
}
