//! The part of the rate's law that has at least one jump.
//!
//! That is one integral, unless jumps are of so nearly one size that the law has a peak for each number of them. Then
//! each peak has an integral of its own, and the valleys between them keep their digits.

use super::contour::{Contour, Outcomes, Saddle, Wanted};
use super::jumps::Jumps;
use super::transform::LOG_OF_NEGLIGIBLE;
use crate::math::special::gamma::ln_factorial;
use crate::math::{Extremes, exp, ln, ln_1p, square};

/// Peaks are apart if their variance is below this share of their squared distance.
const PEAKS_APART: f64 = 0.02;
/// Below this share they leave a ripple, which is an echo of the integrand's own peak far along the contour.
const PEAKS_RIPPLE: f64 = 3.0;
/// With fewer expected jumps than this the integrand does not die before that echo, so quadrature finds it.
const FEW_JUMPS: f64 = 8.0;
/// The step of a difference of ln G, over the size of a jump.
const NUDGE: f64 = 0.01;
/// The most numbers of jumps on either side of the likeliest.
const MOST_PEAKS: u32 = 20_000;

/// The log of what is wanted, which is to be added to exp(`log_rest`). NaN if it does not reach its tolerance.
pub fn log_with_jumps(whole: &Contour, log_rest: f64) -> f64 {
    if is_beyond_support(whole) {
        return f64::NEG_INFINITY;
    }
    let saddle = whole.saddle();
    if !matches!(whole.transform.arrivals.jumps, Jumps::Normal { .. })
        || whole.is_negligible(&saddle, log_rest)
    {
        return whole.log_integral(&saddle, log_rest);
    }
    let count = saddle.jumps.unscaled().re;
    let jump = OneJump::new(whole, whole.tilt + saddle.z);
    let blur = (square(whole.spread) + count.larger(1.0) * jump.variance) / square(jump.mean);
    let has_ripple = blur < PEAKS_RIPPLE;
    if !(blur < PEAKS_APART || (has_ripple && count > FEW_JUMPS)) {
        let log = whole.log_integral(&saddle, log_rest);
        if !(log.is_nan() && has_ripple) {
            return log;
        }
    }
    by_peaks(whole, &saddle, jump, log_rest)
}

fn is_beyond_support(whole: &Contour) -> bool {
    let jumps = whole.transform.arrivals.jumps;
    whole.spread == 0.0
        && whole.level * whole.side >= 0.0
        && matches!(jumps, Jumps::Exponential { .. })
        && jumps.branches().all(|branch| branch.mean * whole.side < 0.0)
}

/// Roughly, what is left of a jump of unknown age, under the weight exp(z·rate).
#[derive(Clone, Copy)]
struct OneJump {
    mean: f64,
    variance: f64,
}

impl OneJump {
    fn new(whole: &Contour, z: f64) -> Self {
        let transform = whole.transform;
        let step = NUDGE / (transform.arrivals.jump_size() * transform.kept.larger(1.0));
        let here = transform.at_real(z);
        let rise = |by: f64| ln(transform.at_real(z + by).over(here).re) / step;
        let (up, down) = (rise(step), rise(-step));
        Self { mean: 0.5 * (up - down), variance: (up + down) / step }
    }
}

/// Sums over the number of jumps, outwards from that whose peak is at the level.
fn by_peaks(whole: &Contour, saddle: &Saddle, jump: OneJump, log_rest: f64) -> f64 {
    let likeliest = (((whole.level - saddle.z * square(whole.spread)) / jump.mean + 0.5) as u32).max(1);
    let mean_jump = whole.transform.arrivals.transform_slope(whole.tilt) / whole.count;
    let mut total = f64::NEG_INFINITY;
    let mut add_side = |counts: &mut dyn Iterator<Item = u32>| {
        for (steps, count) in (0u32..).zip(counts) {
            let term = log_of_peak(whole, count, mean_jump, log_sum(total, log_rest));
            total = log_sum(total, term);
            if total.is_nan() || steps == MOST_PEAKS {
                return false;
            }
            // The start may be a peak or two away from those that count.
            if steps >= 2 && term <= log_sum(total, log_rest) + LOG_OF_NEGLIGIBLE {
                break;
            }
        }
        true
    };
    let is_done = add_side(&mut (likeliest..u32::MAX)) && add_side(&mut (1..likeliest).rev());
    if is_done { total } else { f64::NAN }
}

fn log_of_peak(whole: &Contour, count: u32, mean_jump: f64, log_rest: f64) -> f64 {
    let jumps = f64::from(count);
    let log_chance = jumps * ln(whole.count) - whole.count - ln_factorial(jumps);
    let beyond = jumps * mean_jump - whole.level;
    let side = if beyond < 0.0 { 1.0 } else { -1.0 };
    let peak = Contour { outcomes: Outcomes::Exactly(count), side, ..*whole };
    let log_away = |log_rest| peak.log_integral(&peak.saddle(), log_rest);
    if side == whole.side || whole.wanted == Wanted::Density {
        return log_away(log_rest);
    }
    // The peak's mean is on the side that is wanted, so the integral is of the other side.
    if whole.wanted == Wanted::Tail {
        return log_chance + ln_1p(-exp(log_away(log_chance) - log_chance));
    }
    let log_forward = log_chance + ln(beyond.abs());
    log_sum(log_forward, log_away(log_forward))
}

/// ln(eᵃ + eᵇ)
pub fn log_sum(a: f64, b: f64) -> f64 {
    let (high, low) = if a > b { (a, b) } else { (b, a) };
    if low == f64::NEG_INFINITY { high } else { high + ln_1p(exp(low - high)) }
}
