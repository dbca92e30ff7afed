/* The rules about pointers that involve more than one argument. */
#include <shortrate.h>
#include <string.h>

#include "check.h"

int main(void) {
    sr_vasicek model = {0, 0.05, 0.01};
    sr_simulation simulation = {.paths = 3, .horizon = 1, .steps = 4};
    double values[16] = {1, 2, 3, 4}, price;
    unsigned char packed[sizeof model + 4];

    CHECK(sr_vasicek_zcb_batch(&model, 0.03, values, 3, values + 2) == SR_OVERLAP && values[2] == 3);
    CHECK(sr_vasicek_zcb_batch(&model, 0.03, values, 3, values) == SR_OVERLAP && values[0] == 1);
    CHECK_OK(sr_vasicek_zcb_batch(&model, 0.03, values, 3, values + 3));
    CHECK_OK(sr_vasicek_zcb_batch(&model, 0.03, NULL, 0, NULL));

    memcpy(packed + 4, &model, sizeof model);
    CHECK_OK(sr_vasicek_zcb((const sr_vasicek *)(void *)(packed + 4), 0.03, 1, &price));
    CHECK(price == values[3]);

    CHECK(sr_vasicek_to_risk_neutral(&model, 0.1, &model) == SR_NO_MEAN_LEVEL && model.theta == 0.05);
    model.kappa = 0.1;
    CHECK_OK(sr_vasicek_to_risk_neutral(&model, 0.1, &model));
    CHECK_NEAR(model.theta, 0.04, 1e-17);

    values[15] = 7;
    CHECK(sr_vasicek_simulate(&model, 0.03, &simulation, values, 14) == SR_OUTPUT_TOO_SHORT && values[0] == 1);
    CHECK_OK(sr_vasicek_simulate(&model, 0.03, &simulation, values, 16));
    CHECK(values[0] == 0.03 && values[10] == 0.03 && values[15] == 7);
    simulation.paths = 0;
    CHECK_OK(sr_vasicek_simulate(&model, 0.03, &simulation, NULL, 0));
    return summarise_checks();
}
