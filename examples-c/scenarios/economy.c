#include "economy.h"

#include <string.h>

static const double ZERO_TENORS[TENORS] = {1, 5, 10, 20};

const column_label COLUMN_LABELS[COLUMNS] = {
    [SHORT_RATE] = {"short_rate", "Short rate", true, NULL},
    [DEFLATOR] = {"deflator", "Deflator", false, "Deflator"},
    [ZERO_1Y] = {"zero_1y", "1-year zero rate", true, "Deflated 1-year bond"},
    [ZERO_5Y] = {"zero_5y", "5-year zero rate", true, "Deflated 5-year bond"},
    [ZERO_10Y] = {"zero_10y", "10-year zero rate", true, "Deflated 10-year bond"},
    [ZERO_20Y] = {"zero_20y", "20-year zero rate", true, "Deflated 20-year bond"},
    [EQUITY] = {"equity", "Equity", false, "Deflated equity"},
    [PROPERTY] = {"property", "Property", false, "Deflated property"},
    [INFLATION] = {"inflation", "Inflation", true, NULL},
    [PRICE_INDEX] = {"price_index", "Price index", false, "Deflated price index"},
};

void describe_economy(economy_terms *out, const assumption_list *assumed, bool is_real_world) {
    const double *value = assumed->values;
    out->indices[0] = (sr_economy_index){.kind = SR_TOTAL_RETURN,
                                         .sigma = value[EQUITY_VOLATILITY],
                                         .risk_premium = is_real_world ? value[EQUITY_PREMIUM] : 0};
    out->indices[1] = (sr_economy_index){.kind = SR_TOTAL_RETURN,
                                         .sigma = value[PROPERTY_VOLATILITY],
                                         .risk_premium = is_real_world ? value[PROPERTY_PREMIUM] : 0};
    out->indices[2] = (sr_economy_index){.kind = SR_PRICE_INDEX,
                                         .inflation = value[INFLATION_TODAY],
                                         .theta = value[INFLATION_MEAN],
                                         .kappa = value[INFLATION_KAPPA],
                                         .sigma = value[INFLATION_VOLATILITY],
                                         .risk_premium = is_real_world ? value[INFLATION_PREMIUM] : 0};
    const double correlations[SHOCKS][SHOCKS] = {
        {1, value[RATE_EQUITY], value[RATE_PROPERTY], value[RATE_INFLATION]},
        {value[RATE_EQUITY], 1, value[EQUITY_PROPERTY], value[EQUITY_INFLATION]},
        {value[RATE_PROPERTY], value[EQUITY_PROPERTY], 1, value[PROPERTY_INFLATION]},
        {value[RATE_INFLATION], value[EQUITY_INFLATION], value[PROPERTY_INFLATION], 1},
    };
    memcpy(out->correlations, correlations, sizeof correlations);
    out->economy = (sr_economy){.risk_price = is_real_world ? value[RATE_RISK_PRICE] : 0,
                                .tenors = ZERO_TENORS,
                                .tenors_len = TENORS,
                                .indices = out->indices,
                                .indices_len = INDICES,
                                .correlations = out->correlations,
                                .correlations_len = SHOCKS * SHOCKS};
}
