/* The manager mends a log's rows: each change is a ruling. */
#include "base/i18n.h"
#include "pages/editor/row_form.h"
#include "pages/manager/pages.h"
#include "pages/manager/proposal.h"
#include "pages/parts/entries.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "pages/post/post.h"
#include "read/typed_row.h"
#include "score/amend/mended.h"
#include "unpack/names.h"

#include <string.h>

static EtBand likeliest_band(const EtResults *results, const EtFile *file) {
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        if (entry->file == file) {
            return entry->band;
        }
    }
    return ET_BAND_NONE;
}

static void add_table(GString *html, const EtRequest *request, const EtFile *file,
                      const EtEntry *entry, const char *page, const EtRowEdit *refused) {
    const EtResults *results = request->results;
    g_autoptr(EtLogRows) rows = et_mended_rows(results, file);
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    EtQso pattern = ET_QSO_INIT;
    pattern.time = results->contest->period.start;
    pattern.band = entry != NULL ? entry->band : likeliest_band(results, file);
    et_html_printf(html, "<h2 id=\"rows\">%s</h2>\n", _("QSOs"));
    et_editor_table(html, &(EtRowEditor){.request = request,
                                         .rows = rows,
                                         .scored = results,
                                         .taken = taken,
                                         .messages = results->messages,
                                         .entry = entry,
                                         .page = page,
                                         .action = "manager/row#row",
                                         .key = "back",
                                         .value = page,
                                         .refused = refused,
                                         .pattern = &pattern,
                                         .takes_new_rows = file->logs->len > 0});
}

void et_mending_entry(GString *html, const EtRequest *request, const EtEntry *entry) {
    g_autofree char *page =
        et_address("entry?call=%s&band=%s&", entry->call,
                   entry->band != ET_BAND_NONE ? et_band_id(entry->band) : NULL);
    add_table(html, request, entry->file, entry, page, NULL);
}

/* Only a page with the editor, whatever the form says. */
static char *way_back(const EtForm *form, const EtFile *file) {
    const char *back = et_form_get(form, "back");
    return back != NULL && g_regex_match_simple("^entry\\?[\\w%=&.~-]*&$", back, G_REGEX_RAW, 0)
               ? g_strdup(back)
               : et_address("log?file=%s&", file->name);
}

static EtReply *show_file(const EtRequest *request, const EtFile *file, const EtRowEdit *refused) {
    const EtResults *results = request->results;
    const EtLog *log = file->logs->len > 0 ? file->logs->pdata[0] : NULL;
    g_autofree char *title =
        g_strdup_printf(_("The log of %s"),
                        log != NULL && log->call[0] != '\0' ? log->call : et_name_base(file->name));
    GString *html = et_frame_open(request, title);
    et_proposal_outcome(html, request);
    et_html_printf(html, "<dl class=\"facts\">\n<div><dt>%s</dt><dd>", _("File"));
    et_original_link(html, file->name);
    g_string_append(html, "</dd></div>\n");
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        if (entry->file == file) {
            g_autofree char *sum = et_entry_sum(entry);
            et_html_printf(html, "<div><dt>%s</dt><dd>",
                           entry->entered != NULL ? entry->entered->id : _("Score"));
            et_entry_link(html, entry->call, entry->band);
            et_html_printf(html, "%s</dd></div>\n", sum);
        }
    }
    g_string_append(html, "</dl>\n");
    if (file->format == NULL) {
        et_widget_messages(html, file->messages, ET_QUESTION);
        et_typing_link(html, file->name);
    } else {
        g_autofree char *page = way_back(request->form, file);
        add_table(html, request, file, NULL, page, refused);
    }
    g_string_append(html, "<p class=\"buttons\">");
    et_widget_link(html, "button quiet", "./#questions", _("Back to the desk"));
    g_string_append(html, "</p>\n");
    return et_frame_close(html, refused != NULL ? ET_HTTP_UNPROCESSABLE_CONTENT : ET_HTTP_OK);
}

