#include "pages/manager/questions/precedents.h"

#include "base/text.h"
#include "os/files.h"
#include "score/questions/antennas.h"
#include "session/home/years.h"
#include "session/records/rulings.h"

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
static void add_session(GPtrArray *precedents, const char *dir) {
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
        EtRuling *precedent = et_ruling_copy(ruling);
        if (ruling->was == NULL) {
            precedent->was = g_strdup(text_ruled_on(results, ruling));
        }
        g_free(precedent->reason);
        precedent->reason = g_strdup_printf("%s, %s", ruling->subject, session);
        g_ptr_array_add(precedents, precedent);
    }
}

static void add_home(GPtrArray *precedents, const EtWebOptions *options) {
    g_autoptr(GPtrArray) years = et_home_years(options->home);
    g_autofree char *name = g_path_get_basename(options->dir);
    const EtYear *own = et_year_of(years, name);
    for (guint i = 0; i < years->len; i++) {
        const EtYear *year = years->pdata[i];
        /* What was ruled while learning on the sample year is no precedent. */
        for (size_t s = 0; s < year->count && (year == own || !et_year_is_sample(year)); s++) {
            if (!et_paths_are_one(year->sessions[s]->dir, options->dir)) {
                add_session(precedents, year->sessions[s]->dir);
            }
        }
    }
}

static int compare_precedents(gconstpointer a, gconstpointer b) {
    const EtRuling *x = *(const EtRuling *const *)a;
    const EtRuling *y = *(const EtRuling *const *)b;
    return x->made != y->made ? et_compare_numbers(y->made, x->made) : y->number - x->number;
}

GPtrArray *et_precedents_load(const EtWebOptions *options) {
    GPtrArray *precedents = et_rulings_new();
    if (options->home != NULL) {
        add_home(precedents, options);
    } else if (options->other_dir != NULL) {
        add_session(precedents, options->other_dir);
    }
    g_ptr_array_sort(precedents, compare_precedents);
    return precedents;
}

EtRuling *et_precedent_for(const GPtrArray *precedents, const EtEntry *entry) {
    EtRuling *offer = NULL;
    for (guint i = 0; offer == NULL && i < precedents->len; i++) {
        const EtRuling *precedent = precedents->pdata[i];
        offer = et_antenna_offer(entry, precedent, NULL, precedent->reason);
    }
    return offer;
}
