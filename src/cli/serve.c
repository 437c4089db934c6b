#include "server/serve.h"
#include "base/i18n.h"
#include "cli/cli.h"
#include "os/folders.h"
#include "session/logs/choose.h"

enum { DEFAULT_PORT = 8080, HIGHEST_PORT = 65535, HIGHEST_LIMIT = 1000000 };

#define NUMBER(name, value, help, unit) \
    { name, 0, 0, G_OPTION_ARG_INT, value, help, unit }

static int port = DEFAULT_PORT;
static char *listen_on, *url, *trophy;
static gboolean trust_proxy;
static EtWebLimits limits = ET_WEB_DEFAULT_LIMITS;

static const GOptionEntry OPTIONS[] = {
    NUMBER("port", &port, N_("The port (8080); 0 takes any that is free"), "N"),
    {"listen", 0, 0, G_OPTION_ARG_STRING, &listen_on,
     N_("The IP address to listen on (127.0.0.1: this computer alone)"), "ADDRESS"},
    {"url", 0, 0, G_OPTION_ARG_STRING, &url,
     N_("The address that visitors type, behind a proxy or by name"), "URL"},
    {"trust-proxy", 0, 0, G_OPTION_ARG_NONE, &trust_proxy,
     N_("Take the visitor's address from X-Forwarded-For"), NULL},
    {"trophy", 0, 0, G_OPTION_ARG_FILENAME, &trophy,
     N_("The folder of the year's other session, for the Trophy"), "DIR"},
    NUMBER("max-upload", &limits.upload_mb, N_("The size of one upload (20)"), "MB"),
    NUMBER("max-storage", &limits.storage_mb, N_("The size of the session folder (500)"), "MB"),
    NUMBER("max-uploads", &limits.uploads_per_hour, N_("Uploads an hour from one address (600)"),
           "N"),
    NUMBER("max-requests", &limits.requests_per_minute,
           N_("Requests a minute from one address (1200)"), "N"),
    NUMBER("max-seconds", &limits.read_seconds, N_("Seconds for reading one upload (10)"), "N"),
    NUMBER("max-memory", &limits.read_mb, N_("Memory for reading one upload (512)"), "MB"),
    NUMBER("timeout", &limits.patience_seconds, N_("How long to wait for a silent visitor (30)"),
           "SECONDS"),
    NUMBER("workers", &limits.workers, N_("Uploads that are read at once (4)"), "N"),
    G_OPTION_ENTRY_NULL};

static bool check_numbers(const EtCli *cli) {
    for (const GOptionEntry *entry = OPTIONS; entry->long_name != NULL; entry++) {
        bool is_port = entry->arg_data == &port;
        int least = is_port ? 0 : 1;
        int most = is_port ? HIGHEST_PORT : HIGHEST_LIMIT;
        const int *value = entry->arg == G_OPTION_ARG_INT ? entry->arg_data : &least;
        if (*value < least || *value > most) {
            et_cli_usage_error(cli, _("--%s takes a number from %d to %d"), entry->long_name, least,
                               most);
            return false;
        }
    }
    return true;
}

/* The session is written down before any upload can sway which one the logs suggest. If nothing
 * tells it, the manager is asked in the browser. */
static bool prepare_folder(const char *dir, const EtChoice *choice, GError **error) {
    if (et_session_is_named(NULL, choice) || choice->rules != NULL) {
        return et_desk_init(dir, choice, false, error);
    }
    if (et_session_is_named(dir, choice)) {
        g_autoptr(EtContest) contest = et_choose_contest(dir, choice, error);
        return contest != NULL;
    }
    if (!et_folder_make(dir, error)) {
        return false;
    }
    g_autoptr(GError) fault = NULL;
    if (et_desk_init(dir, choice, false, &fault) || fault->code == ET_ERROR_SESSION) {
        return true;
    }
    g_propagate_error(error, g_steal_pointer(&fault));
    return false;
}

/* Faults that would otherwise show only when the results are asked for. */
static bool check_trophy(const EtWebOptions *options, GError **error) {
    if (options->other_dir == NULL) {
        return true;
    }
    g_autoptr(EtResults) other = et_score_folder(options->other_dir, &options->choice, error);
    return other != NULL;
}

static void announce(const EtServer *server, const EtWebOptions *options) {
    g_autofree char *link = et_server_manager_link(server);
    printf(_("Serving %s at %s\n"), options->dir, et_server_address(server));
    if (options->url != NULL) {
        printf(_("Operators find it at %s\n"), options->url);
    }
    printf(_("The manager's link (keep it secret):\n  %s\nCtrl-C stops the server.\n"), link);
    fflush(stdout);
}

static EtExit run(EtCli *cli) {
    if (!check_numbers(cli)) {
        return ET_EXIT_USAGE;
    }
    EtWebOptions options = {.dir = cli->arguments[0],
                            .other_dir = trophy,
                            .choice.cty = cli->choice.cty,
                            .letterhead = cli->letterhead,
                            .language = et_language(),
                            .listen = listen_on != NULL ? listen_on : "127.0.0.1",
                            .port = port,
                            .url = url,
                            .trust_proxy = trust_proxy,
                            .limits = limits};
    g_autoptr(GError) error = NULL;
    g_autoptr(EtServer) server = et_server_new(&options, NULL, &error);
    if (server == NULL || !check_trophy(&options, &error) ||
        !prepare_folder(options.dir, &cli->choice, &error)) {
        return et_cli_fail(cli, error);
    }
    announce(server, &options);
    return et_server_run(server, &error) ? ET_EXIT_DONE : et_cli_fail(cli, error);
}

const EtCommand et_serve_command = {
    .name = "serve",
    .arguments = "DIR",
    .summary = N_("The whole job in a browser"),
    .details = N_("Operators check and submit their logs, and the manager rules and publishes, in "
                  "web pages.\nThe server prints its address and the manager's secret link. Only "
                  "this computer can reach it,\nunless you give --listen. DIR is made if it is "
                  "missing."),
    .examples = "  emetrophy serve spring --session eme-2020-spring\n"
                "  emetrophy serve autumn --trophy spring --port 8081\n",
    .least_arguments = 1,
    .most_arguments = 1,
    .options = ET_OPTIONS_CHOICE | ET_OPTIONS_LETTERHEAD,
    .own_options = OPTIONS,
    .run = run,
};
