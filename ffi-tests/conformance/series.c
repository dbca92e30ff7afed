/* Makers for reading rate files. */
#include "arguments.h"

uint32_t unit(int key) { return 2 - constant(key, 2, SR_BAD_UNIT); }

static const char text[] = "Title\r\nDate;\"Rate\"\r\n13.03.2024;-1,2345678901234567e-1\r\n01.02.2024;.\r\n29.02.2024;3,5\r\n1.4.2024;7\r\n";

/* Each variant overwrites one byte. */
const uint8_t *file(int key) {
    uint8_t *bytes = storage(key);
    int variant = choose(key + 1, 3 * (COUNT(text) - 1));
    for (int i = 0; i < COUNT(text); i++) bytes[i] = (uint8_t)text[i];
    if (variant != ORDINARY) bytes[variant / 3] = (uint8_t)"\"9\xE4"[variant % 3];
    return or_null(key, bytes, SR_NULL_INPUT);
}

size_t file_len(int key) {
    if (choose(key, 1) == ORDINARY) return sizeof text - 1;
    expect(SR_SIZE_OVERFLOW);
    return SIZE_MAX;
}

const sr_series_options *series_options(int key) {
    sr_series_options *options = storage(key);
    int variant = choose(key, 3);
    options->name = "rate", options->name_len = variant == 0 || variant == 2 ? 4 : 0, options->position = variant > 0 ? 2 : 0;
    options->date_order = constant(key + 1, 3, SR_BAD_DATE_ORDER);
    if (variant == 2) expect(SR_BAD_COLUMN);
    return options;
}

void *series_out(int key) { return answer(key, RECORD, sizeof(sr_series)); }
