/* The published files of the session and of the Trophy, each made when it is asked for. */
#include "base/builtin.h"
#include "base/i18n.h"
#include "emetrophy/score.h"
#include "pages/manager/pages.h"
#include "pages/parts/frame.h"
#include "session/post/gallery.h"
#include "session/publish/letterhead.h"
#include "write/zip.h"

#include <string.h>

static EtReply *not_yet(const EtRequest *request) {
    GString *html = et_frame_open(request, _("Results"));
    et_html_element(html, "p", "empty",
                    _("The contest manager has not published these results yet."));
    return et_frame_close(html, ET_HTTP_NOT_FOUND);
}

static EtReply *send_bundle(const EtRequest *request, EtPublication *publication, const char *stem,
                            const char *folder) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = et_bundle(publication, folder, &error);
    g_autofree char *name = g_strconcat(stem, "-", et_request_rest(request), NULL);
    return bytes != NULL ? et_reply_download(name, bytes) : et_refuse_error(request, error);
}

static EtReply *send_file(const EtRequest *request, EtPublication *publication, const char *stem,
                          bool is_public) {
    const char *rest = et_request_rest(request);
    bool manager = request->token != NULL;
    if (manager && (strcmp(rest, "public.zip") == 0 || strcmp(rest, "private.zip") == 0)) {
        return send_bundle(request, publication, stem,
                           strcmp(rest, "public.zip") == 0 ? ET_PUBLIC : ET_PRIVATE);
    }
    g_autofree char *path =
        g_strconcat(manager && g_str_has_prefix(rest, ET_PRIVATE) ? "" : ET_PUBLIC,
                    *rest != '\0' ? rest : "index.html", NULL);
    if (!et_publication_has(publication, path)) {
        return et_refuse_missing(request);
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = et_publication_render(publication, path, &error);
    if (bytes == NULL) {
        return et_refuse_error(request, error);
    }
    if (!g_str_has_suffix(path, ".html")) {
        return et_reply_download(path, bytes);
    }
    g_autoptr(GBytes) page =
        et_frame_published(request, bytes, is_public ? NULL : _("Preview: only you can see this"));
    return et_reply_file(path, page);
}

/* It needs no scoring. */
static EtReply *style_sheet(const EtRequest *request) {
    if (strcmp(et_request_rest(request), ET_STYLE_NAME) != 0) {
        return NULL;
    }
    g_autoptr(GBytes) bytes = et_builtin(ET_STYLE_BUILTIN);
    return et_reply_file(ET_STYLE_NAME, bytes);
}

/* Nor does a ticked picture. */
static EtReply *picture(const EtRequest *request) {
    const char *dir = request->options->dir;
    const char *name = et_request_rest(request) + strlen(ET_PICTURES);
    g_autoptr(GPtrArray) exhibits = et_gallery_load(dir, NULL);
    for (guint i = 0; exhibits != NULL && i < exhibits->len; i++) {
        bool is_ticked = g_strcmp0(((const EtExhibit *)exhibits->pdata[i])->picture, name) == 0;
        g_autoptr(GBytes) bytes = is_ticked ? et_gallery_picture(dir, name, NULL) : NULL;
        if (bytes != NULL) {
            return et_reply_file(name, bytes);
        }
    }
    return et_refuse_missing(request);
}

/* Only the zip needs the pictures themselves. */
static bool add_exhibits(const EtRequest *request, EtPublication *publication, GError **error) {
    if (strcmp(et_request_rest(request), "public.zip") == 0) {
        return et_gallery_show(request->options->dir, publication, error);
    }
    g_autoptr(GPtrArray) exhibits = et_gallery_load(request->options->dir, error);
    if (exhibits != NULL) {
        et_publication_show(publication, exhibits);
    }
    return exhibits != NULL;
}

/* Of the Trophy with the session `other`, or of the session alone if that is NULL. */
static EtReply *publish(const EtRequest *request, const EtResults *other, bool is_public) {
    const EtWebOptions *options = request->options;
    g_autoptr(GError) error = NULL;
    g_autoptr(EtResults) results = et_score_folder(options->dir, &options->choice, &error);
    g_autoptr(EtTrophy) trophy =
        results != NULL && other != NULL ? et_trophy(results, other, &error) : NULL;
    if (error != NULL) {
        return et_refuse_error(request, error);
    }
    g_auto(EtKeptLetterhead) kept = et_letterhead_kept(
        options->dir, options->home != NULL ? options->other_dir : NULL, &options->letterhead);
    EtLetterhead letterhead = {kept.logo, kept.signer};
    g_autoptr(EtPublication) publication =
        et_letterhead_publication(&letterhead, results, trophy, &error);
    if (publication == NULL || (trophy == NULL && !add_exhibits(request, publication, &error))) {
        return et_refuse_error(request, error);
    }
    return send_file(request, publication, trophy != NULL ? "trophy" : request->contest->id,
                     is_public);
}

EtReply *et_page_results_file(const EtRequest *request) {
    bool is_public = et_desk_is_published(request->options->dir);
    if (!is_public && request->token == NULL) {
        return not_yet(request);
    }
    if (g_str_has_prefix(et_request_rest(request), ET_PICTURES)) {
        return picture(request);
    }
    EtReply *style = style_sheet(request);
    return style != NULL ? style : publish(request, NULL, is_public);
}

EtReply *et_page_trophy_file(const EtRequest *request) {
    const EtWebOptions *options = request->options;
    if (options->other_dir == NULL) {
        return et_refuse_missing(request);
    }
    bool is_public = et_desk_is_published(options->dir) && et_desk_is_published(options->other_dir);
    if (!is_public && request->token == NULL) {
        return not_yet(request);
    }
    EtReply *style = style_sheet(request);
    if (style != NULL) {
        return style;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(EtResults) other =
        et_score_folder(options->other_dir, &(EtChoice){.cty = options->choice.cty}, &error);
    return other != NULL ? publish(request, other, is_public) : et_refuse_error(request, error);
}
