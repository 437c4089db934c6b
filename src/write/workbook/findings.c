/* The manager's one workbook of all findings: a sheet for each kind, to sort and filter. */
#include "write/findings.h"

#include "base/i18n.h"
#include "base/text.h"
#include "write/reports.h"
#include "write/wording.h"
#include "write/xlsx.h"

enum {
    HEADING_ROW = 0,
    NOTE_ROW = 1,
    TITLES_ROW = 2,
    MOST_PROSE_WIDTH = 48,
    FILTER_BUTTON_WIDTH = 4,
    LINE_POINTS = 15,
    MOST_LINES = 25,
};

static const EtField QUESTION_FIELDS[] = {
    {N_("Call"), ET_FIELD_WORD, 0, false},
    {N_("Where"), ET_FIELD_PROSE, 0, false},
    {N_("Question"), ET_FIELD_PROSE, 0, false},
    {N_("Commands that settle it"), ET_FIELD_PROSE, 80, false},
};

static const EtField REMARK_FIELDS[] = {
    {N_("Call"), ET_FIELD_WORD, 0, false},
    {N_("Where"), ET_FIELD_PROSE, 0, false},
    {N_("Remarks"), ET_FIELD_PROSE, 100, false},
};

static const EtField DOUBT_FIELDS[] = {
    {N_("Call"), ET_FIELD_WORD, 0, false},
    {N_("Finding"), ET_FIELD_WORD, 0, false},
    {N_("Status"), ET_FIELD_WORD, 0, false},
    {N_("As logged"), ET_FIELD_PROSE, 0, false},
    {N_("Partner"), ET_FIELD_WORD, 0, false},
    {N_("The partner's line"), ET_FIELD_PROSE, 0, false},
    {N_("Explanation"), ET_FIELD_PROSE, 0, false},
    {N_("Command to rule otherwise"), ET_FIELD_PROSE, 0, false},
};

static const EtField LOSS_FIELDS[] = {
    {N_("Call"), ET_FIELD_WORD, 0, false},
    {N_("Status"), ET_FIELD_WORD, 0, false},
    {N_("As logged"), ET_FIELD_PROSE, 70, false},
    {N_("Reason"), ET_FIELD_PROSE, 70, false},
};

static const EtField ENTRY_FIELDS[] = {
    {N_("Call"), ET_FIELD_WORD, 0, false},
    {N_("Band"), ET_FIELD_WORD, 0, false},
    {N_("Status"), ET_FIELD_WORD, 0, false},
    {N_("Antenna"), ET_FIELD_PROSE, 24, false},
    {N_("Category entered"), ET_FIELD_PROSE, 0, false},
    {N_("Category"), ET_FIELD_WORD, 0, false},
    {N_("Claimed"), ET_FIELD_NUMBER, 0, false},
    {N_("Checked"), ET_FIELD_NUMBER, 0, false},
    {N_("Score"), ET_FIELD_NUMBER, 0, false},
    {N_("Remarks"), ET_FIELD_PROSE, 0, false},
};

static const EtField ALTERNATIVE_FIELDS[] = {
    {N_("Setting in the rule file"), ET_FIELD_WORD, 0, false},
    {N_("In force"), ET_FIELD_PROSE, 0, false},
    {N_("What would change"), ET_FIELD_PROSE, 80, false},
};

static EtListing *list_messages(const EtResults *results, bool questions) {
    EtListing *listing =
        questions ? ET_LISTING_NEW(QUESTION_FIELDS) : ET_LISTING_NEW(REMARK_FIELDS);
    for (guint i = 0; i < results->messages->len; i++) {
        const EtMessage *message = results->messages->pdata[i];
        if ((message->severity == ET_QUESTION) != questions) {
            continue;
        }
        et_listing_row(listing, message->severity == ET_NOTE ? ET_TONE_FAINT : ET_TONE_PLAIN);
        et_listing_text(listing, message->call);
        et_listing_take(listing, et_wording_place(message));
        et_listing_text(listing, message->text);
        g_autoptr(GString) commands = g_string_new(NULL);
        for (guint j = 0; questions && j < message->remedies->len; j++) {
            g_autofree char *command = et_ruling_command(message->remedies->pdata[j], NULL);
            g_string_append_printf(commands, "%s%s", j > 0 ? "\n" : "", command);
        }
        if (questions) {
            et_listing_verbatim(listing, commands->str);
        }
    }
    return listing;
}

