#include "calibration.h"

#include <math.h>
#include <stdlib.h>

#include "support.h"

static const double STARTING_KAPPA = 0.03;
/* The most that an `sr_test_swaption` may have. */
enum { MOST_PERIODS = 120 };

/* Each row of the matrix gives the nearest whole year from 1 on, with the matrix's volatility at that year. */
static void choose_swaptions(calibration *out, const swaption_matrix *matrix) {
    out->tenors = 0;
    while (out->tenors < matrix->columns && matrix->tenors[out->tenors] <= MOST_PERIODS) out->tenors++;
    if (out->tenors == 0) fail_at(matrix->path, 0, "no tenor is within %d years", MOST_PERIODS);
    out->expiries = 0;
    double before = 0;
    for (size_t row = 0; row < matrix->rows; row++) {
        const double expiry = fmax(1, round(matrix->expiries[row]));
        if (expiry == before) continue;
        for (size_t column = 0; column < out->tenors; column++) {
            const double tenor = matrix->tenors[column];
            out->swaptions[out->expiries * out->tenors + column] =
                (sr_test_swaption){.expiry = expiry,
                                   .tenor = tenor,
                                   .periods = (uint32_t)fmax(1, round(tenor)),
                                   .market_volatility = swaption_volatility(matrix, expiry, tenor)};
        }
        out->expiries++;
        before = expiry;
    }
}

/* The arrays that a quote's trade points to. */
typedef struct {
    sr_period *periods;
    sr_leg legs[2];
    sr_right right;
} trade_terms;

static sr_trade_quote describe_quote(const sr_test_swaption *swaption, trade_terms *terms) {
    const uint32_t n = swaption->periods;
    terms->periods = allocate(2 * n, sizeof *terms->periods);
    sr_period *fixed = terms->periods;
    sr_period *floating = terms->periods + n;
    for (uint32_t i = 0; i < n; i++) {
        const double start = swaption->expiry + swaption->tenor * i / n;
        const double end = swaption->expiry + swaption->tenor * (i + 1) / n;
        fixed[i] =
            (sr_period){.start = start, .end = end, .payment = end, .fraction = swaption->tenor / n, .notional = 1};
        floating[i] = fixed[i];
        floating[i].gearing = 1;
    }
    terms->legs[0] = (sr_leg){.periods = fixed, .n = n, .side = SR_PAY, .index = SR_FIXED_RATE};
    terms->legs[1] = (sr_leg){.periods = floating, .n = n, .side = SR_RECEIVE, .index = SR_TERM_RATE};
    terms->right = (sr_right){.start = swaption->expiry, .end = swaption->expiry, .kind = SR_BUY};
    return (sr_trade_quote){.trade = {.legs = terms->legs, .legs_len = 2, .rights = &terms->right, .rights_len = 1},
                            .value = swaption->market_volatility,
                            .convention = SR_NORMAL,
                            .is_at_the_money = 1};
}

static void fit_model(calibration *out, const sr_curve *curve, const swaption_matrix *matrix,
                      const sr_trade_quote *quotes, sr_stepwise_calibration_options fit) {
    const size_t n = out->expiries * out->tenors;
    size_t workspace_len;
    check(sr_stepwise_hull_white_calibration_workspace_len(quotes, NULL, n, &fit, &workspace_len));
    double *workspace = allocate(workspace_len, sizeof *workspace);
    sr_quote_report report;
    sr_stepwise_calibration found;
    const sr_status status =
        sr_stepwise_hull_white_calibrate(curve, NULL, quotes, NULL, n, &fit, workspace, workspace_len, out->times,
                                         MOST_EXPIRIES, out->sigmas, MOST_EXPIRIES, out->residuals, n, &report, &found);
    free(workspace);
    if (report.refused > 0) {
        const sr_test_swaption *refused = &out->swaptions[report.refused - 1];
        fail_at(matrix->path, lines_of_expiry(matrix, refused->expiry).first, "%gx%g: %s", refused->expiry,
                refused->tenor, sr_status_message(status));
    }
    if (status != SR_OK) fail_at(matrix->path, 0, "the model cannot be fitted: %s", sr_status_message(status));
    out->rms_error = found.rms_error;
    out->model = (sr_stepwise_hull_white){
        .kappa = found.kappa, .times = out->times, .sigmas = out->sigmas, .n = found.n, .curve = *curve};
}

void calibrate(calibration *out, const sr_curve *curve, const swaption_matrix *matrix, const assumption_list *assumed) {
    choose_swaptions(out, matrix);
    const size_t n = out->expiries * out->tenors;
    trade_terms *terms = allocate(n, sizeof *terms);
    sr_trade_quote *quotes = allocate(n, sizeof *quotes);
    for (size_t i = 0; i < n; i++) {
        quotes[i] = describe_quote(&out->swaptions[i], &terms[i]);
    }

    const sr_stepwise_calibration_options given = {.kappa = assumed->values[KAPPA], .method = SR_SMOOTH_FIT};
    const sr_stepwise_calibration_options sought = {.kappa = STARTING_KAPPA, .method = SR_SMOOTH_FIT_WITH_KAPPA};
    const sr_stepwise_calibration_options least = {.kappa = LEAST_FITTED_KAPPA, .method = SR_SMOOTH_FIT};
    fit_model(out, curve, matrix, quotes, is_given(assumed, KAPPA) ? given : sought);
    out->is_kappa_raised = !is_given(assumed, KAPPA) && out->model.kappa < LEAST_FITTED_KAPPA;
    if (out->is_kappa_raised) fit_model(out, curve, matrix, quotes, least);

    for (size_t i = 0; i < n; i++) {
        free(terms[i].periods);
    }
    free(terms);
    free(quotes);
}

size_t swaptions_within(const calibration *fitted, double years) {
    size_t count = 0;
    while (count < fitted->expiries * fitted->tenors && fitted->swaptions[count].expiry <= years) count++;
    return count;
}
