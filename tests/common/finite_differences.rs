//! A slow and plain solver of the pricing equation that shares nothing with the library's: a fixed grid that
//! the caller chooses, Crank-Nicolson steps, and policy iteration for windows of exercise.

use shortrate::Exercise;

/// The rates are `scale`·sinh(y) + `origin`, for evenly spaced y.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub origin: f64,
    pub scale: f64,
    pub low: f64,
    pub high: f64,
}

/// A bond that may be called and put. All its dates, and `breaks`, must be multiples of `tick`.
pub struct Problem<'a> {
    /// The drift and the variance at a time and a rate.
    pub terms: &'a dyn Fn(f64, f64) -> (f64, f64),
    pub is_constant: bool,
    pub span: Span,
    pub r: f64,
    pub tick: f64,
    pub times: &'a [f64],
    pub amounts: &'a [f64],
    pub calls: &'a [Exercise],
    pub puts: &'a [Exercise],
}

type Row = [f64; 3];

impl Problem<'_> {
    /// The extrapolated price, and its error before extrapolation. Kinks make that erratic, so a third
    /// solution gives a second opinion.
    pub fn price(&self, intervals: usize, steps: usize) -> (f64, f64) {
        let ticks = (self.times.last().unwrap() / self.tick).round() as usize;
        let per_tick = (steps / 4).div_ceil(ticks).max(2);
        let [coarse, half, fine] =
            [1, 2, 4].map(|times| self.solve(times * intervals / 4, ticks, times * per_tick));
        (fine + (fine - half) / 3.0, ((fine - half).abs() / 3.0).max((half - coarse).abs() / 12.0))
    }

    fn solve(&self, intervals: usize, ticks: usize, per_tick: usize) -> f64 {
        let Span { origin, scale, low, high } = self.span;
        let [first, last] = [low, high].map(|r| ((r - origin) / scale).asinh());
        let y = |i: usize| first + (last - first) * i as f64 / intervals as f64;
        let rates: Vec<f64> = (0..=intervals).map(|i| (origin + scale * y(i).sinh()).max(low)).collect();
        let mut values = vec![0f64; rates.len()];
        let mut operator = self.operator(0.0, &rates);
        let dt = self.tick / per_tick as f64;
        for tick in (0..ticks).rev() {
            let (start, end) = (tick as f64 * self.tick, (tick + 1) as f64 * self.tick);
            let before = values.clone();
            if tick + 1 < ticks {
                let (floor, cap) = self.limits(end, end, end);
                values.iter_mut().for_each(|value| *value = value.min(cap).max(floor));
            }
            let paid: f64 = self.flows().filter(|(t, _)| (t - end).abs() < 1e-9).map(|flow| flow.1).sum();
            let (floor, cap) = self.limits(start, end, end);
            let has_kink = values != before || floor.is_finite() || cap.is_finite() || paid != 0.0;
            values.iter_mut().for_each(|value| *value = (*value + paid).min(cap).max(floor));
            for step in (0..per_tick).rev() {
                let t = start + dt * step as f64;
                if !self.is_constant {
                    operator = self.operator(t + 0.5 * dt, &rates);
                }
                // Rannacher's implicit start damps what a kink would set ringing.
                let is_damped = has_kink && step + 1 == per_tick;
                let (parts, implicit) = if is_damped { (4, 1.0) } else { (1, 0.5) };
                for part in (0..parts).rev() {
                    let length = dt / f64::from(parts);
                    let limits = self.limits(start, t + length * f64::from(part), end);
                    values = advance(&operator, &values, length, implicit, limits);
                }
            }
        }
        let near = rates.partition_point(|&r| r < self.r).clamp(2, intervals - 1) - 2;
        let weight = |i: usize| -> f64 {
            (near..near + 4)
                .filter(|&j| j != i)
                .map(|j| (self.r - rates[j]) / (rates[i] - rates[j]))
                .product()
        };
        let (floor, cap) = self.limits(0.0, 0.0, 0.0);
        (near..near + 4).map(|i| weight(i) * values[i]).sum::<f64>().min(cap).max(floor)
    }

    fn flows(&self) -> impl Iterator<Item = (f64, f64)> {
        self.times.iter().copied().zip(self.amounts.iter().copied())
    }

    /// The least and the most that the bond can be worth at `t`, by the rights that last from `start` to `end`.
    fn limits(&self, start: f64, t: f64, end: f64) -> (f64, f64) {
        let paid = self.times.iter().copied().filter(|&time| time < start + 1e-9).fold(0.0, f64::max);
        let strikes = |rights: &[Exercise]| -> Vec<f64> {
            let open = rights.iter().filter(|right| right.start < start + 1e-9 && right.end > end - 1e-9);
            open.map(|right| right.strike + right.accrual * (t - paid)).collect()
        };
        let floor = strikes(self.puts).into_iter().fold(f64::NEG_INFINITY, f64::max);
        (floor, strikes(self.calls).into_iter().fold(f64::INFINITY, f64::min).max(floor))
    }

    /// At the bottom only an upward drift counts, and the top reflects.
    fn operator(&self, t: f64, rates: &[f64]) -> Vec<Row> {
        let row = |i: usize| {
            let (drift, variance) = (self.terms)(t, rates[i]);
            let (down, up) = if i == 0 {
                (0.0, drift.max(0.0) / (rates[1] - rates[0]))
            } else if i + 1 == rates.len() {
                let gap = rates[i] - rates[i - 1];
                (variance / (gap * gap) - drift.min(0.0) / gap, 0.0)
            } else {
                let (below, above) = (rates[i] - rates[i - 1], rates[i + 1] - rates[i]);
                let both = below + above;
                ((variance - drift * above) / (below * both), (variance + drift * below) / (above * both))
            };
            [down, -down - up - rates[i], up]
        };
        (0..rates.len()).map(row).collect()
    }
}

