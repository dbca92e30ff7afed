//! The one table of worksheet functions. Exports, registration and the reference page all come from it.

use super::arguments::{self, Argument};
use super::calibration::Conversion::{ToPrice, ToVolatility};
use super::input::Input;
use super::oper::{Oper, VALUE_ERROR};
use super::output::Output;
use super::pricing::{Lattice, Market, Periods, option_kind, pde_workspace};
use super::ranges::fitting::Request;
use super::ranges::{curves, economy, models, quotes, regulatory, section, trades, valuation};
use super::simulation::{monte_carlo, simulate};
use super::watch::SLICE;
use super::{Failure, Result, calibration, estimation};
use crate::certain::certain;
use crate::engines::pde::{Pde, PdeOptions};
use crate::fit::market::quotes::Instrument::{Cap, Swaption};
use crate::models::{Cir, Ckls, Dothan, HullWhite, Merton, Vasicek};
use crate::pricing::bonds::BondPricing;
use crate::pricing::discounting::Discounting;
use crate::pricing::options::OptionPricing;
use crate::trade::{CashFlows, Contract};
use crate::traits::law::{Distribution, Transition};
use crate::traits::moments::Moments;

pub const MAX_ARGUMENTS: usize = 17;
/// A bond by the PDE takes milliseconds at most, so a few of them make a slice.
const PDE_WORK: u64 = SLICE / 16;

pub struct Function {
    pub name: &'static str,
    pub export: &'static str,
    pub help: &'static str,
    pub arguments: &'static [Argument],
    body: fn(&[Input; MAX_ARGUMENTS]) -> Result<Output>,
}

impl Function {
    /// Null, which Excel shows as #NUM!, only if there is no memory even for an error.
    unsafe fn call(&self, opers: &[*const Oper]) -> *mut Oper {
        let mut inputs = [Input::new(&Oper::OMITTED, ""); MAX_ARGUMENTS];
        for (input, (oper, argument)) in inputs.iter_mut().zip(opers.iter().zip(self.arguments)) {
            *input = Input::new(unsafe { oper.as_ref() }.unwrap_or(&Oper::OMITTED), argument.name);
        }
        (self.body)(&inputs)
            .or_else(|failure| Output::single(Err(failure)))
            .map_or(core::ptr::null_mut(), Output::into_raw)
    }
}

/// `MODEL.NAME(arguments) "help" => result;`
macro_rules! functions {
    ($($($part:ident).+($($argument:ident),*) $help:expr => $body:expr;)*) => {
        &[$({
            const FUNCTION: Function = Function {
                name: concat!("SR", $(".", stringify!($part)),+),
                export: concat!("xl", $("_", stringify!($part)),+),
                help: $help,
                arguments: &[$(arguments::$argument),*],
                body: |&[$($argument,)* ..]| $body,
            };

            #[unsafe(export_name = concat!("xl", $("_", stringify!($part)),+))]
            unsafe extern "system" fn export($($argument: *const Oper),*) -> *mut Oper {
                unsafe { FUNCTION.call(&[$($argument),*]) }
            }

            FUNCTION
        }),*]
    };
}

/// What every model has. `[first]` and `[last]` are the arguments that `$start` makes a model and rate from.
macro_rules! simulated {
    ($model:ident $name:literal [$($first:ident),*] [$($last:ident),*] $start:expr) => {
        functions! {
            $model.SIMULATE($($first,)* horizon, steps, paths, seed, scheme $(,$last)*)
                concat!($name, ": seeded paths of the short rate, a column for each, from today down to the horizon.")
                => simulate($start, [horizon, steps, paths, seed, scheme]);
            $model.MONTE_CARLO($($first,)* payoff, kind, strike, horizon, steps, paths, barrier, seed, scheme, sampling $(,$last)*)
                concat!($name, ": a Monte Carlo price, with its standard error.")
                => monte_carlo($start, [payoff, kind, strike, barrier], [horizon, steps, paths, seed, scheme], sampling);
        }
    };
}

