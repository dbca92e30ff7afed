//! Square roots: by the instruction on a Cortex-M that has it, and in software elsewhere. IEEE 754 has both round
//! correctly, so the bits are the same. The build script sets `single_unit` and `double_unit`.
#![cfg_attr(single_unit, allow(unsafe_code))]

#[cfg(all(not(double_unit), own_soft_float))]
pub use super::soft_float::root::sqrt;
#[cfg(not(any(double_unit, own_soft_float)))]
pub use libm::sqrt;
#[cfg(not(single_unit))]
pub use libm::sqrtf as sqrt_f32;

#[cfg(double_unit)]
#[inline(always)]
pub fn sqrt(mut x: f64) -> f64 {
    // SAFETY: the processor has the instruction, which changes only its operand and the exception flags.
    unsafe {
        core::arch::asm!("vsqrt.f64 {0}, {0}", inout(dreg_low16) x, options(pure, nomem, nostack));
    }
    x
}

#[cfg(single_unit)]
#[inline(always)]
pub fn sqrt_f32(x: f32) -> f32 {
    let root;
    // Rust refuses an `sreg` operand unless the unit also has double precision, so `x` goes by a core register.
    // SAFETY: the processor has the instructions, which change only `root`, s0 and the exception flags.
    unsafe {
        core::arch::asm!(
            "vmov s0, {0}",
            "vsqrt.f32 s0, s0",
            "vmov {1}, s0",
            in(reg) x,
            lateout(reg) root,
            out("s0") _,
            options(pure, nomem, nostack),
        );
    }
    root
}
