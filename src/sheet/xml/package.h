/* A zip archive of XML parts, as xlsx, ods and docx files are. */
#ifndef ET_SHEET_XML_PACKAGE_H
#define ET_SHEET_XML_PACKAGE_H

#include "sheet/xml/xml.h"

#include <zip.h>

/* NULL if it is damaged. The bytes must outlive it. */
zip_t *et_zip_open(GBytes *bytes);

typedef struct EtPackage EtPackage;

/* Faults, now and later, go to the builder. NULL if the archive cannot be opened. */
EtPackage *et_package_open(GBytes *bytes, EtBuilder *builder);
void et_package_free(EtPackage *package);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtPackage, et_package_free)

/* Paths start with a slash, and their case does not matter. */
bool et_package_has(const EtPackage *package, const char *path);

/* A part that is missing is damage. Stops at the builder's first error. */
void et_package_parse(EtPackage *package, const char *path, EtXmlHandlers handlers, void *state);
void et_package_parse_if_there(EtPackage *package, const char *path, EtXmlHandlers handlers,
                               void *state);

/* OpenDocument comes as a package, or as one flat text. */
typedef struct {
    EtPackage *package;
    const char *text;
} EtXmlSource;

#endif
