#include "support.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void fail_at(const char *file, size_t line, const char *format, ...) {
    fflush(stdout);
    fputs(file, stderr);
    if (line > 0) fprintf(stderr, ":%zu", line);
    fputs(": ", stderr);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(1);
}

void check(sr_status status) {
    if (status != SR_OK) fail_at("shortrate", 0, "%s", sr_status_message(status));
}

void *allocate(size_t count, size_t size) {
    /* calloc may return null for no bytes. */
    void *memory = calloc(count > 0 ? count : 1, size);
    if (!memory) fail_at("shortrate", 0, "out of memory");
    return memory;
}