static void add_doubt(EtListing *listing, const EtResults *results, const EtScoredQso *qso) {
    bool only_moon = qso->moon == ET_MOON_DOWN &&
                     (qso->verdict == ET_VERDICT_CONFIRMED || qso->verdict == ET_VERDICT_NO_LOG);
    g_autoptr(EtRuling) ruling =
        et_qso_ruling(qso, qso->status == ET_QSO_VALID ? ET_RULING_STRIKE : ET_RULING_ACCEPT);
    g_autofree char *command = et_ruling_command(ruling, NULL);
    et_listing_row(listing, ET_TONE_PLAIN);
    et_listing_text(listing, qso->entry->call);
    et_listing_text(listing, only_moon ? _("Moon down") : et_verdict_name(qso->verdict));
    et_listing_text(listing, et_qso_status_name(qso->status));
    et_listing_take(listing, et_qso_line(qso));
    et_listing_text(listing, qso->partner != NULL ? qso->partner->entry->call : NULL);
    et_listing_take(listing, qso->partner != NULL ? et_qso_line(qso->partner) : NULL);
    et_listing_take(listing, et_qso_finding(results, qso));
    et_listing_verbatim(listing, command);
}

/* Unique calls are many and mostly right, so they come last. */
static EtListing *list_doubts(const EtResults *results) {
    EtListing *listing = ET_LISTING_NEW(DOUBT_FIELDS);
    for (int unique = 0; unique <= 1; unique++) {
        for (guint i = 0; i < results->entries->len; i++) {
            const EtEntry *entry = results->entries->pdata[i];
            for (const EtScoredQso *qso = entry->qsos; qso < entry->qsos + entry->qso_count;
                 qso++) {
                if (et_qso_in_doubt(qso) && (qso->verdict == ET_VERDICT_UNIQUE) == unique) {
                    add_doubt(listing, results, qso);
                }
            }
        }
    }
    return listing;
}

static EtListing *list_losses(const EtResults *results) {
    EtListing *listing = ET_LISTING_NEW(LOSS_FIELDS);
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        g_autofree char *outsiders = et_wording_outsiders(entry);
        for (const EtScoredQso *qso = entry->qsos; qso < entry->qsos + entry->qso_count; qso++) {
            if (qso->status == ET_QSO_VALID ||
                (outsiders != NULL && qso->status == ET_QSO_OUTSIDE_PERIOD)) {
                continue;
            }
            et_listing_row(listing, ET_TONE_PLAIN);
            et_listing_text(listing, entry->call);
            et_listing_text(listing, et_qso_status_name(qso->status));
            et_listing_take(listing, et_qso_line(qso));
            et_listing_take(listing, et_qso_explain(results, qso));
        }
        if (outsiders != NULL) {
            et_listing_row(listing, ET_TONE_PLAIN);
            et_listing_text(listing, entry->call);
            et_listing_text(listing, et_qso_status_name(ET_QSO_OUTSIDE_PERIOD));
            et_listing_text(listing, entry->file->name);
            et_listing_text(listing, outsiders);
        }
    }
    return listing;
}

static EtListing *list_entries(const EtResults *results) {
    EtListing *listing = ET_LISTING_NEW(ENTRY_FIELDS);
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        et_listing_row(listing, entry->status == ET_ENTRY_RANKED ? ET_TONE_PLAIN : ET_TONE_FAINT);
        et_listing_text(listing, entry->call);
        et_listing_text(listing, et_band_id(entry->band));
        et_listing_text(listing, et_entry_status_name(entry->status));
        et_listing_text(listing, entry->antenna);
        et_listing_take(listing, et_wording_entered(entry));
        et_listing_text(listing, entry->category != NULL ? entry->category->id : NULL);
        et_listing_number_if(listing, entry->claimed_score != ET_NO_CLAIM, entry->claimed_score);
        et_listing_number(listing, entry->base_score);
        et_listing_number(listing, entry->score);
        g_autoptr(GString) remarks = g_string_new(entry->status_reason);
        for (guint j = 0; j < entry->moves->len; j++) {
            et_text_add_item(remarks, "; ", (const char *)entry->moves->pdata[j]);
        }
        et_listing_text(listing, remarks->str);
    }
    return listing;
}

static EtListing *list_alternatives(const EtResults *results) {
    const EtRules *rules = results->contest->rules;
    EtListing *listing = ET_LISTING_NEW(ALTERNATIVE_FIELDS);
    for (guint i = 0; i < results->alternatives->len; i++) {
        const EtAlternative *other = &g_array_index(results->alternatives, EtAlternative, i);
        EtReading reading = other->reading;
        et_listing_row(listing, ET_TONE_PLAIN);
        et_listing_take(listing, g_strdup_printf("%s: %s", et_reading_id(reading),
                                                 et_reading_choice_id(reading, other->choice)));
        et_listing_take(listing,
                        et_reading_describe(rules, reading, rules->readings.choice[reading]));
        et_listing_text(listing, other->text);
    }
    return listing;
}

