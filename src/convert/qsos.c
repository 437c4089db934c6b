/* Tells a QSO that stands in two logs from one that was made twice. Each line of one log pairs
 * with at most one of the other, so the duplicates within a log stay. */
#include "convert/merge.h"

#include "base/i18n.h"
#include "base/text.h"

#include <string.h>

typedef struct {
    EtQso *qso;
    char station[ET_CALL_SIZE];
    int mode_class; /* negative if the mode is unknown */
    bool paired;
} MergedQso;

typedef struct {
    int minutes;
    bool any_class; /* pairs a line of unknown mode with one of any */
} Pass;

static int mode_class_number(const EtRules *rules, EtMode mode) {
    const EtModeClass *class = et_rules_mode_class(rules, mode);
    if (class != NULL) {
        return ET_MODE_COUNT + (int)(class - &g_array_index(rules->modes, EtModeClass, 0));
    }
    return mode == ET_MODE_UNKNOWN ? -1 : (int)mode;
}

static GArray *lines_of(GArray *qsos, const EtRules *rules) {
    GArray *lines = g_array_sized_new(FALSE, FALSE, sizeof(MergedQso), qsos->len);
    for (guint i = 0; i < qsos->len; i++) {
        MergedQso line = {.qso = &g_array_index(qsos, EtQso, i)};
        et_call_station(line.qso->call, line.station);
        line.mode_class = mode_class_number(rules, line.qso->mode);
        g_array_append_val(lines, line);
    }
    return lines;
}

static int compare_groups(const MergedQso *a, const MergedQso *b, const Pass *pass) {
    int order = strcmp(a->station, b->station);
    order = order != 0 ? order : et_compare_numbers(a->qso->band, b->qso->band);
    return order != 0 || pass->any_class ? order : et_compare_numbers(a->mode_class, b->mode_class);
}

static int compare_lines(gconstpointer first, gconstpointer second, gpointer pass) {
    const MergedQso *a = first;
    const MergedQso *b = second;
    int order = compare_groups(a, b, pass);
    return order != 0 ? order : et_compare_numbers(a->qso->time, b->qso->time);
}

static bool is_same_qso(const MergedQso *a, const MergedQso *b, const Pass *pass) {
    int apart = ABS(a->qso->time - b->qso->time);
    /* A QSO that was excluded or not completed is often made again soon after. */
    return compare_groups(a, b, pass) == 0 && apart <= pass->minutes &&
           (a->mode_class == b->mode_class || a->mode_class < 0 || b->mode_class < 0) &&
           ((a->qso->excluded == b->qso->excluded && a->qso->flaw == b->qso->flaw) || apart == 0);
}

static void fill_text(char *kept, const char *other, size_t size) {
    if (*kept == '\0') {
        g_strlcpy(kept, other, size);
    }
}

static void complete(EtQso *kept, const EtQso *other) {
    if (kept->mode == ET_MODE_UNKNOWN || kept->mode == ET_MODE_ANALOG) {
        kept->mode = other->mode != ET_MODE_UNKNOWN ? other->mode : kept->mode;
    }
    /* "JT65B" says more than "DG". */
    if (kept->mode == other->mode &&
        (strlen(kept->mode_text) <= 2 || et_mode_parse(kept->mode_text) != kept->mode)) {
        g_strlcpy(kept->mode_text, other->mode_text, sizeof kept->mode_text);
    }
    kept->khz = kept->khz != 0 ? kept->khz : other->khz;
    if (kept->transmitter < 0) {
        kept->transmitter = other->transmitter;
    }
    kept->excluded |= other->excluded;
    kept->flaw = kept->flaw != ET_FLAW_NONE ? kept->flaw : other->flaw;
    kept->path = kept->path != ET_PATH_UNSAID ? kept->path : other->path;
    fill_text(kept->correspondent, other->correspondent, ET_CALL_SIZE);
    fill_text(kept->locator, other->locator, ET_LOCATOR_SIZE);
    fill_text(kept->sent_report, other->sent_report, ET_REPORT_SIZE);
    fill_text(kept->received_report, other->received_report, ET_REPORT_SIZE);
    fill_text(kept->sent_exchange, other->sent_exchange, ET_EXCHANGE_SIZE);
    fill_text(kept->received_exchange, other->received_exchange, ET_EXCHANGE_SIZE);
}

static void tell_difference(const EtQso *kept, const EtQso *other, const EtSource *source,
                            GPtrArray *messages) {
    if (other->received_exchange[0] != '\0' &&
        strcmp(kept->received_exchange, other->received_exchange) != 0) {
        et_messages_add(messages, ET_WARNING, source->file->name, other->place,
                        _("%s sent %s by this log and %s by an earlier one, which is kept"),
                        other->call, other->received_exchange, kept->received_exchange);
    }
}

static void pair(GArray *held, GArray *added, Pass pass, const EtSource *source,
                 GPtrArray *messages) {
    g_array_sort_with_data(held, compare_lines, &pass);
    g_array_sort_with_data(added, compare_lines, &pass);
    for (guint h = 0, a = 0; h < held->len && a < added->len;) {
        MergedQso *kept = &g_array_index(held, MergedQso, h);
        MergedQso *other = &g_array_index(added, MergedQso, a);
        if (!kept->paired && !other->paired && is_same_qso(kept, other, &pass)) {
            kept->paired = other->paired = true;
            complete(kept->qso, other->qso);
            tell_difference(kept->qso, other->qso, source, messages);
        }
        if (kept->paired || (!other->paired && compare_lines(kept, other, &pass) < 0)) {
            h++;
        } else {
            a++;
        }
    }
}

static int compare_times(gconstpointer a, gconstpointer b) {
    return et_compare_numbers(((const EtQso *)a)->time, ((const EtQso *)b)->time);
}

void et_merge_qsos(GArray *merged, const EtSource *source, const EtRules *rules,
                   GPtrArray *messages) {
    g_autoptr(GArray) held = lines_of(merged, rules);
    g_autoptr(GArray) added = lines_of(source->qsos, rules);
    const Pass passes[] = {
        {0, false}, {0, true}, {rules->tolerance_minutes, false}, {rules->tolerance_minutes, true}};
    for (size_t i = 0; i < G_N_ELEMENTS(passes); i++) {
        pair(held, added, passes[i], source, messages);
    }

    g_autofree bool *paired = g_new0(bool, added->len);
    unsigned repeats = 0;
    for (guint i = 0; i < added->len; i++) {
        const MergedQso *line = &g_array_index(added, MergedQso, i);
        paired[line->qso - &g_array_index(source->qsos, EtQso, 0)] = line->paired;
        repeats += line->paired;
    }
    for (guint i = 0; i < added->len; i++) {
        EtQso qso = g_array_index(source->qsos, EtQso, i);
        /* Its place and claims were true of the log that went in. */
        qso.place = (EtPlace){0};
        qso.claimed_points = qso.claimed_multipliers = ET_NO_CLAIM;
        if (!paired[i]) {
            g_array_append_val(merged, qso);
        }
    }
    g_array_sort(merged, compare_times);
    if (repeats > 0) {
        et_messages_add(messages, ET_NOTE, source->file->name, (EtPlace){0},
                        ET_PLURAL(repeats, "%u QSO is in an earlier log too, and is written once",
                                  "%u QSOs are in an earlier log too, and are written once"),
                        repeats);
    }
}
