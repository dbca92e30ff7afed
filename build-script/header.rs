//! Writes the C header: cbindgen's declarations, after the version and the table of statuses.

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
