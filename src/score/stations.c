/* Numbers for calls and stations, so that later steps compare no text. */
#include "base/text.h"
#include "core/call.h"
#include "rules/home.h"
#include "score/scoring.h"

#include <string.h>

void et_spelling_locate(const EtContest *contest, const char *call, EtSpelling *spelling) {
    g_strlcpy(spelling->call, call, sizeof spelling->call);
    spelling->where = et_countries_locate(contest->countries, call);
    spelling->dxcc = et_contest_dxcc(contest, spelling->where.entity);
    spelling->home_entity = et_rules_home_entity(contest->rules, spelling->where.entity);
    spelling->home = spelling->home_entity && et_rules_at_home(contest->rules, &spelling->where);
}

static bool is_in_a_country(const char *call, const void *countries) {
    char station[ET_CALL_SIZE];
    et_countries_station(countries, call, station);
    return et_countries_locate(countries, call).entity != NULL ||
           g_str_has_suffix(station, "/MM") || g_str_has_suffix(station, "/AM");
}

bool et_likely_call(const EtContest *contest, const char *call, char likely[ET_CALL_SIZE]) {
    return et_call_likely(call, is_in_a_country, contest->countries, likely);
}

static bool is_misspelt(const EtContest *contest, const EtSpelling *spelling) {
    char likely[ET_CALL_SIZE];
    /* Nearly every call is in a country, and needs no second look at the country file. */
    return !spelling->where.exact && strchr(spelling->call, '-') == NULL &&
           (spelling->where.entity == NULL || et_call_likely(spelling->call, NULL, NULL, likely)) &&
           et_likely_call(contest, spelling->call, likely);
}

static bool is_odd(const EtContest *contest, const EtSpelling *spelling) {
    if (spelling->where.entity == NULL) {
        return !is_in_a_country(spelling->call, contest->countries);
    }
    const char *end = spelling->call + strcspn(spelling->call, "/-");
    return !spelling->where.exact && *end == '\0' && g_ascii_isdigit(end[-1]);
}

/* In blocks: strewn among the QSOs of a large session, each would cost a miss of the cache. */
static EtSpelling *room_for_spelling(EtScoring *scoring) {
    enum { BLOCK = 1024 };
    guint index = scoring->spellings->len;
    if (index % BLOCK == 0) {
        g_ptr_array_add(scoring->spelling_blocks, g_new(EtSpelling, BLOCK));
    }
    return (EtSpelling *)scoring->spelling_blocks->pdata[index / BLOCK] + index % BLOCK;
}

static EtSpelling *add_spelling(EtScoring *scoring, const char *call) {
    EtSpelling *spelling = room_for_spelling(scoring);
    et_spelling_locate(scoring->contest, call, spelling);
    spelling->misspelt = is_misspelt(scoring->contest, spelling);
    spelling->odd = is_odd(scoring->contest, spelling);
    scoring->any_misspelt |= spelling->misspelt || spelling->odd;
    spelling->index = scoring->spellings->len;
    g_ptr_array_add(scoring->spellings, spelling);
    g_hash_table_insert(scoring->spelling_of, spelling->call, spelling);
    return spelling;
}

/* A station away from home goes by the shortest of its calls, whichever log came first. */
static void add_to_station(EtScoring *scoring, EtSpelling *spelling, const char *name) {
    const EtSpelling *known = g_hash_table_lookup(scoring->away_stations, name);
    if (known == NULL) {
        spelling->station = scoring->stations->len;
        g_ptr_array_add(scoring->stations, spelling);
        g_hash_table_insert(scoring->away_stations, g_strdup(name), spelling);
        return;
    }
    spelling->station = known->station;
    known = scoring->stations->pdata[known->station];
    int order = et_compare_numbers((int64_t)strlen(spelling->call), (int64_t)strlen(known->call));
    if (order < 0 || (order == 0 && strcmp(spelling->call, known->call) < 0)) {
        scoring->stations->pdata[spelling->station] = spelling;
    }
}

static const EtSpelling *find_spelling(EtScoring *scoring, const char *call) {
    EtSpelling *spelling = g_hash_table_lookup(scoring->spelling_of, call);
    if (spelling != NULL) {
        return spelling;
    }
    char name[ET_CALL_SIZE];
    et_countries_station(scoring->contest->countries, call, name);
    spelling = add_spelling(scoring, call);
    if (strchr(call, '/') == NULL) {
        spelling->station = scoring->stations->len;
        g_ptr_array_add(scoring->stations, spelling);
    } else if (strchr(name, '/') == NULL) {
        spelling->station = find_spelling(scoring, name)->station;
    } else {
        add_to_station(scoring, spelling, name);
        et_call_station(call, name);
        find_spelling(scoring, name);
    }
    return spelling;
}

const EtSpelling *et_spelling(EtScoring *scoring, const char *call) {
    static GMutex numbering;
    const EtSpelling **recent = &scoring->recent[g_str_hash(call) % ET_RECENT_SPELLINGS];
    const EtSpelling *spelling = g_atomic_pointer_get(recent);
    if (spelling == NULL || strcmp(spelling->call, call) != 0) {
        /* It is held for less time than going to sleep would take. */
        while (!g_mutex_trylock(&numbering)) {
            g_thread_yield();
        }
        spelling = find_spelling(scoring, call);
        g_mutex_unlock(&numbering);
        g_atomic_pointer_set(recent, spelling);
    }
    return spelling;
}

void et_read_ahead(const EtScoring *scoring, const EtEntry *entry, bool with_partners) {
    const EtScoredQso *end = entry->qsos + entry->qso_count;
    for (const EtScoredQso *qso = entry->qsos; qso < end; qso++) {
        __builtin_prefetch(qso->logged->received_exchange);
        if (with_partners) {
            __builtin_prefetch(qso->partner);
        } else {
            __builtin_prefetch(&qso->logged->excluded);
            __builtin_prefetch(qso->logged->locator);
            __builtin_prefetch(
                &((const EtSpelling *)scoring->spellings->pdata[qso->spelling])->home);
        }
    }
    for (const EtScoredQso *qso = entry->qsos; with_partners && qso < end; qso++) {
        if (qso->partner != NULL) {
            __builtin_prefetch(qso->partner->logged->sent_exchange);
        }
    }
}

void et_index_entrants(EtScoring *scoring) {
    scoring->entrant_limit = scoring->stations->len;
    scoring->entrants = g_new0(EtDraft *, scoring->entrant_limit);
    for (guint i = scoring->drafts->len; i-- > 0;) {
        EtDraft *draft = scoring->drafts->pdata[i];
        if (!et_is_listener(draft)) {
            draft->next_band = scoring->entrants[draft->own->station];
            scoring->entrants[draft->own->station] = draft;
        }
    }
}

EtDraft *et_entrant_on(const EtScoring *scoring, uint32_t station, EtBand band) {
    EtDraft *draft = et_entrant(scoring, station);
    while (draft != NULL && draft->entry.band != ET_BAND_NONE && draft->entry.band != band) {
        draft = draft->next_band;
    }
    return draft;
}
