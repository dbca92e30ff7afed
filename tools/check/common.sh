# Sourced by the checks: moves to the repository's root, and builds and runs C programs for $TARGET and $CPU.
set -eu
cd "$(dirname "$0")/../.."
unset CC AR OBJCOPY
. tools/toolchain.sh
build=${BUILD:-build}
out=$build${TARGET:+/$TARGET}${CPU:+/$CPU}
strict="-Wall -Wextra -Werror -pedantic -ffp-contract=off -Iinclude"
rust_lld=$(rustc --print target-libdir)/../bin/rust-lld

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

bare_metal() {
    echo "--specs=picolibc.specs --oslib=semihost --crt0=hosted -Wl,--gc-sections"
    echo "-Wl,--defsym=__flash=$1,--defsym=__flash_size=2M,--defsym=__ram=$2,--defsym=__ram_size=4M"
    echo "-Wl,--defsym=__stack_size=64K,-z,noexecstack"
}

suffix= link="$out/libshortrate.a"
qemu="-nographic -monitor none -serial none -nic none -chardev stdio,id=out -semihosting-config enable=on,chardev=out"
case $CPU in cortex-m7*) board=mps2-an500 ;; *) board=mps2-an386 ;; esac
case $TARGET in
    thumbv7em-*) link="$(bare_metal 0 0x20000000) $link" runner="qemu-system-arm -M $board $qemu -kernel" ;;
    thumbv8m.main-*) link="$(bare_metal 0x10000000 0x38000000) $link" runner="qemu-system-arm -M mps2-an505 $qemu -kernel" ;;
    thumbv6m-*) link="$(bare_metal 0 0x20000000) $link" runner="qemu-system-arm -M mps2-an385 $qemu -kernel" ;;
    riscv32*) link="$(bare_metal 0x80000000 0x80200000) $link" runner="qemu-system-riscv32 -M virt -bios none $qemu -kernel" ;;
    aarch64-*) link="-static $link" runner=qemu-aarch64 ;;
    *-windows-*)
        suffix=.exe link="$out/libshortrate.dll.a" runner=wine
        # Outside the tree: a prefix holds a link to /, which tools that walk the tree would follow.
        export WINEDEBUG=-all WINEPREFIX="${TMPDIR:-/tmp}/shortrate-wine-$(id -u)-${TARGET%%-*}"
        ;;
    wasm32-*) runner="node tools/check/run-wasm.mjs" ;;
    *) runner= ;;
esac
# The x87 unit would round the test's own inputs differently.
case $TARGET in i686-*) strict="$strict -msse2 -mfpmath=sse" ;; esac

# compile OUTPUT FLAGS SOURCES
compile() {
    program=$1
    shift
    case $TARGET in
        wasm32-*)
            flags=$strict
            for source; do
                case $source in
                    -*) flags="$flags $source" ;;
                    *) clang --target=wasm32 -ffreestanding -std=c99 -O2 $flags -c "$source" -o "$program.${source##*/}.o" ;;
                esac
            done
            "$rust_lld" -flavor wasm --no-entry --export=run_catalogue \
                "$program".*.o $link -o "$program"
            ;;
        *) $CC -std=c99 -O2 $strict "$@" $link -o "$program$suffix" ;;
    esac
}

# run PROGRAM ARGUMENTS
run() {
    program=$1
    shift
    # macOS has no timeout.
    limit=$(command -v timeout > /dev/null && echo timeout 3000 || true)
    $limit $runner "$program$suffix" "$@" < /dev/null 2> "$program.log" || { cat "$program.log" >&2; false; }
}

# Builds $checked, in which an overflow or a failed assertion aborts. It reports its coverage, for the fuzzer.
checked=$build/checked/checked/libshortrate.a
build_checked() {
    $CARGO rustc --quiet --locked --lib --profile checked --features c-library --crate-type staticlib \
        --target-dir "$build/checked" -- -Cpasses=sancov-module \
        $(printf -- '-Cllvm-args=-sanitizer-coverage-%s ' level=3 inline-8bit-counters pc-table trace-compares)
}

declared_functions() {
    sed -n 's/^[a-z].*[ *]\(sr_[a-z0-9_]*\)(.*/\1/p' include/shortrate.h | sort > "$out/declared.txt"
    echo "$out/declared.txt"
}

# check_conformance NAME RECORD: runs the conformance program, and compares its bits with that record.
check_conformance() {
    run "$out/conformance" > "$out/conformance.raw" || { grep FAIL "$out/conformance.raw"; fail "$1: conformance"; }
    tr -d '\r' < "$out/conformance.raw" > "$out/conformance.txt"
    grep -o '^sr_[a-z0-9_]*' "$out/conformance.txt" | sort | diff "$(declared_functions)" - ||
        fail "ffi-tests/conformance/calls.def does not list the header's functions"
    [ -n "${RECORD:-}" ] || diff "ffi-tests/conformance/$2.txt" "$out/conformance.txt" ||
        fail "$1: the bits differ from the record (after an intended change, run 'make digests')"
    echo "$1: $(tail -n 1 "$out/conformance.txt"), same bits as the record"
}

# check_mach_o NM: the dynamic library offers the header's functions, and neither aborts nor allocates.
check_mach_o() {
    $1 -gUj "$out/libshortrate.dylib" | sed 's/^_//' | sort | diff "$(declared_functions)" - ||
        fail "the exports of libshortrate.dylib are not the header's"
    ! $1 -uj "$out/libshortrate.dylib" | grep 'abort\|alloc' || fail "libshortrate.dylib can panic or allocate"
}

# link_alone ARCHIVE: links all of it with no C library. The panic handler calls abort, so this fails if a
# panic path is left, as it does if anything allocates.
link_alone() {
    $CC -nostdlib -static -Wl,-e,0,-z,noexecstack $(printf -- '-Wl,--defsym=%s=0 ' memcpy memmove memset memcmp bcmp) \
        -Wl,--whole-archive "$1" -Wl,--no-whole-archive -o "$out/alone"
}

# link_windows_alone ARCHIVE DEF: the same proof for a DLL, which may also call KERNEL32.
link_windows_alone() {
    case $TARGET in i686-*) under=_ ;; *) under= ;; esac
    $CC -shared -s -nostdlib -Wl,-e,0,--gc-sections,--kill-at $(printf -- "-Wl,--defsym=$under%s=__image_base__ " memcpy memmove memset memcmp) \
        "$2" "$1" -lkernel32 -lgcc -o "$out/alone.dll"
}

needs_only_windows() {
    "${prefix}objdump" -p "$1" > "$out/dll.txt"
    ! grep 'DLL Name' "$out/dll.txt" | grep -iv 'kernel32.dll\|msvcrt.dll' || fail "$1 needs a DLL that Windows lacks"
}
