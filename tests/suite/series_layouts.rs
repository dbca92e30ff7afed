//! Layouts of rate files, and the choice of rows. The samples have the shapes of real downloads, with invented figures.

use shortrate::Error;
use shortrate::series::{Column, Date, DateOrder, SeriesError, SeriesReader, Unit, columns};

const PERCENT: SeriesReader = SeriesReader::new(Unit::Percent);

fn named(name: &str) -> SeriesReader<'_> {
    PERCENT.with_column(Column::Named(name))
}

fn date(packed: u32) -> Date {
    Date { year: (packed / 10_000) as u16, month: (packed / 100 % 100) as u8, day: (packed % 100) as u8 }
}

#[track_caller]
fn assert_reads(reader: SeriesReader, text: &str, dates: [u32; 2], percent: &[f64], skipped: usize) {
    let (mut times, mut rates) = ([0.0; 16], [0.0; 16]);
    let series = reader
        .read(text.as_bytes(), &mut times, &mut rates)
        .unwrap_or_else(|error| panic!("{error}:\n{text}"));
    let expected: Vec<f64> = percent.iter().map(|rate| rate / 100.0).collect();
    assert_eq!(&rates[..series.len], expected, "{text}");
    assert_eq!(([series.first_date, series.last_date], series.skipped), (dates.map(date), skipped), "{text}");
}

#[track_caller]
fn assert_refuses(reader: SeriesReader, text: &str, cause: Error, line: usize) {
    assert_eq!(
        reader.read(text.as_bytes(), &mut [0.0; 16], &mut [0.0; 16]),
        Err(SeriesError { cause, line }),
        "{text}"
    );
}

