#include "emetrophy/read.h"

#include "base/i18n.h"
#include "os/files.h"
#include "read/account.h"
#include "read/foreign.h"
#include "read/formats.h"
#include "read/grid.h"

typedef struct {
    const char *name;
    bool (*recognises)(const char *text);
    void (*read)(EtReader *reader, EtText *text);
} Format;

/* The first that fits. Text that fits none is tried as a sheet. */
static const Format FORMATS[] = {
    {"Cabrillo", et_is_cabrillo, et_read_cabrillo},
    {"EDI", et_is_edi, et_read_edi},
    {"ADIF", et_is_adif, et_read_adif},
    {"WSJT-X", et_is_wsjtx, et_read_wsjt},
    {"MAP65", et_is_map65, et_read_wsjt},
};

static bool refuses(EtFile *file, const char *reason) {
    if (reason != NULL) {
        et_file_refuse(file, "%s", reason);
    }
    return reason != NULL;
}

static void read_cells(EtFile *file, GBytes *bytes, const EtText *text, const EtReadHints *hints) {
    g_autoptr(GError) error = NULL;
    g_autoptr(EtWorkbook) workbook = text != NULL
                                         ? et_workbook_read_csv(text->data, text->length, &error)
                                         : et_workbook_read(bytes, &error);
    if (workbook != NULL) {
        et_read_grid(file, workbook, hints);
        et_account_for_cells(file, workbook);
    } else {
        refuses(file, error->message);
    }
}

static void read_text(EtFile *file, EtText *text, const EtReadHints *hints) {
    if (refuses(file, et_foreign_wrapping(text))) {
        return;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS); i++) {
        if (FORMATS[i].recognises(text->data)) {
            EtReader reader = {.file = file, .hints = hints};
            g_autofree char *sent = g_memdup2(text->data, text->length + 1);
            file->format = FORMATS[i].name;
            FORMATS[i].read(&reader, text);
            refuses(file, reader.past_limit);
            et_account_for_text(file, sent);
            return;
        }
    }
    if (!refuses(file, et_foreign_text(text))) {
        read_cells(file, NULL, text, hints);
    }
}

EtFile *et_read_bytes(const char *name, GBytes *bytes, const EtReadHints *hints) {
    EtFile *file = et_file_new(name);
    const EtReadHints none = {0};
    hints = hints != NULL ? hints : &none;
    if (g_bytes_get_size(bytes) > ET_MAX_FILE_BYTES) {
        et_file_refuse(
            file, _("the file is larger than the limit of %zu MB; send only the contest's log"),
            (size_t)ET_MAX_FILE_BYTES >> 20);
    } else if (et_workbook_is_binary(bytes)) {
        read_cells(file, bytes, NULL, hints);
    } else if (!refuses(file, et_foreign_bytes(bytes))) {
        EtText text = et_decode(bytes);
        read_text(file, &text, hints);
        if (text.is_garbled && file->format != NULL) {
            et_file_say(file, ET_WARNING, (EtPlace){0},
                        _("some text is in an encoding that is not read, so a name may come out "
                          "garbled; save the file as UTF-8"));
        }
        g_free(text.data);
    }
    return file;
}

EtFile *et_read_path(const char *name, const char *path, const EtReadHints *hints) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = et_slurp(path, ET_MAX_FILE_BYTES, &error);
    if (bytes != NULL) {
        return et_read_bytes(name, bytes, hints);
    }
    EtFile *file = et_file_new(name);
    refuses(file, error->message);
    return file;
}
