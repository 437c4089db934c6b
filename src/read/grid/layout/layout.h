/* A sheet as tables of QSOs and the facts around them. */
#ifndef ET_READ_GRID_LAYOUT_LAYOUT_H
#define ET_READ_GRID_LAYOUT_LAYOUT_H

#include "read/grid/details/fact.h"
#include "read/grid/tables/table.h"

enum { ET_MAX_TABLES = 10000 };

/* A new one starts wherever, after some QSOs, the sheet names another band or station. */
struct EtSection {
    GPtrArray *facts; /* of EtFact */
    size_t line_count;
    EtBand band; /* ET_BAND_NONE if it names none, or several */
    EtLog *log;
};

typedef struct {
    const char *name; /* owned by the EtFile; NULL in a CSV file */
    bool is_hidden;
    EtCell named_day;    /* a sheet may be called after its day */
    GPtrArray *tables;   /* of EtQsoTable */
    GArray *title_rows;  /* of uint32_t, repeated ones too */
    GArray *facts;       /* of EtFact */
    GPtrArray *sections; /* of EtSection */
    GArray *loose;       /* of EtCell: those in no table */
    GArray *cells;       /* the sheet's, with lines that were pasted into one column split up */
    GArray *comments;    /* of EtSheetRow */
    EtWorkbook *split;   /* owns their texts; NULL if there are none */
    uint32_t pasted_in;  /* that column */
    size_t line_count;
    int year; /* as its title says; else 0 */
} EtLayout;

/* lay_out.c */
EtLayout *et_layout_new(EtFile *file, const EtSheet *sheet);
void et_layout_free(EtLayout *layout);

/* comments.c: those on that row of a table. */
EtSheetRow et_layout_comments(const EtLayout *layout, const EtQsoTable *table, uint32_t row);

/* pasted.c */
/* Sets the layout's `cells`, `split` and `pasted_in`, and returns the rows of those cells. */
GArray *et_split_pasted_lines(EtLayout *layout, const EtSheet *sheet);
/* The cells of a logger's text that starts in that row, one below the other; else NULL. */
GPtrArray *et_pasted_log_at(const GArray *rows, size_t index);
/* Reads them as their format's own reader does, into the log of their section. */
void et_pasted_log_read(EtReader *reader, const EtLayout *layout, const EtQsoTable *table);

/* side_by_side.c */
/* Gives each of the tables that stand side by side, and the facts over it, its own band. */
void et_part_side_by_side(EtLayout *layout);

/* left_over.c */
/* Takes from `layouts` the sheets of another year or session, where one is of this session. */
void et_drop_left_over_sheets(EtReader *reader, GPtrArray *layouts);

/* mentions.c */
/* Whether a QSO that may count has that call. Of a logbook, only the last ones are searched. */
bool et_log_has_worked(const EtLog *log, const char *call);
/* Accounts for the rows outside the tables that name a call, but are plainly no QSOs. Asks
 * about a note there which says that some QSO does not count. */
void et_explain_mentions(EtFile *file, const EtLayout *layout);

/* sections.c */
/* Gives each line and each fact its section and band. */
void et_layout_divide(EtLayout *layout, EtFile *file);
void et_section_free(EtSection *section);

#endif
