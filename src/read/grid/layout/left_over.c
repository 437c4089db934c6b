/* An operator keeps one workbook from year to year, with the old log still on a sheet of it. */
#include "base/i18n.h"
#include "read/grid/layout/layout.h"

typedef struct {
    size_t current, earlier; /* lines dated in the session, or surely before it */
    size_t other_session;    /* those of `earlier` that no slip of a month or a week explains */
    size_t same_day;         /* those of `earlier` that have the session's day and month */
    size_t unclear;
} Dates;

static bool is_sessions_year(const EtReadHints *hints, int year) {
    for (size_t i = 0; i < hints->period_count; i++) {
        if (et_time_civil(hints->periods[i].start).year == year) {
            return true;
        }
    }
    return false;
}

static bool may_be_slip_for_session(const EtReadHints *hints, EtTime day) {
    enum { NEAR = 14 * ET_DAY };
    for (size_t i = 0; i < hints->period_count; i++) {
        EtPeriod period = hints->periods[i];
        int of_month = et_time_civil(day).day;
        if (ABS(day - period.start) <= NEAR || of_month == et_time_civil(period.start).day ||
            of_month == et_time_civil(period.end - 1).day) {
            return true;
        }
    }
    return false;
}

static void count_line(Dates *dates, const EtDate *date, EtDateColumn *column) {
    bool is_current = false, is_dated = false, is_near = false, is_same_day = false;
    for (EtOrder order = 0; order < ET_ORDER_COUNT; order++) {
        EtTime day = et_date_in_order(date, order, column);
        if (day == ET_NO_TIME) {
            continue;
        }
        EtCivilTime civil = et_time_civil(day);
        is_dated = true;
        is_current |= et_day_is_in_session(column->hints, day);
        /* "20.04.19" is no day of 2020. */
        is_near |=
            is_sessions_year(column->hints, civil.year) &&
            may_be_slip_for_session(column->hints, day) &&
            !(order == ET_ORDER_YEAR_FIRST && date->dotted && date->days[0].year != civil.year);
        civil.year = et_time_civil(column->hints->periods->start).year;
        is_same_day |= et_day_is_in_session(column->hints, et_time_new(civil));
    }
    dates->current += is_current;
    dates->unclear += !is_dated;
    dates->earlier += is_dated && !is_current;
    dates->other_session += is_dated && !is_near;
    dates->same_day += !is_current && is_same_day;
}

static Dates dates_of(const EtLayout *layout, const EtReadHints *hints) {
    Dates dates = {0};
    EtDateColumn column = {.hints = hints, .year = layout->year};
    for (guint t = 0; t < layout->tables->len; t++) {
        const EtQsoTable *table = layout->tables->pdata[t];
        dates.current += table->pasted != NULL;
        for (guint i = 0; table->pasted == NULL && i < table->lines->len && dates.current == 0;
             i++) {
            count_line(&dates, &et_table_line(table, i)->date, &column);
        }
    }
    return dates;
}

static bool has_fact(const EtLayout *layout, EtFactKind kind) {
    for (guint i = 0; i < layout->facts->len; i++) {
        if (g_array_index(layout->facts, EtFact, i).kind == kind) {
            return true;
        }
    }
    return false;
}

/* `is_replaced`: a sheet of this session has station details of its own. */
static bool is_left_over(const EtLayout *layout, Dates dates, const EtReadHints *hints,
                         bool is_replaced) {
    int named = et_label_read(layout->named_day.text).year;
    bool is_named_so = named != 0 && !is_sessions_year(hints, named);
    bool is_titled_so = layout->year != 0 && !is_sessions_year(hints, layout->year);
    if (layout->line_count == 0) {
        return is_named_so || (is_titled_so && is_replaced && has_fact(layout, ET_FACT_CALL));
    }
    /* The session's own days in another year are more likely a slip, which scoring asks about. */
    bool may_be_slip = dates.same_day == dates.earlier && !is_titled_so;
    return dates.current == 0 && dates.earlier > dates.unclear && !may_be_slip &&
           dates.other_session == dates.earlier;
}

void et_drop_left_over_sheets(EtReader *reader, GPtrArray *layouts) {
    const EtReadHints *hints = reader->hints;
    if (layouts->len < 2) {
        return;
    }
    g_autofree Dates *dates = g_new0(Dates, layouts->len);
    bool any_current = false;
    bool is_replaced = false;
    for (guint i = 0; i < layouts->len && hints->period_count > 0; i++) {
        const EtLayout *layout = layouts->pdata[i];
        dates[i] = dates_of(layout, hints);
        any_current |= dates[i].current > 0;
        is_replaced |= (dates[i].current > 0 || is_sessions_year(hints, layout->year)) &&
                       has_fact(layout, ET_FACT_CALL);
    }
    for (guint i = layouts->len; i-- > 0;) {
        const EtLayout *layout = layouts->pdata[i];
        /* Of several sessions, the one that is chosen may leave out other sheets. */
        reader->file->used_hints |= layout->line_count > 0 || layout->year != 0;
        if (any_current && is_left_over(layout, dates[i], hints, is_replaced)) {
            et_file_say(
                reader->file, ET_WARNING, (EtPlace){layout->name, 1, 1},
                _("this sheet is of another year or session, so its details and QSOs were left "
                  "out; correct its dates if it counts"));
            et_file_explain(reader->file, (EtPlace){.sheet = layout->name});
            g_ptr_array_remove_index(layouts, i);
        }
    }
}
