/* The operator's pages with no server, driven as their host in a browser drives them. */
#include "emetrophy/session.h"
#include "pages/operator/draft.h"
#include "pages/operator/pages.h"
#include "suite.h"

#include <string.h>

typedef struct {
    EtContest *contest;
    EtForm *draft;
    EtReply *reply;
    char *html;
} Host;

static Host host_new(void) {
    return (Host){.contest = et_contest_load("eme-2020-spring", NULL, NULL),
                  .draft = et_form_new()};
}

static void host_clear(Host *host) {
    et_contest_unref(host->contest);
    et_form_free(host->draft);
    et_reply_free(host->reply);
    g_free(host->html);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Host, host_clear)

/* Takes `form`. */
static const char *ask(Host *host, const char *path, bool posted, EtForm *form) {
    static const EtWebOptions OPTIONS = {
        .standalone = true, .address = "logs&more@example.org", .limits = ET_WEB_DEFAULT_LIMITS};
    g_autoptr(GString) query = g_string_new(NULL);
    g_autofree char *root = et_path_to_root(path);
    ck_assert(!posted || et_draft_join(form, host->draft));
    if (!posted) {
        et_form_inherit(form, host->draft);
    }
    EtRequest request = {.options = &OPTIONS,
                         .route = et_route_in(et_standalone_routes, path, posted),
                         .path = path,
                         .root = root,
                         .top = root,
                         .query = query,
                         .form = form,
                         .posted = posted,
                         .contest = host->contest};
    et_reply_free(host->reply);
    host->reply = request.route->page(&request);
    et_form_free(posted ? host->draft : form);
    host->draft = posted ? form : host->draft;
    size_t size = 0;
    const char *data = g_bytes_get_data(host->reply->body, &size);
    g_free(host->html);
    return host->html = g_strndup(size > 0 ? data : "", size);
}

/* "call=DL9ZZA&power=500 W" */
static EtForm *form_of(const char *fields) {
    EtForm *form = et_form_new();
    g_auto(GStrv) pairs = g_strsplit(fields, "&", -1);
    for (char **pair = pairs; *pair != NULL; pair++) {
        g_auto(GStrv) parts = g_strsplit(*pair, "=", 2);
        et_form_set(form, parts[0], parts[1]);
    }
    return form;
}

static const char *post(Host *host, EtForm *form) {
    ask(host, "/check", true, form);
    return ask(host, "/", false, et_form_new());
}

static void assert_nothing_of_a_server(const char *html) {
    static const char *const PARTS[] = {"formaction=\"submit", "logs\"", "manager/", "results/"};
    for (size_t i = 0; i < G_N_ELEMENTS(PARTS); i++) {
        ck_assert_msg(strstr(html, PARTS[i]) == NULL, "%s", PARTS[i]);
    }
    assert_contains(html, "never leaves this computer");
}

START_TEST(from_wsjtx_and_typed_cw_to_a_mail) {
    static const char WSJTX[] =
        "2020-04-04,18:00:00,2020-04-04,18:06:00,IK1ZZA,JN45,144.120000,JT65,-21,-19,,,\n";
    g_auto(Host) host = host_new();
    assert_nothing_of_a_server(ask(&host, "/", false, et_form_new()));
    EtForm *upload = et_form_new();
    et_form_add_file(upload, "wsjtx.log", g_bytes_new_static(WSJTX, strlen(WSJTX)));
    assert_contains(post(&host, upload), "without your call");
    post(&host, form_of("call=DL9ZZA/P&name=Sample&locator=JN58TD&power=500 W&category=Mix&"
                        "email=op@example.org&address=1 Sample Street&antenna-144=2 x 8.32 m"));
    const char *page =
        post(&host, form_of("do=add&file=x&date=4/4&time=2000&call=IK1ZZA&mode=CW&band=2m"));
    assert_nothing_of_a_server(page);
    assert_contains(page, "Ready to send");
    assert_contains(page,
                    "href=\"mailto:logs%26more@example.org?subject=Log%20DL9ZZA%2FP%20-%20ARI");
    assert_contains(page, "Download DL9ZZA-P.xlsx, and attach that file");

    ask(&host, "/download", true, form_of("format=xlsx"));
    ck_assert_str_eq(host.reply->save_as, "DL9ZZA-P.xlsx");
    g_autoptr(EtResults) checked = et_check_bytes("a.xlsx", host.reply->body, host.contest, NULL);
    const EtEntry *entry = checked->entries->pdata[0];
    /* 1 + 4 points, and an Italian in both modes is 3. */
    ck_assert_int_eq(entry->base_score, 15);
    ck_assert_str_eq(entry->entered->id, "144/B-mix");
    ck_assert(!checked->provisional);

    assert_contains(post(&host, form_of("clear=1")), "Drop your log here");
    ck_assert_uint_eq(et_form_bytes(host.draft), 0);
}

int main(void) { return RUN_TESTS("standalone", from_wsjtx_and_typed_cw_to_a_mail); }
