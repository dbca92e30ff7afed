//! Excel's entry points: registers the table's functions, and frees their results.

use super::heap::free;
use super::host::Excel;
use super::oper::{Oper, VALUE_ERROR};
use super::output::counted_text;
use super::table::{Function, MAX_ARGUMENTS, functions};
use crate::certain::certain;

/// The texts before the arguments' help, and the empty one after it, without which Excel cuts the last.
const OTHER_TEXTS: usize = 11;
/// Excel takes 255 characters in each of these, after their count.
const TEXT_ROOM: usize = 256;

fn register(excel: Excel, path: Oper, function: &Function) {
    let mut texts = [[0; TEXT_ROOM]; OTHER_TEXTS + MAX_ARGUMENTS];
    let mut rooms = texts.iter_mut();
    let mut text = |text: &mut dyn Iterator<Item = u8>| {
        counted_text(certain(rooms.next().map(|room| &mut room[..])), text)
    };
    let mut opers = [Oper::OMITTED; OTHER_TEXTS + MAX_ARGUMENTS];
    let [module, export, types, name, names, macro_type, category, _, _, help, argument_help @ ..] =
        &mut opers;
    *module = path;
    *macro_type = Oper::number(1.0);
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
    let count = OTHER_TEXTS + function.arguments.len();
    excel.register(certain(opers.each_ref().get(..count)));
}

/// Excel requires 1, whatever has happened. A function that it refuses shows as #NAME?, and the rest work.
#[unsafe(no_mangle)]
extern "system" fn xlAutoOpen() -> i32 {
    if let Some(excel) = Excel::find() {
        excel.with_path(|path| functions().for_each(|function| register(excel, path, function)));
    }
    1
}

#[unsafe(no_mangle)]
unsafe extern "system" fn xlAutoFree12(result: *mut Oper) {
    unsafe { free(result) }
}

/// Action 1 asks for the name in Excel's list of add-ins. Excel does not free the result, so it is static.
#[unsafe(no_mangle)]
unsafe extern "system" fn xlAddInManagerInfo12(action: *const Oper) -> *const Oper {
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
    static REFUSAL: Shared = Shared(Oper::error(VALUE_ERROR));
    let action = unsafe { action.as_ref() }.and_then(|action| Excel::find()?.as_integer(action));
    if action == Some(1) { &INFO.0 } else { &REFUSAL.0 }
}
