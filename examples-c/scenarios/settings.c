#include "settings.h"

#include <inttypes.h>
#include <string.h>

#include "support.h"

/* A spreadsheet keeps 15 digits of a scenario's number. */
static const uint64_t MOST_PATHS = 999999999999999;

static const char *const SAMPLINGS[] = {
    [SR_PSEUDO_RANDOM] = "pseudo-random", [SR_ANTITHETIC] = "antithetic", [SR_SOBOL] = "sobol", NULL};
static const char *const MEASURES[] = {"risk-neutral", "real-world", NULL};
static const char *const ANSWERS[] = {"no", "yes", NULL};

static bool is_named(const char *word, const char *name) {
    const size_t len = strlen(name);
    return strncmp(word, name, len) == 0 && word[len] == '=';
}

static const char *value_of(const char *word) {
    const char *value = strchr(word, '=') + 1;
    if (*value == '\0') fail_at(word, 0, "the value is empty");
    return value;
}

static uint64_t whole_number(const char *word, uint64_t least, uint64_t most) {
    uint64_t number = 0;
    bool is_sound = true;
    for (const char *at = value_of(word); *at && is_sound; at++) {
        const unsigned digit = (unsigned char)*at - (unsigned)'0';
        is_sound = digit <= 9 && number <= (most - digit) / 10;
        number = 10 * number + digit;
    }
    if (!is_sound || number < least) {
        fail_at(word, 0, "it must be a whole number from %" PRIu64 " to %" PRIu64 ", in digits", least, most);
    }
    return number;
}

static uint32_t choice(const char *word, const char *const *choices, const char *listed) {
    for (uint32_t i = 0; choices[i]; i++) {
        if (strcmp(value_of(word), choices[i]) == 0) return i;
    }
    fail_at(word, 0, "it must be %s", listed);
}

static void read_word(const char *word, run_settings *settings) {
    if (is_named(word, "MARKET")) {
        settings->market = value_of(word);
    } else if (is_named(word, "OUTPUT")) {
        settings->output = value_of(word);
    } else if (is_named(word, "ASSUMPTIONS")) {
        settings->assumptions = value_of(word);
    } else if (is_named(word, "PATHS")) {
        settings->written.count = whole_number(word, 1, MOST_PATHS);
    } else if (is_named(word, "FIRST_PATH")) {
        settings->written.first = whole_number(word, 0, MOST_PATHS);
    } else if (is_named(word, "TOTAL_PATHS")) {
        settings->total_paths = whole_number(word, 1, MOST_PATHS);
    } else if (is_named(word, "SEED")) {
        settings->seed = whole_number(word, 0, UINT64_MAX);
    } else if (is_named(word, "YEARS")) {
        settings->years = (uint32_t)whole_number(word, 1, MOST_YEARS);
    } else if (is_named(word, "SAMPLING")) {
        settings->sampling = choice(word, SAMPLINGS, "sobol, antithetic or pseudo-random");
    } else if (is_named(word, "MEASURE")) {
        settings->is_real_world = choice(word, MEASURES, "risk-neutral or real-world");
    } else if (is_named(word, "ADJUST")) {
        settings->is_adjusted = choice(word, ANSWERS, "yes or no");
    } else {
        fail_at(word, 0, "this is not a setting such as PATHS=1000: see docs/scenario-set.md");
    }
}

static path_range whole_set(const run_settings *settings) {
    return settings->total_paths > 0 ? (path_range){0, settings->total_paths} : settings->written;
}

static void check_adjustment(const run_settings *settings) {
    const path_range whole = whole_set(settings);
    const bool has_pairs = settings->sampling == SR_ANTITHETIC;
    if (whole.first > 0) fail_at("ADJUST=yes", 0, "a part is adjusted with its whole set: give every part TOTAL_PATHS");
    if (has_pairs && whole.count % 2 == 1) fail_at("ADJUST=yes", 0, "an antithetic set needs an even number of paths");
    if (whole.count < (has_pairs ? 4 : 2)) fail_at("ADJUST=yes", 0, "it needs at least 2 paths, or 2 antithetic pairs");
}

run_settings read_settings(int argc, char **argv) {
    run_settings settings = {.market = "examples-c/market",
                             .output = "build/scenarios",
                             .written = {.first = 0, .count = 8192},
                             .seed = 1,
                             .years = 60,
                             .sampling = SR_SOBOL};
    for (int i = 1; i < argc; i++) {
        read_word(argv[i], &settings);
    }
    const uint64_t last = settings.written.first + settings.written.count;
    const uint64_t most = settings.total_paths > 0 ? settings.total_paths : MOST_PATHS;
    if (last > most) {
        fail_at("FIRST_PATH + PATHS", 0, "%" PRIu64 " is beyond %s, %" PRIu64, last,
                settings.total_paths > 0 ? "TOTAL_PATHS" : "the last scenario", most);
    }
    if (settings.is_adjusted) check_adjustment(&settings);
    return settings;
}

path_range tested_paths(const run_settings *settings) {
    const path_range whole = whole_set(settings);
    if (settings->sampling != SR_ANTITHETIC) return whole;
    /* Only whole pairs have a standard error. */
    const uint64_t first = whole.first + whole.first % 2;
    const uint64_t end = (whole.first + whole.count) / 2 * 2;
    return (path_range){first, end - first};
}

const char *sampling_name(const run_settings *settings) {
    return SAMPLINGS[settings->sampling];
}

const char *measure_name(const run_settings *settings) {
    return MEASURES[settings->is_real_world];
}
