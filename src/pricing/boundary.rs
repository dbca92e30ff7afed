//! The short rate at which an option on cash flows is at the money at expiry.

use super::column::{Column, HEIGHT, places, products, sum};
use crate::error::Result;
use crate::math::exp::exp_lanes;
use crate::math::roots::increasing_root;
use crate::math::simd::{Kernel, Lanes, Level};
use crate::math::{Extremes, exp, ln, square};

/// Columns of flows that are worked out only once: on a host, those of a quarterly swap of 30 years.
pub const REMEMBERED_COLUMNS: usize = if cfg!(compact) { 1 } else { 16 };

/// Beyond any law's reach, yet safe to multiply by a loading.
const FURTHEST: f64 = 1e100;
/// The miss in logs from which one more of Halley's steps reaches rounding.
const TOLERANCE: f64 = 1e-6;
/// Sums of this size have lost nothing that counts to underflow, and can be divided by each other.
const ORDINARY: core::ops::Range<f64> = 1e-100..1e100;
/// Halley's correction may at most double Newton's step.
const LEAST_DIVISOR: f64 = 0.5;

/// A column of flows. When the rate at expiry is x above its forward, each is worth
/// `amount`·exp(`log_forward` − `loading`·x), in today's money. Past `count`, amounts and loadings are 0.
#[derive(Clone, Copy)]
pub struct Flows {
    pub count: usize,
    pub amounts: Column,
    pub discounts: Column,
    pub log_forwards: Column,
    /// B from expiry to the payment.
    pub loadings: Column,
}

/// Shows its argument each column of flows, in order.
pub type Visit<'a> = &'a dyn Fn(&mut dyn FnMut(&Flows));

/// The x at which flows that change sign once are worth 0. `like_a_bond` says that the receipts come last.
pub fn exercise_boundary(visit: Visit, like_a_bond: bool) -> Result<f64> {
    increasing_root((-FURTHEST, FURTHEST), 0.0, TOLERANCE, &mut |deviation| {
        let mut balance = Balance::in_lanes(visit, deviation);
        if !balance.is_ordinary() {
            balance = Balance::in_logs(visit, deviation);
        }
        let Balance { receipts, payments } = balance;
        let (early, late) = if like_a_bond { (payments, receipts) } else { (receipts, payments) };
        let miss = early.log_ratio(&late);
        let inverse_slope = 1.0 / (late.mean_loading() - early.mean_loading());
        let bend = early.loading_variance() - late.loading_variance();
        let newton = -miss * inverse_slope;
        let correction = 0.5 * newton * bend * inverse_slope;
        // The square of a loading overflows first.
        let divisor = if correction.is_finite() { (1.0 + correction).larger(LEAST_DIVISOR) } else { 1.0 };
        (miss, deviation + newton / divisor)
    })
}

/// What the flows of each sign are worth at one rate.
struct Balance {
    receipts: Side,
    payments: Side,
}

impl Balance {
    fn in_lanes(visit: Visit, deviation: f64) -> Self {
        let mut balance = Self { receipts: Side::empty(0.0), payments: Side::empty(0.0) };
        visit(&mut |flows| Level::narrow().run(Weigh { flows, deviation, balance: &mut balance }));
        balance
    }

    fn is_ordinary(&self) -> bool {
        ORDINARY.contains(&self.receipts.sum) && ORDINARY.contains(&self.payments.sum)
    }

    /// Holds each side relative to its largest term, so that no rate can overflow it.
    #[cold]
    fn in_logs(visit: Visit, deviation: f64) -> Self {
        let mut balance = Self { receipts: Side::empty(f64::MIN), payments: Side::empty(f64::MIN) };
        visit(&mut |flows| {
            for i in places(flows.count) {
                let side = if flows.amounts[i] > 0.0 { &mut balance.receipts } else { &mut balance.payments };
                let log = ln(flows.amounts[i].abs()) + flows.log_forwards[i] - flows.loadings[i] * deviation;
                side.raise_unit(log);
                side.add(exp(log - side.log_unit), flows.loadings[i]);
            }
        });
        balance
    }
}

/// Adds a column of flows to a balance whose units are 1.
struct Weigh<'a> {
    flows: &'a Flows,
    deviation: f64,
    balance: &'a mut Balance,
}

impl Kernel for Weigh<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self { flows, deviation, balance } = self;
        let zero = L::splat(0.0);
        let mut receipts = [0.0; HEIGHT];
        let mut payments = [0.0; HEIGHT];
        let mut first = 0;
        while first < flows.count.min(HEIGHT) {
            let amounts = L::load(&flows.amounts[first..]);
            let logs = L::load(&flows.log_forwards[first..]) - L::load(&flows.loadings[first..]) * deviation;
            let values = amounts.abs() * exp_lanes(logs);
            L::select(zero.less(amounts), values, zero).store(&mut receipts[first..]);
            L::select(amounts.less(zero), values, zero).store(&mut payments[first..]);
            first += L::WIDTH;
        }
        balance.receipts.add_column(&receipts, &flows.loadings);
        balance.payments.add_column(&payments, &flows.loadings);
    }
}

/// A sum of values in units of exp(`log_unit`), and the same weighted by their loadings and by the squares of those.
#[derive(Clone, Copy)]
struct Side {
    log_unit: f64,
    sum: f64,
    loadings: f64,
    squares: f64,
}

impl Side {
    fn empty(log_unit: f64) -> Self {
        Self { log_unit, sum: 0.0, loadings: 0.0, squares: 0.0 }
    }

    fn add(&mut self, value: f64, loading: f64) {
        self.sum += value;
        self.loadings += value * loading;
        self.squares += value * loading * loading;
    }

    #[cfg_attr(not(compact), inline(always))]
    fn add_column(&mut self, values: &Column, loadings: &Column) {
        let weighted = products(values, loadings);
        self.sum += sum(values);
        self.loadings += sum(&weighted);
        self.squares += sum(&products(&weighted, loadings));
    }

    fn raise_unit(&mut self, log: f64) {
        if log > self.log_unit {
            let shrink = exp(self.log_unit - log);
            self.log_unit = log;
            self.sum *= shrink;
            self.loadings *= shrink;
            self.squares *= shrink;
        }
    }

    /// Near 0 a short series stands in for the logarithm. It has the same root, and is ready sooner.
    fn log_ratio(&self, other: &Self) -> f64 {
        /// The series of atanh is within 1e-5 up to here.
        const SERIES_LIMIT: f64 = 0.2;
        let x = (self.sum - other.sum) / (self.sum + other.sum);
        if x.abs() < SERIES_LIMIT && self.log_unit == other.log_unit {
            return x * (2.0 + square(x) * (2.0 / 3.0 + square(x) * (2.0 / 5.0)));
        }
        (self.log_unit - other.log_unit) + ln(self.sum / other.sum)
    }

    fn mean_loading(&self) -> f64 {
        self.loadings / self.sum
    }

    fn loading_variance(&self) -> f64 {
        self.squares / self.sum - square(self.mean_loading())
    }
}
