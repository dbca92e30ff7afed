#define _XOPEN_SOURCE 700
#include "progress.h"

#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

/* The line on the screen, if there is one. */
static int shown_width;
static int shown_percent;

void show_progress(const char *task, uint64_t done, uint64_t total) {
    const int percent = (int)(100 * done / total);
    if ((shown_width > 0 && percent == shown_percent) || !isatty(STDERR_FILENO)) return;
    shown_width = fprintf(stderr, "\r%s %" PRIu64 " scenarios: %2d%% ", task, total, percent);
    shown_percent = percent;
}

void clear_progress(void) {
    if (shown_width > 0) fprintf(stderr, "\r%*s\r", shown_width, "");
    shown_width = 0;
}
