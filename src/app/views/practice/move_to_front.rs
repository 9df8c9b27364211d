//! Move-to-front. The list is shown only once it has been used, so the student must keep it.

use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Solution, Task, Terms};
use super::pictures::lists::lists;
use super::reading;
use super::sheet::{Question, Sheet, listed, names, part};
use crate::app::views::dictionary::descriptor::VIEW as DICTIONARY_VIEW;
use crate::compression::text::{Alphabet, Symbol};

pub const MOVE_TO_FRONT: Exercise = Exercise {
    topic: Topic::Mtf,
    title: "Move-to-front",
    view: &DICTIONARY_VIEW,
    draw: |rng| ("method=mtf&symbols=abcde".into(), rng.repetitive_text("abcde", 10)),
    terms: Terms::new("method=mtf", Material::Alphabet, [1, 20]),
    task: Task::Coding {
        // A symbol repeats, but not often, and one comes back from deep in the list.
        is_interesting: |trace| {
            let (ranks, text) = (ranks(trace), trace.symbols().to_vec());
            (1..=3).contains(&ranks[1..].iter().filter(|&&rank| rank == 0).count())
                && (0..text.len()).any(|at| ranks[at] >= 3 && text[..at].contains(&text[at]))
        },
        encoding: |trace, sheet| write(trace, sheet, false),
        decoding: |trace, sheet| write(trace, sheet, true),
    },
};

fn ranks(trace: &Solution) -> Vec<usize> {
    trace.body().map(|step| step.token()[0] as usize).collect()
}

/// The list before a symbol, and those that a student might have instead.
#[derive(Clone)]
struct Lists {
    right: Vec<Symbol>,
    previous: Vec<Symbol>,
    /// The last symbol changed places with the first.
    swapped: Vec<Symbol>,
}

impl Lists {
    fn new(size: u32) -> Self {
        let list = Vec::from_iter(0..size);
        Self { right: list.clone(), previous: list.clone(), swapped: list }
    }

    fn promote(&mut self, rank: usize) {
        (self.previous, self.swapped) = (self.right.clone(), self.right.clone());
        self.right[..=rank].rotate_right(1);
        self.swapped.swap(0, rank);
    }

    /// Why a student might think that `symbol` has this rank.
    fn hint(&self, rank: usize, symbol: Symbol, alphabet: &Alphabet) -> String {
        let is_at = |list: &[Symbol], rank: usize| list.get(rank) == Some(&symbol);
        let moved = alphabet.show(&self.right[..1]);
        let is_off_by_one = rank > 0 && is_at(&self.right, rank - 1);
        match () {
            () if is_at(&self.previous, rank) => {
                format!("That was so before “{moved}” moved to the front. Move it first.")
            }
            () if is_at(&self.swapped, rank) => {
                format!(
                    "“{moved}” did not swap with the first symbol. All those before it moved back by one."
                )
            }
            () if is_off_by_one => "Count from 0: the front of the list has rank 0.".into(),
            () if rank == symbol as usize => {
                "That is so in the alphabet, but the list has changed since.".into()
            }
            () => {
                "Bring the list up to date: the latest symbol is at the front. Then count from 0."
                    .into()
            }
        }
    }
}

fn write(trace: &Solution, sheet: &mut Sheet, is_decoding: bool) {
    sheet.rules(&[
        "Both sides keep the symbols in a list. A symbol is sent as its rank in the list, counted from 0.",
        "Then it moves to the front, and those that were before it move back by one.",
    ]);
    let (ranks, alphabet) = (ranks(trace), trace.alphabet());
    sheet.givens.push(("List at the start", listed(names(alphabet))));
    sheet.table(if is_decoding {
        &["rank", "symbol", "in the list"]
    } else {
        &["symbol", "rank", "in the list"]
    });
    let mut now = Lists::new(alphabet.size());
    let mut used = vec![alphabet.show(&now.right)];
    sheet.draw(|| lists(&used, &[], ranks.len()));
    for (at, &rank) in ranks.iter().enumerate() {
        let (name, list) = (part(trace, at..at + 1), alphabet.show(&now.right));
        let reason = format!("The list is {list}, where “{name}” has rank {rank}.");
        if is_decoding {
            sheet.give(rank);
            let question =
                Question::new(at, format!("Which symbol has rank {rank} now?"), name, reason);
            let (now, alphabet) = (now.clone(), alphabet.clone());
            sheet.ask(question.of_symbols(trace, move |typed| match *typed {
                [symbol] => now.hint(rank, symbol, &alphabet),
                _ => "Give one symbol.".into(),
            }));
        } else {
            sheet.give(&name);
            let question =
                Question::new(at, format!("What is the rank of “{name}” now?"), rank, reason);
            let (now, alphabet) = (now.clone(), alphabet.clone());
            sheet.ask(question.judged("number", reading::whole_number, move |&typed| {
                let theirs = usize::try_from(typed).unwrap_or(usize::MAX);
                (theirs != rank).then(|| now.hint(theirs, now.right[rank], &alphabet))
            }));
        }
        sheet.then(&list);
        used.extend((at > 0).then_some(list));
        now.promote(rank);
        sheet.draw(|| lists(&used, &ranks[..=at], ranks.len()));
    }
}
