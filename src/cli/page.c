#include "base/i18n.h"
#include "cli/cli.h"
#include "os/files.h"
#include "session/operators_page.h"

static char *address;

static const GOptionEntry OPTIONS[] = {
    {"mail-to", 0, 0, G_OPTION_ARG_STRING, &address, N_("The e-mail address for logs"), "ADDRESS"},
    G_OPTION_ENTRY_NULL};

static EtExit run(EtCli *cli) {
    g_autofree char *name = g_ascii_strdown(cli->output, -1);
    if (!g_str_has_suffix(name, ".html") && !g_str_has_suffix(name, ".htm")) {
        return et_cli_usage_error(cli, _("the name after -o must end in .html"));
    }
    if (address != NULL && !g_regex_match_simple("^[^@\\s]+@[^@\\s]+$", address, 0, 0)) {
        return et_cli_usage_error(cli, _("\"%s\" is not an e-mail address"), address);
    }
    const char *dir = cli->arguments[0];
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) page = et_operators_page(dir, &cli->choice, address, &error);
    g_autoptr(EtContest) contest =
        page != NULL ? et_choose_contest(dir, &cli->choice, &error) : NULL;
    if (contest == NULL || !et_save(cli->output, page, &error)) {
        return et_cli_fail(cli, error);
    }
    if (address == NULL && contest->address == NULL) {
        et_cli_say(_("the page names no address for the logs; give one with --mail-to"));
    }
    g_autofree char *title = et_contest_title(contest);
    g_autofree char *subtitle = et_contest_subtitle(contest);
    printf(_("Wrote %s, the operators' page for %s, %s.\n"), cli->output, title, subtitle);
    return ET_EXIT_DONE;
}

const EtCommand et_page_command = {
    .name = "page",
    .arguments = "[DIR] -o FILE.html",
    .summary = N_("The operators' page: one file that checks a log, with no server"),
    .details =
        N_("Put the file beside the rules on any web site, or send it by e-mail. In it an\n"
           "operator checks, mends or types a log, and downloads it ready to send. It works\n"
           "offline, and sends nothing. DIR is a session folder, whose dates, rules and\n"
           "address it takes."),
    .examples = "  emetrophy page spring -o check.html\n"
                "  emetrophy page --start 2027-04-10 --end 2027-04-11 --mail-to logs@example.org "
                "-o check.html",
    .most_arguments = 1,
    .options = ET_OPTIONS_CHOICE | ET_OPTIONS_OUT_FILE,
    .own_options = OPTIONS,
    .run = run,
};
