#include "write/mail.h"

#include "base/text.h"
#include "write/publication.h"

#include <gmime/gmime.h>
#include <string.h>

static void attachment_clear(gpointer data) {
    EtAttachment *attachment = data;
    g_free(attachment->name);
    g_bytes_unref(attachment->bytes);
}

EtMail *et_mail_new(void) {
    EtMail *mail = g_new0(EtMail, 1);
    mail->attachments = g_array_new(FALSE, FALSE, sizeof(EtAttachment));
    g_array_set_clear_func(mail->attachments, attachment_clear);
    return mail;
}

void et_mail_free(EtMail *mail) {
    g_free(mail->name);
    g_free(mail->address);
    g_free(mail->subject);
    g_free(mail->text);
    g_array_unref(mail->attachments);
    g_free(mail);
}

/* One line, in which nothing looks like an encoded word (RFC 2047), which could hold anything. */
static char *header_text(const char *text) {
    g_autofree char *tidy = et_text_tidy(text);
    GString *line = g_string_new(tidy);
    g_string_replace(line, "=?", "= ?", 0);
    return g_string_free(line, FALSE);
}

static GMimePart *part_of(const char *media_type, const char *data, size_t size,
                          GMimeContentEncoding encoding) {
    GMimePart *part = g_mime_part_new();
    GMimeContentType *type = g_mime_content_type_parse(NULL, media_type);
    GMimeStream *stream = g_mime_stream_mem_new_with_buffer(data, size);
    GMimeDataWrapper *content =
        g_mime_data_wrapper_new_with_stream(stream, GMIME_CONTENT_ENCODING_DEFAULT);
    g_mime_object_set_content_type(GMIME_OBJECT(part), type);
    g_mime_part_set_content(part, content);
    g_mime_part_set_content_encoding(part, encoding);
    g_object_unref(content);
    g_object_unref(stream);
    g_object_unref(type);
    return part;
}

static GMimeObject *body_of(const EtMail *mail) {
    GMimePart *text = part_of(et_media_type("mail.txt"), mail->text, strlen(mail->text),
                              GMIME_CONTENT_ENCODING_QUOTEDPRINTABLE);
    if (mail->attachments->len == 0) {
        return GMIME_OBJECT(text);
    }
    GMimeMultipart *all = g_mime_multipart_new();
    g_mime_multipart_add(all, GMIME_OBJECT(text));
    g_object_unref(text);
    for (guint i = 0; i < mail->attachments->len; i++) {
        const EtAttachment *attachment = &g_array_index(mail->attachments, EtAttachment, i);
        GMimePart *part =
            part_of(et_media_type(attachment->name), g_bytes_get_data(attachment->bytes, NULL),
                    g_bytes_get_size(attachment->bytes), GMIME_CONTENT_ENCODING_BASE64);
        g_mime_part_set_filename(part, attachment->name);
        g_mime_multipart_add(all, GMIME_OBJECT(part));
        g_object_unref(part);
    }
    return GMIME_OBJECT(all);
}

GBytes *et_mail_draft(const EtMail *mail) {
    g_mime_init();
    GMimeMessage *message = g_mime_message_new(FALSE);
    /* The mail program adds the sender and the date. */
    g_mime_object_set_header(GMIME_OBJECT(message), "X-Unsent", "1", NULL);
    if (mail->address != NULL) {
        g_autofree char *name = mail->name != NULL ? header_text(mail->name) : NULL;
        InternetAddress *to = internet_address_mailbox_new(name, mail->address);
        internet_address_set_charset(to, "utf-8");
        internet_address_list_add(g_mime_message_get_to(message), to);
        g_object_unref(to);
    }
    g_autofree char *subject = header_text(mail->subject);
    g_mime_message_set_subject(message, subject, "utf-8");
    GMimeObject *body = body_of(mail);
    g_mime_message_set_mime_part(message, body);
    GMimeFormatOptions *format = g_mime_format_options_new();
    g_mime_format_options_set_newline_format(format, GMIME_NEWLINE_FORMAT_DOS);
    char *draft = g_mime_object_to_string(GMIME_OBJECT(message), format);
    g_mime_format_options_free(format);
    g_object_unref(body);
    g_object_unref(message);
    return g_bytes_new_take(draft, strlen(draft));
}

/* RFC 6068. */
char *et_mail_link(const EtMail *mail, bool *has_text) {
    enum { LONGEST_LINK = 2000 };
    static const char UNESCAPED[] = ",:()";
    g_autofree char *subject = header_text(mail->subject);
    g_autoptr(GString) lines = g_string_new(mail->text);
    g_string_replace(lines, "\n", "\r\n", 0);
    GString *link = g_string_new("mailto:");
    g_string_append_uri_escaped(link, mail->address != NULL ? mail->address : "", "@", FALSE);
    g_string_append(link, "?subject=");
    g_string_append_uri_escaped(link, subject, UNESCAPED, FALSE);
    size_t without_text = link->len;
    g_string_append(link, "&body=");
    g_string_append_uri_escaped(link, lines->str, UNESCAPED, FALSE);
    *has_text = link->len <= LONGEST_LINK;
    return g_string_free(*has_text ? link : g_string_truncate(link, without_text), FALSE);
}
