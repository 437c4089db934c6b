#include "write/xlsx.h"

#include "base/i18n.h"
#include "os/files.h"
#include "os/scratch.h"

#include <errno.h>
#include <string.h>

enum {
    MOST_CELL_CHARACTERS = 4000, /* within Excel's 32767 even if all are escaped */
    MOST_SHEET_NAME_CHARACTERS = 31,
    MOST_HEADER_CHARACTERS = 100,
    PAPER_A4 = 9,
    /* 2000-01-01. With the real time, no two runs would give the same bytes. */
    CREATED = 946684800,
};

struct EtXlsx {
    lxw_workbook *workbook;
    EtScratch *file;     /* libxlsxwriter can only write to a file */
    int failure;         /* the errno, if it could not be made */
    GHashTable *formats; /* EtStyle to lxw_format */
};

EtXlsx *et_xlsx_new(const char *title) {
    EtXlsx *book = g_new0(EtXlsx, 1);
    book->formats = g_hash_table_new(NULL, NULL);
    book->file = et_scratch_new(NULL);
    book->failure = errno;
    lxw_workbook_options options = {.tmpdir = (char *)g_get_tmp_dir()};
    book->workbook =
        workbook_new_opt(book->file != NULL ? et_scratch_path(book->file) : "", &options);
    lxw_doc_properties properties = {.title = (char *)title, .created = CREATED};
    workbook_set_properties(book->workbook, &properties);
    return book;
}

/* NULL if it went well. */
static const char *close_workbook(lxw_workbook *workbook) {
    /* The library does not check the writes to its own scratch files. */
    errno = 0;
    lxw_error outcome = workbook_close(workbook);
    if (et_disk_is_full(errno)) {
        return g_strerror(errno);
    }
    return outcome == LXW_NO_ERROR ? NULL : lxw_strerror(outcome);
}

GBytes *et_xlsx_finish(EtXlsx *book, GError **error) {
    GBytes *bytes = NULL;
    const char *fault = NULL;
    if (book->file == NULL) {
        fault = g_strerror(book->failure);
        lxw_workbook_free(book->workbook);
    } else {
        fault = close_workbook(book->workbook);
        bytes = fault == NULL ? et_slurp(et_scratch_path(book->file), G_MAXINT, error) : NULL;
        et_scratch_free(book->file);
    }
    if (fault != NULL) {
        g_set_error(error, ET_ERROR, ET_ERROR_WRITE,
                    _("cannot make a workbook in the temporary folder %s: %s"), g_get_tmp_dir(),
                    fault);
    }
    g_hash_table_unref(book->formats);
    g_free(book);
    return bytes;
}

lxw_workbook *et_xlsx_workbook(const EtXlsx *book) { return book->workbook; }

/* Valid UTF-8 of at most `most` characters, all of which XML allows. */
static GString *allowed_text(const char *text, long most) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *allowed = g_string_sized_new(strlen(valid));
    for (const char *at = valid; *at != '\0' && most > 0; at = g_utf8_next_char(at), most--) {
        gunichar letter = g_utf8_get_char(at);
        bool barred =
            (g_unichar_iscntrl(letter) && letter != '\n') || letter == 0xFFFE || letter == 0xFFFF;
        g_string_append_unichar(allowed, barred ? ' ' : letter);
    }
    return allowed;
}

lxw_worksheet *et_xlsx_sheet(EtXlsx *book, const char *name) {
    g_autoptr(GString) wanted = allowed_text(name, MOST_SHEET_NAME_CHARACTERS);
    g_strdelimit(wanted->str, "[]:*?/\\'\n", '-');
    bool usable = wanted->len > 0 &&
                  workbook_validate_sheet_name(book->workbook, wanted->str) == LXW_NO_ERROR;
    return workbook_add_worksheet(book->workbook, usable ? wanted->str : NULL);
}

static void set_font(lxw_format *format, EtStyle style) {
    if (style & (ET_STYLE_TITLE | ET_STYLE_HEADING | ET_STYLE_COLUMN | ET_STYLE_BOLD)) {
        format_set_bold(format);
    }
    if (style & (ET_STYLE_TITLE | ET_STYLE_HEADING)) {
        format_set_font_size(format, (style & ET_STYLE_TITLE) ? 18 : 13);
        format_set_font_color(format, ET_XLSX_NAVY);
    }
    if (style & ET_STYLE_NOTE) {
        format_set_font_size(format, 10);
        format_set_font_color(format, ET_XLSX_GREY);
    }
    if (style & ET_STYLE_COLUMN) {
        format_set_font_color(format, LXW_COLOR_WHITE);
    }
    if (style & ET_STYLE_ALERT) {
        format_set_font_color(format, ET_XLSX_RED);
    }
}

