/* One table while its lines are read as QSOs. */
#ifndef ET_READ_GRID_QSOS_READING_H
#define ET_READ_GRID_QSOS_READING_H

#include "read/grid/layout/layout.h"

#include <string.h>

typedef struct {
    EtReader *reader;
    const EtLayout *layout;
    const EtQsoTable *table;
    const EtLine *line;
    EtGridColumns columns;     /* the table's, with those of this line's band in their roles */
    const EtCell *mode, *band; /* of this line, or of the last one that has its own */
    EtMode named_mode;         /* the one that `mode` names, and nothing else */
    bool modes_carry_on, bands_carry_on; /* they are written only when they change */
    bool points_tell;                    /* its points are those of the two modes */
    bool has_analog_points;
    bool marks_complete; /* some row says yes under "Complete", so a blank there may be a no */
    bool claims_points, logs_reports; /* most rows do, so one that does not may be no QSO */
    bool told_lost, told_mode_conflict, told_band_conflict;
    size_t doubts; /* questions about single rows so far */
} EtTableReading;

static inline const EtCell *et_reading_cell(const EtTableReading *reading, EtRole role) {
    return et_role_cell(&reading->columns, reading->line->row, role);
}

static inline void et_reading_set_mode(EtTableReading *reading, const EtCell *cell) {
    if (cell == NULL || reading->mode == NULL || strcmp(cell->text, reading->mode->text) != 0) {
        reading->named_mode = cell != NULL ? et_mode_parse(cell->text) : ET_MODE_UNKNOWN;
    }
    reading->mode = cell;
}

/* A cell of this line. */
static inline EtPlace et_reading_place(const EtTableReading *reading, uint32_t column) {
    return (EtPlace){reading->reader->sheet, reading->line->row.cells->row, column};
}

/* The place for a doubt about a whole column. */
static inline EtPlace et_title_place(const EtReader *reader, const EtQsoTable *table,
                                     uint32_t column) {
    return (EtPlace){reader->sheet, table->title_row, column};
}

/* times.c */
typedef struct {
    EtTime day;  /* its start; ET_NO_TIME if it cannot be told */
    int minutes; /* since then; -1 likewise */
} EtDayAndTime;

/* One for each line. `year` is for dates without one. */
EtDayAndTime *et_table_times(EtReader *reader, const EtQsoTable *table, int year);
/* Rejects a line that has no time, and says why. */
void et_reject_time(const EtTableReading *reading, EtDayAndTime moment);

/* midnight.c */
/* Moves to the next day what follows midnight under a date that was written once. */
void et_pass_midnight(EtReader *reader, const EtQsoTable *table, EtDayAndTime *moments);

/* bands.c */
/* Gives roles to the columns of the band that the line has a figure under, and returns that band.
 */
EtBand et_choose_band_columns(EtTableReading *reading);
void et_line_band(EtTableReading *reading, EtBand marked, EtQso *qso);

/* modes.c */
void et_find_mode_clues(EtTableReading *reading);
/* The reports and claimed points of `qso` are read already. */
void et_line_mode(EtTableReading *reading, EtQso *qso);
/* For QSOs that tell no mode: a repeat that claims no points has that of the QSO that it repeats.
 */
void et_fill_modes_of_repeats(EtLog *log);

/* remarks.c */
bool et_table_marks_complete(const EtQsoTable *table);
bool et_table_mostly_fills(const EtQsoTable *table, uint32_t column);
/* Marks a QSO that the row says is none, and asks where the signs are not sure. */
void et_line_remarks(EtTableReading *reading, const EtCell *call, const char *beside_call,
                     EtQso *qso);

/* qsos.c */
void et_table_read(EtReader *reader, const EtLayout *layout, const EtQsoTable *table, int year);

#endif
