#include "support.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

char *path_in(const char *folder, const char *name) {
    const size_t len = strlen(folder);
    const size_t room = len + strlen(name) + 2;
    char *path = allocate(room, 1);
    snprintf(path, room, "%s%s%s", folder, len == 0 || folder[len - 1] == '/' ? "" : "/", name);
    return path;
}
