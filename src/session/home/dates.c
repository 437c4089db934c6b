#include "session/home/dates.h"

#include "base/i18n.h"
#include "os/lock.h"
#include "session/logs/choose.h"
#include "session/records/store.h"
#include "unpack/names.h"

#include <string.h>

/* Past these, it is a slip in the month or the year. */
enum { LONGEST_DAYS = 15, MOST_DAYS_APART = 330, MOST_DAYS_TO_DEADLINE = 330 };

static bool refuse(EtDates *dates, EtDatesField field, const char *why, GError **error) {
    dates->faulty = field;
    g_set_error_literal(error, ET_ERROR, ET_ERROR_USAGE, why);
    return false;
}

EtTimeText et_last_day(EtTime end) { return et_time_text(end - 1, ET_TIME_DATE); }

/* The start of that day, if it is given. */
static bool read_day(EtDates *dates, EtDatesField field, EtTime *day, GError **error) {
    const char *text = dates->given[field];
    bool whole_day = false;
    *day = text != NULL ? et_time_parse(text, &whole_day) : ET_NO_TIME;
    return (*day != ET_NO_TIME && whole_day) || (text == NULL && field == ET_DATES_DEADLINE) ||
           refuse(dates, field, _("Give a date, with all four digits of its year."), error);
}

/* Moves `time` to that time of `day`, if it is given. */
static bool read_clock(EtDates *dates, EtDatesField field, EtTime day, EtTime *time,
                       GError **error) {
    if (dates->given[field] == NULL) {
        return true;
    }
    g_autofree char *clock = g_strdelimit(g_strdup(dates->given[field]), ".,", ':');
    g_autofree char *instant = g_strconcat(et_time_text(day, ET_TIME_DATE).text, "T",
                                           strchr(clock, ':') == clock + 1 ? "0" : "", clock, NULL);
    *time = et_time_parse(instant, NULL);
    return *time != ET_NO_TIME ||
           refuse(dates, field, _("Write a time from 00:00 to 24:00."), error);
}

static bool fits_beside(EtDates *dates, EtPeriod period, const EtPeriod *other, GError **error) {
    if (other != NULL && period.start < other->end && other->start < period.end) {
        return refuse(dates, ET_DATES_FIRST_DAY, _("These days are the other session's."), error);
    }
    return other == NULL || ABS(period.start - other->start) <= MOST_DAYS_APART * ET_DAY ||
           refuse(dates, ET_DATES_FIRST_DAY,
                  _("This is about a year or more from the other session. Look at the year."),
                  error);
}

static bool take_deadline(EtDates *dates, EtContest *contest, GError **error) {
    EtTime day = ET_NO_TIME;
    if (!read_day(dates, ET_DATES_DEADLINE, &day, error)) {
        return false;
    }
    EtTime end = contest->period.end;
    contest->deadline =
        day != ET_NO_TIME ? day + ET_DAY : end + contest->rules->deadline_hours * ET_HOUR;
    contest->listener_deadline = MAX(end + contest->rules->listener_deadline_hours * ET_HOUR,
                                     day != ET_NO_TIME ? contest->deadline : end);
    return day == ET_NO_TIME ||
           (contest->deadline >= end && day <= end + MOST_DAYS_TO_DEADLINE * ET_DAY) ||
           refuse(dates, ET_DATES_DEADLINE,
                  _("The deadline must be in the months after the session."), error);
}

static bool take_address(EtDates *dates, EtContest *contest, GError **error) {
    const char *address = dates->given[ET_DATES_ADDRESS];
    contest->address = g_strdup(address);
    return address == NULL ||
           g_regex_match_simple("^[A-Za-z0-9._+'-]+@[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)+$", address, 0,
                                0) ||
           refuse(dates, ET_DATES_ADDRESS, _("Write one e-mail address, such as logs@example.org."),
                  error);
}

