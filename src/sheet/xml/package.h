/* A zip archive of XML parts, as xlsx and ods files are, read as a stream within the limits. */
#ifndef ET_SHEET_XML_PACKAGE_H
#define ET_SHEET_XML_PACKAGE_H

#include "sheet/builder.h"

typedef struct EtPackage EtPackage;

/* Faults, now and later, go to the builder. NULL if the archive cannot be opened. */
EtPackage *et_package_open(GBytes *bytes, EtBuilder *builder);
void et_package_free(EtPackage *package);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtPackage, et_package_free)

/* Paths start with a slash, and their case does not matter. */
bool et_package_has(const EtPackage *package, const char *path);

/* Names come without their namespace prefix, since writers choose their own. Any may be NULL. */
typedef struct {
    void (*start)(void *state, const char *name, const char **attributes);
    void (*end)(void *state, const char *name);
    void (*text)(void *state, const char *text, size_t length);
} EtXmlHandlers;

/* A part that is missing is damage. Stops at the builder's first error. */
void et_package_parse(EtPackage *package, const char *path, EtXmlHandlers handlers, void *state);

const char *et_xml_local_name(const char *name);
/* NULL if the element has none of this local name. */
const char *et_xml_attribute(const char **attributes, const char *name);
/* A whole number, at most UINT32_MAX; `otherwise` for NULL or other text. */
uint32_t et_xml_count(const char *text, uint32_t otherwise);

static inline bool et_xml_is(const char *text, const char *word) {
    return text != NULL && text[0] == word[0] && strcmp(text, word) == 0;
}

void et_xlsx_read(EtPackage *package, EtBuilder *builder);
void et_ods_read(EtPackage *package, EtBuilder *builder);

#endif
