/* A market from a folder of CSV files: see ../market/README.md. A bad file ends the program with its line and cause. */
#ifndef MARKET_H
#define MARKET_H

#include <shortrate.h>
#include <stdbool.h>

enum { MOST_PILLARS = 25000, MOST_EXPIRIES = 100, MOST_TENORS = 100 };

/* A file's discount factors, the library's curve, and the arrays that it points to. */
typedef struct {
    char *path;
    double times[MOST_PILLARS];
    double factors[MOST_PILLARS];
    double zero_rates[MOST_PILLARS];
    sr_curve curve;
} market_curve;

/* At-the-money normal volatilities of swaptions. */
typedef struct {
    char *path;
    size_t rows;
    size_t columns;
    double expiries[MOST_EXPIRIES];
    double tenors[MOST_TENORS];
    double volatilities[MOST_EXPIRIES][MOST_TENORS];
    /* Each row's line in the file. */
    size_t lines[MOST_EXPIRIES];
} swaption_matrix;

typedef struct {
    market_curve discount;
    /* With no file, it has no pillars. */
    market_curve forecast;
    swaption_matrix swaptions;
} market_data;

market_data *read_market(const char *folder);
void free_market(market_data *market);

/* Null if the market has one curve. */
const sr_curve *forecast_curve(const market_data *market);

/* Linear in expiry and in tenor, and flat outside the matrix. */
double swaption_volatility(const swaption_matrix *matrix, double expiry, double tenor);

/* One cell's share in that volatility. */
double cell_weight(const swaption_matrix *matrix, size_t row, size_t column, double expiry, double tenor);

/* The lines in the file that an expiry's volatilities come from. They are one line unless it falls between two rows. */
typedef struct {
    size_t first;
    size_t last;
} line_pair;

line_pair lines_of_expiry(const swaption_matrix *matrix, double expiry);

#endif
