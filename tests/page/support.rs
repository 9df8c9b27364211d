//! Runs a state to completion, as the page would over several rounds.

use std::rc::Rc;

use surprisal::page::{Look, State, Workbench, link};

pub fn bench() -> Rc<Workbench> {
    let bench = Workbench::new(|| 0.0, || {});
    bench.begin_round(1.0);
    Rc::new(bench)
}

pub fn look_of(state: &State) -> Look {
    let (bench, spec) = (bench(), state.leading_spec());
    let trace = match state.is_decoding() {
        true => bench.decoded(spec, &state.text, &state.damage()).unwrap(),
        false => bench.encoded(spec, &state.text),
    };
    Look::new(trace, state.cursor, state.is_decoding(), &bench).unwrap()
}

/// The leading method at the cursor of a faultless link.
#[track_caller]
pub fn look(link: &str) -> Look {
    let state = link::read(link);
    assert_eq!(state.notes, [""; 0]);
    look_of(&state)
}
