/* VBA's True is -1. The DLL for VBA takes it for a flag, as an argument or in a struct; the C library does not. */
#include <shortrate.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

#include "../check.h"

#define VBA_TRUE ((uint32_t)-1)

typedef void (*any_function)(void);
typedef sr_status(__stdcall *fit_function)(const double *, const double *, size_t, double, uint32_t, sr_fit *);
typedef sr_status(__stdcall *flagged_fit_function)(const double *, const double *, size_t, double, uint32_t,
                                                   const sr_fit_options *, sr_flagged_fit *);
typedef sr_status(__stdcall *pde_function)(const sr_dothan *, double, double, const sr_pde_options *, double *, size_t, double *);
typedef sr_status(__stdcall *monte_carlo_function)(const sr_vasicek *, double, const sr_simulation *, const double *,
                                                   const sr_monte_carlo *, double *, size_t, sr_tally *);

static HMODULE library;

static any_function exported(const char *name) {
    any_function function = (any_function)GetProcAddress(library, name);
    if (!function) {
        printf("%s is not exported\n", name);
        exit(1);
    }
    return function;
}

static void arguments(void) {
    enum { RATES = 400 };
    static double rates[RATES];
    const sr_vasicek model = {0.5, 0.05, 0.01};
    const sr_simulation century = {3, 0, 1, 99.75, RATES - 1, SR_EXACT, SR_PSEUDO_RANDOM, 0};
    const sr_fit_options defaults = {0};
    fit_function fit = (fit_function)exported("vba_sr_vasicek_fit");
    flagged_fit_function fit_with = (flagged_fit_function)exported("vba_sr_vasicek_fit_with");
    sr_fit corrected, found;
    sr_flagged_fit flagged;
    CHECK_OK(sr_vasicek_simulate(&model, 0.05, &century, rates, RATES));
    CHECK_OK(sr_vasicek_fit(rates, NULL, RATES, 0.25, 1, &corrected));
    CHECK(fit(rates, NULL, RATES, 0.25, VBA_TRUE, &found) == SR_OK && found.kappa == corrected.kappa);
    CHECK(fit(rates, NULL, RATES, 0.25, 1, &found) == SR_OK && found.kappa == corrected.kappa);
    CHECK(fit(rates, NULL, RATES, 0.25, 0, &found) == SR_OK && found.kappa > corrected.kappa);
    CHECK(fit(rates, NULL, RATES, 0.25, 2, &found) == SR_BAD_FLAG);
    CHECK(fit_with(rates, NULL, RATES, 0.25, VBA_TRUE, &defaults, &flagged) == SR_OK && flagged.bias_corrected == 1);
    CHECK(sr_vasicek_fit(rates, NULL, RATES, 0.25, VBA_TRUE, &found) == SR_BAD_FLAG);

    /* A wrapper raises an error for any status but SR_OK, so this is how VBA gets a fit that trends. */
    const double rising[] = {.001, .001, .003, .008, .017, .03, .041, .053};
    CHECK(fit_with(rising, NULL, 8, 0.25, 0, &defaults, &flagged) == SR_OK && flagged.trending == 1 && flagged.fit.kappa < 0);
}

static void pde_options(void) {
    enum { ROOM = 8192 };
    static double workspace[ROOM];
    const sr_dothan model = {0.01, 0.2};
    pde_function zcb = (pde_function)exported("vba_sr_dothan_zcb");
    sr_pde_options options = {.no_extrapolation = 1};
    double expected, found;
    CHECK_OK(sr_dothan_zcb(&model, 0.03, 5, &options, workspace, ROOM, &expected));
    options.no_extrapolation = VBA_TRUE;
    CHECK(zcb(&model, 0.03, 5, &options, workspace, ROOM, &found) == SR_OK && found == expected);
    CHECK(options.no_extrapolation == VBA_TRUE);
    CHECK(zcb(&model, 0.03, 5, NULL, workspace, ROOM, &found) == SR_OK && found != expected);
    CHECK(sr_dothan_zcb(&model, 0.03, 5, &options, workspace, ROOM, &found) == SR_BAD_FLAG);
}

static void monte_carlo_options(void) {
    const sr_vasicek model = {0.1, 0.05, 0.01};
    const sr_simulation simulation = {7, 0, 64, 1, 8, SR_EULER, SR_PSEUDO_RANDOM, 0};
    monte_carlo_function price = (monte_carlo_function)exported("vba_sr_vasicek_monte_carlo");
    sr_monte_carlo run = {.payoff = SR_ASIAN_OPTION, .kind = SR_CALL, .strike = 0.02, .control_variate = 1};
    sr_tally expected = {0}, found = {0};
    CHECK_OK(sr_vasicek_monte_carlo(&model, 0.03, &simulation, NULL, &run, NULL, 0, &expected));
    run.control_variate = VBA_TRUE;
    CHECK(price(&model, 0.03, &simulation, NULL, &run, NULL, 0, &found) == SR_OK && !memcmp(&found, &expected, sizeof found));
}

int main(int argc, char **argv) {
    library = argc == 2 ? LoadLibraryA(argv[1]) : NULL;
    if (!library) return 2;
    arguments();
    pde_options();
    monte_carlo_options();
    return summarise_checks();
}
