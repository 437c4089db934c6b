/* The country file's own list, for whereabouts.c. */
#ifndef ET_RULES_COUNTRIES_H
#define ET_RULES_COUNTRIES_H

#include "emetrophy/countries.h"

/* What the file says of exactly this prefix, or of a whole call after a "="; else NULL. */
const EtWhereabouts *et_countries_find(const EtCountries *countries, const char *listed);

#endif
