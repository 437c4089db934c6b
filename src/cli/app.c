#include "base/i18n.h"
#include "cli/cli.h"
#include "os/desktop.h"
#include "server/bookmark.h"
#include "server/serve.h"

#define LOOPBACK "127.0.0.1"
#define HOME_NAME "EME Trophy"

enum { UNSAID = -1, USUAL_PORT = 8073, HIGHEST_PORT = 65535 };

static int port = UNSAID;
static gboolean no_browser;

static const GOptionEntry OPTIONS[] = {
    {"port", 0, 0, G_OPTION_ARG_INT, &port,
     N_("The port (the last one used, at first 8073); 0 takes any that is free"), "N"},
    {"no-browser", 0, 0, G_OPTION_ARG_NONE, &no_browser, N_("Print the link, but open no browser"),
     NULL},
    G_OPTION_ENTRY_NULL};

/* Nobody but the manager gets in, and a backup of many years must fit one upload. */
static EtWebLimits limits(void) {
    EtWebLimits limits = ET_WEB_DEFAULT_LIMITS;
    limits.upload_mb = 100;
    limits.storage_mb = 100000;
    limits.read_seconds = 30;
    limits.read_mb = 1024;
    return limits;
}

/* On the port that bookmarks lead to, unless another is asked for or that one is taken. */
static EtServer *start_server(EtWebOptions *options, const EtBookmark *bookmark, GError **error) {
    if (options->port <= 0) {
        options->port =
            bookmark->port == 0 && options->port == UNSAID ? USUAL_PORT : bookmark->port;
        EtServer *server = et_server_new(options, &bookmark->secrets, NULL);
        if (server != NULL) {
            return server;
        }
        options->port = 0;
    }
    return et_server_new(options, &bookmark->secrets, error);
}

static void announce(const char *home, const EtBookmark *bookmark) {
    g_autofree char *address = g_strdup_printf("http://" LOOPBACK ":%d/", bookmark->port);
    g_autofree char *link = et_secrets_link(&bookmark->secrets, address);
    printf(_("Serving %s at %s\n"), home, address);
    printf(bookmark->running != NULL
               ? _("The manager's link (keep it secret):\n  %s\nCtrl-C stops the server.\n")
               : _("It was running already. The manager's link (keep it secret):\n  %s\n"),
           link);
    fflush(stdout);
    if (!no_browser && !et_open_in_browser(link)) {
        g_autofree char *advice =
            g_strdup_printf(_("no browser could be started; open one, and go to %s"), link);
        et_cli_say("%s", advice);
        et_desktop_alert(advice);
    }
}

static bool serve_home(EtWebOptions *options, GError **error) {
    g_autoptr(EtBookmark) bookmark = et_bookmark_open(options->home, error);
    if (bookmark == NULL) {
        return false;
    }
    if (bookmark->running == NULL) {
        announce(options->home, bookmark);
        return true;
    }
    g_autoptr(EtServer) server = start_server(options, bookmark, error);
    if (server == NULL || !et_bookmark_keep(bookmark, et_server_port(server), error)) {
        return false;
    }
    announce(options->home, bookmark);
    return et_server_run(server, error);
}

static EtExit run(EtCli *cli) {
    EtWebOptions options = {.listen = LOOPBACK, .port = port, .limits = limits()};
    if (port < UNSAID || port > HIGHEST_PORT) {
        return et_cli_usage_error(cli, _("--%s takes a number from %d to %d"), "port", 0,
                                  HIGHEST_PORT);
    }
    g_autofree char *documents = et_documents_folder();
    g_autofree char *usual = g_build_filename(documents, HOME_NAME, NULL);
    g_autofree char *home =
        g_canonicalize_filename(cli->argument_count > 0 ? cli->arguments[0] : usual, NULL);
    options.home = home;
    options.choice.cty = cli->choice.cty;
    options.language = et_language();
    g_autoptr(GError) error = NULL;
    if (serve_home(&options, &error)) {
        return ET_EXIT_DONE;
    }
    EtExit status = et_cli_fail(cli, error);
    et_desktop_alert(error->message);
    return status;
}

const EtCommand et_app_command = {
    .name = "app",
    .arguments = "[HOME]",
    .summary = N_("All the manager's years in a browser, on this computer"),
    .details = N_("Opens the browser on the manager's home: a folder of sessions, which is made if "
                  "it is\nmissing. Without HOME it is \"EME Trophy\" among your documents. Only "
                  "this computer can\nreach it. A second start opens the one that is running."),
    .examples = "  emetrophy app\n"
                "  emetrophy app contests --no-browser\n",
    .least_arguments = 0,
    .most_arguments = 1,
    .options = ET_OPTIONS_CTY,
    .own_options = OPTIONS,
    .run = run,
};
