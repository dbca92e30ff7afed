/* Values from mpmath, NumPy and the literature, reproduced through the C ABI. */
#include <shortrate.h>

#include "check.h"

static void bond_prices(void) {
    static const struct {
        int is_cir;
        double kappa, theta, sigma, r, tau, price;
    } cases[] = {{0, 1e-7, 0.03, 0.01, 0.05, 10, 0.61672426833251491},
                 {0, 0, 0.03, 0.01, 0.05, 10, 0.61672421436916076},
                 {0, 0.1, 0.05, 0.05, 0.05, 10, 0.74834891258291198},
                 {1, 0.1, 0.05, 1e-10, 0.03, 10, 0.68826875281404725},
                 {1, 0.1, 0.1, 0.5, 0.05, 10, 0.72368762531551367},
                 {1, 0.3, 0.08, 0.15, 0.05, 5000, 7.1673938218823802e-157},
                 {1, 0.2, 0.05, 0.2, 0.05, 10, 0.65226083559425198}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        sr_vasicek vasicek = {cases[i].kappa, cases[i].theta, cases[i].sigma};
        sr_cir cir = {cases[i].kappa, cases[i].theta, cases[i].sigma};
        double price, expected = cases[i].price;
        CHECK_OK(cases[i].is_cir ? sr_cir_zcb(&cir, cases[i].r, cases[i].tau, &price)
                                 : sr_vasicek_zcb(&vasicek, cases[i].r, cases[i].tau, &price));
        CHECK_NEAR(price / expected, 1, 1e-15 * fmax(1, -log(expected)));
    }
}

static void tbill_estimates(const char *name) {
    double rates[256];
    size_t n = 0;
    char line[64];
    sr_vasicek vasicek;
    FILE *file = fopen(name, "r");
    while (file && n < 256 && fgets(line, sizeof line, file))
        if (sscanf(line, "%*[^,],%lf", &rates[n]) == 1) rates[n++] /= 100;
    CHECK(file && fclose(file) == 0 && n == 203);
    CHECK_OK(sr_vasicek_fit_ols(rates, n, 0.25, &vasicek));
    CHECK_NEAR(vasicek.kappa, 0.172737055111, 1e-12);
    CHECK_NEAR(vasicek.theta, 0.050212252922, 1e-12);
    CHECK_NEAR(vasicek.sigma, 0.017604134052, 1e-12);
}

int main(int argc, char **argv) {
    bond_prices();
    tbill_estimates(argc > 1 ? argv[1] : "");
    return summarise_checks();
}
