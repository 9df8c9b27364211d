//! Runs a state to completion, as the page would over several rounds.

use std::rc::Rc;

use surprisal::app::runtime::{Snapshot, Workbench};
use surprisal::app::state::{State, link};

pub fn bench() -> Rc<Workbench> {
    let bench = Workbench::new(|| 0.0, || {});
    bench.begin_round(1.0);
    Rc::new(bench)
}

pub fn snapshot_of(state: &State) -> Snapshot {
    let (bench, spec) = (bench(), state.leading_spec());
    let trace = match state.is_decoding() {
        true => bench.decoded(spec, &state.text, &state.damage()).unwrap(),
        false => bench.encoded(spec, &state.text),
    };
    Snapshot::new(trace, state.cursor, state.is_decoding(), &bench).unwrap()
}

/// The leading method at the cursor of a faultless link.
#[track_caller]
pub fn snapshot(link: &str) -> Snapshot {
    let state = link::read(link);
    assert_eq!(state.notes, [""; 0]);
    snapshot_of(&state)
}
