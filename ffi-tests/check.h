/* Assertions for the C and C++ callers. */
#ifndef CHECK_H
#define CHECK_H

#include <math.h>
#include <stdio.h>

static int checks_passed, checks_failed;

static inline void record_check(int holds, const char *what, const char *file, int line) {
    ++*(holds ? &checks_passed : &checks_failed);
    if (!holds) printf("%s:%d: failed: %s\n", file, line, what);
}

static inline int summarise_checks(void) {
    printf("%d passed, %d failed\n", checks_passed, checks_failed);
    return checks_failed != 0;
}

#define CHECK(condition) record_check(condition, #condition, __FILE__, __LINE__)
#define CHECK_OK(call) CHECK((call) == SR_OK)
#define CHECK_NEAR(actual, expected, tolerance) CHECK(fabs((actual) - (expected)) <= (tolerance))

#endif
