/* ADIF 3.1. What it has no field for goes into APP_EMETROPHY_ fields. */
#include "base/i18n.h"
#include "base/text.h"
#include "write/log/formats.h"
#include "write/log/merged.h"

#include <string.h>

static void add_field(GString *out, const char *name, const char *value) {
    if (value == NULL || *value == '\0') {
        return;
    }
    /* Readers that mend wrong lengths would take a tag within the text for a real one. */
    g_autofree char *plain = g_strdup(value);
    for (char *at = strchr(plain, '<'); at != NULL; at = strchr(at + 1, '<')) {
        size_t tag = 1 + strcspn(at + 1, "<> ");
        if (at[tag] == '>') {
            at[0] = '(';
            at[tag] = ')';
        }
    }
    g_string_append_printf(out, "<%s:%zu>%s ", name, strlen(plain), plain);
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
    add_field(out, "APP_EMETROPHY_COMMENT", et_log_get(log, ET_BAND_NONE, ET_DETAIL_COMMENT));
    if (merged->contest->rules->entry_per_band) {
        add_bands(out, merged);
    } else {
        add_claim(out, merged->entries->pdata[0]);
    }
    g_string_append(out, "<EOH>\r\n");
}

static void add_mode(GString *out, const EtScoredQso *qso) {
    /* ADIF files these under a wider mode. `whole` keeps the logged name as the submode. */
    static const struct {
        const char *stem, *mode;
        bool whole;
    } FAMILIES[] = {{"Q65", "MFSK", false},  {"FT4", "MFSK", false},   {"FST4", "MFSK", false},
                    {"JS8", "MFSK", false},  {"JT65", "JT65", true},   {"JT44", "JT44", true},
                    {"JT4", "JT4", true},    {"QRA64", "QRA64", true}, {"PSK", "PSK", true},
                    {"ISCAT", "ISCAT", true}};
    const char *particular = et_particular_mode(qso);
    for (size_t i = 0; particular != NULL && i < G_N_ELEMENTS(FAMILIES); i++) {
        if (g_str_has_prefix(particular, FAMILIES[i].stem)) {
            const char *submode = FAMILIES[i].whole ? particular : FAMILIES[i].stem;
            add_field(out, "MODE", FAMILIES[i].mode);
            add_field(out, "SUBMODE", strcmp(submode, FAMILIES[i].mode) != 0 ? submode : NULL);
            return;
        }
    }
    bool is_vague =
        qso->mode == ET_MODE_ANALOG || qso->mode == ET_MODE_DIGITAL || qso->mode == ET_MODE_OTHER;
    if (particular != NULL) {
        add_field(out, "MODE", particular);
    } else if (qso->mode == ET_MODE_OTHER) {
        add_field(out, "MODE", "ATV");
    } else {
        add_field(out, is_vague ? "APP_EMETROPHY_MODE" : "MODE", et_mode_name(qso->mode));
    }
}

static void add_station(GString *out, const EtEntry *entry) {
    const char *power = et_log_get(entry->log, entry->band, ET_DETAIL_POWER);
    add_field(out, "STATION_CALLSIGN", entry->call);
    add_field(out, "MY_GRIDSQUARE", entry->locator);
    add_field(out, "MY_NAME", et_log_get(entry->log, entry->band, ET_DETAIL_NAME));
    add_field(out, "MY_ANTENNA", et_log_get(entry->log, entry->band, ET_DETAIL_ANTENNA));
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
    add_field(out, "PROP_MODE", rules->by_moon ? "EME" : NULL);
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
