/* The hidden sheet: a named column for each list that the formulas look things up in. */
#include "base/i18n.h"
#include "write/log/formulas.h"
#include "write/log/merged.h"
#include "write/log/template_parts.h"

#include <string.h>

#define SHEET "Lists"

enum { LONGEST_COUNTRY_PREFIX = 3 };

/* How the modes that the sheet knows begin, each with a mode that begins so. None begins another.
 */
static const struct {
    const char *stem, *example;
} STEMS[] = {{"CW", "CW"},       {"SSB", "SSB"},    {"USB", "USB"},   {"LSB", "LSB"},
             {"PH", "PH"},       {"JT", "JT65"},    {"Q65", "Q65"},   {"QRA", "QRA64"},
             {"FT", "FT8"},      {"MSK", "MSK144"}, {"MFSK", "MFSK"}, {"DG", "DG"},
             {"DIG", "DIGITAL"}, {"RTTY", "RTTY"},  {"ANA", "ANALOG"}};

typedef struct {
    EtXlsx *book;
    lxw_worksheet *sheet;
    lxw_col_t column; /* of the list being written */
    lxw_row_t rows;
} Lists;

const char *et_outcome_text(EtRowOutcome outcome) {
    static const char *const TEXTS[ET_OUTCOME_COUNT] = {
        [ET_OUTCOME_NO_CALL] = N_("this needs a proper call"),
        [ET_OUTCOME_NO_TIME] = N_("this needs a proper date and time"),
        [ET_OUTCOME_OUTSIDE] = N_("outside the session"),
        [ET_OUTCOME_NO_MODE] = N_("this needs a mode from the list"),
        [ET_OUTCOME_EXCLUDED] = N_("not claimed"),
        [ET_OUTCOME_SELF] = N_("that is your own call"),
        [ET_OUTCOME_DIVISION] = N_("no points in your category"),
        [ET_OUTCOME_BANNED] = N_("not allowed"),
        [ET_OUTCOME_DUPLICATE] = N_("duplicate"),
        [ET_OUTCOME_MULTIPLIER] = N_("new multiplier")};
    return TEXTS[outcome] != NULL ? _(TEXTS[outcome]) : "";
}

const char *et_template_mode(const EtScoredQso *qso) {
    const char *particular = et_particular_mode(qso);
    for (size_t i = 0; particular != NULL && i < G_N_ELEMENTS(STEMS); i++) {
        if (g_str_has_prefix(particular, STEMS[i].stem)) {
            return particular;
        }
    }
    if (qso->mode == ET_MODE_OTHER) {
        return particular != NULL ? particular : "ATV";
    }
    return et_mode_name(qso->mode);
}

static void add(Lists *lists, const char *text) {
    et_xlsx_text(lists->book, lists->sheet, lists->rows++, lists->column, text, ET_STYLE_PLAIN);
}

static void add_pair(Lists *lists, const char *text, int number) {
    et_xlsx_number(lists->book, lists->sheet, lists->rows, (lxw_col_t)(lists->column + 1), number,
                   ET_STYLE_PLAIN);
    add(lists, text);
}

/* The list's columns from `first` to `last`, of which it has two at most. */
static void name_list(const Lists *lists, const char *name, int first, int last) {
    g_autofree char *range = g_strdup_printf("=" SHEET "!$%c$1:$%c$%u", 'A' + lists->column + first,
                                             'A' + lists->column + last, MAX(lists->rows, 1));
    workbook_define_name(et_xlsx_workbook(lists->book), name, range);
}

static void end_list(Lists *lists, const char *name, int last) {
    name_list(lists, name, 0, last);
    lists->column += 2;
    lists->rows = 0;
}

static void add_modes(Lists *lists, const EtRules *rules) {
    for (size_t i = 0; i < G_N_ELEMENTS(STEMS); i++) {
        const EtModeClass *class = et_rules_mode_class(rules, et_mode_parse(STEMS[i].example));
        if (class != NULL) {
            add_pair(lists, STEMS[i].stem,
                     (int)(class - &g_array_index(rules->modes, EtModeClass, 0)) + 1);
        }
    }
    name_list(lists, "ModeClasses", 1, 1);
    end_list(lists, "ModeStems", 0);
}

static void add_call_parts(Lists *lists) {
    for (const char *at = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/"; *at != '\0'; at++) {
        add(lists, (char[]){*at, '\0'});
    }
    end_list(lists, "CallCharacters", 0);
    /* The commonest that et_call_station() drops; any other word names no country anyway. */
    static const char *const REMARKS[] = {"/QRP",  "/QRPP", "/EME",  "/2M",  "/6M",
                                          "/70CM", "/23CM", "/13CM", "/6CM", "/3CM"};
    for (size_t i = 0; i < G_N_ELEMENTS(REMARKS); i++) {
        add(lists, REMARKS[i]);
    }
    for (const char *at = "APM0123456789"; *at != '\0'; at++) {
        add(lists, (char[]){'/', *at, '\0'});
    }
    end_list(lists, "Suffixes", 0);
}

/* The sum of the steps of the prefixes that the text begins with: 1 at home, or a country's number.
 */
