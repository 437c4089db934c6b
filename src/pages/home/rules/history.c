/* Rules that come from elsewhere than the form: an earlier version, the other session's, or the
 * last good ones. */
#include "base/i18n.h"
#include "pages/home/parts.h"
#include "pages/home/rules/pages.h"
#include "pages/parts/frame.h"
#include "session/home/rules/settings.h"
#include "session/home/rules/versions.h"

#define ACTION "manager/other-rules"

enum { MOST_CHANGES_LISTED = 20 };

char *et_rules_digest(const EtRequest *request) {
    g_autoptr(GBytes) source = et_session_rules_source(request->options->dir, NULL);
    return source != NULL ? g_compute_checksum_for_bytes(G_CHECKSUM_SHA1, source) : g_strdup("");
}

/* With `at_once`, nothing is shown first. */
static void add_button(GString *html, const EtRequest *request, const char *version, bool at_once,
                       const char *text) {
    et_widget_form(html, request, ACTION, "buttons");
    et_widget_hidden(html, "version", version);
    et_widget_hidden(html, "do", at_once ? "save" : NULL);
    et_widget_form_end(html, request->contest != NULL ? "quiet small" : "", text);
}

static void add_version_button(GString *html, const EtRequest *request, int64_t stamp, bool at_once,
                               const char *text) {
    g_autofree char *version = g_strdup_printf("%" G_GINT64_FORMAT, stamp);
    add_button(html, request, version, at_once, text);
}

static char *stamp_text(int64_t stamp) { return et_moment_text(et_time_from_stamp(stamp), false); }

EtReply *et_page_damaged_rules(const EtRequest *request, const GError *fault) {
    g_auto(EtGoodRules) good =
        et_last_good_rules(request->options->dir, request->options->other_dir);
    g_autoptr(EtRules) rules = et_rules_from_bytes(good.bytes, NULL);
    GString *html = et_frame_open(request, _("The rule file is damaged"));
    et_html_element(html, "p", "lead",
                    _("Nothing can be scored until it is mended. The logs and rulings are safe. "
                      "This is the place, and what is wrong there:"));
    et_html_element(html, "p", "notice bad", fault->message);
    g_string_append(html, "<div class=\"card\">");
    g_autofree char *when = stamp_text(good.stamp);
    if (good.origin == ET_GOOD_VERSION) {
        et_html_sentence(html, "p", NULL, _("The last good version is of %s."), when);
    } else if (good.origin == ET_GOOD_OF_OTHER_SESSION) {
        et_html_element(html, "p", NULL,
                        _("No earlier version was kept here, but the year's other session has good "
                          "rules."));
    } else {
        et_html_sentence(html, "p", NULL,
                         _("No earlier version was kept. You can start again from the program's "
                           "own rules, %s, and make your changes anew."),
                         rules->id);
    }
    g_autoptr(EtRules) built_in = et_rules_load(rules->id, NULL);
    g_autoptr(GPtrArray) differences =
        built_in != NULL ? et_settings_differences(built_in, rules) : g_ptr_array_new();
    if (differences->len > 0) {
        et_html_sentence(html, "p", NULL, _("What is different there from the rules %s:"),
                         rules->id);
        et_html_list(html, "differences", differences);
    }
    add_button(html, request, "good", true, _("Put these rules back"));
    et_html_sentence(html, "p", "aside", _("The damaged file is kept, in the session's folder %s."),
                     ET_RULE_VERSIONS_FOLDER);
    g_string_append(html, "</div>\n");
    return et_frame_close(html, ET_HTTP_INTERNAL_SERVER_ERROR);
}

static EtReply *put_back_good_rules(const EtRequest *request) {
    const EtWebOptions *options = request->options;
    g_auto(EtGoodRules) good = et_last_good_rules(options->dir, options->other_dir);
    g_autoptr(GError) error = NULL;
    return !et_session_rules_are_damaged(options->dir) ||
                   et_year_set_rules(options->dir, NULL, good.bytes, &error)
               ? et_reply_redirect("rules?saved=good")
               : et_refuse_error(request, error);
}

