/* The table of a log's rows, with the form of the one that is open. */
#include "pages/editor/row_form.h"

#include "base/i18n.h"
#include "pages/editor/row_notes.h"
#include "pages/parts/widgets.h"
#include "write/html.h"

#include <string.h>

enum { ROWS_A_PAGE = 2000, COLUMNS = 11 };

typedef struct {
    const EtRowEditor *editor;
    GArray *shown;          /* of EtShownRow */
    char *link;             /* to this table, ready for one more field */
    const EtLogRow *open;   /* the row whose form is shown, or NULL */
    const EtLogRow *marked; /* the row that the page scrolls to */
    bool adds;              /* the form for a new row is shown */
    bool shows_all;         /* a logbook's other QSOs too */
    const EtQso *last;      /* the latest QSO listed */
} Table;

static const EtShownRow *shown_at(const Table *table, guint index) {
    return &g_array_index(table->shown, EtShownRow, index);
}

static bool needs_mending(const EtShownRow *shown) {
    return et_log_row_is_faulty(shown->row) || shown->question != NULL;
}

static const EtLogRow *next_to_mend(const Table *table, const EtLogRow *after) {
    bool is_past = false;
    for (guint i = 0; i < table->shown->len; i++) {
        if (is_past && needs_mending(shown_at(table, i))) {
            return shown_at(table, i)->row;
        }
        is_past |= shown_at(table, i)->row == after;
    }
    return NULL;
}

/* A cell of a line that holds several rows opens the first that is faulty. */
static const EtLogRow *row_at(const EtLogRows *rows, const char *where) {
    const EtLogRow *row = where != NULL ? et_log_rows_find(rows, where) : NULL;
    const GPtrArray *on_line = et_log_rows_on_line(rows, where);
    for (guint i = 0; on_line != NULL && i < on_line->len && row == NULL; i++) {
        row = et_log_row_is_faulty(on_line->pdata[i]) ? on_line->pdata[i] : NULL;
    }
    return row != NULL || on_line == NULL ? row : on_line->pdata[0];
}

static void choose_open_row(Table *table) {
    const EtRowEditor *editor = table->editor;
    const EtForm *form = editor->request->form;
    const EtRowEdit *refused = editor->refused;
    const char *file = refused != NULL ? refused->file : et_form_get(form, "file");
    if (g_strcmp0(file, editor->rows->file->name) != 0) {
        table->adds = editor->starts_open;
        return;
    }
    const char *where = refused != NULL ? refused->row : et_form_get(form, "row");
    table->adds = editor->takes_new_rows && where == NULL &&
                  (refused != NULL || et_form_get(form, "add") != NULL);
    table->marked = row_at(editor->rows, where != NULL ? where : et_form_get(form, "after"));
    table->open = where != NULL ? table->marked : next_to_mend(table, table->marked);
    table->marked = table->open != NULL ? table->open : table->marked;
}

static void add_head(GString *html, const EtRules *rules) {
    et_html_printf(html,
                   "<div class=\"scroll\"><table class=\"qsos rows\">\n<thead><tr>"
                   "<th class=\"wide\">%s</th><th class=\"date\">%s</th><th>UTC</th>"
                   "<th class=\"worked\">%s</th><th>%s</th><th>%s</th><th class=\"wide\">%s</th>"
                   "<th class=\"number\">%s</th><th class=\"number\">%s</th>"
                   "<th class=\"remark\">%s</th><td class=\"end\"></td></tr></thead>\n<tbody>\n",
                   _("Row"), _("Date"), _("Call"), _("Mode"), _("Band"),
                   rules->exchange.name != NULL ? _("Exchange") : _("Reports"), _("Points"),
                   _("Mult."), _("Notes"));
}

