/* Each station detail comes from the first log that gives it. */
#include "convert/merge.h"

#include "base/i18n.h"
#include "base/text.h"
#include "emetrophy/antenna.h"

#include <string.h>

static const EtDetail OF_STATION[] = {ET_DETAIL_NAME,      ET_DETAIL_ADDRESS, ET_DETAIL_EMAIL,
                                      ET_DETAIL_LOCATOR,   ET_DETAIL_SECTION, ET_DETAIL_COMMENT,
                                      ET_DETAIL_OPERATORS, ET_DETAIL_CLUB};
/* What a log on another band says of these tells nothing. */
static const EtDetail OF_ENTRY[] = {ET_DETAIL_CATEGORY, ET_DETAIL_POWER, ET_DETAIL_ANTENNA};

typedef struct {
    EtLog *merged;
    const GArray *sources;
    const EtRules *rules;
    GPtrArray *messages;
} Merger;

static bool concerns(const EtSource *source, EtBand band) {
    bool names_a_band = false;
    for (EtBand any = 0; any < ET_BAND_COUNT; any++) {
        names_a_band |= source->bands[any] || source->log->declares[any];
    }
    /* With neither bands nor QSOs, it is a sheet of details for whatever comes with it. */
    return band == ET_BAND_NONE || source->bands[band] ||
           (!names_a_band && source->log->qsos->len == 0);
}

static bool covers(EtDeclaration whole, EtDeclaration part) {
    return (part.class_letter == 0 || part.class_letter == whole.class_letter) &&
           (part.modes == 0 || part.modes == whole.modes) &&
           (part.operators == 0 || part.operators == whole.operators) &&
           (part.power == 0 || part.power == whole.power) && part.checklog == whole.checklog &&
           part.qrp <= whole.qrp && part.assisted <= whole.assisted &&
           part.non_assisted <= whole.non_assisted;
}

/* One text that declares all that both do; NULL if they contradict each other. */
static char *both_categories(const EtRules *rules, const char *kept, const char *other) {
    g_autofree char *joined = g_strjoin(" ", kept, other, NULL);
    const char *const candidates[] = {kept, other, joined};
    for (size_t i = 0; i < G_N_ELEMENTS(candidates); i++) {
        EtDeclaration whole = et_declaration_in(rules, candidates[i]);
        if (covers(whole, et_declaration_in(rules, kept)) &&
            covers(whole, et_declaration_in(rules, other))) {
            return g_strdup(candidates[i]);
        }
    }
    return NULL;
}

static bool has_size(const char *antenna, EtBand band) {
    return et_antenna_parse(antenna, band).unit != ET_UNIT_NONE;
}

/* The text that stands for both. */
static char *combine(const Merger *merger, const EtSource *source, EtBand band, EtDetail detail,
                     const char *kept, const char *other) {
    if (kept == NULL || (detail == ET_DETAIL_LOCATOR && g_str_has_prefix(other, kept))) {
        return g_strdup(other);
    }
    if (g_ascii_strcasecmp(kept, other) == 0 ||
        (detail == ET_DETAIL_LOCATOR && g_str_has_prefix(kept, other)) ||
        (detail == ET_DETAIL_COMMENT && strstr(kept, other) != NULL)) {
        return g_strdup(kept);
    }
    if (detail == ET_DETAIL_COMMENT) {
        return g_strjoin(" ", kept, other, NULL);
    }
    char *both = detail == ET_DETAIL_CATEGORY ? both_categories(merger->rules, kept, other) : NULL;
    if (both != NULL) {
        return both;
    }
    bool says_more = detail == ET_DETAIL_ANTENNA && !has_size(kept, band) && has_size(other, band);
    et_messages_add(merger->messages, ET_WARNING, source->file->name, (EtPlace){0},
                    _("the logs disagree: \"%s\" is written, and \"%s\" is left out"),
                    et_excerpt(says_more ? other : kept).text,
                    et_excerpt(says_more ? kept : other).text);
    return g_strdup(says_more ? other : kept);
}

