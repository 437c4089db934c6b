/* The places where the rule text can be read in more than one way. */
#include "base/i18n.h"
#include "rules/load.h"

enum { MOST_CHOICES = 3 };

typedef struct {
    const char *id;
    const char *choices[MOST_CHOICES + 1];
    const char *sentences[MOST_CHOICES]; /* each may take the bonus */
} ReadingWords;

static const ReadingWords READINGS[ET_READING_COUNT] = {
    [ET_READING_ON_LIMIT] = {"on_limit",
                             {"upper", "lower"},
                             {N_("An antenna exactly on a limit is in the upper class"),
                              N_("An antenna exactly on a limit is in the lower class")}},
    [ET_READING_LONE_BONUS] =
        {"lone_bonus",
         {"score-times", "fixed-multiplier", "none"},
         {N_("A lone CW/SSB entrant that moves to Mix has its score multiplied by %d"),
          N_("A lone CW/SSB entrant that moves to Mix has its multiplier fixed at %d"),
          N_("A lone CW/SSB entrant that moves to Mix keeps its score")}},
    [ET_READING_LONE_NARROWED] =
        {"lone_narrowed",
         {"keeps-score", "rescored"},
         {N_("A lone Mix entrant that moves to CW/SSB keeps its score"),
          N_("A lone Mix entrant that moves to CW/SSB counts only its analog QSOs")}},
    [ET_READING_DOWNGRADE_BY] = {"downgrade_by",
                                 {"base-score", "final-score"},
                                 {N_("Downgrading compares scores before any bonus"),
                                  N_("Downgrading compares final scores")}},
    [ET_READING_TROPHY_CATEGORY] =
        {"trophy_category",
         {"entered", "published"},
         {N_("The Trophy goes by the category entered, before any move"),
          N_("The Trophy goes by the category published, after any move")}},
    [ET_READING_EMPTY_TARGET] = {"empty_target",
                                 {"neither", "narrow-moves", "both"},
                                 {N_("No lone entrant moves to an empty category"),
                                  N_("A lone CW/SSB entrant moves even to an empty category, but a "
                                     "lone Mix entrant does not"),
                                  N_("A lone entrant moves even to an empty category")}},
};

const char *et_reading_id(EtReading reading) { return READINGS[reading].id; }

int et_reading_choice_count(EtReading reading) {
    return (int)g_strv_length((char **)READINGS[reading].choices);
}

const char *et_reading_choice_id(EtReading reading, int choice) {
    return READINGS[reading].choices[choice];
}

char *et_reading_describe(const EtRules *rules, EtReading reading, int choice) {
    return g_strdup_printf(_(READINGS[reading].sentences[choice]), rules->moves.bonus);
}

void et_load_readings(EtRules *rules, EtNode root) {
    const char *keys[ET_READING_COUNT + 1] = {NULL};
    for (int i = 0; i < ET_READING_COUNT; i++) {
        keys[i] = READINGS[i].id;
    }
    EtNode node = et_node_get(root, "readings");
    et_node_keys(node, keys);
    for (int i = 0; i < ET_READING_COUNT; i++) {
        rules->readings.choice[i] = et_node_choice(et_node_get(node, keys[i]), READINGS[i].choices);
    }
}
