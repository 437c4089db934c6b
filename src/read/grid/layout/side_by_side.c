/* Tables that stand side by side may each have a band and an antenna above them. */
#include "read/grid/layout/layout.h"

enum { MOST_SIDES = 32 };

typedef struct {
    EtQsoTable *const *tables;
    guint count;
    uint32_t top, bottom; /* the rows that are theirs */
} Sides;

/* The table that the fact stands over or under; `count` if none. */
static guint side_of(const Sides *sides, const EtFact *fact) {
    guint side = 0;
    while (side + 1 < sides->count &&
           fact->place.column >= sides->tables[side + 1]->columns.first) {
        side++;
    }
    bool is_near = fact->place.row > sides->top && fact->place.row < sides->bottom &&
                   fact->place.column <= sides->tables[sides->count - 1]->columns.last + 1;
    return is_near ? side : sides->count;
}

static bool has_twin(const Sides *sides, const GArray *facts, const EtFact *fact) {
    for (guint i = 0; i < facts->len; i++) {
        const EtFact *other = &g_array_index(facts, EtFact, i);
        if (other->kind == fact->kind && other->place.row == fact->place.row &&
            side_of(sides, other) < sides->count && side_of(sides, other) != side_of(sides, fact)) {
            return true;
        }
    }
    return false;
}

static void part(const Sides *sides, GArray *facts) {
    const EtFact *headings[MOST_SIDES + 1] = {0};
    for (guint i = 0; i < facts->len; i++) {
        const EtFact *fact = &g_array_index(facts, EtFact, i);
        const EtFact **heading = &headings[side_of(sides, fact)];
        if ((fact->kind == ET_FACT_BAND || fact->kind == ET_FACT_BAND_CAPTION) &&
            fact->place.row < sides->tables[0]->title_row &&
            (*heading == NULL || fact->place.row > (*heading)->place.row)) {
            *heading = fact;
        }
    }
    EtBands bands = 0;
    for (guint side = 0; side < sides->count; side++) {
        bands |= headings[side] != NULL ? ET_BAND_BIT(headings[side]->band) : 0;
    }
    if (bands == 0 || et_bands_sole(bands) != ET_BAND_NONE) {
        return;
    }
    for (guint side = 0; side < sides->count; side++) {
        /* One heading may span a table for each mode. */
        headings[side] = headings[side] != NULL || side == 0 ? headings[side] : headings[side - 1];
        sides->tables[side]->band = headings[side] != NULL ? headings[side]->band : ET_BAND_NONE;
    }
    headings[sides->count] = NULL;
    for (guint i = 0; i < facts->len; i++) {
        EtFact *fact = &g_array_index(facts, EtFact, i);
        const EtFact *heading = headings[side_of(sides, fact)];
        bool is_of_band = (fact->kind >= ET_FACT_CATEGORY && fact->kind <= ET_FACT_SCORE) ||
                          fact->kind == ET_FACT_MODE_REMARK;
        if (heading != NULL && is_of_band && fact->band == ET_BAND_NONE &&
            (fact->place.row >= heading->place.row || has_twin(sides, facts, fact))) {
            fact->band = heading->band;
        }
    }
}

void et_part_side_by_side(EtLayout *layout) {
    EtQsoTable *const *tables = (EtQsoTable *const *)layout->tables->pdata;
    uint32_t top = 0;
    for (guint first = 0, end = 0; first < layout->tables->len; first = end) {
        uint32_t last_line = top;
        for (; end < layout->tables->len && tables[end]->title_row == tables[first]->title_row;
             end++) {
            last_line = MAX(last_line, et_table_last_row(tables[end]));
        }
        if (end - first > 1 && end - first <= MOST_SIDES) {
            part(&(Sides){tables + first, end - first, top,
                          end < layout->tables->len ? last_line + 1 : UINT32_MAX},
                 layout->facts);
        }
        top = last_line;
    }
}
