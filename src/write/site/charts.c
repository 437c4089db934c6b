/* Inline SVG. Across the page all is in per cent, so that a chart fills any width while its
 * lettering keeps its size. */
#include "base/i18n.h"
#include "base/text.h"
#include "emetrophy/score.h"
#include "write/html.h"
#include "write/site/site.h"

#include <math.h>

enum {
    MOST_BARS = 72,
    SERIES = 4, /* colours in the style sheet; further mode classes share the last */
    PLOT_HEIGHT = 150,
    ZENITH = 90,
    MOON_STEP = 15,
    LONGEST_WITH_MOON = 10 * ET_DAY,
};

typedef struct {
    EtPeriod period;
    int step; /* minutes to a bar */
    int bar_count;
    int64_t bars[MOST_BARS][SERIES];
    int64_t bands[ET_BAND_COUNT][SERIES];
    int64_t totals[SERIES];
} ChartCounts;

static int64_t sum_of(const int64_t parts[SERIES]) {
    int64_t sum = 0;
    for (size_t i = 0; i < SERIES; i++) {
        sum += parts[i];
    }
    return sum;
}

static ChartCounts count_qsos(const EtContest *contest, const GPtrArray *entries) {
    ChartCounts tally = {.period = contest->period};
    int minutes = MAX(tally.period.end - tally.period.start, 1);
    tally.step = ET_HOUR * (1 + (minutes - 1) / (ET_HOUR * MOST_BARS));
    tally.bar_count = 1 + (minutes - 1) / tally.step;
    const EtModeClass *classes = &g_array_index(contest->rules->modes, EtModeClass, 0);
    for (guint e = 0; e < entries->len; e++) {
        const EtEntry *entry = entries->pdata[e];
        for (size_t i = 0; i < entry->qso_count; i++) {
            const EtScoredQso *qso = &entry->qsos[i];
            const EtModeClass *class = et_rules_mode_class(contest->rules, qso->mode);
            if (qso->status == ET_QSO_VALID && class != NULL) {
                ptrdiff_t series = MIN(class - classes, SERIES - 1);
                int bar = (qso->time - tally.period.start) / tally.step;
                tally.bars[CLAMP(bar, 0, tally.bar_count - 1)][series]++;
                tally.bands[qso->band][series]++;
                tally.totals[series]++;
            }
        }
    }
    return tally;
}

static EtNumberText tenths(double number) { return et_number_text(round(number * 10) / 10, 0); }

static EtNumberText percent(double part, double whole) {
    return et_number_text(whole > 0 ? 100 * part / whole : 0, 0);
}

void et_site_key(GString *html, size_t series, const char *text) {
    et_html_printf(html, "<span class=\"key series-%zu\">%s</span> ", series, text);
}

/* Up to the middle of its legend. */
static void open_chart(GString *html, const char *title, const EtRules *rules,
                       const ChartCounts *tally) {
    et_html_printf(html, "<figure class=\"chart\">\n<figcaption><h3>%s</h3><p class=\"legend\">",
                   title);
    for (guint i = 0; i < MIN(rules->modes->len, SERIES); i++) {
        if (tally->totals[i] > 0) {
            et_site_key(html, i, _(g_array_index(rules->modes, EtModeClass, i).id));
        }
    }
}

void et_site_bar(GString *html, const int64_t *parts, size_t count, int64_t most) {
    g_string_append(html, "<svg class=\"bar\" width=\"100%\" height=\"12\" aria-hidden=\"true\">");
    int64_t start = 0;
    for (size_t i = 0; i < count; i++) {
        if (parts[i] > 0) {
            g_string_append_printf(
                html, "<rect class=\"series-%zu\" x=\"%s%%\" width=\"%s%%\" height=\"12\"/>", i,
                percent((double)start, (double)most).text,
                percent((double)parts[i], (double)most).text);
            start += parts[i];
        }
    }
    g_string_append(html, "</svg>");
}

