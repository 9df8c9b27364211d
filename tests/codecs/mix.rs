//! Context mixing, against what it promises: exact undoing, honest working and short codes.

use proptest::prelude::*;
use surprisal::compression::model::mix::{Mix, MixInput};
use surprisal::compression::model::{Model, Prediction, Probe};
use surprisal::compression::text::{Alphabet, Symbol, primer};
use surprisal::{decode, encode};

use crate::support::*;

fn english(length: usize) -> Vec<Symbol> {
    primer::english().unwrap().bytes().take(length).map(Symbol::from).collect()
}

fn having_read(text: &[Symbol]) -> Mix {
    let mut mix = Mix::new(&Alphabet::bytes());
    text.iter().for_each(|&symbol| mix.learn(symbol));
    mix
}

fn symbols(text: &str) -> Vec<Symbol> {
    text.bytes().map(Symbol::from).collect()
}

#[test]
fn it_starts_knowing_nothing() {
    assert_near(steps("mix&symbols=abc", "b").iter().take(1).map(|it| it.cost), &[2.0], 1e-9);
}

#[test]
fn its_intervals_are_in_alphabet_order() {
    let prediction = Prediction::of(&having_read(&english(2000)));
    assert!(prediction.slices.iter().map(|slice| slice.symbol).eq((0..256).map(Some)));
    let sum: f64 = prediction.slices.iter().map(|slice| slice.probability.value()).sum();
    assert_near([sum], &[1.0], 1e-12);
}

#[test]
fn it_beats_ppm_on_english_and_decodes() {
    let text = &primer::english().unwrap().as_bytes()[..40_000];
    let [mix, ppm] = ["mix", "ppm"].map(|method| encode(text, &spec(method)).unwrap());
    assert!(mix.bits * 100 < ppm.bits * 93, "{} against {}", mix.bits, ppm.bits);
    assert_eq!(decode(&mix, &spec("mix")).unwrap(), text);
}

#[test]
fn a_long_run_and_then_a_surprise_overflow_nothing() {
    let text = [&[b'a'; 50_000][..], b"\xff\x00b"].concat();
    let code = encode(&text, &spec("mix")).unwrap();
    assert!(code.bytes.len() < 100, "{} bytes", code.bytes.len());
    assert_eq!(decode(&code, &spec("mix")).unwrap(), text);
}

#[test]
fn detours_that_are_unlearned_leave_no_trace() {
    let text = english(3000);
    let expected = Prediction::of(&having_read(&text));
    check(10, prop::collection::vec((0..3000_usize, any_text()), 1..40), |detours| {
        let mut mix = having_read(&[]);
        mix.expect_edits();
        for (at, &symbol) in text.iter().enumerate() {
            for (_, detour) in detours.iter().filter(|detour| detour.0 == at) {
                for wrong in symbols(detour) {
                    Prediction::of(&mix);
                    mix.learn(wrong);
                }
                symbols(detour).into_iter().rev().for_each(|wrong| mix.unlearn(wrong));
            }
            mix.learn(symbol);
        }
        assert_eq!(Prediction::of(&mix), expected);
    });
}

#[test]
fn a_probe_goes_back_further_than_the_undo_log() {
    let text = english(20_000);
    let mut probe = Probe::new(std::rc::Rc::new(having_read(&[])));
    for length in [20_000, 4000, 3000, 20_000, 10] {
        probe.seek(text[..length].iter().copied().collect());
        assert_eq!(Prediction::of(probe.model()), Prediction::of(&having_read(&text[..length])));
    }
}

#[test]
fn its_working_adds_up_to_its_prediction() {
    let mix = having_read(&english(5000));
    for slice in Prediction::of(&mix).slices {
        let weighings = mix.explain(slice.symbol.unwrap());
        let bits = weighings.iter().map(|it| it.probability.bits()).sum();
        assert_near([bits], &[slice.probability.bits()], 1e-6);
        for it in weighings.iter().filter(|it| !it.opinions.is_empty()) {
            let sum: f64 = it.opinions.iter().map(|it| it.log_odds * it.weight).sum();
            assert_near([1.0 / (1.0 + (-sum - it.bias).exp2())], &[it.probability.value()], 2e-3);
            for it in &it.opinions {
                let odds = (f64::from(it.agreed) + 0.4) / (f64::from(it.disagreed) + 0.4);
                assert_near([it.log_odds], &[odds.log2()], 0.01);
            }
        }
    }
}

#[test]
fn each_input_counts_in_its_own_context() {
    let mix = having_read(&symbols("The cat sat. the cab, a car, and the ca"));
    let first = &mix.explain(b't'.into())[0];
    let seen = |input: MixInput| {
        let opinion = &first.opinions[input as usize];
        (Alphabet::bytes().show(mix.context(input)), opinion.agreed + opinion.disagreed)
    };
    assert_eq!(seen(MixInput::Order4), ("e␣ca".into(), 2));
    assert_eq!(seen(MixInput::Order6), ("the␣ca".into(), 1));
    assert_eq!(seen(MixInput::Word), ("ca".into(), 3));
    assert_eq!(seen(MixInput::WordPair), ("the␣ca".into(), 2));
    assert_eq!(seen(MixInput::Match), ("␣the␣ca".into(), 7));
}
