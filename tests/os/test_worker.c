#include "base/i18n.h"
#include "os/parallel.h"
#include "os/worker.h"
#include "suite.h"

#include <stdlib.h>
#include <string.h>

enum { MEGABYTE = 1024 * 1024, STEPS = 40 };

static const EtCaps AMPLE = {600, (size_t)64 * MEGABYTE, MEGABYTE};

/* Does as the input says, or else answers with it, the language and the inputs so far. */
static GBytes *obey(GBytes *input, GError **error) {
    static int inputs;
    const char *order = g_bytes_get_data(input, NULL);
    if (strcmp(order, "crash") == 0 || (strcmp(order, "crash if used") == 0 && inputs > 0)) {
        _Exit(3);
    }
    while (strcmp(order, "hang") == 0) {
        g_usleep(G_USEC_PER_SEC);
    }
    if (strcmp(order, "fail") == 0) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_USAGE, "its own words");
        return NULL;
    }
    char *text = g_strdup_printf("%s %s %d", order, et_language_code(et_language()), ++inputs);
    return g_bytes_new_take(text, strlen(text));
}

static const EtWorkerJob ONCE = {.name = "once", .work = obey};
static const EtWorkerJob STAYING = {.name = "staying", .work = obey, .stays = true};

static char *outcome(const EtWorkerJob *job, const char *order, EtCaps caps) {
    g_autoptr(GBytes) input = g_bytes_new(order, strlen(order));
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) answer = et_worker_run(job, input, caps, &error);
    return g_strdup(answer != NULL ? g_bytes_get_data(answer, NULL) : error->message);
}

static void assert_outcome(const EtWorkerJob *job, const char *order, EtCaps caps,
                           const char *expected) {
    g_autofree char *text = outcome(job, order, caps);
    assert_contains(text, expected);
}

START_TEST(a_worker_shares_only_the_input_and_the_language) {
    assert_outcome(&ONCE, "first", AMPLE, "first en 1");
    et_language_use(ET_ITALIAN);
    assert_outcome(&ONCE, "second", AMPLE, "second it 1");
    et_language_use(ET_ENGLISH);
    assert_outcome(&ONCE, "fail", AMPLE, "its own words");
}
END_TEST

START_TEST(a_crash_a_hang_or_a_glut_costs_only_that_work) {
    assert_outcome(&ONCE, "crash", AMPLE, "reading it broke off");
    assert_outcome(&ONCE, "hang", (EtCaps){1, AMPLE.memory_bytes, MEGABYTE}, "the limit of 1 s");
    assert_outcome(&ONCE, "long", (EtCaps){600, AMPLE.memory_bytes, 3}, "more memory than");
    assert_outcome(&ONCE, "after", AMPLE, "after en 1");
}
END_TEST

START_TEST(harm_from_an_earlier_input_is_not_blamed_on_the_next) {
    assert_outcome(&STAYING, "first", AMPLE, "first en 1");
    assert_outcome(&STAYING, "second", AMPLE, "second en 2");
    assert_outcome(&STAYING, "crash if used", AMPLE, "crash if used en 1");
    assert_outcome(&STAYING, "crash", AMPLE, "reading it broke off");
}
END_TEST

static void work_or_crash(size_t index, gpointer outcomes) {
    g_autofree char *order = index % 10 == 3 ? g_strdup("crash") : g_strdup_printf("%zu", index);
    ((char **)outcomes)[index] = outcome(&STAYING, order, AMPLE);
}

START_TEST(each_parallel_step_gets_its_own_answer_in_the_callers_language) {
    char *outcomes[STEPS] = {NULL};
    et_language_use(ET_ITALIAN);
    et_in_parallel(STEPS, work_or_crash, outcomes);
    et_language_use(ET_ENGLISH);
    for (size_t i = 0; i < STEPS; i++) {
        g_autofree char *own = g_strdup_printf("%zu it ", i);
        ck_assert_ptr_nonnull(outcomes[i]);
        ck_assert_int_eq(g_str_has_prefix(outcomes[i], own), i % 10 != 3);
        g_free(outcomes[i]);
    }
}
END_TEST

int main(void) {
    et_worker_serve(&ONCE);
    et_worker_serve(&STAYING);
    return RUN_TESTS("worker", a_worker_shares_only_the_input_and_the_language,
                     a_crash_a_hang_or_a_glut_costs_only_that_work,
                     harm_from_an_earlier_input_is_not_blamed_on_the_next,
                     each_parallel_step_gets_its_own_answer_in_the_callers_language);
}
