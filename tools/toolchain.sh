# Sourced. For $TARGET (empty for this machine) and $CPU (empty for any that the target allows) it sets the C tools,
# and defines cargo_for_target. CC, AR and OBJCOPY from the environment win.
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

refuse_cpu() {
    echo "CPU=$CPU $*" >&2
    exit 1
}

# Checks $CPU against the target, and sets the flags of both compilers.
choose_cpu() {
    set -- $(awk -v cpu="$CPU" '$1 == cpu && !/^#/' packaging/processors.txt)
    [ $# -gt 0 ] || refuse_cpu "is unknown. Choose from:" $(awk '!/^#/ { print $1 }' packaging/processors.txt)
    architecture=$2 unit=$3
    shift 3
    case $TARGET:$unit in
        "$architecture"-none-eabihf:none) refuse_cpu "has no floating-point unit, which $TARGET needs" ;;
        "$architecture"-none-eabihf:*) abi=hard ;;
        "$architecture"-none-eabi:none) abi=soft ;;
        "$architecture"-none-eabi:*) abi=softfp ;;
        *:none) refuse_cpu "needs TARGET=$architecture-none-eabi" ;;
        *) refuse_cpu "needs TARGET=$architecture-none-eabihf, or -eabi for softfp" ;;
    esac
    # In __ARM_FP, 4 is single precision, 2 half and 8 double.
    if [ "$unit" = double ] && [ -n "${CC:-}" ] && $CC -dM -E - < /dev/null | grep -q '__ARM_FP \(0x\)\{0,1\}[46]$'; then
        refuse_cpu "has a double-precision unit, but CC names a single-precision one: use CPU=$CPU+nofp.dp"
    fi
    machine="-mthumb -mcpu=$CPU -mfloat-abi=$abi"
    cpu_flags=$*
}

# A Cortex-M's floating-point unit: none, single or double.
case $TARGET in thumb*hf) unit=single ;; thumb*) unit=none ;; *) unit= ;; esac
cpu_flags=
[ -z "${CPU:=}" ] || choose_cpu
: "${CC:=${prefix:+${prefix}g}cc $machine}" "${AR:=${prefix}ar}" "${OBJCOPY:=${prefix}objcopy}" "${CARGO:=cargo}"
# The target, or this machine's.
system=${TARGET:-$($CARGO -vV | sed -n 's/^host: //p')}
case $TARGET in *-none-*) profile=firmware ;; *) profile=c-library ;; esac

has_own_core() {
    [ -z "$TARGET" ] || [ -d "$(rustc --print target-libdir --target "$TARGET")" ]
}

# Chooses a compiler that comes with core's sources: the one in use, or else Debian's.
choose_compiler_with_sources() {
    clippy=$CARGO
    [ ! -d "$(rustc --print sysroot)/lib/rustlib/src/rust/library" ] || return 0
    if ! dpkg -L rustc-web cargo-web rust-web-src > /dev/null 2>&1; then
        echo "Rust has no library for $TARGET: run 'rustup target add $TARGET'" >&2
        return 1
    fi
    # Its folder goes first, so that rustc and clippy are Debian's too.
    debian=$(dirname "$(dpkg -L rustc-web | grep 'bin/rustc$')")
    export PATH="$debian:$PATH" CARGO="$debian/cargo" RUSTC="$debian/rustc"
    clippy=$debian/cargo-clippy
    # Rustup's compiler brings a fast allocator. Debian's gains about a seventh from one.
    allocator=/usr/lib/$(uname -m)-linux-gnu/libmimalloc.so.2
    [ ! -e "$allocator" ] || export LD_PRELOAD="$allocator" MIMALLOC_LARGE_OS_PAGES=1
}

shipped_profiles() {
    sed -n '/^\[profile\.c-library\]/,/^$/p; /^\[profile\.firmware\]/,/^$/p' Cargo.toml
}

# Where tools/build-core.sh keeps core. Another compiler or profile gets another folder.
kept_sysroot() {
    key=$({ "${RUSTC:-rustc}" -vV && shipped_profiles; } | cksum | cut -d ' ' -f 1)
    echo "${XDG_CACHE_HOME:-${HOME:-}/.cache}/shortrate/core-$key"
}

# cargo_for_target SUBCOMMAND ARGUMENTS: uses the target's core if rustup or tools/build-core.sh has installed
# it. Otherwise it builds core as well.
cargo_for_target() (
    subcommand=$1
    shift
    [ -z "$cpu_flags" ] || export RUSTFLAGS="${RUSTFLAGS:-} $cpu_flags"
    if has_own_core; then
        exec $CARGO "$subcommand" ${TARGET:+--target "$TARGET"} "$@"
    fi
    choose_compiler_with_sources || exit
    case $subcommand in clippy) program=$clippy ;; *) program=$CARGO ;; esac
    if [ -d "$(kept_sysroot)/lib/rustlib/$TARGET" ]; then
        # Unlike rustup's, this core offers its own instances of generic functions. LLVM cannot inline those into
        # code for another processor, and their panic paths would stay.
        [ -z "$cpu_flags" ] || export RUSTC_BOOTSTRAP=1 RUSTFLAGS="$RUSTFLAGS -Zshare-generics=off"
        RUSTFLAGS="${RUSTFLAGS:-} --sysroot $(kept_sysroot)" $program "$subcommand" --target "$TARGET" "$@"
    else
        RUSTC_BOOTSTRAP=1 $program "$subcommand" -Zbuild-std=core --target "$TARGET" "$@"
    fi
)
