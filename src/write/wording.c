#include "write/wording.h"

#include "base/i18n.h"
#include "base/text.h"

#include <string.h>

enum { MOST_LOGBOOK_OUTSIDERS = 3, MOST_OUTSIDERS = 20 };

char *et_wording_contest(const EtContest *contest) {
    g_autofree char *title = et_contest_title(contest);
    g_autofree char *subtitle = et_contest_subtitle(contest);
    return g_strdup_printf("%s: %s", title, subtitle);
}

char *et_wording_period(EtPeriod period) {
    return g_strdup_printf(_("%s to %s UTC"), et_time_text(period.start, ET_TIME_READABLE).text,
                           et_time_text(period.end, ET_TIME_ENDING).text);
}

char *et_wording_days(EtPeriod period) {
    static const char *const MONTHS[] = {N_("January"), N_("February"), N_("March"),
                                         N_("April"),   N_("May"),      N_("June"),
                                         N_("July"),    N_("August"),   N_("September"),
                                         N_("October"), N_("November"), N_("December")};
    EtCivilTime first = et_time_civil(period.start);
    /* A session that ends at 24:00 has no part of the next day. */
    EtCivilTime last = et_time_civil(MAX(period.start, period.end - 1));
    GString *text = g_string_new(NULL);
    if (first.year != last.year) {
        g_string_printf(text, "%d %s %d – ", first.day, _(MONTHS[first.month - 1]), first.year);
    } else if (first.month != last.month) {
        g_string_printf(text, "%d %s – ", first.day, _(MONTHS[first.month - 1]));
    } else if (first.day != last.day) {
        g_string_printf(text, "%d–", first.day);
    }
    g_string_append_printf(text, "%d %s %d", last.day, _(MONTHS[last.month - 1]), last.year);
    return g_string_free(text, FALSE);
}

const char *et_wording_provisional(void) {
    return _("Provisional results: scores, places and prizes may still change.");
}

char *et_wording_rank(int rank) {
    bool is_teen = rank % 100 / 10 == 1;
    switch (is_teen ? 0 : rank % 10) {
    case 1:
        return g_strdup_printf(_("%dst place"), rank);
    case 2:
        return g_strdup_printf(_("%dnd place"), rank);
    case 3:
        return g_strdup_printf(_("%drd place"), rank);
    default:
        return g_strdup_printf(_("%dth place"), rank);
    }
}

const char *et_wording_mode(const EtScoredQso *qso) {
    bool as_typed = qso->mode == qso->logged->mode && strlen(qso->logged->mode_text) > 2;
    return as_typed ? qso->logged->mode_text : et_mode_name(qso->mode);
}

char *et_wording_logged(const EtScoredQso *qso) {
    const EtQso *logged = qso->logged;
    g_autofree char *line =
        g_strjoin(" ", et_time_text(qso->time, ET_TIME_READABLE).text,
                  qso->band != ET_BAND_NONE ? et_band_id(qso->band) : "",
                  logged->mode_text[0] != '\0' ? logged->mode_text : et_mode_name(qso->mode),
                  logged->call, logged->sent_report, logged->sent_exchange, logged->received_report,
                  logged->received_exchange, NULL);
    return et_text_tidy(line);
}

const char *et_wording_band(EtBand band) {
    return band != ET_BAND_NONE ? et_band_name(band) : _("All bands");
}

char *et_wording_entry(const EtEntry *entry, const char *nameless) {
    const char *call = entry->call[0] != '\0' ? entry->call : nameless;
    return entry->band == ET_BAND_NONE
               ? g_strdup(call)
               : g_strdup_printf(_("%s on %s"), call, et_band_name(entry->band));
}

char *et_wording_entered(const EtEntry *entry) {
    if (entry->entered == NULL) {
        return NULL;
    }
    g_autofree char *outcome = g_strconcat(" -> ", entry->entered->id, NULL);
    const char *reason = entry->class_reason;
    size_t length = strlen(reason) - (g_str_has_suffix(reason, outcome) ? strlen(outcome) : 0);
    return g_strdup_printf("%s (%.*s)", entry->entered->id, (int)length, reason);
}

