/* The front page of a session's site or the Trophy's: every table, and the way to all the rest. */
#include "base/i18n.h"
#include "write/html.h"
#include "write/ranking.h"
#include "write/site/site.h"

/* The heading that a table stands under. */
static const char *group_of(const EtStandings *standings, guint index) {
    const EtTable *table = standings->tables->pdata[index];
    if (table->category != NULL && table->category->band != ET_BAND_NONE) {
        return et_band_name(table->category->band);
    }
    if (table->category != NULL && table->category->side != ET_SIDE_ANY) {
        return table->category->side == ET_SIDE_HOME ? _(standings->contest->rules->home_name)
                                                     : _("Foreign");
    }
    static const char *const GROUPS[] = {[ET_TABLE_CATEGORY] = N_("Categories"),
                                         [ET_TABLE_COMBINED] = N_("Combined bands"),
                                         [ET_TABLE_OVERLAY] = N_("Overlays"),
                                         [ET_TABLE_AWARD] = N_("Special awards"),
                                         [ET_TABLE_SECTIONS] = N_("Sections")};
    return _(GROUPS[table->kind]);
}

static bool starts_group(const EtStandings *standings, guint i) {
    return i == 0 || !g_str_equal(group_of(standings, i), group_of(standings, i - 1));
}

static void append_session_figures(GString *html, const GPtrArray *ranked) {
    g_autoptr(GHashTable) countries = g_hash_table_new(g_str_hash, g_str_equal);
    size_t qsos = 0;
    for (guint i = 0; i < ranked->len; i++) {
        const EtEntry *entry = ranked->pdata[i];
        qsos += entry->valid_count;
        if (entry->country != NULL) {
            g_hash_table_add(countries, (gpointer)entry->country);
        }
    }
    g_string_append(html, "<dl class=\"facts figures\">\n");
    et_html_figure(html, _("Ranked entries"), ranked->len);
    et_html_figure(html, _("Countries"), g_hash_table_size(countries));
    et_html_figure(html, _("Valid QSOs"), (int64_t)qsos);
    g_string_append(html, "</dl>\n");
}

static void append_trophy_key(GString *html, const GPtrArray *sessions) {
    et_html_element(html, "p", NULL,
                    _("A station's Trophy score is the sum of its two session scores in the same "
                      "category."));
    g_string_append(html, "<p class=\"legend\">");
    for (guint i = 0; i < sessions->len; i++) {
        et_site_key(html, i, sessions->pdata[i]);
    }
    g_string_append(html, "</p>\n");
}

static void append_prizes(GString *html, const EtStandings *standings) {
    g_autoptr(GString) items = g_string_new(NULL);
    for (guint t = 0; t < standings->tables->len; t++) {
        const EtTable *table = standings->tables->pdata[t];
        g_autofree char *anchor = et_site_anchor(table);
        for (guint r = 0; r < table->rows->len; r++) {
            const EtRow *row = &g_array_index(table->rows, EtRow, r);
            if (row->prize) {
                et_html_printf(items, "<li><a href=\"#%s\"><span>%s</span> <b>%s</b></a></li>\n",
                               anchor, table->title, row->call);
            }
        }
    }
    if (items->len > 0) {
        et_html_element(html, "h2", NULL, _("Prizes"));
        g_string_append_printf(html, "<ul class=\"prizes\">\n%s</ul>\n", items->str);
    }
}

static void append_tables(GString *html, const EtStandings *standings) {
    for (guint i = 0; i < standings->tables->len; i++) {
        const EtTable *table = standings->tables->pdata[i];
        if (starts_group(standings, i)) {
            et_html_printf(html, "<h2 id=\"group-%u\">%s</h2>\n", i, group_of(standings, i));
        }
        et_site_table(html, standings, table);
    }
    if (standings->tables->len == 0) {
        et_html_element(html, "p", "notice", _("No station is ranked."));
    }
}

static void append_unranked(GString *html, const EtStandings *standings) {
    g_autoptr(EtListing) listing = et_unranked_listing(standings);
    if (et_listing_length(listing) == 0) {
        return;
    }
    et_html_element(html, "h2", NULL, et_unranked_title(standings));
    g_string_append(html, "<div class=\"card scroll\"><table class=\"unranked\">\n<thead><tr>");
    for (size_t i = 0; i < listing->field_count; i++) {
        et_html_element(html, "th", NULL, listing->fields[i].title);
    }
    g_string_append(html, "</tr></thead>\n");
    for (size_t i = 0; i < et_listing_length(listing); i++) {
        g_string_append(html, "<tr><td>");
        et_site_call(html, et_listing_value(listing, i, ET_UNRANKED_CALL)->text,
                     standings->results != NULL);
        et_html_printf(html, "</td><td>%s</td><td>%s</td></tr>\n",
                       et_listing_value(listing, i, ET_UNRANKED_WHERE)->text,
                       et_listing_value(listing, i, ET_UNRANKED_REASON)->text);
    }
    g_string_append(html, "</table></div>\n");
}

