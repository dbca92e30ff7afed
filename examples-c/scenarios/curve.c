#include "curve.h"

#include <stdlib.h>

#include "support.h"

static double last_liquid_point(const market_curve *market, const assumption_list *assumed) {
    const double end = market->times[market->curve.n - 1];
    if (!is_given(assumed, LAST_LIQUID_POINT)) return end;
    const double given = assumed->values[LAST_LIQUID_POINT];
    if (given > end) {
        fail_at(assumed->path, assumed->lines[LAST_LIQUID_POINT],
                "last_liquid_point %g is beyond %s, which ends at %.15g", given, market->path, end);
    }
    return given;
}

/* Returns the number of pillars. With the market's interpolation too, the curve between them is the market's. */
static size_t keep_liquid_part(extended_curve *out, const market_curve *market) {
    size_t n = 0;
    for (; n < market->curve.n && market->times[n] <= out->last_liquid_point; n++) {
        out->times[n] = market->times[n];
        out->zero_rates[n] = market->zero_rates[n];
    }
    if (n > 0 && out->times[n - 1] == out->last_liquid_point) return n;
    out->times[n] = out->last_liquid_point;
    check(sr_curve_yield(&market->curve, out->last_liquid_point, &out->zero_rates[n]));
    return n + 1;
}

void extend_curve(extended_curve *out, const market_curve *market, const assumption_list *assumed) {
    out->last_liquid_point = last_liquid_point(market, assumed);
    const size_t kept = keep_liquid_part(out, market);
    /* Scenarios look only at whole years. */
    size_t n = kept;
    for (int year = (int)out->last_liquid_point + 1; year <= CURVE_YEARS; year++) {
        out->times[n++] = year;
    }

    size_t workspace_len;
    check(sr_smith_wilson_workspace_len(market->times, market->curve.n, SR_CONTINUOUS_RATES, &workspace_len));
    double *workspace = allocate(workspace_len, sizeof *workspace);
    const sr_smith_wilson_options options = {.last_liquid_point = out->last_liquid_point};
    sr_smith_wilson_curve fitted;
    const sr_status status = sr_smith_wilson_extend(&market->curve, assumed->values[UFR], &options, out->times + kept,
                                                    n - kept, market->curve.interpolation, workspace, workspace_len,
                                                    out->zero_rates + kept, n - kept, &fitted);
    free(workspace);
    if (status != SR_OK) {
        fail_at(market->path, 0, "Smith-Wilson cannot extend this curve: %s", sr_status_message(status));
    }
    out->alpha = fitted.alpha;
    out->curve = (sr_curve){.times = out->times,
                            .zero_rates = out->zero_rates,
                            .n = (uint32_t)n,
                            .interpolation = market->curve.interpolation};
}
