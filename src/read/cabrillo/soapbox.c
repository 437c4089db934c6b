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

/* "Worked W5ZZN with his 32 yagis" and "next year a 5 m dish" are not the antenna that was used. */
static bool speaks_of_another(const EtLog *log, GStrv words) {
    static const char *const SIGNS[] = {
        "HIS",    "HER",    "THEIR",    "NEXT",   "WILL",  "PLAN",     "PLANNING", "HOPE",
        "WISH",   "OLD",    "LAST",     "SUA",    "SUO",   "LORO",     "PROSSIMO", "SEINE",
        "SEINER", "SEINEM", "NACHSTES", "WORKED", "HEARD", "BUILDING", NULL};
    for (; *words != NULL; words++) {
        bool is_call = g_ascii_isalpha(**words) && strlen(*words) >= 4 &&
                       et_call_has_shape(*words) && strstr(log->call, *words) == NULL;
        bool thanks = words[1] != NULL && is_call && strcmp(words[1], "WITH") == 0;
        if (thanks || g_strv_contains(SIGNS, *words)) {
            return true;
        }
    }
    return false;
}

static bool names_own_antenna(const EtLog *log, const char *line, EtBand band) {
    EtAntenna antenna = et_antenna_parse(line, band);
    g_auto(GStrv) words = et_text_words(line);
    return antenna.kind != ET_ANTENNA_UNKNOWN && !speaks_of_another(log, words);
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
    bool is_under_label = false;
    for (guint i = 0; i < cabrillo->soapbox->len; i++) {
        const char *whole = cabrillo->soapbox->pdata[i];
        g_autofree char *line = g_utf8_make_valid(whole, (gssize)strnlen(whole, LONGEST_LINE));
        const char *label = after_label(line);
        /* A band before the label, as in "23cm antenna:", is part of the description. */
        bool has_band = label != NULL && line + strcspn(line, "0123456789") < label;
        const char *text = label != NULL && !has_band ? label : line;
        bool is_taken =
            *text != '\0' && (label != NULL || names_own_antenna(cabrillo->log, text, band));
        /* What stands under a label goes on in the next line, as with "V: 4 x 3 wl". */
        is_under_label = label != NULL || (is_under_label && is_taken && starts_with_heading(text));
        GString *found = is_under_label ? labelled : unlabelled;
        if (is_taken) {
            g_string_append_printf(found, "%s%s", found->len > 0 ? "; " : "", text);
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
