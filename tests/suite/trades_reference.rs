//! Seeded random trades on real calendars, against QuantLib and a quadrature (`tools/reference/trades.py`).

use crate::common::{Budget, Row, table};
use shortrate::{
    BrokenPeriod, Curve, HullWhite, Interpolation, Leg, LegPayoff, Period, Projection, RateIndex, Right,
    RightKind, Side, StepwiseHullWhite, Trade, TradeOptions, TradePrice, TradePricing,
};

/// The tables count days, on an Actual/365 clock.
const YEAR: f64 = 365.0;

// What the tables' numbers stand for.
const FAMILIES: [&str; 10] = [
    "swap",
    "bond",
    "cap",
    "future",
    "European",
    "Bermudan",
    "cancellable",
    "callable",
    "bond option",
    "window",
];
const INDICES: [RateIndex; 3] = [RateIndex::Fixed, RateIndex::Term, RateIndex::Overnight];
const PAYOFFS: [LegPayoff; 4] = [LegPayoff::Coupons, LegPayoff::Cap, LegPayoff::Floor, LegPayoff::Future];
const PROJECTIONS: [Projection; 2] = [Projection::ForecastCurve, Projection::DiscountCurve];
const KINDS: [RightKind; 4] = [RightKind::Buy, RightKind::Sell, RightKind::IssuerCall, RightKind::HolderPut];
const BROKEN_PERIODS: [BrokenPeriod; 3] = [BrokenPeriod::Clean, BrokenPeriod::Dirty, BrokenPeriod::Excluded];
const INTERPOLATIONS: [Interpolation; 2] = [Interpolation::LinearZero, Interpolation::LogLinearDiscount];

// Bounds, as shares of the largest notional. The tables round fractions to 13 places.
const FORMULA_BOUND: f64 = 1e-12;
const DATES_BOUND: f64 = 1e-9;
const WINDOW_BOUND: f64 = 1e-6;
/// QuantLib's grids get no closer.
const GAUSSIAN_1D_BOUND: f64 = 1e-7;

/// The rates of the days that a shift leaves out are not given.
const SHIFTED_ACCRUAL_BOUND: f64 = 2e-4;

fn period(row: &Row) -> Period {
    let time = |column: &str| row[column] / YEAR;
    let period = Period::new(time("start"), time("end"), row["fraction"], row["notional"])
        .with_payment(time("payment"))
        .with_rate(row["rate"])
        .with_gearing(row["gearing"])
        .with_strike(row["strike"])
        .with_principal(row["principal"])
        .with_fixing_lag(time("fixing_lag"))
        .with_index(time("index_start"), time("index_end"), row["index_fraction"])
        .with_growth(row["growth"])
        .with_accrued_fraction(row["accrued_fraction"]);
    if row["is_fixed"] == 1.0 { period.with_fixing(row["fixing"]) } else { period }
}

fn leg<'a>(row: &Row, periods: &'a [Period]) -> Leg<'a> {
    let side = if row["sign"] > 0.0 { Side::Receive } else { Side::Pay };
    Leg::new(side, INDICES[row["index"] as usize], periods)
        .with_payoff(PAYOFFS[row["payoff"] as usize])
        .with_projection(PROJECTIONS[row["is_on_discount_curve"] as usize])
}

fn right(row: &Row) -> Right {
    Right::between(KINDS[row["kind"] as usize], row["start"] / YEAR, row["end"] / YEAR)
        .with_notice(row["notice"] / YEAR)
        .with_strike(row["strike"])
        .with_fee(row["fee"])
        .with_broken_period(BROKEN_PERIODS[row["broken_period"] as usize])
}

/// A trade's rows in each table.
struct Case {
    summary: Row,
    pillars: Vec<Row>,
    sigmas: Vec<Row>,
    legs: Vec<Row>,
    periods: Vec<Row>,
    rights: Vec<Row>,
}

fn cases() -> Vec<Case> {
    let mut parts = ["pillars", "sigmas", "legs", "periods", "rights"]
        .map(|part| table(&format!("trade_{part}")).into_iter().peekable());
    let gather = |summary: Row| {
        let [pillars, sigmas, legs, periods, rights] = parts.each_mut().map(|rows| {
            std::iter::from_fn(|| rows.next_if(|row| row["trade"] == summary["trade"])).collect()
        });
        Case { summary, pillars, sigmas, legs, periods, rights }
    };
    table("trades").into_iter().map(gather).collect()
}

fn column(rows: &[Row], name: &str) -> Vec<f64> {
    rows.iter().map(|row| row[name]).collect()
}

fn times(rows: &[Row]) -> Vec<f64> {
    rows.iter().map(|row| row["day"] / YEAR).collect()
}

