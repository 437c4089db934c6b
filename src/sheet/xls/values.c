/* FreeXL trusts its input, so it runs in a child process. The child answers with each sheet's name
 * and then the values that the plan lists: a text ends with a NUL, a number is a double. */
#include "sheet/xls/xls.h"

#include "base/i18n.h"
#include "os/worker.h"

#include <errno.h>
#include <freexl.h>
#include <sys/mman.h>
#include <unistd.h>

static const EtCaps CAPS = {
    .seconds = 5,
    .memory_bytes = 512 * 1024 * 1024,
    .answer_bytes = 2 * ET_MAX_TEXT_BYTES,
};

static bool put_text(GByteArray *answer, const char *text) {
    if (text != NULL) {
        g_byte_array_append(answer, (const guint8 *)text, (guint)strlen(text) + 1);
    }
    return text != NULL;
}

static bool put_value(GByteArray *answer, const void *book, const EtXlsCell *cell) {
    FreeXL_CellValue value;
    if (freexl_get_cell_value(book, cell->row, cell->column, &value) != FREEXL_OK) {
        return false;
    }
    if (cell->kind == ET_CELL_TEXT) {
        return (value.type == FREEXL_CELL_TEXT || value.type == FREEXL_CELL_SST_TEXT) &&
               put_text(answer, value.value.text_value);
    }
    if (value.type != FREEXL_CELL_INT && value.type != FREEXL_CELL_DOUBLE) {
        return false;
    }
    double number =
        value.type == FREEXL_CELL_INT ? value.value.int_value : value.value.double_value;
    g_byte_array_append(answer, (const guint8 *)&number, sizeof number);
    return true;
}

/* Stops at the first value that FreeXL lacks; the parent finds the answer short. */
static void put_sheets(GByteArray *answer, const void *book, const EtXlsPlan *plan) {
    for (guint i = 0; i < plan->sheets->len; i++) {
        const EtXlsSheet *sheet = &g_array_index(plan->sheets, EtXlsSheet, i);
        const char *name = NULL;
        if (freexl_get_worksheet_name(book, (unsigned short)i, &name) != FREEXL_OK ||
            freexl_select_active_worksheet(book, (unsigned short)i) != FREEXL_OK ||
            !put_text(answer, name)) {
            return;
        }
        for (guint j = 0; j < sheet->cell_count; j++) {
            const EtXlsCell *cell = &g_array_index(plan->cells, EtXlsCell, sheet->first_cell + j);
            if (answer->len > CAPS.answer_bytes - ET_MAX_CELL_BYTES * 2 ||
                (cell->text == NULL && !put_value(answer, book, cell))) {
                return;
            }
        }
    }
}

static GBytes *ask_freexl(gconstpointer input, GError **error) {
    const EtXlsPlan *plan = input;
    /* FreeXL opens only paths. One under /proc leaves nothing behind if it crashes. */
    bool has_proc = access("/proc/self/fd", R_OK) == 0;
    g_autofree char *path = NULL;
    int file = has_proc ? memfd_create("xls", 0) : g_file_open_tmp("emetrophy-XXXXXX", &path, NULL);
    if (file < 0 || write(file, plan->file->data, plan->file->len) != (ssize_t)plan->file->len) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_WRITE, g_strerror(errno));
        return NULL;
    }
    path = has_proc ? g_strdup_printf("/proc/self/fd/%d", file) : path;
    GByteArray *answer = g_byte_array_new();
    const void *book = NULL;
    int opened = freexl_open(path, &book);
    if (!has_proc) {
        unlink(path);
    }
    if (opened == FREEXL_OK) {
        put_sheets(answer, book, plan);
    }
    return g_byte_array_free_to_bytes(answer); /* the rest ends with the process */
}

typedef struct {
    const char *data;
    gsize left;
} Answer;

static const char *take(Answer *answer, size_t length) {
    if (length > answer->left) {
        return NULL;
    }
    answer->data += length;
    answer->left -= length;
    return answer->data - length;
}

static const char *take_text(Answer *answer) {
    const char *text =
        answer->left > 0 ? take(answer, strnlen(answer->data, answer->left) + 1) : NULL;
    return text != NULL && g_utf8_validate(text, -1, NULL) ? text : NULL;
}

static bool take_cell(Answer *answer, const EtXlsCell *listed, EtBuilder *builder) {
    EtCell cell = {.kind = listed->kind, .text = listed->text};
    if (cell.text == NULL) {
        double number = 0;
        const char *value =
            cell.kind == ET_CELL_TEXT ? take_text(answer) : take(answer, sizeof number);
        if (value == NULL) {
            return false;
        }
        if (cell.kind == ET_CELL_TEXT) {
            cell = et_builder_text(builder, ET_CELL_TEXT, value, strlen(value));
        } else {
            memcpy(&number, value, sizeof number);
            cell = et_builder_number(builder, cell.kind, number);
        }
    }
    cell.struck = listed->struck;
    et_builder_add(builder, cell, listed->row + 1U, listed->column + 1U);
    return true;
}

static bool take_sheets(Answer *answer, const EtXlsPlan *plan, EtBuilder *builder) {
    for (guint i = 0; i < plan->sheets->len; i++) {
        const EtXlsSheet *sheet = &g_array_index(plan->sheets, EtXlsSheet, i);
        const char *name = take_text(answer);
        if (name == NULL) {
            return false;
        }
        et_builder_add_sheet(builder, name, sheet->hidden);
        for (guint j = 0; j < sheet->cell_count; j++) {
            if (!take_cell(answer, &g_array_index(plan->cells, EtXlsCell, sheet->first_cell + j),
                           builder)) {
                return false;
            }
        }
    }
    return true;
}

void et_xls_read(GBytes *bytes, EtBuilder *builder) {
    g_autoptr(EtXlsPlan) plan = et_xls_plan_new(bytes, builder);
    if (builder->error != NULL) {
        return;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) values = et_isolate(ask_freexl, plan, CAPS, &error);
    Answer answer = {0};
    if (values != NULL) {
        answer.data = g_bytes_get_data(values, &answer.left);
    } else if (error->code == ET_ERROR_WRITE) {
        et_builder_fail(builder, ET_ERROR_UNREADABLE,
                        _("this computer could not read an xls file (%s); save it as xlsx"),
                        error->message);
    }
    if (!take_sheets(&answer, plan, builder)) {
        et_builder_fail_damaged(builder);
    }
}
