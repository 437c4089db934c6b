/* An entry's station details and division, from its log and the rulings about it. */
#include "base/i18n.h"
#include "base/text.h"
#include "privacy/addresses.h"
#include "score/entries/category.h"
#include "score/rulings/rulings.h"

#include <string.h>

static const char *detail(const EtEntry *entry, EtDetail which) {
    return et_log_get(entry->log, entry->band, which);
}

static const char *keep(EtScoring *scoring, char *text) {
    if (text != NULL) {
        g_ptr_array_add(scoring->results->owned, text);
    }
    return text != NULL && *text != '\0' ? text : NULL;
}

static const char *ruled_detail(EtScoring *scoring, EtEntry *entry, EtRulingKind kind,
                                EtDetail which) {
    const EtRuling *ruling = et_ruling_on(scoring, entry, kind);
    return ruling != NULL ? keep(scoring, et_text_tidy(ruling->value)) : detail(entry, which);
}

static int ruled_number(EtScoring *scoring, EtEntry *entry, EtRulingKind kind) {
    const EtRuling *ruling = et_ruling_on(scoring, entry, kind);
    return ruling != NULL ? (int)g_ascii_strtoll(ruling->value, NULL, 10) : 0;
}

static void settle_section(EtScoring *scoring, EtEntry *entry) {
    const EtCodeList *sections = &scoring->rules->sections;
    entry->section = et_code_find(sections, detail(entry, ET_DETAIL_SECTION));
    for (guint i = 0; i < scoring->in_force->len; i++) {
        const EtRuling *ruling = scoring->in_force->pdata[i];
        if (ruling->kind != ET_RULING_SECTION || !et_ruling_names_entry(ruling, entry)) {
            continue;
        }
        const EtCode *section = et_code_find(sections, ruling->value);
        if (section != NULL || g_ascii_strcasecmp(ruling->value, ET_NO_SECTION) == 0) {
            entry->section = section;
            et_ruling_applied(scoring, ruling, entry);
        } else {
            et_ruling_failed(scoring, ruling, _("the rules have no such section"));
        }
    }
}

static void settle_station(EtScoring *scoring, EtDraft *draft) {
    EtEntry *entry = &draft->entry;
    const char *address = detail(entry, ET_DETAIL_ADDRESS);
    const char *antenna = ruled_detail(scoring, entry, ET_RULING_ANTENNA, ET_DETAIL_ANTENNA);
    draft->antenna_ruled = antenna != detail(entry, ET_DETAIL_ANTENNA);
    draft->antenna = et_antenna_parse(antenna, entry->band);
    entry->antenna = keep(scoring, et_public_text(antenna, address));
    entry->name = keep(scoring, et_public_name(detail(entry, ET_DETAIL_NAME), address));
    entry->power = keep(scoring, et_public_text(detail(entry, ET_DETAIL_POWER), address));

    const char *locator = ruled_detail(scoring, entry, ET_RULING_LOCATOR, ET_DETAIL_LOCATOR);
    char clean[ET_LOCATOR_SIZE];
    if (locator != NULL && et_locator_parse(locator, clean)) {
        entry->locator = keep(scoring, g_strdup(clean));
    }
    draft->at_home = draft->own->home;
    entry->country = draft->own->dxcc != NULL ? draft->own->dxcc->name : NULL;
    draft->age = ruled_number(scoring, entry, ET_RULING_AGE);
    draft->penalty_percent = ruled_number(scoring, entry, ET_RULING_PENALTY);
    settle_section(scoring, entry);
}

static bool has_class(const EtRules *rules, EtBand band, char letter) {
    for (guint i = 0; i < rules->categories->len; i++) {
        const EtCategory *category = &g_array_index(rules->categories, EtCategory, i);
        if (category->band == band && category->class_letter == letter) {
            return true;
        }
    }
    return false;
}

static bool mentions_an_overlay(const EtRules *rules, const char *text) {
    for (guint i = 0; i < rules->awards->len; i++) {
        const char *overlay = g_array_index(rules->awards, EtAward, i).overlay;
        if (overlay != NULL && et_mention(text, overlay) != ET_UNMENTIONED) {
            return true;
        }
    }
    return false;
}

/* The ruling is a category's ID, or words such as "B-mix" or "LOW" that change only that much. */
static void rule_category(EtScoring *scoring, EtDraft *draft, const EtRuling *ruling) {
    const EtCategory *named = et_rules_category(scoring->rules, ruling->value);
    EtDeclaration ruled = et_declaration_in(scoring->rules, ruling->value);
    bool says_something =
        ruled.modes != 0 || ruled.class_letter != '\0' ||
        mentions_an_overlay(scoring->rules, ruling->value) ||
        (!scoring->rules->entry_per_band && (ruled.operators != 0 || ruled.power != 0));
    bool looks_like_id =
        strchr(ruling->value, '/') != NULL && et_mode_parse(ruling->value) == ET_MODE_UNKNOWN;
    if (named != NULL ? named->band != draft->entry.band
                      : !says_something || looks_like_id ||
                            (ruled.class_letter != '\0' &&
                             !has_class(scoring->rules, draft->entry.band, ruled.class_letter))) {
        et_ruling_failed(scoring, ruling, _("the rules have no such category for that log"));
        return;
    }
    EtDeclaration *declared = &draft->declared;
    declared->modes = ruled.modes != 0 ? ruled.modes : declared->modes;
    declared->class_letter =
        (char)(ruled.class_letter != '\0' ? ruled.class_letter : declared->class_letter);
    declared->operators = ruled.operators != 0 ? ruled.operators : declared->operators;
    declared->power = ruled.power != 0 ? ruled.power : declared->power;
    declared->checklog = false;
    draft->at_home =
        named != NULL && named->side != ET_SIDE_ANY ? named->side == ET_SIDE_HOME : draft->at_home;
    draft->ruled_category = named;
    draft->category_ruled = true;
    draft->modes_ruled |= ruled.modes != 0;
    draft->class_ruled |= ruled.class_letter != '\0';
    et_ruling_applied(scoring, ruling, &draft->entry);
}

