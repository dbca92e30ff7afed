//! The saddle point of the noncentral χ² distribution's inverse Laplace transform.

use super::point::Noncentral;
use crate::math::ln;
use crate::math::log::{LOG_TAIL_DOMAIN, log_tail};

/// The saddle is at z = 1/w.
pub struct Saddle {
    pub w: f64,
    /// 1 − w
    pub distance: f64,
    pub log_w: f64,
    /// The exponent there: Chernoff's bound on the log of the nearer tail.
    pub log_height: f64,
}

impl Saddle {
    /// `radius` is that of the point.
    pub fn new(point: &Noncentral, radius: f64) -> Self {
        let half_sum = 0.5 * point.shape + 0.5 * radius;
        let w = point.value / half_sum;
        let distance = point.gap / (half_sum + point.shift);
        // The excess, ln w + 1 − w, cancels near w = 1.
        let (log_w, log_excess) = if LOG_TAIL_DOMAIN.contains(&distance) {
            let excess = -distance * distance * log_tail(distance);
            (excess - distance, excess)
        } else {
            let log_w = ln(point.value) - ln(half_sum);
            (log_w, log_w + distance)
        };
        let log_height = point.shape * log_excess - point.shift * distance * distance;
        Self { w, distance, log_w, log_height }
    }
}
