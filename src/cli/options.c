/* The options that commands share. */
#include "base/i18n.h"
#include "cli/help.h"
#include "unpack/names.h"

#include <string.h>

/* What the shared options said, before it is checked. */
typedef struct {
    const char *language, *band;
    GStrv antennas;
    gboolean help;
} GivenOptions;

/* GOption would refuse any text that is not ASCII unless a UTF-8 locale is installed, so all is
 * taken as file names are, byte for byte. */
#define TEXT G_OPTION_ARG_STRING
#define PATH G_OPTION_ARG_FILENAME
#define FLAG G_OPTION_ARG_NONE

static void add_shared(GArray *entries, EtCli *cli, GivenOptions *said) {
    const char **details = cli->supplied.details;
    const struct {
        unsigned group; /* 0: every command */
        GOptionEntry entry;
    } shared[] = {
        {ET_OPTIONS_OUT_FILE,
         {"output", 'o', 0, PATH, &cli->output, N_("The file to write"), "FILE"}},
        {ET_OPTIONS_OUT_FOLDER,
         {"output", 'o', 0, PATH, &cli->output,
          N_("Write the results to OUT/public and the reports to OUT/private"), "OUT"}},
        {ET_OPTIONS_LETTERHEAD,
         {"logo", 0, 0, PATH, &cli->letterhead.logo, N_("A PNG picture for the certificates"),
          "FILE"}},
        {ET_OPTIONS_LETTERHEAD,
         {"signer", 0, 0, TEXT, &cli->letterhead.signer, N_("Who signs the certificates"), "NAME"}},
        {ET_OPTIONS_SESSION,
         {"session", 0, 0, PATH, &cli->choice.session, N_("A built-in session, or a session file"),
          "ID"}},
        {ET_OPTIONS_SESSION,
         {"start", 0, 0, TEXT, &cli->choice.start,
          N_("The first day in UTC, as 2027-04-10, or an instant, as 2027-04-10T12:00Z"), "DATE"}},
        {ET_OPTIONS_SESSION,
         {"end", 0, 0, TEXT, &cli->choice.end, N_("The last day, or the last instant"), "DATE"}},
        {ET_OPTIONS_RULES,
         {"rules", 0, 0, PATH, &cli->choice.rules, N_("Built-in rules, or a rule file"), "ID"}},
        {ET_OPTIONS_CTY,
         {"cty", 0, 0, PATH, &cli->choice.cty, N_("A newer country file (cty.dat)"), "FILE"}},
        {ET_OPTIONS_SUPPLIED,
         {"call", 0, 0, TEXT, &cli->supplied.call, N_("The station's call, if the log lacks it"),
          "CALL"}},
        {ET_OPTIONS_SUPPLIED,
         {"band", 0, 0, TEXT, &said->band, N_("The band of QSOs that have none: 144, 23cm, 10G"),
          "BAND"}},
        {ET_OPTIONS_SUPPLIED,
         {"locator", 0, 0, TEXT, &details[ET_DETAIL_LOCATOR], N_("The station's locator"),
          "LOCATOR"}},
        {ET_OPTIONS_SUPPLIED,
         {"antenna", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &said->antennas,
          N_("Its antenna, as '4 x 5 wl'; or once for each band, as '1.2G=3 m dish'"), "TEXT"}},
        {ET_OPTIONS_SUPPLIED,
         {"category", 0, 0, TEXT, &details[ET_DETAIL_CATEGORY],
          N_("Its category: Mix, CW/SSB, B-mix, 'SINGLE-OP LOW CW'"), "TEXT"}},
        {ET_OPTIONS_SUPPLIED,
         {"name", 0, 0, TEXT, &details[ET_DETAIL_NAME], N_("The operator's name"), "TEXT"}},
        {ET_OPTIONS_SUPPLIED,
         {"address", 0, 0, TEXT, &details[ET_DETAIL_ADDRESS], N_("The postal address"), "TEXT"}},
        {ET_OPTIONS_SUPPLIED,
         {"email", 0, 0, TEXT, &details[ET_DETAIL_EMAIL], N_("The e-mail address"), "TEXT"}},
        {ET_OPTIONS_SUPPLIED,
         {"power", 0, 0, TEXT, &details[ET_DETAIL_POWER], N_("The power, as '500 W'"), "TEXT"}},
        {ET_OPTIONS_SUPPLIED,
         {"section", 0, 0, TEXT, &details[ET_DETAIL_SECTION],
          N_("The ARI section, in the HF contests"), "CODE"}},
        {ET_OPTIONS_JSON,
         {"json", 0, 0, FLAG, &cli->json, N_("Print JSON, for other programs"), NULL}},
        {ET_OPTIONS_STRICT,
         {"strict", 0, 0, FLAG, &cli->strict, N_("Exit with status 1 while a question is open"),
          NULL}},
        {0, {"lang", 0, 0, TEXT, &said->language, N_("The language: en or it"), "CODE"}},
        {0, {"help", 0, 0, FLAG, &said->help, N_("Show this help"), NULL}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(shared); i++) {
        if (shared[i].group == 0 || (shared[i].group & cli->command->options) != 0) {
            g_array_append_val(entries, shared[i].entry);
        }
    }
}

static GOptionEntry *entry_at(const GArray *entries, guint index) {
    return &g_array_index(entries, GOptionEntry, index);
}

/* Leaves in `words` what is no option. The values become the cli's. */
static bool parse_words(EtCli *cli, const GArray *entries, GStrv *words) {
    g_autoptr(GArray) raw = g_array_new(TRUE, FALSE, sizeof(GOptionEntry));
    g_array_append_vals(raw, entries->data, entries->len);
    for (guint i = 0; i < raw->len; i++) {
        entry_at(raw, i)->arg = entry_at(raw, i)->arg == TEXT ? PATH : entry_at(raw, i)->arg;
    }
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_set_ignore_unknown_options(context, TRUE);
    g_option_context_add_main_entries(context, entry_at(raw, 0), NULL);
    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse_strv(context, words, &error)) {
        et_cli_usage_error(cli, _("an option's value is missing or wrong (%s)"), error->message);
        return false;
    }
    for (guint i = 0; i < entries->len; i++) {
        const GOptionEntry *entry = entry_at(entries, i);
        char **value = entry->arg_data;
        if (entry->arg == TEXT && *value != NULL) {
            g_autofree char *bytes = *value;
            *value = et_name_utf8(bytes);
        }
        if (entry->arg == TEXT || entry->arg == PATH) {
            g_ptr_array_add(cli->owned, *value);
        }
    }
    return true;
}

