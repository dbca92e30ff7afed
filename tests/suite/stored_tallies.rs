//! Tallies that release 1.0.0 stored part of the way through a run, for every model that it simulates.

#[path = "../stored/runs.rs"]
mod runs;

use runs::STORED_PATHS;
use shortrate::Tally;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/stored/tallies-1.0.0");
const ALL_PATHS: u64 = 500;

#[test]
fn every_stored_tally_resumes_to_the_bits_of_an_unbroken_run() {
    let mut resumed = 0;
    runs::each(&mut |name, run| {
        let bytes = std::fs::read(format!("{FOLDER}/{name}.bin")).expect(name);
        let mut stored = Tally::from_bytes(&bytes).expect(name);
        assert_eq!(stored.path_range(), 0..STORED_PATHS, "{name}");
        assert_eq!(stored.to_bytes().as_slice(), bytes, "{name}");
        assert!(stored.estimate().expect(name).standard_error > 0.0, "{name}");

        let mut unbroken = Tally::default();
        run(ALL_PATHS, &mut unbroken).expect(name);
        run(ALL_PATHS, &mut stored).expect(name);
        assert_eq!(stored.paths(), ALL_PATHS, "{name}");
        assert!(stored == unbroken, "{name}: {:?} for {:?}", stored.estimate(), unbroken.estimate());
        resumed += 1;
    });
    assert_eq!(resumed, std::fs::read_dir(FOLDER).unwrap().count(), "a stored tally has no run");
}
