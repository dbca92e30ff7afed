//! Stops a long job when the user presses Esc, and keeps it out of the function wizard.

use super::host::Excel;
use super::oper::NOT_AVAILABLE;
use super::place::Place;
use super::{Failure, Result, wizard};
use core::cell::Cell;

/// The work between two polls. The unit is one step of a path, which under the dearest scheme takes of the
/// order of 100 ns. A job with less work than this is never polled, and so has a preview in the wizard.
pub const SLICE: u64 = 1 << 21;

/// Fails if long work should not start, or go on.
pub fn poll() -> Result<()> {
    let message = if Excel::find().is_some_and(Excel::has_break) {
        "stopped by Esc: Ctrl+Alt+F9 calculates it again"
    } else if wizard::is_open() {
        "not calculated while the function wizard is open"
    } else {
        return Ok(());
    };
    Err(Failure { code: NOT_AVAILABLE, place: Place::default(), message })
}

/// Polls before work that cannot be divided, if it is long.
pub fn poll_before(work: u64) -> Result<()> {
    Watch::default().before(work)
}

/// Counts a job's work, and polls once a slice. After one failure it always fails.
#[derive(Default)]
pub struct Watch {
    since_poll: Cell<u64>,
    failure: Cell<Option<Failure>>,
}

impl Watch {
    pub fn before(&self, work: u64) -> Result<()> {
        self.status()?;
        self.since_poll.set(self.since_poll.get().saturating_add(work));
        if self.since_poll.get() >= SLICE {
            self.since_poll.set(0);
            self.failure.set(poll().err());
        }
        self.status()
    }

    pub fn status(&self) -> Result<()> {
        self.failure.get().map_or(Ok(()), Err)
    }
}