macro_rules! closed_form {
    ($model:ident $name:literal [$($first:ident),*] [$($last:ident),*] $spot:expr) => {&[
        simulated!($model $name [$($first),*] [$($last),*] match $spot { spot => (*spot.model(), spot.rate()) }),
        functions! {
            $model.ZCB($($first,)* tau $(,$last)*) concat!($name, ": the price of a zero-coupon bond that pays 1.")
                => match $spot { spot => tau.map(|tau| spot.model().zcb(spot.rate(), tau)) };
            $model.YIELD($($first,)* tau $(,$last)*) concat!($name, ": the continuously compounded yield.")
                => match $spot { spot => tau.map(|tau| spot.model().zero_yield(spot.rate(), tau)) };
            $model.FORWARD($($first,)* tau $(,$last)*) concat!($name, ": the instantaneous forward rate.")
                => match $spot { spot => tau.map(|tau| spot.model().forward(spot.rate(), tau)) };
            $model.MEAN($($first,)* tau $(,$last)*) concat!($name, ": the mean of the future short rate.")
                => match $spot { spot => tau.map(|tau| spot.model().mean(spot.rate(), tau)) };
            $model.VARIANCE($($first,)* tau $(,$last)*) concat!($name, ": the variance of the future short rate.")
                => match $spot { spot => tau.map(|tau| spot.model().variance(spot.rate(), tau)) };
            $model.PDF($($first,)* horizon, x $(,$last)*) concat!($name, ": the density of the future short rate.")
                => match ($spot, horizon.number()?) { (spot, tau) => x.map(|x| spot.model().transition(spot.rate(), tau)?.pdf(x)) };
            $model.CDF($($first,)* horizon, x $(,$last)*) concat!($name, ": the probability that the future short rate is at most x.")
                => match ($spot, horizon.number()?) { (spot, tau) => x.map(|x| spot.model().transition(spot.rate(), tau)?.cdf(x)) };
            $model.QUANTILE($($first,)* horizon, p $(,$last)*) concat!($name, ": a quantile of the future short rate.")
                => match ($spot, horizon.number()?) { (spot, tau) => p.map(|p| spot.model().transition(spot.rate(), tau)?.quantile(p)) };
            $model.BOND($($first,)* times, amounts $(,$last)*) concat!($name, ": the present value of cash flows.")
                => Output::number($spot.bond(CashFlows::new(&times.series()?, &amounts.series()?)?)?);
            $model.PAR_RATE($($first,)* start, end, frequency $(,$last)*) concat!($name, ": the fixed rate at which a swap is worth 0.")
                => Output::number($spot.par_rate(Periods::new([start, end, frequency])?.schedule()?)?);
            $model.ZCB_OPTION($($first,)* kind, strike, expiry, maturity $(,$last)*) concat!($name, ": a European option on a zero-coupon bond that pays 1.")
                => Output::number($spot.zcb_option(option_kind(kind)?, strike.number()?, expiry.number()?, maturity.number()?)?);
            $model.BOND_OPTION($($first,)* kind, strike, expiry, times, amounts $(,$last)*) concat!($name, ": a European option on the cash flows after expiry.")
                => Output::number($spot.bond_option(option_kind(kind)?, strike.number()?, expiry.number()?, CashFlows::new(&times.series()?, &amounts.series()?)?)?);
            $model.RATE_OPTION($($first,)* kind, strike, expiry $(,$last)*) concat!($name, ": an option on the short rate itself.")
                => Output::number($spot.rate_option(option_kind(kind)?, strike.number()?, expiry.number()?)?);
            $model.CAP($($first,)* kind, strike, start, end, frequency $(,$last)*) concat!($name, ": a cap or floor, per unit notional.")
                => Output::number($spot.cap(option_kind(kind)?, strike.number()?, Periods::new([start, end, frequency])?.schedule()?)?);
            $model.SWAPTION($($first,)* kind, strike, start, end, frequency $(,$last)*) concat!($name, ": a European swaption, per unit notional.")
                => Output::number($spot.swaption(option_kind(kind)?, strike.number()?, Periods::new([start, end, frequency])?.schedule()?)?);
            $model.BERMUDAN($($first,)* kind, strike, start, end, frequency $(,$last)*) concat!($name, ": a swaption that can be exercised at the start of every period.")
                => match ($spot, Periods::new([start, end, frequency])?) {
                    (spot, periods) => {
                        let contract = Contract::swaption(option_kind(kind)?, strike.number()?, periods.schedule()?, &[])?;
                        Output::number(spot.model().pde_price(spot.rate(), &contract, &PdeOptions::default(), &mut pde_workspace()?)?.price)
                    }
                };
        },
    ]};
}

