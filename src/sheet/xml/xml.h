/* XML as a stream of events, within the limits. */
#ifndef ET_SHEET_XML_XML_H
#define ET_SHEET_XML_XML_H

#include "sheet/builder.h"

/* Names come without their namespace prefix, since writers choose their own. Any may be NULL. */
typedef struct {
    void (*start)(void *state, const char *name, const char **attributes);
    void (*end)(void *state, const char *name);
    void (*text)(void *state, const char *text, size_t length);
    const char *unread; /* an element whose text need not be given, or even checked */
} EtXmlHandlers;

/* Only the first chunk is read without Expat, and a sheet of our own Excel log fits in it. */
enum { ET_XML_CHUNK_BYTES = 2 * 1024 * 1024 };

typedef struct EtXmlParser EtXmlParser;

/* It stops at the builder's first error. */
EtXmlParser *et_xml_parser_new(EtBuilder *builder, EtXmlHandlers handlers, void *state);
/* At most ET_XML_CHUNK_BYTES at a time, with room for one more. It may change them. */
void et_xml_feed(EtXmlParser *parser, char *chunk, size_t length, bool is_last);
void et_xml_parser_free(EtXmlParser *parser);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtXmlParser, et_xml_parser_free)

/* A whole document, already in UTF-8. */
void et_xml_parse(EtBuilder *builder, const char *text, EtXmlHandlers handlers, void *state);

const char *et_xml_local_name(const char *name);
/* NULL if the element has none of this local name. */
const char *et_xml_attribute(const char **attributes, const char *name);
/* A whole number, at most UINT32_MAX; `otherwise` for NULL or other text. */
uint32_t et_xml_count(const char *text, uint32_t otherwise);

/* "" if it has none. */
static inline const char *et_xml_text_of(const char **attributes, const char *name) {
    const char *value = et_xml_attribute(attributes, name);
    return value != NULL ? value : "";
}

static inline uint32_t et_xml_count_of(const char **attributes, const char *name,
                                       uint32_t otherwise) {
    return et_xml_count(et_xml_attribute(attributes, name), otherwise);
}

static inline bool et_xml_is(const char *text, const char *word) {
    return text != NULL && text[0] == word[0] && strcmp(text, word) == 0;
}

/* Of an element such as <strike/>, which holds unless its value denies it. */
bool et_xml_is_on(const char **attributes);

#endif
