#include "server/job.h"

#include "base/i18n.h"
#include "pages/parts/frame.h"
#include "pages/routes.h"

#include <string.h>

/* Scoring the whole folder may take this many times what one upload may. */
enum { FOLDER_TIME_FACTOR = 12, FOLDER_MEMORY_FACTOR = 4 };

/* Texts are bytes here, since a path need not be UTF-8. One that is NULL is empty. */
#define REQUEST "(bbiiaaya(ayay)a(ayay))"
#define REPLY "(uayayayayay)"
#define BYTES G_VARIANT_TYPE_BYTESTRING

static GVariant *pack_text(const char *text) {
    return g_variant_new_fixed_array(G_VARIANT_TYPE_BYTE, text, text != NULL ? strlen(text) + 1 : 0,
                                     1);
}

/* It lives as long as `parent`. */
static const char *unpack_text(GVariant *parent, size_t index) {
    g_autoptr(GVariant) text = g_variant_get_child_value(parent, index);
    return g_variant_get_size(text) > 0 ? g_variant_get_bytestring(text) : NULL;
}

static GBytes *bytes_of(GVariant *floating) {
    g_autoptr(GVariant) variant = g_variant_ref_sink(floating);
    return g_variant_get_data_as_bytes(variant);
}

static GVariant *variant_of(const char *type, GBytes *bytes) {
    return g_variant_ref_sink(g_variant_new_from_bytes(G_VARIANT_TYPE(type), bytes, FALSE));
}

/* A request with all that it points to, as it crosses to the worker. */
typedef struct {
    EtRequest request;
    EtWebOptions options;
    const char *query;
} Crossing;

typedef struct {
    const char **at[16];
} Texts;

static Texts texts_of(Crossing *crossing) {
    EtWebOptions *options = &crossing->options;
    return (Texts){{&options->home, &options->dir, &options->other_dir, &options->choice.cty,
                    &options->letterhead.logo, &options->letterhead.signer, &options->url,
                    &crossing->request.path, &crossing->request.token, &crossing->request.root,
                    &crossing->request.top, &crossing->query, NULL}};
}

static GBytes *pack_request(const EtRequest *request, bool is_trial) {
    GVariantBuilder fields = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("a(ayay)"));
    GHashTableIter each;
    gpointer key = NULL;
    gpointer value = NULL;
    g_hash_table_iter_init(&each, request->form->fields);
    while (g_hash_table_iter_next(&each, &key, &value)) {
        g_variant_builder_add(&fields, "(^ay^ay)", key, value);
    }
    GVariantBuilder files = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("a(ayay)"));
    for (guint i = 0; i < request->form->files->len; i++) {
        const EtUpload *upload = request->form->files->pdata[i];
        g_variant_builder_add(&files, "(^ay@ay)", upload->name,
                              g_variant_new_from_bytes(BYTES, upload->bytes, TRUE));
    }
    Crossing crossing = {*request, *request->options, request->query->str};
    Texts texts = texts_of(&crossing);
    GVariantBuilder list = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE_BYTESTRING_ARRAY);
    for (size_t i = 0; texts.at[i] != NULL; i++) {
        g_variant_builder_add_value(&list, pack_text(*texts.at[i]));
    }
    const EtWebLimits *limits = &request->options->limits;
    return bytes_of(g_variant_new(REQUEST, is_trial, request->posted, limits->upload_mb,
                                  limits->storage_mb, &list, &fields, &files));
}

static EtForm *unpack_form(GVariantIter *fields, GVariantIter *files) {
    EtForm *form = et_form_new();
    const char *name = NULL;
    const char *value = NULL;
    while (g_variant_iter_next(fields, "(^&ay^&ay)", &name, &value)) {
        g_hash_table_insert(form->fields, g_strdup(name), g_strdup(value));
    }
    GVariant *content = NULL;
    while (g_variant_iter_next(files, "(^&ay@ay)", &name, &content)) {
        et_form_add_file(form, name, g_variant_get_data_as_bytes(content));
        g_variant_unref(content);
    }
    return form;
}

static GBytes *pack_reply(EtReply *reply) {
    if (reply == NULL) {
        return g_bytes_new(NULL, 0);
    }
    return bytes_of(g_variant_new("(u@ay@ay@ay@ay@ay)", reply->status, pack_text(reply->type),
                                  pack_text(reply->save_as), pack_text(reply->location),
                                  g_variant_new_from_bytes(BYTES, reply->body, TRUE),
                                  pack_text(reply->complaint)));
}

