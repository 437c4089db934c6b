#include "unpack/pictures.h"

#include "sheet/sheet.h"
#include "unpack/names.h"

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
        if (et_bytes_have(bytes, TYPES[i].offset, TYPES[i].mark)) {
            return TYPES[i].type;
        }
    }
    return NULL;
}

bool et_is_picture(const char *name, GBytes *bytes) {
    const char *type = et_viewable_type(bytes);
    return type != NULL
               ? g_str_has_prefix(type, "image/")
               : et_bytes_have(bytes, 4, "ftyp") || name_matches("\\.(bmp|tiff?|svg)$", name);
}

bool et_name_says_log(const char *name) {
    return name_matches("(?<![a-z])(log(s|book|sheet)?|scan(sione)?)(?![a-z])", name);
}

bool et_is_decoration(const char *name, GBytes *bytes) {
    return (et_is_picture(name, bytes) && !et_name_says_log(name)) ||
           et_bytes_have(bytes, 0, "BEGIN:VCARD") ||
           et_bytes_have(bytes, 0, "-----BEGIN PGP SIGNATURE") ||
           et_bytes_have(bytes, 0, "-----BEGIN PGP PUBLIC") || et_name_is_aside(name) ||
           name_matches("(\\.emz|\\.wmz|\\.p7s|pkcs7-signature)$", name);
}