/* The locator nearest to the middle of all, and so the only one for a single entry. */
static const char *central_locator(const GPtrArray *entries, EtPosition *centre) {
    const double radians = G_PI / 180;
    double sum[3] = {0};
    const char *nearest = NULL;
    double best = -INFINITY;
    for (int pass = 0; pass < 2; pass++) {
        for (guint i = 0; i < entries->len; i++) {
            const char *locator = ((const EtEntry *)entries->pdata[i])->locator;
            EtPosition at;
            if (locator == NULL || !et_locator_position(locator, &at)) {
                continue;
            }
            const double unit[] = {cos(at.latitude * radians) * cos(at.longitude * radians),
                                   cos(at.latitude * radians) * sin(at.longitude * radians),
                                   sin(at.latitude * radians)};
            double nearness = 0;
            for (size_t axis = 0; axis < G_N_ELEMENTS(unit); axis++) {
                sum[axis] += pass == 0 ? unit[axis] : 0;
                nearness += sum[axis] * unit[axis];
            }
            if (pass == 1 && nearness > best) {
                best = nearness;
                nearest = locator;
                *centre = at;
            }
        }
    }
    return nearest;
}

static void append_moon(GString *html, const ChartCounts *tally, EtPosition position) {
    int minutes = tally->bar_count * tally->step;
    g_string_append_printf(html,
                           "<svg height=\"%d\" viewBox=\"0 0 %d %d\" preserveAspectRatio=\"none\">"
                           "<path class=\"moon\" d=\"M-%d %d",
                           PLOT_HEIGHT, minutes, ZENITH, MOON_STEP, 2 * ZENITH);
    /* The curve starts and ends out of sight, and the view cuts it at the horizon. */
    for (int minute = -MOON_STEP; minute <= minutes + MOON_STEP; minute += MOON_STEP) {
        double elevation = et_moon_elevation(tally->period.start + minute, position);
        g_string_append_printf(html, "L%d %s", minute, tenths(ZENITH - elevation).text);
    }
    g_string_append_printf(html, "V%d\"/></svg>\n", 2 * ZENITH);
}

/* A round number of QSOs for each of the scale's three steps. */
static int64_t scale_step(const ChartCounts *tally) {
    int64_t most = 0;
    for (int bar = 0; bar < tally->bar_count; bar++) {
        most = MAX(most, sum_of(tally->bars[bar]));
    }
    int64_t unit = 1;
    while (most > 30 * unit) {
        unit *= 10;
    }
    return (most + 3 * unit - 1) / (3 * unit) * unit;
}

static void append_scales(GString *html, const ChartCounts *tally, int64_t step, bool with_moon) {
    for (int i = 0; i <= 3; i++) {
        int y = PLOT_HEIGHT - i * PLOT_HEIGHT / 3;
        g_string_append_printf(html,
                               "<line x2=\"100%%\" y1=\"%d\" y2=\"%d\"/>"
                               "<text x=\"-6\" y=\"%d\" text-anchor=\"end\">%lld</text>",
                               y, y, y + 4, (long long)step * i);
        if (with_moon) {
            g_string_append_printf(
                html, "<text class=\"degrees\" x=\"100%%\" dx=\"6\" y=\"%d\">%d°</text>", y + 4,
                i * ZENITH / 3);
        }
    }
    int minutes = tally->bar_count * tally->step;
    int every = minutes <= ET_DAY       ? 3 * ET_HOUR
                : minutes <= 3 * ET_DAY ? 6 * ET_HOUR
                                        : ET_DAY * (1 + minutes / (3 * ET_DAY));
    for (int minute = 0; minute < minutes; minute += every) {
        EtTime time = tally->period.start + minute;
        EtNumberText x = percent(minute, minutes);
        g_string_append_printf(html,
                               "<line x1=\"%s%%\" x2=\"%s%%\" y1=\"%d\" y2=\"%d\"/>"
                               "<text x=\"%s%%\" y=\"%d\" text-anchor=\"middle\">%02d</text>",
                               x.text, x.text, PLOT_HEIGHT, PLOT_HEIGHT + 4, x.text,
                               PLOT_HEIGHT + 17, et_time_civil(time).hour);
        bool starts_day = et_time_civil(time).day != et_time_civil(time - every).day;
        bool starts_chart = minute == 0 && ET_DAY - time % ET_DAY >= minutes / 3;
        if (starts_day || starts_chart || every > ET_DAY) {
            g_string_append_printf(html, "<text x=\"%s%%\" dx=\"-7\" y=\"%d\">%s</text>", x.text,
                                   PLOT_HEIGHT + 33, et_time_text(time, ET_TIME_DATE).text);
        }
    }
}

