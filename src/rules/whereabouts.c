/* Which country a call operates from, and which station it is. */
#include "core/call.h"
#include "rules/countries.h"

#include <string.h>

static const EtWhereabouts *find_exact(const EtCountries *countries, const char *call) {
    char key[ET_CALL_SIZE + 1] = "=";
    g_strlcpy(key + 1, call, ET_CALL_SIZE);
    return et_countries_find(countries, key);
}

static const EtWhereabouts *find_by_prefix(const EtCountries *countries, const char *part) {
    char key[8];
    g_strlcpy(key, part, sizeof key);
    /* KG4 is Guantanamo Bay only with two letters after it. */
    if (g_str_has_prefix(part, "KG4") && strlen(part) != 3 && strlen(part) != 5) {
        key[1] = '\0';
    }
    for (size_t length = strlen(key); length > 0; length--) {
        key[length] = '\0';
        const EtWhereabouts *home = et_countries_find(countries, key);
        if (home != NULL) {
            return home;
        }
    }
    return NULL;
}

static bool is_argentine(const EtCountries *countries, const char *call) {
    /* By two characters alone, since LU1Z is Argentina's too, though in Antarctica. */
    const EtWhereabouts *home = et_countries_find(countries, (char[]){call[0], call[1], '\0'});
    return home != NULL && strcmp(home->entity->prefix, "LU") == 0;
}

/* How sure we are that this part of a call with strokes names a country. Negative: it does not. */
static int prefix_likeness(const EtCountries *countries, const char *part, bool is_first) {
    size_t length = strlen(part);
    bool listed = et_countries_find(countries, part) != NULL;
    if (length == 0 || find_by_prefix(countries, part) == NULL ||
        (!is_first && et_call_is_remark(part)) ||
        (!is_first && !listed && strpbrk(part, G_CSET_DIGITS) == NULL)) {
        return -1;
    }
    return (listed || g_ascii_isdigit(part[length - 1]) ? 2 * ET_CALL_SIZE : ET_CALL_SIZE) -
           (int)length;
}

/* What the strokes of a call divide: EA8/IK2ZZJ/P. */
typedef struct {
    char own[ET_CALL_SIZE];   /* the home call */
    char place[ET_CALL_SIZE]; /* the part that says where it is, which may be the home call */
    const char *adrift;       /* "MM" or "AM" at sea or in the air; else NULL */
} CallParts;

/* UA1ZZ/9 is in UA9; KH6ZZ/1, like every call of the USA, in K1. */
static void move_to_area(char *place, char digit) {
    char *area = NULL;
    for (char *at = place + 1; *at != '\0'; at++) {
        area = g_ascii_isdigit(*at) ? at : area;
    }
    if (area == NULL) {
        return;
    }
    if (strchr("KNW", *place) != NULL || (*place == 'A' && place[1] >= 'A' && place[1] <= 'L')) {
        *place = 'K';
        area = place + 1;
    } else if (*area == digit) {
        return;
    }
    area[0] = digit;
    area[1] = '\0';
}

static CallParts parts_of(const EtCountries *countries, const char *call) {
    CallParts parts = {0};
    char copy[ET_CALL_SIZE];
    g_strlcpy(copy, call, sizeof copy);
    char *rest = copy;
    const char *first = strsep(&rest, "/");
    const char *own = first;
    const char *place = first;
    char area = '\0';
    while (rest != NULL) {
        const char *part = strsep(&rest, "/");
        bool is_province = strlen(part) == 1 && *own != '\0' && is_argentine(countries, own);
        if (strcmp(part, "MM") == 0 || strcmp(part, "AM") == 0) {
            parts.adrift = *part == 'M' ? "MM" : "AM";
        } else if (g_ascii_isdigit(part[0]) && part[1] == '\0') {
            area = part[0];
        } else if (!is_province && prefix_likeness(countries, part, false) >
                                       prefix_likeness(countries, place, place == first)) {
            place = part;
        }
        bool follows_prefix = own == place && (strlen(part) >= strlen(own) ||
                                               et_countries_find(countries, own) != NULL);
        if (et_call_has_shape(part) && (follows_prefix || !et_call_has_shape(own))) {
            own = part;
        }
    }
    g_strlcpy(parts.own, own, sizeof parts.own);
    g_strlcpy(parts.place, place, sizeof parts.place);
    if (area != '\0' && *place != '\0') {
        move_to_area(parts.place, area);
    }
    return parts;
}

/* The file may list IQ0AG or IA0/IZ1KHY, and then it means them with /P or /QRP too. */
static const EtWhereabouts *find_whole_call(const EtCountries *countries, const char *call) {
    char shorter[ET_CALL_SIZE];
    g_strlcpy(shorter, call, sizeof shorter);
    const EtWhereabouts *home = find_exact(countries, shorter);
    for (char *stroke = strrchr(shorter, '/');
         home == NULL && stroke != NULL && et_call_is_remark(stroke + 1);
         stroke = strrchr(shorter, '/')) {
        *stroke = '\0';
        home = find_exact(countries, shorter);
    }
    return home;
}

EtWhereabouts et_countries_locate(const EtCountries *countries, const char *call) {
    CallParts parts = {0};
    /* A listener's ID, such as I1-1234/TO, has its country before the dash. */
    if (strchr(call, '-') != NULL) {
        g_strlcpy(parts.place, call, MIN(strcspn(call, "-/") + 1, sizeof parts.place));
    } else {
        parts = parts_of(countries, call);
    }
    const EtWhereabouts *home = find_whole_call(countries, call);
    if (home == NULL && parts.adrift != NULL) {
        return (EtWhereabouts){0};
    }
    if (home == NULL && strcmp(parts.own, call) != 0 && strcmp(parts.own, parts.place) == 0) {
        home = find_exact(countries, parts.own);
    }
    bool exact = home != NULL;
    home = exact ? home : find_by_prefix(countries, parts.place);
    EtWhereabouts found = home != NULL ? *home : (EtWhereabouts){0};
    found.exact = exact;
    g_strlcpy(found.prefix, parts.place, sizeof found.prefix);
    return found;
}

/* Sicily, IT9, is in the DXCC country whose prefix its own starts with. */
static const EtEntity *dxcc_country(const EtCountries *countries, const char *call) {
    const EtEntity *entity = et_countries_locate(countries, call).entity;
    char prefix[ET_CALL_SIZE];
    g_strlcpy(prefix, entity != NULL && entity->wae_only ? entity->prefix : "", sizeof prefix);
    for (size_t length = strlen(prefix); length-- > 1;) {
        prefix[length] = '\0';
        const EtWhereabouts *country = et_countries_find(countries, prefix);
        if (country != NULL && !country->entity->wae_only) {
            return country->entity;
        }
    }
    return entity;
}

void et_countries_station(const EtCountries *countries, const char *call,
                          char station[ET_CALL_SIZE]) {
    if (strchr(call, '/') == NULL || strchr(call, '-') != NULL) {
        et_call_station(call, station);
        return;
    }
    CallParts parts = parts_of(countries, call);
    const EtEntity *country = dxcc_country(countries, call);
    if (country == NULL && parts.adrift != NULL) {
        g_snprintf(station, ET_CALL_SIZE, "%s/%s", parts.own, parts.adrift);
    } else if (country != NULL && country != dxcc_country(countries, parts.own)) {
        g_snprintf(station, ET_CALL_SIZE, "%s/%s", country->prefix, parts.own);
    } else {
        g_strlcpy(station, parts.own, ET_CALL_SIZE);
    }
}
