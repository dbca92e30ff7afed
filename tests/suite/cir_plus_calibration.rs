//! CIR++'s calibration: against SciPy's, the PDE's prices, and the parameters that made its quotes.

use crate::cir_plus::{model, random_curve, random_parameters};
use crate::common::sweep::Sweep;
use crate::common::{Inputs, assert_near, dates, table};
use crate::random_trades::{Deal, World, periods};
use shortrate::Parameter::{Kappa, Sigma, Theta, X0};
use shortrate::prelude::*;
use shortrate::{
    Calibration, CalibrationOptions, Convention, Error, Interpolation, LegPayoff, OptionKind, Parameter,
    QuoteError, RateIndex, Right, RightKind, Schedule, Side, TradeOptions, TradeQuote, TradeQuotes,
};

const PARAMETERS: [Parameter; 4] = [Kappa, Theta, Sigma, X0];

fn calibrate<'a>(
    (curve, forecast): (Curve<'a>, Option<Curve>),
    quotes: &[TradeQuote],
    weights: &[f64],
    options: CalibrationOptions,
    residuals: &mut [f64],
) -> Result<Calibration<CirPlus<'a>>, QuoteError> {
    let quotes = TradeQuotes::new(quotes, weights);
    let mut workspace = vec![f64::NAN; CirPlus::calibration_workspace_len(&quotes)?];
    CirPlus::calibrate(curve, forecast, &quotes, &options, &mut workspace, residuals)
}

fn within(lower: [f64; 4], upper: [f64; 4]) -> CalibrationOptions {
    (0..4).fold(CalibrationOptions::default(), |options, k| {
        options.with_bounds(PARAMETERS[k], lower[k], upper[k]).unwrap()
    })
}

fn parameters_of(model: &CirPlus) -> [f64; 4] {
    [model.cir().kappa(), model.cir().theta(), model.cir().sigma(), model.x0()]
}

fn cap(index: RateIndex, [start, end, length]: [f64; 3], strike: f64) -> Deal {
    let caplets = periods(start, end, length).iter().map(|period| period.with_strike(strike)).collect();
    Deal::default().with_leg(Side::Receive, index, LegPayoff::Cap, caplets)
}

/// Caps and swaptions at three strikes, with their prices by the formulas for one curve.
fn priced_deals(model: &CirPlus) -> Vec<(Deal, f64)> {
    let today = model.today().unwrap();
    let mut deals = Vec::new();
    for (number, (start, years)) in
        [(1.0, 3), (1.0, 8), (3.0, 2), (5.0, 2), (10.0, 5)].into_iter().enumerate()
    {
        let times = dates(start, 1.0, years);
        let schedule = Schedule::new(&times).unwrap();
        for distance in [-0.002, 0.002, 0.01] {
            let strike = today.par_rate(schedule).unwrap() + distance;
            let end = times[years];
            deals.push(if number % 3 == 0 {
                (
                    cap(RateIndex::Term, [start, end, 1.0], strike),
                    today.cap(OptionKind::Call, strike, schedule).unwrap(),
                )
            } else {
                (
                    Deal::swaption(start, end, strike),
                    today.swaption(OptionKind::Call, strike, schedule).unwrap(),
                )
            });
        }
    }
    deals
}

fn by_price(deals: &[(Deal, f64)]) -> Vec<TradeQuote<'_>> {
    deals.iter().map(|(deal, price)| TradeQuote::new(deal.trade(), None, *price)).collect()
}

#[test]
fn it_recovers_the_parameters_that_made_its_quotes() {
    Sweep::run("CIR++ calibration to its own prices", 20, 0.0, |sweep, inputs, seed| {
        let parameters = random_parameters(inputs);
        let curve = random_curve(seed as usize);
        let deals = priced_deals(&model(parameters, curve));
        let fit =
            calibrate((curve, None), &by_price(&deals), &[], CalibrationOptions::default(), &mut []).unwrap();
        for (found, expected) in parameters_of(&fit.model).into_iter().zip(parameters) {
            sweep.answered(found, expected, 1e-8 * expected, &(seed, parameters));
        }
        assert!(fit.converged && fit.on_bound.is_empty() && fit.unidentified.is_empty(), "{fit:?}");
        Some(())
    });
}

