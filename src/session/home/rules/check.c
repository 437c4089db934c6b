/* Whether what was typed for the settings makes sense. */
#include "base/i18n.h"
#include "base/text.h"
#include "session/home/rules/settings.h"

#include <math.h>
#include <string.h>

enum { MOST_CLASSES = 6, LARGEST_DISH_M = 100, LARGEST_YAGIS_WL = 1000, LONGEST_TITLE = 80 };
/* A wavelength may be rounded, but not be that of another band or in another unit. */
static const double WAVELENGTH_SLACK = 0.15;

static G_GNUC_PRINTF(2, 3) void refuse(EtSetting *setting, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_free(setting->fault);
    setting->fault = g_strdup_vprintf(format, arguments);
    va_end(arguments);
}

/* With a decimal point or comma. NAN if it is no such number. */
static double decimal(const char *text) {
    g_autofree char *pointed = g_strdelimit(g_strdup(text), ",", '.');
    return g_regex_match_simple("^[0-9]{1,6}(\\.[0-9]{1,3})?$", pointed, 0, 0)
               ? g_ascii_strtod(pointed, NULL)
               : NAN;
}

static char *without(const char *pattern, const char *text) {
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL);
    return g_strstrip(g_regex_replace_literal(regex, text, -1, 0, " ", 0, NULL));
}

static void check_whole(EtSetting *setting) {
    /* The rule text writes a weight as "x 7". */
    g_autofree char *bare = without("^[x×*]", setting->typed);
    gint64 number = 0;
    if (g_ascii_string_to_signed(bare, 10, setting->least, setting->most, &number, NULL)) {
        et_setting_type(setting, et_number_text((double)number, 0).text);
    } else {
        refuse(setting,
               setting->optional ? _("Write a whole number from %d to %d, or leave it empty.")
                                 : _("Write a whole number from %d to %d."),
               setting->least, setting->most);
    }
}

static void check_wavelength(EtSetting *setting) {
    g_autofree char *bare = without("m$", setting->typed);
    double metres = decimal(bare);
    double usual = g_ascii_strtod(setting->value, NULL);
    if (metres >= 0.01 && fabs(metres - usual) <= usual * WAVELENGTH_SLACK) {
        et_setting_type(setting, et_number_text(metres, 0).text);
    } else {
        refuse(setting, _("On %s a wavelength is about %s metres."), et_band_name(setting->band),
               setting->value);
    }
}

/* A comma parts two limits if a space follows it. Between digits it is a decimal comma. */
static void check_limits(EtSetting *setting, bool yagis) {
    g_autofree char *bare =
        without(yagis ? "wl|λ|[<;/]|,(?![0-9])" : "m|[<;/]|,(?![0-9])", setting->typed);
    g_auto(GStrv) words = g_regex_split_simple(" +", bare, 0, 0);
    g_autoptr(GString) tidy = g_string_new(NULL);
    int most = yagis ? LARGEST_YAGIS_WL : LARGEST_DISH_M;
    double lower = 0;
    for (size_t i = 0; words[i] != NULL && setting->fault == NULL; i++) {
        double limit = decimal(words[i]);
        if (!(limit >= 0.01 && limit <= most)) {
            refuse(setting,
                   yagis ? _("\"%s\" is no limit. Write wavelengths up to %d, such as 6; 11; 13.5")
                         : _("\"%s\" is no limit. Write metres up to %d, such as 3; 6.1"),
                   words[i], most);
        } else if (limit <= lower) {
            refuse(setting, _("Each limit must be greater than the one before it."));
        } else if (i + 1 == MOST_CLASSES) {
            refuse(setting, _("There can be %d limits at most, for the classes A to F."),
                   MOST_CLASSES - 1);
        }
        et_text_add_item(tidy, "; ", et_number_text(limit, 0).text);
        lower = limit;
    }
    if (setting->fault == NULL) {
        et_setting_type(setting, tidy->str);
    }
}

static void check_choice(EtSetting *setting) {
    for (guint i = 0; i < setting->choices->len; i += 2) {
        if (strcmp(setting->choices->pdata[i], setting->typed) == 0) {
            return;
        }
    }
    refuse(setting, _("Choose one of these."));
}

