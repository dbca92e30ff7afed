//! Instruments, against mpmath and QuantLib.

use crate::common::{Budget, Row, cir, curve, dates, table, vasicek};
use shortrate::OptionKind::{Call, Put};
use shortrate::prelude::*;
use shortrate::{CashFlows, Convention, Interpolation, Result, Schedule, Sensitivities, forward_option};

fn for_both_models(name: &str, check: impl Fn(&mut Budget, &str, &dyn Priced, &Row)) {
    let mut budget = Budget::default();
    for row in table(&format!("vasicek_{name}")) {
        check(&mut budget, "Vasicek", &vasicek(&row).at_rate(row["r"]).unwrap(), &row);
    }
    for row in table(&format!("cir_{name}")) {
        check(&mut budget, "CIR", &cir(&row).at_rate(row["r"]).unwrap(), &row);
    }
}

trait Priced {
    fn call(&self, row: &Row) -> f64;
    fn rate_call(&self, row: &Row) -> f64;
    fn derivatives(&self, row: &Row) -> [(&str, Sensitivities); 2];
}

impl<T: OptionPricing> Priced for T {
    fn call(&self, row: &Row) -> f64 {
        self.zcb_option(Call, row["strike"], row["expiry"], row["maturity"]).unwrap()
    }

    fn rate_call(&self, row: &Row) -> f64 {
        self.rate_option(Call, row["strike"], row["expiry"]).unwrap()
    }

    fn derivatives(&self, row: &Row) -> [(&str, Sensitivities); 2] {
        let call = self.zcb_option_sensitivities(Call, row["strike"], row["expiry"], row["maturity"]);
        [("call", call.unwrap()), ("bond", self.zcb_sensitivities(row["maturity"]).unwrap())]
    }
}

#[test]
fn options_on_zeros_match_mpmath() {
    for_both_models("options", |budget, name, spot, row| {
        budget.check(
            &format!("{name} option on a zero"),
            spot.call(row),
            row["call"],
            1e-12 * row["call"].max(1.0),
            row,
        );
    });
}

#[test]
fn options_on_the_rate_match_quadrature() {
    for_both_models("rate_options", |budget, name, spot, row| {
        budget.check(&format!("{name} option on the rate"), spot.rate_call(row), row["call"], 1e-14, row);
    });
}

#[test]
fn sensitivities_match_mpmath() {
    for_both_models("sensitivities", |budget, name, spot, row| {
        for (of, Sensitivities { price, delta, gamma, kappa, theta, sigma }) in spot.derivatives(row) {
            let names = ["price", "delta", "gamma", "by_kappa", "by_theta", "by_sigma"];
            for (column, actual) in names.into_iter().zip([price, delta, gamma, kappa, theta, sigma]) {
                let expected = row[&format!("{of}_{column}")];
                let bound = if of == "bond" { 1e-12 } else { 1e-7 } * expected.abs().max(0.01);
                budget.check(&format!("{name} {of} sensitivities"), actual, expected, bound, &(column, row));
            }
        }
    });
}

fn check_against_quantlib(budget: &mut Budget, spot: &impl OptionPricing, row: &Row) {
    let (start, end, step, strike) =
        (row["start"] / 12.0, row["end"] / 12.0, row["step"] / 12.0, row["strike"]);
    let times = dates(start, step, ((end - start) / step) as usize);
    let schedule = Schedule::new(&times).unwrap();
    let amounts: Vec<f64> =
        times[1..].iter().map(|&t| strike * step + f64::from(u8::from(t == end))).collect();
    let flows = CashFlows::new(&times[1..], &amounts).unwrap();
    let mut check = |column: &str, actual: Result<f64>| {
        // QuantLib's swaptions stop their root search early, and then break parity by their own error.
        let inexact = matches!(column, "payer" | "receiver");
        let own_error = if inexact { (row["payer"] - row["receiver"] - row["swap"]).abs() } else { 0.0 };
        if !row[column].is_nan() {
            budget.check(&format!("QuantLib {column}"), actual.unwrap(), row[column], 1e-9 + own_error, row);
        }
    };
    check("bond", spot.bond(flows));
    check("fra", spot.fra(strike, start, start + step));
    check("swap", spot.swap(strike, schedule));
    check("par_rate", spot.par_rate(schedule));
    check("zcb_put", spot.zcb_option(Put, (-strike * (end - start)).exp(), start, end));
    check("cap", spot.cap(Call, strike, schedule));
    check("floor", spot.cap(Put, strike, schedule));
    check("payer", spot.swaption(Call, strike, schedule));
    check("receiver", spot.swaption(Put, strike, schedule));
    check("receiver", spot.bond_option(Call, 1.0, start, flows));
    for (name, convention, volatility) in
        [("normal", Convention::Normal, 0.008), ("black", Convention::Black, 0.25)]
    {
        check(
            &format!("{name}_cap"),
            spot.cap_from_volatility(Call, strike, schedule, convention, volatility),
        );
        check(
            &format!("{name}_payer"),
            spot.swaption_from_volatility(Call, strike, schedule, convention, volatility),
        );
    }
}

#[test]
fn instruments_match_quantlib() {
    let mut budget = Budget::default();
    for row in table("quantlib_instruments") {
        match row["market"] as usize {
            0 => check_against_quantlib(
                &mut budget,
                &Vasicek::new(0.2, 0.05, 0.015).unwrap().at_rate(0.03).unwrap(),
                &row,
            ),
            1 => check_against_quantlib(
                &mut budget,
                &Cir::new(0.3, 0.05, 0.1).unwrap().at_rate(0.03).unwrap(),
                &row,
            ),
            market => {
                let model =
                    HullWhite::new(0.07, 0.011, curve(market - 2, Interpolation::LinearZero)).unwrap();
                check_against_quantlib(&mut budget, &model.today().unwrap(), &row);
            }
        }
    }
}

#[test]
fn blacks_formula_keeps_its_limits() {
    let call = |strike, expiry, volatility| {
        forward_option(Call, strike, 0.03, expiry, Convention::Black, volatility)
    };
    assert_eq!(call(5e-324, 1e300, 1e300), Ok(0.03));
    // At the money and with little time left, the price is F·σ·√(T/2π).
    let expected = 0.03 * 0.2e-12 / std::f64::consts::TAU.sqrt();
    crate::common::assert_relative(call(0.03, 1e-24, 0.2).unwrap(), expected, 1e-15);
}
