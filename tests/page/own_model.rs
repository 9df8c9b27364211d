//! The own model, under a made-up interpreter: its probabilities, whose source may run, and its score.

use surprisal::app::runtime::own_model::{OwnTrouble, note_fault};
use surprisal::app::runtime::{Runtime, WeightsStatus};
use surprisal::app::state::{Action, State, link};
use surprisal::app::views::contexts::own;
use surprisal::app::views::contexts::score::{OWN_TITLE, Standings};
use surprisal::compression::method::Family;
use surprisal::compression::method::registry::own::{CODE, program_id};
use surprisal::compression::model::own::interpreter::Fault;
use surprisal::{Spec, encode, trace};

use crate::forecasters::supply_interpreter;
use crate::support::{open, reloaded, runtime, settle};

fn spec(source: &str) -> Spec {
    supply_interpreter();
    Spec::new("own").and_then(|it| it.with("source", source)?.with("end", "length")).unwrap()
}

fn write(state: &mut State, source: &str) {
    state.apply(Action::adjust(Family::Arithmetic, CODE, source.into()));
}

/// The source that runs, or else the method, and why.
fn running(runtime: &mut Runtime, state: &State) -> (String, Option<OwnTrouble>) {
    settle(runtime, state, |needs| {
        let spec = needs.runnable(state.leading_spec())?;
        Some((spec.get(CODE).unwrap_or(spec.method().name.into()), needs.own.trouble.clone()))
    })
    .unwrap()
}

#[test]
fn a_characters_weight_goes_to_its_bytes_in_turn_and_the_rest_get_the_floor() {
    let steps = trace("téü".as_bytes(), &spec("any")).unwrap().steps;
    let floor: f64 = 0.01 / 256.0;
    // “é” is C3 A9, and “ü” is C3 BC.
    let expected = [0.99 * 0.75 + floor, 0.99 * 0.25 + floor, 0.99 + floor, 0.99 + floor, floor];
    assert_eq!(steps.len(), expected.len());
    for (step, probability) in steps.iter().zip(expected) {
        assert!((step.cost + probability.log2()).abs() < 1e-4, "{step:?}");
    }
}

#[test]
fn a_fault_names_its_line_and_its_text_and_spoils_no_later_call() {
    let message = |source, text: &[u8]| encode(text, &spec(source)).unwrap_err().to_string();
    assert_eq!(message("throws", b"a"), "line 2: thrown. The text was empty");
    assert_eq!(
        message("negative", b"a qu"),
        "line 1: the weight of “u” is negative, -1. The text was “a␣q”"
    );
    assert!(encode(b"a", &spec("negative")).is_ok());
}

#[test]
fn a_links_source_waits_even_if_it_is_edited_and_ones_own_runs_even_after_a_reload() {
    let mut state = open("view=contexts&method=own&source=theirs");
    write(&mut state, "theirs!");
    for state in [&state, &reloaded(&state)] {
        assert_eq!(
            running(&mut runtime(), state),
            ("mix".into(), Some(OwnTrouble::Untrusted("theirs!".into())))
        );
    }
    state.apply(Action::Trust);
    write(&mut state, "mine");
    assert_eq!(running(&mut runtime(), &reloaded(&state)), ("mine".into(), None));
    assert_eq!(running(&mut runtime(), &open(&link::write(&state, None))).0, "mix");

    state.apply(Action::adjust(Family::Arithmetic, CODE, "word".into()).undoable());
    state.apply(Action::Undo);
    assert_eq!(running(&mut runtime(), &state), ("mine".into(), None));
    state.apply(Action::Load("view=contexts&method=own&source=others".into()));
    assert_eq!(running(&mut runtime(), &state).0, "mix");
}

#[test]
fn the_last_source_that_worked_stands_in_for_one_that_breaks() {
    let (mut state, mut runtime) = (open("view=contexts&method=own"), runtime());
    for source in ["good", "late"] {
        write(&mut state, source);
        assert_eq!(running(&mut runtime, &state), (source.into(), None));
    }
    note_fault(program_id(state.leading_spec().values()), Fault::default());
    assert_eq!(
        running(&mut runtime, &state),
        ("good".into(), Some(OwnTrouble::Broken(Fault::default())))
    );
}

fn standings(source: &str) -> Standings {
    let mut state = open("view=contexts&method=own&primer=none&test=tttt+ttt+zqx+tttté");
    write(&mut state, source);
    let mut runtime = runtime();
    runtime.weights = WeightsStatus::Offered;
    settle(&mut runtime, &state, |needs| own::data(needs).standings).unwrap().unwrap()
}

#[test]
fn a_score_is_bits_a_character_beside_the_rivals_and_counts_only_if_it_decodes() {
    let Standings { rates, worst, parting, .. } = standings("any");
    let bits = encode("tttt ttt zqx tttté".as_bytes(), &spec("any")).unwrap().bits;
    assert!(
        rates.contains(&(OWN_TITLE, bits as f64 / 18.0))
            && rates.len() == 4
            && rates.is_sorted_by(|a, b| a.1 <= b.1)
    );
    assert_eq!(
        (String::from_iter(worst[0].characters.iter().map(|it| it.0)), parting),
        ("zqx␣".into(), None)
    );

    let Standings { rates, parting, .. } = standings("counts calls");
    assert!(
        rates.iter().all(|it| it.0 != OWN_TITLE) && parting.is_some_and(|it| it.sent != it.decoded)
    );
}
