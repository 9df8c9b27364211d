use std::rc::Rc;

use surprisal::app::state::files::document::{PART, check_size};
use surprisal::app::state::files::window::lines;
use surprisal::app::state::files::{Document, Line, Opening, Shared};
use surprisal::app::state::{Action, Cursor, FileAction, State, link};
use surprisal::compression::pause::block_on;
use surprisal::compression::text::saved::{Charset, Guess};
use surprisal::compression::text::{Alphabet, MAX_LENGTH, Reading};

use crate::support::open;

/// Read as UTF-8 if `is_text`.
fn document(bytes: &[u8], is_text: bool) -> Rc<Document> {
    let guess = Guess { charset: Charset::named("UTF-8").filter(|_| is_text), candidates: None };
    let opening = Opening::new("notes.txt".into(), Shared::new(Vec::from(bytes)), guess, |_| {
        let mut decoder = encoding_rs::UTF_8.new_decoder();
        Some(Box::new(move |piece, is_last| {
            let mut text = String::with_capacity(3 * piece.len() + 16);
            _ = decoder.decode_to_string(piece, &mut text, is_last);
            text
        }))
    });
    Rc::new(block_on(opening.read(|_| {})))
}

fn opened(bytes: &[u8], is_text: bool) -> State {
    let mut state = open("text=mine");
    state.apply(Action::File(FileAction::Open(document(bytes, is_text))));
    state
}

#[test]
fn what_was_typed_outlasts_any_number_of_files() {
    let mut state = opened(b"one\r\n", true);
    assert_eq!((&*state.text.to_string(), state.windowed_file()), ("one\n", None));
    state.apply(Action::File(FileAction::Open(document(b"\xff\0", false))));
    assert_eq!(&*state.text.to_vec(), b"\xff\0");
    state.apply(Action::Visit("sample=code&text=".into()));
    state.apply(Action::File(FileAction::Restore));
    assert_eq!((&*state.text.to_vec(), &state.files), (&b"mine"[..], &Default::default()));
}

#[test]
fn an_edited_file_is_typed_text_too() {
    let mut state = opened(b"one", true);
    state.apply(Action::Edit { text: "one more".into(), cursor: Cursor::End });
    for text in ["mine", "one more"] {
        state.apply(Action::File(FileAction::Restore));
        assert_eq!(&*state.text.to_vec(), text.as_bytes());
    }
}

#[test]
fn a_link_names_a_windowed_file_and_holds_the_typed_text() {
    let mut state = opened(b"\xff\0", false);
    let address = link::write(&state, None);
    assert!(address.ends_with("file=notes.txt&text=mine"), "{address}");
    state.apply(Action::Load(address.clone()));
    assert_eq!((&*state.text.to_vec(), state.notes.len()), (&b"\xff\0"[..], 0));
    state.apply(Action::Load("view=codes".into()));
    assert_eq!(state.text, open("view=codes").text);

    let elsewhere = open(&address);
    assert_eq!(&*elsewhere.text.to_string(), "mine");
    assert!(elsewhere.notes[0].contains("notes.txt"));
    assert!(open("sample=nothing").notes[0].contains("one of english, code"));
    let sample = open("sample=random&text=mine");
    assert_eq!(open(&link::write(&sample, None)).text, sample.text);
}

#[test]
fn the_parts_of_a_long_file_tile_it_in_whole_characters() {
    let text = "€".repeat(2 * PART);
    let (mut state, mut joined) = (opened(text.as_bytes(), true), String::new());
    for part in 0..6 {
        state.apply(Action::File(FileAction::Seek(part * PART + 9)));
        joined += &state.text.to_string();
    }
    assert!(joined == text && state.whole().slice(0..usize::MAX) == text.as_bytes());
}

#[test]
fn the_window_splits_at_the_cursor_and_shows_exact_bytes_in_hexadecimal() {
    let halves = |line: &Line| line.halves.join("|");
    let text = lines(&document("abcdefgéh\nijklmnop".as_bytes(), true), 10, 4, 3);
    assert_eq!(Vec::from_iter(text.iter().map(halves)), ["efg|", "éh|↵i", "|jklm"]);
    let exact = lines(&document(b"A\0\xff", false), 1, 16, 3);
    assert_eq!((halves(&exact[0]), &*exact[0].aside), ("41 |00 FF ".into(), "A··"));
    assert_eq!(lines(&document(b"", false), 160, 0, 3).len(), 1);
}

#[test]
fn the_limit_is_named() {
    assert_eq!(check_size("big", MAX_LENGTH as f64), Ok(()));
    assert!(
        check_size("big", MAX_LENGTH as f64 + 1.0)
            .unwrap_err()
            .contains("16.1 MB, and the limit is 16 MB")
    );
}

#[test]
fn a_listed_alphabet_skips_bytes_that_are_not_utf8() {
    let mut reading = Reading::new(Alphabet::listed("aé".chars()).unwrap());
    for (bytes, symbols, altered) in
        [(&b"a\xc3"[..], &[0][..], 1), (b"a\xc3\xa9a", &[0, 1, 0], 0), (b"a\xc3a", &[0, 0], 1)]
    {
        reading.edit(&bytes.into());
        reading.read_on(usize::MAX);
        assert_eq!((&*reading.symbols().to_vec(), reading.altered()), (symbols, altered));
    }
}

#[test]
fn a_book_opens_in_its_running_text_and_not_among_its_titles() {
    let (titles, prose) = (" ".repeat(300), "It was a dark night. ".repeat(1000));
    assert_eq!(opened((titles + &prose).as_bytes(), true).cursor, Cursor::Offset(339));
    assert_eq!(opened(prose.as_bytes(), true).cursor, Cursor::Offset(160));
    assert_eq!(opened(&[b' '; 30_000], true).cursor, Cursor::Offset(160));
}

#[test]
fn only_a_text_of_the_users_own_is_offered_back() {
    let is_offered = |link: &str| {
        let mut state = open(link);
        state.apply(Action::File(FileAction::Open(document(b"one", true))));
        state.apply(Action::Edit { text: "ones".into(), cursor: Cursor::End });
        state.keeps_other_text()
    };
    assert_eq!(["text=mine", "view=codes"].map(is_offered), [true, false]);
}
