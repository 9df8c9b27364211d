use surprisal::app::state::files::Line;
use surprisal::app::state::files::document::{PART, check_size};
use surprisal::app::state::files::window::lines;
use surprisal::app::state::{Action, Cursor, State, TextAction, link};
use surprisal::compression::text::{Alphabet, MAX_LENGTH, Reading};

use crate::support::{document, on_screen, open, opening, typed};

fn opened(bytes: &[u8], is_text: bool) -> State {
    let mut state = open("text=mine");
    state.apply(opening("notes.txt", bytes, is_text));
    state
}

#[test]
fn what_was_typed_outlasts_any_number_of_files() {
    let mut state = opened(b"one\r\n", true);
    assert_eq!((&*state.text.to_string(), state.windowed_file()), ("one\n", None));
    state.apply(opening("other", b"\xff\0", false));
    assert_eq!(&*state.text.to_vec(), b"\xff\0");
    state.apply(Action::Visit("sample=code&text=".into()));
    state.apply(Action::Text(TextAction::Recall(state.kept().own_text.unwrap())));
    assert_eq!(on_screen(&state), on_screen(&open("text=mine")));
    assert_eq!(state.file, None);
}

#[test]
fn an_edited_file_is_kept_beside_the_typed_text() {
    let mut state = typed(opened(b"one", true), "one more");
    for (text, title) in [("mine", "“mine”"), ("one more", "notes.txt, edited")] {
        let (id, shown) = state.kept().texts.remove(0);
        state.apply(Action::Text(TextAction::Recall(id)));
        assert_eq!(
            (&*state.text.to_vec(), &*shown.replace(['\u{2066}', '\u{2069}'], "")),
            (text.as_bytes(), title)
        );
    }
}

#[test]
fn a_link_names_a_windowed_file_and_holds_no_other_text() {
    let mut state = opened(b"\xff\0", false);
    let address = link::write(&state, None);
    assert!(address.ends_with("file=notes.txt"), "{address}");
    state.apply(Action::Load(address.clone()));
    assert_eq!((&*state.text.to_vec(), state.notes.len()), (&b"\xff\0"[..], 0));
    state.apply(Action::Load("view=codes".into()));
    assert_eq!(&*state.text.to_vec(), b"\xff\0", "a bare link leaves the open text");

    assert!(open(&address).notes[0].contains("notes.txt"));
    // As the first two releases wrote it.
    let elsewhere = open(&format!("{address}&text=mine"));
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
        state.apply(Action::Text(TextAction::Seek(part * PART + 9)));
        joined += &state.text.to_string();
    }
    assert!(joined == text && state.whole().slice(0..usize::MAX) == text.as_bytes());
}

#[test]
fn the_window_splits_at_the_cursor_and_shows_exact_bytes_in_hexadecimal() {
    let halves = |line: &Line| line.halves.join("|");
    let text = lines(&document("", "abcdefgéh\nijklmnop".as_bytes(), true), 10, 4, 3);
    assert_eq!(Vec::from_iter(text.iter().map(halves)), ["efg|", "éh|↵i", "|jklm"]);
    let exact = lines(&document("", b"A\0\xff", false), 1, 16, 3);
    assert_eq!((halves(&exact[0]), &*exact[0].aside), ("41 |00 FF ".into(), "A··"));
    assert_eq!(lines(&document("", b"", false), 160, 0, 3).len(), 1);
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
        state.apply(opening("one", b"one", true));
        state.apply(Action::Edit { text: "ones".into(), cursor: Cursor::End });
        state.kept().own_text.is_some()
    };
    assert_eq!(["text=mine", "view=codes"].map(is_offered), [true, false]);
}
