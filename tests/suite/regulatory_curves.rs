//! Smith-Wilson and the extrapolation from a first smoothing point, against mpmath and against what defines them.

use crate::common::{Budget, INTERPOLATIONS, Inputs, Row, assert_near, table};
use shortrate::Interpolation::{LinearZero, LogLinearDiscount, MonotoneCubic};
use shortrate::QuoteKind::*;
use shortrate::prelude::*;
use shortrate::{CurveOutput, Error, FspExtrapolation, QuoteKind, Result, SmithWilson};

/// Those of `tools/reference/regulatory_curves.py`.
const TIMES: [f64; 8] = [1e-12, 0.004, 0.7, 3.3, 9.5, 19.99, 41.0, 150.0];
const KINDS: [QuoteKind; 6] =
    [ContinuousRates, AnnualRates, DiscountFactors, AnnualParYields, SemiannualParYields, QuarterlyParYields];

const MATURITIES: [f64; 8] = [1.0, 2.0, 3.0, 5.0, 7.0, 10.0, 15.0, 20.0];
const RATES: [f64; 8] = [0.034, 0.031, 0.029, 0.027, 0.0265, 0.0268, 0.0272, 0.026];

#[derive(Debug, PartialEq)]
struct Fitted {
    zero_rates: Vec<f64>,
    alpha: f64,
    gap: f64,
    qb_times: Vec<f64>,
    qb: Vec<f64>,
}

fn build(
    settings: SmithWilson,
    maturities: &[f64],
    quotes: &[f64],
    kind: QuoteKind,
    times: &[f64],
) -> Result<Fitted> {
    let mut workspace = vec![f64::NAN; SmithWilson::workspace_len(maturities, kind)?];
    let mut zero_rates = vec![f64::NAN; times.len()];
    let output = CurveOutput::new(times, LinearZero, &mut zero_rates)?;
    let fitted = settings.build(maturities, quotes, kind, &mut workspace, output)?;
    Ok(Fitted {
        zero_rates: fitted.curve.zero_rates().to_vec(),
        alpha: fitted.alpha,
        gap: fitted.forward_gap,
        qb_times: fitted.qb_times.to_vec(),
        qb: fitted.qb.to_vec(),
    })
}

fn extend(settings: SmithWilson, curve: &Curve, times: &[f64]) -> Result<Vec<f64>> {
    let mut workspace = vec![f64::NAN; SmithWilson::workspace_len(curve.times(), ContinuousRates)?];
    let mut zero_rates = vec![f64::NAN; times.len()];
    settings.extend(curve, &mut workspace, CurveOutput::new(times, LinearZero, &mut zero_rates)?)?;
    Ok(zero_rates)
}

fn from_qb(dates: &[f64], qb: &[f64], ufr: f64, alpha: f64) -> Result<[f64; 8]> {
    let mut workspace = vec![f64::NAN; SmithWilson::workspace_len(dates, ContinuousRates)?];
    let mut zero_rates = [f64::NAN; 8];
    Curve::from_qb(
        dates,
        qb,
        ufr,
        alpha,
        &mut workspace,
        CurveOutput::new(&TIMES, LinearZero, &mut zero_rates)?,
    )?;
    Ok(zero_rates)
}

fn usual() -> SmithWilson {
    SmithWilson::new(0.033).unwrap()
}

fn cells(row: &Row, name: &str, count: usize) -> Vec<f64> {
    (0..count).map(|k| row[format!("{name}{k}").as_str()]).collect()
}

fn grid(per_year: u32, years: u32) -> Vec<f64> {
    (1..=per_year * years).map(|k| f64::from(k) / f64::from(per_year)).collect()
}