static void put_titles(EtXlsx *book, lxw_worksheet *sheet, const EtListing *listing, int *widths) {
    for (lxw_col_t column = 0; column < listing->field_count; column++) {
        const EtField *field = &listing->fields[column];
        int width = et_listing_widest(listing, column);
        if (field->kind == ET_FIELD_PROSE) {
            width = MIN(width, field->width > 0 ? field->width : MOST_PROSE_WIDTH);
        }
        int least = et_text_width(field->title) + FILTER_BUTTON_WIDTH;
        widths[column] = MAX(width + width / 6 + 3, least);
        worksheet_set_column(sheet, column, column, widths[column], NULL);
        et_xlsx_text(book, sheet, TITLES_ROW, column, field->title, ET_STYLE_COLUMN);
    }
}

/* A guess on the generous side: not every spreadsheet program fits a row to its text. */
static int wrapped_lines(const char *text, int width) {
    g_auto(GStrv) parts = g_strsplit(text != NULL ? text : "", "\n", -1);
    int lines = 0;
    for (char **part = parts; *part != NULL; part++) {
        int length = et_text_width(*part);
        lines += length + length / 6 + 3 <= width ? 1 : 1 + length * 5 / 4 / width;
    }
    return lines;
}

static void put_row(EtXlsx *book, lxw_worksheet *sheet, const EtListing *listing, lxw_row_t index,
                    const int *widths) {
    EtTone tone = g_array_index(listing->tones, EtTone, index);
    EtStyle style = ET_STYLE_BOXED | (tone == ET_TONE_WARNING ? ET_STYLE_GOLD
                                      : tone == ET_TONE_FAINT ? ET_STYLE_PALE
                                                              : ET_STYLE_PLAIN);
    lxw_row_t row = TITLES_ROW + 1 + index;
    int lines = 1;
    for (lxw_col_t column = 0; column < listing->field_count; column++) {
        const EtValue *value = et_listing_value(listing, index, column);
        if (value->is_number) {
            et_xlsx_number(book, sheet, row, column, value->number, style);
        } else {
            et_xlsx_text(book, sheet, row, column, value->text, style | ET_STYLE_WRAP);
            lines = MAX(lines, wrapped_lines(value->text, widths[column]));
        }
    }
    worksheet_set_row(sheet, row, LINE_POINTS * MIN(lines, MOST_LINES) + 3, NULL);
}

/* Takes the listing. */
static void add_sheet(EtXlsx *book, const char *title, const char *name, const char *note,
                      EtListing *listing) {
    lxw_worksheet *sheet = et_xlsx_sheet(book, name);
    lxw_row_t length = (lxw_row_t)et_listing_length(listing);
    lxw_col_t last = (lxw_col_t)(listing->field_count - 1);
    et_xlsx_print_setup(sheet, title, true);
    et_xlsx_text(book, sheet, HEADING_ROW, 0, name, ET_STYLE_HEADING);
    et_xlsx_text(book, sheet, NOTE_ROW, 0, length > 0 ? note : _("There are none."), ET_STYLE_NOTE);
    g_autofree int *widths = g_new0(int, listing->field_count);
    if (length > 0) {
        put_titles(book, sheet, listing, widths);
        worksheet_freeze_panes(sheet, TITLES_ROW + 1, 0);
        worksheet_repeat_rows(sheet, TITLES_ROW, TITLES_ROW);
        worksheet_autofilter(sheet, TITLES_ROW, 0, MIN(TITLES_ROW + length, LXW_ROW_MAX - 1), last);
    }
    for (lxw_row_t index = 0; index < length; index++) {
        put_row(book, sheet, listing, index, widths);
    }
    et_listing_free(listing);
}

GBytes *et_findings_workbook(const EtResults *results, GError **error) {
    g_autofree char *title = et_wording_contest(results->contest);
    EtXlsx *book = et_xlsx_new(title);
    add_sheet(book, title, _("Open questions"),
              _("One command settles a question. Put your own words for REASON and the like."),
              list_messages(results, true));
    add_sheet(book, title, _("Entries"), _("Each entry's claim beside its checked score."),
              list_entries(results));
    add_sheet(book, title, _("Cross-check"), _("How many QSOs have each finding."),
              et_findings_counted(results, NULL));
    add_sheet(book, title, _("QSOs in doubt"), _("A valid QSO counts until you strike it."),
              list_doubts(results));
    add_sheet(book, title, _("QSOs that do not count"), NULL, list_losses(results));
    add_sheet(book, title, _("Rulings"), NULL, et_rulings_made(results));
    add_sheet(book, title, _("Logs received"), _("Private: this sheet holds addresses."),
              et_logs_received(results));
    add_sheet(book, title, _("Remarks"), _("Warnings and notes: none needs a ruling."),
              list_messages(results, false));
    add_sheet(book, title, _("Stations without a log"), _("Worked by two entrants or more."),
              et_stations_without_log(results, 2, SIZE_MAX));
    add_sheet(book, title, _("Other readings"),
              _("Other readings that would change a winner or a prize"),
              list_alternatives(results));
    return et_xlsx_finish(book, error);
}
