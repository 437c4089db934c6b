#include "privacy/metadata.h"

#include <string.h>

enum { UPRIGHT = 1, LAST_ORIENTATION = 8, ORIENTATION_TAG = 0x0112 };

static uint32_t number_at(const guint8 *at, int width, bool big_endian) {
    uint32_t number = 0;
    for (int i = 0; i < width; i++) {
        number = number << 8 | at[big_endian ? i : width - 1 - i];
    }
    return number;
}

static void append_number(GByteArray *out, uint32_t number, int width) {
    for (int i = width - 1; i >= 0; i--) {
        g_byte_array_append(out, &(guint8){(guint8)(number >> 8 * i)}, 1);
    }
}

static bool starts_with(const guint8 *data, size_t size, const char *mark) {
    return size >= strlen(mark) && memcmp(data, mark, strlen(mark)) == 0;
}

/* EXIF is a TIFF header, and where that points a count of 12-byte fields. */
static guint8 orientation_in(const guint8 *exif, size_t size) {
    enum { HEADER = 8, FIELD = 12, VALUE = 8 };
    bool big = starts_with(exif, size, "MM");
    size_t at = size >= HEADER ? number_at(exif + 4, 4, big) : size;
    if (size < HEADER || at > size - 2) {
        return UPRIGHT;
    }
    uint32_t count = number_at(exif + at, 2, big);
    for (at += 2; count > 0 && size - at >= FIELD; count--, at += FIELD) {
        uint32_t value = number_at(exif + at + VALUE, 2, big);
        if (number_at(exif + at, 2, big) == ORIENTATION_TAG && value > UPRIGHT &&
            value <= LAST_ORIENTATION) {
            return (guint8)value;
        }
    }
    return UPRIGHT;
}

enum { BARE_EXIF_SIZE = 26 };

static void append_bare_exif(GByteArray *out, guint8 orientation) {
    const guint8 exif[BARE_EXIF_SIZE] = {'M',  'M',  0, 42, 0, 0, 0, 8, 0, 1,
                                         0x01, 0x12, 0, 3,  0, 0, 0, 1, 0, orientation};
    g_byte_array_append(out, exif, sizeof exif);
}

/* The markers of a JPEG file (ITU-T T.81, table B.1). */
enum {
    BASELINE_FRAME = 0xC0,
    PROGRESSIVE_FRAME = 0xC2,
    HUFFMAN_TABLES = 0xC4,
    FIRST_RESTART = 0xD0,
    LAST_RESTART = 0xD7,
    START_OF_IMAGE = 0xD8,
    END_OF_IMAGE = 0xD9,
    START_OF_SCAN = 0xDA,
    RESTART_INTERVAL = 0xDD,
    JFIF = 0xE0,
    EXIF = 0xE1,
    COLOUR_PROFILE = 0xE2,
    ADOBE = 0xEE,
    MARK = 0xFF,
};

static void open_segment(GByteArray *out, guint8 marker, size_t size) {
    append_number(out, (uint32_t)MARK << 8 | marker, 2);
    append_number(out, (uint32_t)size + 2, 2);
}

static void copy_segment(GByteArray *out, guint8 marker, const guint8 *data, size_t size) {
    enum { EXIF_NAME = 6, FIXED_PART = 12 };
    bool is_jfif = marker == JFIF && starts_with(data, size, "JFIF");
    if (marker == EXIF && size > EXIF_NAME && starts_with(data, size, "Exif")) {
        guint8 orientation = orientation_in(data + EXIF_NAME, size - EXIF_NAME);
        if (orientation != UPRIGHT) {
            open_segment(out, marker, EXIF_NAME + BARE_EXIF_SIZE);
            g_byte_array_append(out, (const guint8 *)"Exif\0", EXIF_NAME);
            append_bare_exif(out, orientation);
        }
    } else if (size >= FIXED_PART &&
               (is_jfif || (marker == ADOBE && starts_with(data, size, "Adobe")))) {
        /* Both say how the colours are coded. JFIF goes on with the size of its thumbnail. */
        open_segment(out, marker, FIXED_PART + (is_jfif ? 2 : 0));
        g_byte_array_append(out, data, FIXED_PART);
        append_number(out, 0, is_jfif ? 2 : 0);
    } else if ((marker >= BASELINE_FRAME && marker <= PROGRESSIVE_FRAME) ||
               marker == HUFFMAN_TABLES ||
               (marker >= START_OF_SCAN && marker <= RESTART_INTERVAL) ||
               (marker == COLOUR_PROFILE && starts_with(data, size, "ICC_PROFILE"))) {
        open_segment(out, marker, size);
        g_byte_array_append(out, data, (guint)size);
    }
}

