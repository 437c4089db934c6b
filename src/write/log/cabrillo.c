/* Cabrillo 3.0. What it has no tag for goes into X- tags, for each band where entries are. */
#include "base/i18n.h"
#include "base/text.h"
#include "score/entries/category.h"
#include "write/log/merged.h"

#include <string.h>

static void add_tag(GString *out, const char *tag, const char *value) {
    if (value != NULL) {
        g_string_append_printf(out, "%s: %s\r\n", tag, value);
    }
}

static void add_band_tag(GString *out, const char *tag, EtBand band, const char *value) {
    g_autofree char *name =
        g_strjoin("-", tag, band != ET_BAND_NONE ? et_band_id(band) : NULL, NULL);
    add_tag(out, name, value);
}

static void add_number(GString *out, const char *tag, EtBand band, int64_t number) {
    g_autofree char *text = g_strdup_printf("%" G_GINT64_FORMAT, number);
    add_band_tag(out, tag, band, text);
}

static const char *mode_category(EtModeSet modes) {
    if (modes == 0) {
        return NULL;
    }
    if (modes == ET_MODE_BIT(ET_MODE_SSB)) {
        return "SSB";
    }
    if (modes == ET_MODE_BIT(ET_MODE_RTTY)) {
        return "RTTY";
    }
    return modes == ET_MODE_BIT(ET_MODE_CW) ? "CW" : "MIXED";
}

static void add_overlays(GString *out, const EtRules *rules, const char *category) {
    g_autoptr(GHashTable) written = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < rules->awards->len; i++) {
        const char *overlay = g_array_index(rules->awards, EtAward, i).overlay;
        if (overlay != NULL && et_mention(category, overlay) == ET_AFFIRMED &&
            g_hash_table_add(written, (gpointer)overlay)) {
            add_tag(out, "CATEGORY-OVERLAY", overlay);
        }
    }
}

static void add_station_category(GString *out, const EtRules *rules, const EtEntry *entry) {
    static const struct {
        const char *operators, *transmitters;
    } WORDS[ET_OPERATORS_COUNT] = {[ET_OPERATORS_SINGLE] = {"SINGLE-OP", "ONE"},
                                   [ET_OPERATORS_MULTI_ONE] = {"MULTI-OP", "ONE"},
                                   [ET_OPERATORS_MULTI_MULTI] = {"MULTI-OP", "UNLIMITED"},
                                   [ET_OPERATORS_LISTENER] = {"SINGLE-OP", "SWL"}};
    const char *category = et_log_get(entry->log, ET_BAND_NONE, ET_DETAIL_CATEGORY);
    const char *power = et_log_get(entry->log, ET_BAND_NONE, ET_DETAIL_POWER);
    EtDeclaration declared = et_declaration_in(rules, category);
    add_tag(out, "CATEGORY-OPERATOR",
            declared.checklog ? "CHECKLOG" : WORDS[declared.operators].operators);
    add_tag(out, "CATEGORY-TRANSMITTER", WORDS[declared.operators].transmitters);
    add_tag(out, "CATEGORY-MODE", mode_category(declared.modes));
    add_overlays(out, rules, category);
    add_tag(out, "X-POWER", power);
}

/* These tags speak for the whole log, so they say only what every entry declares. */
static void add_power_and_assistance(GString *out, const EtResults *merged) {
    static const char *const POWERS[] = {[ET_POWER_LOW] = "LOW", [ET_POWER_HIGH] = "HIGH"};
    const char *power = NULL;
    const char *assistance = NULL;
    for (guint i = 0; i < merged->entries->len; i++) {
        const EtEntry *entry = merged->entries->pdata[i];
        EtDeclaration declared =
            et_declaration_in(merged->contest->rules, et_entry_detail(entry, ET_DETAIL_CATEGORY));
        const char *its_power =
            declared.qrp && declared.power == ET_POWER_LOW ? "QRP" : POWERS[declared.power];
        const char *its_assistance = declared.assisted       ? "ASSISTED"
                                     : declared.non_assisted ? "NON-ASSISTED"
                                                             : NULL;
        power = i == 0 || g_strcmp0(power, its_power) == 0 ? its_power : NULL;
        assistance = i == 0 || g_strcmp0(assistance, its_assistance) == 0 ? its_assistance : NULL;
    }
    add_tag(out, "CATEGORY-POWER", power);
    add_tag(out, "CATEGORY-ASSISTED", assistance);
}

