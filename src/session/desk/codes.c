/* Receipt codes: sixty random bits, in letters and digits that cannot be mistaken. */
#include "os/random.h"
#include "session/desk/desk.h"

#include <string.h>

static const char ALPHABET[] = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";
enum { CODE_LENGTH = 12, GROUP_LENGTH = 4, MOST_TYPED = 200 };

char *et_code_new(void) {
    guint8 random[CODE_LENGTH];
    et_random_bytes(random, sizeof random);
    GString *code = g_string_new(NULL);
    for (size_t i = 0; i < CODE_LENGTH; i++) {
        if (i > 0 && i % GROUP_LENGTH == 0) {
            g_string_append_c(code, '-');
        }
        g_string_append_c(code, ALPHABET[random[i] % (sizeof ALPHABET - 1)]);
    }
    return g_string_free(code, FALSE);
}

static char *bare(const char *text) {
    GString *letters = g_string_new(NULL);
    for (const char *at = text; *at != '\0' && letters->len < MOST_TYPED; at++) {
        if (g_ascii_isalnum(*at)) {
            g_string_append_c(letters, g_ascii_toupper(*at));
        }
    }
    return g_string_free(letters, FALSE);
}

bool et_code_matches(const char *typed, const char *code) {
    if (typed == NULL || code == NULL) {
        return false;
    }
    g_autofree char *given = bare(typed);
    g_autofree char *wanted = bare(code);
    return *wanted != '\0' && strstr(given, wanted) != NULL;
}
