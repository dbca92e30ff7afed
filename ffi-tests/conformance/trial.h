/* One trial is one call of one function. Its arguments come from makers (arguments.h), which ask the
 * trial whether to deviate from their ordinary value and tell it what the library must then do.
 * Only freestanding C is used, so the same program runs on every target. */
#ifndef TRIAL_H
#define TRIAL_H

#include <shortrate.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* A key names one choice. The argument at position p owns the keys from p * KEYS_PER_ARGUMENT, so that
 * nothing depends on the order in which a compiler evaluates arguments. */
enum { MAX_ARGUMENTS = 18, KEYS_PER_ARGUMENT = 64, ORDINARY = -1 };

/* ORDINARY, or one of the variants. */
int choose(int key, int variants);
/* 1, except in random trials. */
double jitter(int key);
/* Whether this is a random trial, in which several arguments may deviate. */
int is_mixture(void);

/* The library must refuse this call with this status. SR_OK asks for nothing. */
void expect(sr_status status);

typedef enum {
    DOUBLES,   /* a scalar or struct of doubles: NaN after a failure */
    RECORD,    /* a struct with integers in it */
    POINTERS,  /* a struct with addresses in it, which differ between runs */
    INTEGER,   /* a uint32_t or size_t */
    BUFFER,    /* doubles that a refused call leaves alone */
    WORKSPACE, /* likewise, but the contents mean nothing */
    FLOATS,    /* as DOUBLES, in single precision */
    FLOAT_BUFFER
} output_kind;

/* Memory for the argument that owns `key`, checked after the call, as are the bytes past its end. */
void *output(int key, output_kind kind, size_t bytes);
/* Memory for an input. */
void *storage(int key);

/* Runs the ordinary trial, every single deviation, and random mixtures. Prints a digest of the results. */
void run_trials(const char *name, sr_status (*call)(void));
int print_summary(void);

void print(const char *text);
int run_catalogue(void);

#endif
