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
    options->name = "rate";
    options->name_len = variant == 0 || variant == 2 ? 4 : 0;
    options->position = variant > 0 ? 2 : 0;
    options->date_order = constant(key + 1, 3, SR_BAD_DATE_ORDER);
    if (variant == 2) expect(SR_BAD_COLUMN);
    return options;
}

static const char long_text[] = "Date,Rate,Type\n13/3/39,1.5,A\n13/3/39,2,B\n14/3/39,-999,A\n1/4/40,.7,A\n";

const uint8_t *long_file(int key) {
    uint8_t *bytes = storage(key);
    for (int i = 0; i < COUNT(long_text); i++) bytes[i] = (uint8_t)long_text[i];
    return or_null(key, bytes, SR_NULL_INPUT);
}

size_t long_file_len(int key) {
    int variant = choose(key, 3);
    if (variant == ORDINARY) return sizeof long_text - 1;
    const size_t lengths[] = {SIZE_MAX, 1, 15};
    expect(variant == 0 ? SR_SIZE_OVERFLOW : SR_HEADER_ONLY);
    return lengths[variant];
}

const sr_row_options *row_options(int key) {
    static const sr_status refusals[] = {SR_LONG_FORMAT,    SR_BAD_FILTER,     SR_NO_ROWS_SELECTED, SR_NO_SUCH_DATE_COLUMN,
                                         SR_BAD_DATE_RANGE, SR_BAD_FIRST_YEAR, SR_RESERVED};
    sr_row_options *options = storage(key);
    int variant = choose(key, COUNT(refusals));
    options->filter = variant == 2 ? "type=C" : "type=A";
    options->filter_len = variant == 0 ? 0 : variant == 1 ? 4 : 6;
    options->date_name = "date";
    options->date_name_len = variant == 3 ? 3 : 4;
    options->date_position = 0;
    options->from_date = 19390101;
    options->to_date = variant == 4 ? 19400231 : 19401231;
    options->first_year = variant == 5 ? 19 : 1900;
    for (int i = 0; i < COUNT(options->reserved); i++) options->reserved[i] = variant == 6;
    if (variant != ORDINARY) expect(refusals[variant]);
    return options;
}

uint8_t *listing(int key) { return or_null(key, output(key, BUFFER, BUFFER_LEN * 8), SR_NULL_OUTPUT); }

size_t listing_len(int key) {
    int variant = choose(key, 2);
    if (variant == ORDINARY) return BUFFER_LEN;
    expect(variant == 0 ? SR_OUTPUT_TOO_SHORT : SR_SIZE_OVERFLOW);
    return variant == 0 ? 1 : SIZE_MAX;
}

void *series_out(int key) { return answer(key, RECORD, sizeof(sr_series)); }
