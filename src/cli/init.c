#include "base/i18n.h"
#include "cli/cli.h"
#include "session/logs/choose.h"
#include "write/wording.h"

static char *name, *deadline;
static gboolean copy_rules;

static const GOptionEntry OPTIONS[] = {
    {"name", 0, 0, G_OPTION_ARG_STRING, &name, N_("What the results call the session"), "TEXT"},
    {"deadline", 0, 0, G_OPTION_ARG_STRING, &deadline,
     N_("The last day for logs, if it is not the one in the rules"), "DATE"},
    {"copy-rules", 0, 0, G_OPTION_ARG_NONE, &copy_rules,
     N_("Give the folder a rule file of its own to change, DIR/rules.json"), NULL},
    G_OPTION_ENTRY_NULL,
};

static void describe(const char *dir, const EtContest *contest) {
    g_autofree char *title = et_wording_contest(contest);
    g_autofree char *period = et_wording_period(contest->period);
    g_autofree char *rule_file = et_chosen_rule_file(dir, &(EtChoice){0});
    g_autofree char *word = et_shell_word(dir);
    printf("%s\n%s\n", title, period);
    printf(_("The deadline for logs is %s UTC.\n"),
           et_time_text(contest->deadline, ET_TIME_ENDING).text);
    if (rule_file != NULL) {
        printf(_("The rules are in %s; change them there.\n"), rule_file);
    }
    printf(_("The folder is ready. Add logs with: emetrophy add %s FILE...\n"), word);
}

static EtExit run(EtCli *cli) {
    const char *dir = cli->arguments[0];
    cli->choice.name = name;
    cli->choice.deadline = deadline;
    g_autoptr(GError) error = NULL;
    g_autoptr(EtContest) contest = et_desk_init(dir, &cli->choice, copy_rules, &error)
                                       ? et_choose_contest(dir, NULL, &error)
                                       : NULL;
    if (contest == NULL) {
        return et_cli_fail(cli, error);
    }
    describe(dir, contest);
    return ET_EXIT_DONE;
}

const EtCommand et_init_command = {
    .name = "init",
    .arguments = "DIR",
    .summary = N_("Start a session folder"),
    .details = N_(
        "Makes the folder DIR and records which session it is for, so that no other command needs "
        "to be told. Logs that are there already stay, and count.\n\n"
        "A rule file or a country file that you name is copied into the folder. Run it again on "
        "the same folder to change the name or the deadline, or to copy out the rules."),
    .examples = "  emetrophy init spring --session eme-2020-spring\n"
                "  emetrophy init spring-2027 --start 2027-04-10 --end 2027-04-11 --copy-rules\n"
                "  emetrophy init dx-2027 --rules ari-dx --start 2027-05-01 --end 2027-05-02\n",
    .least_arguments = 1,
    .most_arguments = 1,
    .options = ET_OPTIONS_CHOICE,
    .own_options = OPTIONS,
    .run = run,
};
