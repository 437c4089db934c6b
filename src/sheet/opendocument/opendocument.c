#include "sheet/opendocument/opendocument.h"

bool et_open_style_strikes(const EtOpenStyles *styles, const char *name) {
    return name != NULL && g_hash_table_contains(styles->striking, name);
}

bool et_open_style_hides(const EtOpenStyles *styles, const char *name) {
    return name != NULL && g_hash_table_contains(styles->hiding, name);
}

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

void et_open_styles_start(EtOpenStyles *styles, const char *name, const char **attributes) {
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
}

void et_open_styles_end(EtOpenStyles *styles, const char *name) {
    if (styles->depth-- == styles->struck_depth) {
        styles->struck_depth = 0;
    } else if (et_xml_is(name, "style")) {
        styles->defined[0] = '\0';
    }
}

void et_open_parse(EtXmlSource source, EtBuilder *builder, EtOpenStyles *styles,
                   EtXmlHandlers handlers, void *state) {
    styles->hiding = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    styles->striking = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    if (source.package == NULL) {
        et_xml_parse(builder, source.text, handlers, state);
    } else {
        et_package_parse_if_there(source.package, "/styles.xml", handlers, state);
        et_package_parse(source.package, "/content.xml", handlers, state);
    }
    g_hash_table_unref(styles->hiding);
    g_hash_table_unref(styles->striking);
}

bool et_open_is_paragraph(const char *name) { return et_xml_is(name, "p") || et_xml_is(name, "h"); }

uint32_t et_open_repeats(const char **attributes, const char *name) {
    uint32_t count = et_xml_count_of(attributes, name, 1);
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
