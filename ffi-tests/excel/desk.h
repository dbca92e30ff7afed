/* A small market and a Bermudan, as the builders spill them. */
#ifndef DESK_H
#define DESK_H

#include "host.h"

enum { PILLARS = 4, YEARS = 4 };
static const double pillars[PILLARS] = {1, 2, 5, 10}, discounts[PILLARS] = {0.98, 0.955, 0.875, 0.745};
static const double forecasts[PILLARS] = {0.022, 0.025, 0.029, 0.031};
static const double yearly[] = {1, 2, 3, 4, 5}, half_yearly[] = {1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5};
static const double swap_tenors[YEARS] = {4, 3, 2, 1}, normal_volatilities[YEARS] = {0.0080, 0.0082, 0.0081, 0.0079};

/* A result, as the argument of the next call. It is never released. */
static inline XLOPER12 passed_on(const XLOPER12 *result) {
    XLOPER12 value = *result;
    value.xltype &= ~(DWORD)xlbitDLLFree;
    return value;
}

#define BUILD(...) passed_on(CALL(__VA_ARGS__))
#define DISCOUNT_CURVE BUILD("SR.CURVE", column(pillars, PILLARS), column(discounts, PILLARS), T("discount"), T("log linear"))
#define FORECAST_CURVE BUILD("SR.CURVE", column(pillars, PILLARS), column(forecasts, PILLARS))
#define CONSTANT_MODEL BUILD("SR.MODEL", T("Hull-White"), DISCOUNT_CURVE, FORECAST_CURVE, T("kappa"), N(0.03), T("sigma"), N(0.008))
#define FIXED_LEG BUILD("SR.LEG", T("pay"), column(yearly, YEARS + 1), MISSING, MISSING, N(0.03))
#define FLOATING_LEG BUILD("SR.LEG", T("receive"), column(half_yearly, 2 * YEARS + 1), T("term"))
#define BERMUDAN BUILD("SR.STACK", FIXED_LEG, FLOATING_LEG, BUILD("SR.RIGHTS", T("buy"), column(yearly, YEARS)))
#define CO_TERMINALS BUILD("SR.QUOTES", T("payer"), column(normal_volatilities, YEARS), column(yearly, YEARS), column(swap_tenors, YEARS))
/* As in a file of swaptions, with one quote missing. */
#define MATRIX                                                                                        \
    RANGE(4, 3, T("expiry\\tenor"), N(1), N(3), N(1), N(0.0078), N(0.0080), N(2), N(0.0083), N(0.0082), \
          N(4), N(0.0079), BLANK)

static inline const XLOPER12 *at(const XLOPER12 *table, int row, int column) {
    return cell(table, row * table->val.array.columns + column);
}

/* The cell that is `below` rows under the first cell with this text. */
static inline const XLOPER12 *under(const XLOPER12 *table, const char *heading, int below) {
    int index = 0;
    while (cell(table, index)->xltype && !is_text(cell(table, index), heading)) index++;
    return cell(table, index + below * table->val.array.columns);
}

#endif
