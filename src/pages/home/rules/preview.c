/* What other rules would do to the present results, before they are saved. */
#include "base/i18n.h"
#include "emetrophy/score.h"
#include "os/files.h"
#include "os/scratch.h"
#include "pages/home/parts.h"
#include "pages/home/rules/pages.h"
#include "pages/parts/frame.h"
#include "session/home/rules/effects.h"
#include "session/home/rules/settings.h"
#include "session/home/rules/versions.h"

enum { MOST_ROWS = 300, MOST_QUESTIONS = 20 };

static void add_side(GString *html, EtTableRow side, bool with_table) {
    if (side.row == NULL) {
        g_string_append(html, "<td>–</td>");
        return;
    }
    g_string_append(html, "<td>");
    if (with_table) {
        et_html_printf(html, "<b>%s</b><br>", side.table->title);
    }
    et_html_sentence(html, "span", NULL, _("score %lld, place %d"), (long long)side.row->score,
                     side.row->rank);
    if (side.row->prize) {
        et_widget_badge(html, "prize", _("Prize"));
    }
    g_string_append(html, "</td>");
}

static void add_changes(GString *html, const GPtrArray *before, const GPtrArray *after) {
    g_autoptr(GArray) changes = et_row_changes(before, after);
    if (changes->len == 0) {
        et_html_element(html, "p", NULL, _("No category, score, place or prize changes."));
        return;
    }
    et_widget_table(html, (const char *const[]){_("Call"), _("Before"), _("After"), NULL});
    for (guint i = 0; i < MIN(changes->len, MOST_ROWS); i++) {
        const EtRowChange *change = &g_array_index(changes, EtRowChange, i);
        bool moves = change->before.row == NULL || change->after.row == NULL ||
                     !g_str_equal(change->before.table->id, change->after.table->id);
        et_html_printf(html,
                       "<tr><td><span class=\"call\">%s</span> <span class=\"name\">%s</span></td>",
                       change->call, moves ? "" : change->after.table->title);
        add_side(html, change->before, moves);
        add_side(html, change->after, moves);
        g_string_append(html, "</tr>\n");
    }
    et_widget_table_end(html);
    et_widget_cut_short(html, MOST_ROWS, changes->len);
}

typedef struct {
    EtResults *before, *after; /* `before` is NULL if the session cannot be scored now */
    bool published;
} Trial;

static void trial_clear(Trial *trial) {
    et_results_free(trial->before);
    et_results_free(trial->after);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Trial, trial_clear)

/* The logs are read anew, since the points that a sheet claims can tell a QSO's mode. */
static Trial try_rules(const EtRequest *request, const char *dir, const EtScratch *rules,
                       GError **error) {
    if (dir == NULL) {
        return (Trial){0};
    }
    EtChoice choice = request->options->choice;
    Trial trial = {et_score_folder(dir, &choice, NULL), NULL, et_desk_is_published(dir)};
    choice.rules = et_scratch_path(rules);
    trial.after = et_score_folder(dir, &choice, error);
    return trial;
}

static void add_session(GString *html, const Trial *trial) {
    if (trial->before == NULL || trial->after == NULL) {
        return;
    }
    g_autofree char *title = et_contest_subtitle(trial->after->contest);
    et_html_element(html, "h3", NULL, title);
    if (trial->after->files->len == 0) {
        et_html_element(html, "p", NULL, _("No log has arrived yet."));
        return;
    }
    if (trial->published) {
        et_widget_notice(html, "warning", _("These results are published."));
    }
    add_changes(html, trial->before->tables, trial->after->tables);
    g_autoptr(GPtrArray) questions = et_new_questions(trial->before, trial->after);
    if (questions->len > 0) {
        et_html_sentence(html, "p", NULL,
                         ET_PLURAL(questions->len, "%u new question would be open:",
                                   "%u new questions would be open:"),
                         questions->len);
        g_string_append(html, "<ul class=\"messages bad\">\n");
        for (guint i = 0; i < MIN(questions->len, MOST_QUESTIONS); i++) {
            const EtMessage *question = questions->pdata[i];
            g_string_append(html, "<li>");
            et_widget_message(html, question, question->call);
            g_string_append(html, "</li>\n");
        }
        g_string_append(html, "</ul>\n");
    }
}

