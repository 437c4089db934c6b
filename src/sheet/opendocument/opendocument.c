#include "sheet/opendocument/opendocument.h"

enum { MAX_STYLE_NAME = 128 };

struct EtOpenStyles {
    GHashTable *hiding, *striking;
    char defined[MAX_STYLE_NAME]; /* "" outside a style's definition */
    int depth;
    int struck_depth; /* of the outermost open element that is struck through; else 0 */
    EtXmlHandlers handlers;
    void *state;
};

EtOpenStyles *et_open_styles_new(void) {
    EtOpenStyles *styles = g_new0(EtOpenStyles, 1);
    styles->hiding = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    styles->striking = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return styles;
}

void et_open_styles_free(EtOpenStyles *styles) {
    g_hash_table_unref(styles->hiding);
    g_hash_table_unref(styles->striking);
    g_free(styles);
}

bool et_open_style_strikes(const EtOpenStyles *styles, const char *name) {
    return name != NULL && g_hash_table_contains(styles->striking, name);
}

bool et_open_style_hides(const EtOpenStyles *styles, const char *name) {
    return name != NULL && g_hash_table_contains(styles->hiding, name);
}

bool et_open_text_is_struck(const EtOpenStyles *styles) { return styles->struck_depth > 0; }

static void mark(GHashTable *names, const char *name, bool belongs) {
    if (!belongs) {
        g_hash_table_remove(names, name);
    } else if (g_hash_table_size(names) < UINT16_MAX) {
        g_hash_table_add(names, g_strdup(name));
    }
}

static void define(EtOpenStyles *styles, const char *name, const char **attributes) {
    const char *line = et_xml_attribute(attributes, "text-line-through-style");
    line = line != NULL ? line : et_xml_attribute(attributes, "text-line-through-type");
    if (line != NULL) {
        mark(styles->striking, styles->defined, !et_xml_is(line, "none"));
    } else if (et_xml_is(name, "table-properties")) {
        mark(styles->hiding, styles->defined,
             et_xml_is(et_xml_attribute(attributes, "display"), "false"));
    }
}

static void on_start(void *state, const char *name, const char **attributes) {
    EtOpenStyles *styles = state;
    styles->depth++;
    if (et_xml_is(name, "style") && et_xml_attribute(attributes, "name") != NULL) {
        g_strlcpy(styles->defined, et_xml_attribute(attributes, "name"), sizeof styles->defined);
        mark(styles->striking, styles->defined,
             et_open_style_strikes(styles, et_xml_attribute(attributes, "parent-style-name")));
    } else if (styles->defined[0] != '\0') {
        define(styles, name, attributes);
    } else if (styles->struck_depth == 0 && (et_xml_is(name, "span") || et_xml_is(name, "p")) &&
               et_open_style_strikes(styles, et_xml_attribute(attributes, "style-name"))) {
        styles->struck_depth = styles->depth;
    }
    styles->handlers.start(styles->state, name, attributes);
}

static void on_end(void *state, const char *name) {
    EtOpenStyles *styles = state;
    if (styles->depth-- == styles->struck_depth) {
        styles->struck_depth = 0;
    } else if (et_xml_is(name, "style")) {
        styles->defined[0] = '\0';
    }
    styles->handlers.end(styles->state, name);
}

static void on_text(void *state, const char *text, size_t length) {
    const EtOpenStyles *styles = state;
    styles->handlers.text(styles->state, text, length);
}

void et_open_parse(EtXmlSource source, EtBuilder *builder, EtOpenStyles *styles,
                   EtXmlHandlers handlers, void *state) {
    const EtXmlHandlers own = {on_start, on_end, on_text, NULL};
    styles->handlers = handlers;
    styles->state = state;
    if (source.package == NULL) {
        et_xml_parse(builder, source.text, own, styles);
        return;
    }
    if (et_package_has(source.package, "/styles.xml")) {
        et_package_parse(source.package, "/styles.xml", own, styles);
    }
    et_package_parse(source.package, "/content.xml", own, styles);
}

uint32_t et_open_repeats(const char **attributes, const char *name) {
    uint32_t count = et_xml_count(et_xml_attribute(attributes, name), 1);
    return MAX(count, 1);
}

const char *et_open_white_space(const char *name, const char **attributes) {
    static const char SPACES[] = "                                ";
    if (et_xml_is(name, "s")) {
        size_t count = et_open_repeats(attributes, "c");
        return SPACES + strlen(SPACES) - MIN(count, strlen(SPACES));
    }
    return et_xml_is(name, "tab") ? "\t" : et_xml_is(name, "line-break") ? "\n" : "";
}
