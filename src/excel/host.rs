//! Calls back into Excel.

use super::oper::{INTEGER, Oper, Value};
use core::ffi::{CStr, c_char, c_void};
use core::ptr::{NonNull, from_ref, null, null_mut};

const REGISTER: i32 = 149;
const FREE: i32 = 0x4000;
const COERCE: i32 = 0x4002;
const ABORT: i32 = 0x4006;
const GET_NAME: i32 = 0x4009;
const SUCCESS: i32 = 0;

type Callback = unsafe extern "system" fn(
    function: i32,
    count: i32,
    arguments: *const *const Oper,
    result: *mut Oper,
) -> i32;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn GetModuleHandleA(name: *const c_char) -> Option<NonNull<c_void>>;
    fn GetProcAddress(module: NonNull<c_void>, name: *const c_char) -> Option<NonNull<c_void>>;
}

/// A function of a DLL that is loaded already or, with no `module`, of the program.
///
/// Safety: `F` is the type of a pointer to that function.
pub unsafe fn loaded_function<F>(module: Option<&CStr>, name: &CStr) -> Option<F> {
    const { assert!(size_of::<F>() == size_of::<NonNull<c_void>>()) };
    unsafe {
        let module = GetModuleHandleA(module.map_or(null(), CStr::as_ptr))?;
        let address = GetProcAddress(module, name.as_ptr())?;
        Some(core::mem::transmute_copy(&address))
    }
}

#[derive(Clone, Copy)]
pub struct Excel(Callback);

impl Excel {
    pub fn find() -> Option<Self> {
        unsafe { loaded_function(None, c"MdCallBack12") }.map(Self)
    }

    fn call(self, function: i32, arguments: &[&Oper]) -> Option<Oper> {
        let mut result = Oper::OMITTED;
        let status =
            unsafe { self.0(function, arguments.len() as i32, arguments.as_ptr().cast(), &mut result) };
        (status == SUCCESS).then_some(result)
    }

    /// Lends `run` the add-in's path, if Excel gives it.
    pub fn with_path(self, run: impl FnOnce(Oper)) {
        if let Some(path) = self.call(GET_NAME, &[]) {
            run(path);
            unsafe { self.0(FREE, 1, &from_ref(&path), null_mut()) };
        }
    }

    pub fn register(self, description: &[&Oper]) {
        self.call(REGISTER, description);
    }

    pub fn as_integer(self, value: &Oper) -> Option<i32> {
        match self.call(COERCE, &[value, &Oper::integer(INTEGER as i32)])?.value() {
            Value::Number(number) => Some(number as i32),
            _ => None,
        }
    }

    /// Whether the user has pressed Esc. With no argument `xlAbort` leaves the break pending, which stops
    /// the other cells too, and is its only form that a thread-safe function may call.
    pub fn has_break(self) -> bool {
        self.call(ABORT, &[]).is_some_and(|answer| matches!(answer.value(), Value::Boolean(true)))
    }
}
