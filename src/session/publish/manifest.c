#include "session/publish/manifest.h"

#include "os/files.h"

#include <string.h>

static const char *const AUTHORS[] = {[ET_BY_SESSION] = "session", [ET_BY_TROPHY] = "trophy"};

GHashTable *et_manifest_new(void) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

void et_manifest_put(GHashTable *manifest, const char *path, EtFingerprint record) {
    g_hash_table_insert(manifest, g_strdup(path), g_memdup2(&record, sizeof record));
}

static void read_line(GHashTable *manifest, const char *line) {
    g_auto(GStrv) fields = g_strsplit(line, " ", 3);
    for (size_t author = 0; author < G_N_ELEMENTS(AUTHORS); author++) {
        if (g_strv_length(fields) == 3 && strcmp(fields[0], AUTHORS[author]) == 0) {
            EtFingerprint record = {.author = (EtAuthor)author};
            g_strlcpy(record.digest, fields[1], sizeof record.digest);
            et_manifest_put(manifest, fields[2], record);
        }
    }
}

GHashTable *et_manifest_load(const char *folder) {
    GHashTable *manifest = et_manifest_new();
    g_autofree char *path = g_build_filename(folder, ET_MANIFEST_NAME, NULL);
    g_autoptr(GBytes) text = et_slurp(path, ET_MAX_UNPACKED_BYTES, NULL);
    if (text != NULL) {
        g_auto(GStrv) lines = g_strsplit_set(g_bytes_get_data(text, NULL), "\r\n", -1);
        for (char **line = lines; *line != NULL; line++) {
            read_line(manifest, *line);
        }
    }
    return manifest;
}

GBytes *et_manifest_text(GHashTable *manifest) {
    GString *text =
        g_string_new("# Files that emetrophy wrote here, and may replace. Keep this.\n");
    g_autoptr(GList) paths = g_list_sort(g_hash_table_get_keys(manifest), (GCompareFunc)strcmp);
    for (const GList *path = paths; path != NULL; path = path->next) {
        const EtFingerprint *record = g_hash_table_lookup(manifest, path->data);
        g_string_append_printf(text, "%s %s %s\n", AUTHORS[record->author], record->digest,
                               (const char *)path->data);
    }
    return g_string_free_to_bytes(text);
}

EtFingerprint et_fingerprint(EtAuthor author, GBytes *content) {
    EtFingerprint record = {.author = author};
    /* It notices an edit, and need not withstand a forger. */
    g_autofree char *digest = g_compute_checksum_for_bytes(G_CHECKSUM_MD5, content);
    g_strlcpy(record.digest, digest, sizeof record.digest);
    return record;
}
