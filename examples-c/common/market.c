#include "market.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "csv.h"
#include "support.h"

/* Beyond these, a figure is in some other unit or is a slip. */
static const double LATEST_TIME = 200;
static const double HIGHEST_RATE = 1;
static const double LOWEST_RATE = -0.25;
static const double HIGHEST_VOLATILITY = 0.05;
/* A volatility above this would be 500 bp even as a percentage. */
static const double HIGHEST_PERCENT = 5;

/* Titles and headings are the rows before the first that holds a number. */
static void skip_headings(csv_file *csv) {
    if (!csv_next_row(csv)) fail_at(csv->path, 0, "the file is empty");
    do {
        for (size_t column = 0; column < csv->count; column++) {
            if (csv_is_number(csv, column)) return;
        }
    } while (csv_next_row(csv));
    fail_at(csv->path, csv->line, "the file ends with no row of numbers between commas, semicolons or tabs");
}

static void require_cells(const csv_file *csv, size_t count, const char *meaning) {
    if (csv->count != count) {
        fail_at(csv->path, csv->line, "the row needs %zu cells, %s, and has %zu", count, meaning, csv->count);
    }
}

/* A time that is later than `before`. */
static double read_time(const csv_file *csv, size_t column, const char *name, double before) {
    const double time = csv_years(csv, column);
    if (time <= 0) fail_at(csv->path, csv->line, "%s %g is not positive", name, time);
    if (time > LATEST_TIME) {
        fail_at(csv->path, csv->line, "%s %g is beyond %g: give years, not days or dates", name, time, LATEST_TIME);
    }
    if (time == before) fail_at(csv->path, csv->line, "%s %g is repeated", name, time);
    if (time < before) fail_at(csv->path, csv->line, "%s %g comes after %g: they must increase", name, time, before);
    return time;
}

/* The curve starts from a discount factor of 1 today, so a row that says so adds nothing. */
static bool is_today(const csv_file *csv) {
    if (csv_years(csv, 0) != 0) return false;
    if (csv_number(csv, 1) != 1) fail_at(csv->path, csv->line, "the discount factor at time 0 must be 1");
    return true;
}

static double read_discount_factor(const csv_file *csv, double years_since, double factor_before) {
    const double factor = csv_number(csv, 1);
    if (factor <= 0) fail_at(csv->path, csv->line, "discount factor %g is not positive", factor);
    const double forward = log(factor_before / factor) / years_since;
    if (forward < LOWEST_RATE || forward > HIGHEST_RATE) {
        fail_at(csv->path, csv->line,
                "discount factor %g after %g means a forward rate of %.4g%%: is it a rate, a percentage or a slip?",
                factor, factor_before, 100 * forward);
    }
    return factor;
}

/* False if there is no such file. */
static bool read_curve(market_curve *out) {
    csv_file csv;
    if (!csv_open(&csv, out->path)) return false;
    skip_headings(&csv);
    double *factors = out->factors;
    size_t n = 0;
    do {
        require_cells(&csv, 2, "a time and a discount factor");
        if (n == 0 && is_today(&csv)) continue;
        if (n == MOST_PILLARS) fail_at(csv.path, csv.line, "a curve may have at most %d rows", MOST_PILLARS);
        const double time_before = n > 0 ? out->times[n - 1] : 0;
        const double factor_before = n > 0 ? factors[n - 1] : 1;
        out->times[n] = read_time(&csv, 0, "time", time_before);
        factors[n] = read_discount_factor(&csv, out->times[n] - time_before, factor_before);
        n++;
    } while (csv_next_row(&csv));
    if (n == 0) fail_at(csv.path, csv.line, "the curve has no time after 0");

    const sr_status status = sr_curve_build(out->times, factors, n, SR_DISCOUNT_FACTORS, SR_LOG_LINEAR_DISCOUNT,
                                            out->zero_rates, MOST_PILLARS, &out->curve);
    if (status != SR_OK) fail_at(csv.path, 0, "%s", sr_status_message(status));
    csv_close(&csv);
    return true;
}

/* A corner such as "tenor\expiry" is the only sign of a matrix that is the other way round. */
static bool is_transposed(const char *corner) {
    char lower[64] = {0};
    for (size_t i = 0; corner[i] && i + 1 < sizeof lower; i++) {
        lower[i] = (char)tolower((unsigned char)corner[i]);
    }
    const char *tenor = strstr(lower, "tenor");
    return tenor && strstr(tenor, "expir");
}

