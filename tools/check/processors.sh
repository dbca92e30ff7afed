#!/bin/sh
# Make must refuse a processor that is unknown or does not fit, and the build script must tell each one's unit
# from its flags. This builds no library.
. "$(dirname "$0")/common.sh"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# refuses TEXT MAKE-ARGUMENTS
refuses() {
    text=$1
    shift
    ! make BUILD="$scratch/build" "$@" > "$scratch/log" 2>&1 || fail "make $* was not refused"
    grep -q -e "$text" "$scratch/log" || { cat "$scratch/log"; fail "make $*: no '$text'"; }
    [ ! -e "$scratch/build" ] || fail "make $* left a folder"
    echo "make says: $text"
}

refuses "is unknown" TARGET=thumbv7em-none-eabihf CPU=cortex-m77
refuses "needs TARGET=thumbv7em" CPU=cortex-m7
refuses "needs TARGET=thumbv8m.main" TARGET=thumbv7em-none-eabihf CPU=cortex-m33
refuses "has no floating-point unit" TARGET=thumbv7em-none-eabihf CPU=cortex-m7+nofp
refuses "CC names a single-precision" TARGET=thumbv7em-none-eabihf CPU=cortex-m7 \
    CC="arm-none-eabi-gcc -mcpu=cortex-m7 -mfloat-abi=hard -mfpu=fpv5-sp-d16"

rustc --edition 2024 --test build-script/float_unit.rs -o "$scratch/float_unit"
"$scratch/float_unit" --quiet
