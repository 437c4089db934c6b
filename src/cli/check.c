#include "base/i18n.h"
#include "cli/cli.h"
#include "session/records/unread.h"

static bool all_readable(const GPtrArray *files) {
    for (guint i = 0; i < files->len; i++) {
        if (et_file_is_unsettled(files->pdata[i])) {
            return false;
        }
    }
    return files->len > 0;
}

static EtExit run(EtCli *cli) {
    g_autoptr(GError) error = NULL;
    g_autoptr(EtResults) results =
        et_check_paths(cli->arguments, &cli->choice, &cli->supplied, &error);
    if (results == NULL) {
        return et_cli_fail(cli, error);
    }
    et_cli_report_session(results->contest);
    et_cli_report(results->messages);
    if (cli->json) {
        et_write_json(stdout, results);
    } else {
        EtTextStyle style = et_cli_style(NULL);
        et_write_check(stdout, results, &style);
    }
    return all_readable(results->files) ? et_cli_verdict(cli, results->provisional)
                                        : ET_EXIT_FAILED;
}

const EtCommand et_check_command = {
    .name = "check",
    .arguments = "LOG...",
    .summary = N_("What a log scores, and what to fix"),
    .details = N_(
        "Shows each QSO's points or why it has none, the multipliers, the category and the score, "
        "and ends by saying whether the log is ready to send. It reads xlsx, xls, ods, CSV, "
        "Cabrillo, ADIF, EDI and WSJT logs, also inside a folder, a zip archive or a saved e-mail. "
        "It changes nothing.\n\n"
        "Unless you name the session, it is the built-in one that most QSOs fall in, or else the "
        "weekend with most QSOs. --call, --antenna and the like supply what the log lacks."),
    .examples = "  emetrophy check DL9ZZA.xlsx\n"
                "  emetrophy check wsjtx.log --call DL9ZZA --antenna '4 x 5 wl'\n"
                "  emetrophy check IK1ZZA.cbr --rules ari-dx --start 2027-05-01 --end 2027-05-02\n",
    .least_arguments = 1,
    .most_arguments = ET_ANY_NUMBER,
    .options = ET_OPTIONS_CHOICE | ET_OPTIONS_SUPPLIED | ET_OPTIONS_JSON | ET_OPTIONS_STRICT,
    .run = run,
};
