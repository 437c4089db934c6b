#include "base/i18n.h"
#include "cli/cli.h"
#include "os/files.h"

static EtExit run(EtCli *cli) {
    g_autofree char *name = g_ascii_strdown(cli->output, -1);
    if (!g_str_has_suffix(name, ".xlsx")) {
        return et_cli_usage_error(cli, _("the name after -o must end in .xlsx"));
    }
    /* It may well be a blank log of before that has been filled in since. */
    if (et_path_exists(cli->output)) {
        et_cli_say(_("%s is there already and may hold a log: delete it, or give another name"),
                   cli->output);
        return ET_EXIT_FAILED;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(EtContest) contest = et_choose_contest(NULL, &cli->choice, &error);
    g_autoptr(GBytes) bytes = contest != NULL ? et_write_template(contest, &error) : NULL;
    if (bytes == NULL || !et_save(cli->output, bytes, &error)) {
        return et_cli_fail(cli, error);
    }
    g_autofree char *title = et_contest_title(contest);
    g_autofree char *subtitle = et_contest_subtitle(contest);
    printf(_("Wrote %s, a blank log for %s, %s.\n"), cli->output, title, subtitle);
    return ET_EXIT_DONE;
}

const EtCommand et_template_command = {
    .name = "template",
    .arguments = "-o FILE.xlsx",
    .summary = N_("A blank Excel log that scores itself"),
    .details = N_("The log has a sheet for the station and one for each band. It shows points,\n"
                  "duplicates, multipliers, category and score while you type, in Excel or\n"
                  "LibreOffice, and has no macros."),
    .examples = "  emetrophy template --session eme-2020-spring -o log.xlsx\n"
                "  emetrophy template --start 2027-04-10 --end 2027-04-11 --lang it -o log.xlsx",
    .options = ET_OPTIONS_CHOICE | ET_OPTIONS_OUT_FILE,
    .run = run,
};