static char *keep(EtCli *cli, char *text) {
    g_ptr_array_add(cli->owned, text);
    return text;
}

/* "-2:00" is a value, not an option. */
static bool take_arguments(EtCli *cli, char *const *words, GivenOptions *said) {
    const char **arguments = g_new0(const char *, g_strv_length((GStrv)words) + 1);
    g_ptr_array_add(cli->owned, (gpointer)arguments);
    cli->arguments = arguments;
    bool options_ended = false;
    for (; *words != NULL; words++) {
        const char *word = *words;
        if (options_ended || word[0] != '-' || word[1] == '\0' || g_ascii_isdigit(word[1])) {
            arguments[cli->argument_count++] = keep(cli, g_strdup(word));
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
        } else if (strcmp(word, "-h") == 0) {
            said->help = true;
        } else {
            et_cli_usage_error(cli, _("there is no option %s"), keep(cli, et_name_utf8(word)));
            return false;
        }
    }
    return true;
}

static void take_antennas(EtCli *cli, char *const *antennas) {
    for (; antennas != NULL && *antennas != NULL; antennas++) {
        const char *text = keep(cli, et_name_utf8(*antennas));
        const char *equals = strchr(text, '=');
        g_autofree char *before = g_strndup(text, equals != NULL ? (size_t)(equals - text) : 0);
        EtBand band = et_band_parse(before);
        if (equals != NULL && band != ET_BAND_NONE) {
            cli->supplied.antennas[band] = equals + 1;
        } else {
            cli->supplied.details[ET_DETAIL_ANTENNA] = text;
        }
    }
}

static EtExit check_values(EtCli *cli, const GivenOptions *said) {
    EtLanguage language = ET_ENGLISH;
    EtQso parsed;
    const char *locator = cli->supplied.details[ET_DETAIL_LOCATOR];
    if (said->language != NULL && !et_language_parse(said->language, &language)) {
        return et_cli_usage_error(cli, _("\"%s\" is not a language here; give en or it"),
                                  said->language);
    }
    if (cli->supplied.call != NULL && !et_call_parse(cli->supplied.call, parsed.call)) {
        return et_cli_usage_error(cli, _("\"%s\" is not a call"), cli->supplied.call);
    }
    if (locator != NULL && !et_locator_parse(locator, parsed.locator)) {
        return et_cli_usage_error(cli, _("\"%s\" is not a locator; write it like JN53LE"), locator);
    }
    return et_cli_take_band(cli, said->band, &cli->supplied.band) ? ET_EXIT_DONE : ET_EXIT_USAGE;
}

bool et_cli_take_band(const EtCli *cli, const char *text, EtBand *band) {
    *band = text != NULL ? et_band_parse(text) : ET_BAND_NONE;
    if (text != NULL && *band == ET_BAND_NONE) {
        et_cli_usage_error(cli, _("\"%s\" is not a band; write it like 144, 23cm or 10G"), text);
        return false;
    }
    return true;
}

static EtExit check_counts(const EtCli *cli) {
    const EtCommand *command = cli->command;
    if (cli->argument_count < command->least_arguments) {
        return et_cli_usage_error(cli, _("something is missing: emetrophy %s %s"), command->name,
                                  command->arguments);
    }
    if (cli->argument_count > command->most_arguments) {
        g_autofree char *extra = et_name_utf8(cli->arguments[command->most_arguments]);
        return et_cli_usage_error(
            cli, _("\"%s\" is one word too many; put quotes around a text with spaces"), extra);
    }
    if (cli->output != NULL ? *cli->output == '\0'
                            : (command->options & ET_OPTIONS_OUT_FILE) != 0) {
        return et_cli_usage_error(cli, "%s", _("say where to write, with -o"));
    }
    return ET_EXIT_DONE;
}

EtExit et_cli_run(const EtCommand *command, GStrv words) {
    g_autoptr(GPtrArray) owned = g_ptr_array_new_with_free_func(g_free);
    EtCli cli = {.command = command, .owned = owned};
    g_autoptr(GArray) entries = g_array_new(TRUE, FALSE, sizeof(GOptionEntry));
    for (const GOptionEntry *own = command->own_options; own != NULL && own->long_name != NULL;
         own++) {
        g_array_append_vals(entries, own, 1);
    }
    GivenOptions said = {0};
    add_shared(entries, &cli, &said);
    g_auto(GStrv) rest = g_strdupv(words);
    bool parsed = parse_words(&cli, entries, &rest) && take_arguments(&cli, rest + 1, &said);
    take_antennas(&cli, said.antennas);
    g_strfreev(said.antennas);
    if (parsed && said.help) {
        et_help_command(stdout, command, entry_at(entries, 0));
        return ET_EXIT_DONE;
    }
    bool sound =
        parsed && check_values(&cli, &said) == ET_EXIT_DONE && check_counts(&cli) == ET_EXIT_DONE;
    return sound ? command->run(&cli) : ET_EXIT_USAGE;
}
