#include "sheet/styles.h"

struct EtStyles {
    GArray *formats; /* of EtCellKind; TEXT where the workbook defines none */
    GArray *fonts;   /* of bool: struck */
    GArray *styles;  /* of EtCellStyle */
};

/* 27 to 36 and 50 to 58 are those of the Japanese, Chinese and Korean editions. */
static EtCellKind built_in_format_shows(unsigned id) {
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
        return ET_CELL_TIME;
    }
    bool date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return date ? ET_CELL_DATE : ET_CELL_NUMBER;
}

/* The last character of the quoted text, escape, colour or locale at `at`; else `at` itself. */
static const char *end_of_literal(const char *at) {
    const char *end = NULL;
    if (*at == '"') {
        end = strchr(at + 1, '"');
    } else if (*at == '[' && at[1 + strspn(at + 1, "hHmMsS")] != ']') {
        end = strchr(at, ']');
    } else if (strchr("\\_*", *at) != NULL && at[1] != '\0') {
        return at + 1;
    } else {
        return at;
    }
    return end != NULL ? end : at + strlen(at) - 1;
}

EtCellKind et_format_code_shows(const char *code) {
    if (g_ascii_strcasecmp(code, "Standard") == 0) {
        return ET_CELL_NUMBER;
    }
    bool clock = false;
    bool month_or_minute = false;
    bool digits = false;
    for (const char *at = code; *at != '\0' && *at != ';'; at = end_of_literal(at) + 1) {
        char letter = g_ascii_tolower(*at);
        if (letter == 'y' || letter == 'd') {
            return digits ? ET_CELL_NUMBER : ET_CELL_DATE;
        }
        clock |= !digits && (letter == 'h' || letter == 's');
        month_or_minute |= !digits && letter == 'm';
        digits |= letter == '0' || letter == '#';
    }
    return clock ? ET_CELL_TIME : month_or_minute ? ET_CELL_DATE : ET_CELL_NUMBER;
}

EtStyles *et_styles_new(void) {
    EtStyles *styles = g_new(EtStyles, 1);
    *styles = (EtStyles){g_array_new(FALSE, TRUE, sizeof(EtCellKind)),
                         g_array_new(FALSE, FALSE, sizeof(bool)),
                         g_array_new(FALSE, FALSE, sizeof(EtCellStyle))};
    return styles;
}

void et_styles_free(EtStyles *styles) {
    g_array_unref(styles->formats);
    g_array_unref(styles->fonts);
    g_array_unref(styles->styles);
    g_free(styles);
}

void et_styles_define(EtStyles *styles, uint16_t format, const char *code) {
    g_array_set_size(styles->formats, MAX(styles->formats->len, format + 1U));
    g_array_index(styles->formats, EtCellKind, format) =
        code != NULL ? et_format_code_shows(code) : ET_CELL_TEXT;
}

void et_styles_add_font(EtStyles *styles, bool struck) {
    if (styles->fonts->len <= UINT16_MAX) {
        g_array_append_val(styles->fonts, struck);
    }
}

void et_styles_add(EtStyles *styles, uint16_t format, uint16_t font) {
    EtCellKind defined = format < styles->formats->len
                             ? g_array_index(styles->formats, EtCellKind, format)
                             : ET_CELL_TEXT;
    EtCellStyle style = {defined != ET_CELL_TEXT ? defined : built_in_format_shows(format),
                         et_font_is_struck(styles, font)};
    if (styles->styles->len <= UINT16_MAX) {
        g_array_append_val(styles->styles, style);
    }
}

bool et_font_is_struck(const EtStyles *styles, uint32_t font) {
    return font < styles->fonts->len && g_array_index(styles->fonts, bool, font);
}

EtCellStyle et_style_at(const EtStyles *styles, uint32_t style) {
    return style < styles->styles->len ? g_array_index(styles->styles, EtCellStyle, style)
                                       : ET_PLAIN_STYLE;
}
