//! Finds the public functions of a file, which must be laid out as rustfmt does it.

use super::{Result, read};
use std::fs;

pub struct Source {
    pub path: String,
    pub stem: String,
    pub functions: Vec<Function>,
    /// Of all its public items.
    pub names: Vec<String>,
}

pub struct Function {
    pub name: String,
    pub line: usize,
    pub comment: Vec<String>,
    pub parameters: Vec<Parameter>,
    pub result: String,
}

pub struct Parameter {
    pub pattern: String,
    pub rust_type: String,
}

impl Source {
    /// The Rust files of a folder, in the order of their names.
    pub fn read_all(folder: &str) -> Result<Vec<Self>> {
        let mut stems = Vec::new();
        for entry in fs::read_dir(folder).map_err(|error| format!("{folder}: {error}"))?.flatten() {
            let name = entry.file_name().to_string_lossy().into_owned();
            // An editor's hidden files are not ours.
            stems.extend(name.strip_suffix(".rs").filter(|stem| !stem.starts_with('.')).map(String::from));
        }
        stems.sort();
        stems.into_iter().map(|stem| Self::read(format!("{folder}/{stem}.rs"), stem)).collect()
    }

    fn read(path: String, stem: String) -> Result<Self> {
        let text = read(&path)?;
        let lines: Vec<&str> = text.lines().collect();
        let mut functions = Vec::new();
        let mut names = Vec::new();
        for (index, line) in lines.iter().enumerate() {
            names.extend(item_name(line));
            if line.starts_with("pub fn ") || line.starts_with("pub unsafe fn ") {
                let function = Function::parse(&lines, index);
                functions.push(function.ok_or(format!("{path}:{}: cannot read this signature", index + 1))?);
            }
        }
        Ok(Self { path, stem, functions, names })
    }
}

fn item_name(line: &str) -> Option<String> {
    const KEYWORDS: [&str; 9] =
        ["unsafe", "extern", "\"C\"", "fn", "const", "struct", "enum", "trait", "type"];
    let rest = line.strip_prefix("pub ")?.split(' ').find(|word| !KEYWORDS.contains(word))?;
    rest.split(['(', '<', ':']).next().map(String::from)
}

impl Function {
    fn parse(lines: &[&str], first: usize) -> Option<Self> {
        let length = lines[first..].iter().position(|line| line.ends_with('{'))?;
        let signature = lines[first..=first + length].join(" ");
        let (_, rest) = signature.split_once('(')?;
        let (list, result) = rest.split_at(find_outside_brackets(rest, ')')?);
        let result = result.trim_start_matches([')', ' ', '-', '>']).trim_end_matches([' ', '{']);

        let mut parameters = Vec::new();
        for parameter in split_list(list) {
            let (pattern, rust_type) = parameter.split_once(": ")?;
            parameters.push(Parameter { pattern: pattern.into(), rust_type: rust_type.into() });
        }
        let above = lines[..first].iter().rev().take_while(|line| line.starts_with(['/', '#']));
        let mut comment: Vec<_> =
            above.filter_map(|line| line.strip_prefix("///")).map(String::from).collect();
        comment.reverse();
        Some(Self {
            name: item_name(lines[first])?,
            line: first + 1,
            comment,
            parameters,
            result: result.into(),
        })
    }

    /// `yield` is a keyword of Rust only.
    pub fn c_name(&self) -> &str {
        self.name.trim_start_matches("r#")
    }
}

fn split_list(mut list: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    while let Some(comma) = find_outside_brackets(list, ',') {
        parts.push(list[..comma].trim());
        list = &list[comma + 1..];
    }
    parts.extend(Some(list.trim()).filter(|last| !last.is_empty()));
    parts
}

fn find_outside_brackets(text: &str, wanted: char) -> Option<usize> {
    let mut depth = 0;
    for (index, letter) in text.char_indices() {
        match letter {
            _ if letter == wanted && depth == 0 => return Some(index),
            '>' if text[..index].ends_with('-') => {}
            '(' | '[' | '<' => depth += 1,
            ')' | ']' | '>' => depth -= 1,
            _ => {}
        }
    }
    None
}
