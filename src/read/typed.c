#include "read/typed.h"

#include "base/text.h"
#include "read/grid/cells/row.h"
#include "read/grid/words/label.h"
#include "read/reader.h"

#include <string.h>

bool et_modes_clash(EtMode a, EtMode b) {
    return a != ET_MODE_UNKNOWN && b != ET_MODE_UNKNOWN &&
           et_mode_is_analog(a) != et_mode_is_analog(b);
}

EtMode et_typed_mode(const char *text) {
    EtMode mode = et_mode_parse(text);
    if (mode != ET_MODE_UNKNOWN) {
        return mode;
    }
    EtExcerpt start = et_excerpt(text);
    if (strlen(start.text) == 1 && strchr("AaDd", *start.text) != NULL) {
        return g_ascii_toupper(*start.text) == 'A' ? ET_MODE_ANALOG : ET_MODE_DIGITAL;
    }
    if (g_str_has_prefix(start.text, "65") && strlen(start.text) <= strlen("65B2")) {
        return ET_MODE_DIGITAL;
    }
    g_auto(GStrv) words = g_strsplit_set(start.text, " (),;/", -1);
    for (char **word = words; *word != NULL; word++) {
        EtMode named = et_text_is_call(*word) ? ET_MODE_UNKNOWN : et_mode_parse(*word);
        if (et_modes_clash(mode, named)) {
            return ET_MODE_UNKNOWN;
        }
        mode = mode != ET_MODE_UNKNOWN ? mode : named;
    }
    EtLabel label = mode == ET_MODE_UNKNOWN ? et_label_read(start.text) : (EtLabel){0};
    return mode != ET_MODE_UNKNOWN || !et_label_is_plain(label) ? mode : et_label_mode(label);
}

EtBand et_typed_band(const char *text) {
    EtExcerpt tidy = et_excerpt(text);
    EtBand band = et_text_band(tidy.text);
    return band != ET_BAND_NONE ? band : et_label_read(tidy.text).band;
}

bool et_typed_call(const char *text, char call[ET_CALL_SIZE]) {
    EtExcerpt tidy = et_excerpt(text);
    const char *remark = "";
    return et_text_call(tidy.text, call, &remark) && *remark == '\0';
}

/* "599 001" in one cell is a report and an exchange; "-21 dB" and "R -21" are a report. */
void et_typed_report(const char *text, char report[ET_REPORT_SIZE],
                     char exchange[ET_EXCHANGE_SIZE]) {
    if (text[strspn(text, "0123456789+-ROMro")] == '\0') {
        et_field_append(report, ET_REPORT_SIZE, text);
        return;
    }
    EtExcerpt tidy = et_excerpt(text);
    char *rest = g_ascii_isdigit(*tidy.text) ? strchr(tidy.text, ' ') : NULL;
    if (rest != NULL) {
        *rest++ = '\0';
        et_field_append(exchange, ET_EXCHANGE_SIZE,
                        g_ascii_strcasecmp(rest, "dB") != 0 ? rest : "");
    }
    /* A number's format may show 559 as "559.0". */
    char *point = strpbrk(tidy.text, ".,");
    if (point != NULL && point[1 + strspn(point + 1, "0")] == '\0') {
        *point = '\0';
    }
    g_autoptr(GString) plain = g_string_ascii_up(g_string_new(tidy.text));
    g_string_replace(plain, "DB", "", 0);
    g_string_replace(plain, " ", "", 0);
    g_string_replace(plain, "–", "-", 0);
    et_field_append(report, ET_REPORT_SIZE, plain->str);
}
