/* The words for statuses and verdicts: fixed ones for programs, translated ones for people. */
#include "base/i18n.h"
#include "emetrophy/results.h"

typedef struct {
    const char *id, *name;
} StatusWords;

static const StatusWords QSO_STATUSES[] = {
    [ET_QSO_VALID] = {"valid", N_("valid")},
    [ET_QSO_DUPLICATE] = {"duplicate", N_("duplicate")},
    [ET_QSO_OUTSIDE_PERIOD] = {"outside-period", N_("outside the session")},
    [ET_QSO_NOT_ALLOWED] = {"not-allowed", N_("not allowed")},
    [ET_QSO_EXCLUDED] = {"excluded", N_("excluded")},
    [ET_QSO_STRUCK] = {"struck", N_("struck")},
};

static const StatusWords VERDICTS[ET_VERDICT_COUNT] = {
    [ET_VERDICT_UNCHECKED] = {"unchecked", N_("not cross-checked")},
    [ET_VERDICT_CONFIRMED] = {"confirmed", N_("confirmed")},
    [ET_VERDICT_TIME_MISMATCH] = {"time-mismatch", N_("time mismatch")},
    [ET_VERDICT_MODE_MISMATCH] = {"mode-mismatch", N_("mode mismatch")},
    [ET_VERDICT_BAND_MISMATCH] = {"band-mismatch", N_("band mismatch")},
    [ET_VERDICT_BUSTED_CALL] = {"busted-call", N_("busted call")},
    [ET_VERDICT_BUSTED_EXCHANGE] = {"busted-exchange", N_("busted exchange")},
    [ET_VERDICT_NOT_IN_LOG] = {"not-in-log", N_("not in log")},
    [ET_VERDICT_NO_LOG] = {"no-log", N_("no log")},
    [ET_VERDICT_UNIQUE] = {"unique", N_("unique")},
};

static const StatusWords ENTRY_STATUSES[] = {
    [ET_ENTRY_RANKED] = {"ranked", N_("ranked")},
    [ET_ENTRY_EMPTY] = {"empty", N_("empty")},
    [ET_ENTRY_CHECKLOG] = {"checklog", N_("check log")},
    [ET_ENTRY_DISQUALIFIED] = {"disqualified", N_("disqualified")},
};

const char *et_qso_status_id(EtQsoStatus status) { return QSO_STATUSES[status].id; }

const char *et_qso_status_name(EtQsoStatus status) { return _(QSO_STATUSES[status].name); }

const char *et_verdict_id(EtVerdict verdict) { return VERDICTS[verdict].id; }

const char *et_verdict_name(EtVerdict verdict) { return _(VERDICTS[verdict].name); }

const char *et_entry_status_id(EtEntryStatus status) { return ENTRY_STATUSES[status].id; }

const char *et_entry_status_name(EtEntryStatus status) { return _(ENTRY_STATUSES[status].name); }

const char *et_moon_id(EtMoon moon) {
    static const char *const IDS[] = {
        [ET_MOON_UNKNOWN] = "unknown", [ET_MOON_UP] = "up", [ET_MOON_DOWN] = "down"};
    return IDS[moon];
}

const char *et_qso_mode_id(const EtResults *results, const EtScoredQso *qso) {
    const EtModeClass *class = et_rules_mode_class(results->contest->rules, qso->mode);
    if (class != NULL) {
        return class->id;
    }
    return qso->mode != ET_MODE_UNKNOWN ? et_mode_name(qso->mode) : "unknown";
}
