#include "sheet/xml/plain.h"

static bool is_letter(char c) { return (unsigned)((c | 0x20) - 'a') < 26; }

static char *after_name(char *at) {
    if (!is_letter(*at)) {
        return at;
    }
    while (is_letter(*at) || (*at >= '0' && *at <= ':') || *at == '-' || *at == '_') {
        at++;
    }
    return at;
}

static bool is_wide_character(const char *at) {
    gunichar character = g_utf8_get_char_validated(at, -1);
    return character < 0xFFFE;
}

/* What stands for itself wherever it is. "]" could start the forbidden "]]>". */
static inline char *after_characters(char *at) {
    for (;; at = g_utf8_next_char(at)) {
        while ((signed char)*at >= ' ' && *at != '<' && *at != '"' && *at != '&' && *at != ']') {
            at++;
        }
        if ((signed char)*at >= 0 || !is_wide_character(at)) {
            return at;
        }
    }
}

static EtPlainKind read_entity(EtPlainXml *xml) {
    static const char *const ENTITIES[][2] = {
        {"&amp;", "&"}, {"&lt;", "<"}, {"&gt;", ">"}, {"&quot;", "\""}, {"&apos;", "'"}};
    for (size_t i = 0; i < G_N_ELEMENTS(ENTITIES); i++) {
        size_t length = strlen(ENTITIES[i][0]);
        if (strncmp(xml->at, ENTITIES[i][0], length) == 0) {
            xml->at += length;
            xml->text = ENTITIES[i][1];
            xml->length = 1;
            return ET_PLAIN_TEXT;
        }
    }
    return ET_PLAIN_NONE;
}

static EtPlainKind read_start(EtPlainXml *xml, char *name) {
    char *ends[2 * ET_MOST_PLAIN_ATTRIBUTES + 1];
    size_t count = 0;
    char *name_end = after_name(name);
    char *at = name_end;
    while (at[0] == ' ' && is_letter(at[1]) && count + 2 < G_N_ELEMENTS(ends)) {
        xml->attributes[count] = at + 1;
        at = ends[count++] = after_name(at + 1);
        if (at[0] != '=' || at[1] != '"') {
            return ET_PLAIN_NONE;
        }
        xml->attributes[count] = at + 2;
        at = ends[count++] = after_characters(at + 2);
        if (*at++ != '"') {
            return ET_PLAIN_NONE;
        }
    }
    at += *at == ' ';
    bool is_empty = *at == '/';
    if (name_end == name || at[is_empty] != '>' || xml->depth == ET_MAX_XML_DEPTH) {
        return ET_PLAIN_NONE;
    }
    xml->attributes[count] = NULL;
    while (count > 0) {
        *ends[--count] = '\0';
    }
    *name_end = '\0';
    xml->at = at + is_empty + 1;
    xml->text = xml->open[xml->depth] = name;
    xml->depth += !is_empty;
    xml->has_started = true;
    return is_empty ? ET_PLAIN_EMPTY : ET_PLAIN_START;
}

static EtPlainKind read_end(EtPlainXml *xml, char *at) {
    const char *name = xml->open[xml->depth - 1];
    for (; *name != '\0' && *name == *at; name++) {
        at++;
    }
    if (*name != '\0' || *at != '>') {
        return ET_PLAIN_NONE;
    }
    xml->text = xml->open[--xml->depth];
    xml->at = at + 1;
    return ET_PLAIN_END;
}

static char *after_declaration(char *at) {
    static const char *const USUAL[] = {
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>",
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(USUAL); i++) {
        if (strncmp(at, USUAL[i], strlen(USUAL[i])) == 0) {
            return at + strlen(USUAL[i]) + strspn(at + strlen(USUAL[i]), "\r\n");
        }
    }
    return at;
}

EtPlainKind et_plain_xml_next(EtPlainXml *xml) {
    char *at = xml->at;
    if (xml->depth == 0) {
        at = after_declaration(at);
        return *at == '<' && !xml->has_started ? read_start(xml, at + 1) : ET_PLAIN_NONE;
    }
    if (*at == '<') {
        return at[1] == '/' ? read_end(xml, at + 2) : read_start(xml, at + 1);
    }
    if (*at == '&') {
        return read_entity(xml);
    }
    xml->text = at;
    xml->at = after_characters(at + (*at == '"' || *at == '\n'));
    xml->length = (size_t)(xml->at - at);
    return xml->length > 0 ? ET_PLAIN_TEXT : ET_PLAIN_NONE;
}
