/* Cabrillo has no tag for the antenna, so people name it among their remarks. */
#include "base/i18n.h"
#include "base/text.h"
#include "emetrophy/antenna.h"
#include "read/cabrillo/cabrillo.h"

#include <string.h>

/* The search is slow enough to matter in a file of a thousand logs, which no entrant sends. */
enum { LONGEST_LINE = 300, MOST_LOGS_SEARCHED = 20 };

/* What follows "Antenna:" or the like; NULL if the line has no such label. */
static const char *after_label(const char *line) {
    static const char *const LABELS[] = {"antennas", "antennen", "antennes", "antenna", "antenne",
                                         "antenas",  "antena",   "aerial",   "ant"};
    for (const char *at = line; *at != '\0'; at++) {
        for (size_t i = 0; i < G_N_ELEMENTS(LABELS) && (at == line || !g_ascii_isalpha(at[-1]));
             i++) {
            const char *after = et_starts_with(at, LABELS[i]) ? at + strlen(LABELS[i]) : "";
            after += strspn(after, ". ");
            if (*after == ':' || *after == '=') {
                return after + 1 + strspn(after + 1, " ");
            }
        }
    }
    return NULL;
}

static bool has_one_of(GStrv words, const char *const *listed) {
    while (*words != NULL && !g_strv_contains(listed, *words)) {
        words++;
    }
    return *words != NULL;
}

static bool is_other_call(const EtLog *log, const char *word) {
    return g_ascii_isalpha(*word) && strlen(word) >= 4 && et_call_has_shape(word) &&
           strstr(log->call, word) == NULL;
}

static const char *const OWN[] = {"MY",   "OUR",   "MIA",    "MIO",    "MIE",
                                  "MEIN", "MEINE", "MEINEM", "MEINER", NULL};

/* "Worked W5ZZN with his 32 yagis" and "next year a 5 m dish" are not the antenna that was used. */
static bool speaks_of_another(const EtLog *log, const char *line) {
    static const char *const SIGNS[] = {
        "HIS",      "HER",   "THEIR",  "NEXT",   "WILL",     "PLAN",     "PLANNING",
        "HOPE",     "WISH",  "OLD",    "LAST",   "SUA",      "SUO",      "LORO",
        "PROSSIMO", "SEINE", "SEINER", "SEINEM", "NACHSTES", "BUILDING", NULL};
    static const char *const CONTACTS[] = {"WORKED", "HEARD", NULL};
    g_auto(GStrv) words = et_text_words(line);
    bool names_partner = has_one_of(words, CONTACTS);
    for (GStrv word = words; *word != NULL; word++) {
        names_partner |= is_other_call(log, *word) && g_strcmp0(word[1], "WITH") == 0;
    }
    return has_one_of(words, SIGNS) || (names_partner && !has_one_of(words, OWN));
}

/* These tell against an antenna only in its own clause: "Tnx all, 3 m dish" is the sender's. */
static bool is_talk(const char *clause) {
    static const char *const CONTACTS[] = {"TNX",   "TKS",      "THANKS",  "GRAZIE",
                                           "DANKE", "QSO",      "COPIED",  "DECODED",
                                           "LOUD",  "SMALLEST", "BIGGEST", NULL};
    static const char *const WISHES[] = {"NEED", "WANT", "DREAM", "DREAMING", "VORREI", NULL};
    g_auto(GStrv) words = et_text_words(clause);
    return has_one_of(words, WISHES) || (has_one_of(words, CONTACTS) && !has_one_of(words, OWN));
}

static bool names_own_antenna(const EtLog *log, const char *line, EtBand band) {
    if (et_antenna_parse(line, band).kind == ET_ANTENNA_UNKNOWN || speaks_of_another(log, line)) {
        return false;
    }
    g_auto(GStrv) clauses = g_regex_split_simple("[,.;!] | - ", line, 0, 0);
    for (GStrv clause = clauses; *clause != NULL; clause++) {
        if (is_talk(*clause) && et_antenna_parse(*clause, band).kind != ET_ANTENNA_UNKNOWN) {
            return false;
        }
    }
    return true;
}

/* "Number: 4" or "boom 8 m", which belongs to the antenna on the line before. */
static bool is_antenna_field(const char *line) {
    static const char *const STARTS[] = {
        "boom",          "length",      "diameter",   "number:", "number of yagi",
        "number of ant", "no. of yagi", "no. of ant", "qty",     "quantity"};
    bool found = false;
    for (size_t i = 0; i < G_N_ELEMENTS(STARTS); i++) {
        found |= et_starts_with(line, STARTS[i]);
    }
    return found;
}

/* A polarisation, a band or a count; not a sentence. */
static bool starts_with_heading(const char *line) {
    return g_ascii_isdigit(*line) || *line == '+' ||
           (strcspn(line, ": ") == 1 && strchr("HVhv", *line) != NULL) ||
           et_starts_with(line, "vert") || et_starts_with(line, "hor");
}

/* Several lines are joined, so that two different sizes end in a question. */
static char *antenna_on(const EtCabrillo *cabrillo, EtBand band) {
    g_autoptr(GString) labelled = g_string_new(NULL);
    g_autoptr(GString) unlabelled = g_string_new(NULL);
    bool is_under_label = false, is_taken = false;
    for (guint i = 0; i < cabrillo->soapbox->len; i++) {
        const char *whole = cabrillo->soapbox->pdata[i];
        g_autofree char *line = g_utf8_make_valid(whole, (gssize)strnlen(whole, LONGEST_LINE));
        const char *label = after_label(line);
        /* A band before the label, as in "23cm antenna:", is part of the description. */
        bool has_band = label != NULL && line + strcspn(line, "0123456789") < label;
        const char *text = label != NULL && !has_band ? label : line;
        bool goes_on = (is_taken || is_under_label) && is_antenna_field(line);
        text = goes_on ? line : text;
        is_taken = *text != '\0' &&
                   (label != NULL || goes_on || names_own_antenna(cabrillo->log, text, band));
        /* What stands under a label goes on in the next line, as with "V: 4 x 3 wl". */
        is_under_label =
            label != NULL || (is_under_label && is_taken && (goes_on || starts_with_heading(text)));
        GString *found = is_under_label ? labelled : unlabelled;
        if (is_taken) {
            et_text_add_item(found, "; ", text);
        }
    }
    const GString *best = labelled->len > 0 ? labelled : unlabelled;
    return best->len > 0 ? g_strdup(best->str) : NULL;
}

void et_cabrillo_find_antenna(EtCabrillo *cabrillo) {
    EtLog *log = cabrillo->log;
    if (cabrillo->soapbox->len == 0 || cabrillo->reader->file->logs->len > MOST_LOGS_SEARCHED) {
        return;
    }
    bool used[ET_BAND_COUNT];
    memcpy(used, log->declares, sizeof used);
    for (guint i = 0; i < log->qsos->len; i++) {
        used[g_array_index(log->qsos, EtQso, i).band] = true;
    }
    for (EtBand band = ET_BAND_50; band < ET_BAND_COUNT; band++) {
        g_autofree char *antenna = used[band] && et_log_get(log, band, ET_DETAIL_ANTENNA) == NULL
                                       ? antenna_on(cabrillo, band)
                                       : NULL;
        if (antenna != NULL) {
            et_log_set(log, band, ET_DETAIL_ANTENNA, antenna);
            et_file_say(cabrillo->reader->file, ET_NOTE, (EtPlace){0},
                        _("the antenna for %s was taken from SOAPBOX; to name another, add an "
                          "X-ANTENNA-%s: line"),
                        et_band_name(band), et_band_id(band));
        }
    }
}
