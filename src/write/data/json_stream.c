#include "write/data/json_stream.h"

enum {
    BUFFER_SIZE = 64 * 1024,
    MOST_DEPTH = 8,
    /* Holds a comma, an indent, one of our keys and a number; or an escaped character. */
    STEP_ROOM = 128,
};

typedef struct {
    char closer;
    bool one_line, empty;
} Level;

struct EtJsonStream {
    FILE *out;
    GString *kept;
    Level levels[MOST_DEPTH];
    int depth;
    char *end;
    char buffer[BUFFER_SIZE];
};

static void flush(EtJsonStream *json) {
    if (json->out != NULL) {
        fwrite(json->buffer, 1, (size_t)(json->end - json->buffer), json->out);
    } else {
        g_string_append_len(json->kept, json->buffer, json->end - json->buffer);
    }
    json->end = json->buffer;
}

/* Where to go on from `at`, with room for one step. */
static char *make_room(EtJsonStream *json, char *at) {
    if (at <= json->buffer + BUFFER_SIZE - STEP_ROOM) {
        return at;
    }
    json->end = at;
    flush(json);
    return json->end;
}

static char *put(char *at, const char *text) {
    while (*text != '\0') {
        *at++ = *text++;
    }
    return at;
}

static char *put_new_line(char *at, int depth) {
    *at++ = '\n';
    for (; depth > 0; depth--) {
        at = put(at, "  ");
    }
    return at;
}

static char *put_number(char *at, int64_t number) {
    uint64_t left = number < 0 ? -(uint64_t)number : (uint64_t)number;
    char digits[sizeof "18446744073709551615"];
    int count = 0;
    do {
        digits[count++] = (char)('0' + left % 10);
        left /= 10;
    } while (left > 0);
    if (number < 0) {
        *at++ = '-';
    }
    while (count > 0) {
        *at++ = digits[--count];
    }
    return at;
}

/* All that comes before a value; gives where the value goes. */
static char *start_value(EtJsonStream *json, const char *key) {
    char *at = make_room(json, json->end);
    Level *level = &json->levels[json->depth - 1];
    if (!level->empty) {
        *at++ = ',';
    }
    if (!level->one_line) {
        at = put_new_line(at, json->depth);
    } else if (!level->empty) {
        *at++ = ' ';
    }
    level->empty = false;
    if (key != NULL) {
        *at++ = '"';
        at = put(at, key);
        *at++ = '"';
        *at++ = ':';
        *at++ = ' ';
    }
    return at;
}

static void open_level(EtJsonStream *json, char *at, const char *brackets, EtJsonLayout layout) {
    g_assert(json->depth < MOST_DEPTH);
    *at++ = brackets[0];
    json->end = at;
    json->levels[json->depth++] = (Level){brackets[1], layout == ET_JSON_ONE_LINE, true};
}

EtJsonStream *et_json_start(FILE *out) {
    EtJsonStream *json = g_new0(EtJsonStream, 1);
    json->out = out;
    json->kept = out == NULL ? g_string_new(NULL) : NULL;
    open_level(json, json->buffer, "{}", ET_JSON_LINES);
    return json;
}

GBytes *et_json_finish(EtJsonStream *json) {
    et_json_end(json);
    *json->end++ = '\n';
    flush(json);
    GBytes *bytes = json->kept != NULL ? g_string_free_to_bytes(json->kept) : NULL;
    g_free(json);
    return bytes;
}

void et_json_object(EtJsonStream *json, const char *key, EtJsonLayout layout) {
    open_level(json, start_value(json, key), "{}", layout);
}

void et_json_array(EtJsonStream *json, const char *key, EtJsonLayout layout) {
    open_level(json, start_value(json, key), "[]", layout);
}

void et_json_end(EtJsonStream *json) {
    char *at = make_room(json, json->end);
    const Level *level = &json->levels[--json->depth];
    if (!level->one_line && !level->empty) {
        at = put_new_line(at, json->depth);
    }
    *at++ = level->closer;
    json->end = at;
}

/* Puts the character at `*text`, which is not plain ASCII, and moves past it. A file's name may be
 * any bytes, and a terminal may show the result. */
static char *put_special(char *at, const char **text) {
    gunichar letter = g_utf8_get_char_validated(*text, -1);
    bool valid = letter < (gunichar)-2;
    *text = valid ? g_utf8_next_char(*text) : *text + 1;
    if (letter == '"' || letter == '\\') {
        *at++ = '\\';
    } else if (!valid) {
        letter = 0xFFFD;
    } else if (letter <= 0xFFFF && !g_unichar_isprint(letter)) {
        return at + g_snprintf(at, sizeof "\\u0000", "\\u%04x", letter);
    }
    return at + g_unichar_to_utf8(letter, at);
}

static char *put_string(EtJsonStream *json, char *at, const char *text) {
    *at++ = '"';
    while (*text != '\0') {
        at = make_room(json, at);
        if (*text >= ' ' && *text <= '~' && *text != '"' && *text != '\\') {
            *at++ = *text++;
        } else {
            at = put_special(at, &text);
        }
    }
    *at++ = '"';
    return at;
}

void et_json_named_array(EtJsonStream *json, const char *name) {
    char *at = put_string(json, start_value(json, NULL), name);
    open_level(json, put(at, ": "), "[]", ET_JSON_LINES);
}

void et_json_text(EtJsonStream *json, const char *key, const char *text) {
    char *at = start_value(json, key);
    json->end = text != NULL ? put_string(json, at, text) : put(at, "null");
}

void et_json_take_if_any(EtJsonStream *json, const char *key, char *text) {
    if (text != NULL) {
        et_json_text(json, key, text);
        g_free(text);
    }
}

void et_json_number(EtJsonStream *json, const char *key, int64_t number) {
    json->end = put_number(start_value(json, key), number);
}

void et_json_number_if(EtJsonStream *json, const char *key, bool known, int64_t number) {
    if (known) {
        et_json_number(json, key, number);
    } else {
        et_json_text(json, key, NULL);
    }
}

void et_json_digits(EtJsonStream *json, const char *key, int64_t number) {
    json->end = put(put_number(put(start_value(json, key), "\""), number), "\"");
}

void et_json_flag(EtJsonStream *json, const char *key, bool flag) {
    json->end = put(start_value(json, key), flag ? "true" : "false");
}
