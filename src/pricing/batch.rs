//! Bond prices, yields and forwards for many inputs at once.

use crate::certain::certain;
use crate::check;
use crate::curve::Curve;
use crate::curve::onwards::Onwards;
use crate::error::{Error, Result};
use crate::math::real::Real;
use crate::math::simd::{Kernel, Lanes, Level, copy};
use crate::stored::{Double, Stored, values};
use crate::traits::bonds::{ClosedForm, Line, Quote};

pub fn over_maturities<M: ClosedForm<R>, R: Real>(
    level: Level,
    model: &M,
    quote: Quote,
    r: R,
    taus: &[R::Element],
    out: &mut [R::Element],
) -> Result<()> {
    let function = OfMaturity { model: *model, constants: model.constants(), quote, r: model.check_rate(r)? };
    R::run_at(level, Map { function, inputs: taus, out })
}

pub fn over_rates<M: ClosedForm<R>, R: Real>(
    level: Level,
    model: &M,
    quote: Quote,
    rates: &[R::Element],
    tau: R,
    out: &mut [R::Element],
) -> Result<()> {
    let tau = check::time(tau)?;
    model.check_own_floor(rates)?;
    let function = OfRate { line: model.line(quote, tau), quote, tau, non_negative: model.non_negative() };
    R::run_at(level, Map { function, inputs: rates, out })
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
trait Function<R: Real = f64> {
    fn non_negative(&self) -> bool {
        true
    }

    fn refusal(&self, _input: R) -> Error {
        Error::BadTime
    }

    fn quote(&self) -> Quote;
    /// What [`Quote::finish`] takes.
    fn first<L: Lanes<R>>(&self, input: L) -> L;
}

struct OfMaturity<M: ClosedForm<R>, R: Real> {
    model: M,
    constants: M::Constants,
    quote: Quote,
    r: R,
}

impl<M: ClosedForm<R>, R: Real> Function<R> for OfMaturity<M, R> {
    fn quote(&self) -> Quote {
        self.quote
    }

    #[inline(always)]
    fn first<L: Lanes<R>>(&self, tau: L) -> L {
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

struct OfRate<R> {
    line: Line<R>,
    quote: Quote,
    tau: R,
    non_negative: bool,
}

impl<R: Real> Function<R> for OfRate<R> {
    fn non_negative(&self) -> bool {
        self.non_negative
    }

    fn refusal(&self, r: R) -> Error {
        check::finite(r, Error::BadRate).err().unwrap_or(Error::NegativeRate)
    }

    fn quote(&self) -> Quote {
        self.quote
    }

    #[inline(always)]
    fn first<L: Lanes<R>>(&self, r: L) -> L {
        let Line { level, slope, anchor } = self.line;
        let line = Line { level: L::splat(level), slope: L::splat(slope), anchor: L::splat(anchor) };
        self.quote.begin(line, if self.non_negative { r.abs() } else { r }, L::splat(self.tau))
    }
}

struct Map<'a, F, R: Real> {
    function: F,
    inputs: &'a [R::Element],
    out: &'a mut [R::Element],
}

impl<F: Function<R>, R: Real> Kernel<R> for Map<'_, F, R> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes<R>>(self) -> Result<()> {
        let Self { function, inputs, out } = self;
        let out = check::output(out, inputs.len())?;
        let lowest = if function.non_negative() { R::ZERO } else { -R::MAX };
        let admitted = |input: R| (lowest <= input) & (input <= R::MAX);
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
fn finish<L: Lanes<R>, R: Real>(quote: Quote, first: L, slot: &mut [R::Element]) -> bool {
    let values = quote.finish(first);
    if L::all(values.finite()) {
        values.store(slot);
        return true;
    }
    L::select(values.finite(), values, L::splat(R::NAN)).store(slot);
    slot.iter().all(|value| check::result(value.get()).is_ok())
}
