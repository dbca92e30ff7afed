//! Distributions by the forward equation and by quadrature.

use super::callbacks::{read_affine, read_diffusion, sr_affine, sr_diffusion};
use super::memory::{Borrows, Span, answer, mirror, output, read, scratch, status};
use super::models::{sr_cir, sr_ckls, sr_dothan, sr_hull_white, sr_merton, sr_vasicek, today};
use super::sr_status;
use crate::{Cell, Pde, Result, StationaryDensity, density_workspace_len};

/// A range of rates, its probability, and that probability over its width.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_cell {
    pub low: f64,
    pub high: f64,
    pub probability: f64,
    pub density: f64,
}

mirror!(sr_cell = Cell { low, high, probability, density });

unsafe fn evolve(
    (model, r): (impl Pde + Borrows, f64),
    tau: f64,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_cell,
    out_len: usize,
) -> Result<()> {
    let out = unsafe { output(out, out_len, &model.spans())? };
    model.fokker_planck(r, tau, unsafe { scratch(workspace, workspace_len, &model, &[Span::of(out)])? }, out)
}

/// The doubles of workspace that a `_fokker_planck` function needs for 16 to 65536 cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_density_workspace_len(cells: usize, out: *mut usize) -> sr_status {
    unsafe { answer(out, || density_workspace_len(cells)) }
}

/// Vasicek: the distribution of the short rate after `tau`, on `out_len` cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_fokker_planck(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_cell,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| evolve((read(model)?, r), tau, workspace, workspace_len, out, out_len)) }
}

/// CIR: the distribution of the short rate after `tau`, on `out_len` cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_fokker_planck(
    model: *const sr_cir,
    r: f64,
    tau: f64,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_cell,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| evolve((read(model)?, r), tau, workspace, workspace_len, out, out_len)) }
}

/// Merton: the distribution of the short rate after `tau`, on `out_len` cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_fokker_planck(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_cell,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| evolve((read(model)?, r), tau, workspace, workspace_len, out, out_len)) }
}

/// Hull-White: the distribution of the short rate after `tau`, on `out_len` cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_fokker_planck(
    model: *const sr_hull_white,
    tau: f64,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_cell,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| evolve(today(model)?, tau, workspace, workspace_len, out, out_len)) }
}

/// Affine: the distribution of the short rate after `tau`, on `out_len` cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_fokker_planck(
    model: *const sr_affine,
    r: f64,
    tau: f64,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_cell,
    out_len: usize,
) -> sr_status {
    unsafe {
        status(|| evolve((read_affine(model)?.model()?, r), tau, workspace, workspace_len, out, out_len))
    }
}

/// CKLS: the distribution of the short rate after `tau`, on `out_len` cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_fokker_planck(
    model: *const sr_ckls,
    r: f64,
    tau: f64,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_cell,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| evolve((read(model)?, r), tau, workspace, workspace_len, out, out_len)) }
}

/// Dothan: the distribution of the short rate after `tau`, on `out_len` cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_fokker_planck(
    model: *const sr_dothan,
    r: f64,
    tau: f64,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_cell,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| evolve((read(model)?, r), tau, workspace, workspace_len, out, out_len)) }
}

/// Your own model: the distribution of the short rate after `tau`, on `out_len` cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_diffusion_fokker_planck(
    model: *const sr_diffusion,
    r: f64,
    tau: f64,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut sr_cell,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| evolve((read_diffusion(model)?, r), tau, workspace, workspace_len, out, out_len)) }
}

/// Vasicek: the stationary distribution on `out_len` cells, laid out from a typical rate `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_stationary_density(
    model: *const sr_vasicek,
    r: f64,
    out: *mut sr_cell,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| read(model)?.stationary_density(r, output(out, out_len, &[])?)) }
}

/// CIR: the stationary distribution on `out_len` cells, laid out from a typical rate `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_stationary_density(
    model: *const sr_cir,
    r: f64,
    out: *mut sr_cell,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| read(model)?.stationary_density(r, output(out, out_len, &[])?)) }
}

/// CKLS: the stationary distribution on `out_len` cells, laid out from a typical rate `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_stationary_density(
    model: *const sr_ckls,
    r: f64,
    out: *mut sr_cell,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| read(model)?.stationary_density(r, output(out, out_len, &[])?)) }
}

/// Your own model: the stationary distribution on `out_len` cells, laid out from a typical rate `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_diffusion_stationary_density(
    model: *const sr_diffusion,
    r: f64,
    out: *mut sr_cell,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| read_diffusion(model)?.stationary_density(r, output(out, out_len, &[])?)) }
}
