/* A date is often written once, and the times below it run on past midnight. */
#include "base/i18n.h"
#include "read/grid/qsos/reading.h"

/* A shorter step back is a QSO entered late, sooner than a new day. */
enum { LIKELY_MIDNIGHT = 12 * ET_HOUR, POSSIBLE_MIDNIGHT = 3 * ET_HOUR, MOST_LATE_ENTRIES = 2 };

typedef struct {
    size_t forward, back; /* steps from one line to the next */
    size_t after_longest; /* the line that ends the longest step against the log's order */
    int longest;
} Steps;

static bool is_known(EtDayAndTime moment) {
    return moment.day != ET_NO_TIME && moment.minutes >= 0;
}

/* `direction` is -1 for a log with the newest QSO first. */
static Steps steps_of(const EtDayAndTime *moments, size_t first, size_t end, int direction) {
    Steps steps = {0};
    const EtDayAndTime *last = NULL;
    for (size_t i = first; i < end; i++) {
        if (is_known(moments[i]) && last != NULL) {
            int step =
                direction * (moments[i].day - last->day + moments[i].minutes - last->minutes);
            steps.forward += step > 0;
            steps.back += step < 0;
            steps.after_longest = -step > steps.longest ? i : steps.after_longest;
            steps.longest = MAX(steps.longest, -step);
        }
        last = is_known(moments[i]) ? &moments[i] : last;
    }
    return steps;
}

/* Under another heading, the times start afresh. */
static bool continues(const EtLine *line) {
    return line->dated_by == line[-1].dated_by && line->section == line[-1].section &&
           line->mode == line[-1].mode && line->flaw == line[-1].flaw;
}

static void tell_of_step_back(const EtReader *reader, EtSeverity severity, EtPlace place) {
    et_file_say(reader->file, severity, place,
                _("the time goes back here, but the date above was kept; if a new day starts, "
                  "write its date"));
}

/* The lines from `first` to `end` stand under one date. */
static void pass_in_run(EtReader *reader, const EtQsoTable *table, EtDayAndTime *moments,
                        size_t first, size_t end, int direction) {
    Steps steps = steps_of(moments, first, end, direction);
    if (steps.longest <= POSSIBLE_MIDNIGHT || steps.back > 1 + MOST_LATE_ENTRIES ||
        steps.back > steps.forward + 1) {
        return;
    }
    size_t turn = steps.after_longest;
    EtTime day = moments[turn].day + direction * ET_DAY;
    EtPlace place = {reader->sheet, et_table_line(table, turn)->row.cells->row,
                     table->columns.of[ET_ROLE_TIME]};
    bool is_followed = end < table->lines->len && is_known(moments[end]) &&
                       is_known(moments[end - 1]) && moments[end].day == day &&
                       et_table_line(table, end)->section == et_table_line(table, turn)->section;
    bool overtakes =
        is_followed && direction * (moments[end - 1].minutes - moments[end].minutes) > 0;
    reader->file->used_hints = true;
    bool leaves_session = et_day_is_in_session(reader->hints, moments[turn].day) &&
                          !et_day_is_in_session(reader->hints, day);
    if (steps.longest <= LIKELY_MIDNIGHT ? is_followed || leaves_session : overtakes) {
        return;
    }
    /* To leave the session, the QSOs on both sides of midnight must be close to it. */
    if (steps.longest <= (leaves_session ? ET_DAY - POSSIBLE_MIDNIGHT : LIKELY_MIDNIGHT)) {
        tell_of_step_back(reader, leaves_session ? ET_QUESTION : ET_WARNING, place);
        return;
    }
    for (size_t i = turn; i < end; i++) {
        moments[i].day = moments[i].day != ET_NO_TIME ? day : ET_NO_TIME;
    }
    et_file_say(reader->file, leaves_session ? ET_WARNING : ET_NOTE, place,
                _("the time passes midnight here, so the date was taken as %s"),
                et_time_text(day, ET_TIME_DATE).text);
}

/* In a log that is otherwise in order, 00:10 follows 23:50, and each row has the same date. */
static void tell_of_unchanged_date(EtReader *reader, const EtQsoTable *table,
                                   const EtDayAndTime *moments, Steps all) {
    size_t turn = all.after_longest;
    const EtLine *line = et_table_line(table, turn);
    if (all.back != 1 || all.forward == 0 || all.longest <= ET_DAY - POSSIBLE_MIDNIGHT ||
        moments[turn].day != moments[turn - 1].day || line->dated_by == line[-1].dated_by ||
        line->row.cells->row != line[-1].row.cells->row + 1 ||
        !et_reader_may_count(reader, moments[turn].day + moments[turn].minutes)) {
        return;
    }
    bool still_counts =
        et_reader_may_count(reader, moments[turn].day + ET_DAY + moments[turn].minutes);
    tell_of_step_back(
        reader, still_counts ? ET_WARNING : ET_QUESTION,
        (EtPlace){reader->sheet, line->row.cells->row, table->columns.of[ET_ROLE_TIME]});
}

void et_pass_midnight(EtReader *reader, const EtQsoTable *table, EtDayAndTime *moments) {
    size_t count = table->lines->len;
    Steps all = steps_of(moments, 0, count, 1);
    const EtGridColumns *columns = &table->columns;
    if (columns->has_local_time && all.longest > LIKELY_MIDNIGHT && all.forward > 0 &&
        (columns->titles[ET_ROLE_TIME] & ET_W(LOCAL)) == 0) {
        et_file_say(reader->file, ET_QUESTION,
                    et_title_place(reader, table, columns->of[ET_ROLE_DATE]),
                    _("the dates seem to go with the local times, but were read as UTC; write the "
                      "UTC dates"));
        return;
    }
    tell_of_unchanged_date(reader, table, moments, all);
    int direction = all.back > 2 * all.forward + 1 ? -1 : 1;
    for (size_t first = 0, end = 1; first < count; first = end++) {
        while (end < count && continues(et_table_line(table, end))) {
            end++;
        }
        pass_in_run(reader, table, moments, first, end, direction);
    }
}
