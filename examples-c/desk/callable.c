/* A callable bond's option-adjusted spread, and its effective duration at that spread. */
#include <stdio.h>
#include <stdlib.h>

#include "desk.h"
#include "support.h"

enum { FIRST_CALL = 5, CALLS = BOND_YEARS - FIRST_CALL };

static const double FACE = 100;
static const double COUPON_RATE = 0.04;
static const double CLEAN_PRICE = 95;
static const double SIGMA = 0.008;

void report_callable(const market_data *market) {
    sr_period coupons[BOND_YEARS];
    for (int i = 0; i < BOND_YEARS; i++) {
        coupons[i] = (sr_period){
            .start = i, .end = i + 1, .payment = i + 1, .fraction = 1, .notional = FACE, .rate = COUPON_RATE};
    }
    coupons[BOND_YEARS - 1].principal = FACE;
    sr_right calls[CALLS];
    for (int i = 0; i < CALLS; i++) {
        calls[i] = (sr_right){.start = FIRST_CALL + i, .end = FIRST_CALL + i, .strike = 100, .kind = SR_ISSUER_CALL};
    }
    const sr_leg leg = {.periods = coupons, .n = BOND_YEARS, .side = SR_RECEIVE, .index = SR_FIXED_RATE};
    const sr_trade bond = {.legs = &leg, .legs_len = 1, .rights = calls, .rights_len = CALLS};
    const sr_hull_white model = {.kappa = KAPPA, .sigma = SIGMA, .curve = market->discount.curve};

    size_t workspace_len;
    check(sr_hull_white_trade_workspace_len(&model, &bond, NULL, &workspace_len));
    double *workspace = allocate(workspace_len, sizeof *workspace);
    double spread;
    check(sr_hull_white_trade_spread(&model, NULL, &bond, CLEAN_PRICE, NULL, workspace, workspace_len, &spread));
    const sr_trade_options at_spread = {.spread = spread};
    sr_trade_duration effective;
    check(sr_hull_white_trade_duration(&model, NULL, &bond, &at_spread, workspace, workspace_len, &effective));
    free(workspace);

    printf("\nThe bond: %g%% for %d years, callable at par from year %d, at a price of %g and a sigma of %g\n",
           100 * COUPON_RATE, BOND_YEARS, FIRST_CALL, CLEAN_PRICE, SIGMA);
    printf("oas      %#.10g\n", spread);
    printf("duration %#.10g\n", effective.duration);
}