static int sum_of_steps(GHashTable *steps, const char *text) {
    int sum = 0;
    char start[ET_CALL_SIZE];
    g_strlcpy(start, text, sizeof start);
    for (size_t length = strlen(start); length > 0; length--) {
        start[length] = '\0';
        sum += GPOINTER_TO_INT(g_hash_table_lookup(steps, start));
    }
    return sum;
}

/* Makes the prefix add up to `value`, and lists it after `mark`, unless shorter ones do so already.
 */
static void add_step(Lists *lists, GHashTable *steps, const char *mark, char *prefix, int value) {
    int step = value - sum_of_steps(steps, prefix);
    if (step != 0) {
        g_hash_table_insert(steps, prefix, GINT_TO_POINTER(step));
        g_autofree char *marked = g_strconcat(mark, prefix, NULL);
        add_pair(lists, marked, step);
    }
}

/* `listed` has the shorter prefixes first. */
static void add_home(Lists *lists, const EtContest *contest, const GPtrArray *listed) {
    g_autoptr(GHashTable) steps = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < listed->len; i++) {
        char *prefix = listed->pdata[i];
        if (*prefix != '=') {
            add_step(lists, steps, "", prefix, et_contest_is_home(contest, prefix));
        }
    }
    name_list(lists, "HomeSteps", 1, 1);
    end_list(lists, "HomePrefixes", 0);

    for (guint i = 0; i < listed->len; i++) {
        const char *call = listed->pdata[i];
        if (*call++ != '=') {
            continue;
        }
        bool home = et_contest_is_home(contest, call);
        bool some_part_differs = home != sum_of_steps(steps, call);
        for (const char *slash = strchr(call, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
            some_part_differs |= home != sum_of_steps(steps, slash + 1);
        }
        if (some_part_differs) {
            add_pair(lists, call, home);
        }
    }
    end_list(lists, "KnownCalls", 1);
}

/* As the home prefixes, but the steps add up to a number for each DXCC country. Longer prefixes
 * would triple the list for a few islands. */
static void add_country_numbers(Lists *lists, const EtContest *contest, const GPtrArray *listed) {
    g_autoptr(GHashTable) steps = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < listed->len; i++) {
        char *prefix = listed->pdata[i];
        if (*prefix == '=' || strlen(prefix) > LONGEST_COUNTRY_PREFIX) {
            continue;
        }
        g_autofree char *visitor = g_strconcat(prefix, "/K1ZZZZ", NULL);
        char station[ET_CALL_SIZE];
        et_countries_station(contest->countries, visitor, station);
        if (!g_hash_table_contains(numbers, station)) {
            g_hash_table_insert(numbers, g_strdup(station),
                                GUINT_TO_POINTER(g_hash_table_size(numbers) + 1));
        }
        /* Beside the list of calls, a bare 3H would be a time, and this sheet a log. */
        add_step(lists, steps, "PREFIX ", prefix,
                 GPOINTER_TO_INT(g_hash_table_lookup(numbers, station)));
    }
    name_list(lists, "CountrySteps", 1, 1);
    end_list(lists, "CountryPrefixes", 0);
}

/* The prefixes without a digit that name a country when they follow a call: /ZA, but not /LH. */
static void add_countries(Lists *lists, const EtContest *contest, const GPtrArray *listed) {
    for (guint i = 0; i < listed->len; i++) {
        const char *prefix = listed->pdata[i];
        if (*prefix != '=' && strpbrk(prefix, "0123456789") == NULL) {
            g_autofree char *call = g_strconcat("K1ZZZZ/", prefix, NULL);
            if (strcmp(et_countries_locate(contest->countries, call).prefix, prefix) == 0) {
                add(lists, prefix);
            }
        }
    }
    end_list(lists, "Countries", 0);
}

static void add_own_station(Lists *lists) {
    g_autofree char *tidy = et_tidy_call_pattern("OwnCall");
    g_autofree char *shorter = et_shorter_call_pattern("A1");
    g_autofree char *station = et_shorter_call_pattern("A2");
    et_formula_write(lists->sheet, (EtSpot){0, 0}, tidy, NULL);
    et_formula_write(lists->sheet, (EtSpot){1, 0}, shorter, NULL);
    et_formula_write(lists->sheet, (EtSpot){2, 0}, station, NULL);
    workbook_define_name(et_xlsx_workbook(lists->book), "OwnStation", "=" SHEET "!$A$3");
    lists->column += 2;
}

void et_template_lists(EtXlsx *book, const EtContest *contest) {
    Lists lists = {.book = book, .sheet = et_xlsx_sheet(book, SHEET)};
    worksheet_hide(lists.sheet);
    worksheet_protect(lists.sheet, NULL, NULL);
    add_own_station(&lists);
    for (EtRowOutcome outcome = 0; outcome < ET_OUTCOME_COUNT; outcome++) {
        add(&lists, et_outcome_text(outcome));
    }
    end_list(&lists, "Remarks", 0);
    add_modes(&lists, contest->rules);
    add_call_parts(&lists);
    g_autoptr(GPtrArray) listed = et_countries_listed(contest->countries);
    add_home(&lists, contest, listed);
    add_countries(&lists, contest, listed);
    add_country_numbers(&lists, contest, listed);
}
