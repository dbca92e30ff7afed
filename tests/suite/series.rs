//! Reading rate files. The samples have the shapes of real downloads, with invented figures.

use crate::common::Inputs;
use shortrate::Error;
use shortrate::series::{Column, DateOrder, Series, SeriesError, SeriesReader, Unit};

const PERCENT: SeriesReader = SeriesReader::new(Unit::Percent);

fn read(reader: SeriesReader, bytes: impl AsRef<[u8]>) -> Result<(Vec<f64>, Vec<f64>, Series), SeriesError> {
    let len = reader.len(bytes.as_ref())?;
    let (mut times, mut rates) = (vec![f64::NAN; len], vec![f64::NAN; len]);
    reader.read(bytes.as_ref(), &mut times, &mut rates).map(|series| (times, rates, series))
}

#[track_caller]
fn assert_reads(reader: SeriesReader, text: &str, days: &[f64], percent: &[f64], skipped: usize) {
    let (times, rates, series) = read(reader, text).unwrap();
    assert_eq!(times, days.iter().map(|day| day / 365.25).collect::<Vec<_>>());
    assert_eq!((rates, series.skipped), (percent.iter().map(|rate| rate / 100.0).collect(), skipped));
}

#[test]
fn downloads_are_read_as_they_come() {
    let fred =
        "observation_date,RATE\n2021-12-23,0.07\n2021-12-24,.\n2021-12-27,-0.01\n2021-12-28,\n2021-12-29,0\n";
    assert_reads(PERCENT, fred, &[0.0, 4.0, 6.0], &[0.07, -0.01, 0.0], 2);
    let bundesbank = "\u{FEFF}\"\";KEY.A;KEY.A_FLAGS\n\"\";Rendite;\nDezimalstellen;2;\nStand vom;03.03.2024 10:15:00 Uhr;\n\
        2024-03-01;2,41;\n2024-03-02;.;Kein Wert vorhanden\n2024-03-04;2,39;\n\"\";\"Bemerkung:\nzwei Zeilen\"\n";
    assert_reads(PERCENT, bundesbank, &[0.0, 3.0], &[2.41, 2.39], 1);
    let treasury = "Date,\"1 Mo\",\"10 Yr\"\n02/13/2024,5.4,4.31\n02/12/2024,,4.17\n02/09/2024,5.5,4.2\n";
    assert_reads(
        PERCENT.with_column(Column::Named(" 10 yr")),
        treasury,
        &[0.0, 3.0, 4.0],
        &[4.2, 4.17, 4.31],
        0,
    );
    assert_reads(PERCENT.with_column(Column::Position(2)), treasury, &[0.0, 4.0], &[5.5, 5.4], 1);
    let portal = "\"DATE\",\"TIME PERIOD\",\"Rate, euro area (KEY)\"\n\"2024-01-02\",\"02 Jan 2024\",\"3.9\"\n\"2024-01-03\",\"03 Jan 2024\",\"3.8\"\n";
    assert_reads(PERCENT, portal, &[0.0, 1.0], &[3.9, 3.8], 0);
    assert_reads(PERCENT, "2024-01-02,２.５\n2024-01-04,(1.5)", &[0.0, 2.0], &[2.5, -1.5], 0);
    let sdmx = "KEY,FREQ,TIME_PERIOD,OBS_VALUE,DECIMALS,TITLE\nK,B,2024-01-02,3.9,3,\"a, b\"\nK,B,2024-01-05,3.8,3,\"a, b\"\n";
    assert_reads(PERCENT, sdmx, &[0.0, 3.0], &[3.9, 3.8], 0);
}

#[test]
fn months_and_quarters_are_twelfths_of_a_year() {
    for [a, b, c] in [
        ["2023-10", "2024-01", "2024-04"],
        ["2023Q4", "2024-Q1", "Q2 2024"],
        ["2023Oct", "Jan 2024", "Apr-24"],
        ["2023M10", "01/2024", "202404"],
        ["2023-11-30", "2024-02-29", "2024-05-31"],
    ] {
        assert_eq!(read(PERCENT, format!("{a},1\n{b},2\n{c},3")).unwrap().0, [0.0, 0.25, 0.5]);
    }
    assert_eq!(read(PERCENT, "year;rate\n1999;3\n2001;4").unwrap().0, [0.0, 2.0]);
}

