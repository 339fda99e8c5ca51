//! The order of a merged list.

use rustc_hash::{FxHashMap, FxHashSet};

/// The fewest items whose moving explains how `side` differs in order from `base`.
pub fn moved<'a>(base: &[&str], side: &[&'a str]) -> FxHashSet<&'a str> {
    let places: FxHashMap<&str, usize> = base.iter().copied().zip(0..).collect();
    let known: Vec<(&str, usize)> = side
        .iter()
        .filter_map(|key| Some((*key, *places.get(key)?)))
        .collect();
    // The longest rising run stayed: `ends[n]` closes the best run of n + 1 items so far.
    let mut ends = Vec::<usize>::new();
    let mut before = Vec::new();
    for (index, (_, place)) in known.iter().enumerate() {
        let length = ends.partition_point(|end| known[*end].1 < *place);
        before.push(length.checked_sub(1).map(|shorter| ends[shorter]));
        match ends.get_mut(length) {
            Some(end) => *end = index,
            None => ends.push(index),
        }
    }
    let mut moved: FxHashSet<&str> = known.iter().map(|(key, _)| *key).collect();
    for stayed in std::iter::successors(ends.last().copied(), |index| before[*index]) {
        moved.remove(known[stayed].0);
    }
    moved
}

/// Every item of either side: ours in our order, and what they added or moved after the item it follows in theirs.
/// Where both added at one place ours come first, and where both moved one item our move holds.
pub fn merged<'a>([base, ours, theirs]: [&[&'a str]; 3]) -> Vec<&'a str> {
    let set = |keys: &[&'a str]| keys.iter().copied().collect::<FxHashSet<&str>>();
    let in_ours = set(ours);
    let in_theirs = set(theirs);
    let we_moved = moved(base, ours);
    let they_moved = moved(base, theirs);
    let is_placed =
        |key: &str| !in_ours.contains(key) || (they_moved.contains(key) && !we_moved.contains(key));
    let mut followers = FxHashMap::<Option<&str>, Vec<&str>>::default();
    let mut anchor = None;
    for &key in theirs {
        if is_placed(key) {
            followers.entry(anchor).or_default().push(key);
        } else if !we_moved.contains(key) {
            anchor = Some(key);
        }
    }
    let mut order = Vec::new();
    let mut waiting = followers.remove(&None).unwrap_or_default();
    for &key in ours.iter().filter(|key| !is_placed(key)) {
        if in_theirs.contains(key) && !we_moved.contains(key) {
            order.append(&mut waiting);
            waiting = followers.remove(&Some(key)).unwrap_or_default();
        }
        order.push(key);
    }
    order.append(&mut waiting);
    order
}
