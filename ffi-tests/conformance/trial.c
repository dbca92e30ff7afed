#include "trial.h"

#ifndef RANDOM_TRIALS
#define RANDOM_TRIALS 60
#endif
/* A slow emulator runs each function's ordinary trial, and one in this many of its others. */
#ifndef EVERY
#define EVERY 1
#endif

enum { KEYS = MAX_ARGUMENTS * KEYS_PER_ARGUMENT, OUTPUT_BYTES = 81920, GUARD_BYTES = 64, FILL = 0xA5 };

/* Microsoft's 32-bit compiler and VBA align a double to 4 bytes, so there every argument lies at an odd
 * multiple of 4. */
#if defined(_WIN32) && !defined(_WIN64)
enum { OFFSET = 4 };
#else
enum { OFFSET = 0 };
#endif

typedef union {
    double value;
    uint64_t bits;
} word;

static word *offset(word *words) { return (word *)(void *)((char *)words + OFFSET); }

static struct {
    int key, variant;
    uint64_t seed; /* not 0 in a random trial */
    sr_status expected;
} trial;

static struct {
    output_kind kind;
    size_t bytes;
    word words[(OUTPUT_BYTES + GUARD_BYTES) / 8 + 1];
} outputs[MAX_ARGUMENTS];

static int variants_of[KEYS];
static uint64_t digest, passed, failed;

static uint64_t mix(uint64_t x) {
    x = (x ^ x >> 32) * 0xD6E8FEB86659FD93u + 1;
    x = (x ^ x >> 32) * 0xD6E8FEB86659FD93u;
    return x ^ x >> 32;
}

int choose(int key, int variants) {
    variants_of[key] = variants;
    if (!trial.seed) return key == trial.key ? trial.variant : ORDINARY;
    uint64_t random = mix(mix(trial.seed) + (uint64_t)key);
    /* From many deviations in a call to few, so that some calls get past the argument checks. */
    return random % (4u << trial.seed % 4) ? ORDINARY : (int)((random >> 32) % (unsigned)variants);
}

double jitter(int key) {
    return trial.seed ? 0.5 + (double)(mix(mix(~trial.seed) + (uint64_t)key) >> 44) / 1048576 : 1;
}

int is_mixture(void) { return trial.seed != 0; }

void expect(sr_status status) {
    if (status != SR_OK) trial.expected = status;
}

void *output(int key, output_kind kind, size_t bytes) {
    int position = key / KEYS_PER_ARGUMENT;
    unsigned char *memory = (unsigned char *)offset(outputs[position].words);
    outputs[position].kind = kind;
    outputs[position].bytes = bytes;
    for (size_t i = 0; i < bytes + GUARD_BYTES; i++) memory[i] = FILL;
    return memory;
}

void *storage(int key) {
    static word inputs[KEYS][64 + 1];
    return offset(inputs[key]);
}

static void print_text(const char *before, const char *text) {
    print(before);
    print(text);
}

static void print_number(const char *before, uint64_t number, unsigned base) {
    char text[24] = {0}, *start = text + 23;
    do *--start = "0123456789abcdef"[number % base];
    while (number /= base);
    print_text(before, start);
}

static int untouched(const void *memory, size_t from, size_t to) {
    while (from < to)
        if (((const unsigned char *)memory)[from++] != FILL) return 0;
    return 1;
}

static const char *check_floats(const void *memory, size_t count, output_kind kind, sr_status status) {
    const union {
        float value;
        uint32_t bits;
    } *floats = memory;
    for (size_t i = 0; i < count; i++) {
        int is_nan = floats[i].value != floats[i].value;
        if (status == SR_OK && is_nan) return "SR_OK came with NaN";
        if (status != SR_OK && !is_nan && kind == FLOATS) return "a failure left a number";
        if (status == SR_OK || kind == FLOATS) digest = mix(digest ^ floats[i].bits);
    }
    return 0;
}

