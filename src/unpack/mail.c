#include "unpack/wrapper.h"

#include <gmime/gmime.h>
#include <string.h>

/* Only some releases of GMime declare these under its own names. */
typedef GMimeStream Stream;
typedef GMimeMessage Message;
typedef GMimeParser Parser;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Stream, g_object_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Message, g_object_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Parser, g_object_unref)

typedef struct {
    GArray *members;
    EtBudget *budget;
    GError **error;
} Opening;

static bool starts_with(const char *line, const char *end, const char *start) {
    size_t length = strlen(start);
    return (size_t)(end - line) >= length && g_ascii_strncasecmp(line, start, length) == 0;
}

static bool is_header_line(const char *line, const char *end) {
    const char *at = line;
    while (at < end && g_ascii_isgraph(*at) && *at != ':') {
        at++;
    }
    return at > line && at < end && *at == ':';
}

static GBytes *without_byte_order_mark(GBytes *bytes) {
    size_t length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    size_t mark = length >= 3 && memcmp(data, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    return g_bytes_new_from_bytes(bytes, mark, length - mark);
}

/* Cabrillo is made of "TAG: value" lines as well, and a typed log may start with "Date:". */
bool et_is_mail(GBytes *bytes) {
    static const char *const MAIL_HEADERS[] = {
        "From:",       "To:",          "Date:",         "Subject:",     "Received:",
        "Message-ID:", "Return-Path:", "MIME-Version:", "Content-Type:"};
    g_autoptr(GBytes) text = without_byte_order_mark(bytes);
    size_t length = 0;
    const char *start = g_bytes_get_data(text, &length);
    if (length == 0) {
        return false;
    }
    const char *end = start + length;
    unsigned seen = 0;
    for (const char *line = start; line < end && *line != '\r' && *line != '\n';) {
        bool fits = is_header_line(line, end) ||
                    (line == start ? starts_with(line, end, "From ") : g_ascii_isspace(*line));
        if (!fits || starts_with(line, end, "START-OF-LOG") || starts_with(line, end, "QSO:")) {
            return false;
        }
        for (unsigned i = 0; i < G_N_ELEMENTS(MAIL_HEADERS); i++) {
            seen |= starts_with(line, end, MAIL_HEADERS[i]) ? 1U << i : 0;
        }
        const char *newline = memchr(line, '\n', (size_t)(end - line));
        line = newline != NULL ? newline + 1 : end;
    }
    bool more_than_one = (seen & (seen - 1)) != 0;
    return more_than_one;
}

static GBytes *take_bytes(GMimeStream *memory) {
    g_mime_stream_mem_set_owner(GMIME_STREAM_MEM(memory), FALSE);
    GByteArray *array = g_mime_stream_mem_get_byte_array(GMIME_STREAM_MEM(memory));
    guint length = array->len;
    g_byte_array_append(array, (const guint8 *)"", 1);
    return g_bytes_new_take(g_byte_array_free(array, FALSE), length);
}

static bool add(Opening *opening, const char *name, EtMemberKind kind, GBytes *bytes) {
    et_members_add(opening->members, name, kind, bytes, ET_LOSS_NONE);
    return et_budget_spend(opening->budget, g_bytes_get_size(bytes), opening->error);
}

static bool add_mail(Opening *opening, GMimeMessage *message) {
    g_autoptr(Stream) memory = g_mime_stream_mem_new();
    g_mime_object_write_to_stream(GMIME_OBJECT(message), NULL, memory);
    return add(opening, "message.eml", ET_MEMBER_MAIL, take_bytes(memory));
}

static GBytes *decoded(GMimePart *part) {
    g_autoptr(Stream) memory = g_mime_stream_mem_new();
    GMimeDataWrapper *content = g_mime_part_get_content(part);
    if (content != NULL) {
        g_mime_data_wrapper_write_to_stream(content, memory);
    }
    return take_bytes(memory);
}

/* Joins the lines that the sender's mail program broke (RFC 3676). */
static GBytes *unflowed(GBytes *flowed, bool deletes_space) {
    size_t length = 0;
    const char *data = g_bytes_get_data(flowed, &length);
    GString *text = g_string_sized_new(length);
    for (size_t i = 0; i < length; i++) {
        bool line_starts = i == 0 || data[i - 1] == '\n';
        if (data[i] == '\n' && text->len > 0 && text->str[text->len - 1] == ' ') {
            g_string_truncate(text, text->len - (deletes_space ? 1 : 0));
        } else if (data[i] != '\r' && !(line_starts && data[i] == ' ')) {
            g_string_append_c(text, data[i]);
        }
    }
    return g_string_free_to_bytes(text);
}

static bool parameter_is(GMimeObject *object, const char *name, const char *value) {
    const char *given = g_mime_object_get_content_type_parameter(object, name);
    return given != NULL && g_ascii_strcasecmp(given, value) == 0;
}

static bool type_is(GMimeObject *object, const char *type, const char *subtype) {
    return g_mime_content_type_is_type(g_mime_object_get_content_type(object), type, subtype);
}

/* Text whose charset is missing or wrong stays as it is: the log readers can tell it. */
static GBytes *body_text(GMimePart *part) {
    GMimeObject *object = GMIME_OBJECT(part);
    g_autoptr(GBytes) text = decoded(part);
    const char *charset = g_mime_object_get_content_type_parameter(object, "charset");
    size_t length = 0;
    const char *data = g_bytes_get_data(text, &length);
    char *utf8 = charset != NULL
                     ? g_convert(data, (gssize)length, "UTF-8", g_mime_charset_iconv_name(charset),
                                 NULL, &length, NULL)
                     : NULL;
    if (utf8 != NULL) {
        g_bytes_unref(text);
        text = g_bytes_new_take(utf8, length);
    }
    if (type_is(object, "text", "html")) {
        return et_text_of_html(text);
    }
    if (parameter_is(object, "format", "flowed")) {
        return unflowed(text, parameter_is(object, "delsp", "yes"));
    }
    return g_steal_pointer(&text);
}

static bool add_part(Opening *opening, GMimePart *part) {
    GMimeObject *object = GMIME_OBJECT(part);
    const char *name = g_mime_part_get_filename(part);
    if (name == NULL && !g_mime_part_is_attachment(part) &&
        (type_is(object, "text", "plain") || type_is(object, "text", "html"))) {
        return add(opening, "message.txt", ET_MEMBER_BODY, body_text(part));
    }
    g_autofree char *by_type = g_strconcat(
        "attachment.",
        g_mime_content_type_get_media_subtype(g_mime_object_get_content_type(object)), NULL);
    return add(opening, name != NULL ? name : by_type, ET_MEMBER_FILE, decoded(part));
}

/* Of the same text in several forms, the plain one; but Apple Mail puts attachments in the rich
 * one. So all are opened, and the bodies after the first are dropped. */
static void keep_first_alternative(GArray *members, guint first_end) {
    for (guint i = members->len; i > first_end; i--) {
        if (g_array_index(members, EtMember, i - 1).kind == ET_MEMBER_BODY) {
            g_array_remove_index(members, i - 1);
        }
    }
}

static bool add_object(Opening *opening, GMimeObject *object) {
    if (GMIME_IS_PART(object)) {
        return add_part(opening, GMIME_PART(object));
    }
    if (GMIME_IS_MESSAGE_PART(object)) {
        GMimeMessage *inner = g_mime_message_part_get_message(GMIME_MESSAGE_PART(object));
        return inner == NULL || add_mail(opening, inner);
    }
    int count =
        GMIME_IS_MULTIPART(object) ? g_mime_multipart_get_count(GMIME_MULTIPART(object)) : 0;
    for (int i = 0; i < count; i++) {
        guint before = opening->members->len;
        if (!add_object(opening, g_mime_multipart_get_part(GMIME_MULTIPART(object), i))) {
            return false;
        }
        if (i > 0 && type_is(object, "multipart", "alternative")) {
            keep_first_alternative(opening->members, before);
        }
    }
    return true;
}

static bool add_mailbox(Opening *opening, GMimeParser *parser) {
    g_mime_parser_set_format(parser, GMIME_FORMAT_MBOX);
    while (!g_mime_parser_eos(parser)) {
        g_autoptr(Message) message = g_mime_parser_construct_message(parser, NULL);
        if (message == NULL) {
            et_members_add(opening->members, "message.eml", ET_MEMBER_MAIL, NULL, ET_LOSS_DAMAGED);
            break;
        }
        if (!add_mail(opening, message)) {
            return false;
        }
    }
    return true;
}

static bool add_message(Opening *opening, GMimeParser *parser, int64_t *sent) {
    g_autoptr(Message) message = g_mime_parser_construct_message(parser, NULL);
    if (message == NULL) {
        et_members_add(opening->members, "message.eml", ET_MEMBER_MAIL, NULL, ET_LOSS_DAMAGED);
        return true;
    }
    GDateTime *date = g_mime_message_get_date(message);
    if (date != NULL && g_date_time_to_unix(date) > 0) {
        *sent = g_date_time_to_unix(date) * G_USEC_PER_SEC;
    }
    GMimeObject *body = g_mime_message_get_mime_part(message);
    return body == NULL || add_object(opening, body);
}

GArray *et_mail_members(GBytes *bytes, int64_t *sent, EtBudget *budget, GError **error) {
    /* It counts its calls, and only the first does any work. */
    g_mime_init();
    g_autoptr(GBytes) text = without_byte_order_mark(bytes);
    size_t length = 0;
    const char *data = g_bytes_get_data(text, &length);
    g_autoptr(Stream) stream = g_mime_stream_mem_new_with_buffer(data, length);
    g_autoptr(Parser) parser = g_mime_parser_new_with_stream(stream);
    g_autoptr(GArray) members = et_members_new();
    Opening opening = {members, budget, error};
    bool opened = length > 0 && starts_with(data, data + length, "From ")
                      ? add_mailbox(&opening, parser)
                      : add_message(&opening, parser, sent);
    return opened ? g_steal_pointer(&members) : NULL;
}