#[test]
fn what_could_be_misread_is_refused_with_its_line() {
    for (text, cause, line) in [
        ("d,r\n01/02/2024,1\n01/03/2024,2", Error::AmbiguousDate, 2),
        ("d,r\n13/02/2024,1\n02/14/2024,2", Error::BadDate, 3),
        ("d,r\n2024-01-02,1\n2024-02-30,2", Error::BadDate, 3),
        ("d,r\n2024-13-02,1\n2024-02-03,2", Error::BadDate, 2),
        ("d,r\n2024-01-02,about 1\n2024-01-03,2", Error::BadNumber, 2),
        ("d,r\nx2024-01-02,1\n2024-01-03,2", Error::BadDate, 2),
        ("d,r\n,1\n2024-01-03,2", Error::BadDate, 2),
        ("d,r\n2024-01-02,1\n,2", Error::BadDate, 3),
        ("d,r\n2024-01-02,1\n2024-01-03;2\n2024-01-04,1", Error::BadDate, 3),
        ("d,r\r\n\r\n2024-01-02,1\r\n2024-01-02,2", Error::RepeatedDate, 4),
        ("2024-01-03,1\n2024-01-02,1\n2024-01-05,1\n2024-01-03,2", Error::RepeatedDate, 4),
        ("d,a,b\n2024-01-02,1,\n2024-01-03,,2", Error::AmbiguousColumn, 3),
        ("d,r\n2024-01-02,1\n2024-01-03,1.2.3", Error::BadNumber, 3),
        ("d;r\n2024-01-02;1.5\n2024-01-03;1,234", Error::MixedNumbers, 3),
        ("d;r\n2024-01-02;5%\n2024-01-03;0.05", Error::MixedNumbers, 3),
        ("d,r,n\n2024-01-02,1,\"a\n2024-01-03,2,b\"\n2024-01-04,3,", Error::BrokenQuote, 2),
        ("d,r\n1/13/38,1\n1/13/39,2\n1/13/40,3", Error::AmbiguousCentury, 4),
        ("rate\n1.5\n1.6", Error::NoDates, 0),
        ("d,r\n2024-01-02,.", Error::NoRates, 0),
        ("PK\x03\x04", Error::NotText, 0),
    ] {
        assert_eq!(read(PERCENT, text).err(), Some(SeriesError { cause, line }), "{text}");
    }
    let cause = |reader, text| read(reader, text).unwrap_err().cause;
    assert_eq!(cause(PERCENT.with_column(Column::Named("r")), "d,r\n2024-01-02,1,5"), Error::ExtraCells);
    assert_eq!(cause(PERCENT.with_column(Column::Named("x")), "d,r\n2024-01-02,1"), Error::NoSuchColumn);
    assert_eq!(cause(PERCENT.with_column(Column::Position(3)), "d,r\n2024-01-02,1"), Error::NoSuchColumn);
    assert_eq!(cause(SeriesReader::new(Unit::Decimal), "d,r\n2024-01-02,1%"), Error::PercentSign);
    assert_reads(
        PERCENT.with_date_order(DateOrder::MonthFirst),
        "01/02/2024,1\n01/03/2024,2",
        &[0.0, 1.0],
        &[1.0, 2.0],
        0,
    );
}

