#include "unpack/letters.h"

#include "unpack/wrapper.h"

#include <string.h>

typedef struct {
    GPtrArray *letters;
    EtBudget budget;
} Sorting;

static void letter_free(gpointer data) {
    EtLetter *letter = data;
    g_free(letter->name);
    et_envelope_clear(&letter->envelope);
    g_free(letter->words);
    g_array_unref(letter->files);
    g_free(letter);
}

static EtLetter *add_letter(Sorting *sorting, const char *name) {
    EtLetter *letter = g_new(EtLetter, 1);
    *letter = (EtLetter){.name = g_strdup(name), .files = et_members_new()};
    g_ptr_array_add(sorting->letters, letter);
    return letter;
}

/* Without control characters and runs of blank lines. NULL if nothing is left. */
static char *readable(GBytes *body) {
    enum { MOST_BYTES = 20000 }; /* more is a log, not a comment */
    g_autofree char *text = et_body_text(body);
    g_autoptr(GString) words = g_string_new(NULL);
    for (const char *at = text; *at != '\0' && words->len < MOST_BYTES; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        while (c == '\n' && words->len > 0 && strchr(" \t", words->str[words->len - 1]) != NULL) {
            g_string_truncate(words, words->len - 1);
        }
        bool third_break = words->len >= 2 && strcmp(words->str + words->len - 2, "\n\n") == 0;
        if (c == '\n' ? !third_break : c == '\t' || !g_unichar_iscntrl(c)) {
            g_string_append_unichar(words,
                                    c != '\n' && c != '\t' && g_unichar_isspace(c) ? ' ' : c);
        }
    }
    return *g_strstrip(words->str) != '\0' ? g_strdup(words->str) : NULL;
}

static void add_words(EtLetter *letter, const EtMember *body) {
    g_autofree char *words = readable(body->bytes);
    if (words == NULL && body->second_form != NULL) {
        words = readable(body->second_form);
    }
    g_autofree char *earlier = letter->words;
    letter->words =
        earlier != NULL ? g_strjoin("\n\n", earlier, words, NULL) : g_steal_pointer(&words);
}

static bool sort(Sorting *sorting, EtLetter *letter, const EtMember *member,
                 const EtWrapper *outer) {
    uint64_t unpacked = 0;
    if (member->kind == ET_MEMBER_BODY) {
        add_words(letter, member);
        return true;
    }
    EtWrapping wrapping = et_wrapping_of(member, &unpacked);
    if (wrapping == ET_UNWRAPPED) {
        EtMember file = {.name = g_strdup(member->name), .bytes = g_bytes_ref(member->bytes)};
        g_array_append_val(letter->files, file);
        return true;
    }
    g_autoptr(EtWrapper) wrapper = et_wrapper_open(member, wrapping, outer, &sorting->budget, NULL);
    if (wrapper == NULL) {
        return false;
    }
    letter = wrapping == ET_IN_MAIL ? add_letter(sorting, member->name) : letter;
    bool within_limits = true;
    for (guint i = 0; within_limits && i < wrapper->members->len; i++) {
        const EtMember *inner = &g_array_index(wrapper->members, EtMember, i);
        within_limits = inner->bytes == NULL || sort(sorting, letter, inner, wrapper);
    }
    if (wrapping == ET_IN_MAIL) {
        letter->arrived = wrapper->arrived;
        letter->envelope = wrapper->envelope;
        wrapper->envelope = (EtEnvelope){0};
    }
    return within_limits;
}

GPtrArray *et_letters_in(const char *name, GBytes *bytes) {
    Sorting sorting = {.letters = g_ptr_array_new_with_free_func(letter_free)};
    EtLetter *whole = add_letter(&sorting, name);
    sort(&sorting, whole, &(EtMember){.name = whole->name, .bytes = bytes}, NULL);
    for (guint i = sorting.letters->len; i > 0; i--) {
        const EtLetter *letter = sorting.letters->pdata[i - 1];
        if (letter->words == NULL && letter->files->len == 0) {
            g_ptr_array_remove_index(sorting.letters, i - 1);
        }
    }
    return sorting.letters;
}

GBytes *et_letter_file(const EtLetter *letter, const char *name) {
    for (guint i = 0; i < letter->files->len; i++) {
        if (strcmp(g_array_index(letter->files, EtMember, i).name, name) == 0) {
            return g_array_index(letter->files, EtMember, i).bytes;
        }
    }
    return NULL;
}