/* For ET_BAND_NONE, whatever the logs say on any of their bands. */
static void merge_detail(const Merger *merger, EtBand band, EtDetail detail) {
    g_autofree char *text = NULL;
    for (guint i = 0; i < merger->sources->len; i++) {
        const EtSource *source = &g_array_index(merger->sources, EtSource, i);
        const char *previous = NULL;
        for (EtBand on = 0; on < ET_BAND_COUNT; on++) {
            const char *given = et_log_get(source->log, on, detail);
            if ((on == band || band == ET_BAND_NONE) && concerns(source, on) && given != NULL &&
                g_strcmp0(given, previous) != 0) {
                g_autofree char *before = text;
                text = combine(merger, source, on, detail, before, given);
                previous = given;
            }
        }
    }
    et_log_set(merger->merged, band, detail, text);
}

/* The narrowest division in which all these modes score; NULL if there is none. */
static const EtDivision *division_for(const EtRules *rules, EtModeSet modes) {
    const EtDivision *found = NULL;
    for (guint i = 0; i < rules->divisions->len; i++) {
        const EtDivision *division = &g_array_index(rules->divisions, EtDivision, i);
        if ((modes & ~division->modes) == 0 &&
            (found == NULL || (division->modes & ~found->modes) == 0)) {
            found = division;
        }
    }
    return found;
}

static EtModeSet scoring_modes(const EtRules *rules, const char *category) {
    EtModeSet declared = et_declaration_in(rules, category).modes;
    const EtDivision *division = declared != 0 ? division_for(rules, declared) : NULL;
    return division != NULL ? division->modes : ET_MODES_MIXED;
}

/* A CW sheet's category must not take the points from QSOs that score in their own log. */
static void widen_category(const Merger *merger, EtBand band) {
    const EtRules *rules = merger->rules;
    const char *category = et_log_get(merger->merged, band, ET_DETAIL_CATEGORY);
    EtModeSet scoring = scoring_modes(rules, category);
    EtModeSet needed = scoring;
    for (guint i = 0; i < merger->sources->len; i++) {
        const EtSource *source = &g_array_index(merger->sources, EtSource, i);
        EtModeSet own = scoring_modes(rules, et_log_get(source->log, band, ET_DETAIL_CATEGORY));
        for (guint q = 0; q < source->qsos->len; q++) {
            const EtQso *qso = &g_array_index(source->qsos, EtQso, q);
            if ((band == ET_BAND_NONE || qso->band == band) && !qso->excluded) {
                needed |= ET_MODE_BIT(qso->mode) & own;
            }
        }
    }
    const EtDivision *wider = division_for(rules, needed);
    if (needed == scoring || wider == NULL) {
        return;
    }
    /* The class letter goes, since each division has classes of its own. */
    g_autofree char *widened =
        g_strconcat(wider->name, et_declaration_parse(category).checklog ? " checklog" : "", NULL);
    et_messages_add(merger->messages, ET_WARNING, NULL, (EtPlace){0},
                    _("%s: the category becomes %s, since another log adds QSOs that would score "
                      "nothing in \"%s\"; to stay in that category, leave that log out"),
                    et_band_name(band), wider->name, et_excerpt(category).text);
    et_log_set(merger->merged, band, ET_DETAIL_CATEGORY, widened);
}

void et_merge_details(EtLog *merged, const GArray *sources, const EtRules *rules,
                      GPtrArray *messages) {
    Merger merger = {merged, sources, rules, messages};
    for (size_t i = 0; i < G_N_ELEMENTS(OF_STATION); i++) {
        merge_detail(&merger, ET_BAND_NONE, OF_STATION[i]);
    }
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        for (guint i = 0; i < sources->len && rules->entry_per_band; i++) {
            merged->declares[band] |= g_array_index(sources, EtSource, i).bands[band];
        }
        if (rules->entry_per_band ? !merged->declares[band] : band != ET_BAND_NONE) {
            continue;
        }
        for (size_t i = 0; i < G_N_ELEMENTS(OF_ENTRY); i++) {
            merge_detail(&merger, band, OF_ENTRY[i]);
        }
        if (!rules->other_modes_widen) {
            widen_category(&merger, band);
        }
    }
}
