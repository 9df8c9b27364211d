//! What the user has made outlasts whatever they do next.

use surprisal::app::state::files::Sample;
use surprisal::app::state::settings::{Direction, MODE, STROKES, TYPED};
use surprisal::app::state::{Action, Cursor, State, TextAction, link, linked};
use surprisal::app::views::guess::descriptor::{GAME, SECRET};
use surprisal::app::views::list::VIEWS;
use surprisal::app::views::summary::Summary;
use surprisal::compression::method::common::{ORDER, PROBABILITIES};
use surprisal::compression::method::{Family, registry};
use surprisal::compression::text::MAX_LENGTH;

use crate::support::*;

fn switch(state: &mut State, name: &str) {
    state.apply(Action::Switch(registry::find(name).unwrap()));
}

fn text(state: &State) -> String {
    state.text.to_string()
}

#[track_caller]
fn back_to_my_text(state: &mut State) -> String {
    state.apply(Action::Text(TextAction::Recall(state.kept().own_text.unwrap())));
    text(state)
}

fn summary(state: &State) -> Summary {
    settle(&mut runtime(), state, Summary::of)
}

fn bits(state: &State) -> usize {
    summary(state).sizes().unwrap().1.total()
}

fn an_example() -> Action {
    Action::Visit(examples().find(|it| it.0 == "LZW: data at a date").unwrap().1)
}

#[test]
fn a_typed_text_is_the_users_even_if_an_example_has_the_same() {
    for word in ["banana", "aardvark"] {
        let mut state = typed(open(""), word);
        for (view, method) in
            [("dictionary", "bwt"), ("codes", "adaptive-huffman"), ("intervals", "laplace")]
        {
            show(&mut state, view);
            assert_eq!(text(&state), word);
            switch(&mut state, method);
            assert_eq!(text(&state), word);
        }
    }
}

#[test]
fn back_to_my_text_means_the_typed_one_whatever_has_been_opened_since() {
    let a = || opening("a.txt", b"A", true);
    let sample = Action::Text(TextAction::OpenSample(Sample::named("random").unwrap()));
    let integers = Action::Switch(registry::find("integers").unwrap());
    for next in [opening("b.txt", b"B", true), sample, a(), integers] {
        let mut state = typed(open("view=codes"), "mine");
        state.apply(a());
        let mut state = typed(state, "A, edited");
        state.apply(next);
        assert_eq!(back_to_my_text(&mut state), "mine");
        assert!(state.kept().texts.iter().any(|it| it.1 == "a.txt, edited"));
    }
    let mut state = typed(open(""), "mine");
    state.apply(Action::All(vec![a(), an_example(), opening("b.txt", b"B", true)]));
    assert_eq!(back_to_my_text(&mut state), "mine");
}

#[test]
fn a_replaced_text_is_a_click_away_even_after_a_reload() {
    let coin = Action::Switch(registry::find("bent-coin").unwrap());
    let sent = Action::Text(TextAction::Receive("from Dasher".into()));
    for replace in
        [coin, opening("a.txt", b"A", true), an_example(), sent, Action::Load("text=linked".into())]
    {
        let mut state = typed(open("view=intervals"), "mine");
        state.apply(replace);
        for mut state in [reloaded(&state), state] {
            assert!(text(&state) != "mine" && state.kept().is_offered);
            assert_eq!(back_to_my_text(&mut state), "mine");
        }
    }
}

#[test]
fn a_model_comes_back_with_its_primer() {
    for mut state in [open(""), typed(open(""), "It is time to go"), open("text=It+is+time")] {
        let before = bits(&state);
        ["gpt2", "mix"].into_iter().for_each(|name| switch(&mut state, name));
        assert!(state.leading_spec().is_primed() && bits(&state) == before);
    }
}

#[test]
fn an_examples_parameters_stay_behind_and_the_users_come_back() {
    let mut state = open("view=intervals");
    switch(&mut state, "uniform");
    assert!(link::write(&state, None).contains("symbols=0123456789"));
    let mut state = typed(state, "a sentence");
    switch(&mut state, "mix");
    assert!(!link::write(&state, None).contains("symbols") && bits(&state) > 20);

    switch(&mut state, "ppm");
    state.apply(Action::adjust(Family::Arithmetic, ORDER, 7));
    ["laplace", "ppm"].into_iter().for_each(|name| switch(&mut state, name));
    assert_eq!(state.leading_spec().get(ORDER), Some(7));
}

/// Each view shows the same after a visit to any other, with or without a reload there.
#[track_caller]
fn assert_outlasts_visits(state: &State) {
    for (view, reloads) in VIEWS.iter().flat_map(|&view| [(view, false), (view, true)]) {
        let mut visiting = state.clone();
        visiting.apply(Action::Show(view));
        let mut visiting = if reloads { reloaded(&visiting) } else { visiting };
        visiting.apply(Action::Show(state.view));
        assert_eq!(link::write(&visiting, None), link::write(state, None), "{view:?}");
    }
}

