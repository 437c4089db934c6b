/* Logs to entries: one for each station and band in a file. */
#include "base/i18n.h"
#include "base/text.h"
#include "core/ruling_values.h"
#include "score/amend/mended.h"
#include "score/questions/questions.h"
#include "score/rulings/rulings.h"
#include "score/slips/dates.h"

#include <stdlib.h>
#include <string.h>

/* All that one file holds of one station. */
typedef struct {
    EtEntry whole; /* what its entries have in common */
    GArray *qsos;  /* of EtScoredQso */
    const EtLog *log_of[ET_BAND_COUNT];
    bool declared[ET_BAND_COUNT];
    bool marks_moon_qsos;
} Station;

/* QSOs of a station on one band. */
typedef struct {
    size_t all, in_session, marked;
    size_t elsewhen; /* outside the session, and by no slip of the pen */
} Counts;

void et_entry_draft_free(EtDraft *draft) {
    EtEntry *entry = &draft->entry;
    g_free(entry->qsos);
    g_free(entry->status_reason);
    g_free(entry->class_reason);
    g_ptr_array_unref(entry->moves);
    g_ptr_array_unref(entry->rulings);
    g_ptr_array_unref(entry->miscopies);
    g_free(draft);
}

static void station_free(gpointer data) {
    Station *station = data;
    if (station->qsos != NULL) {
        g_array_unref(station->qsos);
    }
    g_ptr_array_unref(station->whole.rulings);
    g_free(station);
}

