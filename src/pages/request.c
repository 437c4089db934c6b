#include "pages/request.h"

#include <string.h>

const EtRoute *et_route_in(const EtRoute *table, const char *path, bool posted) {
    for (const EtRoute *route = table; route->path != NULL; route++) {
        size_t fixed = strcspn(route->path, "*");
        if (strncmp(path, route->path, fixed) == 0 &&
            (path[fixed] == '\0' || route->path[fixed] == '*') &&
            posted == ((route->flags & ET_ROUTE_POST) != 0)) {
            return route;
        }
    }
    return NULL;
}

const char *et_request_rest(const EtRequest *request) {
    return request->path + strcspn(request->route->path, "*");
}

char *et_address(const char *format, ...) {
    GString *address = g_string_new(NULL);
    va_list values;
    va_start(values, format);
    for (const char *gap = strstr(format, "%s"); gap != NULL; gap = strstr(format, "%s")) {
        const char *value = va_arg(values, const char *);
        g_string_append_len(address, format, gap - format);
        g_string_append_uri_escaped(address, value != NULL ? value : "", NULL, FALSE);
        format = gap + strlen("%s");
    }
    va_end(values);
    return g_string_free(g_string_append(address, format), FALSE);
}

char *et_path_to_root(const char *path) {
    GString *root = g_string_new(NULL);
    for (const char *at = path; *at != '\0'; at++) {
        if (*at == '/' && at != path) {
            g_string_append(root, "../");
        }
    }
    if (root->len == 0) {
        g_string_append(root, "./");
    }
    return g_string_free(root, FALSE);
}
