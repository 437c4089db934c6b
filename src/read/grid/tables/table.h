/* A table of QSOs on a sheet: what its columns hold, and its rows. */
#ifndef ET_READ_GRID_TABLES_TABLE_H
#define ET_READ_GRID_TABLES_TABLE_H

#include "read/grid/cells/date.h"
#include "read/grid/cells/looks.h"
#include "read/grid/words/label.h"
#include "read/reader.h"

typedef enum {
    ET_ROLE_NONE,
    ET_ROLE_DATE,
    ET_ROLE_DAY,
    ET_ROLE_MONTH,
    ET_ROLE_YEAR,
    ET_ROLE_TIME,
    ET_ROLE_MINUTE,
    ET_ROLE_CALL,
    ET_ROLE_ANALOG_CALL, /* a column of calls for each mode */
    ET_ROLE_DIGITAL_CALL,
    ET_ROLE_OWN_CALL,
    ET_ROLE_MODE,
    ET_ROLE_ANALOG, /* a column of points or ticks for each mode */
    ET_ROLE_DIGITAL,
    ET_ROLE_BAND,
    ET_ROLE_FREQUENCY,
    ET_ROLE_POINTS,
    ET_ROLE_MULTIPLIERS,
    ET_ROLE_DIGITAL_MULTIPLIERS,
    ET_ROLE_SENT,
    ET_ROLE_RECEIVED,
    ET_ROLE_SIGNAL, /* a third report */
    ET_ROLE_SENT_EXCHANGE,
    ET_ROLE_RECEIVED_EXCHANGE,
    ET_ROLE_LOCATOR,
    ET_ROLE_OWN_LOCATOR,
    ET_ROLE_OWN_ANTENNA,
    ET_ROLE_PATH,
    ET_ROLE_EXCLUDED,
    ET_ROLE_COMPLETE, /* yes or no */
    ET_ROLE_OUTCOME,
    ET_ROLE_VOID, /* a mark under "NC" or "Heard only" */
    ET_ROLE_SATELLITE,
    ET_ROLE_COMMENT,
    ET_ROLE_COUNT,
} EtRole;

enum { ET_MOST_BAND_COLUMNS = 24 };

/* "Points 432": a figure in it puts the QSO on that band. */
typedef struct {
    uint32_t column;
    EtBand band;
    EtRole role; /* that it has for the QSOs of its band */
} EtBandColumn;

typedef struct {
    uint32_t first, last;
    uint32_t of[ET_ROLE_COUNT];    /* 0 if there is no such column */
    EtWords titles[ET_ROLE_COUNT]; /* what its title says */
    uint64_t described; /* a bit for each column from `first` on whose title says what it holds */
    uint64_t
        of_mode[2]; /* likewise for all analog and all digital ones: "CW", "SSB"; "JT65", "Q65" */
    EtBandColumn of_bands[ET_MOST_BAND_COLUMNS];
    size_t band_column_count;
    bool marks_heard;    /* its column for ET_ROLE_VOID is titled so */
    bool has_local_time; /* in a column of its own */
    bool guessed;        /* the calls were found by their looks, not by a title */
} EtGridColumns;

/* A part of a sheet with one station and one band. See layout.h. */
typedef struct EtSection EtSection;

typedef struct {
    EtSheetRow row;
    const EtCell *margin;   /* a note beside the table, or NULL */
    bool misplaced;         /* it looks like a QSO, but does not stand under the titles */
    const EtCell *dated_by; /* its own date, or else the last one above; NULL if there is none */
    EtDate date;
    EtSection *section;
    EtMode mode; /* these two as a caption above it says */
    EtFlaw flaw;
} EtLine;

typedef struct {
    EtGridColumns columns;
    uint32_t title_row;
    GArray *lines;     /* of EtLine */
    GPtrArray *pasted; /* or else the cells of a logger's text, which its one line stands for */
    EtBand band;       /* from its own caption, where tables stand side by side */
    EtMode mode;
    const EtCell *dated_by; /* for the next line that has no date */
    EtDate date;
    const EtCell *month, *year;
    bool told_lost; /* of calls that are formulas without values */
} EtQsoTable;

static inline EtLine *et_table_line(const EtQsoTable *table, size_t index) {
    return &g_array_index(table->lines, EtLine, index);
}

/* NULL if that cell is blank, or there is no such column. */
static inline const EtCell *et_role_cell(const EtGridColumns *columns, EtSheetRow row,
                                         EtRole role) {
    const EtCell *cell = columns->of[role] != 0 ? et_row_cell(row, columns->of[role]) : NULL;
    return et_cell_is_blank(cell) ? NULL : cell;
}

static inline const EtCell *et_table_cell(const EtQsoTable *table, size_t line, EtRole role) {
    return et_role_cell(&table->columns, et_table_line(table, line)->row, role);
}

/* The row of its last line so far; 0 if it has none. */
static inline uint32_t et_table_last_row(const EtQsoTable *table) {
    return table->lines->len > 0 ? et_table_line(table, table->lines->len - 1)->row.cells->row : 0;
}

/* roles.c */
EtRole et_role_of(EtLabel label);
/* Whether a title or the contents gave that column a role other than remarks. */
bool et_column_has_role(const EtGridColumns *columns, uint32_t column);
/* Of several columns for one mode, gives the role to the one that is marked in that row. */
void et_choose_mode_columns(EtGridColumns *columns, EtSheetRow row);
/* Notes a column whose title means something, so that its cells are not taken for remarks. */
void et_column_describe(EtGridColumns *columns, uint32_t column, EtLabel title);
bool et_column_may_hold_remarks(const EtGridColumns *columns, uint32_t column);

/* titles.c */
/* Of EtGridColumns: the tables whose titles start in that row. `height` is how many rows they take.
 */
GArray *et_titles_in(const GArray *rows, size_t index, size_t *height);

/* by_content.c */
/* Finds the columns that no title names from the rows that start at `index`. */
void et_columns_by_looks(EtGridColumns *columns, const GArray *rows, size_t index);
/* How many different calls that column has in the rows that start at `index`. */
size_t et_calls_in_column(uint32_t column, const GArray *rows, size_t index);

/* lines.c */
/* Adds the row to the table if it is meant as a QSO, however faulty. */
bool et_table_take(EtQsoTable *table, EtSheetRow row);
/* The day that a row gives to the QSOs below it: "Saturday 4 April". NULL if it gives none. */
const EtCell *et_day_caption(EtSheetRow row, EtDate *date);

#endif
