/* FreeXL trusts its input, so it runs in a worker. The worker answers with each sheet's name
 * and then the values that the plan lists: a text ends with a NUL, a number is a double. */
#include "sheet/xls/xls.h"

#include "base/i18n.h"
#include "os/scratch.h"
#include "os/worker.h"

#include <errno.h>
#include <freexl.h>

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

static bool put_value(GByteArray *answer, const void *book, const EtCell *cell) {
    FreeXL_CellValue value;
    if (freexl_get_cell_value(book, cell->row - 1, (unsigned short)(cell->column - 1), &value) !=
        FREEXL_OK) {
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
            const EtCell *cell = &g_array_index(plan->cells, EtCell, sheet->first_cell + j);
            if (answer->len > CAPS.answer_bytes - ET_MAX_CELL_BYTES * 2 ||
                (cell->text == NULL && !put_value(answer, book, cell))) {
                return;
            }
        }
    }
}

/* How many of each follow it in the worker's input, before the file. */
typedef struct {
    guint sheets, cells;
} Counts;

static GBytes *pack_plan(const EtXlsPlan *plan) {
    Counts counts = {plan->sheets->len, plan->cells->len};
    GString *packed = g_string_new_len((const char *)&counts, sizeof counts);
    g_string_append_len(packed, plan->sheets->data, (gssize)(counts.sheets * sizeof(EtXlsSheet)));
    g_string_append_len(packed, plan->cells->data, (gssize)(counts.cells * sizeof(EtCell)));
    g_string_append_len(packed, (const char *)plan->file->data, plan->file->len);
    return g_string_free_to_bytes(packed);
}

static GArray *unpack_array(const char **at, guint count, guint size) {
    GArray *array = g_array_append_vals(g_array_new(FALSE, FALSE, size), *at, count);
    *at += (size_t)count * size;
    return array;
}

static GBytes *ask_freexl(GBytes *input, GError **error) {
    size_t size = 0;
    const Counts *counts = g_bytes_get_data(input, &size);
    const char *at = (const char *)(counts + 1);
    g_autoptr(GArray) sheets = unpack_array(&at, counts->sheets, sizeof(EtXlsSheet));
    g_autoptr(GArray) cells = unpack_array(&at, counts->cells, sizeof(EtCell));
    g_autoptr(GBytes) bytes = g_bytes_new_static(at, size - (size_t)(at - (const char *)counts));
    g_autoptr(EtScratch) file = et_scratch_new(bytes); /* FreeXL opens only paths */
    if (file == NULL) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_WRITE, g_strerror(errno));
        return NULL;
    }
    GByteArray *answer = g_byte_array_new();
    const void *book = NULL;
    if (freexl_open(et_scratch_path(file), &book) == FREEXL_OK) {
        put_sheets(answer, book, &(EtXlsPlan){.sheets = sheets, .cells = cells});
    }
    freexl_close(book);
    return g_byte_array_free_to_bytes(answer);
}

static const EtWorkerJob JOB = {.name = "xls", .work = ask_freexl, .stays = true};

static __attribute__((constructor)) void serve_if_worker(void) { et_worker_serve(&JOB); }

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

static bool take_cell(Answer *answer, EtCell listed, EtBuilder *builder) {
    EtCell cell = listed;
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
    cell.struck = listed.struck;
    cell.merged_down = listed.merged_down;
    et_builder_add(builder, cell, listed.row, listed.column);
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
            if (!take_cell(answer, g_array_index(plan->cells, EtCell, sheet->first_cell + j),
                           builder)) {
                return false;
            }
        }
        for (guint j = 0; j < sheet->comment_count; j++) {
            EtCell comment = g_array_index(plan->comments, EtCell, sheet->first_comment + j);
            et_builder_add_comment(builder, comment, comment.row, comment.column);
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
    g_autoptr(GBytes) input = pack_plan(plan);
    g_autoptr(GBytes) values = et_worker_run(&JOB, input, CAPS, &error);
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
