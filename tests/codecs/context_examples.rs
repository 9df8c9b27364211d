//! The static, dynamic-context, finite-state and successor methods, worked by hand or by a naive twin.

use std::collections::HashMap;

use proptest::prelude::*;
use surprisal::compression::codec::Event;
use surprisal::compression::model::dynamic_context::DynamicContext;
use surprisal::{Code, decode, encode};

use crate::bad_input::assert_fails;
use crate::model_examples::probabilities;
use crate::support::*;

#[test]
fn static_sends_the_counts_and_then_uses_them() {
    let steps = steps("static&symbols=abc", "acaa");
    // Two symbols, a and c, counted 3 and 1.
    assert_eq!(steps[0].bits, ["011", "1", "010", "011", "1"].concat());
    assert_near(
        probabilities("static&symbols=abc", "acaa").split_off(1),
        &[0.6, 0.2, 0.6, 0.6, 0.2],
        1e-12,
    );
}

#[test]
fn typed_probabilities_give_the_homework_answer() {
    // These are powers of two, so the code is the prefix code b = 0, a = 10, □ = 11.
    for list in ["b=1/2, a=1/4, □=1/4", "b 0.5 a .25 end 25%", "b:2; a:1; end:1"] {
        assert_eq!(code(&format!("static&probabilities={list}"), "abb"), "100011", "{list}");
    }
    assert_eq!(code("static&probabilities=end=1/2 space=1/4 ,=1/4", " ,"), "10110");
    // With no end mark: [0.2, 0.7), [0.2, 0.3), [0.27, 0.3), which holds [0.28125, 0.296875).
    assert_eq!(code("static&probabilities=0=0.2 1=0.5 2=0.3", "102"), "010010");
}

#[test]
fn mistakes_in_typed_probabilities_are_named() {
    for (list, cause) in [
        ("a=0.5 b=0.4", "add up to 0.9, not 1"),
        ("a=0 b=0", "no symbol has a probability above 0"),
        ("a=1/0", "at “a”: a probability is written like"),
        ("a b", "at “a”"),
        ("a=1 a=2", "“a” is listed twice"),
        ("end=1 □=1", "“□” is listed twice"),
        ("a=1/999999937 b=1/999999929", "over 12 digits"),
    ] {
        assert_fails(encode(b"", &spec(&format!("static&probabilities={list}"))), cause);
    }
    assert_fails(encode(b"ac", &spec("static&probabilities=a=1 b=1")), "“c” (character 2)");
}

const JAPADA: &str = "dynamic-context&symbols=ADJP&end=length";

#[test]
fn dynamic_context_japadapadaa() {
    for (growth, last) in [("full", 9.0 / 12.0), ("gradual", 5.0 / 8.0)] {
        let query = format!("{JAPADA}&growth={growth}");
        let next = |symbol| probabilities(&query, &format!("JAPADAPADAA{symbol}"))[11] * 24.0;
        assert_near(['A', 'D', 'J', 'P'].map(next), &[5.0, 9.0, 1.0, 9.0], 1e-9);
        assert_near([steps(&query, "JAPADAPADAAD")[11].cost], &[1.415], 5e-4);
        assert_near([probabilities(&query, "JAPADAPADAADA")[12]], &[last], 1e-12);
    }
}

/// The definition, with contexts as strings. Returns the probabilities and the number of nodes.
fn naive_dynamic_context(
    text: &str,
    [m, ct, et, z]: [usize; 4],
    is_full: bool,
) -> (Vec<f64>, usize) {
    let mut nodes = HashMap::from([("", String::new())]);
    let mut probabilities = Vec::new();
    for (at, symbol) in text.char_indices() {
        let contexts = Vec::from_iter((0..=m.min(at)).map(|depth| &text[at - depth..at]));
        let known = contexts.iter().take_while(|it| nodes.contains_key(**it)).count();
        let credible = contexts[..known].iter().map(|it| &nodes[it]).rfind(|it| it.len() >= ct);
        let seen = credible.unwrap_or(&nodes[""]);
        probabilities
            .push((4 * seen.matches(symbol).count() + 1) as f64 / (4 * (seen.len() + 1)) as f64);
        let may_grow = nodes[contexts[known - 1]].len() + 1 >= et;
        let added = if is_full { m } else { may_grow.into() }.min(z - nodes.len());
        contexts
            .iter()
            .take(known + added)
            .for_each(|it| nodes.entry(it).or_default().push(symbol));
    }
    (probabilities, nodes.len())
}

