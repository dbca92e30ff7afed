//! Black's, Bachelier's and Hull-White's formulas as printed, summed in logs so that far strikes have a value.

use shortrate::{Convention, Curve, Discounting, OptionKind};
use std::f64::consts::{SQRT_2, TAU};

fn log_density(z: f64) -> f64 {
    -0.5 * (z * z + TAU.ln())
}

/// ln P(Z > z), by Laplace's continued fraction where erfc would underflow.
fn log_tail(z: f64) -> f64 {
    if z < 30.0 {
        return (0.5 * libm::erfc(z / SQRT_2)).ln();
    }
    log_density(z) - (1..8).rev().fold(z, |rest, k| z + f64::from(k) / rest).ln()
}

/// ln Σ factor·exp(log), or −∞ if that is not positive.
fn log_sum(terms: impl IntoIterator<Item = (f64, f64)> + Clone) -> f64 {
    let largest = terms.clone().into_iter().fold(f64::MIN, |largest, (_, log)| largest.max(log));
    let sum: f64 = terms.into_iter().map(|(factor, log)| factor * (log - largest).exp()).sum();
    largest + sum.max(0.0).ln()
}

fn log_black(forward: f64, strike: f64, spread: f64) -> f64 {
    let (low, high) = (forward.min(strike), forward.max(strike));
    let z = (high / low).ln() / spread;
    log_sum([(low, log_tail(z - 0.5 * spread)), (-high, log_tail(z + 0.5 * spread))])
}

fn log_bachelier(forward: f64, strike: f64, spread: f64) -> f64 {
    let gap = (forward - strike).abs();
    log_sum([(spread, log_density(gap / spread)), (-gap, log_tail(gap / spread))])
}

/// The root of an increasing function, by the Illinois method between bisections. NaN if there is none.
fn root((mut low, mut high): (f64, f64), function: impl Fn(f64) -> f64) -> f64 {
    let (mut below, mut above) = (function(low), function(high));
    if !(below < 0.0 && above > 0.0) {
        return f64::NAN;
    }
    let (mut x, mut was_below) = (low, false);
    for step in 0..300 {
        let secant = low - below * (high - low) / (above - below);
        x = if step % 4 != 0 && low < secant && secant < high { secant } else { 0.5 * (low + high) };
        let value = function(x);
        if value.abs() < 1e-15 || high - low < 1e-14 * x.abs() {
            break;
        }
        let damping = if (value < 0.0) == was_below { 0.5 } else { 1.0 };
        was_below = value < 0.0;
        if was_below {
            (low, below, above) = (x, value, damping * above);
        } else {
            (high, above, below) = (x, value, damping * below);
        }
    }
    x
}

pub fn loading(kappa: f64, tau: f64) -> f64 {
    if kappa == 0.0 { tau } else { -(-kappa * tau).exp_m1() / kappa }
}

#[derive(Clone, Copy, Debug)]
pub struct Optionlet {
    pub annuity: f64,
    pub forward: f64,
    pub expiry: f64,
}

/// A cap or a swaption, with its discount factors.
#[derive(Clone, Debug)]
pub struct Terms {
    pub is_cap: bool,
    pub strike: f64,
    pub times: Vec<f64>,
    discounts: Vec<f64>,
    pub optionlets: Vec<Optionlet>,
}

impl Terms {
    /// Struck at the forward of its first option.
    pub fn new(curve: Curve, is_cap: bool, times: Vec<f64>) -> Self {
        let discounts: Vec<f64> = times.iter().map(|&t| curve.zcb(t).unwrap()).collect();
        let optionlet = |first: usize, last: usize| {
            let annuity: f64 = (first..last).map(|i| (times[i + 1] - times[i]) * discounts[i + 1]).sum();
            Optionlet {
                annuity,
                forward: (discounts[first] - discounts[last]) / annuity,
                expiry: times[first],
            }
        };
        let last = times.len() - 1;
        let optionlets: Vec<_> =
            if is_cap { (0..last).map(|i| optionlet(i, i + 1)).collect() } else { vec![optionlet(0, last)] };
        Self { is_cap, strike: optionlets[0].forward, times, discounts, optionlets }
    }

    pub fn intrinsic(&self, kind: OptionKind) -> f64 {
        let sign = if kind == OptionKind::Call { 1.0 } else { -1.0 };
        self.optionlets.iter().map(|o| o.annuity * (sign * (o.forward - self.strike)).max(0.0)).sum()
    }

    /// The log of the time value at a quoted volatility.
    pub fn quoted(&self, convention: Convention, shift: f64, volatility: f64) -> f64 {
        let one = |o: &Optionlet| match (convention, volatility * o.expiry.sqrt()) {
            (Convention::Black, spread) => log_black(o.forward + shift, self.strike + shift, spread),
            (_, spread) => log_bachelier(o.forward, self.strike, spread),
        };
        let alive = self.optionlets.iter().filter(|o| o.expiry > 0.0);
        log_sum(alive.map(|o| (o.annuity, one(o))).collect::<Vec<_>>())
    }

    /// The inverse of `quoted`; NaN if there is none.
    pub fn volatility(&self, convention: Convention, shift: f64, log_time_value: f64) -> f64 {
        let (lowest, highest) = if convention == Convention::Black { (1e-5, 1e3) } else { (1e-7, 10.0) };
        let miss = |log: f64| (self.quoted(convention, shift, log.exp()) - log_time_value).asinh();
        root((f64::ln(lowest), f64::ln(highest)), miss).exp()
    }

    /// The log of the time value in Hull-White.
    pub fn modelled(&self, kappa: f64, sigma: f64) -> f64 {
        let Self { times, discounts, strike, .. } = self;
        let spread = |from: usize, to: usize| {
            sigma * loading(2.0 * kappa, times[from]).sqrt() * loading(kappa, times[to] - times[from])
        };
        let coupon = |i: usize| strike * (times[i] - times[i - 1]);
        let last = times.len() - 1;
        if self.is_cap {
            let caplet =
                |i: usize| log_black((1.0 + coupon(i)) * discounts[i], discounts[i - 1], spread(i - 1, i));
            return log_sum(
                (1..=last).filter(|&i| times[i - 1] > 0.0).map(|i| (1.0, caplet(i))).collect::<Vec<_>>(),
            );
        }
        // Each flow's present value and spread. The floating leg is a payment of 1 at expiry.
        let amount = |i| if i == 0 { -1.0 } else { coupon(i) + if i == last { 1.0 } else { 0.0 } };
        let flows: Vec<(f64, f64)> = (0..=last).map(|i| (amount(i) * discounts[i], spread(0, i))).collect();
        let side = |z: f64, sign: f64| {
            let flows = flows.iter().filter(|(value, _)| sign * value > 0.0);
            log_sum(flows.map(|&(value, v)| (value.abs(), -v * z - 0.5 * v * v)))
        };
        let boundary = root((-1e5, 1e5), |z| side(z, -1.0) - side(z, 1.0));
        let payer = if self.optionlets[0].forward < *strike { 1.0 } else { -1.0 };
        log_sum(flows.iter().map(|&(value, v)| (-payer * value, log_tail(payer * (boundary + v)))))
    }
}
