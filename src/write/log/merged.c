#include "write/log/merged.h"

#include "base/text.h"

#include <string.h>

const EtLog *et_merged_log(const EtResults *merged) {
    const EtFile *file = merged->files->pdata[0];
    return file->logs->pdata[0];
}

const GArray *et_merged_open_rows(const EtResults *merged) {
    return ((const EtFile *)merged->files->pdata[0])->rejected;
}

const char *et_entry_detail(const EtEntry *entry, EtDetail detail) {
    return et_log_get(entry->log, entry->band, detail);
}

const char *et_flaw_remark(const EtScoredQso *qso) {
    static const char *const REMARKS[] = {[ET_FLAW_INCOMPLETE] = "incomplete",
                                          [ET_FLAW_HEARD] = "heard only",
                                          [ET_FLAW_SATELLITE] = "via satellite"};
    const char *category =
        qso->logged->flaw == ET_FLAW_HEARD ? et_entry_detail(qso->entry, ET_DETAIL_CATEGORY) : NULL;
    return et_declaration_parse(category).operators != ET_OPERATORS_LISTENER
               ? REMARKS[qso->logged->flaw]
               : NULL;
}

static int compare_times(gconstpointer a, gconstpointer b) {
    return et_compare_numbers((*(const EtScoredQso *const *)a)->time,
                              (*(const EtScoredQso *const *)b)->time);
}

GPtrArray *et_merged_qsos(const EtResults *merged) {
    GPtrArray *qsos = g_ptr_array_new();
    for (guint e = 0; e < merged->entries->len; e++) {
        const EtEntry *entry = merged->entries->pdata[e];
        for (size_t i = 0; i < entry->qso_count; i++) {
            g_ptr_array_add(qsos, &entry->qsos[i]);
        }
    }
    g_ptr_array_sort(qsos, compare_times);
    return qsos;
}

const char *et_particular_mode(const EtScoredQso *qso) {
    const char *text = qso->logged->mode_text;
    bool is_general =
        strlen(text) <= 2 || g_str_has_prefix(text, "DIG") || g_str_has_prefix(text, "NUM");
    bool has_kinds = qso->mode == ET_MODE_DIGITAL || qso->mode == ET_MODE_OTHER;
    return has_kinds && !is_general && g_str_is_ascii(text) && et_mode_parse(text) == qso->mode
               ? text
               : NULL;
}