char *et_wording_outsiders(const EtEntry *entry) {
    size_t count = 0;
    EtPeriod span = {ET_NO_TIME, ET_NO_TIME};
    for (size_t i = 0; i < entry->qso_count; i++) {
        if (entry->qsos[i].status == ET_QSO_OUTSIDE_PERIOD) {
            span.end = entry->qsos[i].time;
            span.start = count++ == 0 ? span.end : span.start;
        }
    }
    if (count <= (entry->log->is_logbook ? MOST_LOGBOOK_OUTSIDERS : MOST_OUTSIDERS)) {
        return NULL;
    }
    return g_strdup_printf(_("%zu QSOs from %s to %s are outside the session and do not count."),
                           count, et_time_text(span.start, ET_TIME_DATE).text,
                           et_time_text(span.end, ET_TIME_DATE).text);
}

char *et_wording_claim(const EtEntry *entry) {
    if (entry->claimed_score == ET_NO_CLAIM) {
        return NULL;
    }
    long long claimed = entry->claimed_score;
    long long excess = claimed - entry->base_score;
    if (excess == 0) {
        return g_strdup_printf(_("%lld, which agrees"), claimed);
    }
    return excess > 0
               ? g_strdup_printf(_("%lld, which is %lld more than the QSOs give"), claimed, excess)
               : g_strdup_printf(_("%lld, which is %lld less than the QSOs give"), claimed,
                                 -excess);
}

char *et_wording_unranked(const EtEntry *entry) {
    if (entry->status == ET_ENTRY_RANKED || entry->status == ET_ENTRY_EMPTY) {
        return g_strdup(entry->status_reason);
    }
    return g_strjoin(": ", et_entry_status_name(entry->status), entry->status_reason, NULL);
}

static gboolean describe_multiplier(gpointer name, gpointer data, gpointer phrases) {
    g_autofree char *parts = g_string_free(data, FALSE);
    g_ptr_array_add(phrases, parts[0] == '\0'
                                 ? g_strdup(name)
                                 : g_strdup_printf("%s (%s)", (const char *)name, parts));
    return FALSE;
}

static bool counts_per_mode(const EtRules *rules) {
    bool per_mode = false;
    for (guint i = 0; i < rules->multipliers->len; i++) {
        const EtMultiplierClause *clause =
            &g_array_index(rules->multipliers, EtMultiplierClause, i);
        per_mode = per_mode || clause->per_mode || clause->value != 1;
    }
    return per_mode;
}

static int compare_names(gconstpointer a, gconstpointer b, gpointer unused G_GNUC_UNUSED) {
    return strcmp(a, b);
}

GPtrArray *et_wording_multipliers(const EtResults *results, const EtEntry *entry, EtBand band) {
    g_autoptr(GTree) by_name = g_tree_new_full(compare_names, NULL, g_free, NULL);
    bool itemised = counts_per_mode(results->contest->rules);
    for (const EtScoredQso *qso = entry->qsos; qso < entry->qsos + entry->qso_count; qso++) {
        g_autofree char *name = qso->band == band ? et_qso_multiplier(results, qso) : NULL;
        if (name == NULL) {
            continue;
        }
        GString *parts = g_tree_lookup(by_name, name);
        if (parts == NULL) {
            parts = g_string_new(NULL);
            g_tree_insert(by_name, g_steal_pointer(&name), parts);
        }
        if (itemised) {
            g_string_append_printf(parts, "%s%s %d", parts->len > 0 ? " + " : "",
                                   _(et_qso_mode_id(results, qso)), qso->multipliers);
        }
    }
    GPtrArray *phrases = g_ptr_array_new_with_free_func(g_free);
    g_tree_foreach(by_name, describe_multiplier, phrases);
    return phrases;
}

char *et_wording_place(const EtMessage *message) {
    return message->file != NULL ? g_strjoin(":", message->file, message->where, NULL) : NULL;
}

char *et_wording_message(const EtMessage *message) {
    g_autofree char *place = et_wording_place(message);
    return place != NULL ? g_strjoin(": ", place, message->text, NULL) : g_strdup(message->text);
}

GPtrArray *et_wording_messages(const EtResults *results, EtSeverity severity) {
    GPtrArray *sentences = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < results->messages->len; i++) {
        const EtMessage *message = results->messages->pdata[i];
        if (message->severity == severity) {
            g_ptr_array_add(sentences, et_wording_message(message));
        }
    }
    return sentences;
}

GPtrArray *et_wording_rulings(const GPtrArray *rulings) {
    GPtrArray *sentences = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < rulings->len; i++) {
        const EtRuling *ruling = rulings->pdata[i];
        g_autofree char *decision = et_ruling_describe(ruling);
        g_ptr_array_add(sentences, g_strdup_printf(_("%s. Reason: %s"), decision, ruling->reason));
    }
    return sentences;
}
