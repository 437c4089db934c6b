/* Which band, mode and station each QSO of a sheet stands under. */
#include "base/i18n.h"
#include "base/text.h"
#include "emetrophy/antenna.h"
#include "read/grid/layout/layout.h"

#include <string.h>

enum { LONGEST_HEADING = 24 };

typedef struct {
    EtLayout *layout;
    EtFile *file;
    EtSection *section;
    guint next_fact;
    EtLabel sheet; /* what the sheet's name says */
    EtMode mode;
    const EtFact *void_caption; /* the heading of the rows that are no QSOs, while they last */
    size_t void_lines;
} Divider;

void et_section_free(EtSection *section) {
    g_ptr_array_unref(section->facts);
    g_free(section);
}

static void start_section(Divider *divider) {
    divider->section = g_new0(EtSection, 1);
    divider->section->facts = g_ptr_array_new();
    g_ptr_array_add(divider->layout->sections, divider->section);
    divider->mode =
        et_label_is_plain(divider->sheet) ? et_label_mode(divider->sheet) : ET_MODE_UNKNOWN;
}

static EtBands bands_of(const GPtrArray *facts, EtFactKind kind, EtRank least) {
    EtBands bands = 0;
    for (guint i = 0; i < facts->len; i++) {
        const EtFact *fact = facts->pdata[i];
        bands |= fact->kind == kind && fact->rank >= least ? ET_BAND_BIT(fact->band) : 0;
    }
    return bands;
}

/* As labels say, or else captions. */
static EtBands named_bands(const GPtrArray *facts) {
    EtBands labelled = bands_of(facts, ET_FACT_BAND, ET_RANK_UNLABELLED);
    EtBands captioned = bands_of(facts, ET_FACT_BAND_CAPTION, ET_RANK_PLAIN);
    /* Under a label that lists the bands, a caption says which of them follows. */
    bool narrows =
        et_bands_sole(labelled) == ET_BAND_NONE && et_bands_sole(captioned) != ET_BAND_NONE;
    return labelled != 0 && !narrows ? labelled : captioned;
}

static bool starts_another(const Divider *divider, const GPtrArray *facts, bool lines_follow) {
    EtBands before = named_bands(divider->section->facts);
    EtBands now = named_bands(facts);
    /* A repeated title, such as "ARI EME Trophy 432 MHz", starts the next band's log too. */
    now = now == 0 && lines_follow ? bands_of(facts, ET_FACT_BAND_CAPTION, ET_RANK_LOOSE) : now;
    const char *call = et_labelled_call(facts);
    const char *earlier_call = et_labelled_call(divider->section->facts);
    return divider->section->line_count > 0 &&
           ((now != 0 && now != before && (before != 0 || lines_follow)) ||
            (call != NULL && earlier_call != NULL && !et_call_same_station(call, earlier_call)));
}

static bool stands_over_titles(const EtLayout *layout, const EtFact *fact) {
    enum { HEADING_ROWS = 2 };
    for (guint i = 0; i < layout->title_rows->len; i++) {
        uint32_t row = g_array_index(layout->title_rows, uint32_t, i);
        if (row > fact->place.row) {
            return row - fact->place.row <= HEADING_ROWS;
        }
    }
    return false;
}

/* A heading that we cannot read may name the other mode, so it ends that of the one before. */
static void take_modes(Divider *divider, const GPtrArray *facts, uint32_t next_line) {
    EtModeSet modes = 0;
    for (guint i = 0; i < facts->len; i++) {
        const EtFact *fact = facts->pdata[i];
        bool is_heading = fact->kind != ET_FACT_MODE && stands_over_titles(divider->layout, fact);
        is_heading |= fact->kind == ET_FACT_MODE_CAPTION && fact->place.row + 1 == next_line &&
                      (fact->words & ~(ET_W_MODES | ET_W(QSO))) == 0 &&
                      et_label_read(fact->text).unknown <= 1;
        if (fact->kind == ET_FACT_MODE ||
            (fact->kind == ET_FACT_MODE_CAPTION && (fact->rank == ET_RANK_PLAIN || is_heading))) {
            EtLabel label = et_label_read(fact->text);
            EtMode mode = et_label_is_plain(label) || fact->kind != ET_FACT_MODE
                              ? et_label_mode(label)
                              : ET_MODE_UNKNOWN;
            modes |= ET_MODE_BIT(mode);
            divider->mode = modes == ET_MODE_BIT(mode) ? mode : ET_MODE_UNKNOWN;
        } else if (modes == 0 && divider->section->line_count > 0 &&
                   ((fact->kind == ET_FACT_HEADING &&
                     (is_heading || strlen(fact->text) <= LONGEST_HEADING)) ||
                    fact->kind == ET_FACT_MODE_CAPTION)) {
            divider->mode = ET_MODE_UNKNOWN;
        }
    }
}

