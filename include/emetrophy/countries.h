/* The country file, cty.dat: which entity a call operates from. */
#ifndef EMETROPHY_COUNTRIES_H
#define EMETROPHY_COUNTRIES_H

#include "emetrophy/radio.h"

typedef struct {
    const char *name;   /* "Sardinia" */
    const char *prefix; /* the file's name for it: "IS", "GM/s" */
    char continent[3];
    bool wae_only;
    int index; /* from 0, in the file's order */
} EtEntity;

typedef struct EtCountries EtCountries;

/* The file at `path`, or the built-in one for NULL. */
EtCountries *et_countries_load(const char *path, GError **error);
EtCountries *et_countries_parse(const char *name, const char *text, size_t length, GError **error);
void et_countries_free(EtCountries *countries);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtCountries, et_countries_free)

typedef struct {
    const EtEntity *entity; /* NULL at sea, in the air, or for a prefix that nobody has */
    char continent[3];      /* the entity's, unless the file gives this call another */
    char prefix[8];         /* the start of the part of the call that says where it is */
    bool exact;             /* the file lists this very call */
} EtWhereabouts;

EtWhereabouts et_countries_locate(const EtCountries *countries, const char *call);
/* A station is its home call in one DXCC country. This gives one name for all the ways to sign it:
 * IK2ZZB for I5/IK2ZZB or IK2ZZB/A, and IS/IK2ZZB for IS0/IK2ZZB or IK2ZZB/IM0. */
void et_countries_station(const EtCountries *countries, const char *call,
                          char station[ET_CALL_SIZE]);
const EtEntity *et_countries_entity(const EtCountries *countries, const char *prefix);
/* Every prefix that the file lists, and every whole call after a "=", sorted. Of `const char *`. */
GPtrArray *et_countries_listed(const EtCountries *countries);

#endif
