//! Sorting short lists.

use std::cmp::Ordering;

/// A stable binary insertion sort, for up to a few hundred items. The standard library's sort adds several KiB of wasm
/// for every type and comparison it is used with.
pub(crate) fn sort_by<T>(items: &mut [T], compare: &dyn Fn(&T, &T) -> Ordering) {
    for end in 1..items.len() {
        let place = items[..end].partition_point(|item| compare(item, &items[end]).is_le());
        (place..end).rev().for_each(|at| items.swap(at, at + 1));
    }
}
