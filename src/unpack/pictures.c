#include "unpack/pictures.h"

#include "unpack/names.h"

#include <string.h>

static bool has_at(GBytes *bytes, size_t offset, const char *mark) {
    size_t length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    return length >= offset + strlen(mark) && memcmp(data + offset, mark, strlen(mark)) == 0;
}

static bool name_matches(const char *pattern, const char *name) {
    g_autofree char *base = et_name_utf8(et_name_base(name));
    return g_regex_match_simple(pattern, base, G_REGEX_CASELESS, 0);
}

const char *et_viewable_type(GBytes *bytes) {
    static const struct {
        size_t offset;
        const char *mark, *type;
    } TYPES[] = {{0, "%PDF-", "application/pdf"},
                 {0, "\xFF\xD8\xFF", "image/jpeg"},
                 {0, "\x89PNG", "image/png"},
                 {0, "GIF8", "image/gif"},
                 {8, "WEBP", "image/webp"}};
    for (size_t i = 0; i < G_N_ELEMENTS(TYPES); i++) {
        if (has_at(bytes, TYPES[i].offset, TYPES[i].mark)) {
            return TYPES[i].type;
        }
    }
    return NULL;
}

bool et_is_picture(const char *name, GBytes *bytes) {
    const char *type = et_viewable_type(bytes);
    return type != NULL ? g_str_has_prefix(type, "image/")
                        : has_at(bytes, 4, "ftyp") || name_matches("\\.(bmp|tiff?|svg)$", name);
}

bool et_name_says_log(const char *name) {
    return name_matches("(?<![a-z])(log(s|book|sheet)?|scan(sione)?)(?![a-z])", name);
}

bool et_is_decoration(const char *name, GBytes *bytes) {
    return (et_is_picture(name, bytes) && !et_name_says_log(name)) ||
           has_at(bytes, 0, "BEGIN:VCARD") || has_at(bytes, 0, "-----BEGIN PGP SIGNATURE") ||
           has_at(bytes, 0, "-----BEGIN PGP PUBLIC") || et_name_is_aside(name) ||
           name_matches("(\\.emz|\\.wmz|\\.p7s|pkcs7-signature)$", name);
}
