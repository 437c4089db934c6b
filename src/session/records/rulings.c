#include "session/records/rulings.h"

#include "session/records/store.h"
#include "unpack/names.h"

EtRuling *et_ruling_from_record(const EtRecord *item) {
    const char *name = et_record_text(item, "kind");
    const char *band = et_record_text(item, "band");
    const char *time = et_record_text(item, "time");
    const char *mode = et_record_text(item, "mode");
    EtRulingKind kind = 0;
    if (name == NULL || !et_ruling_kind_parse(name, &kind)) {
        return NULL;
    }
    g_autoptr(EtRuling) ruling =
        et_ruling_new(kind, et_record_text(item, "subject"), et_record_text(item, "value"),
                      band != NULL ? et_band_parse(band) : ET_BAND_NONE);
    ruling->worked = g_strdup(et_record_text(item, "worked"));
    ruling->time = time != NULL ? et_time_parse(time, NULL) : ET_NO_TIME;
    ruling->mode = mode != NULL ? et_mode_parse(mode) : ET_MODE_UNKNOWN;
    ruling->reason = g_strdup(et_record_text(item, "reason"));
    bool whole = (et_record_get(item, "band") == NULL || ruling->band != ET_BAND_NONE) &&
                 (et_record_get(item, "time") == NULL || ruling->time != ET_NO_TIME) &&
                 (et_record_get(item, "mode") == NULL || ruling->mode != ET_MODE_UNKNOWN);
    return whole ? g_steal_pointer(&ruling) : NULL;
}

void et_record_add_ruling(EtRecord *item, const EtRuling *ruling) {
    et_record_add_text(item, "kind", et_ruling_form(ruling->kind)->name);
    et_record_add_text(item, "subject", ruling->subject);
    et_record_add_text(item, "value", ruling->value);
    et_record_add_text(item, "band",
                       ruling->band != ET_BAND_NONE ? et_band_id(ruling->band) : NULL);
    et_record_add_text(item, "worked", ruling->worked);
    if (ruling->time != ET_NO_TIME) {
        et_record_add_text(item, "time", et_time_text(ruling->time, ET_TIME_ISO).text);
    }
    if (ruling->mode != ET_MODE_UNKNOWN) {
        et_record_add_text(item, "mode", et_mode_name(ruling->mode));
    }
}

/* NULL unless it is whole, and numbered after `previous`. */
static EtRuling *parse_ruling(const EtRecord *item, int previous) {
    double number = cJSON_GetNumberValue(et_record_get(item, "number"));
    g_autoptr(EtRuling) ruling = et_ruling_from_record(item);
    if (ruling == NULL || !(number >= previous + 1 && number < G_MAXINT / 2.0)) {
        return NULL;
    }
    ruling->number = (int)number;
    ruling->was = g_strdup(et_record_text(item, "was"));
    ruling->made = et_record_stamp(item, "made");
    return et_ruling_validate(ruling, NULL) ? g_steal_pointer(&ruling) : NULL;
}

GPtrArray *et_rulings_load(const char *dir, GError **error) {
    g_autoptr(EtRecord) record =
        et_record_open(dir, ET_RULINGS_FILE, "rulings", cJSON_Array, error);
    if (record == NULL) {
        return NULL;
    }
    g_autoptr(GPtrArray) rulings = et_rulings_new();
    int previous = 0;
    for (const EtRecord *item = et_record_first(record, "rulings"); item != NULL;
         item = item->next) {
        EtRuling *ruling = parse_ruling(item, previous);
        if (ruling == NULL) {
            g_autofree char *path = g_build_filename(dir, ET_RULINGS_FILE, NULL);
            g_autofree char *key = g_strdup_printf("rulings[%u]", rulings->len);
            et_record_damaged(path, key, error);
            return NULL;
        }
        previous = ruling->number;
        g_ptr_array_add(rulings, ruling);
    }
    return g_steal_pointer(&rulings);
}

/* Adds to the file as it was parsed, so that fields of a later release stay. */
bool et_rulings_append(const char *dir, const EtRuling *ruling, GError **error) {
    g_autoptr(EtRecord) record =
        et_record_open(dir, ET_RULINGS_FILE, "rulings", cJSON_Array, error);
    if (record == NULL) {
        return false;
    }
    EtRecord *item = cJSON_CreateObject();
    cJSON_AddItemToArray(cJSON_GetObjectItemCaseSensitive(record, "rulings"), item);
    cJSON_AddNumberToObject(item, "number", ruling->number);
    et_record_add_ruling(item, ruling);
    et_record_add_text(item, "was", ruling->was);
    et_record_add_text(item, "reason", ruling->reason);
    et_record_add_stamp(item, "made", ruling->made);
    return et_record_save(dir, ET_RULINGS_FILE, record, error);
}
