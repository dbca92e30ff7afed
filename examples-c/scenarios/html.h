/* The parts of a page. Anything that a user gave must go through `put_text` or `put_shell_word`. */
#ifndef HTML_H
#define HTML_H

#include <stdint.h>
#include <stdio.h>

void begin_page(FILE *out, const char *title);
void end_page(FILE *out);

/* As text, whatever its bytes. Control characters and broken UTF-8 show as U+FFFD. */
void put_text(FILE *out, const char *text);
/* The same, quoted for a shell if it needs to be. */
void put_shell_word(FILE *out, const char *text);

/* With commas between thousands. */
void put_count(FILE *out, uint64_t count);
/* With the digits that give the same double when they are read. */
void put_exact(FILE *out, double value);

/* A table that scrolls sideways on a small screen. `headings` has a `|` between cells. */
void begin_table(FILE *out, const char *style, const char *headings);
void end_table(FILE *out);

#endif