/// One step of the θ method. Nodes where a limit binds are held at it, until that set stops changing.
fn advance(operator: &[Row], values: &[f64], dt: f64, implicit: f64, (floor, cap): (f64, f64)) -> Vec<f64> {
    let last = values.len() - 1;
    let apply = |v: &[f64], i: usize| {
        operator[i][0] * v[i.saturating_sub(1)] + operator[i][1] * v[i] + operator[i][2] * v[last.min(i + 1)]
    };
    let known: Vec<f64> = (0..=last).map(|i| values[i] + (1.0 - implicit) * dt * apply(values, i)).collect();
    let weight = implicit * dt;
    let binding = |v: &[f64]| -> Vec<Option<f64>> {
        let limit = |i: usize| {
            let free = v[i] + (known[i] + weight * apply(v, i) - v[i]) / (1.0 - weight * operator[i][1]);
            (free < floor || free > cap).then(|| free.clamp(floor, cap))
        };
        (0..=last).map(limit).collect()
    };
    let has_limits = floor.is_finite() || cap.is_finite();
    let mut held = if has_limits { binding(values) } else { vec![None; last + 1] };
    let mut next = vec![0.0; last + 1];
    let mut upper = vec![0.0; last + 1];
    for _ in 0..200 {
        for i in 0..=last {
            let [below, here, above] = operator[i].map(|entry| -weight * entry);
            let (upper_below, next_below) = if i == 0 { (0.0, 0.0) } else { (upper[i - 1], next[i - 1]) };
            let scale = 1.0 / (1.0 + here - below * upper_below);
            upper[i] = if held[i].is_some() { 0.0 } else { above * scale };
            next[i] = held[i].unwrap_or((known[i] - below * next_below) * scale);
        }
        (0..last).rev().for_each(|i| next[i] -= upper[i] * next[i + 1]);
        if !has_limits || std::mem::replace(&mut held, binding(&next)) == held {
            break;
        }
    }
    next
}
