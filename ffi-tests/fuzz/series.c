/* libFuzzer target for the reader of rate files. Any bytes must give a sound series or a status. */
#include <math.h>
#include <shortrate.h>
#include <stdlib.h>
#include <string.h>

enum { ROOM = 4096 };

/* The fuzzer is slow to spell headings, so an input's first byte may put one of these before the rest. */
static const char *const OPENINGS[] = {
    "Date,Type,rate\n2024-01-02,A,1.5\n2024-01-02,B,2\n",
    "Date,US,,Date,rate\n2024-01-02,5.4,,3/7/39,-99.99\n",
    "rate,Date,UK,Date\n1.5,2024-01-02,99.99,45000\n",
    "year,month,day,rate\n2023,11,1,5.2\n",
    "last update,Type,TIME_PERIOD,OBS_VALUE\n15/03/24 11:00,A,2023-11,3.9\n15/03/24 11:00,A,2023,4\n",
    "Title: x\nDATE   Type  3 m rate\n2024-01-01  A  5.22\n",
};

static void check_reading(const uint8_t *bytes, size_t len, const sr_series_options *options, const sr_row_options *rows) {
    static double times[ROOM], rates[ROOM];
    sr_series series;
    const sr_status status = sr_series_read_with(bytes, len, SR_PERCENT, options, rows, times, ROOM, rates, ROOM, &series);
    if (status == SR_LONG_FORMAT && (!series.column || !series.line)) abort();
    if (status != SR_OK) return;
    if (series.n == 0 || times[0] != 0 || series.first_date > series.last_date) abort();
    if (series.first_date < rows->from_date || (rows->to_date && series.last_date > rows->to_date)) abort();
    for (size_t i = 0; i < series.n; i++)
        if (!isfinite(rates[i]) || rates[i] <= -0.99 || (i > 0 && !(times[i] > times[i - 1]))) abort();
}

/* Each line has one tab, which the demo relies on. */
static void check_listing(const uint8_t *bytes, size_t len) {
    static uint8_t text[8 * ROOM];
    size_t text_len;
    if (sr_series_columns(bytes, len, text, sizeof text, &text_len) != SR_OK) return;
    uint8_t awaited = '\t';
    for (size_t i = 0; i < text_len; i++) {
        if (text[i] >= ' ') continue;
        if (text[i] != awaited) abort();
        awaited = awaited == '\t' ? '\n' : '\t';
    }
    if (text_len == 0 || text[text_len - 1] != '\n') abort();
}

static void check_file(const uint8_t *bytes, size_t len) {
    const sr_series_options columns[] = {
        {.date_order = SR_FROM_FILE},
        {.name = "rate", .name_len = 4, .date_order = SR_DAY_FIRST},
        {.position = 2, .date_order = SR_MONTH_FIRST},
    };
    const sr_row_options all = {.filter = NULL};
    for (size_t i = 0; i < sizeof columns / sizeof *columns; i++) check_reading(bytes, len, &columns[i], &all);
    const sr_row_options chosen = {.filter = "Type=A", .filter_len = 6, .from_date = 20230601, .to_date = 20240630};
    check_reading(bytes, len, &columns[0], &chosen);
    const sr_row_options dated = {.date_position = 1, .first_year = 1900};
    check_reading(bytes, len, &columns[1], &dated);
    check_listing(bytes, len);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t len) {
    static uint8_t file[ROOM];
    /* The input as a filter, too. */
    const sr_row_options filtered = {.filter = (const char *)bytes, .filter_len = len};
    check_reading((const uint8_t *)OPENINGS[0], strlen(OPENINGS[0]), NULL, &filtered);

    if (len == 0 || len > ROOM / 2 || bytes[0] >= sizeof OPENINGS / sizeof *OPENINGS) {
        check_file(bytes, len);
        return 0;
    }
    const size_t opening_len = strlen(OPENINGS[bytes[0]]);
    memcpy(file, OPENINGS[bytes[0]], opening_len);
    memcpy(file + opening_len, bytes + 1, len - 1);
    check_file(file, opening_len + len - 1);
    return 0;
}
