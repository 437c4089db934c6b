/* Which clause of the rule file is about a QSO. */
#include "rules/home.h"
#include "score/points/judge.h"

#include <string.h>

static bool on_side(EtSide side, const EtSpelling *call) {
    return side == ET_SIDE_ANY || (side == ET_SIDE_HOME) == call->home;
}

static bool is_near(EtNearness nearness, const EtSpelling *own, const EtSpelling *worked) {
    switch (nearness) {
    case ET_NEAR_OWN_COUNTRY:
        return own->dxcc != NULL && own->dxcc == worked->dxcc;
    case ET_NEAR_OWN_CONTINENT:
        return own->dxcc != NULL && memcmp(own->where.continent, worked->where.continent, 2) == 0;
    default:
        return true;
    }
}

static inline bool fits(const EtCondition *when, const EtFacts *facts) {
    return (when->mode == NULL || when->mode == facts->mode) &&
           (when->band == ET_BAND_NONE || when->band == facts->band) &&
           on_side(when->entrant, facts->own) && on_side(when->worked, facts->worked) &&
           is_near(when->nearness, facts->own, facts->worked) &&
           (when->continent == NULL ||
            memcmp(when->continent, facts->worked->where.continent, 2) == 0) &&
           (when->prefixes == NULL ||
            et_has_any_prefix(facts->worked->where.prefix, when->prefixes) ||
            et_has_any_prefix(facts->worked->call, when->prefixes));
}

const EtBanClause *et_ban_for(const EtRules *rules, const EtFacts *facts) {
    for (guint i = 0; i < rules->bans->len; i++) {
        if (fits(&g_array_index(rules->bans, EtBanClause, i).when, facts)) {
            return &g_array_index(rules->bans, EtBanClause, i);
        }
    }
    return NULL;
}

const EtPointsClause *et_points_for(const EtRules *rules, const EtFacts *facts) {
    for (guint i = 0; i < rules->points->len; i++) {
        if (fits(&g_array_index(rules->points, EtPointsClause, i).when, facts)) {
            return &g_array_index(rules->points, EtPointsClause, i);
        }
    }
    return NULL;
}

const EtMultiplierClause *et_multiplier_for(const EtRules *rules, const EtFacts *facts) {
    for (guint i = 0; i < rules->multipliers->len; i++) {
        if (fits(&g_array_index(rules->multipliers, EtMultiplierClause, i).when, facts)) {
            return &g_array_index(rules->multipliers, EtMultiplierClause, i);
        }
    }
    return NULL;
}

const EtCode *et_exchange_code(const EtRules *rules, const char *exchange) {
    const EtCode *code = g_hash_table_lookup(rules->exchange.codes, exchange);
    /* Some loggers put a serial number beside it. The code itself must still match whole. */
    const char *space = code == NULL ? strchr(exchange, ' ') : NULL;
    if (space != NULL && exchange + strspn(exchange, "0123456789") == space) {
        return g_hash_table_lookup(rules->exchange.codes, space + 1);
    }
    if (space != NULL && space[1 + strspn(space + 1, "0123456789")] == '\0') {
        g_autofree char *first = g_strndup(exchange, (size_t)(space - exchange));
        return g_hash_table_lookup(rules->exchange.codes, first);
    }
    return code;
}
