/* ADIF 3.1. What it has no field for goes into APP_EMETROPHY_ fields. */
#include "base/i18n.h"
#include "base/text.h"
#include "write/log/merged.h"

#include <string.h>

typedef struct {
    const char *start, *mode, *submodes;
} ModeFamily;

/* The Mode and Submode enumerations of ADIF 3.1.4, as far as we read those modes. A name belongs to
 * the first row that it starts like. */
static const ModeFamily FAMILIES[] = {
    {"JT65", "JT65", "JT65A JT65B JT65B2 JT65C JT65C2"},
    {"JT44", "JT44", ""},
    {"JT4", "JT4", "JT4A JT4B JT4C JT4D JT4E JT4F JT4G"},
    {"JT9", "JT9", "JT9A JT9B JT9C JT9D JT9E JT9F JT9G JT9H"},
    {"JT6M", "JT6M", ""},
    {"JTMS", "MFSK", "JTMS"},
    {"Q65", "MFSK", "Q65"},
    {"QRA", "QRA64", "QRA64A QRA64B QRA64C QRA64D QRA64E"},
    {"FT8", "FT8", ""},
    {"FT4", "MFSK", "FT4"},
    {"FT2", "MFSK", ""},
    {"FST4", "MFSK", "FST4 FST4W"},
    {"JS8", "MFSK", "JS8"},
    {"MFSK", "MFSK", "MFSK4 MFSK8 MFSK11 MFSK16 MFSK22 MFSK31 MFSK32 MFSK64 MFSK64L MFSK128"},
    {"MSK", "MSK144", ""},
    {"FSK441", "FSK441", ""},
    {"ISCAT", "ISCAT", "ISCAT-A ISCAT-B"},
    {"PSK2K", "PSK2K", ""},
    {"PSK", "PSK", "PSK10 PSK31 PSK63 PSK63F PSK125 PSK250 PSK500 PSK1000"},
    {"BPSK", "PSK", ""},
    {"QPSK", "PSK", "QPSK31 QPSK63 QPSK125 QPSK250 QPSK500"},
    {"OLIVIA", "OLIVIA", ""},
    {"CONTESTI", "CONTESTI", ""},
    {"HELL", "HELL", ""},
    {"THOR", "THOR", ""},
    {"DOMINO", "DOMINO", "DOMINOEX DOMINOF"},
    {"MT63", "MT63", ""},
    {"PKT", "PKT", ""},
    {"PACKET", "PKT", ""},
    {"WSPR", "WSPR", ""},
    {"RTTY", "RTTY", ""},
    {"CWSSB", NULL, ""},
    {"CW", "CW", ""},
    {"SSB", "SSB", ""},
    {"FM", "FM", ""},
    {"AM", "AM", ""},
    {"ATV", "ATV", ""},
    {"SSTV", "SSTV", ""},
    {"FAX", "FAX", ""},
    {"DSTAR", "DIGITALVOICE", "DSTAR"},
    {"DMR", "DIGITALVOICE", "DMR"},
    {"C4FM", "DIGITALVOICE", "C4FM"},
    {"FREEDV", "DIGITALVOICE", "FREEDV"},
};

/* ADIF is ASCII, so our own fields spell any other character as \u00FC. So they do a bracket, which
 * readers that mend wrong lengths might take for the start of a tag. */
static char *escaped(const char *text) {
    GString *ascii = g_string_new(NULL);
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (c < ' ' || c > '~' || c == '<' || c == '\\') {
            g_string_append_printf(ascii, c > 0xFFFF ? "\\U%08X" : "\\u%04X", c);
        } else {
            g_string_append_c(ascii, *at);
        }
    }
    return g_string_free(ascii, FALSE);
}

static char *transliterated(const char *text) {
    g_autoptr(GString) spelled = g_string_new(text);
    g_string_replace(spelled, "λ", "wl", 0);
    char *ascii = g_str_to_ascii(spelled->str, "C");
    return g_strdelimit(g_strdelimit(ascii, "<", '('), ">", ')');
}

static void add_field(GString *out, const char *name, const char *value) {
    if (value != NULL && *value != '\0') {
        g_autofree char *ascii =
            g_str_has_prefix(name, "APP_") ? escaped(value) : transliterated(value);
        g_string_append_printf(out, "<%s:%zu>%s ", name, strlen(ascii), ascii);
    }
}

