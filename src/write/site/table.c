/* One results table with its notes. */
#include "base/i18n.h"
#include "write/html.h"
#include "write/ranking.h"
#include "write/site/site.h"

#include <inttypes.h>

char *et_site_anchor(const EtTable *table) {
    g_autofree char *name = g_uri_escape_string(table->id, "/", FALSE);
    return g_strdelimit(g_strconcat("table-", name, NULL), "/%", '_');
}

void et_site_call(GString *html, const char *call, bool has_page) {
    if (!has_page) {
        et_html_element(html, "span", "call", call);
        return;
    }
    g_autofree char *stem = et_station_stem(call);
    et_html_printf(html, "<a class=\"call\" href=\"" ET_STATIONS "%s.html\">%s</a>", stem, call);
}

void et_site_prize(GString *html, const EtRow *row) {
    if (row->prize) {
        g_string_append_c(html, ' ');
        et_html_element(html, "span", "badge prize", _("Prize"));
    }
}

static const char *detail_classes(const EtColumns *columns) {
    return columns->detail == ET_SHOWS_SUM ? "sum" : "detail wide";
}

static void append_head(GString *html, const EtColumns *columns) {
    et_html_printf(html, "<thead><tr><th class=\"rank\" aria-label=\"%s\">#</th>", _("Place"));
    et_html_element(html, "th", NULL, _(columns->call_title));
    et_html_element(html, "th", detail_classes(columns), _(columns->detail_title));
    if (columns->of_trophy) {
        g_string_append(html, "<td class=\"share wide\"></td>");
    }
    for (int i = 0; i < columns->figure_count; i++) {
        et_html_element(html, "th", "number figure", _(columns->figure_titles[i]));
    }
    et_html_element(html, "th", "number score", _("Score"));
    g_string_append(html, "</tr></thead>\n");
}

static void append_row(GString *html, const EtColumns *columns, const EtTable *table,
                       const EtRow *row) {
    et_html_printf(html, "<tr class=\"%s\"><td class=\"rank\">%d</td><td>",
                   row->rank == 1 ? "first" : "", row->rank);
    et_site_call(html, row->call, table->kind != ET_TABLE_SECTIONS && !columns->of_trophy);
    g_string_append_c(html, ' ');
    et_html_element(html, "bdi", "name", row->name);
    et_site_prize(html, row);
    et_html_printf(html, "</td><td class=\"%s\">", detail_classes(columns));
    et_html_element(html, "bdi", NULL, et_row_detail(columns, row));
    if (columns->of_trophy) {
        g_string_append(html, "</td><td class=\"share wide\">");
        et_site_bar(html, row->session_scores, 2, g_array_index(table->rows, EtRow, 0).score);
    }
    g_string_append(html, "</td>");
    for (int i = 0; i < columns->figure_count; i++) {
        g_string_append_printf(html, "<td class=\"number\">%" PRId64 "</td>",
                               et_row_figure(columns, row, i));
    }
    g_string_append_printf(html, "<td class=\"number score\">%" PRId64 "%s</td></tr>\n", row->score,
                           et_row_is_adjusted(columns, row) ? "<span class=\"mark\">*</span>" : "");
}

void et_site_table(GString *html, const EtStandings *standings, const EtTable *table) {
    EtColumns columns = et_columns(standings, table);
    g_autofree char *anchor = et_site_anchor(table);
    et_html_printf(html, "<section class=\"ranking card\" id=\"%s\">\n<header>", anchor);
    et_html_element(html, "h3", NULL, table->title);
    et_html_element(html, "p", "muted", table->description);
    g_string_append(html, "</header>\n<div class=\"scroll\"><table>\n");
    append_head(html, &columns);
    for (guint i = 0; i < table->rows->len; i++) {
        append_row(html, &columns, table, &g_array_index(table->rows, EtRow, i));
    }
    g_string_append(html, "</table></div>\n");
    g_autoptr(GPtrArray) notes = et_ranking_notes(table);
    g_autoptr(GPtrArray) readings = et_ranking_readings(table);
    et_html_list(html, "notes", notes);
    et_html_list(html, "notes readings", readings);
    g_string_append(html, "</section>\n");
}
