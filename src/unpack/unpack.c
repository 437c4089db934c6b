#include "unpack/unpack.h"

#include "base/i18n.h"
#include "unpack/names.h"

#include <string.h>

typedef struct {
    GPtrArray *parts;
    const EtReadHints *hints;
    EtBudget budget;
    GError **error;
} Unpacking;

static void part_free(gpointer data) {
    EtPart *part = data;
    g_free(part->name);
    g_bytes_unref(part->bytes);
    et_file_free(part->file);
    g_free(part);
}

static EtPart *add_part(GPtrArray *parts, EtPartRole role, const char *name, GBytes *bytes) {
    EtPart *part = g_new(EtPart, 1);
    *part = (EtPart){
        .role = role, .name = g_strdup(name), .bytes = bytes != NULL ? g_bytes_ref(bytes) : NULL};
    g_ptr_array_add(parts, part);
    return part;
}

EtFile *et_lost_file(const char *name, EtLoss loss) {
    enum { MEGABYTE = 1024 * 1024 };
    EtFile *file = et_file_new(name);
    if (loss == ET_LOSS_TOO_LARGE) {
        et_file_refuse(
            file, _("the file is larger than the limit of %zu MB; send only the contest's log"),
            (size_t)ET_MAX_FILE_BYTES / MEGABYTE);
    } else if (loss == ET_LOSS_ENCRYPTED) {
        et_file_refuse(file, "%s", _("it is locked with a password; send it without one"));
    } else if (loss == ET_LOSS_NO_LOG) {
        et_file_refuse(file, "%s", _("it holds no log; send the log as an attached file"));
    } else {
        et_file_refuse(file, "%s", _("it is damaged and cannot be unpacked; send the log again"));
    }
    return file;
}

static void add_loss(Unpacking *unpacking, const char *name, EtLoss loss, int64_t dated) {
    EtPart *part = add_part(unpacking->parts, ET_PART_LOST, name, NULL);
    part->loss = loss;
    part->dated = dated;
    part->file = et_lost_file(name, loss);
}

static bool has_at(GBytes *bytes, size_t offset, const char *magic) {
    size_t length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    return length >= offset + strlen(magic) && memcmp(data + offset, magic, strlen(magic)) == 0;
}

/* Not a PDF or a Word file: beside one band's log, that may be another band's. */
static bool is_decoration(const EtPart *part) {
    static const char *const STARTS[] = {"\x89PNG",
                                         "\xFF\xD8\xFF",
                                         "GIF8",
                                         "BEGIN:VCARD",
                                         "-----BEGIN PGP SIGNATURE",
                                         "-----BEGIN PGP PUBLIC"};
    static const char *const ENDS[] = {".bmp", ".tif", ".tiff", ".svg",
                                       ".emz", ".wmz", ".p7s",  "pkcs7-signature"};
    for (size_t i = 0; i < G_N_ELEMENTS(STARTS); i++) {
        if (has_at(part->bytes, 0, STARTS[i])) {
            return true;
        }
    }
    g_autofree char *lower = g_ascii_strdown(part->name, -1);
    for (size_t i = 0; i < G_N_ELEMENTS(ENDS); i++) {
        if (g_str_has_suffix(lower, ENDS[i])) {
            return true;
        }
    }
    return has_at(part->bytes, 4, "ftyp") || has_at(part->bytes, 8, "WEBP") ||
           et_name_is_aside(part->name);
}

static bool is_readable(const EtPart *part) {
    return part->role == ET_PART_LOG && part->file->format != NULL;
}

/* `own` are a wrapper's own members among the parts, which it has added from `first` on. */
static void set_extras_aside(const GPtrArray *parts, guint first, const GPtrArray *own) {
    bool has_log = false;
    for (guint i = first; i < parts->len && !has_log; i++) {
        has_log = is_readable(parts->pdata[i]);
    }
    for (guint i = 0; i < own->len && has_log; i++) {
        EtPart *part = own->pdata[i];
        if (!is_readable(part) && is_decoration(part)) {
            part->role = ET_PART_EXTRA;
            g_clear_pointer(&part->file, et_file_free);
        }
    }
}

