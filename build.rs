//! Decides whether the target has a SIMD back end and, with the `header` feature, writes the C header.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(simd)");
    println!("cargo::rustc-check-cfg=cfg(shortrate_simd, values(\"avx2\", \"portable\"))");
    let setting = |name| env::var(format!("CARGO_CFG_{name}")).unwrap_or_default();
    let has_back_end = match setting("TARGET_ARCH").as_str() {
        "x86_64" => true,
        "aarch64" => setting("TARGET_FEATURE").split(',').any(|feature| feature == "neon"),
        _ => false,
    };
    if has_back_end && setting("SHORTRATE_SIMD") != "portable" {
        println!("cargo::rustc-cfg=simd");
    }
    #[cfg(feature = "header")]
    header::write();
}

#[cfg(feature = "header")]
#[allow(dead_code)]
#[path = "src/error.rs"]
mod error;

#[cfg(feature = "header")]
mod header {
    use super::error::Error;
    use std::env;

    /// Writes the header to the path in `SHORTRATE_HEADER`, if that is set.
    pub fn write() {
        println!("cargo::rerun-if-changed=src");
        println!("cargo::rerun-if-changed=cbindgen.toml");
        println!("cargo::rerun-if-env-changed=SHORTRATE_HEADER");
        let Some(path) = env::var_os("SHORTRATE_HEADER") else { return };
        println!("cargo::rerun-if-changed={}", path.display());
        let mut config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is valid");
        config.after_includes = Some(version_macros() + &status_macros());
        let builder = cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs");
        builder.generate().expect("src/ffi parses").write_to_file(path);
    }

    fn version_macros() -> String {
        let mut text = format!("\n#define SR_VERSION \"{}\"\n", env!("CARGO_PKG_VERSION"));
        for part in ["MAJOR", "MINOR", "PATCH"] {
            let number = env::var(format!("CARGO_PKG_VERSION_{part}")).expect("Cargo sets the version");
            text += &format!("#define SR_VERSION_{part} {number}\n");
        }
        text
    }

    fn status_macros() -> String {
        let mut text = String::from("\n/* Statuses. */\n#define SR_OK 0");
        for error in (1..1000).filter_map(Error::from_code) {
            let mut name = String::from("SR");
            for letter in format!("{error:?}").chars() {
                name.extend(letter.is_uppercase().then_some('_'));
                name.push(letter.to_ascii_uppercase());
            }
            text += &format!("\n#define {name} {} /* {error} */", error.code());
        }
        text
    }
}
