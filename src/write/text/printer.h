/* Lays out plain text. Whatever it is given, no control character of it reaches the reader. */
#ifndef ET_WRITE_TEXT_PRINTER_H
#define ET_WRITE_TEXT_PRINTER_H

#include "emetrophy/write.h"
#include "write/listing.h"

typedef struct {
    FILE *out; /* NULL: all stays in `text` */
    GString *text;
    int width;
    EtTextStyle style;
} EtPrinter;

/* Either may be NULL. */
EtPrinter et_printer_to(FILE *out, const EtTextStyle *style);
void et_printer_clear(EtPrinter *printer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EtPrinter, et_printer_clear)

/* A paragraph after `lead`, such as "  - "; its further lines hang under its first. NULL prints
 * nothing. */
void et_print(EtPrinter *printer, EtTone tone, const char *lead, const char *text);
void et_printf(EtPrinter *printer, EtTone tone, const char *lead, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
/* "  Locator     JN45": nothing if `value` is NULL. */
void et_print_labelled(EtPrinter *printer, EtTone tone, const char *label, const char *value);
/* "  12. ...", the numbers lined up for a list of `count`. */
void et_print_numbered(EtPrinter *printer, size_t number, size_t count, const char *text);
/* Each of `sentences` after "  - ". */
void et_print_list(EtPrinter *printer, EtTone tone, const GPtrArray *sentences);
/* The command that makes the ruling, on one line however long, so that it can be pasted. */
void et_print_command(EtPrinter *printer, const char *lead, const EtRuling *ruling);
void et_print_gap(EtPrinter *printer);
/* A gap, then the heading. */
void et_print_heading(EtPrinter *printer, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* A heading and its list, unless that is empty. */
void et_print_section(EtPrinter *printer, const char *heading, const GPtrArray *sentences);
/* Leaves out the fields that are blank throughout and have no width of their own. */
void et_print_listing(EtPrinter *printer, const EtListing *listing);
/* The contest, the session and its dates. */
void et_print_contest(EtPrinter *printer, const EtContest *contest);
void et_print_deadline(EtPrinter *printer, EtTime deadline);

#endif