macro_rules! by_pde {
    ($model:ident $name:literal [$($first:ident),*] $start:expr) => {&[
        simulated!($model $name [$($first),*] [] $start),
        functions! {
            $model.ZCB($($first,)* tau) concat!($name, ": the price of a zero-coupon bond that pays 1.")
                => match ($start, pde_workspace()?) { ((model, r), mut workspace) => tau.map_costing(PDE_WORK, |tau| model.zcb(r, tau, &PdeOptions::default(), &mut workspace)) };
            $model.YIELD($($first,)* tau) concat!($name, ": the continuously compounded yield.")
                => match ($start, pde_workspace()?) { ((model, r), mut workspace) => tau.map_costing(PDE_WORK, |tau| model.zero_yield(r, tau, &PdeOptions::default(), &mut workspace)) };
        },
    ]};
}

/// Arguments in brackets come after the curve's optional ones.
macro_rules! on_a_curve {
    ($($($part:ident).+($($argument:ident),*) $([$($last:ident),*])? $help:literal => |$curve:ident| $body:expr;)*) => {
        functions! {$(
            $($part).+(curve_times, curve_quotes, $($argument,)* quoted_as, interpolation $($(, $last)*)?) $help => {
                let market = Market::new([curve_times, curve_quotes, quoted_as, interpolation])?;
                let $curve = market.curve()?;
                $body
            };
        )*}
    };
}

macro_rules! on_a_lattice {
    ($($part:ident($($argument:ident),*) $help:literal => |$lattice:ident| $body:expr;)*) => {
        on_a_curve! {$(
            BDT.$part(volatility_times, volatilities, dt, $($argument,)* volatility_of) $help => |curve| {
                let $lattice = Lattice::new(curve, [volatility_times, volatilities, dt, volatility_of])?;
                $body
            };
        )*}
    };
}

