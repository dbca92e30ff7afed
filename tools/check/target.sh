#!/bin/sh
# Builds the library for $TARGET and $CPU, checks what it needs and offers, and runs the conformance program on it.
. "$(dirname "$0")/common.sh"
name=${TARGET:-this machine}${CPU:+ on $CPU}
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

# The archive must use all of the processor's floating-point unit, and no more.
check_unit() {
    # The archive drops the names of the soft-float routines, but their sections keep them.
    "${prefix}objdump" -d "$out/libshortrate.a" > "$out/code.txt"
    case $unit in
        double) unwanted="section .*(__aeabi_[df](add|sub|mul|div|cmp)|libm.*sqrt)" wanted="vsqrt\.f64" ;;
        single) unwanted="section .*(__aeabi_f(add|sub|mul|div|cmp)|libm.*sqrtf)|\sv[a-z]+\.f64" wanted="\svmov" ;;
        none) unwanted="\sv[a-z]+\.f(32|64)" wanted="section .*__aeabi_dmul" ;;
    esac
    ! grep -E -m 5 "$unwanted" "$out/code.txt" || fail "$name: that code does not suit its unit, which is $unit"
    grep -E -q "$wanted" "$out/code.txt" || fail "$name: no '$wanted', though its unit is $unit"
}
[ -z "$unit" ] || check_unit

# Emulation is slow, above all of soft float. A sample is each function's ordinary call and a fixed share of its others.
if [ -z "${FULL:-}" ]; then
    case $TARGET${QUICK:+:quick} in
        *-none-*:quick) SAMPLE=quick ;;
        *-none-* | aarch64-*:quick) SAMPLE=sample ;;
    esac
fi
case ${SAMPLE:-} in
    "") every=1 record=digests ;;
    quick) every=210 record=digests-quick ;;
    *) every=7 record=digests-sample ;;
esac
compile "$out/conformance" -DEVERY=$every ffi-tests/conformance/*.c
check_conformance "$name${SAMPLE:+, one call in $every}" $record
