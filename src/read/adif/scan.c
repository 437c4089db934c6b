/* ADIF's tags to records. A tag gives the length of its value, but some loggers count bytes, some
 * count characters, and people edit values without it: so a length holds only if a tag follows. */
#include "read/adif/adif.h"
#include "read/formats.h"

#include <string.h>

enum {
    UNUSED = -1,
    LONGEST_NAME = 63,
    MOST_LENGTH_DIGITS = 8,
    LONGEST_COUNTED_VALUE = 2000,
    LONGEST_RECORD = 4000
};

#define DETAIL(name) (ET_ADIF_FIRST_DETAIL + ET_DETAIL_##name)
static const struct {
    const char *name;
    int field;
} NAMES[] = {
    {"CALL", ET_ADIF_CALL},
    {"QSO_DATE", ET_ADIF_DATE},
    {"TIME_ON", ET_ADIF_TIME},
    {"QSO_DATE_OFF", ET_ADIF_DATE_OFF},
    {"TIME_OFF", ET_ADIF_TIME_OFF},
    {"BAND", ET_ADIF_BAND},
    {"FREQ", ET_ADIF_FREQUENCY},
    {"MODE", ET_ADIF_MODE},
    {"SUBMODE", ET_ADIF_SUBMODE},
    {"PROP_MODE", ET_ADIF_PATH},
    {"GRIDSQUARE", ET_ADIF_LOCATOR},
    {"RST_SENT", ET_ADIF_SENT_REPORT},
    {"STX", ET_ADIF_SENT_NUMBER},
    {"STX_STRING", ET_ADIF_SENT_TEXT},
    {"RST_RCVD", ET_ADIF_RECEIVED_REPORT},
    {"SRX", ET_ADIF_RECEIVED_NUMBER},
    {"SRX_STRING", ET_ADIF_RECEIVED_TEXT},
    {"SECTION", ET_ADIF_RECEIVED_CODE},
    {"STATE", ET_ADIF_RECEIVED_STATE},
    {"STATION_CALLSIGN", ET_ADIF_STATION},
    {"OPERATOR", ET_ADIF_OPERATOR},
    {"OWNER_CALLSIGN", ET_ADIF_OWNER},
    {"TX_PWR", ET_ADIF_WATTS},
    {"QSO_COMPLETE", ET_ADIF_COMPLETE},
    {"SWL", ET_ADIF_LISTENED},
    {"SAT_MODE", ET_ADIF_SATELLITE_MODE},
    {"SAT_NAME", ET_ADIF_SATELLITE},
    {"COMMENT", ET_ADIF_COMMENT},
    {"COMMENT_INTL", ET_ADIF_COMMENT},
    {"NOTES", ET_ADIF_NOTES},
    {"NOTES_INTL", ET_ADIF_NOTES},
    {"MY_NAME", DETAIL(NAME)},
    {"MY_STREET", DETAIL(ADDRESS)},
    {"MY_GRIDSQUARE", DETAIL(LOCATOR)},
    {"MY_ANTENNA", DETAIL(ANTENNA)},
    {"APP_N1MM_EXCHANGE1", ET_ADIF_RECEIVED_CODE},
    {"APP_N1MM_CLAIMEDQSO", ET_ADIF_CLAIMED},
    {"APP_EMETROPHY_MODE", ET_ADIF_EXACT_MODE},
    {"APP_EMETROPHY_POINTS", ET_ADIF_POINTS},
    {"APP_EMETROPHY_MULTIPLIERS", ET_ADIF_MULTIPLIERS},
    {"APP_EMETROPHY_TRANSMITTER", ET_ADIF_TRANSMITTER},
    {"APP_EMETROPHY_CORRESPONDENT", ET_ADIF_CORRESPONDENT},
    {"APP_EMETROPHY_EXCLUDED", ET_ADIF_EXCLUDED},
    {"APP_EMETROPHY_BANDS", ET_ADIF_BANDS},
    {"APP_EMETROPHY_UNREADABLE", ET_ADIF_UNREADABLE},
    {"APP_EMETROPHY_OPERATORS", DETAIL(OPERATORS)},
    {"APP_EMETROPHY_CLUB", DETAIL(CLUB)},
    {"APP_EMETROPHY_NAME", DETAIL(NAME)},
    {"APP_EMETROPHY_ANTENNA", DETAIL(ANTENNA)},
    {"APP_EMETROPHY_ADDRESS", DETAIL(ADDRESS)},
    {"APP_EMETROPHY_EMAIL", DETAIL(EMAIL)},
    {"APP_EMETROPHY_CATEGORY", DETAIL(CATEGORY)},
    {"APP_EMETROPHY_POWER", DETAIL(POWER)},
    {"APP_EMETROPHY_COMMENT", DETAIL(COMMENT)},
    {"APP_EMETROPHY_SECTION", DETAIL(SECTION)},
    {"APP_EMETROPHY_CLAIMED_POINTS", DETAIL(CLAIMED_POINTS)},
    {"APP_EMETROPHY_CLAIMED_MULTIPLIERS", DETAIL(CLAIMED_MULTIPLIERS)},
    {"APP_EMETROPHY_CLAIMED_SCORE", DETAIL(CLAIMED_SCORE)},
};

