//! What a `no_std` library must supply when no Rust program is around it.

/// No exported function can reach this. The link-time check proves it: were it reachable, the library
/// would need `abort`.
#[cfg(not(test))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    #[cfg_attr(target_family = "wasm", link(wasm_import_module = "env"))]
    unsafe extern "C" {
        safe fn abort() -> !;
    }
    abort()
}
