//! Runs a state to completion, as the page would over several turns.

use std::fmt::Debug;
use std::rc::Rc;

use by_address::ByAddress;
use surprisal::Spec;
use surprisal::app::runtime::{
    Job, Needs, Priority, Published, Runtime, Scheduler, SharedModel, Snapshot, WeightsStatus,
};
use surprisal::app::state::files::{Document, Shared};
use surprisal::app::state::{Action, Cursor, Inputs, State, TextAction, link};
use surprisal::app::views::list::VIEWS;
use surprisal::app::views::presenters::presenter;
use surprisal::compression::method::{Encoding, Trace};
use surprisal::compression::model::gpt2::forecast::supply_forecasters;
use surprisal::compression::pause::block_on;
use surprisal::compression::text::saved::Charset;

use crate::forecasters::{Arbitrary, Delayed};

pub fn open(link: &str) -> State {
    State::at(VIEWS, link)
}

pub fn show(state: &mut State, name: &str) {
    state.apply(Action::Show(VIEWS.iter().find(|view| view.name() == name).unwrap()));
}

/// What a reload gives, in a tab whose address was `link`. Its bookmark is always up to date.
pub fn reloaded_at(state: &State, link: &str) -> State {
    let logs = state.logs().map(|(subject, lines)| (subject.into(), lines.into()));
    State::resume(VIEWS, &state.record(), link, Some(&state.bookmark())).with_logs(logs)
}

pub fn reloaded(state: &State) -> State {
    reloaded_at(state, &link::write(state, state.cursor.step()))
}

pub fn typed(mut state: State, text: &str) -> State {
    state.apply(Action::Edit { text: text.into(), cursor: Cursor::End });
    state
}

/// Opens a file as the page does, but as exact bytes unless `is_text`.
pub fn opening(name: &str, bytes: &[u8], is_text: bool) -> Action {
    Action::Text(TextAction::Open(document(name, bytes, is_text)))
}

pub fn document(name: &str, bytes: &[u8], is_text: bool) -> Rc<Document> {
    let (bytes, charset) = (Shared::new(Vec::from(bytes)), Charset::named("UTF-8"));
    Rc::new(block_on(Document::read(name.into(), bytes, charset.filter(|_| is_text), &|_| {})))
}

/// One whose clock stands still, so that its time never runs out. A made-up GPT-2 is ready, with a pass of 10 ms.
pub fn runtime() -> Runtime {
    let mut runtime = Runtime::new(Rc::new(Scheduler::new(|| 0.0)));
    supply_forecasters(|| {
        // A model that predicts without having fetched its answer then panics.
        let forecaster = Delayed::new(Rc::new(Arbitrary), f64::NEG_INFINITY);
        forecaster.now.set(1.0);
        forecaster
    });
    crate::forecasters::supply_interpreter();
    runtime.weights = WeightsStatus::Ready(0.01);
    runtime
}

/// What `pass` gives once all that it needs has been worked out.
pub fn settle<T>(runtime: &mut Runtime, state: &State, pass: impl Fn(&mut Needs) -> T) -> T {
    loop {
        let data = runtime.update(state, &pass);
        if !runtime.scheduler().run_until(f64::INFINITY, Priority::Idle) {
            return data;
        }
    }
}

#[track_caller]
pub fn needed<T>(state: &State, pass: impl Fn(&mut Needs) -> Option<T>) -> T {
    settle(&mut runtime(), state, pass).expect("it is never worked out")
}

/// The same, for what depends on a snapshot alone.
#[track_caller]
pub fn at<T>(snapshot: &Snapshot, pass: impl Fn(&mut Needs, &Snapshot) -> Option<T>) -> T {
    needed(&State::new(VIEWS), |needs| pass(needs, snapshot))
}

pub fn snapshot_of(state: &State) -> Snapshot {
    needed(state, |needs| needs.snapshot())
}

/// The leading method at the cursor of a faultless link.
#[track_caller]
pub fn snapshot(link: &str) -> Snapshot {
    let state = open(link);
    assert_eq!(state.notes, [""; 0]);
    snapshot_of(&state)
}

pub fn explain(needs: &mut Needs, snapshot: &Snapshot) -> Option<String> {
    presenter(needs, snapshot.trace().spec.method())?.explain(needs, snapshot)
}

pub fn model_of(snapshot: &Snapshot) -> SharedModel {
    at(snapshot, |needs, snapshot| needs.model(snapshot))
}

pub fn encoded(spec: &Spec, text: &str) -> Published<Trace> {
    ByAddress(Rc::new(block_on(Encoding::trace_of(spec.clone(), &text.into()))))
}

/// Runs a job by itself.
pub fn run<J: Job>(job: J, cache: &mut J::Cache) -> J::Output {
    block_on(job.run(cache, &|_| {}))
}

/// The title and the link of each.
pub fn examples() -> impl Iterator<Item = (&'static str, String)> {
    VIEWS.iter().flat_map(|view| view.examples.iter().map(|it| (it.title, view.link_to(it))))
}

/// All that a view draws from.
pub fn on_screen(state: &State) -> impl PartialEq + Debug + use<> {
    let has_input = state.inputs() != Inputs::Bare;
    let lead = Some(state.lead).filter(|_| (state.view.uses_method)(state.leading_spec().method()));
    let specs = state.view.families.iter().chain(&lead).map(|&it| state.spec(it).clone());
    let input = has_input.then(|| (state.text.clone(), state.sample, state.cursor.step()));
    (
        state.view,
        state.figure,
        lead,
        Vec::from_iter(specs),
        state.settings.clone(),
        state.damage.clone(),
        input,
    )
}

/// Empty if the view has no text box.
pub fn text_in_sight(state: &State) -> String {
    if state.inputs() == Inputs::Bare { String::new() } else { state.text.to_string() }
}
