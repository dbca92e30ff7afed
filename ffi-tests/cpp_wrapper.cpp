// The C++ wrapper. This is built twice: with exceptions and without.
#include <shortrate.hpp>

#include <array>
#include <cmath>
#include <vector>

#include "check.h"

namespace sr = shortrate;

// An empty view or a zeroed struct stands for what C leaves null.
static void check_optional_arguments() {
    const std::vector<double> rates{.081, .064, .069, .054, .058, .049, .045, .047, .043, .044, .042}, two{1, 2};
    sr_fit fit;
    CHECK(sr_cir_fit(rates.data(), nullptr, rates.size(), 0.25, 0, SR_MAXIMUM_LIKELIHOOD, &fit) == SR_OK);
    CHECK(sr::Cir::fit(rates, {}, 0.25, 0, SR_MAXIMUM_LIKELIHOOD)->kappa == fit.kappa);
    CHECK(sr::Cir::fit(rates, two, 0, 0, SR_MAXIMUM_LIKELIHOOD).status() == SR_LENGTH_MISMATCH);
    CHECK(sr::Cir::fit_with(rates, {}, 0.25, 0, SR_MAXIMUM_LIKELIHOOD, {})->fit.kappa == fit.kappa);
    sr::FitOptions slow{};
    slow.bounded = SR_KAPPA;
    slow.kappa = {0, 0.5};
    CHECK(sr::Cir::fit_with(rates, {}, 0.25, 0, SR_MAXIMUM_LIKELIHOOD, slow)->on_bound & SR_KAPPA);

    const sr::Cir model{0.3, 0.05, 0.1};
    const std::vector<double> taus{1, 2, 3, 5, 10, 30};
    std::vector<double> yields(taus.size()), workspace(*sr::pde_workspace_len({}));
    CHECK(model.yield_batch(0.03, taus, yields).ok());
    CHECK_NEAR(sr::Cir::calibrate(taus, yields, {}, {}, {})->r, 0.03, 1e-9);
    CHECK(sr::Cir::calibrate(taus, yields, two, {}, {}).status() == SR_LENGTH_MISMATCH);
    CHECK_NEAR(model.pde_swaption(0.03, SR_PAYER, 0.04, two, {}, {}, workspace)->price,
               *model.swaption(0.03, SR_PAYER, 0.04, two), 1e-6);

    sr::Simulation simulation;
    sr::Tally tally;
    simulation.paths = 1000, simulation.horizon = 1, simulation.steps = 50;
    CHECK(model.monte_carlo(0.03, simulation, {}, {}, {}, tally).ok());
    CHECK_NEAR(tally.estimate()->value, *model.zcb(0.03, 1), 4 * tally.estimate()->standard_error);
}

static void check_rate_files() {
    const std::uint8_t file[] = "Date,Type,Rate\n2024-01-02,EFFR,5.33\n2024-01-02,SOFR,5.4\n2024-01-03,SOFR,5.39";
    const sr::View<const std::uint8_t> bytes{file, sizeof file - 1};
    std::array<double, 3> times{}, rates{};
    CHECK(sr::Series::read_with(bytes, SR_PERCENT, {}, {}, times, rates).status() == SR_LONG_FORMAT);
    sr::RowOptions rows{};
    rows.filter = "Type=SOFR";
    rows.filter_len = 9;
    CHECK(sr::Series::read_with(bytes, SR_PERCENT, {}, rows, times, rates)->n == 2);
    CHECK_NEAR(rates[1], 0.0539, 1e-17);
}

static void check_single_precision() {
    const sr::VasicekF32 model{0.1f, 0.05f, 0.05f};
    static_assert(std::is_same_v<decltype(*model.zcb(0.05f, 10)), float>);
    CHECK_NEAR(*model.zcb(0.05f, 10), 0.74834891258291198, 2e-6);

    const std::vector<float> taus{1, 10};
    std::array<float, 2> yields{};
    float too_short[1] = {7};
    CHECK(model.yield_batch(0.05f, taus, yields).ok() && yields[1] == *model.yield(0.05f, 10));
    CHECK(model.zcb_batch(0.05f, taus, too_short).status() == SR_OUTPUT_TOO_SHORT && too_short[0] == 7);
    const auto refused = sr::CirF32{0.1f, 0.05f, 0.1f}.mean(-0.01f, 1);
    CHECK(refused.status() == SR_NEGATIVE_RATE && std::isnan(*refused));

    sr::SimulationF32 simulation;
    simulation.paths = 1, simulation.horizon = 1, simulation.steps = 4;
    std::vector<float> path(*simulation.output_len());
    CHECK(model.simulate(0.03f, simulation, path).ok() && path.size() == 5);
    sr::StepperF32 stepper = *model.stepper(0.03f, 0.25f, 0, 0);
    CHECK(*stepper.next() == path[1] && *stepper.next() == path[2]);
    CHECK(sr::StepperF32{}.next().status() == SR_BAD_STEPPER);
}

static void check_running_regression() {
    const double rates[] = {0.081, 0.064, 0.069, 0.054, 0.049, 0.045, 0.047, 0.043};
    sr::Regression doubles;
    sr::RegressionF32 singles;
    for (const double r : rates) CHECK(doubles.add(r).ok() && singles.add(static_cast<float>(r)).ok());
    const double kappa = sr::Vasicek::fit_ols(rates, 0.25)->kappa;
    CHECK_NEAR(sr::Vasicek::fit_regression(doubles, 0.25)->kappa, kappa, 1e-14);
    CHECK_NEAR(sr::VasicekF32::fit_regression(singles, 0.25f)->kappa, kappa, 1e-5);
    CHECK(doubles.set_memory(1).status() == SR_BAD_REGRESSION_MEMORY && doubles.mark_gap().ok());
}

