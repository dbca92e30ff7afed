//! Writes the `extern "C"` functions. `src/ffi/mod.rs` has the rules that this follows.

mod arguments;
mod export;
mod models;
mod source;

use arguments::Shorthand;
use export::Export;
use models::Model;
use source::Source;
use std::path::PathBuf;
use std::{env, fs};

/// The error is a message for whoever made the slip.
pub type Result<T> = std::result::Result<T, String>;

/// How the C names of single precision end.
pub const SINGLE: &str = "_f32";

/// A C name, and the stem of the file that it comes from.
#[cfg_attr(not(feature = "header"), expect(dead_code))]
pub struct Declaration {
    pub name: String,
    pub file: String,
}

pub fn out_path(file: &str) -> PathBuf {
    PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR")).join(file)
}

fn read(path: &str) -> Result<String> {
    fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))
}

/// Writes `structs.rs` and `exports.rs`, and lists all that a header may declare.
pub fn write() -> Result<Vec<Declaration>> {
    println!("cargo::rerun-if-changed=src/ffi");
    let modules = Source::read_all("src/ffi")?;
    let capabilities = Source::read_all("src/ffi/capabilities")?;
    let models = Model::read_all("src/ffi/models.ini", &capabilities)?;
    let shorthands = Shorthand::read_all("src/ffi/arguments.txt")?;

    let mut exports = Vec::new();
    for module in &modules {
        for function in module.functions.iter().filter(|function| function.name.starts_with("sr_")) {
            exports.push(Export::new(module, function, None, &shorthands)?);
        }
    }
    for model in &models {
        for capability in &model.capabilities {
            for function in &capability.functions {
                exports.push(Export::new(capability, function, Some(model), &shorthands)?);
            }
        }
    }
    check_unique(&exports)?;

    let mut code = String::from("#[allow(unused_imports)]\nmod exports {\n");
    code += "use super::sr_status;\nuse crate::prelude::*;\nuse core::ffi::{c_char, c_void};\n";
    for module in modules.iter().filter(|module| module.stem != "mod" && !module.names.is_empty()) {
        code += &format!("use super::{}::*;\n", module.stem);
    }
    code.extend(models.iter().map(Model::module));
    code.extend(exports.iter().map(|export| export.code.as_str()));
    code += "}\n";
    fs::write(out_path("exports.rs"), code).expect("OUT_DIR is writable");
    let structs: String = models.iter().map(Model::parameter_struct).collect();
    fs::write(out_path("structs.rs"), structs).expect("OUT_DIR is writable");

    let declaration = |name: &str, file: &str| Declaration { name: name.into(), file: file.into() };
    let mut declarations: Vec<_> =
        exports.iter().map(|one| declaration(&one.name, &one.source.stem)).collect();
    for module in &modules {
        declarations.extend(module.names.iter().map(|name| declaration(name, &module.stem)));
    }
    declarations.extend(models.iter().map(|model| declaration(&model.c_name, "models")));
    Ok(declarations)
}

fn check_unique(exports: &[Export]) -> Result<()> {
    for (index, export) in exports.iter().enumerate() {
        if let Some(twin) = exports[..index].iter().find(|earlier| earlier.name == export.name) {
            return Err(format!(
                "{} comes from both {} and {}",
                twin.name, twin.source.path, export.source.path
            ));
        }
    }
    Ok(())
}
