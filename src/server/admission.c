/* Whether a request may go on. */
#include "base/i18n.h"
#include "pages/manager/pages.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "pages/routes.h"
#include "server/parts.h"

#include <string.h>

/* What a form's fields and part headers may add to its files. Typed lines need more, three bytes to
 * each of theirs where they are escaped. */
enum { FORM_BYTES = 64 * 1024, LONG_FORM_BYTES = 3 * ET_MAX_LINES_BYTES, PART_BYTES = 512 };

static EtReply *refuse_size(const EtRequest *request) {
    g_autofree char *reason = et_upload_refusal(request);
    return et_refuse(request, MHD_HTTP_CONTENT_TOO_LARGE, "%s", reason);
}

EtReply *et_refuse_full(const EtRequest *request) {
    return et_refuse(request, MHD_HTTP_INSUFFICIENT_STORAGE,
                     _("This would pass the server's storage limit of %d MB, so nothing was kept. "
                       "The contest manager can raise the limit with --max-storage."),
                     request->options->limits.storage_mb);
}

static EtReply *refuse_route(const EtRequest *request, const char *method) {
    bool known_method = request->posted || strcmp(method, MHD_HTTP_METHOD_GET) == 0 ||
                        strcmp(method, MHD_HTTP_METHOD_HEAD) == 0;
    if (!known_method || (request->route == NULL && et_route_find(request->options, request->path,
                                                                  !request->posted) != NULL)) {
        return et_refuse(request, MHD_HTTP_METHOD_NOT_ALLOWED,
                         _("This address cannot be used in that way. Go back to the page with the "
                           "form, and send it from there."));
    }
    return request->route == NULL ? et_refuse_missing(request) : NULL;
}

static EtReply *refuse_rate(EtServer *server, const EtRequest *request, const EtArrival *arrival) {
    const EtWebLimits *limits = &server->options->limits;
    unsigned flags = request->route->flags;
    bool is_free =
        (flags & (ET_ROUTE_AT_ONCE | ET_ROUTE_ENTERS | ET_ROUTE_POST)) == ET_ROUTE_AT_ONCE;
    if (is_free || request->token != NULL) {
        return NULL;
    }
    *arrival->wait_s = et_rate_take(server->requests, arrival->client);
    if (*arrival->wait_s > 0) {
        return et_refuse(request, MHD_HTTP_TOO_MANY_REQUESTS,
                         _("Your address has passed the limit of %d requests a minute. Try again "
                           "in %u s."),
                         limits->requests_per_minute, *arrival->wait_s);
    }
    if (arrival->with_files || (flags & ET_ROUTE_STORES) != 0) {
        *arrival->wait_s = et_rate_take(server->uploads, arrival->client);
    }
    if (*arrival->wait_s > 0) {
        return et_refuse(request, MHD_HTTP_TOO_MANY_REQUESTS,
                         _("Your address has passed the limit of %d uploads an hour, so this one "
                           "was not taken. Try again in %u s."),
                         limits->uploads_per_hour, *arrival->wait_s);
    }
    return NULL;
}

static EtReply *refuse_body(EtServer *server, const EtRequest *request, const EtArrival *arrival) {
    if (arrival->chunked) {
        return et_refuse(request, MHD_HTTP_LENGTH_REQUIRED,
                         _("An upload must state its size (Content-Length)."));
    }
    if (!arrival->with_files) {
        bool may_be_long = request->token != NULL || (request->route->flags & ET_ROUTE_FILES) != 0;
        return arrival->length > (may_be_long ? LONG_FORM_BYTES : FORM_BYTES)
                   ? et_refuse_form(request)
                   : NULL;
    }
    EtUploadLimit limit = et_upload_limit(request);
    if (arrival->length > (uint64_t)limit.mb * ET_MB + FORM_BYTES + limit.files * PART_BYTES) {
        return refuse_size(request);
    }
    return et_storage_has_room(server->storage, arrival->length) ? NULL : et_refuse_full(request);
}

static bool is_open_to_all(const EtRoute *route) {
    return (route->flags & (ET_ROUTE_AT_ONCE | ET_ROUTE_FILES)) == ET_ROUTE_AT_ONCE;
}

EtReply *et_admit_headers(EtServer *server, struct MHD_Connection *connection, EtRequest *request,
                          const EtArrival *arrival) {
    const EtGuard *guard = server->guard;
    if (!et_guard_knows_host(guard, connection)) {
        return et_refuse(request, MHD_HTTP_MISDIRECTED_REQUEST,
                         _("This server does not answer to that name. Use its IP address, or "
                           "start it with --url and the address that you typed."));
    }
    EtReply *refusal = refuse_route(request, arrival->method);
    if (refusal != NULL) {
        return refusal;
    }
    if (request->posted && !et_guard_same_origin(guard, connection)) {
        return et_refuse(request, MHD_HTTP_FORBIDDEN,
                         _("This form was sent from another site's page, so nothing was done."));
    }
    /* The app has no visitors. */
    bool is_private = request->route->lane == ET_LANE_MANAGER ||
                      (server->options->home != NULL && !is_open_to_all(request->route));
    if (is_private && !et_guard_is_manager(guard, connection)) {
        return et_page_locked(request, false);
    }
    if (request->route->lane == ET_LANE_MANAGER) {
        request->token = guard->secrets.token.text;
    }
    refusal = refuse_rate(server, request, arrival);
    return refusal != NULL ? refusal : refuse_body(server, request, arrival);
}

EtReply *et_admit_form(const EtServer *server, const EtRequest *request) {
    const EtGuard *guard = server->guard;
    const EtForm *form = request->form;
    if ((request->route->flags & ET_ROUTE_ENTERS) != 0) {
        /* The whole link may have been pasted. */
        const char *key = et_form_get(form, "key");
        const char *in_link = key != NULL ? strrchr(key, '=') : NULL;
        if (!et_secret_matches(&guard->secrets.key, in_link != NULL ? in_link + 1 : key)) {
            return et_page_locked(request, true);
        }
    }
    if (request->token != NULL && request->posted &&
        !et_secret_matches(&guard->secrets.token, et_form_get(form, "token"))) {
        return et_refuse(request, MHD_HTTP_FORBIDDEN,
                         _("This form is out of date, so nothing was done. Go back, load the page "
                           "again, and repeat it."));
    }
    EtUploadLimit limit = et_upload_limit(request);
    if (form->files->len > limit.files || et_form_file_bytes(form) > (size_t)limit.mb * ET_MB) {
        return refuse_size(request);
    }
    return NULL;
}
