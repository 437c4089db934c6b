/* Rulings that strike or accept QSOs, singly or by verdict. */
#include "base/i18n.h"
#include "score/rulings/rulings.h"

#include <string.h>

static bool names_qso(const EtScoring *scoring, const EtRuling *ruling, uint32_t station,
                      const EtScoredQso *qso) {
    if (qso->station != station || (ruling->band != ET_BAND_NONE && ruling->band != qso->band) ||
        (ruling->mode != ET_MODE_UNKNOWN &&
         scoring->class_of[ruling->mode] != scoring->class_of[qso->mode])) {
        return false;
    }
    return ruling->time == ET_NO_TIME
               ? et_period_holds(scoring->contest->period, qso->time)
               : ruling->time == qso->time || ruling->time == qso->logged->time;
}

/* Rows that repeat a QSO to the minute are one QSO, written twice. */
static bool are_one_qso(const EtScoring *scoring, const EtScoredQso *a, const EtScoredQso *b) {
    return a->time == b->time && a->band == b->band &&
           scoring->class_of[a->mode] == scoring->class_of[b->mode];
}

static bool names_several(EtScoring *scoring, const EtRuling *ruling, uint32_t station) {
    const EtScoredQso *first = NULL;
    for (guint i = 0; i < scoring->drafts->len; i++) {
        const EtEntry *entry = scoring->drafts->pdata[i];
        for (size_t q = 0; et_ruling_names_entry(ruling, entry) && q < entry->qso_count; q++) {
            const EtScoredQso *qso = &entry->qsos[q];
            if (!names_qso(scoring, ruling, station, qso)) {
                continue;
            }
            if (first != NULL && !are_one_qso(scoring, first, qso)) {
                et_ruling_failed(scoring, ruling,
                                 _("it fits the QSOs of %s and %s; tell them apart with --time, "
                                   "--band or --mode"),
                                 et_time_text(first->time, ET_TIME_ISO).text,
                                 et_time_text(qso->time, ET_TIME_ISO).text);
                return true;
            }
            first = qso;
        }
    }
    return false;
}

static void rule_on_one(EtScoring *scoring, const EtRuling *ruling, EtEntry *entry) {
    char worked[ET_CALL_SIZE];
    et_call_parse(ruling->worked, worked);
    uint32_t station = et_spelling(scoring, worked)->station;
    if (names_several(scoring, ruling, station)) {
        return;
    }
    et_ruling_failed(scoring, ruling, _("the log has no such QSO"));
    for (size_t i = 0; i < entry->qso_count; i++) {
        EtScoredQso *qso = &entry->qsos[i];
        if (!names_qso(scoring, ruling, station, qso)) {
            continue;
        }
        if (ruling->kind == ET_RULING_ACCEPT &&
            (!scoring->has_band[qso->band] || scoring->class_of[qso->mode] < 0)) {
            et_ruling_failed(scoring, ruling,
                             _("the rules give no points on its band or in its mode"));
        } else {
            bool struck_since = qso->ruling != NULL && qso->ruling->kind == ET_RULING_STRIKE_ROW &&
                                qso->ruling->number > ruling->number;
            qso->ruling = struck_since ? qso->ruling : ruling;
            et_ruling_applied(scoring, ruling, entry);
        }
    }
}

static bool has_finding(const EtScoredQso *qso, const char *finding) {
    if (strcmp(finding, "moon-down") == 0 || strcmp(finding, "down") == 0) {
        return qso->moon == ET_MOON_DOWN && et_draft_of(qso->entry)->clock_error == 0;
    }
    return qso->verdict > ET_VERDICT_CONFIRMED && strcmp(finding, et_verdict_id(qso->verdict)) == 0;
}

static void rule_by_verdict(EtScoring *scoring, const EtRuling *ruling, EtEntry *entry) {
    for (size_t i = 0; i < entry->qso_count; i++) {
        EtScoredQso *qso = &entry->qsos[i];
        if (qso->ruling == NULL && has_finding(qso, ruling->subject) &&
            (ruling->band == ET_BAND_NONE || ruling->band == qso->band) &&
            et_period_holds(scoring->contest->period, qso->time)) {
            qso->ruling = ruling;
            et_ruling_applied(scoring, ruling, entry);
        }
    }
}

/* A ruling on one QSO outweighs one on its verdict, whichever came first. */
void et_rule_on_qsos(EtScoring *scoring, EtDraft *draft) {
    for (guint i = 0; i < scoring->in_force->len; i++) {
        const EtRuling *ruling = scoring->in_force->pdata[i];
        if (ruling->kind == ET_RULING_STRIKE_ALL) {
            rule_by_verdict(scoring, ruling, &draft->entry);
        } else if (et_ruling_form(ruling->kind)->about_qso &&
                   et_ruling_names_entry(ruling, &draft->entry)) {
            rule_on_one(scoring, ruling, &draft->entry);
        }
    }
}