#[test]
fn smith_wilson_matches_mpmath() -> Result<()> {
    let mut budget = Budget::default();
    let mut refused = 0;
    for row in table("smith_wilson") {
        let mut settings = SmithWilson::new(row["ufr"])?
            .with_credit_risk_adjustment(row["cra"])?
            .with_volatility_adjustment(row["va"])?;
        if row["given_alpha"] > 0.0 {
            settings = settings.with_alpha(row["given_alpha"])?;
        }
        let kind = KINDS[row["kind"] as usize];
        let fitted = build(settings, &cells(&row, "u", 7), &cells(&row, "q", 7), kind, &TIMES);
        if row["alpha"].is_nan() {
            assert_eq!(fitted, Err(Error::NegativeDiscount), "{row:?}");
            refused += 1;
            continue;
        }
        let fitted = fitted.unwrap_or_else(|error| panic!("{error} at {row:?}"));
        let conditions = cells(&row, "condition", 8);
        let bound = |condition: f64| 1e-15 + 8.0 * f64::EPSILON * condition;
        for ((&actual, expected), &condition) in
            fitted.zero_rates.iter().zip(cells(&row, "z", 8)).zip(&conditions)
        {
            budget.check("Smith-Wilson zero rate", actual, expected, bound(condition), &row);
        }
        let worst = bound(conditions.into_iter().fold(0.0, f64::max));
        // A wide gap is near its pole, where the discount factor is 0, and its error grows as its square.
        let near_pole = (1.0 + row["gap"].abs() / 0.01).powi(2);
        budget.check("Smith-Wilson forward gap", fitted.gap, row["gap"], worst * near_pole, &row);
        budget.check("Smith-Wilson alpha", fitted.alpha, row["alpha"], 1e-13, &row);
        let largest = fitted.qb.iter().fold(0.0, |largest, weight| weight.abs().max(largest));
        budget.check("Smith-Wilson Qb", fitted.qb[0], row["first_qb"], 1e-7 * largest, &row);
        budget.check("Smith-Wilson Qb", fitted.qb[fitted.qb.len() - 1], row["last_qb"], 1e-7 * largest, &row);
    }
    assert!(refused > 0);
    Ok(())
}

#[test]
fn curves_from_qb_match_mpmath() -> Result<()> {
    let mut budget = Budget::default();
    for row in table("smith_wilson_qb") {
        let zero_rates = from_qb(&cells(&row, "u", 7), &cells(&row, "qb", 7), row["ufr"], row["alpha"])?;
        for (actual, expected) in zero_rates.into_iter().zip(cells(&row, "z", 8)) {
            budget.check("zero rate from Qb", actual, expected, 1e-16, &row);
        }
    }
    Ok(())
}

#[test]
fn the_qb_vector_gives_the_curve_back() -> Result<()> {
    // Coupons counted back from 2.1 and from 3.1 fall on dates that differ only by rounding.
    let broken = [0.1, 2.1, 3.1, 5.0, 7.3, 10.0, 15.0, 20.0];
    for (maturities, kind, va) in [
        (MATURITIES, AnnualRates, 0.0),
        (broken, SemiannualParYields, 0.0),
        (MATURITIES, AnnualParYields, 0.002),
    ] {
        let fitted = build(usual().with_volatility_adjustment(va)?, &maturities, &RATES, kind, &TIMES)?;
        for (again, rate) in
            from_qb(&fitted.qb_times, &fitted.qb, 0.033, fitted.alpha)?.iter().zip(fitted.zero_rates)
        {
            assert_near(*again, rate, 1e-14);
        }
    }
    Ok(())
}

#[test]
fn the_most_par_yields_are_all_at_par() -> Result<()> {
    let maturities = grid(2, 100);
    let yields: Vec<f64> = maturities.iter().map(|t| -0.004 + 0.03 * t / (t + 9.0)).collect();
    let fitted = build(usual().with_alpha(0.01)?, &maturities, &yields, SemiannualParYields, &maturities)?;
    let mut annuity = 0.0;
    for ((t, rate), coupon) in maturities.iter().zip(fitted.zero_rates).zip(yields) {
        annuity += 0.5 * (-rate * t).exp();
        assert_near(coupon * annuity + (-rate * t).exp(), 1.0, 2e-15);
    }
    Ok(())
}

#[test]
fn the_search_finds_the_least_alpha_where_the_gap_is_not_monotone() -> Result<()> {
    let mut inputs = Inputs::new(19);
    let mut windows = 0;
    for _ in 0..600 {
        // The forward at 20 years is near ω, so that the gap can change sign with α.
        let rates = [inputs.uniform(0.0, 0.06), inputs.uniform(0.02, 0.03), 0.028];
        let settings = usual().with_convergence_point(inputs.uniform(21.0, 60.0))?;
        let fit = |settings| build(settings, &[3.0, 10.0, 20.0], &rates, ContinuousRates, &[1.0]);
        let converges =
            |alpha| fit(settings.with_alpha(alpha).unwrap()).is_ok_and(|fit| fit.gap.abs() <= 1e-4);
        let found = fit(settings)?.alpha;
        assert!(converges(found));
        let mut scan = (0..3000).map(|step| 0.05 * 1.001f64.powi(step));
        assert!(!scan.clone().take_while(|&alpha| alpha < found).any(converges), "{rates:?}");
        assert!(found == 0.05 || !converges(found * (1.0 - 1e-9)));
        windows += u32::from(scan.any(|alpha| alpha > found * 1.001 && !converges(alpha)));
    }
    assert!(windows >= 5, "only {windows} cases leave the tolerance again");
    Ok(())
}

