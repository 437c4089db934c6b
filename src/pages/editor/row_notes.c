#include "pages/editor/row_notes.h"

#include "base/i18n.h"
#include "pages/parts/entries.h"
#include "pages/parts/widgets.h"
#include "write/html.h"

#include <string.h>

/* The manager's points are those of the file's own entries. */
static bool is_own(const EtRowEditor *editor) { return editor->request->token != NULL; }

static guint hash_qso(gconstpointer data) {
    const EtQso *qso = data;
    return g_str_hash(qso->call) + (guint)qso->time;
}

static gboolean same_call_and_time(gconstpointer a, gconstpointer b) {
    const EtQso *x = a;
    const EtQso *y = b;
    return x->time == y->time && strcmp(x->call, y->call) == 0;
}

/* An EtQso to a GPtrArray of the EtScoredQso with its call and time. */
static GHashTable *index_qsos(const EtRowEditor *editor) {
    GHashTable *index = g_hash_table_new_full(hash_qso, same_call_and_time, NULL,
                                              (GDestroyNotify)g_ptr_array_unref);
    for (guint e = 0; e < editor->scored->entries->len; e++) {
        const EtEntry *entry = editor->scored->entries->pdata[e];
        bool is_source = !is_own(editor) || entry->file == editor->rows->file;
        for (size_t i = 0; is_source && i < entry->qso_count; i++) {
            GPtrArray *alike = g_hash_table_lookup(index, entry->qsos[i].logged);
            if (alike == NULL) {
                alike = g_ptr_array_new();
                g_hash_table_insert(index, (gpointer)entry->qsos[i].logged, alike);
            }
            g_ptr_array_add(alike, &entry->qsos[i]);
        }
    }
    return index;
}

static bool may_be(const EtRowEditor *editor, const EtLogRow *row, const EtScoredQso *qso) {
    const EtRules *rules = editor->scored->contest->rules;
    const EtQso *now = &row->now.qso;
    if (is_own(editor)) {
        return qso->logged == row->logged;
    }
    return !row->struck && (now->band == ET_BAND_NONE || now->band == qso->band) &&
           (now->mode == ET_MODE_UNKNOWN ||
            et_rules_mode_class(rules, now->mode) == et_rules_mode_class(rules, qso->mode));
}

static const EtScoredQso *take_scored(const EtRowEditor *editor, GHashTable *index,
                                      const EtLogRow *row) {
    const GPtrArray *alike = row->logged != NULL ? g_hash_table_lookup(index, row->logged) : NULL;
    for (guint i = 0; alike != NULL && i < alike->len; i++) {
        if (may_be(editor, row, alike->pdata[i]) &&
            g_hash_table_add(editor->taken, alike->pdata[i])) {
            return alike->pdata[i];
        }
    }
    return NULL;
}

/* An EtLogRow to the first question about it. */
static GHashTable *index_questions(const EtRowEditor *editor) {
    GHashTable *index = g_hash_table_new(NULL, NULL);
    for (guint i = editor->messages->len; i-- > 0;) {
        EtMessage *message = editor->messages->pdata[i];
        if (message->severity == ET_QUESTION && message->where != NULL &&
            g_strcmp0(message->file, editor->rows->file->name) == 0) {
            g_hash_table_insert(index, et_log_rows_find(editor->rows, message->where), message);
        }
    }
    return index;
}

/* A row that is in no entry is shown with each entry of its log that it might belong to. */
static bool belongs(const EtRowEditor *editor, const EtShownRow *shown) {
    const EtEntry *entry = editor->entry;
    if (entry == NULL || shown->scored != NULL) {
        return entry == NULL || shown->scored->entry == entry;
    }
    const EtLog *log = shown->row->log;
    EtBand band = shown->row->now.qso.band;
    const EtEntry *on_band = et_entry_find(editor->scored, entry->call, band);
    return (log == NULL || log == entry->log ||
            et_call_same_station(log->call, entry->log->call)) &&
           (band == ET_BAND_NONE || on_band == NULL || on_band == entry);
}

GArray *et_shown_rows(const EtRowEditor *editor) {
    g_autoptr(GHashTable) qsos = index_qsos(editor);
    g_autoptr(GHashTable) questions = index_questions(editor);
    GArray *all = g_array_new(FALSE, FALSE, sizeof(EtShownRow));
    for (guint i = 0; i < editor->rows->rows->len; i++) {
        const EtLogRow *row = editor->rows->rows->pdata[i];
        EtShownRow shown = {row, take_scored(editor, qsos, row),
                            g_hash_table_lookup(questions, row)};
        if (belongs(editor, &shown)) {
            g_array_append_val(all, shown);
        }
    }
    return all;
}

/* Takes `text`, which may be NULL. */
static void add_note(GString *html, const char *classes, char *text) {
    et_html_element(html, "div", classes, text);
    g_free(text);
}

static char *why_in_no_entry(const EtRowEditor *editor, const EtQso *qso) {
    const EtContest *contest = editor->scored->contest;
    if (!et_period_holds(contest->period, qso->time)) {
        return g_strdup(_("outside the session"));
    }
    if (qso->band == ET_BAND_NONE) {
        return g_strdup(_("nothing tells its band"));
    }
    if (et_rules_band(contest->rules, qso->band) == NULL) {
        return g_strdup_printf(_("%s is not a band of this contest"), et_band_name(qso->band));
    }
    return g_strdup(is_own(editor) ? _("in no entry that counts")
                                   : _("left out: it is listed above, or was not by the Moon"));
}

static void add_as_sent(GString *html, const EtRowEditor *editor, const EtLogRow *row) {
    g_autofree char *sent = row->rejection != NULL && row->rejection->row != NULL
                                ? et_field_value(row->rejection->row)
                                : (row->rulings != NULL ? et_log_row_was(editor->rows, row) : NULL);
    if (sent != NULL) {
        g_auto(GStrv) cells = g_strsplit(sent, "\t", -1);
        g_autofree char *text = g_strjoinv(" | ", cells);
        et_html_printf(html, "<div>%s <code><bdi>%s</bdi></code></div>", _("Sent as:"), text);
    }
}

static void add_score_notes(GString *html, const EtResults *results, const EtScoredQso *qso) {
    add_note(html, NULL, et_qso_explain(results, qso));
    if (qso->time != qso->logged->time) {
        add_note(html, NULL,
                 g_strdup_printf(_("counts as made at %s"),
                                 et_time_text(qso->time, ET_TIME_READABLE).text));
    }
    add_note(html, NULL, et_qso_claim(qso));
    add_note(html, NULL, et_qso_finding(results, qso));
}

void et_row_notes(GString *html, const EtRowEditor *editor, const EtShownRow *shown) {
    const EtLogRow *row = shown->row;
    const EtRuling *ruling = et_log_row_ruling(row);
    if (et_log_row_is_faulty(row)) {
        add_note(html, "fault", et_widget_sentence(row->rejection->reason));
    } else if (shown->question != NULL) {
        add_note(html, "fault", et_widget_sentence(shown->question->text));
    }
    if (shown->scored != NULL) {
        add_score_notes(html, editor->scored, shown->scored);
    } else if (row->struck) {
        add_note(html, NULL,
                 is_own(editor) ? g_strdup_printf(_("struck by ruling %d"), ruling->number)
                                : g_strdup(_("struck out")));
    } else if (!et_log_row_is_faulty(row)) {
        add_note(html, NULL, why_in_no_entry(editor, &row->now.qso));
    }
    if (!row->struck || row->rejection != NULL) {
        add_as_sent(html, editor, row);
    }
}
