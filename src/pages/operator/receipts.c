/* Logs go into the session folder, and their receipts come back. */
#include "base/i18n.h"
#include "pages/operator/checked.h"
#include "pages/operator/details.h"
#include "pages/operator/pages.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "unpack/names.h"
#include "unpack/pictures.h"

static void add_receipt_text(GString *html, const EtReceipt *receipt) {
    g_autofree char *escaped = g_uri_escape_string(receipt->text, NULL, FALSE);
    et_html_element(html, "pre", "receipt", receipt->text);
    et_html_printf(html,
                   "<p class=\"buttons\"><a class=\"button quiet\" download=\"%s.txt\" "
                   "href=\"data:text/plain;charset=utf-8,%s\">%s</a></p>\n",
                   _("receipt"), escaped, _("Save the receipt"));
}

static void add_second_try(GString *html, const EtRequest *request) {
    const char *draft = et_form_get(request->form, "draft");
    if (draft == NULL) {
        return;
    }
    et_widget_form(html, request, "submit", "card");
    et_html_element(html, "h3", NULL, _("Do you have the code?"));
    et_widget_hidden(html, "draft", draft);
    et_widget_code(html, NULL);
    et_widget_form_end(html, "", _("Submit the log again"));
}

static EtReply *show_receipt(const EtRequest *request, const EtReceipt *receipt,
                             const GString *remarks) {
    GString *html = et_frame_open(request, _("Your receipt"));
    if (receipt->held) {
        et_widget_notice(html, "warning",
                         _("Your log is stored, but waits for the manager: this entry already has "
                           "a log, and the code of its receipt did not come with this one."));
        add_second_try(html, request);
    } else {
        et_widget_notice(html, "good",
                         receipt->code == NULL ? _("This log had already arrived. It is safely "
                                                   "stored, and its code is on the first receipt.")
                                               : _("Thank you. Your log is safely stored."));
    }
    if (receipt->code != NULL && !receipt->held) {
        et_html_printf(html,
                       "<section class=\"card code\"><span>%s</span><strong>%s</strong>"
                       "<span>%s</span></section>\n",
                       _("Receipt code"), receipt->code,
                       _("Keep it: you need it to replace this log with a corrected one."));
    }
    g_string_append(html, remarks->str);
    add_receipt_text(html, receipt);
    return et_frame_close(html, ET_HTTP_OK);
}

static EtReply *refuse_log(const EtRequest *request, const EtCheck *check) {
    if (et_desk_is_published(request->options->dir)) {
        return et_refuse(request, ET_HTTP_FORBIDDEN, "%s", et_closed_text());
    }
    return check->obstacle != NULL
               ? et_refuse(request, ET_HTTP_UNPROCESSABLE_CONTENT, "%s", check->obstacle)
               : NULL;
}

/* Only a file that stays within an upload's caps gets into the folder, which every page reads. */
EtReply *et_page_try_submitting(const EtRequest *request) {
    g_autoptr(EtCheck) check = et_check_new(request, ET_TO_SEND);
    return refuse_log(request, check);
}

/* It goes in under the station's call. A signature file and the like is not worth keeping. */
static void keep_picture(GString *html, EtDesk *desk, const EtUpload *upload,
                         const EtEntry *entry) {
    if (!et_is_picture(upload->name, upload->bytes)) {
        return;
    }
    EtDelivery delivery = {.name = upload->name,
                           .bytes = upload->bytes,
                           .supplied = &(EtSupplied){.call = entry->call},
                           .from_public = true};
    g_autoptr(GPtrArray) receipts = et_desk_receive(desk, &delivery, NULL);
    et_html_sentence(
        html, "p", receipts != NULL ? "notice" : "notice warning",
        receipts != NULL
            ? _("The picture %s is stored too. The manager may put it on your page of the results.")
            : _("The picture %s could not be stored. Your log is not affected."),
        upload->name);
}

EtReply *et_page_submit(const EtRequest *request) {
    const EtWebOptions *options = request->options;
    g_autoptr(EtCheck) check = et_check_new(request, ET_TO_SEND);
    EtReply *refusal = refuse_log(request, check);
    if (refusal != NULL) {
        return refusal;
    }
    g_autoptr(GError) error = NULL;
    EtSupplied supplied = et_details_supplied(request->form);
    EtDelivery delivery = {.name = check->log.name,
                           .bytes = check->log.bytes,
                           .supplied = check->rewritten ? NULL : &supplied,
                           .from_public = true,
                           .code = et_form_get(request->form, "code")};
    g_autoptr(EtDesk) desk = et_desk_open(options->dir, NULL, &error);
    g_autoptr(GPtrArray) receipts = desk != NULL ? et_desk_receive(desk, &delivery, &error) : NULL;
    if (receipts == NULL) {
        return et_refuse_error(request, error);
    }
    g_autoptr(GString) remarks = g_string_new(NULL);
    for (guint i = 0; i < check->pictures->len; i++) {
        keep_picture(remarks, desk, check->pictures->pdata[i], check->results->entries->pdata[0]);
    }
    return show_receipt(request, receipts->pdata[0], remarks);
}

