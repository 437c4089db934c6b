/* What must hold for any session, tried on seeded random ones. */
#include "stage.h"

enum { SEEDS = 60 };

static const char *const CALLS[] = {"DL9ZZA", "DL9ZZB", "IK1ZZA", "IK1ZZB", "IT9ZZC", "G4YA",
                                    "G4YB",   "W5ZZA",  "JA1ZZD", "OK1ZZE", "I5ZZF",  "F6ZZG"};

#define PICK(random, ...) pick(random, (const char *const[]){__VA_ARGS__, NULL})

static const char *pick(GRand *random, const char *const *choices) {
    return choices[g_rand_int_range(random, 0, (gint32)g_strv_length((char **)choices))];
}

static const char *any_call(GRand *random) {
    return CALLS[g_rand_int_range(random, 0, G_N_ELEMENTS(CALLS))];
}

/* Few minutes, stations and bands, so that ties, duplicates and near misses are common. */
static char *random_qsos(GRand *random, const char *band) {
    GString *qsos = g_string_new(NULL);
    for (int i = g_rand_int_range(random, 0, 14); i > 0; i--) {
        g_string_append_printf(qsos, "@%d %s %s %s %s >%s%s", 7 * g_rand_int_range(random, -1, 25),
                               band != NULL ? band : PICK(random, "20m", "40m"),
                               PICK(random, "CW", "SSB", "RTTY"), any_call(random),
                               PICK(random, "MI", "TO", "1"), PICK(random, "MI", "1"),
                               i > 1 ? "," : "");
    }
    return g_string_free(qsos, FALSE);
}

static void add_random_logs(Stage *s, GRand *random, const char *call) {
    static const char *const BANDS[] = {"144", "432", "1296", "2320", "10G"};
    if (!s->contest->rules->entry_per_band) {
        enter(s,
              kept(s, g_strdup_printf(
                          "%s; section P01; category %s", call,
                          PICK(random, "SINGLE-OP LOW CW", "SINGLE-OP HIGH ROOKIE", "MULTI-ONE"))),
              kept(s, random_qsos(random, NULL)));
        return;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(BANDS); i++) {
        if (g_rand_int_range(random, 0, 3) == 0) {
            const char *antenna = i == 0 ? PICK(random, "1x5wl", "2x4wl", "4x4wl", "4x5wl")
                                         : PICK(random, "3 m dish", "5 m dish");
            enter(s,
                  kept(s, g_strdup_printf("%s; band %s; antenna %s; category %s", call, BANDS[i],
                                          antenna, PICK(random, "Mix", "CW", "Mix"))),
                  kept(s, random_qsos(random, BANDS[i])));
        }
    }
}

static Stage *random_session(const char *session, GRand *random) {
    Stage *s = stage_new(session);
    for (size_t i = 0; i < G_N_ELEMENTS(CALLS); i++) {
        add_random_logs(s, random, CALLS[i]);
    }
    return s;
}

static const char *session_for(guint32 seed) {
    return seed % 3 == 0 ? "ari-dx-2022" : "eme-2020-spring";
}

static const char *summary(Stage *s, bool with_qsos) {
    g_clear_pointer(&s->results, et_results_free);
    const EtResults *results = results_of(s);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < results->tables->len; i++) {
        const char *id = ((const EtTable *)results->tables->pdata[i])->id;
        g_string_append_printf(text, "%s: %s\n", id, table_of(s, id));
    }
    for (guint i = 0; with_qsos && i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        const char *name = kept(s, g_strjoin(" ", entry->call, et_band_id(entry->band), NULL));
        g_string_append_printf(text, "%s: %s; %s\n", name, statuses_of(s, name),
                               verdicts_of(s, name));
    }
    return kept(s, g_string_free(text, FALSE));
}

static GArray *qsos_of(const Stage *s, guint file) {
    return ((EtLog *)((EtFile *)s->files->pdata[file])->logs->pdata[0])->qsos;
}

static void shuffle(Stage *s, GRand *random) {
    for (guint f = 0; f < s->files->len; f++) {
        GArray *qsos = qsos_of(s, f);
        for (guint i = 0; i < qsos->len; i++) {
            EtQso *other = &g_array_index(qsos, EtQso, g_rand_int_range(random, 0, (gint32)i + 1));
            EtQso moved = g_array_index(qsos, EtQso, i);
            g_array_index(qsos, EtQso, i) = *other;
            *other = moved;
        }
        for (guint i = 0; i < qsos->len; i++) {
            g_array_index(qsos, EtQso, i).place.row = i + 1;
        }
        gpointer file = g_ptr_array_steal_index(s->files, f);
        g_ptr_array_insert(s->files, g_rand_int_range(random, 0, (gint32)f + 1), file);
    }
}

