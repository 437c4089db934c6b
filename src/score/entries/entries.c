/* Logs to entries: what each file holds of each station, as rulings left it. */
#include "base/i18n.h"
#include "core/messages.h"
#include "core/ruling_values.h"
#include "score/amend/mended.h"
#include "score/entries/bands.h"
#include "score/rulings/rulings.h"
#include "score/slips/dates.h"

static void station_free(gpointer data) {
    EtStationLog *station = data;
    g_clear_pointer(&station->qsos, g_array_unref);
    g_ptr_array_unref(station->whole.rulings);
    g_free(station);
}

static void add_qsos(EtScoring *scoring, EtStationLog *station, const EtQso *logged, guint count,
                     const EtRuling *ruling) {
    guint first = station->qsos->len;
    g_array_set_size(station->qsos, first + count);
    for (guint i = 0; i < count; i++) {
        const EtSpelling *worked = et_spelling(scoring, logged[i].call);
        if (logged[i].correspondent[0] != '\0') {
            et_spelling(scoring, logged[i].correspondent); /* so that judging adds none */
        }
        g_array_index(station->qsos, EtScoredQso, first + i) =
            (EtScoredQso){.logged = &logged[i],
                          .ruling = ruling,
                          .time = logged[i].time,
                          .band = logged[i].band,
                          .mode = logged[i].mode,
                          .station = worked->station,
                          .spelling = worked->index};
    }
}

static const EtRuling *call_ruling(EtScoring *scoring, const EtFile *file, const EtLog *log) {
    const EtRuling *latest = NULL;
    for (guint i = 0; i < scoring->in_force->len; i++) {
        const EtRuling *ruling = scoring->in_force->pdata[i];
        if (ruling->kind == ET_RULING_CALL && et_ruling_names_log(ruling, file, log->call)) {
            et_ruling_applied(scoring, ruling, NULL);
            latest = ruling;
        }
    }
    return latest;
}

static void add_log(EtScoring *scoring, GPtrArray *stations, GHashTable *by_call,
                    const EtFile *file, const EtLog *log) {
    EtEntry whole = {.file = file, .log = log};
    g_strlcpy(whole.call, log->call, sizeof whole.call);
    const EtRuling *renaming = call_ruling(scoring, file, log);
    if (renaming != NULL) {
        et_call_parse(renaming->value, whole.call);
    }
    et_countries_station(scoring->contest->countries, whole.call, whole.station);
    EtStationLog *station = g_hash_table_lookup(by_call, whole.station);
    if (station == NULL) {
        station = g_new0(EtStationLog, 1);
        station->whole = whole;
        station->whole.rulings = g_ptr_array_new();
        station->qsos = g_array_sized_new(FALSE, FALSE, sizeof(EtScoredQso), log->qsos->len);
        g_ptr_array_add(stations, station);
        g_hash_table_insert(by_call, station->whole.station, station);
    }
    if (renaming != NULL) {
        et_ruling_applied(scoring, renaming, &station->whole);
    }
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        station->declared[band] |= log->declares[band];
        station->log_of[band] = log->declares[band] ? log : station->log_of[band];
    }
    station->marks_moon_qsos |= log->marks_moon_qsos;
    const GArray *qsos = et_mended_qsos(scoring->results, file, log);
    add_qsos(scoring, station, (const EtQso *)(gpointer)qsos->data, qsos->len, NULL);
}

static bool adds_qso_to(const EtRuling *ruling, const EtEntry *whole, bool is_first_in_file) {
    for (guint i = 0; is_first_in_file && i < whole->file->rejected->len; i++) {
        if (et_ruling_names_row(ruling, whole->file,
                                &g_array_index(whole->file->rejected, EtRejection, i))) {
            return true;
        }
    }
    return et_ruling_names_log(ruling, whole->file, whole->call);
}

static void add_typed_qsos(EtScoring *scoring, EtStationLog *station, bool is_first_in_file) {
    for (guint i = 0; i < scoring->in_force->len; i++) {
        const EtRuling *ruling = scoring->in_force->pdata[i];
        if (ruling->kind == ET_RULING_ADD_QSO &&
            adds_qso_to(ruling, &station->whole, is_first_in_file)) {
            EtQso *typed = g_new(EtQso, 1);
            g_ptr_array_add(scoring->results->owned, typed);
            et_typed_qso_parse(ruling->value, typed);
            typed->band = ruling->band;
            add_qsos(scoring, station, typed, 1, ruling);
        }
    }
}

/* The only band that the log declares or has other QSOs on, if there is just one. */
static EtBand sole_band(const EtStationLog *station) {
    bool used[ET_BAND_COUNT] = {false};
    for (guint i = 0; i < station->qsos->len; i++) {
        used[g_array_index(station->qsos, EtScoredQso, i).band] = true;
    }
    EtBand sole = ET_BAND_NONE;
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        if (used[band] || station->declared[band]) {
            if (sole != ET_BAND_NONE) {
                return ET_BAND_NONE;
            }
            sole = band;
        }
    }
    return sole;
}

