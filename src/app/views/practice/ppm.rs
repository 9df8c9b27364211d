//! PPM of order 2, in its plainest form, so that every table can be counted off the text.

use std::ops::Range;

use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Solution, Task, Terms};
use super::pictures::escapes::{Answered, OrderCounts, escapes};
use super::reading;
use super::sheet::{Question, Sheet, listed, names, part};
use crate::app::views::contexts::descriptor::VIEW as CONTEXTS_VIEW;
use crate::compression::codec::Event;
use crate::compression::model::ppm::Ppm;
use crate::compression::model::{Fraction, Outcome, Walk};

const ORDER: usize = 2;

/// The model has read the first symbols, and the student codes the rest.
const READ: usize = 8;
const LENGTH: usize = 13;

const METHOD: &str = "method=ppm&order=2&escape=a&update=all&exclusion=false&end=length";

pub const PPM: Exercise = Exercise {
    topic: Topic::Ppm,
    title: "PPM",
    view: &CONTEXTS_VIEW,
    draw: |rng| loop {
        let text = rng.repetitive_text("abc", READ + 2) + &rng.text("abcd", LENGTH - READ - 2);
        // Most texts fail this part of `is_interesting`, which needs no model.
        let is_repeat = |at: usize, order: usize| text[..at].contains(&text[at - order..=at]);
        if (READ..LENGTH).any(|at| is_repeat(at, ORDER))
            && (READ..LENGTH).any(|at| !is_repeat(at, 0))
        {
            break (format!("{METHOD}&symbols=abcd"), text);
        }
    },
    terms: Terms::new(METHOD, Material::Alphabet, [ORDER + 1, 30]),
    task: Task::Coding { is_interesting, encoding, decoding },
};

/// One symbol is found at once, one after an escape, and one only at order −1.
fn is_interesting(trace: &Solution) -> bool {
    let ways = Vec::from_iter((READ..LENGTH).map(|at| tables(trace, at)));
    let has =
        |wanted: fn(i64, usize) -> bool| ways.iter().any(|it| wanted(order(it), it.len() - 1));
    has(|order, _| order == ORDER as i64)
        && has(|order, escapes| order >= 0 && escapes > 0)
        && has(|order, _| order < 0)
        && places(trace).is_some()
}

/// The symbols that the student codes. Each has a whole context.
fn asked(trace: &Solution) -> Range<usize> {
    let length = trace.symbols().len();
    length.saturating_sub(LENGTH - READ).max(ORDER)..length
}

fn tables(trace: &Solution, at: usize) -> Vec<OrderCounts> {
    let mut probe = trace.probe_at(at);
    let Some(ppm) = probe.as_mut().and_then(|it| it.model_as::<Ppm>()) else { return Vec::new() };
    let (mut orders, mut tables) =
        (ppm.contexts.current().map(|it| it.order() as usize), Vec::new());
    _ = Walk::default().follow(ppm, |table| {
        let (choice, order) = (table.choice_for(trace.symbols()[at]).ok_or(())?, orders.next());
        let name = match order {
            None => "Order −1".into(),
            Some(0) => "Order 0".into(),
            Some(order) => format!("After “{}”", part(trace, at - order..at)),
        };
        let rows = Vec::from_iter(table.rows().iter().map(|row| match row.outcome {
            Outcome::Symbol(symbol) => (Some(trace.alphabet().show(&[symbol])), row.count),
            _ => (None, row.count),
        }));
        let words = rows
            .iter()
            .map(|(symbol, count)| format!("{} {count}", symbol.as_deref().unwrap_or("escape")));
        let (order, counts) =
            (order.map_or(-1, |it| it as i64), format!("{name}: {}.", listed(words)));
        tables.push(OrderCounts { order, counts, rows, share: choice.share });
        Ok::<_, ()>(choice)
    });
    tables
}

/// The order that codes the symbol.
fn order(tables: &[OrderCounts]) -> i64 {
    tables.last().map_or(-1, |table_used| table_used.order)
}

fn all_counts(tables: &[OrderCounts]) -> String {
    Vec::from_iter(tables.iter().map(|table_used| &*table_used.counts)).join(" ")
}

/// Where the code lies in the interval before each symbol, unless three decimals leave any doubt.
fn places(trace: &Solution) -> Option<Vec<f64>> {
    let bits = (0..trace.bits.len()).rev().filter_map(|index| trace.bits.get(index));
    let mut place = bits.fold(0.5, |rest, bit| (f64::from(u8::from(bit)) + rest) / 2.0);
    let places = trace.symbols().iter().enumerate().map(|(at, &symbol)| {
        let slice = *trace.probe_at(at)?.prediction().slice(symbol)?;
        let before = place;
        place = (place - slice.low) / (slice.high - slice.low);
        (at < asked(trace).start || (slice.low + 0.001..slice.high - 0.001).contains(&before))
            .then_some(before)
    });
    places.collect()
}

/// The places as the student is told them. If the code's own leave any doubt, another number that
/// decodes alike stands in for each: the middle of the symbol's part.
fn told_places(trace: &Solution) -> Vec<String> {
    let middle = |at: usize| {
        let slice = *trace.probe_at(at)?.prediction().slice(trace.symbols()[at])?;
        let decimals = (1.0 - (slice.high - slice.low).log10()).ceil().max(3.0) as usize;
        Some(format!("{:.decimals$}", slice.low.midpoint(slice.high)))
    };
    match places(trace) {
        Some(places) => places[asked(trace)].iter().map(|place| format!("{place:.3}")).collect(),
        None => asked(trace).filter_map(middle).collect(),
    }
}