#[test]
fn the_floor_and_the_tolerance_are_the_callers() -> Result<()> {
    let fit = |settings| build(settings, &MATURITIES, &RATES, AnnualRates, &[1.0]);
    assert_eq!(fit(usual().with_least_alpha(0.4)?)?.alpha, 0.4);
    assert_near(fit(usual().with_tolerance(3e-4)?)?.gap.abs(), 3e-4, 1e-17);
    Ok(())
}

#[test]
fn a_curve_is_cut_at_its_last_liquid_point() -> Result<()> {
    for interpolation in INTERPOLATIONS {
        let curve = Curve::new(&MATURITIES, &RATES, interpolation)?;
        let settings = usual().with_last_liquid_point(10.0)?;
        let first_six = build(usual(), &MATURITIES[..6], &RATES[..6], ContinuousRates, &TIMES)?;
        assert_eq!(extend(settings, &curve, &TIMES)?, first_six.zero_rates);
        assert_eq!(build(settings, &MATURITIES, &RATES, ContinuousRates, &TIMES)?, first_six);
        for point in [1e-4, 0.5, 10.0f64.next_up(), 12.0] {
            let settings = usual().with_last_liquid_point(point)?.with_volatility_adjustment(0.002)?;
            let rate = extend(settings, &curve, &[point])?[0];
            assert_near(rate.exp() - curve.zero_yield(point)?.exp(), 0.002, 1e-15);
        }
    }
    Ok(())
}

#[test]
fn a_daily_curve_from_time_zero_extends_as_its_own_source() -> Result<()> {
    let mut days = grid(365, 20);
    days.insert(0, 0.0);
    let settings = usual().with_alpha(0.12)?;
    let daily = build(settings, &MATURITIES, &RATES, ContinuousRates, &days)?.zero_rates;
    let extended = extend(settings, &Curve::new(&days, &daily, LinearZero)?, &TIMES)?;
    for (actual, expected) in
        extended.iter().zip(build(settings, &MATURITIES, &RATES, ContinuousRates, &TIMES)?.zero_rates)
    {
        assert_near(*actual, expected, 1e-13);
    }
    Ok(())
}

/// The figures of docs/regulatory-curves.md, in basis points.
#[test]
fn the_error_between_pillars_is_as_documented() -> Result<()> {
    let fine = grid(360, 200);
    let exact = build(usual(), &MATURITIES, &RATES, AnnualParYields, &fine)?.zero_rates;
    let cases = [
        (12, LinearZero, [0.094, 0.020, 0.0022]),
        (12, LogLinearDiscount, [0.094, 0.068, 1e-5]),
        (12, MonotoneCubic, [0.050, 0.00092, 1e-5]),
        (1, LinearZero, [14.0, 1.2, 0.026]),
        (1, LogLinearDiscount, [14.0, 4.7, 1e-5]),
        (1, MonotoneCubic, [0.93, 0.67, 1e-5]),
    ];
    for (per_year, interpolation, documented) in cases {
        let times = grid(per_year, 150);
        let zero_rates = build(usual(), &MATURITIES, &RATES, AnnualParYields, &times)?.zero_rates;
        let curve = Curve::new(&times, &zero_rates, interpolation)?;
        let worst = |from: f64, to: f64| {
            let within = fine.iter().zip(&exact).filter(|&(&t, _)| from < t && t <= to);
            within.map(|(&t, rate)| 1e4 * (curve.zero_yield(t).unwrap() - rate).abs()).fold(0.0, f64::max)
        };
        let errors = [worst(0.0, 1.0), worst(1.0, 150.0), worst(150.0, 200.0)];
        assert!(errors.iter().zip(documented).all(|(&error, bound)| error <= bound), "{errors:?}");
    }
    Ok(())
}

#[test]
fn the_monthly_curve_serves_a_model() -> Result<()> {
    let mut workspace = vec![0.0; SmithWilson::workspace_len(&MATURITIES, AnnualRates)?];
    let mut zero_rates = [0.0; CurveOutput::MONTHLY_PILLARS];
    let output = CurveOutput::monthly(MonotoneCubic, &mut zero_rates)?;
    let fitted = usual().build(&MATURITIES, &RATES, AnnualRates, &mut workspace, output)?;
    assert_eq!(fitted.curve.times(), grid(12, 150));
    assert_near(fitted.curve.zcb(20.0)?, 1.026f64.powi(-20), 2e-15);
    assert_near(fitted.curve.forward(60.0)? - 1.033f64.ln(), fitted.forward_gap, 1e-8);
    assert!(HullWhite::new(0.05, 0.01, fitted.curve).is_ok());
    Ok(())
}

