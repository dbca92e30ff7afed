//! The models' parameters. Those that are plain numbers get their struct from `models.ini`.

use super::curve::sr_curve;
use super::memory::{Argument, Borrows, Span, input, nan_on_failure, read};
use crate::check;
use crate::error::{Error, Result};
use crate::models::{
    Bdfs, BdfsParameters, BdfsState, BlackKarasinski, Cir, CirPlus, G2, G2Parameters, G2State, HullWhite,
    StepwiseHullWhite,
};
use crate::pricing::spot::Spot;

/// Ties a struct of numbers to the model with the same parameters, in both directions.
macro_rules! parameters {
    ($c:ident = $model:ty { $($field:ident),* }) => {
        impl Argument for $c {
            type Checked<'a> = $model;

            #[inline]
            unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
                <$model>::new($(self.$field),*)
            }
        }

        impl Borrows for $model {}

        nan_on_failure!($c { $($field),* });

        impl From<$model> for $c {
            fn from(model: $model) -> Self {
                Self { $($field: model.$field()),* }
            }
        }
    };
}

impl<M: Borrows> Borrows for Spot<M> {
    fn spans(&self) -> impl AsRef<[Span]> {
        self.model.spans()
    }
}

include!(concat!(env!("OUT_DIR"), "/structs.rs"));

/// `dr = (theta(t) - kappa r) dt + sigma dW`, fitted to a curve; Ho-Lee at `kappa` = 0.
/// Functions that take `t` and `r` look ahead from the date `t`, at which the short rate is `r`.
/// The others price today, on the curve.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_hull_white {
    pub kappa: f64,
    pub sigma: f64,
    pub curve: sr_curve,
}

impl Argument for sr_hull_white {
    type Checked<'a> = HullWhite<'a>;

    #[cfg_attr(not(compact), inline(always))]
    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        HullWhite::new(self.kappa, self.sigma, unsafe { self.curve.check()? })
    }
}

impl Borrows for HullWhite<'_> {
    fn spans(&self) -> impl AsRef<[Span]> {
        self.curve().spans()
    }
}

impl sr_hull_white {
    /// The model with the short rate that reprices its curve.
    pub(super) unsafe fn start<'a>(model: *const Self) -> Result<(HullWhite<'a>, f64)> {
        unsafe { read(model) }?.today().map(|spot| (*spot.model(), spot.rate()))
    }
}

/// `sr_hull_white` with a `sigma` that changes in steps: `sigmas[i]` holds up to `times[i]`, and the last goes on
/// for ever. The `n` >= 1 times count from the curve's date, are positive, and increase.
/// A sensitivity to `sigma` is to a move of all the `sigmas` by the same amount.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_stepwise_hull_white {
    pub kappa: f64,
    pub times: *const f64,
    pub sigmas: *const f64,
    pub n: u32,
    /// Must be 0.
    pub reserved: u32,
    pub curve: sr_curve,
}

impl Argument for sr_stepwise_hull_white {
    type Checked<'a> = StepwiseHullWhite<'a>;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        check::require(self.reserved == 0, Error::Reserved)?;
        let times = unsafe { input(self.times, self.n as usize)? };
        let sigmas = unsafe { input(self.sigmas, self.n as usize)? };
        StepwiseHullWhite::new(self.kappa, times, sigmas, unsafe { self.curve.check()? })
    }
}

impl Borrows for StepwiseHullWhite<'_> {
    fn spans(&self) -> impl AsRef<[Span]> {
        let [pillars, zero_rates] = self.curve().spans();
        [Span::of(self.times()), Span::of(self.sigmas()), pillars, zero_rates]
    }
}

impl sr_stepwise_hull_white {
    /// The model with the short rate that reprices its curve.
    pub(super) unsafe fn start<'a>(model: *const Self) -> Result<(StepwiseHullWhite<'a>, f64)> {
        unsafe { read(model) }?.today().map(|spot| (*spot.model(), spot.rate()))
    }
}

/// CIR++: `r = x + phi(t)`, where `x` follows `sr_cir` from `x0` >= 0, and the shift `phi` fits the curve.
/// Dates are as for `sr_hull_white`. A short rate at the date `t` cannot be below `phi(t)`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_cir_plus {
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
    pub x0: f64,
    pub curve: sr_curve,
}

impl Argument for sr_cir_plus {
    type Checked<'a> = CirPlus<'a>;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        CirPlus::new(Cir::new(self.kappa, self.theta, self.sigma)?, self.x0, unsafe { self.curve.check()? })
    }
}

impl Borrows for CirPlus<'_> {
    fn spans(&self) -> impl AsRef<[Span]> {
        self.curve().spans()
    }
}

impl sr_cir_plus {
    /// The model with the short rate that reprices its curve.
    pub(super) unsafe fn start<'a>(model: *const Self) -> Result<(CirPlus<'a>, f64)> {
        unsafe { read(model) }?.today().map(|spot| (*spot.model(), spot.rate()))
    }
}