#[test]
fn dynamic_context_agrees_with_its_definition() {
    let limits = [0..5_usize, 1..4, 1..4, 1..30];
    check(300, ("[AADP]{0,60}", limits, any::<bool>()), |(text, limits, is_full)| {
        let ([m, ct, et, z], growth) = (limits, if is_full { "full" } else { "gradual" });
        let query = format!("{JAPADA}&m={m}&ct={ct}&et={et}&z={z}&growth={growth}");
        let (expected, nodes) = naive_dynamic_context(&text, limits, is_full);
        assert_near(probabilities(&query, &text), &expected, 1e-12);
        let trace = encoded(&spec(&query), &text);
        assert_eq!(
            probe_at(&trace, text.len()).model_as::<DynamicContext>().unwrap().size(),
            nodes
        );
    });
}

#[test]
fn each_state_of_a_machine_has_its_own_counts() {
    let query = "finite-state&symbols=a()&end=length&epsilon=1";
    // The first a and ( are counted outside, the next two a's and ) inside, and the last a outside.
    let expected = [1.0 / 3.0, 1.0 / 4.0, 1.0 / 3.0, 2.0 / 4.0, 1.0 / 5.0, 2.0 / 5.0];
    assert_near(probabilities(query, "a(aa)a"), &expected, 1e-12);
    let parity = format!("{query}&machine=even any -> odd\nodd any -> even\nodd ')' -> odd");
    assert_near(
        probabilities(&parity, "a)(a"),
        &[1.0 / 3.0, 1.0 / 3.0, 1.0 / 4.0, 2.0 / 4.0],
        1e-12,
    );
}

#[test]
fn a_machine_remembers_what_no_short_context_can() {
    // Inside quotes a is common and b rare, and outside it is the other way round.
    let text =
        "aaaaaaab\"bbbbbbba\"".repeat(3) + &"aaaaaaba\"bbabbbbb\"baaaaaaa\"bbbbabbb\"".repeat(3);
    let bits = |query: &str| {
        encode(text.as_bytes(), &spec(&format!("{query}&symbols=ab\"&epsilon=0.5"))).unwrap().bits
    };
    assert!(bits("finite-state&machine=quotes") + 10 < bits("markov&order=1"));
}

#[test]
fn last_successor_remembers_the_symbol_that_came() {
    let query = "last-successor&symbols=abcd&order=1";
    let bits = Vec::from_iter(steps(query, "ababacac").into_iter().map(|step| step.bits));
    assert_eq!(bits, ["00", "001", "000", "1", "1", "010", "000", "1"]);
    assert_eq!(tokens(query, "abab"), [vec![0], vec![0, 1], vec![0, 0], vec![1]]);
    let one_too_soon = Code { bytes: vec![0b0010_0000], bits: 3, length: 2 };
    assert_fails(decode(&one_too_soon, &spec(query)), "there is none yet");
}

#[test]
fn successor_rank_puts_unlisted_symbols_after_the_list() {
    // The list is empty, then c, ac, ca, dca and bdca.
    assert_eq!(
        tokens("successor-rank&symbols=abcd&order=0", "cacdba").concat(),
        [3, 2, 2, 4, 4, 4]
    );
    assert_eq!(
        code("successor-rank&symbols=abcd&order=1", "baba"),
        ["01", "1", "010", "1"].concat()
    );
}

#[test]
fn colliding_contexts_share_a_successor() {
    // With two slots, a and c are taken for each other.
    let last =
        |slots| tokens(&format!("last-successor&symbols=abcd&order=1&slots={slots}"), "abcb").pop();
    assert_eq!([last(0), last(2)], [Some(vec![0, 1]), Some(vec![1])]);
}

#[test]
fn the_guesses_that_are_shown_are_those_that_are_coded() {
    for name in ["successor-rank", "last-successor"] {
        check(60, (any_spec(spec(name).method()), any_text()), |(spec, text)| {
            let trace = encoded(&spec, &text);
            for (at, step) in Vec::from_iter(trace.body()).into_iter().enumerate().rev() {
                if let Event::Guessed { rank } = step.event {
                    let prediction = probe_at(&trace, at).prediction();
                    assert_eq!(
                        prediction.rank(trace.symbols()[at], trace.alphabet().size()),
                        Some(rank)
                    );
                }
            }
        });
    }
}
