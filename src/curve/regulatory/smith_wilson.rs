//! Smith-Wilson curves, from quotes or from a published Qb vector.

use super::alpha_search::least_alpha;
use super::layout::{Layout, Parts, place_knots};
use super::liquid::{Liquid, check_range};
use super::output::CurveOutput;
use super::par::{ParSystem, payment_dates};
use super::parameters;
use super::spline::{Knot, Spline, Tangent, interpolate, set_levels};
use super::wilson::{WilsonSums, dates};
use crate::check;
use crate::curve::{Curve, QuoteKind};
use crate::error::{Error, Result};
use crate::math::double_double::DoubleDouble;
use crate::math::rows::leading;
use crate::math::{Extremes, exp, ln_1p};
use crate::stored::{Double, Stored, values};

// EIOPA's choices.
const DEFAULT_LEAST_ALPHA: f64 = 0.05;
const DEFAULT_TOLERANCE: f64 = 1e-4;
const CONVERGENCE_PERIOD: f64 = 40.0;
const EARLIEST_CONVERGENCE_POINT: f64 = 60.0;

/// In years. It keeps α times the point far from overflow.
const LATEST_CONVERGENCE_POINT: f64 = 10_000.0;

/// How a Smith-Wilson curve is fitted. The defaults are EIOPA's.
///
/// ```
/// use shortrate::{CurveOutput, Interpolation, QuoteKind, SmithWilson};
///
/// let maturities = [1.0, 2.0, 5.0, 10.0, 20.0];
/// let swaps = [0.021, 0.022, 0.024, 0.026, 0.027];
/// let kind = QuoteKind::AnnualParYields;
/// let mut workspace = vec![0.0; SmithWilson::workspace_len(&maturities, kind)?];
/// let mut zero_rates = [0.0; CurveOutput::MONTHLY_PILLARS];
/// let output = CurveOutput::monthly(Interpolation::MonotoneCubic, &mut zero_rates)?;
/// let fitted = SmithWilson::new(0.033)?.build(&maturities, &swaps, kind, &mut workspace, output)?;
/// assert!((fitted.curve.forward(60.0)? - 1.033f64.ln()).abs() < 1.001e-4);
/// # Ok::<(), shortrate::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SmithWilson {
    omega: f64,
    alpha: Option<f64>,
    least_alpha: f64,
    tolerance: f64,
    convergence_point: Option<f64>,
    last_liquid_point: Option<f64>,
    credit_risk_adjustment: f64,
    volatility_adjustment: f64,
}

/// A fitted curve. With a volatility adjustment, all of this is from the second fit.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SmithWilsonCurve<'a, 'w> {
    /// Exact at its pillars, and interpolated between them.
    pub curve: Curve<'a>,
    /// As given, or as found.
    pub alpha: f64,
    /// The instantaneous forward at the convergence point, less ln(1 + UFR).
    pub forward_gap: f64,
    /// The date of each entry of `qb`. Both lie in the workspace.
    pub qb_times: &'w [Double],
    /// The weights of the Wilson functions, as EIOPA publishes them.
    pub qb: &'w [Double],
}

impl SmithWilson {
    /// For an annually compounded ultimate forward rate, from −0.5 to 0.5.
    pub fn new(ufr: f64) -> Result<Self> {
        Ok(Self {
            omega: parameters::omega(ufr)?,
            alpha: None,
            least_alpha: DEFAULT_LEAST_ALPHA,
            tolerance: DEFAULT_TOLERANCE,
            convergence_point: None,
            last_liquid_point: None,
            credit_risk_adjustment: 0.0,
            volatility_adjustment: 0.0,
        })
    }

    /// Uses this α, from 10⁻⁶ to 100, in place of a search.
    pub fn with_alpha(self, alpha: f64) -> Result<Self> {
        Ok(Self { alpha: Some(parameters::alpha(alpha)?), ..self })
    }

    /// Starts the search for α here, in place of 0.05.
    pub fn with_least_alpha(self, alpha: f64) -> Result<Self> {
        Ok(Self { least_alpha: parameters::alpha(alpha)?, ..self })
    }

