#include "write/findings.h"

#include "base/i18n.h"
#include "base/text.h"

static const EtField LOG_FIELDS[] = {
    {N_("Call"), ET_FIELD_PROSE, 0, false},   {N_("Band"), ET_FIELD_PROSE, 0, false},
    {N_("QSOs"), ET_FIELD_NUMBER, 0, false},  {N_("Arrived (UTC)"), ET_FIELD_WORD, 0, false},
    {N_("File"), ET_FIELD_PROSE, 0, false},   {N_("Format"), ET_FIELD_WORD, 0, true},
    {N_("Status"), ET_FIELD_PROSE, 0, false}, {N_("Name"), ET_FIELD_PROSE, 0, true},
    {N_("E-mail"), ET_FIELD_PROSE, 0, true},  {N_("Address"), ET_FIELD_PROSE, 0, true},
};

static const EtField RULING_FIELDS[] = {
    {N_("No."), ET_FIELD_NUMBER, 0, false},   {N_("Date"), ET_FIELD_WORD, 0, false},
    {N_("Ruling"), ET_FIELD_PROSE, 0, false}, {N_("Reason"), ET_FIELD_PROSE, 0, false},
    {N_("Status"), ET_FIELD_WORD, 0, false},
};

static const EtField ABSENTEE_FIELDS[] = {
    {N_("Call"), ET_FIELD_WORD, 0, false},
    {N_("Worked by"), ET_FIELD_NUMBER, 0, false},
    {N_("Country"), ET_FIELD_PROSE, 0, false},
};

static const EtField TALLY_FIELDS[] = {
    {N_("Finding"), ET_FIELD_WORD, 0, false},
    {N_("QSOs"), ET_FIELD_NUMBER, 0, false},
    {N_("Counting"), ET_FIELD_NUMBER, 0, false},
    {N_("Accepted by ruling"), ET_FIELD_NUMBER, 0, false},
};

/* The entries that came of the files. */
typedef struct {
    GHashTable *entries_of_log;     /* EtLog to a GPtrArray of EtEntry */
    GHashTable *entries_of_station; /* likewise, by the station's call */
} Fates;

static GPtrArray *list_at(GHashTable *table, gconstpointer key) {
    GPtrArray *list = g_hash_table_lookup(table, key);
    if (list == NULL) {
        list = g_ptr_array_new();
        g_hash_table_insert(table, (gpointer)key, list);
    }
    return list;
}

static guint hash_station(gconstpointer call) {
    char station[ET_CALL_SIZE];
    et_call_station(call, station);
    return g_str_hash(station);
}

static gboolean equal_stations(gconstpointer a, gconstpointer b) {
    return et_call_same_station(a, b);
}

static bool is_ignored(const EtResults *results, const EtFile *file) {
    g_autofree char *base = g_path_get_basename(file->name);
    for (guint i = 0; i < results->rulings->len; i++) {
        const EtRuling *ruling = results->rulings->pdata[i];
        if (ruling->kind == ET_RULING_IGNORE &&
            g_array_index(results->ruling_states, EtRulingState, i) == ET_RULING_IN_FORCE &&
            (g_str_equal(ruling->subject, file->name) || g_str_equal(ruling->subject, base))) {
            return true;
        }
    }
    return false;
}

static bool covers(const EtLog *log, EtBand band, EtPeriod period) {
    for (guint i = 0; i < log->qsos->len; i++) {
        const EtQso *qso = &g_array_index(log->qsos, EtQso, i);
        if (qso->band == band && et_period_holds(period, qso->time)) {
            return true;
        }
    }
    return band == ET_BAND_NONE || log->declares[band];
}

/* Names the other files that count where this log would have. */
static void append_replacements(GString *state, const Fates *fates, const EtLog *log,
                                EtPeriod period) {
    const GPtrArray *entries = g_hash_table_lookup(fates->entries_of_station, log->call);
    for (guint i = 0; entries != NULL && i < entries->len; i++) {
        const EtEntry *entry = entries->pdata[i];
        if (entry->log == log || !covers(log, entry->band, period)) {
            continue;
        }
        g_autofree char *item = entry->band == ET_BAND_NONE
                                    ? g_strdup_printf(_("replaced by %s"), entry->file->name)
                                    : g_strdup_printf(_("replaced on %s by %s"),
                                                      et_band_name(entry->band), entry->file->name);
        et_text_add_item(state, ", ", item);
    }
}

