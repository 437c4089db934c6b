#include "write/text/printer.h"

#include "base/i18n.h"
#include "base/text.h"
#include "os/terminal.h"
#include "write/wording.h"

#include <string.h>

enum { LEAST_WIDTH = 60, MOST_WIDTH = 120, GUTTER = 2, LABEL_WIDTH = 16, LEAST_PROSE_WIDTH = 20 };

static const char *const TONE_CODES[] = {
    [ET_TONE_PLAIN] = NULL,      [ET_TONE_STRONG] = "\033[1m",   [ET_TONE_FAINT] = "\033[2m",
    [ET_TONE_GOOD] = "\033[32m", [ET_TONE_WARNING] = "\033[33m", [ET_TONE_HEADING] = "\033[1;36m",
};

/* Only a terminal needs its lines broken: a pipe or an e-mail is better off with whole sentences.
 */
static int width_of(FILE *out) {
    int width = out != NULL ? et_terminal_width(out) : 0;
    return width > 0 ? CLAMP(width, LEAST_WIDTH, MOST_WIDTH) : G_MAXINT;
}

EtPrinter et_printer_to(FILE *out, const EtTextStyle *style) {
    return (EtPrinter){
        .out = out,
        .text = g_string_new(NULL),
        .width = width_of(out),
        .style = style != NULL ? *style : (EtTextStyle){0},
    };
}

void et_printer_clear(EtPrinter *printer) { g_string_free(printer->text, true); }

static void pad(EtPrinter *printer, int spaces) {
    for (; spaces > 0; spaces--) {
        g_string_append_c(printer->text, ' ');
    }
}

static void start_line(EtPrinter *printer, EtTone tone) {
    if (printer->style.colour && TONE_CODES[tone] != NULL) {
        g_string_append(printer->text, TONE_CODES[tone]);
    }
}

static void end_line(EtPrinter *printer, EtTone tone) {
    GString *text = printer->text;
    while (text->len > 0 && text->str[text->len - 1] == ' ') {
        g_string_truncate(text, text->len - 1);
    }
    g_string_append(text, printer->style.colour && TONE_CODES[tone] != NULL ? "\033[0m\n" : "\n");
    if (printer->out != NULL) {
        fwrite(text->str, 1, text->len, printer->out);
        g_string_truncate(text, 0);
    }
}

/* Prints as many words of `*text` as fit in `room`, moves it past them, and gives their width. A
 * word longer than the room is broken. */
static int print_words(EtPrinter *printer, const char **text, int room) {
    const char *end = *text;
    const char *last_space = NULL;
    int width = 0;
    int width_at_space = 0;
    for (; *end != '\0'; end = g_utf8_next_char(end)) {
        if (*end == ' ') {
            last_space = end;
            width_at_space = width;
        }
        int more = et_letter_width(g_utf8_get_char(end));
        if (width + more > room && width > 0) {
            if (last_space != NULL) {
                end = last_space;
                width = width_at_space;
            }
            break;
        }
        width += more;
    }
    g_string_append_len(printer->text, *text, end - *text);
    *text = end + strspn(end, " ");
    return width;
}

void et_print(EtPrinter *printer, EtTone tone, const char *lead, const char *text) {
    if (text == NULL) {
        return;
    }
    g_autofree char *tidy = et_text_tidy(text);
    int indent = et_text_width(lead);
    const char *rest = tidy;
    do {
        start_line(printer, tone);
        if (rest == tidy) {
            g_string_append(printer->text, lead);
        } else {
            pad(printer, indent);
        }
        print_words(printer, &rest, printer->width - indent);
        end_line(printer, tone);
    } while (*rest != '\0');
}

void et_printf(EtPrinter *printer, EtTone tone, const char *lead, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    et_print(printer, tone, lead, text);
}

void et_print_labelled(EtPrinter *printer, EtTone tone, const char *label, const char *value) {
    int spaces = LABEL_WIDTH - et_text_width(label);
    g_autofree char *lead = g_strdup_printf("  %s%*s", label, MAX(spaces, 1), "");
    et_print(printer, tone, lead, value);
}

void et_print_numbered(EtPrinter *printer, size_t number, size_t count, const char *text) {
    int digits = 1;
    for (; count >= 10; count /= 10) {
        digits++;
    }
    g_autofree char *lead = g_strdup_printf("  %*zu. ", digits, number);
    et_print(printer, ET_TONE_PLAIN, lead, text);
}

void et_print_list(EtPrinter *printer, EtTone tone, const GPtrArray *sentences) {
    for (guint i = 0; sentences != NULL && i < sentences->len; i++) {
        et_print(printer, tone, "  - ", sentences->pdata[i]);
    }
}

