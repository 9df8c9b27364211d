//! Huffman coding. The encoder's tree is the student's own, so every way to break a tie is right.

use super::descriptor::Topic;
use super::exercise::{Exercise, Solution};
use super::pictures::forest::{WeightedTree, forest};
use super::pictures::prefix_tree::code_tree;
use super::reading;
use super::sheet::{Question, Sheet, letters, listed, part};
use crate::app::format::words::counted;
use crate::app::views::codes::descriptor::VIEW as CODES_VIEW;
use crate::compression::coder::prefix_code::{PrefixCode, lengths, merges};

const LENGTH: usize = 15;

/// So many symbols are encoded or decoded in one answer.
const RUN: usize = 3;

pub const HUFFMAN: Exercise = Exercise {
    topic: Topic::Huffman,
    title: "Huffman",
    view: &CODES_VIEW,
    draw: |rng| {
        let skewed = format!("abcde{}", rng.text("abcde", 2).repeat(2));
        ("method=huffman&symbols=abcde".into(), rng.text(&skewed, LENGTH))
    },
    is_interesting,
    encoding,
    decoding,
};

/// There is a tie to break, and the codewords have three lengths or more.
fn is_interesting(trace: &Solution) -> bool {
    let counts = counts(trace);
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

fn counts(trace: &Solution) -> Vec<u64> {
    let count = |symbol| trace.symbols().iter().filter(|&&it| it == symbol).count() as u64;
    (0..trace.alphabet().size()).map(count).collect()
}

fn encoding(trace: &Solution, sheet: &mut Sheet) {
    sheet.rules(&[
        "Each symbol starts as a tree whose weight is its count. Join the two lightest trees, until one is left. Break ties as you like.",
        "A tree is named by its letters. At each fork, one branch is 0 and the other 1, either way round.",
    ]);
    let (letters, counts) = (letters(trace), counts(trace));
    let trees = letters.iter().zip(&counts).map(|(it, &weight)| WeightedTree {
        name: it.to_string(),
        weight,
        branches: Vec::new(),
    });
    let mut trees = Vec::from_iter(trees);
    let mut paths = vec![String::new(); letters.len()];

    sheet.table(&["trees", "join"]);
    sheet.draw(|| forest(&trees, &[]));
    while trees.len() > 1 {
        sheet.then(listed(trees.iter().map(|tree| format!("{} {}", tree.name, tree.weight))));
        let joined = if let [left, right] = &trees[..] {
            let joined = format!("{} + {}", left.name, right.name);
            sheet.then(&joined);
            joined
        } else {
            sheet.ask(next_join(trees.clone()))
        };
        let pair = Vec::from_iter(trees.extract_if(.., |tree| joined.contains(&tree.name)));
        for (letter, path) in letters.iter().zip(&mut paths) {
            let side = pair.iter().position(|tree| tree.name.contains(*letter));
            path.insert_str(0, side.map_or("", |side| ["0", "1"][side]));
        }
        let name = letters.iter().filter(|&&it| joined.contains(it)).collect();
        trees.push(WeightedTree {
            name,
            weight: pair.iter().map(|tree| tree.weight).sum(),
            branches: pair,
        });
        sheet.draw(|| forest(&trees, &[]));
    }

    sheet.table(&["symbol", "codeword"]);
    let mut words = Vec::new();
    for letter in &letters {
        sheet.give(letter);
        words.push(sheet.ask(own_codeword(&letters, &paths, &words)));
        sheet.draw(|| forest(&trees, &Vec::from_iter(letters.iter().copied().zip(words.clone()))));
    }

    sheet.table(&["text", "code"]);
    let start = part(trace, 0..RUN);
    let code = Vec::from_iter(trace.symbols().range(0..RUN).map(|&it| &*words[it as usize]));
    let (answer, reason) = (code.concat(), format!("It is {}.", code.join(", then ")));
    let question = Question::new(0, format!("What is the code of “{start}”?"), &answer, reason);
    sheet.give(start);
    sheet.ask(question.judged("0s and 1s", reading::bits, move |typed| {
        (*typed != answer)
            .then(|| "Write your own codewords for these symbols, one after another.".into())
    }));

    let total = trace.bits.len() - trace.table_bits();
    let traits = counts.iter().zip(&words).map(|(count, word)| format!("{count} × {}", word.len()));
    let reason =
        format!("It is {}, however the ties are broken.", Vec::from_iter(traits).join(" + "));
    let prompt = "How many bits does the whole text take, without the table?".into();
    let question = Question::new(RUN, prompt, counted(total, "bit"), reason);
    sheet.give("all of it");
    sheet.ask(question.judged("number", reading::whole_number, move |&typed| {
        (typed != total as i64).then(|| {
            "Multiply each symbol's count by the length of its codeword, and add up.".into()
        })
    }));
}

fn next_join(trees: Vec<WeightedTree>) -> Question {
    let lightest = merges(&Vec::from_iter(trees.iter().map(|tree| tree.weight)))[0];
    let [one, other] = lightest.children;
    let [first, second] = [one.min(other), one.max(other)].map(|index| &trees[index].name);
    let reason = format!("Together they weigh {}, and no two weigh less.", lightest.weight);
    let prompt = "Which two trees are joined next?".into();
    let question = Question::new(0, prompt, format!("{first} + {second}"), reason);
    question.judged_freely("tree + tree", reading::letters, move |typed| {
        let is_named =
            |tree: &&WeightedTree| tree.name.chars().all(|letter| typed.contains(letter));
        match Vec::from_iter(trees.iter().filter(is_named))[..] {
            [one, other] if one.name.len() + other.name.len() == typed.len() => {
                match one.weight + other.weight {
                    weight if weight == lightest.weight => {
                        Ok(format!("{} + {}", one.name, other.name))
                    }
                    weight => {
                        Err(format!("Together those weigh {weight}. There is a lighter pair."))
                    }
                }
            }
            _ => Err(format!(
                "Name two of these trees: {}.",
                listed(trees.iter().map(|it| it.name.clone()))
            )),
        }
    })
}

/// Any codeword will do that is as long as its path in the tree, and leaves room for the others.
fn own_codeword(letters: &[char], paths: &[String], earlier: &[String]) -> Question {
    let (letter, path) = (letters[earlier.len()], &paths[earlier.len()]);
    let mut later = Vec::from_iter(paths[earlier.len() + 1..].iter().map(String::len));
    later.sort_unstable();
    let (earlier, letters, depth) = (earlier.to_vec(), letters.to_vec(), path.len());
    let fault = move |word: &str| {
        if word.len() != depth {
            return Some(format!(
                "A codeword has one bit for each join that “{letter}” took part in."
            ));
        }
        if let Some(index) = earlier.iter().position(|other| clash(word, other)) {
            let (other, theirs) = (letters[index], &earlier[index]);
            return Some(format!(
                "“{other}” has {theirs}, and no codeword may begin with another."
            ));
        }
        let mut taken = [&earlier[..], &[word.to_owned()]].concat();
        let all_fit = later.iter().all(|&length| {
            let free = words_of(length).find(|it| !taken.iter().any(|other| clash(it, other)));
            free.map(|free| taken.push(free)).is_some()
        });
        let hint = "That leaves no room for a shorter codeword still to come. Follow your tree from the root.";
        (!all_fit).then(|| hint.into())
    };
    let answer = [path.clone()].into_iter().chain(words_of(depth)).find(|it| fault(it).is_none());
    let reason = format!("“{letter}” is {} below the root.", counted(depth, "fork"));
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
    sheet.rules(&[
        "The code is canonical, so only the lengths of its codewords are sent.",
        "Take the symbols by length, then in alphabet order. The first codeword is all 0s. Each next one is the last plus 1, with 0s added at the end to make up its length.",
    ]);
    let (letters, lengths) = (letters(trace), lengths(&counts(trace)));
    let bits_from = |at: usize| {
        trace.bits.show(trace.steps[trace.body_start() + at].bits.start..trace.bits.len())
    };
    let word_at = |at: usize| trace.bits.show(trace.steps[trace.body_start() + at].bits.clone());
    sheet.givens.push(("Code", bits_from(0)));

    sheet.table(&["symbol", "length", "codeword"]);
    let (mut last, mut found) = (None::<String>, Vec::new());
    sheet.draw(|| code_tree(&found, ""));
    for symbol in PrefixCode::new(&lengths).map(|code| code.in_order).unwrap_or_default() {
        let (letter, length) = (letters[symbol as usize], lengths[symbol as usize] as usize);
        let word = word_at(trace.symbols().iter().position(|&it| it == symbol).unwrap_or(0));
        let size = counted(length, "bit");
        let rule = match last.replace(word.clone()) {
            None => format!("The first codeword is all 0s, and has {size}."),
            Some(last) => format!(
                "Add 1 to {last} in binary, and add 0s at the end if it has fewer than {size}."
            ),
        };
        let question =
            Question::new(0, format!("What is the codeword of “{letter}”?"), &word, rule.clone());
        sheet.give(letter);
        sheet.give(length);
        let word = sheet.ask(question.judged("0s and 1s", reading::bits, move |typed| {
            (*typed != word).then(|| rule.clone())
        }));
        found.push((letter, word));
        sheet.draw(|| code_tree(&found, &letter.to_string()));
    }

    sheet.table(&["bits left", "next 3 symbols"]);
    for at in (0..LENGTH).step_by(RUN) {
        let (run, bits) = (part(trace, at..at + RUN), bits_from(at));
        let reason = format!("The bits split as {}.", listed((at..at + RUN).map(word_at)));
        let question = Question::new(at, format!("What are the next {RUN} symbols?"), &run, reason);
        let starts = Vec::from_iter((at..at + RUN).map(bits_from));
        if at == 0 {
            sheet.give(bits)
        } else {
            sheet.then(bits)
        }
        let run = sheet.ask(question.of_letters(move |typed| {
            match run.chars().zip(typed.chars()).position(|(right, theirs)| right != theirs) {
                Some(place) => format!(
                    "Symbol {} is wrong. Which codeword does {} begin with?",
                    place + 1,
                    starts[place]
                ),
                None => format!("Give exactly {RUN} symbols."),
            }
        }));
        sheet.draw(|| code_tree(&found, &run));
    }
}
