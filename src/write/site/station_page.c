/* A station's page: its placings, and each of its entries in full. */
#include "base/i18n.h"
#include "write/html.h"
#include "write/site/site.h"
#include "write/wording.h"

static void append_placings(GString *html, const EtStandings *standings, const EtStation *station) {
    if (station->placings->len == 0) {
        return;
    }
    g_string_append(html, "<ul class=\"placings\">\n");
    for (guint i = 0; i < station->placings->len; i++) {
        const EtTableRow *placing = &g_array_index(station->placings, EtTableRow, i);
        g_autofree char *place = et_wording_rank(placing->row->rank);
        g_autofree char *anchor = et_site_anchor(placing->table);
        et_html_printf(html, "<li class=\"card\"><a href=\"../%s.html#%s\">%s</a><p><b>%s</b>",
                       standings->stem, anchor, placing->table->title, place);
        et_site_prize(html, placing->row);
        g_string_append(html, "</p>");
        et_html_sentence(html, "p", "muted", _("Score %lld"), (long long)placing->row->score);
        et_html_element(html, "p", "muted", placing->row->sum);
        et_html_element(html, "p", "muted", placing->row->prize_note);
        g_string_append(html, "</li>\n");
    }
    g_string_append(html, "</ul>\n");
}

static void append_exhibits(GString *html, const EtStation *station) {
    if (station->exhibits->len == 0) {
        return;
    }
    g_autofree char *description = g_strdup_printf(_("A picture sent by %s"), station->call);
    et_html_element(html, "h2", NULL, _("From the operator"));
    g_string_append(html, "<div class=\"exhibits\">\n");
    for (guint i = 0; i < station->exhibits->len; i++) {
        const EtExhibit *exhibit = station->exhibits->pdata[i];
        et_html_element(html, "blockquote", NULL, exhibit->words);
        if (exhibit->picture != NULL) {
            et_html_printf(html,
                           "<a href=\"../" ET_PICTURES "%s\"><img src=\"../" ET_PICTURES
                           "%s\" alt=\"%s\"></a>\n",
                           exhibit->picture, exhibit->picture, description);
        }
    }
    g_string_append(html, "</div>\n");
}

static void append_entry(GString *html, const EtResults *results, EtEntry *entry) {
    et_html_element(html, "h2", NULL, et_wording_band(entry->band));
    if (!et_entry_is_public(entry)) {
        g_autofree char *standing = et_wording_unranked(entry);
        et_html_element(html, "p", "notice", standing);
        return;
    }
    et_html_entry(html, results, entry, ET_FOR_PUBLIC);
    g_autoptr(GPtrArray) alone = g_ptr_array_new();
    g_ptr_array_add(alone, entry);
    et_site_charts(html, results->contest, alone);
    et_html_element(html, "h3", NULL, entry->qso_count > 0 ? _("QSOs") : NULL);
    et_html_qsos(html, results, entry, ET_FOR_PUBLIC);
}

GBytes *et_site_station_page(const EtStandings *standings, const EtStation *station) {
    g_autofree char *front = g_strdup_printf("../%s.html", standings->stem);
    g_autofree char *path = et_certificate_path(standings, station);
    g_autofree char *certificate = g_strconcat("../", path, NULL);
    const EtHtmlLink nav[] = {
        {front, _("All results"), false},
        {station->certificate ? certificate : NULL, _("Certificate (PDF)"), false},
        {0}};
    GString *html = g_string_new(NULL);
    et_html_open(html, &(EtHtmlPage){.title = station->call,
                                     .kicker = standings->full_title,
                                     .subtitle = station->name,
                                     .root = "../",
                                     .nav = nav,
                                     .provisional = standings->provisional,
                                     .terrestrial = !standings->contest->rules->by_moon});
    append_placings(html, standings, station);
    append_exhibits(html, station);
    for (guint i = 0; i < station->entries->len; i++) {
        append_entry(html, standings->results, station->entries->pdata[i]);
    }
    et_html_close(html);
    return g_string_free_to_bytes(html);
}
