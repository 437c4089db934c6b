/* A sheet's pop-up comments, by the row that they are about. */
#include "base/text.h"
#include "read/grid/layout/layout.h"

static int compare_rows(gconstpointer a, gconstpointer b) {
    return et_compare_numbers(((const EtSheetRow *)a)->cells->row,
                              ((const EtSheetRow *)b)->cells->row);
}

EtSheetRow et_layout_comments(const EtLayout *layout, const EtQsoTable *table, uint32_t row) {
    guint index = 0;
    if (layout->comments->len == 0 ||
        !g_array_binary_search(layout->comments, &(EtSheetRow){&(EtCell){.row = row}, 1},
                               compare_rows, &index)) {
        return (EtSheetRow){0};
    }
    uint32_t margin = layout->tables->len == 1; /* else it may be another table's */
    return et_row_slice(et_row_at(layout->comments, index), table->columns.first - margin,
                        table->columns.last + margin);
}
