/* One request, from its headers to its reply. Nothing here looks into an uploaded file. */
#include "base/i18n.h"
#include "os/files.h"
#include "pages/operator/draft.h"
#include "pages/parts/frame.h"
#include "pages/routes.h"
#include "server/job.h"
#include "server/parts.h"

#include <string.h>

#define LANGUAGE_COOKIE "emetrophy-lang"

enum { DECODER_BUFFER = 16 * 1024, BUSY_SECONDS = 10 };

typedef struct {
    EtServer *server;
    struct MHD_Connection *connection;
    EtPeer *peer;
    EtRequest request;
    EtWebOptions options;
    char *dir; /* of the session that the address names, in the app */
    char *root, *top;
    char *client;
    struct MHD_PostProcessor *decoder;
    size_t held;    /* of the storage */
    EtReply *reply; /* once it is set, the rest of the body is dropped */
    unsigned wait_s;
    bool chose_language, was_in_lane;
} Exchange;

static enum MHD_Result take_argument(void *data, enum MHD_ValueKind kind G_GNUC_UNUSED,
                                     const char *key, const char *value) {
    EtRequest *request = data;
    if (value == NULL || !et_form_feed(request->form, key, NULL, value, 0, strlen(value))) {
        return value == NULL ? MHD_YES : MHD_NO;
    }
    et_form_finish(request->form);
    if (!g_strv_contains((const char *[]){"lang", "key", "ruled", NULL}, key)) {
        g_autofree char *field = et_address("%s=%s&", key, value);
        g_string_append(request->query, field);
    }
    return MHD_YES;
}

static enum MHD_Result take_part(void *form, enum MHD_ValueKind kind G_GNUC_UNUSED, const char *key,
                                 const char *file, const char *type G_GNUC_UNUSED,
                                 const char *encoding G_GNUC_UNUSED, const char *data,
                                 uint64_t offset, size_t size) {
    return key != NULL && et_form_feed(form, key, file, data, offset, size) ? MHD_YES : MHD_NO;
}

static void choose_language(Exchange *exchange) {
    EtRequest *request = &exchange->request;
    const char *asked = et_form_get(request->form, "lang");
    const char *kept =
        MHD_lookup_connection_value(exchange->connection, MHD_COOKIE_KIND, LANGUAGE_COOKIE);
    const char *spoken = et_header(exchange->connection, MHD_HTTP_HEADER_ACCEPT_LANGUAGE);
    if (spoken != NULL && g_str_has_prefix(spoken, et_language_code(ET_ITALIAN))) {
        request->language = ET_ITALIAN;
    }
    exchange->chose_language = asked != NULL && et_language_parse(asked, &request->language);
    if (!exchange->chose_language && kept != NULL) {
        et_language_parse(kept, &request->language);
    }
    et_language_use(request->language);
}

/* In the app, "/s/NAME/manager/" is the page "/manager/" of the folder NAME in the home. */
static void find_session(Exchange *exchange) {
    EtRequest *request = &exchange->request;
    if (exchange->options.home == NULL || !g_str_has_prefix(request->path, ET_SESSIONS_PATH)) {
        return;
    }
    const char *start = request->path + strlen(ET_SESSIONS_PATH);
    g_autofree char *name = g_strndup(start, strcspn(start, "/"));
    exchange->dir = g_build_filename(exchange->options.home, name, NULL);
    if (name[0] != '\0' && name[0] != '.' && strchr(name, '\\') == NULL &&
        start[strlen(name)] == '/' && et_path_is_folder(exchange->dir)) {
        exchange->options.dir = exchange->dir;
        request->path = start + strlen(name);
    }
}

