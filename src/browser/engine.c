#include "browser/engine.h"

#include "browser/own_pages.h"
#include "browser/work.h"
#include "pages/operator/draft.h"
#include "pages/operator/pages.h"
#include "pages/parts/frame.h"

#include <stdlib.h>
#include <string.h>

#define FOLDER "/session"
/* Addresses are relative, and GUri resolves them only against one that is not. */
#define BASE "page://engine/"

static EtWebOptions options = {.standalone = true, .limits = ET_WEB_DEFAULT_LIMITS};
static EtContest *contest;

/* A browser compiles code when it first runs, and the readers build their tables at first use. A
 * made-up QSO pays for both while the page opens, so that the operator's log does not. */
static void rehearse(void) {
    const GArray *bands = contest->rules->bands;
    g_autofree char *request = g_strdup_printf(
        "{\"address\": \"check\", \"posted\": true, \"fields\": [[\"call\", \"DL9ZZA\"], "
        "[\"locator\", \"JN58TD\"], [\"band\", \"%s\"], [\"" ET_LINES
        "\", \"%s IK1ZZA CW 559 559\"]]}",
        et_band_id(g_array_index(bands, EtBandRule, 0).band),
        et_time_text(contest->period.start, ET_TIME_READABLE).text);
    free(et_engine_answer(request));
}

bool et_engine_open(const char *session) {
    g_autoptr(EtRecord) record = cJSON_Parse(session);
    const char *language = et_record_text(record, "language");
    et_disk_create_folder(FOLDER, ET_OPEN_TO_ALL);
    for (const EtRecord *file = et_record_first(record, "folder"); cJSON_IsString(file);
         file = file->next) {
        g_autofree char *path = g_build_filename(FOLDER, file->string, NULL);
        g_autoptr(GBytes) bytes = g_bytes_new(file->valuestring, strlen(file->valuestring));
        et_disk_create(path, bytes);
    }
    contest = et_choose_contest(FOLDER, NULL, NULL);
    if (contest == NULL || language == NULL || !et_language_parse(language, &options.language)) {
        return false;
    }
    options.address = contest->address;
    rehearse();
    return true;
}

/* What goes on from a request to the one that it is redirected to. */
typedef struct {
    EtForm *draft;
    char *chosen; /* the code of the language that the operator picked, or NULL */
    const char *spoken;
} Visit;

static void take_query(EtRequest *request, Visit *visit, const char *query) {
    GUriParamsIter pairs;
    g_uri_params_iter_init(&pairs, query != NULL ? query : "", -1, "&", G_URI_PARAMS_WWW_FORM);
    for (;;) {
        g_autofree char *key = NULL;
        g_autofree char *value = NULL;
        if (!g_uri_params_iter_next(&pairs, &key, &value, NULL)) {
            return;
        }
        if (g_str_equal(key, "lang")) {
            g_free(visit->chosen);
            visit->chosen = g_steal_pointer(&value);
        } else {
            et_form_set(request->form, key, value);
            g_autofree char *field = et_address("%s=%s&", key, value);
            g_string_append(request->query, field);
        }
    }
}

static EtLanguage language_of(const Visit *visit) {
    EtLanguage language = options.language;
    if (visit->spoken != NULL && g_str_has_prefix(visit->spoken, et_language_code(ET_ITALIAN))) {
        language = ET_ITALIAN;
    }
    if (visit->chosen != NULL) {
        et_language_parse(visit->chosen, &language);
    }
    return language;
}

static EtReply *make_page(const EtRequest *request, Visit *visit) {
    if (request->route == NULL) {
        return et_refuse_missing(request);
    }
    if ((request->route->flags & ET_ROUTE_DRAFT) != 0 && !request->posted) {
        et_form_inherit(request->form, visit->draft);
    } else if ((request->route->flags & ET_ROUTE_DRAFT) != 0) {
        et_form_open_archives(request->form);
        if (!et_draft_join(request->form, visit->draft)) {
            return et_refuse_form(request);
        }
        et_form_free(visit->draft);
        visit->draft = et_form_new();
        et_form_inherit(visit->draft, request->form);
    }
    return request->route->page(request);
}

/* `posted` is the request's record if it has a form, else NULL. */
static EtReply *reply_to(GUri *address, const EtRecord *posted, Visit *visit) {
    const char *path = g_uri_get_path(address);
    const EtRoute *route = et_route_in(et_standalone_routes, path, posted != NULL);
    g_autoptr(EtForm) form = et_form_new();
    g_autoptr(GString) query = g_string_new(NULL);
    EtRequest request = {
        .options = &options,
        .route = route != NULL ? route : et_route_in(et_browser_routes, path, posted != NULL),
        .path = path,
        .root = "./",
        .top = "./",
        .query = query,
        .form = form,
        .posted = posted != NULL,
        .contest = contest};
    take_query(&request, visit, g_uri_get_query(address));
    et_form_take_record(form, posted);
    request.language = language_of(visit);
    et_language_use(request.language);
    return make_page(&request, visit);
}

static GUri *resolve(GUri *from, const char *address) {
    GUri *uri = g_uri_parse_relative(from, address != NULL ? address : "",
                                     G_URI_FLAGS_ENCODED_QUERY | G_URI_FLAGS_PARSE_RELAXED, NULL);
    return uri != NULL ? uri : g_uri_ref(from);
}

static char *answer_text(const EtReply *reply, GUri *address, const Visit *visit) {
    g_autoptr(EtRecord) answer = cJSON_CreateObject();
    g_autofree char *work = et_work_text(visit->draft, visit->chosen);
    g_autofree char *whole = g_uri_to_string(address);
    cJSON_AddStringToObject(answer, "work", work);
    et_record_add_text(answer, "address", whole);
    gsize size = 0;
    const char *body = g_bytes_get_data(reply->body, &size);
    g_autofree char *content = reply->save_as != NULL ? g_base64_encode((const guchar *)body, size)
                                                      : g_strndup(body, size);
    et_record_add_text(answer, reply->save_as != NULL ? "data" : "html", content);
    et_record_add_text(answer, "name", reply->save_as);
    et_record_add_text(answer, "type", reply->type);
    return cJSON_PrintUnformatted(answer);
}

char *et_engine_answer(const char *request) {
    g_autoptr(EtRecord) record = cJSON_Parse(request);
    g_autoptr(EtRecord) work = cJSON_Parse(et_record_text(record, "work"));
    Visit visit = {et_form_new(), g_strdup(et_record_text(work, "language")),
                   et_record_text(record, "spoken")};
    et_form_take_record(visit.draft, work);
    if (!et_draft_is_empty(visit.draft)) {
        et_form_take_record(visit.draft, cJSON_GetObjectItem(record, "unsent"));
    }
    g_autoptr(GUri) base = g_uri_parse(BASE, G_URI_FLAGS_NONE, NULL);
    GUri *address = resolve(base, et_record_text(record, "address"));
    EtReply *reply = reply_to(address, et_record_flag(record, "posted") ? record : NULL, &visit);
    while (reply->location != NULL) {
        g_autoptr(GUri) from = address;
        g_autoptr(EtReply) redirect = reply;
        address = resolve(from, redirect->location);
        reply = reply_to(address, NULL, &visit);
    }
    char *answer = answer_text(reply, address, &visit);
    et_reply_free(reply);
    g_uri_unref(address);
    et_form_free(visit.draft);
    g_free(visit.chosen);
    return answer;
}
