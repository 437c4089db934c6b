#include "pages/parts/entries.h"

#include "base/i18n.h"
#include "pages/request.h"
#include "write/html.h"
#include "write/wording.h"

#include <string.h>

char *et_entry_title(const EtEntry *entry) { return et_wording_entry(entry, _("Your log")); }

const EtEntry *et_entry_find(const EtResults *results, const char *call, EtBand band) {
    for (guint i = 0; call != NULL && i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        if (strcmp(entry->call, call) == 0 &&
            (band == ET_BAND_NONE || entry->band == ET_BAND_NONE || entry->band == band)) {
            return entry;
        }
    }
    return NULL;
}

const EtFile *et_results_file(const EtResults *results, const char *name) {
    for (guint i = 0; name != NULL && i < results->files->len; i++) {
        const EtFile *file = results->files->pdata[i];
        if (strcmp(file->name, name) == 0) {
            return file;
        }
    }
    return NULL;
}

static int compare_entries(gconstpointer a, gconstpointer b) {
    const EtEntry *x = *(const EtEntry *const *)a;
    const EtEntry *y = *(const EtEntry *const *)b;
    int order = strcmp(x->call, y->call);
    return order != 0 ? order : (int)x->band - (int)y->band;
}

GPtrArray *et_entries_by_call(const EtResults *results) {
    GPtrArray *entries = g_ptr_array_new();
    g_ptr_array_extend(entries, results->entries, NULL, NULL);
    g_ptr_array_sort(entries, compare_entries);
    return entries;
}

void et_entry_link(GString *html, const char *call, EtBand band) {
    g_autofree char *escaped = g_uri_escape_string(call, NULL, FALSE);
    et_html_printf(html, "<a class=\"call\" href=\"entry?call=%s&amp;band=%s\">%s</a> ", escaped,
                   band != ET_BAND_NONE ? et_band_id(band) : "", call);
}

void et_row_link(GString *html, const char *file, const char *where, const char *text) {
    g_autofree char *address = et_address("log?file=%s&row=%s#row", file, where);
    et_html_printf(html, "<a href=\"%s\">%s</a>", address, text);
}

void et_original_link(GString *html, const char *file) {
    g_autofree char *escaped = g_uri_escape_string(file, NULL, FALSE);
    g_autofree char *name = et_without_arrival_folders(file);
    et_html_printf(html, "<a href=\"original?file=%s\"><bdi>%s</bdi></a>", escaped, name);
}

char *et_where_text(const char *where) {
    return g_ascii_isdigit(*where) && strchr(where, '!') == NULL
               ? g_strdup_printf(_("line %s"), where)
               : g_strdup(where);
}

char *et_without_arrival_folders(const char *text) {
    static const char RECEIVED[] = "received/";
    GString *plain = g_string_new(NULL);
    for (const char *path = strstr(text, RECEIVED); path != NULL; path = strstr(text, RECEIVED)) {
        const char *number = path + strlen(RECEIVED);
        size_t digits = strspn(number, G_CSET_DIGITS);
        bool is_arrival = digits > 0 && number[digits] == '/';
        g_string_append_len(plain, text, (is_arrival ? path : number) - text);
        text = is_arrival ? number + digits + 1 : number;
    }
    return g_string_free(g_string_append(plain, text), FALSE);
}
