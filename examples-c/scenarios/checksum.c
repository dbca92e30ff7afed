#include "checksum.h"

static const uint32_t POLYNOMIAL = 0x04C11DB7;

/* The remainder of each byte. */
static const uint32_t *remainders(void) {
    static uint32_t table[256];
    if (table[1] != 0) return table;
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t remainder = byte << 24;
        for (int bit = 0; bit < 8; bit++) {
            remainder = (remainder << 1) ^ (remainder >> 31 ? POLYNOMIAL : 0);
        }
        table[byte] = remainder;
    }
    return table;
}

static uint32_t with_byte(const uint32_t *table, uint32_t remainder, unsigned char byte) {
    return (remainder << 8) ^ table[(remainder >> 24) ^ byte];
}

void add_to_checksum(checksum *sum, const char *bytes, size_t len) {
    const uint32_t *table = remainders();
    uint32_t remainder = sum->remainder;
    for (size_t i = 0; i < len; i++) {
        remainder = with_byte(table, remainder, (unsigned char)bytes[i]);
    }
    sum->remainder = remainder;
    sum->bytes += len;
}

uint32_t checksum_value(checksum sum) {
    for (uint64_t len = sum.bytes; len > 0; len >>= 8) {
        sum.remainder = with_byte(remainders(), sum.remainder, (unsigned char)len);
    }
    return ~sum.remainder;
}
