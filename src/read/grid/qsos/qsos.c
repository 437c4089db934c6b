/* The lines of a table to QSOs, or to rejected rows. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/grid/layout/layout.h"
#include "read/typed.h"

#include <string.h>

typedef struct {
    EtReader *reader;
    const EtQsoTable *table;
    EtModeClues clues;
    const EtLine *line;
    const EtCell *mode, *band; /* of this line, or of the last one that has its own */
    bool bands_carry_on;       /* a band is written only when it changes */
} Reading;

static const EtCell *cell_of(const Reading *reading, EtRole role) {
    return et_role_cell(&reading->table->columns, reading->line->row, role);
}

static const char *text_of(const Reading *reading, EtRole role) {
    const EtCell *cell = cell_of(reading, role);
    return cell != NULL ? cell->text : "";
}

static void take_exchanges(const Reading *reading, EtQso *qso) {
    g_autofree char *sent = et_text_excerpt(text_of(reading, ET_ROLE_SENT));
    g_autofree char *received = et_text_excerpt(text_of(reading, ET_ROLE_RECEIVED));
    char *pair = *sent == '\0' ? received : *received == '\0' ? sent : NULL;
    char *slash = pair != NULL ? strchr(pair, '/') : NULL;
    if (slash != NULL) {
        *slash = '\0';
    }
    et_typed_report(slash != NULL ? pair : sent, qso->sent_report, qso->sent_exchange);
    et_typed_report(slash != NULL ? slash + 1 : received, qso->received_report,
                    qso->received_exchange);
    et_field_append(qso->sent_exchange, ET_EXCHANGE_SIZE, text_of(reading, ET_ROLE_SENT_EXCHANGE));
    et_field_append(qso->received_exchange, ET_EXCHANGE_SIZE,
                    text_of(reading, ET_ROLE_RECEIVED_EXCHANGE));
    char locator[ET_LOCATOR_SIZE];
    if (et_locator_parse(text_of(reading, ET_ROLE_LOCATOR), locator)) {
        memcpy(qso->locator, locator, sizeof locator);
    }
}

static int16_t larger_count(const Reading *reading, EtRole a, EtRole b) {
    int first = et_cell_count(cell_of(reading, a));
    int second = et_cell_count(cell_of(reading, b));
    return (int16_t)MAX(first, second);
}

static void take_claims(const Reading *reading, EtQso *qso) {
    const EtWords *titles = reading->table->columns.titles;
    qso->claimed_points =
        (int16_t)et_cell_count(et_row_cell(reading->line->row, reading->clues.points_column));
    /* Under a bare "CW", a 1 may count the QSO. */
    if (qso->claimed_points == ET_NO_CLAIM && (titles[ET_ROLE_ANALOG] & ET_W(POINTS)) != 0) {
        qso->claimed_points = larger_count(reading, ET_ROLE_ANALOG, ET_ROLE_DIGITAL);
    }
    qso->claimed_multipliers =
        larger_count(reading, ET_ROLE_MULTIPLIERS, ET_ROLE_DIGITAL_MULTIPLIERS);
}

/* "NC", "tropo" or "dupe", wherever an operator notes it. */
static void take_remark(const Reading *reading, const char *text, uint32_t column, EtQso *qso) {
    EtLabel label = et_label_read(text);
    EtWords words = et_label_is_plain(label) ? label.words & ~ET_W(QSO) : 0;
    EtPlace place = {reading->reader->sheet, reading->reader->line, column};
    bool unclaimed = reading->table->columns.of[ET_ROLE_POINTS] != 0 && qso->claimed_points <= 0 &&
                     et_row_cell(reading->line->row, reading->table->columns.of[ET_ROLE_POINTS]) ==
                         cell_of(reading, ET_ROLE_POINTS);
    if (words == ET_W(OTHER_PATH)) {
        qso->path = ET_PATH_OTHER;
    } else if (words == ET_W(DUPLICATE) && qso->claimed_points == ET_NO_CLAIM) {
        qso->claimed_points = 0;
    } else if ((words == ET_W(VOID) || words == ET_W(EXAMPLE)) && !qso->excluded) {
        qso->excluded = true;
        g_autofree char *excerpt = et_text_excerpt(text);
        et_file_say(reading->reader->file, ET_WARNING, place,
                    _("the row is marked \"%s\", so it scores nothing; if the QSO counts, remove "
                      "the mark"),
                    excerpt);
    } else if (unclaimed && et_label_has(label, ET_W(VOID) | ET_W(OTHER_PATH))) {
        g_autofree char *excerpt = et_text_excerpt(text);
        et_file_say(reading->reader->file, ET_QUESTION, place,
                    _("the row claims no points and says \"%s\", but was read as a QSO; delete it "
                      "if it is none"),
                    excerpt);
    }
}