impl Case {
    fn family(&self) -> &'static str {
        FAMILIES[self.summary["family"] as usize]
    }

    /// What kind of method prices it, and how well.
    fn method(&self) -> (&'static str, f64) {
        match self.family() {
            "swap" | "bond" | "cap" | "future" | "European" => ("formulas", FORMULA_BOUND),
            "window" => ("windows", WINDOW_BOUND),
            _ => ("dates", DATES_BOUND),
        }
    }

    fn accrues_on_a_shifted_observation(&self) -> bool {
        let is_under_way = |row: &Row| row["start"] < 0.0 && row["growth"] != 0.0;
        let is_shifted = |row: &Row| row["index_fraction"] != 0.0 && row["index_start"] < row["start"];
        self.summary["accrued"] != 0.0 && self.periods.iter().any(|row| is_under_way(row) && is_shifted(row))
    }

    /// By the stepwise model, and by the constant one too where there is one σ.
    fn prices(&self) -> shortrate::Result<Vec<TradePrice>> {
        let periods_of =
            |leg: &Row| self.periods.iter().filter(|row| row["leg"] == leg["leg"]).map(period).collect();
        let periods: Vec<Vec<Period>> = self.legs.iter().map(periods_of).collect();
        let legs: Vec<Leg> = self.legs.iter().zip(&periods).map(|(row, periods)| leg(row, periods)).collect();
        let rights: Vec<Right> = self.rights.iter().map(right).collect();
        let trade = Trade::new(&legs, &rights)?;

        let pillars = times(&self.pillars);
        let interpolation = INTERPOLATIONS[self.summary["is_log_linear"] as usize];
        let (discount, forecast) = (column(&self.pillars, "discount"), column(&self.pillars, "forecast"));
        let curve = Curve::new(&pillars, &discount, interpolation)?;
        let mut options = TradeOptions::new().with_spread(self.summary["spread"]);
        if self.summary["has_forecast"] == 1.0 {
            options = options.with_forecast(Curve::new(&pillars, &forecast, interpolation)?);
        }

        let (kappa, steps, sigmas) =
            (self.summary["kappa"], times(&self.sigmas), column(&self.sigmas, "sigma"));
        let stepwise = StepwiseHullWhite::new(kappa, &steps, &sigmas, curve)?.today()?;
        let mut workspace = vec![0.0; stepwise.trade_workspace_len(&trade, &options)?];
        let mut prices = vec![stepwise.trade_price(&trade, &options, &mut workspace)?];
        if let [sigma] = sigmas[..] {
            let constant = HullWhite::new(kappa, sigma, curve)?.today()?;
            prices.push(constant.trade_price(&trade, &options, &mut workspace)?);
        }
        Ok(prices)
    }
}

/// Each price of each case, with the case.
fn each_price(mut check: impl FnMut(&Case, TradePrice)) {
    let cases = cases();
    assert!(cases.len() >= 200);
    for case in &cases {
        let prices = case.prices().unwrap_or_else(|error| panic!("{error:?} for {:?}", case.summary));
        prices.into_iter().for_each(|price| check(case, price));
    }
}

#[test]
fn prices_agree_with_the_quadrature_to_their_stated_errors() {
    let mut budget = Budget::default();
    each_price(|case, TradePrice { price, error, .. }| {
        let (row, (method, bound)) = (&case.summary, case.method());
        let (expected, face) = (row["quadrature"], row["face"]);
        budget.check(&format!("trades by {method}, quadrature"), price, expected, bound * face, row);
        let stated = 3.0 * error + row["quadrature_error"] + FORMULA_BOUND * face;
        budget.check("trades within 3 x error", price, expected, stated, row);
    });
}

#[test]
fn prices_agree_with_quantlib_where_it_has_one() {
    let mut budget = Budget::default();
    each_price(|case, TradePrice { price, .. }| {
        let row = &case.summary;
        if row["quantlib"].is_nan() {
            return;
        }
        let is_linear = matches!(case.family(), "swap" | "bond");
        let (engine, bound) =
            if is_linear { ("discounting", FORMULA_BOUND) } else { ("Gaussian1d", GAUSSIAN_1D_BOUND) };
        budget.check(
            &format!("trades, QuantLib's {engine}"),
            price,
            row["quantlib"],
            bound * row["face"],
            row,
        );
    });
}

#[test]
fn accrued_interest_is_quantlibs_and_comes_off_the_clean_price() {
    let mut budget = Budget::default();
    each_price(|case, TradePrice { clean_price, accrued, .. }| {
        let (row, (_, bound)) = (&case.summary, case.method());
        if case.accrues_on_a_shifted_observation() {
            let bound = SHIFTED_ACCRUAL_BOUND * row["face"];
            return budget.check("trades' accrued interest, shifted", accrued, row["accrued"], bound, row);
        }
        budget.check("trades' accrued interest", accrued, row["accrued"], FORMULA_BOUND * row["face"], row);
        let expected = row["quadrature"] - row["accrued"];
        budget.check("trades' clean prices", clean_price, expected, bound * row["face"], row);
    });
}
