#include "base/i18n.h"
#include "cli/cli.h"

static EtExit run(EtCli *cli) {
    g_autoptr(GError) error = NULL;
    g_autoptr(EtResults) results = et_score_folder(cli->arguments[0], &cli->choice, &error);
    if (results == NULL) {
        return et_cli_fail(cli, error);
    }
    et_cli_report_session(results->contest);
    if (cli->json) {
        et_write_json(stdout, results);
    } else {
        EtTextStyle style = et_cli_folder_style(cli);
        et_write_status(stdout, results, &style);
    }
    return et_cli_verdict(cli, results->provisional);
}

const EtCommand et_status_command = {
    .name = "status",
    .arguments = "DIR",
    .summary = N_("Logs received, and the open questions"),
    .details =
        N_("Shows the logs received, each open question with the commands that settle it, and the "
           "much-worked stations that sent no log.\n\n"
           "Paste one of a question's commands, with your own words in place of those in capitals. "
           "When no question is left, the results are final."),
    .examples = "  emetrophy status spring\n",
    .least_arguments = 1,
    .most_arguments = 1,
    .options = ET_OPTIONS_CHOICE | ET_OPTIONS_JSON | ET_OPTIONS_STRICT,
    .run = run,
};
