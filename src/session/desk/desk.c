#include "session/desk/desk.h"

#include "session/logs/folder.h"
#include "session/records/rulings.h"
#include "session/records/unread.h"
#include "unpack/names.h"

static bool take_session_of_logs(EtDesk *desk, const EtChoice *choice, GError **error) {
    g_autoptr(EtPile) all = et_folder_read(desk->dir, choice, error);
    if (all == NULL) {
        return false;
    }
    et_pile_use(desk->pile, et_contest_ref(all->contest));
    return true;
}

EtDesk *et_desk_open(const char *dir, const EtChoice *choice, GError **error) {
    EtPile *pile = et_folder_exists(dir, error) ? et_pile_new(dir, choice, error) : NULL;
    if (pile == NULL) {
        return NULL;
    }
    g_autoptr(EtDesk) desk = g_new(EtDesk, 1);
    *desk = (EtDesk){
        .dir = g_strdup(dir), .pile = pile, .read = g_hash_table_new(g_str_hash, g_str_equal)};
    if (pile->contest == NULL && !take_session_of_logs(desk, choice, error)) {
        return NULL;
    }
    desk->arrivals = et_folder_read_loose(dir, choice, pile, error);
    desk->loose_count = pile->files->len;
    return desk->arrivals != NULL ? g_steal_pointer(&desk) : NULL;
}

void et_desk_close(EtDesk *desk) {
    if (desk == NULL) {
        return;
    }
    g_free(desk->dir);
    g_hash_table_unref(desk->read);
    et_pile_free(desk->pile);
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
    return delivery->from_public ? et_unpack_nothing(name, delivery->bytes, &desk->pile->hints)
                                 : et_unpack(name, delivery->bytes, &desk->pile->hints, error);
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

static EtReceipt *receipt_for(EtDesk *desk, const EtOutcome *outcome, const GPtrArray *parts) {
    const EtReceived *received = et_arrivals_find(desk->arrivals, outcome->name);
    EtFile *file = et_desk_file(desk, received);
    /* Whose picture it is depends on all the other logs. */
    for (guint i = 0; file->is_picture && i < desk->arrivals->files->len; i++) {
        if (et_received_is_read(desk->arrivals->files->pdata[i])) {
            et_desk_file(desk, desk->arrivals->files->pdata[i]);
        }
    }
    if (file->format == NULL) {
        et_settle_unread(desk->pile->files, desk->arrivals);
    }
    g_autoptr(GPtrArray) standing = et_desk_standing(desk, file);
    return et_receipt_new(&(EtReceiptFacts){desk->pile->contest, desk->rulings, file, standing,
                                            received, outcome, parts});
}

GPtrArray *et_desk_receive(EtDesk *desk, const EtDelivery *delivery, GError **error) {
    g_autoptr(GPtrArray) parts = unpack(desk, delivery, error);
    g_autoptr(GArray) outcomes =
        parts != NULL ? record_in_turn(desk, delivery, parts, error) : NULL;
    if (outcomes == NULL) {
        return NULL;
    }
    GPtrArray *receipts = et_receipts_new();
    for (guint i = 0; i < outcomes->len; i++) {
        g_ptr_array_add(receipts, receipt_for(desk, &g_array_index(outcomes, EtOutcome, i),
                                              i + 1 == outcomes->len ? parts : NULL));
    }
    return receipts;
}

GPtrArray *et_desk_add(const char *dir, const EtDelivery *delivery, GError **error) {
    g_autoptr(EtDesk) desk = et_desk_open(dir, NULL, error);
    return desk != NULL ? et_desk_receive(desk, delivery, error) : NULL;
}
