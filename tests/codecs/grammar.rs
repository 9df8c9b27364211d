//! The grammar method, against derivations worked by hand and a search through all of them.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use surprisal::compression::method::{Encoding, Status};
use surprisal::compression::model::grammar::{Grammar, RulePart};
use surprisal::compression::pause::SYMBOL;
use surprisal::{Code, Error, Spec, decode, encode, trace};

use crate::bad_input::assert_fails;
use crate::support::*;

fn grammar(source: &str) -> Spec {
    spec("grammar").with("grammar", source).unwrap()
}

fn rules(source: &str, text: &str) -> Vec<u32> {
    trace(text.as_bytes(), &grammar(source)).unwrap().steps.iter().map(|it| it.token[0]).collect()
}

#[track_caller]
fn assert_round_trip(spec: &Spec, text: &str) {
    let code = encode(text.as_bytes(), spec).unwrap();
    assert!(decode(&code, spec).unwrap() == text.as_bytes());
}

fn any_expression() -> impl Strategy<Value = String> {
    "[xy]|[0-9]{1,3}".prop_recursive(5, 30, 2, |inner| {
        let joined = (inner.clone(), "[-+*/]", inner.clone());
        prop_oneof![
            joined.prop_map(|(left, operator, right)| left + &operator + &right),
            inner.prop_map(|inner| format!("({inner})")),
        ]
    })
}

#[test]
fn the_code_is_the_choices_of_the_leftmost_derivation() {
    // These are powers of two, so the rules have the codewords 00, 01 and 1.
    let steps = steps("grammar&grammar=S -> S '+' S 1/4 | '(' S ')' 1/4 | 'é' 1/2", "(é)+é");
    let found = Vec::from_iter(steps.iter().map(|it| (it.start, it.end, it.token[0], &*it.bits)));
    assert_eq!(found, [(0, 0, 0, "00"), (0, 1, 1, "01"), (1, 5, 2, "1"), (5, 7, 2, "1")]);
}

#[test]
fn the_preset_costs_the_product_of_its_rules() {
    let cost = steps("grammar", "x+7").iter().map(|step| step.cost).sum();
    let probability: f64 = 0.25 * 0.6 * 0.7 * 0.2 * 0.7 * 0.45 * 0.75 * 0.1;
    assert_near([cost], &[-probability.log2()], 1e-9);
}

#[test]
fn every_rule_is_charged_to_a_character() {
    let encoding = encoded(&spec("grammar"), "x+7");
    let costs = [0, 1, 2].map(|at| encoding.cost_of(at..at + 1));
    assert_near([costs[0] + costs[1]], &[-(0.25 * 0.6 * 0.7 * 0.2_f64).log2()], 1e-9);
    assert_near([costs[2]], &[-(0.7 * 0.45 * 0.75 * 0.1_f64).log2()], 1e-9);
}

#[test]
fn of_two_parses_the_likelier_is_sent() {
    assert_eq!(rules("S -> 'ab' 0.3 | A 'b' 0.7\nA -> 'a' 0.4 | 'c'", "ab"), [0]);
    assert_eq!(rules("S -> 'ab' 0.3 | A 'b' 0.7\nA -> 'a' 0.5 | 'c'", "ab"), [1, 2]);
}

#[test]
fn text_outside_the_grammar_gets_its_place_and_what_was_expected() {
    let fails =
        |source, text: &str, words| assert_fails(encode(text.as_bytes(), &grammar(source)), words);
    fails(
        "expressions",
        "(x y",
        "at character 3 the grammar expects “)”, “*”, “+”, “-” or “/”, but found “␣”",
    );
    fails("expressions", "x)", "“/” or the end, but found “)”");
    fails(
        "brackets",
        "([",
        "at character 3 the grammar expects “(”, “[” or “]”, but the text ends",
    );
    fails("S -> 'éa'", "éb", "at character 2 the grammar expects “a”, but");
    assert_fails(encode(b"x\xff", &spec("grammar")), "byte 2 is not UTF-8");
}

#[test]
fn deep_nesting_and_long_recursion_on_either_side_round_trip() {
    let deep = "(".repeat(50_000) + "x" + &")".repeat(50_000);
    assert_round_trip(&spec("grammar"), &deep);
    for source in ["S -> 'a' S | ''", "S -> S 'a' | ε"] {
        assert_round_trip(&grammar(source), &"a".repeat(100_000));
    }
}

