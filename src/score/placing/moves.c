/* Moves between categories, in the order of the rules: a lone CW/SSB entrant, a lone Mix entrant,
 * then downgrading. "Narrow" is the CW/SSB division, and "wide" is Mix. */
#include "base/i18n.h"
#include "score/entries/category.h"
#include "score/placing/standing.h"

static const EtCategory *category_at(const EtPlacing *placing, guint index) {
    return &g_array_index(placing->rules->categories, EtCategory, index);
}

static G_GNUC_PRINTF(2, 3) void say(EtStanding *standing, const char *format, ...) {
    if (standing->moves == NULL) {
        standing->moves = g_ptr_array_new_with_free_func(g_free);
    }
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(standing->moves, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

static void move(const EtPlacing *placing, EtStanding *standing, const EtCategory *to) {
    g_ptr_array_remove(et_members(placing, standing->outcome.category), standing);
    g_ptr_array_add(et_members(placing, to), standing);
    standing->outcome.category = to;
    g_clear_pointer(&standing->why_it_stays, g_free);
}

static const EtCategory *class_by_antenna(const EtPlacing *placing, const EtStanding *standing,
                                          const EtDivision *division) {
    return et_class_in(placing->rules, standing->draft, division, &placing->readings).category;
}

/* Whether a move can lead to the category, which the band may lack. If not, notes why. */
static bool may_move_to(const EtPlacing *placing, EtStanding *standing, const EtCategory *to) {
    int choice = placing->readings.choice[ET_READING_EMPTY_TARGET];
    if (to == NULL) {
        standing->why_it_stays = g_strdup(_("the band has no category to move to"));
    } else if (et_members(placing, to)->len == 0 && choice != ET_EMPTY_TAKES_BOTH &&
               !(choice == ET_EMPTY_TAKES_NARROW && to->division == placing->rules->moves.wide)) {
        standing->why_it_stays = g_strdup_printf(_("%s, where it would move, is empty"), to->id);
    }
    return standing->why_it_stays == NULL;
}

static void say_why_it_leaves(EtStanding *standing, guint entrants, const EtCategory *to,
                              const char *effect) {
    const char *call = standing->draft->entry.call;
    const char *from = standing->outcome.category->id;
    if (entrants == 1) {
        say(standing, _("%s is alone in %s and moves to %s: %s"), call, from, to->id, effect);
    } else {
        say(standing, _("%s is one of only %u in %s and moves to %s: %s"), call, entrants, from,
            to->id, effect);
    }
}

static char *give_bonus(const EtPlacing *placing, EtStanding *standing) {
    long long bonus = placing->rules->moves.bonus;
    long long points = standing->draft->entry.points;
    long long before = standing->outcome.score;
    switch (placing->readings.choice[ET_READING_LONE_BONUS]) {
    case ET_BONUS_SCORE_TIMES:
        standing->outcome.score = before * bonus;
        return g_strdup_printf(_("its score is %lld x %lld = %lld"), before, bonus, before * bonus);
    case ET_BONUS_FIXED_MULTIPLIER:
        standing->outcome.score = points * bonus;
        return g_strdup_printf(_("its score is %lld points x %lld = %lld"), points, bonus,
                               points * bonus);
    default:
        return g_strdup(_("it keeps its score"));
    }
}

static void move_lone_narrow_entrants(const EtPlacing *placing, const EtCategory *category) {
    GPtrArray *members = et_members(placing, category);
    guint entrants = members->len;
    for (guint i = entrants; entrants < (guint)placing->rules->moves.least_entrants && i-- > 0;) {
        EtStanding *standing = members->pdata[i];
        const EtCategory *to = class_by_antenna(placing, standing, placing->rules->moves.wide);
        standing->too_few = true;
        if (may_move_to(placing, standing, to)) {
            g_autofree char *effect = give_bonus(placing, standing);
            say_why_it_leaves(standing, entrants, to, effect);
            move(placing, standing, to);
        }
    }
}

typedef struct {
    guint classes, entrants;
} Turnout;

static Turnout turnout_of(const EtPlacing *placing, EtBand band, const EtDivision *division) {
    Turnout turnout = {0};
    for (guint i = 0; i < placing->rules->categories->len; i++) {
        const EtCategory *category = category_at(placing, i);
        if (category->band == band && category->division == division) {
            turnout.classes++;
            turnout.entrants += et_members(placing, category)->len;
        }
    }
    return turnout;
}

/* Why a Mix category with too few entrants keeps them all, or NULL if it does not. */
static char *why_wide_stays(const EtPlacing *placing, const EtCategory *category) {
    const EtMoveRules *moves = &placing->rules->moves;
    const GPtrArray *members = et_members(placing, category);
    for (guint i = 0; i < members->len; i++) {
        if (((const EtStanding *)members->pdata[i])->too_few) {
            return g_strdup(_("who has just moved is not sent back"));
        }
    }
    /* Where several Mix classes face fewer CW/SSB ones, it is the band's Mix entries that count. */
    Turnout wide = turnout_of(placing, category->band, moves->wide);
    Turnout narrow = turnout_of(placing, category->band, moves->narrow);
    if (wide.classes > narrow.classes && wide.entrants >= (guint)moves->least_entrants) {
        return g_strdup_printf(_("the band has %u %s entries in all"), wide.entrants,
                               _(moves->wide->name));
    }
    return NULL;
}

/* The class of the same letter, else the one that its antenna gives. */
static const EtCategory *matching_narrow(const EtPlacing *placing, const EtStanding *standing) {
    const EtCategory *own = standing->outcome.category;
    for (guint i = 0; own->class_letter != '\0' && i < placing->rules->categories->len; i++) {
        const EtCategory *other = category_at(placing, i);
        if (other->band == own->band && other->division == placing->rules->moves.narrow &&
            other->class_letter == own->class_letter) {
            return other;
        }
    }
    return class_by_antenna(placing, standing, placing->rules->moves.narrow);
}

static void move_lone_wide_entrants(const EtPlacing *placing, const EtCategory *category) {
    GPtrArray *members = et_members(placing, category);
    guint entrants = members->len;
    g_autofree char *why_all_stay = why_wide_stays(placing, category);
    for (guint i = entrants; entrants < (guint)placing->rules->moves.least_entrants && i-- > 0;) {
        EtStanding *standing = members->pdata[i];
        const EtCategory *to = matching_narrow(placing, standing);
        standing->why_it_stays = g_strdup(why_all_stay);
        if (why_all_stay != NULL || !may_move_to(placing, standing, to)) {
            continue;
        }
        g_autofree char *effect = NULL;
        if (placing->readings.choice[ET_READING_LONE_NARROWED] == ET_NARROWED_RESCORED) {
            standing->outcome.score = standing->before_bonus = standing->draft->narrow_score;
            effect = g_strdup_printf(_("its %s QSOs alone score %lld"), _(to->division->name),
                                     (long long)standing->outcome.score);
        }
        say_why_it_leaves(standing, entrants, to,
                          effect != NULL ? effect : _("it keeps its score"));
        move(placing, standing, to);
    }
}

static void apply_penalty(EtStanding *standing) {
    const EtDraft *draft = standing->draft;
    if (draft->penalty_percent > 0) {
        say(standing, _("%s loses %d%% of %lld by the manager's ruling"), draft->entry.call,
            draft->penalty_percent, (long long)standing->outcome.score);
        standing->outcome.score = et_penalised(draft, standing->outcome.score);
        standing->before_bonus = et_penalised(draft, standing->before_bonus);
    }
}

static int64_t best_score(const EtPlacing *placing, const EtCategory *category) {
    bool by_base = placing->readings.choice[ET_READING_DOWNGRADE_BY] == ET_DOWNGRADE_BY_BASE;
    const GPtrArray *members = et_members(placing, category);
    int64_t best = 0;
    for (guint i = 0; i < members->len; i++) {
        const EtStanding *standing = members->pdata[i];
        best = MAX(best, by_base ? standing->before_bonus : standing->outcome.score);
    }
    return best;
}

/* Downgrading: from the lowest class up, a class whose best score is less than the best of the
 * nearest lower class that still has entries joins that class, whole. */
static void downgrade(const EtPlacing *placing) {
    const EtCategory *lower = NULL;
    for (guint i = 0; i < placing->rules->categories->len; i++) {
        const EtCategory *class = category_at(placing, i);
        GPtrArray *members = et_members(placing, class);
        if (members->len == 0) {
            continue;
        }
        bool has_lower =
            lower != NULL && lower->band == class->band && lower->division == class->division;
        long long best = best_score(placing, class);
        long long lower_best = has_lower ? best_score(placing, lower) : 0;
        if (!has_lower || best >= lower_best) {
            lower = class;
            continue;
        }
        while (members->len > 0) {
            EtStanding *standing = members->pdata[0];
            say(standing, _("%s joins %s: its best, %lld, is below %lld"),
                et_category_short_name(class), et_category_short_name(lower), best, lower_best);
            move(placing, standing, lower);
        }
    }
}

void et_make_moves(EtPlacing *placing) {
    const EtMoveRules *moves = &placing->rules->moves;
    for (guint i = 0; i < placing->rules->categories->len; i++) {
        if (category_at(placing, i)->division == moves->narrow) {
            move_lone_narrow_entrants(placing, category_at(placing, i));
        }
    }
    for (guint i = 0; i < placing->rules->categories->len; i++) {
        if (category_at(placing, i)->division == moves->wide) {
            move_lone_wide_entrants(placing, category_at(placing, i));
        }
    }
    for (guint i = 0; i < placing->standings->len; i++) {
        apply_penalty(&g_array_index(placing->standings, EtStanding, i));
    }
    if (moves->downgrading) {
        downgrade(placing);
    }
}
