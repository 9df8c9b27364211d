//! Helpers, and generators of specs and texts that draw on the registry, so that they cover every method.

use std::fmt::Debug;
use std::rc::Rc;
use std::task::Waker;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use surprisal::compression::bits::Bits;
use surprisal::compression::method::build::{build_model, read_setup, write_alphabet};
use surprisal::compression::method::registry;
use surprisal::compression::method::{
    Encoding, Kind, Method, Parameter, Status, Trace, decode_traced,
};
use surprisal::compression::model::gpt2::forecast::supply_forecasters;
use surprisal::compression::model::{Model, Probe};
use surprisal::compression::pause::{SLICE, block_on, run_slice, worked};
use surprisal::compression::text::Reading;
use surprisal::{Spec, Step, trace};

use crate::forecasters::Arbitrary;

/// A spec written as in a link: `ppm&order=2`.
pub fn spec(query: &str) -> Spec {
    let mut parts = query.split('&');
    let method = Spec::new(parts.next().unwrap()).unwrap();
    parts.fold(method, |spec, pair| {
        let (name, value) = pair.split_once('=').unwrap();
        spec.with(name, value).unwrap()
    })
}

pub fn steps(query: &str, text: &str) -> Vec<Step> {
    trace(text.as_bytes(), &spec(query)).unwrap().steps
}

pub fn code(query: &str, text: &str) -> String {
    steps(query, text).iter().map(|step| step.bits.as_str()).collect()
}

pub fn tokens(query: &str, text: &str) -> Vec<Vec<u32>> {
    steps(query, text).into_iter().map(|step| step.token).collect()
}

#[track_caller]
pub fn assert_near(found: impl IntoIterator<Item = f64>, expected: &[f64], tolerance: f64) {
    let found = Vec::from_iter(found);
    let is_near = |(a, b): (&f64, &f64)| (a - b).abs() <= tolerance;
    assert!(
        found.len() == expected.len() && found.iter().zip(expected).all(is_near),
        "{found:?} is not {expected:?}"
    );
}