#[test]
fn each_sample_gives_its_expected_reading() {
    let read = |name: &str| {
        std::fs::read_to_string(format!("{}/tests/rate-files/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
    };
    let expected = read("expected.csv");
    assert_eq!(expected.lines().count(), 14);
    for row in expected.lines().skip(1) {
        let cells: Vec<&str> = row.split(',').collect();
        let [file, column, "percent", _, len, first, last, sum, first_date, last_date, _] = cells[..] else {
            panic!("{row}")
        };
        let reader = if column.is_empty() { PERCENT } else { named(column) };
        let reader = match file {
            "long-format.csv" => reader.with_filter("Type=SOFR"),
            "century-1939.csv" => reader.with_date_order(DateOrder::MonthFirst).with_first_year(1900),
            _ => reader,
        };
        let (mut times, mut rates) = ([0.0; 8], [0.0; 8]);
        let series = reader.read(read(file).as_bytes(), &mut times, &mut rates).expect(file);
        assert_eq!(series.len.to_string(), len, "{file}");
        assert_eq!(
            [series.first_date, series.last_date],
            [first_date, last_date].map(|text| date(text.parse().unwrap())),
            "{file}"
        );
        for (actual, percent) in [(rates[0], first), (rates[series.len - 1], last), (rates.iter().sum(), sum)]
        {
            assert!((100.0 * actual - percent.parse::<f64>().unwrap()).abs() < 1e-12, "{file}");
        }
    }
}

#[test]
fn a_series_takes_its_own_dates() {
    for (headings, row) in [
        ("Date,US,Date,UK", "A,1.5,B,2.5"),
        ("US,Date,UK,Date", "1.5,A,2.5,B"),
        ("US,Date,,UK,Date", "1.5,A,,2.5,B"),
        ("US,Date,Date,UK", "1.5,A,B,2.5"),
        ("Date,US,UK,Date", "A,1.5,2.5,B"),
        ("Date,US,,UK,Date", "A,1.5,,2.5,B"),
        (",US,,UK", "A,1.5,B,2.5"),
        ("n,Date,US,Date,UK", "1,A,1.5,B,2.5"),
        ("Date,,US,Date,,UK", "A,,1.5,B,,2.5"),
        ("Timestamp,Bid,US,,Timestamp,Bid,UK", "A,0.1,1.5,,B,0.2,2.5"),
        ("US Index,,,UK Index,\nDate,PX_LAST,,Date,PX_LAST", "A,1.5,,B,2.5"),
    ] {
        for spellings in [["2023-07-03", "2023-08-01"], ["45110", "45139"], ["20230703", "20230801"]] {
            let rows = [("2024-01-02", spellings[0]), ("2024-01-03", spellings[1])];
            let rows = rows.map(|(a, b)| row.replace('A', a).replace('B', b));
            let text = format!("{headings}\n{}\n{}", rows[0], rows[1]);
            assert_reads(named("US"), &text, [20240102, 20240103], &[1.5, 1.5], 0);
            assert_reads(named("UK"), &text, [20230703, 20230801], &[2.5, 2.5], 0);
        }
    }
    let yearly = "Year,US,Date,UK\n2020,1.5,2023-07-03,2.5\n2021,1.6,2023-08-01,2.6";
    assert_reads(named("US"), yearly, [20200101, 20210101], &[1.5, 1.6], 0);
    let unreadable = "Date,US,Date,UK\n2024-01-02,1.5,3 lip 23,2.5\n2024-01-03,1.6,4 lip 23,2.6";
    assert_refuses(named("UK"), unreadable, Error::BadDate, 2);
    let unclear = "A,d,B,e,C\n1.5,2024-01-02,2.5,2023-01-02,3.5\n1.5,2024-01-03,2.6,2023-01-03,3.5";
    assert_refuses(named("B"), unclear, Error::AmbiguousDateColumn, 0);
    assert_reads(
        named("B").with_date_column(Column::Named("e")),
        unclear,
        [20230102, 20230103],
        &[2.5, 2.6],
        0,
    );
    assert_reads(
        named("B").with_date_column(Column::Position(2)),
        unclear,
        [20240102, 20240103],
        &[2.5, 2.6],
        0,
    );
    for column in [
        Column::Named("f"),
        Column::Position(0),
        Column::Position(1),
        Column::Position(3),
        Column::Position(9),
    ] {
        assert_refuses(named("B").with_date_column(column), unclear, Error::NoSuchDateColumn, 0);
    }
}

#[test]
fn own_dates_are_found_in_a_file_of_any_width() {
    for pattern in ["D,R", "D,R,", "R,D", "R,D,"] {
        let row = |cells: &dyn Fn(u32) -> [String; 2]| {
            let series =
                (0..90).map(cells).map(|[date, rate]| pattern.replace('R', &rate).replace('D', &date));
            series.collect::<Vec<_>>().join(",")
        };
        let data = |day| row(&|k| [format!("{}-01-0{day}", 1900 + k), format!("{k}.5")]);
        let text = [row(&|k| ["date".into(), format!("s{k}")]), data(2), data(3)].join("\n");
        for k in 0..90 {
            let dates = [102, 103].map(|day| (1900 + k) * 10_000 + day);
            assert_reads(named(&format!("s{k}")), &text, dates, &[f64::from(k) + 0.5; 2], 0);
        }
    }
    let wide = format!("2024-01-02{0}\n2024-01-03{0}", ",1.5".repeat(200));
    assert_reads(PERCENT.with_column(Column::Position(190)), &wide, [20240102, 20240103], &[1.5, 1.5], 0);
}

#[test]
fn other_dates_and_numbers_are_not_the_dates() {
    for text in [
        "realtime_start,realtime_end,date,r\n2024-02-09,9999-12-31,2024-01-01,1.5\n2024-03-08,9999-12-31,2024-02-01,2.5",
        "date,realtime_start,r\n2024-01-01,2024-02-09,1.5\n2024-02-01,2024-03-08,2.5",
        "period_start_date,r,realtime_start_date\n2024-01-01,1.5,2024-02-09\n2024-02-01,2.5,2024-03-08",
        "x,y,r\n2024-05-01,2024-01-01,1.5\n2024-05-01,2024-02-01,2.5",
        "LAST UPDATE,TIME_PERIOD,r\n15/03/24 11:00,202401,1.5\n15/03/24 11:00,202402,2.5",
        "Year,Date,r\n2024,2024-01-01,1.5\n2024,2024-02-01,2.5",
        "Date,Year,Month,r\n2024-01-01,2024,1,1.5\n2024-02-01,2024,2,2.5",
        "Date,Volume,r\n2024-01-01,45000,1.5\n2024-02-01,46000,2.5",
        "d,Volume,r\n20240101,45000,1.5\n20240201,46000,2.5",
        "Date,Price,Maturity Date,r\n2024-01-01,99.5,2024-04-01,1.5\n2024-02-01,99.4,2024-05-01,2.5",
        "Issue Date,r,Last coupon\n2024-01-01,1.5,2024-04-05\n2024-02-01,2.5,2024-05-05",
        "Y,M,r\n2024,1,1.5\n2024,2,2.5",
        "Month;Year;r\nJanuary;2024;1,5\nFeb;2024;2,5",
        "Jahr;Monat;Tag;r\n2024;01;01;1,5\n2024;02;01;2,5",
        "r,day,month,year\n1.5,1,1,2024\n2.5,1,2,2024",
    ] {
        assert_reads(named("r"), text, [20240101, 20240201], &[1.5, 2.5], 0);
    }
    let meetings = "Date,Low,Next meeting,r\n2024-01-02,1.5,2024-01-31,1\n2024-01-03,1.5,2024-01-31,2\n2024-02-01,1.5,2024-03-20,3";
    assert_reads(named("r"), meetings, [20240102, 20240201], &[1.0, 2.0, 3.0], 0);
    let coupons = "Date,Price,Coupon,r\n2024-01-02,99.5,2024-01-31,1\n2024-02-02,99.6,2024-02-29,2";
    assert_refuses(named("r"), coupons, Error::AmbiguousDateColumn, 0);
    assert_reads(PERCENT, "x,m\n2024-01-01,1\n2024-02-01,2", [20240101, 20240201], &[1.0, 2.0], 0);
    let annual = "LAST UPDATE,TIME_PERIOD,OBS_VALUE\n15/03/24 11:00,2022,1.5\n15/03/24 11:00,2023,2.5";
    assert_reads(PERCENT, annual, [20220101, 20230101], &[1.5, 2.5], 0);
    assert_reads(PERCENT, "year,quarter,r\n2023,Q4,1\n2024,2,2", [20231001, 20240401], &[1.0, 2.0], 0);
    assert_refuses(PERCENT, "year,month,r\n2023,12,1\n2023,13,2", Error::BadDate, 3);
    assert_refuses(PERCENT, "year,month,day,r\n2023,2,30,1\n2023,3,1,2", Error::BadDate, 2);
}

fn between(first: &str, middle: &str, last: &str) -> String {
    format!("d;r\n2024-01-02;{first}\n2024-01-03;{middle}\n2024-01-04;{last}")
}

#[test]
fn codes_for_a_missing_rate_are_skipped_and_real_rates_are_not() {
    let dates = [20240102, 20240104];
    let codes = "-99|-99.9|-99.99|-99,99|-999|-999.00|-999.25|-9999|-99999|-888|-7777|-9998|99.99|999|999.9|9999|999999|8888|1e20";
    let marks = "#N/A N/A|#N/A Invalid Security|#VALUE!|#DIV/0!|:|: c|N/E|n.d.|---|*|Market closed|Good Friday holiday";
    for code in codes.split('|').chain(marks.split('|')) {
        assert_reads(PERCENT, &between("5.1", code, "5.2"), dates, &[5.1, 5.2], 1);
        assert_reads(PERCENT, &between(code, "5.1%", "5.2%"), [20240103, 20240104], &[5.1, 5.2], 1);
    }
    for rates in [
        [5.0, 9.99, 5.0],
        [0.1, -0.99, 0.1],
        [1.0, -9.99, 1.0],
        [80.0, 99.99, 120.0],
        [99.0, 70.0, 60.0],
        [900.0, 999.0, 2000.0],
        [20.0, 500.0, 20.0],
    ] {
        let [first, middle, last] = rates.map(|rate| rate.to_string());
        assert_reads(PERCENT, &between(&first, &middle, &last), dates, &rates, 0);
    }
    assert_reads(PERCENT, &between("80", "-99.99", "120"), dates, &[80.0, 120.0], 1);
    assert_refuses(PERCENT, &between("8", "99.99", "120"), Error::DoubtfulRate, 3);
    assert_refuses(PERCENT, &between("8", "-32768", "9"), Error::DoubtfulRate, 3);
    assert_refuses(PERCENT, &between("8", "eight", "9"), Error::BadNumber, 3);
    assert_eq!(SeriesReader::new(Unit::Decimal).len(between("0.05", "-9.99", "0.04").as_bytes()), Ok(2));
}

#[test]
fn averages_over_other_rows_are_no_observations() {
    for average in ["2023", "2023Q1", "Q2 2023"] {
        let text = format!("d,r\n{average},9\n2023-02,1\n2023-03,2\n2023-04,3");
        assert_reads(PERCENT, &text, [20230201, 20230401], &[1.0, 2.0, 3.0], 1);
    }
    assert_reads(PERCENT, "d,r\n2023Q1,1\n2023Q2,2\n2023,9", [20230101, 20230401], &[1.0, 2.0], 1);
    assert_reads(
        PERCENT,
        "d,r\n30-Jan-23,1\n31-Jan-23,2\nJan-23,9\n1-Feb-23,3",
        [20230130, 20230201],
        &[1.0, 2.0, 3.0],
        1,
    );
    assert_reads(
        PERCENT,
        "d,r\n2023-01-01,1\nFeb 2023,2\n2023-03-01,3",
        [20230101, 20230301],
        &[1.0, 2.0, 3.0],
        0,
    );
    let spliced = "d,r\n2021,8\n2022,9\n2023-01,1\n2023-02,2";
    assert_refuses(PERCENT, spliced, Error::MixedPeriods, 2);
    assert_reads(
        PERCENT.with_date_range(Some(date(20230101)), None),
        spliced,
        [20230101, 20230201],
        &[1.0, 2.0],
        0,
    );
    assert_refuses(PERCENT, "d,r\n2023-01,1\n2023-02,2\n2023 average,9", Error::BadDate, 4);
}

#[test]
fn rows_before_the_first_good_date_do_not_vanish() {
    for label in ["gru-23", "tammi 24", "yesterday", "n/a", "jui-23", "1/2", ""] {
        assert_refuses(PERCENT, &format!("d;r\n{label};4,0\nfeb-24;3,8"), Error::BadDate, 2);
    }
    assert_refuses(PERCENT, "gru-23;4\nfeb-24;3,8", Error::BadDate, 1);
    assert_reads(PERCENT, "soon;4,0\nfeb-24;3,8", [20240201; 2], &[3.8], 1);
    assert_reads(PERCENT, "d;r\nDecimals;2\nMultiplier:;1\nfeb-24;3,8", [20240201; 2], &[3.8], 0);
    assert_reads(
        PERCENT,
        "d;r\ndéc. 2023;1\n1 de enero de 2024;2\nAOÛT 2024;3",
        [20231201, 20240801],
        &[1.0, 2.0, 3.0],
        0,
    );
}

#[test]
fn spaces_part_columns() {
    let fred = "Title:        3-Month Bill, Secondary Market\nDate Range:   2024-01-01 to 2024-03-01\n\
        Last Updated: 2024-03-04 3:18 PM CST\nNotes:        Until\n              2000 it had 2 decimals.\n\n\
        DATE          VALUE\n2024-01-01     5.25\n2024-02-01        .\n2024-03-01 10.5\n";
    for (reader, text) in [
        (PERCENT, fred),
        (named("value"), fred),
        (PERCENT, "  2024-01  5,25 \r\n  2024-02\r\n  2024-03 10,5 \r\n"),
        (
            named("6 Month"),
            "Date         3 Month  6 Month\n01 Jan 2024  1  5.25\n01 Feb 2024  1  NA\n01 Mar 2024  1  10.5",
        ),
        (named("r"), "Date r\nJan 2024 5.25\nFeb 2024 .\nMar 2024 10.5"),
        (named("r"), "Date r\n01 Jan 2024 5.25\nFeb. 1, 2024 .\n1 March 2024 10.5"),
        (PERCENT, "2024 Jan  5.25\n2024 Feb  .\n2024 Mar  10.5"),
        (PERCENT, "year month rate\n2024 Jan 5.25\n2024 Feb .\n2024 Mar 10.5"),
        (PERCENT, "year month rate\n2024 1 5.25\n2024 2 -99.99\n2024 3 10.5"),
    ] {
        assert_reads(reader, text, [20240101, 20240301], &[5.25, 10.5], 1);
    }
    assert_refuses(named("a"), "date a b\n2024-01 1 2\n2024-02   2\n2024-03 1 2", Error::UnevenRow, 3);
}

#[test]
fn a_code_in_one_heading_names_its_column() {
    let text =
        format!("Date,{}[a] IUDSOIA,Rate IUDBEDR,1.5 Mo Rate\n02 Jan 24,1,2,3", "Long words ".repeat(40));
    assert_reads(named("iudsoia"), &text, [20240102; 2], &[1.0], 0);
    assert_refuses(named("Rate"), &text, Error::AmbiguousColumn, 1);
    for name in ["IUD", "5 Mo", "Date", "1"] {
        assert_refuses(named(name), &text, Error::NoSuchColumn, 0);
    }
}

const NEW_YORK: &str = "Effective Date,Rate Type,Rate (%),Volume ($Billions),Target Rate From (%),SOFR Index\n\
    01/16/2024,EFFR,5.33,91,5.25,\n01/16/2024,SOFR,5.32,1784,,\n01/16/2024,SOFRAI,,,,1.11\n\
    01/12/2024,EFFR,5.33,98,5.25,\n01/12/2024,SOFR,5.31,1652,,\n01/12/2024,SOFRAI,,,,1.11\n";

#[test]
fn a_filter_picks_one_series_of_a_long_file() {
    let rate = named("Rate");
    for filter in ["Rate Type=SOFR", " type = sofr ;", "2=SOFR"] {
        assert_reads(rate.with_filter(filter), NEW_YORK, [20240112, 20240116], &[5.31, 5.32], 0);
    }
    assert_refuses(rate, NEW_YORK, Error::LongFormat, 3);
    assert_eq!(rate.column_to_filter(NEW_YORK.as_bytes(), 3), Some(2));
    for (filter, cause) in [
        ("Type", Error::BadFilter),
        ("=SOFR", Error::BadFilter),
        (&"Type=SOFR;".repeat(17), Error::BadFilter),
        ("Kind=SOFR", Error::NoSuchFilterColumn),
        ("SOFR Rate=1", Error::NoSuchFilterColumn),
        ("Type=SOF", Error::NoRowsSelected),
        ("Type=SOFRAI", Error::NoRates),
    ] {
        assert_refuses(rate.with_filter(filter), NEW_YORK, cause, 0);
    }
    let oecd = "REF_AREA: Area,FREQ: Frequency,TIME_PERIOD: Time period,OBS_VALUE: Value,DECIMALS\n\
        USA: United States,M: Monthly,2023-02,2,2\nUSA: United States,A: Annual,2022,9,2\n\
        USA: United States,M: Monthly,2023-01,1,2\nJPN: Japan,M: Monthly,2023-02,0.1,2\n";
    assert_reads(PERCENT.with_filter("REF_AREA=USA;FREQ=M"), oecd, [20230101, 20230201], &[1.0, 2.0], 0);
    assert_refuses(PERCENT.with_filter("REF_AREA=USA"), oecd, Error::LongFormat, 3);
    assert_refuses(PERCENT.with_filter("FREQ=M"), oecd, Error::LongFormat, 5);
    let swiss = "\"CubeId\";\"zimoma\"\n\"PublishingDate\";\"2024-03-01 14:30\"\n\n\"Date\";\"D0\";\"Value\"\n\
        \"2023-12\";\"SARON\";\"\"\n\"2024-01\";\"SARON\";\"1.7\"\n\"2024-01\";\"1TGT\";\"1.6\"\n";
    assert_reads(PERCENT.with_filter("D0=SARON"), swiss, [20240101; 2], &[1.7], 1);
    assert_refuses(PERCENT, swiss, Error::LongFormat, 7);
    let blocks = "DATE,SERIES,VALUE\n02 Jan 24,A,1\n03 Jan 24,A,2\n01 Jan 24,B,1";
    assert_refuses(PERCENT, blocks, Error::LongFormat, 4);
    let tenors = "date,tenor,r\n2024-01,3,1\n2024-01,6,2\n2024-02,3,3\n2024-02,6,4";
    assert_refuses(named("r"), tenors, Error::LongFormat, 3);
    assert_reads(PERCENT.with_filter("tenor=6"), tenors, [20240101, 20240201], &[2.0, 4.0], 0);
    assert_refuses(named("b"), "date,a,b\n2024-01,1,2\n2024-01,3,4", Error::RepeatedDate, 3);
}

#[test]
fn a_range_of_dates_includes_its_ends() {
    let text = "d,r\n2024-01-01,junk\n2024-01-02,2\n2024-01-03,.\n2024-01-04,4\n2024-01-05,5\n2024-01-05,.";
    let range = |from, to| PERCENT.with_date_range(Some(date(from)), Some(date(to)));
    assert_reads(range(20240102, 20240104), text, [20240102, 20240104], &[2.0, 4.0], 1);
    assert_refuses(range(20250101, 20250101), text, Error::NoRowsSelected, 0);
    assert_refuses(range(20240104, 20240102), text, Error::BadDateRange, 0);
    assert_refuses(range(20240102, 20240230), text, Error::BadDateRange, 0);
}

#[test]
fn the_first_year_settles_the_century() {
    let text = "d,r\n13/1/98,1\n13/1/99,2\n13/1/00,3";
    assert_reads(PERCENT.with_first_year(1898), text, [18980113, 19000113], &[1.0, 2.0, 3.0], 0);
    assert_refuses(PERCENT.with_first_year(1900), text, Error::AmbiguousCentury, 4);
    assert_refuses(PERCENT.with_first_year(19), text, Error::BadFirstYear, 0);
    let shuffled = "d,r\n13/1/21,2\n13/1/22,3\n13/1/20,1";
    assert_reads(PERCENT.with_first_year(1900), shuffled, [19200113, 19220113], &[1.0, 2.0, 3.0], 0);
}

#[test]
fn a_file_without_data_says_so() {
    for text in ["", "\u{FEFF}", " \r\n\n", ",,\n,,\n"] {
        assert_refuses(PERCENT, text, Error::EmptyFile, 0);
    }
    for text in [
        "DATE,DTB3\n",
        "Date,1 Mo,2 Mo",
        "DATE  VALUE\n",
        "Title\n\nd;r\n;\n",
        ",KEY\nDecimals,2\nlast update,2024-03-01 12:00\n",
    ] {
        assert_refuses(PERCENT, text, Error::HeaderOnly, 0);
    }
}

#[test]
fn columns_are_listed_with_their_first_row() {
    let listing = |file: &str| {
        let mut text = vec![0; columns(file.as_bytes(), &mut []).unwrap()];
        assert_eq!(columns(file.as_bytes(), &mut text), Ok(text.len()));
        String::from_utf8(text).unwrap()
    };
    assert_eq!(
        listing("Zins;x\nDate;\"Höhe\n in  %\"\n2024-01-02;1,5\n"),
        "Date\t2024-01-02\nHöhe in %\t1,5\n"
    );
    assert_eq!(listing("2024-01-02,1,2"), "\t2024-01-02\n\t1\n\t2\n");
    let mut short = [7; 3];
    assert_eq!(columns(NEW_YORK.as_bytes(), &mut short).unwrap_err().cause, Error::OutputTooShort);
    assert_eq!(short, [7; 3]);
}
