/* HTML for the results site and the web front: escaping, the page frame and shared fragments.
 * Pages hold no inline style or script, and their classes are those of data/style.css.
 *
 *     et_html_open(html, &(EtHtmlPage){.title = _("Logs received"), .root = "/"});
 *     et_html_printf(html, "<p>%s</p>\n", entry->name);
 *     et_html_close(html); */
#ifndef ET_WRITE_HTML_H
#define ET_WRITE_HTML_H

#include "emetrophy/results.h"

/* The one style sheet: its name for et_builtin(), and its name under a page's `root`. */
#define ET_STYLE_BUILTIN "data/style.css"
#define ET_STYLE_NAME "style.css"
/* What pages with forms need besides, and all the styles among it. */
#define ET_WEB_BUILTIN "data/web"
char *et_html_web_styles(void);

/* Appends text that stays text, in an element or a quoted attribute. NULL appends nothing. */
void et_html_text(GString *html, const char *text);
/* The format is markup, and every argument is escaped. No argument may be NULL. */
void et_html_printf(GString *html, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* <tag class="classes">text</tag>. `classes` may be NULL; NULL text appends nothing at all. */
void et_html_element(GString *html, const char *tag, const char *classes, const char *text);
/* The same around a sentence made with printf. */
void et_html_sentence(GString *html, const char *tag, const char *classes, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
/* A term and its value in a <dl>; nothing if the value is NULL. */
void et_html_fact(GString *html, const char *term, const char *value);
void et_html_figure(GString *html, const char *term, int64_t number);
/* A <ul> of sentences; nothing if there are none. */
void et_html_list(GString *html, const char *classes, const GPtrArray *sentences);

typedef struct {
    const char *href, *text;
    bool current;
} EtHtmlLink;

/* All but `title` may be left out. */
typedef struct {
    const char *title;     /* the heading, and the start of the window's title */
    const char *kicker;    /* above it: the contest */
    const char *subtitle;  /* below it */
    const char *root;      /* what leads to ET_STYLE_NAME: "../", "/" */
    const char *style;     /* the address of a second style sheet */
    const char *script;    /* the address of a script, which is deferred */
    const EtHtmlLink *nav; /* ends with one whose `href` is NULL */
    bool provisional;
    bool terrestrial; /* radio waves stand in for the Moon */
} EtHtmlPage;

/* From the doctype to the start of <main>, and from its end. */
void et_html_open(GString *html, const EtHtmlPage *page);
void et_html_close(GString *html);

typedef enum {
    ET_FOR_PUBLIC,  /* only what decided the score */
    ET_FOR_ENTRANT, /* also the claims, the manager's reasons and the cross-check's doubts */
} EtAudience;

/* An entry's sum, category and the reasons for it, station details and multipliers; no heading. */
void et_html_entry(GString *html, const EtResults *results, const EtEntry *entry,
                   EtAudience audience);
/* Its QSOs, each with its points or why it has none. */
void et_html_qsos(GString *html, const EtResults *results, const EtEntry *entry,
                  EtAudience audience);

/* The one file of the operators' page. `session` is the JSON that the engine opens, and `seconds`
 * its time for one answer. */
GBytes *et_page_file(const EtContest *contest, const char *session, GBytes *engine,
                     unsigned seconds);

#endif
