/* Stand-ins for what the scenario example calls. Each goes wrong when FAULT names it. */
#define _XOPEN_SOURCE 700
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../examples-c/scenarios/economy.h"

static bool is_faulty(const char *name) {
    const char *fault = getenv("FAULT");
    return fault && strcmp(fault, name) == 0;
}

static int full_disk(void) {
    errno = ENOSPC;
    return -1;
}

int faulty_fflush(FILE *stream) {
    return is_faulty("fflush") ? full_disk() : fflush(stream);
}

/* On the second file, when the first is whole. */
int faulty_fsync(int descriptor) {
    static int calls;
    return is_faulty("fsync") && ++calls == 2 ? full_disk() : fsync(descriptor);
}

int faulty_fclose(FILE *stream) {
    const int status = fclose(stream);
    return is_faulty("fclose") ? full_disk() : status;
}

int faulty_rename(const char *from, const char *to) {
    return is_faulty("rename") && strstr(to, "scenarios.csv") ? full_disk() : rename(from, to);
}

/* Spoils the scenarios that are tested: deflators that leak 10 bp a year, or rates that are a fifth too large. */
sr_status faulty_sr_validation_add(const sr_validation *validation, const sr_simulation *simulation,
                                   const double *scenarios, size_t len) {
    double *values = (double *)scenarios;
    const double leak = is_faulty("leak") ? 0.001 : 0;
    const double scale = is_faulty("rates") ? 1.2 : 1;
    for (size_t record = 0; record < simulation->paths * (simulation->steps + 1); record++, values += COLUMNS) {
        values[DEFLATOR] *= 1 - leak * (double)(record % (simulation->steps + 1));
        for (int column = SHORT_RATE; column <= ZERO_20Y; column++) {
            if (column != DEFLATOR) values[column] *= scale;
        }
    }
    return sr_validation_add(validation, simulation, scenarios, len);
}
