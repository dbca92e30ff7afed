//! The regression on the lagged rate, a rate at a time.

use super::lag::{LagMoments, unit_of};
use crate::check;
use crate::error::{Error, Result};
use crate::math::exact::two_sum;
use crate::math::log::ln_one_plus;
use crate::math::real::Real;

/// Two coefficients and a variance need three pairs. With at least this memory, they weigh more than any two.
const LEAST_MEMORY: f64 = 3.0;

/// A history of evenly spaced rates, reduced to the 16 numbers that
/// [`Vasicek::fit_regression`](crate::Vasicek::fit_regression) needs. A copy goes on as the original would.
///
/// ```
/// use shortrate::{RunningRegression, Vasicek};
///
/// let mut regression = RunningRegression::new();
/// for rate in [0.081, 0.064, 0.069, 0.054, 0.049, 0.045, 0.047, 0.043] {
///     regression.add(rate)?;
/// }
/// let model = Vasicek::fit_regression(&regression, 0.25)?;
/// assert!(model.kappa() > 0.0);
/// # Ok::<(), shortrate::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct RunningRegression<R = f64> {
    /// The share of its weight that a pair loses when another arrives.
    forgetting: R,
    last_rate: R,
    /// 1 if the next rate forms a pair with the last, and otherwise 0.
    is_joined: R,
    /// The size of the largest rate. It fades as that rate's part in the standard deviation does.
    largest: R,
    weight: Wide<R>,
    // Weighted means over the pairs, in the unit of `largest`.
    mean_rate: Wide<R>,
    mean_change: Wide<R>,
    variance: Wide<R>,
    covariance: Wide<R>,
    residual_variance: Wide<R>,
}

/// [`RunningRegression`] in single precision, for [`VasicekF32::fit_regression`](crate::VasicekF32::fit_regression).
pub type RunningRegressionF32 = RunningRegression<f32>;

/// The terms of dr = speed·(level − r) dt + volatility dW.
pub struct Reversion<R> {
    pub speed: R,
    pub level: R,
    pub volatility: R,
}

impl<R: Real> RunningRegression<R> {
    /// An empty regression that never forgets.
    pub fn new() -> Self {
        Self::default()
    }

    /// From now on each new pair of rates multiplies the weights of the earlier ones by 1 − 1/`memory`, so that
    /// about the last `memory` count. It must be at least 3, or 0 to forget nothing.
    pub fn set_memory(&mut self, memory: R) -> Result<()> {
        let memory = check::non_negative(memory, Error::BadRegressionMemory)?;
        check::require(memory == R::ZERO || memory >= R::constant(LEAST_MEMORY), Error::BadRegressionMemory)?;
        self.forgetting = if memory == R::ZERO { R::ZERO } else { R::ONE / memory };
        Ok(())
    }

    /// Takes the next rate. One that is refused changes nothing.
    pub fn add(&mut self, rate: R) -> Result<()> {
        check::finite(rate, Error::BadRate)?;
        let is_joined = self.is_joined != R::ZERO;
        let fading = if is_joined { R::HALF * self.forgetting } else { R::ZERO };
        let faded = self.largest - fading * self.largest;
        let unit = self.set_largest(if rate.abs() > faded { rate.abs() } else { faded });
        if is_joined {
            let from = self.last_rate / unit;
            self.add_pair(from, rate / unit - from);
        }
        self.last_rate = rate;
        self.is_joined = R::ONE;
        Ok(())
    }

    /// Says that rates are missing here, so that the next one forms no pair with the last.
    pub fn mark_gap(&mut self) {
        self.is_joined = R::ZERO;
    }

    /// Brings the means into the new unit, and returns that.
    fn set_largest(&mut self, largest: R) -> R {
        let unit = unit_of(largest);
        let factor = unit_of(self.largest) / unit;
        self.largest = largest;
        if factor != R::ONE {
            self.mean_rate.scale(factor);
            self.mean_change.scale(factor);
            self.variance.scale(factor * factor);
            self.covariance.scale(factor * factor);
            self.residual_variance.scale(factor * factor);
        }
        unit
    }

    /// Welford's update of the moments. The residuals grow by the error of the line so far, as in recursive least
    /// squares: to take them from the moments at the end would cancel where there is little noise.
    fn add_pair(&mut self, rate: R, change: R) {
        self.weight.add(R::ONE - self.forgetting * self.weight.high);
        let share = R::ONE / self.weight.high;
        let earlier_share = R::ONE - share;

        let rate_offset = self.mean_rate.distance_to(rate);
        let change_offset = self.mean_change.distance_to(change);
        self.mean_rate.add(share * rate_offset);
        self.mean_change.add(share * change_offset);

        // A spread far below the rounding of the rates counts as none, since its square could underflow.
        let rate_offset = if rate_offset.abs() < R::EPSILON * R::EPSILON { R::ZERO } else { rate_offset };
        let variance = self.variance.high;
        let has_line = variance >= R::MIN_POSITIVE;
        let slope = if has_line { self.covariance.high / variance } else { R::ZERO };
        let error = change_offset - slope * rate_offset;
        // The line turns towards a distant rate, and leaves only this share of the squared error.
        let left = if rate_offset == R::ZERO {
            R::ONE
        } else {
            variance / (variance + share * rate_offset * rate_offset)
        };

        self.variance.approach(earlier_share * rate_offset * rate_offset, share);
        self.covariance.approach(earlier_share * rate_offset * change_offset, share);
        self.residual_variance.approach(earlier_share * (error * left) * error, share);
    }

    /// The process that fits best, for rates `dt` years apart.
    pub(crate) fn reversion(&self, dt: R) -> Result<Reversion<R>> {
        check::positive(dt, Error::BadDt)?;
        check::require(self.weight.high > R::TWO, Error::TooFewObservations)?;
        let moments = LagMoments {
            unit: unit_of(self.largest),
            pairs: self.weight.high,
            mean_rate: self.mean_rate.high,
            mean_change: self.mean_change.high,
            variance: self.variance.high,
            covariance: self.covariance.high,
        };
        let slope = moments.slope()?;
        // This is 0 unless a flat line has been given a slope.
        let tilt = slope - moments.covariance / moments.variance;
        let residual_variance = self.residual_variance.high + tilt * tilt * moments.variance;
        let speed = check::result(-ln_one_plus(slope) / dt)?;
        Ok(Reversion {
            speed,
            level: check::result(moments.resting_rate(slope))?,
            volatility: check::result(moments.volatility(speed, slope, residual_variance))?,
        })
    }
}

/// A number with what rounding dropped from it. After millions of rates, an update is below the last bit of `high`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
struct Wide<R> {
    high: R,
    low: R,
}

impl<R: Real> Wide<R> {
    #[cfg_attr(compact, inline(never))]
    fn add(&mut self, term: R) {
        (self.high, self.low) = two_sum(self.high, term + self.low);
    }

    fn distance_to(&self, target: R) -> R {
        (target - self.high) - self.low
    }

    #[cfg_attr(compact, inline(never))]
    fn approach(&mut self, target: R, share: R) {
        self.add(share * self.distance_to(target));
    }

    #[cfg_attr(compact, inline(never))]
    fn scale(&mut self, power_of_two: R) {
        self.high = self.high * power_of_two;
        self.low = self.low * power_of_two;
    }
}
