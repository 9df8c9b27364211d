//! rANS without renormalising: one number takes in the symbols, and gives them back from the last.

use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Solution, Task, Terms};
use super::reading;
use super::sheet::{Question, Sheet, listed, names, part, uses_every_letter};
use super::sums::split;
use super::weights::SymbolWeights;
use crate::app::views::codes::descriptor::VIEW as CODES_VIEW;
use crate::app::widgets::diagram::{BarRow, Drawable, NodeRole, Segment};
use crate::compression::codec::Event;
use crate::compression::model::Share;

const METHOD: &str = "method=rans&renormalise=false";
/// In bits.
const LONGEST_STATE: usize = 30;

pub const RANS: Exercise = Exercise {
    topic: Topic::Rans,
    title: "rANS",
    view: &CODES_VIEW,
    draw: |rng| {
        let counts =
            "abc".chars().zip(split(rng, 8, 3)).map(|(name, count)| format!("{name}:{count}"));
        (format!("{METHOD}&probabilities={}", Vec::from_iter(counts).join(",")), rng.text("abc", 5))
    },
    terms: Terms {
        fault: |trace| {
            (trace.bits.len() > LONGEST_STATE).then(|| {
                "with this table and text the last state has over nine digits, which is too long to work by hand"
                    .into()
            })
        },
        ..Terms::new(METHOD, Material::Table, [1, 10])
    },
    task: Task::Coding {
        // The first symbol moves x off 0, and some division leaves a remainder.
        is_interesting: |trace| {
            let moves = moves(trace);
            uses_every_letter(trace)
                && moves[0].after > 0
                && moves
                    .iter()
                    .any(|it| it.before > it.share.count && it.before % it.share.count > 0)
        },
        encoding,
        decoding,
    },
};

#[derive(Clone, Copy)]
struct StateMove {
    share: Share,
    before: u64,
    after: u64,
}

fn moves(trace: &Solution) -> Vec<StateMove> {
    let mut state = 0;
    let taken = trace.body().filter_map(|step| {
        let Event::Grown { share, low_bits, .. } = step.event else { return None };
        Some(StateMove {
            share,
            before: std::mem::replace(&mut state, low_bits.into()),
            after: state,
        })
    });
    taken.collect()
}

/// States the table, and gives the way to draw the states that are known, each in its round and with the one before.
fn begin(trace: &Solution, sheet: &mut Sheet) -> impl Fn(&[u64], &[u64]) -> Drawable + use<> {
    let (weights, names) = (SymbolWeights::of(trace), names(trace.alphabet()));
    let (total, counts) = (weights.total(), weights.counts);
    let below = |symbol: usize| counts[..symbol].iter().sum::<u64>();
    sheet.givens.push((
        "Counts f",
        listed(names.iter().zip(&counts).map(|(name, count)| format!("{name}: {count}"))),
    ));
    sheet.givens.push((
        "Counts before, C",
        listed(names.iter().enumerate().map(|(symbol, name)| format!("{name}: {}", below(symbol)))),
    ));
    sheet.givens.push(("Total M", total.to_string()));
    move |states, earlier| {
        let row = |(index, &state): (usize, &u64)| {
            let mut first = state - state % total;
            let parts = names.iter().zip(&counts).map(|(name, &count)| {
                let (start, last) = (first, first + count - 1);
                first += count;
                let role =
                    if (start..=last).contains(&state) { NodeRole::Used } else { NodeRole::Plain };
                (
                    count,
                    Segment {
                        note: if count == 1 {
                            start.to_string()
                        } else {
                            format!("{start}–{last}")
                        },
                        ..Segment::new(0.0..0.0, name, role)
                    },
                )
            });
            BarRow {
                key: index.to_string(),
                title: [format!("x = {state}"), String::new()],
                parts: Segment::in_turn(parts, total),
                figure: earlier.get(index).map_or(String::new(), |it| format!("from {it}")),
                ..BarRow::default()
            }
        };
        Drawable::Bars(
            states.iter().enumerate().map(row).collect(),
            "Your states, each among the numbers near it.".into(),
        )
    }
}

/// `slip` is a wrong answer with its hint.
fn whole(
    question: Question,
    right: u64,
    slip: (u64, &'static str),
    hint: &'static str,
) -> Question {
    question.judged("whole number", reading::whole_number, move |&typed| {
        match u64::try_from(typed) {
            Ok(typed) if typed == right => None,
            Ok(typed) if typed == slip.0 => Some(slip.1.into()),
            _ => Some(hint.into()),
        }
    })
}

fn encoding(trace: &Solution, sheet: &mut Sheet) {
    sheet.rules(&["The state x starts at 0. Each symbol makes it ⌊x/f⌋ × M + C + (x mod f). It is never renormalised."]);
    let (picture, mut known) = (begin(trace, sheet), vec![0]);
    sheet.draw(|| picture(&known, &[]));
    sheet.table(&["symbol", "new x"]);
    for (at, StateMove { share: Share { below, count, total }, before, after }) in
        moves(trace).into_iter().enumerate()
    {
        let name = part(trace, at..at + 1);
        let reason =
            format!("{} × {total} + {below} + {} = {after}.", before / count, before % count);
        let question =
            Question::new(at, format!("What does “{name}” make of x = {before}?"), after, reason);
        sheet.give(name);
        sheet.ask(whole(
            question,
            after,
            (after - before % count, "Add the remainder, x mod f, too."),
            "Divide x by f, rounding down. Multiply that by M, and add C and the remainder.",
        ));
        known.push(after);
        sheet.draw(|| picture(&known, &[]));
    }
}

fn decoding(trace: &Solution, sheet: &mut Sheet) {
    sheet.rules(&[
        "The symbol is the one with C ≤ x mod M < C + f. Before it, the state was ⌊x/M⌋ × f + (x mod M) − C.",
        "The symbols come out from the last to the first.",
    ]);
    let (picture, moves) = (begin(trace, sheet), moves(trace));
    let (mut known, mut earlier) = (Vec::new(), Vec::new());
    sheet.givens.extend(
        moves.last().map(|it| ("Last state", format!("{}, for {} symbols", it.after, moves.len()))),
    );
    sheet.draw(|| picture(&[0], &[]));
    sheet.table(&["x", "symbol", "x before"]);
    for (at, StateMove { share: Share { below, count, total }, before, after }) in
        moves.into_iter().enumerate().rev()
    {
        let (name, slot) = (part(trace, at..at + 1), after % total);
        sheet.then(after);
        let reason =
            format!("{after} mod {total} = {slot}, which lies in [{below}, {}).", below + count);
        let question =
            Question::new(0, format!("Which symbol does x = {after} give?"), name, reason);
        sheet.ask(question.of_symbols(trace, |_| {
            "Take x mod M, and find the symbol whose counts hold that.".into()
        }));
        known.push(after);
        sheet.draw(|| picture(&known, &earlier));
        let reason = format!("{} × {count} + {slot} − {below} = {before}.", after / total);
        let question = Question::new(0, "What was x before that symbol?".into(), before, reason);
        sheet.ask(whole(
            question,
            before,
            (before + below, "Take C off, too."),
            "Divide x by M, rounding down. Multiply that by f, add the remainder, and take off C.",
        ));
        earlier.push(before);
        sheet.draw(|| picture(&known, &earlier));
    }
}