    /// How near to ln(1 + UFR) the search brings the forward, in place of 0.0001.
    pub fn with_tolerance(self, tolerance: f64) -> Result<Self> {
        check::require(tolerance > 0.0 && tolerance <= 0.5, Error::BadTolerance)?;
        Ok(Self { tolerance, ..self })
    }

    /// When it does so. By default that is 40 years after the last liquid point, and no sooner than 60 from today.
    pub fn with_convergence_point(self, time: f64) -> Result<Self> {
        check::require(time > 0.0 && time <= LATEST_CONVERGENCE_POINT, Error::BadConvergencePoint)?;
        Ok(Self { convergence_point: Some(time), ..self })
    }

    /// Ignores the market after this time. For quotes it must be one of their maturities.
    pub fn with_last_liquid_point(self, time: f64) -> Result<Self> {
        Ok(Self { last_liquid_point: Some(check::positive(time, Error::BadLastLiquidPoint)?), ..self })
    }

    /// Takes this off each quoted rate. For discount factors and curves, it comes off the continuous zero rates.
    pub fn with_credit_risk_adjustment(self, spread: f64) -> Result<Self> {
        Ok(Self { credit_risk_adjustment: parameters::adjustment(spread)?, ..self })
    }

    /// Adds this to the fitted curve's annually compounded zero rates, at the liquid maturities and the whole years
    /// between them, and fits again.
    pub fn with_volatility_adjustment(self, spread: f64) -> Result<Self> {
        Ok(Self { volatility_adjustment: parameters::adjustment(spread)?, ..self })
    }

    /// The doubles of workspace for quotes of this kind, under any settings. For a curve or a Qb vector, give its times
    /// and [`QuoteKind::ContinuousRates`].
    pub fn workspace_len(maturities: &[Double], kind: QuoteKind) -> Result<usize> {
        Layout::new(maturities, kind).map(|layout| layout.len)
    }

    /// The curve that reproduces these quotes.
    pub fn build<'a, 'w>(
        &self,
        maturities: &[Double],
        quotes: &[Double],
        kind: QuoteKind,
        workspace: &'w mut [Double],
        output: CurveOutput<'a>,
    ) -> Result<SmithWilsonCurve<'a, 'w>> {
        let layout = Layout::new(maturities, kind)?;
        let liquid =
            Liquid::new(maturities, quotes, kind, None, self.last_liquid_point, self.credit_risk_adjustment)?;
        self.fit(liquid, layout.divide(workspace)?, output)
    }

    /// The curve through another's pillars up to the last liquid point, and through its zero rate there.
    pub fn extend<'a, 'w>(
        &self,
        curve: &Curve,
        workspace: &'w mut [Double],
        output: CurveOutput<'a>,
    ) -> Result<SmithWilsonCurve<'a, 'w>> {
        let kind = QuoteKind::ContinuousRates;
        let layout = Layout::new(curve.times, kind)?;
        let spread = self.credit_risk_adjustment;
        let liquid =
            Liquid::new(curve.times, curve.zero_rates, kind, Some(curve), self.last_liquid_point, spread)?;
        self.fit(liquid, layout.divide(workspace)?, output)
    }

