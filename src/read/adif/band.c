/* A record's band, from BAND or FREQ. Where the two disagree, BAND stands and the sender is told.
 */
#include "base/i18n.h"
#include "base/text.h"
#include "read/adif/adif.h"

typedef struct {
    EtBand named, tuned;
    size_t count;
    EtQso first;
    const char *frequency; /* the first one's */
} Clash;

GArray *et_adif_clashes_new(void) { return g_array_new(FALSE, FALSE, sizeof(Clash)); }

/* With a transverter the logger may know only the radio's frequency; and a logbook's short-wave
 * QSOs are seldom the contest's. */
static bool is_likely_harmless(const Clash *clash) {
    bool drives_microwaves =
        clash->tuned == ET_BAND_144 || clash->tuned == ET_BAND_432 || clash->tuned == ET_BAND_1_2G;
    return (clash->named < ET_BAND_50 && clash->tuned < ET_BAND_50) ||
           (clash->tuned < clash->named &&
            (clash->tuned <= ET_BAND_50 || (drives_microwaves && clash->named >= ET_BAND_1_2G)));
}

/* Each question has a row of its own, so that mending the row settles it. */
static void note_clash(GArray *clashes, Clash clash) {
    bool is_told_apart = !is_likely_harmless(&clash) && clashes->len < ET_MOST_LINES_TOLD;
    for (guint i = 0; i < clashes->len && !is_told_apart; i++) {
        Clash *known = &g_array_index(clashes, Clash, i);
        if (known->named == clash.named && known->tuned == clash.tuned) {
            known->count++;
            return;
        }
    }
    g_array_append_val(clashes, clash);
}

void et_adif_take_band(EtReader *reader, EtQso *qso, const EtAdifRecord *record, GArray *clashes) {
    const char *frequency = record->values[ET_ADIF_FREQUENCY];
    EtBand named = et_band_parse(record->values[ET_ADIF_BAND]);
    if (named == ET_BAND_NONE) {
        if (*frequency == '\0' ||
            (et_take_megahertz(reader, qso, frequency) && qso->band == ET_BAND_NONE)) {
            et_take_band(reader, qso, record->values[ET_ADIF_BAND]);
        }
        return;
    }
    double khz = g_ascii_strtod(frequency, NULL) * 1000;
    qso->band = named;
    if (et_band_from_khz(khz) == named) {
        qso->khz = (uint32_t)(khz + 0.5);
        return;
    }
    EtBand tuned = khz > 0 ? et_band_parse(frequency) : ET_BAND_NONE;
    if (tuned != ET_BAND_NONE && tuned != named && !reader->row.is_rejected &&
        et_reader_may_count(reader, qso->time)) {
        qso->place = et_reader_place(reader);
        note_clash(clashes, (Clash){named, tuned, 1, *qso, frequency});
    }
}

void et_adif_tell_clashes(EtFile *file, const GArray *clashes) {
    for (guint i = 0; i < clashes->len; i++) {
        const Clash *clash = &g_array_index(clashes, Clash, i);
        et_file_say(file, is_likely_harmless(clash) ? ET_WARNING : ET_QUESTION, clash->first.place,
                    _("the QSO with %s is taken to be on %s, as its BAND says, but its FREQ, %s, "
                      "is on %s (such QSOs in all: %zu); correct the one that is wrong"),
                    clash->first.call, et_band_name(clash->named),
                    et_excerpt(clash->frequency).text, et_band_name(clash->tuned), clash->count);
        ((EtMessage *)file->messages->pdata[file->messages->len - 1])->of_row = clash->count == 1;
    }
}
