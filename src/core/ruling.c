#include "emetrophy/ruling.h"

#include "base/i18n.h"
#include "base/text.h"
#include "core/row_fields.h"
#include "core/ruling_values.h"
#include "os/terminal.h"

#include <string.h>

typedef struct {
    EtRulingForm form;
    const char *sentence; /* takes the subject, then the value or the QSO */
} Kind;

static const Kind KINDS[ET_RULING_KIND_COUNT] = {
    [ET_RULING_ANTENNA] = {{"antenna", "LOG", "ANTENNA", false, N_("Set a log's antenna"),
                            "4 x 5 wl"},
                           N_("The antenna of %s is %s")},
    [ET_RULING_CATEGORY] = {{"category", "LOG", "CATEGORY", false,
                             N_("Set the category that a log enters"), "144/B-mix"},
                            N_("%s enters %s")},
    [ET_RULING_LOCATOR] = {{"locator", "LOG", "LOCATOR", false, N_("Set a log's locator"),
                            "JN53LE"},
                           N_("The locator of %s is %s")},
    [ET_RULING_CALL] = {{"call", "LOG", "CALL", false, N_("Say whose log it is"), "DL9ZZA"},
                        N_("The log %s is that of %s")},
    [ET_RULING_BAND] = {{"band", "LOG", "BAND", false, N_("Set the band of QSOs that have none"),
                         "144"},
                        N_("QSOs of %s without a band are on %s")},
    [ET_RULING_MODE] = {{"mode", "LOG", "MODE", false, N_("Set the mode of QSOs that have none"),
                         "JT65"},
                        N_("QSOs of %s without a mode are in %s")},
    [ET_RULING_CLOCK] = {{"clock", "LOG", "SHIFT", false,
                          N_("Add hours and minutes to every time in a log"), "-2:00"},
                         N_("The times of %s are shifted by %s")},
    [ET_RULING_SECTION] = {{"section", "LOG", "SECTION", false,
                            N_("Set the section that a log counts for"), "P01"},
                           N_("The section of %s is %s")},
    [ET_RULING_AGE] = {{"age", "LOG", "YEARS", false, N_("Record an age, for the age awards"),
                        "19"},
                       N_("The operator of %s is %s years old")},
    [ET_RULING_CHECKLOG] = {{"checklog", "LOG", NULL, false, N_("Make a log a check log"), NULL},
                            N_("%s is a check log")},
    [ET_RULING_DISQUALIFY] = {{"disqualify", "LOG", NULL, false, N_("Disqualify a log"), NULL},
                              N_("%s is disqualified")},
    [ET_RULING_PENALTY] = {{"penalty", "LOG", "PERCENT", false, N_("Take a percentage off a score"),
                            "10"},
                           N_("%s loses %s%% of its score")},
    [ET_RULING_ACCEPT_LATE] = {{"accept-late", "LOG", NULL, false, N_("Accept a late log"), NULL},
                               N_("The late log of %s is accepted")},
    [ET_RULING_USE] = {{"use", "FILE", NULL, false,
                        N_("Say which of two logs for one entry counts"), NULL},
                       N_("%s is the log that counts")},
    [ET_RULING_IGNORE] = {{"ignore", "FILE", NULL, false, N_("Leave a file out of the session"),
                           NULL},
                          N_("%s is left out")},
    [ET_RULING_STRIKE] = {{"strike", "LOG", NULL, true, N_("Strike a QSO"), NULL},
                          N_("The QSO of %s with %s is struck")},
    [ET_RULING_ACCEPT] = {{"accept", "LOG", NULL, true,
                           N_("Accept a QSO that is in doubt or would not count"), NULL},
                          N_("The QSO of %s with %s is accepted")},
    [ET_RULING_ADD_QSO] = {{"add-qso", "LOG", "QSO", false,
                            N_("Enter a QSO whose row could not be read"),
                            "YYYY-MM-DD 21:35 CW IK1ZZA"},
                           N_("The log of %s has the QSO %s")},
    [ET_RULING_STRIKE_ALL] = {{"strike-all", "VERDICT", NULL, false,
                               N_("Strike every QSO with one verdict, or with moon-down"), NULL},
                              N_("Every QSO found %s is struck")},
    [ET_RULING_DISMISS] = {{"dismiss", "QUESTION", NULL, false,
                            N_("Close a question and leave things as they are"), NULL},
                           N_("Question %s needs nothing more")},
    [ET_RULING_WITHDRAW] = {{"withdraw", "NUMBER", NULL, false, N_("Withdraw a ruling"), NULL},
                            N_("Ruling %s is withdrawn")},
    [ET_RULING_CORRECT_ROW] = {{"correct-row", "ROW", "FIELDS", false, N_("Correct a row of a log"),
                                "time=21:35; call=IK1ZZA"},
                               N_("The row %s is corrected: %s")},
    [ET_RULING_STRIKE_ROW] = {{"strike-row", "ROW", NULL, false, N_("Strike a row of a log"), NULL},
                              N_("The row %s is struck")},
    [ET_RULING_ADD_ROW] = {{"add-row", "LOG", "FIELDS", false, N_("Add a row to a log"),
                            "date=Sat; time=21:35; band=2m; mode=CW; call=IK1ZZA"},
                           N_("A row is added to %s: %s")},
    [ET_RULING_CORRECT_ALIKE] =
        {{"correct-alike", "ROW", "FIELDS", false,
          N_("Correct a row, and the date, band or mode of all rows that have the same"),
          "band=23cm"},
         N_("The row %s and those like it are corrected: %s")},
};

