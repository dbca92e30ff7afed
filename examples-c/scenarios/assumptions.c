#include "assumptions.h"

#include <math.h>
#include <string.h>

#include "csv.h"
#include "support.h"

/* The ranges are wide: they are there to catch a percentage that has lost its sign. */
const assumption_rule ASSUMPTION_RULES[ASSUMPTIONS] = {
    [UFR] = {"ufr", 0.033, -0.05, 0.25, "ultimate forward rate, annually compounded"},
    [LAST_LIQUID_POINT] = {"last_liquid_point", NAN, 0.25, 200, "years up to which the market's curve is kept"},
    [KAPPA] = {"kappa", NAN, 0, 1, "the short rate's speed of mean reversion"},
    [EQUITY_VOLATILITY] = {"equity_volatility", 0.18, 0, 1, "of the equity total return"},
    [PROPERTY_VOLATILITY] = {"property_volatility", 0.12, 0, 1, "of the property total return"},
    [INFLATION_TODAY] = {"inflation_today", 0.02, -0.1, 0.5, "continuously compounded"},
    [INFLATION_MEAN] = {"inflation_mean", 0.02, -0.1, 0.5, "the level that inflation reverts to"},
    [INFLATION_KAPPA] = {"inflation_kappa", 0.3, 0, 10, "its speed of mean reversion"},
    [INFLATION_VOLATILITY] = {"inflation_volatility", 0.008, 0, 0.1, "its normal volatility"},
    [RATE_EQUITY] = {"rate_equity_correlation", 0.1, -1, 1, "of instantaneous shocks"},
    [RATE_PROPERTY] = {"rate_property_correlation", 0.05, -1, 1, "of instantaneous shocks"},
    [RATE_INFLATION] = {"rate_inflation_correlation", 0.3, -1, 1, "of instantaneous shocks"},
    [EQUITY_PROPERTY] = {"equity_property_correlation", 0.5, -1, 1, "of instantaneous shocks"},
    [EQUITY_INFLATION] = {"equity_inflation_correlation", 0, -1, 1, "of instantaneous shocks"},
    [PROPERTY_INFLATION] = {"property_inflation_correlation", 0.1, -1, 1, "of instantaneous shocks"},
    [RATE_RISK_PRICE] = {"rate_risk_price", -0.03, -1, 1, "real world only: times sigma, adds to the rate's drift"},
    [EQUITY_PREMIUM] = {"equity_premium", 0.03, -0.25, 0.25, "real world only: growth above the short rate"},
    [PROPERTY_PREMIUM] = {"property_premium", 0.015, -0.25, 0.25, "real world only: growth above the short rate"},
    [INFLATION_PREMIUM] = {"inflation_premium", 0, -0.1, 0.1, "real world only: adds to inflation's mean"},
};

static assumption find_name(const csv_file *csv) {
    for (assumption which = 0; which < ASSUMPTIONS; which++) {
        if (strcmp(csv->cells[0], ASSUMPTION_RULES[which].name) == 0) return which;
    }
    fail_at(csv->path, csv->line, "\"%.40s\" is not an assumption: see docs/scenario-set.md", csv->cells[0]);
}

static void read_row(const csv_file *csv, assumption_list *assumed) {
    const assumption which = find_name(csv);
    const assumption_rule *rule = &ASSUMPTION_RULES[which];
    if (csv->count != 2) {
        fail_at(csv->path, csv->line, "the row needs 2 cells, a name and a value, and has %zu", csv->count);
    }
    if (is_given(assumed, which)) {
        fail_at(csv->path, csv->line, "%s is on line %zu too", rule->name, assumed->lines[which]);
    }
    const double value = which == LAST_LIQUID_POINT ? csv_years(csv, 1) : csv_number(csv, 1);
    if (value < rule->least || value > rule->most) {
        fail_at(csv->path, csv->line, "%s is %g, and must be from %g to %g", rule->name, value, rule->least,
                rule->most);
    }
    assumed->values[which] = value;
    assumed->lines[which] = csv->line;
}

assumption_list read_assumptions(const run_settings *settings) {
    assumption_list assumed = {0};
    assumed.path =
        settings->assumptions ? path_in("", settings->assumptions) : path_in(settings->market, "assumptions.csv");
    for (assumption which = 0; which < ASSUMPTIONS; which++) {
        assumed.values[which] = ASSUMPTION_RULES[which].built_in;
    }
    csv_file csv;
    if (!csv_open(&csv, assumed.path)) {
        if (settings->assumptions) fail_at(assumed.path, 0, "there is no such file");
        return assumed;
    }
    while (csv_next_row(&csv)) {
        const bool is_heading = strcmp(csv.cells[0], "name") == 0;
        if (!is_heading) read_row(&csv, &assumed);
    }
    csv_close(&csv);
    return assumed;
}
