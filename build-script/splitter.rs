//! Reads csv-core's automaton through its public interface, and writes it as a table for `src/series`.

use csv_core::{ReadFieldResult, Reader};
use std::{env, fs, path::Path};

/// One of each class of character. The empty input is the end of the text.
const INPUTS: [&[u8]; 6] = [b",", b"\"", b"\r", b"\n", b"x", b""];

/// What csv-core does with the last of these inputs.
fn action(inputs: &[&[u8]]) -> &'static str {
    let mut reader = Reader::new();
    let outcomes = inputs.iter().map(|input| reader.read_field(input, &mut [0; 2])).collect::<Vec<_>>();
    match outcomes.last().expect("there is an input") {
        (ReadFieldResult::Field { record_end: true }, ..) => "EndRow",
        (ReadFieldResult::Field { record_end: false }, ..) => "EndCell",
        (_, _, 0) => "Skip",
        _ => "Keep",
    }
}

/// Two histories are one state if no two further inputs tell them apart.
fn behaviour(history: &[&[u8]]) -> Vec<&'static str> {
    let after = |inputs: &[&[u8]]| action(&[history, inputs].concat());
    INPUTS
        .into_iter()
        .flat_map(|first| {
            INPUTS.into_iter().flat_map(move |second| [after(&[first]), after(&[first, second])])
        })
        .collect()
}

pub fn write() {
    let (mut states, mut rows) = (vec![(Vec::new(), behaviour(&[]))], Vec::new());
    while let Some((history, _)) = states.get(rows.len()).cloned() {
        rows.push(INPUTS.map(|input| {
            let next = [&history[..], &[input]].concat();
            let (action, behaviour) = (action(&next), behaviour(&next));
            let state = states.iter().position(|(_, known)| *known == behaviour).unwrap_or_else(|| {
                states.push((next, behaviour));
                states.len() - 1
            });
            format!("({state}, Action::{action})")
        }));
    }
    let table: String = rows.iter().map(|row| format!("    [{}],\n", row.join(", "))).collect();
    let path = Path::new(&env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR")).join("splitter.rs");
    fs::write(path, format!("static SPLITTER: [[(u8, Action); 6]; {}] = [\n{table}];\n", rows.len()))
        .expect("OUT_DIR is writable");
}
