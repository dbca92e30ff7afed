//! Works out a Cortex-M's floating-point unit. Stable Rust shows no Arm features in `cfg`, so this reads the
//! target's name and the compiler's flags. In doubt it claims less, which costs only speed.

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum FloatUnit {
    None,
    Single,
    /// Single precision too.
    Double,
}

/// `flags` are the compiler's arguments, one to an item.
pub fn float_unit(target: &str, flags: &[&str]) -> FloatUnit {
    if !target.starts_with("thumbv7em-") && !target.starts_with("thumbv8m.main-") {
        return FloatUnit::None;
    }
    // Rust takes a processor to have every option that it can be made with.
    let mut unit = match values(flags, "cpu").last() {
        Some("cortex-m7" | "cortex-m55" | "cortex-m85") => FloatUnit::Double,
        Some("cortex-m4" | "cortex-m33" | "cortex-m35p") => FloatUnit::Single,
        _ if target.ends_with("eabihf") => FloatUnit::Single,
        _ => FloatUnit::None,
    };
    for feature in values(flags, "feature").flat_map(|list| list.split(',')) {
        let removes_part_of_unit = feature.starts_with("-fp") || feature.starts_with("-vfp");
        if feature == "-fp64" && unit == FloatUnit::Double {
            unit = FloatUnit::Single;
        } else if feature == "+soft-float" || (removes_part_of_unit && feature != "-fp64") {
            unit = FloatUnit::None;
        }
    }
    unit
}

/// The value of each `-C target-OPTION=`, however it is spelt.
fn values<'a>(flags: &[&'a str], option: &str) -> impl Iterator<Item = &'a str> {
    flags.iter().filter_map(move |flag| {
        let setting = flag.trim_start_matches("-C").trim_start_matches("--codegen=");
        let setting = setting.strip_prefix("target")?.strip_prefix(['-', '_'])?;
        setting.strip_prefix(option)?.strip_prefix('=')
    })
}

/// Run by tools/check/processors.sh, since Cargo does not test a build script.
#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_listed_processor_gets_its_unit() {
        for row in include_str!("../packaging/processors.txt").lines().filter(|row| !row.starts_with('#')) {
            let cells: Vec<&str> = row.split_whitespace().collect();
            let unit = float_unit(&format!("{}-none-eabi", cells[1]), &cells[3..]);
            assert_eq!(format!("{unit:?}").to_lowercase(), cells[2], "{row}");
        }
    }

    #[test]
    fn a_dependant_gets_no_more_than_its_flags_leave() {
        let unit = |flags: &str| float_unit("thumbv7em-none-eabihf", &flags.split(' ').collect::<Vec<_>>());
        assert_eq!(unit(""), FloatUnit::Single);
        assert_eq!(unit("-C target-cpu=cortex-m7"), FloatUnit::Double);
        assert_eq!(unit("--codegen=target_cpu=cortex-m7"), FloatUnit::Double);
        assert_eq!(unit("-Ctarget-cpu=cortex-m7 -Ctarget-cpu=cortex-m4"), FloatUnit::Single);
        assert_eq!(unit("-C target-feature=+dsp,-fp64 -C target-cpu=cortex-m7"), FloatUnit::Single);
        assert_eq!(unit("-Ctarget-cpu=cortex-m7 -Ctarget-feature=-fpregs"), FloatUnit::None);
    }
}
