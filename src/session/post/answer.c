#include "session/post/answer.h"

#include "base/i18n.h"
#include "session/desk/desk.h"
#include "write/wording.h"

static void add_receipts(GString *text, const EtAnswering *answering,
                         const EtAddressee *addressee) {
    const EtResults *results = answering->results;
    const EtStation *station = addressee->station;
    for (guint i = 0; i < addressee->files->len; i++) {
        EtFile *file = addressee->files->pdata[i];
        g_autoptr(EtResults) own = et_score_alone(results->contest, file, results->rulings);
        g_autoptr(GPtrArray) standing =
            station != NULL ? et_files_standing(station->entries, own) : g_ptr_array_new();
        const EtReceived *received = et_arrivals_find(answering->arrivals, file->name);
        g_autoptr(EtReceipt) receipt =
            et_receipt_new(&(EtReceiptFacts){results->contest, results->rulings, file, standing,
                                             received, .shows_code = answering->gives_code});
        g_string_append_printf(text, "%s\n", receipt->text);
    }
}

static void add_results(GString *text, const EtResults *results, const EtStation *station) {
    g_autofree char *contest = et_wording_contest(results->contest);
    g_string_append_printf(text, "%s\n%s\n\n", contest,
                           results->provisional ? et_wording_provisional()
                                                : _("The results are published."));
    for (guint i = 0; i < station->placings->len; i++) {
        const EtTableRow *placing = &g_array_index(station->placings, EtTableRow, i);
        g_autofree char *rank = et_wording_rank(placing->row->rank);
        g_string_append_printf(text,
                               placing->row->prize ? _("  %s: %s, score %lld, with a prize")
                                                   : _("  %s: %s, score %lld"),
                               placing->table->title, rank, (long long)placing->row->score);
        g_string_append_c(text, '\n');
    }
    g_string_append_printf(text, "%s%s\n\n", station->placings->len > 0 ? "\n" : "",
                           station->certificate
                               ? _("Your log check report and your certificate are attached.")
                               : _("Your log check report is attached."));
}

static bool attach(EtMail *mail, EtPublication *publication, const char *folder, const char *stem,
                   const char *kind, const char *ending, GError **error) {
    g_autofree char *path = g_strconcat(folder, stem, ending, NULL);
    EtAttachment attachment = {g_strconcat(stem, "-", kind, ending, NULL),
                               publication != NULL ? et_publication_render(publication, path, error)
                                                   : NULL};
    g_array_append_val(mail->attachments, attachment);
    return publication == NULL || attachment.bytes != NULL;
}

EtMail *et_answer(const EtAnswering *answering, const EtAddressee *addressee, GError **error) {
    const EtStation *station = addressee->station;
    g_autofree char *contest = et_wording_contest(answering->results->contest);
    const char *greeted = station != NULL ? station->call : addressee->name;
    GString *text = g_string_new(NULL);
    if (greeted != NULL) {
        g_string_printf(text, _("Hello %s,"), greeted);
    } else {
        g_string_assign(text, _("Hello,"));
    }
    g_string_append(text, "\n\n");
    bool has_results = station != NULL && addressee->gets_results;
    if (has_results) {
        add_results(text, answering->results, station);
    } else {
        add_receipts(text, answering, addressee);
    }
    g_string_append_printf(text, "%s\n73\n%s\n", _("Thank you for taking part."),
                           answering->signer != NULL ? answering->signer
                                                     : _("The contest manager"));
    g_autoptr(EtMail) mail = et_mail_new();
    mail->name = g_strdup(addressee->name);
    mail->address = g_strdup(addressee->address);
    mail->text = g_string_free(text, FALSE);
    mail->subject = station == NULL ? g_strdup_printf(_("%s - about your log"), contest)
                                    : g_strdup_printf(has_results ? _("%s - results of %s")
                                                                  : _("%s - receipt for %s"),
                                                      contest, station->call);
    if (!has_results) {
        return g_steal_pointer(&mail);
    }
    EtPublication *publication = answering->publication;
    bool whole = attach(mail, publication, ET_PRIVATE "reports/", station->stem, _("report"),
                        ".txt", error) &&
                 (!station->certificate || attach(mail, publication, ET_PUBLIC "certificates/",
                                                  station->stem, _("certificate"), ".pdf", error));
    return whole ? g_steal_pointer(&mail) : NULL;
}
