/* Cabrillo's tags to station details. */
#include "read/cabrillo/cabrillo.h"

#include <string.h>

enum { MOST_SOAPBOX_LINES = 100, LONGEST_CATEGORY = 200 };

typedef struct {
    const char *tag;
    EtDetail detail;
    const char *separator; /* between its lines; NULL if the last line stands alone */
} Tag;

/* Each may also start with "X-", and end with a band: X-ANTENNA-144. */
static const Tag TAGS[] = {
    {"NAME", ET_DETAIL_NAME, NULL},
    {"ADDRESS", ET_DETAIL_ADDRESS, ", "},
    {"ADDRESS-CITY", ET_DETAIL_ADDRESS, ", "},
    {"ADDRESS-STATE-PROVINCE", ET_DETAIL_ADDRESS, ", "},
    {"ADDRESS-POSTALCODE", ET_DETAIL_ADDRESS, ", "},
    {"ADDRESS-COUNTRY", ET_DETAIL_ADDRESS, ", "},
    {"EMAIL", ET_DETAIL_EMAIL, NULL},
    {"E-MAIL", ET_DETAIL_EMAIL, NULL},
    {"GRID-LOCATOR", ET_DETAIL_LOCATOR, NULL},
    {"LOCATOR", ET_DETAIL_LOCATOR, NULL},
    {"GRID", ET_DETAIL_LOCATOR, NULL},
    {"LOCATION", ET_DETAIL_SECTION, NULL},
    {"OPERATORS", ET_DETAIL_OPERATORS, " "},
    {"CLUB", ET_DETAIL_CLUB, NULL},
    {"POWER", ET_DETAIL_POWER, NULL},
    {"ANTENNA", ET_DETAIL_ANTENNA, "; "},
    {"ANTENNAS", ET_DETAIL_ANTENNA, "; "},
    {"CLAIMED-SCORE", ET_DETAIL_CLAIMED_SCORE, NULL},
    {"CLAIMED-POINTS", ET_DETAIL_CLAIMED_POINTS, NULL},
    {"CLAIMED-MULTIPLIERS", ET_DETAIL_CLAIMED_MULTIPLIERS, NULL},
};

/* Whether `tag` is `name`, alone or with a band after it. */
static bool is_tag(const char *tag, const char *name, EtBand *band) {
    size_t length = strlen(name);
    if (*tag != *name || strncmp(tag, name, length) != 0) {
        return false;
    }
    *band = tag[length] == '-' ? et_band_parse(tag + length + 1) : ET_BAND_NONE;
    return tag[length] == '\0' || *band != ET_BAND_NONE;
}

/* A band's antenna may take several lines, as for H and V. */
static void add_antenna(EtLog *log, EtBand band, const char *value) {
    const char *earlier = et_log_get(log, band, ET_DETAIL_ANTENNA);
    bool is_own = earlier != et_log_get(log, ET_BAND_NONE, ET_DETAIL_ANTENNA) &&
                  g_strcmp0(earlier, value) != 0;
    g_autofree char *joined = is_own ? g_strjoin("; ", earlier, value, NULL) : g_strdup(value);
    et_log_set(log, band, ET_DETAIL_ANTENNA, joined);
}

static bool read_detail(EtLog *log, const char *tag, const char *value) {
    for (size_t i = 0; i < G_N_ELEMENTS(TAGS); i++) {
        EtBand band = ET_BAND_NONE;
        if (!is_tag(tag, TAGS[i].tag, &band)) {
            continue;
        }
        log->declares[band] |= band != ET_BAND_NONE && TAGS[i].detail == ET_DETAIL_CLAIMED_SCORE;
        if (band == ET_BAND_NONE && TAGS[i].separator != NULL) {
            et_detail_append(log, TAGS[i].detail, TAGS[i].separator, value);
        } else if (*value != '\0' && TAGS[i].detail == ET_DETAIL_ANTENNA) {
            add_antenna(log, band, value);
        } else if (*value != '\0') {
            et_log_set(log, band, TAGS[i].detail, value);
        }
        return true;
    }
    return false;
}

static bool names_listener(const char *category) {
    g_autofree char *upper = g_ascii_strup(category, -1);
    return strstr(upper, "SWL") != NULL;
}

