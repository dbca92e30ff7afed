//! IEEE arithmetic on the bits of doubles, for 32-bit processors with no double-precision unit. It gives the results
//! of the compiler's routines and libm's square root in about three fifths of the instructions.
//!
//! The code works on 32-bit words where a 64-bit shift or product would compile badly. Only the C library has it.
//! Division stays the compiler's, which is as quick as any tried.
#![allow(unsafe_code)]

mod add;
// RISC-V keeps the compiler's comparisons, which have another form.
#[cfg(not(target_arch = "riscv32"))]
mod compare;
#[cfg(not(test))]
mod exports;
mod multiply;
mod parts;
#[cfg(not(double_unit))]
pub mod root;
#[cfg(test)]
mod tests;
