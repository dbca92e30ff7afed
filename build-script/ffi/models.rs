//! Reads `src/ffi/models.ini`, and writes what depends on a model's row.

use super::arguments::{Argument, entries};
use super::source::{Parameter, Source};
use super::{Result, SINGLE, read};
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Plain,
    Dated,
    Fitted,
    Curve,
}

pub struct Model<'a> {
    pub name: String,
    pub c_name: String,
    pub capabilities: Vec<&'a Source>,
    /// By the function's name.
    pub remarks: BTreeMap<String, String>,
    title: String,
    rust_type: String,
    kind: Kind,
    parameters: Option<String>,
    comment: String,
    state: Option<String>,
    read: String,
}

type Row = BTreeMap<String, String>;

impl<'a> Model<'a> {
    pub fn read_all(path: &str, capabilities: &'a [Source]) -> Result<Vec<Self>> {
        let mut models = Vec::new();
        for (name, row) in rows(path)? {
            let model = Self::new(&name, row, capabilities);
            models.push(model.map_err(|slip| format!("{path}, [{name}]: {slip}"))?);
        }
        let is_used = |path| models.iter().flat_map(|model| &model.capabilities).any(|one| one.path == path);
        match capabilities.iter().find(|capability| !is_used(capability.path.as_str())) {
            Some(unused) => Err(format!("{path}: no model has `{}`", unused.stem)),
            None => Ok(models),
        }
    }

    fn new(name: &str, mut row: Row, all: &'a [Source]) -> Result<Self> {
        let mut required = |key: &str| row.remove(key).ok_or(format!("`{key}` is missing"));
        let title = required("title")?;
        let rust_type = required("type")?;
        let mut capabilities = Vec::new();
        for wanted in required("has")?.split_whitespace() {
            let found = all.iter().find(|capability| capability.stem == wanted);
            capabilities.push(found.ok_or(format!("there is no capabilities/{wanted}.rs"))?);
        }
        let kind = match row.remove("kind").as_deref() {
            None => Kind::Plain,
            Some("dated") => Kind::Dated,
            Some("fitted") => Kind::Fitted,
            Some("curve") => Kind::Curve,
            Some(other) => return Err(format!("`{other}` is not a kind: use dated, fitted or curve")),
        };
        let (parameters, comment) = match (row.remove("parameters"), row.remove("comment")) {
            (Some(parameters), Some(comment)) => (Some(parameters), comment),
            (None, None) => (None, String::new()),
            _ => return Err("`parameters` and `comment` go together".into()),
        };
        let state = row.remove("state");
        let read = row.remove("read").unwrap_or("read(model)?".into());

        let mut remarks = BTreeMap::new();
        for (key, text) in row {
            let function = key.strip_prefix("remark.").ok_or(format!("`{key}` is not a key"))?;
            if !capabilities.iter().flat_map(|one| &one.functions).any(|known| known.c_name() == function) {
                return Err(format!("`{key}` is for a function that this model lacks"));
            }
            remarks.insert(function.into(), text);
        }
        let (name, c_name) = (name.into(), format!("sr_{name}"));
        Ok(Self {
            name,
            c_name,
            title,
            capabilities,
            remarks,
            rust_type,
            kind,
            parameters,
            comment,
            state,
            read,
        })
    }

    fn is_single(&self) -> bool {
        self.name.ends_with(SINGLE)
    }

