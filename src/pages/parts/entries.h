/* Entries, files and remedies as the pages name, find and list them. */
#ifndef ET_PAGES_PARTS_ENTRIES_H
#define ET_PAGES_PARTS_ENTRIES_H

#include "emetrophy/results.h"

/* "DL9ZZA on 144 MHz" */
char *et_entry_title(const EtEntry *entry);
/* NULL if there is none, or `call` is NULL. */
const EtEntry *et_entry_find(const EtResults *results, const char *call, EtBand band);
/* The same for a file, by its name. */
const EtFile *et_results_file(const EtResults *results, const char *name);
/* Of const EtEntry, in an order that tells nothing of the ranking. */
GPtrArray *et_entries_by_call(const EtResults *results);
/* From one page of the manager's to the entry's. */
void et_entry_link(GString *html, const char *call, EtBand band);
/* Likewise to the editor of the row that has the cell `where`, or if NULL to the file's table. */
void et_row_link(GString *html, const char *file, const char *where, const char *text);
/* Likewise to a file as it came. */
void et_original_link(GString *html, const char *file);
/* "line 17", or "Log!C14". */
char *et_where_text(const char *where);
/* The text less every "received/0002/": the manager never opens those folders. */
char *et_without_arrival_folders(const char *text);

#endif
