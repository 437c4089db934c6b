/* A zip archive of XML parts, as xlsx, ods and docx files are. */
#ifndef ET_SHEET_XML_PACKAGE_H
#define ET_SHEET_XML_PACKAGE_H

#include "sheet/xml/xml.h"

#include <zip.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(zip_t, zip_discard)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(zip_file_t, zip_fclose)

/* NULL if it is damaged. The bytes must outlive it. `checks` is ZIP_CHECKCONS or 0. */
zip_t *et_zip_open(GBytes *bytes, int checks);
/* Never more than the size that the archive declares. NULL if it is damaged. */
GBytes *et_zip_inflate(zip_t *zip, const zip_stat_t *member);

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