#[test]
fn smith_wilson_names_what_it_refuses() -> Result<()> {
    let refusal = |settings, maturities: &[f64], quotes: &[f64], kind| {
        build(settings, maturities, quotes, kind, &TIMES).err()
    };
    let high = |settings| refusal(settings, &[10.0, 20.0], &[0.05, 0.12], ContinuousRates);
    assert_eq!(high(usual().with_alpha(0.05)?), Some(Error::NegativeDiscount));
    assert_eq!(high(usual()), None);
    assert_eq!(high(usual().with_convergence_point(20.001)?), Some(Error::NoAlpha));
    assert_eq!(high(usual().with_convergence_point(20.0)?), Some(Error::BadConvergencePoint));
    assert_eq!(high(usual().with_last_liquid_point(15.0)?), Some(Error::BadLastLiquidPoint));
    assert_eq!(refusal(usual(), &[5.0, 5.0 + 1e-9], &[0.03; 2], AnnualRates), Some(Error::IllConditioned));
    let slow = usual().with_alpha(1e-6)?;
    let close = [5.0, 5.0 + 1e-7, 5.0 + 2e-7];
    assert_eq!(refusal(slow, &close, &[0.03; 3], AnnualParYields), Some(Error::IllConditioned));
    assert_eq!(refusal(slow, &[1.0, 2.0], &[0.03, 2.0], AnnualParYields), Some(Error::NegativeDiscount));
    assert_eq!(refusal(usual(), &[1001.0], &[0.03], AnnualRates), Some(Error::BadLiquidMaturity));
    assert_eq!(refusal(usual(), &[501.0], &[0.03], QuarterlyParYields), Some(Error::TooManyParYields));
    assert_eq!(refusal(usual(), &grid(1, 201), &[0.03; 201], AnnualParYields), Some(Error::TooManyParYields));
    assert_eq!(refusal(usual(), &[1.0], &[0.03; 2], AnnualRates), Some(Error::LengthMismatch));
    assert_eq!(SmithWilson::new(3.45), Err(Error::BadUfr));
    assert_eq!(usual().with_credit_risk_adjustment(10.0), Err(Error::BadAdjustment));
    assert_eq!(from_qb(&[10.0], &[-2.0], 0.033, 0.1), Err(Error::NegativeDiscount));
    let curve = Curve::new(&MATURITIES, &RATES, LinearZero)?;
    assert_eq!(extend(usual().with_last_liquid_point(21.0)?, &curve, &TIMES), Err(Error::BadLastLiquidPoint));
    Ok(())
}

fn fsp(settings: FspExtrapolation, rates: &[f64]) -> Result<(f64, [f64; 8])> {
    let curve = Curve::new(&[15.0, 20.0, 30.0, 50.0], rates, LogLinearDiscount)?;
    let mut zero_rates = [f64::NAN; 8];
    let llfr = settings.extend(&curve, CurveOutput::new(&TIMES, LinearZero, &mut zero_rates)?)?.llfr;
    Ok((llfr, zero_rates))
}

#[test]
fn extrapolation_from_the_first_smoothing_point_matches_mpmath() -> Result<()> {
    let mut budget = Budget::default();
    for row in table("fsp") {
        let weights = cells(&row, "w", 3);
        let plain = FspExtrapolation::new(row["ufr"], 20.0)?
            .with_alpha(row["alpha"])?
            .with_volatility_adjustment(row["va"])?;
        for settings in
            [plain.with_liquid_forwards(&[15.0, 30.0, 50.0], &weights)?, plain.with_llfr(row["llfr"])?]
        {
            let (llfr, zero_rates) = fsp(settings, &cells(&row, "r", 4))?;
            budget.check("last liquid forward rate", llfr, row["llfr"], 1e-16, &row);
            for (actual, expected) in zero_rates.into_iter().zip(cells(&row, "z", 8)) {
                budget.check("zero rate by the first smoothing point", actual, expected, 1e-16, &row);
            }
        }
    }
    Ok(())
}

#[test]
fn the_first_smoothing_point_has_defaults_and_limits() -> Result<()> {
    let rates = [0.02, 0.025, 0.024, 0.02];
    let plain = FspExtrapolation::new(0.033, 20.0)?;
    let spelt_out = plain.with_alpha(0.11)?.with_liquid_forwards(&[15.0], &[1e308])?;
    assert_eq!(fsp(plain, &rates)?, fsp(spelt_out, &rates)?);
    assert_near(fsp(plain, &rates)?.0, 0.04, 1e-16);
    assert_eq!(fsp(FspExtrapolation::new(0.033, 51.0)?, &rates), Err(Error::BadFirstSmoothingPoint));
    for maturity in [20.0, 51.0] {
        assert_eq!(
            fsp(plain.with_liquid_forwards(&[maturity], &[1.0])?, &rates),
            Err(Error::BadLiquidForwards)
        );
    }
    assert_eq!(plain.with_liquid_forwards(&[15.0], &[0.0]), Err(Error::BadLiquidForwards));
    Ok(())
}