static void add_entry(GString *out, const EtResults *merged, const EtEntry *entry) {
    const EtRules *rules = merged->contest->rules;
    bool alone = merged->entries->len == 1;
    EtBand band = alone ? ET_BAND_NONE : entry->band;
    if (rules->entry_per_band) {
        add_band_tag(out, "X-CATEGORY", band, et_entry_detail(entry, ET_DETAIL_CATEGORY));
        add_band_tag(out, "X-POWER", band, et_entry_detail(entry, ET_DETAIL_POWER));
    } else {
        add_station_category(out, rules, entry);
    }
    add_band_tag(out, "X-ANTENNA", band, et_entry_detail(entry, ET_DETAIL_ANTENNA));
    add_number(out, "X-CLAIMED-POINTS", band, entry->points);
    add_number(out, "X-CLAIMED-MULTIPLIERS", band, entry->multipliers);
    add_number(out, alone ? "CLAIMED-SCORE" : "X-CLAIMED-SCORE", band, entry->base_score);
}

static void add_header(GString *out, const EtResults *merged) {
    const EtLog *log = et_merged_log(merged);
    const EtEntry *first = merged->entries->pdata[0];
    g_autofree char *contest = g_ascii_strup(merged->contest->rules->id, -1);
    g_autofree char *band =
        g_ascii_strup(et_band_id(merged->entries->len == 1 ? first->band : ET_BAND_NONE), -1);
    add_tag(out, "START-OF-LOG", "3.0");
    add_tag(out, "CREATED-BY", "emetrophy " ET_VERSION);
    add_tag(out, "CONTEST", contest);
    add_tag(out, "CALLSIGN", log->call);
    add_tag(out, "CATEGORY-BAND", strcmp(band, "144") == 0 ? "2M" : band);
    add_power_and_assistance(out, merged);
    for (guint i = 0; i < merged->entries->len; i++) {
        add_entry(out, merged, merged->entries->pdata[i]);
    }
    add_tag(out, "GRID-LOCATOR", et_log_get(log, ET_BAND_NONE, ET_DETAIL_LOCATOR));
    add_tag(out, "LOCATION", et_log_get(log, ET_BAND_NONE, ET_DETAIL_SECTION));
    add_tag(out, "CLUB", et_log_get(log, ET_BAND_NONE, ET_DETAIL_CLUB));
    add_tag(out, "OPERATORS", et_log_get(log, ET_BAND_NONE, ET_DETAIL_OPERATORS));
    add_tag(out, "NAME", et_log_get(log, ET_BAND_NONE, ET_DETAIL_NAME));
    add_tag(out, "ADDRESS", et_log_get(log, ET_BAND_NONE, ET_DETAIL_ADDRESS));
    add_tag(out, "EMAIL", et_log_get(log, ET_BAND_NONE, ET_DETAIL_EMAIL));
    add_tag(out, "SOAPBOX", et_log_get(log, ET_BAND_NONE, ET_DETAIL_COMMENT));
}

static const char *mode_word(const EtRules *rules, EtMode mode) {
    static const char *const WORDS[ET_MODE_COUNT] = {
        [ET_MODE_UNKNOWN] = "??",    [ET_MODE_CW] = "CW",   [ET_MODE_SSB] = "PH",
        [ET_MODE_ANALOG] = "CW/SSB", [ET_MODE_RTTY] = "RY", [ET_MODE_DIGITAL] = "DG",
        [ET_MODE_FM] = "FM",         [ET_MODE_AM] = "AM",   [ET_MODE_OTHER] = "ATV"};
    bool counts_as_cw = et_rules_mode_class(rules, mode) == et_rules_mode_class(rules, ET_MODE_CW);
    return WORDS[mode == ET_MODE_ANALOG && counts_as_cw ? ET_MODE_CW : mode];
}

/* Fields are told apart by spaces, so none may be empty or hold one that it was not sent with. */
static void add_field(GString *out, int width, const char *text, bool may_hold_spaces) {
    g_autofree char *tidy = et_text_tidy(text);
    g_strdelimit(tidy, may_hold_spaces ? "" : " ", '_');
    g_string_append_printf(out, " %-*s", width, *tidy != '\0' ? tidy : "-");
}

