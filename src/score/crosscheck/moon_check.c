/* Whether the Moon was up at both ends of each QSO. */
#include "base/i18n.h"
#include "core/ruling_values.h"
#include "os/parallel.h"
#include "score/crosscheck/moon.h"
#include "score/questions/questions.h"

#include <math.h>

enum { LEAST_DOWN_FOR_A_SHIFT = 3, WIDEST_TIME_ZONE = 14 };

typedef struct EtSite {
    bool known;
    EtVector zenith;
} Site;

/* One entry's view of the sky. */
typedef struct {
    const EtEntry *entry;
    Site near;
    const Site *sites; /* by station */
    EtSky *sky;
} Outlook;

static Site site_at(const char *locator) {
    EtPosition position;
    return et_locator_position(locator, &position) ? (Site){true, et_zenith(position)} : (Site){0};
}

/* The partner's own word for where it was, else the locator that was logged for it. */
static Site far_site(const Outlook *outlook, const EtScoredQso *qso) {
    const Site *own = &outlook->sites[qso->verdict == ET_VERDICT_BUSTED_CALL
                                          ? et_draft_of(qso->partner->entry)->own->station
                                          : qso->station];
    return !et_draft_of(qso->entry)->has_locators || own->known ? *own
                                                                : site_at(qso->logged->locator);
}

static EtMoon moon_at(const Outlook *outlook, const EtScoredQso *qso, int shift) {
    const Site ends[] = {outlook->near, far_site(outlook, qso)};
    EtMoon moon = ET_MOON_UNKNOWN;
    for (size_t i = 0; i < G_N_ELEMENTS(ends) && moon != ET_MOON_DOWN; i++) {
        if (ends[i].known) {
            double sine = et_sky_elevation_sine(outlook->sky, qso->time + shift, &ends[i].zenith);
            moon = sine < sin(ET_MOON_DOWN_BELOW * G_PI / 180) ? ET_MOON_DOWN : ET_MOON_UP;
        }
    }
    return moon;
}

static size_t count_down(const Outlook *outlook, int shift) {
    size_t down = 0;
    for (size_t i = 0; i < outlook->entry->qso_count; i++) {
        const EtScoredQso *qso = &outlook->entry->qsos[i];
        down += qso->moon != ET_MOON_UNKNOWN && moon_at(outlook, qso, shift) == ET_MOON_DOWN;
    }
    return down;
}

/* Of the shifts that mend most, the one nearest to the station's time zone. 0 if none does. */
static int mending_shift(const EtScoring *scoring, const EtEntry *entry, size_t down) {
    g_autofree EtSky *sky = et_sky_new();
    const Site near = site_at(entry->locator);
    const Outlook outlook = {entry, near, scoring->sites, sky};
    double zone = near.known ? atan2(near.zenith.y, near.zenith.x) * 12 / G_PI : 0;
    int best = 0;
    size_t fewest = down / 4 + 1;
    for (int hours = -WIDEST_TIME_ZONE; hours <= WIDEST_TIME_ZONE; hours++) {
        size_t left = hours != 0 ? count_down(&outlook, hours * ET_HOUR) : down;
        if (left < fewest ||
            (left == fewest && best != 0 && fabs(hours + zone) < fabs(best + zone))) {
            best = hours;
            fewest = left;
        }
    }
    return best * ET_HOUR;
}

static void tell_of_down(EtScoring *scoring, const EtScoredQso *first, size_t down,
                         size_t confirmed) {
    const EtEntry *entry = first->entry;
    /* Partners who agree on the times rule out a wrong clock. */
    bool may_be_clock =
        down >= LEAST_DOWN_FOR_A_SHIFT && 10 * down >= entry->qso_count && 2 * confirmed <= down;
    int shift = may_be_clock ? mending_shift(scoring, entry, down) : 0;
    if (shift == 0) {
        et_tell(scoring, entry, first, ET_WARNING,
                _("the Moon was down for this QSO (such QSOs in all: %zu); check the times, which "
                  "must be UTC, and the locator"),
                down);
        return;
    }
    g_autofree char *text = et_shift_text(shift);
    et_offer(
        et_tell(scoring, entry, NULL, ET_WARNING,
                _("the Moon was down for %zu QSOs, and a shift of %s h mends most of them: the "
                  "log looks like local time; write the times in UTC"),
                down, text),
        ET_RULING_CLOCK, text);
}

void et_tell_of_moon(EtScoring *scoring, const EtDraft *draft) {
    EtPeriod session = scoring->contest->period;
    const EtScoredQso *first_down = NULL;
    size_t down = 0;
    size_t confirmed_down = 0;
    for (size_t i = 0; scoring->sites != NULL && i < draft->entry.qso_count; i++) {
        const EtScoredQso *qso = &draft->entry.qsos[i];
        if (qso->moon == ET_MOON_DOWN && et_period_holds(session, qso->time) &&
            qso->logged->path != ET_PATH_OTHER && scoring->has_band[qso->band]) {
            first_down = first_down != NULL ? first_down : qso;
            down++;
            confirmed_down += qso->verdict == ET_VERDICT_CONFIRMED;
        }
    }
    if (down > 0 && draft->clock_error == 0) {
        tell_of_down(scoring, first_down, down, confirmed_down);
    }
}

static void check_share(size_t first, size_t end, gpointer data) {
    const EtScoring *scoring = data;
    g_autofree EtSky *sky = et_sky_new();
    /* A logbook's years of other QSOs are not worth the arithmetic. */
    EtPeriod session = scoring->contest->period;
    EtPeriod about = {session.start - ET_DAY, session.end + ET_DAY};
    for (size_t d = first; d < end; d++) {
        EtEntry *entry = scoring->drafts->pdata[d];
        const Outlook outlook = {entry, site_at(entry->locator), scoring->sites, sky};
        for (size_t i = 0; i < entry->qso_count; i++) {
            EtScoredQso *qso = &entry->qsos[i];
            if (et_period_holds(about, qso->time)) {
                qso->moon = moon_at(&outlook, qso, 0);
            }
        }
    }
}

void et_check_moon(EtScoring *scoring) {
    if (!scoring->rules->by_moon) {
        return;
    }
    Site *sites = scoring->sites = g_new0(Site, scoring->stations->len + 1);
    for (guint i = 0; scoring->results->scope == ET_SCOPE_SESSION && i < scoring->drafts->len;
         i++) {
        const EtDraft *draft = scoring->drafts->pdata[i];
        if (!sites[draft->own->station].known) {
            sites[draft->own->station] = site_at(draft->entry.locator);
        }
    }
    et_in_shares(scoring->drafts->len, check_share, scoring);
}
