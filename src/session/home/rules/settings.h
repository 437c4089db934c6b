/* What a manager may change in a rule file, as a list of settings in the rule text's words.
 *
 *     g_autoptr(GPtrArray) settings = et_settings_new(rules, NULL);
 *     et_setting_type(et_settings_find(settings, "bonus"), "5");
 *     if (et_settings_check(settings, rules)) et_settings_apply(settings, rules, json); */
#ifndef ET_SESSION_HOME_RULES_SETTINGS_H
#define ET_SESSION_HOME_RULES_SETTINGS_H

#include "emetrophy/rules.h"
#include "session/records/store.h"

typedef enum {
    ET_SETTING_TEXT,
    ET_SETTING_WHOLE,
    ET_SETTING_WAVELENGTH,
    ET_SETTING_LIMITS, /* "6; 11; 20" */
    ET_SETTING_CHOICE,
    ET_SETTING_READING, /* a choice among whole sentences */
} EtSettingKind;

typedef struct {
    char *name;    /* in a form: "bonus", "144-mix" */
    char *heading; /* shared with its neighbours: "144 MHz", "QSO points" */
    char *label;
    const char *hint; /* may be NULL */
    EtBand band;      /* ET_BAND_NONE unless it is about one */
    EtSettingKind kind;
    int least, most;     /* of a whole number */
    int unit;            /* how many of the file's units one of ours is; 0 for 1 */
    bool optional;       /* may be left empty */
    GPtrArray *choices;  /* of texts, by turns a value and its words */
    char *path;          /* in the file: "moves/bonus"; NULL for a band's categories */
    char *value;         /* what the rules say */
    char *typed, *fault; /* what the manager wants instead, and why not; each may be NULL */
} EtSetting;

/* The values of a band's setting "categories". */
#define ET_BAND_APART "apart"
#define ET_BAND_TOGETHER "together"
#define ET_BAND_SINGLE "single"
#define ET_BAND_ABSENT "absent"

/* Of EtSetting. `added`, which may be NULL, marks bands to list though the rules lack them. */
GPtrArray *et_settings_new(const EtRules *rules, const bool added[ET_BAND_COUNT]);
/* Whether the rules have bands with categories in the Trophy's manner, which can be set. */
bool et_settings_cover_bands(const EtRules *rules);
/* Types in what a band like this one usually has. */
void et_settings_suggest_band(GPtrArray *settings, const EtRules *rules, EtBand band);

/* NULL if there is none. */
EtSetting *et_settings_find(const GPtrArray *settings, const char *name);
/* `part` is "categories", "size", "wavelength", "mix" or "cw". */
EtSetting *et_settings_of_band(const GPtrArray *settings, EtBand band, const char *part);
void et_setting_type(EtSetting *setting, const char *text);
/* What was typed, else the value. */
const char *et_setting_wanted(const EtSetting *setting);
/* The division of Mix, or that of CW/SSB. */
const EtDivision *et_settings_division(const EtRules *rules, bool narrow);

/* Tidies what was typed, or gives it a fault. False if any has one. */
bool et_settings_check(GPtrArray *settings, const EtRules *rules);
/* Writes the checked settings that were changed into the file of `rules`, and leaves the rest. */
void et_settings_apply(const GPtrArray *settings, const EtRules *rules, EtRecord *file);

/* Of sentences: "144 MHz · Class limits, Mix: 6; 11; 20 → 4; 9; 13.5; 20". */
GPtrArray *et_settings_differences(const EtRules *before, const EtRules *after);

#endif
