#include "read/decode.h"

#include "read/text/code_page.h"

#include <string.h>

enum { SAMPLE_BYTES = 1024, END_OF_FILE_MARK = 0x1A, BYTE_ORDER_MARK = 0xFEFF };

typedef enum { SINGLE_BYTES, LITTLE_ENDIAN_PAIRS, BIG_ENDIAN_PAIRS } Units;

/* Without a mark, UTF-16 shows by the zero half of each Latin letter. */
static Units units_of(const guint8 *data, size_t size) {
    if (size >= 2 && data[0] + data[1] == 0xFF + 0xFE) {
        return data[0] == 0xFF ? LITTLE_ENDIAN_PAIRS : BIG_ENDIAN_PAIRS;
    }
    size_t pairs = MIN(size, SAMPLE_BYTES) / 2;
    if (pairs == 0 || memchr(data, 0, 2 * pairs) == NULL) {
        return SINGLE_BYTES;
    }
    size_t little = 0;
    size_t big = 0;
    for (size_t i = 0; i < pairs; i++) {
        little += data[2 * i] != 0 && data[2 * i + 1] == 0;
        big += data[2 * i] == 0 && data[2 * i + 1] != 0;
    }
    return 2 * little > pairs ? LITTLE_ENDIAN_PAIRS
           : 2 * big > pairs  ? BIG_ENDIAN_PAIRS
                              : SINGLE_BYTES;
}

/* Files joined end to end have a byte-order mark in the middle, and a crash leaves NULs. */
static void put_character(GString *text, gunichar c) {
    if (c == 0) {
        g_string_append_c(text, ' ');
    } else if (c < 0x80) {
        g_string_append_c(text, (char)c);
    } else if (c != BYTE_ORDER_MARK) {
        g_string_append_unichar(text, g_unichar_validate(c) ? c : 0xFFFD);
    }
}

/* Not g_convert(), which gives up the whole text at one damaged character. */
static void put_utf16(GString *text, const guint8 *data, size_t size, Units units) {
    size_t high = units == LITTLE_ENDIAN_PAIRS ? 1 : 0;
    for (size_t i = 0; i + 1 < size; i += 2) {
        gunichar c = (gunichar)(data[i + high] << 8 | data[i + 1 - high]);
        gunichar next = i + 3 < size ? (gunichar)(data[i + 2 + high] << 8 | data[i + 3 - high]) : 0;
        if ((c & 0xFC00) == 0xD800 && (next & 0xFC00) == 0xDC00) {
            c = 0x10000 + ((c & 0x3FF) << 10 | (next & 0x3FF));
            i += 2;
        }
        put_character(text, c);
    }
}

static gunichar from_windows_1252(guint8 byte) {
    static const gunichar FROM_0X80[] = U"€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
    return byte >= 0x80 && byte < 0xA0 ? FROM_0X80[byte - 0x80] : byte;
}

/* The length of the UTF-8 character at `at`; 0 if it is none. */
static size_t utf8_length(const char *at, const char *end) {
    if ((guchar)*at < 0x80) {
        return 1;
    }
    bool valid = g_unichar_validate(g_utf8_get_char_validated(at, end - at));
    return valid ? (size_t)(g_utf8_next_char(at) - at) : 0;
}

/* Its characters of UTF-8 beyond ASCII, less the bytes that are none. */
static ptrdiff_t utf8_balance(const char *at, const char *end) {
    ptrdiff_t balance = 0;
    while (at < end) {
        size_t length = utf8_length(at, end);
        balance += length == 0 ? -1 : length > 1;
        at += MAX(length, 1);
    }
    return balance;
}

static bool put_converted(GString *text, const char *start, const char *end, GIConv converter) {
    gsize length = 0;
    g_autofree char *line =
        g_convert_with_iconv(start, end - start, converter, NULL, &length, NULL);
    for (const char *at = line; line != NULL && at < line + length; at = g_utf8_next_char(at)) {
        put_character(text, g_utf8_get_char(at));
    }
    return line != NULL;
}

/* As UTF-8 or Windows-1252. Returns whether the line has more accented letters in a row than a
 * Western language would. */
static bool put_line(GString *text, const char *start, const char *end, ptrdiff_t balance) {
    enum { MOST_IN_A_ROW = 3 };
    bool is_other_script = false;
    int in_a_row = 0;
    for (const char *at = start; at < end;) {
        size_t length = balance >= 0 ? utf8_length(at, end) : 0;
        put_character(text, length > 1 ? g_utf8_get_char(at) : from_windows_1252((guint8)*at));
        in_a_row =
            length == 0 && (guchar)*at > 0x80 && (guchar)*at != 0xA0 && at > start && at[-1] != *at
                ? in_a_row + 1
                : 0;
        is_other_script |= in_a_row > MOST_IN_A_ROW;
        at += MAX(length, 1);
    }
    return is_other_script;
}

