/* Each test program ends with: int main(void) { return RUN_TESTS("name", first, second); } */
#ifndef TESTS_SUITE_H
#define TESTS_SUITE_H

#include <check.h>
#include <glib.h>

int run_tests(const char *name, const TTest *const *tests);
#define RUN_TESTS(name, ...) run_tests(name, (const TTest *const[]){__VA_ARGS__, NULL})

void assert_contains_at(const char *file, int line, const char *text, const char *part);
#define assert_contains(text, part) assert_contains_at(__FILE__, __LINE__, text, part)

#endif
