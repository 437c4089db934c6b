#include "core/ruling_values.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

bool et_shift_parse(const char *text, int *minutes) {
    enum { LONGEST_SHIFT = 400 * ET_DAY };
    const char *digits = text + (*text == '+' || *text == '-');
    if (!g_ascii_isdigit(*digits)) {
        return false;
    }
    char *rest = NULL;
    guint64 number = MIN(g_ascii_strtoull(digits, &rest, 10), LONGEST_SHIFT + 1);
    guint64 past_the_hour = 0;
    bool in_minutes = strcmp(rest, "m") == 0;
    if (!in_minutes && *rest != '\0' && strcmp(rest, "h") != 0 &&
        (*rest != ':' || !g_ascii_string_to_unsigned(rest + 1, 10, 0, 59, &past_the_hour, NULL))) {
        return false;
    }
    guint64 total = in_minutes ? number : number * ET_HOUR + past_the_hour;
    *minutes = (*text == '-' ? -1 : 1) * (int)total;
    return total <= LONGEST_SHIFT;
}

char *et_shift_text(int minutes) {
    return g_strdup_printf("%c%d:%02d", minutes < 0 ? '-' : '+', abs(minutes) / ET_HOUR,
                           abs(minutes) % ET_HOUR);
}

bool et_typed_qso_parse(const char *text, EtQso *qso) {
    enum { DATE, TIME, MODE, CALL, EXCHANGE, FIELD_COUNT };
    g_autofree char *tidy = et_text_tidy(text);
    g_autofree char *upper = g_ascii_strup(tidy, -1);
    g_auto(GStrv) fields = g_strsplit(upper, " ", FIELD_COUNT);
    if (!g_str_is_ascii(upper) || g_strv_length(fields) <= CALL) {
        return false;
    }
    g_autofree char *when = g_strjoin(" ", fields[DATE], fields[TIME], NULL);
    *qso = (EtQso)ET_QSO_INIT;
    qso->time = et_time_parse(when, NULL);
    qso->mode = et_mode_parse(fields[MODE]);
    g_strlcpy(qso->mode_text, fields[MODE], sizeof qso->mode_text);
    if (fields[EXCHANGE] != NULL) {
        g_strlcpy(qso->received_exchange, fields[EXCHANGE], sizeof qso->received_exchange);
    }
    return qso->time != ET_NO_TIME && qso->mode != ET_MODE_UNKNOWN &&
           et_call_parse(fields[CALL], qso->call);
}