    /// The type of its parameters and its rate.
    fn real(&self) -> &'static str {
        if self.is_single() { "f32" } else { "f64" }
    }

    /// The C name of one of its functions. The precision comes last.
    pub fn function_name(&self, function: &str) -> String {
        match self.c_name.strip_suffix(SINGLE) {
            Some(stem) => format!("{stem}_{function}{SINGLE}"),
            None => format!("{}_{function}", self.c_name),
        }
    }

    /// Puts its own names in place of `sr_model_<function>`, `sr_model` and `MODEL`.
    pub fn fill_names(&self, code: &str) -> String {
        let mut code = code.to_string();
        while let Some((before, rest)) = code.split_once("sr_model_") {
            let after = rest.trim_start_matches(|letter: char| letter.is_alphanumeric() || letter == '_');
            let function = &rest[..rest.len() - after.len()];
            code = format!("{before}{}{after}", self.function_name(function));
        }
        code.replace("sr_model", &self.c_name).replace("MODEL", &self.title)
    }

    /// For a parameter of a capability that stands for the model or its state.
    pub fn argument(&self, parameter: &Parameter) -> Option<Argument> {
        let Self { c_name, read, kind, .. } = self;
        let model = format!("model: *const {c_name}");
        let state = match &self.state {
            Some(state) => Argument::new(format!("state: *const {state}"), "read(state)?"),
            None => Argument::new(format!("r: {}", self.real()), "r"),
        };
        let with_state = format!("{model}, {}", state.c_parameters);
        let at_state = if self.state.is_some() { "at_state" } else { "at_rate" };
        Some(match (parameter.pattern.as_str(), kind) {
            _ if parameter.rust_type.starts_with('*') => return None,
            ("model", Kind::Dated | Kind::Fitted) => {
                Argument::new(model + ", t: f64", format!("{read}.at_time(t)?"))
            }
            ("model", _) => Argument::new(model, read),
            ("state", _) => state,
            ("spot", Kind::Curve) => Argument::new(format!("curve: *const {c_name}"), "read(curve)?"),
            ("spot", Kind::Fitted) => Argument::new(model, format!("{read}.today()?")),
            ("spot", _) => Argument::new(with_state, format!("{read}.{at_state}({})?", state.value)),
            ("(model, start)", Kind::Fitted) => Argument::new(model, format!("{c_name}::start(model)?")),
            ("(model, start)", _) => Argument::new(with_state, format!("({read}, {})", state.value)),
            _ => return None,
        })
    }

    /// The module in which its capabilities are compiled.
    pub fn module(&self) -> String {
        let Self { name, c_name, rust_type, .. } = self;
        let state = match &self.state {
            Some(state) => format!("<super::{state} as super::Argument>::Checked<'static>"),
            None => self.real().into(),
        };
        let mut code = format!("\nmod {name} {{\n    use {rust_type} as Model;\n");
        code += &format!("    use super::{c_name} as sr_model;\n    type State = {state};\n");
        for Source { stem, path, .. } in &self.capabilities {
            let path = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{path}\")");
            code += &format!("    pub mod {stem} {{ include!({path}); }}\n");
        }
        code + "}\n"
    }

    /// Empty unless the row lists parameters.
    pub fn parameter_struct(&self) -> String {
        let Self { c_name, rust_type, comment, parameters: Some(parameters), .. } = self else {
            return String::new();
        };
        let names: Vec<&str> = parameters.split_whitespace().collect();
        let mut code: String = comment.lines().map(|line| format!("/// {line}\n")).collect();
        code += &format!("#[derive(Clone, Copy)]\n#[repr(C)]\npub struct {c_name} {{\n");
        code.extend(names.iter().map(|name| format!("    pub {name}: {},\n", self.real())));
        code + &format!("}}\n\nparameters!({c_name} = {rust_type} {{ {} }});\n\n", names.join(", "))
    }
}

fn rows(path: &str) -> Result<Vec<(String, Row)>> {
    let mut rows: Vec<(String, Row)> = Vec::new();
    for (line, entry) in entries(&read(path)?) {
        let slip = |what: &str| Err(format!("{path}:{line}: {what}"));
        if let Some(name) = entry.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            if rows.iter().any(|(earlier, _)| earlier == name) {
                return slip("this model has a row already");
            }
            rows.push((name.into(), Row::new()));
        } else if let (Some((key, value)), Some((_, row))) = (entry.split_once(" = "), rows.last_mut()) {
            if row.insert(key.into(), value.into()).is_some() {
                return slip("the row has this key already");
            }
        } else {
            return slip("expected `[model]`, or `key = value` below one");
        }
    }
    Ok(rows)
}
