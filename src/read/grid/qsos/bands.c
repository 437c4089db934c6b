/* A QSO's band: from its cell, its frequency, the column of its points, or its heading. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/grid/qsos/reading.h"
#include "read/typed.h"

#include <string.h>

EtBand et_choose_band_columns(EtTableReading *reading) {
    const EtGridColumns *all = &reading->table->columns;
    const EtBandColumn *end = all->of_bands + all->band_column_count;
    EtBands figured = 0;
    EtBands zeroed = 0; /* a repeat claims 0 under its band */
    for (const EtBandColumn *own = all->of_bands; own < end; own++) {
        const EtCell *cell = et_row_cell(reading->line->row, own->column);
        if (!et_cell_is_blank(cell)) {
            *(et_cell_count(cell) == 0 ? &zeroed : &figured) |= ET_BAND_BIT(own->band);
        }
        EtRole role = own->role == ET_ROLE_BAND ? ET_ROLE_POINTS : own->role;
        reading->columns.of[role] = all->of[role];
    }
    EtBand band = et_bands_sole(figured != 0 ? figured : zeroed);
    if (figured != 0 && band == ET_BAND_NONE) {
        reading->reader->column = all->of_bands->column;
        et_reader_reject(
            reading->reader,
            _("the row is marked on more than one band; give each QSO a row of its own"), "");
    }
    for (const EtBandColumn *own = all->of_bands; own < end; own++) {
        const EtCell *cell = et_row_cell(reading->line->row, own->column);
        if (own->band != band || et_cell_is_blank(cell)) {
            continue;
        }
        /* Under a bare "432" stand points, a tick, or the mode. */
        if (own->role != ET_ROLE_BAND) {
            reading->columns.of[own->role] = own->column;
        } else if (reading->mode == NULL && et_typed_mode(cell->text) != ET_MODE_UNKNOWN) {
            et_reading_set_mode(reading, cell);
        } else if (all->of[ET_ROLE_POINTS] == 0 && reading->points_tell) {
            reading->columns.of[ET_ROLE_POINTS] = own->column;
        }
    }
    return band;
}

static EtBand take_written_band(const EtTableReading *reading, EtQso *qso) {
    const EtCell *cell = reading->band;
    bool in_centimetres = (reading->columns.titles[ET_ROLE_BAND] & ET_W(CENTIMETRES)) != 0 &&
                          !et_cell_has_letters(cell);
    g_autofree char *text = in_centimetres ? g_strconcat(cell->text, "cm", NULL) : NULL;
    qso->band =
        et_band_parse(cell->text) == ET_BAND_NONE ? et_typed_band(cell->text) : ET_BAND_NONE;
    if (qso->band == ET_BAND_NONE) {
        reading->reader->column = cell->column;
        et_take_band(reading->reader, qso, text != NULL ? text : cell->text);
    }
    return qso->band;
}

/* With a transverter, the radio is on a lower band than the QSO. */
static bool may_be_transverter(EtBand named, EtBand tuned) {
    return tuned < named &&
           (tuned == ET_BAND_10M || tuned == ET_BAND_50 ||
            (named >= ET_BAND_1_2G && (tuned == ET_BAND_144 || tuned == ET_BAND_432)));
}

static void tell_of_conflict(EtTableReading *reading, const EtCell *frequency, EtBand named,
                             EtBand tuned, const EtQso *qso) {
    EtReader *reader = reading->reader;
    bool is_likely = may_be_transverter(named, tuned);
    if (reader->row.is_rejected || (is_likely && reading->told_band_conflict) ||
        !et_reader_may_count(reader, qso->time)) {
        return;
    }
    reading->told_band_conflict |= is_likely;
    et_file_doubt_row(
        reader->file, is_likely ? ET_WARNING : ET_QUESTION,
        et_reading_place(reading, frequency->column),
        _("the band is given as %s, which was used, but the frequency %s is on %s; correct "
          "one of them"),
        et_band_name(named), et_excerpt(frequency->text).text, et_band_name(tuned));
}

/* A frequency on another band than its heading's makes an entry of its own. */
static void take_frequency(EtTableReading *reading, const EtCell *frequency, EtBand named,
                           bool is_of_row, EtQso *qso) {
    EtReader *reader = reading->reader;
    EtBand tuned = et_text_band(frequency->text);
    reader->column = frequency->column;
    /* On 13 cm two countries may have no frequency in common: "2304/2320". */
    if (tuned == ET_BAND_NONE && named == ET_BAND_NONE && strchr(frequency->text, '/') != NULL) {
        qso->band = et_label_read(frequency->text).band;
        if (qso->band != ET_BAND_NONE) {
            return;
        }
    }
    if (named == ET_BAND_NONE || named == tuned) {
        if (tuned != ET_BAND_NONE && !g_str_is_ascii(frequency->text)) {
            qso->band = tuned;
        } else {
            et_take_band(reader, qso, frequency->text);
        }
        return;
    }
    /* On 144 MHz, "120" and ".137" are the kilohertz alone. */
    bool has_digits = strspn(frequency->text, "0123456789") > 3 ||
                      (g_ascii_isdigit(*frequency->text) && et_cell_count(frequency) < 0);
    bool is_whole =
        (et_label_read(frequency->text).band != ET_BAND_NONE && (has_digits || !is_of_row)) ||
        (tuned >= ET_BAND_160M && tuned < ET_BAND_144 && named < ET_BAND_144);
    if (!is_whole || tuned == ET_BAND_NONE) {
        return;
    }
    if (is_of_row) {
        tell_of_conflict(reading, frequency, named, tuned, qso);
        return;
    }
    et_take_band(reader, qso, frequency->text);
    if (reading->line->section->log->declares[named] &&
        !reading->line->section->log->declares[tuned] && !reading->told_band_conflict &&
        et_reader_may_count(reader, qso->time)) {
        reading->told_band_conflict = true;
        et_file_say(reader->file, ET_QUESTION,
                    et_title_place(reader, reading->table, frequency->column),
                    _("the frequency %s is on %s, which was used, but the log says %s; correct one "
                      "of them"),
                    et_excerpt(frequency->text).text, et_band_name(tuned), et_band_name(named));
    }
}

void et_line_band(EtTableReading *reading, EtBand marked, EtQso *qso) {
    EtBand written = reading->band != NULL ? take_written_band(reading, qso) : ET_BAND_NONE;
    EtBand of_row = written != ET_BAND_NONE ? written : marked;
    EtBand named = of_row != ET_BAND_NONE                 ? of_row
                   : reading->table->band != ET_BAND_NONE ? reading->table->band
                                                          : reading->line->section->band;
    const EtCell *frequency = et_reading_cell(reading, ET_ROLE_FREQUENCY);
    if (frequency != NULL) {
        take_frequency(reading, frequency, named, of_row != ET_BAND_NONE, qso);
    }
    qso->band = qso->band != ET_BAND_NONE ? qso->band : named;
}
