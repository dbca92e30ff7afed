/* One Monte Carlo run on any number of threads, with the same bits. Build with -fopenmp. */
#include <omp.h>
#include <stdlib.h>

#include "asian_option.h"

int main(int argc, char **argv) {
    uint64_t paths = argc > 1 ? strtoull(argv[1], NULL, 10) : 1000000;
    sr_tally total = {0};
    sr_status status = SR_OK;
#pragma omp parallel
    {
        const uint64_t thread = (uint64_t)omp_get_thread_num();
        const uint64_t threads = (uint64_t)omp_get_num_threads();
        sr_tally part = {0};
        const sr_status mine = price_share(paths, thread, threads, &part);
#pragma omp critical
        {
            if (status == SR_OK) status = mine;
            if (status == SR_OK) status = sr_tally_merge_into(&part, &total);
        }
    }
    return report(status, &total);
}
