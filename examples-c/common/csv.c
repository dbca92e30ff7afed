#include "csv.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support.h"

enum { MOST_BYTES = 1 << 24, LONGEST_LINE = 8192, LONGEST_NUMBER = 64, NO_BREAK_SPACE = 0xA0 };

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* Numbers are ASCII, so no other character need survive. Returns the new length. */
static size_t narrow_utf16(char *text, size_t len) {
    const unsigned char *bytes = (const unsigned char *)text;
    const size_t low = bytes[0] == 0xFF ? 0 : 1;
    size_t kept = 0;
    for (size_t i = 2; i + 1 < len; i += 2) {
        const unsigned code = bytes[i + low] + 256u * bytes[i + 1 - low];
        text[kept++] = code < 128 ? (char)code : code == NO_BREAK_SPACE ? ' ' : '?';
    }
    text[kept] = '\0';
    return kept;
}

static void blank_out(char *text, const char *unwanted) {
    for (char *at = strstr(text, unwanted); at; at = strstr(at, unwanted)) {
        memset(at, ' ', strlen(unwanted));
    }
}

static char *read_text(FILE *file, const char *path) {
    char *text = allocate(MOST_BYTES + 2, 1);
    size_t len = fread(text, 1, MOST_BYTES + 1, file);
    if (ferror(file)) fail_at(path, 0, "%s", strerror(errno));
    if (len > MOST_BYTES) fail_at(path, 0, "the file is larger than %d MiB", MOST_BYTES >> 20);
    if (starts_with(text, "\xFF\xFE") || starts_with(text, "\xFE\xFF")) len = narrow_utf16(text, len);
    if (strlen(text) != len) {
        fail_at(path, 0, "this is a workbook or other binary file, or UTF-16 with no byte-order mark: save it as CSV");
    }
    /* UTF-8's byte-order mark, its no-break space, and the end-of-file mark of DOS. */
    blank_out(text, "\xEF\xBB\xBF");
    blank_out(text, "\xC2\xA0");
    blank_out(text, "\x1A");
    return text;
}

/* Goes by the first line with a separator that starts with a digit, since a title may hold any punctuation.
   A file of names and values has no such line, and goes by what follows its last name. */
static char find_separator(const char *text) {
    char after_name = ',';
    while (*text) {
        text += strspn(text, " \t,;\"\r\n");
        const size_t len = strcspn(text, "\r\n");
        if (isdigit((unsigned char)*text) || *text == '.') {
            if (memchr(text, ';', len)) return ';';
            /* A tab beside a comma, or at the end, is only padding. */
            const size_t tab = strcspn(text, "\t\r\n");
            const char after = text[tab + strspn(text + tab, " \t")];
            if (tab < len && text[tab - 1] != ',' && !strchr(",\r\n", after)) return '\t';
            if (memchr(text, ',', len)) return ',';
        }
        const char next = text[strspn(text, "abcdefghijklmnopqrstuvwxyz_\" ")];
        if (next == ',' || next == ';' || next == '\t') after_name = next;
        text += len;
    }
    return after_name;
}

bool csv_open(csv_file *csv, const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file && errno == ENOENT) return false;
    if (!file) fail_at(path, 0, "%s", strerror(errno));
    char *text = read_text(file, path);
    fclose(file);
    *csv = (csv_file){.path = path, .text = text, .rest = text, .separator = find_separator(text)};
    return true;
}

void csv_close(csv_file *csv) {
    free(csv->text);
}

static char *take_line(csv_file *csv) {
    char *line = csv->rest;
    char *end = line + strcspn(line, "\r\n");
    csv->line++;
    if (end - line > LONGEST_LINE) fail_at(csv->path, csv->line, "the line is longer than %d bytes", LONGEST_LINE);
    csv->rest = *end ? end + 1 : end;
    if (starts_with(end, "\r\n")) csv->rest++;
    *end = '\0';
    return line;
}

/* The text from `start` up to `end`, without the spaces and quotes around it. */
static const char *trimmed(char *start, char *end) {
    while (start < end && strchr(" \t\"", *start)) start++;
    while (start < end && strchr(" \t\"", end[-1])) end--;
    *end = '\0';
    return start;
}

static void split(csv_file *csv, char *line) {
    bool is_last = false;
    for (size_t column = 0; !is_last; column++) {
        char *end = line;
        bool is_quoted = false;
        for (; *end && (is_quoted || *end != csv->separator); end++) {
            if (*end == '"') is_quoted = !is_quoted;
        }
        if (is_quoted) fail_at(csv->path, csv->line, "a quotation mark is not closed");
        is_last = *end == '\0';
        const char *cell = trimmed(line, end);
        if (*cell) csv->count = column + 1;
        if (csv->count > MOST_CELLS) fail_at(csv->path, csv->line, "the row has more than %d cells", MOST_CELLS);
        if (column < MOST_CELLS) csv->cells[column] = cell;
        line = end + 1;
    }
}

bool csv_next_row(csv_file *csv) {
    csv->count = 0;
    while (csv->count == 0 && *csv->rest) {
        char *line = take_line(csv);
        const char *start = line + strspn(line, " \t");
        const bool is_comment = *start == '#' && !isupper((unsigned char)start[1]); /* Unlike Excel's #N/A. */
        if (!is_comment) split(csv, line);
    }
    return csv->count > 0;
}

/* A number with a decimal point or comma, and perhaps one of `units` after it. NaN if the cell is anything else. */
static double parse(const char *cell, const char *units) {
    /* strtod alone would also take "nan", "inf" and hexadecimal. */
    const size_t len = strspn(cell, "0123456789+-.,eE");
    if (len == 0 || len > LONGEST_NUMBER) return NAN;
    char digits[LONGEST_NUMBER + 1] = {0};
    for (size_t i = 0; i < len; i++) {
        digits[i] = cell[i] == ',' ? '.' : cell[i];
    }
    char *end;
    const double number = strtod(digits, &end);
    if (*end || !isfinite(number)) return NAN;

    const char *rest = cell + len + strspn(cell + len, " ");
    if (*rest == '\0') return number;
    const int unit = toupper((unsigned char)*rest);
    if (rest[1] || !strchr(units, unit)) return NAN;
    if (unit == '%') return number / 100;
    return unit == 'M' ? number / 12 : number;
}

static double parse_or_fail(const csv_file *csv, size_t column, const char *units, const char *wanted) {
    const char *cell = csv->cells[column];
    if (*cell == '\0') fail_at(csv->path, csv->line, "column %zu is empty", column + 1);
    const double number = parse(cell, units);
    if (isnan(number)) fail_at(csv->path, csv->line, "\"%.40s\" in column %zu is not %s", cell, column + 1, wanted);
    return number;
}

bool csv_is_number(const csv_file *csv, size_t column) {
    return !isnan(parse(csv->cells[column], "%YM"));
}

double csv_number(const csv_file *csv, size_t column) {
    return parse_or_fail(csv, column, "%", "a number");
}

double csv_years(const csv_file *csv, size_t column) {
    return parse_or_fail(csv, column, "YM", "a number of years");
}
