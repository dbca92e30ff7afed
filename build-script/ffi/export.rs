//! Writes one `extern "C"` function.

use super::Result;
use super::arguments::{Argument, Shorthand};
use super::models::Model;
use super::source::{Function, Parameter, Source};

pub struct Export<'a> {
    pub name: String,
    pub source: &'a Source,
    pub code: String,
}

impl<'a> Export<'a> {
    /// `model` is for a function of a capability.
    pub fn new(
        source: &'a Source,
        function: &Function,
        model: Option<&Model>,
        shorthands: &[Shorthand],
    ) -> Result<Self> {
        let place = format!("{}:{}", source.path, function.line);
        if function.comment.is_empty() {
            return Err(format!("{place}: an entry point needs a comment, for the header"));
        }
        let (name, module) = match model {
            Some(model) => (model.function_name(function.c_name()), model.name.as_str()),
            None => (function.name.clone(), "super"),
        };
        let mut c_parameters = Vec::new();
        let mut values = Vec::new();
        for parameter in &function.parameters {
            let argument =
                argument(parameter, model, shorthands).map_err(|slip| format!("{place}: {slip}"))?;
            c_parameters.push(argument.c_parameters);
            values.push(argument.value);
        }
        let call = format!("{module}::{}::{}({})", source.stem, function.name, values.join(", "));
        let body = match function.result.strip_prefix("Result<").and_then(|rest| rest.strip_suffix('>')) {
            Some("()") => format!("status(|| {call})"),
            Some(answer) => {
                c_parameters.push(format!("out: *mut {answer}"));
                format!("answer(out, || {call})")
            }
            None if function.result == "sr_status" => call,
            None => return Err(format!("{place}: an entry point returns `Result<_>` or `sr_status`")),
        };
        let c_parameters = c_parameters.join(", ");

        let mut code = format!("\n// {place}\n");
        code.extend(comment(function, model, &c_parameters).iter().map(|line| format!("///{line}\n")));
        code += &format!(
            "#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn {name}({c_parameters}) -> sr_status {{\n"
        );
        code += &format!("    unsafe {{ {body} }}\n}}\n");
        if let Some(model) = model {
            code = model.fill_names(&code);
        }
        Ok(Self { name, source, code })
    }
}

fn argument(parameter: &Parameter, model: Option<&Model>, shorthands: &[Shorthand]) -> Result<Argument> {
    let Parameter { pattern, rust_type } = parameter;
    let from_row = model.and_then(|model| model.argument(parameter));
    match from_row.or_else(|| shorthands.iter().find_map(|shorthand| shorthand.expand(parameter))) {
        Some(argument) => Ok(argument),
        None if is_c_type(rust_type) => Ok(Argument::new(format!("{pattern}: {rust_type}"), pattern)),
        None => Err(format!("`{rust_type}` is neither a type of the C ABI nor in arguments.txt")),
    }
}

fn is_c_type(rust_type: &str) -> bool {
    const NUMBERS: [&str; 5] = ["f64", "f32", "u32", "u64", "usize"];
    NUMBERS.contains(&rust_type) || rust_type.starts_with('*') || rust_type.starts_with("sr_")
}

fn comment(function: &Function, model: Option<&Model>, c_parameters: &str) -> Vec<String> {
    let mut lines = function.comment.clone();
    let Some(model) = model else { return lines };
    if c_parameters.contains(" t: f64, r: f64") {
        lines.push(" It looks ahead from the date `t`, at which the short rate is `r`.".into());
    } else if c_parameters.contains(" t: f64") {
        lines.push(" It looks ahead from the date `t`.".into());
    }
    if let Some(remark) = model.remarks.get(function.c_name()) {
        lines.extend(remark.lines().map(|line| format!(" {line}")));
    }
    lines
}