/// Runs a property on the same cases every time.
pub fn check<T: Debug>(cases: u32, strategy: impl Strategy<Value = T>, property: impl Fn(T)) {
    let cases = cases * std::env::var("FUZZ").map_or(1, |factor| factor.parse().unwrap());
    let config = Config {
        cases,
        max_local_rejects: u32::MAX,
        failure_persistence: None,
        ..Config::default()
    };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::XorShift));
    let outcome = runner.run(&strategy, |value| {
        property(value);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

fn values(parameter: &Parameter) -> Vec<String> {
    let texts = |texts: &[&str]| texts.iter().map(|text| text.to_string()).collect();
    match (parameter.name, parameter.kind) {
        // The English primer is slow to read, and has tests of its own.
        ("primer", _) => texts(&["none", "own"]),
        ("training", _) => texts(&["abracadabra 0110 é"]),
        ("symbols", _) => texts(&["", "", "", "", "a", "ba é"]),
        ("probabilities", _) => texts(&[
            "",
            "",
            "",
            "b=1/3 a=0.5 end=1/6",
            "0=99, 1=1",
            "a=1",
            "a=.5 ab=.2 aaa=.2 0110=.1",
        ]),
        // Registers that are too short for the counts are refused.
        ("precision", _) => texts(&["0", "0", "14", "32"]),
        ("words", _) => texts(&["", "", "ab, the_, 0110, é, a"]),
        ("machine", _) => texts(&["brackets", "quotes", "columns", "x 'a0' -> y\ny any -> x"]),
        ("history", _) => texts(&["", "", "abab"]),
        ("default", _) => texts(&["", "a"]),
        // Any text is a raster of that width. The other widths have tests of their own.
        ("width", Kind::Integer { .. }) => texts(&["0", "8"]),
        (_, Kind::Text) => texts(&[parameter.default]),
        (_, Kind::Integer { min, max }) => {
            let numbers =
                [min, min + 1, min + 2, 5, 9, max].map(|it| it.clamp(min, max).to_string());
            numbers.into_iter().chain([parameter.default.into()]).collect()
        }
        (_, Kind::Decimal { min, max }) => {
            [min, 1.0_f64.clamp(min, max), max].map(|it| it.to_string()).into()
        }
        (_, kind) => texts(&kind.choices()),
    }
}

/// The method with any mixture of options that can be built.
pub fn any_spec(method: &'static Method) -> impl Strategy<Value = Spec> {
    let specs = prop::collection::vec(any::<prop::sample::Index>(), 24).prop_map(move |picks| {
        let mut spec = Spec::of(method);
        for (index, pick) in picks.iter().enumerate() {
            let Some(parameter) = spec.values().parameters().nth(index) else { break };
            let value = pick.get(&values(parameter)).clone();
            spec.set(parameter.name, &value).unwrap();
        }
        spec
    });
    specs.prop_filter("the options contradict each other", |spec| {
        !matches!(surprisal::encode(b"", spec), Err(surprisal::Error::Spec(_)))
    })
}

/// Short pieces with much repetition, so that matches, contexts and resets all happen.
pub fn any_text() -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        6 => select(&["a", "b", "ab", "aaaa", "0", "1", "0110", " ", "the ", "(", ")", "\"", "\n"][..]).prop_map(String::from),
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(piece, 0..60).prop_map(|pieces| pieces.concat())
}

/// As much of `text` as the spec's alphabet has.
pub fn fitted(spec: &Spec, text: &str) -> Vec<u8> {
    let alphabet = write_alphabet(spec, text.as_bytes(), &mut Bits::default()).unwrap();
    alphabet.write(&Reading::of(alphabet.clone(), text).symbols().to_vec())
}

/// GPT-2 is too slow for hundreds of cases, so here a made-up forecaster takes the network's place.
pub fn all_methods() -> impl Iterator<Item = &'static Method> {
    supply_forecasters(|| Rc::new(Arbitrary));
    crate::forecasters::supply_interpreter();
    registry::methods()
}

/// The methods that take any text in their alphabet.
pub fn general_methods() -> impl Iterator<Item = &'static Method> {
    all_methods().filter(|method| method.name != "grammar")
}

pub fn follow(live: &mut Encoding, text: &str) -> Trace {
    block_on(live.follow(&text.into(), &|_| {}))
}

pub fn encoded(spec: &Spec, text: &str) -> Trace {
    follow(&mut Encoding::new(spec.clone()), text)
}

/// Follows an edit, but drops the work after about so many small operations. True if it was done.
pub fn interrupt(live: &mut Encoding, text: &str, operations: usize) -> bool {
    let text = text.into();
    let mut work = std::pin::pin!(async {
        worked(SLICE - 1 - operations % SLICE).await;
        live.follow(&text, &|_| {}).await
    });
    (0..=operations / SLICE).any(|_| run_slice(work.as_mut(), Waker::noop()).0.is_ready())
}

pub fn decoded_trace(spec: &Spec, code: &Bits, length: Option<usize>, limit: usize) -> Trace {
    block_on(decode_traced(spec, code, length, limit, &|_| {}))
}

/// Decodes without being told the length.
pub fn decode_untold(bytes: &[u8], bits: usize, spec: &Spec) -> Result<Vec<u8>, surprisal::Error> {
    let trace = decoded_trace(spec, &Bits::from_bytes(bytes, bits).unwrap(), None, usize::MAX);
    if let Status::Failed(error) = trace.status {
        Err(error)
    } else {
        Ok(trace.reading.text().to_vec())
    }
}

/// A trace's model, before its text.
pub fn model_of(trace: &Trace) -> Rc<dyn Model> {
    block_on(build_model(&trace.spec, &mut read_setup(&trace.spec, &trace.tables()).unwrap()))
        .unwrap()
}

pub fn probe_at(trace: &Trace, symbols: usize) -> Probe {
    let mut probe = Probe::new(model_of(trace));
    probe.seek(trace.symbols().prefix(symbols));
    probe
}
