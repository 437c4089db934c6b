/* What is sent back for a log. It shows the log as it was sent, without the manager's rulings. */
#include "base/i18n.h"
#include "session/desk/desk.h"
#include "unpack/names.h"

enum { MOST_FAULTS = 15 };

static void receipt_free(gpointer data) {
    EtReceipt *receipt = data;
    g_free(receipt->file);
    g_free(receipt->code);
    g_free(receipt->text);
    g_free(receipt);
}

GPtrArray *et_receipts_new(void) { return g_ptr_array_new_with_free_func(receipt_free); }

static G_GNUC_PRINTF(2, 3) void add_line(GString *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);
    g_string_append_c(text, '\n');
}

static EtTimeText moment(int64_t stamp) {
    return et_time_text(et_time_from_stamp(stamp), ET_TIME_READABLE);
}

static bool is_late(const EtResults *own, const EtFile *file) {
    return own->entries->len > 0 ? ((const EtEntry *)own->entries->pdata[0])->late
                                 : et_time_from_stamp(file->arrived) > own->contest->deadline;
}

static void add_heading(GString *text, const EtContest *contest, const EtReceived *file,
                        bool late) {
    g_autofree char *title = et_contest_title(contest);
    g_autofree char *subtitle = et_contest_subtitle(contest);
    add_line(text, "%s: %s", title, subtitle);
    add_line(text, _("Receipt for %s (%s)"),
             file->origin != NULL ? file->origin : et_name_base(file->name), file->name);
    add_line(text,
             late ? _("Arrived on %s UTC: LATE. The manager decides whether it counts.")
                  : _("Arrived on %s UTC, in time."),
             moment(file->arrived).text);
}

static void add_entries(GString *text, const EtResults *own) {
    for (guint i = 0; i < own->entries->len; i++) {
        const EtEntry *entry = own->entries->pdata[i];
        g_autofree char *sum = et_entry_sum(entry);
        add_line(text, _("  %s, %s: %zu of %zu QSOs valid, %s"),
                 entry->call[0] != '\0' ? entry->call : "?",
                 entry->entered != NULL && entry->status <= ET_ENTRY_EMPTY
                     ? entry->entered->id
                     : et_entry_status_name(entry->status),
                 entry->valid_count, entry->qso_count, sum);
    }
    if (own->entries->len > 0) {
        add_line(text, "%s", _("Scores are before the cross-check and any change of category."));
    }
}

static bool is_fault(const EtMessage *message) {
    const EtRuling *remedy = message->remedies->len > 0 ? message->remedies->pdata[0] : NULL;
    return message->severity != ET_NOTE &&
           (remedy == NULL || remedy->kind != ET_RULING_ACCEPT_LATE);
}

static void add_faults(GString *text, const EtResults *own, bool readable) {
    size_t count = 0;
    for (guint i = 0; i < own->messages->len; i++) {
        const EtMessage *message = own->messages->pdata[i];
        if (!is_fault(message) || ++count > MOST_FAULTS) {
            continue;
        }
        if (count == 1) {
            add_line(text, "%s",
                     readable ? _("Please look at these:") : _("It could NOT be read as a log:"));
        }
        const char *where = message->where;
        g_autofree char *place = where == NULL ? g_strdup("")
                                 : g_ascii_isdigit(where[0])
                                     ? g_strdup_printf(_("line %s: "), where)
                                     : g_strconcat(where, ": ", NULL);
        add_line(text, "  - %s%s", place, message->text);
    }
    if (count > MOST_FAULTS) {
        add_line(text, _("  - and %zu more"), count - MOST_FAULTS);
    }
}

static void add_rival(GString *text, const EtFile *file, const EtFile *rival) {
    if (rival->arrived > file->arrived ||
        (rival->arrived == file->arrived && rival->recorded > file->recorded)) {
        add_line(text, _("A log that arrived later, on %s UTC, counts in its place."),
                 moment(rival->arrived).text);
    } else {
        add_line(text, "%s", _("Another log for the same entry counts for now."));
    }
}

static void add_standing(GString *text, EtDesk *desk, EtFile *file, const EtOutcome *outcome) {
    if (outcome->repeated) {
        add_line(text, "%s", _("This very file had been received already, and is kept once."));
    }
    g_autoptr(GPtrArray) standing = et_desk_standing(desk, file);
    if (file->held && !g_ptr_array_find(standing, file, NULL)) {
        add_line(text, "%s",
                 _("This entry has a log already, and its receipt code was not given: this one "
                   "waits for the manager."));
        return;
    }
    for (guint i = 0; i < standing->len; i++) {
        if (standing->pdata[i] != file) {
            add_rival(text, file, standing->pdata[i]);
        }
    }
    for (guint i = 0; i < outcome->replaced->len; i++) {
        const EtFile *earlier = outcome->replaced->pdata[i];
        if (earlier->arrived != 0 && earlier->recorded != file->recorded &&
            !g_ptr_array_find(standing, earlier, NULL)) {
            add_line(text, _("It replaces the log that arrived on %s UTC."),
                     moment(earlier->arrived).text);
        }
    }
}

static void add_extras(GString *text, const GPtrArray *parts) {
    for (guint i = 0; parts != NULL && i < parts->len; i++) {
        const EtPart *part = parts->pdata[i];
        if (part->role == ET_PART_EXTRA) {
            add_line(text, _("%s came with it, and was not taken for a log."),
                     et_name_base(part->name));
        }
    }
}

EtReceipt *et_receipt_new(EtDesk *desk, const EtOutcome *outcome, const GPtrArray *parts) {
    const EtReceived *received = et_arrivals_find(desk->arrivals, outcome->name);
    EtFile *file = et_desk_file(desk, received);
    g_autoptr(EtResults) own = et_desk_score_alone(desk, file, NULL);
    EtReceipt *receipt = g_new(EtReceipt, 1);
    *receipt = (EtReceipt){.file = g_strdup(file->name),
                           .code = outcome->shows_code ? g_strdup(received->code) : NULL,
                           .readable = file->format != NULL,
                           .late = is_late(own, file),
                           .held = file->held,
                           .repeated = outcome->repeated};
    GString *text = g_string_new(NULL);
    add_heading(text, own->contest, received, receipt->late);
    add_entries(text, own);
    add_standing(text, desk, file, outcome);
    add_faults(text, own, receipt->readable);
    add_extras(text, parts);
    if (receipt->code != NULL) {
        add_line(text, _("Receipt code: %s (needed to replace this log on the web pages)"),
                 receipt->code);
    }
    receipt->text = g_string_free(text, FALSE);
    return receipt;
}