static void set_ground(lxw_format *format, EtStyle style) {
    if (style & ET_STYLE_COLUMN) {
        format_set_bg_color(format, ET_XLSX_NAVY);
    } else if (style & (ET_STYLE_GOLD | ET_STYLE_PALE)) {
        format_set_bg_color(format, (style & ET_STYLE_GOLD) ? ET_XLSX_GOLD : ET_XLSX_PALE);
    }
    if (style & ET_STYLE_BOXED) {
        format_set_border(format, LXW_BORDER_THIN);
        format_set_border_color(format, ET_XLSX_LINE);
    } else if (style & ET_STYLE_RULED) {
        format_set_bottom(format, LXW_BORDER_THIN);
        format_set_bottom_color(format, ET_XLSX_LINE);
    }
}

lxw_format *et_xlsx_format_new(EtXlsx *book, EtStyle style) {
    lxw_format *format = workbook_add_format(book->workbook);
    set_font(format, style);
    set_ground(format, style);
    format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
    if (style & ET_STYLE_LEFT) {
        format_set_align(format, LXW_ALIGN_LEFT);
    } else if (style & ET_STYLE_CENTRE) {
        format_set_align(format, LXW_ALIGN_CENTER);
    } else if (style & ET_STYLE_RIGHT) {
        format_set_align(format, LXW_ALIGN_RIGHT);
    }
    if (style & ET_STYLE_WRAP) {
        format_set_text_wrap(format);
    }
    if (style & ET_STYLE_TEXT) {
        format_set_num_format(format, "@");
    }
    if (style & ET_STYLE_UNLOCKED) {
        format_set_unlocked(format);
    }
    return format;
}

lxw_format *et_xlsx_format(EtXlsx *book, EtStyle style) {
    lxw_format *format = g_hash_table_lookup(book->formats, GUINT_TO_POINTER(style));
    if (format == NULL) {
        format = et_xlsx_format_new(book, style);
        g_hash_table_insert(book->formats, GUINT_TO_POINTER(style), format);
    }
    return format;
}

void et_xlsx_text(EtXlsx *book, lxw_worksheet *sheet, lxw_row_t row, lxw_col_t column,
                  const char *text, EtStyle style) {
    if (text == NULL || text[0] == '\0') {
        worksheet_write_blank(sheet, row, column, et_xlsx_format(book, style));
        return;
    }
    g_autoptr(GString) allowed = allowed_text(text, MOST_CELL_CHARACTERS);
    /* Spreadsheets read _x0041_ as the letter A. */
    g_string_replace(allowed, "_x", "_x005F_x", 0);
    /* A text cell is never calculated, but it would be once somebody edited it. */
    if (strchr("=+-@", allowed->str[0]) != NULL) {
        style |= ET_STYLE_TEXT;
    }
    worksheet_write_string(sheet, row, column, allowed->str, et_xlsx_format(book, style));
}

void et_xlsx_span(EtXlsx *book, lxw_worksheet *sheet, lxw_row_t row, lxw_col_t first,
                  lxw_col_t last, const char *text, EtStyle style) {
    if (first < last) {
        worksheet_merge_range(sheet, row, first, row, last, "", et_xlsx_format(book, style));
    }
    et_xlsx_text(book, sheet, row, first, text, style);
}

void et_xlsx_number(EtXlsx *book, lxw_worksheet *sheet, lxw_row_t row, lxw_col_t column,
                    int64_t number, EtStyle style) {
    worksheet_write_number(sheet, row, column, (double)number, et_xlsx_format(book, style));
}

void et_xlsx_print_setup(lxw_worksheet *sheet, const char *header, bool landscape) {
    worksheet_gridlines(sheet, LXW_HIDE_ALL_GRIDLINES);
    worksheet_set_paper(sheet, PAPER_A4);
    if (landscape) {
        worksheet_set_landscape(sheet);
    }
    worksheet_fit_to_pages(sheet, 1, 0);
    worksheet_set_margins(sheet, 0.5, 0.5, 0.75, 0.75);
    worksheet_center_horizontally(sheet);

    g_autoptr(GString) top = allowed_text(header, MOST_HEADER_CHARACTERS);
    g_string_replace(top, "&", "&&", 0);
    g_string_prepend(top, "&L");
    g_string_append(top, "&R&A");
    worksheet_set_header(sheet, top->str);
    worksheet_set_footer(sheet, "&C&P / &N");
}
