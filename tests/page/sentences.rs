use crate::support::explain;
use surprisal::app::format::{cells, words};
use surprisal::app::state::{Action, Cursor};
use surprisal::app::views::summary::Summary;
use surprisal::app::widgets::sentence::decoded::DecodedText;
use surprisal::compression::method::registry;
use surprisal::compression::text::{Alphabet, Reading};

use crate::support::{at, needed, open, snapshot, snapshot_of};

fn sentence(link: &str) -> String {
    at(&snapshot(link), explain).replace(['\u{2066}', '\u{2069}'], "")
}

#[test]
fn the_bent_coin_is_explained_with_its_real_numbers() {
    let at = |step: usize| sentence(&format!("method=bent-coin&text=bbba&step={step}"));
    assert_eq!(at(1), "“b” was the 2nd guess: p = 17/40, so 1.23 bits. No new bit is settled.");
    assert_eq!(at(2), "“b” was the 1st guess after “b”: p = 17/30, so 0.82 bits. That settles 1.");
    assert_eq!(
        at(5),
        "The end mark □ has p = 3/20, so 2.74 bits. The code ends with 9 bits in all."
    );
}

#[test]
fn a_text_that_cannot_be_coded_is_not_said_to_be_waiting() {
    assert_eq!(
        sentence("view=codes&method=typical-set&text=word&step=0"),
        "Nothing in this text is in the method's alphabet."
    );
    assert_eq!(sentence("method=grammar&text=word"), "The method cannot code this text.");
    assert!(sentence("method=grammar&text=1&step=0").starts_with("Nothing has been coded yet."));
}

#[test]
fn what_is_left_out_does_not_count_as_compressed() {
    let plain = |link: &str| needed(&open(link), |needs| Summary::of(needs).sizes()).0;
    assert_eq!(plain("method=bent-coin&text=abba"), Some(32));
    assert_eq!(plain("method=bent-coin&text=ABBA"), Some(32));
    assert_eq!(plain("method=bent-coin&text=abracadabra"), None);
    assert_eq!(plain("view=codes&method=integers&text=3, 9"), Some(32));
    assert_eq!(plain("view=codes&method=integers&text=3 or 9"), None);

    let mut reading = Reading::of(Alphabet::listed('a'..='c').unwrap(), "ab?c!");
    for (text, has_skipped) in [("ab?c", true), ("ab", false), ("ab!", true), ("abc", false)] {
        reading.edit(&text.into());
        reading.read_on(usize::MAX);
        assert_eq!(reading.has_skipped(), has_skipped, "{text}");
    }
}

#[test]
fn every_step_of_every_method_has_a_sentence_both_ways() {
    for method in registry::methods() {
        for mode in ["encode", "decode"] {
            let text = match method.name {
                "grammar" => "1%2B2",
                "integers" => "1 2 17",
                "typical-set" => "0000000000000000000111111",
                "jbig" | "z-coder" => "P1 2 2 0110&view=contexts",
                _ => "abbab",
            };
            let mut state = open(&format!("method={}&mode={mode}&text={text}", method.name));
            let total = snapshot_of(&state).trace().steps.len();
            assert!(total > 0, "{}", method.name);
            for step in (0..=total.min(5)).chain([total]) {
                state.apply(Action::Move(Cursor::Step(step)));
                let sentence = at(&snapshot_of(&state), explain);
                assert!(sentence.ends_with('.') && !sentence.contains("NaN"), "{sentence}");
            }
        }
    }
}

#[test]
fn a_flipped_bit_is_traced_to_the_first_wrong_character() {
    let link = "method=fixed&text=h%C3%A9llo";
    let damaged = open(&format!("{link}&flip=23"));
    let decoded = DecodedText::clone(&needed(&damaged, |needs| Summary::of(needs).decoded));
    assert_eq!([decoded.right, decoded.wrong], ["h", "èllo"]);
    assert_eq!(decoded.message, "It first goes wrong at character 2.");
}

#[test]
fn characters_stay_whole_in_their_cells() {
    let reading = Reading::of(Alphabet::bytes(), "ae\u{301}😀 ");
    let cells = cells::around(&reading, 9, 40);
    let found = Vec::from_iter(cells.iter().map(|cell| (cell.glyph.as_str(), cell.symbols.len())));
    assert_eq!(found, [("a", 1), ("e\u{301}", 3), ("😀", 4), ("␣", 1)]);
}

#[test]
fn a_probability_is_never_rounded_to_certainty() {
    assert_eq!(
        [0.99999, 0.25, 0.012345, 1e-9].map(words::decimal),
        ["0.999…", "0.25", "0.0123", "1.0e-9"]
    );
    assert_eq!([0.999, 0.00001, 0.0512].map(words::percent), [">99%", "<0.1%", "5.1%"]);
}
