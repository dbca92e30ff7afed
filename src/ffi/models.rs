//! The models' parameters, and changes of measure.

use super::curve::sr_curve;
use super::memory::{Answer, Argument, Borrows, Span, answer, read};
use super::sr_status;
use crate::{Cir, Ckls, Dothan, HullWhite, Merton, Result, Vasicek};

/// `dr = kappa (theta - r) dt + sigma dW`, for any finite `kappa`, `theta` and `r`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_vasicek {
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
}

/// `dr = kappa (theta - r) dt + sigma sqrt(r) dW`, for `kappa * theta` >= 0 and `r` >= 0.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_cir {
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
}

/// `dr = kappa (theta - r) dt + sigma r^gamma dW`. If `gamma` > 0, then `kappa * theta` >= 0 and `r` >= 0.
/// The mean has a closed form for `gamma` <= 1, and the variance for 0, 1/2 and 1.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_ckls {
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
    pub gamma: f64,
}

/// `dr = a r dt + sigma r dW`, for `r` >= 0. Some texts call this Merton's model.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_dothan {
    pub a: f64,
    pub sigma: f64,
}

/// `dr = mu dt + sigma dW`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_merton {
    pub mu: f64,
    pub sigma: f64,
}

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

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        HullWhite::new(self.kappa, self.sigma, unsafe { self.curve.check()? })
    }
}

impl Borrows for HullWhite<'_> {
    fn spans(&self) -> [Span; 2] {
        self.curve().spans()
    }
}

/// The model with the short rate that reprices its curve.
pub unsafe fn today<'a>(model: *const sr_hull_white) -> Result<(HullWhite<'a>, f64)> {
    unsafe { read(model) }?.today().map(|spot| (*spot.model(), spot.rate()))
}

pub unsafe fn read_at<'a>(model: *const sr_hull_white, t: f64) -> Result<HullWhite<'a>> {
    unsafe { read(model) }?.at_time(t)
}

/// Ties a struct of doubles to the model with the same parameters, in both directions.
macro_rules! parameters {
    ($c:ident = $model:ident { $($field:ident),* }) => {
        impl Argument for $c {
            type Checked<'a> = $model;

            #[inline]
            unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
                $model::new($(self.$field),*)
            }
        }

        impl Borrows for $model {}

        impl Answer for $c {
            const ON_FAILURE: Self = Self { $($field: f64::NAN),* };
        }

        impl From<$model> for $c {
            fn from(model: $model) -> Self {
                Self { $($field: model.$field()),* }
            }
        }
    };
}

parameters!(sr_vasicek = Vasicek { kappa, theta, sigma });
parameters!(sr_merton = Merton { mu, sigma });
parameters!(sr_ckls = Ckls { kappa, theta, sigma, gamma });
parameters!(sr_dothan = Dothan { a, sigma });
parameters!(sr_cir = Cir { kappa, theta, sigma });

/// A failure in place must not cost the caller the model.
unsafe fn convert<'a, C>(
    model: *const C,
    out: *mut C,
    change: impl FnOnce(C::Checked<'a>) -> Result<C::Checked<'a>>,
) -> sr_status
where
    C: Argument + Answer + From<C::Checked<'a>>,
{
    match unsafe { read(model) }.and_then(change) {
        Err(error) if core::ptr::eq(model, out) => error.code(),
        result => unsafe { answer(out, || result.map(C::from)) },
    }
}

/// The pricing model for real-world parameters and a constant market price of risk:
/// `theta` becomes `theta - risk_price * sigma / kappa`. `out` may be `model`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_to_risk_neutral(
    model: *const sr_vasicek,
    risk_price: f64,
    out: *mut sr_vasicek,
) -> sr_status {
    unsafe { convert(model, out, |model| model.to_risk_neutral(risk_price)) }
}

/// The inverse of `sr_vasicek_to_risk_neutral`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_to_real_world(
    model: *const sr_vasicek,
    risk_price: f64,
    out: *mut sr_vasicek,
) -> sr_status {
    unsafe { convert(model, out, |model| model.to_real_world(risk_price)) }
}

/// The pricing model for real-world parameters and a market price of risk `risk_price * sqrt(r) / sigma`:
/// `kappa` becomes `kappa + risk_price`, and `kappa * theta` is kept. `out` may be `model`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_to_risk_neutral(
    model: *const sr_cir,
    risk_price: f64,
    out: *mut sr_cir,
) -> sr_status {
    unsafe { convert(model, out, |model| model.to_risk_neutral(risk_price)) }
}

/// The inverse of `sr_cir_to_risk_neutral`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_to_real_world(
    model: *const sr_cir,
    risk_price: f64,
    out: *mut sr_cir,
) -> sr_status {
    unsafe { convert(model, out, |model| model.to_real_world(risk_price)) }
}

/// 1 if `2 * kappa * theta >= sigma^2`, so that a positive rate never reaches zero; otherwise 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_feller(model: *const sr_cir, out: *mut u32) -> sr_status {
    unsafe { answer(out, || Ok(read(model)?.feller().into())) }
}

/// Hull-White: `theta(t)`, without the point masses that it has where the curve's forward jumps.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_theta(
    model: *const sr_hull_white,
    t: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.theta(t)) }
}
