//! The highest point of a likelihood over a domain, and the information there.

use super::History;
use super::chart::{Chart, Coordinates, Equation, GAMMA, Point, SPEED};
use super::errors::Information;
use super::gaussian::{Regression, given_kappa};
use super::options::Bounds;
use super::outcome::{Estimates, Fit};
use super::search::{NEGLIGIBLE_GAIN, Search, Summit};
use super::wedge::Wedge;
use crate::error::{Error, Result};
use crate::fit::parameters::Parameter;
use crate::math::exact::sum;
use crate::math::matrix::{Matrix, add_outer, moved};
use crate::math::maximise::{Sample, Survey, for_each_peak};
use crate::math::{exp, ln_1p};

/// While |κ|·dt is under this for every step, a likelihood is close to Euler's, which has one peak.
const NEARLY_EULER: f64 = 0.5;
/// The standard errors by which κ must be clear of that.
const CLEARANCE: f64 = 5.0;
/// Otherwise κ is scanned, with ln(1 + |κ|·dt) moving by about this much from one rung to the next.
const RUNG: f64 = 0.3;
const MAX_RUNGS: u32 = 100;

/// Where standard errors come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Errors {
    Hessian,
    /// These hold when the steps are not really Gaussian.
    White,
}

pub struct Likelihood<'a, D> {
    pub history: &'a History<'a>,
    pub chart: Chart,
    /// From an equation to each pair's log-density.
    pub log_densities: D,
    /// Rough standard errors.
    pub scales: Coordinates,
    pub errors: Errors,
}