static void take_remarks(const Reading *reading, EtQso *qso) {
    static const EtRole NOTED_IN[] = {ET_ROLE_COMMENT, ET_ROLE_POINTS,   ET_ROLE_MULTIPLIERS,
                                      ET_ROLE_SENT,    ET_ROLE_RECEIVED, ET_ROLE_MODE,
                                      ET_ROLE_PATH};
    qso->excluded = cell_of(reading, ET_ROLE_EXCLUDED) != NULL;
    /* Under "Via", "sked" and "random" name no path. */
    qso->path = et_path_parse(text_of(reading, ET_ROLE_PATH)) == ET_PATH_MOON ? ET_PATH_MOON
                                                                              : ET_PATH_UNSAID;
    for (size_t i = 0; i < G_N_ELEMENTS(NOTED_IN); i++) {
        const EtCell *cell = cell_of(reading, NOTED_IN[i]);
        if (cell != NULL && et_cell_has_letters(cell)) {
            take_remark(reading, cell->text, cell->column, qso);
        }
    }
}

static bool take_band(const Reading *reading, EtQso *qso) {
    const EtGridColumns *columns = &reading->table->columns;
    EtBand band =
        reading->table->band != ET_BAND_NONE ? reading->table->band : reading->line->section->band;
    const EtCell *frequency = cell_of(reading, ET_ROLE_FREQUENCY);
    if (reading->band != NULL) {
        bool in_centimetres = (columns->titles[ET_ROLE_BAND] & ET_W(CENTIMETRES)) != 0 &&
                              !et_cell_has_letters(reading->band);
        g_autofree char *text = g_strconcat(reading->band->text, in_centimetres ? "cm" : "", NULL);
        reading->reader->column = reading->band->column;
        if (!et_take_band(reading->reader, qso, text)) {
            return false;
        }
        band = qso->band != ET_BAND_NONE ? qso->band : band;
    }
    if (frequency != NULL) {
        /* On 144 MHz, "120" and ".137" are the kilohertz alone. */
        EtBand tuned = et_text_band(frequency->text);
        bool is_whole = et_label_read(frequency->text).band != ET_BAND_NONE ||
                        (tuned >= ET_BAND_160M && tuned < ET_BAND_144 && band < ET_BAND_144);
        reading->reader->column = frequency->column;
        if ((band == ET_BAND_NONE || band == tuned || (is_whole && reading->band == NULL)) &&
            !et_take_band(reading->reader, qso, frequency->text)) {
            return false;
        }
    }
    qso->band = qso->band != ET_BAND_NONE ? qso->band : band;
    return true;
}

static void reject_call(const Reading *reading, const EtCell *cell) {
    const EtGridColumns *columns = &reading->table->columns;
    reading->reader->column = cell != NULL ? cell->column : columns->of[ET_ROLE_CALL];
    et_reader_reject(reading->reader,
                     cell != NULL ? _("\"%s\" is not a call; correct it")
                                  : _("the QSO has no call; add that of the station worked"),
                     cell != NULL ? cell->text : "");
}

static void read_qso(Reading *reading, EtRole role, EtTime time) {
    EtReader *reader = reading->reader;
    EtLog *log = reading->line->section->log;
    const EtCell *call = cell_of(reading, role);
    const char *remark = "";
    EtQso qso = ET_QSO_INIT;
    if (call == NULL || !et_text_call(call->text, qso.call, &remark)) {
        reject_call(reading, call);
        return;
    }
    if (time == ET_NO_TIME) {
        /* One's own call, with no time, signs the log. */
        if (strcmp(qso.call, log->call) != 0 || cell_of(reading, ET_ROLE_TIME) != NULL) {
            et_reject_time(reader, reading->table, reading->line);
        }
        return;
    }
    qso.time = time;
    take_exchanges(reading, &qso);
    take_claims(reading, &qso);
    take_remarks(reading, &qso);
    take_remark(reading, remark, call->column, &qso);
    qso.mode = et_label_mode((EtLabel){.words = reading->table->columns.titles[role]});
    qso.mode = qso.mode != ET_MODE_UNKNOWN ? qso.mode : et_mode_parse(remark);
    if (take_band(reading, &qso) &&
        et_line_mode(reader, &reading->clues, reading->line, reading->mode, &qso)) {
        log->marks_moon_qsos |= qso.path == ET_PATH_MOON;
        reader->column = call->column;
        et_reader_add(reader, log, &qso);
    }
}

