#!/bin/sh
# The library in someone else's program: beside the host's libm, beside another Rust library, under Valgrind.
. "$(dirname "$0")/common.sh"

compile "$out/own_libm" -fno-builtin ffi-tests/guest/own_libm.c -Wl,--whole-archive "$link" -Wl,--no-whole-archive -lm
run "$out/own_libm" || fail "the host lost its own libm"

rustc --edition 2024 -O -D warnings --crate-type staticlib ffi-tests/guest/neighbour.rs -o "$out/libneighbour.a"
for order in "$out/libneighbour.a" "$link $out/libneighbour.a"; do
    compile "$out/neighbours" ffi-tests/guest/neighbours.c $order
    run "$out/neighbours" || fail "the library does not work beside another Rust library"
done

# The proof of no panic must be able to fail.
rustc --edition 2024 -O -D warnings --crate-type lib --emit obj -C panic=abort ffi-tests/guest/may_panic.rs -o "$out/may_panic.o"
! link_alone "$out/may_panic.o" 2> /dev/null || fail "a bounds check got past the link-time proof"

for program; do
    valgrind --quiet --error-exitcode=1 --leak-check=full $program > /dev/null || fail "Valgrind: $program"
done
echo "guest checks passed"
