//! Another Rust static library, with `std`, its own panic handler and unwinding.

#[unsafe(no_mangle)]
pub extern "C" fn neighbour_survives_its_own_panic() -> bool {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err()
}
