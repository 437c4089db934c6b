/* Saved e-mails and mailboxes. */
#include "base/text.h"
#include "unpack/members.h"
#include "unpack/names.h"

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
        /* Text that is UTF-8 by now may still name its former charset. */
        GString *page =
            g_string_new(utf8 != NULL ? ET_HTML_BODY "<meta charset=\"utf-8\">" : ET_HTML_BODY);
        g_string_append_len(page, g_bytes_get_data(text, NULL), (gssize)g_bytes_get_size(text));
        return g_string_free_to_bytes(page);
    }
    if (parameter_is(object, "format", "flowed")) {
        return unflowed(text, parameter_is(object, "delsp", "yes"));
    }
    return g_steal_pointer(&text);
}

static bool add_part(Opening *opening, GMimePart *part) {
    GMimeObject *object = GMIME_OBJECT(part);
    const char *name = g_mime_part_get_filename(part);
    if (name != NULL && et_name_is_lock_file(name)) {
        return true;
    }
    if (name == NULL && !g_mime_part_is_attachment(part) &&
        (type_is(object, "text", "plain") || type_is(object, "text", "html"))) {
        return add(opening, ET_BODY_NAME, ET_MEMBER_BODY, body_text(part));
    }
    g_autofree char *by_type = g_strconcat(
        "attachment.",
        g_mime_content_type_get_media_subtype(g_mime_object_get_content_type(object)), NULL);
    return add(opening, name != NULL ? name : by_type, ET_MEMBER_FILE, decoded(part));
}

/* The bodies from `first` on are one text in two forms. Apple Mail cuts the second in pieces, to
 * put the attachments between them. */
