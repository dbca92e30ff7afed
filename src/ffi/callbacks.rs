//! Models that call back into the host. The header's first comment has the rules for callbacks.

use super::memory::{Borrows, Span, copy, flag, input, mirror};
use crate::check;
use crate::error::{Error, Result};
use crate::models::{Affine, AffineTerms, Diffusion};
use crate::stored::Double;
use crate::traits::one_factor::LocalTerms;
use core::ffi::c_void;

/// The coefficients of `dr = (a r + b) dt + sqrt(c r + d) dW`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_affine_terms {
    pub a: f64,
    pub b: f64,
    pub c: f64,
    pub d: f64,
}

mirror!(sr_affine_terms = AffineTerms { a, b, c, d });

/// Sets all four terms for the time `t`. Leaving one NaN stops the call with `SR_BAD_CALLBACK`.
pub type sr_affine_callback =
    Option<unsafe extern "C" fn(context: *mut c_void, t: f64, out: *mut sr_affine_terms)>;

/// The affine model with terms that depend on time. Give either `breaks_len + 1` sets of constant `terms`, or
/// a `callback`; with a callback, list the times at which it jumps or kinks in `breaks`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_affine {
    pub breaks: *const f64,
    pub breaks_len: usize,
    pub terms: *const sr_affine_terms,
    pub terms_len: usize,
    pub callback: sr_affine_callback,
    pub context: *mut c_void,
}

/// `dr = drift dt + diffusion dW` at one time and rate.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_local_terms {
    pub drift: f64,
    pub diffusion: f64,
    /// Optional; it starts as 0. The pricing PDE takes `risk_price * diffusion` off the drift.
    /// Simulation, scenarios, Monte Carlo and densities do not apply it.
    pub risk_price: f64,
}

/// Sets the drift and the diffusion. Leaving one NaN stops the call with `SR_BAD_CALLBACK`.
pub type sr_diffusion_callback =
    Option<unsafe extern "C" fn(context: *mut c_void, t: f64, r: f64, out: *mut sr_local_terms)>;

/// A one-factor model of your own.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_diffusion {
    pub callback: sr_diffusion_callback,
    pub context: *mut c_void,
    /// 1 keeps the rate at or above 0, where the diffusion must vanish and the drift must not be negative.
    pub non_negative_rates: u32,
    /// 1 promises that the terms do not depend on time, which saves the PDE most of its calls.
    pub constant_terms: u32,
}

/// Owns the closure that an [`Affine`] borrows.
pub struct AffineSource<'a, F> {
    breaks: &'a [Double],
    terms: &'a [AffineTerms],
    function: Option<F>,
}

impl<F: Fn(f64) -> AffineTerms> AffineSource<'_, F> {
    pub fn model(&self) -> Result<Affine<'_>> {
        match &self.function {
            Some(function) => check::require(self.terms.is_empty(), Error::BadPieces)
                .and(Affine::from_function(self.breaks, function)),
            None => Affine::piecewise(self.breaks, self.terms),
        }
    }
}

pub unsafe fn read_affine<'a>(
    model: *const sr_affine,
) -> Result<AffineSource<'a, impl Fn(f64) -> AffineTerms>> {
    let model = unsafe { copy(model, Error::NullModel)? };
    let sr_affine { breaks, breaks_len, terms, terms_len, callback, context } = model;
    let function = callback.map(|callback| {
        move |t| {
            let mut out = sr_affine_terms { a: f64::NAN, b: f64::NAN, c: f64::NAN, d: f64::NAN };
            unsafe { callback(context, t, &mut out) };
            AffineTerms { a: out.a, b: out.b, c: out.c, d: out.d }
        }
    });
    unsafe {
        Ok(AffineSource { breaks: input(breaks, breaks_len)?, terms: input(terms, terms_len)?, function })
    }
}

pub unsafe fn read_diffusion(
    model: *const sr_diffusion,
) -> Result<Diffusion<impl Fn(f64, f64) -> LocalTerms>> {
    let sr_diffusion { callback, context, non_negative_rates, constant_terms } =
        unsafe { copy(model, Error::NullModel)? };
    let callback = callback.ok_or(Error::NullCallback)?;
    let model = Diffusion::new(move |t, r| {
        let mut out = sr_local_terms { drift: f64::NAN, diffusion: f64::NAN, risk_price: 0.0 };
        unsafe { callback(context, t, r, &mut out) };
        LocalTerms { drift: out.drift, diffusion: out.diffusion, risk_price: out.risk_price }
    });
    let model = if flag(non_negative_rates)? { model.with_non_negative_rates() } else { model };
    Ok(if flag(constant_terms)? { model.with_constant_terms() } else { model })
}

impl Borrows for Affine<'_> {
    fn spans(&self) -> impl AsRef<[Span]> {
        [Span::of(self.breaks()), Span::of(self.pieces())]
    }
}

impl<F> Borrows for Diffusion<F> {}
