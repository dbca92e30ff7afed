// `tools/check/releases.sh` starts a release's tests with this, and wraps each assertion in corrected.txt in it.

/// Runs an assertion, which must fail.
macro_rules! corrected {
    ($place:literal, $assertion:ident, $($arguments:tt)*) => {{
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| $assertion!($($arguments)*)));
        assert!(outcome.is_err(), "{} holds: take it out of corrected.txt", $place);
        println!("corrected: {}", $place);
    }};
}
