#!/bin/sh
# Builds the C library for $TARGET and $CPU into the folder given. Make and CMake both call this.
# SIMD=avx2 or SIMD=portable caps the instruction set. STATIC_ONLY=1 leaves out an ELF shared library.
set -eu
caller=$PWD
cd "$(dirname "$0")/.."
. tools/toolchain.sh
out=$(cd "$caller" && mkdir -p "$1" && cd "$1" && pwd)

[ -z "${SIMD:-}" ] || export RUSTFLAGS="${RUSTFLAGS:-} --cfg shortrate_simd=\"$SIMD\""
cargo_for_target rustc --locked --lib --profile $profile --features c-library --crate-type staticlib --quiet \
    --target-dir "$out/cargo"
case $system in *-msvc) name=shortrate.lib ;; *) name=libshortrate.a ;; esac
archive=$out/cargo/$TARGET/$profile/$name
stamp="$(cat "$archive" include/shortrate.h tools/build-library.sh | cksum) ${STATIC_ONLY:-}"
[ "$stamp" != "$(cat "$out/built" 2> /dev/null)" ] || ! ls "$out"/libshortrate*.a > /dev/null 2>&1 || exit 0

functions=$(sed -n 's/^[a-z].*[ *]\(sr_[a-z0-9_]*\)(.*/\1/p' include/shortrate.h)
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
cd "$out"

# The compiler's routines for doubles that src/math/soft_float replaces.
case $TARGET in
    thumb*-none-*) replaced=$(printf '__aeabi_d%s ' add sub mul cmplt cmple cmpeq cmpge cmpgt) ;;
    riscv32*-none-*) replaced="__adddf3 __subdf3 __muldf3" ;;
    *) replaced= ;;
esac

# Rust's archive defines sqrt, fmod and more, which would replace the host's own. This links it into one
# object that keeps a section for each function and shows only sr_*.
make_archive() {
    $CC -r -nostdlib -Wl,--gc-sections,--force-group-allocation $(printf -- '-Wl,-u,%s ' $functions) "$archive" \
        ${replaced:+$(printf -- '-Wl,--wrap=%s ' $replaced)} -o shortrate.o
    $OBJCOPY --wildcard --keep-global-symbol='sr_*' --remove-section=.llvmbc --remove-section=.llvmcmd shortrate.o
    $OBJCOPY --strip-unneeded --wildcard --keep-symbol='*shortrate*' shortrate.o
    rm -f libshortrate.a
    $AR rcsD libshortrate.a shortrate.o
}

case $system${STATIC_ONLY:+:static} in
    wasm32-* | *-msvc*) cp "$archive" $name ;;
    *-apple-*)
        cp "$archive" $name
        dylib=libshortrate.${version%%.*}.dylib
        printf '_%s\n' $functions > exports.txt
        $CC -dynamiclib -install_name "@rpath/$dylib" -current_version "$version" -Wl,-dead_strip \
            -Wl,-exported_symbols_list,exports.txt $(printf -- '-Wl,-u,_%s ' $functions) "$archive" -o "$dylib"
        ln -sf "$dylib" libshortrate.dylib
        ;;
    *-none-* | *:static) make_archive ;;
    *-windows-*)
        printf '%s\n' "LIBRARY shortrate.dll" EXPORTS $functions > shortrate.def
        $CC -shared -s -static-libgcc -Wl,--gc-sections,--out-implib,libshortrate.dll.a shortrate.def "$archive" \
            -o shortrate.dll
        ;;
    *)
        make_archive
        soname=libshortrate.so.${version%%.*}
        echo '{ global: sr_*; local: *; };' > exports.map
        $CC -shared -Wl,--no-undefined,--version-script=exports.map,-soname,"$soname" shortrate.o \
            -o "libshortrate.so.$version"
        ln -sf "libshortrate.so.$version" "$soname"
        ln -sf "$soname" libshortrate.so
        ;;
esac
echo "$stamp" > built
