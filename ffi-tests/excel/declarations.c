/* Reads lines of "export bytes" made from the VBA module. Each export must resolve and, on 32 bits, pop
 * exactly that many bytes of arguments. */
#include <string.h>
#include <windows.h>

#include "../check.h"

#ifdef __i386__
/* Calls with zeroed arguments, which every function refuses or takes harmlessly. */
static unsigned bytes_popped(FARPROC function) {
    unsigned popped;
    __asm__ volatile(
        "mov %%esp, %%esi; and $-16, %%esp; mov $64, %%ecx\n"
        "1: push $0; loop 1b\n"
        "mov %%esp, %%edi; call *%%eax; mov %%esp, %%eax; sub %%edi, %%eax; mov %%esi, %%esp"
        : "=a"(popped)
        : "a"(function)
        : "ecx", "edx", "esi", "edi", "memory", "cc");
    return popped;
}
#endif

int main(int argc, char **argv) {
    char name[128];
    unsigned bytes;
    HMODULE library = argc == 3 ? LoadLibraryA(argv[1]) : NULL;
    FILE *list = library ? fopen(argv[2], "r") : NULL;
    while (list && fscanf(list, "%127s %u", name, &bytes) == 2) {
        FARPROC function = GetProcAddress(library, name);
        record_check(function != NULL, name, "resolving", 0);
#ifdef __i386__
        record_check(function && bytes_popped(function) == bytes, name, "argument size", 0);
#endif
    }
    CHECK(checks_passed > 0);
    return summarise_checks();
}
