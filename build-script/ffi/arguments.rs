//! Reads `src/ffi/arguments.txt`: the Rust types that stand for some C parameters.

use super::source::Parameter;
use super::{Result, read};

/// One argument of a Rust function: the C parameters that it takes, and the expression that makes it from them.
pub struct Argument {
    pub c_parameters: String,
    pub value: String,
}

impl Argument {
    pub fn new(c_parameters: impl Into<String>, value: impl Into<String>) -> Self {
        Self { c_parameters: c_parameters.into(), value: value.into() }
    }
}

pub struct Shorthand {
    rust_type: String,
    argument: Argument,
}

impl Shorthand {
    pub fn read_all(path: &str) -> Result<Vec<Self>> {
        let mut shorthands = Vec::new();
        for (line, entry) in entries(&read(path)?) {
            let entry = entry.replace('\n', " ");
            let [rust_type, c_parameters, value] = entry.split('|').map(str::trim).collect::<Vec<_>>()[..]
            else {
                return Err(format!("{path}:{line}: expected `type | C parameters | value`"));
            };
            shorthands
                .push(Self { rust_type: rust_type.into(), argument: Argument::new(c_parameters, value) });
        }
        Ok(shorthands)
    }

    pub fn expand(&self, parameter: &Parameter) -> Option<Argument> {
        let element = match self.rust_type.split_once("ELEMENT") {
            Some((before, after)) => parameter.rust_type.strip_prefix(before)?.strip_suffix(after)?,
            None if parameter.rust_type == self.rust_type => "",
            None => return None,
        };
        let filled = |text: &str| text.replace("NAME", &parameter.pattern).replace("ELEMENT", element);
        Some(Argument::new(filled(&self.argument.c_parameters), filled(&self.argument.value)))
    }
}

/// The entries of a table, with their line numbers. An indented line goes on with the entry above it.
pub fn entries(text: &str) -> Vec<(usize, String)> {
    let mut entries: Vec<(usize, String)> = Vec::new();
    for (index, line) in text.lines().enumerate() {
        if line.trim().is_empty() || line.starts_with('#') {
            continue;
        }
        match entries.last_mut() {
            Some((_, entry)) if line.starts_with(' ') => *entry += &format!("\n{}", line.trim()),
            _ => entries.push((index + 1, line.trim_end().into())),
        }
    }
    entries
}