static void fill_bands(EtScoring *scoring, EtStationLog *station) {
    EtBand band = ET_BAND_NONE;
    bool looked = false;
    for (guint i = 0; i < station->qsos->len; i++) {
        EtScoredQso *qso = &g_array_index(station->qsos, EtScoredQso, i);
        if (qso->band == ET_BAND_NONE && !looked && qso->ruling == NULL) {
            const EtRuling *ruling = et_ruling_on(scoring, &station->whole, ET_RULING_BAND);
            band = ruling != NULL ? et_band_parse(ruling->value) : ET_BAND_NONE;
        }
        if (qso->band == ET_BAND_NONE && !looked) {
            band = band != ET_BAND_NONE ? band : sole_band(station);
            looked = true;
        }
        if (qso->band == ET_BAND_NONE) {
            qso->band = band;
        }
        if (qso->ruling != NULL && qso->band == ET_BAND_NONE) {
            et_ruling_failed(scoring, qso->ruling, _("the log has several bands; give --band"));
            g_array_remove_index(station->qsos, i--);
        } else if (qso->ruling != NULL) {
            et_ruling_applied(scoring, qso->ruling, &station->whole);
        }
    }
}

static void shift_clock(EtScoring *scoring, EtStationLog *station) {
    for (guint r = 0; r < scoring->in_force->len; r++) {
        const EtRuling *ruling = scoring->in_force->pdata[r];
        int minutes = 0;
        if (ruling->kind != ET_RULING_CLOCK || !et_ruling_names_entry(ruling, &station->whole) ||
            !et_shift_parse(ruling->value, &minutes)) {
            continue;
        }
        for (guint i = 0; i < station->qsos->len; i++) {
            EtScoredQso *qso = &g_array_index(station->qsos, EtScoredQso, i);
            if (qso->ruling == NULL &&
                (ruling->band == ET_BAND_NONE || ruling->band == qso->band)) {
                qso->time = qso->logged->time + minutes;
                et_ruling_applied(scoring, ruling, &station->whole);
            }
        }
    }
}

static bool has_open_fault(const EtScoring *scoring, const EtFile *file) {
    for (guint i = 0; i < scoring->in_force->len; i++) {
        if (((const EtRuling *)scoring->in_force->pdata[i])->kind == ET_RULING_ADD_QSO &&
            g_str_has_prefix(((const EtRuling *)scoring->in_force->pdata[i])->subject,
                             file->name)) {
            return false;
        }
    }
    return file->rejected->len + et_messages_count(file->messages, ET_QUESTION) > 0;
}

static void add_station(EtScoring *scoring, EtStationLog *station, bool is_first_in_file) {
    /* That is then the one cause, and whose log it is can wait until something is read. */
    if (station->whole.call[0] == '\0' && station->qsos->len == 0 &&
        has_open_fault(scoring, station->whole.file)) {
        return;
    }
    if (station->whole.call[0] == '\0') {
        et_ask_about_file(
            scoring, &station->whole, ET_RULING_CALL,
            _("the log does not say whose it is; write the call used in the log, or give --call"));
        if (scoring->results->scope == ET_SCOPE_SESSION) {
            return;
        }
    }
    add_typed_qsos(scoring, station, is_first_in_file);
    fill_bands(scoring, station);
    shift_clock(scoring, station);
    et_find_misdated(scoring, &station->whole, station->qsos);
    et_add_entries(scoring, station);
}

static bool is_ignored(EtScoring *scoring, const EtFile *file) {
    for (guint i = 0; i < scoring->in_force->len; i++) {
        const EtRuling *ruling = scoring->in_force->pdata[i];
        if (ruling->kind == ET_RULING_IGNORE && et_ruling_names_file(ruling, file)) {
            et_ruling_applied(scoring, ruling, NULL);
            g_hash_table_add(scoring->ignored, (gpointer)file);
        }
    }
    return g_hash_table_contains(scoring->ignored, file);
}

static void add_file(EtScoring *scoring, gpointer item) {
    const EtFile *file = item;
    if (is_ignored(scoring, file)) {
        return;
    }
    g_autoptr(GPtrArray) stations = g_ptr_array_new_with_free_func(station_free);
    g_autoptr(GHashTable) by_call = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < file->logs->len; i++) {
        add_log(scoring, stations, by_call, file, file->logs->pdata[i]);
    }
    for (guint i = 0; i < stations->len; i++) {
        add_station(scoring, stations->pdata[i], i == 0);
    }
}

void et_make_entries(EtScoring *scoring) {
    et_scoring_for_each(scoring, scoring->results->files, add_file);
}
