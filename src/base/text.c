#include "base/text.h"

#include <string.h>

enum { ZERO_WIDTH_NON_JOINER = 0x200C, ZERO_WIDTH_JOINER = 0x200D };

static bool is_invisible(gunichar c) {
    /* The joiners shape Persian and Indic names. */
    return (g_unichar_type(c) == G_UNICODE_FORMAT && c != ZERO_WIDTH_JOINER &&
            c != ZERO_WIDTH_NON_JOINER) ||
           c == 0xFFFE || c == 0xFFFF;
}

char *et_text_tidy(const char *text) {
    char *tidy = g_utf8_make_valid(text, -1);
    char *end = tidy;
    bool space_due = false;
    for (const char *at = tidy; *at != '\0';) {
        if (g_ascii_isgraph(*at) && !space_due) {
            *end++ = *at++;
            continue;
        }
        gunichar c = g_utf8_get_char(at);
        at = g_utf8_next_char(at);
        if (g_unichar_isspace(c) || g_unichar_iscntrl(c)) {
            space_due = end != tidy;
        } else if (!is_invisible(c)) {
            if (space_due) {
                *end++ = ' ';
            }
            space_due = false;
            end += g_unichar_to_utf8(c, end);
        }
    }
    *end = '\0';
    return tidy;
}

EtExcerpt et_excerpt(const char *text) {
    g_autofree char *start = g_strndup(text, strnlen(text, 16 * ET_EXCERPT_CHARACTERS));
    g_autofree char *tidy = et_text_tidy(start);
    EtExcerpt excerpt;
    g_utf8_strncpy(excerpt.text, tidy, ET_EXCERPT_CHARACTERS);
    g_strlcat(excerpt.text, strlen(excerpt.text) < strlen(tidy) ? "..." : "", sizeof excerpt.text);
    return excerpt;
}

GStrv et_text_words(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *decomposed = g_str_is_ascii(valid)
                                      ? g_steal_pointer(&valid)
                                      : g_utf8_normalize(valid, -1, G_NORMALIZE_NFKD);
    GPtrArray *words = g_ptr_array_new();
    g_autoptr(GString) word = g_string_new(NULL);
    for (const char *at = decomposed;; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (g_unichar_isalnum(c)) {
            g_string_append_unichar(word, g_unichar_toupper(c));
        } else if (!g_unichar_ismark(c) && word->len > 0) {
            g_ptr_array_add(words, g_strdup(word->str));
            g_string_truncate(word, 0);
        }
        if (c == 0) {
            break;
        }
    }
    g_ptr_array_add(words, NULL);
    return (GStrv)g_ptr_array_free(words, FALSE);
}

char et_latin_twin(gunichar c) {
    static const char TWINS[] = "АВЕКМНОРСТУХІЈЅΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
    const char *twin = g_utf8_strchr(TWINS, -1, g_unichar_toupper(c));
    return (char)(twin != NULL
                      ? "ABEKMHOPCTYXIJSABEZHIKMNOPTYX"[g_utf8_pointer_to_offset(TWINS, twin)]
                      : 0);
}

bool et_text_count(const char *text, int64_t *count) {
    enum { MOST_DIGITS = 15 };
    int64_t value = 0;
    int digits = 0;
    for (const char *at = text; *at != '\0'; at++) {
        if (g_ascii_isdigit(*at) && digits < MOST_DIGITS) {
            value = value * 10 + (*at - '0');
            digits++;
        } else if (digits == 0 || strchr(".,' ", *at) == NULL ||
                   strspn(at + 1, "0123456789") != 3) {
            return false;
        }
    }
    if (digits > 0) {
        *count = value;
    }
    return digits > 0;
}

void et_text_add_item(GString *list, const char *separator, const char *item) {
    g_string_append_printf(list, "%s%s", list->len > 0 ? separator : "", item);
}

EtNumberText et_number_text(double number, int least_decimals) {
    EtNumberText result;
    g_ascii_formatd(result.text, sizeof result.text, "%.3f", number);
    char *point = strchr(result.text, '.');
    if (point != NULL) {
        char *end = point + strlen(point);
        while (end - point - 1 > least_decimals && end[-1] == '0') {
            end--;
        }
        *(end == point + 1 ? point : end) = '\0';
    }
    return result;
}

char *et_put_digits(char *out, int64_t value, int width, char after) {
    int count = 1;
    for (int64_t rest = value / 10; rest > 0; rest /= 10) {
        count++;
    }
    count = MAX(count, width);
    for (int i = count - 1; i >= 0; i--, value /= 10) {
        out[i] = (char)('0' + value % 10);
    }
    out[count] = after;
    return out + count + 1;
}

int et_compare_strings(gconstpointer a, gconstpointer b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}
