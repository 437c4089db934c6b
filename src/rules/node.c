#include "rules/node.h"

#include "base/i18n.h"
#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

EtNode et_document_open(EtDocument *document, const char *name, const char *json, size_t length,
                        GPtrArray *kept) {
    g_autofree char *text = g_strndup(length > 0 ? json : "", length);
    const char *end = NULL;
    bool valid = g_utf8_validate(text, -1, &end);
    *document = (EtDocument){
        .name = name, .root = valid ? cJSON_ParseWithOpts(text, &end, true) : NULL, .kept = kept};
    if (!cJSON_IsObject(document->root)) {
        int line = 1;
        for (const char *at = text; at < end && *at != '\0'; at++) {
            line += *at == '\n';
        }
        g_set_error(&document->error, ET_ERROR, ET_ERROR_RULES,
                    valid ? _("%s:%d: this is not JSON; look for a missing or extra comma, quote "
                              "or bracket")
                          : _("%s:%d: this is not UTF-8 text; save the file as UTF-8"),
                    name, line);
        return (EtNode){.document = document};
    }
    return (EtNode){.document = document, .json = document->root};
}

bool et_document_close(EtDocument *document, GError **error) {
    cJSON_Delete(document->root);
    if (document->error != NULL) {
        g_propagate_error(error, document->error);
        return false;
    }
    return true;
}

bool et_node_sound(EtNode node) { return node.document->error == NULL; }

void et_node_fail(EtNode node, const char *format, ...) {
    if (!et_node_sound(node)) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *fault = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *message = g_strdup_printf("%s: %s: %s", node.document->name, node.path, fault);
    g_autofree char *tidy = et_text_tidy(message);
    g_set_error_literal(&node.document->error, ET_ERROR, ET_ERROR_RULES, tidy);
}

static char *listed(const char *const *names) {
    GString *list = g_string_new(NULL);
    for (; *names != NULL; names++) {
        if (**names != '\0') {
            g_string_append_printf(list, "%s\"%s\"", list->len > 0 ? ", " : "", *names);
        }
    }
    return g_string_free(list, FALSE);
}

EtNode et_node_get(EtNode node, const char *key) {
    EtNode child = {.document = node.document};
    if (cJSON_IsObject(node.json)) {
        child.json = cJSON_GetObjectItemCaseSensitive(node.json, key);
    }
    g_snprintf(child.path, sizeof child.path, "%s%s%s", node.path, *node.path != '\0' ? "." : "",
               key);
    return child;
}

EtNode et_node_need(EtNode node, const char *key) {
    EtNode child = et_node_get(node, key);
    if (node.json != NULL && child.json == NULL) {
        et_node_fail(child, _("is missing"));
    }
    return child;
}

/* Whether the value is there and of the right type. */
static bool holds(EtNode node, cJSON_bool (*is_type)(const cJSON *), const char *fault) {
    if (node.json != NULL && !is_type(node.json)) {
        et_node_fail(node, "%s", fault);
    }
    return node.json != NULL && et_node_sound(node);
}

void et_node_keys(EtNode node, const char *const *keys) {
    if (!holds(node, cJSON_IsObject, _("must be an object, in { }"))) {
        return;
    }
    for (const cJSON *member = node.json->child; member != NULL && et_node_sound(node);
         member = member->next) {
        EtNode child = et_node_get(node, member->string);
        if (child.json != member) {
            et_node_fail(child, _("is given twice"));
        } else if (strcmp(member->string, "note") != 0 && !g_strv_contains(keys, member->string)) {
            g_autofree char *known = listed(keys);
            et_node_fail(child, _("is not a key here; the keys are %s"), known);
        }
    }
}

void et_node_format(EtNode root) {
    EtNode format = et_node_need(root, "format");
    if (et_node_integer(format, 1, G_MAXINT) > ET_FORMAT) {
        et_node_fail(format, _("this file is from a later release; upgrade emetrophy"));
    }
}