/// `d ln(r + shift) = (theta(t) - kappa ln(r + shift)) dt + sigma dW`, fitted to a curve. `shift` is from -1000 to 1000.
/// Rates stay above `-shift`, so the curve's forwards must be above that as far as a trade or a path goes.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_black_karasinski {
    pub kappa: f64,
    pub sigma: f64,
    pub shift: f64,
    pub curve: sr_curve,
}

impl Argument for sr_black_karasinski {
    type Checked<'a> = BlackKarasinski<'a>;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        BlackKarasinski::new(self.kappa, self.sigma, self.shift, unsafe { self.curve.check()? })
    }
}

impl Borrows for BlackKarasinski<'_> {
    fn spans(&self) -> impl AsRef<[Span]> {
        self.curve().spans()
    }
}

impl sr_black_karasinski {
    /// The model with the short rate that reprices its curve.
    pub(super) unsafe fn start<'a>(model: *const Self) -> Result<(BlackKarasinski<'a>, f64)> {
        unsafe { read(model) }?.today().map(|spot| (*spot.model(), spot.rate()))
    }
}

/// G2++: `r = x + y + phi(t)`, fitted to a curve, with `dx = -kappa x dt + sigma dW1` and
/// `dy = -second_kappa y dt + second_sigma dW2`. Both start at 0, and their noises have the correlation `rho`.
/// Functions that take `t` and a state look ahead from the date `t`. The others price today, on the curve.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_g2 {
    pub kappa: f64,
    pub sigma: f64,
    pub second_kappa: f64,
    pub second_sigma: f64,
    pub rho: f64,
    pub curve: sr_curve,
}

/// The short rate and the second factor.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_g2_state {
    pub r: f64,
    pub y: f64,
}

impl Argument for sr_g2 {
    type Checked<'a> = G2<'a>;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        let Self { kappa, sigma, second_kappa, second_sigma, rho, curve } = self;
        G2::new(G2Parameters { kappa, sigma, second_kappa, second_sigma, rho }, unsafe { curve.check()? })
    }
}

impl Borrows for G2<'_> {
    fn spans(&self) -> impl AsRef<[Span]> {
        self.curve().spans()
    }
}

impl sr_g2 {
    /// The model with the state that reprices its curve.
    pub(super) unsafe fn start<'a>(model: *const Self) -> Result<(G2<'a>, G2State)> {
        let model = unsafe { read(model) }?;
        Ok((model, model.initial_state()?))
    }
}

impl Argument for sr_g2_state {
    type Checked<'a> = G2State;
    const IF_NULL: Error = Error::NullInput;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        Ok(G2State { r: self.r, y: self.y })
    }
}

/// With independent Brownian motions, and `lambda`, `eta` and `k * omega` >= 0:
/// `dr = alpha (m - r) dt + sqrt(v) dW1 + rho lambda sqrt(v) dW2`,
/// `dv = k (omega - v) dt + lambda sqrt(v) dW2`, `dm = beta (nu - m) dt + eta dW3`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_bdfs {
    pub alpha: f64,
    pub rho: f64,
    pub k: f64,
    pub omega: f64,
    pub lambda: f64,
    pub beta: f64,
    pub nu: f64,
    pub eta: f64,
}

/// The short rate, its variance and its mean.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_bdfs_state {
    pub r: f64,
    pub v: f64,
    pub m: f64,
}

impl Argument for sr_bdfs {
    type Checked<'a> = Bdfs;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        let Self { alpha, rho, k, omega, lambda, beta, nu, eta } = self;
        Bdfs::new(BdfsParameters { alpha, rho, k, omega, lambda, beta, nu, eta })
    }
}

impl Borrows for Bdfs {}

impl Argument for sr_bdfs_state {
    type Checked<'a> = BdfsState;
    const IF_NULL: Error = Error::NullInput;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        Ok(BdfsState { r: self.r, v: self.v, m: self.m })
    }
}

/// 1 if `2 * kappa * theta >= sigma^2`, so that a positive rate never reaches zero; otherwise 0.
pub unsafe fn sr_cir_feller(model: *const sr_cir) -> Result<u32> {
    Ok(unsafe { read(model)? }.feller().into())
}

/// Hull-White: `theta(t)`, without the point masses that it has where the curve's forward jumps.
pub unsafe fn sr_hull_white_theta(model: *const sr_hull_white, t: f64) -> Result<f64> {
    unsafe { read(model)? }.theta(t)
}

/// Stepwise Hull-White: `theta(t)`, as for `sr_hull_white_theta`.
pub unsafe fn sr_stepwise_hull_white_theta(model: *const sr_stepwise_hull_white, t: f64) -> Result<f64> {
    unsafe { read(model)? }.theta(t)
}
