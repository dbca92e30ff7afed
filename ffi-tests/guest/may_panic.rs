//! Code with a panic path, which the link-time proof must reject.
#![no_std]

#[unsafe(no_mangle)]
pub extern "C" fn element(index: usize) -> u8 {
    [2, 3, 5][index]
}
