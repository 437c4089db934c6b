/* The logs received, for anyone to see: so nothing here tells a score. */
#include "base/i18n.h"
#include "pages/operator/pages.h"
#include "pages/parts/entries.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"

static void add_row(GString *html, const EtEntry *entry) {
    et_html_printf(html, "<tr><td class=\"call\">%s</td><td>%s", entry->call,
                   entry->entered != NULL ? entry->entered->id : "");
    if (entry->status == ET_ENTRY_CHECKLOG) {
        et_widget_badge(html, "", et_entry_status_name(entry->status));
    }
    et_html_printf(html, "</td><td class=\"wide\">%s</td><td>",
                   entry->country != NULL ? entry->country : "");
    et_widget_arrival(html, entry->file, entry->late);
    g_string_append(html, "</td></tr>\n");
}

EtReply *et_page_logs(const EtRequest *request) {
    g_autoptr(GPtrArray) entries = et_entries_by_call(request->results);
    GString *html = et_frame_open(request, _("Logs received"));
    if (entries->len == 0) {
        et_html_element(html, "p", "empty", _("No log has arrived yet."));
        return et_frame_close(html, ET_HTTP_OK);
    }
    et_html_sentence(html, "p", "lead",
                     ET_PLURAL(entries->len, "%u entry has arrived.", "%u entries have arrived."),
                     entries->len);
    et_widget_table(html, (const char *[]){_("Call"), _("Category entered"), ET_WIDE, _("Country"),
                                           _("Arrived"), NULL});
    for (guint i = 0; i < entries->len; i++) {
        add_row(html, entries->pdata[i]);
    }
    et_widget_table_end(html);
    return et_frame_close(html, ET_HTTP_OK);
}
