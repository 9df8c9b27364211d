use proptest::prelude::*;
use surprisal::dictionary::matcher::{Match, Matcher};

use crate::support::check;

fn naive(text: &[u32], at: usize, window: usize, longest: usize) -> Match {
    let mut best = Match::default();
    for offset in 1..=window.min(at) {
        let mut length = 0;
        while length < longest
            && at + length < text.len()
            && text[at + length] == text[at + length - offset]
        {
            length += 1;
        }
        if length > best.length {
            best = Match { offset, length };
        }
    }
    best
}

#[test]
fn the_hashed_match_finder_equals_a_naive_one() {
    let text = prop_oneof![Just(2_u32), Just(4), Just(100_000)]
        .prop_flat_map(|size| prop::collection::vec(0..size, 0..400));
    check(
        200,
        (text, 0..20_usize, 1..300_usize, 0..20_usize),
        |(whole, history, window, longest)| {
            let (history, text) = whole.split_at(history.min(whole.len()));
            let mut matcher = Matcher::new(window, usize::MAX, history);
            for at in 0..text.len() {
                assert_eq!(
                    matcher.find(text, at, longest),
                    naive(&whole, history.len() + at, window, longest)
                );
            }
        },
    );
}
