//! Sorting by a number. Every type that is sorted adds kilobytes to the page, so many share this.

/// Each key with its index, least first and in order of index on a tie.
pub fn ranked(keys: impl Iterator<Item = u64>) -> Vec<(u64, usize)> {
    let mut ranked = Vec::from_iter(keys.zip(0..));
    sort(&mut ranked);
    ranked
}

/// The stable sort is the quicker where many keys are equal, as codeword lengths are.
fn sort(pairs: &mut [(u64, usize)]) {
    pairs.sort_by_key(|&(key, _)| key);
}
