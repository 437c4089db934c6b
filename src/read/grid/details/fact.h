/* What a sheet says outside its tables: station details, claims and captions. */
#ifndef ET_READ_GRID_DETAILS_FACT_H
#define ET_READ_GRID_DETAILS_FACT_H

#include "emetrophy/log.h"
#include "read/grid/cells/row.h"
#include "read/grid/words/label.h"

typedef enum {
    ET_FACT_NONE,
    ET_FACT_CALL,
    ET_FACT_NAME,
    ET_FACT_ADDRESS,
    ET_FACT_EMAIL,
    ET_FACT_LOCATOR,
    ET_FACT_SECTION,
    ET_FACT_COMMENT,
    ET_FACT_BAND,
    ET_FACT_CATEGORY,
    ET_FACT_MODE,
    ET_FACT_POWER,
    ET_FACT_ANTENNA,
    ET_FACT_ANTENNA_TYPE,
    ET_FACT_ANTENNA_COUNT,
    ET_FACT_ANTENNA_LENGTH,
    ET_FACT_ANTENNA_UNIT,
    ET_FACT_POINTS, /* the three claims */
    ET_FACT_MULTIPLIERS,
    ET_FACT_SCORE,
    ET_FACT_BAND_CAPTION, /* "432 MHz" above some QSOs */
    ET_FACT_MODE_CAPTION,
    ET_FACT_MODE_REMARK,  /* "All QSOs in JT65" */
    ET_FACT_VOID_CAPTION, /* "Heard, but not worked"; of a lower rank if it may mean something else
                           */
    ET_FACT_HEADING,      /* other words alone in their row */
    ET_FACT_BAND_LIKE,    /* such words that may name a band: "23 cn" */
    ET_FACT_TIME_ZONE,    /* one other than UTC */
} EtFactKind;

/* How surely the label means that kind of fact. Only the surest facts of a kind are used. */
typedef enum {
    ET_RANK_UNLABELLED, /* a call or a band in a title */
    ET_RANK_LOOSE,      /* "Operator" for a call; a label with words that we do not know */
    ET_RANK_PLAIN,
    ET_RANK_EXPRESS, /* "Call used" */
} EtRank;

typedef struct {
    EtFactKind kind;
    EtRank rank;
    EtWords words; /* of its label */
    EtBand band;   /* the band that it is about, if only one; for a band, the band itself */
    char *text;
    EtPlace place;
    EtHints hints; /* of its label */
} EtFact;

/* kinds.c */
/* ET_FACT_NONE if it is no label of a fact. */
EtFactKind et_fact_kind(EtLabel label);

/* values.c */
/* Whether `text` is such a value beyond doubt, as a locator is and a name never is. */
bool et_fact_is_evident(EtFactKind kind, const char *text);
/* A yagi or a dish with its size, on any band. */
bool et_text_is_antenna(const char *text);
/* The power among other words: "800 W". NULL if there is none. */
char *et_power_in_text(const char *text);
/* The one mode of "All QSOs in JT65" or "CW only"; else ET_MODE_UNKNOWN. */
EtMode et_mode_of_all_qsos(const char *text);
/* The ticked choices of "[ ] Mix [X] CW"; the whole text if it has no boxes. */
char *et_ticked_text(const char *text);
bool et_locator_in_text(const char *text, char locator[ET_LOCATOR_SIZE]);
bool et_text_declares_category(const char *text);
/* The value as it is kept; NULL if the text is none of that kind. */
char *et_fact_value(EtFact *fact, const char *text);

/* fact.c */
/* An empty array of EtFact that owns their texts. */
GArray *et_facts_new(void);
/* Adds what `label` says with the value `text`. False if that is no such value. */
bool et_facts_add(GArray *facts, EtLabel label, const char *text, EtPlace place);
/* Adds `fact` as one of that kind, with a copy of `text`. */
void et_facts_add_as(GArray *facts, EtFactKind kind, EtFact fact, const char *text);
/* The surest facts of that kind, without repeats. */
GPtrArray *et_facts_surest(const GPtrArray *facts, EtFactKind kind);
/* The first of them; NULL if there is none. */
const EtFact *et_facts_first(const GPtrArray *facts, EtFactKind kind);
/* The first call that a plain label gives; NULL if there is none. */
const char *et_labelled_call(const GPtrArray *facts);

/* in_one_cell.c */
/* Adds the facts whose labels and values share one cell: "Call: DL9ZZA". False if it has none. */
bool et_facts_in_text(GArray *facts, const char *text, EtPlace place);

/* captions.c: what has no known label. */
/* A band, a mode, a call, an antenna or a time zone in a title or a heading. */
void et_caption_facts(GArray *facts, const EtCell *cell, EtSheetRow row, const char *sheet);
/* A printed category or band with a tick beside it, in a row of its own. */
bool et_ticked_fact(GArray *facts, EtSheetRow row, const char *sheet);

/* find.c */
/* The facts in `cells`, which are those of a sheet outside its tables. */
void et_find_facts(GArray *facts, const GArray *cells, const char *sheet);

/* antenna.c */
/* One text for the antenna fields among `facts`, which are of const EtFact. NULL if there are none.
 */
char *et_antenna_of_facts(EtFile *file, const GPtrArray *facts, EtBand band);

/* station.c */
/* Sets the details of `log` from its facts, which are of const EtFact. */
void et_details_of_facts(EtFile *file, EtLog *log, const GPtrArray *facts);
/* Once its QSOs are read: gives them the mode that a remark gives to all, and keeps an antenna that
 * names no band from those that it cannot be for. */
void et_details_meet_qsos(EtFile *file, EtLog *log, const GPtrArray *facts);

#endif
