//! The standard lecture examples.

use crate::support::*;

fn byte(character: char) -> u32 {
    character.into()
}

#[test]
fn lz77_way_over_there() {
    let steps = steps("lz77&window=16&lookahead=8", "Way_over_there_is_where_it_is");
    let late =
        Vec::from_iter(steps.iter().filter(|step| step.start >= 16).map(|step| step.token.clone()));
    assert_eq!(late, [[0, 0, byte('s')], [3, 1, byte('w')], [9, 6, byte('t')], [3, 2, byte('s')]]);
    assert!(steps.iter().all(|step| step.bits.len() == 4 + 3 + 8));
}

#[test]
fn lzss_with_a_history() {
    let tokens =
        tokens("lzss&window=16&lookahead=12&history=data_compression", "_compresses_data_and");
    assert_eq!(tokens[..3], [[12, 9], [3, 2], [0, byte('_')]]);
}

#[test]
fn lzss_finds_an_overlapping_match() {
    assert_eq!(
        tokens("lzss&lookahead=16", "abababababababa"),
        [[0, byte('a')], [0, byte('b')], [2, 13]]
    );
}

#[test]
fn lz78_on_binary() {
    assert_eq!(
        tokens("lz78&alphabet=binary", "1011010100010"),
        [[0, 1], [0, 0], [1, 1], [2, 1], [4, 0], [2, 0], [1, 0]]
    );
    assert_eq!(code("lz78&alphabet=binary", "1011010100010"), "100011101100001000010");
}

#[test]
fn lz78_keeps_an_unfinished_last_phrase() {
    assert_eq!(tokens("lz78", "aaaa"), [[0, 97], [1, 97], [0, 97]]);
}

#[test]
fn lzw_data_at_a_date() {
    let [d, a, t, gap, e] = ['d', 'a', 't', '_', 'e'].map(byte);
    assert_eq!(
        tokens("lzw", "data_at_a_date").concat(),
        [d, a, t, a, gap, 257, 260, gap, 256, t, e]
    );
    let steps = steps("lzw", "data_at_a_date");
    let added =
        Vec::from_iter(steps.iter().filter_map(|step| "data_at_a_date".get(step.start..=step.end)));
    assert_eq!(added, ["da", "at", "ta", "a_", "_a", "at_", "_a_", "_d", "dat", "te"]);
}

#[test]
fn lzw_sends_codes_that_the_decoder_has_not_finished() {
    let [bang, o, w, y] = ['!', 'o', 'w', 'y'].map(byte);
    assert_eq!(tokens("lzw", "!ow!o!o!yow!").concat(), [bang, o, w, 256, 259, y, 257, bang]);
    assert_eq!(tokens("lzw", "aaaa").concat(), [97, 256, 97]);
}

#[test]
fn lzw_widths_freezing_and_resetting() {
    let widths =
        |query| Vec::from_iter(steps(query, "0000000000000000").iter().map(|step| step.bits.len()));
    assert_eq!(widths("lzw&alphabet=binary"), [1, 2, 2, 3, 3, 3]);
    assert_eq!(widths("lzw&alphabet=binary&width=fixed"), [12; 6]);
    assert_eq!(
        tokens("lzw&alphabet=binary&maxbits=2&full=freeze", "000000000000").concat(),
        [0, 2, 3, 3, 3]
    );
    assert_eq!(
        tokens("lzw&alphabet=binary&maxbits=2", "000000000000").concat(),
        [0, 2, 3, 0, 2, 3]
    );
}
