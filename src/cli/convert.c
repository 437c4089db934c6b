#include "base/i18n.h"
#include "cli/cli.h"
#include "core/messages.h"
#include "os/files.h"

static bool format_by_name(const char *path, EtLogFormat *format) {
    static const struct {
        const char *ending;
        EtLogFormat format;
    } ENDINGS[] = {{".xlsx", ET_LOG_XLSX},
                   {".cbr", ET_LOG_CABRILLO},
                   {".log", ET_LOG_CABRILLO},
                   {".adi", ET_LOG_ADIF},
                   {".adif", ET_LOG_ADIF}};
    g_autofree char *name = g_ascii_strdown(path, -1);
    for (size_t i = 0; i < G_N_ELEMENTS(ENDINGS); i++) {
        if (g_str_has_suffix(name, ENDINGS[i].ending)) {
            *format = ENDINGS[i].format;
            return true;
        }
    }
    return false;
}

/* By the file itself, since links and "./" give one file many names. */
static bool output_is_an_input(const EtCli *cli) {
    for (int i = 0; i < cli->argument_count; i++) {
        if (et_paths_are_one(cli->arguments[i], cli->output)) {
            return true;
        }
    }
    return false;
}

/* The file is read back, so this is what its receiver will find in it. */
static bool tell_what_was_written(const EtCli *cli, GBytes *bytes, EtContest *contest) {
    g_autoptr(EtResults) written = et_check_bytes(cli->output, bytes, contest, NULL);
    et_cli_report(written->messages);
    printf(_("Wrote %s.\n"), cli->output);
    for (guint i = 0; i < written->entries->len; i++) {
        const EtEntry *entry = written->entries->pdata[i];
        g_autofree char *sum = et_entry_sum(entry);
        printf(
            ET_PLURAL(entry->qso_count, "  %s in %s: %zu QSO, %s\n", "  %s in %s: %zu QSOs, %s\n"),
            entry->call, entry->entered != NULL ? entry->entered->id : et_band_name(entry->band),
            entry->qso_count, sum);
    }
    return written->provisional;
}

static EtExit run(EtCli *cli) {
    EtLogFormat format = ET_LOG_XLSX;
    if (!format_by_name(cli->output, &format)) {
        return et_cli_usage_error(cli, _("the name after -o must end in .xlsx, .cbr or .adi"));
    }
    if (output_is_an_input(cli)) {
        return et_cli_usage_error(
            cli,
            _("%s is one of the logs to convert, and would be lost: give another name after -o"),
            cli->output);
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(EtResults) checked =
        et_check_paths(cli->arguments, &cli->choice, &cli->supplied, &error);
    if (checked == NULL) {
        return et_cli_fail(cli, error);
    }
    if (checked->contest->note != NULL) {
        et_cli_say("%s", checked->contest->note);
    }
    g_autoptr(GPtrArray) messages = et_messages_new();
    g_autoptr(GBytes) bytes = et_write_log(checked, format, messages, &error);
    et_cli_report(messages);
    if (bytes == NULL || !et_save(cli->output, bytes, &error)) {
        return et_cli_fail(cli, error);
    }
    bool has_questions = tell_what_was_written(cli, bytes, checked->contest) ||
                         et_messages_count(messages, ET_QUESTION) > 0;
    return et_cli_verdict(cli, has_questions);
}

const EtCommand et_convert_command = {
    .name = "convert",
    .arguments = "LOG... -o FILE",
    .summary = N_("Logs merged into one Excel, Cabrillo or ADIF file"),
    .details = N_("Takes one station's logs in any format, keeps the QSOs of the session, and\n"
                  "writes them with points and multipliers. The name after -o gives the format:\n"
                  ".xlsx, .cbr or .adi. A QSO that stands in two of the logs is written once.\n"
                  "Where the logs disagree, the first one given holds."),
    .examples = "  emetrophy convert wsjtx_log.adi cw.xlsx -o DL9ZZA.xlsx\n"
                "  emetrophy convert wsjtx.log --call DL9ZZA --antenna \"2 x 4 wl\" -o DL9ZZA.cbr",
    .least_arguments = 1,
    .most_arguments = ET_ANY_NUMBER,
    .options = ET_OPTIONS_CHOICE | ET_OPTIONS_SUPPLIED | ET_OPTIONS_STRICT | ET_OPTIONS_OUT_FILE,
    .run = run,
};
