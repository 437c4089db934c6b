/* The published files of the session and of the Trophy, each made when it is asked for. */
#include "base/builtin.h"
#include "base/i18n.h"
#include "emetrophy/score.h"
#include "pages/home/parts.h"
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

static EtReply *send_file(const EtRequest *request, EtPublication *publication, const char *stem,
                          bool is_public) {
    const char *rest = et_request_rest(request);
    bool manager = request->token != NULL;
    bool is_public_zip = strcmp(rest, "public.zip") == 0;
    g_autoptr(GError) error = NULL;
    if (manager && (is_public_zip || strcmp(rest, "private.zip") == 0)) {
        g_autoptr(GBytes) zip =
            et_bundle(publication, is_public_zip ? ET_PUBLIC : ET_PRIVATE, &error);
        g_autofree char *name = g_strconcat(stem, "-", rest, NULL);
        return zip != NULL ? et_reply_download(name, zip) : et_refuse_error(request, error);
    }
    g_autofree char *path =
        g_strconcat(manager && g_str_has_prefix(rest, ET_PRIVATE) ? "" : ET_PUBLIC,
                    *rest != '\0' ? rest : "index.html", NULL);
    if (!et_publication_has(publication, path)) {
        return et_refuse_missing(request);
    }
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

/* A ticked picture needs no scoring. */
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

/* A file of the Trophy's publication, or else of the session's. */
static EtReply *publish(const EtRequest *request, bool of_trophy) {
    const EtWebOptions *options = request->options;
    const char *rest = et_request_rest(request);
    bool is_public = et_desk_is_published(options->dir) &&
                     (!of_trophy || et_desk_is_published(options->other_dir));
    if (!is_public && request->token == NULL) {
        return not_yet(request);
    }
    if (!of_trophy && g_str_has_prefix(rest, ET_PICTURES)) {
        return picture(request);
    }
    if (strcmp(rest, ET_STYLE_NAME) == 0) {
        g_autoptr(GBytes) style = et_builtin(ET_STYLE_BUILTIN);
        return et_reply_file(ET_STYLE_NAME, style);
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(EtResults) other =
        of_trophy
            ? et_score_folder(options->other_dir, &(EtChoice){.cty = options->choice.cty}, &error)
            : NULL;
    g_autoptr(EtResults) results =
        error == NULL ? et_score_folder(options->dir, &options->choice, &error) : NULL;
    g_autoptr(EtTrophy) trophy =
        results != NULL && of_trophy ? et_trophy(results, other, &error) : NULL;
    if (error != NULL) {
        return et_refuse_error(request, error);
    }
    g_auto(EtKeptLetterhead) kept =
        et_letterhead_kept(options->dir, et_session_kept_alike(request), &options->letterhead);
    EtLetterhead letterhead = {kept.logo, kept.signer};
    g_autoptr(EtPublication) publication =
        et_letterhead_publication(&letterhead, results, trophy, &error);
    bool with_pictures = strcmp(rest, "public.zip") == 0;
    if (publication == NULL ||
        (trophy == NULL && !et_gallery_show(options->dir, publication, with_pictures, &error))) {
        return et_refuse_error(request, error);
    }
    return send_file(request, publication, trophy != NULL ? "trophy" : request->contest->id,
                     is_public);
}

EtReply *et_page_results_file(const EtRequest *request) { return publish(request, false); }

EtReply *et_page_trophy_file(const EtRequest *request) {
    return request->options->other_dir != NULL ? publish(request, true)
                                               : et_refuse_missing(request);
}
