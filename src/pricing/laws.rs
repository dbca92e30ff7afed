//! What a column of options needs of a model, by the quickest way that the law of its rate allows.

use super::column::{Column, HEIGHT, map};
use super::spot::Bonds;
use crate::math::decay::Decay;
use crate::math::simd::Lanes;
use crate::math::simd::few::LaneFunction;
use crate::math::special::noncentral::Noncentral;
use crate::math::special::{Tails, normal};
use crate::process::chi_squared::ChiSquared;
use crate::process::normal_law::Normal;
use crate::process::normal_rate::NormalRate;
use crate::trade::OptionKind;
use crate::traits::bonds::ClosedForm;
use crate::traits::law::PricingLaw;

/// A call on a bond is exercised at low rates.
#[inline]
pub fn exercise_chance(kind: OptionKind, tails: Tails) -> f64 {
    if kind == OptionKind::Call { tails.lower } else { tails.upper }
}

/// A critical rate, `deviation` above the mean of `law`, under the forward measure of a bond with this `loading`.
#[derive(Clone, Copy)]
pub struct Cut<L> {
    pub law: L,
    pub deviation: f64,
    pub loading: f64,
}

/// The law of the rate in the model `M`.
pub(crate) trait OptionLaw<M: ClosedForm>: PricingLaw {
    /// B for bonds with `tau` to run, on any date.
    fn loadings<L: Lanes>(bonds: &Bonds<M>, tau: L) -> L;

    /// The [`exercise_chance`] at up to a column of cuts, whose laws are of one model and are not certain.
    fn chances(kind: OptionKind, cuts: impl Iterator<Item = Cut<Self>>) -> Column;
}

impl<M: NormalRate> OptionLaw<M> for Normal {
    /// Not from the bonds' prices, which may have a curve to read.
    #[inline(always)]
    fn loadings<L: Lanes>(bonds: &Bonds<M>, tau: L) -> L {
        tau * Decay::new(tau * bonds.spot.model.reversion()).mean_kept
    }

    #[inline]
    fn chances(kind: OptionKind, cuts: impl Iterator<Item = Cut<Self>>) -> Column {
        let mut scores = [0.0; HEIGHT];
        let mut count = 0;
        for (score, Cut { law, deviation, loading }) in scores.iter_mut().zip(cuts) {
            *score = kind.sign() * (deviation / law.spread + loading * law.spread);
            count += 1;
        }
        let [chances] = map(&normal::Cdf, &scores, count);
        chances
    }
}

impl<M: ClosedForm> OptionLaw<M> for ChiSquared {
    #[inline(always)]
    fn loadings<L: Lanes>(bonds: &Bonds<M>, tau: L) -> L {
        let [_, loading] = bonds.at(tau);
        loading
    }

    fn chances(kind: OptionKind, cuts: impl Iterator<Item = Cut<Self>>) -> Column {
        let point = |cut: Cut<Self>| cut.law.at_deviation(cut.deviation).tilted(cut.loading * cut.law.scale);
        let mut cuts = cuts.fuse();
        let mut chances = [0.0; HEIGHT];
        for pair in chances.as_chunks_mut::<2>().0 {
            let tails = match (cuts.next(), cuts.next()) {
                (Some(first), Some(second)) => Noncentral::tails_of_pair([point(first), point(second)]),
                (Some(last), None) => [last.law.tilted_tails(last.deviation, last.loading); 2],
                (None, _) => break,
            };
            *pair = tails.map(|tails| exercise_chance(kind, tails));
        }
        chances
    }
}
