//! Every row with a rate in the chosen column is read with its own date, counted as skipped, or refused by its line.

use crate::common::Inputs;
use crate::common::sweep::seeds;
use shortrate::series::{Column, Date, SeriesReader, Unit};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Observation {
        month: usize,
        rate: f64,
    },
    /// A code or a mark in place of the rate.
    Missing,
    /// An average, or a date that cannot be read. It may be skipped or refused.
    Odd,
}

struct Entry {
    date: String,
    rate: String,
    kind: Kind,
}

fn pick<'a>(inputs: &mut Inputs, choices: &[&'a str]) -> &'a str {
    choices[inputs.below(choices.len())]
}

/// Months are counted from January of year 0.
fn spell(spelling: &str, month: usize) -> String {
    let names = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    let text =
        spelling.replace('y', &(month / 12).to_string()).replace('m', &format!("{:02}", month % 12 + 1));
    text.replace('n', names[month % 12])
}

fn random_series(inputs: &mut Inputs) -> Vec<Entry> {
    let spelling = pick(inputs, &["y-m", "y-m-01", "n y", "01.m.y", "yMm", "ym01", "1-n-y"]);
    let (start, len, has_odd_rows) =
        (12 * 1950 + inputs.below(800), 4 + inputs.below(20), inputs.below(2) == 0);
    let mut entries = Vec::new();
    for month in start..start + len {
        let rate = (inputs.below(2000) as f64 - 200.0) / 100.0;
        if has_odd_rows && inputs.below(8) == 0 {
            let date =
                spell(pick(inputs, &["y", "y", "y-Q2", "gru-m", "Average", "", "y avg", "31.02.y"]), month);
            entries.push(Entry { date, rate: "3.25".into(), kind: Kind::Odd });
        }
        let date = spell(spelling, month);
        entries.push(if month % 2 == 0 && inputs.below(4) == 0 {
            let rate =
                pick(inputs, &["-99.99", "-999", "9999", "999.99", ".", "", "#N/A N/A", ":", "Holiday"])
                    .into();
            Entry { date, rate, kind: Kind::Missing }
        } else {
            Entry { date, rate: format!("{rate:.2}"), kind: Kind::Observation { month, rate } }
        });
    }
    if inputs.below(2) == 0 {
        entries.reverse();
    }
    entries
}

/// Series of different lengths side by side, below one line of headings.
fn side_by_side(inputs: &mut Inputs, all: &[Vec<Entry>]) -> String {
    let (delimiter, dates_lead, heading) =
        (pick(inputs, &[",", ";", "\t"]), inputs.below(2) == 0, pick(inputs, &["Date", "Period"]));
    let (between, filler) = (delimiter.repeat(1 + inputs.below(2)), pick(inputs, &["", "#N/A"]));
    let pair = |date: &str, rate: &str| if dates_lead { [date, rate] } else { [rate, date] }.join(delimiter);
    let mut lines =
        vec![(0..all.len()).map(|k| pair(heading, &format!("s{k}"))).collect::<Vec<_>>().join(&between)];
    for row in 0..all.iter().map(Vec::len).max().unwrap() {
        let cells = all.iter().map(|series| {
            series.get(row).map_or(pair(filler, filler), |entry| pair(&entry.date, &entry.rate))
        });
        lines.push(cells.collect::<Vec<_>>().join(&between));
    }
    lines.join("\n")
}

/// The same, one below the other, beside a stamp.
fn long_format(all: &[Vec<Entry>]) -> String {
    let mut text = String::from("LAST UPDATE,Type,TIME_PERIOD,Rate\n");
    for (k, series) in all.iter().enumerate() {
        text.extend(
            series.iter().map(|entry| format!("15/03/24 11:00,s{k},{},{}\n", entry.date, entry.rate)),
        );
    }
    text
}

/// Returns whether the series was read. Its first entry is on `first_line`.
fn check(reader: SeriesReader, text: &str, entries: &[Entry], first_line: usize) -> bool {
    let (mut times, mut rates) = ([0.0; 64], [0.0; 64]);
    let series = match reader.read(text.as_bytes(), &mut times, &mut rates) {
        Ok(series) => series,
        Err(error) => {
            let blamed = error.line.checked_sub(first_line).and_then(|index| entries.get(index));
            assert!(blamed.is_some_and(|entry| entry.kind == Kind::Odd), "{error} for {reader:?}:\n{text}");
            return false;
        }
    };
    let observation = |entry: &Entry| {
        if let Kind::Observation { month, rate } = entry.kind { Some((month, rate)) } else { None }
    };
    let mut expected: Vec<_> = entries.iter().filter_map(observation).collect();
    expected.sort_by_key(|(month, _)| *month);
    let first = expected[0].0;
    let expected: Vec<_> =
        expected.iter().map(|(month, rate)| ((month - first) as f64 / 12.0, rate / 100.0)).collect();
    let actual: Vec<_> = times.into_iter().zip(rates).take(series.len).collect();
    let first_date = Date { year: (first / 12) as u16, month: (first % 12 + 1) as u8, day: 1 };
    assert_eq!((actual, series.first_date), (expected, first_date), "{reader:?}:\n{text}");
    assert_eq!(series.len + series.skipped, entries.len(), "{reader:?}:\n{text}");
    true
}

#[test]
fn every_rate_is_read_skipped_or_refused_by_its_line() {
    let (reader, mut outcomes) = (SeriesReader::new(Unit::Percent), Vec::new());
    for seed in seeds(1000) {
        let inputs = &mut Inputs::new(seed);
        let all: Vec<_> = (0..1 + inputs.below(3)).map(|_| random_series(inputs)).collect();
        let (wide, long, mut first_line) = (side_by_side(inputs, &all), long_format(&all), 2);
        for (k, entries) in all.iter().enumerate() {
            outcomes.push(check(reader.with_column(Column::Named(&format!("s{k}"))), &wide, entries, 2));
            outcomes.push(check(reader.with_filter(&format!("Type=s{k}")), &long, entries, first_line));
            first_line += entries.len();
        }
    }
    let read = outcomes.iter().filter(|&&was_read| was_read).count();
    println!(
        "sweep: rate files, {} series, {read} read and the rest refused at a faulty line",
        outcomes.len()
    );
    assert!(2 * read > outcomes.len());
}
