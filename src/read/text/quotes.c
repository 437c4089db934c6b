#include "read/text/quotes.h"

#include "base/i18n.h"

GByteArray *et_unquote(EtText *text) {
    if (text->data[0] != '>' && strstr(text->data, "\n>") == NULL) {
        return NULL;
    }
    GByteArray *quoted = g_byte_array_new();
    char *out = text->data;
    for (const char *line = text->data; *line != '\0';) {
        g_byte_array_append(quoted, &(guint8){*line == '>'}, 1);
        while (*line == '>') {
            line += line[1] == ' ' ? 2 : 1;
        }
        size_t length = strcspn(line, "\n");
        length += line[length] == '\n';
        memmove(out, line, length);
        out += length;
        line += length;
    }
    *out = '\0';
    text->length = (size_t)(out - text->data);
    return quoted;
}

void et_ask_about_quoted_qsos(EtFile *file, const GByteArray *quoted) {
    const EtQso *first_quoted = NULL;
    bool has_unquoted = false;
    for (guint i = 0; quoted != NULL && i < file->logs->len; i++) {
        const GArray *qsos = ((const EtLog *)file->logs->pdata[i])->qsos;
        for (guint j = 0; j < qsos->len; j++) {
            const EtQso *qso = &g_array_index(qsos, EtQso, j);
            bool is_quoted = qso->place.row - 1 < quoted->len && quoted->data[qso->place.row - 1];
            has_unquoted |= !is_quoted;
            first_quoted = first_quoted == NULL && is_quoted ? qso : first_quoted;
        }
    }
    if (first_quoted != NULL && has_unquoted) {
        et_file_say(file, ET_QUESTION, first_quoted->place,
                    _("some QSOs are quoted from an earlier mail and some are not, and all were "
                      "read; send the whole log once"));
    }
}
