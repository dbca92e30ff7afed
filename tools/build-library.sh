#!/bin/sh
# Builds the C library into the folder given. Make and CMake both call this.
# Reads CC, OBJCOPY, AR, CARGO and SIMD (avx2 or portable, to cap the instruction set).
set -eu
mkdir -p "$1"
out=$(cd "$1" && pwd)
cd "$(dirname "$0")/.."
: "${CC:=cc}" "${OBJCOPY:=objcopy}" "${AR:=ar}" "${CARGO:=cargo}"

$CARGO rustc --locked --lib --profile c-library --features c-library --crate-type staticlib --target-dir "$out/cargo"
archive=$out/cargo/c-library/libshortrate.a
[ "$archive" -nt "$out/libshortrate.a" ] || [ ! -e "$out/libshortrate.a" ] || exit 0

# Rust's archive defines sqrt, fmod and more, which would replace the host's own. Link it into one object
# that keeps a section for each function and shows only sr_*.
roots=$(grep -o '\bsr_[a-z0-9_]*(' include/shortrate.h | sed 's/^/-Wl,-u,/; s/($//')
$CC -r -nostdlib -Wl,--gc-sections -Wl,--force-group-allocation $roots "$archive" -o "$out/shortrate.o"
$OBJCOPY --wildcard --keep-global-symbol='sr_*' --remove-section=.llvmbc --remove-section=.llvmcmd \
    --strip-unneeded "$out/shortrate.o"
rm -f "$out/libshortrate.a"
$AR rcsD "$out/libshortrate.a" "$out/shortrate.o"
$CC -shared -Wl,--no-undefined "$out/shortrate.o" -o "$out/libshortrate.so"