/* Where ASCII cannot say it, our own field comes first and says it exactly. */
static void add_detail(GString *out, const char *name, const char *own_name, const char *value) {
    g_autofree char *ascii = value != NULL ? transliterated(value) : NULL;
    add_field(out, own_name, g_strcmp0(ascii, value) != 0 ? value : NULL);
    add_field(out, name, value);
}

static void add_number(GString *out, const char *name, int64_t number) {
    g_autofree char *text = g_strdup_printf("%" G_GINT64_FORMAT, number);
    add_field(out, name, text);
}

static void add_claim(GString *out, const EtEntry *entry) {
    add_field(out, "APP_EMETROPHY_CATEGORY", et_entry_detail(entry, ET_DETAIL_CATEGORY));
    add_field(out, "APP_EMETROPHY_POWER", et_entry_detail(entry, ET_DETAIL_POWER));
    add_number(out, "APP_EMETROPHY_CLAIMED_SCORE", entry->base_score);
}

/* An entry may have no QSO to tell its band. */
static void add_bands(GString *out, const EtResults *merged) {
    g_autoptr(GString) bands = g_string_new(NULL);
    for (guint i = 0; i < merged->entries->len; i++) {
        const EtEntry *entry = merged->entries->pdata[i];
        et_text_add_item(bands, " ", et_band_id(entry->band));
    }
    add_field(out, "APP_EMETROPHY_BANDS", bands->str);
}

static void add_header(GString *out, const EtResults *merged) {
    const EtLog *log = et_merged_log(merged);
    g_string_append_printf(out, "Contest log of %s\r\n", log->call);
    add_field(out, "ADIF_VER", "3.1.4");
    add_field(out, "PROGRAMID", "EMETROPHY");
    add_field(out, "PROGRAMVERSION", ET_VERSION);
    add_field(out, "APP_EMETROPHY_ADDRESS", et_log_get(log, ET_BAND_NONE, ET_DETAIL_ADDRESS));
    add_field(out, "APP_EMETROPHY_EMAIL", et_log_get(log, ET_BAND_NONE, ET_DETAIL_EMAIL));
    add_field(out, "APP_EMETROPHY_SECTION", et_log_get(log, ET_BAND_NONE, ET_DETAIL_SECTION));
    add_field(out, "APP_EMETROPHY_OPERATORS", et_log_get(log, ET_BAND_NONE, ET_DETAIL_OPERATORS));
    add_field(out, "APP_EMETROPHY_CLUB", et_log_get(log, ET_BAND_NONE, ET_DETAIL_CLUB));
    add_field(out, "APP_EMETROPHY_COMMENT", et_log_get(log, ET_BAND_NONE, ET_DETAIL_COMMENT));
    if (merged->contest->rules->entry_per_band) {
        add_bands(out, merged);
    } else {
        add_claim(out, merged->entries->pdata[0]);
    }
    g_string_append(out, "<EOH>\r\n");
}

static char *letters_and_digits(const char *text) {
    GString *kept = g_string_new(NULL);
    for (; *text != '\0'; text++) {
        if (g_ascii_isalnum(*text)) {
            g_string_append_c(kept, *text);
        }
    }
    return g_string_free(kept, FALSE);
}

/* ADIF has no mode for some, such as "DIGITAL". */
static ModeFamily family_of(const char *plain) {
    for (size_t i = 0; i < G_N_ELEMENTS(FAMILIES); i++) {
        if (g_str_has_prefix(plain, FAMILIES[i].start)) {
            return FAMILIES[i];
        }
    }
    return (ModeFamily){.submodes = ""};
}

/* "JT65-B" gives JT65 and JT65B. Q65 has no finer submodes in ADIF, so "Q65-60A" gives MFSK and
 * Q65. */
static void add_mode(GString *out, const EtScoredQso *qso) {
    const char *particular = et_particular_mode(qso);
    const char *name = particular != NULL ? particular : et_mode_name(qso->mode);
    g_autofree char *plain = letters_and_digits(name);
    ModeFamily family = family_of(plain);
    g_auto(GStrv) submodes = g_strsplit(family.submodes, " ", -1);
    const char *submode = NULL;
    for (char **listed = submodes; *listed != NULL; listed++) {
        g_autofree char *spelled = letters_and_digits(*listed);
        submode =
            g_str_equal(spelled, family.start) || g_str_equal(spelled, plain) ? *listed : submode;
    }
    const char *closest = submode != NULL ? submode : family.mode;
    add_field(out, "MODE", family.mode);
    add_field(out, "SUBMODE", submode);
    add_field(out, "APP_EMETROPHY_MODE", g_strcmp0(closest, name) != 0 ? name : NULL);
}

