//! Prices by the term-structure equation.

use super::callbacks::{read_affine, read_diffusion, sr_affine, sr_diffusion};
use super::memory::{Argument, Borrows, answer, figures, flag, read, read_options, scratch};
use super::models::{sr_cir, sr_ckls, sr_dothan, sr_hull_white, sr_merton, sr_vasicek, today};
use super::sr_status;
use super::terms::{Borrowed, bond, bond_option, sr_exercise, swaption};
use crate::{Error, Pde, PdeOptions, PdePrice, Result};
use core::ffi::c_void;

/// How the pricing PDE is solved. Zeros, or a null pointer, mean defaults that need no tuning.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_pde_options {
    /// A constant market price of risk: the drift becomes `drift - lambda * diffusion`.
    pub lambda: f64,
    /// In the rate: 16 to 65536.
    pub intervals: u32,
    /// In time: at most 65536. Every gap between two dates takes at least two.
    pub steps: u32,
    /// 1 returns the second-order price on this grid, rather than extrapolating from it and its half.
    pub no_extrapolation: u32,
    /// Must be 0.
    pub reserved: u32,
}

impl Argument for sr_pde_options {
    type Checked<'a> = PdeOptions;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        crate::check::require(self.reserved == 0, Error::Reserved)?;
        let options =
            PdeOptions::default().with_grid(self.intervals, self.steps)?.with_risk_price(self.lambda)?;
        Ok(if flag(self.no_extrapolation)? { options.without_extrapolation() } else { options })
    }
}

/// A price from the PDE.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_pde_price {
    pub price: f64,
    /// The estimated error before extrapolation. The extrapolated price is usually far closer.
    pub error: f64,
}

figures!(sr_pde_price = PdePrice { price, error });

/// What is paid when the short rate at expiry is `r`. NaN stops the call with `SR_BAD_CALLBACK`.
pub type sr_payoff_callback = Option<unsafe extern "C" fn(context: *mut c_void, r: f64) -> f64>;

type Solver = (*const sr_pde_options, *mut f64, usize);

unsafe fn price(
    (model, r): (impl Pde + Borrows, f64),
    (contract, spans): Borrowed,
    (options, workspace, len): Solver,
) -> Result<sr_pde_price> {
    unsafe {
        model
            .pde_price(r, &contract, &read_options(options)?, scratch(workspace, len, &model, &spans)?)
            .map(Into::into)
    }
}

unsafe fn price_payoff(
    (model, r): (impl Pde + Borrows, f64),
    expiry: f64,
    payoff: sr_payoff_callback,
    context: *mut c_void,
    (options, workspace, len): Solver,
) -> Result<sr_pde_price> {
    let payoff = payoff.ok_or(Error::NullCallback)?;
    unsafe {
        model
            .pde_payoff(
                r,
                expiry,
                &|r| payoff(context, r),
                &read_options(options)?,
                scratch(workspace, len, &model, &[])?,
            )
            .map(Into::into)
    }
}

/// The doubles of workspace that a price by the PDE needs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_pde_workspace_len(options: *const sr_pde_options, out: *mut usize) -> sr_status {
    unsafe { answer(out, || Ok(read_options(options)?.workspace_len())) }
}

/// CKLS: the price of a zero-coupon bond that pays 1 in `tau` years, by the PDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_zcb(
    model: *const sr_ckls,
    r: f64,
    tau: f64,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            let model = read(model)?;
            model.zcb(r, tau, &read_options(options)?, scratch(workspace, workspace_len, &model, &[])?)
        })
    }
}

/// CKLS: the continuously compounded yield, by the PDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_yield(
    model: *const sr_ckls,
    r: f64,
    tau: f64,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            let model = read(model)?;
            model.zero_yield(r, tau, &read_options(options)?, scratch(workspace, workspace_len, &model, &[])?)
        })
    }
}

/// Dothan: the price of a zero-coupon bond that pays 1 in `tau` years, by the PDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_zcb(
    model: *const sr_dothan,
    r: f64,
    tau: f64,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            let model = read(model)?;
            model.zcb(r, tau, &read_options(options)?, scratch(workspace, workspace_len, &model, &[])?)
        })
    }
}

/// Dothan: the continuously compounded yield, by the PDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_yield(
    model: *const sr_dothan,
    r: f64,
    tau: f64,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            let model = read(model)?;
            model.zero_yield(r, tau, &read_options(options)?, scratch(workspace, workspace_len, &model, &[])?)
        })
    }
}