#[test]
fn a_table_and_its_method_outlast_a_visit_to_another_view() {
    let mut state = open("view=intervals");
    switch(&mut state, "static");
    state.apply(Action::adjust(Family::Arithmetic, PROBABILITIES, "x=1 y=3".into()));
    assert!(link::write(&state, None).contains("method=static") && state.has_own_table());
    assert_outlasts_visits(&state);
}

#[test]
fn a_game_outlasts_a_visit_and_another_sentence_can_be_undone() {
    let mut state = open("view=guess&panel=play&secret=aGVsbG8gd29ybGQ");
    state.apply(Action::set(GAME, "1 2 1 1 4 1".into()));
    assert_outlasts_visits(&state);
    let cleared = [SECRET, GAME].map(|it| Action::set(it, String::new()));
    state.apply(Action::All(cleared.into()).undoable());
    let mut state = reloaded(&state);
    assert_eq!(state.string(GAME), "");
    state.apply(Action::Undo);
    assert_eq!([state.string(SECRET), state.string(GAME)], ["aGVsbG8gd29ybGQ", "1 2 1 1 4 1"]);
}

#[test]
fn own_tokens_outlast_the_encoder_and_typing() {
    let mut state = open("view=dictionary&method=lzw&text=x");
    state.apply(Action::set(TYPED, "a b 256".into()));
    state.apply(Action::set(MODE, Direction::Encode));
    assert!(!link::write(&state, None).contains("typed"));
    let mut state = typed(state, "xy");
    state.apply(Action::set(MODE, Direction::Decode));
    assert_eq!(typed(state, "xyz").string(TYPED), "a b 256");
}

#[test]
fn a_drawing_outlasts_an_image_and_erasing_can_be_undone() {
    let mut state = open("view=contexts&method=jbig&text=Hi");
    state.apply(Action::set(STROKES, "1.1-5.1".into()));
    state.apply(opening("face.pbm", b"P1 2 2 0110", false));
    assert_eq!(state.string(STROKES), "");
    back_to_my_text(&mut state);
    assert_eq!(state.string(STROKES), "1.1-5.1");
    state.apply(Action::set(STROKES, String::new()).undoable());
    assert_eq!(state.kept().discarded.as_deref(), Some("drawing"));
    state.apply(Action::Undo);
    assert_eq!(state.string(STROKES), "1.1-5.1");
}

#[test]
fn a_reload_has_what_the_address_had_yet_to_get() {
    let state = typed(open(""), "f");
    let address = link::write(&state, None);
    assert_eq!(text(&reloaded_at(&typed(state, "fast"), &address)), "fast");
}

#[test]
fn a_shared_link_has_the_open_file_or_says_that_it_has_not() {
    let prose = "It was a dark night. ".repeat(3000);
    for (bytes, is_text, shared) in [(prose.as_bytes(), true, &*prose), (b"\xff\0", false, "")] {
        let mut state = typed(open("view=codes"), "private");
        state.apply(opening("file", bytes, is_text));
        let (link, left_behind) = link::to_share(&state, None);
        assert!(text(&open(&link)) == shared && !link.contains("private"));
        assert_eq!(left_behind.is_some_and(|it| it.contains("not shared")), !is_text);
    }
}

#[test]
fn a_link_holds_nothing_that_its_view_does_not_show() {
    let mut state = open("view=dictionary&method=lz77&window=9");
    state.apply(Action::Text(TextAction::Receive("private".into())));
    for (view, expected) in [
        ("dasher", "v=1&view=dasher"),
        ("practice", "v=1&view=practice"),
        ("codes", "v=1&view=codes&method=huffman&text=private"),
    ] {
        show(&mut state, view);
        assert_eq!(link::to_share(&state, None).0, expected);
    }
}

#[test]
fn an_element_takes_the_settings_with_hyphens_and_no_frameworks_attributes() {
    let link = linked::of_attributes(VIEWS, "view=practice&own-text=ab&data-v=7&aria-label=x");
    assert_eq!(link, "view=practice&own-text=ab");
}

#[test]
fn a_text_that_unpacks_past_the_limit_says_so() {
    use base64::Engine;
    let packed = miniz_oxide::deflate::compress_to_vec(&vec![b'a'; MAX_LENGTH + 1], 6);
    let textz = base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(&packed);
    let notes = open(&format!("textz={textz}")).notes;
    assert!(notes[0].contains("unpacks to over 16 MB, which is the limit"), "{notes:?}");

    let mut state = open("view=dictionary");
    state.apply(opening(
        "a.gz",
        &[b"\x1f\x8b\x08\0\0\0\0\0\0\x03", &packed[..], &[0; 8]].concat(),
        false,
    ));
    state.apply(Action::Move(Cursor::End));
    let message = summary(&state).decoded.unwrap().message.clone();
    assert!(
        message.starts_with("The decoder stops") && message.contains("limit of 16 MB"),
        "{message}"
    );
}
