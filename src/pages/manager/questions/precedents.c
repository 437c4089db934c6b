#include "pages/manager/questions/precedents.h"

#include "base/text.h"
#include "score/questions/antennas.h"
#include "session/home/years.h"
#include "session/records/rulings.h"

#include <string.h>

typedef struct {
    EtRuling *ruling; /* whose `was` is the text that it settled */
    char *source;
} Precedent;

static void precedent_clear(gpointer data) {
    Precedent *precedent = data;
    et_ruling_free(precedent->ruling);
    g_free(precedent->source);
}

static bool is_withdrawn(const GPtrArray *rulings, const EtRuling *ruling) {
    for (guint i = 0; i < rulings->len; i++) {
        const EtRuling *other = rulings->pdata[i];
        if (other->kind == ET_RULING_WITHDRAW &&
            g_ascii_strtoll(other->subject, NULL, 10) == ruling->number) {
            return true;
        }
    }
    return false;
}

static const char *text_ruled_on(const EtResults *results, const EtRuling *ruling) {
    for (guint i = 0; results != NULL && i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        for (guint r = 0; r < entry->rulings->len; r++) {
            if (((const EtRuling *)entry->rulings->pdata[r])->number == ruling->number) {
                return et_antenna_as_written(entry);
            }
        }
    }
    return NULL;
}

/* A ruling says what text it settled. Only for one that does not are the session's logs read. */
static void add_session(GArray *precedents, const char *dir) {
    g_autoptr(GPtrArray) rulings = et_rulings_load(dir, NULL);
    g_autoptr(EtResults) results = NULL;
    g_autofree char *session = g_path_get_basename(dir);
    bool scored = false;
    for (guint i = 0; rulings != NULL && i < rulings->len; i++) {
        const EtRuling *ruling = rulings->pdata[i];
        if (ruling->kind != ET_RULING_ANTENNA || ruling->value == NULL ||
            is_withdrawn(rulings, ruling)) {
            continue;
        }
        if (ruling->was == NULL && !scored) {
            results = et_score_folder(dir, NULL, NULL);
            scored = true;
        }
        Precedent precedent = {et_ruling_copy(ruling),
                               g_strdup_printf("%s, %s", ruling->subject, session)};
        if (ruling->was == NULL) {
            precedent.ruling->was = g_strdup(text_ruled_on(results, ruling));
        }
        g_array_append_val(precedents, precedent);
    }
}

static bool is_same_folder(const char *a, const char *b) {
    g_autofree char *first = g_canonicalize_filename(a, NULL);
    g_autofree char *second = g_canonicalize_filename(b, NULL);
    return strcmp(first, second) == 0;
}

static void add_home(GArray *precedents, const EtWebOptions *options) {
    g_autoptr(GPtrArray) years = et_home_years(options->home);
    g_autofree char *name = g_path_get_basename(options->dir);
    const EtYear *own = et_year_of(years, name);
    for (guint i = 0; i < years->len; i++) {
        const EtYear *year = years->pdata[i];
        /* What was ruled while learning on the sample year is no precedent. */
        for (size_t s = 0; s < year->count && (year == own || !et_year_is_sample(year)); s++) {
            if (!is_same_folder(year->sessions[s]->dir, options->dir)) {
                add_session(precedents, year->sessions[s]->dir);
            }
        }
    }
}

static int compare_precedents(gconstpointer a, gconstpointer b) {
    const EtRuling *x = ((const Precedent *)a)->ruling;
    const EtRuling *y = ((const Precedent *)b)->ruling;
    return x->made != y->made ? et_compare_numbers(y->made, x->made) : y->number - x->number;
}

GArray *et_precedents_load(const EtWebOptions *options) {
    GArray *precedents = g_array_new(FALSE, FALSE, sizeof(Precedent));
    g_array_set_clear_func(precedents, precedent_clear);
    if (options->home != NULL) {
        add_home(precedents, options);
    } else if (options->other_dir != NULL) {
        add_session(precedents, options->other_dir);
    }
    g_array_sort(precedents, compare_precedents);
    return precedents;
}

EtRuling *et_precedent_for(const GArray *precedents, const EtEntry *entry) {
    EtRuling *offer = NULL;
    for (guint i = 0; offer == NULL && i < precedents->len; i++) {
        const Precedent *precedent = &g_array_index(precedents, Precedent, i);
        offer = et_antenna_offer(entry, precedent->ruling, NULL, precedent->source);
    }
    return offer;
}