EtContest *et_dates_contest(EtDates *dates, const char *rules, const EtPeriod *other,
                            GError **error) {
    EtTime first = ET_NO_TIME;
    EtTime last = ET_NO_TIME;
    if (!read_day(dates, ET_DATES_FIRST_DAY, &first, error) ||
        !read_day(dates, ET_DATES_LAST_DAY, &last, error)) {
        return NULL;
    }
    if (last < first || last - first >= LONGEST_DAYS * ET_DAY) {
        refuse(dates, ET_DATES_LAST_DAY,
               last < first ? _("The last day is before the first.")
                            : _("That is weeks after the first day. Look at the month and year."),
               error);
        return NULL;
    }
    g_autoptr(EtContest) contest = et_contest_for_dates(
        dates->given[ET_DATES_FIRST_DAY], dates->given[ET_DATES_LAST_DAY], rules, NULL, error);
    if (contest == NULL ||
        !read_clock(dates, ET_DATES_FROM, first, &contest->period.start, error) ||
        !read_clock(dates, ET_DATES_TO, last, &contest->period.end, error)) {
        return NULL;
    }
    if (contest->period.end <= contest->period.start) {
        refuse(dates, ET_DATES_TO, _("The end is not after the start."), error);
        return NULL;
    }
    if (dates->given[ET_DATES_NAME] != NULL) {
        g_free(contest->name);
        contest->name = g_strdup(dates->given[ET_DATES_NAME]);
    }
    return fits_beside(dates, contest->period, other, error) &&
                   take_deadline(dates, contest, error) && take_address(dates, contest, error)
               ? g_steal_pointer(&contest)
               : NULL;
}

static bool set_address(const char *dir, const char *address, GError **error) {
    g_autoptr(EtLock) lock = et_lock_take(dir, error);
    g_autoptr(EtRecord) record = lock != NULL ? et_record_in(dir, ET_SESSION_FILE, error) : NULL;
    if (record == NULL) {
        return false;
    }
    cJSON_DeleteItemFromObjectCaseSensitive(record, "address");
    et_record_add_text(record, "address", address);
    return et_record_save(dir, ET_SESSION_FILE, record, error);
}

/* What the form cannot say, or says less exactly than the file. */
static void carry_over(const EtContest *old, EtContest *contest, const EtDates *dates) {
    memcpy(contest->suspended, old->suspended, sizeof contest->suspended);
    if (!g_str_has_suffix(old->id, et_time_text(old->period.start, ET_TIME_DATE).text)) {
        g_free(contest->id);
        contest->id = g_strdup(old->id);
    }
    const char *deadline = dates->given[ET_DATES_DEADLINE];
    bool same_deadline = deadline != NULL ? strcmp(deadline, et_last_day(old->deadline).text) == 0
                                          : old->deadline == contest->deadline;
    if (same_deadline && old->period.end == contest->period.end) {
        contest->deadline = old->deadline;
        contest->listener_deadline = old->listener_deadline;
    }
}

bool et_session_set_dates(const char *dir, const char *other_dir, EtDates *dates, GError **error) {
    g_autofree char *path = g_build_filename(dir, ET_SESSION_FILE, NULL);
    g_autoptr(EtLock) lock = et_lock_take(dir, error);
    g_autoptr(EtContest) old = lock != NULL ? et_contest_load(path, NULL, error) : NULL;
    g_autoptr(EtRecord) record = old != NULL ? et_record_load(path, error) : NULL;
    if (record == NULL) {
        return false;
    }
    g_autoptr(EtContest) other =
        other_dir != NULL ? et_choose_contest(other_dir, NULL, NULL) : NULL;
    g_autofree char *rule_file = et_chosen_rule_file(dir, &(EtChoice){0});
    const char *named = et_record_text(record, "rules");
    g_autoptr(EtContest) contest = et_dates_contest(dates, rule_file != NULL ? rule_file : named,
                                                    other != NULL ? &other->period : NULL, error);
    if (contest == NULL) {
        return false;
    }
    carry_over(old, contest, dates);
    if (!et_session_save(dir, contest, named, error)) {
        return false;
    }
    /* Two locks are never held at once. */
    g_clear_pointer(&lock, et_lock_release);
    return other == NULL || g_strcmp0(other->address, old->address) != 0 ||
           g_strcmp0(old->address, contest->address) == 0 ||
           set_address(other_dir, contest->address, error);
}
