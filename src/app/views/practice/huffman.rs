//! Huffman coding. The encoder's tree is the student's own, so every way to break a tie is right.

use super::codewords::{ask_mean_length, bits_from, decode_text, encode_text};
use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Solution, Task, Terms};
use super::pictures::forest::{WeightedTree, forest};
use super::pictures::prefix_tree::code_tree;
use super::reading;
use super::sheet::{Question, Sheet, listed, names};
use super::weights::SymbolWeights;
use crate::app::format::words::counted;
use crate::app::views::codes::descriptor::VIEW as CODES_VIEW;
use crate::compression::coder::prefix_code::{PrefixCode, lengths, merges};
use crate::compression::text::{Alphabet, Symbol};

const LENGTH: usize = 15;

pub const HUFFMAN: Exercise = Exercise {
    topic: Topic::Huffman,
    title: "Huffman",
    view: &CODES_VIEW,
    draw: |rng| {
        let skewed = format!("abcde{}", rng.text("abcde", 2).repeat(2));
        ("method=huffman&symbols=abcde".into(), rng.text(&skewed, LENGTH))
    },
    terms: Terms::new("method=huffman", Material::Table, [0, 30]),
    task: Task::Coding { is_interesting, encoding, decoding },
};

/// There is a tie to break, and the codewords have three lengths or more.
fn is_interesting(trace: &Solution) -> bool {
    let counts = SymbolWeights::of(trace).counts;
    let mut weights = counts.clone();
    let has_tie = merges(&counts).iter().any(|merge| {
        weights.sort_unstable();
        let is_tie = weights.get(2) == Some(&weights[1]);
        weights.splice(..2, [merge.weight]);
        is_tie
    });
    let lengths = lengths(&counts);
    has_tie && !counts.contains(&0) && lengths.contains(&1) && lengths.contains(&4)
}

fn encoding(trace: &Solution, sheet: &mut Sheet) {
    let (weights, alphabet) = (SymbolWeights::of(trace), trace.alphabet());
    sheet.rules(&[
        &format!("Each symbol starts as a tree whose weight is its {}. Join the two lightest trees, until one is left. Break ties as you like.", weights.noun()),
        "A tree is named by its symbols. At each fork, one branch is 0 and the other 1, either way round.",
    ]);
    sheet.givens.extend(weights.are_given.then(|| weights.given()));
    let leaf = |symbol| WeightedTree { symbols: vec![symbol], branches: Vec::new() };
    let mut trees = Vec::from_iter((0..alphabet.size()).map(leaf));
    let mut paths = vec![String::new(); trees.len()];

    sheet.table(&["trees", "join"]);
    sheet.draw(|| forest(&trees, &weights, &[]));
    while trees.len() > 1 {
        sheet.then(listed(trees.iter().map(|tree| weights.weighed(&tree.symbols))));
        let joined = if let [left, right] = &trees[..] {
            let joined = join_of([left, right], alphabet);
            sheet.then(&joined);
            joined
        } else {
            sheet.ask(next_join(trees.clone(), weights.clone()))
        };
        let mut symbols = read_join(&joined, alphabet).unwrap_or_default();
        symbols.sort_unstable();
        let branches =
            Vec::from_iter(trees.extract_if(.., |tree| symbols.contains(&tree.symbols[0])));
        for (tree, bit) in branches.iter().zip(['0', '1']) {
            tree.symbols.iter().for_each(|&symbol| paths[symbol as usize].insert(0, bit));
        }
        trees.push(WeightedTree { symbols, branches });
        sheet.draw(|| forest(&trees, &weights, &[]));
    }

    sheet.table(&["symbol", "codeword"]);
    let (names, mut words) = (names(alphabet), Vec::new());
    for name in &names {
        sheet.give(name);
        words.push(sheet.ask(own_codeword(&names, &paths, &words)));
        sheet.draw(|| forest(&trees, &weights, &words));
    }
    encode_text(trace, sheet, &words, &|_| forest(&trees, &weights, &words));
    if weights.are_given {
        ask_mean_length(trace, sheet, &words, "That is so however the ties are broken.");
    }
}

fn join_of(pair: [&WeightedTree; 2], alphabet: &Alphabet) -> String {
    pair.map(|tree| alphabet.show(&tree.symbols)).join(" + ")
}

/// The symbols of both trees. What stands between them could be read as symbols too.
fn read_join(typed: &str, alphabet: &Alphabet) -> Result<Vec<Symbol>, String> {
    let between = if typed.contains(" + ") { " + " } else { " and " };
    reading::symbols(&typed.replacen(between, " ", 1), alphabet)
}

