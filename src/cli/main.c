#include "base/i18n.h"
#include "cli/help.h"
#include "os/desktop.h"
#include "os/terminal.h"
#include "server/job.h"
#include "unpack/names.h"

#include <errno.h>
#include <string.h>

/* In the order of --help. */
static const EtCommand *const COMMANDS[] = {
    &et_check_command,
    &et_template_command,
    &et_convert_command,
    &et_score_command,
    &et_trophy_command,
    &et_init_command,
    &et_add_command,
    &et_status_command,
    &et_rule_command,
    &et_serve_command,
    &et_app_command,
    &et_page_command,
    NULL,
};

static EtExit finish_streams(EtExit status) {
    bool flushed = fflush(stdout) == 0;
    if (!flushed || ferror(stdout)) {
        /* The stream does not remember why an earlier write failed. */
        et_cli_say(_("cannot write to standard output: %s"),
                   flushed ? _("the pipe is closed, or the disk is full") : g_strerror(errno));
        return ET_EXIT_FAILED;
    }
    return status;
}

/* Before the options are parsed, so that help and usage errors are in that language too. */
static void take_language(char *const *words) {
    for (; *words != NULL && strcmp(*words, "--") != 0; words++) {
        const char *code = strcmp(*words, "--lang") == 0         ? words[1]
                           : g_str_has_prefix(*words, "--lang=") ? strchr(*words, '=') + 1
                                                                 : NULL;
        EtLanguage language = ET_ENGLISH;
        if (code != NULL && et_language_parse(code, &language)) {
            et_language_use(language);
        }
    }
}

static char **past_language(char **words) {
    if (words[0] != NULL && g_str_has_prefix(words[0], "--lang=")) {
        return words + 1;
    }
    return g_strcmp0(words[0], "--lang") == 0 && words[1] != NULL ? words + 2 : words;
}

static EtExit run_command(const char *name, char **words) {
    for (const EtCommand *const *command = COMMANDS; *command != NULL; command++) {
        if (strcmp(name, (*command)->name) == 0) {
            return et_cli_run(*command, words);
        }
    }
    g_autofree char *shown = et_name_utf8(name);
    et_cli_say(_("\"%s\" is not a command; 'emetrophy --help' lists them"), shown);
    return ET_EXIT_USAGE;
}

static EtExit run(char **words) {
    if (words[0] == NULL) {
        et_help_overview(stderr, COMMANDS);
        return ET_EXIT_USAGE;
    }
    if (strcmp(words[0], "--version") == 0) {
        puts("emetrophy " ET_VERSION);
        return ET_EXIT_DONE;
    }
    if (!g_strv_contains((const char *const[]){"help", "--help", "-h", NULL}, words[0])) {
        return run_command(words[0], words);
    }
    char *topic = *past_language(words + 1);
    if (topic != NULL) {
        return run_command(topic, (char *[]){topic, "--help", NULL});
    }
    et_help_overview(stdout, COMMANDS);
    return ET_EXIT_DONE;
}

int main(int argc G_GNUC_UNUSED, char **argv) {
    et_worker_serve(&et_page_job);
    g_auto(GStrv) words = et_terminal_start(argv);
    setvbuf(stderr, NULL, _IOFBF, BUFSIZ);
    et_language_use(et_desktop_language());
    take_language(words);
    return (int)finish_streams(run(past_language(words)));
}
