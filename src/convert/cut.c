/* Cuts each log to the session, and fills in the band and mode that its details give. */
#include "convert/merge.h"

#include "base/i18n.h"

typedef struct {
    unsigned other_dates, other_paths, other_bands[ET_BAND_COUNT];
} Cuts;

static void source_clear(gpointer data) {
    g_array_unref(((EtSource *)data)->qsos);
    g_ptr_array_unref(((EtSource *)data)->misdated);
}

/* ET_BAND_NONE unless exactly one is set. */
static EtBand only_band(const bool bands[ET_BAND_COUNT]) {
    EtBand only = ET_BAND_NONE;
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        if (bands[band] && only != ET_BAND_NONE) {
            return ET_BAND_NONE;
        }
        only = bands[band] ? band : only;
    }
    return only;
}

static bool is_by_other_path(const EtQso *qso, const EtLog *log,
                             const bool has_moon_qsos[ET_BAND_COUNT]) {
    return qso->path == ET_PATH_OTHER || (log->marks_moon_qsos && !has_moon_qsos[qso->band]);
}

/* With one entry for all bands, a contest QSO on a wrong band stays, and may confirm another. */
static bool is_on_other_band(const EtQso *qso, const EtLog *log, const EtRules *rules) {
    bool is_contest_qso = !log->is_logbook || qso->claimed_points != ET_NO_CLAIM;
    return qso->band != ET_BAND_NONE && et_rules_band(rules, qso->band) == NULL &&
           (rules->entry_per_band || !is_contest_qso);
}

static Cuts cut(EtSource *source, const EtResults *checked) {
    const EtContest *contest = checked->contest;
    const EtLog *log = source->log;
    bool has_moon_qsos[ET_BAND_COUNT] = {false};
    for (guint i = 0; i < log->qsos->len; i++) {
        const EtQso *qso = &g_array_index(log->qsos, EtQso, i);
        has_moon_qsos[qso->band] |=
            qso->path == ET_PATH_MOON && et_period_holds(contest->period, qso->time);
    }
    Cuts cuts = {0};
    EtBand declared = only_band(log->declares);
    for (guint i = 0; i < log->qsos->len; i++) {
        EtQso qso = g_array_index(log->qsos, EtQso, i);
        bool other_path = contest->rules->by_moon && is_by_other_path(&qso, log, has_moon_qsos);
        qso.band = qso.band != ET_BAND_NONE ? qso.band : declared;
        if (g_hash_table_contains(checked->misdated, &g_array_index(log->qsos, EtQso, i))) {
            g_ptr_array_add(source->misdated, &g_array_index(log->qsos, EtQso, i));
        } else if (!et_period_holds(contest->period, qso.time)) {
            cuts.other_dates++;
        } else if (is_on_other_band(&qso, log, contest->rules)) {
            cuts.other_bands[qso.band]++;
        } else if (other_path) {
            cuts.other_paths++;
        } else {
            /* A log for a moonbounce contest claims the Moon; a logbook says so, or does not. */
            bool is_claimed = contest->rules->by_moon && !log->is_logbook && qso.mode < ET_MODE_FM;
            qso.path = is_claimed ? ET_PATH_MOON : qso.path;
            g_array_append_val(source->qsos, qso);
            source->bands[qso.band] |= qso.band != ET_BAND_NONE;
        }
    }
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        source->bands[band] |= log->declares[band] && et_rules_band(contest->rules, band) != NULL;
    }
    return cuts;
}

static void tell_cuts(const EtSource *source, const Cuts *cuts, GPtrArray *messages) {
    const char *file = source->file->name;
    EtSeverity severity = source->log->is_logbook ? ET_NOTE : ET_WARNING;
    if (cuts->other_dates > 0) {
        et_messages_add(messages, severity, file, (EtPlace){0},
                        ET_PLURAL(cuts->other_dates, "%u QSO outside the session is left out",
                                  "%u QSOs outside the session are left out"),
                        cuts->other_dates);
    }
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        if (cuts->other_bands[band] > 0) {
            et_messages_add(messages, severity, file, (EtPlace){0},
                            ET_PLURAL(cuts->other_bands[band],
                                      "%u QSO is left out: %s is not a band of this contest",
                                      "%u QSOs are left out: %s is not a band of this contest"),
                            cuts->other_bands[band], et_band_name(band));
        }
    }
    if (cuts->other_paths > 0) {
        et_messages_add(messages, ET_WARNING, file, (EtPlace){0},
                        ET_PLURAL(cuts->other_paths,
                                  "%u QSO is left out: by the log, it was not made via the Moon",
                                  "%u QSOs are left out: by the log, they were not made via the "
                                  "Moon"),
                        cuts->other_paths);
    }
}

