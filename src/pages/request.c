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

void et_request_keep_in_query(const EtRequest *request, const char *key, const char *value) {
    g_string_append_uri_escaped(request->query, key, NULL, FALSE);
    g_string_append_c(request->query, '=');
    g_string_append_uri_escaped(request->query, value, NULL, FALSE);
    g_string_append_c(request->query, '&');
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
