#!/bin/sh
# Builds the library for $TARGET, checks what it needs and offers, and runs the conformance program on it.
. "$(dirname "$0")/common.sh"
name=${TARGET:-this machine}
tools/build-library.sh "$out"
declared=$(declared_functions)

defined_globals() {
    readelf -sW "$1" | awk '$5 ~ /GLOBAL|WEAK|UNIQUE/ && $7 != "UND" { print $8 }' | sort -u
}

case $system in
    wasm32-*) ;; # Linking the program below fails if abort or an allocator is wanted.
    *-apple-*) check_mach_o nm ;;
    *-windows-*)
        needs_only_windows "$out/shortrate.dll"
        link_windows_alone "$out/cargo/$TARGET/$profile/libshortrate.a" "$out/shortrate.def" || fail "$name: the library can panic"
        sed -n '/Ordinal\/Name Pointer/,/^$/s/.*[0-9]\] //p' "$out/dll.txt" | sort | diff "$declared" - ||
            fail "$name: the exports are not the header's"
        ;;
    *)
        for library in "$out"/libshortrate.a "$out"/libshortrate.so; do
            [ ! -e "$library" ] || defined_globals "$library" | diff "$declared" - ||
                fail "$name: the globals of $library are not the header's"
        done
        link_alone "$out/libshortrate.a" || { tools/check/find-panics.sh; fail "$name: the library can panic or allocate"; }
        ;;
esac

# Emulation is slow, above all of soft float. A sample is each function's ordinary call and a fixed share of its others.
if [ -z "${FULL:-}" ]; then
    case $TARGET${QUICK:+:quick} in
        *-none-*:quick) SAMPLE=quick ;;
        *-none-* | aarch64-*:quick) SAMPLE=sample ;;
    esac
fi
case ${SAMPLE:-} in
    "") every=1 record=digests ;;
    quick) every=70 record=digests-quick ;;
    *) every=7 record=digests-sample ;;
esac
compile "$out/conformance" -DEVERY=$every ffi-tests/conformance/*.c
check_conformance "$name${SAMPLE:+, one call in $every}" $record
