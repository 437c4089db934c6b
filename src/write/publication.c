#include "write/publication.h"

#include "base/builtin.h"
#include "base/i18n.h"
#include "write/html.h"
#include "write/reports.h"
#include "write/site/site.h"

typedef enum {
    FILE_STYLE,
    FILE_FRONT_PAGE,
    FILE_STATION_PAGE,
    FILE_WORKBOOK,
    FILE_CSV,
    FILE_PUBLIC_JSON,
    FILE_TABLES_PDF,
    FILE_CERTIFICATE,
    FILE_FULL_JSON,
    FILE_FINDINGS,
    FILE_REPORT,
    FILE_PICTURE,
} FileKind;

typedef struct {
    FileKind kind;
    const EtStation *station; /* NULL for a file about all */
    GBytes *picture;
} File;

struct EtPublication {
    EtStandings *standings;
    EtPress *press;
    GPtrArray *paths;
    GHashTable *files; /* each path to its File */
    GPtrArray *exhibits;
    bool has_companion;
};

/* Takes `path`. */
static File *add_file(EtPublication *publication, FileKind kind, const EtStation *station,
                      char *path) {
    g_ptr_array_add(publication->paths, path);
    File *file = g_memdup2(&(File){kind, station, NULL}, sizeof(File));
    g_hash_table_insert(publication->files, path, file);
    return file;
}

static void list_files(EtPublication *publication) {
    static const struct {
        FileKind kind;
        const char *folder, *ending;
    } NAMED_BY_STEM[] = {
        {FILE_FRONT_PAGE, ET_PUBLIC, ".html"}, {FILE_WORKBOOK, ET_PUBLIC, ".xlsx"},
        {FILE_CSV, ET_PUBLIC, ".csv"},         {FILE_PUBLIC_JSON, ET_PUBLIC, ".json"},
        {FILE_TABLES_PDF, ET_PUBLIC, ".pdf"},  {FILE_FULL_JSON, ET_PRIVATE, ".json"},
    };
    const EtStandings *standings = publication->standings;
    add_file(publication, FILE_FRONT_PAGE, NULL, g_strdup(ET_PUBLIC "index.html"));
    add_file(publication, FILE_STYLE, NULL, g_strdup(ET_PUBLIC ET_STYLE_NAME));
    for (size_t i = 0; i < G_N_ELEMENTS(NAMED_BY_STEM); i++) {
        add_file(
            publication, NAMED_BY_STEM[i].kind, NULL,
            g_strconcat(NAMED_BY_STEM[i].folder, standings->stem, NAMED_BY_STEM[i].ending, NULL));
    }
    if (standings->results != NULL) {
        add_file(publication, FILE_FINDINGS, NULL, g_strdup(ET_PRIVATE "findings.xlsx"));
    }
    for (guint i = 0; i < standings->stations->len; i++) {
        const EtStation *station = standings->stations->pdata[i];
        if (station->entries->len > 0) {
            add_file(publication, FILE_STATION_PAGE, station,
                     g_strconcat(ET_PUBLIC ET_STATIONS, station->stem, ".html", NULL));
        }
        if (standings->results != NULL) {
            add_file(publication, FILE_REPORT, station,
                     g_strconcat(ET_PRIVATE "reports/", station->stem, ".txt", NULL));
        }
        if (station->certificate) {
            g_autofree char *path = et_certificate_path(standings, station);
            add_file(publication, FILE_CERTIFICATE, station, g_strconcat(ET_PUBLIC, path, NULL));
        }
    }
}

EtPublication *et_publication_new(EtStandings *standings, EtPress *press) {
    EtPublication *publication = g_new(EtPublication, 1);
    *publication = (EtPublication){
        .standings = standings,
        .press = press,
        .paths = g_ptr_array_new_with_free_func(g_free),
        .files = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free),
    };
    list_files(publication);
    return publication;
}

