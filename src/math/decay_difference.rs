//! Divided differences of e^(−rate·t) over several rates, which may be equal or close.

use super::exp;
use super::sort::sort_by_key;
use crate::certain::{certain, impossible};

const MOST_RATES: usize = 6;
/// Rates that lie further apart than this, times t, are differenced. That loses about a bit.
const SERIES_LIMIT: f64 = 4.0;
/// 4³⁴/34! is below rounding.
const MOST_TERMS: usize = 34;
const INVERSES: [f64; MOST_TERMS + MOST_RATES] = {
    let mut inverses = [0.0; MOST_TERMS + MOST_RATES];
    let mut index = 0;
    while index < inverses.len() {
        inverses[index] = 1.0 / (index + 1) as f64;
        index += 1;
    }
    inverses
};

/// The convolution of the decays at all these rates, at `t` ≥ 0. It is their divided difference, made positive: one
/// more rate κ turns f into the solution of g′ = f − κg from 0.
pub fn decay_convolution(first: &[f64], more: &[f64], t: f64) -> f64 {
    let mut room = [0.0; MOST_RATES];
    let Some(rates) = room.get_mut(..first.len() + more.len()) else { return impossible() };
    rates.iter_mut().zip(first.iter().chain(more)).for_each(|(place, rate)| *place = *rate);
    sort_by_key(rates, |rate| *rate);
    if width(rates) * t <= SERIES_LIMIT {
        return by_series(rates, t);
    }
    let mut table = [0.0; MOST_RATES];
    table.iter_mut().zip(rates.iter()).for_each(|(entry, rate)| *entry = exp(-rate * t));
    for len in 2..=rates.len() {
        for start in 0..MOST_RATES - 1 {
            let Some(run) = rates.get(start..start + len) else { break };
            table[start] = if width(run) * t <= SERIES_LIMIT {
                by_series(run, t)
            } else {
                (table[start] - table[start + 1]) / width(run)
            };
        }
    }
    table[0]
}

fn width(rising: &[f64]) -> f64 {
    certain(rising.last().copied()) - certain(rising.first().copied())
}

/// About the highest rate, so that every term is positive.
fn by_series(rising: &[f64], t: f64) -> f64 {
    let Some((highest, others)) = rising.split_last() else { return impossible() };
    let mut inverses = INVERSES.iter();
    let leading: f64 = inverses.by_ref().take(others.len()).map(|inverse| t * inverse).product();
    // Entry i is the sum of all products of one degree in the first i + 1 gaps, over that degree's factorials.
    let mut sums = [1.0; MOST_RATES];
    let mut total = 1.0;
    for inverse in inverses {
        let mut term = 0.0;
        for (sum, rate) in sums.iter_mut().zip(others) {
            term += *sum * ((highest - rate) * t * inverse);
            *sum = term;
        }
        if total + term == total {
            break;
        }
        total += term;
    }
    leading * total * exp(-highest * t)
}
