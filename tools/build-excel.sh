#!/bin/sh
# Builds the add-in and the DLL for VBA, for the Windows $TARGET, into the folder given.
set -eu
mkdir -p "$1"
out=$(cd "$1" && pwd)
cd "$(dirname "$0")/.."
unset CC
. tools/toolchain.sh
case $TARGET in i686-*) bits=32 ;; *) bits=64 ;; esac
work=$out/objects/$bits
mkdir -p "$work"

# VBA's structs need the C library itself, which on 32 bits takes doubles aligned to 4 bytes.
library=${BUILD:-build}/$TARGET
tools/build-library.sh "$library"

# The add-in has the same dependencies, so it starts from that build.
[ -d "$work/cargo" ] || cp -Rp "$library/cargo" "$work/cargo"
cargo_for_target rustc --quiet --locked --lib --profile $profile --features excel --crate-type staticlib --target-dir "$work/cargo"
archive=$work/cargo/$TARGET/$profile/libshortrate.a
$CC -std=c99 -O2 -Wall -Wextra -Werror -pedantic -Iinclude -c excel/stdcall.c -o "$work/stdcall.o"

# link_dll NAME PATTERN INPUTS: exports the functions that match, without their stdcall decoration.
link_dll() {
    name=$1 pattern=$2
    shift 2
    { echo EXPORTS; "${prefix}nm" --defined-only "$1" 2> /dev/null | sed -n "s/^[0-9a-f]* T _\{0,1\}\($pattern.*\)/\1/p"; } > "$work/$name.def"
    $CC -shared -s -static-libgcc -Wl,--gc-sections,--kill-at "$work/$name.def" "$@" -o "$out/$name"
}
link_dll shortrate$bits.xll xl "$archive"
link_dll shortrate_vba$bits.dll vba_ "$work/stdcall.o" "$library/cargo/$TARGET/$profile/libshortrate.a"
