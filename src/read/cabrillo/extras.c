/* What people type into a QSO line by hand: spaces around a stroke, and remarks. */
#include "base/i18n.h"
#include "read/cabrillo/cabrillo.h"

#include <string.h>

enum { LONGEST_AFFIX = 4 };

static bool is_report(const char *word) {
    static const char *const WORDS[] = {"O", "OO", "OOO", "RO", "R", "RRR", "RR73", NULL};
    return g_strv_contains(WORDS, word) || et_is_rst(word) || *word == '-' || *word == '+' ||
           (word[0] == 'R' && (word[1] == '-' || word[1] == '+'));
}

/* "IS0", "P" or "5": what a stroke may add to a call. */
static bool is_affix(const char *word) {
    size_t length = strlen(word);
    return length > 0 && length <= LONGEST_AFFIX && !is_report(word) &&
           (length == 1 || word[strspn(word, "0123456789")] != '\0');
}

/* Whether the parts that meet at a stroke between two words are a call and its affix. */
static bool belong_together(const char *left, const char *right) {
    g_autofree char *before = g_strndup(left, strlen(left) - (g_str_has_suffix(left, "/") ? 1 : 0));
    right += *right == '/';
    return (et_call_has_shape(before) && is_affix(right)) ||
           (is_affix(before) && et_call_has_shape(right));
}

void et_words_join_strokes(EtLineWords *joined, const EtLineWords *words, int first) {
    char line[ET_WORDS_BYTES + ET_MOST_WORDS] = "";
    char *end = line;
    for (int i = 0; i < words->count; i++) {
        const char *word = words->at[i];
        bool is_alone = strcmp(words->at[i + 1], "/") == 0;
        const char *next = words->at[i + 1 + is_alone];
        bool has_stroke = is_alone || g_str_has_suffix(word, "/") != (*next == '/');
        bool joins = i >= first && has_stroke && belong_together(word, next);
        end = g_stpcpy(g_stpcpy(end, word), !joins ? " " : is_alone ? "/" : "");
        i += joins && is_alone;
    }
    et_words_split(joined, line);
}

/* "IS0" or "I5". */
static bool looks_like_prefix(const char *word) {
    size_t letters = strspn(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    return (letters == 1 || letters == 2) && g_ascii_isdigit(word[letters]) &&
           word[letters + 1] == '\0' && strchr("ORS", *word) == NULL;
}

static bool may_start_remark(const EtQso *qso, const char *word, int after_call) {
    char locator[ET_LOCATOR_SIZE];
    bool is_exchange = et_is_short_wave(qso) && after_call <= 2 && strlen(word) <= LONGEST_AFFIX;
    return !is_exchange && !is_report(word) && !g_ascii_isdigit(*word) &&
           !et_locator_parse(word, locator);
}

int et_cabrillo_take_extras(EtReader *reader, EtQso *qso, const EtLineWords *words, int at) {
    int remark = words->count;
    for (int i = words->count - 1; i > at; i--) {
        if (et_looks_like_date(words->at[i]) && et_clock_minutes(words->at[i + 1]) >= 0 &&
            strlen(words->at[i + 1]) >= 4) {
            et_reader_reject_joined(reader);
        }
        remark = may_start_remark(qso, words->at[i], i - at) ? i : remark;
    }
    if (looks_like_prefix(words->at[at - 1]) && !et_is_short_wave(qso) &&
        !reader->row.is_rejected) {
        et_file_doubt_row(
            reader->file, ET_QUESTION, et_reader_place(reader),
            _("\"%s\" stands before the call %s, and was not taken as part of it; if it is "
              "a prefix, join the two with a stroke"),
            words->at[at - 1], qso->call);
    }
    if (remark == words->count) {
        return remark;
    }
    g_autoptr(GString) text = g_string_new(words->at[remark]);
    for (int i = remark + 1; i < words->count; i++) {
        g_string_append(g_string_append_c(text, ' '), words->at[i]);
    }
    et_take_remark(reader, qso, text->str);
    return qso->flaw != ET_FLAW_NONE || qso->path != ET_PATH_UNSAID ? remark : words->count;
}
