#include "unpack/archive.h"

#include "sheet/xml/package.h"
#include "unpack/names.h"

#include <string.h>

static zip_t *open_zip(GBytes *bytes) {
    return et_bytes_have(bytes, 0, "PK") ? et_zip_open(bytes, 0) : NULL;
}

static zip_uint64_t member_count(zip_t *zip) {
    return zip != NULL ? (zip_uint64_t)MAX(zip_get_num_entries(zip, 0), 0) : 0;
}

static bool is_document(zip_t *zip) {
    static const char *const MARKS[] = {"[Content_Types].xml", "xl/workbook.xml", "mimetype",
                                        "content.xml", "Index/Document.iwa"};
    for (size_t i = 0; i < G_N_ELEMENTS(MARKS); i++) {
        if (zip_name_locate(zip, MARKS[i], ZIP_FL_NOCASE) >= 0) {
            return true;
        }
    }
    return false;
}

bool et_is_archive(GBytes *bytes, uint64_t *unpacked) {
    g_autoptr(zip_t) zip = open_zip(bytes);
    *unpacked = 0;
    for (zip_uint64_t i = 0; i < member_count(zip); i++) {
        zip_stat_t status;
        if (zip_stat_index(zip, i, 0, &status) == 0) {
            *unpacked += MIN(status.size, (zip_uint64_t)ET_MAX_UNPACKED_BYTES + 1);
        }
    }
    return zip != NULL && !is_document(zip);
}

static bool is_folder_or_clutter(const char *path) {
    g_auto(GStrv) parts = g_strsplit_set(path, "/\\", -1);
    for (char **part = parts; *part != NULL; part++) {
        /* "../log.xls" is a log all the same; only its last part is ever used. */
        if (strcmp(*part, ".") != 0 && strcmp(*part, "..") != 0 && et_name_is_clutter(*part)) {
            return true;
        }
    }
    return *et_name_base(path) == '\0';
}

static void add_member(GArray *members, zip_t *zip, const zip_stat_t *status) {
    GBytes *bytes = NULL;
    EtLoss loss = ET_LOSS_NONE;
    if (status->encryption_method != ZIP_EM_NONE) {
        loss = ET_LOSS_ENCRYPTED;
    } else if (status->size > ET_MAX_FILE_BYTES) {
        loss = ET_LOSS_TOO_LARGE;
    } else {
        bytes = et_zip_inflate(zip, status);
        loss = bytes == NULL ? ET_LOSS_DAMAGED : ET_LOSS_NONE;
    }
    et_members_add(members, status->name, ET_MEMBER_FILE, bytes, loss);
}

static int compare_by_name(gconstpointer a, gconstpointer b) {
    return strcmp(((const zip_stat_t *)a)->name, ((const zip_stat_t *)b)->name);
}

GArray *et_archive_members(GBytes *bytes, EtBudget *budget, GError **error) {
    g_autoptr(zip_t) zip = open_zip(bytes);
    g_autoptr(GArray) members = et_members_new();
    g_autoptr(GArray) wanted = g_array_new(FALSE, FALSE, sizeof(zip_stat_t));
    for (zip_uint64_t i = 0; i < member_count(zip); i++) {
        zip_stat_t status;
        if (zip_stat_index(zip, i, 0, &status) != 0) {
            et_members_add(members, "", ET_MEMBER_FILE, NULL, ET_LOSS_DAMAGED);
        } else if (!is_folder_or_clutter(status.name)) {
            /* A member too large to read costs no more than itself. */
            uint64_t cost = status.size > ET_MAX_FILE_BYTES ? 0 : status.size;
            if (!et_budget_spend(budget, cost, error)) {
                return NULL;
            }
            g_array_append_val(wanted, status);
        }
    }
    g_array_sort(wanted, compare_by_name);
    for (guint i = 0; i < wanted->len; i++) {
        add_member(members, zip, &g_array_index(wanted, zip_stat_t, i));
    }
    return g_steal_pointer(&members);
}
