/* A bond price and one simulated year on a Cortex-M4F, with no heap and no operating system. */
#include <shortrate.h>
#include <stdio.h>

int main(void) {
    static const sr_cir model = {.kappa = 0.2, .theta = 0.05, .sigma = 0.2};
    static const sr_simulation year = {.seed = 42, .paths = 1, .horizon = 1, .steps = 360, .record_every = 30};
    double price;
    double months[13];

    sr_status status = sr_cir_zcb(&model, 0.05, 10, &price);
    if (status == SR_OK) status = sr_cir_simulate(&model, 0.05, &year, months, 13);
    if (status != SR_OK) {
        /* The number is in shortrate.h. sr_status_message would put every message in flash. */
        printf("shortrate status %d\n", (int)status);
        return 1;
    }
    printf("10-year bond %.15f, rate after a year %.15f\n", price, months[12]);
    return 0;
}