static void read_tenors(const csv_file *csv, swaption_matrix *matrix) {
    if (csv_is_number(csv, 0)) fail_at(csv->path, csv->line, "the first row must be a label and then the tenors");
    if (is_transposed(csv->cells[0])) fail_at(csv->path, csv->line, "expiries must run down, and tenors across");
    matrix->columns = csv->count - 1;
    if (matrix->columns > MOST_TENORS) fail_at(csv->path, csv->line, "there may be at most %d tenors", MOST_TENORS);
    for (size_t column = 0; column < matrix->columns; column++) {
        const double before = column > 0 ? matrix->tenors[column - 1] : 0;
        matrix->tenors[column] = read_time(csv, column + 1, "tenor", before);
    }
}

static double read_volatility(const csv_file *csv, size_t column) {
    const double volatility = csv_number(csv, column);
    if (volatility <= 0) {
        fail_at(csv->path, csv->line, "volatility %g in column %zu is not positive", volatility, column + 1);
    }
    if (volatility > HIGHEST_VOLATILITY) {
        fail_at(csv->path, csv->line, "volatility %g in column %zu looks like %s: write a normal 65 bp as 0.0065",
                volatility, column + 1, volatility > HIGHEST_PERCENT ? "basis points" : "percent, or Black's");
    }
    return volatility;
}

/* False if there is no such file. */
static bool read_matrix(swaption_matrix *matrix) {
    csv_file csv;
    if (!csv_open(&csv, matrix->path)) return false;
    skip_headings(&csv);
    read_tenors(&csv, matrix);
    while (csv_next_row(&csv)) {
        const size_t row = matrix->rows++;
        if (row == MOST_EXPIRIES) fail_at(csv.path, csv.line, "there may be at most %d expiries", MOST_EXPIRIES);
        require_cells(&csv, matrix->columns + 1, "an expiry and a volatility for each tenor");
        matrix->lines[row] = csv.line;
        matrix->expiries[row] = read_time(&csv, 0, "expiry", row > 0 ? matrix->expiries[row - 1] : 0);
        for (size_t column = 0; column < matrix->columns; column++) {
            matrix->volatilities[row][column] = read_volatility(&csv, column + 1);
        }
    }
    if (matrix->rows == 0) fail_at(csv.path, csv.line, "the file ends with no row of volatilities");
    csv_close(&csv);
    return true;
}

market_data *read_market(const char *folder) {
    market_data *market = allocate(1, sizeof *market);
    market->discount.path = path_in(folder, "discount.csv");
    market->forecast.path = path_in(folder, "forecast.csv");
    market->swaptions.path = path_in(folder, "swaptions.csv");
    if (!read_curve(&market->discount)) fail_at(market->discount.path, 0, "there is no such file");
    read_curve(&market->forecast);
    if (!read_matrix(&market->swaptions)) fail_at(market->swaptions.path, 0, "there is no such file");
    return market;
}

void free_market(market_data *market) {
    free(market->discount.path);
    free(market->forecast.path);
    free(market->swaptions.path);
    free(market);
}

const sr_curve *forecast_curve(const market_data *market) {
    return market->forecast.curve.n > 0 ? &market->forecast.curve : NULL;
}

/* The share of knot `i` in a linear interpolation at `x`. */
static double knot_weight(const double *knots, size_t n, size_t i, double x) {
    if (x < knots[i]) return i == 0 ? 1 : fmax(0, (x - knots[i - 1]) / (knots[i] - knots[i - 1]));
    return i == n - 1 ? 1 : fmax(0, (knots[i + 1] - x) / (knots[i + 1] - knots[i]));
}

double cell_weight(const swaption_matrix *matrix, size_t row, size_t column, double expiry, double tenor) {
    return knot_weight(matrix->expiries, matrix->rows, row, expiry) *
           knot_weight(matrix->tenors, matrix->columns, column, tenor);
}

double swaption_volatility(const swaption_matrix *matrix, double expiry, double tenor) {
    double volatility = 0;
    for (size_t row = 0; row < matrix->rows; row++) {
        for (size_t column = 0; column < matrix->columns; column++) {
            volatility += cell_weight(matrix, row, column, expiry, tenor) * matrix->volatilities[row][column];
        }
    }
    return volatility;
}

line_pair lines_of_expiry(const swaption_matrix *matrix, double expiry) {
    line_pair lines = {0, 0};
    for (size_t row = 0; row < matrix->rows; row++) {
        if (knot_weight(matrix->expiries, matrix->rows, row, expiry) == 0) continue;
        if (lines.first == 0) lines.first = matrix->lines[row];
        lines.last = matrix->lines[row];
    }
    return lines;
}
