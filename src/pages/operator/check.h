/* The page of a checked log, with a server or without. */
#ifndef ET_PAGES_OPERATOR_CHECK_H
#define ET_PAGES_OPERATOR_CHECK_H

#include "pages/operator/checked.h"

/* How a log gets to the manager. */
typedef struct {
    const char *with_faults, *with_remarks, *ready; /* the verdicts, in English */
    const char *keeping;                            /* how long what was typed is kept */
    /* Within the form of the station's details. */
    void (*add_card)(GString *html, const EtRequest *request, const EtCheck *check);
} EtSending;

EtReply *et_check_page(const EtRequest *request, const EtSending *sending);
/* For such a card. Without `text` it has the format's name. */
void et_check_download_button(GString *html, const char *classes, EtLogFormat format,
                              const char *text);

/* Answers a form that was joined to the draft. */
EtReply *et_page_to_check(const EtRequest *request);
EtReply *et_page_download(const EtRequest *request);

#endif
