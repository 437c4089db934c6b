#include "session/desk/desk.h"

#include "session/logs/folder.h"
#include "session/records/rulings.h"
#include "session/records/unread.h"
#include "unpack/names.h"
#include "unpack/wrapper.h"

#include <string.h>

EtDesk *et_desk_open(const char *dir, const EtChoice *choice, GError **error) {
    EtBatch *batch = et_folder_exists(dir, error) ? et_batch_new(dir, choice, error) : NULL;
    if (batch == NULL) {
        return NULL;
    }
    g_autoptr(EtDesk) desk = g_new(EtDesk, 1);
    *desk = (EtDesk){
        .dir = g_strdup(dir), .batch = batch, .read = g_hash_table_new(g_str_hash, g_str_equal)};
    if (batch->contest == NULL) {
        g_autoptr(EtBatch) all = et_folder_read(dir, choice, error);
        if (all == NULL) {
            return NULL;
        }
        et_batch_use(batch, et_contest_ref(all->contest));
    }
    desk->arrivals = et_folder_read_loose(dir, choice, batch, error);
    desk->loose_count = batch->files->len;
    return desk->arrivals != NULL ? g_steal_pointer(&desk) : NULL;
}

void et_desk_close(EtDesk *desk) {
    if (desk == NULL) {
        return;
    }
    g_free(desk->dir);
    g_hash_table_unref(desk->read);
    et_batch_free(desk->batch);
    et_arrivals_free(desk->arrivals);
    g_clear_pointer(&desk->rulings, g_ptr_array_unref);
    g_free(desk);
}

static GPtrArray *unpack(const EtDesk *desk, const EtDelivery *delivery, GError **error) {
    if (g_bytes_get_size(delivery->bytes) > ET_MAX_FILE_BYTES) {
        g_autoptr(EtFile) refused = et_lost_file("", ET_LOSS_TOO_LARGE);
        g_set_error_literal(error, ET_ERROR, ET_ERROR_LIMIT,
                            ((const EtMessage *)refused->messages->pdata[0])->text);
        return NULL;
    }
    g_autofree char *name = et_name_safe(delivery->name != NULL ? delivery->name : "");
    return delivery->from_public ? et_unpack_nothing(name, delivery->bytes, &desk->batch->hints)
                                 : et_unpack(name, delivery->bytes, &desk->batch->hints, error);
}

static GArray *record_in_turn(EtDesk *desk, const EtDelivery *delivery, const GPtrArray *parts,
                              GError **error) {
    g_autoptr(EtLock) lock = et_lock_take(desk->dir, error);
    if (lock == NULL || !et_arrivals_catch_up(desk->arrivals, error)) {
        return NULL;
    }
    g_clear_pointer(&desk->rulings, g_ptr_array_unref);
    desk->rulings = et_rulings_load(desk->dir, error);
    if (desk->now == 0) {
        /* Later must stay later, even if the clock has been put back. */
        desk->now = MAX(g_get_real_time(), desk->arrivals->last_recorded + 1);
    }
    return desk->rulings != NULL ? et_desk_record(desk, delivery, parts, error) : NULL;
}

static EtReceipt *receipt_for(EtDesk *desk, const EtOutcome *outcome) {
    const EtReceived *received = et_arrivals_find(desk->arrivals, outcome->name);
    EtFile *file = et_desk_file(desk, received);
    /* Whose picture it is depends on all the other logs. */
    for (guint i = 0; file->is_picture && i < desk->arrivals->files->len; i++) {
        if (et_received_is_read(desk->arrivals->files->pdata[i])) {
            et_desk_file(desk, desk->arrivals->files->pdata[i]);
        }
    }
    if (file->format == NULL) {
        et_settle_unread(desk->batch->files, desk->arrivals);
    }
    g_autoptr(GPtrArray) standing = et_desk_standing(desk, file);
    return et_receipt_new(&(EtReceiptFacts){desk->batch->contest, desk->rulings, file, standing,
                                            received, outcome, outcome->shows_code});
}

/* Each picture goes on the receipt of a log from its own mail or archive. */
static void share_out_extras(const GPtrArray *parts, const GArray *outcomes) {
    for (guint p = 0; p < parts->len; p++) {
        EtPart *extra = parts->pdata[p];
        size_t wrapper = (size_t)(et_name_base(extra->name) - extra->name);
        for (guint i = outcomes->len; extra->role == ET_PART_EXTRA && i > 0; i--) {
            const EtOutcome *outcome = &g_array_index(outcomes, EtOutcome, i - 1);
            if (outcome->part->file->format != NULL &&
                strncmp(outcome->part->name, extra->name, wrapper) == 0) {
                g_ptr_array_add(outcome->extras, extra);
                break;
            }
        }
    }
}

static bool receive(EtDesk *desk, const EtDelivery *delivery, const GPtrArray *parts,
                    GPtrArray *receipts, GError **error) {
    g_autoptr(GArray) outcomes =
        parts != NULL ? record_in_turn(desk, delivery, parts, error) : NULL;
    if (outcomes == NULL) {
        return false;
    }
    share_out_extras(parts, outcomes);
    for (guint i = 0; i < outcomes->len; i++) {
        g_ptr_array_add(receipts, receipt_for(desk, &g_array_index(outcomes, EtOutcome, i)));
    }
    return true;
}

/* A season's mailbox, with its photos, is past the limit of one file: so each mail is an arrival.
 * One that is past the limit by itself leaves a question. */
static bool receive_one_by_one(EtDesk *desk, const EtDelivery *mailbox, const GPtrArray *mails,
                               GPtrArray *receipts, GError **error) {
    for (guint i = 0; i < mails->len; i++) {
        g_autofree char *name = g_strdup_printf("mail-%u.mbox", i + 1);
        EtDelivery delivery = *mailbox;
        delivery.name = name;
        delivery.bytes = mails->pdata[i];
        g_autoptr(GPtrArray) parts = unpack(desk, &delivery, NULL);
        if (parts == NULL) {
            parts = et_unpack_too_large(name, delivery.bytes);
        }
        if (!receive(desk, &delivery, parts, receipts, error)) {
            return false;
        }
    }
    return true;
}

GPtrArray *et_desk_receive(EtDesk *desk, const EtDelivery *delivery, GError **error) {
    size_t size = g_bytes_get_size(delivery->bytes);
    g_autoptr(GPtrArray) receipts = g_ptr_array_new_with_free_func((GDestroyNotify)et_receipt_free);
    g_autoptr(GPtrArray) mails =
        !delivery->from_public && size > ET_MAX_FILE_BYTES && size <= ET_MAX_UNPACKED_BYTES
            ? et_mailbox_split(delivery->bytes)
            : NULL;
    g_autoptr(GPtrArray) parts = mails == NULL ? unpack(desk, delivery, error) : NULL;
    bool received = mails != NULL ? receive_one_by_one(desk, delivery, mails, receipts, error)
                                  : receive(desk, delivery, parts, receipts, error);
    return received ? g_steal_pointer(&receipts) : NULL;
}

GPtrArray *et_desk_add(const char *dir, const EtDelivery *delivery, GError **error) {
    g_autoptr(EtDesk) desk = et_desk_open(dir, NULL, error);
    return desk != NULL ? et_desk_receive(desk, delivery, error) : NULL;
}