START_TEST(the_order_of_files_and_rows_changes_nothing) {
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(Stage) s = random_session(session_for(seed), random);
        const char *before = summary(s, true);
        shuffle(s, random);
        ck_assert_msg(strcmp(summary(s, true), before) == 0, "seed %u", seed);
    }
}

static const char *all_that_is_said(Stage *s) {
    const char *results = summary(s, true);
    return kept(
        s, g_strconcat(results, messages_of(s, ET_QUESTION), messages_of(s, ET_WARNING), NULL));
}

/* A session with a ruling is scored on one core, and one without on all. */
START_TEST(the_number_of_cores_changes_nothing) {
    enum { SESSIONS = 6, FURTHER_STATIONS = 78, A_YEAR = 365 * ET_DAY };
    for (guint32 seed = 0; seed < SESSIONS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(Stage) s = random_session(session_for(seed), random);
        for (int i = 0; i < FURTHER_STATIONS; i++) {
            add_random_logs(
                s, random,
                kept(s, g_strdup_printf("%s%dZX%c%s", PICK(random, "IK", "1K", "EA8/DL"), i / 26,
                                        'A' + i % 26, PICK(random, "", "/P"))));
        }
        for (guint f = 0; f < s->files->len; f += 5) {
            if (qsos_of(s, f)->len > 2) {
                g_array_index(qsos_of(s, f), EtQso, 1).time += A_YEAR;
            }
        }
        const char *on_all_cores = all_that_is_said(s);
        assert_contains(on_all_cores, "the date is likely a slip");
        enter(s, "VK2ZZQ; file stray.cbr", "");
        rule(s, ET_RULING_IGNORE, "stray.cbr", NULL);
        ck_assert_msg(strcmp(all_that_is_said(s), on_all_cores) == 0, "seed %u", seed);
    }
}

START_TEST(a_duplicate_changes_no_score) {
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(Stage) s = random_session("eme-2020-spring", random);
        const char *before = summary(s, false);
        for (guint f = 0; f < s->files->len; f++) {
            GArray *qsos = qsos_of(s, f);
            for (guint i = qsos->len; i-- > 0;) {
                EtQso again = g_array_index(qsos, EtQso, i);
                if (et_period_holds(s->contest->period, again.time) && g_rand_boolean(random)) {
                    again.time += g_rand_int_range(random, 0, 500);
                    g_array_append_val(qsos, again);
                }
            }
        }
        ck_assert_msg(strcmp(summary(s, false), before) == 0, "seed %u", seed);
    }
}

START_TEST(moves_lose_no_entry) {
    guint moved = 0;
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(Stage) s = random_session("eme-2020-spring", random);
        const EtResults *results = results_of(s);
        ck_assert_uint_eq(results->entries->len, s->files->len);
        for (guint i = 0; i < results->entries->len; i++) {
            const EtEntry *entry = results->entries->pdata[i];
            const char *row = kept(s, g_strdup_printf("%d %s %lld", entry->rank, entry->call,
                                                      (long long)entry->score));
            bool listed = strstr(table_of(s, entry->category->id), row) != NULL;
            ck_assert_msg(listed == (entry->valid_count > 0), "seed %u: %s", seed, row);
            ck_assert(entry->category->band == entry->band);
            ck_assert(entry->category == entry->entered || entry->moves->len > 0);
            moved += entry->category != entry->entered;
        }
    }
    ck_assert_uint_gt(moved, SEEDS);
}

START_TEST(nobody_gets_two_prizes_in_a_session) {
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(Stage) s = random_session("eme-2020-spring", random);
        g_autoptr(GHashTable) winners = g_hash_table_new(g_str_hash, g_str_equal);
        for (guint t = 0; t < results_of(s)->tables->len; t++) {
            const GArray *rows = ((const EtTable *)results_of(s)->tables->pdata[t])->rows;
            for (guint i = 0; i < rows->len; i++) {
                const EtRow *row = &g_array_index(rows, EtRow, i);
                ck_assert_msg(!row->prize || g_hash_table_add(winners, (gpointer)row->call),
                              "seed %u: %s", seed, row->call);
            }
        }
        ck_assert_uint_gt(g_hash_table_size(winners), 0);
    }
}

int main(void) {
    return RUN_TESTS("properties", the_order_of_files_and_rows_changes_nothing,
                     the_number_of_cores_changes_nothing, a_duplicate_changes_no_score,
                     moves_lose_no_entry, nobody_gets_two_prizes_in_a_session);
}