/* `exchange` is NULL in a log that has no such column. */
static void add_side(GString *out, const char *call, const char *report, const char *exchange) {
    add_field(out, 13, call, false);
    add_field(out, 3, report, false);
    if (exchange != NULL) {
        add_field(out, 6, exchange, true);
    }
}

static void add_stations(GString *out, const EtRules *rules, const EtScoredQso *qso,
                         bool with_locators) {
    const EtQso *logged = qso->logged;
    const EtEntry *entry = qso->entry;
    const char *sent = rules->exchange.name != NULL ? logged->sent_exchange : NULL;
    const char *received = rules->exchange.name != NULL ? logged->received_exchange : NULL;
    if (with_locators) {
        sent = entry->locator != NULL ? entry->locator : "";
        received = logged->locator;
    }
    const char *category = et_log_get(entry->log, ET_BAND_NONE, ET_DETAIL_CATEGORY);
    if (logged->correspondent[0] != '\0' ||
        et_declaration_in(rules, category).operators == ET_OPERATORS_LISTENER) {
        add_field(out, 13, entry->call, false);
        add_side(out, logged->call, logged->received_report, received);
        add_field(out, 0, logged->correspondent, false);
    } else {
        add_side(out, entry->call, logged->sent_report, sent);
        add_side(out, logged->call, logged->received_report, received);
    }
}

static void add_qso(GString *out, const EtRules *rules, const EtScoredQso *qso,
                    bool with_locators) {
    const EtQso *logged = qso->logged;
    EtCivilTime time = et_time_civil(qso->time);
    const char *flaw = et_flaw_remark(qso);
    g_string_append(out, logged->excluded || flaw != NULL ? "X-QSO: " : "QSO: ");
    if (qso->band >= ET_BAND_50) {
        g_string_append_printf(out, "%5s", et_band_id(qso->band));
    } else {
        bool is_on_band = et_band_from_khz(logged->khz) == qso->band;
        g_string_append_printf(out, "%5u",
                               is_on_band ? logged->khz : et_band_lowest_khz(qso->band));
    }
    g_string_append_printf(out, " %s %s %02d%02d", mode_word(rules, qso->mode),
                           et_time_text(qso->time, ET_TIME_DATE).text, time.hour, time.minute);
    add_stations(out, rules, qso, with_locators);
    if (logged->transmitter >= 0) {
        g_string_append_printf(out, " %d", logged->transmitter);
    }
    g_string_append_printf(out, " %s", flaw != NULL ? flaw : "");
    while (out->str[out->len - 1] == ' ') {
        g_string_truncate(out, out->len - 1);
    }
    g_string_append(out, "\r\n");
}

GBytes *et_log_cabrillo(const EtResults *merged, GPtrArray *messages) {
    const EtRules *rules = merged->contest->rules;
    GString *out = g_string_new(NULL);
    add_header(out, merged);
    g_autoptr(GPtrArray) qsos = et_merged_qsos(merged);
    bool with_locators = false;
    for (guint i = 0; i < qsos->len && rules->exchange.name == NULL; i++) {
        with_locators |= ((const EtScoredQso *)qsos->pdata[i])->logged->locator[0] != '\0';
    }
    unsigned vague = 0;
    for (guint i = 0; i < qsos->len; i++) {
        const EtScoredQso *qso = qsos->pdata[i];
        add_qso(out, rules, qso, with_locators);
        vague += qso->mode == ET_MODE_ANALOG && strcmp(mode_word(rules, qso->mode), "CW") == 0;
    }
    if (vague > 0) {
        et_messages_add(
            messages, ET_NOTE, NULL, (EtPlace){0},
            _("QSOs that may be CW or SSB are written as CW, which scores the same: %u"), vague);
    }
    const GArray *open = et_merged_open_rows(merged);
    for (guint i = 0; i < open->len; i++) {
        add_tag(out, "X-UNREADABLE", g_array_index(open, EtRejection, i).row);
    }
    g_string_append(out, "END-OF-LOG:\r\n");
    return g_string_free_to_bytes(out);
}
