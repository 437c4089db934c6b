/* The formulas of a QSO's row: score/points/judge.c, in functions that Excel 2007 and LibreOffice
 * have. A mode class is its number from 1. The names in capitals are those of template_lists.c. */
#include "score/points/judge.h"
#include "write/log/formulas.h"

#define HAS_DIGIT(text) "COUNT(FIND({0,1,2,3,4,5,6,7,8,9}," text "))>0"
/* The lower, the more a part of a call looks like a country's prefix. */
#define UNLIKENESS(part) "LEN(" part ")-20*ISNUMBER(RIGHT(" part ")+0)"

#define COUNTRY(part) \
    "SUMPRODUCT((LEFT(\"PREFIX \"&" part ",LEN(CountryPrefixes))=CountryPrefixes)*CountrySteps)"

char *et_tidy_call_pattern(const char *cell) {
    return g_strdup_printf(
        "SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(UPPER(%s),\" \",\"\"),\"\u00A0\",\"\"),\"Ø\",\"0\")",
        cell);
}

char *et_shorter_call_pattern(const char *cell) {
    return g_strdup_printf("LEFT(%1$s,LEN(%1$s)-SUMPRODUCT((RIGHT(%1$s,LEN(Suffixes))=Suffixes)*"
                           "LEN(Suffixes)))",
                           cell);
}

static EtFacts facts_of(const EtBandSheet *page, guint class, bool home) {
    static const EtSpelling ABROAD = {.home = false};
    static const EtSpelling AT_HOME = {.home = true};
    return (EtFacts){&ABROAD, home ? &AT_HOME : &ABROAD, page->band->band,
                     &g_array_index(page->contest->rules->modes, EtModeClass, class)};
}

static void add_points(GString *pattern, const EtBandSheet *page, const EtFacts *facts) {
    const EtPointsClause *clause = et_points_for(page->contest->rules, facts);
    g_string_append_printf(pattern, "%d", clause != NULL ? clause->points : 0);
}

static void add_ban(GString *pattern, const EtBandSheet *page, const EtFacts *facts) {
    g_string_append_printf(pattern, "%d",
                           et_ban_for(page->contest->rules, facts) != NULL ? ET_OUTCOME_BANNED : 0);
}

static void add_multipliers(GString *pattern, const EtBandSheet *page, const EtFacts *facts) {
    const EtRules *rules = page->contest->rules;
    const EtMultiplierClause *clause = et_multiplier_for(rules, facts);
    g_string_append_printf(pattern, "%d", clause != NULL ? clause->value : 0);
    /* A station that counts once in all modes must not have counted in another. */
    for (guint i = 0; clause != NULL && !clause->per_mode && i < rules->modes->len; i++) {
        EtFacts other = facts_of(page, i, facts->worked->home);
        const EtMultiplierClause *rival = et_multiplier_for(rules, &other);
        if (other.mode != facts->mode && rival != NULL && !rival->per_mode) {
            g_string_append_printf(
                pattern, "*(COUNTIFS([key*],[station]&\"#%u\",[order*],\"<\"&[order])=0)", i + 1);
        }
    }
}

/* Picks what the rules say for the row's mode class and for where the station is. */
static char *by_clause(const EtBandSheet *page,
                       void (*add)(GString *, const EtBandSheet *, const EtFacts *)) {
    GString *pattern = g_string_new("CHOOSE(2*[class]-1+[home]");
    for (guint i = 0; i < 2 * page->contest->rules->modes->len; i++) {
        EtFacts facts = facts_of(page, i / 2, i % 2 == 1);
        g_string_append_c(pattern, ',');
        add(pattern, page, &facts);
    }
    return g_string_free(g_string_append_c(pattern, ')'), FALSE);
}

static char *if_valid(char *value) {
    g_autofree char *owned = value;
    return g_strdup_printf("IF([outcome]=\"\",\"\",IF([outcome]=%d,%s,0))", ET_OUTCOME_VALID,
                           owned);
}

static char *fault_pattern(const EtBandSheet *page) {
    EtPeriod period = page->contest->period;
    int start = et_time_civil(period.start).hour * ET_HOUR + et_time_civil(period.start).minute;
    g_autofree char *ban = by_clause(page, add_ban);
    return g_strdup_printf("IF([tidy]=\"\",IF([time]=\"\",\"\",%d),"
                           "IF(NOT(AND(LEN([tidy])>2," HAS_DIGIT(
                               "[tidy]") ",SUMPRODUCT(LEN([tidy])-LEN(SUBSTITUTE("
                                         "[tidy],CallCharacters,\"\")))=LEN([tidy]))),%d,"
                                         "IF([minute]=\"\",%d,"
                                         "IF(OR([minute]<%d,[minute]>%d),%d,"
                                         "IF(TRIM([x-qso])<>\"\",%d,"
                                         "IF([class]=0,%d,"
                                         "IF(OR([station]=OwnStation,[bare]=OwnStation),%d,"
                                         "IF(ISERROR(FIND([class],[classes])),%d,%s))))))))",
                           ET_OUTCOME_NO_CALL, ET_OUTCOME_NO_CALL, ET_OUTCOME_NO_TIME, start,
                           start + period.end - period.start, ET_OUTCOME_OUTSIDE,
                           ET_OUTCOME_EXCLUDED, ET_OUTCOME_NO_MODE, ET_OUTCOME_SELF,
                           ET_OUTCOME_DIVISION, ban);
}