fn next_join(trees: Vec<WeightedTree>, weights: SymbolWeights) -> Question {
    let lightest = merges(&Vec::from_iter(trees.iter().map(|tree| weights.sum(&tree.symbols))))[0];
    let ([one, other], alphabet) = (lightest.children, weights.alphabet.clone());
    let answer = join_of([one.min(other), one.max(other)].map(|index| &trees[index]), &alphabet);
    let reason =
        format!("Together they weigh {}, and no two weigh less.", weights.written(lightest.weight));
    let question = Question::new(0, "Which two trees are joined next?".into(), answer, reason);
    let read = move |typed: &str| read_join(typed, &alphabet);
    question.judged_freely("tree + tree", read, move |typed| {
        let is_named = |tree: &&WeightedTree| tree.symbols.iter().all(|it| typed.contains(it));
        match Vec::from_iter(trees.iter().filter(is_named))[..] {
            [one, other] if one.symbols.len() + other.symbols.len() == typed.len() => match weights
                .sum(&typed)
            {
                weight if weight == lightest.weight => Ok(join_of([one, other], &weights.alphabet)),
                weight => Err(format!(
                    "Together those weigh {}. There is a lighter pair.",
                    weights.written(weight)
                )),
            },
            _ => Err(format!(
                "Name two of these trees: {}.",
                listed(trees.iter().map(|it| weights.alphabet.show(&it.symbols)))
            )),
        }
    })
}

/// Any codeword will do that is as long as its path in the tree, and leaves room for the others.
fn own_codeword(letters: &[String], paths: &[String], earlier: &[String]) -> Question {
    let (letter, path) = (&letters[earlier.len()], &paths[earlier.len()]);
    let mut later = Vec::from_iter(paths[earlier.len() + 1..].iter().map(String::len));
    later.sort_unstable();
    let (earlier, names, depth) = (earlier.to_vec(), letters.to_vec(), path.len());
    let fault = move |word: &str| {
        if word.len() != depth {
            return Some(format!(
                "A codeword has one bit for each join that “{}” took part in.",
                names[earlier.len()]
            ));
        }
        if let Some(index) = earlier.iter().position(|other| clash(word, other)) {
            let (other, theirs) = (&names[index], &earlier[index]);
            return Some(format!(
                "“{other}” has {theirs}, and no codeword may begin with another."
            ));
        }
        let mut taken = [&earlier[..], &[word.to_owned()]].concat();
        let all_fit = later.iter().all(|&length| {
            let free = words_of(length).find(|it| !taken.iter().any(|other| clash(it, other)));
            free.map(|free| taken.push(free)).is_some()
        });
        let hint = "That leaves no room for a shorter codeword still to come. Follow your tree from the top.";
        (!all_fit).then(|| hint.into())
    };
    let answer = [path.clone()].into_iter().chain(words_of(depth)).find(|it| fault(it).is_none());
    let reason = format!("“{letter}” is {} below the top of the tree.", counted(depth, "fork"));
    let prompt = format!("What is the codeword of “{letter}” in your tree?");
    let question = Question::new(0, prompt, answer.unwrap_or_default(), reason);
    question
        .judged_freely("0s and 1s", reading::bits, move |word| fault(&word).map_or(Ok(word), Err))
}

fn words_of(length: usize) -> impl Iterator<Item = String> {
    (0..1_u32 << length).map(move |value| format!("{value:0length$b}"))
}

fn clash(one: &str, other: &str) -> bool {
    one.starts_with(other) || other.starts_with(one)
}

fn decoding(trace: &Solution, sheet: &mut Sheet) {
    let weights = SymbolWeights::of(trace);
    let order = if weights.are_given { "as they are listed" } else { "in alphabet order" };
    sheet.rules(&[
        "The code is canonical, so only the lengths of its codewords are sent.",
        &format!("Take the symbols by length, then {order}. The first codeword is all 0s. Each next one is the last plus 1, with 0s added at the end to make up its length."),
    ]);
    let Some(code) = PrefixCode::new(&lengths(&weights.counts)) else { return };
    let word_of = |&symbol: &Symbol| {
        String::from_iter(
            code.codewords[symbol as usize].bits().map(|bit| if bit { '1' } else { '0' }),
        )
    };
    sheet.givens.push(("Code", bits_from(trace, 0)));

    sheet.table(&["symbol", "length", "codeword"]);
    let (mut last, mut found) = (None::<String>, Vec::new());
    sheet.draw(|| code_tree(&found, &[]));
    for symbol in &code.in_order {
        let (letter, word) = (trace.alphabet().show(&[*symbol]), word_of(symbol));
        let length = word.len();
        let size = counted(length, "bit");
        let rule = match last.replace(word.clone()) {
            None => format!("The first codeword is all 0s, and has {size}."),
            Some(last) => format!(
                "Add 1 to {last} in binary, and add 0s at the end if it has fewer than {size}."
            ),
        };
        let question =
            Question::new(0, format!("What is the codeword of “{letter}”?"), &word, rule.clone());
        sheet.give(&letter);
        sheet.give(length);
        let word = sheet.ask(question.judged("0s and 1s", reading::bits, move |typed| {
            (*typed != word).then(|| rule.clone())
        }));
        found.push((letter, word.clone()));
        sheet.draw(|| code_tree(&found, &[word]));
    }
    decode_text(trace, sheet, &|run| code_tree(&found, &Vec::from_iter(run.iter().map(word_of))));
}