typedef struct {
    char name[LONGEST_NAME + 1];
    size_t size; /* of the tag itself; 0 if there is none here */
    size_t value_length;
} AdifTag;

/* "<CALL:6>", "<FREQ:7:N>" or "<EOR>", from just after the bracket. */
static AdifTag tag_after_bracket(const char *start) {
    AdifTag tag;
    tag.size = tag.value_length = 0;
    size_t length = 0;
    for (; length < LONGEST_NAME &&
           (g_ascii_isalnum(start[length]) || start[length] == '_' || start[length] == '-');
         length++) {
        char c = start[length];
        tag.name[length] = (char)(g_ascii_islower(c) ? c - 'a' + 'A' : c);
    }
    tag.name[length] = '\0';
    const char *at = start + length;
    if (*at == ':') {
        at += 1 + (at[1] == ' ');
        for (int i = 0; i < MOST_LENGTH_DIGITS && g_ascii_isdigit(*at); i++, at++) {
            tag.value_length = tag.value_length * 10 + (size_t)(*at - '0');
        }
        at += at[0] == ':' && g_ascii_isalpha(at[1]) ? 2 : 0;
    } else if (strcmp(tag.name, "EOR") != 0 && strcmp(tag.name, "EOH") != 0 &&
               strcmp(tag.name, "CALL") != 0) {
        return tag;
    }
    tag.size = length > 0 && *at == '>' ? (size_t)(at - start) + 2 : 0;
    return tag;
}

/* The end of the text if there is none. */
static const char *next_tag(const char *at) {
    at = strchrnul(at, '<');
    while (*at != '\0' && tag_after_bracket(at + 1).size == 0) {
        at = strchrnul(at + 1, '<');
    }
    return at;
}

bool et_is_adif(const char *text) {
    for (const char *at = next_tag(text); *at != '\0'; at = next_tag(at + 1)) {
        if (et_starts_with(at, "<EO") || et_starts_with(at, "<CALL:")) {
            return true;
        }
    }
    return false;
}

static bool tag_follows(const char *at) {
    for (int i = 0; i < LONGEST_NAME && g_ascii_isspace(*at); i++) {
        at++;
    }
    return *at == '<' && tag_after_bracket(at + 1).size > 0;
}

static bool continues_value(const char *at, int field) {
    if (at[0] == '/' && at[1] == '/') { /* a comment */
        return false;
    }
    return field >= ET_ADIF_COMMENT
               ? *at != '\n'
               : g_ascii_isalnum(*at) || *at == '.' || *at == '/' || (guchar)*at >= 0x80;
}

static int field_named(const EtAdifScanner *scanner, const AdifTag *tag) {
    return GPOINTER_TO_INT(g_hash_table_lookup(scanner->fields, tag->name)) - 1;
}

/* Whether an <EOR> comes before another QSO's call does. */
static bool record_goes_on(const EtAdifRecord *record, const char *at) {
    int calls = *record->values[ET_ADIF_CALL] != '\0';
    const char *end = at + strnlen(at, LONGEST_RECORD);
    for (; (at = memchr(at, '<', (size_t)(end - at))) != NULL; at++) {
        calls += et_starts_with(at, "<CALL:");
        if (et_starts_with(at, "<EO")) {
            return calls <= 1;
        }
    }
    return false;
}

/* Whether the tags up to `end` are quoted in a remark, and not swallowed by a wrong length: so
 * they are only if the record lacks nothing without them. */
static bool are_quoted(const EtAdifScanner *scanner, const EtAdifRecord *record, const char *end) {
    bool has_end = false;
    bool has_field = false;
    for (const char *at = next_tag(scanner->at); at < end; at = next_tag(at + 1)) {
        AdifTag tag = tag_after_bracket(at + 1);
        int field = field_named(scanner, &tag);
        if (field != UNUSED && *record->values[field] == '\0') {
            return false;
        }
        has_field |= field != UNUSED;
        has_end |= et_starts_with(at, "<EO");
    }
    return !has_end || (!has_field && record_goes_on(record, end));
}

/* Only free text may quote a tag, so any other field ends at the first one. */
static const char *end_of_value(const EtAdifScanner *scanner, const EtAdifRecord *record,
                                size_t length, int field) {
    const char *start = scanner->at;
    const char *tag = next_tag(start);
    size_t room = (size_t)(tag - start);
    if (length > room) {
        bool fits = length < (size_t)(scanner->end - start) && tag_follows(start + length);
        bool is_remark = field == UNUSED || field == ET_ADIF_COMMENT || field == ET_ADIF_NOTES;
        return is_remark && fits && length <= LONGEST_COUNTED_VALUE &&
                       are_quoted(scanner, record, start + length)
                   ? start + length
                   : tag;
    }
    /* A length that is too short cuts no word, and no station detail before its line ends. */
    const char *end = start + length;
    while (end < tag && continues_value(end, field)) {
        end++;
    }
    return end;
}