static void add_qsos(EtScoring *scoring, Station *station, const EtQso *logged, guint count,
                     const EtRuling *ruling) {
    guint first = station->qsos->len;
    g_array_set_size(station->qsos, first + count);
    for (guint i = 0; i < count; i++) {
        const EtSpelling *worked = et_spelling(scoring, logged[i].call);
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
    Station *station = g_hash_table_lookup(by_call, whole.station);
    if (station == NULL) {
        station = g_new0(Station, 1);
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

static void add_typed_qsos(EtScoring *scoring, Station *station, bool is_first_in_file) {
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
static EtBand sole_band(const Station *station) {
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

static void fill_bands(EtScoring *scoring, Station *station) {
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

static void shift_clock(EtScoring *scoring, Station *station) {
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

/* Within a minute the order is by content, so that the order of rows decides nothing. */
static int compare_qsos(const void *a, const void *b) {
    const EtScoredQso *x = a;
    const EtScoredQso *y = b;
    int order = et_compare_numbers(x->time, y->time);
    order = order != 0 ? order : y->logged->transmitter - x->logged->transmitter;
    order = order != 0 ? order : strcmp(x->logged->call, y->logged->call);
    order = order != 0 ? order : (int)x->band - (int)y->band;
    order = order != 0 ? order : (int)x->mode - (int)y->mode;
    order = order != 0 ? order : x->logged->excluded - y->logged->excluded;
    order = order != 0 ? order : (int)x->logged->path - (int)y->logged->path;
    order = order != 0 ? order : strcmp(x->logged->received_exchange, y->logged->received_exchange);
    order = order != 0 ? order : strcmp(x->logged->sent_exchange, y->logged->sent_exchange);
    order = order != 0 ? order : strcmp(x->logged->correspondent, y->logged->correspondent);
    return order != 0 ? order : et_compare_numbers(x->logged->place.row, y->logged->place.row);
}

/* Nearly every log is in time order already, and then only its ties need sorting. */
static void sort_qsos(EtScoredQso *qsos, size_t count) {
    size_t run = 0;
    for (size_t i = 1; i <= count; i++) {
        if (i < count && qsos[i].time < qsos[i - 1].time) {
            qsort(qsos, count, sizeof *qsos, compare_qsos);
            return;
        }
        if (i == count || qsos[i].time != qsos[run].time) {
            if (i - run > 1) {
                qsort(qsos + run, i - run, sizeof *qsos, compare_qsos);
            }
            run = i;
        }
    }
}

static EtDraft *add_draft(EtScoring *scoring, const Station *station, EtBand band, GArray *qsos) {
    EtDraft *draft = g_new0(EtDraft, 1);
    EtEntry *entry = &draft->entry;
    *entry = station->whole;
    entry->band = band;
    entry->log =
        band != ET_BAND_NONE && station->log_of[band] != NULL ? station->log_of[band] : entry->log;
    entry->moves = g_ptr_array_new_with_free_func(g_free);
    entry->miscopies = g_ptr_array_new();
    entry->rulings = g_ptr_array_new();
    for (guint i = 0; i < station->whole.rulings->len; i++) {
        const EtRuling *ruling = station->whole.rulings->pdata[i];
        if (ruling->band == ET_BAND_NONE || band == ET_BAND_NONE || ruling->band == band) {
            et_ruling_applied(scoring, ruling, entry);
        }
    }
    entry->qso_count = qsos->len;
    /* Never NULL, so that `qsos + qso_count` is defined for an entry without QSOs. */
    g_array_set_size(qsos, MAX(qsos->len, 1));
    entry->qsos = (EtScoredQso *)(gpointer)g_array_free(qsos, FALSE);
    sort_qsos(entry->qsos, entry->qso_count);
    for (size_t i = 0; i < entry->qso_count; i++) {
        entry->qsos[i].entry = entry;
    }
    draft->own = et_spelling(scoring, entry->call);
    g_ptr_array_add(scoring->drafts, draft);
    et_settle_details(scoring, draft);
    return draft;
}

static void ask_about_file(EtScoring *scoring, const EtEntry *whole, EtRulingKind remedy,
                           const char *text) {
    EtMessage *question = et_tell(scoring, whole, NULL, ET_QUESTION, "%s", text);
    question->key = et_question_key(et_ruling_form(remedy)->name, whole->file->name, whole->call);
    g_ptr_array_add(question->remedies,
                    et_ruling_new(remedy, whole->file->name, NULL, ET_BAND_NONE));
    et_offer_on_file(question, ET_RULING_IGNORE, whole->file->name);
}

/* Says which QSOs are in no entry, and gives the bands that have one. */
static void choose_bands(EtScoring *scoring, const Station *station,
                         const Counts counts[ET_BAND_COUNT], bool entered[ET_BAND_COUNT]) {
    size_t elsewhere = 0;
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        bool unmarked =
            scoring->rules->by_moon && station->marks_moon_qsos && counts[band].marked == 0;
        entered[band] = scoring->has_band[band] &&
                        (station->declared[band] || (counts[band].in_session > 0 && !unmarked));
        if (!entered[band] && scoring->has_band[band] && counts[band].in_session > 0) {
            et_tell(scoring, &station->whole, NULL, ET_WARNING,
                    _("no QSO of the session on %s is marked as EME, so that band makes no entry "
                      "(QSOs left out: %zu); mark them if they were by the Moon"),
                    et_band_name(band), counts[band].in_session);
        }
        elsewhere += entered[band] ? 0 : counts[band].elsewhen;
    }
    if (elsewhere > 0) {
        et_tell(scoring, &station->whole, NULL,
                station->whole.log->is_logbook ? ET_NOTE : ET_WARNING,
                _("QSOs outside the session, on bands without an entry: %zu"), elsewhere);
    }
    if (counts[ET_BAND_NONE].all > 0) {
        g_autofree char *text = g_strdup_printf(_("nothing tells the band, so these QSOs are not "
                                                  "scored: %zu; write the band in the log, "
                                                  "or give --band"),
                                                counts[ET_BAND_NONE].all);
        ask_about_file(scoring, &station->whole, ET_RULING_BAND, text);
    }
}

/* QSOs of the session on a band that the rules lack are shown in the first entry. */
static GArray *take_band(const EtScoring *scoring, Station *station, EtBand band, size_t count,
                         bool is_first) {
    if (count == station->qsos->len && is_first) {
        return g_steal_pointer(&station->qsos);
    }
    GArray *taken = g_array_sized_new(FALSE, FALSE, sizeof(EtScoredQso), (guint)count);
    for (guint i = 0; i < station->qsos->len; i++) {
        const EtScoredQso *qso = &g_array_index(station->qsos, EtScoredQso, i);
        if (qso->band == band ||
            (is_first && qso->band != ET_BAND_NONE && !scoring->has_band[qso->band] &&
             et_period_holds(scoring->contest->period, qso->time))) {
            g_array_append_vals(taken, qso, 1);
        }
    }
    return taken;
}

static void add_band_drafts(EtScoring *scoring, Station *station) {
    Counts counts[ET_BAND_COUNT] = {0};
    for (guint i = 0; i < station->qsos->len; i++) {
        const EtScoredQso *qso = &g_array_index(station->qsos, EtScoredQso, i);
        bool in_session = et_period_holds(scoring->contest->period, qso->time);
        counts[qso->band].all++;
        counts[qso->band].in_session += in_session;
        counts[qso->band].elsewhen += !in_session && !et_is_misdated(scoring, qso);
        counts[qso->band].marked +=
            in_session && station->marks_moon_qsos && qso->logged->path == ET_PATH_MOON;
    }
    bool entered[ET_BAND_COUNT] = {false};
    choose_bands(scoring, station, counts, entered);
    EtDraft *first = NULL;
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        if (!entered[band]) {
            continue;
        }
        GArray *qsos = station->qsos != NULL
                           ? take_band(scoring, station, band, counts[band].all, first == NULL)
                           : g_array_new(FALSE, FALSE, sizeof(EtScoredQso));
        EtDraft *draft = add_draft(scoring, station, band, qsos);
        first = first != NULL ? first : draft;
        first->only_entry = first == draft;
    }
    if (first == NULL && counts[ET_BAND_NONE].all == 0) {
        et_tell(scoring, &station->whole, NULL, ET_WARNING,
                _("the log makes no entry: it has no QSO on a band of this contest between %s and "
                  "%s UTC"),
                et_time_text(scoring->contest->period.start, ET_TIME_READABLE).text,
                et_time_text(scoring->contest->period.end, ET_TIME_ENDING).text);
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
    for (guint i = 0; i < file->messages->len; i++) {
        if (((const EtMessage *)file->messages->pdata[i])->severity == ET_QUESTION) {
            return true;
        }
    }
    return file->rejected->len > 0;
}

static void add_station(EtScoring *scoring, Station *station, bool is_first_in_file) {
    /* That is then the one cause, and whose log it is can wait until something is read. */
    if (station->whole.call[0] == '\0' && station->qsos->len == 0 &&
        has_open_fault(scoring, station->whole.file)) {
        return;
    }
    if (station->whole.call[0] == '\0') {
        ask_about_file(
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
    if (scoring->rules->entry_per_band) {
        add_band_drafts(scoring, station);
    } else {
        add_draft(scoring, station, ET_BAND_NONE, g_steal_pointer(&station->qsos))->only_entry =
            true;
    }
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

void et_make_entries(EtScoring *scoring) {
    for (guint f = 0; f < scoring->results->files->len; f++) {
        const EtFile *file = scoring->results->files->pdata[f];
        if (is_ignored(scoring, file)) {
            continue;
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
}