/// The builders of ranges, and the functions that take those.
const ON_RANGES: &[Function] = functions! {
    CURVE(curve_times, curve_quotes, quoted_as, interpolation) "Builds a curve range."
        => curves::build([curve_times, curve_quotes, quoted_as, interpolation]);
    CURVE.SMITH_WILSON(market_curve, ufr, last_liquid_point, convergence_point, credit_risk_adjustment, volatility_adjustment, alpha, pillars, pillar_interpolation)
        "Extends a curve range's zero or par rates by Smith-Wilson. It gives a curve range, with the alpha that it used."
        => regulatory::smith_wilson([market_curve, ufr], [last_liquid_point, convergence_point, credit_risk_adjustment, volatility_adjustment, alpha], [pillars, pillar_interpolation]);
    CURVE.FROM_QB(qb_times, qb, ufr, qb_alpha, pillars, pillar_interpolation) "Builds the Smith-Wilson curve range of a published Qb vector."
        => regulatory::from_qb([qb_times, qb, ufr, qb_alpha], [pillars, pillar_interpolation]);
    CURVE.FSP(market_curve, ufr, first_smoothing_point, llfr, llfr_maturities, llfr_weights, volatility_adjustment, alpha, pillars, pillar_interpolation)
        "Extends a curve range from its first smoothing point, as Solvency II does from 2027. No official test values are behind it. It gives a curve range, with the LLFR that it used."
        => regulatory::from_first_smoothing_point([market_curve, ufr, first_smoothing_point], [llfr, llfr_maturities, llfr_weights, volatility_adjustment, alpha], [pillars, pillar_interpolation]);
    MODEL(model_name, discount_curve, forecast_curve, parameter, value1, name2, value2, name3, value3, name4, value4, name5, value5, name6, value6)
        "Builds a model range, which holds its curves too."
        => models::build(model_name, [discount_curve, forecast_curve], &[[parameter, value1], [name2, value2], [name3, value3], [name4, value4], [name5, value5], [name6, value6]]);
    LEG(side, schedule, index, notional, coupon, fraction, principal, leg_column, value1, name2, value2, name3, value3, name4, value4)
        "Builds a leg of a trade, with a row for each period."
        => trades::build_leg([side, schedule, index, notional, coupon, fraction, principal], &[[leg_column, value1], [name2, value2], [name3, value3], [name4, value4]]);
    RIGHTS(right, settlement, exercise_price, notice, fee, window_end, broken_period) "Builds a trade's rights of exercise, with a row for each."
        => trades::build_rights([right, settlement, exercise_price, notice, fee, window_end, broken_period]);
    QUOTES(quoted, quote_values, expiries, tenors, quote_column, value1, name2, value2, name3, value3, name4, value4, name5, value5)
        "Builds a range of swaption or cap quotes, from a list or a matrix."
        => quotes::build([quoted, quote_values, expiries, tenors], &[[quote_column, value1], [name2, value2], [name3, value3], [name4, value4], [name5, value5]]);
    STACK(part, part2, part3, part4, part5, part6, part7, part8, part9, part10, part11, part12)
        "Joins ranges into one: legs and rights into a trade, or several sets of quotes."
        => section::stack(&[part, part2, part3, part4, part5, part6, part7, part8, part9, part10, part11, part12]);

    MODEL.CALIBRATE(model, quotes, method, smoothing, held)
        "Fits Hull-White's stepwise sigma, or the parameters of G2++, CIR++ or Black-Karasinski, to quotes. It gives a model range, with each quote's residual."
        => models::with(model, &|found| found.abilities.calibrate(found.description, &Request { quotes, method, smoothing, held }));
    MODEL.ZCB(model, tau) "A model range's price of a zero-coupon bond that pays 1. A curve range will do for the model."
        => models::zcb(model, tau);
    MODEL.BOND_OPTION(model, kind, strike, expiry, times, amounts) "A model range's price of a European option on the cash flows after expiry."
        => models::with(model, &|found| found.abilities.bond_option([kind, strike, expiry, times, amounts]));
    MODEL.SIMULATE(model, horizon, steps, paths, seed, scheme, quantity) "A model range's seeded paths of one quantity, a column for each, from today down to the horizon."
        => models::with(model, &|found| found.abilities.simulate([horizon, steps, paths, seed, scheme], quantity));
    MODEL.MONTE_CARLO(model, payoff, kind, strike, horizon, steps, paths, barrier, seed, scheme, sampling) "A model range's Monte Carlo price, with its standard error."
        => models::with(model, &|found| found.abilities.monte_carlo([payoff, kind, strike, barrier], [horizon, steps, paths, seed, scheme], sampling));

    ECONOMY.SCENARIOS(model, indices, correlations, zero_tenors, years, paths, seed, steps_per_year, economy_scheme, sampling, risk_price, adjust)
        "A table of seeded scenarios, with a row for each scenario and year: the short rate, the deflator, zero rates and indices."
        => economy::with([model, indices, correlations, zero_tenors, risk_price], [years, paths, seed, steps_per_year, economy_scheme, sampling], &|set| set.scenarios(adjust));
    ECONOMY.VALIDATE(model, indices, correlations, zero_tenors, years, paths, seed, steps_per_year, economy_scheme, sampling, risk_price, swaptions)
        "Tests the scenarios that SR.ECONOMY.SCENARIOS would give, without keeping them: a table of martingales, volatilities, correlations and swaptions."
        => economy::with([model, indices, correlations, zero_tenors, risk_price], [years, paths, seed, steps_per_year, economy_scheme, sampling], &|set| set.validate(swaptions));

    TRADE.PRICE(model, trade, spread, nodes, refinement) "A trade's dirty and clean price, accrued interest, legs alone and error, as a labelled table."
        => valuation::price([model, trade, spread, nodes, refinement]);
    TRADE.PAR_RATE(model, trade) "The fixed rate at which a trade's legs are worth 0, or a cap's strike at the money. A curve range will do for the model."
        => valuation::par_rate(model, trade);
    TRADE.SPREAD(model, trade, clean_price, nodes, refinement) "The option-adjusted spread at which a trade has this clean price."
        => valuation::spread([model, trade, clean_price, nodes, refinement]);
    TRADE.DURATION(model, trade, spread, nodes, refinement) "A trade's dirty price, effective duration and convexity, as a labelled table."
        => valuation::duration([model, trade, spread, nodes, refinement]);
    TRADE.RISK(model, trade, spread, nodes, refinement) "A trade's change for a basis point on each pillar and each sigma; under a calibrated model, on each pillar and each quote, through recalibration."
        => valuation::risk([model, trade, spread, nodes, refinement]);
};

