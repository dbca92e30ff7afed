//! Paths. A path's state is x + y and y. An exact step draws them and the integral of their sum together.

use super::{G2, G2Parameters, G2State};
use crate::certain::impossible;
use crate::check;
use crate::engines::simulation::Simulate;
use crate::error::Result;
use crate::math::decay::decay_integral;
use crate::math::decay_difference::decay_convolution;
use crate::math::simd::Lanes;
use crate::math::simd::block::{BlockKernel, rows};
use crate::math::{Extremes, hypot, sqrt, square};
use crate::process::euler::check_euler;
use crate::process::shocks::{FIRST_MOTION, GaussianFactor, RateShocks, Shocks, StepLoadings, SwaptionTerms};
use crate::process::stepwise::Volatility;
use crate::process::two_factors::{Pair, Spreads, TwoFactors};
use crate::traits::dynamics::{Dynamics, IntegralRule, MotionShares, ZeroRate};
use crate::traits::steps::{Bookmark, Factors, Scheme, Stepper};
use crate::traits::tile::{FactorValues, NamedPlanes, Tile};
use crate::traits::time_grid::TimeGrid;

impl Factors for G2State {
    fn values(self) -> FactorValues {
        [self.r, self.y, 0.0]
    }
}

struct Step {
    /// What the sum keeps of itself and takes of y.
    sum_from: Pair,
    second_kept: f64,
    noise: Spreads,
}

/// The integral over an exact step, from the state before it, the state's normals, and one of its own.
struct Integral {
    of_state: Pair,
    of_normals: Pair,
    own: f64,
}

impl Step {
    fn new(factors: &TwoFactors, scheme: Scheme, dt: f64) -> Self {
        if scheme == Scheme::Exact {
            let [sum_kept, _] = factors.carried([1.0, 0.0], dt);
            let [from_second, second_kept] = factors.carried([0.0, 1.0], dt);
            return Self { sum_from: [sum_kept, from_second], second_kept, noise: factors.spreads(dt) };
        }
        let [first, second] = factors.kappas;
        let Spreads { sum, shared, own } = factors.noise();
        let root = sqrt(dt);
        Self {
            sum_from: [1.0 - first * dt, (first - second) * dt],
            second_kept: 1.0 - second * dt,
            noise: Spreads { sum: sum * root, shared: shared * root, own: own * root },
        }
    }
}

impl Integral {
    fn new(factors: &TwoFactors, noise: &Spreads, dt: f64) -> Self {
        let [first, second] = noise.normals(factors.with_integral(dt));
        let left = (factors.ordered().integral_variance(dt) - square(first)).at_least(0.0);
        // Near ρ = ±1, y has so little noise of its own that rounding could give it more than is left.
        let second = second.at_most(sqrt(left)).at_least(-sqrt(left));
        let own = sqrt((left - square(second)).at_least(0.0));
        Self { of_state: factors.loading(0.0, 0.0, dt), of_normals: [first, second], own }
    }
}

struct Advance<'a, 'b> {
    step: Step,
    integral: Option<Integral>,
    tile: &'a mut Tile<'b>,
}

impl BlockKernel for Advance<'_, '_> {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        let Self { step: Step { sum_from, second_kept, noise }, integral, tile } = self;
        let [sum, second, _] = &mut tile.state;
        let [sum, ..] = rows::<L, N>(sum) else { return impossible() };
        let [second, ..] = rows::<L, N>(second) else { return impossible() };
        let NamedPlanes { rates, other_factors: [seconds, _], integrals, .. } = tile.planes.named();
        let integrals: &mut [[L; N]] = if integral.is_some() { rows::<L, N>(integrals) } else { &mut [] };
        let mut integrals = integrals.iter_mut();
        for (z1, z2) in rows::<L, N>(rates).iter_mut().zip(rows::<L, N>(seconds)) {
            if let (Some(Integral { of_state, of_normals, own }), Some(z3)) = (&integral, integrals.next()) {
                for i in 0..N {
                    let mean = sum[i] * of_state[0] + second[i] * of_state[1];
                    z3[i] = mean + z1[i] * of_normals[0] + z2[i] * of_normals[1] + z3[i] * *own;
                }
            }
            for i in 0..N {
                sum[i] = sum[i] * sum_from[0] + second[i] * sum_from[1] + z1[i] * noise.sum;
                second[i] = second[i] * second_kept + z1[i] * noise.shared + z2[i] * noise.own;
                z1[i] = sum[i];
                z2[i] = second[i];
            }
        }
    }
}

