use surprisal::app::state::{Action, Cursor, State, link};
use surprisal::app::views::list::VIEWS;
use surprisal::compression::method::common::{ORDER, PRIMER, Primer};
use surprisal::compression::method::registry::arithmetic::{BENT_COIN, PPM};
use surprisal::compression::method::registry::dictionary::LOOKAHEAD;
use surprisal::compression::method::{Family, Status, registry};

use crate::support::{examples, on_screen, open, snapshot_of};
use surprisal::compression::model::typed_table::TypedTable;

#[test]
fn the_documented_link_opens() {
    let state = open("#view=dictionary&method=lzw&text=data_at_a_date&step=5");
    assert_eq!(state.view.title, "Dictionary");
    assert_eq!(state.leading_spec().method().name, "lzw");
    assert_eq!((&*state.text.to_string(), state.cursor), ("data_at_a_date", Cursor::Step(5)));
    assert_eq!(state.notes, [""; 0]);
}

#[test]
fn a_bad_parameter_is_named_and_the_rest_opens() {
    for (bad, name) in [
        ("window=0", "“window”"),
        ("window=1e9", "“window”"),
        ("colour=red", "“colour”"),
        ("view=nowhere", "“view”"),
        ("step=-1", "“step”"),
        ("mode=sideways", "“mode”"),
        ("bits=012", "“bits”"),
        ("flip=x", "“flip”"),
        ("v=99", "“v”"),
        ("codes.method=zip", "“method”"),
    ] {
        let state = open(&format!("method=lz77&lookahead=8&text=a%26b+%F0%9F%98%80&{bad}"));
        assert_eq!(&*state.text.to_string(), "a&b 😀");
        assert_eq!(state.leading_spec().get(LOOKAHEAD), Some(8));
        assert!(
            matches!(&state.notes[..], [note] if note.contains(name)),
            "{bad}: {:?}",
            state.notes
        );
    }
}

#[test]
fn a_view_is_never_led_by_a_method_that_it_cannot_draw() {
    for view in VIEWS {
        for method in registry::methods() {
            let name = method.name;
            for choice in ["method", "arithmetic.method", "method=rank&model"] {
                let link = format!("view={}&{choice}={name}&text=ab", view.name());
                let state = open(&link);
                assert!(view.shows(state.leading_spec().method()), "{link}");
            }
        }
    }
    let state = open("view=contexts&method=blend&order=2&text=ab");
    assert_eq!(state.leading_spec().method().name, "ppm");
    assert_eq!(state.leading_spec().get(ORDER), Some(2));
    assert!(matches!(&state.notes[..], [note] if note.contains("blend")));
}

fn random_action(state: &State, random: &mut fastrand::Rng) -> Action {
    let methods = Vec::from_iter(registry::methods().filter(|it| state.view.shows(it)));
    match random.u8(..6) {
        0 => Action::Show(random.choice(VIEWS).unwrap()),
        1 if !methods.is_empty() => Action::Switch(random.choice(methods).unwrap()),
        2 => {
            let mut spec = state.leading_spec().clone();
            if let Some(parameter) = random.choice(Vec::from_iter(spec.values().parameters())) {
                let choice = random.choice(parameter.kind.choices()).map(str::to_owned);
                let typed = choice.unwrap_or_else(|| random.u8(..20).to_string());
                // A table comes through its editor.
                let table = TypedTable::for_link(&typed).filter(|_| parameter.is_table);
                _ = spec.set(parameter.name, &table.unwrap_or(typed));
            }
            Action::Choose(spec)
        }
        3 => Action::Flip(state.lead, random.usize(..9)),
        4 => Action::Visit(random.choice(Vec::from_iter(examples())).unwrap().1),
        _ => {
            let text = String::from_iter((0..random.u8(..9)).map(|_| random.char('\0'..'é')));
            Action::Edit { text: text.into(), cursor: Cursor::End }
        }
    }
}

#[test]
fn any_state_survives_its_link() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..150 {
        let mut state = State::new(VIEWS);
        for _ in 0..12 {
            state.apply(random_action(&state, &mut random));
            state.apply(Action::Move(random.choice([Cursor::End, Cursor::Step(3)]).unwrap()));
            let written = link::write(&state, state.cursor.step());
            assert!(state.view.shows(state.leading_spec().method()), "{written:.300}");
            let read = open(&written);
            assert!(
                on_screen(&read) == on_screen(&state) && read.notes.is_empty(),
                "{written:.300} gives {:.300}, {:?}",
                link::write(&read, None),
                read.notes
            );
        }
    }
}

#[test]
fn scrambled_links_open() {
    let mut random = fastrand::Rng::with_seed(2);
    let links = Vec::from_iter(examples().map(|it| it.1).filter(|it| it.len() < 400));
    let pairs = Vec::from_iter(links.iter().flat_map(|link| link.split('&')));
    // A sample is meant to take the text's place.
    let pairs = Vec::from_iter(pairs.into_iter().filter(|pair| !pair.starts_with("sample=")));
    for _ in 0..3000 * std::env::var("FUZZ").map_or(1, |factor| factor.parse().unwrap()) {
        let mut bytes =
            Vec::from_iter((0..5).map(|_| *random.choice(&pairs).unwrap())).join("&").into_bytes();
        for _ in 0..random.u8(..4) {
            let at = random.usize(..=bytes.len());
            bytes.insert(at, *random.choice(b"%=&.9-\xff").unwrap());
        }
        let state = open(&format!("{}&text=kept", String::from_utf8_lossy(&bytes)));
        // A primed model would take too long.
        if state.leading_spec().get(PRIMER) != Some(Primer::English) {
            assert!(crate::support::snapshot_of(&state).trace().is_settled());
        }
        assert_eq!(state.text, "kept".into());
    }
}

#[test]
fn every_example_opens_and_is_coded() {
    for (title, link) in examples() {
        let mut state = State::new(VIEWS);
        state.apply(Action::Visit(link));
        assert_eq!(state.notes, [""; 0], "{title}");
        if state.text.len() < 5000 && state.damage.is_none() {
            assert_eq!(snapshot_of(&state).trace().status, Status::Done, "{title}");
        }
    }
}

#[test]
fn the_guesser_and_the_arithmetic_coder_share_their_model() {
    let state = open("method=ppm&order=2");
    let guesser = state.spec(Family::Guessing);
    assert_eq!((guesser.model_method().name, guesser.get(ORDER)), ("ppm", Some(2)));
}

#[test]
fn choosing_the_bent_coin_keeps_a_text_that_fits_and_sets_aside_one_that_does_not() {
    for (typed, shown, is_set_aside) in [("abab", "abab", false), ("my essay", "bbba", true)] {
        let mut state = open(&format!("text={typed}"));
        state.apply(Action::Switch(&BENT_COIN));
        assert_eq!((&state.text, state.kept().own_text.is_some()), (&shown.into(), is_set_aside));
        state.apply(Action::Switch(&PPM));
        assert_eq!(state.text, typed.into());
    }
}
