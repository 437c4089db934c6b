#include "session/records/arrivals.h"

#include "base/i18n.h"
#include "base/text.h"
#include "unpack/names.h"

#include <string.h>

static const char *const ROLES[] = {
    [ET_PART_LOG] = "log", [ET_PART_LOST] = "lost", [ET_PART_WRAPPER] = "wrapper"};
static const char *const LOSSES[ET_LOSS_COUNT] = {[ET_LOSS_DAMAGED] = "damaged",
                                                  [ET_LOSS_ENCRYPTED] = "encrypted",
                                                  [ET_LOSS_TOO_LARGE] = "too-large",
                                                  [ET_LOSS_NO_LOG] = "no-log"};

const char *et_role_id(EtPartRole role) { return ROLES[role]; }

const char *et_loss_id(EtLoss loss) { return LOSSES[loss]; }

EtRecord *et_arrival_add_item(EtRecord *list, const char *key, const char *text) {
    EtRecord *item = cJSON_CreateObject();
    cJSON_AddItemToArray(list, item);
    et_record_add_text(item, key, text);
    return item;
}

void et_arrival_add_calls(EtRecord *item, const EtFile *file) {
    EtRecord *calls = cJSON_AddArrayToObject(item, "calls");
    for (guint i = 0; i < file->logs->len; i++) {
        cJSON_AddItemToArray(calls, cJSON_CreateString(((EtLog *)file->logs->pdata[i])->call));
    }
}

/* -1 if it is not there. */
static int index_of(const char *word, const char *const *words, int count) {
    for (int i = 0; word != NULL && i < count; i++) {
        if (g_strcmp0(word, words[i]) == 0) {
            return i;
        }
    }
    return -1;
}

char *et_arrival_path(unsigned number, const char *name) {
    return g_strdup_printf(ET_RECEIVED_FOLDER "/%04u%s%s", number, name != NULL ? "/" : "",
                           name != NULL ? name : "");
}

bool et_received_is_read(const EtReceived *received) {
    return received->role != ET_PART_WRAPPER && !received->withdrawn;
}

void et_received_stamp(const EtReceived *received, EtFile *file) {
    const EtReceived *came = received->original != NULL ? received->original : received;
    /* A log typed from a file in the folder has as little of an arrival as that file. */
    file->arrived = came->typed_from == NULL || came->dated ? came->arrived : 0;
    file->recorded = came->recorded;
    file->held = received->held;
    et_file_set_sender(file, received->sender_name, received->sender_address);
    if (received->typed_from != NULL && file->typed_from == NULL) {
        file->typed_from = et_file_keep(file, received->typed_from->child->valuestring);
        et_file_say(file, ET_NOTE, (EtPlace){0}, _("the manager typed this log from %s"),
                    file->typed_from);
    }
}

bool et_same_sender(const EtFile *a, const EtFile *b) {
    return a->sender_address != NULL && b->sender_address != NULL &&
           g_ascii_strcasecmp(a->sender_address, b->sender_address) == 0;
}

static void received_free(gpointer data) {
    EtReceived *received = data;
    g_free(received->name);
    g_free(received->supplied);
    g_free(received);
}

static GHashTable *index_new(void) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                 (GDestroyNotify)g_ptr_array_unref);
}

static void index_add(GHashTable *index, const char *key, EtReceived *received) {
    GPtrArray *list = g_hash_table_lookup(index, key);
    if (list == NULL) {
        list = g_ptr_array_new();
        g_hash_table_insert(index, g_strdup(key), list);
    }
    g_ptr_array_add(list, received);
}

GStrv et_call_parts(const char *call) {
    return *call != '\0' ? g_strsplit(call, "/", -1) : g_strdupv((char *[]){"", NULL});
}

static void index_file(EtArrivals *arrivals, const EtRecord *item, EtReceived *received) {
    const char *digest = et_record_text(item, "sha256");
    if (digest != NULL) {
        index_add(arrivals->by_digest, digest, received);
    }
    for (const EtRecord *call = et_record_first(item, "calls"); call != NULL; call = call->next) {
        g_auto(GStrv) parts = et_call_parts(cJSON_IsString(call) ? call->valuestring : "");
        for (char **part = parts; *part != NULL; part++) {
            index_add(arrivals->by_station, *part, received);
        }
    }
}

