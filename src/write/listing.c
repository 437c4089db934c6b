#include "write/listing.h"

#include "base/i18n.h"
#include "base/text.h"

#include <inttypes.h>

EtListing *et_listing_new(const EtField *fields, size_t field_count) {
    EtListing *listing = g_new0(EtListing, 1);
    listing->fields = g_memdup2(fields, field_count * sizeof *fields);
    for (size_t i = 0; i < field_count; i++) {
        listing->fields[i].title = _(fields[i].title);
    }
    listing->field_count = field_count;
    listing->tones = g_array_new(false, false, sizeof(EtTone));
    listing->values = g_array_new(false, false, sizeof(EtValue));
    listing->strings = g_string_chunk_new(1024);
    return listing;
}

void et_listing_free(EtListing *listing) {
    g_free(listing->fields);
    g_array_unref(listing->tones);
    g_array_unref(listing->values);
    g_string_chunk_free(listing->strings);
    g_free(listing);
}

void et_listing_row(EtListing *listing, EtTone tone) {
    g_array_append_val(listing->tones, tone);
    listing->next = listing->values->len;
    const EtValue blank = {.text = ""};
    for (size_t field = 0; field < listing->field_count; field++) {
        g_array_append_val(listing->values, blank);
    }
}

static EtValue *set_next(EtListing *listing, const char *text) {
    g_assert(listing->next < listing->values->len);
    EtValue *value = &g_array_index(listing->values, EtValue, listing->next++);
    if (text != NULL) {
        value->text = g_string_chunk_insert(listing->strings, text);
    }
    return value;
}

void et_listing_text(EtListing *listing, const char *text) {
    g_autofree char *tidy = text != NULL ? et_text_tidy(text) : NULL;
    set_next(listing, tidy);
}

void et_listing_take(EtListing *listing, char *text) {
    et_listing_text(listing, text);
    g_free(text);
}

void et_listing_verbatim(EtListing *listing, const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    set_next(listing, valid);
}

void et_listing_number(EtListing *listing, int64_t number) {
    char digits[sizeof "-9223372036854775808"];
    g_snprintf(digits, sizeof digits, "%" PRId64, number);
    EtValue *value = set_next(listing, digits);
    value->is_number = true;
    value->number = number;
}

void et_listing_number_if(EtListing *listing, bool known, int64_t number) {
    if (known) {
        et_listing_number(listing, number);
    } else {
        set_next(listing, NULL);
    }
}

size_t et_listing_length(const EtListing *listing) { return listing->tones->len; }

const EtValue *et_listing_value(const EtListing *listing, size_t row, size_t field) {
    return &g_array_index(listing->values, EtValue, row * listing->field_count + field);
}

int et_listing_widest(const EtListing *listing, size_t field) {
    int widest = 0;
    for (size_t row = 0; row < et_listing_length(listing); row++) {
        int width = et_text_width(et_listing_value(listing, row, field)->text);
        widest = MAX(widest, width);
    }
    return widest;
}

int et_letter_width(gunichar letter) {
    if (letter < 0x80) {
        return 1;
    }
    if (g_unichar_iszerowidth(letter)) {
        return 0;
    }
    return g_unichar_iswide(letter) ? 2 : 1;
}

int et_text_width(const char *text) {
    int width = 0;
    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        width += et_letter_width(g_utf8_get_char(text));
    }
    return width;
}
