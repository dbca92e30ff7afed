//! Scenarios, and their martingale test.

use super::callbacks::{read_affine, read_diffusion, sr_affine, sr_diffusion};
use super::memory::{Borrows, Span, answer, input, mirror, output, read, status};
use super::models::{sr_cir, sr_ckls, sr_dothan, sr_hull_white, sr_merton, sr_vasicek, today};
use super::riccati::{sr_bdfs, sr_bdfs_state};
use super::simulation::{read_paths, sr_path_inputs, sr_simulation};
use super::sr_status;
use crate::{MartingaleRow, Result, Simulate, martingale_report};

/// The mean deflator at one recorded time, against the bond price that it should equal.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_martingale_row {
    pub bond_price: f64,
    pub mean_deflator: f64,
    pub standard_error: f64,
    /// Their difference in standard errors.
    pub score: f64,
}

mirror!(sr_martingale_row = MartingaleRow { bond_price, mean_deflator, standard_error, score });

unsafe fn scenarios<M: Simulate + Borrows>(
    (model, start): (M, M::State),
    (simulation, inputs): (*const sr_simulation, *const sr_path_inputs),
    (tenors, tenors_len): (*const f64, usize),
    risk_price: f64,
    (out, out_len): (*mut f64, usize),
) -> Result<()> {
    let ((simulation, [a, b]), [c, d]) = (unsafe { read_paths(simulation, inputs)? }, model.spans());
    let tenors = unsafe { input(tenors, tenors_len)? };
    model.scenarios(start, &simulation, tenors, risk_price, unsafe {
        output(out, out_len, &[a, b, c, d, Span::of(tenors)])?
    })
}

/// The number of doubles that a `_scenarios` function writes: for each path and each recorded time, the start
/// included, the short rate, the deflator and the zero rate at each tenor.
///
/// Those functions take a risk-neutral model. A `risk_price` other than 0 (lambda; for CIR, pi) makes the paths
/// real-world, while zero rates stay risk-neutral. The deflator then includes each step's likelihood ratio, so
/// its expectation is that of the risk-neutral run. The paths needed to show it grow as `exp(lambda^2 horizon)`,
/// where CIR's lambda is `pi sqrt(r) / sigma`; far beyond what any run could do, the call is refused.
/// Tenors need closed-form bonds: Vasicek, CIR, Merton or Hull-White.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_simulation_scenarios_len(
    simulation: *const sr_simulation,
    tenors_len: usize,
    out: *mut usize,
) -> sr_status {
    unsafe { answer(out, || read(simulation)?.scenarios_len(tenors_len)) }
}

/// Vasicek: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_scenarios(
    model: *const sr_vasicek,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    tenors: *const f64,
    tenors_len: usize,
    risk_price: f64,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe {
        status(|| {
            scenarios(
                (read(model)?, r),
                (simulation, inputs),
                (tenors, tenors_len),
                risk_price,
                (out, out_len),
            )
        })
    }
}

/// CIR: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_scenarios(
    model: *const sr_cir,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    tenors: *const f64,
    tenors_len: usize,
    risk_price: f64,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe {
        status(|| {
            scenarios(
                (read(model)?, r),
                (simulation, inputs),
                (tenors, tenors_len),
                risk_price,
                (out, out_len),
            )
        })
    }
}

/// Merton: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_scenarios(
    model: *const sr_merton,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    tenors: *const f64,
    tenors_len: usize,
    risk_price: f64,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe {
        status(|| {
            scenarios(
                (read(model)?, r),
                (simulation, inputs),
                (tenors, tenors_len),
                risk_price,
                (out, out_len),
            )
        })
    }
}

/// Hull-White: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_scenarios(
    model: *const sr_hull_white,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    tenors: *const f64,
    tenors_len: usize,
    risk_price: f64,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe {
        status(|| {
            scenarios(today(model)?, (simulation, inputs), (tenors, tenors_len), risk_price, (out, out_len))
        })
    }
}

/// Affine: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_scenarios(
    model: *const sr_affine,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    tenors: *const f64,
    tenors_len: usize,
    risk_price: f64,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe {
        status(|| {
            scenarios(
                (read_affine(model)?.model()?, r),
                (simulation, inputs),
                (tenors, tenors_len),
                risk_price,
                (out, out_len),
            )
        })
    }
}

/// CKLS: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_scenarios(
    model: *const sr_ckls,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    tenors: *const f64,
    tenors_len: usize,
    risk_price: f64,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe {
        status(|| {
            scenarios(
                (read(model)?, r),
                (simulation, inputs),
                (tenors, tenors_len),
                risk_price,
                (out, out_len),
            )
        })
    }
}

/// Dothan: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_scenarios(
    model: *const sr_dothan,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    tenors: *const f64,
    tenors_len: usize,
    risk_price: f64,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe {
        status(|| {
            scenarios(
                (read(model)?, r),
                (simulation, inputs),
                (tenors, tenors_len),
                risk_price,
                (out, out_len),
            )
        })
    }
}

/// BDFS: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdfs_scenarios(
    model: *const sr_bdfs,
    state: *const sr_bdfs_state,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    tenors: *const f64,
    tenors_len: usize,
    risk_price: f64,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe {
        status(|| {
            scenarios(
                (read(model)?, read(state)?),
                (simulation, inputs),
                (tenors, tenors_len),
                risk_price,
                (out, out_len),
            )
        })
    }
}

/// Your own model: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
/// It does not apply the callback's `risk_price`, and takes its `drift` to be risk-neutral. The argument
/// `risk_price` adds `risk_price * diffusion` to that drift.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_diffusion_scenarios(
    model: *const sr_diffusion,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    tenors: *const f64,
    tenors_len: usize,
    risk_price: f64,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe {
        status(|| {
            scenarios(
                (read_diffusion(model)?, r),
                (simulation, inputs),
                (tenors, tenors_len),
                risk_price,
                (out, out_len),
            )
        })
    }
}

/// Tests scenarios that were written with `tenors_len` tenors. There is a bond price, and a row, for each
/// recorded time after the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_simulation_martingale_report(
    simulation: *const sr_simulation,
    tenors_len: usize,
    scenarios: *const f64,
    scenarios_len: usize,
    bond_prices: *const f64,
    bond_prices_len: usize,
    out: *mut sr_martingale_row,
    out_len: usize,
) -> sr_status {
    unsafe {
        status(|| {
            let (scenarios, bond_prices) =
                (input(scenarios, scenarios_len)?, input(bond_prices, bond_prices_len)?);
            let out = output(out, out_len, &[Span::of(scenarios), Span::of(bond_prices)])?;
            martingale_report(&read(simulation)?, scenarios, tenors_len, bond_prices, out)
        })
    }
}
