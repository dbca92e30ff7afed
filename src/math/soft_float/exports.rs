//! Stand-ins for the compiler's routines, under the names that the linker's `--wrap` looks for. Only
//! tools/build-library.sh asks for that, so the rest of a program keeps its own routines.

use super::add::add;
use super::parts::SIGN;

#[cfg_attr(target_arch = "arm", unsafe(export_name = "__wrap___aeabi_dsub"))]
#[cfg_attr(target_arch = "riscv32", unsafe(export_name = "__wrap___subdf3"))]
extern "C" fn subtract(a: u64, b: u64) -> u64 {
    add(a, b ^ SIGN)
}

#[cfg_attr(target_arch = "arm", unsafe(export_name = "__wrap___aeabi_dmul"))]
#[cfg_attr(target_arch = "riscv32", unsafe(export_name = "__wrap___muldf3"))]
extern "C" fn multiply(a: u64, b: u64) -> u64 {
    super::multiply::multiply(a, b)
}

#[cfg(target_arch = "arm")]
#[unsafe(export_name = "__wrap___aeabi_dcmplt")]
#[inline(never)]
extern "C" fn less(a: u64, b: u64) -> bool {
    super::compare::less(a, b)
}

#[cfg(target_arch = "arm")]
#[unsafe(export_name = "__wrap___aeabi_dcmpeq")]
#[inline(never)]
extern "C" fn equal(a: u64, b: u64) -> bool {
    super::compare::equal(a, b)
}

#[cfg(target_arch = "arm")]
#[unsafe(export_name = "__wrap___aeabi_dcmple")]
#[inline(never)]
extern "C" fn at_most(a: u64, b: u64) -> bool {
    less(a, b) || equal(a, b)
}

#[cfg(target_arch = "arm")]
#[unsafe(export_name = "__wrap___aeabi_dcmpgt")]
extern "C" fn greater(a: u64, b: u64) -> bool {
    less(b, a)
}

#[cfg(target_arch = "arm")]
#[unsafe(export_name = "__wrap___aeabi_dcmpge")]
extern "C" fn at_least(a: u64, b: u64) -> bool {
    at_most(b, a)
}
