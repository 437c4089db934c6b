/* What the readers said about each file, and the rows that they rejected. */
#include "core/messages.h"
#include "score/amend/mended.h"
#include "score/questions/questions.h"
#include "score/rulings/rulings.h"

#include <string.h>

/* One list of a file's: its reader's messages, or its rejected rows. */
typedef struct {
    EtScoring *scoring;
    const EtFile *file;
    const char *topic;
    GHashTable *dismissed; /* the keys of dismissals that no question has claimed yet */
    GHashTable *first_of;  /* a fault to the key of its cause */
    GPtrArray *asked;      /* of EtMessage, or NULL where the list has no open question */
} Report;

static char *key_at(const Report *report, guint number, const char *where) {
    g_autofree char *which = g_strdup_printf("%u %s", number, where != NULL ? where : "");
    return et_question_key(report->topic, report->file->name, which);
}

/* Readers quote the cell, and what is left without it is the fault. */
static char *fault_of(const char *text) {
    const char *open = strchr(text, '"');
    return open == NULL ? g_strdup(text)
                        : g_strdup_printf("%.*s%s", (int)(open - text), text, strrchr(text, '"'));
}

/* By its first row, mended or not, so that it is the same in each language and after each ruling.
 */
static const char *cause_of(const Report *report, const char *text, const char *key) {
    g_autofree char *fault = fault_of(text);
    char *cause = g_hash_table_lookup(report->first_of, fault);
    if (cause == NULL) {
        cause = et_question_key("rows", key, NULL);
        g_hash_table_insert(report->first_of, g_steal_pointer(&fault), cause);
    }
    return cause;
}

/* NULL if it is settled already. */
static EtMessage *ask(const Report *report, const char *where, const char *text, bool settled) {
    g_autofree char *key = key_at(report, report->asked->len, where);
    const char *cause = where != NULL ? cause_of(report, text, key) : NULL;
    EtMessage *question = NULL;
    if (!settled) {
        question = et_messages_add_text(report->scoring->results->messages, ET_QUESTION,
                                        report->file->name, where, text);
        question->key = g_strdup(key);
        question->cause = g_strdup(cause);
    }
    g_ptr_array_add(report->asked, g_hash_table_remove(report->dismissed, key) ? NULL : question);
    return question;
}

/* A key holds the question's number in its list, which moves when a later release has more or less
 * to say about the file. A dismissal that fits no question then belongs to the one at its place. */
static void keep_earlier_keys(const Report *report, bool places_tell) {
    enum { FURTHEST_MOVE = 20, MOST_TRIED = 500 };
    for (guint i = 0; i < MIN(report->asked->len, MOST_TRIED); i++) {
        EtMessage *question = report->asked->pdata[i];
        if (question == NULL || (question->where == NULL && !places_tell)) {
            continue;
        }
        for (guint number = i - MIN(i, FURTHEST_MOVE);
             number <= i + FURTHEST_MOVE && g_hash_table_size(report->dismissed) > 0; number++) {
            g_autofree char *key = key_at(report, number, question->where);
            if (g_hash_table_remove(report->dismissed, key)) {
                g_free(question->key);
                question->key = g_steal_pointer(&key);
                break;
            }
        }
    }
}

static void pass_on_messages(const Report *report) {
    const EtFile *file = report->file;
    guint about_whole_file = 0;
    for (guint i = 0; i < file->messages->len; i++) {
        const EtMessage *said = file->messages->pdata[i];
        bool mended = et_message_is_mended(report->scoring->results, file, said);
        if (said->severity != ET_QUESTION) {
            g_ptr_array_add(report->asked, NULL);
            if (!mended) {
                et_messages_add_text(report->scoring->results->messages, said->severity, file->name,
                                     said->where, said->text);
            }
            continue;
        }
        about_whole_file += said->where == NULL;
        EtMessage *question = ask(report, said->where, said->text, mended);
        if (question != NULL && file->format != NULL) {
            et_offer_dismissal(question);
        }
        if (question != NULL) {
            et_offer_on(question, ET_RULING_IGNORE, file->name, NULL);
        }
    }
    keep_earlier_keys(report, about_whole_file == 1);
}

static bool row_is_settled(const EtScoring *scoring, const EtFile *file, const EtRejection *row) {
    for (guint i = 0; i < scoring->in_force->len; i++) {
        if (et_ruling_names_row(scoring->in_force->pdata[i], file, row)) {
            return true;
        }
    }
    return et_rejection_is_mended(scoring->results, file, row);
}

static void ask_about_rows(const Report *report) {
    const EtFile *file = report->file;
    for (guint i = 0; i < file->rejected->len; i++) {
        const EtRejection *row = &g_array_index(file->rejected, EtRejection, i);
        EtMessage *question =
            ask(report, row->where, row->reason, row_is_settled(report->scoring, file, row));
        if (question != NULL) {
            g_autofree char *subject = g_strjoin(":", file->name, row->where, NULL);
            et_offer_dismissal(question);
            et_offer_on(question, ET_RULING_ADD_QSO, subject, NULL);
        }
    }
    keep_earlier_keys(report, false);
}

static void report_list(EtScoring *scoring, const EtFile *file, GHashTable *dismissed,
                        const char *topic, void (*go_through)(const Report *)) {
    g_autoptr(GHashTable) first_of = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GPtrArray) asked = g_ptr_array_new();
    go_through(&(Report){scoring, file, topic, dismissed, first_of, asked});
}

void et_report_files(EtScoring *scoring) {
    g_autoptr(GHashTable) dismissed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < scoring->in_force->len; i++) {
        const EtRuling *ruling = scoring->in_force->pdata[i];
        if (ruling->kind == ET_RULING_DISMISS) {
            g_hash_table_add(dismissed, g_ascii_strdown(ruling->subject, -1));
        }
    }
    for (guint i = 0; i < scoring->results->files->len; i++) {
        const EtFile *file = scoring->results->files->pdata[i];
        if (et_file_counts(scoring, file)) {
            report_list(scoring, file, dismissed, "read", pass_on_messages);
            report_list(scoring, file, dismissed, "row", ask_about_rows);
        }
    }
}
