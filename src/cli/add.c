#include "base/i18n.h"
#include "cli/cli.h"
#include "os/files.h"
#include "session/logs/walk.h"
#include "unpack/names.h"
#include "unpack/pictures.h"

typedef struct {
    size_t receipts, repeated, late, unreadable, refused;
} Totals;

static char *arrived;

static const GOptionEntry OPTIONS[] = {
    {"arrived", 0, 0, G_OPTION_ARG_STRING, &arrived,
     N_("When the files arrived, in UTC, as 2027-04-20 or 2027-04-20T18:30Z"), "DATE"},
    G_OPTION_ENTRY_NULL,
};

static void print_receipts(const GPtrArray *receipts, Totals *totals) {
    for (guint i = 0; i < receipts->len; i++) {
        const EtReceipt *receipt = receipts->pdata[i];
        printf("%s%s", totals->receipts++ > 0 ? "\n" : "", receipt->text);
        totals->repeated += receipt->repeated;
        totals->late += receipt->late;
        totals->unreadable += !receipt->readable && !receipt->aside;
    }
    fflush(stdout);
}

static void refuse(const EtFound *found, const char *reason, Totals *totals) {
    et_cli_say(_("%s was not added: %s"), found->name, reason);
    totals->refused++;
}

/* False if the fault is the session folder's, so that going on is of no use. A picture is put off
 * to `later`, unless that is NULL: its receipt depends on the logs beside it. */
static bool add_file(EtDesk *desk, EtFound *found, EtDelivery delivery, Totals *totals,
                     GPtrArray *later) {
    if (found->fault != NULL) {
        refuse(found, found->fault, totals);
        return true;
    }
    if (found->within != NULL && et_name_is_aside(found->name)) {
        et_cli_say(_("%s was passed over as no log; to add it, name it by itself"), found->name);
        return true;
    }
    if (et_name_is_lock_file(found->name)) {
        return true;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = et_slurp(found->path, ET_MAX_UNPACKED_BYTES, &error);
    if (later != NULL && bytes != NULL && et_is_picture(found->name, bytes)) {
        g_ptr_array_add(later, found);
        return true;
    }
    delivery.name = found->path;
    delivery.bytes = bytes;
    g_autoptr(GPtrArray) receipts = bytes != NULL ? et_desk_receive(desk, &delivery, &error) : NULL;
    if (receipts == NULL) {
        refuse(found, error->message, totals);
        return bytes == NULL || error->code == ET_ERROR_LIMIT;
    }
    print_receipts(receipts, totals);
    return true;
}

static void sum_up(const EtCli *cli, const Totals *totals) {
    if (totals->receipts > 1) {
        et_cli_say(_("files: %zu; received before: %zu; late: %zu; unreadable: %zu"),
                   totals->receipts, totals->repeated, totals->late, totals->unreadable);
    }
    if (totals->late > 0 && arrived == NULL) {
        et_cli_say("%s", _("a file that is no e-mail counts as arriving now; if it came earlier, "
                           "add it again with --arrived DATE"));
    }
    if (totals->late + totals->unreadable > 0) {
        g_autofree char *dir = et_shell_word(cli->arguments[0]);
        et_cli_say(_("see 'emetrophy status %s' for what is left to decide"), dir);
    }
}

static EtExit run(EtCli *cli) {
    EtDelivery delivery = {.supplied = &cli->supplied};
    if (arrived != NULL) {
        delivery.arrived = et_time_parse(arrived, NULL) * G_TIME_SPAN_MINUTE;
        if (delivery.arrived <= 0 || delivery.arrived > g_get_real_time()) {
            return et_cli_usage_error(
                cli, _("\"%s\" is not a date in the past; today would be written %s"), arrived,
                et_time_text(et_time_from_stamp(g_get_real_time()), ET_TIME_DATE).text);
        }
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(EtDesk) desk = et_desk_open(cli->arguments[0], &cli->choice, &error);
    if (desk == NULL) {
        return et_cli_fail(cli, error);
    }
    g_autoptr(GPtrArray) files = et_walk_paths(cli->arguments + 1);
    Totals totals = {0};
    g_autoptr(GPtrArray) pictures = g_ptr_array_new();
    bool going = true;
    for (guint i = 0; going && i < files->len; i++) {
        going = add_file(desk, files->pdata[i], delivery, &totals, pictures);
    }
    for (guint i = 0; going && i < pictures->len; i++) {
        going = add_file(desk, pictures->pdata[i], delivery, &totals, NULL);
    }
    if (!going) {
        et_cli_say("%s", _("stopped; once that is mended, the same command adds the rest"));
    }
    sum_up(cli, &totals);
    return totals.refused > 0 ? ET_EXIT_FAILED : ET_EXIT_DONE;
}

const EtCommand et_add_command = {
    .name = "add",
    .arguments = "DIR FILE...",
    .summary = N_("Receive logs, folders, zip archives and e-mails"),
    .details = N_(
        "Keeps an unchanged copy of each file under DIR/received, records its arrival, and prints "
        "a receipt to send back. A saved e-mail (.eml) arrived when it was received; any other "
        "file "
        "arrives now, unless you give --arrived.\n\n"
        "A later log for the same station and band replaces the earlier one, and both are kept. "
        "Adding the same file again changes nothing. A late log, or a file that cannot be read, is "
        "kept too, and becomes an open question."),
    .examples = "  emetrophy add spring inbox\n"
                "  emetrophy add spring DL9ZZA.xlsx --arrived 2020-04-20\n"
                "  emetrophy add spring wsjtx.log --call IK1ZZA --antenna '4 x 5 wl' --lang it\n",
    .least_arguments = 2,
    .most_arguments = ET_ANY_NUMBER,
    .options = ET_OPTIONS_CHOICE | ET_OPTIONS_SUPPLIED,
    .own_options = OPTIONS,
    .run = run,
};
