#!/bin/sh
# Tests the add-in and the VBA module for the Windows $TARGET under Wine. RECORD=1 rewrites the reference page.
. "$(dirname "$0")/common.sh"
case $TARGET in i686-*) bits=32 ;; *) bits=64 ;; esac
files=$build/excel record=$out/registered.tsv
export PYTHONPATH=tools
tools/build-library.sh "$out"

for dll in "$files/shortrate$bits.xll" "$files/shortrate_vba$bits.dll"; do
    needs_only_windows "$dll"
done
link_windows_alone "$files/objects/$bits/cargo/$TARGET/$profile/libshortrate.a" "$files/objects/$bits/shortrate$bits.xll.def" ||
    fail "the add-in can panic"

# The tests open dialogs, which with no display needs Wine's null driver. Wine reads the choice as it starts.
wine reg add 'HKCU\Software\Wine\Drivers' /v Graphics /d null /f > "$out/wine.log" 2>&1 || fail "Wine did not start"
timeout 60 wineserver --wait || echo "Wine is still in use, so the dialogs may not open" >&2

for test in same_bits awkward ranges long_jobs; do
    compile "$out/$test" -Wl,--kill-at ffi-tests/excel/host.c ffi-tests/excel/$test.c
    printf '%s-bit %s: ' $bits $test
    run "$out/$test" "$files/shortrate$bits.xll" "$record" || fail "$bits-bit $test"
done
python3 tools/excel_reference.py "$record" $([ -n "${RECORD:-}" ] || echo --check)
python3 tools/check/workbook_formulas.py "$files/shortrate.xlsx" "$record" "$out/workbook.txt"
compile "$out/workbook" -Wl,--kill-at ffi-tests/excel/host.c ffi-tests/excel/workbook.c
printf '%s-bit workbook: ' $bits
run "$out/workbook" "$files/shortrate$bits.xll" "$record" "$out/workbook.txt" || fail "$bits-bit workbook"

python3 tools/check/vba_declarations.py $bits > "$out/declarations.txt"
compile "$out/declarations" ffi-tests/excel/declarations.c
printf '%s-bit VBA declarations: ' $bits
run "$out/declarations" "$files/shortrate_vba$bits.dll" "$out/declarations.txt" || fail "$bits-bit VBA declarations"
compile "$out/vba_flags" ffi-tests/excel/vba_flags.c
printf '%s-bit VBA flags: ' $bits
run "$out/vba_flags" "$files/shortrate_vba$bits.dll" || fail "$bits-bit VBA flags"
tools/check/vba-static.sh $bits
