/* Reads the demo's file of rates, and says what to change if it is refused. */
#ifndef HISTORY_H
#define HISTORY_H

#include <shortrate.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *file;
    const char *column;
    const char *unit;
    const char *dates;
    const char *clock;
    const char *date_column;
    const char *filter;
    const char *from;
    const char *to;
    const char *first_year;
} request;

typedef struct {
    double *times;
    double *rates;
    size_t n;
} history;

static void fail(const char *message) {
    fflush(stdout);
    fprintf(stderr, "demo: %s\n", message);
    exit(1);
}

static void check(sr_status status) {
    if (status != SR_OK) fail(sr_status_message(status));
}

static void *allocate(void *old, size_t bytes) {
    void *memory = realloc(old, bytes);
    if (!memory) fail("out of memory");
    return memory;
}

static uint8_t *read_file(const char *name, size_t *len) {
    FILE *file = fopen(name, "rb");
    uint8_t *bytes = NULL;
    size_t room = 4096;
    *len = 0;
    while (file && !feof(file) && !ferror(file)) {
        room *= 2;
        bytes = allocate(bytes, room);
        *len += fread(bytes + *len, 1, room - *len, file);
    }
    if (!file || ferror(file)) {
        perror(name);
        exit(1);
    }
    fclose(file);
    return bytes;
}

static uint32_t parse_unit(const char *word) {
    if (!strcmp(word, "decimal")) return SR_DECIMAL;
    if (strcmp(word, "percent")) fail("the unit must be percent or decimal");
    return SR_PERCENT;
}

static uint32_t parse_date_order(const char *word) {
    if (!strcmp(word, "day-first")) return SR_DAY_FIRST;
    if (!strcmp(word, "month-first")) return SR_MONTH_FIRST;
    if (*word) fail("the order of dates must be day-first or month-first");
    return SR_FROM_FILE;
}

/* 0 unless the word is all digits. A number too large for anything stays too large. */
static uint32_t parse_number(const char *word) {
    if (strspn(word, "0123456789") != strlen(word)) return 0;
    const unsigned long long number = strtoull(word, NULL, 10);
    return number > UINT32_MAX ? UINT32_MAX : (uint32_t)number;
}

static unsigned days_in_month(unsigned year, unsigned month) {
    if (month == 2) return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

/* A year or a month stands for its first day or, at the end of a range, for its last. */
static uint32_t parse_date(const char *word, int is_end) {
    if (!*word) return 0;
    unsigned year = 0;
    unsigned month = is_end ? 12 : 1;
    unsigned day = 1;
    int used = 0;
    const int parts = sscanf(word, "%4u%n-%2u%n-%2u%n", &year, &used, &month, &used, &day, &used);
    if (parts < 1 || word[used] || month > 99 || day > 99) fail("FROM and TO must be like 2024, 2024-03 or 2024-03-15");
    if (parts < 3 && is_end) day = days_in_month(year, month);
    return 10000 * year + 100 * month + day;
}

static sr_series_options series_options(const request *asked) {
    sr_series_options options = {.position = parse_number(asked->column), .date_order = parse_date_order(asked->dates)};
    if (!options.position) {
        options.name = asked->column;
        options.name_len = strlen(asked->column);
    }
    return options;
}

static sr_row_options row_options(const request *asked) {
    sr_row_options options = {
        .filter = asked->filter,
        .filter_len = strlen(asked->filter),
        .date_position = parse_number(asked->date_column),
        .from_date = parse_date(asked->from, 0),
        .to_date = parse_date(asked->to, 1),
        .first_year = parse_number(asked->first_year),
    };
    if (!options.date_position) {
        options.date_name = asked->date_column;
        options.date_name_len = strlen(asked->date_column);
    }
    if (*asked->first_year && !options.first_year) fail("FIRST_YEAR must be a year, such as 1900");
    return options;
}

/* With a filter to try on the column at `key`, unless that is 0. */
static void list_columns(const request *asked, const uint8_t *bytes, size_t len, uint32_t key) {
    size_t text_len;
    check(sr_series_columns(bytes, len, NULL, 0, &text_len));
    char *text = allocate(NULL, text_len + 1);
    check(sr_series_columns(bytes, len, (uint8_t *)text, text_len, &text_len));
    text[text_len] = 0;

    fputs("The columns, with their first row:\n", stderr);
    const char *key_heading = NULL;
    const char *key_cell = NULL;
    char *heading = text;
    for (unsigned long position = 1; *heading; position++) {
        char *cell = strchr(heading, '\t') + 1;
        char *next = strchr(cell, '\n') + 1;
        cell[-1] = 0;
        next[-1] = 0;
        fprintf(stderr, "%4lu  %-32s  %s\n", position, heading, cell);
        if (position == key) {
            key_heading = heading;
            key_cell = cell;
        }
        heading = next;
    }
    if (key_heading) {
        fprintf(stderr, "The series differ in column %lu. Try FILTER=\"%s%s", (unsigned long)key, asked->filter,
                *asked->filter ? ";" : "");
        if (*key_heading) {
            fputs(key_heading, stderr);
        } else {
            fprintf(stderr, "%lu", (unsigned long)key);
        }
        fprintf(stderr, "=%s\", or another of its values.\n", key_cell);
    }
    free(text);
}

/* The setting of `make demo` that a status about columns calls for, or null. */
static const char *setting_for(sr_status status) {
    switch (status) {
    case SR_NO_SUCH_COLUMN:
    case SR_AMBIGUOUS_COLUMN: return "COLUMN";
    case SR_NO_SUCH_DATE_COLUMN:
    case SR_AMBIGUOUS_DATE_COLUMN: return "DATE_COLUMN";
    case SR_LONG_FORMAT:
    case SR_NO_SUCH_FILTER_COLUMN:
    case SR_NO_ROWS_SELECTED: return "FILTER";
    default: return NULL;
    }
}

static void refuse(const request *asked, const uint8_t *bytes, size_t len, sr_status status, const sr_series *series) {
    if (series->line) fprintf(stderr, "%s, line %lu:\n", asked->file, (unsigned long)series->line);
    fprintf(stderr, "demo: %s\n", sr_status_message(status));
    const char *setting = setting_for(status);
    if (setting) {
        list_columns(asked, bytes, len, series->column);
        if (!series->column) fprintf(stderr, "%s=... takes a heading or a position.\n", setting);
    }
    exit(1);
}

static void print_date(const char *before, unsigned long date) {
    printf("%s%04lu-%02lu-%02lu", before, date / 10000, date / 100 % 100, date % 100);
}

/* The caller frees the times and the rates. */
static history read_history(const request *asked) {
    const sr_series_options options = series_options(asked);
    const sr_row_options rows = row_options(asked);
    const uint32_t unit = parse_unit(asked->unit);

    size_t len;
    uint8_t *bytes = read_file(asked->file, &len);
    const size_t room = len / 4 + 1; /* No row is shorter. */
    double *times = allocate(NULL, room * sizeof *times);
    double *rates = allocate(NULL, room * sizeof *rates);
    sr_series series;
    const sr_status status = sr_series_read_with(bytes, len, unit, &options, &rows, times, room, rates, room, &series);
    if (status != SR_OK) refuse(asked, bytes, len, status, &series);
    free(bytes);

    printf("%lu rates in %s", (unsigned long)series.n, asked->unit);
    print_date(" from ", series.first_date);
    print_date(" to ", series.last_date);
    printf(", column %lu; %lu rows without one\n", (unsigned long)series.column, (unsigned long)series.skipped);
    return (history){times, rates, (size_t)series.n};
}

#endif
