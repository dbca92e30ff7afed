//! Memory from Windows' process heap. Running out of it is an error in a cell, never an abort.

use super::{Failure, Result};
use crate::certain::certain;
use core::ffi::c_void;
use core::ops::{Deref, DerefMut};
use core::ptr::NonNull;
use core::slice;

#[link(name = "kernel32")]
unsafe extern "system" {
    safe fn GetProcessHeap() -> *mut c_void;
    fn HeapAlloc(heap: *mut c_void, flags: u32, bytes: usize) -> *mut c_void;
    fn HeapFree(heap: *mut c_void, flags: u32, memory: *mut c_void) -> i32;
}

pub struct Buffer<T: Copy> {
    start: NonNull<T>,
    len: usize,
}

impl<T: Copy> Buffer<T> {
    pub fn filled(len: usize, value: T) -> Result<Self> {
        const { assert!(align_of::<T>() <= 8) };
        let bytes = len.checked_mul(size_of::<T>()).filter(|&bytes| bytes <= isize::MAX as usize);
        let start = bytes
            .and_then(|bytes| NonNull::new(unsafe { HeapAlloc(GetProcessHeap(), 0, bytes) }.cast::<T>()));
        let start = start.ok_or(Failure::too_large("there is not enough memory"))?;
        (0..len).for_each(|index| unsafe { start.add(index).write(value) });
        Ok(Self { start, len })
    }

    /// Gives up the memory, until [`free`] is called on it.
    pub fn leak(self) -> *mut T {
        core::mem::ManuallyDrop::new(self).start.as_ptr()
    }
}

/// A buffer that grows.
pub struct List<T: Copy> {
    room: Option<Buffer<T>>,
    len: usize,
}

impl<T: Copy> Default for List<T> {
    fn default() -> Self {
        Self { room: None, len: 0 }
    }
}

impl<T: Copy> List<T> {
    pub fn push(&mut self, value: T) -> Result<()> {
        if let Some(slot) = self.room.as_mut().and_then(|room| room.get_mut(self.len)) {
            *slot = value;
        } else {
            let mut room = Buffer::filled(self.len.saturating_add(1).saturating_mul(2), value)?;
            room.iter_mut().zip(self.iter()).for_each(|(slot, kept)| *slot = *kept);
            self.room = Some(room);
        }
        self.len += 1;
        Ok(())
    }
}

impl<T: Copy> Deref for List<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        self.room.as_ref().map_or(&[], |room| certain(room.get(..self.len)))
    }
}

pub unsafe fn free<T>(memory: *mut T) {
    unsafe { HeapFree(GetProcessHeap(), 0, memory.cast()) };
}

impl<T: Copy> Drop for Buffer<T> {
    fn drop(&mut self) {
        unsafe { free(self.start.as_ptr()) }
    }
}

impl<T: Copy> Deref for Buffer<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        unsafe { slice::from_raw_parts(self.start.as_ptr(), self.len) }
    }
}

impl<T: Copy> DerefMut for Buffer<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        unsafe { slice::from_raw_parts_mut(self.start.as_ptr(), self.len) }
    }
}
