//! After any edits, a live encoder must be where a fresh one would be.

use proptest::prelude::*;
use proptest::sample::Index;
use surprisal::compression::codec::Step;
use surprisal::compression::method::{Decoding, Encoding, Status, registry};
use surprisal::compression::model::Prediction;
use surprisal::compression::text::Reading;
use surprisal::compression::text::primer::english;
use surprisal::{Spec, trace};

use crate::support::*;

pub fn encoded(spec: &Spec, text: &str) -> Encoding {
    let mut encoding = Encoding::new(spec.clone());
    encoding.set_text(text.into());
    while !encoding.work(1000) {}
    encoding
}

#[derive(Clone, Debug)]
struct Edit {
    at: Option<Index>,
    deleted: usize,
    inserted: String,
    /// How much work is done before the next edit interrupts it.
    work: usize,
}

fn any_edits() -> impl Strategy<Value = Vec<Edit>> {
    let inserted = prop_oneof![any_text(), "[ab01 ]{0,2}"];
    let edit = (any::<Option<Index>>(), 0..4_usize, inserted, prop_oneof![1..9_usize, Just(9999)]);
    prop::collection::vec(
        edit.prop_map(|(at, deleted, inserted, work)| Edit { at, deleted, inserted, work }),
        1..8,
    )
}

fn apply(edit: &Edit, text: &mut Vec<char>) -> String {
    let end = edit.at.map_or(text.len(), |at| at.index(text.len() + 1));
    text.splice(end.saturating_sub(edit.deleted)..end, edit.inserted.chars());
    text.iter().collect()
}

#[test]
fn edits_lead_to_the_state_of_a_fresh_run() {
    for method in general_methods() {
        check(60, (any_spec(method), any_edits()), |(spec, edits)| {
            let (mut live, mut characters, mut text) =
                (Encoding::new(spec.clone()), vec![], String::new());
            for edit in &edits {
                text = apply(edit, &mut characters);
                live.set_text(text.as_str().into());
                live.work(edit.work);
            }
            while !live.work(100) {}

            let fresh = encoded(&spec, &text);
            let (live, fresh) = (live.trace.borrow(), fresh.trace.borrow());
            assert_eq!(live.status, Status::Done);
            assert_eq!(
                (&live.steps, &live.bits, &live.reading),
                (&fresh.steps, &fresh.bits, &fresh.reading)
            );
            if spec.agreed_alphabet().unwrap().is_some() {
                let block_on = trace(&fitted(&spec, &text), &spec).unwrap().steps;
                assert_eq!(
                    live.bits.to_string(),
                    block_on.iter().map(|it| &*it.bits).collect::<String>()
                );
            }
        });
    }
}

#[test]
fn typing_at_the_end_takes_a_few_steps_however_long_the_text() {
    let text = &english().unwrap()[..20_000];
    for query in ["ppm", "blend", "rank", "lz77", "lzss", "lz78", "lzw&maxbits=16", "fixed"] {
        let mut live = encoded(&spec(query), text);
        for edited in [format!("{text}x"), text[..text.len() - 1].to_owned()] {
            live.set_text(edited.into());
            assert!(live.work(40), "{query}");
        }
    }
}

#[test]
fn a_probe_that_has_wandered_predicts_as_a_fresh_model_does() {
    for method in registry::models() {
        check(40, (any_spec(method), any_text(), any::<[Index; 4]>()), |(spec, text, stops)| {
            let encoding = encoded(&spec, &text);
            let trace = encoding.trace.borrow();
            for stop in stops {
                let read = &trace.symbols()[..stop.index(trace.symbols().len() + 1)];
                let mut fresh = trace.setup().unwrap().model().unwrap().clone_model();
                read.iter().for_each(|&symbol| fresh.learn(symbol));
                let mut probe = trace.probe_at(read.len()).unwrap();
                assert_eq!(Prediction::of(probe.model()), Prediction::of(&*fresh));
                assert_eq!(*probe.prediction(), Prediction::of(&*fresh));
                trace.symbols().iter().rev().take(3).for_each(|&detour| probe.push(detour));
                probe.model();
            }
        });
    }
}

