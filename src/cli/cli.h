/* What the commands share. Each command is one file that defines an EtCommand, declared below and
 * listed in main.c:
 *
 *     static EtExit run(EtCli *cli) { ... }
 *     const EtCommand et_check_command = {.name = "check", ..., .run = run};
 *
 * main() reads its options beforehand. Afterwards it flushes both streams, and turns a failed write
 * to standard output into exit status 1. */
#ifndef ET_CLI_CLI_H
#define ET_CLI_CLI_H

#include "emetrophy/session.h"
#include "emetrophy/write.h"
#include "os/terminal.h"

typedef enum { ET_EXIT_DONE, ET_EXIT_FAILED, ET_EXIT_USAGE } EtExit;

/* Every command takes --lang and --help. */
typedef enum {
    ET_OPTIONS_SESSION = 1 << 0,    /* --session --start --end */
    ET_OPTIONS_RULES = 1 << 1,      /* --rules */
    ET_OPTIONS_CTY = 1 << 2,        /* --cty */
    ET_OPTIONS_SUPPLIED = 1 << 3,   /* --call --band --locator --antenna --category --name... */
    ET_OPTIONS_JSON = 1 << 4,       /* --json */
    ET_OPTIONS_STRICT = 1 << 5,     /* --strict */
    ET_OPTIONS_OUT_FILE = 1 << 6,   /* -o FILE, which must be given */
    ET_OPTIONS_OUT_FOLDER = 1 << 7, /* -o OUT */
    ET_OPTIONS_LETTERHEAD = 1 << 8, /* --logo --signer */
    ET_OPTIONS_CHOICE = ET_OPTIONS_SESSION | ET_OPTIONS_RULES | ET_OPTIONS_CTY,
} EtOptions;

enum { ET_ANY_NUMBER = G_MAXINT };

typedef struct EtCli EtCli;

typedef struct {
    const char *name;      /* "check" */
    const char *arguments; /* "LOG..." */
    const char *summary;   /* its line in `emetrophy --help` */
    const char *details;   /* the paragraphs of its own --help */
    const char *examples;  /* a command a line, each indented by two spaces */
    int least_arguments, most_arguments;
    unsigned options; /* of EtOptions */
    /* Its other options: NULL, or ended by G_OPTION_ENTRY_NULL. A G_OPTION_ARG_STRING arrives as
     * UTF-8 in any locale, and lives until the command returns. */
    const GOptionEntry *own_options;
    EtExit (*run)(EtCli *cli);
    void (*explain)(FILE *out); /* prints more of its --help; may be NULL */
} EtCommand;

struct EtCli {
    const EtCommand *command;
    const char *const *arguments; /* NULL-terminated */
    int argument_count;
    EtChoice choice;
    EtSupplied supplied;
    EtLetterhead letterhead;
    const char *output;
    gboolean json, strict;
    GPtrArray *owned; /* freed when the command returns */
};

/* Reads the options in `words`, which start at the command's name, counts the arguments, and runs
 * the command unless that was --help or a usage error. */
EtExit et_cli_run(const EtCommand *command, GStrv words);

/* ET_BAND_NONE for NULL. False after a usage error. */
bool et_cli_take_band(const EtCli *cli, const char *text, EtBand *band);

/* These print to standard error, and give the exit status that fits. */
EtExit et_cli_usage_error(const EtCli *cli, const char *format, ...) G_GNUC_PRINTF(2, 3);
EtExit et_cli_fail(const EtCli *cli, const GError *error);

/* A line to standard error: "emetrophy: ...". */
void et_cli_say(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* EtMessage to standard error. */
void et_cli_report(const GPtrArray *messages);
/* How the session was chosen, if that needs saying. */
void et_cli_report_session(const EtContest *contest);
/* Where -o OUT has put the results, if it was given. */
void et_cli_report_output(const EtCli *cli);
/* What --strict makes of results that are `provisional`. */
EtExit et_cli_verdict(const EtCli *cli, bool provisional);
/* For standard output. `dir` may be NULL. */
EtTextStyle et_cli_style(const char *dir);
/* The same for the folder that is the first argument: printed commands name the same session. */
EtTextStyle et_cli_folder_style(EtCli *cli);

extern const EtCommand et_check_command;
extern const EtCommand et_template_command;
extern const EtCommand et_convert_command;
extern const EtCommand et_score_command;
extern const EtCommand et_trophy_command;
extern const EtCommand et_init_command;
extern const EtCommand et_add_command;
extern const EtCommand et_status_command;
extern const EtCommand et_rule_command;
extern const EtCommand et_serve_command;
extern const EtCommand et_app_command;
extern const EtCommand et_page_command;

#endif
