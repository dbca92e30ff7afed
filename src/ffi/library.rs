//! Facts about the library itself.

use super::sr_status;
use crate::error::Error;
use crate::math::simd::Level;
use core::ffi::c_char;

/// Static text for any value: it names the argument and the rule that was broken.
#[unsafe(no_mangle)]
pub extern "C" fn sr_status_message(status: sr_status) -> *const c_char {
    match Error::from_code(status) {
        Some(error) => error.nul_terminated_message().as_ptr().cast(),
        None if status == 0 => c"success".as_ptr(),
        None => c"unknown status".as_ptr(),
    }
}

/// The version of the library that is loaded. `SR_VERSION` is that of the header.
#[unsafe(no_mangle)]
pub extern "C" fn sr_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The instruction set in use: "avx512", "avx2", "neon" or "portable". Results do not depend on it.
#[unsafe(no_mangle)]
pub extern "C" fn sr_simd_level() -> *const c_char {
    Level::best().name().as_ptr()
}