static const char *check_output(int position, sr_status status) {
    const word *words = offset(outputs[position].words);
    size_t bytes = outputs[position].bytes;
    output_kind kind = outputs[position].kind;
    if (!bytes) return 0;
    if (!untouched(words, bytes, bytes + GUARD_BYTES)) return "wrote past an output";
    if (trial.expected && (kind == BUFFER || kind == FLOAT_BUFFER || kind == WORKSPACE))
        return untouched(words, 0, bytes) ? 0 : "a refused call wrote to a buffer";
    if (kind == WORKSPACE || kind == POINTERS) return 0;
    if (kind == FLOATS || kind == FLOAT_BUFFER) return check_floats(words, bytes / 4, kind, status);
    if (kind == INTEGER) {
        digest = mix(digest ^ (uint32_t)words[0].bits);
        return untouched(words, 0, bytes) && !trial.expected ? "an output was not written" : 0;
    }
    for (size_t i = 0; i < bytes / 8; i++) {
        int is_nan = words[i].value != words[i].value;
        if (status == SR_OK && is_nan && (kind != RECORD || words[i].bits == 0x7FF8000000000000u)) return "SR_OK came with NaN";
        if (status != SR_OK && !is_nan && kind == DOUBLES) return "a failure left a number";
        /* What a buffer holds after an overflow is unspecified. */
        if (status == SR_OK || kind != BUFFER) digest = mix(digest ^ words[i].bits);
    }
    return 0;
}

static void run_trial(const char *name, sr_status (*call)(void), int key, int variant, uint64_t seed) {
    const char *fault = 0;
    trial.key = key;
    trial.variant = variant;
    trial.seed = seed;
    trial.expected = SR_OK;
    for (int position = 0; position < MAX_ARGUMENTS; position++) outputs[position].bytes = 0;
    sr_status status = call();
    /* With several faults in one call, any of them may be the one reported. */
    if (trial.expected && (seed ? status == SR_OK : status != trial.expected)) fault = "wrong status";
    if (key == ORDINARY && !seed && status != SR_OK) fault = "ordinary arguments were refused";
    if (sr_status_message(status) == sr_status_message(-1)) fault = "unknown status";
    for (int position = 0; position < MAX_ARGUMENTS && !fault; position++) fault = check_output(position, status);
    digest = mix(digest ^ (uint64_t)status);
    ++*(fault ? &failed : &passed);
    if (!fault) return;
    print_text("FAIL ", name);
    print_text(": ", fault);
    print_number("; argument ", (uint64_t)(key < 0 ? 0 : key / KEYS_PER_ARGUMENT), 10);
    print_number(" key ", (uint64_t)(key < 0 ? 0 : key % KEYS_PER_ARGUMENT), 10);
    print_number(" variant ", (uint64_t)variant, 10);
    print_number(" seed ", seed, 10);
    print_text(": ", sr_status_message(status));
    print("\n");
}

void run_trials(const char *name, sr_status (*call)(void)) {
    digest = 0;
    for (int key = 0; key < KEYS; key++) variants_of[key] = 0;
    run_trial(name, call, ORDINARY, 0, 0);
    /* From the name, so that functions sample different trials, and none depends on those before it. */
    unsigned turn = 0;
    for (const char *letter = name; *letter; letter++) turn = turn * 31 + (unsigned char)*letter;
    for (int key = 0; key < KEYS; key++)
        for (int variant = 0; variant < variants_of[key]; variant++)
            if (turn++ % EVERY == 0) run_trial(name, call, key, variant, 0);
    for (uint64_t seed = 1; seed <= RANDOM_TRIALS; seed++)
        if (turn++ % EVERY == 0) run_trial(name, call, ORDINARY, 0, seed);
    print(name);
    print_number(" ", digest, 16);
    print("\n");
}

int print_summary(void) {
    print_number("", passed, 10);
    print_number(" passed, ", failed, 10);
    print(" failed\n");
    return failed != 0;
}
