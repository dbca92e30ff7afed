/* The host's libm functions must still come from its libm, not from the archive linked before it. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <shortrate.h>
#include <string.h>

#include "../check.h"

typedef void (*function)(void);

static int is_from_libm(function address) {
    Dl_info info;
    void *pointer;
    memcpy(&pointer, &address, sizeof pointer);
    return dladdr(pointer, &info) && strstr(info.dli_fname, "libm.so") != NULL;
}

int main(void) {
    sr_cir model = {0.2, 0.05, 0.2};
    double price;
    CHECK_OK(sr_cir_zcb(&model, 0.05, 10, &price));
    CHECK(is_from_libm((function)sqrt) && is_from_libm((function)fmod) && is_from_libm((function)cbrt));
    CHECK(is_from_libm((function)floor) && is_from_libm((function)fma));
    /* Rust's versions do not set errno. */
    errno = 0;
    CHECK(isnan(sqrt(-price)) && errno == EDOM);
    errno = 0;
    CHECK(isnan(fmod(price, 0)) && errno == EDOM);
    return summarise_checks();
}
