/* Likely slips of the pen, each with the likely right value. The log is scored as it was sent. */
#include "base/i18n.h"
#include "base/text.h"
#include "core/ruling_values.h"
#include "score/amend/mended.h"
#include "score/questions/questions.h"
#include "score/slips/dates.h"

#include <string.h>

/* How many QSOs are searched for each slip, so that a huge log full of them stays linear. */
enum { MOST_SEARCHED = 2000 };

typedef struct {
    EtScoring *scoring;
    EtLogRows *rows; /* of the file that had the latest slip */
} Slips;

/* "a.adi:17", or "a.adi:17#2" where QSOs share a line. NULL if it is in no row. */
static char *row_of(Slips *slips, const EtFile *file, const EtQso *logged, const char *where) {
    if (slips->rows == NULL || slips->rows->file != file) {
        g_clear_pointer(&slips->rows, et_log_rows_unref);
        slips->rows = et_mended_rows(slips->scoring->results, file);
    }
    const GPtrArray *on_line = et_log_rows_on_line(slips->rows, where);
    for (guint i = 0; on_line != NULL && i < MIN(on_line->len, MOST_SEARCHED); i++) {
        const EtLogRow *row = on_line->pdata[i];
        if (row->logged == logged || row->sent == logged) {
            return g_strjoin(":", file->name, row->id, NULL);
        }
    }
    return NULL;
}

/* `cause` tells the slips of one file that are asked about together. */
static void offer_correction(Slips *slips, EtMessage *message, const EtEntry *entry,
                             const EtScoredQso *qso, const char *cause, EtRowField field,
                             const char *value) {
    const char *topic = et_row_field_name(field);
    g_autofree char *row = row_of(slips, entry->file, qso->logged, message->where);
    if (message->severity == ET_QUESTION) {
        message->key =
            et_question_key(topic, row != NULL ? row : entry->file->name, qso->logged->call);
    }
    if (message->where != NULL) {
        g_autofree char *which = g_strdup_printf("%s %s %d", topic, cause, message->severity);
        message->cause = et_question_key(which, entry->file->name, entry->station);
    }
    if (row != NULL) {
        g_auto(EtRowFields) fields = {0};
        et_row_fields_set(&fields, field, value);
        g_autofree char *change = et_row_fields_join(&fields);
        et_offer_on(message, ET_RULING_CORRECT_ROW, row, change);
    }
}

/* Where the cross-check strikes what was copied wrong, that is the entrant's loss, and no question.
 */
static bool is_asked_about(const EtScoring *scoring, const EtEntry *entry) {
    return scoring->rules->struck_verdicts == 0 && entry->status <= ET_ENTRY_EMPTY;
}

static bool would_change_score(EtScoring *scoring, const EtScoredQso *qso, const char *likely) {
    const EtSpelling *typed = scoring->spellings->pdata[qso->spelling];
    EtSpelling meant;
    et_spelling_locate(scoring->contest, likely, &meant);
    for (size_t i = 0; i < MIN(qso->entry->qso_count, MOST_SEARCHED); i++) {
        const EtScoredQso *other = &qso->entry->qsos[i];
        if (other->status == ET_QSO_VALID &&
            scoring->class_of[other->mode] == scoring->class_of[qso->mode] &&
            other->logged->call[0] == likely[0] &&
            et_call_same_station(other->logged->call, likely)) {
            return true;
        }
    }
    return meant.home != typed->home;
}

static void point_out_call(Slips *slips, const EtScoredQso *qso) {
    EtScoring *scoring = slips->scoring;
    const char *typed = qso->logged->call;
    char likely[ET_CALL_SIZE];
    et_likely_call(scoring->contest, typed, likely);
    if (qso->verdict == ET_VERDICT_BUSTED_CALL) {
        g_strlcpy(likely, qso->partner->entry->call, sizeof likely);
    }
    bool matters = is_asked_about(scoring, qso->entry) && would_change_score(scoring, qso, likely);
    EtMessage *message = et_tell(
        scoring, qso->entry, qso, matters ? ET_QUESTION : ET_WARNING,
        matters
            ? _("\"%s\" is likely a slip for %s, which would change the score; correct it if so")
            : _("\"%s\" is likely a slip for %s; correct it if so"),
        typed, likely);
    offer_correction(slips, message, qso->entry, qso, typed, ET_ROW_CALL, likely);
}

static void check_call(Slips *slips, const EtScoredQso *qso) {
    const EtSpelling *spelling = slips->scoring->spellings->pdata[qso->spelling];
    if (spelling->misspelt) {
        point_out_call(slips, qso);
    } else if (spelling->odd && is_asked_about(slips->scoring, qso->entry)) {
        et_tell(slips->scoring, qso->entry, qso, ET_WARNING,
                _("\"%s\" is scored, but does not look like a call of any country; check it"),
                spelling->call);
    }
}

