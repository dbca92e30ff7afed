#!/bin/sh
# Checks the VBA module statically, as Office of the bitness given (32 or 64) compiles it.
. "$(dirname "$0")/common.sh"
bits=$1
work=$build/vba-static/$bits
mkdir -p "$work/sound" "$work/faulty"

analyse() {
    "$build/venv/bin/pyvbaanalysis" --whole-project "$work/$1/shortrate.bas" > "$work/$1.txt"
}

# The analyser always takes Win64 to be true.
case $bits in
    32) win64=False ;;
    64) win64=True ;;
    *) fail "the bitness must be 32 or 64" ;;
esac
sed "s/^#If Win64 Then/#If $win64 Then/" excel/shortrate.bas > "$work/sound/shortrate.bas"
analyse sound || { cat "$work/sound.txt" >&2; fail "the $bits-bit VBA module"; }

# It must see a fault in this bitness alone: a declaration that has lost its parameter. The wrappers are
# left off, to save time.
sed -e "/Function sr_status_message Lib \"shortrate_vba$bits/s/(.*)/()/" -e '/^Public Function ShortrateSimulation/,$d' \
    "$work/sound/shortrate.bas" > "$work/faulty/shortrate.bas"
! analyse faulty && grep -q " error .*sr_status_message" "$work/faulty.txt" ||
    fail "the static check missed a planted fault"
echo "the $bits-bit VBA module passes the static check"
