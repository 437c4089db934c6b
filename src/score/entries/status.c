/* Whether an entry is ranked, in which category, and what that leaves to ask. */
#include "base/i18n.h"
#include "score/entries/category.h"
#include "score/points/judge.h"
#include "score/questions/questions.h"
#include "score/rulings/rulings.h"

static void set_status(EtEntry *entry, EtEntryStatus status, const char *reason) {
    entry->status = status;
    entry->status_reason = g_strdup(reason);
}

static void decide_status(EtScoring *scoring, EtDraft *draft) {
    EtEntry *entry = &draft->entry;
    bool checklog = et_ruling_on(scoring, entry, ET_RULING_CHECKLOG) != NULL;
    if (et_ruling_on(scoring, entry, ET_RULING_DISQUALIFY) != NULL) {
        set_status(entry, ET_ENTRY_DISQUALIFIED, _("by the manager's ruling"));
    } else if (checklog) {
        set_status(entry, ET_ENTRY_CHECKLOG, _("by the manager's ruling"));
    } else if (draft->declared.checklog) {
        set_status(entry, ET_ENTRY_CHECKLOG, _("as the log declares"));
    } else if (scoring->contest->suspended[draft->declared.operators]) {
        set_status(entry, ET_ENTRY_CHECKLOG, _("its category is suspended in this session"));
        et_tell(scoring, entry, NULL, ET_WARNING,
                _("the log's category is suspended in this session, so it is a check log"));
    } else if (draft->division == NULL) {
        set_status(entry, ET_ENTRY_CHECKLOG, _("no category of this contest admits the station"));
        EtMessage *question = et_ask(
            scoring, entry, "no-category",
            _("no category of this contest admits the station, so it is a check log for now"));
        et_offer(question, ET_RULING_CHECKLOG, NULL);
        et_offer(question, ET_RULING_CATEGORY, NULL);
    } else if (entry->valid_count == 0) {
        set_status(entry, ET_ENTRY_EMPTY, _("it has no valid QSO"));
    }
}

static void check_deadline(EtScoring *scoring, EtDraft *draft) {
    EtEntry *entry = &draft->entry;
    EtTime deadline =
        et_is_listener(draft) ? scoring->contest->listener_deadline : scoring->contest->deadline;
    EtTime arrived = et_time_from_stamp(entry->file->arrived);
    entry->late = entry->file->arrived != 0 && arrived > deadline;
    if (!entry->late || et_ruling_on(scoring, entry, ET_RULING_ACCEPT_LATE) != NULL ||
        entry->status > ET_ENTRY_EMPTY) {
        return;
    }
    EtMessage *question = et_ask(
        scoring, entry, "late",
        _("the log is late: it arrived on %s UTC, after the deadline of %s; it is scored for now"),
        et_time_text(arrived, ET_TIME_READABLE).text, et_time_text(deadline, ET_TIME_ENDING).text);
    question->cause = et_question_key("late file", entry->file->name, entry->station);
    et_offer(question, ET_RULING_ACCEPT_LATE, NULL);
    et_offer(question, ET_RULING_CHECKLOG, NULL);
    et_offer_on(question, ET_RULING_IGNORE, entry->file->name, NULL);
}

static void question_category(EtScoring *scoring, const EtDraft *draft) {
    const EtEntry *entry = &draft->entry;
    if (draft->widened) {
        et_tell(scoring, entry, NULL, ET_WARNING,
                _("the log has QSOs in a mode other than the one it declares, so it moves to %s"),
                entry->entered->id);
    }
    if (draft->power_guessed && entry->entered->power != ET_POWER_UNSAID) {
        EtMessage *question = et_ask(
            scoring, entry, "power",
            _("the log declares no power, so it stands in %s; write CATEGORY-POWER: LOW or HIGH"),
            entry->entered->id);
        et_offer(question, ET_RULING_CATEGORY, "HIGH");
        et_offer(question, ET_RULING_CATEGORY, "LOW");
    }
    /* Whether the entrant is itself a station that nobody may work, such as a special call. */
    const EtSpelling stranger = {0};
    const EtBanClause *ban =
        et_ban_for(scoring->rules, &(EtFacts){.own = &stranger, .worked = draft->own});
    if (ban != NULL && ban->when.entrant == ET_SIDE_ANY && !et_is_listener(draft) &&
        !draft->category_ruled) {
        EtMessage *question = et_ask(scoring, entry, "own-call", _("%s is ranked for now, but %s"),
                                     entry->call, _(ban->reason));
        et_offer(question, ET_RULING_CHECKLOG, NULL);
    }
}

void et_settle_status(EtScoring *scoring, EtDraft *draft) {
    EtEntry *entry = &draft->entry;
    decide_status(scoring, draft);
    check_deadline(scoring, draft);
    entry->score = entry->base_score;
    if (draft->division == NULL) {
        entry->class_reason = g_strdup(_("no category of this contest admits the station"));
        return;
    }
    EtClass class = et_class_in(scoring->rules, draft, draft->division, &scoring->rules->readings);
    entry->entered = class.category;
    entry->category = class.category;
    entry->class_reason = et_class_reason(scoring->rules, draft, class);
    if (entry->status == ET_ENTRY_RANKED) {
        draft->asked_for_antenna = class.ground == ET_CLASS_UNKNOWN;
        et_question_class(scoring, draft, class);
        question_category(scoring, draft);
    }
}
