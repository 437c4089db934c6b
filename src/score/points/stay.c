/* The ten-minute rule: a transmitter stays on a band for a while from its first QSO there. */
#include "score/points/judge.h"

enum { RUN, MULTIPLIER, TRANSMITTER_COUNT };

typedef struct {
    int spot; /* its band, and its mode class if that counts too; 0 before the first QSO */
    EtTime since;
} Transmitter;

typedef struct {
    const EtScoring *scoring;
    Transmitter transmitters[TRANSMITTER_COUNT];
} StationOnAir;

static int spot_of(const EtScoring *scoring, const EtScoredQso *qso) {
    int class = scoring->rules->stay.includes_mode ? scoring->class_of[qso->mode] + 1 : 0;
    return (int)qso->band * (ET_MODE_COUNT + 1) + class;
}

/* A QSO that breaks the rule starts no new period. */
static bool may_use(const EtStayRule *rule, Transmitter *transmitter, int spot, EtTime time) {
    if (transmitter->spot != spot &&
        (transmitter->spot == 0 || time - transmitter->since >= rule->minutes)) {
        *transmitter = (Transmitter){spot, time};
    }
    return transmitter->spot == spot;
}

/* A QSO that names no transmitter is the run's if it can be, else the other's. */
static EtCause cause_for(StationOnAir *station, const EtScoredQso *qso) {
    const EtStayRule *rule = &station->scoring->rules->stay;
    int spot = spot_of(station->scoring, qso);
    int named = rule->multiplier_transmitter ? qso->logged->transmitter : RUN;
    if (named != MULTIPLIER && may_use(rule, &station->transmitters[RUN], spot, qso->time)) {
        return ET_CAUSE_NONE;
    }
    if (named != RUN && may_use(rule, &station->transmitters[MULTIPLIER], spot, qso->time)) {
        return ET_CAUSE_NO_NEW_MULTIPLIER;
    }
    return ET_CAUSE_STAY;
}

static bool takes_part(const EtScoring *scoring, const EtScoredQso *qso) {
    return et_period_holds(scoring->contest->period, qso->time) && scoring->has_band[qso->band] &&
           !qso->logged->excluded;
}

static bool stays_put(const StationOnAir *station, const EtScoredQso *qso) {
    bool second = station->scoring->rules->stay.multiplier_transmitter &&
                  qso->logged->transmitter == MULTIPLIER;
    return station->transmitters[second ? MULTIPLIER : RUN].spot == spot_of(station->scoring, qso);
}

void et_check_stays(const EtScoring *scoring, EtDraft *draft) {
    const EtStayRule *rule = &scoring->rules->stay;
    if (rule->minutes == 0 || !rule->operators[draft->declared.operators]) {
        return;
    }
    StationOnAir station = {.scoring = scoring};
    EtScoredQso *qsos = draft->entry.qsos;
    for (size_t first = 0, end = 0; first < draft->entry.qso_count; first = end) {
        while (end < draft->entry.qso_count && qsos[end].time == qsos[first].time) {
            end++;
        }
        /* Within one minute, the QSOs on the old band are taken to have come first. */
        const StationOnAir before = station;
        for (int moving = 0; moving <= 1; moving++) {
            for (size_t i = first; i < end; i++) {
                if (takes_part(scoring, &qsos[i]) && stays_put(&before, &qsos[i]) != moving) {
                    qsos[i].cause = cause_for(&station, &qsos[i]);
                }
            }
        }
    }
}
