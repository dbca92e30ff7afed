#include <shortrate.h>
#include <stdbool.h>

#include "../check.h"

bool neighbour_survives_its_own_panic(void);

int main(void) {
    sr_cir model = {0.2, 0.05, 0.2};
    double price;
    CHECK(neighbour_survives_its_own_panic());
    CHECK_OK(sr_cir_zcb(&model, 0.05, 10, &price));
    CHECK_NEAR(price, 0.65226083559425198, 1e-15);
    return summarise_checks();
}
