//! The caller's own payoffs, by the PDE.

use super::{price_payoff, sr_payoff_callback, sr_pde_options, sr_pde_price};
use crate::ffi::callbacks::{read_affine, read_diffusion, sr_affine, sr_diffusion};
use crate::ffi::memory::{answer, read};
use crate::ffi::models::{sr_cir, sr_ckls, sr_dothan, sr_hull_white, sr_merton, sr_vasicek, today};
use crate::ffi::sr_status;
use core::ffi::c_void;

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