fn begin(trace: &Solution, sheet: &mut Sheet) {
    sheet.rules(&[
        &format!("The alphabet is {}. A context's table counts every symbol that has followed it so far, and gives the escape a count of 1.", listed(names(trace.alphabet()))),
        "Start with the last 2 symbols as the context. While it has no count for the symbol, code an escape and shorten it by its first symbol. A context that nothing has followed yet is passed at no cost.",
        &format!("Order 0 counts all the symbols so far. Order −1 gives each 1/{}. An escape does not change the counts that are used next.", trace.alphabet().size()),
    ]);
    let read = asked(trace).start;
    sheet.givens.push(("Already coded", part(trace, 0..read)));
    draw(trace, sheet, read, Answered::Nothing);
}

fn draw(trace: &Solution, sheet: &mut Sheet, at: usize, found: Answered) {
    sheet.draw(|| {
        escapes(&part(trace, at - ORDER..at), &part(trace, at..at + 1), &tables(trace, at), found)
    });
}

fn encoding(trace: &Solution, sheet: &mut Sheet) {
    begin(trace, sheet);
    sheet.table(&["context", "symbol", "coded at order", "probability"]);
    for at in asked(trace) {
        let (letter, tables) = (part(trace, at..at + 1), tables(trace, at));
        let right = order(&tables);
        let prompt = format!(
            "After “{}” comes “{letter}”. Which order codes it?",
            part(trace, at - ORDER..at)
        );
        let question = Question::new(
            at,
            prompt,
            right.to_string().replace('-', "−"),
            match right {
                -1 => format!("“{letter}” has not been seen at all."),
                0 => format!("“{letter}” has been seen, but not in a longer context."),
                _ => format!(
                    "“{letter}” has followed “{}” before.",
                    part(trace, at - right as usize..at)
                ),
            },
        );
        sheet.give(part(trace, at - ORDER..at));
        sheet.give(&letter);
        sheet.ask(question.judged("2, 1, 0 or −1", reading::whole_number, move |&typed| {
            Some(match tables.iter().find(|table_used| table_used.order == typed) {
                _ if typed == right => return None,
                _ if !(-1..=ORDER as i64).contains(&typed) => {
                    "The orders are 2, 1, 0 and −1.".into()
                }
                Some(table_used) => {
                    format!(
                        "{} There is no “{letter}” there, so the coder escapes.",
                        table_used.counts
                    )
                }
                None if typed > right => {
                    "Nothing has followed that context yet, so it is passed.".into()
                }
                None => format!("“{letter}” has already been seen in a longer context."),
            })
        }));
        draw(trace, sheet, at, Answered::Order);
        sheet.ask(probability(trace, at, at));
        draw(trace, sheet, at, Answered::Probability);
    }
}

fn decoding(trace: &Solution, sheet: &mut Sheet) {
    begin(trace, sheet);
    sheet.rules(&["You are told where the code lies in each interval, from 0 to 1. A table splits the interval in alphabet order, with the escape last. The next table splits the escape's part."]);
    sheet.table(&["code lies at", "symbol", "probability"]);
    for (at, place) in asked(trace).zip(told_places(trace)) {
        let tables = tables(trace, at);
        let prompt = format!("The code lies at {place}. What is the next symbol?");
        let hint = format!(
            "{} Which row's part holds {place}? If it is the escape's, split that part by the next table.",
            tables[0].counts
        );
        let question = Question::new(at, prompt, part(trace, at..at + 1), all_counts(&tables));
        sheet.give(place);
        sheet.ask(question.of_symbols(trace, move |_| hint.clone()));
        draw(trace, sheet, at, Answered::Order);
        sheet.ask(probability(trace, at, at + 1));
        draw(trace, sheet, at, Answered::Probability);
    }
}

/// Asks for the probability of symbol `index`, with `at` symbols behind.
fn probability(trace: &Solution, index: usize, at: usize) -> Question {
    let exact = match trace.steps[index].event {
        Event::Predicted { probability, .. } => probability.reduced(),
        _ => Fraction::ONE,
    };
    let (letter, tables) = (part(trace, index..index + 1), tables(trace, index));
    let factors = tables.iter().map(|it| format!("{}/{}", it.share.count, it.share.total));
    let reason =
        format!("{} That gives {}.", all_counts(&tables), Vec::from_iter(factors).join(" × "));
    let prompt = format!("What probability does that “{letter}” get, with any escapes?");
    let question =
        Question::new(at, prompt, format!("{}/{}", exact.numerator, exact.denominator), reason);
    question.of_fraction(exact, move |typed| match &tables[..] {
        [.., last] if typed.stands_for(last.share.probability()) => {
            "That is its share of the last table alone. Multiply by the share of each escape before it.".into()
        }
        [only] => format!("{} The escape is part of the total.", only.counts),
        _ => format!("{} Multiply the shares of the escapes and of “{letter}”.", all_counts(&tables)),
    })
}