static void add_log(EtListing *listing, const EtResults *results, const Fates *fates,
                    const EtFile *file, const EtLog *log) {
    const GPtrArray *entries = g_hash_table_lookup(fates->entries_of_log, log);
    const EtEntry *first = entries != NULL ? entries->pdata[0] : NULL;
    g_autoptr(GString) bands = g_string_new(NULL);
    bool late = false;
    for (guint i = 0; entries != NULL && i < entries->len; i++) {
        const EtEntry *entry = entries->pdata[i];
        late = late || entry->late;
        if (entry->band != ET_BAND_NONE) {
            et_text_add_item(bands, ", ", et_band_id(entry->band));
        }
    }

    g_autoptr(GString) state = g_string_new(NULL);
    EtTone tone = first == NULL ? ET_TONE_FAINT : late ? ET_TONE_WARNING : ET_TONE_PLAIN;
    if (first == NULL && is_ignored(results, file)) {
        et_text_add_item(state, ", ", _("left out by a ruling"));
    } else if (log == NULL || (first == NULL && file->held)) {
        et_text_add_item(state, ", ", log == NULL ? _("unreadable") : _("held for the manager"));
        tone = ET_TONE_WARNING;
    } else {
        if (first != NULL) {
            bool ranked = first->status == ET_ENTRY_RANKED;
            et_text_add_item(state, ", ",
                             ranked ? _("counts") : et_entry_status_name(first->status));
        }
        if (late) {
            et_text_add_item(state, ", ", _("late"));
        }
        append_replacements(state, fates, log, results->contest->period);
    }

    et_listing_row(listing, tone);
    et_listing_text(listing, first != NULL ? first->call : log != NULL ? log->call : NULL);
    et_listing_text(listing, bands->str);
    et_listing_number(listing, log != NULL ? log->qsos->len : 0);
    EtTime arrived = file->arrived != 0 ? et_time_from_stamp(file->arrived) : ET_NO_TIME;
    et_listing_text(listing, et_time_text(arrived, ET_TIME_READABLE).text);
    et_listing_text(listing, file->name);
    et_listing_text(listing, file->format);
    et_listing_text(listing, state->len > 0 ? state->str : _("makes no entry"));
    static const EtDetail CONTACT[] = {ET_DETAIL_NAME, ET_DETAIL_EMAIL, ET_DETAIL_ADDRESS};
    for (size_t i = 0; log != NULL && i < G_N_ELEMENTS(CONTACT); i++) {
        EtBand band = first != NULL ? first->band : ET_BAND_NONE;
        et_listing_text(listing, et_log_get(log, band, CONTACT[i]));
    }
}

EtListing *et_logs_received(const EtResults *results) {
    EtListing *listing = ET_LISTING_NEW(LOG_FIELDS);
    GDestroyNotify free_list = (GDestroyNotify)g_ptr_array_unref;
    g_autoptr(GHashTable) by_log = g_hash_table_new_full(NULL, NULL, NULL, free_list);
    g_autoptr(GHashTable) by_station =
        g_hash_table_new_full(hash_station, equal_stations, NULL, free_list);
    for (guint i = 0; i < results->entries->len; i++) {
        EtEntry *entry = results->entries->pdata[i];
        g_ptr_array_add(list_at(by_log, entry->log), entry);
        g_ptr_array_add(list_at(by_station, entry->call), entry);
    }
    const Fates fates = {by_log, by_station};
    for (guint i = 0; i < results->files->len; i++) {
        const EtFile *file = results->files->pdata[i];
        if (file->logs->len == 0) {
            add_log(listing, results, &fates, file, NULL);
        }
        for (guint j = 0; j < file->logs->len; j++) {
            add_log(listing, results, &fates, file, file->logs->pdata[j]);
        }
    }
    return listing;
}

GPtrArray *et_rulings_in_force(const EtResults *results) {
    GPtrArray *in_force = g_ptr_array_new();
    for (guint i = 0; i < results->rulings->len; i++) {
        EtRuling *ruling = results->rulings->pdata[i];
        if (ruling->kind != ET_RULING_WITHDRAW &&
            g_array_index(results->ruling_states, EtRulingState, i) == ET_RULING_IN_FORCE) {
            g_ptr_array_add(in_force, ruling);
        }
    }
    return in_force;
}