static void check_stepwise_sigma() {
    const double times[] = {1, 5}, sigmas[] = {0.01, 0.01}, rates[] = {0.02, 0.03};
    const sr::Curve curve{times, rates, 2, SR_LINEAR_ZERO};
    const sr::StepwiseHullWhite stepwise{0.1, times, sigmas, 2, 0, curve};
    const sr::HullWhite constant{0.1, 0.01, curve};
    CHECK_NEAR(*stepwise.zcb_option(SR_CALL, 0.9, 2, 5), *constant.zcb_option(SR_CALL, 0.9, 2, 5), 1e-15);
}

static void check_trades() {
    const double years[] = {1, 2}, rates[] = {0.02, 0.03}, higher[] = {0.02, 0.035};
    const sr::Curve curve{years, rates, 2, SR_LINEAR_ZERO}, forecast{years, higher, 2, SR_LINEAR_ZERO};
    sr::Period period{};
    period.start = 1;
    period.end = period.payment = 2;
    period.fraction = period.notional = period.gearing = 1;
    period.strike = 0.04;
    const sr::Leg leg{&period, 1, SR_RECEIVE, SR_TERM_RATE, SR_CAPLETS, SR_ON_FORECAST_CURVE};
    const sr::Trade cap{&leg, 1, nullptr, 0};
    sr::TradeFault fault;
    CHECK(cap.check(fault).ok());
    CHECK_NEAR(*curve.trade_par_rate({}, cap), std::expm1(0.04), 1e-15);
    CHECK_NEAR(*curve.trade_par_rate(nullptr, cap), std::expm1(0.04), 1e-15);
    CHECK_NEAR(*curve.trade_par_rate(forecast, cap), std::expm1(0.05), 1e-15);
    const sr::HullWhite constant{0.1, 0.01, curve};
    CHECK(*constant.trade_workspace_len(cap, {}) == 0);
    CHECK_NEAR(constant.trade_price({}, cap, {}, {})->price, *constant.cap(SR_CAP, 0.04, years), 1e-15);

    const std::vector<sr::TradeQuote> quotes{{cap, constant.trade_price(forecast, cap, {}, {})->price, 0, 0, 1, 0, 0}};
    sr::StepwiseCalibrationOptions fit{};
    fit.kappa = 0.1;
    sr::Workspace workspace(*sr::StepwiseHullWhite::calibration_workspace_len(quotes, {}, fit));
    double times[1], sigmas[1], vegas[1];
    sr::QuoteReport report;
    const auto fitted = sr::StepwiseHullWhite::calibrate(curve, forecast, quotes, {}, fit, workspace, times, sigmas, {}, report);
    CHECK(fitted.ok());
    CHECK_NEAR(sigmas[0], 0.01, 1e-13);
    const sr::StepwiseHullWhite model{fitted->kappa, times, sigmas, fitted->n, 0, curve};
    CHECK(model.market_risk(forecast, quotes, {}, fit, cap, {}, workspace, {}, {}, vegas, report).ok());
    CHECK_NEAR(vegas[0], 1, 1e-10);
    const auto mismatched = sr::StepwiseHullWhite::calibration_workspace_len(quotes, years, fit);
    CHECK(mismatched.status() == SR_LENGTH_MISMATCH && *mismatched == 0);
}

int main() {
    check_trades();
    check_stepwise_sigma();
    check_running_regression();
    check_single_precision();
    check_optional_arguments();
    check_rate_files();
    const sr::Vasicek model{0.1, 0.05, 0.05};
    CHECK_NEAR(*model.zcb(0.05, 10), 0.74834891258291198, 1e-15);
    CHECK_NEAR(model.to_risk_neutral(0.02)->theta, 0.04, 1e-16);

    const std::vector<double> taus{1, 10};
    std::array<double, 2> prices{};
    double too_short[1] = {7};
    CHECK(model.zcb_batch(0.05, taus, prices).ok() && prices[1] == *model.zcb(0.05, 10));
    CHECK(model.zcb_batch(0.05, taus, too_short).status() == SR_OUTPUT_TOO_SHORT && too_short[0] == 7);

    sr::Simulation simulation;
    simulation.paths = 2, simulation.horizon = 1, simulation.steps = 12;
    std::vector<double> paths(*simulation.output_len());
    CHECK(model.simulate(0.03, simulation, paths).ok() && paths.size() == 26 && paths[13] == 0.03);
    CHECK(sr::Vasicek::fit_ols(taus, 1).status() == SR_TOO_FEW_OBSERVATIONS);

    const auto refused = sr::Cir{0.1, 0.05, 0.1}.zcb(-0.01, 1);
    CHECK(!refused.ok() && std::isnan(*refused) && refused.message() == sr_status_message(SR_NEGATIVE_RATE));
#ifdef SHORTRATE_EXCEPTIONS
    sr_status thrown = SR_OK;
    try {
        refused.value();
    } catch (const sr::Error &error) {
        thrown = error.status();
    }
    CHECK(thrown == SR_NEGATIVE_RATE);
#endif
    return summarise_checks();
}
