// Bootstraps a curve from par yields, then prices a cap and a swaption under Hull-White.
#include <shortrate.hpp>

#include <cstdio>
#include <vector>

namespace sr = shortrate;

int main() try {
    const std::vector<double> maturities{0.5, 1, 2, 3, 5, 7, 10};
    const std::vector<double> par_yields{0.031, 0.032, 0.0335, 0.0345, 0.036, 0.037, 0.038};
    std::vector<double> zero_rates(maturities.size());
    const sr::Curve curve =
        sr::Curve::build(maturities, par_yields, SR_SEMIANNUAL_PAR_YIELDS, SR_MONOTONE_CUBIC, zero_rates).value();
    const sr::HullWhite model{0.05, 0.01, curve};

    std::vector<double> quarters;
    for (int quarter = 1; quarter <= 20; quarter++) {
        quarters.push_back(quarter / 4.0);
    }
    const double cap = model.cap(SR_CAP, 0.04, quarters).value();
    const double black = curve.cap_volatility(SR_CAP, 0.04, quarters, SR_BLACK, cap).value();
    std::printf("5-year cap at 4%%: %.4f%% of notional, Black volatility %.2f%%\n", 100 * cap, 100 * black);

    const std::vector<double> years{2, 3, 4, 5, 6, 7};
    const double par = curve.par_rate(years).value();
    const double swaption = model.swaption(SR_PAYER, par, years).value();
    const double normal = curve.swaption_volatility(SR_PAYER, par, years, SR_NORMAL, swaption).value();
    std::printf("2y x 5y payer at %.3f%%: %.4f%% of notional, normal volatility %.1f bp\n", 100 * par, 100 * swaption,
                1e4 * normal);
} catch (const sr::Error &error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