static void add_managers_receipt(GString *html, const EtReceipt *receipt, bool open) {
    bool fine = receipt->readable || receipt->aside;
    et_html_printf(html, "<details class=\"card\"%s><summary>", open || !fine ? " open" : "");
    if (receipt->whose != NULL) {
        et_html_printf(html, "<b><bdi>%s</bdi></b> · ", receipt->whose);
    }
    et_html_element(html, "bdi", NULL, et_name_base(receipt->file));
    et_widget_badge(html, fine ? "good" : "bad", fine ? _("stored") : _("not readable"));
    if (receipt->repeated) {
        et_widget_badge(html, "", _("had already arrived"));
    }
    if (receipt->late) {
        et_widget_badge(html, "warning", _("late"));
    }
    if (receipt->pictures > 0) {
        et_widget_badge(html, "", _("with pictures"));
    }
    g_string_append(html, "</summary>\n");
    if (!fine) {
        g_autofree char *typing = et_address("type?file=%s", receipt->file);
        et_html_printf(html, "<p><a class=\"button small\" href=\"%s\">%s</a></p>\n", typing,
                       _("Type it in"));
    }
    add_receipt_text(html, receipt);
    g_string_append(html, "</details>\n");
}

/* Gives how many receipts it added. */
static guint deliver(GString *html, EtDesk *desk, const EtUpload *upload, int64_t arrived,
                     bool alone) {
    EtDelivery delivery = {.name = upload->name, .bytes = upload->bytes, .arrived = arrived};
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) receipts = et_desk_receive(desk, &delivery, &error);
    if (receipts == NULL) {
        et_html_sentence(html, "p", "notice bad", _("%s was not added: %s"), upload->name,
                         error->message);
        return 0;
    }
    for (guint i = 0; i < receipts->len; i++) {
        add_managers_receipt(html, receipts->pdata[i], receipts->len == 1 && alone);
    }
    return receipts->len;
}

/* As EtDelivery has it; negative for what is no past day. A day's very first minute is also the
 * last of a deadline on the day before, so it takes the second. */
static int64_t arrival_on(const char *day) {
    EtTime now = et_time_from_stamp(g_get_real_time());
    EtTime start = day != NULL ? et_time_parse(day, NULL) : now;
    if (start <= 0 || start > now + ET_DAY) {
        return -1;
    }
    return start / ET_DAY >= now / ET_DAY ? 0 : (int64_t)(start + 1) * G_TIME_SPAN_MINUTE;
}

EtReply *et_page_add(const EtRequest *request) {
    int64_t arrived = arrival_on(et_form_get(request->form, "arrived"));
    if (arrived < 0) {
        return et_refuse(
            request, ET_HTTP_BAD_REQUEST, _("The day of arrival must be a past day, such as %s."),
            et_time_text(et_time_from_stamp(g_get_real_time()) - ET_DAY, ET_TIME_DATE).text);
    }
    if (request->form->files->len == 0) {
        return et_refuse(request, ET_HTTP_BAD_REQUEST, _("No file came. Pick the file first."));
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(EtDesk) desk = et_desk_open(request->options->dir, &request->options->choice, &error);
    if (desk == NULL) {
        return et_refuse_error(request, error);
    }
    g_autoptr(GString) receipts = g_string_new(NULL);
    guint count = 0;
    const GPtrArray *uploads = request->form->files;
    /* Pictures come last: their receipts depend on the logs beside them. */
    for (int pictures = false; pictures <= true; pictures++) {
        for (guint i = 0; i < uploads->len; i++) {
            const EtUpload *upload = uploads->pdata[i];
            if (et_is_picture(upload->name, upload->bytes) == pictures &&
                !et_name_is_lock_file(upload->name)) {
                count += deliver(receipts, desk, upload, arrived, uploads->len == 1);
            }
        }
    }
    GString *html = et_frame_open(request, _("Receipts"));
    if (count > 0) {
        et_html_sentence(html, "p", "notice good",
                         ET_PLURAL(count, "%u file is stored. Send its receipt back to the sender.",
                                   "%u files are stored. Open each for its sender's receipt."),
                         count);
    }
    g_string_append(html, "<p class=\"buttons\">");
    et_widget_link(html, "button", "./", _("Back to the desk"));
    et_widget_link(html, "button quiet", "replies", _("Replies"));
    et_widget_link(html, "button quiet", "post", _("Comments and pictures"));
    g_string_append_printf(html, "</p>\n%s", receipts->str);
    return et_frame_close(html, count > 0 ? ET_HTTP_OK : ET_HTTP_UNPROCESSABLE_CONTENT);
}