static void read_category(EtCabrillo *cabrillo, const char *tag, const char *value) {
    EtLog *log = cabrillo->log;
    if (strcmp(tag, "CATEGORY") == 0 || strcmp(tag, "CATEGORY-BAND") == 0) {
        et_declare_bands(log, value);
    } else if (strcmp(tag, "CATEGORY-MODE") == 0 && g_ascii_strcasecmp(value, "ALL") == 0) {
        value = "MIXED";
    } else if (strcmp(tag, "CATEGORY-POWER") == 0 && g_ascii_isdigit(*value) &&
               et_log_get(log, ET_BAND_NONE, ET_DETAIL_POWER) == NULL) {
        et_log_set(log, ET_BAND_NONE, ET_DETAIL_POWER, value);
    }
    cabrillo->is_listener |= names_listener(value);
    et_detail_append(log, ET_DETAIL_CATEGORY, " ", value);
}

static void read_own_category(EtCabrillo *cabrillo, EtBand band, const char *value) {
    GString **kept = &cabrillo->own_category[band];
    cabrillo->log->declares[band] = band != ET_BAND_NONE;
    cabrillo->is_listener |= names_listener(value);
    if (*value != '\0' && *kept == NULL) {
        *kept = g_string_new_len(value, (gssize)strnlen(value, LONGEST_CATEGORY));
    }
}

static const char *const TAGS_OF_NO_USE[] = {"START-OF-LOG", "END-OF-LOG", "CONTEST",
                                             "CREATED-BY",   "OFFTIME",    NULL};
static const char *const TAGS_OF_REMARKS[] = {"SOAPBOX",   "RIG",         "X-RIG",
                                              "EQUIPMENT", "X-EQUIPMENT", NULL};

static bool is_part_of_antenna(const char *tag) {
    static const char *const PARTS[] = {"H",   "V",    "TYPE",   "COUNT",    "NUMBER",
                                        "QTY", "BOOM", "LENGTH", "DIAMETER", NULL};
    return g_str_has_prefix(tag, "X-ANTENNA-") &&
           g_strv_contains(PARTS, tag + strlen("X-ANTENNA-"));
}

bool et_cabrillo_read_tag(EtCabrillo *cabrillo, const char *tag, const char *value) {
    EtBand band = ET_BAND_NONE;
    if (strcmp(tag, "CALLSIGN") == 0 || strcmp(tag, "CALL") == 0 || strcmp(tag, "CALL-SIGN") == 0) {
        et_take_own_call(cabrillo->reader, cabrillo->log, value);
    } else if (g_str_has_prefix(tag, "CATEGORY") ||
               (strcmp(tag, "CLAIMED-SCORE") == 0 && et_starts_with(value, "CHECK"))) {
        read_category(cabrillo, tag, value);
    } else if (is_tag(tag, "X-CATEGORY", &band)) {
        read_own_category(cabrillo, band, value);
    } else if (strcmp(tag, "X-UNREADABLE") == 0) {
        et_reader_reject_copied(cabrillo->reader, value);
    } else if (is_part_of_antenna(tag)) {
        g_autofree char *text = g_strdup_printf("%s: %s", strrchr(tag, '-') + 1, value);
        et_detail_append(cabrillo->log, ET_DETAIL_ANTENNA, "; ", *value != '\0' ? text : "");
    } else if (g_strv_contains(TAGS_OF_REMARKS, tag)) {
        et_detail_append(cabrillo->log, ET_DETAIL_COMMENT, " ", value);
        if (cabrillo->soapbox->len < MOST_SOAPBOX_LINES) {
            g_ptr_array_add(cabrillo->soapbox, (gpointer)value);
        }
    } else {
        return read_detail(cabrillo->log, tag + (g_str_has_prefix(tag, "X-") ? 2 : 0), value) ||
               g_strv_contains(TAGS_OF_NO_USE, tag);
    }
    return true;
}

/* X-CATEGORY can say what the standard tags cannot, so where it is complete it replaces them. */
static void settle_category(EtLog *log, EtBand band, GString *own) {
    const char *standard = et_log_get(log, ET_BAND_NONE, ET_DETAIL_CATEGORY);
    EtDeclaration declared = et_declaration_parse(own->str);
    if (standard != NULL && declared.modes == 0 && strchr(own->str, '/') == NULL) {
        g_string_append_printf(own, " %s", standard);
    } else if (et_declaration_parse(standard).checklog && !declared.checklog) {
        g_string_append(own, " CHECKLOG");
    }
    et_log_set(log, band, ET_DETAIL_CATEGORY, own->str);
}

void et_cabrillo_finish_header(EtCabrillo *cabrillo) {
    for (EtBand band = ET_BAND_NONE; band < ET_BAND_COUNT; band++) {
        if (cabrillo->own_category[band] != NULL) {
            settle_category(cabrillo->log, band, cabrillo->own_category[band]);
            g_string_free(cabrillo->own_category[band], TRUE);
        }
    }
}
