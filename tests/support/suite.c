#include "suite.h"

#include <stdlib.h>
#include <string.h>

int run_tests(const char *name, const TTest *const *tests) {
    TCase *cases = tcase_create(name);
    /* Only against hangs: speed is the benchmark's business. */
    tcase_set_timeout(cases, 600);
    for (; *tests != NULL; tests++) {
        tcase_add_test(cases, *tests);
    }
    Suite *suite = suite_create(name);
    suite_add_tcase(suite, cases);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

void assert_contains_at(const char *file, int line, const char *text, const char *part) {
    ck_assert_msg(text != NULL && strstr(text, part) != NULL, "%s:%d: no \"%s\" in \"%.1500s\"",
                  file, line, part, text != NULL ? text : "(null)");
}
