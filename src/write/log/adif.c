/* ADIF 3.1. What it has no field for goes into APP_EMETROPHY_ fields. */
#include "base/i18n.h"
#include "base/text.h"
#include "write/log/adif_modes.h"
#include "write/log/formats.h"
#include "write/log/merged.h"

#include <string.h>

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
    add_field(out, "APP_EMETROPHY_CATEGORY",
              et_log_get(entry->log, entry->band, ET_DETAIL_CATEGORY));
    add_field(out, "APP_EMETROPHY_POWER", et_log_get(entry->log, entry->band, ET_DETAIL_POWER));
    add_number(out, "APP_EMETROPHY_CLAIMED_SCORE", entry->base_score);
}

/* An entry may have no QSO to tell its band. */
static void add_bands(GString *out, const EtResults *merged) {
    g_autoptr(GString) bands = g_string_new(NULL);
    for (guint i = 0; i < merged->entries->len; i++) {
        const EtEntry *entry = merged->entries->pdata[i];
        g_string_append_printf(bands, "%s%s", i > 0 ? " " : "", et_band_id(entry->band));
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

static void add_mode(GString *out, const EtScoredQso *qso) {
    const char *particular = et_particular_mode(qso);
    const char *name = particular != NULL ? particular : et_mode_name(qso->mode);
    EtAdifMode listed = et_adif_mode(name);
    const char *closest = listed.submode[0] != '\0' ? listed.submode : listed.mode;
    add_field(out, "MODE", listed.mode);
    add_field(out, "SUBMODE", listed.submode);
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
    const char *power = et_log_get(entry->log, entry->band, ET_DETAIL_POWER);
    add_field(out, "STATION_CALLSIGN", entry->call);
    add_field(out, "MY_GRIDSQUARE", entry->locator);
    add_detail(out, "MY_NAME", "APP_EMETROPHY_NAME",
               et_log_get(entry->log, entry->band, ET_DETAIL_NAME));
    add_detail(out, "MY_ANTENNA", "APP_EMETROPHY_ANTENNA",
               et_log_get(entry->log, entry->band, ET_DETAIL_ANTENNA));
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