#[test]
fn the_decoder_reports_the_encoders_steps() {
    for method in general_methods() {
        check(40, (any_spec(method), any_text()), |(spec, text)| {
            let encoding = encoded(&spec, &text);
            let sent = encoding.trace.borrow();
            let mut decoding = Decoding::new(spec.clone());
            decoding.set_code(sent.bits.clone(), Some(sent.symbols().len()), usize::MAX);
            while !decoding.work(7) {}
            let received = decoding.trace.borrow();
            assert_eq!((&received.status, received.symbols()), (&Status::Done, sent.symbols()));
            let events = |steps: &[Step]| {
                Vec::from_iter(steps.iter().map(|it| (it.symbols.clone(), it.event)))
            };
            assert_eq!(events(&received.steps), events(&sent.steps));
        });
    }
}

#[test]
fn the_rank_coder_guesses_as_the_whole_prediction_would() {
    for method in registry::models() {
        check(20, (any_spec(method), any_text()), |(spec, text)| {
            let encoding = encoded(&spec.carried_to(registry::find("rank").unwrap()), &text);
            let trace = encoding.trace.borrow();
            for (at, step) in trace.body().iter().enumerate() {
                let prediction = trace.probe_at(at).unwrap().prediction();
                let rank = prediction.rank(trace.symbols()[at], trace.alphabet().size());
                assert_eq!(step.token(), [rank.unwrap()]);
            }
        });
    }
}

#[test]
fn a_long_text_is_read_in_slices_and_an_edit_may_interrupt_that() {
    // Characters of every width, so that the slices end inside each kind.
    let long = "aé€😀 b".repeat(9000);
    for query in ["huffman&alphabet=characters", "lzw&alphabet=letters", "laplace"] {
        let spec = spec(query);
        let mut live = encoded(&spec, "aé€😀 bb");
        live.set_text(format!("x{long}").into());
        assert!(!live.work(usize::MAX) && live.trace.borrow().reading.bytes().len() < long.len());
        live.set_text(long.as_str().into());
        while !live.work(1000) {}

        let live = live.trace.borrow();
        assert!(live.reading == Reading::of(live.alphabet().clone(), &long));
        let readable = live.alphabet().write(live.symbols());
        assert!(live.bits.bytes() == surprisal::encode(&readable, &spec).unwrap().bytes, "{query}");
    }
}

#[test]
fn a_large_table_is_made_in_slices_and_an_edit_may_interrupt_that() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut words =
        || {
            String::from_iter((0..30_000).map(|_| {
                random.choice(['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', ' ']).unwrap()
            }))
        };
    let (first, second) = (words(), words());
    for query in ["huffman&block=4", "huffman&unit=word", "word-list&source=text"] {
        let spec = spec(query);
        let mut live = encoded(&spec, "a few words");
        live.set_text(first.as_str().into());
        assert!(!live.work(usize::MAX), "{query}");
        assert_eq!(live.trace.borrow().symbols().len(), first.len());
        live.set_text(second.as_str().into());
        while !live.work(1000) {}
        let block_on = surprisal::encode(second.as_bytes(), &spec).unwrap();
        assert!(live.trace.borrow().bits.bytes() == block_on.bytes, "{query}");

        let mut decoding = Decoding::new(spec.clone());
        for text in [&first, &second] {
            let sent = encoded(&spec, text).trace.borrow().bits.clone();
            decoding.set_code(sent, Some(text.len()), usize::MAX);
            decoding.work(1);
        }
        while !decoding.work(1000) {}
        assert!(decoding.trace.borrow().reading.bytes() == second.as_bytes(), "{query}");
    }
}
