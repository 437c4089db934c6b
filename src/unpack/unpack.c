#include "unpack/unpack.h"

#include "base/i18n.h"
#include "unpack/names.h"
#include "unpack/pictures.h"
#include "unpack/wrapper.h"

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

void et_file_set_sender(EtFile *file, const char *name, const char *address) {
    file->sender_name = et_file_keep(file, name);
    file->sender_address = et_file_keep(file, address);
}

void et_file_take_origin(EtFile *file, const EtFile *earlier) {
    et_file_set_sender(file, earlier->sender_name, earlier->sender_address);
    file->typed_from = et_file_keep(file, earlier->typed_from);
    file->arrived = earlier->arrived;
    file->recorded = earlier->recorded;
    file->held = earlier->held;
}

EtFile *et_read_part(const char *name, GBytes *bytes, const EtReadHints *hints) {
    EtFile *file = et_read_bytes(name, bytes, hints);
    file->is_picture = file->format == NULL && et_is_picture(name, bytes);
    return file;
}

/* Takes over `file`. */
static EtPart *add_file(Unpacking *unpacking, const EtWrapper *wrapper, EtFile *file,
                        GBytes *bytes) {
    EtPart *part = add_part(unpacking->parts, ET_PART_LOG, file->name, bytes);
    part->file = file;
    part->dated = file->arrived = wrapper->arrived;
    part->written = wrapper->envelope.written;
    et_file_set_sender(file, wrapper->envelope.sender_name, wrapper->envelope.sender_address);
    return part;
}

static void add_loss(Unpacking *unpacking, const EtWrapper *wrapper, const char *name,
                     EtLoss loss) {
    EtPart *part = add_file(unpacking, wrapper, et_lost_file(name, loss), NULL);
    part->role = ET_PART_LOST;
    part->loss = loss;
}

static bool is_readable(const EtPart *part) {
    return part->role == ET_PART_LOG && part->file->format != NULL;
}

static size_t rows_in(const EtFile *file) { return et_file_qso_count(file) + file->rejected->len; }

static bool has_log_from(const GPtrArray *parts, guint first) {
    for (guint i = first; i < parts->len; i++) {
        if (is_readable(parts->pdata[i])) {
            return true;
        }
    }
    return false;
}

static void set_extras_aside(const GPtrArray *parts) {
    for (guint i = 0; i < parts->len; i++) {
        EtPart *part = parts->pdata[i];
        if (!is_readable(part) && et_is_decoration(part->name, part->bytes)) {
            part->role = ET_PART_EXTRA;
            g_clear_pointer(&part->file, et_file_free);
        }
    }
}

/* NULL for a greeting, which is no log and no question either. Beside an attached log, neither is
 * one that is only quoted from an earlier mail. */
static EtFile *read_body(const char *name, GBytes *body, bool beside_log,
                         const EtReadHints *hints) {
    g_autoptr(EtFile) file = body != NULL ? et_read_bytes(name, body, hints) : NULL;
    if (file == NULL || rows_in(file) == 0) {
        return NULL;
    }
    g_autoptr(GBytes) text = et_body_own_text(body, !beside_log);
    g_autoptr(EtFile) own = et_read_bytes(name, text, hints);
    return rows_in(own) > 0 ? g_steal_pointer(&file) : NULL;
}

/* Of a text in two forms the one that reads better counts: Outlook's plain form of a table has each
 * cell on a line of its own. */
static void add_body(Unpacking *unpacking, const EtWrapper *wrapper, const EtMember *body,
                     bool beside_log) {
    g_autoptr(EtFile) plain = read_body(body->name, body->bytes, beside_log, unpacking->hints);
    g_autoptr(EtFile) second =
        read_body(body->name, body->second_form, beside_log, unpacking->hints);
    if (second != NULL && (plain == NULL || et_file_qso_count(second) > et_file_qso_count(plain))) {
        add_file(unpacking, wrapper, g_steal_pointer(&second), body->second_form);
    } else if (plain != NULL) {
        add_file(unpacking, wrapper, g_steal_pointer(&plain), body->bytes);
    }
}