static void count_lines(EtAdifScanner *scanner, const char *to) {
    for (const char *at = scanner->counted;
         at < to && (at = memchr(at, '\n', (size_t)(to - at))) != NULL; at++) {
        scanner->line++;
    }
    scanner->counted = MAX(scanner->counted, to);
}

/* Moves the value one byte back, over its tag's bracket, to make room for a NUL. */
static char *take_value(EtAdifScanner *scanner, const EtAdifRecord *record, size_t declared,
                        int field) {
    size_t length = (size_t)(end_of_value(scanner, record, declared, field) - scanner->at);
    char *value = scanner->at - 1;
    scanner->at += length;
    if (field == UNUSED) {
        return NULL;
    }
    count_lines(scanner, scanner->at);
    memmove(value, value + 1, length);
    value[length] = '\0';
    return g_strstrip(value);
}

/* Our own fields spell what is not ASCII as \u00FC or \U0001F315. */
static const char *unescape(char *value) {
    char *end = value;
    for (const char *at = value; *at != '\0';) {
        int digits = *at != '\\' ? 0 : at[1] == 'u' ? 4 : at[1] == 'U' ? 8 : 0;
        gunichar c = 0;
        int read = 0;
        for (; read < digits && g_ascii_isxdigit(at[2 + read]); read++) {
            c = c << 4 | (gunichar)g_ascii_xdigit_value(at[2 + read]);
        }
        if (read == digits && c != 0 && g_unichar_validate(c)) {
            at += 2 + digits;
            end += g_unichar_to_utf8(c, end);
        } else {
            *end++ = *at++;
        }
    }
    *end = '\0';
    return value;
}

EtAdifScanner et_adif_scanner_start(EtText *text) {
    GHashTable *fields = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < G_N_ELEMENTS(NAMES); i++) {
        g_hash_table_insert(fields, (gpointer)NAMES[i].name, GINT_TO_POINTER(NAMES[i].field + 1));
    }
    return (EtAdifScanner){text->data, text->data, text->data + text->length,
                           text->data, 1,          fields};
}

void et_adif_scanner_clear(EtAdifScanner *scanner) { g_hash_table_unref(scanner->fields); }

static void reach(EtAdifScanner *scanner, EtAdifRecord *record) {
    count_lines(scanner, scanner->at);
    record->last_line = scanner->line;
    record->end = (size_t)(scanner->at - scanner->start);
    if (record->first_line == 0) {
        record->first_line = record->last_line;
        record->start = record->end;
    }
}

/* Where an <EOR> is missing, the next record shows by a field that this one has already. */
static bool starts_next_record(const EtAdifScanner *scanner, const EtAdifRecord *record,
                               const AdifTag *tag, bool is_first_field) {
    const char *call = record->values[ET_ADIF_CALL];
    bool is_call = field_named(scanner, tag) == ET_ADIF_CALL;
    if (*call == '\0' || *record->values[ET_ADIF_DATE] != '\0') {
        return *call != '\0' && (is_call || is_first_field);
    }
    return is_call && !et_starts_with(scanner->at + tag->size, call);
}

EtAdifRecord et_adif_empty_record(void) {
    EtAdifRecord record = {0};
    for (int field = 0; field < ET_ADIF_FIELD_COUNT; field++) {
        record.values[field] = "";
    }
    return record;
}

bool et_adif_next(EtAdifScanner *scanner, EtAdifRecord *record) {
    *record = et_adif_empty_record();
    int first_field = UNUSED;
    for (;;) {
        scanner->at += next_tag(scanner->at) - scanner->at;
        if (*scanner->at == '\0') {
            record->is_cut_short = true;
            return first_field != UNUSED;
        }
        AdifTag tag = tag_after_bracket(scanner->at + 1);
        int field = field_named(scanner, &tag);
        if (field != UNUSED && starts_next_record(scanner, record, &tag, field == first_field)) {
            return true;
        }
        reach(scanner, record);
        if (field != UNUSED && first_field == UNUSED) {
            first_field = field;
            record->line = scanner->line;
        }
        scanner->at += tag.size;
        record->is_header = strcmp(tag.name, "EOH") == 0 && *record->values[ET_ADIF_CALL] == '\0';
        if (record->is_header || strcmp(tag.name, "EOR") == 0) {
            reach(scanner, record);
            if (first_field != UNUSED || record->is_header) {
                return true;
            }
            record->first_line = 0;
            continue;
        }
        char *value = take_value(scanner, record, tag.value_length, field);
        record->end = (size_t)(scanner->at - scanner->start);
        if (field != UNUSED && *record->values[field] == '\0') {
            record->values[field] =
                g_str_has_prefix(tag.name, "APP_EMETROPHY_") ? unescape(value) : value;
        }
    }
}
