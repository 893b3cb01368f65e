//! A program has one panic handler, and `std` brings its own. So this compiles only while nothing
//! that the core depends on links `std`.
#![no_std]

extern crate weir_core;

#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
