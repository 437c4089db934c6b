/* ADIF repeats the station's details in every record, and over the years of a logbook they
 * change. Those of the session count, and the latest among them. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/adif/adif.h"

#include <string.h>

typedef struct {
    const char *text; /* NULL if no record that counts gives it */
    EtTime time;
    bool is_watts;
} Value;

typedef struct {
    int rank; /* of the records that count: see rank_of() */
    Value values[ET_DETAIL_COUNT];
    const char *other_antenna;
} BandDetails;

struct EtAdifDetails {
    BandDetails bands[ET_BAND_COUNT]; /* ET_BAND_NONE gathers every record */
};

EtAdifDetails *et_adif_details_new(void) { return g_new0(EtAdifDetails, 1); }

static int rank_of(const EtQso *qso, bool in_session) {
    return (in_session ? 2 : 0) + (qso->path != ET_PATH_OTHER ? 1 : 0);
}

static Value value_of(const EtAdifRecord *record, EtDetail detail, EtTime time) {
    const char *text = record->values[ET_ADIF_FIRST_DETAIL + detail];
    bool is_watts = detail == ET_DETAIL_POWER && *text == '\0';
    text = is_watts ? record->values[ET_ADIF_WATTS] : text;
    return (Value){*text != '\0' ? text : NULL, time, is_watts};
}

static void add_to_band(BandDetails *band, const EtAdifRecord *record, EtTime time, int rank) {
    if (rank > band->rank) {
        *band = (BandDetails){.rank = rank};
    }
    for (EtDetail detail = 0; detail < ET_DETAIL_COUNT && rank == band->rank; detail++) {
        Value value = value_of(record, detail, time);
        Value *known = &band->values[detail];
        if (value.text == NULL) {
            continue;
        }
        bool is_later = known->text == NULL || time > known->time;
        if (detail == ET_DETAIL_ANTENNA && known->text != NULL &&
            g_ascii_strcasecmp(known->text, value.text) != 0) {
            band->other_antenna = is_later ? known->text : value.text;
        }
        *known = is_later ? value : *known;
    }
}

void et_adif_details_add(EtAdifDetails *details, const EtAdifRecord *record, const EtQso *qso,
                         bool in_session) {
    int rank = rank_of(qso, in_session);
    add_to_band(&details->bands[ET_BAND_NONE], record, qso->time, rank);
    if (qso->band != ET_BAND_NONE) {
        add_to_band(&details->bands[qso->band], record, qso->time, rank);
    }
}

static void give(EtLog *log, EtBand band, EtDetail detail, Value value) {
    if (value.text != NULL) {
        bool lacks_unit = value.is_watts && g_ascii_isdigit(value.text[strlen(value.text) - 1]);
        g_autofree char *text = g_strconcat(value.text, lacks_unit ? " W" : "", NULL);
        et_log_set(log, band, detail, text);
    }
}

static void ask_which_antenna(EtFile *file, EtBand band, const BandDetails *gathered) {
    et_file_say(
        file, ET_QUESTION, (EtPlace){0},
        _("the QSOs on %s name more than one antenna: \"%s\" was used, not \"%s\"; give the "
          "contest's antenna in every MY_ANTENNA"),
        et_band_name(band), et_excerpt(gathered->values[ET_DETAIL_ANTENNA].text).text,
        et_excerpt(gathered->other_antenna).text);
}

void et_adif_details_give(const EtAdifDetails *details, const EtAdifRecord *header, EtFile *file,
                          EtLog *log) {
    const BandDetails *all = &details->bands[ET_BAND_NONE];
    int bands_used = 0;
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        const BandDetails *gathered = &details->bands[band];
        bands_used += gathered->rank > 0;
        for (EtDetail detail = 0; detail < ET_DETAIL_COUNT; detail++) {
            give(log, band, detail, gathered->values[detail]);
        }
        if (gathered->other_antenna != NULL && gathered->rank > 2 && band >= ET_BAND_50) {
            ask_which_antenna(file, band, gathered);
        }
    }
    for (EtDetail detail = 0; detail < ET_DETAIL_COUNT; detail++) {
        /* What one band has must not stand in for what another lacks. */
        bool differs_by_band = detail == ET_DETAIL_ANTENNA || detail == ET_DETAIL_CATEGORY ||
                               detail >= ET_DETAIL_CLAIMED_POINTS;
        if (!differs_by_band || bands_used <= 1) {
            give(log, ET_BAND_NONE, detail, all->values[detail]);
        }
        give(log, ET_BAND_NONE, detail, value_of(header, detail, ET_NO_TIME));
    }
}
