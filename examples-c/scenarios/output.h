/* A run's two files. They are written under temporary names, which any exit removes, and take their own names only
   when both are whole on the disk. A failure ends the program with its cause. */
#ifndef OUTPUT_H
#define OUTPUT_H

#include <stdio.h>

#include "checksum.h"

typedef struct {
    FILE *stream;
    char *path;
    char *temporary;
    /* Of what went through `write_bytes`. */
    checksum sum;
} output_file;

typedef struct {
    output_file scenarios;
    output_file report;
} output_pair;

/* Makes the folder if it is missing. A program has one pair, which lasts until it exits. */
output_pair *open_outputs(const char *folder);

void write_bytes(output_file *file, const char *bytes, size_t len);

void publish_outputs(void);

#endif