EtListing *et_rulings_made(const EtResults *results) {
    static const struct {
        const char *name;
        EtTone tone;
    } STATES[] = {
        [ET_RULING_IN_FORCE] = {N_("in force"), ET_TONE_PLAIN},
        [ET_RULING_WITHDRAWN] = {N_("withdrawn"), ET_TONE_FAINT},
        [ET_RULING_UNMATCHED] = {N_("matches nothing"), ET_TONE_WARNING},
    };
    EtListing *listing = ET_LISTING_NEW(RULING_FIELDS);
    for (guint i = 0; i < results->rulings->len; i++) {
        const EtRuling *ruling = results->rulings->pdata[i];
        EtRulingState state = g_array_index(results->ruling_states, EtRulingState, i);
        EtTime made = ruling->made != 0 ? et_time_from_stamp(ruling->made) : ET_NO_TIME;
        et_listing_row(listing, STATES[state].tone);
        et_listing_number(listing, ruling->number);
        et_listing_text(listing, et_time_text(made, ET_TIME_DATE).text);
        et_listing_take(listing, et_ruling_describe(ruling));
        et_listing_text(listing, ruling->reason);
        et_listing_text(listing, _(STATES[state].name));
    }
    return listing;
}

EtListing *et_stations_without_log(const EtResults *results, int least_logs, size_t most) {
    EtListing *listing = ET_LISTING_NEW(ABSENTEE_FIELDS);
    for (guint i = 0; i < MIN(results->absentees->len, most); i++) {
        const EtAbsentee *absentee = &g_array_index(results->absentees, EtAbsentee, i);
        if (absentee->logs < least_logs) {
            break;
        }
        const EtEntity *entity =
            et_countries_locate(results->contest->countries, absentee->call).entity;
        et_listing_row(listing, ET_TONE_PLAIN);
        et_listing_text(listing, absentee->call);
        et_listing_number(listing, absentee->logs);
        et_listing_text(listing, entity != NULL ? entity->name : NULL);
    }
    return listing;
}

typedef struct {
    int64_t qsos, counting, accepted; /* the accepted are among those counting */
} FindingCount;

static void count_qso(FindingCount *tally, const EtScoredQso *qso) {
    tally->qsos++;
    if (qso->status == ET_QSO_VALID) {
        tally->counting++;
        tally->accepted += qso->ruling != NULL && qso->ruling->kind == ET_RULING_ACCEPT;
    }
}

EtListing *et_findings_counted(const EtResults *results, GPtrArray *strikes) {
    enum { MOON_DOWN = ET_VERDICT_COUNT };
    FindingCount all[MOON_DOWN + 1] = {0};
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        for (const EtScoredQso *qso = entry->qsos; qso < entry->qsos + entry->qso_count; qso++) {
            if (qso->status != ET_QSO_VALID && qso->status != ET_QSO_STRUCK) {
                continue;
            }
            count_qso(&all[qso->verdict], qso);
            if (qso->moon == ET_MOON_DOWN) {
                count_qso(&all[MOON_DOWN], qso);
            }
        }
    }
    EtListing *listing = ET_LISTING_NEW(TALLY_FIELDS);
    for (unsigned kind = ET_VERDICT_CONFIRMED; kind <= MOON_DOWN; kind++) {
        const FindingCount *tally = &all[kind];
        if (tally->qsos == 0) {
            continue;
        }
        bool awaits_ruling = kind != ET_VERDICT_CONFIRMED && kind != ET_VERDICT_NO_LOG &&
                             tally->counting > tally->accepted;
        et_listing_row(listing, awaits_ruling ? ET_TONE_WARNING : ET_TONE_PLAIN);
        et_listing_text(listing, kind == MOON_DOWN ? _("Moon down") : et_verdict_name(kind));
        et_listing_number(listing, tally->qsos);
        et_listing_number(listing, tally->counting);
        et_listing_number_if(listing, tally->accepted > 0, tally->accepted);
        if (awaits_ruling && strikes != NULL) {
            const char *id = kind == MOON_DOWN ? "moon-down" : et_verdict_id(kind);
            g_ptr_array_add(strikes, et_ruling_new(ET_RULING_STRIKE_ALL, id, NULL, ET_BAND_NONE));
        }
    }
    return listing;
}
