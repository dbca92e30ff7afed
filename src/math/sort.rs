//! Heapsort. The sorts of `core` have panic paths.

use crate::certain::impossible;

/// Into rising order of `key`, which is never NaN.
pub fn sort_by_key<T: Copy>(items: &mut [T], key: impl Fn(&T) -> f64) {
    if items.is_sorted_by_key(&key) {
        return;
    }
    for root in (0..items.len() / 2).rev() {
        sift_down(items, root, &key);
    }
    let mut heap = items;
    while let [rest @ .., last] = heap {
        if let Some(largest) = rest.first_mut() {
            core::mem::swap(largest, last);
        }
        sift_down(rest, 0, &key);
        heap = rest;
    }
}

fn sift_down<T: Copy>(heap: &mut [T], mut parent: usize, key: &impl Fn(&T) -> f64) {
    loop {
        let left = 2 * parent + 1;
        let child = match heap.get(left..) {
            Some([first, second, ..]) if key(first) < key(second) => left + 1,
            Some([_, ..]) => left,
            _ => return,
        };
        let Ok([above, below]) = heap.get_disjoint_mut([parent, child]) else { return impossible() };
        if key(above) >= key(below) {
            return;
        }
        core::mem::swap(above, below);
        parent = child;
    }
}

#[cfg(test)]
mod tests {
    use super::sort_by_key;
    use std::vec::Vec;

    #[test]
    fn sorts_as_the_standard_library_does() {
        for len in 0..70 {
            let mut items: Vec<u32> = (0..len).map(|i| (i * i * 31 + 7 * len) % 23).collect();
            let mut expected = items.clone();
            expected.sort_unstable();
            sort_by_key(&mut items, |&item| f64::from(item));
            assert_eq!(items, expected);
        }
    }
}
