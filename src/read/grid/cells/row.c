#include "read/grid/cells/row.h"

#include "read/grid/words/label.h"

#include <string.h>

GArray *et_rows_of(const GArray *cells) {
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(EtSheetRow));
    const EtCell *all = (const EtCell *)(gconstpointer)cells->data;
    for (guint first = 0, end = 0; first < cells->len; first = end) {
        while (end < cells->len && all[end].row == all[first].row) {
            end++;
        }
        g_array_append_vals(rows, &(EtSheetRow){all + first, end - first}, 1);
    }
    return rows;
}

static size_t cells_before(EtSheetRow row, uint64_t column) {
    size_t low = 0;
    for (size_t high = row.count; low < high;) {
        size_t middle = (low + high) / 2;
        if (row.cells[middle].column < column) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

EtSheetRow et_row_slice(EtSheetRow row, uint32_t first, uint32_t last) {
    size_t start = cells_before(row, first);
    size_t end = cells_before(row, (uint64_t)last + 1);
    return end > start ? (EtSheetRow){row.cells + start, end - start} : (EtSheetRow){0};
}

const EtCell *et_row_cell(EtSheetRow row, uint32_t column) {
    /* Most rows have no gaps. */
    size_t index = row.count > 0 ? column - row.cells->column : 0;
    index =
        index < row.count && row.cells[index].column == column ? index : cells_before(row, column);
    return index < row.count && row.cells[index].column == column ? &row.cells[index] : NULL;
}

const EtCell *et_row_find(EtSheetRow row, EtCellTest fits) {
    for (size_t i = 0; i < row.count; i++) {
        if (fits(&row.cells[i])) {
            return &row.cells[i];
        }
    }
    return NULL;
}

/* Whether it has at least one of `marks`, and nothing else but spaces and dashes. */
static bool is_made_of(const char *text, const char *marks) {
    bool marked = *marks == '\0';
    if (g_ascii_isalnum(*text) && strchr(marks, *text) == NULL) {
        return false;
    }
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (g_utf8_strchr(marks, -1, c) != NULL) {
            marked = true;
        } else if (!g_unichar_isspace(c) && g_unichar_type(c) != G_UNICODE_DASH_PUNCTUATION &&
                   g_unichar_type(c) != G_UNICODE_FORMAT && c != '_' && c != '.') {
            return false;
        }
    }
    return marked;
}

bool et_text_is_blank(const char *text) { return is_made_of(text, ""); }

bool et_cell_is_ditto(const EtCell *cell) {
    enum { LONGEST_DITTO = 8 };
    if (cell == NULL || strnlen(cell->text, LONGEST_DITTO) == LONGEST_DITTO ||
        strpbrk(cell->text, "0123456789") != NULL || strcmp(cell->text, "CW") == 0) {
        return false;
    }
    return is_made_of(cell->text, "\"'`,=/^|“”„‘’«»″〃↑↓") ||
           et_label_says(cell->text, ET_W(DITTO));
}

bool et_cell_has_colon(const EtCell *cell) {
    const char *colon = strrchr(cell->text, ':');
    colon = colon != NULL ? colon : g_strrstr(cell->text, "：");
    return colon != NULL && is_made_of(g_utf8_next_char(colon), "");
}

bool et_cell_is_tick(const EtCell *cell) { return is_made_of(cell->text, "xX×✓✔✗✘☑☒●○◯"); }

bool et_cell_has_letters(const EtCell *cell) {
    for (const char *at = cell->text; cell->kind == ET_CELL_TEXT && *at != '\0';
         at = g_utf8_next_char(at)) {
        if (g_ascii_isalpha(*at) ||
            ((guchar)*at >= 0x80 && g_unichar_isalpha(g_utf8_get_char(at)))) {
            return true;
        }
    }
    return false;
}

bool et_cell_has_digit(const EtCell *cell) {
    return cell != NULL && strpbrk(cell->text, "0123456789") != NULL;
}

int et_cell_count(const EtCell *cell) {
    enum { MOST_DIGITS = 4 };
    if (cell == NULL) {
        return -1;
    }
    if (g_ascii_isdigit(cell->text[0]) && cell->text[1] == '\0') {
        return cell->text[0] - '0';
    }
    const char *at = cell->text + strspn(cell->text, " xX");
    int value = 0;
    int digits = 0;
    for (; g_unichar_isdigit(g_utf8_get_char(at)) && digits <= MOST_DIGITS; digits++) {
        value = value * 10 + g_unichar_digit_value(g_utf8_get_char(at));
        at = g_utf8_next_char(at);
    }
    if (*at == '.' || *at == ',') {
        at += 1 + strspn(at + 1, "0");
    }
    return digits > 0 && digits <= MOST_DIGITS &&
                   (is_made_of(at, "") || et_label_says(at, ET_W(POINTS)))
               ? value
               : -1;
}

bool et_text_is_locator(const char *text) {
    return et_locator_parse(text, (char[ET_LOCATOR_SIZE]){0});
}

static bool is_home_call(const char *part, size_t length) {
    enum { LONGEST_SUFFIX = 4, LONGEST_PREFIX = 3 };
    size_t suffix = 0;
    while (suffix < length && g_ascii_isalpha(part[length - 1 - suffix])) {
        suffix++;
    }
    size_t prefix = length - suffix;
    while (prefix > 0 && g_ascii_isdigit(part[prefix - 1])) {
        prefix--;
    }
    return suffix >= 1 && suffix <= LONGEST_SUFFIX && prefix >= 1 && prefix <= LONGEST_PREFIX;
}

bool et_text_is_call(const char *text) {
    char call[ET_CALL_SIZE];
    if (!et_call_parse(text, call) || g_str_has_prefix(call, "JT65") ||
        g_str_has_prefix(call, "Q65")) {
        return false;
    }
    for (const char *part = call; *part != '\0'; part += strspn(part, "/")) {
        size_t length = strcspn(part, "/");
        if (is_home_call(part, length)) {
            return true;
        }
        part += length;
    }
    return false;
}

bool et_text_sole_call(const char *text, char call[ET_CALL_SIZE]) {
    enum { LONGEST_TEXT = 200 };
    int found = 0;
    g_autofree char *start = g_strndup(text, strnlen(text, LONGEST_TEXT));
    g_auto(GStrv) words = g_strsplit_set(start, " \t\r\n,;:()[]_-", -1);
    for (char **word = words; *word != NULL; word++) {
        bool is_antenna = g_ascii_isdigit(**word) && (*word)[1] == 'x'; /* "4x2wl", but not 4X1ZZ */
        if (!is_antenna && et_text_is_call(*word) && !et_text_is_locator(*word) && found++ == 0) {
            et_call_parse(*word, call);
        }
    }
    return found == 1;
}

/* "IK1ZZA CW", "IK1ZZA / JN45" and "IK1ZZA, Mario" hold a remark; "IK1Z ZA" and "IK1ZZA /P" a stray
 * space; and "IK1ZZA or IK1ZZB" a doubt. */
static bool is_remark(const char *text, const char *rest) {
    enum { LONGEST_SUFFIX = 3 };
    char other[ET_CALL_SIZE];
    rest += strspn(rest, " \t\r\n");
    g_autofree char *word = g_strstrip(g_strdup(rest + strspn(rest, "/-, ")));
    if (*rest == '\0' || strchr("([*#!", *rest) != NULL || et_text_is_locator(word)) {
        return true;
    }
    if (*rest == '/') {
        return false;
    }
    if (et_mode_parse(word) != ET_MODE_UNKNOWN ||
        et_label_says(word, ET_W(DUPLICATE) | ET_W(VOID))) {
        return true;
    }
    return strlen(word) >= LONGEST_SUFFIX && strpbrk(word, "?/") == NULL &&
           g_unichar_isalpha(g_utf8_get_char(word)) && !et_text_sole_call(word, other) &&
           !et_text_is_call(text) && g_ascii_strcasecmp(word, "QRP") != 0;
}

bool et_text_call(const char *text, char call[ET_CALL_SIZE], const char **remark) {
    *remark = "";
    size_t length = 0;
    while (g_ascii_isalnum(text[length])) {
        length++;
    }
    if (text[length] != '\0') {
        text += strspn(text, " \t");
        length = strcspn(text, " \t\r\n([*#!,");
        const char *stroke = strrchr(text, '/');
        length = stroke != NULL && et_text_is_locator(stroke + 1)
                     ? MIN(length, (size_t)(stroke - text))
                     : length;
    }
    if (text[length] == '\0') {
        return et_call_parse(text, call);
    }
    g_autofree char *first = g_strndup(text, length);
    if (et_text_is_call(first) && is_remark(text, text + length)) {
        *remark = text + length;
        return et_call_parse(first, call);
    }
    return et_text_is_call(text) && et_call_parse(text, call);
}

bool et_row_is_labelled(EtSheetRow row) {
    const char *text = row.cells->text;
    g_autofree char *start = g_strndup(text, strcspn(text, ":0123456789"));
    EtLabel label = et_label_read(start);
    const EtWords of_a_qso = ET_W(QSO) | ET_W(DATE) | ET_W(DAY) | ET_W(TIME) | ET_W(UTC) |
                             ET_W(NUMBER) | ET_W_MODES | ET_W(DUPLICATE) | ET_W(VOID) |
                             ET_W(DITTO) | ET_W(OTHER_PATH) | ET_W(YES);
    bool ends_there =
        text[strlen(start)] == '\0' || text[strlen(start)] == ':' || g_str_has_suffix(start, " ");
    return ends_there && (label.words & ~of_a_qso) != 0 && label.unknown <= 2;
}
