/* Makers for estimation. */
#include "estimation.h"

#include "arguments.h"

const double *no_times(int key) {
    if (choose(key, 1) == ORDINARY) return 0;
    expect(SR_BAD_SPACING);
    return storage(key);
}

double shift(int key) { return finite_number(key, 0, SR_BAD_SHIFT); }
uint32_t bias_flag(int key) { return constant(key, 2, SR_BAD_FLAG); }
uint32_t cir_method(int key) { return constant(key, 3, SR_BAD_METHOD); }
uint32_t ckls_method(int key) { return constant(key, 2, SR_BAD_METHOD); }

void *fit_out(int key) { return answer(key, RECORD, sizeof(sr_fit)); }
