/* What is sent back for a log. It shows the manager's rulings, but not the reasons for them. */
#include "base/i18n.h"
#include "core/messages.h"
#include "session/desk/desk.h"
#include "session/records/unread.h"
#include "unpack/names.h"
#include "unpack/pictures.h"
#include "write/findings.h"
#include "write/wording.h"

enum { MOST_FAULTS = 15 };

void et_receipt_free(EtReceipt *receipt) {
    g_free(receipt->file);
    g_free(receipt->code);
    g_free(receipt->text);
    g_free(receipt->whose);
    g_free(receipt);
}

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

static bool lateness_is_settled(const EtResults *own) {
    for (guint i = 0; i < own->messages->len; i++) {
        if (et_message_remedy(own->messages->pdata[i], ET_RULING_ACCEPT_LATE) != NULL) {
            return false;
        }
    }
    return own->entries->len > 0;
}

static void add_heading(GString *text, const EtReceiptFacts *facts, const EtResults *own,
                        bool is_aside) {
    const EtFile *file = facts->file;
    const char *origin = facts->received != NULL ? facts->received->origin : NULL;
    const char *name = origin != NULL
                           ? origin
                           : et_name_base(file->typed_from != NULL ? file->typed_from : file->name);
    g_autofree char *title = et_wording_contest(facts->contest);
    add_line(text, "%s", title);
    if (facts->outcome != NULL) {
        add_line(text, _("Receipt for %s (%s)"), name, file->name);
    } else {
        /* Its sender knows it by its name, and not by its place in a mailbox or in the folder. */
        add_line(text, _("Receipt for %s"), et_name_base(name));
    }
    if (file->arrived != 0 && !is_aside) {
        add_line(text,
                 !is_late(own, file) ? _("Arrived on %s UTC, in time.")
                 : lateness_is_settled(own)
                     ? _("Arrived on %s UTC, after the deadline.")
                     : _("Arrived on %s UTC: LATE. The manager decides whether it counts."),
                 moment(file->arrived).text);
    }
    if (file->typed_from != NULL) {
        add_line(text, "%s", _("The manager typed this log from what you sent."));
    }
}

static void add_rulings(GString *text, const EtResults *own) {
    g_autoptr(GPtrArray) rulings = et_rulings_in_force(own);
    for (guint i = 0, shown = 0; i < rulings->len; i++) {
        const EtRuling *ruling = rulings->pdata[i];
        if (ruling->kind == ET_RULING_DISMISS) {
            continue;
        }
        if (shown++ == 0) {
            add_line(text, "%s:", _("The manager's rulings"));
        }
        g_autofree char *sentence = et_ruling_describe(ruling);
        add_line(text, "  - %s", sentence);
    }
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

/* Rulings about other logs match nothing here, which is no fault of this one. */
static bool is_fault(const EtMessage *message) {
    return message->severity != ET_NOTE &&
           et_message_remedy(message, ET_RULING_ACCEPT_LATE) == NULL &&
           (message->file != NULL || et_message_remedy(message, ET_RULING_WITHDRAW) == NULL);
}

static void add_faults(GString *text, const EtResults *own, bool readable) {
    size_t count = 0;
    for (guint i = 0; i < own->messages->len; i++) {
        const EtMessage *message = own->messages->pdata[i];
        if (!is_fault(message) || et_messages_repeat_at(own->messages, i) ||
            ++count > MOST_FAULTS) {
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

/* Until the manager lets it count, an upload for somebody's entry may be a stranger's. */
static bool waits(const EtReceiptFacts *facts) {
    return facts->file->held && !g_ptr_array_find((GPtrArray *)facts->standing, facts->file, NULL);
}

static void add_standing(GString *text, const EtReceiptFacts *facts) {
    const EtFile *file = facts->file;
    const EtOutcome *outcome = facts->outcome;
    GPtrArray *standing = (GPtrArray *)facts->standing;
    if (outcome != NULL && outcome->repeated) {
        add_line(text, "%s", _("This very file had been received already, and is kept once."));
    }
    if (waits(facts)) {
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
    for (guint i = 0; outcome != NULL && i < outcome->replaced->len; i++) {
        const EtFile *earlier = outcome->replaced->pdata[i];
        if (earlier->arrived != 0 && earlier->recorded != file->recorded &&
            !g_ptr_array_find(standing, earlier, NULL)) {
            add_line(text, _("It replaces the log that arrived on %s UTC."),
                     moment(earlier->arrived).text);
        }
    }
}

static void add_extras(GString *text, const GPtrArray *extras, EtReceipt *receipt) {
    for (guint i = 0; extras != NULL && i < extras->len; i++) {
        const EtPart *part = extras->pdata[i];
        add_line(text, _("%s came with it, and was not taken for a log."),
                 et_name_base(part->name));
        receipt->pictures += et_is_picture(part->name, part->bytes);
    }
}

static const char *whose(const EtResults *own, const EtFile *file) {
    const EtEntry *entry = own->entries->len > 0 ? own->entries->pdata[0] : NULL;
    if (entry != NULL && entry->call[0] != '\0') {
        return entry->call;
    }
    return file->sender_name != NULL ? file->sender_name : file->sender_address;
}

EtReceipt *et_receipt_new(const EtReceiptFacts *facts) {
    EtFile *file = facts->file;
    const EtOutcome *outcome = facts->outcome;
    g_autoptr(EtResults) own =
        et_score_alone(facts->contest, file, waits(facts) ? NULL : facts->rulings);
    bool shows_code = facts->received != NULL && facts->shows_code;
    EtReceipt *receipt = g_new(EtReceipt, 1);
    *receipt = (EtReceipt){.file = g_strdup(file->name),
                           .code = shows_code ? g_strdup(facts->received->code) : NULL,
                           .whose = g_strdup(whose(own, file)),
                           .readable = file->format != NULL,
                           .held = waits(facts),
                           .repeated = outcome != NULL && outcome->repeated,
                           .aside = file->format == NULL && !et_file_is_unsettled(file)};
    receipt->late = !receipt->aside && is_late(own, file) && !lateness_is_settled(own);
    GString *text = g_string_new(NULL);
    add_heading(text, facts, own, receipt->aside);
    add_entries(text, own);
    add_rulings(text, own);
    add_standing(text, facts);
    if (receipt->aside) {
        add_line(text, "%s: %s", et_name_base(file->name),
                 ((const EtMessage *)file->messages->pdata[0])->text);
    } else {
        add_faults(text, own, receipt->readable);
    }
    add_extras(text, outcome != NULL ? outcome->extras : NULL, receipt);
    if (receipt->code != NULL) {
        add_line(text, _("Receipt code: %s (needed to replace this log on the web pages)"),
                 receipt->code);
    }
    receipt->text = g_string_free(text, FALSE);
    return receipt;
}