EtReply *et_page_log(const EtRequest *request) {
    const EtFile *file = et_results_file(request->results, et_form_get(request->form, "file"));
    return file != NULL ? show_file(request, file, NULL) : et_refuse_missing(request);
}

static const char *usual_reason(EtRulingKind kind) {
    static const char *const REASONS[ET_RULING_KIND_COUNT] = {
        [ET_RULING_WITHDRAW] = N_("the manager took it back"),
        [ET_RULING_STRIKE_ROW] = N_("the row is no QSO that counts"),
        [ET_RULING_ADD_ROW] = N_("the log lacked it")};
    return REASONS[kind] != NULL ? _(REASONS[kind]) : _("a slip in the log");
}

/* NULL if a field is refused. */
static EtRuling *ruling_for(const EtRequest *request, const EtLogRow *row, EtRowEdit *edit) {
    const EtForm *form = request->form;
    const char *undone = et_form_get(form, "undo");
    const char *reason = et_form_get(form, "reason");
    EtRuling *ruling = undone != NULL
                           ? et_ruling_new(ET_RULING_WITHDRAW, undone, NULL, ET_BAND_NONE)
                           : et_editor_ruling(form, row, request->contest->period, edit);
    if (ruling != NULL) {
        ruling->reason = g_strdup(reason != NULL ? reason : usual_reason(ruling->kind));
        ruling->was = g_strdup(et_form_get(form, "was"));
    }
    return ruling;
}

/* Saving a row as it is makes a ruling only where that answers a doubt of the reader's. */
static bool changes_nothing(const EtRuling *ruling, const EtLogRows *rows, const EtLogRow *row) {
    if (ruling->value == NULL || row == NULL || row->struck || !et_log_row_is_qso(row)) {
        return false;
    }
    for (guint i = 0; row->rulings == NULL && i < rows->file->messages->len; i++) {
        const EtMessage *said = rows->file->messages->pdata[i];
        if (said->of_row && et_log_rows_find(rows, said->where) == row) {
            return false;
        }
    }
    g_autofree char *none =
        et_typed_row(&(EtRowFields){0}, &row->now, false, (EtPeriod){0}, &(EtRowFields){0});
    return strcmp(ruling->value, none) == 0;
}

static EtReply *go_back(const EtRequest *request, const EtFile *file, const EtRuling *ruling,
                        const char *row) {
    g_autofree char *back = way_back(request->form, file);
    g_autofree char *table = et_address("file=%s&", file->name);
    g_autofree char *place =
        ruling->kind == ET_RULING_ADD_ROW ? g_strdup("add=1") : et_address("after=%s", row);
    return et_reply_redirect("./%s%s%s&ruled=%d#row", back,
                             g_str_has_prefix(back, "log?") ? "" : table, place, ruling->number);
}

EtReply *et_page_mend(const EtRequest *request) {
    const EtForm *form = request->form;
    const EtFile *file = et_results_file(request->results, et_form_get(form, "file"));
    if (file == NULL) {
        return et_refuse_missing(request);
    }
    g_autoptr(EtLogRows) rows = et_mended_rows(request->results, file);
    g_auto(EtRowEdit) edit = {.file = file->name, .row = et_form_get(form, "row")};
    const EtLogRow *row = edit.row != NULL ? et_log_rows_find(rows, edit.row) : NULL;
    if (edit.row != NULL && row == NULL) {
        return et_refuse(request, ET_HTTP_CONFLICT, _("%s has no QSO or faulty row at %s"),
                         file->name, edit.row);
    }

    g_autoptr(EtRuling) ruling = ruling_for(request, row, &edit);
    if (ruling != NULL && changes_nothing(ruling, rows, row)) {
        return go_back(request, file, ruling, edit.row);
    }
    g_autoptr(GError) error = NULL;
    bool recorded = ruling != NULL &&
                    et_desk_rule(request->options->dir, &request->options->choice, ruling, &error);
    edit.refusal = error != NULL ? error->message : NULL;
    return recorded ? go_back(request, file, ruling, edit.row) : show_file(request, file, &edit);
}
