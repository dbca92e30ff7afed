//! Black-Derman-Toy: dr = Θ(t)·r dt + σ(t)·r dW on a recombining binomial tree.

mod fit;

pub use fit::VolatilityKind;

use crate::check;
use crate::engines::lattice;
use crate::engines::lattice::Lattice;
use crate::error::{Error, Result};
use crate::stored::Double;
use crate::trade::{Contract, OptionKind, Schedule};
use crate::traits::lattice::LatticeRow;

/// One time step's short rates: `lowest`, `lowest`·`ratio`, `lowest`·`ratio`², …
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
#[cfg_attr(loose_alignment, repr(packed(4)))]
pub struct BdtRow {
    /// The lowest rate.
    pub lowest: f64,
    /// The ratio of neighbouring rates, exp(2σ√dt).
    pub ratio: f64,
}

impl LatticeRow for BdtRow {
    #[inline]
    fn discounts(self, dt: f64) -> impl Iterator<Item = f64> {
        core::iter::successors(Some(self.lowest * dt), move |interest| Some(interest * self.ratio))
            .map(|interest| 1.0 / (1.0 + interest))
    }
}

/// A Black-Derman-Toy lattice over the caller's rows. Row *i* has *i* + 1 nodes, each move has probability
/// ½, and a node's rate is simple interest for one step.
///
/// Every date of an instrument must be a whole number of steps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bdt<'a> {
    lattice: Lattice<'a, BdtRow>,
}

impl<'a> Bdt<'a> {
    /// A lattice from rows that [`fit`](Self::fit) wrote earlier, or your own.
    pub fn new(dt: f64, rows: &'a [BdtRow]) -> Result<Self> {
        check::positive(dt, Error::BadDt)?;
        Self::workspace_len(rows.len())?;
        let valid = |row: &BdtRow| {
            row.lowest > 0.0 && row.ratio >= 1.0 && row.lowest.is_finite() && row.ratio.is_finite()
        };
        check::require(rows.iter().all(valid), Error::BadRows)
            .map(|()| Self { lattice: Lattice { dt, rows } })
    }

    /// The doubles of workspace that fitting or pricing needs, for 1 to 10,000 steps.
    pub fn workspace_len(steps: usize) -> Result<usize> {
        lattice::workspace_len(steps)
    }

    /// The length of a step.
    pub const fn dt(&self) -> f64 {
        self.lattice.dt
    }

    /// The rates, a row to a step.
    pub const fn rows(&self) -> &'a [BdtRow] {
        self.lattice.rows
    }

    /// The price of a zero-coupon bond that pays 1.
    pub fn zcb(&self, tau: f64, workspace: &mut [Double]) -> Result<f64> {
        self.lattice.zcb(tau, workspace)
    }

    /// Prices a bond, a callable or puttable bond, a bond option or a swaption. A window of exercise means
    /// every step in it.
    pub fn price(&self, contract: &Contract, workspace: &mut [Double]) -> Result<f64> {
        self.lattice.price(contract, workspace)
    }

    /// A cap or floor on the simple rate of every period, fixed at its start and paid at its end.
    pub fn cap(
        &self,
        kind: OptionKind,
        strike: f64,
        schedule: Schedule,
        workspace: &mut [Double],
    ) -> Result<f64> {
        self.lattice.cap(kind, strike, schedule, workspace)
    }
}
