/* GOption's own help would need an installed locale to print Italian. */
#include "cli/help.h"

#include "base/i18n.h"
#include "write/text/printer.h"

enum { WIDTH = 79, TERM_WIDTH = 28 };

/* At one width, also into a pipe. */
static void put_wrapped(FILE *out, const char *lead, const char *text) {
    g_auto(EtPrinter) printer = et_printer_to(out, NULL);
    printer.width = WIDTH;
    et_print(&printer, ET_TONE_PLAIN, lead, text);
}

static void put_paragraphs(FILE *out, const char *text) {
    g_auto(GStrv) paragraphs = g_strsplit(text, "\n\n", -1);
    for (char **paragraph = paragraphs; *paragraph != NULL; paragraph++) {
        fputc('\n', out);
        put_wrapped(out, "", *paragraph);
    }
}

void et_help_row(FILE *out, const char *term, const char *text) {
    int room = TERM_WIDTH - 2 - (int)g_utf8_strlen(term, -1);
    if (room < 2) {
        fprintf(out, "  %s\n", term);
    }
    g_autofree char *lead =
        room < 2 ? g_strnfill(TERM_WIDTH, ' ') : g_strdup_printf("  %s%*s", term, room, "");
    put_wrapped(out, lead, text);
}

void et_help_overview(FILE *out, const EtCommand *const *commands) {
    fprintf(out, "%s emetrophy %s\n", _("Usage:"), _("COMMAND [OPTION...]"));
    put_paragraphs(out, _("Checks logs for the ARI Italian EME Trophy and the ARI HF contests, and "
                          "makes the results."));
    fprintf(out, "\n%s\n", _("Commands:"));
    for (; *commands != NULL; commands++) {
        g_autofree char *term = g_strjoin(" ", (*commands)->name, (*commands)->arguments, NULL);
        et_help_row(out, term, _((*commands)->summary));
    }
    put_paragraphs(out, _("'emetrophy COMMAND --help' explains one command. Add --lang it for "
                          "Italian."));
}

static void put_option(FILE *out, const GOptionEntry *option) {
    g_autoptr(GString) term = g_string_new(NULL);
    if (option->short_name != '\0') {
        g_string_append_printf(term, "-%c, ", option->short_name);
    }
    g_string_append_printf(term, "--%s", option->long_name);
    if (option->arg_description != NULL) {
        g_string_append_printf(term, " %s", option->arg_description);
    }
    et_help_row(out, term->str, _(option->description));
}

static void put_sessions(FILE *out) {
    fprintf(out, "\n%s\n", _("Built-in sessions:"));
    g_autoptr(GArray) sessions = et_builtin_sessions();
    for (guint i = 0; i < sessions->len; i++) {
        const EtSessionInfo *session = &g_array_index(sessions, EtSessionInfo, i);
        g_autofree char *text =
            g_strdup_printf("%s – %s", et_time_text(session->period.start, ET_TIME_DATE).text,
                            et_time_text(session->period.end - 1, ET_TIME_DATE).text);
        et_help_row(out, session->id, text);
    }
    g_auto(GStrv) ids = et_builtin_rules();
    g_autofree char *rules = g_strjoinv(", ", ids);
    fprintf(out, "%s %s\n", _("Built-in rules:"), rules);
}

void et_help_command(FILE *out, const EtCommand *command, const GOptionEntry *options) {
    fprintf(out, "%s emetrophy %s %s %s\n", _("Usage:"), command->name, command->arguments,
            _("[OPTION...]"));
    put_paragraphs(out, _(command->details));
    if (command->explain != NULL) {
        command->explain(out);
    }
    fprintf(out, "\n%s\n", _("Options:"));
    for (; options->long_name != NULL; options++) {
        put_option(out, options);
    }
    if ((command->options & ET_OPTIONS_SESSION) != 0) {
        put_sessions(out);
    }
    g_autofree char *examples = g_strchomp(g_strdup(command->examples));
    fprintf(out, "\n%s\n%s\n", _("Examples:"), examples);
}
