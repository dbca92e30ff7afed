//! The bodies of the closed forms in single precision. Firmware has little flash for them, so there a model's
//! functions share these, and only pass on which of them was called.

use super::memory::{Argument, Output, Span, answer, copy, in_place, input, output, read, status};
use super::sr_status;
use crate::check;
use crate::error::{Error, Result};
use crate::math::simd::Level;
use crate::pricing::batch::{over_maturities, over_rates};
use crate::pricing::bonds::quote;
use crate::traits::bonds::{ClosedForm, Quote};
use crate::traits::domain::{RateDomain, check_rate};
use crate::traits::moments::{self, Moment, Moments};

#[cfg_attr(compact, inline(never))]
#[cfg_attr(not(compact), inline(always))]
pub unsafe fn quote_bond<C>(model: *const C, r: f32, tau: f32, out: *mut f32, form: Quote) -> sr_status
where
    C: Argument<Checked<'static>: ClosedForm<f32>>,
{
    // In firmware `read` is a call, which would add a twentieth to a price.
    unsafe { answer(out, || quote(&copy(model, C::IF_NULL)?.check()?, form, r, tau)) }
}

#[cfg_attr(compact, inline(never))]
#[cfg_attr(not(compact), inline(always))]
pub unsafe fn moment<C>(model: *const C, r: f32, tau: f32, out: *mut f32, which: Moment) -> sr_status
where
    C: Argument<Checked<'static>: Moments<f32>>,
{
    unsafe { answer(out, || moments::moment(&read(model)?, which, r, tau)) }
}

/// What a batch gives, and for which inputs. It is aligned so as to pass as one integer.
#[derive(Clone, Copy)]
#[repr(C, align(2))]
pub struct Job {
    form: Quote,
    is_over_rates: bool,
}

impl Job {
    pub const fn over_maturities(form: Quote) -> Self {
        Self { form, is_over_rates: false }
    }

    pub const fn over_rates(form: Quote) -> Self {
        Self { form, is_over_rates: true }
    }
}

/// `fixed` is the rate if the inputs are maturities, and the maturity if they are rates.
#[cfg_attr(compact, inline(never))]
#[cfg_attr(not(compact), inline(always))]
pub unsafe fn batch<C>(
    model: *const C,
    fixed: f32,
    inputs: *const f32,
    n: usize,
    out: *mut f32,
    job: Job,
) -> sr_status
where
    C: Argument<Checked<'static>: ClosedForm<f32>> + From<C::Checked<'static>>,
{
    status(|| {
        let checked = unsafe { read(model) };
        let checked = in_place(&checked)?;
        if cfg!(compact) {
            // A copy, since the output may lie over the caller's.
            let model = C::from(*checked);
            let batch = OneByOne { model: &model, non_negative: checked.non_negative(), job };
            return unsafe { batch.run(fixed, inputs, n, out) };
        }
        let (inputs, out) = unsafe { arrays(inputs, n, out)? };
        if job.is_over_rates {
            over_rates(Level::best(), checked, job.form, inputs, fixed, out)
        } else {
            over_maturities(Level::best(), checked, job.form, fixed, inputs, out)
        }
    })
}

#[inline(always)]
unsafe fn arrays<'a>(inputs: *const f32, n: usize, out: *mut f32) -> Result<(&'a [f32], &'a mut [f32])> {
    let inputs = unsafe { input(inputs, n)? };
    Ok((inputs, unsafe { output(Output { pointer: out, len: n }, &[Span::of(inputs)])? }))
}

/// [`quote_bond`], for a model whose type is hidden.
trait Bonds {
    unsafe fn quote_into(&self, r: f32, tau: f32, out: &mut f32, form: Quote) -> sr_status;
}

impl<C: Argument<Checked<'static>: ClosedForm<f32>>> Bonds for C {
    unsafe fn quote_into(&self, r: f32, tau: f32, out: &mut f32, form: Quote) -> sr_status {
        unsafe { quote_bond(self, r, tau, out, form) }
    }
}

/// Firmware's batch: one loop for every model, which calls the scalar function.
struct OneByOne<'a> {
    model: &'a dyn Bonds,
    non_negative: bool,
    job: Job,
}

impl OneByOne<'_> {
    #[inline(never)]
    unsafe fn run(&self, fixed: f32, inputs: *const f32, n: usize, out: *mut f32) -> Result<()> {
        let Job { form, is_over_rates } = self.job;
        let (inputs, out) = unsafe { arrays(inputs, n, out)? };
        self.check(!is_over_rates, fixed)?;
        inputs.iter().try_for_each(|&input| self.check(is_over_rates, input))?;
        let mut outcome = Ok(());
        for (&input, value) in inputs.iter().zip(out) {
            let (r, tau) = if is_over_rates { (input, fixed) } else { (fixed, input) };
            // The arguments are good, so only an overflow can fail.
            if unsafe { self.model.quote_into(r, tau, value, form) } != 0 {
                outcome = Err(Error::Overflow);
            }
        }
        outcome
    }

    #[inline(never)]
    fn check(&self, is_rate: bool, x: f32) -> Result<()> {
        if is_rate { check_rate(x, self.non_negative) } else { check::time(x) }.map(|_| ())
    }
}
