//! The runtime, under a clock that runs out in the middle of the work.

use std::cell::Cell;
use std::fmt::Debug;
use std::future::pending;
use std::rc::Rc;

use surprisal::app::runtime::platform::{BrowserServices, SERVICES};
use surprisal::app::runtime::{Needs, Priority, Runtime, Scheduler, Snapshot, WeightsStatus};
use surprisal::app::state::{Action, Cursor, State};
use surprisal::app::views::list::VIEWS;
use surprisal::app::views::summary::Summary;
use surprisal::app::views::{
    codes, compare, contexts, dasher, dictionary, entropy, guess, intervals, overview, practice,
};
use surprisal::compression::chunked::common_prefix;
use surprisal::compression::codec::Step;
use surprisal::compression::method::{Status, Trace, registry};
use surprisal::compression::on_demand::{Asset, retry};
use surprisal::compression::text::Text;
use surprisal::compression::text::primer::english;

use crate::support::*;

/// Its clock gains so many milliseconds at each reading, which is once for each slice of work.
fn hurried(tick: f64) -> Runtime {
    let now = Cell::new(0.0);
    let mut hurried = Runtime::new(Rc::new(Scheduler::new(move || now.replace(now.get() + tick))));
    hurried.weights = runtime().weights;
    hurried
}

fn prose(bytes: usize) -> String {
    english().unwrap().chars().filter(char::is_ascii).take(bytes).collect()
}

fn edit(state: &mut State, text: Text) {
    state.apply(Action::Edit { text, cursor: Cursor::End });
}

fn type_at_end(state: &mut State, typed: &str) {
    edit(state, state.text.with_ending(state.text.len(), typed.as_bytes()));
}

fn own_data(needs: &mut Needs) -> Box<dyn Debug> {
    match needs.state.view.title {
        "Overview" => Box::new(overview::needs::data(needs)),
        "Entropy" => Box::new(entropy::needs::data(needs)),
        "Intervals" => Box::new(intervals::needs::data(needs)),
        "Guess" => Box::new(guess::needs::data(needs)),
        "Contexts" => Box::new(contexts::needs::data(needs)),
        "Dictionary" => Box::new(dictionary::needs::data(needs)),
        "Codes" => Box::new(codes::needs::data(needs)),
        "Compare" => {
            // The results of earlier trials are kept too, and not shown.
            let mut data = compare::needs::data(needs);
            let asked = data.comparison.take().map(|(plan, it)| {
                Vec::from_iter(
                    plan.trials()
                        .into_iter()
                        .map(|trial| (it.results.outcome(&trial).cloned(), trial)),
                )
            });
            Box::new((data, asked))
        }
        "Practice" => Box::new(practice::needs::data(needs)),
        "Dasher" => Box::new(dasher::needs::data(needs)),
        other => panic!("add {other} to this test"),
    }
}

/// Asks for all that the page would.
pub fn page(needs: &mut Needs) -> Summary {
    let summary = Summary::of(needs);
    own_data(needs);
    summary
}

/// A copy that shares nothing with the trace.
fn contents(trace: &Trace) -> (Vec<u32>, Vec<Step>, Vec<u8>) {
    (trace.symbols().to_vec(), trace.steps.to_vec(), trace.bits.to_bits().bytes().to_vec())
}

/// All that the page would draw from, written out without addresses and timings.
fn shown(runtime: &mut Runtime, state: &State) -> Vec<String> {
    let all =
        format!("{:?}", settle(runtime, state, |needs| (Summary::of(needs), own_data(needs))));
    let plain =
        |it: &str| it.split(" @ 0x").flat_map(|it| it.split("_time: ")).next().map(String::from);
    all.split(", ").filter_map(plain).collect()
}