EtNode et_node_first(EtNode list) {
    EtNode item = {.document = list.document};
    if (holds(list, cJSON_IsArray, _("must be a list, in [ ]"))) {
        item.json = list.json->child;
    }
    g_snprintf(item.path, sizeof item.path, "%.80s[0]", list.path);
    return item;
}

EtNode et_node_next(EtNode item) {
    char *index = strrchr(item.path, '[') + 1;
    g_snprintf(index, (gulong)(item.path + sizeof item.path - index), "%ld]",
               strtol(index, NULL, 10) + 1);
    item.json = et_node_sound(item) ? item.json->next : NULL;
    return item;
}

const char *et_node_text(EtNode node) {
    if (!holds(node, cJSON_IsString, _("must be text, in quotes"))) {
        return NULL;
    }
    char *text = et_text_tidy(node.json->valuestring);
    g_ptr_array_add(node.document->kept, text);
    if (*text == '\0') {
        et_node_fail(node, _("must not be empty"));
    }
    return text;
}

const char *et_node_id(EtNode node, bool with_slashes) {
    const char *id = et_node_text(node);
    for (const char *at = id; at != NULL && *at != '\0'; at++) {
        if (!g_ascii_isalnum(*at) &&
            (at == id || strchr(with_slashes ? "._-/" : "._-", *at) == NULL)) {
            et_node_fail(node, _("an ID has only letters and digits, with . _ or - between them"));
        }
    }
    return id;
}

const char *const *et_node_texts(EtNode node) {
    if (node.json == NULL) {
        return NULL;
    }
    const char **texts = g_new0(const char *, (size_t)cJSON_GetArraySize(node.json) + 1);
    g_ptr_array_add(node.document->kept, texts);
    size_t count = 0;
    for (EtNode item = et_node_first(node); item.json != NULL; item = et_node_next(item)) {
        texts[count++] = et_node_text(item);
    }
    return texts;
}

double et_node_number(EtNode node, double least, double most) {
    if (!holds(node, cJSON_IsNumber, _("must be a number, without quotes"))) {
        return 0;
    }
    if (node.json->valuedouble < least || node.json->valuedouble > most) {
        et_node_fail(node, _("must be from %s to %s"), et_number_text(least, 0).text,
                     et_number_text(most, 0).text);
        return 0;
    }
    return node.json->valuedouble;
}

int et_node_integer(EtNode node, int least, int most) {
    double number = et_node_number(node, least, most);
    if (number != floor(number)) {
        et_node_fail(node, _("must be a whole number"));
    }
    return (int)number;
}

bool et_node_flag(EtNode node) {
    return holds(node, cJSON_IsBool, _("must be true or false")) && cJSON_IsTrue(node.json);
}

int et_node_choice(EtNode node, const char *const *names) {
    const char *text = et_node_text(node);
    if (text == NULL) {
        return 0;
    }
    for (int i = 0; names[i] != NULL; i++) {
        if (strcmp(text, names[i]) == 0) {
            return i;
        }
    }
    g_autofree char *known = listed(names);
    et_node_fail(node, _("must be one of %s"), known);
    return 0;
}

EtBand et_node_band(EtNode node) {
    const char *text = et_node_text(node);
    EtBand band = text != NULL ? et_band_parse(text) : ET_BAND_NONE;
    if (text != NULL && band == ET_BAND_NONE) {
        et_node_fail(node, _("must be a band, such as \"144\", \"1.2G\" or \"80m\""));
    }
    return band;
}

void et_node_print_items(EtNode list, GPtrArray *texts) {
    for (EtNode item = et_node_first(list); item.json != NULL; item = et_node_next(item)) {
        char *printed = cJSON_PrintUnformatted(item.json);
        g_ptr_array_add(texts, g_strdup(printed));
        cJSON_free(printed);
    }
}
