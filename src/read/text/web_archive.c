#include "read/text/web_archive.h"

#include "read/decode.h"

enum { HEAD_BYTES = 4096, LONGEST_BOUNDARY = 70, MOST_PAGES = 1001 };

/* The fields before the first empty line, in lower case; `*body` is what follows that. */
static char *fields_of(const char *part, const char **body) {
    *body = part;
    while (**body != '\0' && **body != '\r' && **body != '\n' && *body - part < HEAD_BYTES) {
        const char *next = et_next_line(*body);
        *body = next != NULL ? next : *body + strlen(*body);
    }
    return g_ascii_strdown(part, MIN(*body - part, HEAD_BYTES));
}

static GBytes *unquote_printable(const char *at) {
    GString *bytes = g_string_new(NULL);
    while (*at != '\0') {
        if (at[0] == '=' && g_ascii_isxdigit(at[1]) && g_ascii_isxdigit(at[2])) {
            g_string_append_c(
                bytes, (char)(g_ascii_xdigit_value(at[1]) * 16 + g_ascii_xdigit_value(at[2])));
            at += 3;
        } else if (at[0] == '=' && (at[1] == '\r' || at[1] == '\n')) {
            at += at[1] == '\r' && at[2] == '\n' ? 3 : 2;
        } else {
            g_string_append_c(bytes, *at++);
        }
    }
    return g_string_free_to_bytes(bytes);
}

static char *text_of(const char *fields, const char *body) {
    g_autoptr(GBytes) bytes = NULL;
    if (strstr(fields, "encoding: base64") != NULL) {
        gsize size = 0;
        guchar *data = g_base64_decode(body, &size);
        bytes = g_bytes_new_take(data, size);
    } else {
        bytes = strstr(fields, "encoding: quoted-printable") != NULL
                    ? unquote_printable(body)
                    : g_bytes_new_static(body, strlen(body));
    }
    return et_decode(bytes).data;
}

/* Unlike a mail, it was sent to nobody. */
static char *boundary_of(const char *data, size_t size) {
    if (size < strlen("MIME-Version") ||
        !(et_starts_with(data, "MIME-Version") || et_starts_with(data, "From: <Saved"))) {
        return NULL;
    }
    g_autofree char *head = g_strndup(data, MIN(size, HEAD_BYTES));
    const char *body = NULL;
    g_autofree char *fields = fields_of(head, &body);
    const char *field = strstr(fields, "boundary=");
    if (field == NULL || strstr(fields, "multipart/related") == NULL ||
        strstr(fields, "\nto:") != NULL || strstr(fields, "\nmessage-id:") != NULL) {
        return NULL;
    }
    const char *value = head + (field - fields) + strlen("boundary=");
    value += *value == '"';
    return g_strdup_printf("\n--%.*s", (int)MIN(strcspn(value, "\";\r\n"), LONGEST_BOUNDARY),
                           value);
}

bool et_is_web_archive(GBytes *bytes) {
    g_autofree char *boundary = boundary_of(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    return boundary != NULL;
}

GStrv et_web_archive_pages(GBytes *bytes) {
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    g_autofree char *boundary = boundary_of(data, size);
    if (boundary == NULL) {
        return NULL;
    }
    g_autofree char *whole = g_strndup(data, size);
    g_auto(GStrv) parts = g_strsplit(whole, boundary, 4 * MOST_PAGES);
    GPtrArray *pages = g_ptr_array_new();
    g_autoptr(GString) styles = g_string_new(NULL);
    for (char **part = parts + 1; *part != NULL; part++) {
        const char *body = NULL;
        const char *start = et_next_line(*part);
        g_autofree char *fields = fields_of(start != NULL ? start : "", &body);
        if (strstr(fields, "text/css") != NULL) {
            g_autofree char *sheet = text_of(fields, body);
            g_string_append_printf(styles, "<style>%s</style>", sheet);
        } else if (strstr(fields, "text/html") != NULL && strstr(fields, "tabstrip") == NULL) {
            g_ptr_array_add(pages, text_of(fields, body));
        }
    }
    if (pages->len > 0) {
        g_autofree char *first = pages->pdata[0];
        pages->pdata[0] = g_strconcat(first, styles->str, NULL);
    }
    g_ptr_array_add(pages, NULL);
    return (GStrv)g_ptr_array_free(pages, FALSE);
}
