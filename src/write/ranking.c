#include "write/ranking.h"

#include "base/i18n.h"
#include "write/wording.h"

enum { CALL_WIDTH = 10, NAME_WIDTH = 24, FIGURE_WIDTH = 5, SCORE_WIDTH = 7 };

EtColumns et_columns(const EtStandings *standings, const EtTable *table) {
    bool by_moon = standings->contest->rules->by_moon;
    if (standings->trophy != NULL) {
        return (EtColumns){.call_title = N_("Station"),
                           .detail = ET_SHOWS_COUNTRY,
                           .detail_title = N_("Country"),
                           .figure_count = 2,
                           .figure_titles = {N_("Session 1"), N_("Session 2")},
                           .of_trophy = true};
    }
    if (table->kind == ET_TABLE_COMBINED || table->kind == ET_TABLE_SECTIONS) {
        return (EtColumns){.call_title =
                               table->kind == ET_TABLE_SECTIONS ? N_("Section") : N_("Station"),
                           .detail = ET_SHOWS_SUM,
                           .detail_title = N_("Sum")};
    }
    return (EtColumns){.call_title = N_("Station"),
                       .detail = by_moon ? ET_SHOWS_ANTENNA : ET_SHOWS_COUNTRY,
                       .detail_title = by_moon ? N_("Antenna") : N_("Country"),
                       .figure_count = 3,
                       .figure_titles = {N_("QSOs"), N_("Points"), N_("Mult.")}};
}

const char *et_row_detail(const EtColumns *columns, const EtRow *row) {
    switch (columns->detail) {
    case ET_SHOWS_ANTENNA:
        return row->entry->antenna;
    case ET_SHOWS_COUNTRY:
        return row->entry->country;
    default:
        return row->sum;
    }
}

int64_t et_row_figure(const EtColumns *columns, const EtRow *row, int figure) {
    if (columns->of_trophy) {
        return row->session_scores[figure];
    }
    const EtEntry *entry = row->entry;
    return figure == 0   ? (int64_t)entry->valid_count
           : figure == 1 ? entry->points
                         : entry->multipliers;
}

bool et_row_is_adjusted(const EtColumns *columns, const EtRow *row) {
    return !columns->of_trophy && columns->figure_count > 0 && row->score != row->entry->base_score;
}

static EtListing *listing_for(const EtColumns *columns) {
    enum { LEADING = 4, TRAILING = 2 };
    EtField fields[LEADING + ET_MOST_FIGURES + TRAILING] = {
        {N_("Rank"), ET_FIELD_NUMBER, 0, false},
        {columns->call_title, ET_FIELD_WORD, CALL_WIDTH, false},
        {N_("Name"), ET_FIELD_PROSE, NAME_WIDTH, false},
        {columns->detail_title, ET_FIELD_PROSE, 0, columns->detail != ET_SHOWS_SUM},
    };
    size_t count = LEADING;
    for (int i = 0; i < columns->figure_count; i++) {
        fields[count++] =
            (EtField){columns->figure_titles[i], ET_FIELD_NUMBER, FIGURE_WIDTH, false};
    }
    fields[count++] = (EtField){N_("Score"), ET_FIELD_NUMBER, SCORE_WIDTH, false};
    fields[count++] = (EtField){N_("Prize"), ET_FIELD_WORD, 0, false};
    return et_listing_new(fields, count);
}

EtListing *et_ranking_listing(const EtColumns *columns, const EtTable *table) {
    EtListing *listing = listing_for(columns);
    for (guint i = 0; i < table->rows->len; i++) {
        const EtRow *row = &g_array_index(table->rows, EtRow, i);
        et_listing_row(listing, row->prize ? ET_TONE_GOOD : ET_TONE_PLAIN);
        et_listing_number(listing, row->rank);
        et_listing_text(listing, row->call);
        et_listing_text(listing, row->name);
        et_listing_text(listing, et_row_detail(columns, row));
        for (int figure = 0; figure < columns->figure_count; figure++) {
            et_listing_number(listing, et_row_figure(columns, row, figure));
        }
        et_listing_number(listing, row->score);
        et_listing_text(listing, row->prize ? _("yes") : NULL);
    }
    return listing;
}

char *et_ranking_title(const EtTable *table) {
    return table->description != NULL ? g_strdup_printf("%s (%s)", table->title, table->description)
                                      : g_strdup(table->title);
}

static void add_copies(GPtrArray *notes, const GPtrArray *sentences) {
    for (guint i = 0; i < sentences->len; i++) {
        g_ptr_array_add(notes, g_strdup(sentences->pdata[i]));
    }
}

GPtrArray *et_ranking_notes(const EtTable *table) {
    GPtrArray *notes = g_ptr_array_new_with_free_func(g_free);
    add_copies(notes, table->moves);
    add_copies(notes, table->stays);
    bool is_second_ranking = table->kind == ET_TABLE_OVERLAY || table->kind == ET_TABLE_AWARD;
    for (guint r = 0; r < table->rows->len; r++) {
        const EtRow *row = &g_array_index(table->rows, EtRow, r);
        if (is_second_ranking) {
            add_copies(notes, row->entry->moves);
        }
        if (row->prize_note != NULL) {
            g_ptr_array_add(notes, g_strdup_printf("%s: %s", row->call, row->prize_note));
        }
    }
    return notes;
}

GPtrArray *et_ranking_readings(const EtTable *table) {
    GPtrArray *notes = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < table->readings->len; i++) {
        const char *reading = table->readings->pdata[i];
        g_ptr_array_add(notes, g_strdup_printf(_("Reading of the rules: %s"), reading));
    }
    return notes;
}

static void add_non_qualifiers(EtListing *listing, const GArray *stations) {
    for (guint i = 0; i < stations->len; i++) {
        const EtNonQualifier *station = &g_array_index(stations, EtNonQualifier, i);
        et_listing_row(listing, ET_TONE_PLAIN);
        et_listing_text(listing, station->call);
        et_listing_text(listing, station->category);
        et_listing_text(listing, station->reason);
    }
}

static void add_unranked_entries(EtListing *listing, const GPtrArray *entries) {
    for (guint i = 0; i < entries->len; i++) {
        const EtEntry *entry = entries->pdata[i];
        if (entry->status != ET_ENTRY_RANKED) {
            et_listing_row(listing, ET_TONE_PLAIN);
            et_listing_text(listing, entry->call);
            et_listing_text(listing, et_wording_band(entry->band));
            et_listing_take(listing, et_wording_unranked(entry));
        }
    }
}

EtListing *et_unranked_listing(const EtStandings *standings) {
    const EtField fields[] = {
        [ET_UNRANKED_CALL] = {N_("Station"), ET_FIELD_WORD, CALL_WIDTH, false},
        [ET_UNRANKED_WHERE] = {standings->trophy != NULL ? N_("Category") : N_("Band"),
                               ET_FIELD_WORD, 0, false},
        [ET_UNRANKED_REASON] = {N_("Reason"), ET_FIELD_PROSE, 0, false},
    };
    EtListing *listing = ET_LISTING_NEW(fields);
    if (standings->trophy != NULL) {
        add_non_qualifiers(listing, standings->trophy->not_qualified);
    } else {
        add_unranked_entries(listing, standings->results->entries);
    }
    return listing;
}

const char *et_unranked_title(const EtStandings *standings) {
    return standings->trophy != NULL ? _("Not qualified") : _("Not ranked");
}
