/* A walk down a sheet, which gives each row to a table or to the station details. */
#ifndef ET_READ_GRID_LAYOUT_WALK_H
#define ET_READ_GRID_LAYOUT_WALK_H

#include "read/grid/layout/layout.h"

typedef struct {
    EtFile *file;
    EtLayout *layout;
    GArray *rows;
    GPtrArray *open; /* the tables that the next row may continue */
    const EtCell *dated_by;
    EtDate date;         /* the last one outside the tables */
    bool is_day_fresh;   /* it is a heading just above, and no date of some station detail */
    size_t false_starts; /* rows that looked like a QSO, in a table of something else */
    size_t pasted_logs;
} EtSheetWalk;

/* open_tables.c */
/* How many rows of titles start at `index`. */
size_t et_walk_titles(EtSheetWalk *walk, size_t index);
/* How many rows of a logger's text start at `index`. */
size_t et_walk_pasted_log(EtSheetWalk *walk, size_t index);
/* QSOs under no titles, or under titles of which too few are known. */
void et_walk_open_untitled_table(EtSheetWalk *walk, size_t index);
const EtQsoTable *et_walk_table_over(const EtSheetWalk *walk, uint32_t column);
void et_walk_keep_loose(EtSheetWalk *walk, const EtCell *cell);

/* take_row.c */
/* Where the titles have a QSO's time and call, the row cannot be one of titles. */
bool et_walk_is_at_qso(const EtSheetWalk *walk, EtSheetRow row);
void et_walk_row(EtSheetWalk *walk, size_t index);

#endif
