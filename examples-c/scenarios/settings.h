/* The command line, whose words are those that `make scenarios` takes. A bad one ends the program with its cause. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include <stdbool.h>
#include <stdint.h>

enum { MOST_YEARS = 150 };

/* Paths count from 0, and scenarios from 1. */
typedef struct {
    uint64_t first;
    uint64_t count;
} path_range;

typedef struct {
    const char *market;
    const char *output;
    /* Null means the market's own file, if it has one. */
    const char *assumptions;
    path_range written;
    /* The size of the set that those paths are a part of, or 0 if it was not given. */
    uint64_t total_paths;
    uint64_t seed;
    uint32_t years;
    uint32_t sampling;
    bool is_real_world;
    bool is_adjusted;
} run_settings;

run_settings read_settings(int argc, char **argv);

/* The paths that the report is about, and that the adjustment makes exact. */
path_range tested_paths(const run_settings *settings);

/* The words for them on the command line. */
const char *sampling_name(const run_settings *settings);
const char *measure_name(const run_settings *settings);

#endif
