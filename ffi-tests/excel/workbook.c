/* Gives the add-in each formula of the workbook, as tools/check/workbook_formulas.py lists them, and compares
   the result with the stored one. */
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "../check.h"
#include "host.h"

enum { MOST_ARGUMENTS = 17 };
static FILE *calls;

/* The next line, or null at the end. */
static const char *line(void) {
    static char text[512];
    if (!fgets(text, sizeof text, calls)) return NULL;
    text[strcspn(text, "\r\n")] = 0;
    return text;
}

/* A line begins with a letter: Number, Text, Blank, Missing, or Range with its rows and columns. */
static XLOPER12 next_value(void) {
    const char *text = line();
    int rows, columns;
    if (!text) abort();
    if (*text == 'N') return N(strtod(text + 1, NULL));
    if (*text == 'T') return T(text + 1);
    if (sscanf(text, "R%d %d", &rows, &columns) != 2) return *text == 'B' ? BLANK : MISSING;
    XLOPER12 cells = range(rows, columns, NULL);
    for (int i = 0; i < rows * columns; i++) cells.val.array.lparray[i] = next_value();
    return cells;
}

/* The file keeps 16 digits of each input, which an estimate of error or a second difference magnifies. */
static int agrees(const XLOPER12 *found, const XLOPER12 *stored) {
    const DWORD type = found->xltype & ~(DWORD)xlbitDLLFree;
    if (stored->xltype == xltypeNum) return type == xltypeNum && fabs(found->val.num - stored->val.num) <= 1e-7 * fabs(stored->val.num) + 1e-12;
    if (stored->xltype != xltypeStr) return is_text(found, "");
    return type == xltypeStr && !wcsncmp(found->val.str, stored->val.str, 1u + stored->val.str[0]);
}

int main(int argc, char **argv) {
    if (argc != 4 || !(calls = fopen(argv[3], "r"))) return 2;
    open_add_in(argv[1], argv[2]);
    for (const char *text; (text = line());) {
        XLOPER12 arguments[MOST_ARGUMENTS];
        char name[64];
        int count;
        if (sscanf(text, "%63s %d", name, &count) != 2 || count > MOST_ARGUMENTS) return 2;
        for (int i = 0; i < count; i++) arguments[i] = next_value();
        const XLOPER12 stored = next_value(), *found = call(name, arguments, (size_t)count);
        const int rows = stored.val.array.rows, columns = stored.val.array.columns;
        int same = rows * columns == 1 || has_shape(found, rows, columns);
        for (int i = 0; i < rows * columns; i++) same &= agrees(cell(found, i), cell(&stored, i));
        record_check(same, name, __FILE__, __LINE__);
    }
    CHECK(checks_passed > 0 && breaches == 0);
    return summarise_checks();
}