const EtRulingForm *et_ruling_form(EtRulingKind kind) { return &KINDS[kind].form; }

bool et_ruling_kind_parse(const char *name, EtRulingKind *kind) {
    for (EtRulingKind known = 0; known < ET_RULING_KIND_COUNT; known++) {
        if (strcmp(name, KINDS[known].form.name) == 0) {
            *kind = known;
            return true;
        }
    }
    return false;
}

EtRuling *et_ruling_new(EtRulingKind kind, const char *subject, const char *value, EtBand band) {
    EtRuling *ruling = g_new(EtRuling, 1);
    *ruling = (EtRuling){.kind = kind,
                         .subject = g_strdup(subject),
                         .value = g_strdup(value),
                         .band = band,
                         .time = ET_NO_TIME};
    return ruling;
}

EtRuling *et_ruling_copy(const EtRuling *ruling) {
    EtRuling *copy = g_memdup2(ruling, sizeof *ruling);
    copy->subject = g_strdup(ruling->subject);
    copy->value = g_strdup(ruling->value);
    copy->worked = g_strdup(ruling->worked);
    copy->reason = g_strdup(ruling->reason);
    copy->was = g_strdup(ruling->was);
    return copy;
}

void et_ruling_free(EtRuling *ruling) {
    if (ruling == NULL) {
        return;
    }
    g_free(ruling->subject);
    g_free(ruling->value);
    g_free(ruling->worked);
    g_free(ruling->reason);
    g_free(ruling->was);
    g_free(ruling);
}

GPtrArray *et_rulings_new(void) {
    return g_ptr_array_new_with_free_func((GDestroyNotify)et_ruling_free);
}

bool et_ruling_mends_row(const EtRuling *ruling) {
    return ruling->kind == ET_RULING_CORRECT_ROW || ruling->kind == ET_RULING_STRIKE_ROW ||
           ruling->kind == ET_RULING_ADD_ROW || ruling->kind == ET_RULING_CORRECT_ALIKE;
}

static bool is_blank(const char *text) {
    return text == NULL || text[strspn(text, " \t\r\n")] == 0;
}

static bool value_is_sound(const EtRuling *ruling) {
    enum { OLDEST = 120 };
    EtQso qso;
    g_auto(EtRowFields) fields = {0};
    int minutes = 0;
    /* A printed command, run with its placeholder still in it. */
    if (is_blank(ruling->value) || strcmp(ruling->value, KINDS[ruling->kind].form.value) == 0) {
        return false;
    }
    switch (ruling->kind) {
    case ET_RULING_LOCATOR:
        return et_locator_parse(ruling->value, qso.locator);
    case ET_RULING_CALL:
        return et_call_parse(ruling->value, qso.call);
    case ET_RULING_BAND:
        return et_band_parse(ruling->value) != ET_BAND_NONE;
    case ET_RULING_MODE:
        return et_mode_parse(ruling->value) != ET_MODE_UNKNOWN;
    case ET_RULING_CLOCK:
        return et_shift_parse(ruling->value, &minutes);
    case ET_RULING_AGE:
        return g_ascii_string_to_unsigned(ruling->value, 10, 1, OLDEST, NULL, NULL);
    case ET_RULING_PENALTY:
        return g_ascii_string_to_unsigned(ruling->value, 10, 1, 100, NULL, NULL);
    case ET_RULING_ADD_QSO:
        return et_typed_qso_parse(ruling->value, &qso);
    case ET_RULING_CORRECT_ROW:
    case ET_RULING_ADD_ROW:
    case ET_RULING_CORRECT_ALIKE:
        return et_row_fields_parse(ruling->value, &fields);
    default:
        return true;
    }
}

