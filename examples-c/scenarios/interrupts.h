/* Turns a signal into an orderly exit, so that temporary files are removed. */
#ifndef INTERRUPTS_H
#define INTERRUPTS_H

/* From here on a signal is only noted. Call it before any other `atexit`, whose work then comes first. */
void catch_interrupts(void);

void stop_if_interrupted(void);

#endif