static EtReply *unpack_reply(GBytes *packed) {
    g_autoptr(GVariant) variant = variant_of(REPLY, packed);
    unsigned status = 0;
    g_variant_get_child(variant, 0, "u", &status);
    if (status == 0) {
        return NULL;
    }
    g_autoptr(GVariant) body = g_variant_get_child_value(variant, 4);
    EtReply reply = {.status = status,
                     .type = g_strdup(unpack_text(variant, 1)),
                     .save_as = g_strdup(unpack_text(variant, 2)),
                     .location = g_strdup(unpack_text(variant, 3)),
                     .body = g_variant_get_data_as_bytes(body),
                     .complaint = g_strdup(unpack_text(variant, 5))};
    return g_memdup2(&reply, sizeof reply);
}

static GBytes *make_page(GBytes *input, GError **error G_GNUC_UNUSED) {
    g_autoptr(GVariant) variant = variant_of(REQUEST, input);
    Crossing crossing = {.options = {.limits = ET_WEB_DEFAULT_LIMITS}};
    EtWebLimits *limits = &crossing.options.limits;
    gboolean is_trial = FALSE;
    gboolean posted = FALSE;
    g_autoptr(GVariant) list = NULL;
    g_autoptr(GVariantIter) fields = NULL;
    g_autoptr(GVariantIter) files = NULL;
    g_variant_get(variant, "(bbii@aaya(ayay)a(ayay))", &is_trial, &posted, &limits->upload_mb,
                  &limits->storage_mb, &list, &fields, &files);
    Texts texts = texts_of(&crossing);
    for (size_t i = 0; texts.at[i] != NULL; i++) {
        *texts.at[i] = unpack_text(list, i);
    }
    g_autoptr(GString) query = g_string_new(crossing.query);
    g_autoptr(EtForm) form = unpack_form(fields, files);
    EtRequest request = crossing.request;
    request.options = &crossing.options;
    request.route = et_route_find(request.options, request.path, posted);
    request.query = query;
    request.form = form;
    request.language = et_language();
    request.posted = posted;
    g_autoptr(EtReply) reply =
        et_route_follow(request, is_trial ? request.route->trial : request.route->page);
    return pack_reply(reply);
}

const EtWorkerJob et_page_job = {.name = "page", .work = make_page};

static EtReply *refuse_upload(const EtRequest *request, const GError *error) {
    return et_refuse(request, ET_HTTP_UNPROCESSABLE_CONTENT,
                     _("This file was not taken, because %s. Save the log again in a smaller "
                       "file, with the contest's QSOs alone."),
                     error->message);
}

static EtReply *refuse_folder_work(const EtRequest *request, const GError *error) {
    g_autoptr(GError) explained =
        error->code == ET_ERROR_LIMIT
            ? g_error_new(error->domain, error->code,
                          _("The work on the session folder stopped, because %s. Start the server "
                            "again with a higher --max-seconds or --max-memory."),
                          error->message)
            : g_error_new_literal(error->domain, error->code,
                                  _("The work on this page broke off. All that was confirmed "
                                    "before is saved. Go back and try again."));
    return et_refuse_error(request, explained);
}

static EtReply *ask_worker(const EtRequest *request, bool is_trial) {
    const EtWebLimits *limits = &request->options->limits;
    size_t memory = (size_t)limits->read_mb * ET_MB;
    EtCaps caps = {(unsigned)limits->read_seconds, memory, memory};
    bool upload_alone =
        is_trial || (request->route->flags & (ET_ROUTE_DRAFT | ET_ROUTE_STORES)) == ET_ROUTE_DRAFT;
    if (!upload_alone) {
        caps.seconds *= FOLDER_TIME_FACTOR;
        caps.memory_bytes *= FOLDER_MEMORY_FACTOR;
        caps.answer_bytes = caps.memory_bytes;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) input = pack_request(request, is_trial);
    g_autoptr(GBytes) packed = et_worker_run(&et_page_job, input, caps, &error);
    return packed != NULL ? unpack_reply(packed)
           : upload_alone ? refuse_upload(request, error)
                          : refuse_folder_work(request, error);
}

EtReply *et_job_answer(const EtRequest *request) {
    et_language_use(request->language);
    EtReply *reply = request->route->trial != NULL ? ask_worker(request, true) : NULL;
    reply = reply != NULL ? reply : ask_worker(request, false);
    /* Said here, since on Windows a worker has no standard error. */
    if (reply != NULL && reply->complaint != NULL) {
        fprintf(stderr, "emetrophy: %s\n", reply->complaint);
        fflush(stderr);
    }
    return reply;
}
