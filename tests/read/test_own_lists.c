/* The hidden lists of our own Excel log are passed over, but never a QSO among them. */
#include "emetrophy/write.h"
#include "read/own_lists.h"
#include "stage.h"

static EtWorkbook *own_workbook(void) {
    g_autoptr(Stage) stage = stage_new("eme-2020-spring");
    g_autoptr(GBytes) bytes = et_write_template(stage->contest, NULL);
    return et_workbook_read(bytes, NULL);
}

static EtSheet *last_sheet(const EtWorkbook *workbook) {
    return workbook->sheets->pdata[workbook->sheets->len - 1];
}

static bool keeps_lists(EtWorkbook *workbook) {
    et_drop_own_lists(workbook);
    return strcmp(last_sheet(workbook)->name, "Lists") == 0;
}

START_TEST(the_lists_are_dropped_unless_they_are_shown) {
    g_autoptr(EtWorkbook) workbook = own_workbook();
    last_sheet(workbook)->hidden = false;
    ck_assert(keeps_lists(workbook));
    last_sheet(workbook)->hidden = true;
    ck_assert(!keeps_lists(workbook));
}

START_TEST(what_may_be_of_a_qso_keeps_them) {
    static const EtCell TYPED[] = {
        {5, 7, ET_CELL_TEXT, false, 0, 0, "19:00"},
        {5, 7, ET_CELL_TEXT, false, 0, 0, "4/4/20"},
        {5, 7, ET_CELL_TEXT, false, 0, 0, "4 April 1900 G4ZZD CW"},
        {5, 7, ET_CELL_NUMBER, false, 0, 1900, "1900"},
        {5, 6, ET_CELL_NUMBER, false, 0, 19.3, "19.3"},
        {5, 6, ET_CELL_TIME, false, 0, 0.5, "12:00:00"},
        {5, 6, ET_CELL_TEXT, false, 0, 0, "G4ZZD"},
        {50, 1, ET_CELL_TEXT, false, 0, 0, "G4ZZD"},
    };
    g_autoptr(EtWorkbook) workbook = own_workbook();
    GArray *cells = last_sheet(workbook)->cells;
    for (size_t i = 0; i < G_N_ELEMENTS(TYPED); i++) {
        EtCell *cell = &g_array_index(cells, EtCell, 0);
        while (cell->row < TYPED[i].row || cell->column < TYPED[i].column) {
            cell++;
        }
        EtCell listed = *cell;
        *cell = TYPED[i];
        ck_assert_msg(keeps_lists(workbook), "%s", TYPED[i].text);
        *cell = listed;
    }
}

int main(void) {
    return RUN_TESTS("own lists", the_lists_are_dropped_unless_they_are_shown,
                     what_may_be_of_a_qso_keeps_them);
}
