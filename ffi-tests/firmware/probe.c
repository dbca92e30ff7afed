/* Measures one family of functions, chosen by -DFAMILY, on QEMU's Cortex-M4F board.
 * Prints the deepest stack, and the instructions for one unit of work. */
#include <shortrate.h>
#include <stdio.h>

static int failures;
static volatile unsigned variant;
/* Shared by the families, so that none of them adds static RAM of its own. */
double memory[32768];

/* Each family calls the library and returns its units of work. Variant 0 is timed; the others take the
 * remaining branches, for the stack's sake. */
#define OK(call) (failures += (call) != SR_OK)
#include "core.h"
#ifdef SINGLE
#include "single.h"
#else
#include "double.h"
#endif

/* The board's timer counts down at 25 MHz, and with -icount shift=6 an instruction takes 64 ns. */
static volatile uint32_t *const timer = (volatile uint32_t *)0x40000000;
enum { CONTROL, VALUE, RELOAD, PAINTED_WORDS = 12 * 1024, PAINT = 0x5AC3A53C };

int main(void) {
    volatile uint32_t *top;
    int (*volatile family)(void) = FAMILY;
    int untouched = PAINTED_WORDS;
    timer[RELOAD] = timer[VALUE] = UINT32_MAX;
    timer[CONTROL] = 1;
    __asm__ volatile("mov %0, sp" : "=r"(top));
    for (int i = 1; i <= PAINTED_WORDS; i++) top[-i] = PAINT;

    uint32_t start = timer[VALUE];
    uint32_t units = (uint32_t)family();
    uint32_t instructions = (start - timer[VALUE]) / 8 * 5;
    for (variant = 1; variant < VARIANTS; variant++) family();

    while (top[-untouched] == PAINT && untouched > 1) untouched--;
    printf("%d %lu\n", 4 * untouched, (unsigned long)(instructions / units));
    return failures != 0;
}
