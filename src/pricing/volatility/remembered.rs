//! A sequence that is costly to make and is read many times, without a workspace.

/// Enough for a swap of 30 years, in under 1 KiB of stack.
pub const MOST_REMEMBERED: usize = 32;

/// Keeps the first `N` items, and makes any others again at each reading.
pub struct Remembered<I: Iterator, const N: usize> {
    first: heapless::Vec<I::Item, N>,
    rest: I,
}

impl<I: Iterator<Item: Copy> + Clone, const N: usize> Remembered<I, N> {
    pub fn new(mut items: I) -> Self {
        let mut first = heapless::Vec::new();
        for item in items.by_ref().take(N) {
            let has_room = first.push(item).is_ok();
            debug_assert!(has_room);
        }
        Self { first, rest: items }
    }

    pub fn iter(&self) -> impl Iterator<Item = I::Item> + Clone {
        self.first.iter().copied().chain(self.rest.clone())
    }
}
