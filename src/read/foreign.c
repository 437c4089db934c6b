#include "read/foreign.h"

#include "base/i18n.h"

#include <string.h>

enum { SAMPLE_BYTES = 4096 };

static const char PDF[] = N_("this is a PDF document, which is not read; send the spreadsheet or "
                             "the logger's file that it was made from");
static const char PICTURE[] = N_("this is a photo or a scan, which is not read; type the log into "
                                 "the template and send that as xlsx");
static const char ARCHIVE[] =
    N_("this is a compressed archive, which is not read; unpack it and send the files in it");
static const char RICH_TEXT[] = N_("this is a Word or WordPad document (RTF), which is not read; "
                                   "save it as plain text, or copy its table into a spreadsheet");
static const char DATABASE[] = N_("this is a logger's own database, which is not read; export the "
                                  "contest from the logger as Cabrillo or ADIF");
static const char OLD_EXCEL[] =
    N_("this is a workbook of Excel 4 or older, which is not read; save it as xlsx");

typedef struct {
    size_t offset;
    const char *mark;
    size_t length;
    const char *advice;
} Signature;

#define MARK(bytes) bytes, sizeof(bytes) - 1
static const Signature SIGNATURES[] = {
    {0, MARK("%PDF-"), PDF},
    {0, MARK("\xFF\xD8\xFF"), PICTURE},
    {0, MARK("\x89PNG"), PICTURE},
    {0, MARK("GIF8"), PICTURE},
    {0, MARK("II*\0"), PICTURE},
    {0, MARK("MM\0*"), PICTURE},
    {8, MARK("WEBPVP8"), PICTURE},
    {4, MARK("ftyphei"), PICTURE},
    {4, MARK("ftypmif"), PICTURE},
    {4, MARK("ftypavif"), PICTURE},
    {0, MARK("Rar!\x1A"), ARCHIVE},
    {0, MARK("7z\xBC\xAF"), ARCHIVE},
    {0, MARK("\x1F\x8B"), ARCHIVE},
    {0, MARK("\3757zXZ"), ARCHIVE},
    {4, MARK("1AY&SY"), ARCHIVE},
    {257, MARK("ustar\0"), ARCHIVE},
    {257, MARK("ustar  \0"), ARCHIVE},
    {0, MARK("{\\rtf"), RICH_TEXT},
    {0, MARK("SQLite format"), DATABASE},
    {4, MARK("Standard Jet DB"), DATABASE},
    {0, MARK("\x09\x00\x04\x00"), OLD_EXCEL},
    {0, MARK("\x09\x02\x06\x00"), OLD_EXCEL},
    {0, MARK("\x09\x04\x06\x00"), OLD_EXCEL},
};

const char *et_foreign_bytes(GBytes *bytes) {
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    for (size_t i = 0; i < G_N_ELEMENTS(SIGNATURES); i++) {
        const Signature *known = &SIGNATURES[i];
        if (size >= known->offset + known->length &&
            memcmp(data + known->offset, known->mark, known->length) == 0) {
            return _(known->advice);
        }
    }
    return NULL;
}

/* Only the fields that mail programs write: a person may well type From and Subject over a log. */
static bool is_mail(const char *text) {
    bool has_sender = false;
    bool has_machine_field = false;
    for (const char *line = text; line != NULL && *line != '\n'; line = et_next_line(line)) {
        if (et_starts_with(line, "START-OF-LOG")) {
            break;
        }
        has_sender |= et_starts_with(line, "From:");
        has_machine_field |=
            et_starts_with(line, "MIME-Version:") || et_starts_with(line, "Received:") ||
            et_starts_with(line, "Message-ID:") || et_starts_with(line, "Content-Type:");
    }
    return has_sender && has_machine_field;
}

const char *et_foreign_wrapping(const EtText *text) {
    const char *start = text->data + strspn(text->data, " \t\n");
    if (is_mail(start)) {
        return _("this is a saved e-mail; send the log that is attached to it, or as the contest "
                 "manager give the e-mail to 'emetrophy add'");
    }
    if (*start != '<') {
        return NULL;
    }
    g_autofree char *head = g_ascii_strdown(start, (gssize)strnlen(start, SAMPLE_BYTES));
    if (strstr(head, "<adx") != NULL) {
        return _("this is ADIF in its XML form (ADX), which is not read; export the log as an ADI "
                 "file");
    }
    return NULL;
}

/* ADIF has tags too, but none of these. */
EtMarkup et_markup_of(const EtText *text) {
    static const char *const STARTS[] = {"<!doctype", "<!--",   "<html", "<head>", "<body",
                                         "<meta ",    "<style", "<div",  "<p>",    "<p ",
                                         "<pre>",     "<pre ",  "<span", "<font ", NULL};
    const char *start = text->data + strspn(text->data, " \t\n");
    size_t length = strnlen(start, SAMPLE_BYTES);
    if (memchr(start, '<', length) == NULL) {
        return ET_MARKUP_NONE;
    }
    g_autofree char *head = g_ascii_strdown(start, (gssize)length);
    if (strstr(head, "<eoh>") != NULL || strstr(head, "<eor>") != NULL) {
        return ET_MARKUP_NONE;
    }
    if (et_starts_with(head, "<workbook") ||
        (et_starts_with(head, "<?xml") && strstr(head, "<html") == NULL)) {
        return ET_MARKUP_XML;
    }
    bool is_html = et_starts_with(head, "<?xml") || (strstr(head, "<table") != NULL &&
                                                     (*head == '<' || strstr(head, "<tr") != NULL));
    for (const char *const *tag = STARTS; *tag != NULL; tag++) {
        is_html |= et_starts_with(head, *tag);
    }
    return is_html ? ET_MARKUP_HTML : ET_MARKUP_NONE;
}

const char *et_foreign_text(const EtText *text) {
    if (text->data[strspn(text->data, " \t\n")] == '\0') {
        return _("the file is empty; send the log again");
    }
    size_t sample = MIN(text->length, SAMPLE_BYTES);
    size_t controls = 0;
    for (size_t i = 0; i < sample; i++) {
        controls += g_ascii_iscntrl(text->data[i]) && !g_ascii_isspace(text->data[i]);
    }
    return controls * 50 > sample
               ? _("this is neither a spreadsheet nor a log in text; send the log as xlsx, "
                   "Cabrillo or ADIF")
               : NULL;
}
