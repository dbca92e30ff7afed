//! From a worksheet's arguments to curves, schedules and lattices.

use super::heap::Buffer;
use super::input::Input;
use super::oper::NUM_ERROR;
use super::output::Output;
use super::{Result, watch};
use crate::curve::{Curve, Interpolation, QuoteKind};
use crate::engines::pde::PdeOptions;
use crate::math::Extremes;
use crate::models::{Bdt, BdtRow, VolatilityKind};
use crate::pricing::volatility::Convention;
use crate::trade::{CashFlows, Contract, Exercise, OptionKind, Schedule};

/// Bounds the memory and the time that one schedule takes.
const MAX_PERIODS: f64 = 5000.0;
/// A count of periods this near to a whole number is that number, so that times may be rounded.
const WHOLE_TOLERANCE: f64 = 1e-6;

pub const QUOTE_KINDS: &[(&str, QuoteKind)] = &[
    ("continuous", QuoteKind::ContinuousRates),
    ("annual", QuoteKind::AnnualRates),
    ("discount", QuoteKind::DiscountFactors),
    ("par annual", QuoteKind::AnnualParYields),
    ("par semiannual", QuoteKind::SemiannualParYields),
    ("par quarterly", QuoteKind::QuarterlyParYields),
];

pub const INTERPOLATIONS: &[(&str, Interpolation)] = &[
    ("linear zero", Interpolation::LinearZero),
    ("log linear", Interpolation::LogLinearDiscount),
    ("monotone cubic", Interpolation::MonotoneCubic),
];

pub fn option_kind(kind: Input) -> Result<OptionKind> {
    use OptionKind::{Call, Put};
    kind.choice(&[
        ("call", Call),
        ("cap", Call),
        ("payer", Call),
        ("put", Put),
        ("floor", Put),
        ("receiver", Put),
    ])
}

pub fn quoted_by(convention: Input) -> Result<Convention> {
    convention.choice(&[("black", Convention::Black), ("normal", Convention::Normal)])
}

/// A PDE counts as long work.
pub fn pde_workspace() -> Result<Buffer<f64>> {
    watch::poll()?;
    Buffer::filled(PdeOptions::default().workspace_len(), 0.0)
}

/// Owns the arrays of a curve.
pub struct Market {
    times: Buffer<f64>,
    zero_rates: Buffer<f64>,
    interpolation: Interpolation,
}

impl Market {
    pub fn new([times, quotes, quoted_as, interpolation]: [Input; 4]) -> Result<Self> {
        let (times, quotes) = (times.series()?, quotes.series()?);
        let kind = quoted_as.optional_choice(QUOTE_KINDS)?;
        Self::build(times, &quotes, kind, interpolation.optional_choice(INTERPOLATIONS)?)
    }

    pub fn build(
        times: Buffer<f64>,
        quotes: &[f64],
        kind: QuoteKind,
        interpolation: Interpolation,
    ) -> Result<Self> {
        let mut zero_rates = Buffer::filled(times.len(), 0.0)?;
        Curve::build(&times, quotes, kind, interpolation, &mut zero_rates)?;
        Ok(Self { times, zero_rates, interpolation })
    }

    pub fn curve(&self) -> Result<Curve<'_>> {
        Ok(Curve::new(&self.times, &self.zero_rates, self.interpolation)?)
    }
}

/// Owns the times of a regular schedule.
pub struct Periods(Buffer<f64>);

impl Periods {
    pub fn new([start, end, frequency]: [Input; 3]) -> Result<Self> {
        let (start, end) = (start.number()?, end.number()?);
        let mut times = Buffer::filled(Self::dates(start, end, frequency)?, 0.0)?;
        Self::fill(start, frequency.number()?, &mut times);
        Ok(Self(times))
    }

    /// How many dates there are, the start included.
    pub fn dates(start: f64, end: f64, frequency: Input) -> Result<usize> {
        let refusal = frequency.refuse(NUM_ERROR, "must give 1 to 5000 whole periods from start to end");
        Self::whole((end - start) * frequency.number()?).map(|periods| periods + 1).ok_or(refusal)
    }

    /// The count of periods, if it is whole and within its limit.
    pub fn whole(periods: f64) -> Option<usize> {
        let whole = (periods + 0.5) as usize;
        let fits = (0.5..=MAX_PERIODS).contains(&periods) && (periods - whole as f64).abs() < WHOLE_TOLERANCE;
        fits.then_some(whole)
    }

