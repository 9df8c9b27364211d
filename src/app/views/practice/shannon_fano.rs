//! Shannon–Fano coding. Both sides build the code from the table, so both exercises begin alike.

use std::cmp::Ordering;

use super::codewords::{ask_mean_length, bits_from, decode_text, encode_text, mean_length};
use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Solution, Task, Terms};
use super::pictures::cuts::CutTree;
use super::reading;
use super::sheet::{Question, Sheet, exactly, listed};
use super::weights::SymbolWeights;
use crate::app::format::words::counted;
use crate::app::views::codes::descriptor::VIEW as CODES_VIEW;
use crate::compression::coder::{prefix_code, shannon_fano};
use crate::compression::model::Fraction;
use crate::compression::model::typed_table::NumberStyle;
use crate::compression::text::Symbol;

pub const SHANNON_FANO: Exercise = Exercise {
    topic: Topic::ShannonFano,
    title: "Shannon–Fano",
    view: &CODES_VIEW,
    draw: |rng| loop {
        let (counts, text) = ([(); 6].map(|()| 1 + rng.below(16)), rng.text("abcdef", 9));
        // Two counts are equal, and the total is easy to divide by.
        if [40, 50].contains(&counts.iter().sum())
            && (1..6).any(|it| counts[..it].contains(&counts[it]))
        {
            let rows =
                "abcdef".chars().zip(counts).map(|(letter, count)| format!("{letter}:{count}"));
            break (
                format!("method=shannon-fano&probabilities={}", Vec::from_iter(rows).join(",")),
                text,
            );
        }
    },
    terms: Terms::new("method=shannon-fano", Material::Table, [0, 30]),
    task: Task::Coding { is_interesting, encoding, decoding },
};

/// Huffman's code would be shorter.
fn is_interesting(trace: &Solution) -> bool {
    let weights = SymbolWeights::of(trace);
    huffman_mean(&weights) < mean_length(&weights, codewords(&weights).iter().map(String::len))
}

fn codewords(weights: &SymbolWeights) -> Vec<String> {
    let words =
        shannon_fano::codewords(&Vec::from_iter(weights.counts.iter().map(|&it| it.into())));
    words.iter().map(|digits| digits.iter().map(u8::to_string).collect()).collect()
}

fn huffman_mean(weights: &SymbolWeights) -> Fraction {
    mean_length(weights, prefix_code::lengths(&weights.counts).into_iter().map(|it| it as usize))
}

fn encoding(trace: &Solution, sheet: &mut Sheet) {
    let tree = build_code(trace, sheet);
    encode_text(trace, sheet, &tree.words, &|marked| tree.picture(marked));
    let huffman =
        exactly(huffman_mean(&tree.weights), tree.weights.style != NumberStyle::Fractions);
    ask_mean_length(trace, sheet, &tree.words, &format!("Huffman's code has {huffman}."));
}

fn decoding(trace: &Solution, sheet: &mut Sheet) {
    let tree = build_code(trace, sheet);
    sheet.givens.push(("Code", bits_from(trace, 0)));
    decode_text(trace, sheet, &|marked| tree.picture(marked));
}

/// Asks for the order, each cut, and each codeword.
fn build_code(trace: &Solution, sheet: &mut Sheet) -> CutTree {
    let weights = SymbolWeights::of(trace);
    sheet.rules(&[
        &format!("Sort the symbols by falling {}. Equal ones stay in the order of the table.", weights.noun()),
        "Cut the list where the weights of its two parts are closest, and take the earlier cut on a tie. The first part gets 0 and the second 1. Cut each part in the same way.",
    ]);
    sheet.givens.push(weights.given());
    let mut tree = CutTree::new(codewords(&weights), weights);
    sheet.draw(|| tree.picture(&[]));

    sheet.table(&["sorted"]);
    sheet.ask(sorted(trace, &tree));
    tree.paths.push(String::new());
    sheet.draw(|| tree.picture(&[]));

    if tree.words.len() > 2 {
        sheet.table(&["cut", "first part"]);
    }
    let mut uncut = vec![String::new()];
    while let Some(path) = uncut.pop() {
        let (part, halves) = (tree.part(&path), ["0", "1"].map(|bit| path.clone() + bit));
        if part.len() > 2 {
            sheet.then(trace.alphabet().show(&part));
            sheet.ask(cut(&tree.weights, part.clone(), tree.part(&halves[0]).len()));
        }
        if part.len() > 1 {
            tree.paths.extend(halves.clone());
            uncut.extend(halves.into_iter().rev());
            sheet.draw(|| tree.picture(&[]));
        }
    }

    sheet.table(&["symbol", "codeword"]);
    for symbol in 0..trace.alphabet().size() {
        let name = trace.alphabet().show(&[symbol]);
        sheet.give(&name);
        sheet.ask(codeword(&name, &tree.words[symbol as usize]));
        tree.known += 1;
        sheet.draw(|| tree.picture(&[symbol]));
    }
    tree
}