/* "100W" in place of LOW. */
static EtPower power_by_watts(const EtRules *rules, const char *text) {
    char *unit = NULL;
    double watts = g_ascii_strtod(text != NULL ? text : "", &unit);
    if (!(watts > 0) || rules->low_power_watts == 0) {
        return ET_POWER_UNSAID;
    }
    unit += strspn(unit, " ");
    watts *= g_ascii_toupper(*unit) == 'K' ? 1000 : 1;
    return watts <= rules->low_power_watts ? ET_POWER_LOW : ET_POWER_HIGH;
}

static void settle_declaration(EtScoring *scoring, EtDraft *draft) {
    EtDeclaration *declared = &draft->declared;
    draft->category_text = detail(&draft->entry, ET_DETAIL_CATEGORY);
    *declared = et_declaration_in(scoring->rules, draft->category_text);
    for (guint i = 0; i < scoring->in_force->len; i++) {
        const EtRuling *ruling = scoring->in_force->pdata[i];
        if (ruling->kind == ET_RULING_CATEGORY && et_ruling_names_entry(ruling, &draft->entry)) {
            rule_category(scoring, draft, ruling);
        }
    }
    if (declared->operators == ET_OPERATORS_UNSAID) {
        declared->operators = ET_OPERATORS_SINGLE;
    }
    if (declared->power == ET_POWER_UNSAID) {
        declared->power = power_by_watts(scoring->rules, detail(&draft->entry, ET_DETAIL_POWER));
    }
    draft->power_guessed = declared->power == ET_POWER_UNSAID;
    declared->power = draft->power_guessed ? ET_POWER_HIGH : declared->power;
}

/* For QSOs without a mode: the manager's, or that of a log declared for CW or SSB alone. */
static EtMode implied_mode(EtScoring *scoring, EtDraft *draft) {
    const EtRuling *ruling = et_ruling_on(scoring, &draft->entry, ET_RULING_MODE);
    EtModeSet modes = draft->declared.modes;
    if (ruling != NULL) {
        return et_mode_parse(ruling->value);
    }
    if (modes == 0 || (modes & ~ET_MODES_ANALOG) != 0) {
        return ET_MODE_UNKNOWN;
    }
    if (modes == ET_MODE_BIT(ET_MODE_CW) && scoring->class_of[ET_MODE_ANALOG] < 0) {
        return ET_MODE_CW;
    }
    return modes == ET_MODE_BIT(ET_MODE_SSB) ? ET_MODE_SSB : ET_MODE_ANALOG;
}

/* Fills in missing modes, and gives those that the entry used in the session. */
static EtModeSet settle_modes(EtScoring *scoring, EtDraft *draft) {
    EtModeSet used = 0;
    EtMode implied = ET_MODE_COUNT;
    for (size_t i = 0; i < draft->entry.qso_count; i++) {
        EtScoredQso *qso = &draft->entry.qsos[i];
        if (qso->mode == ET_MODE_UNKNOWN) {
            implied = implied == ET_MODE_COUNT ? implied_mode(scoring, draft) : implied;
            qso->mode = implied;
        }
        draft->has_flaws |= qso->logged->flaw != ET_FLAW_NONE;
        draft->has_locators |= qso->logged->locator[0] != '\0';
        if ((used & ET_MODE_BIT(qso->mode)) == 0 && scoring->class_of[qso->mode] >= 0 &&
            scoring->has_band[qso->band] && et_period_holds(scoring->contest->period, qso->time) &&
            !qso->logged->excluded && et_flaw_of(draft, qso->logged) == ET_CAUSE_NONE &&
            !(scoring->rules->by_moon && qso->logged->path == ET_PATH_OTHER)) {
            used |= ET_MODE_BIT(qso->mode);
        }
    }
    return used;
}

void et_settle_details(EtScoring *scoring, EtDraft *draft) {
    const EtRules *rules = scoring->rules;
    settle_station(scoring, draft);
    settle_declaration(scoring, draft);
    EtModeSet used = settle_modes(scoring, draft);
    EtModeSet declared = draft->declared.modes;
    draft->own_modes = declared != 0 ? declared : used;
    draft->division = et_division_for(rules, draft, draft->own_modes);
    if (rules->other_modes_widen && !draft->modes_ruled && declared != 0) {
        const EtDivision *needed = et_division_for(rules, draft, declared | used);
        draft->widened = needed != draft->division;
        draft->division = needed;
    }
}
