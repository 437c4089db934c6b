/* Keeps the fields of a typed line in order, and puts each in the column where it fits best by what
 * it is and, in a fixed layout, by where it stands. */
#include "read/lines/fields.h"

/* What speaks for a field in a column. */
enum { NO_FIT = 0, FAULTY = 1, POSSIBLE = 2, FITTING = 6, UNDER_TITLE = 7, ESSENTIAL = 14 };

static bool overlaps(const EtLineField *field, const EtLineField *column) {
    return field->left < column->right && column->left < field->right;
}

static bool stands_under(const EtLineFields *line, const EtLineFields *columns, unsigned kind) {
    for (size_t i = 0; i < line->count; i++) {
        for (size_t j = 0; j < columns->count && line->at[i].could_be & kind; j++) {
            if (columns->at[j].could_be & kind && overlaps(&line->at[i], &columns->at[j])) {
                return true;
            }
        }
    }
    return false;
}

static bool has_gap(const EtLineFields *line) {
    size_t i = 0;
    while (i < line->count && !line->at[i].after_gap) {
        i++;
    }
    return i < line->count;
}

static bool is_aligned(const EtLineFields *line, const EtLineFields *columns) {
    return has_gap(line) && has_gap(columns) && stands_under(line, columns, ET_COULD_BE_CALL) &&
           stands_under(line, columns, ET_COULD_BE_TIME);
}

/* A faulty date, time, call, mode or band still takes its column, where it is then pointed out. */
static int fit(const EtLineField *field, const EtLineField *column) {
    const unsigned essential = ET_COULD_BE_DATE | ET_COULD_BE_TIME | ET_COULD_BE_CALL;
    unsigned common = field->could_be & column->could_be;
    if (common != 0) {
        return common & essential ? ESSENTIAL : FITTING;
    }
    bool is_number = field->could_be & ET_COULD_BE_COUNT;
    if (column->could_be == 0 ||
        (is_number && !(column->could_be & (ET_COULD_BE_CALL | ET_COULD_BE_MODE |
                                            ET_COULD_BE_LOCATOR | ET_COULD_BE_REMARK)))) {
        return POSSIBLE;
    }
    bool is_dash = field->end - field->start == 1 && *field->start == '-';
    bool is_needed = column->could_be & (essential | ET_COULD_BE_MODE | ET_COULD_BE_BAND);
    return is_dash || (is_needed && !(field->could_be & ET_COULD_BE_REPORT)) ? FAULTY : NO_FIT;
}

void et_line_columns(const EtLineFields *line, const EtLineFields *columns,
                     int column_of[ET_MOST_LINE_FIELDS]) {
    bool aligned = is_aligned(line, columns);
    /* The best that the fields from i on can do in the columns from j on. */
    int best[ET_MOST_LINE_FIELDS + 1][ET_MOST_LINE_FIELDS + 1] = {{0}};
    bool takes[ET_MOST_LINE_FIELDS][ET_MOST_LINE_FIELDS] = {{false}};
    for (size_t i = line->count; i-- > 0;) {
        column_of[i] = ET_NO_COLUMN;
        for (size_t j = columns->count; j-- > 0;) {
            int own = fit(&line->at[i], &columns->at[j]) +
                      (aligned && overlaps(&line->at[i], &columns->at[j]) ? UNDER_TITLE : 0);
            int without = MAX(best[i + 1][j], best[i][j + 1]);
            takes[i][j] = own > NO_FIT && own + best[i + 1][j + 1] >= without;
            best[i][j] = takes[i][j] ? own + best[i + 1][j + 1] : without;
        }
    }
    for (size_t i = 0, j = 0; i < line->count && j < columns->count;) {
        if (takes[i][j]) {
            column_of[i++] = (int)j++;
        } else if (best[i][j + 1] >= best[i + 1][j]) {
            j++;
        } else {
            i++;
        }
    }
}
