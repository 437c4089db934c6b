#include "sheet/xml/package.h"

#include "base/i18n.h"

#include <expat.h>
#include <zip.h>

enum { CHUNK_BYTES = 64 * 1024, MAX_TAG_BYTES = 1024 * 1024 };

struct EtPackage {
    zip_t *zip;
    GHashTable *parts; /* path to zip_stat_t */
    EtBuilder *builder;
    size_t unpacked;
};

typedef struct {
    XML_Parser parser;
    EtBuilder *builder;
    EtXmlHandlers handlers;
    void *state;
    int depth;
} Parse;

static char *part_key(const char *path) {
    return g_strdelimit(g_ascii_strdown(path + strspn(path, "/\\"), -1), "\\", '/');
}

static void fail_too_large(EtBuilder *builder) {
    et_builder_fail(builder, ET_ERROR_LIMIT,
                    _("this file unpacks to more than 200 MB, which is the limit; copy the log "
                      "into a new workbook and send that"));
}

static void list_parts(EtPackage *package) {
    zip_uint64_t count = (zip_uint64_t)zip_get_num_entries(package->zip, 0);
    zip_uint64_t declared = 0;
    for (zip_uint64_t i = 0; i < count; i++) {
        zip_stat_t part;
        if (zip_stat_index(package->zip, i, 0, &part) == 0) {
            declared += MIN(part.size, ET_MAX_UNPACKED_BYTES + 1);
            g_hash_table_insert(package->parts, part_key(part.name), g_memdup2(&part, sizeof part));
        }
    }
    if (declared > ET_MAX_UNPACKED_BYTES) {
        fail_too_large(package->builder);
    }
}

EtPackage *et_package_open(GBytes *bytes, EtBuilder *builder) {
    gsize size = 0;
    const void *data = g_bytes_get_data(bytes, &size);
    zip_source_t *source = zip_source_buffer_create(data, size, 0, NULL);
    zip_t *zip = source != NULL ? zip_open_from_source(source, ZIP_RDONLY, NULL) : NULL;
    if (zip == NULL) {
        zip_source_free(source);
        et_builder_fail_damaged(builder);
        return NULL;
    }
    EtPackage *package = g_new0(EtPackage, 1);
    package->zip = zip;
    package->builder = builder;
    package->parts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    list_parts(package);
    return package;
}

void et_package_free(EtPackage *package) {
    if (package != NULL) {
        zip_discard(package->zip);
        g_hash_table_unref(package->parts);
        g_free(package);
    }
}

static const zip_stat_t *find_part(const EtPackage *package, const char *path) {
    g_autofree char *key = part_key(path);
    return g_hash_table_lookup(package->parts, key);
}

bool et_package_has(const EtPackage *package, const char *path) {
    return find_part(package, path) != NULL;
}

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

static void on_start(void *data, const char *name, const char **attributes) {
    Parse *parse = data;
    if (++parse->depth > ET_MAX_XML_DEPTH) {
        et_builder_fail(parse->builder, ET_ERROR_LIMIT,
                        _("the XML in this workbook is nested more than 64 deep, which is the "
                          "limit; copy the log into a new workbook and send that"));
    }
    if (parse->builder->error != NULL) {
        XML_StopParser(parse->parser, XML_FALSE);
    } else if (parse->handlers.start != NULL) {
        parse->handlers.start(parse->state, et_xml_local_name(name), attributes);
    }
}

static void on_end(void *data, const char *name) {
    Parse *parse = data;
    parse->depth--;
    if (parse->builder->error == NULL && parse->handlers.end != NULL) {
        parse->handlers.end(parse->state, et_xml_local_name(name));
    }
}

static void on_text(void *data, const char *text, int length) {
    Parse *parse = data;
    if (parse->builder->error == NULL && parse->handlers.text != NULL) {
        parse->handlers.text(parse->state, text, (size_t)length);
    }
}

static void on_doctype(void *data, const char *name G_GNUC_UNUSED, const char *system G_GNUC_UNUSED,
                       const char *public G_GNUC_UNUSED, int has_declarations) {
    Parse *parse = data;
    if (has_declarations) {
        et_builder_fail(parse->builder, ET_ERROR_LIMIT,
                        _("the XML in this workbook has entity declarations, which are not "
                          "allowed; copy the log into a new workbook and send that"));
        XML_StopParser(parse->parser, XML_FALSE);
    }
}

/* A part that outgrows the size it declared is only counted from there on, which is quick, to tell
 * a bomb from damage. */
static void parse_stream(EtPackage *package, zip_file_t *stream, size_t declared, Parse *parse) {
    g_autofree char *chunk = g_malloc(CHUNK_BYTES);
    EtBuilder *builder = package->builder;
    size_t total = 0;
    for (zip_int64_t got = 1; got > 0 && builder->error == NULL;) {
        got = zip_fread(stream, chunk, CHUNK_BYTES);
        total += (size_t)MAX(got, 0);
        package->unpacked += (size_t)MAX(got, 0);
        if (package->unpacked > ET_MAX_UNPACKED_BYTES) {
            fail_too_large(builder);
        } else if (got > 0 && total > declared) {
            continue;
        } else if (got < 0 || total > declared ||
                   XML_Parse(parse->parser, chunk, (int)got, got == 0) != XML_STATUS_OK) {
            et_builder_fail_damaged(builder);
        } else {
            XML_Index parsed = XML_GetCurrentByteIndex(parse->parser);
            if (parsed >= 0 && total - (size_t)parsed > MAX_TAG_BYTES) {
                et_builder_fail_damaged(builder);
            }
        }
    }
}

void et_package_parse(EtPackage *package, const char *path, EtXmlHandlers handlers, void *state) {
    if (package->builder->error != NULL) {
        return;
    }
    const zip_stat_t *part = find_part(package, path);
    if (part != NULL && part->encryption_method != ZIP_EM_NONE) {
        et_builder_fail_password(package->builder);
        return;
    }
    zip_file_t *stream = part != NULL ? zip_fopen_index(package->zip, part->index, 0) : NULL;
    if (stream == NULL) {
        et_builder_fail_damaged(package->builder);
        return;
    }
    Parse parse = {XML_ParserCreate(NULL), package->builder, handlers, state, 0};
    XML_SetUserData(parse.parser, &parse);
    XML_SetElementHandler(parse.parser, on_start, on_end);
    XML_SetCharacterDataHandler(parse.parser, on_text);
    XML_SetStartDoctypeDeclHandler(parse.parser, on_doctype);
    parse_stream(package, stream, part->size, &parse);
    XML_ParserFree(parse.parser);
    zip_fclose(stream);
}
