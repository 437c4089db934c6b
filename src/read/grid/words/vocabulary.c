#include "read/grid/words/vocabulary.h"

#include "base/builtin.h"

#include <cJSON.h>
#include <string.h>

enum { LONGEST_KEY = 62, LONGEST_PHRASE = 4, SHORTEST_STEM = 4, SHORTEST_PART = 3 };
enum { SHORTEST_ABBREVIATION = 3, MOST_ENTRIES = 5000 };

G_STATIC_ASSERT(ET_WORD_COUNT <= 64);

typedef struct {
    EtMeaning whole;
    EtMeaning stem; /* of any word that starts like this */
    EtCalendarWord calendar;
} Entry;

typedef struct {
    GHashTable *index; /* from a phrase's spelling to its Entry */
    GStringChunk *keys;
    Entry entries[MOST_ENTRIES];
} Vocabulary;

static Entry *entry_for(Vocabulary *vocabulary, const char *key) {
    Entry *entry = g_hash_table_lookup(vocabulary->index, key);
    if (entry == NULL) {
        g_assert(g_hash_table_size(vocabulary->index) < MOST_ENTRIES);
        entry = &vocabulary->entries[g_hash_table_size(vocabulary->index)];
        g_hash_table_insert(vocabulary->index, g_string_chunk_insert(vocabulary->keys, key), entry);
    }
    return entry;
}

/* Spells the next item of a list with commas. False at its end. */
static bool next_item(const char **list, EtSpelledWords *item, bool *is_stem) {
    size_t length = strcspn(*list, ",");
    et_spell(item, *list, length);
    *is_stem = length > 0 && (*list)[length - 1] == '*';
    *list += length + ((*list)[length] == ',');
    return length > 0;
}

static void add_phrases(Vocabulary *vocabulary, const char *list, EtMeaning meaning) {
    EtSpelledWords phrase;
    for (bool is_stem = false; next_item(&list, &phrase, &is_stem);) {
        Entry *entry = entry_for(vocabulary, phrase.letters);
        EtMeaning *known = is_stem ? &entry->stem : &entry->whole;
        known->words |= meaning.words;
        known->hints |= meaning.hints;
    }
}

/* A whole name goes before another's abbreviation: "červen" is June, though "červenec" is July. */
static void add_names(Vocabulary *vocabulary, const char *list, EtCalendarWord meaning) {
    EtSpelledWords name;
    for (bool is_stem = false; next_item(&list, &name, &is_stem);) {
        entry_for(vocabulary, name.letters)->calendar = meaning;
        for (glong length = g_utf8_strlen(name.letters, -1); --length >= SHORTEST_ABBREVIATION;) {
            *g_utf8_offset_to_pointer(name.letters, length) = '\0';
            EtCalendarWord *word = &entry_for(vocabulary, name.letters)->calendar;
            *word = word->known ? *word : meaning;
        }
    }
}

static Vocabulary *load(void) {
#define NAME_OF(name) #name,
    static const char *const WORDS[] = {ET_EACH_WORD(NAME_OF)};
    static const char *const HINTS[] = {ET_EACH_HINT(NAME_OF)};
    Vocabulary *vocabulary = g_new0(Vocabulary, 1);
    vocabulary->index = g_hash_table_new(g_str_hash, g_str_equal);
    vocabulary->keys = g_string_chunk_new(MOST_ENTRIES);
    cJSON *root = cJSON_Parse(et_builtin_text("data/labels.json"));
    const cJSON *list = NULL;
    for (EtWord word = 0; word < ET_WORD_COUNT; word++) {
        const cJSON *lists = cJSON_GetObjectItem(cJSON_GetObjectItem(root, "words"), WORDS[word]);
        g_assert(lists != NULL);
        cJSON_ArrayForEach(list, lists) {
            add_phrases(vocabulary, list->valuestring, (EtMeaning){.words = UINT64_C(1) << word});
        }
    }
    for (EtHint hint = 0; hint < ET_HINT_COUNT; hint++) {
        list = cJSON_GetObjectItem(cJSON_GetObjectItem(root, "hints"), HINTS[hint]);
        add_phrases(vocabulary, list->valuestring, (EtMeaning){.hints = UINT32_C(1) << hint});
    }
    int month = 0;
    cJSON_ArrayForEach(list, cJSON_GetObjectItem(root, "months")) {
        add_names(vocabulary, list->valuestring, (EtCalendarWord){true, ++month, 0});
    }
    int weekday = 0;
    cJSON_ArrayForEach(list, cJSON_GetObjectItem(root, "weekdays")) {
        add_names(vocabulary, list->valuestring, (EtCalendarWord){true, 0, ++weekday});
    }
    add_names(vocabulary, cJSON_GetObjectItem(root, "date_fillers")->valuestring,
              (EtCalendarWord){.known = true});
    cJSON_Delete(root);
    return vocabulary;
}

/* Made on first use, by one thread, and then only read. */
static const Vocabulary *vocabulary(void) {
    static Vocabulary *loaded;
    if (g_once_init_enter(&loaded)) {
        g_once_init_leave(&loaded, load());
    }
    return loaded;
}

