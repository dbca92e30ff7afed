#include "rows.h"

#include <math.h>
#include <string.h>

#include "economy.h"

/* Significant digits; the most zeros between the point and them; and room for any cell with its comma. */
enum { DIGITS = 12, MOST_ZEROS = 8, CELL_ROOM = 32 };

/* Each is exact in a double. */
static const double POWERS_OF_TEN[DIGITS + MOST_ZEROS + 1] = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20};

/* Writes number / 10^decimals with no needless zeros. Like the next function, it returns the end of the text. */
static char *put_decimal(char *at, uint64_t number, int decimals) {
    for (; decimals > 0 && number % 10 == 0; decimals--) {
        number /= 10;
    }
    char text[CELL_ROOM];
    char *const end = text + sizeof text;
    char *start = end;
    for (int place = 0; number > 0 || place <= decimals; place++) {
        if (place > 0 && place == decimals) *--start = '.';
        *--start = (char)('0' + number % 10);
        number /= 10;
    }
    memcpy(at, start, (size_t)(end - start));
    return at + (end - start);
}

/* printf would take most of a run's time. This rounds once in a product, which is the same on every machine. */
static char *put_value(char *at, double value) {
    const double size = fabs(value);
    const double least_digits = POWERS_OF_TEN[DIGITS - 1];
    if (size == 0) return put_decimal(at, 0, 0);
    if (size >= least_digits || size * POWERS_OF_TEN[DIGITS + MOST_ZEROS] < least_digits) {
        return at + snprintf(at, CELL_ROOM, "%.*e", DIGITS - 1, value);
    }
    int decimals = size < 1 ? DIGITS : 1;
    while (size * POWERS_OF_TEN[decimals] < least_digits) decimals++;
    if (value < 0) *at++ = '-';
    return put_decimal(at, (uint64_t)(size * POWERS_OF_TEN[decimals] + 0.5), decimals);
}

static void write_text(output_file *file, const char *text) {
    write_bytes(file, text, strlen(text));
}

void write_headings(output_file *file) {
    write_text(file, "scenario,year");
    for (int column = 0; column < COLUMNS; column++) {
        write_text(file, ",");
        write_text(file, COLUMN_LABELS[column].heading);
    }
    write_text(file, "\n");
}

static void write_row(output_file *file, uint64_t scenario, uint32_t year, const double *values) {
    char row[(2 + COLUMNS) * CELL_ROOM];
    char *at = put_decimal(row, scenario, 0);
    *at++ = ',';
    at = put_decimal(at, year, 0);
    for (int column = 0; column < COLUMNS; column++) {
        *at++ = ',';
        at = put_value(at, values[column]);
    }
    *at++ = '\n';
    write_bytes(file, row, (size_t)(at - row));
}

void write_rows(output_file *file, const sr_simulation *simulation, const double *scenarios) {
    for (uint64_t path = 0; path < simulation->paths; path++) {
        for (uint32_t year = 0; year <= simulation->steps; year++) {
            write_row(file, simulation->first_path + path + 1, year, scenarios);
            scenarios += COLUMNS;
        }
    }
}