static bool is_claim(const EtFact *fact) {
    return fact->kind >= ET_FACT_POINTS && fact->kind <= ET_FACT_SCORE;
}

static bool has_utc_title(const EtLayout *layout) {
    const EtQsoTable *table = layout->tables->len > 0 ? layout->tables->pdata[0] : NULL;
    return table != NULL && (table->columns.titles[ET_ROLE_TIME] & ET_W(UTC)) != 0;
}

static bool has_band_column(const EtLayout *layout) {
    const EtQsoTable *table = layout->tables->pdata[0];
    return table->pasted != NULL || table->band != ET_BAND_NONE ||
           table->columns.band_column_count > 0 ||
           (table->columns.of[ET_ROLE_BAND] | table->columns.of[ET_ROLE_FREQUENCY]) != 0;
}

static void ask(const Divider *divider, const EtFact *fact, const char *format) {
    et_file_say(divider->file, ET_QUESTION, fact->place, format, et_excerpt(fact->text).text);
}

/* Among QSOs, any words that name a band head the table below them. Whether it is to be kept. */
static bool weigh_among_qsos(const Divider *divider, EtFact *fact, bool lines_follow) {
    if (fact->kind == ET_FACT_BAND_CAPTION && stands_over_titles(divider->layout, fact)) {
        fact->rank = MAX(fact->rank, ET_RANK_LOOSE);
    } else if (fact->kind == ET_FACT_BAND_CAPTION && fact->rank == ET_RANK_UNLABELLED &&
               lines_follow &&
               ((named_bands(divider->section->facts) | ET_BAND_BIT(divider->sheet.band)) &
                ET_BAND_BIT(fact->band)) == 0) {
        ask(divider, fact,
            _("\"%s\" names a band, but the QSOs below were read like those above; if they are on "
              "that band, write Band: before it"));
    }
    bool is_in_heading = lines_follow && stands_over_titles(divider->layout, fact);
    return fact->rank != ET_RANK_UNLABELLED || fact->kind == ET_FACT_ANTENNA_COUNT ||
           fact->kind >= ET_FACT_MODE_CAPTION ||
           (fact->kind == ET_FACT_CALL && fact->words == ET_W(OWN)) ||
           (is_in_heading && (fact->kind == ET_FACT_ANTENNA || fact->kind == ET_FACT_POWER));
}

static void ask_about_void_caption(const Divider *divider, const EtFact *fact) {
    ask(divider, fact, _("the rows under \"%s\" were read as QSOs; delete those that are none"));
}

/* The rows under "Heard" are no QSOs, up to the next heading. Above all QSOs it may be a key. */
static void take_void_caption(Divider *divider, const GPtrArray *facts) {
    const EtFact *last = NULL;
    for (guint i = 0; i < facts->len; i++) {
        const EtFact *fact = facts->pdata[i];
        bool is_caption = fact->kind == ET_FACT_BAND || fact->kind == ET_FACT_BAND_CAPTION ||
                          fact->kind == ET_FACT_MODE_CAPTION;
        if (fact->kind == ET_FACT_VOID_CAPTION ||
            (is_caption && fact->rank != ET_RANK_UNLABELLED &&
             (last == NULL || fact->place.row > last->place.row))) {
            last = fact;
        }
    }
    if (last == NULL) {
        return;
    }
    bool is_first = divider->layout->sections->len == 1 && divider->section->line_count == 0;
    bool is_void = last->kind == ET_FACT_VOID_CAPTION &&
                   (!is_first || stands_over_titles(divider->layout, last));
    divider->void_caption = is_void && last->rank == ET_RANK_PLAIN && !is_first ? last : NULL;
    divider->void_lines = 0;
    if (is_void && divider->void_caption == NULL) {
        ask_about_void_caption(divider, last);
    }
}

/* After a gap, the rows may be QSOs again. */
static EtFlaw next_flaw(Divider *divider, bool follows_gap) {
    if (divider->void_caption != NULL && follows_gap && divider->void_lines > 0) {
        ask_about_void_caption(divider, divider->void_caption);
        divider->void_caption = NULL;
    }
    divider->void_lines++;
    return divider->void_caption == NULL                       ? ET_FLAW_NONE
           : (divider->void_caption->hints & ET_H(HEARD)) != 0 ? ET_FLAW_HEARD
                                                               : ET_FLAW_INCOMPLETE;
}

