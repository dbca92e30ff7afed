//! One file or folder a model, with all that is true of that model alone.

mod affine;
mod bdfs;
mod bdt;
mod black_karasinski;
mod cir;
mod cir_plus;
mod ckls;
mod diffusion;
mod dothan;
mod g2;
mod hull_white;
mod jump_vasicek;
mod merton;
mod parameters;
mod stepwise_hull_white;
#[cfg(test)]
mod tests;
mod vasicek;

pub use affine::{Affine, AffineTerms};
pub use bdfs::{Bdfs, BdfsParameters, BdfsState};
pub use bdt::{Bdt, BdtRow, VolatilityKind};
pub use black_karasinski::{BlackKarasinski, BlackKarasinskiPaths};
pub use cir::{Cir, CirF32, CirMethod};
pub use cir_plus::{CirPlus, RateFloor};
pub use ckls::{Ckls, CklsMethod, GammaTests};
pub use diffusion::Diffusion;
pub use dothan::Dothan;
pub use g2::{G2, G2Parameters, G2State};
pub use hull_white::HullWhite;
pub use jump_vasicek::{JumpFit, JumpKind, JumpStandardErrors, JumpVasicek, Jumps};
pub use merton::Merton;
pub use stepwise_hull_white::StepwiseHullWhite;
pub use vasicek::{Vasicek, VasicekF32};
