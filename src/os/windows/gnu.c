#include "os/windows/gnu.h"

#include <glib.h>
#include <string.h>

void *memmem(const void *bytes, size_t length, const void *part, size_t part_length) {
    for (size_t at = 0; at + part_length <= length; at++) {
        if (memcmp((const char *)bytes + at, part, part_length) == 0) {
            return (char *)bytes + at;
        }
    }
    return NULL;
}

char *strcasestr(const char *text, const char *part) {
    size_t length = strlen(part);
    for (; g_ascii_strncasecmp(text, part, length) != 0; text++) {
        if (*text == '\0') {
            return NULL;
        }
    }
    return (char *)text;
}

char *strchrnul(const char *text, int letter) {
    while (*text != '\0' && *text != (char)letter) {
        text++;
    }
    return (char *)text;
}

char *strsep(char **rest, const char *separators) {
    char *item = *rest;
    if (item != NULL) {
        char *end = item + strcspn(item, separators);
        *rest = *end != '\0' ? end + 1 : NULL;
        *end = '\0';
    }
    return item;
}

void et_stable_sort(void *items, size_t count, size_t size,
                    int (*compare)(const void *, const void *)) {
    g_qsort_with_data(items, (int)count, size, (GCompareDataFunc)(void (*)(void))compare, NULL);
}
