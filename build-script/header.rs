//! Writes the C header: cbindgen's declarations in titled sections, between the version and the statuses.

use super::error::Error;
use super::ffi::{Declaration, Result, SINGLE, out_path};
use cbindgen::{Bindings, Builder, Config};
use std::{env, mem};

/// Each section's title, and the files of `src/ffi` and its capabilities that it holds. A type may be listed to
/// take it out of its file. No section may use a type from a later one. The last has every name of single
/// precision, whatever its file.
const SECTIONS: &[(&str, &str)] = &[
    ("The library", "mod library"),
    ("Terms of instruments", "terms"),
    ("Curves and quoted volatilities", "curve"),
    ("Regulatory curves: Smith-Wilson and its successor", "regulatory"),
    ("Models and changes of measure", "models sr_jump_vasicek callbacks measures"),
    ("Zero-coupon bonds, yields and forwards", "sr_coefficients bonds coefficients batches"),
    ("The future short rate", "moments covariance transition negative_rates long_run"),
    ("Coupon bonds and swaps", "sr_bond_risk discounting"),
    ("European options and sensitivities", "sr_sensitivities options"),
    ("Simulation, scenarios and Monte Carlo", "simulation monte_carlo paths"),
    ("An economy's scenarios, and their validation", "economy validation economies"),
    ("The PDE: early exercise and densities", "pde pde_bonds stationary_density"),
    ("The Black-Derman-Toy lattice", "lattice"),
    ("Estimation from a history", "parameters fit_records fit estimation regression"),
    ("Calibration to the market", "calibration option_quotes"),
    ("Trades: real dates, two curves and risk", "trade trade_pricing trades trade_risk trade_quotes"),
    ("G2++: plain options and calibration", "g2"),
    ("Vasicek with jumps: estimation", "jump_vasicek"),
    ("Black-Karasinski: paths and calibration", "black_karasinski"),
    ("CIR++: its shift and its calibration", "cir_plus"),
    ("Rate files", "series"),
    ("Single precision", SINGLE),
];

/// Writes the header to the path in `SHORTRATE_HEADER`, if that is set.
pub fn write(declarations: &[Declaration]) -> Result<()> {
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    println!("cargo::rerun-if-env-changed=SHORTRATE_HEADER");
    let Some(path) = env::var_os("SHORTRATE_HEADER") else { return Ok(()) };
    println!("cargo::rerun-if-changed={}", path.display());
    let config = Config::from_file("cbindgen.toml")?;
    let builder = Builder::new().with_config(config.clone()).with_src("src/ffi/mod.rs");
    let builder = builder.with_src(out_path("structs.rs")).with_src(out_path("exports.rs"));
    let mut bindings = builder.generate().map_err(|error| error.to_string())?;

    let mut sections = take_sections(&mut bindings, declarations)?;
    sections.push(("Statuses", status_macros()));
    bindings.config = Config { after_includes: Some(version_macros() + &layout(&sections)), ..config };
    bindings.write_to_file(path);
    Ok(())
}

/// The title and text of each section. It leaves the bindings empty.
fn take_sections(
    bindings: &mut Bindings,
    declarations: &[Declaration],
) -> Result<Vec<(&'static str, String)>> {
    let mut constants = mem::take(&mut bindings.constants);
    // cbindgen finds the likes of `Span::NONE` too, though it never writes them.
    constants.retain(|constant| constant.associated_to.is_none());
    let mut types = mem::take(&mut bindings.items);
    let mut functions = mem::take(&mut bindings.functions);
    // The frame around the declarations is written once, for the whole header.
    let config = &mut bindings.config;
    config.header = None;
    config.include_guard = None;
    config.sys_includes.clear();

    let mut sections = Vec::new();
    for (title, contents) in SECTIONS {
        let is_listed = |name: &str| contents.split(' ').any(|listed| listed == name);
        let is_here = |name: &str| {
            if name.ends_with(SINGLE) {
                return is_listed(SINGLE);
            }
            is_listed(name)
                || declarations.iter().find(|one| one.name == name).is_some_and(|one| is_listed(&one.file))
        };
        bindings.constants = constants.extract_if(.., |constant| is_here(constant.path.name())).collect();
        bindings.items = types.extract_if(.., |item| is_here(item.deref().path().name())).collect();
        bindings.functions = functions.extract_if(.., |function| is_here(function.path.name())).collect();
        let mut text = Vec::new();
        bindings.write(&mut text);
        // Constants that share a comment stand together.
        sections.push((*title, String::from_utf8_lossy(&text).replace("\n\n#define", "\n#define")));
    }
    bindings.constants.clear();
    bindings.items.clear();
    bindings.functions.clear();

    let mut left: Vec<&str> = constants.iter().map(|constant| constant.path.name()).collect();
    left.extend(types.iter().map(|item| item.deref().path().name()));
    left.extend(functions.iter().map(|function| function.path.name()));
    match left.first() {
        Some(name) => Err(format!("build-script/header.rs: no section has the file that {name} comes from")),
        None => Ok(sections),
    }
}

fn layout(sections: &[(&str, String)]) -> String {
    let mut text = String::from("\n/* Contents\n");
    for (number, (title, _)) in (1..).zip(sections) {
        text += &format!(" * {number:2}. {title}\n");
    }
    text += " */\n\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n";
    for (number, (title, declarations)) in (1..).zip(sections) {
        let heading = format!("===== {number}. {title} ");
        text += &format!("\n/* {heading:=<104} */\n\n{}\n", declarations.trim());
    }
    text + "\n#ifdef __cplusplus\n}\n#endif"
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
    let mut text = String::from("#define SR_OK 0");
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
