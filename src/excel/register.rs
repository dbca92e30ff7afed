//! Excel's entry points: registers the table's functions, and frees their results.

use super::heap::free;
use super::oper::{Oper, Value};
use super::output::counted_text;
use super::table::{Function, MAX_ARGUMENTS, functions};
use core::ffi::{c_char, c_void};
use core::ptr::{null, null_mut};

const REGISTER: i32 = 149;
const FREE: i32 = 0x4000;
const GET_NAME: i32 = 0x4009;
/// The texts before the arguments' help, and the empty one after it, without which Excel cuts the last.
const OTHER_TEXTS: usize = 11;

type Callback = unsafe extern "system" fn(
    function: i32,
    count: i32,
    arguments: *const *const Oper,
    result: *mut Oper,
) -> i32;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn GetModuleHandleW(name: *const u16) -> *mut c_void;
    fn GetProcAddress(module: *mut c_void, name: *const c_char) -> Option<Callback>;
}

fn register(excel: Callback, path: Oper, function: &Function) -> bool {
    let mut texts = [[0; 256]; OTHER_TEXTS + MAX_ARGUMENTS];
    let mut rooms = texts.iter_mut();
    let mut text = |text: &mut dyn Iterator<Item = u8>| {
        rooms.next().map_or(Oper::OMITTED, |room| counted_text(room, text))
    };
    let mut opers = [Oper::OMITTED; OTHER_TEXTS + MAX_ARGUMENTS];
    let [module, export, types, name, names, macro_type, category, _, _, help, argument_help @ ..] =
        &mut opers;
    (*module, *macro_type) = (path, Oper::number(1.0));
    *export = text(&mut function.export.bytes());
    // Q is a value or an array, for the result and each argument; $ marks the function as thread-safe.
    *types = text(&mut core::iter::repeat_n(b'Q', function.arguments.len() + 1).chain(*b"$"));
    *name = text(&mut function.name.bytes());
    *names = text(
        &mut function
            .arguments
            .iter()
            .flat_map(|argument| b",".iter().copied().chain(argument.name.bytes()))
            .skip(1),
    );
    *category = text(&mut "shortrate".bytes());
    *help = text(&mut function.help.bytes());
    for (slot, help) in
        argument_help.iter_mut().zip(function.arguments.iter().map(|argument| argument.help).chain([""]))
    {
        *slot = text(&mut help.bytes());
    }
    let (pointers, mut id) = (opers.each_ref().map(core::ptr::from_ref), Oper::OMITTED);
    let count = (OTHER_TEXTS + function.arguments.len().min(MAX_ARGUMENTS)) as i32;
    unsafe {
        excel(REGISTER, count, pointers.as_ptr(), &mut id) == 0 && matches!(id.value(), Value::Number(_))
    }
}

#[unsafe(no_mangle)]
extern "system" fn xlAutoOpen() -> i32 {
    let Some(excel) = (unsafe { GetProcAddress(GetModuleHandleW(null()), c"MdCallBack12".as_ptr()) }) else {
        return 0;
    };
    let mut path = Oper::OMITTED;
    if unsafe { excel(GET_NAME, 0, null(), &mut path) } != 0 {
        return 0;
    }
    let refused = functions().filter(|function| !register(excel, path, function)).count();
    unsafe { excel(FREE, 1, &core::ptr::from_ref(&path), null_mut()) };
    i32::from(refused == 0)
}

#[unsafe(no_mangle)]
unsafe extern "system" fn xlAutoFree12(result: *mut Oper) {
    unsafe { free(result) }
}

/// The name in Excel's list of add-ins. Excel does not free this result, so it is static.
#[unsafe(no_mangle)]
extern "system" fn xlAddInManagerInfo12(_action: *const Oper) -> *const Oper {
    struct Shared(Oper);
    unsafe impl Sync for Shared {}
    static NAME: [u16; 10] = {
        let (mut units, mut index) = ([9; 10], 1);
        while index < units.len() {
            units[index] = b"shortrate"[index - 1] as u16;
            index += 1;
        }
        units
    };
    static INFO: Shared = Shared(Oper::text(NAME.as_ptr()));
    &INFO.0
}
