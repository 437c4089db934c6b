/* Labels and values that share a cell. */
#include "read/grid/details/fact.h"

#include <string.h>

enum { LONGEST_TEXT = 2000, LONGEST_LABEL_WORDS = 4 };

static EtLabel label_between(const char *start, const char *end) {
    g_autofree char *text = g_strndup(start, (size_t)(end - start));
    return et_label_read(text);
}

/* Where the label that ends at `colon` starts, after another's value; NULL if there is none. */
static const char *start_of_label(const char *value, const char *colon) {
    const char *found = NULL;
    EtWords found_words = 0;
    int words = 0;
    for (const char *at = colon - 1; at > value && words < LONGEST_LABEL_WORDS; at--) {
        if (strchr(" \t,;", at[-1]) == NULL || *at == ' ') {
            continue;
        }
        EtLabel label = label_between(at, colon);
        /* A second word belongs to the label only if it says more of the same: "QTH locator". */
        EtWords value_words = ET_W(YAGI) | ET_W(DISH) | ET_W_UNITS | ET_W_MODES | ET_W(ELEMENTS);
        if (!et_label_is_plain(label) || label.band != ET_BAND_NONE ||
            (found != NULL && (label.words & ~found_words & value_words) != 0)) {
            break;
        }
        if (label.words != found_words) {
            found = at;
            found_words = label.words;
        }
        words++;
    }
    return found;
}

/* "Call: DL9ZZA  Locator: JN58". */
static bool add_with_colons(GArray *facts, const char *line, EtPlace place) {
    const char *colon = strpbrk(line, ":=");
    EtLabel label = colon != NULL ? label_between(line, colon) : (EtLabel){0};
    const char *bracket = strchr(line, '(');
    if (colon != NULL && bracket != NULL && bracket < colon && strchrnul(bracket, ')') > colon) {
        return false; /* "Antenna (for example: 4 x 5 wl)" */
    }
    bool any = false;
    while (colon != NULL) {
        const char *value = colon + 1;
        const char *next = NULL;
        for (colon = strchr(value, ':'); colon != NULL; colon = strchr(colon + 1, ':')) {
            next = start_of_label(value, colon);
            if (next != NULL) {
                break;
            }
        }
        g_autofree char *text =
            next != NULL ? g_strndup(value, (size_t)(next - value)) : g_strdup(value);
        g_strstrip(text);
        if (next != NULL && *text != '\0' && strchr(",;-|", text[strlen(text) - 1]) != NULL) {
            text[strlen(text) - 1] = '\0';
        }
        any |= et_facts_add(facts, label, text, place);
        label = next != NULL ? label_between(next, colon) : label;
    }
    return any;
}

/* "Call DL9ZZA": without a colon, only a value that can be nothing else counts. */
static bool add_without_colon(GArray *facts, const char *line, EtPlace place) {
    const char *space = strchr(line, ' ');
    for (int words = 0; space != NULL && words < LONGEST_LABEL_WORDS; words++) {
        EtLabel label = label_between(line, space);
        const char *value = space + strspn(space, " -");
        if (!et_label_is_plain(label) || *value == '(' || et_text_gives_example(value)) {
            break;
        }
        EtFactKind kind = et_fact_kind(label);
        if (et_fact_is_evident(kind, value) &&
            (kind != ET_FACT_ANTENNA || et_label_has(label, ET_W(ANTENNA)))) {
            return et_facts_add(facts, label, value, place);
        }
        space = strchr(value, ' ');
    }
    return false;
}

bool et_facts_in_text(GArray *facts, const char *text, EtPlace place) {
    if (strnlen(text, LONGEST_TEXT) == LONGEST_TEXT || strpbrk(text, ":= ._\n\xEF\xE2") == NULL) {
        return false;
    }
    g_autoptr(GString) plain = g_string_new(text);
    g_string_replace(plain, "：", ":", 0);
    g_string_replace(plain, "\u00A0", " ", 0);
    g_string_replace(plain, ":\n", ":", 0);
    /* "Name ........ Ada". */
    if (strstr(plain->str, "...") != NULL || strstr(plain->str, "___") != NULL ||
        strstr(plain->str, "…") != NULL) {
        g_autoptr(GRegex) leader = g_regex_new(":? *([._]{3,}|…+) *:?", 0, 0, NULL);
        g_autofree char *led = g_regex_replace_literal(leader, plain->str, -1, 0, ":", 0, NULL);
        g_string_assign(plain, led != NULL ? led : "");
    }
    g_auto(GStrv) lines = g_strsplit(plain->str, "\n", -1);
    bool any = false;
    for (char **line = lines; *line != NULL; line++) {
        g_strstrip(*line);
        any |= add_with_colons(facts, *line, place) || add_without_colon(facts, *line, place);
    }
    return any;
}
