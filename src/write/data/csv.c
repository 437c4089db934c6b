/* The tables as one flat CSV file, a line for each placing. */
#include "base/text.h"
#include "write/reports.h"

#include <csv.h>
#include <string.h>

enum { ENTRY_FIELDS = 6 };

/* Without it, Excel takes UTF-8 for the local code page. */
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* An Italian Excel splits at semicolons, since its comma is the decimal mark. */
static char separator(void) { return et_language() == ET_ITALIAN ? ';' : ','; }

static void put_text(GString *csv, const char *text) {
    g_autofree char *tidy = et_text_tidy(text != NULL ? text : "");
    if (tidy[0] != '\0') {
        /* Quotes do not stop a spreadsheet from calculating these; an apostrophe does. */
        g_autofree char *safe = g_strconcat(strchr("=+-@", tidy[0]) != NULL ? "'" : "", tidy, NULL);
        size_t start = csv->len;
        size_t size = csv_write(NULL, 0, safe, strlen(safe));
        g_string_set_size(csv, start + size);
        csv_write(csv->str + start, size, safe, strlen(safe));
    }
    g_string_append_c(csv, separator());
}

static void put_number(GString *csv, int64_t number) {
    g_string_append_printf(csv, "%lld%c", (long long)number, separator());
}

static void put_blanks(GString *csv, int count) {
    for (; count > 0; count--) {
        put_text(csv, NULL);
    }
}

static void end_placing(GString *csv, bool prize, EtEntryStatus status, bool provisional) {
    put_text(csv, prize ? "yes" : NULL);
    put_text(csv, et_entry_status_id(status));
    put_text(csv, provisional ? "yes" : NULL);
    g_string_truncate(csv, csv->len - 1);
    g_string_append(csv, "\r\n");
}

static void put_entry(GString *csv, const EtEntry *entry) {
    put_text(csv, et_band_id(entry->band));
    put_text(csv, entry->entered != NULL ? entry->entered->id : NULL);
    put_number(csv, (int64_t)entry->valid_count);
    put_number(csv, entry->points);
    put_number(csv, entry->multipliers);
    put_number(csv, entry->base_score);
}

static void put_placing(GString *csv, const EtStandings *standings, const EtTable *table,
                        const EtRow *row) {
    put_text(csv, table->id);
    put_number(csv, row->rank);
    put_text(csv, row->call);
    put_text(csv, row->name);
    put_text(csv, row->entry != NULL ? row->entry->country : NULL);
    if (standings->trophy != NULL) {
        put_number(csv, row->session_scores[0]);
        put_number(csv, row->session_scores[1]);
    } else if (table->kind == ET_TABLE_COMBINED || row->entry == NULL) {
        put_blanks(csv, ENTRY_FIELDS);
    } else {
        put_entry(csv, row->entry);
    }
    put_number(csv, row->score);
    end_placing(csv, row->prize, ET_ENTRY_RANKED, standings->provisional);
}

GBytes *et_standings_csv(const EtStandings *standings) {
    const EtResults *results = standings->results;
    /* The titles are the JSON's keys, the same in every language. */
    GString *csv = g_string_new(BYTE_ORDER_MARK "category,rank,call,name,country,");
    g_string_append(csv, results != NULL ? "band,entered,valid_qsos,points,multipliers,base_score,"
                                         : "score_1,score_2,");
    g_string_append(csv, "score,prize,status,provisional\r\n");
    g_strdelimit(csv->str, ",", separator());
    for (guint i = 0; i < standings->tables->len; i++) {
        const EtTable *table = standings->tables->pdata[i];
        for (guint j = 0; j < table->rows->len; j++) {
            put_placing(csv, standings, table, &g_array_index(table->rows, EtRow, j));
        }
    }
    for (guint i = 0; results != NULL && i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        if (entry->status != ET_ENTRY_RANKED) {
            put_blanks(csv, 2);
            put_text(csv, entry->call);
            put_text(csv, entry->name);
            put_text(csv, entry->country);
            put_text(csv, et_band_id(entry->band));
            put_blanks(csv, ENTRY_FIELDS);
            end_placing(csv, false, entry->status, results->provisional);
        }
    }
    return g_string_free_to_bytes(csv);
}
