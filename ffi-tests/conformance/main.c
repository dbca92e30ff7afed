#include "trial.h"

#ifdef __wasm__
/* No C library: the page that loads the module supplies the output. */
__attribute__((import_name("put_byte"))) void put_byte(int byte);

void print(const char *text) {
    while (*text) put_byte(*text++);
}
#else
#include <stdio.h>

void print(const char *text) { fputs(text, stdout); }

int main(void) { return run_catalogue(); }
#endif
