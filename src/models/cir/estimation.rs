//! CIR's three estimators.

use super::Cir;
use crate::error::Result;
use crate::fit::history::chart::{Chart, DRIFT, Equation, Point};
use crate::fit::history::domain::{Domain, Step};
use crate::fit::history::gaussian::{Regression, log_densities, memoised};
use crate::fit::history::likelihood::{Errors, Likelihood};
use crate::fit::history::options::FitOptions;
use crate::fit::history::outcome::{Estimates, Fit};
use crate::fit::history::wedge::Wedge;
use crate::fit::history::{History, Pair};
use crate::math::decay::{decay, decay_integral};
use crate::math::exact::sum;
use crate::math::special::noncentral::Noncentral;
use crate::math::{Extremes, ln, sqrt, square};

const GAMMA: f64 = 0.5;
/// A search starts this many standard errors above no inflow, where a rate near 0 makes the likelihood a cliff.
const LIFT: f64 = 0.3;

/// How to estimate CIR.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum CirMethod {
    /// The exact likelihood, started from the better of the two regressions.
    #[default]
    MaximumLikelihood,
    /// The regression of the rate on its lag, weighted by 1/r.
    WeightedLeastSquares,
    /// The regression of √r on its lag, with 1/√r linearised about the mean of √r. It suits a history that
    /// stays near its mean.
    SquareRootRegression,
}

impl Cir {
    /// Estimates the model from positive rates. Look at [`Fit::trending`] and [`Fit::on_bound`] before you use it.
    pub fn fit(history: &History, method: CirMethod) -> Result<Fit<Self>> {
        Self::fit_with(history, method, &FitOptions::default())
    }

    /// [`fit`](Self::fit), with κ or θ held or bounded.
    pub fn fit_with(history: &History, method: CirMethod, options: &FitOptions) -> Result<Fit<Self>> {
        history.check_positive()?;
        let domain = Domain::with_exact_steps(history, options, GAMMA)?.checked()?;
        let plain = Regression::checked(history.pairs())?;
        let weighted = Regression::new(history.pairs(), GAMMA, 1.0);
        let chart = Chart { domain, centre: weighted.centre, reference: 1.0, needs_inflow: false };
        match method {
            CirMethod::MaximumLikelihood => by_likelihood(history, chart, &plain, &weighted),
            CirMethod::WeightedLeastSquares => by_weights(history, chart, &weighted),
            CirMethod::SquareRootRegression => by_roots(history, chart, &plain),
        }
    }
}

fn model(Estimates { kappa, theta, sigma, .. }: Estimates) -> Result<Cir> {
    Cir::new(kappa, theta, sigma)
}

fn by_weights(history: &History, chart: Chart, weighted: &Regression) -> Result<Fit<Cir>> {
    let likelihood = Likelihood {
        history,
        chart,
        log_densities: |equation| log_densities(history.pairs(), Step::Exact, equation),
        scales: weighted.scales(),
        errors: Errors::White,
    };
    likelihood.fit(&likelihood.gaussian_maximum(weighted)?, model)
}

fn by_roots(history: &History, chart: Chart, plain: &Regression) -> Result<Fit<Cir>> {
    Regression::checked(root_pairs(history))?;
    let roots = Roots::new(history);
    let likelihood = Likelihood {
        history,
        chart: Chart { centre: plain.centre, ..chart },
        log_densities: |equation| log_densities(root_pairs(history), Step::Exact, roots.of_root(equation)),
        scales: plain.scales(),
        errors: Errors::White,
    };
    likelihood.fit(&likelihood.maximum(plain, &|wedge| roots.start(&chart, wedge, plain))?, model)
}

fn by_likelihood(
    history: &History,
    chart: Chart,
    plain: &Regression,
    weighted: &Regression,
) -> Result<Fit<Cir>> {
    let likelihood = Likelihood {
        history,
        chart: Chart { needs_inflow: true, ..chart },
        log_densities: |equation| exact_log_densities(history.pairs(), equation),
        scales: plain.scales(),
        errors: Errors::Hessian,
    };
    let roots = Roots::new(history);
    let least_inflow = LIFT * plain.scales()[DRIFT].smaller(weighted.scales()[DRIFT]);
    let start = |wedge: &Wedge| {
        let [first, second] =
            [weighted.best_in(wedge), roots.start(&chart, wedge, plain)].map(|point| Point {
                drift: wedge.confine(point.drift.speed, point.drift.inflow.larger(least_inflow)),
                ..point
            });
        let first_value = likelihood.value(first);
        if likelihood.value(second) > first_value || first_value.is_nan() { second } else { first }
    };
    likelihood.fit(&likelihood.maximum(plain, &start)?, model)
}

fn exact_log_densities(pairs: impl Iterator<Item = Pair>, equation: Equation) -> impl Iterator<Item = f64> {
    let Equation { kappa, inflow, sigma, .. } = equation;
    let shape = 2.0 * inflow / (sigma * sigma);
    let mut step = memoised(move |dt| {
        let span = decay_integral(kappa, dt);
        let per_rate = 2.0 / (sigma * sigma * span);
        (span, decay(kappa * dt).kept, per_rate, ln(per_rate))
    });
    pairs.map(move |Pair { from, to, dt }| {
        let (span, kept, per_rate, log_per_rate) = step(dt);
        let gap = (from - to + (inflow - kappa * from) * span) * per_rate;
        Noncentral { shape, shift: from * kept * per_rate, value: to * per_rate, gap }.log_density()
            + log_per_rate
    })
}

fn root_pairs(history: &History) -> impl Iterator<Item = Pair> + Clone {
    history.pairs().map(|Pair { from, to, dt }| Pair { from: sqrt(from), to: sqrt(to), dt })
}

/// y = √r has the drift c/y − κy/2, with c = κθ/2 − σ²/8. Linearised, it is Ornstein-Uhlenbeck with the
/// speed κ/2 + c/mean² and the inflow 2c/mean.
struct Roots {
    mean: f64,
    regression: Regression,
}

impl Roots {
    fn new(history: &History) -> Self {
        let mean = sum(root_pairs(history).map(|pair| pair.from)) / history.steps();
        Self { mean, regression: Regression::new(root_pairs(history), 0.0, 1.0) }
    }

    fn of_root(&self, rate: Equation) -> Equation {
        let sigma = 0.5 * rate.sigma;
        let inflow = (rate.inflow - square(sigma)) / self.mean;
        Equation { kappa: 0.5 * (rate.kappa + inflow / self.mean), inflow, sigma, gamma: 0.0 }
    }

    fn of_rate(&self, root: Equation) -> Equation {
        Equation {
            kappa: 2.0 * root.kappa - root.inflow / self.mean,
            inflow: root.inflow * self.mean + square(root.sigma),
            sigma: 2.0 * root.sigma,
            gamma: GAMMA,
        }
    }

    /// The regression's estimate, moved into the wedge.
    fn start(&self, chart: &Chart, wedge: &Wedge, plain: &Regression) -> Point {
        let of_roots = self.regression.point(self.regression.drift);
        let mut point = chart.locate(self.of_rate(chart.equation(of_roots)));
        if !(point.drift.inflow + point.log_volatility).is_finite() {
            // The roots show no persistence, so no κ matches their slope.
            let log_volatility = of_roots.log_volatility + core::f64::consts::LN_2;
            point = Point { drift: plain.drift, log_volatility, gamma: GAMMA };
        }
        Point { drift: wedge.highest(&plain.about(point.drift)), ..point }
    }
}