static bool index_originals(EtArrivals *arrivals, EtReceived *typed) {
    const EtRecord *first = typed->typed_from->child;
    for (const EtRecord *name = first; name != NULL; name = name->next) {
        if (!cJSON_IsString(name)) {
            return false;
        }
        g_hash_table_insert(arrivals->by_original, name->valuestring, typed);
    }
    typed->original = first != NULL ? et_arrivals_find(arrivals, first->valuestring) : NULL;
    return first != NULL;
}

static bool add_file(EtArrivals *arrivals, unsigned number, const EtRecord *record,
                     const EtRecord *item) {
    const char *name = et_record_text(item, "name");
    int role = index_of(et_record_text(item, "role"), ROLES, G_N_ELEMENTS(ROLES));
    int loss = index_of(et_record_text(item, "loss"), LOSSES, ET_LOSS_COUNT);
    int64_t recorded = et_record_stamp(record, "recorded");
    int64_t dated = et_record_stamp(item, "arrived");
    if (name == NULL || name[0] == '.' || strpbrk(name, "/\\") != NULL || role < 0 ||
        recorded <= 0 || (dated <= 0 && et_record_get(item, "arrived") != NULL)) {
        return false;
    }
    EtReceived *received = g_new(EtReceived, 1);
    *received = (EtReceived){.name = et_arrival_path(number, name),
                             .role = (EtPartRole)role,
                             .loss = loss < 0 ? ET_LOSS_NONE : (EtLoss)loss,
                             .origin = et_record_text(item, "from"),
                             .code = et_record_text(item, "code"),
                             .said = et_record_get(record, "supplied"),
                             .supplied = et_supplied_parse(et_record_get(record, "supplied")),
                             .arrived = dated > 0 ? dated : recorded,
                             .recorded = recorded,
                             .dated = dated > 0,
                             .from_public = et_record_flag(record, "public"),
                             .held = et_record_flag(item, "held"),
                             .sender_name = et_record_text(item, "sender_name"),
                             .sender_address = et_record_text(item, "sender_address"),
                             .typed_from = et_record_get(item, "typed_from")};
    g_ptr_array_add(arrivals->files, received);
    if (received->typed_from != NULL && !index_originals(arrivals, received)) {
        return false;
    }
    index_file(arrivals, item, received);
    arrivals->last_recorded = MAX(arrivals->last_recorded, recorded);
    return g_hash_table_insert(arrivals->by_name, received->name, received);
}

static void apply_corrections(EtArrivals *arrivals, const EtRecord *record) {
    for (const EtRecord *item = et_record_first(record, "corrections"); item != NULL;
         item = item->next) {
        const char *name = et_record_text(item, "file");
        EtReceived *earlier = name != NULL ? et_arrivals_find(arrivals, name) : NULL;
        int64_t arrived = et_record_stamp(item, "arrived");
        if (earlier != NULL && arrived > 0) {
            earlier->arrived = arrived;
            earlier->dated = true;
        }
        if (earlier != NULL && et_record_flag(item, "held")) {
            earlier->held = true;
        }
        if (earlier != NULL && earlier->typed_from != NULL && et_record_flag(item, "withdrawn")) {
            earlier->withdrawn = true;
        }
    }
}

/* The files of a numbered folder that has no record are left to be found as any others. */
static bool load_one(EtArrivals *arrivals, unsigned number, GError **error) {
    g_autofree char *within = et_arrival_path(number, ET_ARRIVAL_FILE);
    g_autofree char *path = g_build_filename(arrivals->dir, within, NULL);
    if (et_path_exists(path)) {
        EtRecord *record = et_record_load(path, error);
        if (record == NULL) {
            return false;
        }
        g_ptr_array_add(arrivals->records, record);
        bool whole = cJSON_IsArray(et_record_get(record, "files"));
        for (const EtRecord *item = et_record_first(record, "files"); whole && item != NULL;
             item = item->next) {
            whole = add_file(arrivals, number, record, item);
        }
        if (!whole) {
            return et_record_damaged(path, "files", error);
        }
        apply_corrections(arrivals, record);
    }
    arrivals->last_number = number;
    return true;
}

