/* The two numbers that the POSIX command `cksum` prints, which tie a report to its file. Start from zeros. */
#ifndef CHECKSUM_H
#define CHECKSUM_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint32_t remainder;
    uint64_t bytes;
} checksum;

void add_to_checksum(checksum *sum, const char *bytes, size_t len);
uint32_t checksum_value(checksum sum);

#endif