static void add_effects(GString *html, const Trial *own, const Trial *other) {
    et_html_element(html, "h2", NULL, _("What changes in the results"));
    bool both = own->before != NULL && other->before != NULL && other->after != NULL;
    bool other_first =
        both && other->after->contest->period.start < own->after->contest->period.start;
    add_session(html, other_first ? other : own);
    add_session(html, other_first ? own : other);
    g_autoptr(EtTrophy) before = both ? et_trophy(own->before, other->before, NULL) : NULL;
    g_autoptr(EtTrophy) after = both ? et_trophy(own->after, other->after, NULL) : NULL;
    if (before != NULL && after != NULL && before->tables->len + after->tables->len > 0) {
        et_html_element(html, "h3", NULL, _("Trophy"));
        add_changes(html, before->tables, after->tables);
    }
}

/* A weight is easily forgotten, and nothing would show it until the band's first log. */
static void add_missing_weights(GString *html, const EtRules *before, const EtRules *after) {
    for (guint t = 0; t < after->combined->len; t++) {
        const EtCombined *table = &g_array_index(after->combined, EtCombined, t);
        for (EtBand band = ET_BAND_1_2G; band < ET_BAND_COUNT; band++) {
            if (et_rules_band(after, band) != NULL && et_rules_band(before, band) == NULL &&
                table->weights[band] == 0) {
                et_html_sentence(html, "p", "notice warning",
                                 _("%s has no weight in %s, and will not count there."),
                                 et_band_name(band), _(table->name));
            }
        }
    }
}

static void add_buttons(GString *html, const EtRequest *request, const char *action, bool saves) {
    et_widget_form(html, request, action, "buttons");
    GHashTableIter fields;
    gpointer name = NULL;
    gpointer value = NULL;
    g_hash_table_iter_init(&fields, request->form->fields);
    while (g_hash_table_iter_next(&fields, &name, &value)) {
        if (!g_str_equal(name, "token") && !g_str_equal(name, "do")) {
            et_widget_hidden(html, name, value);
        }
    }
    if (saves) {
        et_widget_button(html, "", "do", "save", _("Save these rules"));
    }
    et_widget_button(html, "quiet", "do", "edit", _("Back to the form"));
    g_string_append(html, "</form>\n");
}

static EtReply *preview(const EtRequest *request, GBytes *file, const GPtrArray *differences,
                        const char *action, const char *remark) {
    const char *other_dir = et_session_kept_alike(request);
    g_autoptr(GError) error = NULL;
    g_autoptr(EtScratch) scratch = et_scratch_new(file);
    if (scratch == NULL) {
        et_write_failed(g_get_tmp_dir(), &error);
        return et_refuse_error(request, error);
    }
    g_auto(Trial) own = try_rules(request, request->options->dir, scratch, &error);
    if (own.after == NULL) {
        return et_refuse_error(request, error);
    }
    g_auto(Trial) other = try_rules(request, other_dir, scratch, NULL);
    GString *html = et_frame_open(request, _("What would change"));
    bool saves =
        differences->len > 0 || et_sessions_have_unlike_rules(request->options->dir, other_dir);
    et_widget_notice(html, saves ? "warning" : "",
                     saves ? _("Nothing is saved yet.") : _("These are the rules as they stand."));
    if (differences->len > 0) {
        et_html_element(html, "h2", NULL, _("What changes in the rules"));
        et_html_list(html, "differences", differences);
        add_missing_weights(html, request->contest->rules, own.after->contest->rules);
        et_html_element(html, "p", "aside", remark);
    }
    add_buttons(html, request, action, saves);
    if (saves) {
        add_effects(html, &own, &other);
    }
    return et_frame_close(html, ET_HTTP_OK);
}

EtReply *et_page_offer_rules(const EtRequest *request, GBytes *rules, const char *action,
                             const char *remark) {
    g_autoptr(GError) error = NULL;
    g_autoptr(EtRules) after = et_rules_from_bytes(rules, &error);
    if (after == NULL) {
        return et_refuse_error(request, error);
    }
    g_autoptr(GPtrArray) differences = et_settings_differences(request->contest->rules, after);
    if (g_strcmp0(et_form_get(request->form, "do"), "save") != 0) {
        return preview(request, rules, differences, action, remark);
    }
    return et_year_set_rules(request->options->dir, et_session_kept_alike(request), rules, &error)
               ? et_reply_redirect("rules?saved=%s", differences->len > 0 ? "change" : "same")
               : et_refuse_error(request, error);
}
