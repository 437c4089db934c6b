/* A table of QSOs on a sheet: what its columns hold, and its rows. */
#ifndef ET_READ_GRID_TABLES_TABLE_H
#define ET_READ_GRID_TABLES_TABLE_H

#include "read/grid/cells/date.h"
#include "read/grid/cells/row.h"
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
    ET_ROLE_SENT_EXCHANGE,
    ET_ROLE_RECEIVED_EXCHANGE,
    ET_ROLE_LOCATOR,
    ET_ROLE_OWN_LOCATOR,
    ET_ROLE_OWN_ANTENNA,
    ET_ROLE_PATH,
    ET_ROLE_EXCLUDED,
    ET_ROLE_COMPLETE, /* yes or no */
    ET_ROLE_OUTCOME,
    ET_ROLE_COMMENT,
    ET_ROLE_COUNT,
} EtRole;

typedef struct {
    uint32_t first, last;
    uint32_t of[ET_ROLE_COUNT];    /* 0 if there is no such column */
    EtWords titles[ET_ROLE_COUNT]; /* what its title says */
    bool has_local_time;           /* in a column of its own */
    bool guessed;                  /* the calls were found by their looks, not by a title */
} EtGridColumns;

/* A part of a sheet with one station and one band. See layout.h. */
typedef struct EtSection EtSection;

typedef struct {
    EtRow row;
    bool misplaced;         /* it looks like a QSO, but does not stand under the titles */
    const EtCell *dated_by; /* its own date, or else the last one above; NULL if there is none */
    EtDate date;
    EtSection *section;
    EtMode mode; /* as a caption above it says */
} EtLine;

typedef struct {
    EtGridColumns columns;
    uint32_t title_row;
    GArray *lines; /* of EtLine */
    EtBand band;   /* from its own caption, where tables stand side by side */
    EtMode mode;
    const EtCell *dated_by; /* for the next line that has no date */
    EtDate date;
    const EtCell *month, *year;
} EtQsoTable;

/* NULL if that cell is blank, or there is no such column. */
static inline const EtCell *et_role_cell(const EtGridColumns *columns, EtRow row, EtRole role) {
    const EtCell *cell = columns->of[role] != 0 ? et_row_cell(row, columns->of[role]) : NULL;
    return et_cell_is_blank(cell) ? NULL : cell;
}

/* roles.c */
EtRole et_role_of(EtLabel label);

/* titles.c */
/* Of EtGridColumns: the tables whose titles start in that row. `height` is how many rows they take.
 */
GArray *et_titles_in(const GArray *rows, size_t index, size_t *height);

/* by_content.c */
bool et_column_has_role(const EtGridColumns *columns, uint32_t column);
/* Whether the row has a call, and a time that can be nothing else. */
bool et_looks_like_qso(EtRow row);
/* Finds the columns that no title names from the rows that start at `index`. */
void et_columns_by_looks(EtGridColumns *columns, const GArray *rows, size_t index);
/* How many different calls that column has in the rows that start at `index`. */
size_t et_calls_in_column(uint32_t column, const GArray *rows, size_t index);

/* lines.c */
/* Adds the row to the table if it is meant as a QSO, however faulty. */
bool et_table_take(EtQsoTable *table, EtRow row);
void et_table_take_misplaced(EtQsoTable *table, EtRow row);
/* The day that a row gives to the QSOs below it: "Saturday 4 April". NULL if it gives none. */
const EtCell *et_day_caption(EtRow row, EtDate *date);

/* times.c */
/* The time of each line; ET_NO_TIME where it has none. `year` is for dates without one. */
EtTime *et_table_times(EtReader *reader, const EtQsoTable *table, int year);
/* Rejects a line that has no time, and says why. */
void et_reject_time(EtReader *reader, const EtQsoTable *table, const EtLine *line);

/* modes.c */
typedef struct {
    const EtQsoTable *table;
    uint32_t points_column;
    bool points_tell;    /* its points are those of the two modes */
    bool modes_carry_on; /* a mode is written only when it changes */
    bool told_conflict, told_lost;
} EtModeClues;
EtModeClues et_mode_clues(EtReader *reader, const EtQsoTable *table);
/* The reports and claimed points of `qso` are read already. False if it rejects the line. */
bool et_line_mode(EtReader *reader, EtModeClues *clues, const EtLine *line, const EtCell *written,
                  EtQso *qso);
/* A repeat that claims no points has the mode of the QSO that it repeats. */
void et_fill_modes_of_repeats(EtLog *log);

/* doubts.c */
/* Asks about those of the first `count` lines that the operator may not mean as QSOs. */
void et_ask_about_doubtful_lines(EtReader *reader, const EtQsoTable *table, guint count);

/* qsos.c */
void et_table_read(EtReader *reader, const EtQsoTable *table, int year);

#endif
