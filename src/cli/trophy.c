#include "base/i18n.h"
#include "cli/cli.h"
#include "emetrophy/score.h"

/* Warnings about logs belong to each session's own results. */
static EtResults *score_session(const EtCli *cli, const char *dir, GError **error) {
    EtResults *results = et_score_folder(dir, &cli->choice, error);
    if (results == NULL) {
        return NULL;
    }
    et_cli_report_session(results->contest);
    if (results->provisional) {
        g_autofree char *word = et_shell_word(dir);
        et_cli_say(_("%s has open questions, so the Trophy is provisional; see 'emetrophy status "
                     "%s'"),
                   dir, word);
    }
    return results;
}

static EtExit run(EtCli *cli) {
    g_autoptr(GError) error = NULL;
    g_autoptr(EtResults) first = score_session(cli, cli->arguments[0], &error);
    g_autoptr(EtResults) second =
        first != NULL ? score_session(cli, cli->arguments[1], &error) : NULL;
    g_autoptr(EtTrophy) trophy = second != NULL ? et_trophy(first, second, &error) : NULL;
    if (trophy == NULL || (cli->output != NULL &&
                           !et_publish_trophy(cli->output, trophy, &cli->letterhead, &error))) {
        return et_cli_fail(cli, error);
    }
    if (cli->json) {
        et_write_trophy_json(stdout, trophy);
    } else {
        EtTextStyle style = et_cli_style(NULL);
        et_write_trophy(stdout, trophy, &style);
    }
    et_cli_report_output(cli);
    return et_cli_verdict(cli, trophy->provisional);
}

const EtCommand et_trophy_command = {
    .name = "trophy",
    .arguments = "DIR DIR",
    .summary = N_("The year's Trophy, from its two sessions"),
    .details =
        N_("Scores both session folders with their rulings, and adds up the scores of each station "
           "that took part in the same category in both. It also lists who did not qualify, and "
           "why.\n\n"
           "A folder whose session is not built in needs its dates from 'emetrophy init' first."),
    .examples = "  emetrophy trophy spring autumn\n"
                "  emetrophy trophy spring autumn -o trophy-results\n",
    .least_arguments = 2,
    .most_arguments = 2,
    .options = ET_OPTIONS_RULES | ET_OPTIONS_CTY | ET_OPTIONS_OUT_FOLDER | ET_OPTIONS_LETTERHEAD |
               ET_OPTIONS_JSON | ET_OPTIONS_STRICT,
    .run = run,
};
