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
        sr_tally part = {0};
        sr_status mine = price_share(paths, (uint64_t)omp_get_thread_num(), (uint64_t)omp_get_num_threads(), &part);
#pragma omp critical
        if (status == SR_OK) status = mine == SR_OK ? sr_tally_merge_into(&part, &total) : mine;
    }
    return report(status, &total);
}
