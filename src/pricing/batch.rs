//! Bond prices, yields and forwards for many inputs at once.

use crate::certain::certain;
use crate::check;
use crate::curve::Curve;
use crate::curve::onwards::Onwards;
use crate::error::{Error, Result};
use crate::math::simd::{Kernel, Lanes, Level, copy};
use crate::stored::{Double, Stored, values};
use crate::traits::bonds::{ClosedForm, Line, Quote};

pub fn over_maturities<M: ClosedForm>(
    level: Level,
    model: &M,
    quote: Quote,
    r: f64,
    taus: &[Double],
    out: &mut [Double],
) -> Result<()> {
    let function = OfMaturity { model: *model, constants: model.constants(), quote, r: model.check_rate(r)? };
    level.run(Map { function, inputs: taus, out })
}

pub fn over_rates<M: ClosedForm>(
    level: Level,
    model: &M,
    quote: Quote,
    rates: &[Double],
    tau: f64,
    out: &mut [Double],
) -> Result<()> {
    let tau = check::time(tau)?;
    let function = OfRate { line: model.line(quote, tau), quote, tau, non_negative: model.non_negative() };
    level.run(Map { function, inputs: rates, out })
}

/// A batch gives the same bits as the scalar form, and treats `out` and failures as [`BondPricing`](crate::BondPricing)'s
/// do. Maturities in order are fastest.
impl Curve<'_> {
    /// [`zcb`](crate::Discounting::zcb) over maturities.
    pub fn zcb_batch(&self, taus: &[Double], out: &mut [Double]) -> Result<()> {
        on_curve(Level::best(), self, Quote::Price, taus, out)
    }

    /// [`zero_yield`](Self::zero_yield) over maturities.
    pub fn zero_yield_batch(&self, taus: &[Double], out: &mut [Double]) -> Result<()> {
        on_curve(Level::best(), self, Quote::Yield, taus, out)
    }

    /// [`forward`](Self::forward) over maturities.
    pub fn forward_batch(&self, taus: &[Double], out: &mut [Double]) -> Result<()> {
        on_curve(Level::best(), self, Quote::Forward, taus, out)
    }
}

pub fn on_curve(
    level: Level,
    curve: &Curve,
    quote: Quote,
    taus: &[Double],
    out: &mut [Double],
) -> Result<()> {
    level.run(Map {
        function: OfCurve { curve: *curve, today: curve.onwards(0.0), quote },
        inputs: taus,
        out,
    })
}

/// What a batch maps its inputs through. Unless it says otherwise, they are maturities.
trait Function {
    fn non_negative(&self) -> bool {
        true
    }

    fn refusal(&self, _input: f64) -> Error {
        Error::BadTime
    }

    fn quote(&self) -> Quote;
    /// What [`Quote::finish`] takes.
    fn first<L: Lanes>(&self, input: L) -> L;
}

struct OfMaturity<M: ClosedForm> {
    model: M,
    constants: M::Constants,
    quote: Quote,
    r: f64,
}

impl<M: ClosedForm> Function for OfMaturity<M> {
    fn quote(&self) -> Quote {
        self.quote
    }

    #[inline(always)]
    fn first<L: Lanes>(&self, tau: L) -> L {
        let tau = tau.abs();
        let line = self.model.line_in_lanes(&self.constants, self.quote, tau);
        self.quote.begin(line, L::splat(self.r), tau)
    }
}

struct OfCurve<'a> {
    curve: Curve<'a>,
    today: Onwards<'a>,
    quote: Quote,
}

impl Function for OfCurve<'_> {
    fn quote(&self) -> Quote {
        self.quote
    }

    #[inline(always)]
    fn first<L: Lanes>(&self, tau: L) -> L {
        let mut tau = tau.abs();
        match self.quote {
            Quote::Price => -self.curve.integrals(tau),
            Quote::Yield => self.today.mean_forwards(tau),
            Quote::Forward => {
                tau.lanes_mut().iter_mut().for_each(|lane| *lane = self.curve.unchecked_forward(*lane));
                tau
            }
        }
    }
}

struct OfRate {
    line: Line<f64>,
    quote: Quote,
    tau: f64,
    non_negative: bool,
}

impl Function for OfRate {
    fn non_negative(&self) -> bool {
        self.non_negative
    }

    fn refusal(&self, r: f64) -> Error {
        if r.is_finite() { Error::NegativeRate } else { Error::BadRate }
    }

    fn quote(&self) -> Quote {
        self.quote
    }

    #[inline(always)]
    fn first<L: Lanes>(&self, r: L) -> L {
        let Line { level, slope, anchor } = self.line;
        let line = Line { level: L::splat(level), slope: L::splat(slope), anchor: L::splat(anchor) };
        self.quote.begin(line, if self.non_negative { r.abs() } else { r }, L::splat(self.tau))
    }
}

struct Map<'a, F> {
    function: F,
    inputs: &'a [Double],
    out: &'a mut [Double],
}

impl<F: Function> Kernel for Map<'_, F> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Result<()> {
        let Self { function, inputs, out } = self;
        let out = check::output(out, inputs.len())?;
        let lowest = if function.non_negative() { 0.0 } else { f64::MIN };
        let admitted = |input: f64| (lowest <= input) & (input <= f64::MAX);
        // Without an early exit the common case vectorises.
        if !values(inputs).fold(true, |all, input| all & admitted(input)) {
            let first_refused = certain(values(inputs).find(|&input| !admitted(input)));
            return Err(function.refusal(first_refused));
        }
        let mut all_finite = true;
        // Two short loops keep more vectors in flight than one long one.
        for (inputs, out) in inputs.chunks(CHUNK).zip(out.chunks_mut(CHUNK)) {
            copy(inputs, out);
            let whole = out.len() - out.len() % L::WIDTH;
            let (body, tail) = certain(out.split_at_mut_checked(whole));
            for slot in body.chunks_exact_mut(L::WIDTH) {
                function.first(L::load(slot)).store(slot);
            }
            for slot in body.chunks_exact_mut(L::WIDTH) {
                all_finite &= finish(function.quote(), L::load(slot), slot);
            }
            if !tail.is_empty() {
                all_finite &= finish(function.quote(), function.first(L::load(tail)), tail);
            }
        }
        check::require(all_finite, Error::Overflow)
    }
}

/// Inputs to a pair of loops: few enough to stay in the first-level cache between them.
const CHUNK: usize = 256;

/// Stores the results, with NaN for those that overflowed. Returns whether none did.
#[inline(always)]
fn finish<L: Lanes>(quote: Quote, first: L, slot: &mut [Double]) -> bool {
    let values = quote.finish(first);
    if L::all(values.finite()) {
        values.store(slot);
        return true;
    }
    L::select(values.finite(), values, L::splat(f64::NAN)).store(slot);
    slot.iter().all(|value| value.get().is_finite())
}
