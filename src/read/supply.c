/* Adds to a log what its sender says beside it. */
#include "base/i18n.h"
#include "base/text.h"
#include "emetrophy/antenna.h"
#include "emetrophy/log.h"

static void keep_own(EtFile *file, const char *own, const char *supplied) {
    EtExcerpt own_excerpt = et_excerpt(own);
    EtExcerpt supplied_excerpt = et_excerpt(supplied);
    if (g_ascii_strcasecmp(own_excerpt.text, supplied_excerpt.text) != 0) {
        et_file_say(file, ET_WARNING, (EtPlace){0},
                    _("the log says \"%s\", so \"%s\" was not used; change the log if it is wrong"),
                    own_excerpt.text, supplied_excerpt.text);
    }
}

static void supply_call(EtFile *file, EtLog *log, const EtSupplied *supplied) {
    char call[ET_CALL_SIZE];
    if (supplied->call == NULL || *supplied->call == '\0') {
        return;
    }
    if (!et_call_parse(supplied->call, call)) {
        et_file_say(file, ET_WARNING, (EtPlace){0}, _("\"%s\" is not a call, and was not used"),
                    et_excerpt(supplied->call).text);
    } else if (log->call[0] == '\0' || supplied->overrules) {
        g_strlcpy(log->call, call, sizeof log->call);
    } else {
        keep_own(file, log->call, call);
    }
}

static void supply_band(EtLog *log, EtBand band) {
    bool used = log->qsos->len == 0;
    for (guint i = 0; i < log->qsos->len; i++) {
        EtQso *qso = &g_array_index(log->qsos, EtQso, i);
        if (qso->band == ET_BAND_NONE) {
            qso->band = band;
            used = true;
        }
    }
    log->declares[band] |= used;
}

static bool contradict(EtDeclaration a, EtDeclaration b) {
    return (a.modes != 0 && b.modes != 0 &&
            ((a.modes & ~ET_MODES_ANALOG) == 0) != ((b.modes & ~ET_MODES_ANALOG) == 0)) ||
           (a.class_letter != 0 && b.class_letter != 0 && a.class_letter != b.class_letter) ||
           (a.operators != 0 && b.operators != 0 && a.operators != b.operators) ||
           (a.power != 0 && b.power != 0 && a.power != b.power);
}

/* What stands once `supplied` fills the gaps of `own`; NULL if `own` has none. */
static char *completed(EtDetail detail, EtBand band, const char *own, const char *supplied) {
    char locator[ET_LOCATOR_SIZE];
    switch (detail) {
    case ET_DETAIL_ANTENNA:
        return et_antenna_parse(own, band).unit == ET_UNIT_NONE ? g_strdup(supplied) : NULL;
    case ET_DETAIL_LOCATOR:
        return et_locator_parse(own, locator) ? NULL : g_strdup(supplied);
    case ET_DETAIL_CATEGORY:
        return contradict(et_declaration_parse(own), et_declaration_parse(supplied))
                   ? NULL
                   : g_strjoin(" ", own, supplied, NULL);
    default:
        return NULL;
    }
}

static void supply_detail(EtFile *file, EtLog *log, EtDetail detail, const EtSupplied *supplied) {
    const char *text = supplied->details[detail];
    const char *general = et_log_get(log, ET_BAND_NONE, detail);
    /* Downwards, so that the general value is changed last. */
    for (int number = ET_BAND_COUNT - 1; number >= ET_BAND_NONE; number--) {
        EtBand band = (EtBand)number;
        const char *own = et_log_get(log, band, detail);
        if (band != ET_BAND_NONE && own == general) {
            continue;
        }
        g_autofree char *value = own == NULL || supplied->overrules
                                     ? g_strdup(text)
                                     : completed(detail, band, own, text);
        if (value != NULL) {
            et_log_set(log, band, detail, value);
        } else {
            keep_own(file, own, text);
        }
    }
}

void et_file_supply(EtFile *file, const EtSupplied *supplied) {
    for (guint i = 0; supplied != NULL && i < file->logs->len; i++) {
        EtLog *log = file->logs->pdata[i];
        supply_call(file, log, supplied);
        if (supplied->band != ET_BAND_NONE) {
            supply_band(log, supplied->band);
        }
        for (EtDetail detail = 0; detail < ET_DETAIL_COUNT; detail++) {
            if (supplied->details[detail] != NULL && *supplied->details[detail] != '\0') {
                supply_detail(file, log, detail, supplied);
            }
        }
        for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
            if (supplied->antennas[band] != NULL && *supplied->antennas[band] != '\0') {
                et_log_set(log, band, ET_DETAIL_ANTENNA, supplied->antennas[band]);
            }
        }
    }
}
