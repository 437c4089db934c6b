#include "pages/home/parts.h"

#include "base/i18n.h"
#include "unpack/names.h"
#include "write/html.h"

char *et_session_address(const EtRequest *request, const char *name, const char *page) {
    g_autofree char *escaped = g_uri_escape_string(name, NULL, FALSE);
    return g_strconcat(request->top, &ET_SESSIONS_PATH[1], escaped, "/", page, NULL);
}

const char *et_session_kept_alike(const EtRequest *request) {
    return request->options->home != NULL ? request->options->other_dir : NULL;
}

static const EtFormField DATES_FIELDS[ET_DATES_FIELD_COUNT] = {
    [ET_DATES_FIRST_DAY] = {"start", N_("First day"), .type = "date", .required = true},
    [ET_DATES_FROM] = {"from", N_("From, UTC"), .hint = N_("Left empty, as the rules say.")},
    [ET_DATES_LAST_DAY] = {"end", N_("Last day"), .type = "date", .required = true},
    [ET_DATES_TO] = {"to", N_("Until, UTC"), .hint = N_("Left empty, as the rules say.")},
    [ET_DATES_DEADLINE] = {"deadline", N_("Logs are due by"), .type = "date",
                           .hint = N_("Left empty, it follows from the rules.")},
    [ET_DATES_NAME] = {"name", N_("Name of the session"),
                       .hint = N_("Left empty, it is named after its dates.")},
    [ET_DATES_ADDRESS] = {"address", N_("E-mail address for logs"),
                          .hint = N_("Operators are told to send their logs there.")},
};

EtDates et_dates_from_form(const EtForm *form, const char *prefix) {
    EtDates dates = {0};
    for (EtDatesField field = 0; field < ET_DATES_FIELD_COUNT; field++) {
        g_autofree char *name = g_strconcat(prefix, DATES_FIELDS[field].name, NULL);
        dates.given[field] = et_form_get(form, name);
    }
    return dates;
}

void et_dates_input(GString *html, const EtDates *dates, const char *prefix, EtDatesField field,
                    const GError *fault) {
    EtFormField input = DATES_FIELDS[field];
    g_autofree char *name = g_strconcat(prefix, input.name, NULL);
    input.name = name;
    input.label = _(input.label);
    input.value = dates->given[field];
    input.focused = g_error_matches(fault, ET_ERROR, ET_ERROR_USAGE) && dates->faulty == field;
    input.fault = input.focused ? fault->message : NULL;
    input.hint = input.hint != NULL && input.fault == NULL ? _(input.hint) : NULL;
    et_widget_input(html, &input);
}

void et_other_fault(GString *html, const GError *fault) {
    if (fault != NULL && !g_error_matches(fault, ET_ERROR, ET_ERROR_USAGE)) {
        et_widget_notice(html, "bad", fault->message);
    }
}

void et_website_place(GString *html, const EtWebsite *website) {
    g_autofree char *folder = et_website_folder(website);
    g_autofree char *public = g_build_filename(folder, "public", NULL);
    g_autofree char *shown = et_name_shown(public);
    et_html_printf(html, "<p class=\"website\">%s <code class=\"folder\">%s</code></p>\n",
                   _("Put all that is in this folder on the web site:"), shown);
}
