#include "read/text/code_page.h"

#include "base/builtin.h"

enum { HEAD_BYTES = 4096 };

static bool is_high(const guint8 *at, const guint8 *end) { return at < end && *at >= 0x80; }

/* Kana and the common kanji start with a byte that is seldom a letter elsewhere, and come in runs.
 */
static bool is_japanese(const guint8 *at, const guint8 *end) {
    size_t in_runs = 0;
    size_t others = 0;
    size_t high_pairs = 0;
    bool after_common = false;
    for (; at < end; at++) {
        bool is_pair = (*at >= 0x81 && *at <= 0x9F) || *at >= 0xE0;
        if (is_pair && (at + 1 == end || at[1] < 0x40 || at[1] == 0x7F || at[1] > 0xFC)) {
            return false;
        }
        bool is_common = is_pair && *at <= 0x98;
        in_runs += is_common && after_common;
        others += *at >= 0x80 && !is_common;
        high_pairs += is_common && at[1] >= 0x80;
        after_common = is_common;
        at += is_pair;
    }
    return high_pairs > 0 && in_runs > others;
}

/* A Latin word has a few accented letters, and a Cyrillic one nothing else. */
static bool is_cyrillic(const guint8 *at, const guint8 *end) {
    size_t in_own_words = 0;
    size_t among_latin = 0;
    while (at < end) {
        size_t high = 0;
        size_t changes = 0;
        bool has_latin = false;
        for (; at < end && (g_ascii_isalpha(*at) || (is_high(at, end) && *at > 0xA0)); at++) {
            changes += high > 0 && *at != at[-1];
            high += *at >= 0xC0;
            has_latin |= *at < 0x80;
        }
        in_own_words += !has_latin && high >= 3 && changes > 0 ? high : 0;
        among_latin += has_latin ? high : 0;
        at += at < end;
    }
    return in_own_words > among_latin;
}

/* Letters of Polish, Czech and Slovak that would be signs, or nothing, within a Western word. */
static bool is_central(const guint8 *at, const guint8 *end) {
    for (const guint8 *start = at; at + 1 < end; at++) {
        bool within = at > start && g_ascii_isalpha(at[-1]) && g_ascii_islower(at[1]);
        if (*at > 0x80 && (strchr("\x8D\x8F\x9D", *at) != NULL ||
                           (within && strchr("\xB3\xB9\xBE\xBF\x9F", *at) != NULL) ||
                           (*at == 0xA3 && g_ascii_islower(at[1])))) {
            return true;
        }
    }
    return false;
}

const char *et_code_page_guess(const char *data, size_t size) {
    const guint8 *start = (const guint8 *)data;
    const guint8 *end = start + size;
    return is_japanese(start, end)   ? ET_PAGE_JAPANESE
           : is_cyrillic(start, end) ? ET_PAGE_CYRILLIC
           : is_central(start, end)  ? ET_PAGE_CENTRAL
                                     : ET_PAGE_WESTERN;
}

/* The longest part is the call of the operator's home. */
static const char *page_of_country(const char *call) {
    const char *home = call;
    for (const char *part = call; (part = strchr(part, '/')) != NULL;) {
        part++;
        home = strcspn(part, "/") > strcspn(home, "/") ? part : home;
    }
    g_auto(GStrv) lines = g_strsplit(et_builtin_text("data/code-pages.txt"), "\n", -1);
    for (char **line = lines; *line != NULL; line++) {
        g_auto(GStrv) words = g_strsplit(**line != '#' ? *line : "", " ", -1);
        for (size_t i = 1; words[0] != NULL && words[i] != NULL; i++) {
            if (g_str_has_prefix(home, words[i])) {
                return g_intern_string(words[0]);
            }
        }
    }
    return NULL;
}

static bool is_latin(const char *page) {
    return !g_strv_contains(
        (const char *const[]){ET_PAGE_CYRILLIC, ET_PAGE_JAPANESE, "CP1253", NULL}, page);
}

const char *et_code_page_settle(const char *guess, const char *call) {
    const char *page = page_of_country(call);
    return page != NULL && (is_latin(guess) || !is_latin(page)) ? page : guess;
}

const char *et_code_page_declared(const char *data, size_t size) {
    static const char *const NAMES[][2] = {
        {"windows-1250", ET_PAGE_CENTRAL},
        {"windows-1251", ET_PAGE_CYRILLIC},
        {"windows-1252", ET_PAGE_WESTERN},
        {"windows-1253", "CP1253"},
        {"windows-1254", "CP1254"},
        {"windows-1257", "CP1257"},
        {"iso-8859-2", "ISO-8859-2"},
        {"koi8-r", "KOI8-R"},
        {"shift_jis", ET_PAGE_JAPANESE},
        {"x-sjis", ET_PAGE_JAPANESE},
        {"euc-jp", "EUC-JP"},
    };
    g_autofree char *head = g_ascii_strdown(data, (gssize)MIN(size, HEAD_BYTES));
    const char *at = strstr(head, "charset=");
    at = at != NULL ? at : strstr(head, "encoding=");
    if (at == NULL || head[strspn(head, " \t\r\n")] != '<') {
        return NULL;
    }
    at += strcspn(at, "=");
    at += strspn(at, "=\"' ");
    for (size_t i = 0; i < G_N_ELEMENTS(NAMES); i++) {
        if (g_str_has_prefix(at, NAMES[i][0])) {
            return NAMES[i][1];
        }
    }
    return NULL;
}

/* Windows' own Shift-JIS, where there is one, has more signs and keeps the backslash. */
GIConv et_code_page_open(const char *page) {
    GIConv converter = g_iconv_open("UTF-8", strcmp(page, ET_PAGE_JAPANESE) == 0 ? "CP932" : page);
    return (gintptr)converter != -1 ? converter : g_iconv_open("UTF-8", page);
}
