#include "sheet/xls/compound.h"

/* The layout, from [MS-CFB]. */
enum {
    HEADER_BYTES = 512,
    AT_SECTOR_SHIFT = 30,
    AT_TABLE_COUNT = 44,
    AT_DIRECTORY = 48,
    AT_SMALL_TABLE = 60,
    AT_MORE_TABLES = 68,
    AT_TABLES = 76,
    TABLES_IN_HEADER = 109,
    ENTRY_BYTES = 128,
    AT_ENTRY_TYPE = 66,
    AT_ENTRY_START = 116,
    AT_ENTRY_SIZE = 120,
    ENTRY_STREAM = 2,
    SMALL_SECTOR_BYTES = 64,
    SMALL_STREAM_LIMIT = 4096,
};
static const uint32_t LAST_SECTOR = 0xFFFFFFF9;

/* Sectors of one size: where each lies in the file, and which follows it. */
typedef struct {
    guint sector_bytes;
    GArray *offsets; /* of guint */
    GByteArray *next;
} Sectors;

struct EtCompound {
    GByteArray *bytes;
    Sectors large, small;
    GByteArray *directory;
};

/* The offsets of a chain of sectors; NULL if it loops or leaves the file. */
static GArray *follow(const Sectors *sectors, uint32_t sector) {
    g_autoptr(GArray) chain = g_array_new(FALSE, FALSE, sizeof(guint));
    guint count = MIN(sectors->offsets->len, sectors->next->len / 4);
    for (; sector <= LAST_SECTOR; sector = et_little_32(sectors->next->data + 4 * (size_t)sector)) {
        if (sector >= count || chain->len == count) {
            return NULL;
        }
        g_array_append_val(chain, g_array_index(sectors->offsets, guint, sector));
    }
    return g_steal_pointer(&chain);
}

static GByteArray *gather(const EtCompound *compound, const Sectors *sectors, uint32_t first) {
    g_autoptr(GArray) chain = follow(sectors, first);
    if (chain == NULL) {
        return NULL;
    }
    GByteArray *stream = g_byte_array_sized_new(chain->len * sectors->sector_bytes);
    for (guint i = 0; i < chain->len; i++) {
        g_byte_array_append(stream, compound->bytes->data + g_array_index(chain, guint, i),
                            sectors->sector_bytes);
    }
    return stream;
}

static const guint8 *large_sector(const EtCompound *compound, uint32_t sector) {
    const GArray *offsets = compound->large.offsets;
    return sector < offsets->len ? compound->bytes->data + g_array_index(offsets, guint, sector)
                                 : NULL;
}

/* The header lists the first sectors of the table; each further list ends with the next one. */
static bool read_table(EtCompound *compound) {
    const guint8 *header = compound->bytes->data;
    guint sector_bytes = compound->large.sector_bytes;
    uint32_t count = et_little_32(header + AT_TABLE_COUNT);
    const guint8 *list = header + AT_TABLES;
    guint listed = TABLES_IN_HEADER;
    uint32_t more = et_little_32(header + AT_MORE_TABLES);
    for (uint32_t i = 0; i < MIN(count, compound->large.offsets->len); i++, listed--, list += 4) {
        if (listed == 0) {
            list = large_sector(compound, more);
            if (list == NULL) {
                return false;
            }
            listed = sector_bytes / 4 - 1;
            more = et_little_32(list + sector_bytes - 4);
        }
        const guint8 *sector = large_sector(compound, et_little_32(list));
        if (sector == NULL) {
            return false;
        }
        g_byte_array_append(compound->large.next, sector, sector_bytes);
    }
    return true;
}

/* The small sectors lie within the stream of the directory's first entry. */
static void find_small_sectors(EtCompound *compound) {
    g_autoptr(GArray) chain =
        follow(&compound->large, et_little_32(compound->directory->data + AT_ENTRY_START));
    for (guint i = 0; chain != NULL && i < chain->len; i++) {
        for (guint within = 0; within < compound->large.sector_bytes;
             within += SMALL_SECTOR_BYTES) {
            guint offset = g_array_index(chain, guint, i) + within;
            g_array_append_val(compound->small.offsets, offset);
        }
    }
    uint32_t table = et_little_32(compound->bytes->data + AT_SMALL_TABLE);
    g_autoptr(GByteArray) next = gather(compound, &compound->large, table);
    if (next != NULL) {
        g_byte_array_append(compound->small.next, next->data, next->len);
    }
}

