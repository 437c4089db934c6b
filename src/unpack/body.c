/* A mail's own text. */
#include "privacy/addresses.h"
#include "sheet/sheet.h"
#include "unpack/members.h"
#include "unpack/names.h"

#include <string.h>

char *et_body_text(GBytes *body) {
    g_autofree char *bytes = g_strndup(g_bytes_get_data(body, NULL), g_bytes_get_size(body));
    g_autofree char *text = et_name_utf8(bytes != NULL ? bytes : "");
    if (!g_str_has_prefix(text, ET_HTML_BODY)) {
        return g_steal_pointer(&text);
    }
    g_autoptr(EtWorkbook) page = et_workbook_read_html((const char *const[]){text, NULL}, NULL);
    return page != NULL && page->sheets->len > 0 ? et_sheet_text(page->sheets->pdata[0])
                                                 : g_strdup("");
}

/* "On 11/04/2020 12:00, IK1ZZZ wrote:" in any language, which may be broken at its address; and
 * Outlook's "Sent: 11 April 2020 12:00". */
static bool introduces_quote(const char *line, const GRegex *clock) {
    static const char *const SENT[] = {"Sent:", "Inviato:", "Gesendet:", "Envoyé", "Enviado"};
    g_autofree char *address = et_mail_address_in(line);
    bool fits = g_str_has_suffix(line, ":") || g_str_has_suffix(line, "<") || address != NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(SENT); i++) {
        fits = fits || g_str_has_prefix(line, SENT[i]);
    }
    return fits && g_regex_match(clock, line, 0, NULL);
}

GBytes *et_body_own_text(GBytes *body, bool with_quotes) {
    g_autofree char *text = et_body_text(body);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autoptr(GRegex) clock = g_regex_new("\\d:\\d\\d", 0, 0, NULL);
    /* Where quoted lines bear no mark, the quote goes on to the end. */
    bool is_marked = text[0] == '>' || strstr(text, "\n>") != NULL;
    GString *own = g_string_new(NULL);
    for (char **line = lines; *line != NULL; line++) {
        bool introduces = introduces_quote(g_strchomp(*line), clock);
        if (introduces && !with_quotes && !is_marked) {
            break;
        }
        if (!introduces && (with_quotes || **line != '>')) {
            g_string_append_printf(own, "%s\n", *line);
        }
    }
    return g_string_free_to_bytes(own);
}