static Exchange *exchange_new(EtServer *server, struct MHD_Connection *connection, const char *path,
                              const char *method) {
    bool posted = strcmp(method, MHD_HTTP_METHOD_POST) == 0;
    Exchange *exchange = g_new(Exchange, 1);
    *exchange = (Exchange){
        .server = server,
        .connection = connection,
        .peer =
            MHD_get_connection_info(connection, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context,
        .client = et_guard_client(server->guard, connection),
        .options = *server->options,
        .request = {.options = &exchange->options,
                    .path = path,
                    .query = g_string_new(NULL),
                    .form = et_form_new(),
                    .language = server->options->language,
                    .posted = posted},
    };
    find_session(exchange);
    EtRequest *request = &exchange->request;
    request->route = et_route_find(request->options, request->path, posted);
    request->root = exchange->root = et_path_to_root(request->path);
    request->top = exchange->top = et_path_to_root(path);
    MHD_get_connection_values(connection, MHD_GET_ARGUMENT_KIND, take_argument, request);
    choose_language(exchange);
    return exchange;
}

static void release_storage(Exchange *exchange) {
    et_storage_release(exchange->server->storage, exchange->held);
    exchange->held = 0;
}

static void drop_files(Exchange *exchange) {
    et_form_finish(exchange->request.form);
    g_ptr_array_set_size(exchange->request.form->files, 0);
    release_storage(exchange);
}

void et_exchange_end(void *its_server G_GNUC_UNUSED,
                     struct MHD_Connection *connection G_GNUC_UNUSED, void **state,
                     enum MHD_RequestTerminationCode why G_GNUC_UNUSED) {
    Exchange *exchange = g_steal_pointer(state);
    if (exchange == NULL) {
        return;
    }
    if (exchange->decoder != NULL) {
        MHD_destroy_post_processor(exchange->decoder);
    }
    EtServer *server = exchange->server;
    g_mutex_lock(&server->lock);
    release_storage(exchange);
    et_peer_await(exchange->peer, 0);
    g_mutex_unlock(&server->lock);
    g_atomic_int_add(&server->unanswered, -exchange->was_in_lane);
    if (exchange->reply != NULL && exchange->reply->status == ET_HTTP_OK &&
        (exchange->request.route->flags & ET_ROUTE_QUITS) != 0) {
        g_atomic_int_inc(&server->stop_requests);
    }
    et_reply_free(exchange->reply);
    et_form_free(exchange->request.form);
    g_string_free(exchange->request.query, TRUE);
    g_free(exchange->root);
    g_free(exchange->top);
    g_free(exchange->dir);
    g_free(exchange->client);
    g_free(exchange);
}

static void add_own_headers(const Exchange *exchange, struct MHD_Response *response) {
    const EtRequest *request = &exchange->request;
    if (exchange->chose_language) {
        g_autofree char *cookie =
            g_strdup_printf(LANGUAGE_COOKIE "=%s; Path=/; Max-Age=31536000; SameSite=Lax",
                            et_language_code(request->language));
        MHD_add_response_header(response, MHD_HTTP_HEADER_SET_COOKIE, cookie);
    }
    if (exchange->reply->location != NULL && (request->route->flags & ET_ROUTE_ENTERS) != 0) {
        g_autofree char *cookie = et_guard_cookie(exchange->server->guard);
        MHD_add_response_header(response, MHD_HTTP_HEADER_SET_COOKIE, cookie);
    }
    if (exchange->wait_s > 0) {
        g_autofree char *seconds = g_strdup_printf("%u", exchange->wait_s);
        MHD_add_response_header(response, MHD_HTTP_HEADER_RETRY_AFTER, seconds);
    }
    if (exchange->reply->status == MHD_HTTP_METHOD_NOT_ALLOWED) {
        bool gets = et_route_find(request->options, request->path, false) != NULL;
        bool posts = et_route_find(request->options, request->path, true) != NULL;
        MHD_add_response_header(response, MHD_HTTP_HEADER_ALLOW,
                                !posts ? "GET, HEAD" : (gets ? "GET, HEAD, POST" : "POST"));
    }
}

static enum MHD_Result send_reply(Exchange *exchange) {
    drop_files(exchange);
    struct MHD_Response *response = et_response_new(exchange->reply);
    if (response == NULL) {
        return MHD_NO;
    }
    add_own_headers(exchange, response);
    et_peer_await(exchange->peer, g_bytes_get_size(exchange->reply->body));
    enum MHD_Result queued =
        MHD_queue_response(exchange->connection, exchange->reply->status, response);
    MHD_destroy_response(response);
    return queued;
}

static enum MHD_Result begin(Exchange *exchange, const char *method) {
    struct MHD_Connection *connection = exchange->connection;
    EtRequest *request = &exchange->request;
    const char *length = et_header(connection, MHD_HTTP_HEADER_CONTENT_LENGTH);
    const char *type = et_header(connection, MHD_HTTP_HEADER_CONTENT_TYPE);
    EtArrival arrival = {
        .method = method,
        .client = exchange->client,
        .length = length != NULL ? g_ascii_strtoull(length, NULL, 10) : 0,
        .chunked = et_header(connection, MHD_HTTP_HEADER_TRANSFER_ENCODING) != NULL,
        .with_files = request->route != NULL && (request->route->flags & ET_ROUTE_FILES) != 0 &&
                      type != NULL && g_ascii_strncasecmp(type, "multipart/", 10) == 0,
        .wait_s = &exchange->wait_s,
    };
    exchange->reply = et_admit_headers(exchange->server, connection, request, &arrival);
    if (arrival.length == 0 && !arrival.chunked) {
        return MHD_YES;
    }
    if (exchange->reply == NULL) {
        exchange->decoder =
            MHD_create_post_processor(connection, DECODER_BUFFER, take_part, request->form);
        exchange->reply = exchange->decoder == NULL ? et_refuse_form(request) : NULL;
    }
    if (exchange->reply == NULL) {
        return MHD_YES;
    }
    et_peer_linger(exchange->peer);
    return send_reply(exchange);
}

static bool hold(Exchange *exchange, size_t bytes) {
    bool held = et_storage_hold(exchange->server->storage, bytes);
    exchange->held += held ? bytes : 0;
    return held;
}

static void receive(Exchange *exchange, const char *data, size_t size) {
    et_peer_received(exchange->peer, size);
    if (exchange->reply != NULL) {
        return;
    }
    if ((exchange->request.route->flags & ET_ROUTE_FILES) != 0 && !hold(exchange, size)) {
        exchange->reply = et_refuse_full(&exchange->request);
    } else if (MHD_post_process(exchange->decoder, data, size) != MHD_YES) {
        exchange->reply = et_refuse_form(&exchange->request);
    }
    if (exchange->reply != NULL) {
        drop_files(exchange);
    }
}

/* A posted form is joined to the draft that it names, or starts one. */
static EtReply *join_draft(Exchange *exchange) {
    EtStorage *storage = exchange->server->storage;
    EtRequest *request = &exchange->request;
    EtForm *form = request->form;
    const char *id = et_form_get(form, "draft");
    const EtForm *earlier = id != NULL ? et_storage_draft(storage, id) : NULL;
    if (earlier == NULL && id != NULL && form->files->len == 0) {
        return et_refuse(request, MHD_HTTP_GONE,
                         _("A log that is only checked is kept for %d minutes at most, and this "
                           "one is gone. Pick the file again."),
                         ET_DRAFT_MINUTES);
    }
    if (!request->posted && earlier != NULL) {
        et_form_inherit(form, earlier);
        return NULL;
    }
    if (!et_draft_join(form, earlier)) {
        return et_refuse_form(request);
    }
    if (earlier == NULL && et_draft_is_empty(form)) {
        return et_refuse(request, MHD_HTTP_BAD_REQUEST, _("No file came. Pick the file first."));
    }
    /* With the earlier files it may be past the limits of one upload. */
    EtReply *refusal = et_admit_form(exchange->server, request);
    if (refusal == NULL && (earlier != NULL || (request->route->flags & ET_ROUTE_AT_ONCE) != 0)) {
        if (earlier == NULL) {
            et_form_set(form, "draft", et_secret_new().text);
        }
        release_storage(exchange);
        et_storage_keep_draft(storage, et_form_get(form, "draft"), form);
    }
    return refusal;
}

static EtReply *reserve_room(Exchange *exchange) {
    size_t bytes = et_form_file_bytes(exchange->request.form);
    release_storage(exchange);
    return et_storage_has_room(exchange->server->storage, bytes) && hold(exchange, bytes)
               ? NULL
               : et_refuse_full(&exchange->request);
}

static EtReply *prepare(Exchange *exchange) {
    EtRequest *request = &exchange->request;
    if (exchange->decoder != NULL &&
        MHD_destroy_post_processor(g_steal_pointer(&exchange->decoder)) != MHD_YES) {
        return et_refuse_form(request);
    }
    et_form_finish(request->form);
    EtReply *refusal = et_admit_form(exchange->server, request);
    if (refusal == NULL && (request->route->flags & ET_ROUTE_DRAFT) != 0) {
        refusal = join_draft(exchange);
    }
    if (refusal == NULL && (request->route->flags & ET_ROUTE_STORES) != 0) {
        refusal = reserve_room(exchange);
    }
    return refusal;
}

static EtReply *refuse_busy(Exchange *exchange) {
    exchange->wait_s = BUSY_SECONDS;
    return et_refuse(&exchange->request, MHD_HTTP_SERVICE_UNAVAILABLE,
                     _("The server is too busy, or is stopping. Try again in a moment: a log is "
                       "in only when you have its receipt."));
}

/* While its connection is suspended, the exchange is this thread's alone. */
static void make_page(gpointer data, bool may_work) {
    Exchange *exchange = data;
    /* Once the lock can be had, answer() is over. */
    g_mutex_lock(&exchange->server->lock);
    g_mutex_unlock(&exchange->server->lock);
    et_language_use(exchange->request.language);
    EtReply *reply = may_work ? et_job_answer(&exchange->request) : NULL;
    exchange->reply = reply != NULL ? reply : refuse_busy(exchange);
    MHD_resume_connection(exchange->connection);
}

static enum MHD_Result answer(Exchange *exchange) {
    const EtRoute *route = exchange->request.route;
    if (exchange->reply == NULL) {
        exchange->reply = prepare(exchange);
    }
    if (exchange->reply == NULL && (route->flags & ET_ROUTE_AT_ONCE) != 0) {
        exchange->reply = route->page(&exchange->request);
    }
    if (exchange->reply == NULL) {
        EtTask task = {.lane = route->lane, .run = make_page, .data = exchange};
        g_strlcpy(task.client, exchange->client, sizeof task.client);
        if (et_lanes_add(exchange->server->lanes, task)) {
            exchange->was_in_lane = true;
            g_atomic_int_inc(&exchange->server->unanswered);
            et_peer_keep(exchange->peer);
            MHD_suspend_connection(exchange->connection);
            return MHD_YES;
        }
        exchange->reply = refuse_busy(exchange);
    }
    return send_reply(exchange);
}

enum MHD_Result et_exchange_advance(void *server, struct MHD_Connection *connection,
                                    const char *path, const char *method,
                                    const char *version G_GNUC_UNUSED, const char *data,
                                    size_t *size, void **state) {
    g_autoptr(GMutexLocker) locked G_GNUC_UNUSED = g_mutex_locker_new(&((EtServer *)server)->lock);
    Exchange *exchange = *state;
    if (exchange == NULL) {
        *state = exchange_new(server, connection, path, method);
        return begin(*state, method);
    }
    et_language_use(exchange->request.language);
    if (*size == 0) {
        return answer(exchange);
    }
    receive(exchange, data, *size);
    *size = 0;
    return MHD_YES;
}