static void add_cells(GString *html, const EtRules *rules, const EtPartialQso *now,
                      const EtScoredQso *scored) {
    EtPartialQso filled = *now;
    filled.qso.band = scored != NULL ? scored->band : now->qso.band;
    filled.qso.mode = scored != NULL ? scored->mode : now->qso.mode;
    g_auto(EtRowFields) fields = et_row_fields_of(&filled);
    char *const *text = fields.text;
    bool has_exchange = rules->exchange.name != NULL;
    et_html_printf(html,
                   "<td class=\"date\">%s</td><td>%s</td><td class=\"call\">%s</td><td>%s</td>"
                   "<td>%s</td><td class=\"wide\">%s %s</td><td class=\"number\">",
                   text[ET_ROW_DATE], text[ET_ROW_TIME], text[ET_ROW_CALL], text[ET_ROW_MODE],
                   text[ET_ROW_BAND], has_exchange ? "" : text[ET_ROW_SENT],
                   text[has_exchange ? ET_ROW_EXCHANGE : ET_ROW_RECEIVED]);
    g_string_append_printf(html, "%d</td><td class=\"number\">",
                           scored != NULL ? scored->points : 0);
    if (scored != NULL && scored->multipliers > 0) {
        g_string_append_printf(html, "<b>+%d</b>", scored->multipliers);
    }
    g_string_append(html, "</td>");
}

static void add_actions(GString *html, const Table *table, const EtLogRow *row) {
    const EtRowEditor *editor = table->editor;
    const EtRuling *ruling = et_log_row_ruling(row);
    bool is_managers = editor->request->token != NULL;
    g_string_append(html, "<td class=\"end\">");
    /* What an operator typed is struck, which can be undone, and not taken back, which cannot. */
    if (ruling != NULL && (is_managers || ruling->kind != ET_RULING_ADD_ROW)) {
        et_editor_open_form(html, editor, "undo", row);
        et_html_printf(html, "<button name=\"undo\" value=\"%d\">%s</button></form>",
                       ruling->number, is_managers ? _("Withdraw") : _("Undo"));
    }
    if (!row->struck && row != table->open) {
        g_autofree char *id = g_uri_escape_string(row->id, NULL, FALSE);
        et_html_printf(html, "<a class=\"mend\" href=\"%srow=%s#row\">%s</a>", table->link, id,
                       _("Mend"));
    }
    g_string_append(html, "</td>");
}

static void add_form(GString *html, const Table *table, const EtLogRow *row) {
    g_string_append_printf(html, "<tr class=\"editing\"%s><td colspan=\"%d\">",
                           row == NULL ? " id=\"row\"" : "", COLUMNS);
    et_editor_form(html, table->editor, row, table->last);
    g_string_append(html, "</td></tr>\n");
}

static void add_row(GString *html, Table *table, const EtShownRow *shown) {
    const EtLogRow *row = shown->row;
    g_autofree char *place =
        *row->id != '+' ? g_strdup(row->id) : et_place_text(row->now.qso.place);
    bool counts = shown->scored != NULL && shown->scored->status == ET_QSO_VALID;
    bool is_mended = row->rulings != NULL && (row->sent != NULL || row->rejection != NULL);
    g_string_append_printf(html, "<tr class=\"%s%s\"%s>",
                           needs_mending(shown) ? "faulty" : (counts ? "" : "void"),
                           is_mended ? " mended" : "", row == table->marked ? " id=\"row\"" : "");
    et_html_printf(html, "<td class=\"wide place\"><bdi>%s</bdi></td>", place != NULL ? place : "");
    add_cells(html, table->editor->scored->contest->rules, &row->now, shown->scored);
    g_string_append(html, "<td class=\"remark\">");
    et_row_notes(html, table->editor, shown);
    g_string_append(html, "</td>");
    add_actions(html, table, row);
    g_string_append(html, "</tr>\n");
    if (row == table->open) {
        add_form(html, table, row);
    }
}

/* An export may hold years of QSOs that are nobody's business. */
static bool is_other_business(const Table *table, const EtLogRow *row) {
    return !table->shows_all && row->sent != NULL && row->log->is_logbook &&
           !et_period_holds(table->editor->scored->contest->period, row->sent->time);
}

