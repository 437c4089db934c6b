/* One entrant's reply, as a page and as a draft; and all the drafts in a zip. */
#include "base/i18n.h"
#include "pages/home/parts.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "pages/post/post.h"
#include "privacy/addresses.h"
#include "session/post/answer.h"
#include "session/publish/letterhead.h"
#include "unpack/names.h"
#include "write/zip.h"

/* The session in one language, which need not be the page's: results carry their sentences. */
typedef struct {
    EtLanguage language;
    EtResults *results;
    EtArrivals *arrivals;
    EtAddressees *addressees;
    EtKeptLetterhead kept;
    EtPublication *publication;
    bool takes_uploads;
} Office;

static void office_clear(Office *office) {
    et_publication_free(office->publication);
    et_letterhead_clear(&office->kept);
    g_clear_pointer(&office->addressees, et_addressees_free);
    et_arrivals_free(office->arrivals);
    g_clear_pointer(&office->results, et_results_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Office, office_clear)

static bool office_open(Office *office, const EtRequest *request, bool attaches, GError **error) {
    const EtWebOptions *options = request->options;
    et_language_use(office->language);
    office->takes_uploads = options->home == NULL;
    office->kept =
        et_letterhead_kept(options->dir, et_session_kept_alike(request), &options->letterhead);
    office->results = et_score_folder(options->dir, &options->choice, error);
    office->arrivals = office->results != NULL ? et_arrivals_load(options->dir, error) : NULL;
    office->addressees = office->arrivals != NULL
                             ? et_addressees_gather(options->dir, office->results, error)
                             : NULL;
    attaches = attaches && office->addressees != NULL && et_desk_is_published(options->dir);
    if (attaches) {
        EtLetterhead letterhead = {office->kept.logo, office->kept.signer};
        office->publication = et_letterhead_publication(&letterhead, office->results, NULL, error);
    }
    et_language_use(request->language);
    return attaches ? office->publication != NULL : office->addressees != NULL;
}

static EtMail *mail_to(const Office *office, const EtAddressee *addressee, GError **error) {
    EtLanguage page_language = et_language();
    et_language_use(office->language);
    EtMail *mail = et_answer(&(EtAnswering){office->results, office->arrivals, office->kept.signer,
                                            office->publication, office->takes_uploads},
                             addressee, error);
    et_language_use(page_language);
    return mail;
}

static char *draft_name(const EtAddressee *addressee) {
    g_autofree char *name = g_strconcat(
        addressee->station != NULL ? addressee->station->stem : addressee->key, ".eml", NULL);
    return et_name_safe(name);
}

static void add_settings(GString *html, const EtRequest *request, const EtAddressee *addressee) {
    const char *chosen = et_language_code(addressee->language);
    EtFormField language = {.name = "language", .label = _("Language of the reply")};
    et_widget_form(html, request, "manager/reply", "card");
    et_widget_hidden(html, "to", addressee->key);
    g_string_append(html, "<div class=\"fields\">\n");
    et_widget_hidden(html, "own-address", addressee->address);
    et_widget_input(html, &(EtFormField){.name = "address",
                                         .label = _("E-mail"),
                                         .value = addressee->address,
                                         .classes = addressee->address == NULL ? "missing" : NULL});
    et_widget_select(html, &language);
    et_widget_option(html, et_language_code(ET_ITALIAN), "Italiano", chosen);
    et_widget_option(html, et_language_code(ET_ENGLISH), "English", chosen);
    et_widget_select_end(html, &language);
    g_string_append(html, "</div>\n");
    et_widget_form_end(html, "quiet", _("Change the reply"));
}

static void add_ways_to_send(GString *html, const EtRequest *request, const EtAddressee *addressee,
                             const EtMail *mail) {
    bool has_text = false;
    g_autofree char *link = et_mail_link(mail, &has_text);
    g_autofree char *draft = et_address("reply.eml?to=%s", addressee->key);
    et_widget_form(html, request, "manager/replies", "buttons");
    et_widget_hidden(html, "text", addressee->version);
    et_widget_hidden(html, "answered", addressee->answered ? "no" : "yes");
    et_widget_link(html, "button", draft, _("Download the draft (.eml)"));
    et_widget_link(html, "button quiet", link, _("Open in the mail program"));
    et_widget_form_end(html, "quiet",
                       addressee->answered ? _("Mark as not sent") : _("Mark as sent"));
    et_html_element(html, "p", "aside",
                    _("If the draft opens like a mail that you received, as in Thunderbird, choose "
                      "\"Edit as new message\"."));
    if (!has_text) {
        et_html_element(
            html, "p", "aside",
            _("The text is too long for a link: use the draft, or copy the text from here."));
    }
    if (mail->attachments->len == 0) {
        return;
    }
    et_html_printf(
        html, "<p class=\"aside\">%s",
        _("The draft has the attachments. With the link, save them and attach them yourself:"));
    for (guint i = 0; i < mail->attachments->len; i++) {
        const EtAttachment *attachment = &g_array_index(mail->attachments, EtAttachment, i);
        et_html_printf(html, " <a href=\"%s&amp;attachment=%u\">%s</a>", draft, i + 1,
                       attachment->name);
    }
    g_string_append(html, "</p>\n");
}

static EtReply *show(const EtRequest *request, const EtAddressee *addressee, const EtMail *mail) {
    g_autofree char *title = g_strdup_printf(_("Reply to %s"), addressee->key);
    GString *html = et_frame_open(request, title);
    if (addressee->answered) {
        et_widget_notice(html, "good", _("This reply is marked as sent."));
    }
    add_ways_to_send(html, request, addressee, mail);
    et_html_printf(html, "<div lang=\"%s\">", et_language_code(addressee->language));
    et_html_element(html, "h3", NULL, mail->subject);
    et_html_element(html, "pre", "receipt", mail->text);
    g_string_append(html, "</div>\n");
    add_settings(html, request, addressee);
    return et_frame_close(html, ET_HTTP_OK);
}

/* The draft, or one of its attachments alone. */
static EtReply *download(const EtRequest *request, const EtAddressee *addressee,
                         const EtMail *mail) {
    unsigned number = et_form_number(request->form, "attachment");
    if (number > mail->attachments->len) {
        return et_refuse_missing(request);
    }
    if (number > 0) {
        const EtAttachment *attachment =
            &g_array_index(mail->attachments, EtAttachment, number - 1);
        return et_reply_download(attachment->name, attachment->bytes);
    }
    g_autofree char *name = draft_name(addressee);
    g_autoptr(GBytes) draft = et_mail_draft(mail);
    return et_reply_download(name, draft);
}

static EtReply *answer_one(const EtRequest *request, bool downloads) {
    const char *key = et_form_get(request->form, "to");
    if (key == NULL) {
        return et_refuse_missing(request);
    }
    g_autoptr(GError) error = NULL;
    g_auto(Office)
        office = {.language = et_addressee_language(request->options->dir, request->contest, key)};
    const EtAddressee *addressee = office_open(&office, request, downloads, &error)
                                       ? et_addressee_find(office.addressees, key)
                                       : NULL;
    g_autoptr(EtMail) mail = addressee != NULL ? mail_to(&office, addressee, &error) : NULL;
    if (mail == NULL) {
        return error != NULL ? et_refuse_error(request, error) : et_refuse_missing(request);
    }
    return downloads ? download(request, addressee, mail) : show(request, addressee, mail);
}

EtReply *et_page_reply(const EtRequest *request) { return answer_one(request, false); }

EtReply *et_page_draft(const EtRequest *request) { return answer_one(request, true); }

EtReply *et_page_address(const EtRequest *request) {
    const char *key = et_form_get(request->form, "to");
    const char *code = et_form_get(request->form, "language");
    const char *typed = et_form_get(request->form, "address");
    g_autofree char *address = et_mail_address_in(typed);
    EtLanguage language = ET_ENGLISH;
    if (key == NULL || code == NULL || !et_language_parse(code, &language)) {
        return et_refuse_missing(request);
    }
    if (typed != NULL && address == NULL) {
        return et_refuse(request, ET_HTTP_UNPROCESSABLE_CONTENT,
                         _("\"%s\" is not an e-mail address. Go back and mend it."), typed);
    }
    /* An address that was only shown must not outlive a later mail from another one. */
    bool changed = g_strcmp0(typed, et_form_get(request->form, "own-address")) != 0;
    g_autoptr(GError) error = NULL;
    g_autofree char *page = et_address("reply?to=%s", key);
    return et_addressee_set(request->options->dir, key, language,
                            !changed          ? NULL
                            : address != NULL ? address
                                              : "",
                            &error)
               ? et_reply_redirect("%s", page)
               : et_refuse_error(request, error);
}

static bool add_drafts(EtZip *zip, GHashTable *names, const EtRequest *request, EtLanguage language,
                       GError **error) {
    g_auto(Office) office = {.language = language};
    if (!office_open(&office, request, true, error)) {
        return false;
    }
    for (guint i = 0; i < office.addressees->all->len; i++) {
        const EtAddressee *addressee = office.addressees->all->pdata[i];
        if (addressee->language != language ||
            (addressee->answered && et_form_get(request->form, "all") == NULL)) {
            continue;
        }
        g_autoptr(EtMail) mail = mail_to(&office, addressee, error);
        if (mail == NULL) {
            return false;
        }
        g_autofree char *name = draft_name(addressee);
        g_autofree char *unique = et_names_take(names, name);
        g_autoptr(GBytes) draft = et_mail_draft(mail);
        et_zip_add(zip, unique, draft);
    }
    return true;
}

EtReply *et_page_all_drafts(const EtRequest *request) {
    g_autoptr(GError) error = NULL;
    g_autoptr(EtZip) zip = et_zip_new();
    g_autoptr(GHashTable) names = et_names_new();
    if (!add_drafts(zip, names, request, ET_ITALIAN, &error) ||
        !add_drafts(zip, names, request, ET_ENGLISH, &error)) {
        return et_refuse_error(request, error);
    }
    if (g_hash_table_size(names) == 0) {
        return et_reply_redirect("replies");
    }
    g_autoptr(GBytes) bytes = et_zip_finish(zip, &error);
    g_autofree char *name = g_strconcat(request->contest->id, "-replies.zip", NULL);
    return bytes != NULL ? et_reply_download(name, bytes) : et_refuse_error(request, error);
}
