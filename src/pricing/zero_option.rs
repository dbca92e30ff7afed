//! An option on a single payment: Jamshidian's decomposition with an explicit critical rate.

use super::column::Exp;
use super::jamshidian::floored;
use super::laws::exercise_chance;
use super::spot::{Bonds, Spot};
use crate::check;
use crate::error::Result;
use crate::math::log::inline_ln;
use crate::math::simd::few::at_each;
use crate::math::simd::{Kernel, Lanes, Level};
use crate::math::special::Tails;
use crate::trade::OptionKind;
use crate::traits::law::{Law, PricingLaw};
use crate::traits::options::ClosedOptions;

pub struct ZeroOption<L> {
    pub price: f64,
    /// Present values of the bond and of the strike.
    pub bond: f64,
    pub strike: f64,
    pub law: L,
    /// B from expiry to maturity.
    pub loading: f64,
    /// The critical rate less the forward rate. `None` if the outcome is certain.
    pub boundary: Option<f64>,
    /// The chance of exercise under the bond's and under the strike's forward measure.
    pub bond_chance: f64,
    pub strike_chance: f64,
}

impl<L: PricingLaw> ZeroOption<L> {
    #[inline]
    pub fn new<M: ClosedOptions<Law = L>>(
        spot: &Spot<M>,
        kind: OptionKind,
        strike: f64,
        expiry: f64,
        maturity: f64,
    ) -> Result<Self> {
        // By reference: a wide copy of fields that were just stored would stall.
        Level::narrow().run(&Terms { spot, kind, strike, expiry, maturity })
    }
}

struct Terms<'a, M> {
    spot: &'a Spot<M>,
    kind: OptionKind,
    strike: f64,
    expiry: f64,
    maturity: f64,
}

impl<M: ClosedOptions> Kernel for &Terms<'_, M> {
    type Output = Result<ZeroOption<M::Law>>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let Terms { spot, kind, strike, expiry, maturity } = *self;
        let log_strike = inline_ln(strike);
        let bonds = Bonds::new(spot);
        let [[log_bond, log_expiry, _], [_, early_loading, loading]] =
            at_each::<L, _, _>(&bonds, [maturity, expiry, maturity - expiry]);
        let [[bond, discount]] = at_each::<L, _, _>(&Exp, [log_bond, log_expiry]);
        let law = spot.model.centred_law(spot.r, expiry, early_loading).checked()?;
        let mut boundary = None;
        let mut tails = [Tails::certain(bond <= strike * discount); 2];
        if strike > 0.0 && check::result(loading)? >= f64::MIN_POSITIVE && !law.is_certain() {
            let deviation = (log_bond - log_expiry - log_strike - law.convexity(loading)) * (1.0 / loading);
            boundary = Some(deviation);
            tails = law.tilted_and_plain_tails::<L>(deviation, loading);
        }
        let [bond_tails, strike_tails] = tails;
        let bond_chance = exercise_chance(kind, bond_tails);
        let strike_chance = exercise_chance(kind, strike_tails);
        let strike = strike * discount;
        Ok(ZeroOption {
            price: floored(kind, bond * bond_chance - strike * strike_chance, bond - strike)?,
            bond,
            strike,
            law,
            loading,
            boundary,
            bond_chance,
            strike_chance,
        })
    }
}
