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
    const char *name;    /* owned by the EtFile; NULL in a CSV file */
    EtCell named_day;    /* a sheet may be called after its day */
    GPtrArray *tables;   /* of EtQsoTable */
    GArray *title_rows;  /* of uint32_t, repeated ones too */
    GArray *facts;       /* of EtFact */
    GPtrArray *sections; /* of EtSection */
    size_t line_count;
    int year; /* as its title says; else 0 */
} EtLayout;

/* layout.c */
EtLayout *et_layout_new(EtFile *file, const EtSheet *sheet);
void et_layout_free(EtLayout *layout);

/* sections.c */
/* Gives each line and each fact its section and band. */
void et_layout_divide(EtLayout *layout, EtFile *file);
void et_section_free(EtSection *section);

#endif
