#include "pages/post/routes.h"

const EtRoute et_post_routes[] = {
    {0},
};