impl<D: Fn(Equation) -> I, I: Iterator<Item = f64>> Likelihood<'_, D> {
    fn terms(&self, point: Point) -> I {
        (self.log_densities)(self.chart.equation(point))
    }

    pub fn value(&self, point: Point) -> f64 {
        sum(self.terms(point))
    }

    fn climb(&self, wedge: &Wedge, start: Point) -> Summit {
        Search { chart: &self.chart, objective: &|point| self.value(point), scales: self.scales }
            .climb(wedge, start)
    }

    /// The maximum for exact steps and the domain's one γ. `start` gives a point of a wedge.
    pub fn maximum(&self, regression: &Regression, start: &dyn Fn(&Wedge) -> Point) -> Result<Summit> {
        let domain = &self.chart.domain;
        let longest = self.history.step_range().high;
        let mut best = None;
        for wedge in domain.wedges(domain.gamma.low) {
            let summit = self.climb(&wedge, start(&wedge));
            summit.challenge(&mut best);
            let fastest = summit.point.drift.speed.abs()
                + regression.drift.speed.abs()
                + CLEARANCE * regression.scales()[SPEED];
            let has_one_peak = summit.converged && fastest * longest < NEARLY_EULER;
            if !has_one_peak {
                // The scan takes steps to be Gaussian, which misleads it where rates graze zero. So one
                // more climb starts from the best point at which a step keeps half of the rate.
                let half_memory = wedge.at_speed(wedge.speeds.nearest(0.5 / longest));
                let settled = self.climb(&half_memory, start(&half_memory));
                self.climb(&wedge, settled.point).challenge(&mut best);
                self.scan(&wedge, longest, &mut best);
            }
        }
        best.ok_or(Error::Overflow)
    }

    /// [`maximum`](Self::maximum) for Gaussian steps. With even spacing the regression gives it.
    pub fn gaussian_maximum(&self, regression: &Regression) -> Result<Summit> {
        if self.history.is_even() {
            let point = regression.best(&self.chart.domain).ok_or(Error::BadBounds)?;
            return Ok(Summit::exact(point, self.value(point)));
        }
        self.maximum(regression, &|wedge| regression.best_in(wedge))
    }

    /// Climbs from each peak of a ladder of κ.
    fn scan(&self, wedge: &Wedge, longest: f64, best: &mut Option<Summit>) {
        let domain = &self.chart.domain;
        let kappas =
            Bounds { low: domain.kappa_of(wedge.speeds.low), high: domain.kappa_of(wedge.speeds.high) };
        let samples =
            ladder(kappas, longest).map(|at| Sample { at, value: self.value(self.rung(wedge, at)) });
        for_each_peak(samples, |[_, peak, _]| self.climb(wedge, self.rung(wedge, peak.at)).challenge(best));

        // A likelihood levels off as κ grows, so a climb can stop short of the edge that it is heading for.
        let edge = self.climb(&wedge.at_speed(wedge.speeds.high), self.rung(wedge, kappas.high));
        if edge.converged && best.is_none_or(|best| edge.value > best.value - NEGLIGIBLE_GAIN) {
            *best = Some(edge);
        }
    }

    /// The best point at this κ, if steps were Gaussian.
    fn rung(&self, wedge: &Wedge, kappa: f64) -> Point {
        let domain = &self.chart.domain;
        let speed = domain.speed_of(kappa);
        let damping = if kappa == 0.0 { 1.0 } else { speed / kappa };
        let confine = |inflow| wedge.confine(speed, inflow * damping).inflow / damping;
        let point = self.chart.locate(given_kappa(self.history.pairs(), kappa, domain.gamma.low, &confine));
        Point { drift: wedge.confine(speed, point.drift.inflow), ..point }
    }

    pub fn fit<M>(&self, summit: &Summit, model: fn(Estimates) -> Result<M>) -> Result<Fit<M>> {
        let domain = &self.chart.domain;
        let mut scales = self.scales;
        if domain.held.contains(Parameter::Kappa) || domain.has_no_memory(summit.point.drift.speed) {
            scales[SPEED] = 0.0;
        }
        if domain.held.contains(Parameter::Gamma) {
            scales[GAMMA] = 0.0;
        }
        let objective = |point| self.value(point);
        // A search along an edge leaves the speed out, and one inside does not.
        let reusable = summit.survey.filter(|survey| (survey.steps[SPEED] == 0.0) == (scales[SPEED] == 0.0));
        let survey = reusable.or_else(|| self.chart.survey(&objective, summit.point, summit.value, scales));
        let information = survey.map(|survey| Information {
            curvature: survey.curvature,
            scores: (self.errors == Errors::White).then(|| self.scores(&survey)),
        });
        Fit::new(self.history, &self.chart, summit, information, model)
    }

    /// The sum over the pairs of the outer product of the log-density's gradient.
    fn scores(&self, survey: &Survey<4>) -> Matrix<4> {
        let side = |k: usize, step| self.terms(self.chart.point(moved(survey.centre, k, step)));
        let mut slopes: [_; 4] = core::array::from_fn(|k| {
            let step = survey.steps[k];
            let slope = move |(up, down): (f64, f64)| (up - down) / (2.0 * step);
            (step > 0.0).then(|| side(k, step).zip(side(k, -step)).map(slope))
        });
        let mut total = [[0.0; 4]; 4];
        for _ in self.history.pairs() {
            // A coordinate that is held has no slope.
            let score =
                slopes.each_mut().map(|slopes| slopes.as_mut().and_then(Iterator::next).unwrap_or(0.0));
            add_outer(&mut total, &score);
        }
        total
    }
}

/// Values from one end of `kappas` to the other: evenly spaced while |κ|·dt is small, and geometric beyond.
fn ladder(kappas: Bounds, dt: f64) -> impl Iterator<Item = f64> {
    let height = |kappa: f64| ln_1p(kappa.abs() * dt).copysign(kappa);
    let bottom = height(kappas.low);
    let length = height(kappas.high) - bottom;
    let rungs = ((length / RUNG) as u32).clamp(2, MAX_RUNGS);
    let inner = (1..rungs).map(move |rung| {
        let height = bottom + length * f64::from(rung) / f64::from(rungs);
        kappas.nearest((exp(height.abs()) - 1.0).copysign(height) / dt)
    });
    [kappas.low].into_iter().chain(inner).chain([kappas.high])
}
