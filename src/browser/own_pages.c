#include "browser/own_pages.h"

#include "base/i18n.h"
#include "os/files.h"
#include "os/scratch.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "session/operators_page.h"

static char *why_stopped(const char *cause) {
    if (g_strcmp0(cause, "time") == 0) {
        return g_strdup_printf(_("reading it took longer than the limit of %u s"),
                               (unsigned)ET_PAGE_SECONDS);
    }
    return g_strcmp0(cause, "memory") == 0
               ? g_strdup_printf(_("reading it took more memory than the limit of %zu MB"),
                                 (size_t)ET_PAGE_MB)
               : g_strdup(_("it is damaged: reading it broke off"));
}

/* After the engine was ended. It looks at none of the work, in case that is what ended it. */
static EtReply *page_stopped(const EtRequest *request) {
    g_autofree char *why = why_stopped(et_form_get(request->form, "cause"));
    g_autofree char *notice =
        g_strdup_printf(_("This file was not taken, because %s. Save the log again in a smaller "
                          "file, with the contest's QSOs alone."),
                        why);
    GString *html = et_frame_open(request, _("That did not work"));
    et_widget_notice(html, "bad", notice);
    et_html_element(html, "p", NULL, _("All that you had here before is kept."));
    et_widget_link(html, "button", "./", _("Back to your log"));
    et_html_printf(html, "<details class=\"paste\"><summary>%s</summary>\n", _("Start again"));
    et_widget_form(html, request, "check", "");
    et_widget_hidden(html, "clear", "1");
    et_widget_form_end(html, "quiet", _("Clear my work"));
    g_string_append(html, "</details>\n");
    return et_frame_close(html, ET_HTTP_OK);
}

/* What `emetrophy check --json` prints for the one file that is posted. */
static EtReply *page_json(const EtRequest *request) {
    g_autoptr(EtScratch) scratch = request->form->files->len == 1 ? et_scratch_new(NULL) : NULL;
    FILE *out = scratch != NULL ? fopen(et_scratch_path(scratch), "wb") : NULL;
    if (out == NULL) {
        return et_refuse_form(request);
    }
    const EtUpload *upload = request->form->files->pdata[0];
    g_autoptr(EtResults) results =
        et_check_bytes(upload->name, upload->bytes, request->contest, NULL);
    et_write_json(out, results);
    fclose(out);
    g_autoptr(GBytes) json = et_slurp(et_scratch_path(scratch), G_MAXINT, NULL);
    return json != NULL ? et_reply_download("check.json", json) : et_refuse_form(request);
}

const EtRoute et_browser_routes[] = {
    {"/stopped", ET_LANE_PAGES, 0, .page = page_stopped},
    {"/check.json", ET_LANE_UPLOADS, ET_ROUTE_POST | ET_ROUTE_FILES, .page = page_json},
    {0},
};