/* A heading that was not understood may be a band's: by its looks, or by a second antenna. */
static void ask_about_unread_band(const Divider *divider, const GPtrArray *facts) {
    const EtFact *heading = et_facts_first(facts, ET_FACT_BAND_LIKE);
    if (heading != NULL) {
        ask(divider, heading,
            _("\"%s\" may name a band, but the QSOs below were read like those above; write it "
              "like Band: 1296 MHz, or else delete it"));
        return;
    }
    const EtFact *second = et_facts_first(facts, ET_FACT_ANTENNA);
    if (second == NULL || second->band != ET_BAND_NONE ||
        !stands_over_titles(divider->layout, second)) {
        return;
    }
    g_autoptr(GPtrArray) before = et_facts_surest(divider->section->facts, ET_FACT_ANTENNA);
    if (before->len == 1 && strcmp(((const EtFact *)before->pdata[0])->text, second->text) != 0) {
        ask(divider, second,
            _("\"%s\" is another antenna than the one above, but no other band is named; if the "
              "QSOs below are on one, write Band: and the band above them"));
    }
}

/* Beside each QSO, the formulas of our own log repeat the partner's call. */
static bool is_copy_of_call(const EtLayout *layout, const EtFact *fact, uint32_t qso_row) {
    return fact->kind == ET_FACT_CALL && fact->place.row == qso_row &&
           ((const EtQsoTable *)layout->tables->pdata[0])->columns.of[ET_ROLE_EXCLUDED] != 0;
}

/* Takes the facts down to `row`. The totals that come first still belong to the QSOs above. */
static void take_facts(Divider *divider, uint32_t row, bool lines_follow) {
    GArray *all = divider->layout->facts;
    if (divider->next_fact == all->len ||
        g_array_index(all, EtFact, divider->next_fact).place.row > row) {
        return;
    }
    g_autoptr(GPtrArray) facts = g_ptr_array_new();
    for (; divider->next_fact < all->len; divider->next_fact++) {
        EtFact *fact = &g_array_index(all, EtFact, divider->next_fact);
        if (fact->place.row > row) {
            break;
        }
        if (fact->kind == ET_FACT_TIME_ZONE && !has_utc_title(divider->layout)) {
            ask(divider, fact,
                _("\"%s\" tells of local time, but the times were read as UTC; write the dates and "
                  "times in UTC"));
        }
        bool is_above_qsos =
            divider->section->line_count == 0 && !is_copy_of_call(divider->layout, fact, row);
        if (is_above_qsos || weigh_among_qsos(divider, fact, lines_follow)) {
            g_ptr_array_add(facts->len == 0 && is_claim(fact) ? divider->section->facts : facts,
                            fact);
        }
    }
    if (starts_another(divider, facts, lines_follow)) {
        start_section(divider);
    } else if (lines_follow && divider->section->line_count > 0 &&
               !has_band_column(divider->layout) && named_bands(facts) == 0) {
        ask_about_unread_band(divider, facts);
    }
    if (lines_follow) {
        take_modes(divider, facts, row);
        take_void_caption(divider, facts);
    }
    g_ptr_array_extend(divider->section->facts, facts, NULL, NULL);
}

static const EtFact *first_band_fact(const EtSection *section, EtBand band) {
    for (guint i = 0; i < section->facts->len; i++) {
        const EtFact *fact = section->facts->pdata[i];
        if ((fact->kind == ET_FACT_BAND || fact->kind == ET_FACT_BAND_CAPTION) &&
            fact->band == band) {
            return fact;
        }
    }
    return NULL;
}

/* Above the first of several headings stand the details of them all. An antenna is for all only if
 * it names several bands, or is a dish: one band's yagis must not set the class of another. */
static bool is_for_all_bands(const Divider *divider, const EtSection *section, const EtFact *fact) {
    const EtFact *heading = first_band_fact(section, section->band);
    bool is_above_all = divider->layout->sections->len > 1 &&
                        section == divider->layout->sections->pdata[0] && heading != NULL &&
                        fact->place.row < heading->place.row;
    if (fact->kind == ET_FACT_ANTENNA) {
        EtBands named = et_bands_listed(fact->text, false);
        return ((named & ET_BAND_BIT(section->band)) != 0 && named != ET_BAND_BIT(section->band)) ||
               (is_above_all && named == 0 && heading->kind == ET_FACT_BAND_CAPTION &&
                section->band >= ET_BAND_902 &&
                et_antenna_parse(fact->text, section->band).kind == ET_ANTENNA_DISH);
    }
    return fact->kind <= ET_FACT_POWER && is_above_all;
}

