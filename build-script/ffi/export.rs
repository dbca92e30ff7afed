//! Writes `extern "C"` functions.

use super::arguments::{Argument, Shorthand};
use super::models::Model;
use super::source::{Function, Parameter, Source};
use super::{Result, SINGLE};

pub struct Export<'a> {
    pub name: String,
    pub source: &'a Source,
    /// Where it comes from, and its comment for the header.
    head: String,
    callee: String,
    form: Form,
}

/// All that an entry point does but the call.
#[derive(PartialEq)]
struct Form {
    c_parameters: String,
    values: Vec<String>,
    outcome: Outcome,
}

#[derive(PartialEq)]
enum Outcome {
    Answer,
    Status,
    OwnStatus,
}

impl Form {
    fn around(&self, call: &str) -> String {
        match self.outcome {
            Outcome::Answer => format!("answer(out, || {call})"),
            Outcome::Status => format!("status(|| {call})"),
            Outcome::OwnStatus => call.into(),
        }
    }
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
        let function = &function.with_real(model.map_or("f64", Model::real));
        let mut c_parameters = Vec::new();
        let mut values = Vec::new();
        for parameter in &function.parameters {
            let argument =
                argument(parameter, model, shorthands).map_err(|slip| format!("{place}: {slip}"))?;
            c_parameters.push(argument.c_parameters);
            values.push(argument.value);
        }
        let outcome = match function.result.strip_prefix("Result<").and_then(|rest| rest.strip_suffix('>')) {
            Some("()") => Outcome::Status,
            Some(answer) => {
                c_parameters.push(format!("out: *mut {answer}"));
                Outcome::Answer
            }
            None if function.result == "sr_status" => Outcome::OwnStatus,
            None => return Err(format!("{place}: an entry point returns `Result<_>` or `sr_status`")),
        };
        let mut c_parameters = c_parameters.join(", ");

        let mut head = format!("\n// {place}\n");
        head.extend(comment(function, model, &c_parameters).iter().map(|line| format!("///{line}\n")));
        if let Some(model) = model {
            head = model.fill_names(&head);
            c_parameters = model.fill_names(&c_parameters);
        }
        let callee = format!("{module}::{}::{}", source.stem, function.name);
        Ok(Self { name, source, head, callee, form: Form { c_parameters, values, outcome } })
    }

    /// Its code, and that of the checks that it shares with others of `all`, if it is the first of them.
    ///
    /// Firmware has little flash for single precision. So there, the functions of a capability that take the same
    /// arguments only pass their number to one function, which checks those arguments and makes the call.
    pub fn code(&self, all: &[Self]) -> String {
        let call = format!("{}({})", self.callee, self.form.values.join(", "));
        let alone = self.form.around(&call);
        let is_alike = |other: &&Self| other.source.path == self.source.path && other.form == self.form;
        let group: Vec<&Self> = all.iter().filter(is_alike).collect();
        if !self.name.ends_with(SINGLE) || group.len() == 1 || self.form.outcome == Outcome::OwnStatus {
            return self.with_body(&alone);
        }
        let number = group.iter().take_while(|other| other.name != self.name).count();
        let shared = format!("{}_or_alike", group[0].name);
        let names: Vec<&str> =
            self.form.c_parameters.split(", ").filter_map(|one| one.split(':').next()).collect();
        let sharing = format!("{shared}({}, {number})", names.join(", "));
        let code = self.with_body(&format!("if cfg!(compact) {{ {sharing} }} else {{ {alone} }}"));
        if number == 0 { code + &shared_function(&shared, &group) } else { code }
    }

    fn with_body(&self, body: &str) -> String {
        let Self { name, head, form: Form { c_parameters, .. }, .. } = self;
        let signature = format!("pub unsafe extern \"C\" fn {name}({c_parameters}) -> sr_status");
        format!("{head}#[unsafe(no_mangle)]\n{signature} {{\n    unsafe {{ {body} }}\n}}\n")
    }
}

fn shared_function(name: &str, group: &[&Export]) -> String {
    let form = &group[0].form;
    let checked: Vec<String> = (0..form.values.len()).map(|index| format!("checked.{index}")).collect();
    let mut arms = String::new();
    for (number, member) in group.iter().enumerate() {
        let pattern = if number + 1 < group.len() { number.to_string() } else { "_".into() };
        arms += &format!("{pattern} => {}({}), ", member.callee, checked.join(", "));
    }
    let body =
        form.around(&format!("{{ let checked = ({},); match number {{ {arms}}} }}", form.values.join(", ")));
    let signature = format!("unsafe fn {name}({}, number: u32) -> sr_status", form.c_parameters);
    format!("\n#[inline(never)]\n{signature} {{\n    unsafe {{ {body} }}\n}}\n")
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
