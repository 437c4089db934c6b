/* The parts that the server's forms and lists are made of. */
#ifndef ET_PAGES_PARTS_WIDGETS_H
#define ET_PAGES_PARTS_WIDGETS_H

#include "pages/request.h"

/* `kind` is "good", "warning", "bad" or "". A small first letter is raised. NULL adds nothing. */
void et_widget_notice(GString *html, const char *kind, const char *text);
/* A message of the library, which starts in lower case, as a sentence on its own. */
char *et_widget_sentence(const char *text);
/* Where an EtMessage points, and its text. `whose` may be NULL. */
void et_widget_message(GString *html, const EtMessage *message, const char *whose);
/* An <ul> of the EtMessage that have this severity; nothing if none has. */
void et_widget_messages(GString *html, const GPtrArray *messages, EtSeverity severity);
/* Under a list that shows `most` of `count` things, says so if some are left out. */
void et_widget_cut_short(GString *html, int most, unsigned count);
void et_widget_badge(GString *html, const char *kind, const char *text);
void et_widget_link(GString *html, const char *classes, const char *href, const char *text);
/* When the file arrived, if that is known. */
void et_widget_arrival(GString *html, const EtFile *file, bool late);
/* "2020-04-05 24:00 UTC" if it ends a period; else "2020-04-06 00:00 UTC". */
char *et_moment_text(EtTime time, bool is_end);
/* Why operators cannot submit while the results are public. */
const char *et_closed_text(void);

/* Before a title, in this order: a column that phones leave out; a column of numbers. */
#define ET_WIDE "~"
#define ET_NUMBER "#"
/* Opens a table. `titles` ends with NULL. */
void et_widget_table(GString *html, const char *const *titles);
void et_widget_table_end(GString *html);

/* Opens a form that posts to `action`, which is relative to the first page. */
void et_widget_form(GString *html, const EtRequest *request, const char *action,
                    const char *classes);
/* The same for a form with files. */
void et_widget_file_form(GString *html, const EtRequest *request, const char *action,
                         const char *classes);
/* It posts `value` under `name`, unless that is NULL. */
void et_widget_button(GString *html, const char *classes, const char *name, const char *value,
                      const char *text);
/* A form's only button, and its end. */
void et_widget_form_end(GString *html, const char *classes, const char *button);
/* Nothing for a NULL value. */
void et_widget_hidden(GString *html, const char *name, const char *value);

/* All but `name` and `label` may be left out. */
typedef struct {
    const char *name, *label;
    const char *value, *example, *hint;
    const char *type;    /* "text" */
    const char *classes; /* of the label around it */
    const char *fault;   /* why the value was refused */
    const char *none;    /* the words of a choice's first option, which is for no value */
    bool required;
    bool focused; /* when the page opens */
    bool coded;   /* a call or the like: in capitals, and neither completed nor spell-checked */
} EtFormField;

/* `text`, cut to what a field may hold. */
char *et_field_value(const char *text);
void et_widget_input(GString *html, const EtFormField *field);
void et_widget_select(GString *html, const EtFormField *field);
void et_widget_option(GString *html, const char *value, const char *text, const char *chosen);
void et_widget_select_end(GString *html, const EtFormField *field);
/* A choice among the contest's bands. */
void et_widget_bands(GString *html, const EtFormField *field, const EtRules *rules);

/* The field for a receipt's code. */
void et_widget_code(GString *html, const char *code);

/* Ends a form of the class "drop" with an area to drop files on. With scripts it is sent as soon as
 * it has them. `formats` may be NULL. */
void et_widget_drop(GString *html, const EtRequest *request, const char *invitation,
                    const char *formats, const char *button);

typedef struct {
    int mb;
    unsigned files;
} EtUploadLimit;

/* The manager's is the higher. */
EtUploadLimit et_upload_limit(const EtRequest *request);
char *et_upload_refusal(const EtRequest *request);

#endif
