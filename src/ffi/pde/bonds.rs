//! Bonds with calls and puts, by the PDE.

use super::{price, sr_pde_options, sr_pde_price};
use crate::ffi::callbacks::{read_affine, read_diffusion, sr_affine, sr_diffusion};
use crate::ffi::memory::{answer, read};
use crate::ffi::models::{sr_cir, sr_ckls, sr_dothan, sr_hull_white, sr_merton, sr_vasicek, today};
use crate::ffi::sr_status;
use crate::ffi::terms::{bond, sr_exercise};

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
