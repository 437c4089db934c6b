#include "sheet/xml/package.h"

#include "base/i18n.h"

struct EtPackage {
    zip_t *zip;
    GHashTable *parts; /* path to zip_stat_t */
    EtBuilder *builder;
    size_t unpacked;
};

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

zip_t *et_zip_open(GBytes *bytes, int checks) {
    gsize size = 0;
    const void *data = g_bytes_get_data(bytes, &size);
    zip_source_t *source = zip_source_buffer_create(data, size, 0, NULL);
    zip_t *zip = source != NULL ? zip_open_from_source(source, ZIP_RDONLY | checks, NULL) : NULL;
    if (zip == NULL) {
        zip_source_free(source);
    }
    return zip;
}

/* Asking for a byte more reaches the end, where the checksum is tested. */
GBytes *et_zip_inflate(zip_t *zip, const zip_stat_t *member) {
    g_autoptr(zip_file_t) file = zip_fopen_index(zip, member->index, 0);
    g_autofree char *data = file != NULL ? g_try_malloc0(member->size + 1) : NULL;
    return data != NULL && zip_fread(file, data, member->size) == (zip_int64_t)member->size &&
                   zip_fread(file, data + member->size, 1) == 0
               ? g_bytes_new_take(g_steal_pointer(&data), member->size)
               : NULL;
}

EtPackage *et_package_open(GBytes *bytes, EtBuilder *builder) {
    zip_t *zip = et_zip_open(bytes, 0);
    if (zip == NULL) {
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
    zip_discard(package->zip);
    g_hash_table_unref(package->parts);
    g_free(package);
}

static const zip_stat_t *find_part(const EtPackage *package, const char *path) {
    g_autofree char *key = part_key(path);
    return g_hash_table_lookup(package->parts, key);
}

bool et_package_has(const EtPackage *package, const char *path) {
    return find_part(package, path) != NULL;
}

/* A part that outgrows the size it declared is only counted from there on, which is quick, to tell
 * a bomb from damage. */
static void parse_stream(EtPackage *package, zip_file_t *stream, size_t declared,
                         EtXmlParser *parser) {
    size_t room = CLAMP(declared, 4096, ET_XML_CHUNK_BYTES);
    g_autofree char *chunk = g_malloc(room + 1);
    EtBuilder *builder = package->builder;
    size_t total = 0;
    for (zip_int64_t got = 1; got > 0 && builder->error == NULL;) {
        got = zip_fread(stream, chunk, room);
        total += (size_t)MAX(got, 0);
        package->unpacked += (size_t)MAX(got, 0);
        if (package->unpacked > ET_MAX_UNPACKED_BYTES) {
            fail_too_large(builder);
        } else if (got > 0 && total > declared) {
            continue;
        } else if (got < 0 || total > declared) {
            et_builder_fail_damaged(builder);
        } else {
            et_xml_feed(parser, chunk, (size_t)got, got == 0);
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
    g_autoptr(EtXmlParser) parser = et_xml_parser_new(package->builder, handlers, state);
    parse_stream(package, stream, part->size, parser);
    zip_fclose(stream);
}

void et_package_parse_if_there(EtPackage *package, const char *path, EtXmlHandlers handlers,
                               void *state) {
    if (et_package_has(package, path)) {
        et_package_parse(package, path, handlers, state);
    }
}
