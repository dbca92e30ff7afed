//! What the PDE prices, and what is known of the price without solving anything.

use super::rollback::Solution;
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::trade::{Contract, OptionKind, SAME_DATE};
use core::cell::Cell;

#[derive(Clone, Copy)]
pub enum Claim<'a> {
    Contract(&'a Contract<'a>),
    Payoff { expiry: f64, payoff: &'a Payoff<'a> },
}

/// The caller's function of the short rate, and the least and the most that it has paid.
pub struct Payoff<'a> {
    function: &'a dyn Fn(f64) -> f64,
    r: f64,
    range: Cell<Bounds>,
    /// The largest size within `NEARBY` of today's rate.
    size: Cell<f64>,
}

const NEARBY: f64 = 0.1;

impl<'a> Payoff<'a> {
    pub fn new(function: &'a dyn Fn(f64) -> f64, r: f64) -> Self {
        Self { function, r, range: Cell::new(Bounds { low: 0.0, high: 0.0 }), size: Cell::new(0.0) }
    }

    pub fn at(&self, r: f64) -> Result<f64> {
        let paid = check::finite((self.function)(r), Error::BadCallback)?;
        let Bounds { low, high } = self.range.get();
        self.range.set(Bounds { low: low.smaller(paid), high: high.larger(paid) });
        if (r - self.r).abs() <= NEARBY {
            self.size.set(self.size.get().larger(paid.abs()));
        }
        Ok(paid)
    }
}

#[derive(Clone, Copy)]
pub struct Bounds {
    pub low: f64,
    pub high: f64,
}

impl Claim<'_> {
    pub fn horizon(&self) -> f64 {
        match self {
            Self::Contract(contract) => contract.maturity(),
            Self::Payoff { expiry, .. } => *expiry,
        }
    }

    /// The latest of the contract's times that fall on today's date.
    pub fn today(&self) -> f64 {
        match self {
            Self::Contract(contract) => contract.previous_date(2.0 * SAME_DATE),
            Self::Payoff { .. } => 0.0,
        }
    }

    pub fn is_option(&self) -> bool {
        matches!(self, Self::Contract(contract) if contract.is_option())
    }

    /// The size against which errors are judged: the largest cash flow. A payoff has none, so it is the largest
    /// of 1, the price and what is paid near today's rate.
    pub fn face(&self, price: f64) -> f64 {
        match self {
            Self::Contract(contract) => {
                let mut face = 0f64;
                contract.each_flow(&mut |_, amount| face = face.larger(amount.abs()));
                if face == 0.0 { price.abs() } else { face }
            }
            Self::Payoff { payoff, .. } => payoff.size.get().larger(price.abs()).larger(1.0),
        }
    }

    /// The price, once today's exercise and cash flow are counted.
    pub fn settle_today(&self, Solution { value, bond }: Solution) -> f64 {
        let Self::Contract(contract) = self else { return value };
        let today = self.today();
        let paid = if contract.is_option() { 0.0 } else { contract.amount_between(-1.0, today) };
        contract.limits(today, today, today).apply(bond, value) + paid
    }

    /// The bounds of no arbitrage on the value before today's exercise and cash flow. `bond` is the price of the
    /// cash flows alone.
    pub fn bounds(&self, bond: f64, rates_are_positive: bool) -> Bounds {
        // The bounds on a sum of amounts paid at unknown times.
        let undiscounted = |Bounds { low, high }| Bounds {
            low: if rates_are_positive || low == 0.0 { low } else { f64::NEG_INFINITY },
            high: if rates_are_positive || high == 0.0 { high } else { f64::INFINITY },
        };
        let contract = match self {
            Self::Contract(contract) => contract,
            Self::Payoff { payoff, .. } => return undiscounted(payoff.range.get()),
        };
        let mut flows = Bounds { low: 0.0, high: 0.0 };
        contract.each_flow(&mut |t, amount| {
            if t > SAME_DATE {
                *(if amount < 0.0 { &mut flows.low } else { &mut flows.high }) += amount;
            }
        });
        let mut strikes = Bounds { low: 0.0, high: 0.0 };
        let (mut has_call, mut has_put) = (false, false);
        contract.each_live_right(&mut |kind, right| {
            let accrued = right.accrual * right.end;
            strikes.low = strikes.low.smaller(right.strike + accrued.smaller(0.0));
            strikes.high = strikes.high.larger(right.strike + accrued.larger(0.0));
            has_call |= kind == OptionKind::Call;
            has_put |= kind == OptionKind::Put;
        });
        let flows = undiscounted(flows);
        let strikes = undiscounted(strikes);
        if contract.is_option() {
            let gains = if flows.low == 0.0 { bond.smaller(flows.high).larger(0.0) } else { flows.high };
            return Bounds {
                low: 0.0,
                high: if has_call { gains - strikes.low } else { strikes.high - flows.low },
            };
        }
        let bond = bond.larger(flows.low).smaller(flows.high);
        Bounds {
            low: if has_call { flows.low + strikes.low } else { bond },
            high: if has_put { flows.high + strikes.high } else { bond },
        }
    }
}
