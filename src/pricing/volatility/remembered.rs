//! A sequence that is costly to make and is read many times, without a workspace.

/// On a host, the caplets of a monthly cap of 30 years, in 9 KiB of stack. In firmware, those of a yearly one.
pub const MOST_REMEMBERED: usize = if cfg!(compact) { 32 } else { 360 };

/// Keeps up to `N` of the first items, and makes any others again at each reading.
pub struct Remembered<I: Iterator, const N: usize> {
    first: heapless::Vec<I::Item, N>,
    rest: I,
    is_whole: bool,
}

impl<I: Iterator<Item: Copy> + Clone, const N: usize> Remembered<I, N> {
    /// Keeps nothing until [`remember`](Self::remember), so that it can be moved into place for nothing.
    #[inline(always)]
    pub fn new(items: I) -> Self {
        Self { first: heapless::Vec::new(), rest: items, is_whole: false }
    }

    #[inline]
    pub fn remember(&mut self) {
        while !self.first.is_full() && !self.is_whole {
            match self.rest.next() {
                Some(item) => {
                    let has_room = self.first.push(item).is_ok();
                    debug_assert!(has_room);
                }
                None => self.is_whole = true,
            }
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = I::Item> + Clone {
        self.first.iter().copied().chain(self.rest.clone())
    }

    /// For items that are too large to copy.
    #[inline]
    pub fn visit(&self, mut visitor: impl FnMut(&I::Item)) {
        self.first.iter().for_each(&mut visitor);
        if !self.is_whole {
            self.rest.clone().for_each(|item| visitor(&item));
        }
    }
}
