#!/bin/sh
# Prints flash, static RAM, stack and instructions for each function family on Cortex-M4F, enforces the
# budgets, and runs the bare-metal example.
export TARGET=thumbv7em-none-eabihf
. "$(dirname "$0")/common.sh"
tools/build-library.sh "$out"
runner="${runner% -kernel} -icount shift=6 -kernel"

measure() {
    compile "$out/probe" -Os -fno-strict-aliasing -fdata-sections -Wl,-u,memory -DFAMILY="$1" ffi-tests/firmware/probe.c
    figures=$(run "$out/probe") || fail "$1 returned an error"
    set -- $("${prefix}size" "$out/probe" | tail -n 1 | cut -f 1-3) $figures
    flash=$(($1 + $2)) ram=$(($2 + $3)) stack=$4 instructions=$5
}

measure nothing
base_flash=$flash base_ram=$ram
echo "| family | flash, bytes | static RAM | stack, bytes | instructions per unit |"
echo "|---|--:|--:|--:|--:|"
for family in $(sed -n 's/^static inline int \([a-z_]*\)(void).*/\1/p' ffi-tests/firmware/families.h | tail -n +2); do
    measure "$family"
    flash=$((flash - base_flash)) ram=$((ram - base_ram))
    echo "| $(echo "$family" | tr _ ' ') | $flash | $ram | $stack | $instructions |"
    [ "$ram" -eq 0 ] || fail "$family takes static RAM"
    if [ "$family" = bond_prices_moments_and_euler ]; then
        [ "$flash" -le 24576 ] || fail "over 24 KiB of flash"
        [ "$stack" -le 2048 ] || fail "over 2 KiB of stack"
        budgets=held
    fi
done
[ "${budgets:-}" ] || fail "the budgeted family was not measured"

make --no-print-directory -s -C examples-c/bare-metal SHORTRATE="$(cd "$out" && pwd)" OUT="$(cd "$out" && pwd)" run
