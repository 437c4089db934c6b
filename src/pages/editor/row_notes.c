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

static const EtRuling *suggestion_of(const EtMessage *message) {
    for (guint i = 0; i < message->remedies->len; i++) {
        const EtRuling *remedy = message->remedies->pdata[i];
        if (remedy->kind == ET_RULING_CORRECT_ROW && remedy->value != NULL) {
            return remedy;
        }
    }
    return NULL;
}

const EtLogRow *et_row_asked_about(const EtLogRows *rows, const char *where, const char *question) {
    const GPtrArray *on_line = et_log_rows_on_line(rows, where);
    for (guint i = 0; on_line != NULL && i < on_line->len; i++) {
        const EtLogRow *row = on_line->pdata[i];
        if (et_log_row_is_faulty(row) && g_strcmp0(row->rejection->reason, question) == 0) {
            return row;
        }
    }
    return where != NULL ? et_log_rows_find(rows, where) : NULL;
}

static void note_question(GHashTable *index, const EtRowEditor *editor, const char *where,
                          EtShownRow said) {
    said.row = et_row_asked_about(editor->rows, where, said.question);
    g_hash_table_insert(index, (gpointer)said.row, g_memdup2(&said, sizeof said));
}

/* An EtLogRow to an EtShownRow with the first question about it. */
static GHashTable *index_questions(const EtRowEditor *editor) {
    GHashTable *index = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    for (guint i = editor->messages->len; i-- > 0;) {
        const EtMessage *message = editor->messages->pdata[i];
        bool asks = message->severity == ET_QUESTION;
        if (message->severity == ET_NOTE ||
            g_strcmp0(message->file, editor->rows->file->name) != 0) {
            continue;
        }
        if (asks || suggestion_of(message) != NULL) {
            note_question(
                index, editor, message->where,
                (EtShownRow){.question = message->text, .suggestion = suggestion_of(message)});
        }
        for (guint r = 0; message->rows != NULL && r < message->rows->len; r++) {
            const EtMessageRow *one = &g_array_index(message->rows, EtMessageRow, r);
            if (asks || one->correction != NULL) {
                note_question(index, editor, one->where,
                              (EtShownRow){.question = one->text, .suggestion = one->correction});
            }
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
        const EtShownRow *asked = g_hash_table_lookup(questions, row);
        EtShownRow shown = asked != NULL ? *asked : (EtShownRow){.row = row};
        shown.scored = take_scored(editor, qsos, row);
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
    if (contest->rules->by_moon && qso->path == ET_PATH_OTHER) {
        return g_strdup(_("the log says that it was not by the Moon"));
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

/* One click takes the value that the question thinks likely. */
static void add_suggestion(GString *html, const EtRowEditor *editor, const EtShownRow *shown) {
    const EtRuling *suggestion = shown->suggestion;
    g_auto(EtRowFields) fields = {0};
    if (suggestion == NULL || !et_row_fields_parse(suggestion->value, &fields)) {
        return;
    }
    g_autofree char *was = et_log_row_was(editor->rows, shown->row);
    g_autofree char *change = et_row_fields_describe(&fields);
    g_autofree char *text = g_strdup_printf(_("Take %s"), change);
    et_editor_open_form(html, editor, "suggestion", shown->row);
    et_widget_hidden(html, "was", was);
    et_widget_hidden(html, "do", "save");
    for (EtRowField field = 0; field < ET_ROW_FIELD_COUNT; field++) {
        et_widget_hidden(html, et_row_field_name(field), fields.text[field]);
    }
    et_widget_form_end(html, "quiet small", text);
}

void et_row_notes(GString *html, const EtRowEditor *editor, const EtShownRow *shown) {
    const EtLogRow *row = shown->row;
    const EtRuling *ruling = et_log_row_ruling(row);
    if (et_log_row_is_faulty(row)) {
        add_note(html, "fault", et_widget_sentence(row->rejection->reason));
    } else if (shown->question != NULL && !row->struck) {
        add_note(html, "fault", et_widget_sentence(shown->question));
        add_suggestion(html, editor, shown);
        return;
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
