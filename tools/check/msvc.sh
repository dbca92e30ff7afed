#!/bin/sh
# Runs the conformance program under the MSVC ABI: Rust's archive, clang, lld and Wine. None of it is Microsoft's.
TARGET=x86_64-pc-windows-msvc
. "$(dirname "$0")/common.sh"
TARGET=$TARGET tools/build-library.sh "$out"
for source in ffi-tests/msvc/start.c ffi-tests/conformance/*.c; do
    [ "${source##*/}" = main.c ] || clang --target=$TARGET -ffreestanding -std=c99 -O2 $strict -c "$source" -o "$out/${source##*/}.obj"
done
for name in kernel32 msvcrt; do
    llvm-dlltool -m i386:x86-64 -d ffi-tests/msvc/$name.def -l "$out/$name.lib"
done
# With no abort to link to, this also proves that no panic path is left.
"$rust_lld" -flavor link /nodefaultlib /entry:start /subsystem:console /opt:ref /stack:0x100000,0x100000 \
    "$out"/*.c.obj "$out/shortrate.lib" "$out/kernel32.lib" "$out/msvcrt.lib" "/out:$out/conformance.exe"
check_conformance $TARGET digests
