#!/bin/sh
# Takes the Mach-O route as `make` and `make test` do on a Mac, and links a program to each library. Nothing runs.
TARGET=aarch64-apple-darwin
. "$(dirname "$0")/common.sh"
CC="clang --target=arm64-apple-macos11 -isysroot $PWD/ffi-tests/macos -ffreestanding -fno-stack-protector"
CC="$CC -fuse-ld=lld -B${rust_lld%/*}/gcc-ld -Wno-unused-command-line-argument"
TARGET=$TARGET CC=$CC tools/build-library.sh "$out"
check_mach_o llvm-nm
for library in libshortrate.a libshortrate.dylib; do
    $CC -std=c99 $strict ffi-tests/consumers/cmake/main.c "$out/$library" -Wl,-dead_strip -o "$out/consumer"
done
echo "$TARGET: linked, not run"
