#!/bin/sh
# Prints the instructions of a bond price and an Euler step on a Cortex-M7 with a double-precision unit. Each
# budget is far below what soft float takes.
export TARGET=thumbv7em-none-eabihf CPU=cortex-m7
. "$(dirname "$0")/common.sh"
tools/build-library.sh "$out"
runner="${runner% -kernel} -icount shift=6 -kernel"

# measure FAMILY BUDGET
measure() {
    compile "$out/probe" -Os -fno-strict-aliasing -DFAMILY="$1" ffi-tests/firmware/probe.c
    figures=$(run "$out/probe") || fail "$1 returned an error"
    instructions=${figures#* }
    echo "| $(echo "$1" | tr _ ' ') | $instructions |"
    [ "$instructions" -le "$2" ] || fail "$1: over $2 instructions on Cortex-M7"
}

echo "| family, on Cortex-M7 | instructions per unit |"
echo "|---|--:|"
measure bond_prices 600
measure euler_steps 170
