use proptest::prelude::*;
use surprisal::compression::dictionary::matcher::{Match, Matcher};
use surprisal::compression::text::primer::english;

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
        (text, 0..20_usize, prop_oneof![1..300_usize, Just(1 << 15)], 0..20_usize),
        |(whole, history, window, longest)| {
            let (history, text) = whole.split_at(history.min(whole.len()));
            let mut matcher = Matcher::new(window, usize::MAX, 1, history);
            for at in 0..text.len() {
                assert_eq!(
                    matcher.find(text, at, longest).unwrap_or_default(),
                    naive(&whole, history.len() + at, window, longest)
                );
            }
        },
    );
}

#[test]
fn it_stays_right_after_dropping_old_text_and_says_when_it_cannot_go_back() {
    let text = Vec::from_iter(english().unwrap().bytes().take(130_000).map(u32::from));
    for window in [50, 9000] {
        let mut matcher = Matcher::new(window, usize::MAX, 1, &[]);
        let agree_at = |matcher: &mut Matcher, at| {
            assert_eq!(
                matcher.find(&text, at, 12).unwrap_or_default(),
                naive(&text, at, window, 12)
            );
        };
        (0..text.len()).step_by(97).for_each(|at| agree_at(&mut matcher, at));
        assert!(matcher.rewind(112_000));
        (112_000..text.len()).step_by(89).for_each(|at| agree_at(&mut matcher, at));
        assert!(!matcher.rewind(1000));
    }
}
