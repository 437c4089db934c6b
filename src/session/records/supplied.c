/* What a sender said beside a log, as an arrival's record keeps it. */
#include "session/records/arrivals.h"

static const char *const DETAIL_KEYS[ET_DETAIL_COUNT] = {
    [ET_DETAIL_NAME] = "name",
    [ET_DETAIL_ADDRESS] = "address",
    [ET_DETAIL_EMAIL] = "email",
    [ET_DETAIL_LOCATOR] = "locator",
    [ET_DETAIL_CATEGORY] = "category",
    [ET_DETAIL_POWER] = "power",
    [ET_DETAIL_ANTENNA] = "antenna",
    [ET_DETAIL_SECTION] = "section",
    [ET_DETAIL_CLAIMED_POINTS] = "claimed_points",
    [ET_DETAIL_CLAIMED_MULTIPLIERS] = "claimed_multipliers",
    [ET_DETAIL_CLAIMED_SCORE] = "claimed_score",
    [ET_DETAIL_COMMENT] = "comment",
    [ET_DETAIL_OPERATORS] = "operators",
    [ET_DETAIL_CLUB] = "club",
};

static void add_said(EtRecord *object, const char *key, const char *text) {
    et_record_add_text(object, key, text != NULL && *text != '\0' ? text : NULL);
}

EtRecord *et_supplied_record(const EtSupplied *supplied) {
    if (supplied == NULL) {
        return NULL;
    }
    g_autoptr(EtRecord) record = cJSON_CreateObject();
    add_said(record, "call", supplied->call);
    add_said(record, "band", supplied->band != ET_BAND_NONE ? et_band_id(supplied->band) : NULL);
    for (EtDetail detail = 0; detail < ET_DETAIL_COUNT; detail++) {
        add_said(record, DETAIL_KEYS[detail], supplied->details[detail]);
    }
    g_autoptr(EtRecord) antennas = cJSON_CreateObject();
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        add_said(antennas, et_band_id(band), supplied->antennas[band]);
    }
    if (antennas->child != NULL) {
        cJSON_AddItemToObject(record, "antennas", g_steal_pointer(&antennas));
    }
    if (record->child == NULL) {
        return NULL;
    }
    et_record_add_flag(record, "overrules", supplied->overrules);
    return g_steal_pointer(&record);
}

EtSupplied *et_supplied_parse(const EtRecord *record) {
    if (record == NULL) {
        return NULL;
    }
    const char *band_id = et_record_text(record, "band");
    EtSupplied *supplied = g_new(EtSupplied, 1);
    *supplied = (EtSupplied){.call = et_record_text(record, "call"),
                             .band = band_id != NULL ? et_band_parse(band_id) : ET_BAND_NONE,
                             .overrules = et_record_flag(record, "overrules")};
    for (EtDetail detail = 0; detail < ET_DETAIL_COUNT; detail++) {
        supplied->details[detail] = et_record_text(record, DETAIL_KEYS[detail]);
    }
    const EtRecord *antennas = et_record_get(record, "antennas");
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        supplied->antennas[band] = et_record_text(antennas, et_band_id(band));
    }
    return supplied;
}