fn any_action(state: &State, random: &mut fastrand::Rng) -> Action {
    let (text, length) = (&state.text, state.text.len());
    let at = text.boundary(random.usize(..=length));
    let edited =
        |kept, ending: &[u8], cursor| Action::Edit { text: text.with_ending(kept, ending), cursor };
    match random.u8(..9) {
        0 => edited(
            length,
            random.choice(["e", " ", "é", "(", "👍"]).unwrap().as_bytes(),
            Cursor::End,
        ),
        1 => edited(text.boundary(length.saturating_sub(1)), b"", Cursor::End),
        2 => edited(at, &[b"x", &text.slice(at..length)[..]].concat(), Cursor::Offset(at + 1)),
        3 => edited(
            at / 2 * usize::from(text.boundary(at / 2) == at / 2),
            prose(random.usize(..4000)).as_bytes(),
            Cursor::End,
        ),
        4 => Action::Move(Cursor::Step(random.usize(..=length))),
        5 => Action::Flip(state.lead, random.usize(..200)),
        6 => {
            let setting = random.choice(state.settings.parameters().collect::<Vec<_>>()).unwrap();
            let value = random.choice(setting.kind.choices()).unwrap_or(setting.default);
            Action::Set(*setting, setting.kind.read(value).unwrap())
        }
        _ => {
            let methods = Vec::from_iter(registry::methods().filter(|it| state.view.shows(it)));
            random.choice(methods).map_or(Action::DismissNotes, Action::Switch)
        }
    }
}

#[test]
fn after_any_actions_in_mid_work_a_view_settles_to_what_a_fresh_start_gives() {
    for (view, seed) in VIEWS.iter().zip(1..) {
        let (mut random, mut runtime) = (fastrand::Rng::with_seed(seed), hurried(1.0));
        // Natively Compare measures on this thread, and cannot wait for the made-up worker.
        if view.title == "Compare" {
            runtime.weights = WeightsStatus::Offered;
        }
        let mut state = open("method=ppm&order=2&primer=none");
        state.apply(Action::Show(view));
        edit(&mut state, prose(3000).as_str().into());
        let mut held: Vec<(Snapshot, _)> = Vec::new();
        for turn in 1..=60 {
            state.apply(any_action(&state, &mut random));
            for _ in 0..random.u8(1..8) {
                let snapshot = runtime.update(&state, page).snapshot;
                held.extend(snapshot.map(|it| (it.clone(), contents(it.trace()))));
                runtime.scheduler().run_turn();
            }
            if turn % 20 == 0 {
                let mut fresh = self::runtime();
                fresh.weights = runtime.weights.clone();
                let (found, fresh) = (shown(&mut runtime, &state), shown(&mut fresh, &state));
                let same = common_prefix(&found, &fresh).saturating_sub(8);
                let near = |all: &[String]| all[same..all.len().min(same + 16)].join(", ");
                assert!(
                    found == fresh,
                    "{view:?}, turn {turn}:\n{}\n{}",
                    near(&found),
                    near(&fresh)
                );
            }
        }
        assert!(held.iter().all(|(snapshot, was)| contents(snapshot.trace()) == *was), "{view:?}");
    }
}

#[test]
fn a_snapshot_keeps_its_own_edit_while_gzip_starts_again() {
    let (mut runtime, mut state) = (hurried(1.0), open("view=dictionary&method=gzip"));
    edit(&mut state, prose(200_000).as_str().into());
    let held = settle(&mut runtime, &state, |needs| needs.snapshot()).unwrap();
    let before = contents(held.trace());

    type_at_end(&mut state, "!");
    let (snapshot, progress) =
        runtime.update(&state, |needs| (page(needs).snapshot, needs.progress()));
    assert!(snapshot.is_none() && progress.is_some(), "it should go on behind the key's frame");
    runtime.scheduler().run_turn();
    assert!(contents(held.trace()) == before);

    let after = settle(&mut runtime, &state, |needs| needs.snapshot()).unwrap();
    assert_eq!((held.trace().symbols().len(), after.trace().symbols().len()), (200_000, 200_001));
    assert!(contents(held.trace()) == before);
}

