# Sourced. For $TARGET (empty for this machine) it sets the C tools, and defines cargo_for_target.
# CC, AR and OBJCOPY from the environment win.
unset MAKEFLAGS MFLAGS # Cargo would warn about a job server that it cannot reach.
case ${TARGET:=} in
    thumbv7em-none-eabihf) prefix=arm-none-eabi- machine="-mthumb -mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16" ;;
    thumbv6m-none-eabi) prefix=arm-none-eabi- machine="-mthumb -mcpu=cortex-m0" ;;
    thumb*) prefix=arm-none-eabi- machine=-mthumb ;;
    riscv32imac-unknown-none-elf) prefix=riscv64-unknown-elf- machine="-march=rv32imac -mabi=ilp32" ;;
    *-unknown-linux-gnu) prefix=${TARGET%%-*}-linux-gnu- machine= ;;
    *-pc-windows-gnu) prefix=${TARGET%%-*}-w64-mingw32- machine= ;;
    *) prefix= machine= ;;
esac
: "${CC:=${prefix:+${prefix}g}cc $machine}" "${AR:=${prefix}ar}" "${OBJCOPY:=${prefix}objcopy}" "${CARGO:=cargo}"
# The target, or this machine's.
system=${TARGET:-$($CARGO -vV | sed -n 's/^host: //p')}
case $TARGET in *-none-*) profile=firmware ;; *) profile=c-library ;; esac

# cargo_for_target SUBCOMMAND ARGUMENTS: uses the target's prebuilt core if it is installed. Otherwise it
# builds core, from the toolchain's own sources or from Debian's.
cargo_for_target() {
    subcommand=$1
    shift
    if [ -z "$TARGET" ]; then
        $CARGO "$subcommand" "$@"
    elif [ -d "$(rustc --print target-libdir --target "$TARGET")" ]; then
        $CARGO "$subcommand" --target "$TARGET" "$@"
    elif [ -d "$(rustc --print sysroot)/lib/rustlib/src/rust/library" ]; then
        RUSTC_BOOTSTRAP=1 $CARGO "$subcommand" -Zbuild-std=core --target "$TARGET" "$@"
    elif dpkg -L rustc-web cargo-web rust-web-src > /dev/null 2>&1; then
        # Its folder goes first, so that rustc and clippy are Debian's too.
        debian=$(dirname "$(dpkg -L rustc-web | grep 'bin/rustc$')")
        case $subcommand in clippy) program=cargo-clippy ;; *) program=cargo ;; esac
        PATH=$debian:$PATH CARGO=$debian/cargo RUSTC=$debian/rustc RUSTC_BOOTSTRAP=1 \
            "$debian/$program" "$subcommand" -Zbuild-std=core --target "$TARGET" "$@"
    else
        echo "Rust has no library for $TARGET: run 'rustup target add $TARGET'" >&2
        return 1
    fi
}