/* A QSO with no band is on the only band that any of the logs names. */
static bool fill_band(EtSource *source, EtBand band, GPtrArray *messages, GError **error) {
    bool lacked = false;
    for (guint i = 0; i < source->qsos->len; i++) {
        EtQso *qso = &g_array_index(source->qsos, EtQso, i);
        if (qso->band == ET_BAND_NONE) {
            qso->band = band;
            lacked = true;
        }
    }
    if (lacked && band == ET_BAND_NONE) {
        g_set_error(error, ET_ERROR, ET_ERROR_UNREADABLE,
                    _("%s does not say on which band its QSOs were made: write the band in it, or "
                      "give --band"),
                    source->file->name);
        return false;
    }
    if (lacked) {
        source->bands[band] = true;
        et_messages_add(messages, ET_NOTE, source->file->name, (EtPlace){0},
                        _("QSOs without a band are taken to be on %s, the only band in these logs"),
                        et_band_name(band));
    }
    return true;
}

/* Now, since the merged log may declare another category than this one does. */
static void fill_modes(EtSource *source, const EtRules *rules) {
    EtModeSet declared[ET_BAND_COUNT];
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        const char *category = et_log_get(source->log, band, ET_DETAIL_CATEGORY);
        declared[band] = source->bands[band] ? et_declaration_in(rules, category).modes : 0;
    }
    for (guint i = 0; i < source->qsos->len; i++) {
        EtQso *qso = &g_array_index(source->qsos, EtQso, i);
        EtModeSet modes = declared[qso->band];
        if (qso->mode == ET_MODE_UNKNOWN && modes != 0 && (modes & ~ET_MODES_ANALOG) == 0) {
            qso->mode = modes == ET_MODE_BIT(ET_MODE_CW)    ? ET_MODE_CW
                        : modes == ET_MODE_BIT(ET_MODE_SSB) ? ET_MODE_SSB
                                                            : ET_MODE_ANALOG;
        }
    }
}

GArray *et_merge_sources(const EtResults *checked, GPtrArray *messages, GError **error) {
    g_autoptr(GArray) sources = g_array_new(FALSE, FALSE, sizeof(EtSource));
    g_array_set_clear_func(sources, source_clear);
    bool named[ET_BAND_COUNT] = {false};
    bool has_qsos = false;
    for (guint f = 0; f < checked->files->len; f++) {
        const EtFile *file = checked->files->pdata[f];
        if (file->format == NULL) {
            g_set_error(error, ET_ERROR, ET_ERROR_UNREADABLE,
                        _("%s is not a log that can be read, so nothing is written"), file->name);
            return NULL;
        }
        for (guint i = 0; i < file->logs->len; i++) {
            EtSource source = {.file = file,
                               .log = file->logs->pdata[i],
                               .qsos = g_array_new(FALSE, FALSE, sizeof(EtQso)),
                               .misdated = g_ptr_array_new()};
            Cuts cuts = cut(&source, checked);
            tell_cuts(&source, &cuts, messages);
            for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
                named[band] |= source.bands[band];
            }
            has_qsos |= source.qsos->len > 0;
            /* A logbook may hold the QSOs of other years under other calls. */
            if (source.log->is_logbook && source.qsos->len == 0 && source.misdated->len == 0) {
                source_clear(&source);
            } else {
                g_array_append_val(sources, source);
            }
        }
    }
    if (!has_qsos) {
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION,
                    _("no QSO belongs to the session, %s to %s UTC: choose another with --session, "
                      "or with --start and --end"),
                    et_time_text(checked->contest->period.start, ET_TIME_READABLE).text,
                    et_time_text(checked->contest->period.end, ET_TIME_ENDING).text);
        return NULL;
    }
    for (guint i = 0; i < sources->len; i++) {
        EtSource *source = &g_array_index(sources, EtSource, i);
        if (!fill_band(source, only_band(named), messages, error)) {
            return NULL;
        }
        fill_modes(source, checked->contest->rules);
    }
    return g_steal_pointer(&sources);
}
