//! Decides whether the target has a SIMD back end or a floating-point unit, and writes what the features need.

#[cfg(feature = "header")]
#[allow(dead_code)]
#[path = "../src/certain.rs"]
mod certain;
#[cfg(feature = "header")]
#[allow(dead_code)]
#[path = "../src/error.rs"]
mod error;
#[cfg(any(feature = "ffi", feature = "header"))]
mod ffi;
mod float_unit;
#[cfg(feature = "header")]
mod header;
#[cfg(feature = "series")]
mod splitter;

use float_unit::{FloatUnit, float_unit};
use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build-script");
    println!(
        "cargo::rustc-check-cfg=cfg(simd, compact, loose_alignment, single_unit, double_unit, own_soft_float)"
    );
    println!("cargo::rustc-check-cfg=cfg(shortrate_simd, values(\"avx2\", \"portable\"))");
    let setting = |name| env::var(format!("CARGO_CFG_{name}")).unwrap_or_default();
    let has_back_end = match setting("TARGET_ARCH").as_str() {
        "x86_64" => true,
        "aarch64" => setting("TARGET_FEATURE").split(',').any(|feature| feature == "neon"),
        _ => false,
    };
    if has_back_end && setting("SHORTRATE_SIMD") != "portable" {
        println!("cargo::rustc-cfg=simd");
    } else if setting("TARGET_OS") == "none" {
        // Firmware trades inlining for flash and stack.
        println!("cargo::rustc-cfg=compact");
    }
    let flags = env::var("CARGO_ENCODED_RUSTFLAGS").unwrap_or_default();
    let flags: Vec<&str> = flags.split('\x1f').collect();
    let unit = float_unit(&env::var("TARGET").unwrap_or_default(), &flags);
    if unit >= FloatUnit::Single {
        println!("cargo::rustc-cfg=single_unit");
    }
    if unit == FloatUnit::Double {
        println!("cargo::rustc-cfg=double_unit");
    }
    let is_microcontroller =
        setting("TARGET_OS") == "none" && ["arm", "riscv32"].contains(&&*setting("TARGET_ARCH"));
    if is_microcontroller && cfg!(feature = "c-library") {
        println!("cargo::rustc-cfg=own_soft_float");
    }
    // See `stored`. No Rust program calls the C library's Rust API, so its types may differ.
    let is_32_bit_windows = setting("TARGET_OS") == "windows" && setting("TARGET_ARCH") == "x86";
    if is_32_bit_windows && cfg!(all(feature = "c-library", not(feature = "excel"))) {
        println!("cargo::rustc-cfg=loose_alignment");
    }
    #[cfg(any(feature = "ffi", feature = "header"))]
    if let Err(slip) = write_c_abi() {
        println!("cargo::error={slip}");
    }
    #[cfg(feature = "series")]
    splitter::write();
}

#[cfg(any(feature = "ffi", feature = "header"))]
fn write_c_abi() -> ffi::Result<()> {
    let _declarations = ffi::write()?;
    #[cfg(feature = "header")]
    header::write(&_declarations)?;
    Ok(())
}
