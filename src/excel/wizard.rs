//! Whether the function wizard is open. It calls a function again at each key that is typed.
//!
//! Excel has no call for this, so its windows are searched. In doubt the answer is no: that costs only
//! time, where a wrong yes would leave errors in cells.

use super::host::loaded_function;
use core::ffi::c_void;

/// How the class of each of Excel's own dialogs begins, Replace included.
const DIALOG_CLASS: &[u8] = b"bosa_sdm_XL";
/// The wizard shows five arguments at a time, and scrolls through the rest.
const WIZARD_CONTROLS: Controls = Controls { edit_boxes: 5, scroll_bars: 1 };
/// Longer than any class that is looked for.
const CLASS_ROOM: usize = 32;

type Window = *mut c_void;
type Visitor = unsafe extern "system" fn(Window, context: *mut c_void) -> i32;

#[link(name = "kernel32")]
unsafe extern "system" {
    safe fn GetCurrentThreadId() -> u32;
}

#[derive(Default, PartialEq)]
struct Controls {
    edit_boxes: usize,
    scroll_bars: usize,
}

/// Looked up rather than imported: a process that has not loaded USER32 has no windows.
struct User32 {
    each_of_thread: unsafe extern "system" fn(thread: u32, Visitor, context: *mut c_void) -> i32,
    each_child: unsafe extern "system" fn(Window, Visitor, context: *mut c_void) -> i32,
    class_name: unsafe extern "system" fn(Window, name: *mut u8, room: i32) -> i32,
    title_length: unsafe extern "system" fn(Window) -> i32,
    is_visible: unsafe extern "system" fn(Window) -> i32,
}

/// `context` points to a `&mut dyn FnMut(Window)`.
unsafe extern "system" fn visit(window: Window, context: *mut c_void) -> i32 {
    const CARRY_ON: i32 = 1;
    unsafe { (*context.cast::<&mut dyn FnMut(Window)>())(window) };
    CARRY_ON
}

impl User32 {
    fn find() -> Option<Self> {
        let module = Some(c"user32.dll");
        unsafe {
            Some(Self {
                each_of_thread: loaded_function(module, c"EnumThreadWindows")?,
                each_child: loaded_function(module, c"EnumChildWindows")?,
                class_name: loaded_function(module, c"GetClassNameA")?,
                title_length: loaded_function(module, c"GetWindowTextLengthW")?,
                is_visible: loaded_function(module, c"IsWindowVisible")?,
            })
        }
    }

    fn each_own_window(&self, mut action: &mut dyn FnMut(Window)) {
        unsafe { (self.each_of_thread)(GetCurrentThreadId(), visit, (&raw mut action).cast()) };
    }

    fn each_control(&self, dialog: Window, mut action: &mut dyn FnMut(Window)) {
        unsafe { (self.each_child)(dialog, visit, (&raw mut action).cast()) };
    }

    fn class_begins(&self, window: Window, start: &[u8]) -> bool {
        let mut name = [0; CLASS_ROOM];
        unsafe { (self.class_name)(window, name.as_mut_ptr(), CLASS_ROOM as i32) };
        name.get(..start.len()).is_some_and(|name| name.eq_ignore_ascii_case(start))
    }

    /// Microsoft's test is that the dialog has no title. Where it has one, that is in the user's language,
    /// so its controls tell it from Replace.
    fn is_wizard(&self, window: Window) -> bool {
        if !self.class_begins(window, DIALOG_CLASS) || unsafe { (self.is_visible)(window) } == 0 {
            return false;
        }
        let mut controls = Controls::default();
        self.each_control(window, &mut |control| {
            controls.edit_boxes += usize::from(self.class_begins(control, b"EDTBX"));
            controls.scroll_bars += usize::from(self.class_begins(control, b"ScrollBar"));
        });
        controls == WIZARD_CONTROLS || unsafe { (self.title_length)(window) } == 0
    }
}

/// Only this thread's windows count: another Excel's wizard is not calling, and a recalculation thread has none.
pub fn is_open() -> bool {
    let Some(user32) = User32::find() else { return false };
    let mut found = false;
    user32.each_own_window(&mut |window| found |= user32.is_wizard(window));
    found
}
