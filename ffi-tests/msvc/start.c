/* What the conformance program needs under the MSVC ABI, where Microsoft's runtime is not to be had. */
#include "../conformance/trial.h"

__declspec(dllimport) void *GetStdHandle(uint32_t which);
__declspec(dllimport) int WriteFile(void *file, const void *bytes, uint32_t len, uint32_t *written, void *overlapped);
__declspec(dllimport) void ExitProcess(uint32_t code);

int _fltused;

/* The link commits the whole stack, so there are no pages to probe. */
__attribute__((naked)) void __chkstk(void) { __asm__("ret"); }

void print(const char *text) {
    const uint32_t standard_output = (uint32_t)-11;
    uint32_t len = 0, written;
    while (text[len]) len++;
    WriteFile(GetStdHandle(standard_output), text, len, &written, 0);
}

void start(void) { ExitProcess((uint32_t)run_catalogue()); }
