/* Whether what an operator notes beside a row says that it is no QSO, or none by the Moon. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/grid/cells/date.h"
#include "read/grid/words/label.h"
#include "read/reader.h"

#include <string.h>

enum { LONGEST_REMARK = 300, DAYS_OF_A_WEEK = 7, FIRST_SATURDAY = 2 /* of 1970, from 0 */ };

/* Phrases are as et_text_words() gives them, each between bars. They add to data/labels.json. */
static const struct {
    EtFlaw flaw;          /* ET_FLAW_NONE: another path */
    const char *anywhere; /* these raise a doubt even within a sentence */
    const char *alone;    /* these mean nothing there */
} SIGNS[] = {
    {ET_FLAW_INCOMPLETE, "|INCOMPLETED|UNCOMPLETE|UNCOMPLETED|",
     "|NC|N C|NIL|PARTIAL|PARZIALE|FAILED|"},
    {ET_FLAW_HEARD,
     "|HEARD ONLY|ONLY HEARD|HRD ONLY|ONLY HRD|RX ONLY|ONLY RX|SWL ONLY|DECODED ONLY|ONLY DECODED|"
     "SEEN ONLY|ONLY SEEN|SWL REPORT|SOLO ASCOLTO|SOLO ASCOLTATO|SOLO RX|NUR GEHORT|ALLEEN "
     "GEHOORD|",
     "|ASCOLTO|"},
    {ET_FLAW_SATELLITE, "|VIA SAT|VIA SATELLITE|VIA SATELLIT|",
     "|SAT|SATELLITE|SATELLIT|SATELITE|ISS|ARISS|GREENCUBE|ES HAIL|ES HAIL 2|"},
    {ET_FLAW_NONE, "|NOT EME|NO EME|NON EME|KEIN EME|",
     "|TROPO|TROPOSCATTER|TERRESTRIAL|TERRESTRE|METEOR SCATTER|METEORSCATTER|SPORADIC E|AURORA|"
     "AIRCRAFT SCATTER|RAIN SCATTER|"},
};

static const char FILLERS[] = "|QSO|QSOS|CONTACT|CONTACTS|VIA|BY|ON|WAS|IS|SRI|SORRY|COLLEGAMENTO|";
/* "Incomplete, finished later": the remark may tell of another attempt. */
static const char TURNS[] =
    "|FIRST|THEN|LATER|BEFORE|EARLIER|YESTERDAY|NOW|FINALLY|PRIMA|POI|DANN|";

static bool is_listed(const char *phrase, const char *list) {
    size_t length = strlen(phrase);
    for (const char *at = list; length > 0 && (at = strstr(at + 1, phrase)) != NULL;) {
        if (at[-1] == '|' && at[length] == '|') {
            return true;
        }
    }
    return false;
}

/* "QO 100", "AO7", "RS 44". A letter and an O are the OSCAR series, but "IO 91" is a locator, and
 * "RS 59" a report. */
static bool is_satellite_name(const char *phrase) {
    static const char NAMES[] = "|QO100|OSCAR100|AO7|AO07|AO27|AO73|AO91|AO92|AO109|AO123|FO29|"
                                "FO99|SO50|RS44|IO117|PO101|EO88|XW2A|XW2B|XW2C|XW2D|XW2F|CAS4A|"
                                "CAS4B|";
    g_autoptr(GString) joined = g_string_new(phrase);
    g_string_replace(joined, " ", "", 0);
    return is_listed(joined->str, NAMES);
}

static bool find_sign(const char *phrase, bool is_alone, EtRemark *remark) {
    for (size_t i = 0; i < G_N_ELEMENTS(SIGNS); i++) {
        if (is_listed(phrase, SIGNS[i].anywhere) ||
            (is_alone && is_listed(phrase, SIGNS[i].alone)) ||
            (SIGNS[i].flaw == ET_FLAW_SATELLITE && is_satellite_name(phrase))) {
            EtFlaw flaw = SIGNS[i].flaw;
            *remark = (EtRemark){flaw, flaw == ET_FLAW_NONE || flaw == ET_FLAW_SATELLITE, is_alone};
            return true;
        }
    }
    return false;
}

static EtRemark remark_of_label(EtLabel label) {
    bool is_heard = (label.hints & ET_H(HEARD)) != 0;
    bool is_alone = (label.words & ~(ET_W(VOID) | ET_W(QSO) | ET_W_MODES)) == 0 &&
                    label.year == 0 && label.bands == 0;
    if (!et_label_has(label, ET_W(VOID))) {
        bool is_doubt = is_alone && label.unknown == 1 && (label.hints & ET_H(DOUBT)) != 0;
        return (EtRemark){.flaw = is_doubt ? ET_FLAW_INCOMPLETE : ET_FLAW_NONE};
    }
    /* Within a sentence, "heard" tells of anything. */
    if (is_heard && (label.hints & ET_H(ONLY)) == 0 && (!is_alone || label.unknown > 0)) {
        return (EtRemark){0};
    }
    return (EtRemark){is_heard ? ET_FLAW_HEARD : ET_FLAW_INCOMPLETE, false,
                      is_alone && et_label_is_plain(label)};
}

