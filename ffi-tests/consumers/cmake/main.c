#include <shortrate.h>

int main(void) {
    sr_cir model = {0.2, 0.05, 0.2};
    sr_simulation simulation = {.seed = 1, .paths = 1, .horizon = 1, .steps = 12};
    double price, path[13];
    if (sr_cir_zcb(&model, 0.05, 10, &price) || sr_cir_simulate(&model, 0.05, &simulation, path, 13)) return 1;
    return !(price > 0.652260835594 && price < 0.652260835595 && path[0] == 0.05 && path[12] != 0.05);
}