#[allow(clippy::match_single_binding, reason = "a match keeps the temporaries that a model borrows alive")]
static GROUPS: &[&[&[Function]]] = &[
    closed_form!(VASICEK "Vasicek" [kappa, theta, sigma, rate] []
        Vasicek::new(kappa.number()?, theta.number()?, sigma.number()?)?.at_rate(rate.number()?)?),
    closed_form!(CIR "CIR" [kappa, theta, sigma, rate] []
        Cir::new(kappa.number()?, theta.number()?, sigma.number()?)?.at_rate(rate.number()?)?),
    closed_form!(MERTON "Merton" [mu, sigma, rate] [] Merton::new(mu.number()?, sigma.number()?)?.at_rate(rate.number()?)?),
    closed_form!(HULL_WHITE "Hull-White" [kappa, sigma, curve_times, curve_quotes] [quoted_as, interpolation]
        HullWhite::new(kappa.number()?, sigma.number()?, Market::new([curve_times, curve_quotes, quoted_as, interpolation])?.curve()?)?.today()?),
    by_pde!(CKLS "CKLS" [kappa, theta, sigma, gamma, rate]
        (Ckls::new(kappa.number()?, theta.number()?, sigma.number()?, gamma.number()?)?, rate.number()?)),
    by_pde!(DOTHAN "Dothan" [a, sigma, rate] (Dothan::new(a.number()?, sigma.number()?)?, rate.number()?)),
    &[
        on_a_curve! {
            CURVE.ZCB(tau) "A curve's discount factor." => |curve| tau.map(|tau| curve.zcb(tau));
            CURVE.YIELD(tau) "A curve's continuously compounded zero rate." => |curve| tau.map(|tau| curve.zero_yield(tau));
            CURVE.FORWARD(tau) "A curve's instantaneous forward rate." => |curve| tau.map(|tau| curve.forward(tau));
            CURVE.CAP_FROM_VOLATILITY(kind, strike, start, end, frequency, convention, volatility) [black_shift] "The price of a cap or floor that is quoted at a volatility."
                => |curve| calibration::convert(curve, Cap, ToPrice, [kind, strike, start, end, frequency, convention, volatility, black_shift]);
            CURVE.CAP_VOLATILITY(kind, strike, start, end, frequency, convention, price) [black_shift] "The flat volatility at which a cap or floor has this price."
                => |curve| calibration::convert(curve, Cap, ToVolatility, [kind, strike, start, end, frequency, convention, price, black_shift]);
            CURVE.SWAPTION_FROM_VOLATILITY(kind, strike, start, end, frequency, convention, volatility) [black_shift] "The price of a swaption that is quoted at a volatility."
                => |curve| calibration::convert(curve, Swaption, ToPrice, [kind, strike, start, end, frequency, convention, volatility, black_shift]);
            CURVE.SWAPTION_VOLATILITY(kind, strike, start, end, frequency, convention, price) [black_shift] "The volatility at which a swaption has this price."
                => |curve| calibration::convert(curve, Swaption, ToVolatility, [kind, strike, start, end, frequency, convention, price, black_shift]);
            HULL_WHITE.CALIBRATE(instrument, starts, ends, frequency, strikes, values, values_are, weights, fixed_kappa, fixed_sigma) [shifts, minimise]
                "Fits Hull-White's kappa and sigma to cap or swaption quotes, as a labelled table."
                => |curve| calibration::hull_white(curve, [instrument, starts, ends, frequency, strikes, values, values_are, weights], [fixed_kappa, fixed_sigma], [shifts, minimise]);
        },
        on_a_lattice! {
            FIT(steps) "Black-Derman-Toy: the lattice of short rates, a column for each step, lowest rate first." => |lattice| lattice.tree(steps);
            ZCB(tau) "Black-Derman-Toy: the price of a zero-coupon bond that pays 1." => |lattice| lattice.zcb(tau);
            BOND_OPTION(kind, strike, expiry, times, amounts, style) "Black-Derman-Toy: a European or American option on cash flows."
                => |lattice| lattice.bond_option([kind, strike, expiry, times, amounts, style]);
            CAP(kind, strike, start, end, frequency) "Black-Derman-Toy: a cap or floor, per unit notional."
                => |lattice| lattice.cap(kind, strike, &Periods::new([start, end, frequency])?);
            SWAPTION(kind, strike, start, end, frequency, swaption_style) "Black-Derman-Toy: a European or Bermudan swaption, per unit notional."
                => |lattice| lattice.swaption([kind, strike, swaption_style], &Periods::new([start, end, frequency])?);
        },
        ON_RANGES,
        functions! {
                    VASICEK.FIT(rates, spacing, correct_bias, clock, kappa_bounds, theta_bounds) "Estimates Vasicek from a history of rates, as a labelled table."
                        => estimation::vasicek([rates, spacing, correct_bias, clock], &[kappa_bounds, theta_bounds]);
                    JUMP_VASICEK.FIT(rates, spacing, jumps, clock) "Estimates Vasicek with jumps from a history of rates, as a labelled table."
                        => estimation::jump_vasicek([rates, spacing, jumps, clock]);
                    CIR.FIT(rates, spacing, shift, cir_method, clock, kappa_bounds, theta_bounds) "Estimates CIR from a history of rates, as a labelled table."
                        => estimation::cir([rates, spacing, shift, cir_method, clock], &[kappa_bounds, theta_bounds]);
                    CKLS.FIT(rates, spacing, shift, ckls_method, clock, kappa_bounds, theta_bounds, gamma_bounds) "Estimates CKLS from a history of rates, as a labelled table."
                        => estimation::ckls([rates, spacing, shift, ckls_method, clock], &[kappa_bounds, theta_bounds, gamma_bounds]);
                    VASICEK.CALIBRATE(maturities, yields, weights, fixed_kappa, fixed_theta, fixed_sigma, fixed_rate)
                        "Fits risk-neutral Vasicek to a yield curve, as a labelled table."
                        => calibration::to_yields([maturities, yields, weights], &[fixed_kappa, fixed_theta, fixed_sigma, fixed_rate], Vasicek::calibrate);
                    CIR.CALIBRATE(maturities, yields, weights, fixed_kappa, fixed_theta, fixed_sigma, fixed_rate)
                        "Fits risk-neutral CIR to a yield curve, as a labelled table."
                        => calibration::to_yields([maturities, yields, weights], &[fixed_kappa, fixed_theta, fixed_sigma, fixed_rate], Cir::calibrate);
                    VASICEK.CALIBRATE_RISK_PRICE(kappa, theta, sigma, rate, maturities, yields, weights)
                        "Fits the market price of risk to a yield curve, given real-world Vasicek parameters." => {
        let model = Vasicek::new(kappa.number()?, theta.number()?, sigma.number()?)?;
        let r = rate.number()?;
                        calibration::to_yields([maturities, yields, weights], &[], |quotes, options, out| model.calibrate_risk_price(r, quotes, options, out))
                    };
                    CIR.CALIBRATE_RISK_PRICE(kappa, theta, sigma, rate, maturities, yields, weights)
                        "Fits the market price of risk to a yield curve, given real-world CIR parameters." => {
        let model = Cir::new(kappa.number()?, theta.number()?, sigma.number()?)?;
        let r = rate.number()?;
                        calibration::to_yields([maturities, yields, weights], &[], |quotes, options, out| model.calibrate_risk_price(r, quotes, options, out))
                    };
                    VERSION() "The version of the add-in." => Output::text(env!("CARGO_PKG_VERSION").bytes());
                    EXPLAIN(function, first, arg2, arg3, arg4, arg5, arg6, arg7, arg8, arg9, arg10, arg11, arg12, arg13, arg14, arg15, arg16)
                        "Says why a function gives an error for these arguments, or \"OK\"."
                        => explain(function, [first, arg2, arg3, arg4, arg5, arg6, arg7, arg8, arg9, arg10, arg11, arg12, arg13, arg14, arg15, arg16]);
                },
    ],
];

pub fn functions() -> impl Iterator<Item = &'static Function> {
    GROUPS.iter().copied().flatten().copied().flatten()
}

/// Runs the function again. Keeping the last error instead would mix up cells when Excel uses threads.
fn explain(name: Input, given: [Input; MAX_ARGUMENTS - 1]) -> Result<Output> {
    let named = |function: &&Function| {
        name.says(function.name) || name.says(certain(function.name.strip_prefix("SR.")))
    };
    let function =
        functions().find(named).ok_or(name.refuse(VALUE_ERROR, "is not a function of this add-in"))?;
    let mut inputs = [Input::new(&Oper::OMITTED, ""); MAX_ARGUMENTS];
    for (input, (given, argument)) in inputs.iter_mut().zip(given.iter().zip(function.arguments)) {
        *input = given.renamed(argument.name);
    }
    match (function.body)(&inputs).map_or_else(Some, |output| output.first_failure) {
        Some(Failure { place, message, .. }) => Output::text(place.prefix().chain(message.bytes())),
        None => Output::text("OK".bytes()),
    }
}