    fn fit<'a, 'w>(
        &self,
        liquid: Liquid,
        parts: Parts<'w>,
        output: CurveOutput<'a>,
    ) -> Result<SmithWilsonCurve<'a, 'w>> {
        let usual_point = (liquid.last_point + CONVERGENCE_PERIOD).larger(EARLIEST_CONVERGENCE_POINT);
        let point = self.convergence_point.unwrap_or(usual_point);
        check::require(point > liquid.last_point, Error::BadConvergencePoint)?;

        let mut spline = if let Some(bonds) = liquid.par_bonds() {
            let mut dates = payment_dates(bonds.maturities, bonds.period).map(|t| Ok(Knot::new(t, 0.0)));
            let knots = place_knots(parts.basic_knots, &mut dates)?;
            let mut system = ParSystem::new(bonds, knots, self.omega, parts.rest)?;
            self.converge(knots, point, &mut |knots, alpha| system.solve(knots, alpha))?
        } else {
            self.through_zero_rates(place_knots(parts.basic_knots, &mut liquid.zero_rates())?, point)?
        };
        if self.volatility_adjustment != 0.0 {
            let mut adjusted = liquid.adjusted_times().map(|t| self.adjusted_knot(&spline, t));
            let knots = place_knots(parts.adjusted_knots, &mut adjusted)?;
            spline = self.through_zero_rates(knots, point)?;
        }

        let end = Tangent::beyond(spline.knots, spline.alpha, point);
        check::require(check::result(end.level)? > 0.0, Error::NegativeDiscount)?;
        let forward_gap = check::result(end.forward_gap())?;
        let dates = dates(spline.knots);
        let qb_times = leading(parts.qb_times, dates.len());
        let qb = leading(parts.qb, dates.len());
        for ((time, weight), knot) in qb_times.iter_mut().zip(qb.iter_mut()).zip(dates) {
            time.set(knot.time);
            weight.set(knot.qb);
        }
        let curve = output.fill(&|t| spline.zero_rate(t))?;
        Ok(SmithWilsonCurve { curve, alpha: spline.alpha, forward_gap, qb_times, qb })
    }

    fn adjusted_knot(&self, basic: &Spline, t: f64) -> Result<Knot> {
        let rate = basic.zero_rate(t)?;
        let growth = self.volatility_adjustment * exp(-rate);
        check::require(growth > -1.0, Error::NegativeDiscount)?;
        Ok(Knot::new(t, rate + ln_1p(growth)))
    }

    fn through_zero_rates<'k>(&self, knots: &'k mut [Knot], point: f64) -> Result<Spline<'k>> {
        set_levels(knots, self.omega)?;
        self.converge(knots, point, &mut |knots, alpha| {
            interpolate(knots, alpha);
            Ok(())
        })
    }

    /// Solves for the knots at the given α, or at the least that converges by `point`.
    fn converge<'k>(&self, knots: &'k mut [Knot], point: f64, solve: Solver) -> Result<Spline<'k>> {
        let alpha = match self.alpha {
            Some(alpha) => alpha,
            None => least_alpha(self.least_alpha, self.tolerance, &mut |alpha| {
                solve(knots, alpha).map(|()| Tangent::beyond(knots, alpha, point))
            })?,
        };
        solve(knots, alpha)?;
        Spline::new(knots, self.omega, alpha)
    }
}

type Solver<'a> = &'a mut dyn FnMut(&mut [Knot], f64) -> Result<()>;

impl<'a> Curve<'a> {
    /// The Smith-Wilson curve of a published Qb vector, annually compounded UFR and α. The workspace is that of
    /// [`SmithWilson::workspace_len`].
    pub fn from_qb(
        qb_times: &[Double],
        qb: &[Double],
        ufr: f64,
        alpha: f64,
        workspace: &mut [Double],
        output: CurveOutput<'a>,
    ) -> Result<Self> {
        let omega = parameters::omega(ufr)?;
        let alpha = parameters::alpha(alpha)?;
        check::require(qb_times.len() == qb.len(), Error::LengthMismatch)?;
        let layout = Layout::new(qb_times, QuoteKind::ContinuousRates)?;
        values(qb_times).try_for_each(check_range)?;
        check::all_finite(qb, Error::BadQb)?;
        let mut parts = layout.divide(workspace)?;

        let knots = place_knots(parts.basic_knots, &mut values(qb_times).map(|t| Ok(Knot::new(t, 0.0))))?;
        let mut wilson = WilsonSums::new(qb.len(), &mut parts.rest)?;
        for (slot, weight) in wilson.qb.iter_mut().zip(values(qb)) {
            *slot = DoubleDouble::of(weight);
        }
        wilson.set_alpha(knots, alpha);
        wilson.write_spline(knots, omega, alpha);
        let spline = Spline::new(knots, omega, alpha)?;
        output.fill(&|t| spline.zero_rate(t))
    }
}
