#include "pages/manager/questions/rows.h"

#include "base/i18n.h"
#include "base/text.h"
#include "pages/manager/proposal.h"
#include "pages/parts/entries.h"
#include "pages/parts/widgets.h"
#include "score/amend/mended.h"
#include "write/html.h"

#include <string.h>

enum { ROWS_IN_SIGHT = 3, MOST_ROWS = 50, MOST_CELLS = 30 };

/* Of several on one line, the one that has this fault. */
static const EtLogRow *find_row(const EtLogRows *rows, const EtMessageRow *about) {
    const GPtrArray *on_line = et_log_rows_on_line(rows, about->where);
    for (guint i = 0; on_line != NULL && on_line->len > 1 && i < on_line->len; i++) {
        const EtLogRow *row = on_line->pdata[i];
        if (et_log_row_is_faulty(row) ? g_str_has_prefix(about->text, row->rejection->reason)
                                      : strstr(about->text, row->now.qso.call) != NULL) {
            return row;
        }
    }
    return on_line != NULL ? on_line->pdata[0] : NULL;
}

static GStrv cells_of(const EtLogRow *row) {
    if (et_log_row_is_faulty(row) && row->rejection->row != NULL) {
        return g_strsplit(row->rejection->row, "\t", MOST_CELLS);
    }
    g_auto(EtRowFields) fields = et_row_fields_of(&row->now);
    g_autoptr(GStrvBuilder) cells = g_strv_builder_new();
    for (EtRowField field = 0; field < ET_ROW_FIELD_COUNT; field++) {
        g_strv_builder_add(cells, fields.text[field] != NULL ? fields.text[field] : "");
    }
    return g_strv_builder_end(cells);
}

/* The cell that the message quotes is marked. */
static void add_cells(GString *html, const EtLogRow *row, const char *text) {
    g_auto(GStrv) cells = cells_of(row);
    g_string_append(html, "<span class=\"as-sent\">");
    for (char **cell = cells; *cell != NULL; cell++) {
        g_autofree char *tidy = et_text_tidy(*cell);
        g_autofree char *quoted = g_strdup_printf("\"%s\"", tidy);
        if (*tidy != '\0') {
            et_html_printf(html, "<bdi%s>%s</bdi> ",
                           strstr(text, quoted) != NULL ? " data-faulty" : "", tidy);
        }
    }
    g_string_append(html, "</span>");
}

static void add_correction(GString *html, const EtRequest *request, const EtMessageRow *about,
                           const char *anchor) {
    g_autoptr(EtRuling) ruling = et_ruling_copy(about->correction);
    g_auto(EtRowFields) fields = {0};
    et_row_fields_parse(ruling->value, &fields);
    g_autofree char *change = et_row_fields_describe(&fields);
    g_autofree char *label = g_strdup_printf(_("Correct: %s"), change);
    ruling->reason = et_proposal_reason(about->text);
    et_proposal_form(html, request, "actions", anchor);
    et_proposal_button(html, ruling, label);
    g_string_append(html, "</form>");
}

static void add_row(GString *html, const EtRequest *request, const EtLogRows *rows,
                    const EtMessageRow *about, const char *anchor) {
    const EtLogRow *row = find_row(rows, about);
    g_autofree char *where = et_where_text(about->where);
    et_html_printf(html, "<div class=\"sent-row\"><bdi class=\"place\">%s</bdi> ", where);
    if (row == NULL) {
        et_html_element(html, "span", "as-sent", about->text);
    } else {
        add_cells(html, row, about->text);
    }
    if (about->correction != NULL) {
        add_correction(html, request, about, anchor);
    }
    if (row != NULL) {
        et_row_link(html, rows->file->name, row->id, _("Mend this row"));
    }
    g_string_append(html, "</div>\n");
}

bool et_question_rows(GString *html, const EtRequest *request, const EtFile *file,
                      const EtMessage *message, const char *anchor) {
    if (file == NULL || message->where == NULL) {
        return false;
    }
    g_autoptr(EtLogRows) rows = et_mended_rows(request->results, file);
    const EtMessageRow only = {message->where, message->text, NULL};
    guint count = message->rows != NULL ? message->rows->len : 1;
    if (message->rows == NULL && find_row(rows, &only) == NULL) {
        return false;
    }
    for (guint i = 0; i < MIN(count, MOST_ROWS); i++) {
        if (i == ROWS_IN_SIGHT) {
            g_string_append(html, "<details>");
            et_html_sentence(html, "summary", NULL,
                             ET_PLURAL(count - i, "%u more row", "%u more rows"), count - i);
        }
        add_row(html, request, rows,
                message->rows != NULL ? &g_array_index(message->rows, EtMessageRow, i) : &only,
                anchor);
    }
    et_widget_cut_short(html, MOST_ROWS, count);
    g_string_append(html, count > ROWS_IN_SIGHT ? "</details>\n" : "");
    return true;
}
