#!/bin/sh
# Builds the library for $TARGET, checks what it needs and offers, and runs the conformance program on it.
. "$(dirname "$0")/common.sh"
name=${TARGET:-this machine}
tools/build-library.sh "$out"
sed -n 's/^[a-z].*[ *]\(sr_[a-z0-9_]*\)(.*/\1/p' include/shortrate.h | sort > "$out/declared.txt"

defined_globals() {
    readelf -sW "$1" | awk '$5 ~ /GLOBAL|WEAK|UNIQUE/ && $7 != "UND" { print $8 }' | sort -u
}

case $TARGET in
    wasm32-*) ;; # Linking the program below fails if abort or an allocator is wanted.
    *-windows-*)
        needs_only_windows "$out/shortrate.dll"
        link_windows_alone "$out/cargo/$TARGET/$profile/libshortrate.a" "$out/shortrate.def" || fail "$name: the library can panic"
        sed -n '/Ordinal\/Name Pointer/,/^$/s/.*[0-9]\] //p' "$out/dll.txt" | sort | diff "$out/declared.txt" - ||
            fail "$name: the exports are not the header's"
        ;;
    *)
        for library in "$out"/libshortrate.a "$out"/libshortrate.so; do
            [ ! -e "$library" ] || defined_globals "$library" | diff "$out/declared.txt" - ||
                fail "$name: the globals of $library are not the header's"
        done
        link_alone "$out/libshortrate.a" || { tools/check/find-panics.sh; fail "$name: the library can panic or allocate"; }
        ;;
esac

compile "$out/conformance" ffi-tests/conformance/*.c
run "$out/conformance" > "$out/conformance.raw" || { grep FAIL "$out/conformance.raw"; fail "$name: conformance"; }
tr -d '\r' < "$out/conformance.raw" > "$out/conformance.txt"
grep -o '^sr_[a-z0-9_]*' "$out/conformance.txt" | sort | diff "$out/declared.txt" - ||
    fail "ffi-tests/conformance/calls.def does not list the header's functions"
[ -n "${RECORD:-}" ] || diff ffi-tests/conformance/digests.txt "$out/conformance.txt" ||
    fail "$name: the bits differ from the record (after an intended change, run 'make digests')"
echo "$name: $(tail -n 1 "$out/conformance.txt"), same bits as the record"