static void settle_band(const Divider *divider, EtSection *section) {
    EtBands named = named_bands(section->facts);
    EtBand of_sheet = divider->sheet.band;
    bool is_first = section == divider->layout->sections->pdata[0];
    if (named == 0 && (of_sheet == ET_BAND_NONE || !is_first)) {
        named = bands_of(section->facts, ET_FACT_BAND_CAPTION, ET_RANK_UNLABELLED);
    }
    section->band = et_bands_sole(named);
    /* A sheet copied for the next band keeps the old one until it is changed. */
    if (section->band != ET_BAND_NONE && of_sheet != ET_BAND_NONE && section->band != of_sheet &&
        divider->layout->sections->len == 1 && section->line_count > 0) {
        et_file_say(divider->file, ET_QUESTION, first_band_fact(section, section->band)->place,
                    _("this says %s, which was used, but the sheet's name says %s; correct one of "
                      "them"),
                    et_band_name(section->band), et_band_name(of_sheet));
    }
    section->band = section->band != ET_BAND_NONE ? section->band : of_sheet;
    for (guint i = 0; i < section->facts->len; i++) {
        EtFact *fact = section->facts->pdata[i];
        if (fact->band == ET_BAND_NONE && !is_for_all_bands(divider, section, fact)) {
            fact->band = section->band;
        }
    }
}

/* The QSOs above the first heading would pass for those of its band. */
static void ask_about_first_band(const Divider *divider) {
    const GPtrArray *sections = divider->layout->sections;
    const EtSection *first = sections->pdata[0];
    const EtSection *second = sections->len > 1 ? sections->pdata[1] : NULL;
    const EtFact *heading = second != NULL ? first_band_fact(second, second->band) : NULL;
    if (heading != NULL && heading->kind == ET_FACT_BAND_CAPTION && first->band == ET_BAND_NONE &&
        named_bands(first->facts) == 0 && !has_band_column(divider->layout)) {
        ask(divider, heading,
            _("no band is named for the QSOs above \"%s\"; write Band: and the band above them"));
    }
}

static int compare_facts(gconstpointer a, gconstpointer b) {
    return et_compare_numbers(((const EtFact *)a)->place.row, ((const EtFact *)b)->place.row);
}

static int compare_lines(gconstpointer a, gconstpointer b) {
    return et_compare_numbers((*(const EtLine *const *)a)->row.cells->row,
                              (*(const EtLine *const *)b)->row.cells->row);
}

/* In a name, "2m" and "23" are bands for sure; but "Sheet2" and "3" count the sheets. */
static EtLabel label_of_sheet(const char *name) {
    EtLabel label = et_label_read(name);
    if (label.band == ET_BAND_NONE && strlen(name) > 1 && !et_date_scan(name).unmistakable) {
        EtBand band = et_text_band(name);
        label.band =
            band >= ET_BAND_144 || !g_ascii_isdigit(name[strlen(name) - 1]) ? band : ET_BAND_NONE;
    }
    return label;
}

void et_layout_divide(EtLayout *layout, EtFile *file) {
    g_autoptr(GPtrArray) lines = g_ptr_array_new();
    for (guint t = 0; t < layout->tables->len; t++) {
        const EtQsoTable *table = layout->tables->pdata[t];
        for (guint i = 0; i < table->lines->len; i++) {
            g_ptr_array_add(lines, et_table_line(table, i));
        }
    }
    if (layout->tables->len > 1) {
        g_ptr_array_sort(lines, compare_lines);
    }
    g_array_sort(layout->facts, compare_facts);

    Divider divider = {
        .layout = layout, .file = file, .sheet = label_of_sheet(layout->named_day.text)};
    start_section(&divider);
    uint32_t previous_row = 0;
    for (guint i = 0; i < lines->len; i++) {
        EtLine *line = lines->pdata[i];
        uint32_t row = line->row.cells->row;
        /* Facts beside the QSOs are a panel for the whole table. */
        take_facts(&divider, row, i == 0 || row > previous_row + 1);
        line->section = divider.section;
        line->mode = divider.mode;
        line->flaw = next_flaw(&divider, row > previous_row + 1);
        divider.section->line_count++;
        previous_row = row;
    }
    take_facts(&divider, UINT32_MAX, false);
    for (guint i = 0; i < layout->sections->len; i++) {
        settle_band(&divider, layout->sections->pdata[i]);
    }
    ask_about_first_band(&divider);
}
