//! Bermudan swaptions, by the PDE.

use super::{price, sr_pde_options, sr_pde_price};
use crate::ffi::callbacks::{read_affine, read_diffusion, sr_affine, sr_diffusion};
use crate::ffi::memory::{answer, read};
use crate::ffi::models::{sr_cir, sr_ckls, sr_dothan, sr_hull_white, sr_merton, sr_vasicek, today};
use crate::ffi::sr_status;
use crate::ffi::terms::swaption;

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