/* None in the Trophy. */
static GPtrArray *ranked_entries(const EtResults *results) {
    GPtrArray *ranked = g_ptr_array_new();
    for (guint i = 0; results != NULL && i < results->entries->len; i++) {
        EtEntry *entry = results->entries->pdata[i];
        if (entry->status == ET_ENTRY_RANKED) {
            g_ptr_array_add(ranked, entry);
        }
    }
    return ranked;
}

static void append_downloads(GString *html, const EtStandings *standings) {
    static const struct {
        const char *ending, *text;
    } FILES[] = {{"pdf", N_("Tables to print (PDF)")},
                 {"xlsx", N_("Workbook (Excel)")},
                 {"csv", "CSV"},
                 {"json", "JSON"}};
    et_html_printf(html,
                   "<section class=\"screen\" id=\"downloads\">\n<h2>%s</h2>\n"
                   "<p class=\"buttons\">\n",
                   _("Downloads"));
    for (size_t i = 0; i < G_N_ELEMENTS(FILES); i++) {
        et_html_printf(html, "<a class=\"button quiet\" href=\"%s.%s\">%s</a>\n", standings->stem,
                       FILES[i].ending, _(FILES[i].text));
    }
    g_string_append(html, "</p>\n");
    g_autoptr(GString) items = g_string_new(NULL);
    for (guint i = 0; i < standings->stations->len; i++) {
        const EtStation *station = standings->stations->pdata[i];
        if (station->certificate) {
            g_autofree char *path = et_certificate_path(standings, station);
            et_html_printf(items, "<li><a href=\"%s\">%s</a></li>\n", path, station->call);
        }
    }
    if (items->len > 0) {
        et_html_element(html, "h3", NULL, _("Certificates"));
        g_string_append_printf(html, "<ul class=\"chips\">\n%s</ul>\n", items->str);
    }
    g_string_append(html, "</section>\n");
}

static void open_page(GString *html, const EtStandings *standings, bool has_companion) {
    g_autoptr(GArray) nav = g_array_new(TRUE, TRUE, sizeof(EtHtmlLink));
    g_autoptr(GPtrArray) addresses = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < standings->tables->len; i++) {
        if (starts_group(standings, i)) {
            char *address = g_strdup_printf("#group-%u", i);
            g_ptr_array_add(addresses, address);
            EtHtmlLink link = {address, group_of(standings, i), false};
            g_array_append_val(nav, link);
        }
    }
    const EtHtmlLink others[] = {{"#downloads", _("Downloads"), false},
                                 standings->trophy != NULL
                                     ? (EtHtmlLink){"results.html", _("Session results"), false}
                                     : (EtHtmlLink){"trophy.html", _("The year's Trophy"), false}};
    g_array_append_vals(nav, others, has_companion ? 2 : 1);
    bool rules_differ = standings->trophy != NULL && standings->trophy->differences->len > 0;
    EtHtmlPage page = {.title = standings->title,
                       .kicker = standings->trophy != NULL ? standings->subtitle : _("Results"),
                       .nav = &g_array_index(nav, EtHtmlLink, 0),
                       .provisional = standings->provisional && !rules_differ,
                       .terrestrial = !standings->contest->rules->by_moon};
    page.subtitle = standings->trophy != NULL ? standings->dates : standings->occasion;
    et_html_open(html, &page);
    et_html_element(html, "p", "notice warning", rules_differ ? standings->caveat : NULL);
}

GBytes *et_site_front_page(const EtStandings *standings, bool has_companion) {
    GString *html = g_string_new(NULL);
    g_autoptr(GPtrArray) ranked = ranked_entries(standings->results);
    open_page(html, standings, has_companion);
    if (standings->trophy != NULL) {
        append_trophy_key(html, standings->sessions);
    } else {
        append_session_figures(html, ranked);
    }
    append_prizes(html, standings);
    append_tables(html, standings);
    append_unranked(html, standings);
    if (ranked->len > 0) {
        et_html_element(html, "h2", NULL, _("Activity"));
        et_site_charts(html, standings->contest, ranked);
    }
    append_downloads(html, standings);
    et_html_close(html);
    return g_string_free_to_bytes(html);
}