#[test]
fn an_unfinished_trace_is_shown_only_as_far_as_it_will_not_change() {
    let (mut runtime, mut state) = (hurried(1.0), open("view=dictionary&method=lzw"));
    edit(&mut state, prose(100_000).as_str().into());
    state.apply(Action::Move(Cursor::Step(100)));
    let early = loop {
        runtime.scheduler().run_turn();
        if let Some(snapshot) = runtime.update(&state, |needs| needs.snapshot()) {
            break snapshot;
        }
    };
    assert_eq!(early.trace().status, Status::Working);
    assert!(runtime.update(&state, |needs| needs.settled(state.leading_spec())).is_none());
    let whole = settle(&mut runtime, &state, |needs| needs.snapshot()).unwrap();
    assert_eq!(whole.trace().steps.common_prefix(&early.trace().steps), early.trace().steps.len());
}

#[test]
fn nothing_primed_is_given_until_it_is_known_whether_there_is_a_primer() {
    let (mut runtime, mut state) = (runtime(), open(""));
    state.apply(Action::Measure(overview::needs::SIZES.into()));
    let pass =
        |needs: &mut Needs| (Summary::of(needs), overview::needs::data(needs), needs.progress());
    let fetch_with =
        |fetch_primer| SERVICES.set(BrowserServices { fetch_primer, ..SERVICES.get() });
    let fetch = SERVICES.get().fetch_primer;
    fetch_with(|_| Box::pin(pending()));
    let (summary, data, progress) = settle(&mut runtime, &state, pass);
    assert!(summary.snapshot.is_none() && summary.sent.is_none() && summary.sentence.is_none());
    assert!(data.arithmetic.is_none() && data.guessing.is_none());
    for size in data.sizes {
        assert_eq!(size.bits.is_ok(), !state.spec(size.family).is_primed(), "{}", size.label);
    }
    assert_eq!(progress.as_deref(), Some("Loading the English primer"));

    let mut runtime = self::runtime();
    fetch_with(|_| Box::pin(async { None }));
    for is_primed in [false, true] {
        let summary = settle(&mut runtime, &state, pass).0;
        assert_eq!(summary.sent.unwrap().spec.is_primed(), is_primed);
        assert_eq!(
            runtime.stalls,
            Vec::from_iter((!is_primed).then_some(Asset::Primer("english")))
        );
        fetch_with(fetch);
        retry();
    }
}

#[test]
fn a_key_at_the_end_is_answered_in_its_own_frame_however_long_the_text() {
    for link in [
        "view=intervals&method=ppm&primer=none",
        "view=guess&primer=none&model=ppm",
        "view=dictionary&method=lzw",
    ] {
        // In readings of the clock.
        let cost = |bytes| {
            let (mut runtime, mut state) = (hurried(1.0 / 64.0), open(link));
            edit(&mut state, prose(bytes).as_str().into());
            settle(&mut runtime, &state, page);
            type_at_end(&mut state, "e");
            let start = runtime.scheduler().now();
            let summary = runtime.update(&state, page);
            assert_eq!(summary.snapshot.map(|it| it.offset()), Some(bytes + 1), "{link}");
            assert!(summary.sentence.is_some(), "{link}");
            64.0 * (runtime.scheduler().now() - start)
        };
        let (short, long) = (cost(100), cost(100_000));
        assert!(long <= 1.5 * short, "{link}: {short} and {long}");
    }
}

#[test]
fn work_that_is_no_longer_needed_is_cancelled() {
    let (mut runtime, mut state) = (hurried(1.0), open("view=dictionary&method=lzw"));
    edit(&mut state, prose(100_000).as_str().into());
    runtime.update(&state, page);
    assert!(runtime.scheduler().is_busy());
    runtime.update(&state, |_| ());
    assert!(!runtime.scheduler().run_until(f64::INFINITY, Priority::Idle));
}
