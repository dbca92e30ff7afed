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

static void hull_white_options(void) {
    static const double days[] = {3, 31, 62, 94, 185, 367, 731, 1096, 1461, 1826, 2194, 2558, 2922, 3287, 3653};
    static const double percent[] = {5.01772, 4.98282, 4.97234, 4.96157, 4.99058, 5.09389, 5.79733, 6.30595,
                                     6.73464, 6.94816, 7.08807, 7.27527, 7.30852, 7.39790, 7.49015};
    static const double quarters[] = {1, 1.25, 1.5, 1.75, 2};
    double times[15] = {1}, rates[15] = {0.1}, price;
    sr_hull_white model = {0.08, 0.01, {times, rates, 1, SR_LINEAR_ZERO}};
    CHECK_OK(sr_hull_white_zcb_option(&model, SR_CALL, 0.68, 1, 5, &price));
    CHECK_NEAR(100 * price, 0.43894956, 1e-8);

    model.kappa = 0.03, model.sigma = 0.02, rates[0] = 0.01;
    CHECK_OK(sr_hull_white_zcb_option(&model, SR_CALL, exp(-0.04), 1, 5, &price));
    CHECK_NEAR(price, 0.02817777, 1e-8);
    CHECK_OK(sr_hull_white_swaption(&model, SR_PAYER, 0.011, quarters, 5, &price));
    CHECK_NEAR(100 * price, 0.71632462, 1e-7);

    /* The example in Hull's textbook. */
    for (int i = 0; i < 15; i++) times[i] = days[i] / 365, rates[i] = percent[i] / 100;
    model.kappa = 0.1, model.sigma = 0.01, model.curve.n = 15;
    CHECK_OK(sr_hull_white_zcb_option(&model, SR_PUT, 0.63, 3, 9, &price));
    CHECK_NEAR(100 * price, 1.809294, 1e-6);
}

static void bdt_tree(const double *yields, const double *volatilities, size_t steps, size_t row, const double *percent, double tolerance) {
    static const double years[] = {1, 2, 3, 4, 5};
    double zero_rates[5], workspace[12];
    sr_curve curve;
    sr_bdt_row rows[5];
    sr_bdt tree;
    CHECK_OK(sr_curve_build(years, yields, steps, SR_ANNUAL_RATES, SR_LINEAR_ZERO, zero_rates, 5, &curve));
    CHECK_OK(sr_bdt_fit(&curve, SR_YIELD_VOLATILITIES, years, volatilities, steps, 1, workspace, 12, rows, steps, &tree));
    for (size_t node = 0; node <= row; node++)
        CHECK_NEAR(100 * rows[row].lowest * pow(rows[row].ratio, (double)node), percent[node], tolerance);
}

/* The R package m4fe, and the inputs of Black, Derman and Toy's paper. */
static void bdt_trees(void) {
    static const double yields[] = {0.10, 0.11, 0.12, 0.125, 0.13}, paper[] = {0.20, 0.19, 0.18, 0.17, 0.16};
    bdt_tree(yields, (const double[]){0, 0.10, 0.15, 0.14}, 4, 3, (const double[]){9.616446, 12.280753, 15.683226, 20.028379}, 1e-6);
    bdt_tree(yields, paper, 5, 1, (const double[]){9.7916, 14.3180}, 5e-5);
    bdt_tree(yields, paper, 5, 2, (const double[]){9.7600, 13.7669, 19.4187}, 5e-5);
    bdt_tree(yields, paper, 5, 4, (const double[]){8.6534, 11.3405, 14.8619, 19.4767, 25.5246}, 5e-5);
}

static void tbill_estimates(const char *name) {
    double rates[256];
    size_t n = 0;
    char line[64];
    sr_vasicek vasicek;
    sr_fit fit;
    FILE *file = fopen(name, "r");
    while (file && n < 256 && fgets(line, sizeof line, file))
        if (sscanf(line, "%*[^,],%lf", &rates[n]) == 1) rates[n++] /= 100;
    CHECK(file && fclose(file) == 0 && n == 203);
    CHECK_OK(sr_vasicek_fit_ols(rates, n, 0.25, &vasicek));
    CHECK_NEAR(vasicek.kappa, 0.172737055111, 1e-12);
    CHECK_NEAR(vasicek.theta, 0.050212252922, 1e-12);
    CHECK_NEAR(vasicek.sigma, 0.017604134052, 1e-12);

    CHECK_OK(sr_cir_fit(rates, NULL, n, 0.25, 0, SR_MAXIMUM_LIKELIHOOD, &fit));
    CHECK_NEAR(fit.kappa, 0.039718, 1e-6);
    CHECK_NEAR(fit.theta, 0.039847, 1e-6);
    CHECK_NEAR(fit.sigma, 0.066660, 1e-6);
    CHECK_NEAR(fit.objective, 715.755204, 1e-6);
    CHECK(fit.observations == 203 && fit.converged);
    rates[57] = 0;
    CHECK(sr_cir_fit(rates, NULL, n, 0.25, 0, SR_MAXIMUM_LIKELIHOOD, &fit) == SR_NON_POSITIVE_RATE && fit.position == 57);
}

int main(int argc, char **argv) {
    bond_prices();
    hull_white_options();
    bdt_trees();
    tbill_estimates(argc > 1 ? argv[1] : "");
    return summarise_checks();
}
