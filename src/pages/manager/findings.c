/* The QSOs that the cross-check or the Moon puts in doubt, by kind, each to strike or accept. */
#include "base/i18n.h"
#include "pages/manager/pages.h"
#include "pages/manager/proposal.h"
#include "pages/parts/entries.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"

#include <string.h>

enum { SHOWN_AMONG_OTHERS = 25, SHOWN_ALONE = 200 };

/* The Moon's findings are listed as the kind ET_VERDICT_UNCHECKED. */
static const struct {
    EtVerdict verdict;
    const char *meaning;
} KINDS[] = {
    {ET_VERDICT_BUSTED_CALL, N_("The call was copied wrong: another entrant has this QSO.")},
    {ET_VERDICT_BUSTED_EXCHANGE, N_("The other station sent something else than was logged.")},
    {ET_VERDICT_NOT_IN_LOG, N_("The other station sent a log, and the QSO is not in it.")},
    {ET_VERDICT_UNCHECKED, N_("The Moon was under the horizon at one end.")},
    {ET_VERDICT_TIME_MISMATCH, N_("Both logs have the QSO, at different times.")},
    {ET_VERDICT_MODE_MISMATCH, N_("Both logs have the QSO, in different modes.")},
    {ET_VERDICT_BAND_MISMATCH, N_("Both logs have the QSO, on different bands.")},
    {ET_VERDICT_UNIQUE, N_("The station sent no log and nobody else worked it. That alone proves "
                           "nothing.")},
};

typedef struct {
    const EtRequest *request;
    const char *id, *name, *meaning;
    GPtrArray *qsos; /* of const EtScoredQso */
} Group;

static GPtrArray *find_qsos(const EtResults *results, EtVerdict verdict) {
    GPtrArray *found = g_ptr_array_new();
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        for (EtScoredQso *qso = entry->qsos; qso < entry->qsos + entry->qso_count; qso++) {
            bool fits = verdict == ET_VERDICT_UNCHECKED ? qso->moon == ET_MOON_DOWN
                                                        : qso->verdict == verdict;
            if (fits && et_qso_in_doubt(qso)) {
                g_ptr_array_add(found, qso);
            }
        }
    }
    return found;
}

static void add_state(GString *html, const EtScoredQso *qso) {
    bool struck = qso->status == ET_QSO_STRUCK;
    g_autofree char *text =
        qso->ruling != NULL
            ? g_strdup_printf(struck ? _("struck by ruling %d") : _("counts by ruling %d"),
                              qso->ruling->number)
            : g_strdup(struck ? _("struck by the rules") : _("counts for now"));
    et_widget_badge(html, struck ? "bad" : (qso->ruling != NULL ? "good" : ""), text);
}

static void add_actions(GString *html, const EtRequest *request, const EtScoredQso *qso,
                        const char *finding, const char *anchor) {
    if (qso->ruling != NULL && et_ruling_form(qso->ruling->kind)->about_qso) {
        et_proposal_withdrawal(html, request, qso->ruling, anchor);
        return;
    }
    g_autoptr(EtRuling) strike = et_qso_ruling(qso, ET_RULING_STRIKE);
    g_autoptr(EtRuling) accept = et_qso_ruling(qso, ET_RULING_ACCEPT);
    bool struck = qso->status == ET_QSO_STRUCK;
    strike->reason = g_strdup(finding);
    accept->reason = g_strdup_printf(_("accepted although %s"), finding);
    et_proposal_form(html, request, "actions", anchor);
    if (!struck) {
        et_proposal_button(html, strike, _("Strike"));
    }
    et_proposal_button(html, accept, _("Accept"));
    et_proposal_link(html, request, struck ? accept : strike, "", _("Own reason…"));
    g_string_append(html, "</form>\n");
}

static void add_line(GString *html, const EtScoredQso *qso) {
    g_autofree char *whole = et_qso_line(qso);
    g_autofree char *line = et_without_arrival_folders(whole);
    et_html_printf(html, "<dt>%s</dt><dd>%s</dd>\n", qso->entry->call, line);
}

