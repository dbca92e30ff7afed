/* libFuzzer target for the reader of rate files. Any bytes must give a sound series or a status. */
#include <math.h>
#include <shortrate.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t len) {
    static double times[4096], rates[4096];
    for (uint32_t variant = 0; variant < 3; variant++) {
        sr_series_options options = {variant == 1 ? "rate" : NULL, variant == 1 ? 4 : 0, variant == 2 ? 2 : 0, variant};
        sr_series series;
        if (sr_series_read(bytes, len, SR_PERCENT, &options, times, 4096, rates, 4096, &series) != SR_OK) continue;
        if (series.n == 0 || times[0] != 0 || series.first_date > series.last_date) abort();
        for (size_t i = 0; i < series.n; i++)
            if (!isfinite(rates[i]) || (i > 0 && !(times[i] > times[i - 1]))) abort();
    }
    return 0;
}