static void append_bars(GString *html, const ChartCounts *tally, int64_t full) {
    for (int bar = 0; bar < tally->bar_count; bar++) {
        int64_t total = sum_of(tally->bars[bar]);
        if (total == 0) {
            continue;
        }
        g_string_append_printf(
            html, "<g><title>%s UTC: %lld</title>",
            et_time_text(tally->period.start + bar * tally->step, ET_TIME_READABLE).text,
            (long long)total);
        double top = PLOT_HEIGHT;
        for (size_t series = 0; series < SERIES; series++) {
            double height = PLOT_HEIGHT * (double)tally->bars[bar][series] / (double)full;
            top -= height;
            if (height > 0) {
                g_string_append_printf(
                    html,
                    "<rect class=\"series-%zu\" x=\"%s%%\" y=\"%s\" width=\"%s%%\" height=\"%s\"/>",
                    series, percent(bar + 0.12, tally->bar_count).text, tenths(top).text,
                    percent(0.76, tally->bar_count).text, tenths(height).text);
            }
        }
        g_string_append(html, "</g>\n");
    }
}

static void append_hours_chart(GString *html, const EtRules *rules, const ChartCounts *tally,
                               const GPtrArray *entries) {
    EtPosition position = {0};
    const char *locator = rules->by_moon && tally->bar_count * tally->step <= LONGEST_WITH_MOON
                              ? central_locator(entries, &position)
                              : NULL;
    g_autofree char *title = tally->step == ET_HOUR
                                 ? g_strdup(_("QSOs per hour"))
                                 : g_strdup_printf(_("QSOs per %d hours"), tally->step / ET_HOUR);
    open_chart(html, title, rules, tally);
    if (locator != NULL) {
        et_html_sentence(html, "span", "key moon", _("Moon's elevation at %s"), locator);
    }
    et_html_printf(html,
                   "</p></figcaption>\n<div class=\"plot\"><svg width=\"100%%\" height=\"%d\" "
                   "role=\"img\" aria-label=\"%s\">\n",
                   PLOT_HEIGHT + 38, title);
    if (locator != NULL) {
        append_moon(html, tally, position);
    }
    int64_t step = scale_step(tally);
    append_scales(html, tally, step, locator != NULL);
    append_bars(html, tally, 3 * step);
    g_string_append(html, "</svg></div>\n</figure>\n");
}

static void append_bands_chart(GString *html, const EtRules *rules, const ChartCounts *tally) {
    int64_t most = 0;
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        most = MAX(most, sum_of(tally->bands[band]));
    }
    if (most == sum_of(tally->totals)) {
        return;
    }
    open_chart(html, _("QSOs by band"), rules, tally);
    g_string_append(html, "</p></figcaption>\n<table>\n");
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        if (sum_of(tally->bands[band]) > 0) {
            et_html_printf(html, "<tr><th scope=\"row\">%s</th><td class=\"number\">%lld</td><td>",
                           et_band_name(band), (long long)sum_of(tally->bands[band]));
            et_site_bar(html, tally->bands[band], SERIES, most);
            g_string_append(html, "</td></tr>\n");
        }
    }
    g_string_append(html, "</table>\n</figure>\n");
}

void et_site_charts(GString *html, const EtContest *contest, const GPtrArray *entries) {
    ChartCounts tally = count_qsos(contest, entries);
    if (sum_of(tally.totals) > 0) {
        append_hours_chart(html, contest->rules, &tally, entries);
        append_bands_chart(html, contest->rules, &tally);
    }
}