static void add_path_and_flaw(GString *out, const EtQso *logged) {
    add_field(out, "PROP_MODE",
              logged->flaw == ET_FLAW_SATELLITE ? "SAT"
              : logged->path == ET_PATH_MOON    ? "EME"
                                                : NULL);
    add_field(out, "QSO_COMPLETE", logged->flaw == ET_FLAW_INCOMPLETE ? "N" : NULL);
    add_field(out, "SWL", logged->flaw == ET_FLAW_HEARD ? "Y" : NULL);
}

static void add_station(GString *out, const EtEntry *entry) {
    const char *power = et_entry_detail(entry, ET_DETAIL_POWER);
    add_field(out, "STATION_CALLSIGN", entry->call);
    add_field(out, "MY_GRIDSQUARE", entry->locator);
    add_detail(out, "MY_NAME", "APP_EMETROPHY_NAME", et_entry_detail(entry, ET_DETAIL_NAME));
    add_detail(out, "MY_ANTENNA", "APP_EMETROPHY_ANTENNA",
               et_entry_detail(entry, ET_DETAIL_ANTENNA));
    size_t digits = power != NULL ? strspn(power, "0123456789") : 0;
    if (digits > 0 && (power[digits] == '\0' ||
                       g_ascii_strcasecmp(power + digits + (power[digits] == ' '), "W") == 0)) {
        add_number(out, "TX_PWR", g_ascii_strtoll(power, NULL, 10));
    }
}

static void add_qso(GString *out, const EtRules *rules, const EtScoredQso *qso) {
    const EtQso *logged = qso->logged;
    EtCivilTime time = et_time_civil(qso->time);
    g_autofree char *day = g_strdup_printf("%04d%02d%02d", time.year, time.month, time.day);
    g_autofree char *clock = g_strdup_printf("%02d%02d", time.hour, time.minute);
    g_autofree char *contest = g_ascii_strup(rules->id, -1);
    add_field(out, "CALL", logged->call);
    add_field(out, "QSO_DATE", day);
    add_field(out, "TIME_ON", clock);
    add_field(out, "BAND", et_band_adif(qso->band));
    if (et_band_from_khz(logged->khz) == qso->band) {
        add_field(out, "FREQ", et_number_text(logged->khz / 1000.0, 3).text);
    }
    add_mode(out, qso);
    add_field(out, "RST_SENT", logged->sent_report);
    add_field(out, "RST_RCVD", logged->received_report);
    add_field(out, "STX_STRING", logged->sent_exchange);
    add_field(out, "SRX_STRING", logged->received_exchange);
    add_field(out, "GRIDSQUARE", logged->locator);
    add_path_and_flaw(out, logged);
    add_field(out, "CONTEST_ID", contest);
    add_station(out, qso->entry);
    add_field(out, "APP_EMETROPHY_CORRESPONDENT", logged->correspondent);
    add_field(out, "APP_EMETROPHY_EXCLUDED", logged->excluded ? "Y" : NULL);
    if (logged->transmitter >= 0) {
        add_number(out, "APP_EMETROPHY_TRANSMITTER", logged->transmitter);
    }
    add_number(out, "APP_EMETROPHY_POINTS", qso->points);
    add_number(out, "APP_EMETROPHY_MULTIPLIERS", qso->multipliers);
    if (rules->entry_per_band && qso == qso->entry->qsos) {
        add_claim(out, qso->entry);
    }
    g_string_append(out, "<EOR>\r\n");
}

GBytes *et_log_adif(const EtResults *merged, GPtrArray *messages) {
    GString *out = g_string_new(NULL);
    add_header(out, merged);
    g_autoptr(GPtrArray) qsos = et_merged_qsos(merged);
    for (guint i = 0; i < qsos->len; i++) {
        add_qso(out, merged->contest->rules, qsos->pdata[i]);
    }
    const GArray *open = et_merged_open_rows(merged);
    for (guint i = 0; i < open->len; i++) {
        add_field(out, "APP_EMETROPHY_UNREADABLE", g_array_index(open, EtRejection, i).row);
        g_string_append(out, "<EOR>\r\n");
    }
    for (guint i = 0; i < merged->entries->len; i++) {
        const EtEntry *entry = merged->entries->pdata[i];
        if (entry->qso_count == 0) {
            et_messages_add(messages, ET_NOTE, NULL, (EtPlace){0},
                            _("%s has no QSO, so ADIF has no place for its category and antenna"),
                            et_band_name(entry->band));
        }
    }
    return g_string_free_to_bytes(out);
}
