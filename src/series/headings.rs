//! What a heading says about its column.

use super::split::trim;
use super::words::{after, has_stem, is_one_of};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Role {
    #[default]
    Unheaded,
    Other,
    /// The observation's date, in so many words.
    Date,
    /// Some date.
    Dated,
    /// The date of something other than the observation.
    Stamp,
    Year,
    Quarter,
    Month,
    Day,
}

const NAMES: [(Role, &[&str]); 5] = [
    (Role::Date, &["date", "dates", "datum", "fecha", "time_period", "observation_date"]),
    (Role::Year, &["year", "y", "yr", "yyyy", "jahr", "année", "annee", "año", "ano", "anno", "jaar"]),
    (Role::Quarter, &["quarter", "qtr", "q", "quartal", "trimestre"]),
    (Role::Month, &["month", "m", "mon", "mo", "mth", "mm", "monat", "mois", "mes", "mês", "mese", "maand"]),
    (Role::Day, &["day", "d", "dy", "dd", "tag", "jour", "día", "dia", "giorno", "dag"]),
];
const STAMPS: [&str; 17] = [
    "updat",
    "realtime",
    "vintage",
    "publi",
    "releas",
    "revis",
    "retriev",
    "download",
    "modified",
    "extract",
    "maturity",
    "expir",
    "settle",
    "issue",
    "stand vom",
    "aktualis",
    "actualiz",
];
const LONGEST_DATE_HEADING: usize = 32;
const DATED: [&str; 5] = ["date", "time", "period", "datum", "fecha"];
/// What labels a number that describes a column.
const PROPERTIES: [&str; 17] = [
    "decimal",
    "dezimal",
    "multipl",
    "unit",
    "einheit",
    "dimension",
    "scale",
    "precision",
    "tenor",
    "term",
    "laufzeit",
    "obs",
    "count",
    "rows",
    "code",
    "series",
    "frequency",
];

impl Role {
    pub fn of(heading: &[char]) -> Self {
        match NAMES.iter().find(|(_, names)| is_one_of(heading, names)) {
            Some((role, _)) => *role,
            None if heading.is_empty() => Self::Unheaded,
            None if after(heading, "time_period:").is_some() => Self::Date,
            None if has_stem(heading, &STAMPS) => Self::Stamp,
            None if has_stem(heading, &DATED) => Self::Dated,
            None => Self::Other,
        }
    }

    pub fn is_part_of_date(self) -> bool {
        matches!(self, Self::Year | Self::Quarter | Self::Month | Self::Day)
    }

    pub fn is_of_time(self) -> bool {
        !matches!(self, Self::Unheaded | Self::Other)
    }
}

/// Whether a row with this label describes the columns, as `Decimals,2` does.
pub fn is_property(label: &[char]) -> bool {
    label.last() == Some(&':') || Role::of(label).is_of_time() || has_stem(label, &PROPERTIES)
}

/// Whether a name that the caller gave is a heading of dates.
pub fn is_date_heading(name: &str) -> bool {
    let mut start = [' '; LONGEST_DATE_HEADING];
    start.iter_mut().zip(name.chars()).for_each(|(slot, c)| *slot = c);
    Role::of(trim(&start)).is_of_time()
}