/// Vasicek: a bond that the issuer may call and the holder may put. Either list may be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_pde_bond(
    model: *const sr_vasicek,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    calls: *const sr_exercise,
    calls_len: usize,
    puts: *const sr_exercise,
    puts_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                bond(times, amounts, n, (calls, calls_len), (puts, puts_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Vasicek: a European, Bermudan or American option on a bond.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_pde_bond_option(
    model: *const sr_vasicek,
    r: f64,
    kind: u32,
    exercises: *const sr_exercise,
    exercises_len: usize,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                bond_option(kind, (exercises, exercises_len), times, amounts, n)?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Vasicek: a Bermudan swaption. Each exercise time starts a period; none means all that do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_pde_swaption(
    model: *const sr_vasicek,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    exercise_times: *const f64,
    exercise_times_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                swaption(kind, strike, (times, n), (exercise_times, exercise_times_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Vasicek: any payoff of the short rate at `expiry`, kinks and jumps included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_pde_payoff(
    model: *const sr_vasicek,
    r: f64,
    expiry: f64,
    payoff: sr_payoff_callback,
    context: *mut c_void,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price_payoff((read(model)?, r), expiry, payoff, context, (options, workspace, workspace_len))
        })
    }
}

/// CIR: a bond that the issuer may call and the holder may put. Either list may be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_pde_bond(
    model: *const sr_cir,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    calls: *const sr_exercise,
    calls_len: usize,
    puts: *const sr_exercise,
    puts_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                bond(times, amounts, n, (calls, calls_len), (puts, puts_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// CIR: a European, Bermudan or American option on a bond.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_pde_bond_option(
    model: *const sr_cir,
    r: f64,
    kind: u32,
    exercises: *const sr_exercise,
    exercises_len: usize,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                bond_option(kind, (exercises, exercises_len), times, amounts, n)?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// CIR: a Bermudan swaption. Each exercise time starts a period; none means all that do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_pde_swaption(
    model: *const sr_cir,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    exercise_times: *const f64,
    exercise_times_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                swaption(kind, strike, (times, n), (exercise_times, exercise_times_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// CIR: any payoff of the short rate at `expiry`, kinks and jumps included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_pde_payoff(
    model: *const sr_cir,
    r: f64,
    expiry: f64,
    payoff: sr_payoff_callback,
    context: *mut c_void,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price_payoff((read(model)?, r), expiry, payoff, context, (options, workspace, workspace_len))
        })
    }
}

/// Merton: a bond that the issuer may call and the holder may put. Either list may be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_pde_bond(
    model: *const sr_merton,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    calls: *const sr_exercise,
    calls_len: usize,
    puts: *const sr_exercise,
    puts_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                bond(times, amounts, n, (calls, calls_len), (puts, puts_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Merton: a European, Bermudan or American option on a bond.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_pde_bond_option(
    model: *const sr_merton,
    r: f64,
    kind: u32,
    exercises: *const sr_exercise,
    exercises_len: usize,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                bond_option(kind, (exercises, exercises_len), times, amounts, n)?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Merton: a Bermudan swaption. Each exercise time starts a period; none means all that do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_pde_swaption(
    model: *const sr_merton,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    exercise_times: *const f64,
    exercise_times_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                swaption(kind, strike, (times, n), (exercise_times, exercise_times_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Merton: any payoff of the short rate at `expiry`, kinks and jumps included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_pde_payoff(
    model: *const sr_merton,
    r: f64,
    expiry: f64,
    payoff: sr_payoff_callback,
    context: *mut c_void,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price_payoff((read(model)?, r), expiry, payoff, context, (options, workspace, workspace_len))
        })
    }
}

/// Hull-White: a bond that the issuer may call and the holder may put. Either list may be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_pde_bond(
    model: *const sr_hull_white,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    calls: *const sr_exercise,
    calls_len: usize,
    puts: *const sr_exercise,
    puts_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                today(model)?,
                bond(times, amounts, n, (calls, calls_len), (puts, puts_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Hull-White: a European, Bermudan or American option on a bond.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_pde_bond_option(
    model: *const sr_hull_white,
    kind: u32,
    exercises: *const sr_exercise,
    exercises_len: usize,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                today(model)?,
                bond_option(kind, (exercises, exercises_len), times, amounts, n)?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Hull-White: a Bermudan swaption. Each exercise time starts a period; none means all that do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_pde_swaption(
    model: *const sr_hull_white,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    exercise_times: *const f64,
    exercise_times_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                today(model)?,
                swaption(kind, strike, (times, n), (exercise_times, exercise_times_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Hull-White: any payoff of the short rate at `expiry`, kinks and jumps included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_pde_payoff(
    model: *const sr_hull_white,
    expiry: f64,
    payoff: sr_payoff_callback,
    context: *mut c_void,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price_payoff(today(model)?, expiry, payoff, context, (options, workspace, workspace_len))
        })
    }
}

/// Affine: a bond that the issuer may call and the holder may put. Either list may be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_pde_bond(
    model: *const sr_affine,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    calls: *const sr_exercise,
    calls_len: usize,
    puts: *const sr_exercise,
    puts_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read_affine(model)?.model()?, r),
                bond(times, amounts, n, (calls, calls_len), (puts, puts_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Affine: a European, Bermudan or American option on a bond.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_pde_bond_option(
    model: *const sr_affine,
    r: f64,
    kind: u32,
    exercises: *const sr_exercise,
    exercises_len: usize,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read_affine(model)?.model()?, r),
                bond_option(kind, (exercises, exercises_len), times, amounts, n)?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Affine: a Bermudan swaption. Each exercise time starts a period; none means all that do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_pde_swaption(
    model: *const sr_affine,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    exercise_times: *const f64,
    exercise_times_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read_affine(model)?.model()?, r),
                swaption(kind, strike, (times, n), (exercise_times, exercise_times_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Affine: any payoff of the short rate at `expiry`, kinks and jumps included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_pde_payoff(
    model: *const sr_affine,
    r: f64,
    expiry: f64,
    payoff: sr_payoff_callback,
    context: *mut c_void,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price_payoff(
                (read_affine(model)?.model()?, r),
                expiry,
                payoff,
                context,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// CKLS: a bond that the issuer may call and the holder may put. Either list may be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_pde_bond(
    model: *const sr_ckls,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    calls: *const sr_exercise,
    calls_len: usize,
    puts: *const sr_exercise,
    puts_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                bond(times, amounts, n, (calls, calls_len), (puts, puts_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// CKLS: a European, Bermudan or American option on a bond.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_pde_bond_option(
    model: *const sr_ckls,
    r: f64,
    kind: u32,
    exercises: *const sr_exercise,
    exercises_len: usize,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                bond_option(kind, (exercises, exercises_len), times, amounts, n)?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// CKLS: a Bermudan swaption. Each exercise time starts a period; none means all that do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_pde_swaption(
    model: *const sr_ckls,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    exercise_times: *const f64,
    exercise_times_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                swaption(kind, strike, (times, n), (exercise_times, exercise_times_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// CKLS: any payoff of the short rate at `expiry`, kinks and jumps included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_pde_payoff(
    model: *const sr_ckls,
    r: f64,
    expiry: f64,
    payoff: sr_payoff_callback,
    context: *mut c_void,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price_payoff((read(model)?, r), expiry, payoff, context, (options, workspace, workspace_len))
        })
    }
}

/// Dothan: a bond that the issuer may call and the holder may put. Either list may be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_pde_bond(
    model: *const sr_dothan,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    calls: *const sr_exercise,
    calls_len: usize,
    puts: *const sr_exercise,
    puts_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                bond(times, amounts, n, (calls, calls_len), (puts, puts_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Dothan: a European, Bermudan or American option on a bond.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_pde_bond_option(
    model: *const sr_dothan,
    r: f64,
    kind: u32,
    exercises: *const sr_exercise,
    exercises_len: usize,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                bond_option(kind, (exercises, exercises_len), times, amounts, n)?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Dothan: a Bermudan swaption. Each exercise time starts a period; none means all that do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_pde_swaption(
    model: *const sr_dothan,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    exercise_times: *const f64,
    exercise_times_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read(model)?, r),
                swaption(kind, strike, (times, n), (exercise_times, exercise_times_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Dothan: any payoff of the short rate at `expiry`, kinks and jumps included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_pde_payoff(
    model: *const sr_dothan,
    r: f64,
    expiry: f64,
    payoff: sr_payoff_callback,
    context: *mut c_void,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price_payoff((read(model)?, r), expiry, payoff, context, (options, workspace, workspace_len))
        })
    }
}

/// Your own model: a bond that the issuer may call and the holder may put. Either list may be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_diffusion_pde_bond(
    model: *const sr_diffusion,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    calls: *const sr_exercise,
    calls_len: usize,
    puts: *const sr_exercise,
    puts_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read_diffusion(model)?, r),
                bond(times, amounts, n, (calls, calls_len), (puts, puts_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Your own model: a European, Bermudan or American option on a bond.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_diffusion_pde_bond_option(
    model: *const sr_diffusion,
    r: f64,
    kind: u32,
    exercises: *const sr_exercise,
    exercises_len: usize,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read_diffusion(model)?, r),
                bond_option(kind, (exercises, exercises_len), times, amounts, n)?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Your own model: a Bermudan swaption. Each exercise time starts a period; none means all that do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_diffusion_pde_swaption(
    model: *const sr_diffusion,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    exercise_times: *const f64,
    exercise_times_len: usize,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                (read_diffusion(model)?, r),
                swaption(kind, strike, (times, n), (exercise_times, exercise_times_len))?,
                (options, workspace, workspace_len),
            )
        })
    }
}

/// Your own model: any payoff of the short rate at `expiry`, kinks and jumps included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_diffusion_pde_payoff(
    model: *const sr_diffusion,
    r: f64,
    expiry: f64,
    payoff: sr_payoff_callback,
    context: *mut c_void,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_pde_price,
) -> sr_status {
    unsafe {
        answer(out, || {
            price_payoff(
                (read_diffusion(model)?, r),
                expiry,
                payoff,
                context,
                (options, workspace, workspace_len),
            )
        })
    }
}