/* A greeting is no log, and no question either. */
static void add_log(Unpacking *unpacking, const char *name, const EtMember *member, int64_t dated,
                    GPtrArray *own) {
    g_autoptr(EtFile) file = et_read_bytes(name, member->bytes, unpacking->hints);
    if (member->kind == ET_MEMBER_BODY && et_file_qso_count(file) + file->rejected->len == 0) {
        return;
    }
    EtPart *part = add_part(unpacking->parts, ET_PART_LOG, name, member->bytes);
    part->dated = dated;
    part->file = g_steal_pointer(&file);
    g_ptr_array_add(own, part);
}

typedef enum { UNWRAPPED, IN_ARCHIVE, IN_MAIL } Wrapping;

static Wrapping wrapping_of(GBytes *bytes, EtMemberKind kind, uint64_t *unpacked) {
    *unpacked = 0;
    if (kind == ET_MEMBER_MAIL || (kind == ET_MEMBER_FILE && et_is_mail(bytes))) {
        return IN_MAIL;
    }
    return et_is_archive(bytes, unpacked) ? IN_ARCHIVE : UNWRAPPED;
}

static bool unwrap(Unpacking *unpacking, const char *name, GBytes *bytes, Wrapping wrapping,
                   int64_t dated, int depth) {
    GError **error = unpacking->error;
    if (depth == ET_MAX_NESTING) {
        g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                    _("archives and e-mails are nested in it deeper than the limit of %d"),
                    ET_MAX_NESTING);
        return false;
    }
    g_autoptr(GArray) members = wrapping == IN_MAIL
                                    ? et_mail_members(bytes, &dated, &unpacking->budget, error)
                                    : et_archive_members(bytes, &unpacking->budget, error);
    if (members == NULL) {
        return false;
    }
    guint first = unpacking->parts->len;
    g_autoptr(GPtrArray) own = g_ptr_array_new();
    g_autoptr(GHashTable) taken = et_names_new();
    for (guint i = 0; i < members->len; i++) {
        const EtMember *member = &g_array_index(members, EtMember, i);
        g_autofree char *unique = et_names_take(taken, member->name);
        g_autofree char *inner = g_strconcat(name, "/", unique, NULL);
        uint64_t unpacked = 0;
        if (member->loss != ET_LOSS_NONE) {
            add_loss(unpacking, inner, member->loss, dated);
            continue;
        }
        Wrapping next = wrapping_of(member->bytes, member->kind, &unpacked);
        if (next != UNWRAPPED) {
            if (!unwrap(unpacking, inner, member->bytes, next, dated, depth + 1)) {
                return false;
            }
            continue;
        }
        /* Workbooks unpack further; one that is too large alone is refused by its reader. */
        if (unpacked > 0 && unpacked <= ET_MAX_UNPACKED_BYTES &&
            !et_budget_spend(&unpacking->budget, unpacked, error)) {
            return false;
        }
        add_log(unpacking, inner, member, dated, own);
    }
    set_extras_aside(unpacking->parts, first, own);
    if (unpacking->parts->len == first) {
        add_loss(unpacking, name, ET_LOSS_NO_LOG, dated);
    }
    return true;
}

GPtrArray *et_unpack_nothing(const char *name, GBytes *bytes, const EtReadHints *hints) {
    GPtrArray *parts = g_ptr_array_new_with_free_func(part_free);
    add_part(parts, ET_PART_LOG, name, bytes)->file = et_read_bytes(name, bytes, hints);
    return parts;
}

GPtrArray *et_unpack(const char *name, GBytes *bytes, const EtReadHints *hints, GError **error) {
    uint64_t unpacked = 0;
    Wrapping wrapping = wrapping_of(bytes, ET_MEMBER_FILE, &unpacked);
    if (wrapping == UNWRAPPED) {
        return et_unpack_nothing(name, bytes, hints);
    }
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func(part_free);
    add_part(parts, ET_PART_WRAPPER, name, bytes);
    Unpacking unpacking = {.parts = parts, .hints = hints, .error = error};
    if (!unwrap(&unpacking, name, bytes, wrapping, 0, 0)) {
        return NULL;
    }
    /* With nothing in it, the wrapper is itself the file that is no log. */
    EtPart *first = parts->pdata[1];
    if (strcmp(first->name, name) == 0) {
        first->bytes = g_bytes_ref(bytes);
        g_ptr_array_remove_index(parts, 0);
    }
    return g_steal_pointer(&parts);
}

bool et_part_is_aside(const EtPart *part) {
    return part->role == ET_PART_LOG && !is_readable(part) && et_name_is_aside(part->name);
}
