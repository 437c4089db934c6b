/* Office Open XML: which parts hold the sheets, their texts and their number formats. */
#include "sheet/xlsx/xlsx.h"

enum { MAX_LINKS = 16 * ET_MAX_SHEETS, MAX_PATH_BYTES = 1024 };

/* What one part links to. */
typedef struct {
    char *folder;
    GHashTable *by_id;   /* "rId1" to a path */
    GHashTable *by_type; /* "styles" to the first such path */
} Links;

/* Not g_canonicalize_filename(): a part's name is no path of this system. */
static char *resolve(const char *folder, const char *target) {
    GString *path = g_string_new(target[0] == '/' ? "" : folder);
    g_auto(GStrv) steps = g_strsplit(target, "/", -1);
    for (char **step = steps; *step != NULL; step++) {
        if (strcmp(*step, "..") == 0 && path->len > 0) {
            g_string_truncate(path, (gsize)(strrchr(path->str, '/') - path->str));
        } else if ((*step)[strspn(*step, ".")] != '\0') {
            g_string_append(g_string_append_c(path, '/'), *step);
        }
    }
    return g_string_free(path->len > 0 ? path : g_string_append_c(path, '/'), FALSE);
}

static void on_link(void *state, const char *name, const char **attributes) {
    Links *links = state;
    const char *id = et_xml_attribute(attributes, "Id");
    const char *type = et_xml_attribute(attributes, "Type");
    const char *target = et_xml_attribute(attributes, "Target");
    if (!et_xml_is(name, "Relationship") || id == NULL || type == NULL || target == NULL ||
        strlen(id) + strlen(type) + strlen(target) > MAX_PATH_BYTES ||
        g_hash_table_size(links->by_id) + g_hash_table_size(links->by_type) > MAX_LINKS) {
        return;
    }
    g_autofree char *slashed = g_strdelimit(g_strdup(target), "\\", '/');
    char *path = resolve(links->folder, slashed);
    g_hash_table_insert(links->by_id, g_strdup(id), path);
    const char *kind = strrchr(type, '/') != NULL ? strrchr(type, '/') + 1 : type;
    if (!g_hash_table_contains(links->by_type, kind)) {
        g_hash_table_insert(links->by_type, g_strdup(kind), g_strdup(path));
    }
}

static Links read_links(EtPackage *package, const char *part) {
    Links links = {
        g_strndup(part, (size_t)(strrchr(part, '/') - part)),
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
    };
    g_autofree char *path = g_strconcat(links.folder, "/_rels", strrchr(part, '/'), ".rels", NULL);
    et_package_parse_if_there(package, path, (EtXmlHandlers){.start = on_link}, &links);
    return links;
}

static void clear_links(Links *links) {
    g_free(links->folder);
    g_hash_table_unref(links->by_id);
    g_hash_table_unref(links->by_type);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Links, clear_links)

/* The linked part if it is there, else the usual path. */
static const char *find_part(const EtPackage *package, const Links *links, const char *type,
                             const char *usual) {
    const char *path = g_hash_table_lookup(links->by_type, type);
    return path != NULL && et_package_has(package, path) ? path : usual;
}

typedef struct {
    EtStyles *styles;
    bool in_formats, in_cell_styles, in_fonts, font_is_struck;
} Styles;

static void on_style_start(void *state, const char *name, const char **attributes) {
    Styles *styles = state;
    uint16_t id = (uint16_t)et_xml_count_of(attributes, "numFmtId", 0);
    styles->in_formats |= et_xml_is(name, "numFmts");
    styles->in_cell_styles |= et_xml_is(name, "cellXfs");
    styles->in_fonts |= et_xml_is(name, "fonts");
    if (styles->in_formats && et_xml_is(name, "numFmt")) {
        et_styles_define(styles->styles, id, et_xml_attribute(attributes, "formatCode"));
    } else if (styles->in_cell_styles && et_xml_is(name, "xf")) {
        et_styles_add(styles->styles, id, (uint16_t)et_xml_count_of(attributes, "fontId", 0));
    } else if (styles->in_fonts && et_xml_is(name, "strike")) {
        styles->font_is_struck = et_xml_is_on(attributes);
    }
}

static void on_style_end(void *state, const char *name) {
    Styles *styles = state;
    styles->in_formats &= !et_xml_is(name, "numFmts");
    styles->in_cell_styles &= !et_xml_is(name, "cellXfs");
    styles->in_fonts &= !et_xml_is(name, "fonts");
    if (styles->in_fonts && et_xml_is(name, "font")) {
        et_styles_add_font(styles->styles, styles->font_is_struck);
        styles->font_is_struck = false;
    }
}

static void read_sheet(EtXlsxReading *xlsx, const char *path) {
    if (et_xlsx_read_cells(xlsx, path)) {
        g_auto(Links) links = read_links(xlsx->package, path);
        const char *comments = g_hash_table_lookup(links.by_type, "comments");
        if (comments != NULL) {
            et_xlsx_read_comments(xlsx, comments);
        }
    }
}

typedef struct {
    EtXlsxReading *xlsx;
    const Links *links;
} Book;

static void on_book_start(void *state, const char *name, const char **attributes) {
    const Book *book = state;
    EtBuilder *builder = book->xlsx->builder;
    if (et_xml_is(name, "workbookPr")) {
        const char *epoch = et_xml_attribute(attributes, "date1904");
        builder->counts_from_1904 |= et_xml_is(epoch, "1") || et_xml_is(epoch, "true");
    } else if (et_xml_is(name, "sheet")) {
        const char *shown = et_xml_attribute(attributes, "state");
        const char *id = et_xml_attribute(attributes, "id");
        const char *path = id != NULL ? g_hash_table_lookup(book->links->by_id, id) : NULL;
        et_builder_add_sheet(builder, et_xml_text_of(attributes, "name"),
                             shown != NULL && !et_xml_is(shown, "visible"));
        if (path != NULL) {
            read_sheet(book->xlsx, path);
        } else if (!builder->sheet->hidden) { /* a macro module is a hidden sheet with no part */
            et_builder_fail_damaged(builder);
        }
    }
}

void et_xlsx_read(EtPackage *package, EtBuilder *builder) {
    g_auto(Links) root = read_links(package, "/");
    const char *path = find_part(package, &root, "officeDocument", "/xl/workbook.xml");
    g_autoptr(GArray) shared = g_array_new(FALSE, FALSE, sizeof(EtCell));
    g_autoptr(EtStyles) styles = et_styles_new();
    EtXlsxReading xlsx = {package, builder, shared, styles};
    g_auto(Links) links = read_links(package, path);
    et_package_parse_if_there(package, find_part(package, &links, "styles", "/xl/styles.xml"),
                              (EtXmlHandlers){on_style_start, on_style_end, NULL, NULL},
                              &(Styles){.styles = styles});
    et_xlsx_read_shared_strings(
        &xlsx, find_part(package, &links, "sharedStrings", "/xl/sharedStrings.xml"));
    Book book = {&xlsx, &links};
    et_package_parse(package, path, (EtXmlHandlers){.start = on_book_start}, &book);
}
