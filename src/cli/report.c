/* What goes to standard error. It is buffered, since a large session has thousands of messages. */
#include "base/i18n.h"
#include "base/text.h"
#include "cli/cli.h"
#include "core/messages.h"

static G_GNUC_PRINTF(1, 0) void say(const char *format, va_list arguments) {
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    g_autofree char *line = et_text_tidy(text);
    fprintf(stderr, "emetrophy: %s\n", line);
    fflush(stderr);
}

void et_cli_say(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
}

EtExit et_cli_usage_error(const EtCli *cli, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
    fprintf(stderr, _("See 'emetrophy %s --help'.\n"), cli->command->name);
    fflush(stderr);
    return ET_EXIT_USAGE;
}

EtExit et_cli_fail(const EtCli *cli, const GError *error) {
    if (g_error_matches(error, ET_ERROR, ET_ERROR_USAGE)) {
        return et_cli_usage_error(cli, "%s", error->message);
    }
    et_cli_say("%s", error->message);
    return ET_EXIT_FAILED;
}

void et_cli_report(const GPtrArray *messages) {
    for (guint i = 0; i < messages->len; i++) {
        if (!et_messages_repeat_at(messages, i)) {
            g_autofree char *line = et_message_line(messages->pdata[i]);
            fprintf(stderr, "%s\n", line);
        }
    }
    fflush(stderr);
}

void et_cli_report_session(const EtContest *contest) {
    if (contest->note != NULL) {
        et_cli_say("%s: %s", _("note"), contest->note);
    }
}

EtExit et_cli_verdict(const EtCli *cli, bool provisional) {
    return cli->strict && provisional ? ET_EXIT_FAILED : ET_EXIT_DONE;
}

EtTextStyle et_cli_style(const char *dir) {
    const char *no_colour = g_getenv("NO_COLOR");
    bool colour = et_is_terminal(stdout) && (no_colour == NULL || *no_colour == '\0') &&
                  g_strcmp0(g_getenv("TERM"), "dumb") != 0;
    return (EtTextStyle){.colour = colour, .dir = dir};
}

static void append_option(GString *options, const char *name, const char *value) {
    if (value != NULL) {
        g_autofree char *word = et_shell_word(value);
        g_string_append_printf(options, " %s %s", name, word);
    }
}

EtTextStyle et_cli_folder_style(EtCli *cli) {
    GString *options = g_string_new(NULL);
    append_option(options, "--session", cli->choice.session);
    append_option(options, "--start", cli->choice.start);
    append_option(options, "--end", cli->choice.end);
    append_option(options, "--rules", cli->choice.rules);
    append_option(options, "--cty", cli->choice.cty);
    char *dir = g_strconcat(cli->arguments[0][0] == '-' ? "./" : "", cli->arguments[0], NULL);
    EtTextStyle style = et_cli_style(dir);
    style.options = options->str;
    g_ptr_array_add(cli->owned, dir);
    g_ptr_array_add(cli->owned, g_string_free(options, FALSE));
    return style;
}

void et_cli_report_output(const EtCli *cli) {
    if (cli->output != NULL && fflush(stdout) == 0) {
        g_autofree char *page = g_build_filename(cli->output, "public", "index.html", NULL);
        g_autofree char *reports = g_build_filename(cli->output, "private", NULL);
        et_cli_say(_("the results are at %s; keep %s to yourself"), page, reports);
    }
}
