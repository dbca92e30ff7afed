/* Turns calls.def into code, and runs it. */
#include "arguments.h"
#include "calibration.h"
#include "economy.h"
#include "estimation.h"
#include "regression.h"
#include "regulatory.h"
#include "single.h"
#include "trades.h"

/* MAKE(a, b, c) is a(key of argument 0), b(key of argument 1), c(key of argument 2). */
#define AT(position) ((position)*KEYS_PER_ARGUMENT)
#define MAKE1(p, maker) maker(AT(p))
#define MAKE2(p, maker, ...) maker(AT(p)), MAKE1(p + 1, __VA_ARGS__)
#define MAKE3(p, maker, ...) maker(AT(p)), MAKE2(p + 1, __VA_ARGS__)
#define MAKE4(p, maker, ...) maker(AT(p)), MAKE3(p + 1, __VA_ARGS__)
#define MAKE5(p, maker, ...) maker(AT(p)), MAKE4(p + 1, __VA_ARGS__)
#define MAKE6(p, maker, ...) maker(AT(p)), MAKE5(p + 1, __VA_ARGS__)
#define MAKE7(p, maker, ...) maker(AT(p)), MAKE6(p + 1, __VA_ARGS__)
#define MAKE8(p, maker, ...) maker(AT(p)), MAKE7(p + 1, __VA_ARGS__)
#define MAKE9(p, maker, ...) maker(AT(p)), MAKE8(p + 1, __VA_ARGS__)
#define MAKE10(p, maker, ...) maker(AT(p)), MAKE9(p + 1, __VA_ARGS__)
#define MAKE11(p, maker, ...) maker(AT(p)), MAKE10(p + 1, __VA_ARGS__)
#define MAKE12(p, maker, ...) maker(AT(p)), MAKE11(p + 1, __VA_ARGS__)
#define MAKE13(p, maker, ...) maker(AT(p)), MAKE12(p + 1, __VA_ARGS__)
#define MAKE14(p, maker, ...) maker(AT(p)), MAKE13(p + 1, __VA_ARGS__)
#define MAKE15(p, maker, ...) maker(AT(p)), MAKE14(p + 1, __VA_ARGS__)
#define MAKE16(p, maker, ...) maker(AT(p)), MAKE15(p + 1, __VA_ARGS__)
#define MAKE17(p, maker, ...) maker(AT(p)), MAKE16(p + 1, __VA_ARGS__)
#define MAKE18(p, maker, ...) maker(AT(p)), MAKE17(p + 1, __VA_ARGS__)
#define NINETEENTH(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, name, ...) name
#define MAKE(...) \
    NINETEENTH(__VA_ARGS__, MAKE18, MAKE17, MAKE16, MAKE15, MAKE14, MAKE13, MAKE12, MAKE11, MAKE10, MAKE9, MAKE8, \
               MAKE7, MAKE6, MAKE5, MAKE4, MAKE3, MAKE2, MAKE1, 0)(0, __VA_ARGS__)

#define CALL(function, ...) \
    static sr_status call_##function(void) { return function(MAKE(__VA_ARGS__)); }
#include "calls.def"
#undef CALL

/* The functions that return text get a trial each, with the text as its output. */
static sr_status copy_text(const char *text) {
    char *out = output(0, RECORD, 160);
    for (int i = 0; i < 160 && text[i]; i++) out[i] = text[i];
    return *text ? SR_OK : -1;
}

static sr_status call_sr_status_message(void) {
    int variant = choose(0, 1002);
    return copy_text(sr_status_message(variant == 1000 ? INT32_MIN : variant == 1001 ? INT32_MAX : variant));
}

static sr_status call_sr_version(void) { return copy_text(sr_version()); }

/* The one result that is meant to differ between machines. */
static sr_status call_sr_simd_level(void) { return *sr_simd_level() ? SR_OK : -1; }

int run_catalogue(void) {
#define CALL(function, ...) run_trials(#function, call_##function);
    CALL(sr_status_message, 0)
    CALL(sr_version, 0)
    CALL(sr_simd_level, 0)
#include "calls.def"
    return print_summary();
}