/* The part of the call that says where it is, as in rules/; none at sea or aloft. One letter after
 * an Argentine call is a province. */
/* clang-format off */
static const char PLACE[] =
    "IF([tail]=\"\",[head],IF(COUNT(FIND({\"/MM/\",\"/AM/\"},[bare]&\"/\"))>0,\"\","
    "IF(AND(OR(ISNUMBER(MATCH([tail],Countries,0)),AND(" HAS_DIGIT("[tail]") ",ISERROR([tail]+0))),"
    "ISERROR(VLOOKUP([bare],KnownCalls,2,0)),"
    "OR(LEN([tail])>1," COUNTRY("LEFT([head],2)") "<>" COUNTRY("\"LU\"") "),"
    UNLIKENESS("[tail]") "<" UNLIKENESS("[head]") "),[tail],[head])))";

/* The home call, with the number of the DXCC country where that is not its own. */
static const char STATION[] =
    "IF([tail]=\"\",[own],IF([place]=\"\",[bare],"
    "IF(" COUNTRY("[place]") "=" COUNTRY("[own]") ",[own],[own]&\"@\"&" COUNTRY("[place]") ")))";
/* clang-format on */

static const char HOME[] =
    "IF([tidy]=\"\",\"\",IFERROR(VLOOKUP([tidy],KnownCalls,2,0),IFERROR(VLOOKUP("
    "[bare],KnownCalls,2,0),SUMPRODUCT((LEFT([place],LEN(HomePrefixes))="
    "HomePrefixes)*HomeSteps))))";

static const char CLASS[] =
    "IF([tidy]=\"\",\"\",SUMPRODUCT((LEFT([said],LEN(ModeStems))=ModeStems)*"
    "ModeClasses))";

static const char *const FIXED[ET_COLUMN_COUNT] = {
    [ET_COLUMN_DAY] = "IF([date]=\"\",N([day^]),IFERROR(INT([date]+0),0))",
    [ET_COLUMN_HEAD] = "LEFT([bare],FIND(\"/\",[bare]&\"/\")-1)",
    [ET_COLUMN_TAIL] =
        "TRIM(MID(SUBSTITUTE(SUBSTITUTE([bare],\"/P/\",\"/\"),\"/\",REPT(\" \",40)),40,40))",
    [ET_COLUMN_PLACE] = PLACE,
    [ET_COLUMN_OWN] =
        "IF(AND([place]<>[tail],LEN([tail])>=LEN([head])," HAS_DIGIT("[tail]") "),[tail],[head])",
    [ET_COLUMN_STATION] = STATION,
    [ET_COLUMN_HOME] = HOME,
    [ET_COLUMN_CLASS] = CLASS,
    /* A column of its own, since INDEX(...,ROW()) is no single value within SUMPRODUCT. */
    [ET_COLUMN_SAID] = "UPPER(TRIM([mode]))",
    [ET_COLUMN_KEY] = "IF([fault]=0,[station]&\"#\"&[class],\"\")",
    [ET_COLUMN_ORDER] = "IF([key]=\"\",\"\",[minute]*10000+ROW())",
};

char *et_column_pattern(const EtBandSheet *page, EtColumn column) {
    switch (column) {
    case ET_COLUMN_POINTS:
        return if_valid(by_clause(page, add_points));
    case ET_COLUMN_MULTIPLIERS:
        return if_valid(by_clause(page, add_multipliers));
    case ET_COLUMN_REMARK:
        return g_strdup_printf("IF([outcome]=\"\",\"\",INDEX(Remarks,1+IF([multipliers]>0,%d,"
                               "[outcome]))&\"\")",
                               ET_OUTCOME_MULTIPLIER);
    case ET_COLUMN_MINUTE: /* from the start of the session's first day */
        return g_strdup_printf(
            "IF(OR([day]=0,[time]=\"\"),\"\",IFERROR(IF(ABS([time]-0.5)>0.5,\"\","
            "([day]-%d)*1440+INT(ROUND([time]*86400,0)/60)),\"\"))",
            et_sheet_day(page->contest->period.start));
    case ET_COLUMN_TIDY:
        return et_tidy_call_pattern("[call]");
    case ET_COLUMN_SHORTER:
        return et_shorter_call_pattern("[tidy]");
    case ET_COLUMN_BARE:
        return et_shorter_call_pattern("[shorter]");
    case ET_COLUMN_FAULT:
        return fault_pattern(page);
    case ET_COLUMN_OUTCOME:
        return g_strdup_printf("IF([key]=\"\",[fault],IF(COUNTIFS([key*],[key],[order*],\"<\"&"
                               "[order])>0,%d,%d))",
                               ET_OUTCOME_DUPLICATE, ET_OUTCOME_VALID);
    default:
        return g_strdup(FIXED[column]);
    }
}
