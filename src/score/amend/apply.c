#include "score/amend/apply.h"

#include "base/i18n.h"

#include <string.h>

bool et_ruling_mends_file(const EtRuling *ruling, const EtFile *file) {
    return et_ruling_mends_row(ruling) && g_str_has_prefix(ruling->subject, file->name) &&
           ruling->subject[strlen(file->name)] == (ruling->kind == ET_RULING_ADD_ROW ? '\0' : ':');
}

static void record(EtLogRow *row, const EtRuling *ruling) {
    row->rulings = row->rulings != NULL ? row->rulings : g_ptr_array_new();
    g_ptr_array_add(row->rulings, (gpointer)ruling);
    row->struck = ruling->kind == ET_RULING_STRIKE_ROW;
}

/* Changes nothing unless the outcome is a QSO. */
static bool take_fields(const EtRowFields *fields, EtPartialQso *partial) {
    EtPartialQso changed = *partial;
    if (!et_row_fields_apply(fields, &changed) || changed.qso.time == ET_NO_TIME ||
        changed.qso.call[0] == '\0') {
        return false;
    }
    *partial = changed;
    return true;
}

static const char *no_qso(void) { return _("its fields do not make the row a QSO"); }

static const char *add_row(EtLogRows *rows, const EtRuling *ruling, const EtRowFields *fields) {
    EtPartialQso trial = et_partial_qso(&(EtQso)ET_QSO_INIT);
    if (!take_fields(fields, &trial)) {
        return no_qso();
    }
    for (guint i = 0; i < rows->file->logs->len; i++) {
        const EtLog *log = rows->file->logs->pdata[i];
        if (ruling->was == NULL || strcmp(ruling->was, log->call) == 0) {
            EtLogRow *row = et_log_rows_add(rows, log, ruling->number);
            take_fields(fields, &row->now);
            record(row, ruling);
            return NULL;
        }
    }
    return _("the file holds no such log");
}

/* Rows that could not be read are alike only if the same was wrong with them. */
static bool is_alike(const EtLogRow *other, const EtLogRow *row, const EtRowFields *shared) {
    bool fails_alike = et_log_row_is_faulty(row) && et_log_row_is_faulty(other) &&
                       strcmp(row->rejection->reason, other->rejection->reason) == 0;
    return other != row && other->log == row->log && !other->struck &&
           (fails_alike || (et_log_row_is_qso(row) && et_log_row_is_qso(other))) &&
           (shared->text[ET_ROW_DATE] == NULL || other->now.day == row->now.day) &&
           (shared->text[ET_ROW_BAND] == NULL || other->now.qso.band == row->now.qso.band) &&
           (shared->text[ET_ROW_MODE] == NULL || other->now.qso.mode == row->now.qso.mode);
}

/* Before `row` itself is changed. */
static void correct_alike(EtLogRows *rows, const EtLogRow *row, const EtRuling *ruling,
                          const EtRowFields *fields) {
    const EtRowFields shared = {{[ET_ROW_DATE] = fields->text[ET_ROW_DATE],
                                 [ET_ROW_BAND] = fields->text[ET_ROW_BAND],
                                 [ET_ROW_MODE] = fields->text[ET_ROW_MODE]}};
    g_autofree char *any = et_row_fields_join(&shared);
    for (guint i = 0; any != NULL && i < rows->rows->len; i++) {
        EtLogRow *other = rows->rows->pdata[i];
        if (is_alike(other, row, &shared) && take_fields(&shared, &other->now)) {
            record(other, ruling);
        }
    }
}

const char *et_log_rows_apply(EtLogRows *rows, const EtRuling *ruling) {
    g_auto(EtRowFields) fields = {0};
    et_row_fields_parse(ruling->value != NULL ? ruling->value : "", &fields);
    if (ruling->kind == ET_RULING_ADD_ROW) {
        return add_row(rows, ruling, &fields);
    }
    EtLogRow *row = et_log_rows_find(rows, ruling->subject + strlen(rows->file->name) + 1);
    if (row == NULL) {
        return _("the log has no such row");
    }
    g_autofree char *was = ruling->was != NULL ? et_log_row_was(rows, row) : NULL;
    if (g_strcmp0(was, ruling->was) != 0) {
        return _("the file has changed, and that row is another now");
    }
    EtPartialQso corrected = row->now;
    if (ruling->kind != ET_RULING_STRIKE_ROW &&
        (row->log == NULL || !take_fields(&fields, &corrected))) {
        return no_qso();
    }
    if (ruling->kind == ET_RULING_CORRECT_ALIKE) {
        correct_alike(rows, row, ruling, &fields);
    }
    row->now = corrected;
    record(row, ruling);
    return NULL;
}