static void point_out_own_call(EtScoring *scoring, const EtEntry *entry) {
    char likely[ET_CALL_SIZE];
    et_likely_call(scoring->contest, entry->call, likely);
    EtMessage *question =
        et_ask(scoring, entry, "own-slip",
               _("the log's own call, \"%s\", is likely a slip for %s; correct it if so"),
               entry->call, likely);
    question->cause = et_question_key("own-slip file", entry->file->name, entry->station);
    et_offer_on(question, ET_RULING_CALL, entry->call, likely);
}

/* "-21", "R-15", "+03". */
static bool is_in_decibels(const char *report) {
    report += *report == 'R';
    return (*report == '-' || *report == '+') && g_ascii_isdigit(report[1]);
}

static void check_reports(Slips *slips, const EtScoredQso *qso) {
    const EtQso *logged = qso->logged;
    const char *report =
        is_in_decibels(logged->received_report) ? logged->received_report : logged->sent_report;
    /* A partner who has it in the same mode settles the doubt. */
    if (!is_in_decibels(report) ||
        (qso->verdict == ET_VERDICT_CONFIRMED && qso->partner->mode != ET_MODE_UNKNOWN)) {
        return;
    }
    EtMessage *message =
        et_tell(slips->scoring, qso->entry, qso,
                is_asked_about(slips->scoring, qso->entry) ? ET_QUESTION : ET_WARNING,
                _("%s is logged in %s, but \"%s\" is the report of a digital QSO; correct the mode "
                  "if it was digital, or else the report"),
                logged->call, et_mode_name(qso->mode), report);
    offer_correction(slips, message, qso->entry, qso, "", ET_ROW_MODE,
                     et_mode_name(ET_MODE_DIGITAL));
}

void et_point_out_slips(EtScoring *scoring, const EtDraft *draft) {
    Slips slips = {scoring, NULL};
    if (draft->own->misspelt && !et_is_listener(draft)) {
        point_out_own_call(scoring, &draft->entry);
    }
    for (size_t i = 0; i < draft->entry.qso_count; i++) {
        const EtScoredQso *qso = &draft->entry.qsos[i];
        if (qso->ruling != NULL) {
            /* The manager has had a word on it. */
            g_hash_table_remove(scoring->results->misdated, qso->logged);
        }
        if (qso->status != ET_QSO_VALID || qso->ruling != NULL) {
            continue;
        }
        if (scoring->any_misspelt && qso->verdict != ET_VERDICT_CONFIRMED) {
            check_call(&slips, qso);
        }
        if (ET_MODE_BIT(qso->mode) & ET_MODES_ANALOG) {
            check_reports(&slips, qso);
        }
    }
    g_clear_pointer(&slips.rows, et_log_rows_unref);
}

static void ask_about_date(Slips *slips, const EtMisdated *slip) {
    EtTimeText likely = et_time_text(slip->likely, ET_TIME_DATE);
    EtMessage *question = et_tell(
        slips->scoring, &slip->whose, &slip->qso, ET_QUESTION,
        _("%s is dated \"%s\", outside the session, and is not scored; the "
          "date is likely a slip for %s"),
        slip->qso.logged->call, et_time_text(slip->qso.time, ET_TIME_DATE).text, likely.text);
    if (slip->whole_log) {
        g_autofree char *shift = et_shift_text(slip->likely - slip->qso.logged->time);
        et_offer_on(question, ET_RULING_CLOCK, slip->whose.file->name, shift);
    }
    /* A ruling may have shifted the clock, and a correction is to the date as it was written. */
    EtTime written = slip->likely - (slip->qso.time - slip->qso.logged->time);
    offer_correction(slips, question, &slip->whose, &slip->qso, "", ET_ROW_DATE,
                     et_time_text(written, ET_TIME_DATE).text);
}

static int compare_misdated(gconstpointer a, gconstpointer b) {
    const EtMisdated *x = a;
    const EtMisdated *y = b;
    int order = strcmp(x->whose.file->name, y->whose.file->name);
    return order != 0 ? order : et_compare_numbers(x->number, y->number);
}

void et_ask_about_dates(EtScoring *scoring) {
    Slips slips = {scoring, NULL};
    g_autoptr(GList) dates =
        g_list_sort(g_hash_table_get_values(scoring->results->misdated), compare_misdated);
    for (const GList *item = dates; item != NULL; item = item->next) {
        const EtMisdated *slip = item->data;
        if (et_file_counts(scoring, slip->whose.file)) {
            ask_about_date(&slips, slip);
        }
    }
    g_clear_pointer(&slips.rows, et_log_rows_unref);
}