void et_print_command(EtPrinter *printer, const char *lead, const EtRuling *ruling) {
    g_autofree char *command = et_ruling_command(ruling, printer->style.dir);
    g_autofree char *whole = g_strconcat(command, printer->style.options, NULL);
    g_autofree char *valid = g_utf8_make_valid(whole, -1);
    start_line(printer, ET_TONE_GOOD);
    g_string_append(printer->text, lead);
    /* Not tidied: two spaces in a file's name must stay two. */
    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        g_string_append_unichar(printer->text, g_unichar_isprint(letter) ? letter : '?');
    }
    end_line(printer, ET_TONE_GOOD);
}

void et_print_gap(EtPrinter *printer) { end_line(printer, ET_TONE_PLAIN); }

void et_print_heading(EtPrinter *printer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    et_print_gap(printer);
    et_print(printer, ET_TONE_HEADING, "", text);
}

void et_print_section(EtPrinter *printer, const char *heading, const GPtrArray *sentences) {
    if (sentences->len > 0) {
        et_print_heading(printer, "%s", heading);
        et_print_list(printer, ET_TONE_PLAIN, sentences);
    }
}

/* 0 for a field that is left out. */
static int natural_width(const EtListing *listing, size_t index) {
    const EtField *field = &listing->fields[index];
    if (field->workbook_only) {
        return 0;
    }
    bool fixed = field->kind == ET_FIELD_PROSE && field->width > 0;
    int width = fixed ? 0 : et_listing_widest(listing, index);
    width = MAX(width, field->width);
    int title = et_text_width(field->title);
    return width == 0 ? 0 : MAX(width, title);
}

/* Narrows the widest prose until the listing fits, or would become unreadable. */
static void fit(const EtListing *listing, int *widths, int room) {
    for (size_t i = 0; i < listing->field_count; i++) {
        room -= widths[i] > 0 ? GUTTER + widths[i] : 0;
    }
    for (; room < 0; room++) {
        int *widest = NULL;
        for (size_t i = 0; i < listing->field_count; i++) {
            if (listing->fields[i].kind == ET_FIELD_PROSE &&
                widths[i] > (widest != NULL ? *widest : LEAST_PROSE_WIDTH)) {
                widest = &widths[i];
            }
        }
        if (widest == NULL) {
            return;
        }
        (*widest)--;
    }
}

/* Uses up `texts`, on as many lines as its prose needs. */
static void print_row(EtPrinter *printer, EtTone tone, const EtListing *listing, const int *widths,
                      const char **texts) {
    for (bool more = true; more;) {
        more = false;
        start_line(printer, tone);
        for (size_t i = 0; i < listing->field_count; i++) {
            if (widths[i] == 0) {
                continue;
            }
            bool right = listing->fields[i].kind == ET_FIELD_NUMBER;
            pad(printer, GUTTER + (right ? widths[i] - et_text_width(texts[i]) : 0));
            int used = print_words(printer, &texts[i], widths[i]);
            pad(printer, right ? 0 : widths[i] - used);
            more = more || texts[i][0] != '\0';
        }
        end_line(printer, tone);
    }
}

void et_print_listing(EtPrinter *printer, const EtListing *listing) {
    if (et_listing_length(listing) == 0) {
        return;
    }
    g_autofree int *widths = g_new0(int, listing->field_count);
    g_autofree const char **texts = g_new0(const char *, listing->field_count);
    for (size_t i = 0; i < listing->field_count; i++) {
        widths[i] = natural_width(listing, i);
        texts[i] = listing->fields[i].title;
    }
    fit(listing, widths, MIN(printer->width, MOST_WIDTH));
    print_row(printer, ET_TONE_STRONG, listing, widths, texts);
    for (size_t row = 0; row < et_listing_length(listing); row++) {
        for (size_t i = 0; i < listing->field_count; i++) {
            texts[i] = et_listing_value(listing, row, i)->text;
        }
        print_row(printer, g_array_index(listing->tones, EtTone, row), listing, widths, texts);
    }
}

void et_print_contest(EtPrinter *printer, const EtContest *contest) {
    g_autofree char *title = et_wording_contest(contest);
    g_autofree char *period = et_wording_period(contest->period);
    et_print(printer, ET_TONE_HEADING, "", title);
    et_print(printer, ET_TONE_PLAIN, "", period);
}

void et_print_deadline(EtPrinter *printer, EtTime deadline) {
    et_printf(printer, ET_TONE_PLAIN, "", _("The deadline for logs is %s UTC."),
              et_time_text(deadline, ET_TIME_ENDING).text);
}