static void pair_forms(GArray *members, guint first) {
    while (first < members->len && g_array_index(members, EtMember, first).kind != ET_MEMBER_BODY) {
        first++;
    }
    g_autoptr(GString) second = g_string_new(NULL);
    for (guint i = first + 1; i < members->len;) {
        const EtMember *member = &g_array_index(members, EtMember, i);
        if (member->kind != ET_MEMBER_BODY) {
            i++;
            continue;
        }
        g_string_append_len(second, g_bytes_get_data(member->bytes, NULL),
                            (gssize)g_bytes_get_size(member->bytes));
        g_string_append_c(second, '\n');
        g_array_remove_index(members, i);
    }
    if (second->len > 0) {
        EtMember *body = &g_array_index(members, EtMember, first);
        g_bytes_unref(body->second_form);
        body->second_form = g_string_free_to_bytes(g_steal_pointer(&second));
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
    guint first = opening->members->len;
    int count =
        GMIME_IS_MULTIPART(object) ? g_mime_multipart_get_count(GMIME_MULTIPART(object)) : 0;
    for (int i = 0; i < count; i++) {
        if (!add_object(opening, g_mime_multipart_get_part(GMIME_MULTIPART(object), i))) {
            return false;
        }
    }
    if (type_is(object, "multipart", "alternative")) {
        pair_forms(opening->members, first);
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

static int64_t stamp_of(GDateTime *date) {
    return date != NULL ? MAX(g_date_time_to_unix(date), 0) * G_USEC_PER_SEC : 0;
}

/* GMime makes a date of any numbers, such as an ID, so it is given only what looks like one. */
static GDateTime *date_in(const char *text) {
    static const char PATTERN[] =
        "\\b(?:(\\d{4}-\\d\\d-\\d\\d[ T]\\d\\d:\\d\\d:\\d\\d)(?:\\.\\d+)? ?([-+][\\d:]{4,5})?|"
        "(?:\\d\\d?[-\\s]+[a-z]{3,9}[-\\s]+\\d{2,4}|[a-z]{3}\\s+\\d\\d?)\\s+\\d\\d?:\\d\\d.*)";
    g_autoptr(GRegex) regex = g_regex_new(PATTERN, G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(regex, text, 0, &match)) {
        return NULL;
    }
    g_auto(GStrv) found = g_match_info_fetch_all(match);
    if (found[1] == NULL) {
        return g_mime_utils_header_decode_date(found[0]);
    }
    g_autofree char *iso = g_strconcat(found[1], found[2] != NULL ? found[2] : "Z", NULL);
    return g_date_time_new_from_iso8601(iso, NULL);
}

/* The date follows the last semicolon (RFC 5322, 3.6.7), unless a comment after it has one too. */
static int64_t received_stamp(const char *line) {
    enum { LAST_PARTS = 3 };
    g_auto(GStrv) parts = g_strsplit(line != NULL ? line : "", ";", -1);
    int count = (int)g_strv_length(parts);
    for (int i = count - 1; i >= MAX(count - LAST_PARTS, 0); i--) {
        g_autoptr(GDateTime) date = date_in(parts[i]);
        if (date != NULL) {
            return stamp_of(date);
        }
    }
    return 0;
}

/* Each server writes its line on top. A lower line wins only with a later date that can be true. */
static int64_t newest_received(GMimeMessage *message) {
    GMimeHeaderList *headers = g_mime_object_get_header_list(GMIME_OBJECT(message));
    int64_t newest = 0;
    for (int i = 0; i < g_mime_header_list_get_count(headers); i++) {
        GMimeHeader *header = g_mime_header_list_get_header_at(headers, i);
        int64_t stamp = g_ascii_strcasecmp(g_mime_header_get_name(header), "Received") == 0
                            ? received_stamp(g_mime_header_get_value(header))
                            : 0;
        if (newest == 0 || (stamp > newest && stamp <= g_get_real_time())) {
            newest = stamp;
        }
    }
    return newest;
}

static char *header_text(const char *text) {
    enum { LONGEST = 250 };
    g_autofree char *tidy = et_text_tidy(text != NULL ? text : "");
    return *tidy != '\0' ? g_utf8_substring(tidy, 0, MIN(g_utf8_strlen(tidy, -1), LONGEST)) : NULL;
}

static EtEnvelope envelope_of(GMimeMessage *message) {
    EtEnvelope envelope = {.subject = header_text(g_mime_message_get_subject(message)),
                           .written = stamp_of(g_mime_message_get_date(message)),
                           .received = newest_received(message)};
    InternetAddressList *senders = g_mime_message_get_from(message);
    InternetAddress *sender = internet_address_list_length(senders) > 0
                                  ? internet_address_list_get_address(senders, 0)
                                  : NULL;
    if (sender != NULL && INTERNET_ADDRESS_IS_MAILBOX(sender)) {
        envelope.sender_name = header_text(internet_address_get_name(sender));
        envelope.sender_address =
            header_text(internet_address_mailbox_get_addr(INTERNET_ADDRESS_MAILBOX(sender)));
    }
    return envelope;
}

static bool add_message(Opening *opening, GMimeParser *parser, EtEnvelope *envelope) {
    g_autoptr(Message) message = g_mime_parser_construct_message(parser, NULL);
    if (message == NULL) {
        et_members_add(opening->members, "message.eml", ET_MEMBER_MAIL, NULL, ET_LOSS_DAMAGED);
        return true;
    }
    *envelope = envelope_of(message);
    GMimeObject *body = g_mime_message_get_mime_part(message);
    return body == NULL || add_object(opening, body);
}

static gpointer start_gmime(gpointer nothing) {
    g_mime_init();
    return nothing;
}

GArray *et_mail_members(GBytes *bytes, EtEnvelope *envelope, EtBudget *budget, GError **error) {
    static GOnce started = G_ONCE_INIT;
    g_once(&started, start_gmime, NULL);
    size_t length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    g_autoptr(Stream) stream = g_mime_stream_mem_new_with_buffer(data, length);
    g_autoptr(Parser) parser = g_mime_parser_new_with_stream(stream);
    g_autoptr(GArray) members = et_members_new();
    Opening opening = {members, budget, error};
    bool opened =
        length > strlen("From ") && g_ascii_strncasecmp(data, "From ", strlen("From ")) == 0
            ? add_mailbox(&opening, parser)
            : add_message(&opening, parser, envelope);
    return opened ? g_steal_pointer(&members) : NULL;
}
