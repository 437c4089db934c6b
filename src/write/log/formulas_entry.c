/* The formulas above a band's QSOs: totals, and the category as in score/entries/category.c. A
 * division is its number from 1 in et_band_divisions(). */
#include "base/i18n.h"
#include "write/log/formulas.h"

static const EtCategory *category_at(const EtBandSheet *page, guint index) {
    return &g_array_index(page->contest->rules->categories, EtCategory, index);
}

static int compare_widths(gconstpointer a, gconstpointer b) {
    return __builtin_popcount((*(const EtDivision *const *)b)->modes) -
           __builtin_popcount((*(const EtDivision *const *)a)->modes);
}

GPtrArray *et_band_divisions(const EtBandSheet *page) {
    GPtrArray *divisions = g_ptr_array_new();
    for (guint i = 0; i < page->contest->rules->categories->len; i++) {
        const EtCategory *category = category_at(page, i);
        if (category->band == page->band->band &&
            !g_ptr_array_find(divisions, category->division, NULL)) {
            g_ptr_array_add(divisions, (gpointer)category->division);
        }
    }
    g_ptr_array_sort(divisions, compare_widths);
    return divisions;
}

GPtrArray *et_band_classes(const EtBandSheet *page, const EtDivision *division) {
    GPtrArray *classes = g_ptr_array_new();
    for (guint i = 0; i < page->contest->rules->categories->len; i++) {
        const EtCategory *category = category_at(page, i);
        if (category->band == page->band->band && category->division == division) {
            g_ptr_array_add(classes, (gpointer)category);
        }
    }
    return classes;
}

/* Any text, in quotes, between two pieces of a pattern. */
static void add_quoted(GString *pattern, const char *before, const char *text, const char *after) {
    g_autoptr(GString) quoted = g_string_new(text);
    g_string_replace(quoted, "\"", "\"\"", 0);
    g_string_append_printf(pattern, "%s\"%s\"%s", before, quoted->str, after);
}

static void close_brackets(GString *pattern, guint count) {
    for (guint i = 0; i < count; i++) {
        g_string_append_c(pattern, ')');
    }
}

static bool scores_in(const EtBandSheet *page, guint class, const EtDivision *division) {
    return (g_array_index(page->contest->rules->modes, EtModeClass, class).modes &
            division->modes) != 0;
}

static void add_declared(GString *pattern, const GPtrArray *divisions) {
    for (guint i = 0; i < divisions->len; i++) {
        const EtDivision *division = divisions->pdata[i];
        add_quoted(pattern, "IF(ISNUMBER(SEARCH(", division->name, ",[category])),");
        g_string_append_printf(pattern, "%u,", i + 1);
    }
    g_string_append(pattern, "0");
    close_brackets(pattern, divisions->len);
}

/* The mode classes that score, as a text of digits. */
static void add_classes(GString *pattern, const EtBandSheet *page, const GPtrArray *divisions) {
    g_string_append(pattern, "CHOOSE(MAX(1,[declared])");
    for (guint i = 0; i < divisions->len; i++) {
        g_string_append(pattern, ",\"");
        for (guint class = 0; class < page->contest->rules->modes->len; class ++) {
            if (scores_in(page, class, divisions->pdata[i])) {
                g_string_append_printf(pattern, "%u", class + 1);
            }
        }
        g_string_append(pattern, "\"");
    }
    g_string_append(pattern, ")");
}

/* Undeclared, it is the narrowest that leaves no QSO out. */
static void add_division(GString *pattern, const EtBandSheet *page, const GPtrArray *divisions) {
    g_string_append(pattern, "IF([declared]>0,[declared],");
    for (guint i = divisions->len; i-- > 1;) {
        g_string_append(pattern, "IF(0");
        for (guint class = 0; class < page->contest->rules->modes->len; class ++) {
            if (!scores_in(page, class, divisions->pdata[i])) {
                g_string_append_printf(pattern, "+COUNTIFS([class*],%u,[fault*],%d)", class + 1,
                                       ET_OUTCOME_VALID);
            }
        }
        g_string_append_printf(pattern, "=0,%u,", i + 1);
    }
    g_string_append(pattern, "1");
    close_brackets(pattern, divisions->len);
}

/* In whole millimetres; 0 if the fields give none. */
static void add_size(GString *pattern, const EtBandRule *band) {
    bool yagis = band->measure == ET_MEASURE_YAGIS;
    add_quoted(pattern, "IF([kind]=", et_kind_word(yagis ? ET_ANTENNA_YAGI : ET_ANTENNA_DISH), "");
    g_string_append_printf(pattern,
                           ",ROUND(%sN([length])*IF([unit]=\"wl\",%" G_GINT64_FORMAT
                           ",IF([unit]=\"m\",1000,IF([unit]=\"ft\",304.8,0))),0),0)",
                           yagis ? "MAX(1,N([yagis]))*" : "", band->wavelength_mm);
}

