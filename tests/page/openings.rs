//! Each view and method opens on an example made for it, until the user gives a text.

use surprisal::app::state::{Action, Cursor, State};
use surprisal::app::views::contexts::{self, escapes::OrderOutcome, needs::ModelInside};
use surprisal::app::views::list::VIEWS;
use surprisal::app::views::summary::Summary;
use surprisal::compression::method::registry;

use crate::support::{open, runtime, settle, show};

fn shown(state: &State) -> (String, String, Cursor) {
    (format!("{:?}", state.leading_spec()), state.text.to_string(), state.cursor)
}

fn summary(state: &State) -> Summary {
    settle(&mut runtime(), state, Summary::of)
}

#[test]
fn a_tab_opens_a_view_as_its_bare_link_does_whatever_came_before() {
    let opening = || VIEWS.iter().filter(|view| !view.openings.is_empty());
    assert_eq!(opening().count(), 8);
    for (first, second) in opening().flat_map(|first| opening().map(move |second| (first, second)))
    {
        let mut state = open(&format!("view={}", first.name()));
        show(&mut state, "dasher");
        show(&mut state, &second.name());
        assert_eq!(shown(&state), shown(&open(&format!("view={}", second.name()))), "{first:?}");
    }
}

#[test]
fn every_opening_is_reached_by_choosing_its_method_and_stops_within_its_steps() {
    for view in VIEWS {
        for opening in view.openings {
            assert!(view.shows(opening.method().unwrap()), "{}", opening.settings);
            let mut state = open(&format!("view={}", view.name()));
            state.apply(Action::Switch(opening.method().unwrap()));
            assert_eq!(shown(&state), shown(&open(&view.link_to(opening))));
            let summary = summary(&state);
            assert_eq!((&summary.problem, &state.notes), (&None, &Vec::new()));
            if let Cursor::Step(step) = state.cursor {
                assert!(step < summary.sent.unwrap().steps.len(), "{}", opening.settings);
            }
        }
    }
}

#[test]
fn the_openings_show_something_happening() {
    let (plain, coded) = summary(&open("view=dictionary")).sizes().unwrap();
    assert!(coded.total() < plain.unwrap() * 9 / 10);
    let inside =
        settle(&mut runtime(), &open("view=contexts"), contexts::needs::data).inside.unwrap();
    let Some((_, ModelInside::Escapes(orders, _))) = &**inside else { panic!("it is not PPM") };
    assert_eq!(
        orders.iter().filter(|it| matches!(it.outcome, OrderOutcome::Escaped(_))).count(),
        2
    );
    assert!(open("view=compare").text.len() > 3000);
}

#[test]
fn a_typed_or_locked_text_follows_the_user() {
    let mut typed = open("");
    typed.apply(Action::Edit { text: "mine".into(), cursor: Cursor::End });
    for mut state in [typed, open("locked=true"), open("text=mine")] {
        let text = state.text.clone();
        show(&mut state, "dictionary");
        state.apply(Action::Switch(registry::find("lz78").unwrap()));
        assert_eq!((&state.text, state.cursor), (&text, Cursor::End));
    }
}

#[test]
fn a_chosen_method_stays_chosen() {
    let mut state = open("");
    state.apply(Action::Switch(registry::find("lz77").unwrap()));
    show(&mut state, "dictionary");
    assert_eq!(state.leading_spec().method().name, "lz77");
    assert!(state.text.to_string().starts_with("round and round"));
}

#[test]
fn a_link_that_names_more_than_its_view_and_looks_keeps_the_text_of_version_1() {
    for named in ["method=lzw", "step=3", "maxbits=9", "flip=2", "mode=decode"] {
        let state = open(&format!("view=dictionary&{named}"));
        assert_eq!(state.text.to_string(), "There is no reverse on a motorcycle");
    }
    assert_eq!(shown(&open("view=dictionary&embed=1&theme=dark")), shown(&open("view=dictionary")));
}