/// The quotes and the bounds are those of `tools/reference/cir_plus_calibration.py`.
#[test]
fn it_fits_a_rough_market_on_two_curves_as_well_as_scipy() {
    const PILLARS: [f64; 5] = [1.0, 2.0, 5.0, 10.0, 20.0];
    let bounded = within([0.01, 0.002, 0.01, 0.002], [2.0, 0.3, 1.0, 0.3]);
    let mut sweep = Sweep::new("CIR++ calibration against SciPy's");
    for row in table("cir_plus_calibration") {
        let zero_rates = ["z1", "z2", "z5", "z10", "z20"].map(|column| row[column]);
        let forecast_rates = zero_rates.map(|rate| rate + row["basis"]);
        let [curve, forecast] = [&zero_rates, &forecast_rates]
            .map(|rates| Curve::new(&PILLARS, rates, Interpolation::LinearZero).unwrap());
        let column = |name: &str, number: usize| row[format!("{name}{number}").as_str()];
        let deal = |number: usize| match [(1.0, 3.0), (2.0, 10.0), (7.0, 10.0)].get(number / 3) {
            Some(&(start, end)) => Deal::swaption(start, end, column("strike", number)),
            None => cap(RateIndex::Term, [1.0, 3.0, 0.5], column("strike", number)),
        };
        let deals: Vec<Deal> = (0..10).map(deal).collect();
        let quote = |(number, deal)| {
            TradeQuote::new(Deal::trade(deal), Some(Convention::Normal), column("quote", number))
        };
        let quotes: Vec<TradeQuote> = deals.iter().enumerate().map(quote).collect();
        let fit = |options| calibrate((curve, Some(forecast)), &quotes, &[], options, &mut []).unwrap();

        let expected = ["kappa", "theta", "sigma", "x0"].map(|column| row[column]);
        assert_near(fit(within(expected, expected)).rms_error, row["rms"], 1e-12);
        let best = fit(bounded);
        sweep.answered(best.rms_error, row["rms"], 1e-7 * row["rms"], &(expected, best));
        let free = fit(CalibrationOptions::default());
        assert!(
            best.converged && free.converged && free.rms_error <= best.rms_error * (1.0 + 1e-7),
            "{free:?}"
        );
    }
    sweep.finish(0.0);
}

/// A swaption on any swap or bond, or caps or floors on a term rate, in advance or in arrears.
fn random_quoted_deal(inputs: &mut Inputs) -> Option<Deal> {
    let payoff = inputs.one_of(&[LegPayoff::Coupons, LegPayoff::Coupons, LegPayoff::Cap, LegPayoff::Floor]);
    let mut deal = Deal::random(inputs, payoff);
    let (leg, periods) = deal.legs.last_mut()?;
    if leg.index == RateIndex::Term && inputs.chance(0.3) {
        for period in periods.iter_mut().filter(|period| period.start > 0.0) {
            let length = period.end - period.start;
            *period = period.with_fixing_lag(-length).with_index(period.end, period.end + length, length);
        }
    }
    if payoff != LegPayoff::Coupons {
        return (leg.index == RateIndex::Term).then_some(deal);
    }
    Some(deal.with_random_rights(inputs, 1, false))
        .filter(|deal| matches!(deal.rights[0].kind(), RightKind::Buy | RightKind::Sell))
}

/// With all the parameters held, a residual shows how far the closed form is from a price.
#[test]
fn its_closed_forms_are_the_prices_of_the_pde() {
    Sweep::run("CIR++ quotes against the PDE", 100, 0.0, |sweep, inputs, seed| {
        let world = World { spread: 0.0, ..World::random(inputs) };
        let curves = (world.curve(), world.forecast_curve());
        let [kappa, theta, sigma, x0] = random_parameters(inputs);
        let parameters =
            [kappa, theta * inputs.one_of(&[0.0, 1.0, 1.0]), sigma * inputs.one_of(&[1.0, 3.0]), x0];
        let deal = random_quoted_deal(inputs)?;
        let expected =
            deal.price(&model(parameters, world.curve()).today().unwrap(), &world.options()).ok()?;
        let quote = |convention, value| TradeQuote::new(deal.trade(), convention, value);
        // Convexity may put a price below the market's intrinsic value.
        let volatility =
            quote(None, expected.price).volatility(curves.0, curves.1, Convention::Normal).ok()?;
        (volatility > 0.0).then_some(())?;
        let mut residual = [f64::NAN];
        match calibrate(
            curves,
            &[quote(None, expected.price)],
            &[],
            within(parameters, parameters),
            &mut residual,
        ) {
            Ok(_) => {
                let found =
                    quote(Some(Convention::Normal), volatility + residual[0]).price(curves.0, curves.1);
                sweep.answered(found.unwrap(), expected.price, 3.0 * expected.error, &seed);
            }
            Err(error) => sweep.refused(error.cause, &seed),
        }
        Some(())
    });
}

