#include "score/questions/antennas.h"

#include "base/i18n.h"
#include "emetrophy/antenna.h"

#include <string.h>

const char *et_antenna_as_written(const EtEntry *entry) {
    return et_log_get(entry->log, entry->band, ET_DETAIL_ANTENNA);
}

/* Without regard to case and spaces: "4x2MXP20" is "4 x 2mxp20". */
static char *gist_of(const char *text) {
    g_autofree char *folded = g_utf8_casefold(text != NULL ? text : "", -1);
    g_auto(GStrv) words = g_strsplit(folded, " ", -1);
    return g_strjoinv("", words);
}

/* Past the "4x" that a gist starts with; NULL if it does not. */
static const char *after_count(const char *gist) {
    size_t digits = strspn(gist, G_CSET_DIGITS);
    return digits > 0 && gist[digits] == 'x' ? gist + digits + 1 : NULL;
}

/* Once "4x2mxp20" is ruled "4 x 3.1 wl", "2x2mxp20" is "2 x 3.1 wl". NULL if it is not so plain. */
static char *for_another_count(const char *own, const char *settled, const EtRuling *ruling,
                               EtBand band) {
    if (ruling->kind != ET_RULING_ANTENNA || after_count(own) == NULL ||
        g_strcmp0(after_count(own), after_count(settled)) != 0) {
        return NULL;
    }
    EtAntenna ruled = et_antenna_parse(ruling->value, band);
    const char *times = strpbrk(ruling->value, "xX");
    if (ruled.doubt != NULL || times == NULL || ruled.count != g_ascii_strtoll(settled, NULL, 10)) {
        return NULL;
    }
    g_autofree char *value =
        g_strdup_printf("%.*s %s", (int)strspn(own, G_CSET_DIGITS), own, times);
    EtAntenna offered = et_antenna_parse(value, band);
    return offered.doubt == NULL && offered.length == ruled.length ? g_steal_pointer(&value) : NULL;
}

EtRuling *et_antenna_offer(const EtEntry *entry, const EtRuling *ruling, const char *written,
                           const char *source) {
    g_autofree char *own = gist_of(et_antenna_as_written(entry));
    g_autofree char *settled = gist_of(ruling->was != NULL ? ruling->was : written);
    g_autofree char *value = g_str_equal(own, settled)
                                 ? g_strdup(ruling->value)
                                 : for_another_count(own, settled, ruling, entry->band);
    if (*own == '\0' || value == NULL ||
        (ruling->band != ET_BAND_NONE && ruling->band != entry->band)) {
        return NULL;
    }
    EtRuling *offer = et_ruling_new(ruling->kind, entry->call, value, entry->band);
    offer->reason = g_strdup_printf(_("as ruled on the same text for %s"), source);
    return offer;
}

/* A class that was ruled for an antenna of no known size settles it too, within its session. */
static bool settles_antenna(const EtDraft *draft, const EtRuling *ruling) {
    return ruling->kind == ET_RULING_ANTENNA ||
           (ruling->kind == ET_RULING_CATEGORY && draft->class_ruled &&
            draft->antenna.unit == ET_UNIT_NONE && draft->ruled_category != NULL);
}

void et_offer_settled_antenna(const EtScoring *scoring, const EtEntry *entry, EtMessage *question) {
    EtRuling *offer = NULL;
    int latest = 0;
    for (guint i = 0; i < scoring->drafts->len; i++) {
        const EtDraft *other = scoring->drafts->pdata[i];
        for (guint r = 0; r < other->entry.rulings->len; r++) {
            const EtRuling *ruling = other->entry.rulings->pdata[r];
            bool fits = ruling->number > latest && other->entry.band == entry->band &&
                        &other->entry != entry && settles_antenna(other, ruling) &&
                        (ruling->kind == ET_RULING_ANTENNA ||
                         other->division == et_draft_of(entry)->division);
            EtRuling *same =
                fits ? et_antenna_offer(entry, ruling, et_antenna_as_written(&other->entry),
                                        other->entry.call)
                     : NULL;
            if (same != NULL) {
                et_ruling_free(offer);
                offer = same;
                latest = ruling->number;
            }
        }
    }
    if (offer != NULL) {
        g_ptr_array_add(question->remedies, offer);
    }
}
