#define _XOPEN_SOURCE 700
#include "interrupts.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "progress.h"
#include "support.h"

static volatile sig_atomic_t noted;
static int stopped_by;

static void note(int number) {
    noted = number;
}

/* A shell stops its loop or script only if the program dies of the signal. */
static void die_of_signal(void) {
    if (stopped_by == 0) return;
    signal(stopped_by, SIG_DFL);
    raise(stopped_by);
}

void catch_interrupts(void) {
    atexit(die_of_signal);
    struct sigaction action = {0};
    action.sa_handler = note;
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGXCPU, &action, NULL);
    /* Under nohup a run is meant to outlive its terminal. */
    struct sigaction before;
    sigaction(SIGHUP, NULL, &before);
    if (before.sa_handler != SIG_IGN) sigaction(SIGHUP, &action, NULL);
    /* In place of these two, the write fails and says why. */
    signal(SIGXFSZ, SIG_IGN);
    signal(SIGPIPE, SIG_IGN);
}

void stop_if_interrupted(void) {
    if (noted == 0) return;
    stopped_by = noted;
    clear_progress();
    fail_at("scenarios", 0, "stopped by a signal (%s), and no file was changed", strsignal(stopped_by));
}