static int compare_unsigned(gconstpointer a, gconstpointer b) {
    return et_compare_numbers(*(const unsigned *)a, *(const unsigned *)b);
}

/* Of unsigned, in order. A folder that cannot be listed is reported by the walk for logs. */
static GArray *numbers_in(const char *dir) {
    GArray *numbers = g_array_new(FALSE, FALSE, sizeof(unsigned));
    g_autofree char *path = g_build_filename(dir, ET_RECEIVED_FOLDER, NULL);
    g_autoptr(GPtrArray) names = et_disk_list(path);
    for (guint i = 0; names != NULL && i < names->len; i++) {
        guint64 number = 0;
        if (g_ascii_string_to_unsigned(names->pdata[i], 10, 1, G_MAXINT, &number, NULL)) {
            g_array_append_vals(numbers, &(unsigned){(unsigned)number}, 1);
        }
    }
    g_array_sort(numbers, compare_unsigned);
    return numbers;
}

EtArrivals *et_arrivals_load(const char *dir, GError **error) {
    g_autoptr(EtArrivals) arrivals = g_new(EtArrivals, 1);
    *arrivals =
        (EtArrivals){.dir = g_strdup(dir),
                     .files = g_ptr_array_new_with_free_func(received_free),
                     .by_name = g_hash_table_new(g_str_hash, g_str_equal),
                     .by_digest = index_new(),
                     .by_station = index_new(),
                     .by_original = g_hash_table_new(g_str_hash, g_str_equal),
                     .records = g_ptr_array_new_with_free_func((GDestroyNotify)cJSON_Delete)};
    g_autoptr(GArray) numbers = numbers_in(dir);
    for (guint i = 0; i < numbers->len; i++) {
        unsigned number = g_array_index(numbers, unsigned, i);
        /* A listing may miss one that arrives while it is made, and still show the next. */
        if (!et_arrivals_catch_up(arrivals, error) ||
            (number > arrivals->last_number && !load_one(arrivals, number, error))) {
            return NULL;
        }
    }
    return g_steal_pointer(&arrivals);
}

bool et_arrivals_catch_up(EtArrivals *arrivals, GError **error) {
    for (;;) {
        g_autofree char *within = et_arrival_path(arrivals->last_number + 1, NULL);
        g_autofree char *path = g_build_filename(arrivals->dir, within, NULL);
        if (!et_path_exists(path)) {
            return true;
        }
        if (!load_one(arrivals, arrivals->last_number + 1, error)) {
            return false;
        }
    }
}

EtReceived *et_arrivals_find(const EtArrivals *arrivals, const char *name) {
    return g_hash_table_lookup(arrivals->by_name, name);
}

const GPtrArray *et_arrivals_with_digest(const EtArrivals *arrivals, const char *digest) {
    return g_hash_table_lookup(arrivals->by_digest, digest);
}

const GPtrArray *et_arrivals_of_station(const EtArrivals *arrivals, const char *part) {
    return g_hash_table_lookup(arrivals->by_station, part);
}

const EtReceived *et_arrivals_typed_for(const EtArrivals *arrivals, const char *original) {
    const EtReceived *typed = g_hash_table_lookup(arrivals->by_original, original);
    return typed != NULL && !typed->withdrawn ? typed : NULL;
}

void et_arrivals_free(EtArrivals *arrivals) {
    if (arrivals == NULL) {
        return;
    }
    g_free(arrivals->dir);
    g_hash_table_unref(arrivals->by_name);
    g_hash_table_unref(arrivals->by_digest);
    g_hash_table_unref(arrivals->by_station);
    g_hash_table_unref(arrivals->by_original);
    g_ptr_array_unref(arrivals->files);
    g_ptr_array_unref(arrivals->records);
    g_free(arrivals);
}
