#include "base/i18n.h"
#include "cli/help.h"
#include "unpack/names.h"

#include <string.h>

enum { FOLDER, KIND, SUBJECT, VALUE, WORD_COUNT };

/* What et_ruling_command() prints where the manager's words belong. */
#define REASON_PLACEHOLDER "REASON"

static struct { char *band, *worked, *time, *mode, *reason; } said;

static const GOptionEntry OPTIONS[] = {
    {"reason", 0, 0, G_OPTION_ARG_STRING, &said.reason,
     N_("Why; every ruling needs one, and the reports show it"), "TEXT"},
    {"band", 0, 0, G_OPTION_ARG_STRING, &said.band,
     N_("Only on this band; otherwise on all of the station's"), "BAND"},
    {"worked", 0, 0, G_OPTION_ARG_STRING, &said.worked,
     N_("For strike and accept: the call in the QSO, as it was logged"), "CALL"},
    {"time", 0, 0, G_OPTION_ARG_STRING, &said.time,
     N_("Its time, as YYYY-MM-DDTHH:MMZ, if the call was worked more than once"), "TIME"},
    {"mode", 0, 0, G_OPTION_ARG_STRING, &said.mode, N_("Its mode, if even the time is the same"),
     "MODE"},
    G_OPTION_ENTRY_NULL,
};

static EtExit list(EtCli *cli) {
    g_autoptr(GError) error = NULL;
    g_autoptr(EtResults) results = et_score_folder(cli->arguments[FOLDER], &cli->choice, &error);
    if (results == NULL) {
        return et_cli_fail(cli, error);
    }
    EtTextStyle style = et_cli_folder_style(cli);
    et_write_rulings(stdout, results, &style);
    return ET_EXIT_DONE;
}

static EtExit take_options(const EtCli *cli, EtRuling *ruling) {
    bool whole_day = false;
    ruling->worked = g_strdup(said.worked);
    ruling->reason = g_strdup(said.reason);
    ruling->time = said.time != NULL ? et_time_parse(said.time, &whole_day) : ET_NO_TIME;
    ruling->mode = said.mode != NULL ? et_mode_parse(said.mode) : ET_MODE_UNKNOWN;
    if (said.time != NULL && (ruling->time == ET_NO_TIME || whole_day)) {
        return et_cli_usage_error(
            cli, _("\"%s\" is not a day and a time; write it as YYYY-MM-DDTHH:MMZ"), said.time);
    }
    if (said.mode != NULL && ruling->mode == ET_MODE_UNKNOWN) {
        return et_cli_usage_error(cli, _("\"%s\" is not a mode; write it like CW, SSB or JT65"),
                                  said.mode);
    }
    return et_cli_take_band(cli, said.band, &ruling->band) ? ET_EXIT_DONE : ET_EXIT_USAGE;
}

static void ask(const char *prompt, char **answer) {
    fprintf(stderr, "%s ", prompt);
    fflush(stderr);
    g_autofree char *line = et_terminal_read_line();
    g_free(*answer);
    *answer = line != NULL ? g_strstrip(et_name_utf8(line)) : NULL;
}

/* So that a command which `status` printed can be pasted just as it is. */
static void ask_for_placeholders(EtRuling *ruling) {
    const EtRulingForm *form = et_ruling_form(ruling->kind);
    if (form->value != NULL && g_strcmp0(ruling->value, form->value) == 0) {
        g_autofree char *prompt =
            g_strdup_printf(_("%s (such as %s):"), form->value, form->example);
        ask(prompt, &ruling->value);
    }
    if (g_strcmp0(ruling->reason, REASON_PLACEHOLDER) == 0) {
        ask(_("The reason, for the reports:"), &ruling->reason);
    }
}

