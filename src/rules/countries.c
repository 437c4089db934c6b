/* cty.dat has a record for each entity: eight fields that end in colons, then its prefixes and
 * whole calls (after "="), with commas between them and a semicolon at the end. */
#include "rules/countries.h"

#include "base/builtin.h"
#include "base/i18n.h"
#include "base/text.h"
#include "os/files.h"

#include <string.h>

enum { FIELD_NAME = 0, FIELD_CONTINENT = 3, FIELD_PREFIX = 7, FIELD_COUNT = 8 };

struct EtCountries {
    char *text;          /* cut up in place: every string here points into it */
    GPtrArray *entities; /* of EtEntity */
    GPtrArray *homes;    /* of EtWhereabouts, which `listed` points to */
    GHashTable *listed;
};

static EtWhereabouts *add_home(EtCountries *countries, const EtEntity *entity,
                               const char *continent) {
    EtWhereabouts *home = g_new0(EtWhereabouts, 1);
    home->entity = entity;
    g_strlcpy(home->continent, continent, sizeof home->continent);
    g_ptr_array_add(countries->homes, home);
    return home;
}

static void add_prefixes(EtCountries *countries, const EtEntity *entity, char *list) {
    EtWhereabouts *usual = add_home(countries, entity, entity->continent);
    char *rest = NULL;
    for (char *item = strtok_r(list, ", \t\r\n", &rest); item != NULL;
         item = strtok_r(NULL, ", \t\r\n", &rest)) {
        char *overrides = item + strcspn(item, "([<{~");
        const char *continent = strchr(overrides, '{');
        EtWhereabouts *home =
            continent != NULL ? add_home(countries, entity, continent + 1) : usual;
        *overrides = '\0';
        /* A WAE entity's calls are listed under its DXCC country too. */
        if (entity->wae_only || !g_hash_table_contains(countries->listed, item)) {
            g_hash_table_insert(countries->listed, item, home);
        }
    }
}

static bool add_record(EtCountries *countries, char *record) {
    char *fields[FIELD_COUNT];
    for (int i = 0; i < FIELD_COUNT; i++) {
        fields[i] = strsep(&record, ":");
        if (record == NULL) {
            return false;
        }
        g_strstrip(fields[i]);
    }
    if (strlen(fields[FIELD_CONTINENT]) != 2 || *fields[FIELD_PREFIX] == '\0' ||
        !g_utf8_validate(fields[FIELD_NAME], -1, NULL)) {
        return false;
    }
    EtEntity *entity = g_new0(EtEntity, 1);
    entity->name = fields[FIELD_NAME];
    entity->wae_only = *fields[FIELD_PREFIX] == '*';
    entity->prefix = fields[FIELD_PREFIX] + entity->wae_only;
    entity->index = (int)countries->entities->len;
    g_strlcpy(entity->continent, fields[FIELD_CONTINENT], sizeof entity->continent);
    g_ptr_array_add(countries->entities, entity);
    add_prefixes(countries, entity, record);
    return true;
}

static int line_at(const char *text, size_t offset) {
    int line = 1;
    for (size_t i = 0; i < offset; i++) {
        line += text[i] == '\n';
    }
    return line;
}

EtCountries *et_countries_parse(const char *name, const char *text, size_t length, GError **error) {
    g_autoptr(EtCountries) countries = g_atomic_rc_box_new(EtCountries);
    *countries = (EtCountries){
        .text = g_strndup(length > 0 ? text : "", length),
        .entities = g_ptr_array_new_with_free_func(g_free),
        .homes = g_ptr_array_new_with_free_func(g_free),
        .listed = g_hash_table_new(g_str_hash, g_str_equal),
    };
    char *rest = countries->text;
    do {
        char *record = strsep(&rest, ";");
        record += strspn(record, " \t\r\n\x1A");
        if (*record == '\0' && rest == NULL && countries->entities->len > 0) {
            return g_steal_pointer(&countries);
        }
        if (rest == NULL || !add_record(countries, record)) {
            g_set_error(
                error, ET_ERROR, ET_ERROR_RULES,
                _("%s:%d: this is not a country's record; --cty takes a whole cty.dat file"), name,
                line_at(text, (size_t)(record - countries->text)));
            return NULL;
        }
    } while (true);
}

static EtCountries *parse_bytes(const char *name, GBytes *taken, GError **error) {
    g_autoptr(GBytes) bytes = taken;
    return bytes != NULL ? et_countries_parse(name, g_bytes_get_data(bytes, NULL),
                                              g_bytes_get_size(bytes), error)
                         : NULL;
}

EtCountries *et_countries_load(const char *path, GError **error) {
    if (path != NULL) {
        return parse_bytes(path, et_slurp(path, ET_MAX_FILE_BYTES, error), error);
    }
    static GMutex lock;
    static EtCountries *builtin; /* which all sessions share */
    g_autoptr(GMutexLocker) locked G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    builtin = builtin != NULL ? builtin : parse_bytes("cty.dat", et_builtin("cty.dat"), error);
    return builtin != NULL ? g_atomic_rc_box_acquire(builtin) : NULL;
}

static void countries_clear(gpointer data) {
    EtCountries *countries = data;
    g_hash_table_unref(countries->listed);
    g_ptr_array_unref(countries->homes);
    g_ptr_array_unref(countries->entities);
    g_free(countries->text);
}

void et_countries_free(EtCountries *countries) {
    if (countries != NULL) {
        g_atomic_rc_box_release_full(countries, countries_clear);
    }
}

const EtEntity *et_countries_entity(const EtCountries *countries, const char *prefix) {
    for (guint i = 0; i < countries->entities->len; i++) {
        const EtEntity *entity = countries->entities->pdata[i];
        if (strcmp(entity->prefix, prefix) == 0) {
            return entity;
        }
    }
    return NULL;
}

GPtrArray *et_countries_listed(const EtCountries *countries) {
    guint count = 0;
    g_autofree gpointer *keys = g_hash_table_get_keys_as_array(countries->listed, &count);
    GPtrArray *listed = g_ptr_array_sized_new(count);
    for (guint i = 0; i < count; i++) {
        g_ptr_array_add(listed, keys[i]);
    }
    g_ptr_array_sort(listed, et_compare_strings);
    return listed;
}

const EtWhereabouts *et_countries_find(const EtCountries *countries, const char *listed) {
    return g_hash_table_lookup(countries->listed, listed);
}
