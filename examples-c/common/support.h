/* What ends the program with a message, so that its callers need not check. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include <shortrate.h>
#include <stddef.h>

#ifdef __GNUC__
#define PRINTS_AND_EXITS __attribute__((noreturn, format(printf, 3, 4)))
#else
#define PRINTS_AND_EXITS
#endif

/* Prints "file:line: message" and exits. A line of 0 is left out. */
void fail_at(const char *file, size_t line, const char *format, ...) PRINTS_AND_EXITS;

void check(sr_status status);

/* Zeroed room for `count` things, for the caller to free. */
void *allocate(size_t count, size_t size);

/* "folder/name", for the caller to free. */
char *path_in(const char *folder, const char *name);

#endif
