#!/bin/sh
# CMake must find Rust's name for the C compiler's target, or stop. This only configures.
. "$(dirname "$0")/common.sh"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# expect TEXT CMAKE-ARGUMENTS
expect() {
    text=$1
    shift
    rm -rf "$scratch/build"
    cmake -S . -B "$scratch/build" -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY "$@" > "$scratch/log" 2>&1 || true
    tr -s "\n " " " < "$scratch/log" | grep -q -e "$text" || { cat "$scratch/log"; fail "CMake $*: no '$text'"; }
    echo "CMake says: $text"
}

windows="-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_RC_COMPILER=true"
apple="-DCMAKE_SYSTEM_NAME=Darwin -DCMAKE_C_COMPILER=clang -DCMAKE_C_COMPILER_TARGET=x86_64-apple-macos11 -DCMAKE_INSTALL_NAME_TOOL=true"
apple="$apple -DCMAKE_OSX_SYSROOT=$PWD/ffi-tests/macos"
expect "builds for cargo's host"
expect "builds for cargo's host" "-DCMAKE_C_FLAGS=-O2 -flto"
expect "builds for i686-unknown-linux-gnu" -DCMAKE_C_FLAGS=-m32
echo 'add_compile_options(-m32)' > "$scratch/options.cmake"
expect "builds for i686-unknown-linux-gnu" -DCMAKE_PROJECT_INCLUDE="$scratch/options.cmake"
expect "Set SHORTRATE_TARGET" -DCMAKE_C_FLAGS=-mx32
expect "builds for i686-pc-windows-gnu" $windows -DCMAKE_C_COMPILER=i686-w64-mingw32-gcc
for processor in i686 aarch64; do
    expect "builds for $processor-pc-windows-msvc" $windows -DCMAKE_C_COMPILER=clang -DCMAKE_C_COMPILER_TARGET=$processor-pc-windows-msvc
done
expect "builds for aarch64-apple-darwin" $apple -DCMAKE_OSX_ARCHITECTURES=arm64
expect "one architecture at a time" $apple "-DCMAKE_OSX_ARCHITECTURES=arm64;x86_64" -DCMAKE_C_COMPILER_WORKS=ON
expect "Set SHORTRATE_TARGET" -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_C_COMPILER=arm-none-eabi-gcc

# cortex_m TEXT C-FLAGS CMAKE-ARGUMENTS
cortex_m() {
    text=$1 flags=$2
    shift 2
    expect "$text" -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_C_COMPILER=arm-none-eabi-gcc "-DCMAKE_C_FLAGS=$flags" "$@"
}
m7="-mcpu=cortex-m7 -mfloat-abi=hard"
cortex_m "thumbv7em-none-eabihf, as for cortex-m7 " "$m7 -mfpu=fpv5-d16"
cortex_m "thumbv7em-none-eabihf, as for cortex-m4 " "$m7 -mfpu=fpv5-sp-d16"
cortex_m "thumbv7em-none-eabi, as for cortex-m7 " "-mcpu=cortex-m7 -mfloat-abi=softfp"
cortex_m "thumbv7em-none-eabi --" "-mcpu=cortex-m7 -mfloat-abi=soft -mfpu=fpv5-d16"
cortex_m "thumbv8m.main-none-eabihf, as for cortex-m33+nodsp " "-mcpu=cortex-m33+nodsp -mfloat-abi=hard"
cortex_m "thumbv8m.main-none-eabi --" "-mcpu=cortex-m33+nofp -mfloat-abi=softfp"
cortex_m "thumbv6m-none-eabi --" -mcpu=cortex-m0plus
cortex_m "as for cortex-m7+nofp.dp " "$m7" -DSHORTRATE_CPU=cortex-m7+nofp.dp
cortex_m "C flags name a single-precision one" "$m7 -mfpu=fpv5-sp-d16" -DSHORTRATE_CPU=cortex-m7
cortex_m "which no cortex-m4 has" "-mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv5-d16"
cortex_m "needs a thumbv8m.main-none target" "$m7" -DSHORTRATE_CPU=cortex-m33
cortex_m "has no floating-point unit" "$m7" -DSHORTRATE_CPU=cortex-m7+nofp
cortex_m "is unknown" "$m7" -DSHORTRATE_CPU=m7