/* `unknown` is the outcome for an entry that neither antenna nor declaration puts in a class. */
static void add_class(GString *pattern, const EtBandSheet *page, const GPtrArray *classes,
                      const char *unknown) {
    bool on_limit_is_upper =
        page->contest->rules->readings.choice[ET_READING_ON_LIMIT] == ET_ON_LIMIT_UPPER;
    bool dishes = page->band->measure == ET_MEASURE_DISH;
    add_quoted(pattern, "IF([kind]=", et_kind_word(dishes ? ET_ANTENNA_YAGI : ET_ANTENNA_DISH), "");
    add_quoted(pattern, ",", dishes ? ((const EtCategory *)classes->pdata[0])->id : unknown, ",");
    for (guint i = 0; i < classes->len; i++) {
        const EtCategory *category = classes->pdata[i];
        g_string_append_printf(pattern, "IF(IF([size]=0,RIGHT([category],2)=\" %c\",",
                               category->class_letter != '\0' ? category->class_letter : '?');
        if (category->below_mm == 0) {
            g_string_append(pattern, "TRUE)");
        } else {
            g_string_append_printf(pattern, "[size]%s%" G_GINT64_FORMAT ")",
                                   on_limit_is_upper ? "<" : "<=", category->below_mm);
        }
        add_quoted(pattern, ",", category->id, ",");
    }
    add_quoted(pattern, "", unknown, "");
    close_brackets(pattern, classes->len + 1);
}

/* The category's ID; where the class is not known, the highest or else "?". */
static void add_category(GString *pattern, const EtBandSheet *page, const GPtrArray *divisions,
                         bool or_highest) {
    g_string_append(pattern, "CHOOSE([division]");
    for (guint i = 0; i < divisions->len; i++) {
        g_autoptr(GPtrArray) classes = et_band_classes(page, divisions->pdata[i]);
        const EtCategory *highest = classes->pdata[classes->len - 1];
        g_string_append(pattern, ",");
        if (classes->len == 1) {
            add_quoted(pattern, "", highest->id, "");
        } else {
            add_class(pattern, page, classes, or_highest ? highest->id : "?");
        }
    }
    g_string_append(pattern, ")");
}

static void add_warning(GString *pattern, const char *condition, const char *text) {
    g_string_append_printf(pattern, "IF(%s", condition);
    add_quoted(pattern, ",", text, ",");
}

static void add_advice(GString *pattern, const EtBandSheet *page, const GPtrArray *divisions) {
    g_autofree char *faults =
        g_strdup_printf("COUNTIFS([outcome*],\">0\",[outcome*],\"<=%d\")>0", ET_OUTCOME_NO_MODE);
    g_autoptr(GString) no_class = g_string_new("\"?\"=");
    add_category(no_class, page, divisions, false);
    add_warning(pattern, faults, _("Please mend the rows in red."));
    add_warning(pattern, no_class->str,
                page->band->measure == ET_MEASURE_YAGIS
                    ? _("Please give your yagis' size: until then you stand with the largest.")
                    : _("Please give your dish's size: until then you stand with the largest."));
    add_warning(pattern, "OR([category]=\"\",[power]=\"\",[kind]&[antenna]=\"\")",
                _("Please fill in the yellow cells on the left."));
    add_warning(pattern, "COUNTBLANK(StationDetails)>0", _("Please fill in the first sheet too."));
    g_string_append(pattern, "\"\"))))");
}

static void add_result(GString *pattern, const EtBandSheet *page, const GPtrArray *divisions,
                       EtTemplateField field) {
    g_string_append(pattern, "IF([band]=\"\",\"\",");
    if (field == ET_FIELD_RANKED_IN) {
        add_category(pattern, page, divisions, true);
    } else if (field == ET_FIELD_VALID) {
        g_string_append_printf(pattern, "COUNTIF([outcome*],%d)", ET_OUTCOME_VALID);
    } else if (field == ET_FIELD_POINTS) {
        g_string_append(pattern, "SUM([points*])");
    } else if (field == ET_FIELD_MULTIPLIERS) {
        g_string_append(pattern, "SUM([multipliers*])");
    } else if (field == ET_FIELD_SCORE) {
        g_string_append_printf(pattern, "[all points]*MAX(%d,[all multipliers])",
                               page->contest->rules->points_alone_without_multipliers);
    } else {
        add_advice(pattern, page, divisions);
    }
    g_string_append(pattern, ")");
}

char *et_field_formula(const EtBandSheet *page, EtTemplateField field) {
    g_autoptr(GPtrArray) divisions = et_band_divisions(page);
    g_autoptr(GString) pattern = g_string_new(NULL);
    switch (field) {
    case ET_FIELD_BAND: /* an unused sheet must not make an entry */
        g_string_append_printf(pattern, "IF(COUNTA([call*],[category])>1,\"%s\",\"\")",
                               et_band_name(page->band->band));
        break;
    case ET_FIELD_DECLARED:
        add_declared(pattern, divisions);
        break;
    case ET_FIELD_CLASSES:
        add_classes(pattern, page, divisions);
        break;
    case ET_FIELD_DIVISION:
        add_division(pattern, page, divisions);
        break;
    case ET_FIELD_SIZE:
        add_size(pattern, page->band);
        break;
    default:
        add_result(pattern, page, divisions, field);
    }
    return et_formula(page, pattern->str, 0);
}
