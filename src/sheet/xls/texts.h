/* The texts in an xls workbook's records. A long one runs on through the records that follow. */
#ifndef ET_SHEET_XLS_TEXTS_H
#define ET_SHEET_XLS_TEXTS_H

#include "sheet/builder.h"
#include "sheet/styles.h"

typedef struct {
    EtBuilder *builder;
    const EtStyles *styles;
    bool unicode; /* Excel 97 or later */
    const guint8 *at, *record_end, *stream_end;
    unsigned length; /* of the last text, in characters */
    bool is_cut_short;
} EtXlsTexts;

/* Whether any bytes are left. */
bool et_xls_texts_go_on(EtXlsTexts *texts);
/* The next text, which starts with its length in one or two bytes. */
EtCell et_xls_text(EtXlsTexts *texts, unsigned length_bytes);
/* A comment's text, which fills the records that follow. */
EtCell et_xls_comment(EtXlsTexts *texts, unsigned length);
/* Whether the list of fonts that follows the last text strikes a part of it through. */
bool et_xls_runs_strike(EtXlsTexts *texts);

#endif