fn sorted(trace: &Solution, tree: &CutTree) -> Question {
    let (weights, order) = (tree.weights.clone(), tree.part(""));
    let reason = format!("That is {}.", listed(order.iter().map(|&it| weights.weighed(&[it]))));
    let prompt = "In what order are the symbols sorted?".into();
    let question = Question::new(0, prompt, weights.alphabet.show(&order), reason);
    question.of_symbols(trace, move |typed| {
        let name = |symbol| weights.alphabet.show(&[symbol]);
        let is_rising = |pair: &&[Symbol]| weights.sum(&pair[..1]) < weights.sum(&pair[1..]);
        match typed.windows(2).find(is_rising) {
            _ if typed.len() != order.len() || order.iter().any(|it| !typed.contains(it)) => {
                format!("List each of the {} symbols once.", order.len())
            }
            Some(pair) => {
                format!(
                    "“{}” is likelier than “{}”, so it comes earlier.",
                    name(pair[1]),
                    name(pair[0])
                )
            }
            None => {
                "Nearly. Symbols that are equally likely stay in the order of the table.".into()
            }
        }
    })
}

/// The first `size` symbols of `part` go before the cut.
fn cut(weights: &SymbolWeights, part: Vec<Symbol>, size: usize) -> Question {
    let (weights, alphabet) = (weights.clone(), weights.alphabet.clone());
    let prompt = format!("Cut “{}” in two. What is the first part?", alphabet.show(&part));
    let answer = alphabet.show(&part[..size]);
    let sides = Vec::from_iter(
        (0..=part.len()).map(|at| [&part[..at], &part[at..]].map(|it| weights.sum(it))),
    );
    let weighing = move |[first, second]: [u64; 2]| {
        format!("The parts weigh {} and {}", weights.written(first), weights.written(second))
    };
    let reason = format!("{}, and no cut is more even.", weighing(sides[size]));
    let read = move |typed: &str| {
        // The whole list may be written, with a bar at the cut.
        let bar = typed
            .find('|')
            .filter(|_| !alphabet.show(&Vec::from_iter(0..alphabet.size())).contains('|'));
        reading::symbols(&typed[..bar.unwrap_or(typed.len())], &alphabet)
    };
    Question::new(0, prompt, answer, reason).judged("symbols", read, move |typed| {
        let at = typed.len();
        if at >= part.len() || part[..at].iter().any(|it| !typed.contains(it)) {
            return Some("Keep the sorted order, and give only the symbols before the cut.".into());
        }
        let gap = |at: usize| sides[at][0].abs_diff(sides[at][1]);
        match gap(at).cmp(&gap(size)) {
            _ if at == size => None,
            Ordering::Equal => Some("Another cut is just as even, and it comes earlier.".into()),
            _ => Some(format!("{}. There is a more even cut.", weighing(sides[at]))),
        }
    })
}

fn codeword(name: &str, word: &str) -> Question {
    let sides = word.chars().map(|bit| if bit == '0' { "first" } else { "second" });
    let reason = format!("“{name}” is in the {} part.", Vec::from_iter(sides).join(", then the "));
    let question = Question::new(0, format!("What is the codeword of “{name}”?"), word, reason);
    let (name, word) = (name.to_owned(), word.to_owned());
    question.judged("0s and 1s", reading::bits, move |typed| {
        Some(match typed {
            _ if *typed == word => return None,
            _ if typed.len() != word.len() => format!(
                "That has {}. A codeword has one for each cut, until “{name}” is alone.",
                counted(typed.len(), "bit")
            ),
            _ if typed.chars().rev().eq(word.chars()) => {
                "The first cut gives the first bit.".into()
            }
            _ => "At each cut the first part gets 0, and the second 1.".into(),
        })
    })
}