/// Fixed flows with signs +, − and + are worth having at low rates and at high ones.
#[test]
fn an_exercise_may_pay_on_both_sides() {
    let curve = random_curve(0);
    let parameters = [0.05, 0.04, 0.12, 0.05];
    let today = model(parameters, curve).today().unwrap();
    let mut deal = Deal::default();
    for (side, end, value) in [(Side::Receive, 3.1, 1.0), (Side::Pay, 7.0, 2.05), (Side::Receive, 14.0, 1.06)]
    {
        let rate = value / today.zcb(end).unwrap() / (end - 3.0);
        let flow = periods(3.0, end, end - 3.0)[0].with_rate(rate);
        deal = deal.with_leg(side, RateIndex::Fixed, LegPayoff::Coupons, vec![flow]);
    }
    let deal = deal.with_rights([Right::on(RightKind::Buy, 3.0)]);
    let later = today.model().at_time(3.0).unwrap();
    let gain = |state: f64| {
        let bond = |end: f64| {
            later.zcb(later.shift_at(3.0).unwrap() + state, end - 3.0).unwrap() / today.zcb(end).unwrap()
        };
        bond(3.1) - 2.05 * bond(7.0) + 1.06 * bond(14.0)
    };
    assert!(gain(0.0) > 0.0 && gain(0.05) < 0.0 && gain(0.25) > 0.0);
    let expected = deal.price(&today, &TradeOptions::new()).unwrap();
    let quote = TradeQuote::new(deal.trade(), None, expected.price);
    let fit = calibrate((curve, None), &[quote], &[], within(parameters, parameters), &mut []).unwrap();
    assert!(fit.rms_error < 1e-5 * quote.volatility(curve, None, Convention::Normal).unwrap(), "{fit:?}");
}

#[test]
fn it_says_what_is_on_a_bound_or_not_determined() {
    let curve = random_curve(0);
    let deals = priced_deals(&model([0.2, 0.04, 0.08, 0.03], curve));
    let quotes = by_price(&deals);
    let fit =
        |quotes: &[TradeQuote], options| calibrate((curve, None), quotes, &[], options, &mut []).unwrap();
    let free = CalibrationOptions::default();
    let bounded = fit(&quotes, free.with_bounds(X0, 0.0, 0.02).unwrap());
    assert!(bounded.on_bound.contains(X0) && bounded.model.x0() == 0.02);
    assert_eq!(Ok(bounded.r), curve.forward(0.0));
    // Without reversion θ enters no price.
    assert!(fit(&quotes, free.with_fixed(Kappa, 0.0).unwrap()).unidentified.contains(Theta));
    assert!(!fit(&quotes[..2], free).unidentified.is_empty());
}

#[test]
fn it_weighs_its_quotes_and_names_one_that_it_refuses() {
    let curve = random_curve(1);
    let parameters = [0.2, 0.04, 0.08, 0.03];
    let deals = priced_deals(&model(parameters, curve));
    let overnight = cap(RateIndex::Overnight, [1.0, 2.0, 0.25], 0.0);
    let mut quotes = by_price(&deals[3..6]);
    quotes[1].value *= 1.1;
    quotes.push(TradeQuote::new(overnight.trade(), Some(Convention::Normal), 0.01));
    let held = within(parameters, parameters);
    let mut residuals = [7.0; 4];
    let mut fit =
        |weights: &[f64], options| calibrate((curve, None), &quotes, weights, options, &mut residuals);
    let refusal = fit(&[], held).unwrap_err();
    assert_eq!((refusal.cause, refusal.quote), (Error::OvernightCapQuote, Some(3)));
    let on_rate = held.with_fixed(Parameter::Rate, 0.03).unwrap();
    assert_eq!(fit(&[1.0, 1.0, 1.0, 0.0], on_rate).unwrap_err().cause, Error::BadBounds);
    let found = fit(&[3.0, 1.0, 0.0, 0.0], held).unwrap();
    assert!(residuals[1] < -1e-4 && residuals[2].abs() < 1e-13 && residuals[3] == 0.0);
    assert_near(found.rms_error, -0.5 * residuals[1], 1e-15);
}