static void add_finding(GString *html, const Group *group, guint index) {
    const EtScoredQso *qso = group->qsos->pdata[index];
    g_autofree char *anchor = g_strdup_printf("%s-%u", group->id, index);
    g_autofree char *finding = et_qso_finding(group->request->results, qso);
    g_autofree char *sentence = et_widget_sentence(finding);
    et_html_printf(html, "<article class=\"finding\" id=\"%s\"><div><p>", anchor);
    et_entry_link(html, qso->entry->call, qso->entry->band);
    et_html_text(html, sentence);
    add_state(html, qso);
    g_string_append(html, "</p>\n<dl class=\"lines\">\n");
    add_line(html, qso);
    if (qso->partner != NULL) {
        add_line(html, qso->partner);
    }
    g_string_append(html, "</dl></div>\n");
    add_actions(html, group->request, qso, finding, anchor);
    g_string_append(html, "</article>\n");
}

static void add_strike_all(GString *html, const Group *group) {
    guint open = 0;
    for (guint i = 0; i < group->qsos->len; i++) {
        const EtScoredQso *qso = group->qsos->pdata[i];
        open += qso->status == ET_QSO_VALID && qso->ruling == NULL;
    }
    if (open > 1) {
        g_autoptr(EtRuling) ruling =
            et_ruling_new(ET_RULING_STRIKE_ALL, group->id, NULL, ET_BAND_NONE);
        ruling->reason = g_strdup(group->meaning);
        et_proposal_form(html, group->request, "actions", group->id);
        et_proposal_button(html, ruling, _("Strike all of this kind"));
        g_string_append(html, "</form>\n");
    }
}

static void add_group(GString *html, const Group *group, guint first, guint most) {
    g_autofree char *title = et_widget_sentence(group->name);
    et_html_printf(html,
                   "<h2 id=\"%s\">%s <span class=\"muted\">%u</span></h2>\n"
                   "<div class=\"finding meaning\"><p>%s</p>\n",
                   group->id, title, group->qsos->len, group->meaning);
    add_strike_all(html, group);
    g_string_append(html, "</div>\n");
    guint end = MIN(group->qsos->len, first + most);
    for (guint i = first; i < end; i++) {
        add_finding(html, group, i);
    }
    if (end < group->qsos->len) {
        g_autofree char *href = g_strdup_printf("findings?only=%s&from=%u", group->id, end);
        g_autofree char *text = g_strdup_printf(_("Show more (%u left)"), group->qsos->len - end);
        g_string_append(html, "<p class=\"buttons\">");
        et_widget_link(html, "button quiet", href, text);
        g_string_append(html, "</p>\n");
    }
}

EtReply *et_page_findings(const EtRequest *request) {
    const char *only = et_form_get(request->form, "only");
    g_autoptr(GString) index = g_string_new(NULL);
    g_autoptr(GString) groups = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(KINDS); i++) {
        EtVerdict verdict = KINDS[i].verdict;
        bool moon = verdict == ET_VERDICT_UNCHECKED;
        g_autoptr(GPtrArray) qsos = find_qsos(request->results, verdict);
        Group group = {request, moon ? "moon-down" : et_verdict_id(verdict),
                       moon ? _("Moon down") : et_verdict_name(verdict), _(KINDS[i].meaning), qsos};
        if (qsos->len == 0) {
            continue;
        }
        et_html_printf(index, "<li><a href=\"%s#%s\">%s</a> %u</li>\n",
                       only != NULL ? "findings" : "", group.id, group.name, qsos->len);
        if (only == NULL) {
            add_group(groups, &group, 0, SHOWN_AMONG_OTHERS);
        } else if (strcmp(only, group.id) == 0) {
            add_group(groups, &group, et_form_number(request->form, "from"), SHOWN_ALONE);
        }
    }
    GString *html = et_frame_open(request, _("Findings"));
    et_proposal_outcome(html, request);
    if (index->len == 0) {
        et_html_element(html, "p", "empty", _("No QSO is in doubt."));
        return et_frame_close(html, ET_HTTP_OK);
    }
    et_html_element(html, "p", "lead",
                    request->contest->rules->struck_verdicts != 0
                        ? _("The rules strike some of these QSOs unasked. The others count unless "
                            "you strike them.")
                        : _("These QSOs count unless you strike them."));
    g_string_append_printf(html, "<ul class=\"chips\">\n%s</ul>\n%s", index->str, groups->str);
    return et_frame_close(html, ET_HTTP_OK);
}