void et_publication_free(EtPublication *publication) {
    if (publication != NULL) {
        g_clear_pointer(&publication->exhibits, g_ptr_array_unref);
        g_hash_table_unref(publication->files);
        g_ptr_array_unref(publication->paths);
        et_press_free(publication->press);
        et_standings_free(publication->standings);
        g_free(publication);
    }
}

void et_publication_link_companion(EtPublication *publication) {
    publication->has_companion = true;
}

static const EtStation *station_with_page(const GPtrArray *stations, const char *call) {
    for (guint i = 0; i < stations->len; i++) {
        const EtStation *station = stations->pdata[i];
        for (guint e = 0; e < station->entries->len; e++) {
            if (et_call_same_station(((const EtEntry *)station->entries->pdata[e])->call, call)) {
                return station;
            }
        }
    }
    return NULL;
}

void et_publication_show(EtPublication *publication, GPtrArray *exhibits) {
    publication->exhibits = g_ptr_array_ref(exhibits);
    for (guint i = 0; i < exhibits->len; i++) {
        EtExhibit *exhibit = exhibits->pdata[i];
        const EtStation *station =
            station_with_page(publication->standings->stations, exhibit->call);
        if (station == NULL) {
            continue;
        }
        g_ptr_array_add(station->exhibits, exhibit);
        g_autofree char *path = g_strconcat(ET_PUBLIC ET_PICTURES, exhibit->picture, NULL);
        if (exhibit->bytes != NULL && !et_publication_has(publication, path)) {
            add_file(publication, FILE_PICTURE, NULL, g_steal_pointer(&path))->picture =
                exhibit->bytes;
        }
    }
}

const GPtrArray *et_publication_paths(const EtPublication *publication) {
    return publication->paths;
}

bool et_publication_has(const EtPublication *publication, const char *path) {
    return g_hash_table_contains(publication->files, path);
}

GBytes *et_publication_render(EtPublication *publication, const char *path, GError **error) {
    const File *file = g_hash_table_lookup(publication->files, path);
    if (file == NULL) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_USAGE, _("the results have no such file"));
        return NULL;
    }
    const EtStandings *standings = publication->standings;

    switch (file->kind) {
    case FILE_STYLE:
        return et_builtin(ET_STYLE_BUILTIN);
    case FILE_FRONT_PAGE:
        return et_site_front_page(standings, publication->has_companion);
    case FILE_STATION_PAGE:
        return et_site_station_page(standings, file->station);
    case FILE_WORKBOOK:
        return et_standings_workbook(standings, error);
    case FILE_CSV:
        return et_standings_csv(standings);
    case FILE_PUBLIC_JSON:
    case FILE_FULL_JSON:
        return et_standings_json(standings, file->kind == FILE_PUBLIC_JSON);
    case FILE_TABLES_PDF:
        return et_pdf_tables(publication->press, standings, error);
    case FILE_CERTIFICATE:
        return et_pdf_certificate(publication->press, standings, file->station, error);

    case FILE_FINDINGS:
        return et_findings_workbook(standings->results, error);
    case FILE_REPORT:
        return et_entrant_report(standings->results, file->station);
    case FILE_PICTURE:
        return g_bytes_ref(file->picture);
    }
    g_assert_not_reached();
}

const char *et_media_type(const char *path) {
    static const struct {
        const char *ending, *type;
    } TYPES[] = {
        {".html", "text/html; charset=utf-8"},
        {".css", "text/css; charset=utf-8"},
        {".csv", "text/csv; charset=utf-8"},
        {".txt", "text/plain; charset=utf-8"},
        {".js", "text/javascript; charset=utf-8"},
        {".json", "application/json"},
        {".ico", "image/svg+xml"},
        {".zip", "application/zip"},
        {".pdf", "application/pdf"},
        {".jpg", "image/jpeg"},
        {".png", "image/png"},
        {".eml", "message/rfc822"},
        {".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(TYPES); i++) {
        if (g_str_has_suffix(path, TYPES[i].ending)) {
            return TYPES[i].type;
        }
    }
    return "application/octet-stream";
}
