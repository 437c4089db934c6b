/* What the readers share: the limits, and the fields of a QSO. */
#ifndef ET_READ_READER_H
#define ET_READ_READER_H

#include "core/call.h"
#include "emetrophy/read.h"
#include "read/decode.h"

enum { ET_MAX_LOGS_IN_FILE = 1000, ET_MOST_LINES_TOLD = 20 };

typedef struct {
    EtFile *file;
    const EtReadHints *hints; /* never NULL */
    const char *sheet;        /* these two only in a workbook */
    uint32_t column;
    uint32_t line;
    size_t rows;            /* QSOs, read or rejected */
    size_t unread_lines;    /* that are neither a QSO nor a detail */
    const char *past_limit; /* why the file must be refused; a reader stops once this is set */
    char last_date[16];     /* most QSOs have the date of the one before */
    EtTime last_day;
    struct {
        bool is_open, is_rejected;
        EtTime day; /* these two as in EtRejection; et_take_time() sets them */
        int minutes;
    } row; /* from et_reader_start_row() to et_reader_end_row() */
} EtReader;

static inline EtPlace et_reader_place(const EtReader *reader) {
    return (EtPlace){reader->sheet, reader->line, reader->column};
}

/* The next line of `*rest`, which it counts; NULL at the end or past a limit. */
char *et_reader_line(EtReader *reader, char **rest);
EtLog *et_reader_add_log(EtReader *reader);
void et_reader_stop_at_qso_limit(EtReader *reader);
/* `reason` may have a %s for `text`, and then a second for et_reader_example_day(). */
void et_reader_reject(EtReader *reader, const char *reason, const char *text);
/* Between these two only the first rejection counts, so a reader takes every field that it can.
 * The end adds the QSO and returns true, or else leaves what was understood with the rejection. */
void et_reader_start_row(EtReader *reader);
bool et_reader_end_row(EtReader *reader, EtLog *log, EtQso *qso);
/* A date for the example in a message: the session's first day, else that of a QSO already read. */
EtTimeText et_reader_example_day(EtReader *reader);
bool et_hints_hold(const EtReadHints *hints, EtTime time);
/* False if the time is known to be outside the session: nobody need be asked about such a QSO. */
bool et_reader_may_count(EtReader *reader, EtTime time);
/* A line that has lost its end, and holds two QSOs. */
void et_reader_reject_joined(EtReader *reader);
/* A row that a clean copy has kept, marked as unreadable. */
void et_reader_reject_copied(EtReader *reader, const char *row);
/* The present line is a station detail or a comment, whatever calls it holds. */
static inline void et_reader_explain(EtReader *reader) {
    et_file_explain(reader->file, et_reader_place(reader));
}
/* No-break spaces and their kin become plain ones, byte for byte. */
void et_blank_odd_spaces(char *text);

/* These reject the row if they cannot read the field. Only band and mode may be empty. */
void et_take_time(EtReader *reader, EtQso *qso, const char *date, const char *clock);
bool et_take_call(EtReader *reader, EtQso *qso, const char *text);
bool et_take_mode(EtReader *reader, EtQso *qso, const char *text);
bool et_take_band(EtReader *reader, EtQso *qso, const char *text);
/* A frequency in MHz, or 0 for none. */
bool et_take_megahertz(EtReader *reader, EtQso *qso, const char *text);

typedef struct {
    EtFlaw flaw;
    bool is_other_path; /* "tropo", or a satellite */
    bool is_sure;       /* else the words stand in a sentence that may mean something else */
} EtRemark;

/* From a remark, a propagation mode or a satellite's name: "NC", "heard only", "via QO-100". */
EtRemark et_remark_read(const char *text);
/* Whether it gives any reason, sure or not, why the QSO would not count. */
bool et_remark_tells(EtRemark remark);
/* Marks the QSO if the remark is sure, and asks if it is not. Take call, time, band and path first.
 */
void et_take_remark(EtReader *reader, EtQso *qso, const char *text);

/* The same for a report, in whose place people write "NC" or "heard". */
void et_take_report_remark(EtReader *reader, EtQso *qso, const char *report);

/* Whether it is written like a date, even an impossible one. */
bool et_looks_like_date(const char *text);
/* Minutes since midnight, from "2135", "21:35", "213500" or "935z"; -1 if it is no time. */
int et_clock_minutes(const char *text);
/* From ADIF's PROP_MODE. */
EtPath et_path_parse(const char *text);
/* Points or multipliers; ET_NO_CLAIM if it is no such number. */
int16_t et_claim_parse(const char *text);
/* Adds a word to a field of a QSO, in upper-case ASCII, as far as it fits. */
void et_field_append(char *field, size_t size, const char *text);

/* As et_call_parse(), but also a listener's number such as "I1-12345", without its hyphens. */
bool et_own_call_parse(const char *text, char call[ET_CALL_SIZE]);
/* Warns if the text is no call. */
void et_take_own_call(EtReader *reader, EtLog *log, const char *text);
/* Marks each band that a word of `text` names. */
void et_declare_bands(EtLog *log, const char *text);
/* Adds `text` to a detail that may take several lines. */
void et_detail_append(EtLog *log, EtDetail detail, const char *separator, const char *text);

#endif
