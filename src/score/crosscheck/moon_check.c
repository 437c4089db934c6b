/* Whether the Moon was up at both ends of each QSO. */
#include "base/i18n.h"
#include "core/ruling_values.h"
#include "os/parallel.h"
#include "score/crosscheck/moon.h"
#include "score/questions/questions.h"

#include <math.h>

enum { LEAST_DOWN_FOR_A_SHIFT = 3, WIDEST_TIME_ZONE = 14 };

typedef struct {
    bool known;
    EtVector zenith;
} Site;

struct EtMoonCheck {
    EtScoring *scoring;
    EtSky *sky;
    Site *sites; /* by station */
    double down_sine;
};

static Site site_at(const char *locator) {
    EtPosition position;
    return et_locator_position(locator, &position) ? (Site){true, et_zenith(position)} : (Site){0};
}

/* The partner's own word for where it was, else the locator that was logged for it. */
static Site far_site(const EtMoonCheck *check, const EtScoredQso *qso) {
    uint32_t station = qso->verdict == ET_VERDICT_BUSTED_CALL
                           ? et_draft_of(qso->partner->entry)->own->station
                           : qso->station;
    return check->sites[station].known || qso->logged->locator[0] == '\0'
               ? check->sites[station]
               : site_at(qso->logged->locator);
}

static EtMoon moon_at(const EtMoonCheck *check, const Site *near, const EtScoredQso *qso,
                      int shift) {
    Site far = far_site(check, qso);
    const Site *ends[] = {near, &far};
    EtMoon moon = ET_MOON_UNKNOWN;
    for (size_t i = 0; i < G_N_ELEMENTS(ends) && moon != ET_MOON_DOWN; i++) {
        if (ends[i]->known) {
            double sine = et_sky_elevation_sine(check->sky, qso->time + shift, &ends[i]->zenith);
            moon = sine < check->down_sine ? ET_MOON_DOWN : ET_MOON_UP;
        }
    }
    return moon;
}

static size_t count_down(const EtMoonCheck *check, const Site *near, const EtEntry *entry,
                         int shift) {
    size_t down = 0;
    for (size_t i = 0; i < entry->qso_count; i++) {
        const EtScoredQso *qso = &entry->qsos[i];
        down += qso->moon != ET_MOON_UNKNOWN && moon_at(check, near, qso, shift) == ET_MOON_DOWN;
    }
    return down;
}

/* Of the shifts that mend most, the one nearest to the station's time zone. 0 if none does. */
static int mending_shift(const EtMoonCheck *check, const Site *near, const EtEntry *entry,
                         size_t down) {
    double zone = near->known ? atan2(near->zenith.y, near->zenith.x) * 12 / G_PI : 0;
    int best = 0;
    size_t fewest = down / 4 + 1;
    for (int hours = -WIDEST_TIME_ZONE; hours <= WIDEST_TIME_ZONE; hours++) {
        size_t left = hours != 0 ? count_down(check, near, entry, hours * ET_HOUR) : down;
        if (left < fewest ||
            (left == fewest && best != 0 && fabs(hours + zone) < fabs(best + zone))) {
            best = hours;
            fewest = left;
        }
    }
    return best * ET_HOUR;
}

static void tell_of_down(const EtMoonCheck *check, const Site *near, const EtDraft *draft,
                         const EtScoredQso *first, size_t down, size_t confirmed) {
    const EtEntry *entry = &draft->entry;
    /* Partners who agree on the times rule out a wrong clock. */
    bool may_be_clock =
        down >= LEAST_DOWN_FOR_A_SHIFT && 10 * down >= entry->qso_count && 2 * confirmed <= down;
    int shift = may_be_clock ? mending_shift(check, near, entry, down) : 0;
    if (shift == 0) {
        et_tell(check->scoring, entry, first, ET_WARNING,
                _("the Moon was down for this QSO (such QSOs in all: %zu); check the times, which "
                  "must be UTC, and the locator"),
                down);
        return;
    }
    g_autofree char *text = et_shift_text(shift);
    et_offer(
        et_tell(check->scoring, entry, NULL, ET_WARNING,
                _("the Moon was down for %zu QSOs, and a shift of %s h mends most of them: the "
                  "log looks like local time; write the times in UTC"),
                down, text),
        ET_RULING_CLOCK, text);
}

void et_tell_of_moon(const EtMoonCheck *check, const EtDraft *draft) {
    EtPeriod session = check->scoring->contest->period;
    const EtScoredQso *first_down = NULL;
    size_t down = 0;
    size_t confirmed_down = 0;
    for (size_t i = 0; i < draft->entry.qso_count; i++) {
        const EtScoredQso *qso = &draft->entry.qsos[i];
        if (qso->moon == ET_MOON_DOWN && et_period_holds(session, qso->time) &&
            qso->logged->path != ET_PATH_OTHER && check->scoring->has_band[qso->band]) {
            first_down = first_down != NULL ? first_down : qso;
            down++;
            confirmed_down += qso->verdict == ET_VERDICT_CONFIRMED;
        }
    }
    if (down > 0 && draft->clock_error == 0) {
        Site near = site_at(draft->entry.locator);
        tell_of_down(check, &near, draft, first_down, down, confirmed_down);
    }
}

static void check_share(size_t first, size_t end, gpointer data) {
    g_autoptr(EtSky) own_sky = et_sky_new();
    EtMoonCheck check = *(const EtMoonCheck *)data;
    check.sky = own_sky;
    /* A logbook's years of other QSOs are not worth the arithmetic. */
    EtPeriod session = check.scoring->contest->period;
    EtPeriod about = {session.start - ET_DAY, session.end + ET_DAY};
    for (size_t d = first; d < end; d++) {
        EtEntry *entry = check.scoring->drafts->pdata[d];
        Site near = site_at(entry->locator);
        for (size_t i = 0; i < entry->qso_count; i++) {
            EtScoredQso *qso = &entry->qsos[i];
            qso->moon = ET_MOON_UNKNOWN;
            if (et_period_holds(about, qso->time)) {
                qso->moon = moon_at(&check, &near, qso, 0);
            }
        }
    }
}

EtMoonCheck *et_check_moon(EtScoring *scoring) {
    Site *sites = g_new0(Site, scoring->stations->len + 1);
    for (guint i = 0; scoring->results->scope == ET_SCOPE_SESSION && i < scoring->drafts->len;
         i++) {
        const EtDraft *draft = scoring->drafts->pdata[i];
        if (!sites[draft->own->station].known) {
            sites[draft->own->station] = site_at(draft->entry.locator);
        }
    }
    EtMoonCheck check = {scoring, et_sky_new(), sites, sin(ET_MOON_DOWN_BELOW * G_PI / 180)};
    et_in_shares(scoring->drafts->len, check_share, &check);
    return g_memdup2(&check, sizeof check);
}

void et_moon_check_free(EtMoonCheck *check) {
    et_sky_free(check->sky);
    g_free(check->sites);
    g_free(check);
}