static void read_line(Reading *reading, EtTime time) {
    const EtCell *mode = cell_of(reading, ET_ROLE_MODE);
    const EtCell *band = cell_of(reading, ET_ROLE_BAND);
    if (!et_cell_is_ditto(mode) && (mode != NULL || !reading->clues.modes_carry_on)) {
        reading->mode = mode;
    }
    if (!et_cell_is_ditto(band) && (band != NULL || !reading->bands_carry_on)) {
        reading->band = band;
    }
    bool any = false;
    for (EtRole role = ET_ROLE_CALL; role <= ET_ROLE_DIGITAL_CALL; role++) {
        if (cell_of(reading, role) != NULL) {
            read_qso(reading, role, time);
            any = true;
        }
    }
    if (!any) {
        reject_call(reading, NULL);
    }
}

static void tell_guessed_columns(EtReader *reader, const EtQsoTable *table) {
    uint32_t row = g_array_index(table->lines, EtLine, 0).row.cells->row;
    et_file_say(reader->file, ET_NOTE,
                (EtPlace){reader->sheet, row, table->columns.of[ET_ROLE_CALL]},
                _("no known title stands above these calls, so the columns were told by their "
                  "contents"));
}

/* How many lines are QSOs. Below them and apart, stations already logged may be listed again, as
 * multipliers. */
static guint lines_before_summary(const EtQsoTable *table) {
    const EtGridColumns *columns = &table->columns;
    const EtLine *lines = &g_array_index(table->lines, EtLine, 0);
    guint count = table->lines->len;
    while (count > 0 && !lines[count - 1].misplaced &&
           et_role_cell(columns, lines[count - 1].row, ET_ROLE_TIME) == NULL &&
           et_role_cell(columns, lines[count - 1].row, ET_ROLE_DATE) == NULL) {
        count--;
    }
    if (count == 0 || count == table->lines->len ||
        lines[count].row.cells->row == lines[count - 1].row.cells->row + 1) {
        return table->lines->len;
    }
    g_autoptr(GHashTable) logged = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < table->lines->len; i++) {
        const EtCell *call = et_role_cell(columns, lines[i].row, ET_ROLE_CALL);
        if (call != NULL && g_hash_table_add(logged, (gpointer)call->text) && i >= count) {
            return table->lines->len;
        }
    }
    return count;
}

void et_table_read(EtReader *reader, const EtQsoTable *table, int year) {
    if (table->lines->len == 0) {
        return;
    }
    g_autofree EtTime *times = et_table_times(reader, table, year);
    Reading reading = {reader, table, et_mode_clues(reader, table),
                       .line = &g_array_index(table->lines, EtLine, 0)};
    reading.bands_carry_on = cell_of(&reading, ET_ROLE_BAND) != NULL;
    if (table->columns.guessed) {
        tell_guessed_columns(reader, table);
    }
    guint count = lines_before_summary(table);
    if (count < table->lines->len) {
        EtRow row = g_array_index(table->lines, EtLine, count).row;
        et_file_say(reader->file, ET_NOTE,
                    (EtPlace){reader->sheet, row.cells->row, row.cells->column},
                    _("from here on, calls of the log are repeated without times; they were taken "
                      "as a summary, and not as QSOs"));
    }
    et_ask_about_doubtful_lines(reader, table, count);
    for (guint i = 0; i < count && reader->past_limit == NULL; i++) {
        const EtSection *before = reading.line->section;
        reading.line = &g_array_index(table->lines, EtLine, i);
        reading.band = reading.line->section == before ? reading.band : NULL;
        reader->line = reading.line->row.cells->row;
        reader->column = reading.line->row.cells->column;
        if (reading.line->misplaced) {
            et_reader_reject(reader,
                             _("this looks like a QSO, but its date, time and call do not stand "
                               "under their titles; put each in its own column"),
                             "");
        } else {
            read_line(&reading, times[i]);
        }
    }
}