    pub fn fill(start: f64, frequency: f64, times: &mut [f64]) {
        times.iter_mut().enumerate().for_each(|(index, time)| *time = start + index as f64 / frequency);
    }

    pub fn schedule(&self) -> Result<Schedule<'_>> {
        Ok(Schedule::new(&self.0)?)
    }
}

/// What a lattice is fitted to. It is fitted just as far as each instrument needs.
pub struct Lattice<'a> {
    curve: Curve<'a>,
    times: Buffer<f64>,
    volatilities: Buffer<f64>,
    dt: f64,
    kind: VolatilityKind,
}

impl<'a> Lattice<'a> {
    pub fn new(curve: Curve<'a>, [times, volatilities, dt, of]: [Input; 4]) -> Result<Self> {
        let kind = of.optional_choice(&[
            ("yield", VolatilityKind::Yield),
            ("short rate", VolatilityKind::ShortRate),
        ])?;
        Ok(Self {
            curve,
            times: times.series()?,
            volatilities: volatilities.series()?,
            dt: dt.number()?,
            kind,
        })
    }

    /// Of a fit or a price, which go over the nodes a few times.
    fn work(steps: usize) -> u64 {
        (steps as u64).saturating_pow(2)
    }

    fn fitted(&self, horizon: f64, price: impl FnOnce(Bdt, &mut [f64]) -> Result<Output>) -> Result<Output> {
        let steps = ((horizon / self.dt + 0.5) as usize).max(1);
        let mut workspace = Buffer::filled(Bdt::workspace_len(steps)?, 0.0)?;
        let mut rows = Buffer::filled(steps, BdtRow::default())?;
        watch::poll_before(Self::work(steps))?;
        let Self { curve, times, volatilities, dt, kind } = self;
        let tree = Bdt::fit(curve, *kind, times, volatilities, *dt, &mut workspace, &mut rows)?;
        price(tree, &mut workspace)
    }

    pub fn tree(&self, steps: Input) -> Result<Output> {
        let steps = steps.count(u32::MAX.into())? as usize;
        Bdt::workspace_len(steps)?;
        watch::poll_before(Self::work(steps))?;
        let mut output = Output::new(steps, steps)?;
        self.fitted(steps as f64 * self.dt, |tree, _| {
            for (step, row) in tree.rows().iter().enumerate() {
                let rates = core::iter::successors(Some(row.lowest), |rate| Some(rate * row.ratio));
                rates
                    .take(step + 1)
                    .enumerate()
                    .for_each(|(node, rate)| output.set(node * steps + step, Ok(rate)));
            }
            Ok(output)
        })
    }

    pub fn zcb(&self, tau: Input) -> Result<Output> {
        let mut longest = 0f64;
        tau.map(|tau| {
            longest = longest.larger(tau);
            Ok(tau)
        })?;
        self.fitted(longest, |tree, workspace| {
            tau.map_costing(Self::work(tree.rows().len()), |tau| tree.zcb(tau, workspace))
        })
    }

    fn price(&self, contract: &Contract) -> Result<Output> {
        self.fitted(contract.maturity(), |tree, workspace| Output::number(tree.price(contract, workspace)?))
    }

    pub fn bond_option(&self, [kind, strike, expiry, times, amounts, style]: [Input; 6]) -> Result<Output> {
        let expiry = expiry.number()?;
        let times = times.series()?;
        let amounts = amounts.series()?;
        let earliest = style.optional_choice(&[("european", expiry), ("american", 0.0)])?;
        let exercise = [Exercise::between(earliest, expiry, strike.number()?)];
        self.price(&Contract::bond_option(option_kind(kind)?, &exercise, CashFlows::new(&times, &amounts)?)?)
    }

    pub fn cap(&self, kind: Input, strike: Input, periods: &Periods) -> Result<Output> {
        let kind = option_kind(kind)?;
        let strike = strike.number()?;
        let schedule = periods.schedule()?;
        self.fitted(schedule.end(), |tree, workspace| {
            Output::number(tree.cap(kind, strike, schedule, workspace)?)
        })
    }

    pub fn swaption(&self, [kind, strike, style]: [Input; 3], periods: &Periods) -> Result<Output> {
        let schedule = periods.schedule()?;
        let start = [schedule.start()];
        let dates = style.optional_choice(&[("european", &start[..]), ("bermudan", &[])])?;
        self.price(&Contract::swaption(option_kind(kind)?, strike.number()?, schedule, dates)?)
    }
}
