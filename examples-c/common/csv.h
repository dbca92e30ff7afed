/* Reads a small CSV file of numbers a row at a time, as people and spreadsheets save it. */
#ifndef CSV_H
#define CSV_H

#include <stdbool.h>
#include <stddef.h>

enum { MOST_CELLS = 256 };

typedef struct {
    const char *path;
    /* The current row: its line in the file, and its cells up to the last that is not empty. */
    size_t line;
    size_t count;
    const char *cells[MOST_CELLS];
    /* The reader's own. */
    char *text;
    char *rest;
    char separator;
} csv_file;

/* False if there is no such file. */
bool csv_open(csv_file *csv, const char *path);
void csv_close(csv_file *csv);

/* Moves to the next row that is neither blank nor a comment. False at the end of the file. */
bool csv_next_row(csv_file *csv);

/* Whether a cell holds what the two functions below take. */
bool csv_is_number(const csv_file *csv, size_t column);
/* A number, such as 0.0065 or 0.65%. Anything else ends the program. */
double csv_number(const csv_file *csv, size_t column);
/* A time in years, such as 0.5, 6M or 10Y. Anything else ends the program. */
double csv_years(const csv_file *csv, size_t column);

#endif
