/* A line of progress on stderr, if that is a terminal. */
#ifndef PROGRESS_H
#define PROGRESS_H

#include <stdint.h>

void show_progress(const char *task, uint64_t done, uint64_t total);
void clear_progress(void);

#endif