static bool unwrap(Unpacking *unpacking, const EtMember *whole, EtWrapping wrapping,
                   const EtWrapper *outer) {
    g_autoptr(EtWrapper) wrapper =
        et_wrapper_open(whole, wrapping, outer, &unpacking->budget, unpacking->error);
    if (wrapper == NULL) {
        return false;
    }
    guint first = unpacking->parts->len;
    g_autoptr(GPtrArray) own = g_ptr_array_new();
    for (guint i = 0; i < wrapper->members->len; i++) {
        const EtMember *member = &g_array_index(wrapper->members, EtMember, i);
        if (member->loss != ET_LOSS_NONE) {
            add_loss(unpacking, wrapper, member->name, member->loss);
            continue;
        }
        uint64_t unpacked = 0;
        EtWrapping next = et_wrapping_of(member, &unpacked);
        if (next != ET_UNWRAPPED) {
            if (!unwrap(unpacking, member, next, wrapper)) {
                return false;
            }
            continue;
        }
        /* Workbooks unpack further; one that is too large alone is refused by its reader. */
        if (unpacked > 0 && unpacked <= ET_MAX_UNPACKED_BYTES &&
            !et_budget_spend(&unpacking->budget, unpacked, unpacking->error)) {
            return false;
        }
        if (member->kind != ET_MEMBER_BODY) {
            EtFile *file = et_read_part(member->name, member->bytes, unpacking->hints);
            g_ptr_array_add(own, add_file(unpacking, wrapper, file, member->bytes));
        }
    }
    bool beside_log = has_log_from(unpacking->parts, first);
    for (guint i = 0; i < wrapper->members->len; i++) {
        const EtMember *member = &g_array_index(wrapper->members, EtMember, i);
        if (member->kind == ET_MEMBER_BODY) {
            add_body(unpacking, wrapper, member, beside_log);
        }
    }
    if (has_log_from(unpacking->parts, first)) {
        set_extras_aside(own);
    }
    if (unpacking->parts->len == first) {
        add_loss(unpacking, wrapper, whole->name, ET_LOSS_NO_LOG);
    }
    return true;
}

GPtrArray *et_unpack_nothing(const char *name, GBytes *bytes, const EtReadHints *hints) {
    GPtrArray *parts = g_ptr_array_new_with_free_func(part_free);
    add_part(parts, ET_PART_LOG, name, bytes)->file = et_read_part(name, bytes, hints);
    return parts;
}

GPtrArray *et_unpack_too_large(const char *name, GBytes *mailbox) {
    enum { HEADER_BYTES = 65536 };
    const char *data = g_bytes_get_data(mailbox, NULL);
    size_t end = MIN(g_bytes_get_size(mailbox), HEADER_BYTES);
    const char *newline = memchr(data, '\n', end);
    size_t start = newline != NULL ? (size_t)(newline + 1 - data) : end;
    g_autoptr(GBytes) head = g_bytes_new_from_bytes(mailbox, start, end - start);
    g_autofree char *own_name = g_strdup(name);
    Unpacking unpacking = {.parts = g_ptr_array_new_with_free_func(part_free)};
    g_autoptr(EtWrapper) mail = et_wrapper_open(&(EtMember){.name = own_name, .bytes = head},
                                                ET_IN_MAIL, NULL, &unpacking.budget, NULL);
    add_loss(&unpacking, mail != NULL ? mail : &(EtWrapper){0}, name, ET_LOSS_TOO_LARGE);
    return unpacking.parts;
}

GPtrArray *et_unpack(const char *name, GBytes *bytes, const EtReadHints *hints, GError **error) {
    g_autofree char *own_name = g_strdup(name);
    const EtMember whole = {.name = own_name, .bytes = bytes};
    uint64_t unpacked = 0;
    EtWrapping wrapping = et_wrapping_of(&whole, &unpacked);
    if (wrapping == ET_UNWRAPPED) {
        return et_unpack_nothing(name, bytes, hints);
    }
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func(part_free);
    add_part(parts, ET_PART_WRAPPER, name, bytes);
    Unpacking unpacking = {.parts = parts, .hints = hints, .error = error};
    if (!unwrap(&unpacking, &whole, wrapping, NULL)) {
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