bool et_ruling_validate(const EtRuling *ruling, GError **error) {
    const Kind *kind = &KINDS[ruling->kind];
    const EtRulingForm *form = &kind->form;
    char call[ET_CALL_SIZE];
    g_autofree char *fault = NULL;
    if (is_blank(ruling->subject)) {
        fault = g_strdup_printf(_("say which %s the ruling \"%s\" is about"), form->subject,
                                form->name);
    } else if (form->value != NULL && !value_is_sound(ruling)) {
        fault = g_strdup_printf(_("the ruling \"%s\" needs a value such as \"%s\" for %s"),
                                form->name, kind->form.example, form->value);
    } else if (form->value == NULL && ruling->value != NULL) {
        fault = g_strdup_printf(_("the ruling \"%s\" takes no value"), form->name);
    } else if (form->about_qso &&
               (ruling->worked == NULL || !et_call_parse(ruling->worked, call))) {
        fault = g_strdup_printf(_("the ruling \"%s\" needs the call that was worked (--worked)"),
                                form->name);
    } else if (!form->about_qso && (ruling->worked != NULL || ruling->time != ET_NO_TIME ||
                                    ruling->mode != ET_MODE_UNKNOWN)) {
        fault = g_strdup_printf(_("the ruling \"%s\" is not about one QSO"), form->name);
    } else if (is_blank(ruling->reason)) {
        fault = g_strdup(_("a ruling needs its reason (--reason)"));
    }
    if (fault != NULL) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_RULING, fault);
    }
    return fault == NULL;
}

static char *describe_subject(const EtRuling *ruling) {
    if (ruling->was != NULL) {
        return g_strdup_printf("%s (%s)", ruling->subject, ruling->was);
    }
    return ruling->band == ET_BAND_NONE
               ? g_strdup(ruling->subject)
               : g_strdup_printf(_("%s on %s"), ruling->subject, et_band_name(ruling->band));
}

static char *describe_object(const EtRuling *ruling) {
    g_auto(EtRowFields) fields = {0};
    if (KINDS[ruling->kind].form.about_qso) {
        return ruling->time == ET_NO_TIME
                   ? g_strdup(ruling->worked)
                   : g_strdup_printf("%s (%s)", ruling->worked,
                                     et_time_text(ruling->time, ET_TIME_READABLE).text);
    }
    if (ruling->value == NULL) {
        return g_strdup("...");
    }
    int minutes = 0;
    if (ruling->kind == ET_RULING_CLOCK && et_shift_parse(ruling->value, &minutes) &&
        minutes % ET_DAY == 0 && ABS(minutes) > ET_DAY) {
        return g_strdup_printf(_("%+d days"), minutes / ET_DAY);
    }
    return et_ruling_mends_row(ruling) && et_row_fields_parse(ruling->value, &fields)
               ? et_row_fields_describe(&fields)
               : g_strdup(ruling->value);
}

char *et_ruling_describe(const EtRuling *ruling) {
    g_autofree char *subject = describe_subject(ruling);
    g_autofree char *object = describe_object(ruling);
    g_autofree char *sentence = g_strdup_printf(_(KINDS[ruling->kind].sentence), subject, object);
    return et_text_tidy(sentence);
}

static void append_argument(GString *command, const char *argument) {
    g_autofree char *word = et_shell_word(argument);
    g_string_append_printf(command, " %s", word);
}

char *et_ruling_command(const EtRuling *ruling, const char *dir) {
    const EtRulingForm *form = et_ruling_form(ruling->kind);
    GString *command = g_string_new("emetrophy rule");
    append_argument(command, dir != NULL ? dir : "DIR");
    append_argument(command, form->name);
    append_argument(command, ruling->subject);
    if (form->value != NULL) {
        append_argument(command, ruling->value != NULL ? ruling->value : form->value);
    }
    if (ruling->band != ET_BAND_NONE) {
        g_string_append_printf(command, " --band %s", et_band_id(ruling->band));
    }
    if (ruling->worked != NULL) {
        g_string_append(command, " --worked");
        append_argument(command, ruling->worked);
    }
    if (ruling->time != ET_NO_TIME) {
        g_string_append_printf(command, " --time %s", et_time_text(ruling->time, ET_TIME_ISO).text);
    }
    if (ruling->mode != ET_MODE_UNKNOWN) {
        g_string_append_printf(command, " --mode %s", et_mode_name(ruling->mode));
    }
    g_string_append(command, " --reason");
    append_argument(command, ruling->reason != NULL ? ruling->reason : "REASON");
    return g_string_free(command, FALSE);
}
