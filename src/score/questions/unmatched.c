/* Rulings that nothing applied. */
#include "base/i18n.h"
#include "score/questions/questions.h"

static const char *usual_fault(const EtRuling *ruling) {
    switch (ruling->kind) {
    case ET_RULING_DISMISS:
        return _("no open question has that key");
    case ET_RULING_STRIKE_ALL:
        return _("no QSO has that verdict");
    case ET_RULING_USE:
    case ET_RULING_IGNORE:
        return _("no log has that file name");
    default:
        return ruling->band != ET_BAND_NONE ? _("no log on that band has that call or file name")
                                            : _("no log has that call or file name");
    }
}

/* These only settled a doubt, so it is no matter if a newer log has removed the doubt. */
static bool lapses_quietly(const EtRuling *ruling) {
    return ruling->kind == ET_RULING_DISMISS || ruling->kind == ET_RULING_STRIKE_ALL ||
           ruling->kind == ET_RULING_WITHDRAW || ruling->kind == ET_RULING_BAND ||
           ruling->kind == ET_RULING_MODE || ruling->kind == ET_RULING_ACCEPT_LATE;
}

static bool ignores_what_was_typed_in(const EtResults *results, const EtRuling *ruling) {
    for (guint i = 0; ruling->kind == ET_RULING_IGNORE && i < results->files->len; i++) {
        if (g_strcmp0(((const EtFile *)results->files->pdata[i])->typed_from, ruling->subject) ==
            0) {
            return true;
        }
    }
    return false;
}

void et_ask_about_unmatched_rulings(EtScoring *scoring) {
    const EtResults *results = scoring->results;
    for (guint i = 0; i < results->rulings->len; i++) {
        const EtRuling *ruling = results->rulings->pdata[i];
        gpointer *fault = &results->ruling_faults->pdata[i];
        if (g_array_index(results->ruling_states, EtRulingState, i) != ET_RULING_UNMATCHED) {
            g_clear_pointer(fault, g_free);
            continue;
        }
        *fault = *fault != NULL ? *fault : g_strdup(usual_fault(ruling));
        if (!lapses_quietly(ruling) && !ignores_what_was_typed_in(results, ruling)) {
            g_autofree char *number = g_strdup_printf("%d", ruling->number);
            g_autofree char *sentence = et_ruling_describe(ruling);
            EtMessage *question = et_messages_add(
                results->messages, ET_QUESTION, NULL, (EtPlace){0},
                _("ruling %s (%s) matches nothing: %s"), number, sentence, (const char *)*fault);
            question->key = et_question_key("ruling", number, NULL);
            et_offer_on(question, ET_RULING_WITHDRAW, number, NULL);
        }
    }
}