static bool band_has(const GPtrArray *settings, EtBand band, const char *part, const char *value) {
    return strcmp(et_setting_wanted(et_settings_of_band(settings, band, part)), value) == 0;
}

/* The page hides what a band's other settings leave no use for, so that cannot be at fault. */
static bool is_idle(const GPtrArray *settings, const EtSetting *setting) {
    EtBand band = setting->band;
    if (band == ET_BAND_NONE || setting == et_settings_of_band(settings, band, "categories")) {
        return false;
    }
    return band_has(settings, band, "categories", ET_BAND_ABSENT) ||
           (setting->path == NULL && band_has(settings, band, "categories", ET_BAND_SINGLE)) ||
           (setting == et_settings_of_band(settings, band, "cw") &&
            band_has(settings, band, "categories", ET_BAND_TOGETHER)) ||
           (setting->kind == ET_SETTING_WAVELENGTH && band_has(settings, band, "size", "dish"));
}

static void check_one(const GPtrArray *settings, EtSetting *setting) {
    switch (setting->kind) {
    case ET_SETTING_TEXT:
        if (*setting->typed == '\0' || g_utf8_strlen(setting->typed, -1) > LONGEST_TITLE) {
            refuse(setting, _("Write a title of up to %d characters."), LONGEST_TITLE);
        }
        break;
    case ET_SETTING_WHOLE:
        check_whole(setting);
        break;
    case ET_SETTING_WAVELENGTH:
        check_wavelength(setting);
        break;
    case ET_SETTING_LIMITS:
        check_limits(setting, band_has(settings, setting->band, "size", "yagis"));
        break;
    default:
        check_choice(setting);
    }
}

/* Some band must be left, and a combined table must be within a station's reach. */
static void check_bands_together(const GPtrArray *settings, const EtRules *rules) {
    EtSetting *last = NULL;
    int present = 0;
    g_autofree int *weighted = g_new0(int, rules->combined->len + 1);
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        EtSetting *categories = et_settings_of_band(settings, band, "categories");
        last = categories != NULL ? categories : last;
        if (categories == NULL || band_has(settings, band, "categories", ET_BAND_ABSENT)) {
            continue;
        }
        present++;
        if (band_has(settings, band, "categories", ET_BAND_TOGETHER) &&
            band_has(settings, band, "mix", "")) {
            refuse(et_settings_of_band(settings, band, "mix"),
                   _("Classes need at least one limit. Without any, choose \"Single category\"."));
        }
        for (guint i = 0; i < rules->combined->len; i++) {
            g_autofree char *part =
                g_strconcat("weight-", g_array_index(rules->combined, EtCombined, i).id, NULL);
            weighted[i] += !band_has(settings, band, part, "");
        }
    }
    if (present == 0 && last != NULL) {
        refuse(last, _("The contest needs at least one band."));
    }
    for (guint i = 0; i < rules->combined->len; i++) {
        g_autofree char *name =
            g_strconcat(g_array_index(rules->combined, EtCombined, i).id, "-bands", NULL);
        EtSetting *least = et_settings_find(settings, name);
        if (weighted[i] > 0 && decimal(et_setting_wanted(least)) > weighted[i]) {
            refuse(least, _("That is more than the bands with a weight in this table: %d."),
                   weighted[i]);
        }
    }
}

bool et_settings_check(GPtrArray *settings, const EtRules *rules) {
    for (guint i = 0; i < settings->len; i++) {
        EtSetting *setting = settings->pdata[i];
        if (setting->typed == NULL || (setting->optional && *setting->typed == '\0')) {
            continue;
        }
        if (is_idle(settings, setting)) {
            et_setting_type(setting, NULL);
        } else if (strcmp(setting->typed, setting->value) != 0) {
            check_one(settings, setting);
        }
    }
    if (et_settings_cover_bands(rules)) {
        check_bands_together(settings, rules);
    }
    bool sound = true;
    for (guint i = 0; i < settings->len; i++) {
        sound &= ((const EtSetting *)settings->pdata[i])->fault == NULL;
    }
    return sound;
}
