#include "read/grid/words/vocabulary.h"

#include "base/builtin.h"
#include "base/text.h"

#include <cJSON.h>
#include <string.h>

enum { KEY_SIZE = 64, LONGEST_PHRASE = 4, SHORTEST_STEM = 4, SHORTEST_PART = 3 };
enum { SHORTEST_ABBREVIATION = 3 };

G_STATIC_ASSERT(ET_WORD_COUNT <= 64);

/* A key is a phrase's words run together, so that "call sign" and "callsign" are one. */
typedef struct {
    GHashTable *phrases;  /* of EtWords; a stem's key ends in "*" */
    GHashTable *hints;    /* of EtHint */
    GHashTable *calendar; /* of EtCalendarWord */
} Vocabulary;

static char *key_of(const char *phrase) {
    g_auto(GStrv) words = et_text_words(phrase);
    g_autofree char *joined = g_strjoinv("", words);
    return g_strconcat(joined, g_str_has_suffix(phrase, "*") ? "*" : "", NULL);
}

static gpointer entry_for(GHashTable *table, const char *key, size_t size) {
    gpointer entry = g_hash_table_lookup(table, key);
    if (entry == NULL) {
        entry = g_malloc0(size);
        g_hash_table_insert(table, g_strdup(key), entry);
    }
    return entry;
}

static void add_phrases(GHashTable *phrases, const cJSON *list, EtWords meaning) {
    g_auto(GStrv) items = g_strsplit(list->valuestring, ",", -1);
    for (char **item = items; *item != NULL; item++) {
        g_autofree char *key = key_of(*item);
        *(EtWords *)entry_for(phrases, key, sizeof meaning) |= meaning;
    }
}

static void add_names(GHashTable *calendar, const cJSON *list, int month, int weekday) {
    g_auto(GStrv) items = g_strsplit(list->valuestring, ",", -1);
    for (char **item = items; *item != NULL; item++) {
        g_autofree char *key = key_of(*item);
        glong length = g_utf8_strlen(key, -1);
        do {
            *g_utf8_offset_to_pointer(key, length) = '\0';
            EtCalendarWord *word = entry_for(calendar, key, sizeof *word);
            if (!word->known) {
                *word = (EtCalendarWord){true, month, weekday};
            }
        } while (--length >= SHORTEST_ABBREVIATION);
    }
}

static GHashTable *load_hints(const cJSON *lists) {
    static const char *const NAMES[] = {[ET_HINT_PLANNED] = "planned",
                                        [ET_HINT_COMPLETE] = "complete",
                                        [ET_HINT_OUTCOME] = "outcome"};
    GHashTable *hints = g_hash_table_new(g_str_hash, g_str_equal);
    for (EtHint hint = ET_HINT_PLANNED; hint < G_N_ELEMENTS(NAMES); hint++) {
        g_auto(GStrv) items =
            g_strsplit(cJSON_GetObjectItem(lists, NAMES[hint])->valuestring, ",", -1);
        for (char **item = items; *item != NULL; item++) {
            g_autofree char *key = key_of(*item);
            *(EtHint *)entry_for(hints, key, sizeof hint) = hint;
        }
    }
    return hints;
}

static Vocabulary *load(void) {
#define WORD_NAME(name) #name,
    static const char *const NAMES[] = {ET_EACH_WORD(WORD_NAME)};
    Vocabulary *vocabulary = g_new(Vocabulary, 1);
    vocabulary->phrases = g_hash_table_new(g_str_hash, g_str_equal);
    vocabulary->calendar = g_hash_table_new(g_str_hash, g_str_equal);
    cJSON *root = cJSON_Parse(et_builtin_text("data/labels.json"));
    const cJSON *list = NULL;
    for (EtWord word = 0; word < ET_WORD_COUNT; word++) {
        const cJSON *lists = cJSON_GetObjectItem(cJSON_GetObjectItem(root, "words"), NAMES[word]);
        g_assert(lists != NULL);
        cJSON_ArrayForEach(list, lists) {
            add_phrases(vocabulary->phrases, list, UINT64_C(1) << word);
        }
    }
    vocabulary->hints = load_hints(cJSON_GetObjectItem(root, "hints"));
    const cJSON *months = cJSON_GetObjectItem(root, "months");
    for (int i = 0; i < cJSON_GetArraySize(months); i++) {
        add_names(vocabulary->calendar, cJSON_GetArrayItem(months, i), i + 1, 0);
    }
    const cJSON *weekdays = cJSON_GetObjectItem(root, "weekdays");
    for (int i = 0; i < cJSON_GetArraySize(weekdays); i++) {
        add_names(vocabulary->calendar, cJSON_GetArrayItem(weekdays, i), 0, i + 1);
    }
    add_names(vocabulary->calendar, cJSON_GetObjectItem(root, "date_fillers"), 0, 0);
    cJSON_Delete(root);
    return vocabulary;
}

/* A constant, made on first use: indexing it takes longer than reading a log. */
static const Vocabulary *vocabulary(void) {
    static Vocabulary *loaded;
    if (g_once_init_enter(&loaded)) {
        g_once_init_leave(&loaded, load());
    }
    return loaded;
}

static EtWords look_up(const char *text, size_t length, bool as_stem) {
    char key[KEY_SIZE];
    if (length + 2 > sizeof key) {
        return 0;
    }
    memcpy(key, text, length);
    key[length] = as_stem ? '*' : '\0';
    key[length + 1] = '\0';
    const EtWords *meaning = g_hash_table_lookup(vocabulary()->phrases, key);
    return meaning != NULL ? *meaning : 0;
}

static EtWords stem_meaning(const char *word) {
    EtWords meaning = 0;
    for (size_t length = strlen(word); meaning == 0 && length >= SHORTEST_STEM; length--) {
        meaning = look_up(word, length, true);
    }
    return meaning;
}

/* German and Japanese run words together: "Antennenlänge", "交信時刻". */
static EtWords compound_meaning(const char *word) {
    EtWords meaning = 0;
    while (*word != '\0') {
        size_t length = strlen(word);
        EtWords part = 0;
        while (length >= SHORTEST_PART && (part = look_up(word, length, false)) == 0) {
            length--;
        }
        if (part == 0) {
            part = stem_meaning(word);
            return part != 0 ? meaning | part : 0;
        }
        meaning |= part;
        word += length;
    }
    return meaning;
}

EtWords et_vocabulary_phrase(char *const *words, size_t *taken) {
    char key[KEY_SIZE] = "";
    EtWords meaning = 0;
    *taken = 1;
    for (size_t i = 0; i < LONGEST_PHRASE && words[i] != NULL; i++) {
        size_t length = g_strlcat(key, words[i], sizeof key);
        EtWords found = look_up(key, length, false);
        if (found != 0) {
            meaning = found;
            *taken = i + 1;
        }
    }
    if (meaning != 0 || words[0] == NULL || strlen(words[0]) >= KEY_SIZE) {
        return meaning;
    }
    meaning = stem_meaning(words[0]);
    return meaning != 0 ? meaning : compound_meaning(words[0]);
}

EtHint et_vocabulary_hint(const char *word) {
    const EtHint *found = g_hash_table_lookup(vocabulary()->hints, word);
    return found != NULL ? *found : ET_HINT_NONE;
}

EtCalendarWord et_vocabulary_calendar(const char *word) {
    g_autofree char *key = key_of(word);
    const EtCalendarWord *found = g_hash_table_lookup(vocabulary()->calendar, key);
    return found != NULL ? *found : (EtCalendarWord){0};
}