static const char *after_line(const char *at, const char *end) {
    while (at < end && *at != '\n' && *at != '\r') {
        at++;
    }
    return at + (at < end);
}

/* From the lines that are not UTF-8; NULL if there are none. */
static const char *guess_page(const char *at, const char *end) {
    g_autoptr(GString) lines = g_string_new(NULL);
    for (const char *next = at; at < end; at = next) {
        next = after_line(at, end);
        g_string_append_len(lines, at, utf8_balance(at, next) < 0 ? next - at : 0);
    }
    return lines->len > 0 ? et_code_page_guess(lines->str, lines->len) : NULL;
}

/* Line by line, since a header typed in one editor may top QSOs written by another program. */
static bool put_single_bytes(GString *text, const char *at, const char *end, const char *page) {
    bool converts = page != NULL && strcmp(page, ET_PAGE_WESTERN) != 0;
    GIConv converter = converts ? et_code_page_open(page) : NULL;
    converts &= (gintptr)converter != -1;
    bool is_other_script = false;
    for (const char *next = at; at < end; at = next) {
        next = after_line(at, end);
        ptrdiff_t balance = utf8_balance(at, next);
        bool is_utf8 = balance > 0 || g_utf8_validate_len(at, (gsize)(next - at), NULL);
        if (is_utf8 || !converts || !put_converted(text, at, next, converter)) {
            is_other_script |= put_line(text, at, next, balance);
        }
    }
    if (converts) {
        g_iconv_close(converter);
    }
    return is_other_script;
}

/* Eight bytes at a time: every byte of a session passes through here. */
static bool is_plain_ascii(const char *data, size_t size) {
    uint64_t seen = 0;
    size_t i = 0;
    for (; i + sizeof seen <= size; i += sizeof seen) {
        uint64_t word;
        memcpy(&word, data + i, sizeof word);
        seen |= word;
    }
    for (; i < size; i++) {
        seen |= (guint8)data[i];
    }
    return (seen & 0x8080808080808080U) == 0 && (size == 0 || memchr(data, 0, size) == NULL);
}

static void unify_line_ends(GString *text) {
    char *out = strchr(text->str, '\r');
    if (out == NULL) {
        return;
    }
    for (const char *in = out; *in != '\0';) {
        /* A Windows file sent once more as text ends its lines with CR CR LF. */
        in += in[1] == '\n' ? 2 : in[1] == '\r' && in[2] == '\n' ? 3 : 1;
        *out++ = '\n';
        size_t length = (size_t)(strchrnul(in, '\r') - in);
        memmove(out, in, length);
        out += length;
        in += length;
    }
    g_string_truncate(text, (gsize)(out - text->str));
}

EtText et_decode(GBytes *bytes) { return et_decode_as(bytes, NULL); }

EtText et_decode_as(GBytes *bytes, const char *page) {
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    data = data != NULL ? data : "";
    GString *text = g_string_sized_new(size);
    Units units = units_of((const guint8 *)data, size);
    bool is_garbled = false;
    const char *guess = NULL;
    if (is_plain_ascii(data, size)) {
        g_string_append_len(text, data, (gssize)size);
    } else if (units != SINGLE_BYTES) {
        put_utf16(text, (const guint8 *)data, size, units);
    } else {
        size_t mark = size >= 3 && memcmp(data, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
        page = page != NULL ? page : et_code_page_declared(data, size);
        guess = page == NULL ? guess_page(data + mark, data + size) : NULL;
        is_garbled = put_single_bytes(text, data + mark, data + size, page != NULL ? page : guess);
    }
    while (text->len > 0 && text->str[text->len - 1] == END_OF_FILE_MARK) {
        g_string_truncate(text, text->len - 1);
    }
    unify_line_ends(text);
    size_t length = text->len;
    return (EtText){g_string_free(text, FALSE), length, is_garbled, guess};
}

char *et_cut_line(char **rest) {
    char *line = *rest;
    if (*line == '\0') {
        return NULL;
    }
    char *end = strchrnul(line, '\n');
    *rest = end + (*end == '\n');
    *end = '\0';
    return line;
}

const char *et_next_line(const char *line) {
    const char *end = strchr(line, '\n');
    return end != NULL ? end + 1 : NULL;
}

bool et_starts_with(const char *text, const char *start) {
    return g_ascii_strncasecmp(text, start, strlen(start)) == 0;
}
