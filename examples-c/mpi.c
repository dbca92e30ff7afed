/* One Monte Carlo run on any number of ranks, with the same bits. Build with mpicc. */
#include <mpi.h>
#include <stdlib.h>

#include "asian_option.h"

int main(int argc, char **argv) {
    int rank;
    int ranks;
    /* By default a failed MPI call aborts the job, so only the library's statuses are checked. */
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    uint64_t paths = argc > 1 ? strtoull(argv[1], NULL, 10) : 1000000;
    sr_tally total = {0};
    sr_status status = price_share(paths, (uint64_t)rank, (uint64_t)ranks, &total);
    if (status != SR_OK) MPI_Abort(MPI_COMM_WORLD, report(status, &total));

    /* A tally is plain bytes, and the order in which they arrive does not matter. */
    if (rank > 0) {
        MPI_Send(&total, sizeof total, MPI_BYTE, 0, 0, MPI_COMM_WORLD);
    } else {
        for (int received = 1; received < ranks; received++) {
            sr_tally part;
            MPI_Recv(&part, sizeof part, MPI_BYTE, MPI_ANY_SOURCE, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
            if (status == SR_OK) status = sr_tally_merge_into(&part, &total);
        }
    }
    MPI_Finalize();
    return rank == 0 ? report(status, &total) : 0;
}
