/* XLUnicodeRichExtendedString of [MS-XLS]: a length, flags, the counts that those announce, the
 * characters, the runs of fonts, and the pronunciation. */
#include "sheet/xls/texts.h"

#include "sheet/xls/compound.h"

enum { CONTINUE = 0x3C, WIDE = 0x01, HAS_PHONETICS = 0x04, HAS_RUNS = 0x08 };

bool et_xls_texts_go_on(EtXlsTexts *texts) {
    while (texts->at == texts->record_end && texts->stream_end - texts->at >= 4 &&
           et_little_16(texts->at) == CONTINUE &&
           et_little_16(texts->at + 2) <= texts->stream_end - texts->at - 4) {
        texts->record_end = texts->at + 4 + et_little_16(texts->at + 2);
        texts->at += 4;
    }
    return texts->at < texts->record_end;
}

static uint32_t take(EtXlsTexts *texts, unsigned bytes) {
    uint32_t value = 0;
    for (unsigned i = 0; i < bytes && !texts->is_cut_short; i++) {
        texts->is_cut_short = !et_xls_texts_go_on(texts);
        value |= texts->is_cut_short ? 0 : (uint32_t)*texts->at++ << 8 * i;
    }
    return value;
}

/* Each further record says anew how wide its characters are. */
static void take_characters(EtXlsTexts *texts, bool wide, GString *text) {
    gunichar high_half = 0;
    for (unsigned i = 0; i < texts->length && !texts->is_cut_short; i++) {
        if (texts->at == texts->record_end && texts->unicode) {
            wide = (take(texts, 1) & WIDE) != 0;
        }
        gunichar unit = take(texts, wide ? 2 : 1);
        if (high_half != 0 && (unit & 0xFC00) == 0xDC00) {
            unit = 0x10000 + ((high_half & 0x3FF) << 10 | (unit & 0x3FF));
        }
        high_half = unit >= 0xD800 && unit < 0xDC00 ? unit : 0;
        if (unit > 0 && unit < 0x80) {
            g_string_append_c(text, (char)unit);
        } else if (high_half == 0) {
            g_string_append_unichar(text, unit != 0 && g_unichar_validate(unit) ? unit : ' ');
        }
    }
}

static bool take_runs(EtXlsTexts *texts, unsigned count, unsigned field_bytes) {
    bool struck = false;
    for (unsigned i = 0; i < count && !texts->is_cut_short; i++) {
        uint32_t start = take(texts, field_bytes);
        uint32_t font = take(texts, field_bytes);
        struck |= start < texts->length && et_font_is_struck(texts->styles, font);
    }
    return struck;
}

bool et_xls_runs_strike(EtXlsTexts *texts) {
    unsigned field_bytes = texts->unicode ? 2 : 1;
    return take_runs(texts, take(texts, field_bytes), field_bytes);
}

EtCell et_xls_comment(EtXlsTexts *texts, unsigned length) {
    g_autoptr(GString) text = g_string_new(NULL);
    texts->length = length;
    take_characters(texts, false, text);
    return et_builder_text(texts->builder, ET_CELL_TEXT, text->str, text->len);
}

EtCell et_xls_text(EtXlsTexts *texts, unsigned length_bytes) {
    texts->length = take(texts, length_bytes);
    /* Some writers give an empty text no flags. */
    bool has_flags = texts->unicode && (texts->length > 0 || et_xls_texts_go_on(texts));
    unsigned flags = take(texts, has_flags ? 1 : 0);
    unsigned runs = take(texts, (flags & HAS_RUNS) != 0 ? 2 : 0);
    uint32_t phonetics = take(texts, (flags & HAS_PHONETICS) != 0 ? 4 : 0);
    g_autoptr(GString) text = g_string_new(NULL);
    take_characters(texts, (flags & WIDE) != 0, text);
    EtCell cell = et_builder_text(texts->builder, ET_CELL_TEXT, text->str, text->len);
    cell.struck = take_runs(texts, runs, 2);
    for (; phonetics > 0 && !texts->is_cut_short; phonetics--) {
        take(texts, 1);
    }
    return cell;
}