#[test]
fn too_much_work_is_refused() {
    assert_fails(encode(&[b'a'; 5000], &grammar("S -> S S | 'a'")), "the parser gives up");
    let doubling: String = (0..70).map(|it| format!("N{it} -> N{0} N{0}\n", it + 1)).collect();
    let doubling = grammar(&(doubling + "N70 -> '' 1 | 'a' 1"));
    assert_fails(encode(b"", &doubling), "over 1000000 rules");
    let endless = grammar("S -> S '' 0.999999999 | 'a'");
    assert_fails(
        decode(&Code { bytes: vec![0], bits: 8, length: 1 }, &endless),
        "over 1000000 rules",
    );
}

/// The least cost of `text`, by relaxing every name over every stretch until nothing improves.
fn least_cost(grammar: &Grammar, text: &[char]) -> f64 {
    let ends = text.len() + 1;
    let mut best = vec![vec![vec![f64::INFINITY; ends]; ends]; grammar.names.len()];
    loop {
        let before = best.clone();
        for (rule, start) in
            grammar.rules.iter().flat_map(|rule| (0..ends).map(move |it| (rule, it)))
        {
            let mut reach = vec![f64::INFINITY; ends];
            reach[start] = rule.probability.bits();
            for &part in &rule.parts {
                let cost = |from: usize, to: usize| match part {
                    RulePart::Name(name) => before[name][from][to],
                    RulePart::Character(it) if text[from..to] == [it] => 0.0,
                    RulePart::Character(_) => f64::INFINITY,
                };
                let least = |to| {
                    (0..=to).map(|from| reach[from] + cost(from, to)).fold(f64::INFINITY, f64::min)
                };
                reach = (0..ends).map(least).collect();
            }
            best[rule.name][start]
                .iter_mut()
                .zip(reach)
                .for_each(|(best, new)| *best = best.min(new));
        }
        if best == before {
            return best[Grammar::START][0][text.len()];
        }
    }
}

#[test]
fn random_grammars_give_the_most_probable_parse_or_rightly_none() {
    let parts = prop::collection::vec(select(&["S", "A", "B", "'a'", "'b'", "''"][..]), 1..4);
    let rule = (parts, 1..9_u32).prop_map(|(parts, count)| format!("{} {count}", parts.join(" ")));
    let choices = || prop::collection::vec(rule.clone(), 2..5).prop_map(|rules| rules.join(" | "));
    let source = [choices(), choices(), choices()]
        .prop_map(|[s, a, b]| format!("S -> {s}\nA -> {a}\nB -> {b}"));
    let source = source.prop_filter("a name never ends", |it| Grammar::read(it).is_ok());
    let parsed = std::cell::Cell::new(0);
    check(1500, (source, "[ab]{0,6}"), |(source, text)| {
        let least = least_cost(&Grammar::read(&source).unwrap(), &Vec::from_iter(text.chars()));
        let spec = grammar(&source);
        let Ok(traced) = trace(text.as_bytes(), &spec) else { return assert!(least.is_infinite()) };
        assert_near([traced.steps.iter().map(|step| step.cost).sum()], &[least], 1e-6);
        let bits = encode(text.as_bytes(), &spec).unwrap().bits as f64;
        assert!((least - 1e-6..least + 2.0).contains(&bits));
        assert_round_trip(&spec, &text);
        parsed.set(parsed.get() + 1);
    });
    assert!(parsed.get() > 300, "{}", parsed.get());
}

#[test]
fn a_damaged_code_gives_an_error_or_another_text_of_the_grammar() {
    let spec = spec("grammar");
    check(400, (any_expression(), any::<Index>()), |(text, flip)| {
        let mut code = encode(text.as_bytes(), &spec).unwrap();
        let bit = flip.index(code.bits);
        code.bytes[bit / 8] ^= 0x80 >> (bit % 8);
        match decode(&code, &spec) {
            Ok(other) => assert_eq!(encode(&other, &spec).unwrap().length, code.length),
            Err(error) => assert!(matches!(error, Error::Code { .. }), "{error}"),
        }
    });
}

#[test]
fn after_an_edit_at_any_moment_both_sides_report_the_steps_of_a_fresh_run() {
    let spec = spec("grammar");
    check(100, (any_expression(), any_expression(), 0..60_usize), |(first, text, work)| {
        let mut live = Encoding::new(spec.clone());
        follow(&mut live, "x+");
        interrupt(&mut live, &first, work * SYMBOL);
        let sent = follow(&mut live, &text);
        assert_eq!(sent.steps, encoded(&spec, &text).steps);

        let received = decoded_trace(&spec, &sent.bits.to_bits(), None, usize::MAX);
        assert_eq!(
            (&received.status, received.reading.text().to_vec()),
            (&Status::Done, text.into_bytes())
        );
        assert!(received.steps.iter().map(|it| it.event).eq(sent.steps.iter().map(|it| it.event)));
    });
}
