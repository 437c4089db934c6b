#include "score/entries/bands.h"

#include "base/i18n.h"
#include "base/text.h"
#include "score/questions/questions.h"
#include "score/rulings/rulings.h"
#include "score/slips/dates.h"

#include <stdlib.h>
#include <string.h>

/* QSOs of a station on one band. */
typedef struct {
    size_t all, in_session, marked;
    size_t elsewhen; /* outside the session, and by no slip of the pen */
} BandCounts;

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

static EtDraft *add_draft(EtScoring *scoring, const EtStationLog *station, EtBand band,
                          GArray *qsos) {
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
    entry->qsos = g_renew(EtScoredQso, g_array_free(qsos, FALSE), MAX(entry->qso_count, 1));
    sort_qsos(entry->qsos, entry->qso_count);
    for (size_t i = 0; i < entry->qso_count; i++) {
        entry->qsos[i].entry = entry;
    }
    draft->own = et_spelling(scoring, entry->call);
    g_ptr_array_add(scoring->drafts, draft);
    et_settle_details(scoring, draft);
    return draft;
}

void et_ask_about_file(EtScoring *scoring, const EtEntry *whole, EtRulingKind remedy,
                       const char *text) {
    EtMessage *question = et_tell(scoring, whole, NULL, ET_QUESTION, "%s", text);
    question->key = et_question_key(et_ruling_form(remedy)->name, whole->file->name, whole->call);
    et_offer_on(question, remedy, whole->file->name, NULL);
    et_offer_on(question, ET_RULING_IGNORE, whole->file->name, NULL);
}

/* Says which QSOs are in no entry, and gives the bands that have one. */
static void choose_bands(EtScoring *scoring, const EtStationLog *station,
                         const BandCounts counts[ET_BAND_COUNT], bool entered[ET_BAND_COUNT]) {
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
        et_ask_about_file(scoring, &station->whole, ET_RULING_BAND, text);
    }
}

/* QSOs of the session on a band that the rules lack are shown in the first entry. */
static GArray *take_band(const EtScoring *scoring, EtStationLog *station, EtBand band, size_t count,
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

static void add_band_drafts(EtScoring *scoring, EtStationLog *station) {
    BandCounts counts[ET_BAND_COUNT] = {0};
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

void et_add_entries(EtScoring *scoring, EtStationLog *station) {
    if (scoring->rules->entry_per_band) {
        add_band_drafts(scoring, station);
    } else {
        add_draft(scoring, station, ET_BAND_NONE, g_steal_pointer(&station->qsos))->only_entry =
            true;
    }
}
