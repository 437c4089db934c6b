#include "base/i18n.h"
#include "cli/cli.h"
#include "os/memory.h"

static EtExit run(EtCli *cli) {
    g_autoptr(GError) error = NULL;
    /* Left to the program's end, which frees them far sooner. `used` keeps them from being a leak.
     */
    static __attribute__((used)) EtResults *results;
    et_memory_grow_in_strides();
    results = et_score_folder(cli->arguments[0], &cli->choice, &error);
    if (results == NULL) {
        return et_cli_fail(cli, error);
    }
    et_cli_report_session(results->contest);
    et_cli_report(results->messages);
    if (cli->output != NULL &&
        !et_publish_session(cli->output, cli->arguments[0], results, &cli->letterhead, &error)) {
        return et_cli_fail(cli, error);
    }
    if (cli->json) {
        et_write_json(stdout, results);
    } else {
        EtTextStyle style = et_cli_folder_style(cli);
        et_write_results(stdout, results, &style);
    }
    et_cli_report_output(cli);
    return et_cli_verdict(cli, results->provisional);
}

const EtCommand et_score_command = {
    .name = "score",
    .arguments = "DIR",
    .summary = N_("A session's results"),
    .details = N_(
        "Reads every log in the folder DIR, cross-checks them, applies the rulings, and prints the "
        "tables. Any folder of logs will do, with subfolders, zip archives and saved e-mails in "
        "it. A file or row that cannot be read becomes an open question, and the results say "
        "provisional; 'emetrophy status' shows how to settle each.\n\n"
        "With -o, OUT/public gets the web site, workbook, PDF and certificates, fit to publish, "
        "and OUT/private the reports for the manager and for each entrant.\n\n"
        "Unless you name the session, it is the one given to 'emetrophy init', or else the "
        "built-in one that most QSOs fall in."),
    .examples = "  emetrophy score spring\n"
                "  emetrophy score spring -o spring-results --signer 'Your Name, IK1ZZA'\n"
                "  emetrophy score logs --start 2027-04-10 --end 2027-04-11\n",
    .least_arguments = 1,
    .most_arguments = 1,
    .options = ET_OPTIONS_CHOICE | ET_OPTIONS_OUT_FOLDER | ET_OPTIONS_LETTERHEAD | ET_OPTIONS_JSON |
               ET_OPTIONS_STRICT,
    .run = run,
};
