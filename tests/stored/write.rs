//! Stores the first paths of each run in the folder given. `tools/store-tallies.sh` builds it on a release.

mod runs;

fn main() {
    let folder = std::env::args().nth(1).expect("a folder");
    runs::each(&mut |name, run| {
        let mut tally = shortrate::Tally::default();
        run(runs::STORED_PATHS, &mut tally).expect(name);
        std::fs::write(format!("{folder}/{name}.bin"), tally.to_bytes()).expect(name);
    });
}