EtReply *et_page_other_rules(const EtRequest *request) {
    const EtWebOptions *options = request->options;
    const char *version = et_form_get(request->form, "version");
    if (g_strcmp0(version, "good") == 0) {
        return put_back_good_rules(request);
    }
    if (request->contest == NULL || version == NULL ||
        g_strcmp0(et_form_get(request->form, "do"), "edit") == 0) {
        return et_reply_redirect("rules");
    }
    const char *session = g_str_equal(version, "own")     ? options->dir
                          : g_str_equal(version, "other") ? options->other_dir
                                                          : NULL;
    g_autoptr(GBytes) rules =
        session != NULL ? et_session_rules_source(session, NULL)
                        : et_rule_version(options->dir, g_ascii_strtoll(version, NULL, 10));
    return rules != NULL ? et_page_offer_rules(request, rules, ACTION, NULL)
                         : et_refuse_missing(request);
}

static void add_unlike_rules(GString *html, const EtRequest *request) {
    const EtContest *own = request->contest;
    const char *other_dir = request->options->other_dir;
    g_autoptr(EtContest) other =
        other_dir != NULL ? et_choose_contest(other_dir, NULL, NULL) : NULL;
    if (other == NULL || et_rules_alike(own->rules, other->rules)) {
        return;
    }
    g_autofree char *own_name = et_contest_subtitle(own);
    g_autofree char *other_name = et_contest_subtitle(other);
    g_autoptr(GPtrArray) differences = et_settings_differences(own->rules, other->rules);
    et_html_printf(html, "<div class=\"notice bad\"><p><b>%s</b></p>\n<p>%s → %s:</p>\n",
                   _("The two sessions do not have the same rules."), own_name, other_name);
    et_html_list(html, "differences", differences);
    g_autofree char *use_own = g_strdup_printf(_("Use those of: %s"), own_name);
    g_autofree char *use_other = g_strdup_printf(_("Use those of: %s"), other_name);
    if (et_session_kept_alike(request) != NULL) {
        add_button(html, request, "own", false, use_own);
    }
    add_button(html, request, "other", false, use_other);
    g_string_append(html, "</div>\n");
}

static EtRules *version_at(const char *dir, const GArray *stamps, guint index) {
    g_autoptr(GBytes) bytes = et_rule_version(dir, g_array_index(stamps, int64_t, index));
    return bytes != NULL ? et_rules_from_bytes(bytes, NULL) : NULL;
}

static void add_undo(GString *html, const EtRequest *request) {
    g_autoptr(GArray) stamps = et_rule_versions(request->options->dir);
    for (guint i = 0; i < stamps->len; i++) {
        g_autoptr(EtRules) rules = version_at(request->options->dir, stamps, i);
        if (rules != NULL && !et_rules_alike(rules, request->contest->rules)) {
            add_version_button(html, request, g_array_index(stamps, int64_t, i), true,
                               _("Undo this change"));
            return;
        }
    }
}

void et_rules_notices(GString *html, const EtRequest *request) {
    const char *saved = request->posted ? NULL : et_form_get(request->form, "saved");
    if (saved != NULL) {
        et_html_printf(html, "<div class=\"notice good saved\" role=\"status\"><p>%s</p>",
                       _("The rules are saved, and the results follow them."));
        if (g_str_equal(saved, "change")) {
            add_undo(html, request);
        }
        g_string_append(html, "</div>\n");
    }
    add_unlike_rules(html, request);
}

void et_rules_history(GString *html, const EtRequest *request) {
    const char *dir = request->options->dir;
    g_autoptr(GArray) stamps = et_rule_versions(dir);
    for (guint i = 1, listed = 0; i < stamps->len && listed < MOST_CHANGES_LISTED; i++) {
        g_autoptr(EtRules) after = version_at(dir, stamps, i - 1);
        g_autoptr(EtRules) before = version_at(dir, stamps, i);
        if (before == NULL || after == NULL || et_rules_alike(before, after)) {
            continue;
        }
        et_html_element(html, "h2", NULL, listed++ == 0 ? _("Earlier changes") : NULL);
        g_autoptr(GPtrArray) differences = et_settings_differences(before, after);
        g_autofree char *when = stamp_text(g_array_index(stamps, int64_t, i - 1));
        et_html_printf(html, "<div class=\"card\"><h3>%s</h3>\n", when);
        et_html_list(html, "differences", differences);
        add_version_button(html, request, g_array_index(stamps, int64_t, i), false,
                           _("Go back to before this change"));
        g_string_append(html, "</div>\n");
    }
}
