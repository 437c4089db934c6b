/* Backups to download, and the page that takes one back. */
#include "base/i18n.h"
#include "pages/home/pages.h"
#include "pages/home/parts.h"
#include "pages/parts/frame.h"
#include "session/home/backup.h"
#include "session/home/years.h"

static EtReply *send_backup(const EtRequest *request, const char *const *dirs, const char *what) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) archive = et_backup(dirs, &error);
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *day = g_date_time_format(now, "%Y-%m-%d");
    g_autofree char *name = g_strdup_printf("emetrophy-%s-backup-%s.zip", what, day);
    return archive != NULL ? et_reply_download(name, archive) : et_refuse_error(request, error);
}

EtReply *et_page_session_backup(const EtRequest *request) {
    return send_backup(request, (const char *const[]){request->options->dir, NULL},
                       request->contest != NULL ? request->contest->id : "session");
}

EtReply *et_page_home_backup(const EtRequest *request) {
    const char *wanted = et_form_get(request->form, "year");
    g_autoptr(GPtrArray) years = et_home_years(request->options->home);
    const EtYear *one = et_year_of(years, wanted);
    g_autoptr(GPtrArray) dirs = g_ptr_array_new();
    for (guint i = 0; i < years->len; i++) {
        const EtYear *year = years->pdata[i];
        for (size_t s = 0; (wanted == NULL || year == one) && s < year->count; s++) {
            g_ptr_array_add(dirs, year->sessions[s]->dir);
        }
    }
    if (dirs->len == 0) {
        return et_refuse_missing(request);
    }
    g_ptr_array_add(dirs, NULL);
    g_autofree char *year = one != NULL && one->count == 2
                                ? g_strdup_printf("%d", one->sessions[0]->year)
                                : g_strdup(one != NULL ? one->sessions[0]->name : "all");
    return send_backup(request, (const char *const *)dirs->pdata, year);
}

static EtReply *close_with_forms(GString *html, const EtRequest *request, unsigned status) {
    g_autoptr(GPtrArray) years = et_home_years(request->options->home);
    et_html_element(html, "h2", NULL, _("Make a backup"));
    et_html_element(html, "p", "lead",
                    _("A backup is one zip file with the logs, rulings, rules, logo and signer. "
                      "Keep it on another disk, and keep it private: it holds addresses. The list "
                      "has a link for each year alone."));
    if (years->len > 0) {
        et_widget_link(html, "button", "backup.zip", _("Download a backup of everything"));
    }
    et_html_element(html, "h2", NULL, _("Restore a backup"));
    et_html_element(html, "p", "lead",
                    _("Nothing that you have is replaced. If a year is here already and differs, "
                      "the one from the backup appears beside it as a copy."));
    et_widget_file_form(html, request, "home/restore", "card narrow");
    et_widget_input(
        html, &(EtFormField){
                  .name = "backup", .label = _("The zip file"), .type = "file", .required = true});
    et_widget_form_end(html, "", _("Restore"));
    return et_frame_close(html, status);
}

EtReply *et_page_backups(const EtRequest *request) {
    return close_with_forms(et_frame_open(request, _("Backups")), request, ET_HTTP_OK);
}

EtReply *et_page_restore(const EtRequest *request) {
    const GPtrArray *files = request->form->files;
    GString *html = et_frame_open(request, _("Backups"));
    if (files->len != 1) {
        et_widget_notice(html, "bad", _("Choose one zip file."));
        return close_with_forms(html, request, ET_HTTP_UNPROCESSABLE_CONTENT);
    }
    const EtUpload *upload = files->pdata[0];
    g_autoptr(GError) error = NULL;
    g_autoptr(GArray) outcomes =
        et_restore(request->options->home, upload->name, upload->bytes, &error);
    if (outcomes == NULL) {
        et_widget_notice(html, "bad", error->message);
        return close_with_forms(html, request, ET_HTTP_UNPROCESSABLE_CONTENT);
    }
    for (guint i = 0; i < outcomes->len; i++) {
        const EtRestored *outcome = &g_array_index(outcomes, EtRestored, i);
        if (outcome->how == ET_RESTORED) {
            et_html_sentence(html, "p", "notice good", _("%s is restored."), outcome->title);
        } else if (outcome->how == ET_RESTORED_AS_COPY) {
            et_html_sentence(html, "p", "notice good",
                             _("%s is restored as a copy, beside the one that you have. Set aside "
                               "the one that you do not want."),
                             outcome->title);
        } else {
            et_html_sentence(html, "p", "notice", _("%s is here already, just as in the backup."),
                             outcome->title);
        }
    }
    et_widget_link(html, "button", "./", _("Back to the list"));
    return et_frame_close(html, ET_HTTP_OK);
}