static const guint8 *end_of_scan(const guint8 *at, const guint8 *end) {
    while ((at = memchr(at, MARK, (size_t)(end - at))) != NULL && end - at >= 2) {
        if (at[1] != 0 && at[1] != MARK && (at[1] < FIRST_RESTART || at[1] > LAST_RESTART)) {
            return at;
        }
        at++;
    }
    return end;
}

/* It stops at the first picture's end: phones put further pictures and films after that. */
static bool clean_jpeg(GByteArray *out, const guint8 *at, const guint8 *end) {
    bool has_frame = false;
    bool has_scan = false;
    g_byte_array_append(out, at, 2);
    for (at += 2;
         end - at >= 4 && at[0] == MARK && at[1] != END_OF_IMAGE && at[1] != START_OF_IMAGE;) {
        guint8 marker = at[1];
        if (marker == MARK) {
            at++;
            continue;
        }
        size_t length = number_at(at + 2, 2, true);
        if (length < 2 || length > (size_t)(end - at) - 2) {
            return false;
        }
        copy_segment(out, marker, at + 4, length - 2);
        at += 2 + length;
        has_frame = has_frame || (marker >= BASELINE_FRAME && marker <= PROGRESSIVE_FRAME);
        if (marker == START_OF_SCAN) {
            const guint8 *next = end_of_scan(at, end);
            g_byte_array_append(out, at, (guint)(next - at));
            at = next;
            has_scan = has_frame;
        }
    }
    /* Without its end mark, nothing tells the last pixels from whatever follows them. */
    bool ended = end - at >= 2 && at[0] == MARK && at[1] == END_OF_IMAGE;
    g_byte_array_append(out, at, ended ? 2 : 0);
    return has_scan && ended;
}

static uint32_t png_checksum(const guint8 *data, size_t size) {
    uint32_t sum = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        sum ^= data[i];
        for (int bit = 0; bit < 8; bit++) {
            sum = sum >> 1 ^ ((sum & 1) != 0 ? 0xEDB88320U : 0);
        }
    }
    return ~sum;
}

static void append_png_orientation(GByteArray *out, guint8 orientation) {
    append_number(out, BARE_EXIF_SIZE, 4);
    guint start = out->len;
    g_byte_array_append(out, (const guint8 *)"eXIf", 4);
    append_bare_exif(out, orientation);
    append_number(out, png_checksum(out->data + start, out->len - start), 4);
}

/* A chunk is its length, its name, its data and a checksum. */
static bool clean_png(GByteArray *out, const guint8 *at, const guint8 *end) {
    enum { SIGNATURE = 8, FRAME = 12 };
    static const char *const KEPT[] = {"IHDR", "PLTE", "IDAT", "IEND", "tRNS", "gAMA",
                                       "cHRM", "sRGB", "iCCP", "cICP", "sBIT", NULL};
    bool has_pixels = false;
    g_byte_array_append(out, at, SIGNATURE);
    for (at += SIGNATURE;
         end - at >= FRAME && number_at(at, 4, true) <= (size_t)(end - at) - FRAME;) {
        size_t size = number_at(at, 4, true);
        char name[5] = {0};
        memcpy(name, at + 4, 4);
        if (g_strv_contains(KEPT, name)) {
            g_byte_array_append(out, at, (guint)(size + FRAME));
        } else if (strcmp(name, "eXIf") == 0 && orientation_in(at + 8, size) != UPRIGHT) {
            append_png_orientation(out, orientation_in(at + 8, size));
        }
        if (strcmp(name, "IEND") == 0) {
            return has_pixels && size == 0;
        }
        has_pixels = has_pixels || strcmp(name, "IDAT") == 0;
        at += size + FRAME;
    }
    return false;
}

GBytes *et_public_picture(GBytes *picture, const char **ending) {
    size_t size = 0;
    const guint8 *data = g_bytes_get_data(picture, &size);
    g_autoptr(GByteArray) out = g_byte_array_sized_new((guint)size);
    bool is_jpeg = starts_with(data, size, "\xFF\xD8\xFF");
    bool cleaned =
        is_jpeg ? clean_jpeg(out, data, data + size)
                : starts_with(data, size, "\x89PNG\r\n\x1A\n") && clean_png(out, data, data + size);
    *ending = is_jpeg ? ".jpg" : ".png";
    return cleaned ? g_byte_array_free_to_bytes(g_steal_pointer(&out)) : NULL;
}