/* `turns` is set if a clause that is not wholly a sign tells of success or of another time. */
static EtRemark read_clause(const char *clause, bool *turns) {
    g_auto(GStrv) words = et_text_words(clause);
    guint count = g_strv_length(words);
    guint lead = 0;
    guint tail = count;
    while (lead < count && is_listed(words[lead], FILLERS)) {
        lead++;
    }
    while (tail > lead && is_listed(words[tail - 1], FILLERS)) {
        tail--;
    }
    EtRemark remark = {0};
    g_autoptr(GString) phrase = g_string_new(NULL);
    for (guint first = 0; first < count; first++) {
        g_string_truncate(phrase, 0);
        for (guint last = first; last < count && last < first + 3; last++) {
            g_string_append(g_string_append(phrase, last > first ? " " : ""), words[last]);
            bool is_alone = first <= lead && last + 1 >= tail;
            if (find_sign(phrase->str, is_alone, &remark) && is_alone) {
                return remark;
            }
        }
    }
    EtLabel label = et_label_read(clause);
    EtRemark listed = remark_of_label(label);
    if (listed.is_sure) {
        return listed;
    }
    *turns |= (label.hints & (ET_H(DONE) | ET_H(COMPLETE))) != 0;
    for (guint i = 0; i < count; i++) {
        *turns |= is_listed(words[i], TURNS);
    }
    return et_remark_tells(remark) ? remark : listed;
}

bool et_remark_tells(EtRemark remark) {
    return remark.flaw != ET_FLAW_NONE || remark.is_other_path;
}

EtRemark et_remark_read(const char *text) {
    EtRemark found = {0};
    if (*text == '\0') {
        return found;
    }
    g_autoptr(GString) start = g_string_new_len(text, (gssize)strnlen(text, LONGEST_REMARK));
    bool turns = strchr(start->str, '?') != NULL;
    g_string_replace(start, " - ", ",", 0);
    g_auto(GStrv) clauses = g_strsplit_set(start->str, ",;:()!\n", -1);
    for (size_t i = 0; clauses[i] != NULL; i++) {
        EtRemark remark = read_clause(clauses[i], &turns);
        if (!found.is_sure && et_remark_tells(remark)) {
            found = remark;
        }
    }
    found.is_sure &= !turns;
    return found;
}

void et_take_remark(EtReader *reader, EtQso *qso, const char *text) {
    /* A logbook has a remark on each of its many other QSOs. */
    if (*text == '\0' || qso->flaw != ET_FLAW_NONE || !et_reader_may_count(reader, qso->time)) {
        return;
    }
    EtRemark remark = et_remark_read(text);
    if (remark.is_other_path ? qso->path != ET_PATH_UNSAID : remark.flaw == ET_FLAW_NONE) {
        return;
    }
    /* On a Saturday, "Sat" is the day; the path is written "SAT". */
    if (remark.flaw == ET_FLAW_SATELLITE && qso->time != ET_NO_TIME &&
        qso->time / ET_DAY % DAYS_OF_A_WEEK == FIRST_SATURDAY && strstr(text, "SAT") == NULL &&
        et_date_scan(text).valid) {
        return;
    }
    bool may_be_north_carolina = strchr("AKNW", qso->call[0]) != NULL &&
                                 strstr(text, "NC") != NULL && strstr(text, "INC") == NULL;
    if (may_be_north_carolina && qso->band != ET_BAND_NONE && qso->band < ET_BAND_50) {
        return;
    }
    if (remark.is_sure && !may_be_north_carolina) {
        qso->flaw = (uint8_t)remark.flaw;
        qso->path = remark.is_other_path ? ET_PATH_OTHER : qso->path;
    } else if (!reader->row.is_rejected && !qso->excluded) {
        et_file_doubt_row(
            reader->file, ET_QUESTION, et_reader_place(reader),
            _("the QSO with %s was read as a good one, but its remark says \"%s\"; delete "
              "the QSO if it does not count, or else the remark"),
            qso->call, et_excerpt(text).text);
    }
}

void et_take_report_remark(EtReader *reader, EtQso *qso, const char *report) {
    if (g_ascii_isalpha(*report) && strchr("OoRr", *report) == NULL) {
        et_take_remark(reader, qso, report);
    }
}