static EtExit record(EtCli *cli, EtRulingKind kind) {
    const char *const *words = cli->arguments;
    g_autofree char *subject = cli->argument_count > SUBJECT ? et_name_utf8(words[SUBJECT]) : NULL;
    g_autofree char *value = cli->argument_count > VALUE ? et_name_utf8(words[VALUE]) : NULL;
    g_autoptr(EtRuling) ruling = et_ruling_new(kind, subject, value, ET_BAND_NONE);
    if (take_options(cli, ruling) != ET_EXIT_DONE) {
        return ET_EXIT_USAGE;
    }
    if (et_is_terminal(stdin) && et_is_terminal(stderr)) {
        ask_for_placeholders(ruling);
    }
    g_autoptr(GError) error = NULL;
    if (!et_ruling_validate(ruling, &error)) {
        return et_cli_usage_error(cli, "%s", error->message);
    }
    if (!et_desk_rule(words[FOLDER], &cli->choice, ruling, &error)) {
        return et_cli_fail(cli, error);
    }
    g_autofree char *sentence = et_ruling_describe(ruling);
    printf(_("Ruling %d: %s.\n"), ruling->number, sentence);
    if (strcmp(ruling->reason, REASON_PLACEHOLDER) == 0 && fflush(stdout) == 0) {
        et_cli_say("%s", _("the reports will give the word REASON as its reason; to give your own, "
                           "withdraw it and rule again"));
    }
    return ET_EXIT_DONE;
}

static EtExit run(EtCli *cli) {
    const char *name = cli->arguments[KIND];
    EtRulingKind kind = 0;
    if (name == NULL || (strcmp(name, "list") == 0 && cli->argument_count == SUBJECT)) {
        return list(cli);
    }
    if (!et_ruling_kind_parse(name, &kind)) {
        return et_cli_usage_error(cli, _("\"%s\" is no kind of ruling"), name);
    }
    return record(cli, kind);
}

static void explain(FILE *out) {
    fprintf(out, "\n%s\n", _("Kinds of ruling:"));
    for (EtRulingKind kind = 0; kind < ET_RULING_KIND_COUNT; kind++) {
        const EtRulingForm *form = et_ruling_form(kind);
        g_autofree char *term = g_strjoin(" ", form->name, form->subject,
                                          form->about_qso ? "--worked CALL" : form->value, NULL);
        g_autofree char *text = form->example != NULL
                                    ? g_strdup_printf("%s: '%s'", _(form->summary), form->example)
                                    : g_strdup(_(form->summary));
        et_help_row(out, term, text);
    }
    et_help_row(out, "list", _("List the rulings made so far"));
}

const EtCommand et_rule_command = {
    .name = "rule",
    .arguments = "DIR KIND ...",
    .summary = N_("Record, list or withdraw the manager's decisions"),
    .details = N_(
        "Records a decision with its reason. No log is changed. LOG is a station's call or a "
        "file's name; a ruling on a station still holds when it sends its log again. A ruling that "
        "matches nothing is refused.\n\n"
        "ROW is FILE:PLACE as messages give it; a station's call may stand for its file. FIELDS "
        "are NAME=VALUE with ; between them, in any notation that a sheet may use. The names are "
        "date, time, band, mode, call, sent, received, sent-exchange, exchange, correspondent and "
        "transmitter.\n\n"
        "VERDICT is not-in-log, busted-call, busted-exchange, time-mismatch, mode-mismatch, "
        "band-mismatch, no-log, unique or moon-down. 'emetrophy status' prints the commands that "
        "fit each open question."),
    .examples =
        "  emetrophy rule spring antenna DL9ZZA '4 x 5 wl' --band 144 --reason 'by e-mail'\n"
        "  emetrophy rule spring strike DL9ZZA --worked IK1ZZA --reason 'not completed'\n"
        "  emetrophy rule spring correct-row 'DL9ZZA:Log!A14' 'date=5 April' --reason 'a slip'\n"
        "  emetrophy rule spring strike-all not-in-log --reason 'as announced'\n"
        "  emetrophy rule spring list\n"
        "  emetrophy rule spring withdraw 2 --reason 'confirmed by card'\n",
    .least_arguments = 1,
    .most_arguments = WORD_COUNT,
    .options = ET_OPTIONS_CHOICE,
    .own_options = OPTIONS,
    .run = run,
    .explain = explain,
};