static const Entry *look_up(const char *text, size_t length) {
    static const Entry NONE = {0};
    char key[LONGEST_KEY + 1];
    if (length > LONGEST_KEY) {
        return &NONE;
    }
    memcpy(key, text, length);
    key[length] = '\0';
    const Entry *entry = g_hash_table_lookup(vocabulary()->index, key);
    return entry != NULL ? entry : &NONE;
}

static bool means_something(EtMeaning meaning) { return meaning.words != 0 || meaning.hints != 0; }

static EtMeaning joined(EtMeaning a, EtMeaning b) {
    return (EtMeaning){a.words | b.words, a.hints | b.hints};
}

static EtMeaning stem_meaning(const char *word, size_t length) {
    EtMeaning meaning = {0};
    for (; !means_something(meaning) && length >= SHORTEST_STEM; length--) {
        meaning = look_up(word, length)->stem;
    }
    return meaning;
}

/* German, Swedish and Japanese run words together: "Antennenlänge", "交信時刻". */
static EtMeaning compound_meaning(const char *word, const char *end) {
    enum { FIRST_BYTE_OF_KANA = 0xE3 };
    bool has_two_bytes_a_letter = (guchar)*word >= 0x80 && (guchar)*word < FIRST_BYTE_OF_KANA;
    size_t shortest = has_two_bytes_a_letter ? 2 * SHORTEST_PART : SHORTEST_PART;
    EtMeaning meaning = {0};
    while (word < end) {
        size_t length = (size_t)(end - word);
        while (length >= shortest && look_up(word, length)->whole.words == 0) {
            length--;
        }
        if (length < shortest) {
            EtMeaning last = stem_meaning(word, (size_t)(end - word));
            return last.words != 0 ? joined(meaning, last) : (EtMeaning){0};
        }
        meaning = joined(meaning, look_up(word, length)->whole);
        word += length;
    }
    return meaning;
}

/* "Unfinished", "nedokončana". */
static bool denies_success(const char *word, size_t length) {
    static const char *const PREFIXES[] = {"NE", "NIE", "UN", "IN", "НЕ"};
    for (size_t i = 0; i < G_N_ELEMENTS(PREFIXES); i++) {
        size_t prefix = strlen(PREFIXES[i]);
        if (length > prefix && memcmp(word, PREFIXES[i], prefix) == 0 &&
            (stem_meaning(word + prefix, length - prefix).hints & ET_H(DONE)) != 0) {
            return true;
        }
    }
    return false;
}

static EtMeaning listed_phrase(const EtSpelledWords *spelling, size_t first, size_t *taken) {
    const uint16_t *starts = spelling->starts + first;
    const char *word = spelling->letters + starts[0];
    size_t length = (size_t)(starts[1] - starts[0]);
    *taken = 1;
    if (g_ascii_isdigit(*word) || length > LONGEST_KEY) {
        return (EtMeaning){0};
    }
    for (*taken = MIN(LONGEST_PHRASE, spelling->count - first);; --*taken) {
        EtMeaning meaning = look_up(word, (size_t)(starts[*taken] - starts[0]))->whole;
        if (means_something(meaning)) {
            return meaning;
        }
        if (*taken == 1) {
            meaning = stem_meaning(word, length);
            return means_something(meaning)       ? meaning
                   : denies_success(word, length) ? (EtMeaning){.words = ET_W(VOID)}
                                                  : compound_meaning(word, word + length);
        }
    }
}

/* "Not" before "finished" or "QSO", and "only" beside "heard", are one phrase in any language. */
static EtMeaning meaning_of_pair(EtMeaning first, EtMeaning second) {
    EtHints both = first.hints | second.hints;
    if ((first.hints & ET_H(NEGATION)) != 0 &&
        ((second.hints & (ET_H(DONE) | ET_H(COMPLETE))) != 0 || second.words == ET_W(QSO))) {
        return (EtMeaning){.words = ET_W(VOID)};
    }
    return (both & ET_H(ONLY)) != 0 && (both & ET_H(HEARD)) != 0
               ? (EtMeaning){ET_W(VOID), ET_H(HEARD) | ET_H(ONLY)}
               : (EtMeaning){0};
}

EtMeaning et_vocabulary_phrase(const EtSpelledWords *spelling, size_t first, size_t *taken) {
    EtMeaning meaning = listed_phrase(spelling, first, taken);
    if ((meaning.hints & (ET_H(NEGATION) | ET_H(ONLY) | ET_H(HEARD))) == 0 ||
        first + *taken == spelling->count) {
        return meaning;
    }
    size_t more = 0;
    EtMeaning pair = meaning_of_pair(meaning, listed_phrase(spelling, first + *taken, &more));
    *taken += means_something(pair) ? more : 0;
    return means_something(pair) ? pair : meaning;
}

EtCalendarWord et_vocabulary_calendar(const char *word, size_t length) {
    EtSpelledWords spelling;
    et_spell(&spelling, word, length);
    return look_up(spelling.letters, strlen(spelling.letters))->calendar;
}