/// Saves a series of February and March 2024 in a way chosen at random.
fn save(inputs: &mut Inputs, rows: &[(usize, Option<f64>)]) -> Vec<u8> {
    let mut pick = |choices: &[&'static str]| choices[inputs.below(choices.len())];
    let (delimiter, mark, end) =
        (pick(&[",", ";", "\t"]), pick(&[".", ","]), pick(&["\n", "\r\n", "\r", "\n\n"]));
    let (missing, suffix, pad) =
        (pick(&["", ".", "NA", "#N/A"]), pick(&["", "%", "\u{A0}%"]), pick(&["", " "]));
    let quote = if delimiter == mark { "\"" } else { pick(&["", "\""]) };
    let title = pick(&["", "Zinssätze – täglich\n\n", "sep=;\n", "2024-04-01\n"]);
    let spelling = pick(&[
        "Y-M-D",
        "Y/M/D",
        "YMD",
        "D.M.Y",
        "D/M/Y",
        "m/d/Y",
        "m/d/y",
        "d-N-y",
        "N d Y",
        "dth N Y",
        "Y-M-DT00:00:00Z",
        "m/d/Y 9:30 AM",
        "S",
    ]);
    let (heading, encoding) = (pick(&["", "heading"]), pick(&["utf8", "bom", "le", "be", "bare", "1252"]));
    let line =
        |a: &str, b: &str| format!("{quote}{pad}{a}{pad}{quote}{delimiter}{quote}{pad}{b}{quote}{end}");
    let mut text = title.to_string() + &if heading.is_empty() { String::new() } else { line("Date", "Rate") };
    for &(index, rate) in rows {
        let (month, day) = if index < 29 { (2, index + 1) } else { (3, index - 28) };
        let date: String = spelling
            .char_indices()
            .map(|(at, c)| match c {
                'Y' => "2024".into(),
                'y' => "24".into(),
                'M' if !spelling[..at].ends_with('A') => format!("{month:02}"),
                'm' => month.to_string(),
                'N' => ["Feb", "March"][month - 2].into(),
                'D' => format!("{day:02}"),
                'd' => day.to_string(),
                'S' => (45323 + index).to_string(),
                _ => c.to_string(),
            })
            .collect();
        text +=
            &line(&date, &rate.map_or(missing.into(), |rate| format!("{rate}{suffix}").replace('.', mark)));
    }
    match encoding {
        "utf8" => text.into(),
        "bom" => format!("\u{FEFF}{text}").into(),
        "le" => format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        "be" => format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        "bare" => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => text.chars().map(|c| if c == '–' { 0x96 } else { c as u8 }).collect(),
    }
}

fn random_rows(inputs: &mut Inputs) -> Vec<(usize, Option<f64>)> {
    let rate = |inputs: &mut Inputs| {
        [inputs.uniform(-1.0, 9.0), inputs.below(900) as f64 / 100.0, inputs.log_uniform(1e-9, 1.0)]
            [inputs.below(3)]
    };
    let indices: Vec<usize> = (0..60).filter(|index| index % 20 == 0 || inputs.below(3) > 0).collect();
    indices
        .into_iter()
        .map(|index| (index, (index % 20 == 0 || inputs.below(8) > 0).then(|| rate(inputs))))
        .collect()
}

#[test]
fn any_way_of_saving_gives_the_same_series() {
    let mut inputs = Inputs::new(11);
    for _ in 0..3000 {
        let mut rows = random_rows(&mut inputs);
        let expected: (Vec<f64>, Vec<f64>) =
            rows.iter().filter_map(|&(index, rate)| Some((index as f64 / 365.25, rate? / 100.0))).unzip();
        let order = inputs.below(3);
        match order {
            1 => rows.reverse(),
            2 => (1..rows.len()).for_each(|i| rows.swap(i, inputs.below(i + 1))),
            _ => {}
        }
        let bytes = save(&mut inputs, &rows);
        match read(PERCENT, &bytes) {
            Ok((times, rates, series)) => {
                assert_eq!((series.skipped, (times, rates)), (rows.len() - expected.0.len(), expected))
            }
            Err(error) => assert!(
                order == 2 && error.cause == Error::AmbiguousCentury,
                "{error}: {}",
                String::from_utf8_lossy(&bytes)
            ),
        }
    }
}

#[test]
fn damaged_files_give_a_sound_series_or_an_error() {
    let mut inputs = Inputs::new(12);
    for _ in 0..10_000 {
        let rows = random_rows(&mut inputs);
        let mut bytes = save(&mut inputs, &rows[..6]);
        for _ in 0..=inputs.below(4) {
            let (at, byte) = (
                inputs.below(bytes.len()),
                [b"\",;\n-.9e%"[inputs.below(9)], inputs.below(256) as u8][inputs.below(2)],
            );
            match inputs.below(3) {
                0 => bytes[at] = byte,
                1 => bytes.insert(at, byte),
                _ => drop(bytes.remove(at)),
            }
        }
        if let Ok((times, rates, _)) = read(PERCENT, &bytes) {
            assert!(
                times[0] == 0.0
                    && times.is_sorted_by(|a, b| a < b)
                    && rates.iter().all(|rate| rate.is_finite())
            );
        }
    }
}