/* Those that "add-qso" entered stand in no row of the file. */
static void add_rowless_qsos(GString *html, const EtRowEditor *editor) {
    for (size_t i = 0; editor->entry != NULL && i < editor->entry->qso_count; i++) {
        const EtScoredQso *qso = &editor->entry->qsos[i];
        if (!g_hash_table_contains(editor->taken, qso)) {
            g_autofree char *why = et_qso_explain(editor->scored, qso);
            EtPartialQso partial = et_partial_qso(qso->logged);
            g_string_append(html, "<tr><td class=\"wide\"></td>");
            add_cells(html, editor->scored->contest->rules, &partial, qso);
            et_html_printf(html, "<td class=\"remark\">%s</td><td></td></tr>\n",
                           why != NULL ? why : "");
        }
    }
}

static void add_link(GString *html, const Table *table, const char *classes, const char *ending,
                     const char *text) {
    g_autofree char *href = g_strconcat(table->link, ending, NULL);
    et_widget_link(html, classes, href, text);
}

/* Rows that need or had mending are on every page. Returns how many others come later. */
static guint add_rows(GString *html, Table *table, guint from, guint *hidden) {
    guint plain = 0;
    guint special = 0;
    for (guint i = 0; i < table->shown->len; i++) {
        const EtShownRow *shown = shown_at(table, i);
        const EtLogRow *row = shown->row;
        bool stands_out = needs_mending(shown) || row->rulings != NULL;
        bool is_always_shown = row == table->marked || (stands_out && special++ < ROWS_A_PAGE);
        if (!is_always_shown && is_other_business(table, row)) {
            ++*hidden;
            continue;
        }
        plain += !is_always_shown;
        if (is_always_shown || (plain > from && plain <= from + ROWS_A_PAGE)) {
            add_row(html, table, shown);
        }
        table->last = et_log_row_is_qso(row) && !row->struck ? &row->now.qso : table->last;
    }
    return plain > from + ROWS_A_PAGE ? plain - from - ROWS_A_PAGE : 0;
}

void et_editor_table(GString *html, const EtRowEditor *editor) {
    const EtForm *form = editor->request->form;
    g_autoptr(GArray) shown = et_shown_rows(editor);
    bool shows_all = et_form_get(form, "all") != NULL;
    g_autofree char *file = g_uri_escape_string(editor->rows->file->name, NULL, FALSE);
    bool names_file = strstr(editor->page, "?file=") != NULL;
    g_autofree char *link = g_strconcat(editor->page, shows_all ? "all=1&" : "",
                                        names_file ? NULL : "file=", file, "&", NULL);
    Table table = {editor, shown, link, .shows_all = shows_all, .last = editor->pattern};
    choose_open_row(&table);
    guint from = et_form_number(form, "from");
    guint hidden = 0;
    guint later = 0;
    if (shown->len > 0 || table.adds || (editor->entry != NULL && editor->entry->qso_count > 0)) {
        add_head(html, editor->scored->contest->rules);
        later = add_rows(html, &table, from, &hidden);
        add_rowless_qsos(html, editor);
        if (table.adds) {
            add_form(html, &table, NULL);
        }
        et_widget_table_end(html);
    }
    if (hidden > 0) {
        et_html_sentence(html, "p", "muted",
                         _("QSOs of the logbook outside the session, not listed: %d."),
                         (int)hidden);
    }
    g_string_append(html, "<p class=\"buttons\">");
    if (editor->takes_new_rows && !table.adds) {
        add_link(html, &table, "button quiet add", "add=1#row", _("Add a QSO"));
    }
    if (later > 0) {
        g_autofree char *ending = g_strdup_printf("from=%u#rows", from + ROWS_A_PAGE);
        g_autofree char *text = g_strdup_printf(_("Show more (%u left)"), later);
        add_link(html, &table, "button quiet", ending, text);
    }
    if (hidden > 0) {
        add_link(html, &table, "button quiet", "all=1#rows", _("List them too"));
    }
    g_string_append(html, "</p>\n");
}
