//! Brings its own panic handler and no allocator, so it builds only if shortrate needs neither.
#![no_std]
#![no_main]

#[link(name = "c")]
unsafe extern "C" {
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    abort()
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    i32::from(consumer::prices_and_simulates() != Ok(true))
}