impl Stepper for G2<'_> {
    fn factors(&self) -> usize {
        2
    }

    fn start(&self, [r, y, _]: FactorValues) -> Result<FactorValues> {
        G2State { r, y }.checked()?;
        Ok([check::result(r - self.rate_shift(0.0, &mut { Bookmark::START }))?, y, 0.0])
    }

    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        let [first, second] = self.factors.kappas;
        if scheme == Scheme::Exact { Ok(()) } else { check_euler(scheme, grid, first.larger(second)) }
    }

    fn advance(&self, scheme: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let step = Step::new(&self.factors, scheme, dt);
        let wants_integral = scheme == Scheme::Exact && !tile.planes.named().integrals.is_empty();
        let integral = wants_integral.then(|| Integral::new(&self.factors, &step.noise, dt));
        let shape = tile.shape;
        shape.run(Advance { step, integral, tile });
        Ok(())
    }

    fn draws_integral(&self, scheme: Scheme) -> bool {
        scheme == Scheme::Exact
    }

    fn is_shifted(&self) -> bool {
        true
    }

    fn rate_shift(&self, t: f64, _: &mut Bookmark) -> f64 {
        let date = self.time + t;
        self.curve.unchecked_forward(date) + self.factors.ordered().sum_with_integral(date)
    }
}

impl Dynamics for G2<'_> {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        let G2Parameters { kappa, sigma, second_kappa, second_sigma, rho } = self.parameters();
        feed(&[11.0, kappa, sigma, second_kappa, second_sigma, rho, self.time]);
        self.curve.identity(feed);
    }

    fn bond(&self, [r, y, _]: FactorValues, tau: f64) -> Result<f64> {
        self.zcb(G2State { r, y }, tau)
    }

    fn zero_rate(&self, t: f64, tenor: f64, _: &mut Bookmark) -> Result<ZeroRate> {
        Ok(self.zero_rate_at(check::time(self.time + t)?, tenor))
    }

    /// An exact step leaves its whole integral in place of that normal.
    fn integral_rule(&self, scheme: Scheme, _: f64, dt: f64) -> IntegralRule {
        let trapezoid = IntegralRule::trapezoid(dt);
        if scheme == Scheme::Exact {
            IntegralRule { weight: 0.0, residual: 1.0, ..trapezoid }
        } else {
            trapezoid
        }
    }

    fn shift_integral(&self, t: f64, _: &mut Bookmark) -> f64 {
        let factors = self.factors.ordered();
        let before = if self.time == 0.0 { 0.0 } else { factors.integral_variance(self.time) };
        t * self.curve.mean_forward(self.time, t) + 0.5 * (factors.integral_variance(self.time + t) - before)
    }

    /// The price of risk is that of the short rate's own shock, which is an Euler step's first normal.
    fn motion_shares(&self, scheme: Scheme, dt: f64, rule: &IntegralRule) -> MotionShares {
        if scheme != Scheme::Exact {
            return MotionShares { rate: rule.rate_share, second: 0.0, integral: 0.0 };
        }
        let [a, b] = self.factors.kappas;
        let Spreads { sum, shared, .. } = self.factors.noise();
        let of_sum = |more: &[f64]| {
            sum * decay_convolution(&[0.0, a], more, dt)
                + (a - b) * shared * decay_convolution(&[0.0, a, b], more, dt)
        };
        let covariances = [of_sum(&[]), shared * decay_integral(b, dt), of_sum(&[0.0])];
        let [rate, second, integral] = self.step_loadings(0.0, dt).covariances_with_normals(covariances);
        MotionShares { rate, second, integral }
    }
}

impl Shocks for G2<'_> {
    fn shocks(&self) -> RateShocks<'_> {
        let TwoFactors { kappas: [first_kappa, second_kappa], sigmas: [first, second], rho } = self.factors;
        let across = sqrt((1.0 - rho) * (1.0 + rho));
        let along = second + rho * first;
        // The angle from y's motion to the short rate's. If the rate has no noise, y takes the second normal.
        let size = hypot(along, across * first);
        let [cosine, sine] = if size == 0.0 { [0.0, 1.0] } else { [along / size, across * first / size] };
        let factor = |kappa, sigma, motion| {
            Some(GaussianFactor { volatility: Volatility::constant(kappa, sigma), motion })
        };
        let factors = [
            factor(first_kappa, first, [rho * cosine + across * sine, rho * sine - across * cosine, 0.0]),
            factor(second_kappa, second, [cosine, sine, 0.0]),
        ];
        RateShocks { motion: FIRST_MOTION, factors, is_gaussian: true }
    }

    fn step_loadings(&self, _: f64, dt: f64) -> StepLoadings {
        let noise = self.factors.spreads(dt);
        let Integral { of_normals: [first, second], own, .. } = Integral::new(&self.factors, &noise, dt);
        StepLoadings {
            sum: [noise.sum, 0.0, 0.0],
            second: [noise.shared, noise.own, 0.0],
            integral: [first, second, own],
        }
    }

    /// The formula starts from the curve.
    fn swaption_price(&self, start: FactorValues, terms: SwaptionTerms) -> Result<Option<f64>> {
        if self.time != 0.0 || start != self.initial_state()?.values() {
            return Ok(None);
        }
        self.today()?.swaption(terms.kind, terms.strike, terms.schedule).map(Some)
    }
}

impl Simulate for G2<'_> {
    type State = G2State;
}