static Sectors new_sectors(guint sector_bytes) {
    return (Sectors){sector_bytes, g_array_new(FALSE, FALSE, sizeof(guint)), g_byte_array_new()};
}

EtCompound *et_compound_open(GByteArray *bytes) {
    unsigned shift = bytes->len >= HEADER_BYTES ? et_little_16(bytes->data + AT_SECTOR_SHIFT) : 0;
    if (shift != 9 && shift != 12) {
        return NULL;
    }
    guint sector_bytes = 1U << shift;
    while (bytes->len % sector_bytes != 0) { /* some writers do not fill the last sector */
        g_byte_array_append(bytes, (const guint8 *)"", 1);
    }
    g_autoptr(EtCompound) compound = g_new0(EtCompound, 1);
    *compound =
        (EtCompound){bytes, new_sectors(sector_bytes), new_sectors(SMALL_SECTOR_BYTES), NULL};
    for (guint offset = sector_bytes; offset < bytes->len; offset += sector_bytes) {
        g_array_append_val(compound->large.offsets, offset);
    }
    if (!read_table(compound)) {
        return NULL;
    }
    compound->directory =
        gather(compound, &compound->large, et_little_32(bytes->data + AT_DIRECTORY));
    if (compound->directory == NULL || compound->directory->len == 0) {
        return NULL;
    }
    find_small_sectors(compound);
    return g_steal_pointer(&compound);
}

void et_compound_free(EtCompound *compound) {
    g_array_unref(compound->large.offsets);
    g_byte_array_unref(compound->large.next);
    g_array_unref(compound->small.offsets);
    g_byte_array_unref(compound->small.next);
    g_clear_pointer(&compound->directory, g_byte_array_unref);
    g_free(compound);
}

static const guint8 *find_entry(const EtCompound *compound, const char *name) {
    size_t length = strlen(name) + 1;
    for (guint offset = 0; offset < compound->directory->len; offset += ENTRY_BYTES) {
        const guint8 *entry = compound->directory->data + offset;
        size_t same = 0;
        while (same < length && entry[2 * same + 1] == 0 &&
               g_ascii_tolower((char)entry[2 * same]) == g_ascii_tolower(name[same])) {
            same++;
        }
        if (same == length && entry[AT_ENTRY_TYPE] == ENTRY_STREAM) {
            return entry;
        }
    }
    return NULL;
}

bool et_compound_has(const EtCompound *compound, const char *name) {
    return find_entry(compound, name) != NULL;
}

static const Sectors *sectors_of(const EtCompound *compound, const guint8 *entry) {
    return et_little_32(entry + AT_ENTRY_SIZE) < SMALL_STREAM_LIMIT ? &compound->small
                                                                    : &compound->large;
}

GByteArray *et_compound_read(const EtCompound *compound, const char *name) {
    const guint8 *entry = find_entry(compound, name);
    if (entry == NULL) {
        return NULL;
    }
    GByteArray *stream =
        gather(compound, sectors_of(compound, entry), et_little_32(entry + AT_ENTRY_START));
    return stream != NULL ? g_byte_array_set_size(
                                stream, MIN(stream->len, et_little_32(entry + AT_ENTRY_SIZE)))
                          : NULL;
}

static void scatter(EtCompound *compound, const Sectors *sectors, uint32_t first,
                    const GByteArray *stream) {
    g_autoptr(GArray) chain = follow(sectors, first);
    for (guint i = 0, done = 0; done < stream->len; i++, done += sectors->sector_bytes) {
        memcpy(compound->bytes->data + g_array_index(chain, guint, i), stream->data + done,
               MIN(sectors->sector_bytes, stream->len - done));
    }
}

void et_compound_leave_only(EtCompound *compound, const char *name, const GByteArray *stream) {
    uint32_t directory = et_little_32(compound->bytes->data + AT_DIRECTORY);
    const guint8 *kept = find_entry(compound, name);
    scatter(compound, sectors_of(compound, kept), et_little_32(kept + AT_ENTRY_START), stream);
    for (guint offset = 0; offset < compound->directory->len; offset += ENTRY_BYTES) {
        guint8 *entry = compound->directory->data + offset;
        for (size_t i = 0; name[i] != '\0' && entry[AT_ENTRY_TYPE] == ENTRY_STREAM; i++) {
            entry[2 * i] = (guint8)(entry == kept ? name[i] : '_');
        }
    }
    scatter(compound, &compound->large, directory, compound->directory);
}
