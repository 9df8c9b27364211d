//! Block sorting: from a text to the last column of its sorted rotations, and back.

use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Solution, Task, Terms};
use super::pictures::rotations::{columns, matrix};
use super::reading;
use super::sheet::{Question, Sheet, listed, names, part, uses_every_letter};
use crate::app::format::words::{counted, ordinal};
use crate::app::views::dictionary::descriptor::VIEW as DICTIONARY_VIEW;
use crate::compression::codec::{Event, Token};
use crate::compression::text::Symbol;

pub const BLOCK_SORTING: Exercise = Exercise {
    topic: Topic::Bwt,
    title: "Block sorting",
    view: &DICTIONARY_VIEW,
    draw: |rng| {
        let letters = if rng.is_wide { "abcd" } else { "abc" };
        (format!("method=bwt&symbols={letters}"), rng.repetitive_text(letters, 7))
    },
    terms: Terms { fault: repetition, ..Terms::new("method=bwt", Material::Alphabet, [2, 16]) },
    task: Task::Coding {
        // Two rotations begin with the same two symbols, and the text is not in the first row.
        is_interesting: |trace| {
            uses_every_letter(trace)
                && repetition(trace).is_none()
                && walk(trace)[0] > 0
                && rows(trace).windows(2).any(|pair| pair[0][..2] == pair[1][..2])
        },
        encoding,
        decoding,
    },
};

/// Equal rotations would leave the rows without one right order.
fn repetition(trace: &Solution) -> Option<String> {
    let text = trace.symbols().to_vec();
    let period = (1..text.len()).find(|&start| rotation(&text, start) == text)?;
    let unit = part(trace, 0..period);
    Some(format!(
        "the text only repeats “{unit}”, so its rotations are not all different: add a last symbol, such as “$”"
    ))
}

fn rotation(text: &[Symbol], start: usize) -> Vec<Symbol> {
    [&text[start..], &text[..start]].concat()
}

/// For each symbol of the text, the row that begins with it.
fn walk(trace: &Solution) -> Vec<usize> {
    let rows = trace.body().filter_map(|step| match step.event {
        Event::Token(Token::Row { row, .. }) => Some(row as usize),
        _ => None,
    });
    // The codec reports the row that ends with a symbol, and that row begins with the next.
    let mut rows = Vec::from_iter(rows);
    rows.rotate_right(1);
    rows
}

fn rows(trace: &Solution) -> Vec<Vec<Symbol>> {
    let text = trace.symbols().to_vec();
    let mut rows = vec![Vec::new(); text.len()];
    for (start, row) in walk(trace).into_iter().enumerate() {
        rows[row] = rotation(&text, start);
    }
    rows
}

/// The first column, and the last.
fn edges(rows: &[Vec<Symbol>]) -> [Vec<Symbol>; 2] {
    [0, rows.len() - 1].map(|place| rows.iter().map(|row| row[place]).collect())
}

fn begin(trace: &Solution, sheet: &mut Sheet) {
    sheet.rules(&[
        "A rotation moves some symbols from the start of the text to its end. Sort all the rotations alphabetically, in rows numbered from 0.",
        "The encoder sends their last column, and the number of the row that is the text.",
    ]);
    sheet.givens.push(("Alphabet, in order", listed(names(trace.alphabet()))));
}

fn encoding(trace: &Solution, sheet: &mut Sheet) {
    begin(trace, sheet);
    let (rows, own_row, alphabet) = (rows(trace), walk(trace)[0], trace.alphabet());
    let shown = Vec::from_iter(rows.iter().map(|row| alphabet.show(row)));
    sheet.table(&["row", "rotation"]);
    sheet.draw(|| matrix(&[], rows.len(), false, None));
    for row in 0..rows.len() {
        sheet.give(row);
        sheet.ask(next_row(trace, &rows, row));
        sheet.draw(|| matrix(&shown[..=row], rows.len(), false, None));
    }

    sheet.table(&["last column", "text's row"]);
    let [first, last] = edges(&rows);
    let reason = "Each of these comes just before its row's first symbol in the text.".into();
    let question =
        Question::new(0, "What is the last column?".into(), alphabet.show(&last), reason);
    sheet.ask(question.of_symbols(trace, move |typed| {
        String::from(match typed {
            _ if typed == first => "That is the first column. Take the last symbol of each row.",
            _ => "Take the last symbol of each row, from the top down.",
        })
    }));
    sheet.draw(|| matrix(&shown, rows.len(), true, None));

    let reason = format!("Row {own_row} is “{}”.", shown[own_row]);
    let question = Question::new(0, "Which row is the text?".into(), own_row, reason);
    sheet.ask(question.judged("number", reading::whole_number, move |&typed| {
        Some(String::from(match typed.checked_sub(own_row as i64) {
            Some(0) => return None,
            Some(1) => "The rows are numbered from 0.",
            _ => "Find the row that reads the same as the text.",
        }))
    }));
    sheet.draw(|| matrix(&shown, rows.len(), true, Some(own_row)));
}

fn next_row(trace: &Solution, rows: &[Vec<Symbol>], row: usize) -> Question {
    let (rows, alphabet) = (rows.to_vec(), trace.alphabet().clone());
    let start = walk(trace).iter().position(|&it| it == row).unwrap_or(0);
    let reason = match start {
        0 => "It is the text itself.".into(),
        _ => format!("It is the text with “{}” moved to the end.", part(trace, 0..start)),
    };
    let question = Question::new(
        0,
        format!("Which rotation is row {row}?"),
        alphabet.show(&rows[row]),
        reason,
    );
    question.of_symbols(trace, move |typed| match rows.iter().position(|it| it == typed) {
        None if typed.len() != rows.len() => format!("A rotation has all {}.", counted(rows.len(), "symbol")),
        None => "That is no rotation. Read the text from some symbol to its end, and go on from its start.".into(),
        Some(theirs) if theirs < row => format!("That is row {theirs} already."),
        Some(_) => match typed.iter().zip(&rows[row]).take_while(|(a, b)| a == b).count() {
            0 => "A rotation that is left begins with an earlier symbol.".into(),
            same => format!("Another rotation begins with “{}” too, and goes on with an earlier symbol.", alphabet.show(&typed[..same])),
        },
    })
}

fn decoding(trace: &Solution, sheet: &mut Sheet) {
    begin(trace, sheet);
    sheet.rules(&[
        "Equal symbols are in the same order in the first column and the last. So from the text's row, take the first symbol, go to the row that ends with that very symbol, and repeat.",
    ]);
    let (walk, alphabet, [first, last]) = (walk(trace), trace.alphabet(), edges(&rows(trace)));
    let [first_shown, last_shown] = [&first, &last].map(|it| alphabet.show(it));
    sheet.givens.extend([("Last column", last_shown.clone()), ("Text's row", walk[0].to_string())]);
    sheet.draw(|| columns("", &last_shown, &[]));

    sheet.table(&["first column"]);
    let reason = "The rows are sorted, so it is the last column's symbols in order.".into();
    let question = Question::new(0, "What is the first column?".into(), &first_shown, reason);
    let sorted = first.clone();
    sheet.ask(question.of_symbols(trace, move |typed| {
        let count = |symbols: &[Symbol], symbol| symbols.iter().filter(|&it| it == symbol).count();
        String::from(
            match sorted.iter().chain(typed).all(|it| count(typed, it) == count(&sorted, it)) {
                true => "Those are the right symbols. The rows are sorted, so put them in order.",
                false => "Every column has the same symbols as the last, and each just as often.",
            },
        )
    }));
    sheet.draw(|| columns(&first_shown, &last_shown, &walk[..1]));

    sheet.table(&["from row", "to row"]);
    for step in 1..walk.len() {
        let (from, to) = (walk[step - 1], walk[step]);
        if step == 1 {
            sheet.give(from)
        } else {
            sheet.then(from)
        }
        sheet.ask(next_step(trace, [&first, &last], from, to));
        sheet.draw(|| columns(&first_shown, &last_shown, &walk[..=step]));
    }

    sheet.table(&["text"]);
    let (text, length) = (trace.symbols().to_vec(), walk.len());
    let reason = format!(
        "Those are the first symbols of rows {}.",
        listed(walk.iter().map(usize::to_string))
    );
    let question = Question::new(0, "What is the text?".into(), part(trace, 0..length), reason);
    sheet.ask(question.of_symbols(trace, move |typed| {
        String::from(match typed {
            _ if typed == rotation(&text, length - 1) => {
                "Those are the rows' last symbols. Take their first."
            }
            _ if typed.iter().rev().eq(&text) => "That is backwards. Begin with the text's row.",
            _ => {
                "Take the first symbol of each row that you visited, beginning with the text's row."
            }
        })
    }));
}

fn next_step(trace: &Solution, [first, last]: [&[Symbol]; 2], from: usize, to: usize) -> Question {
    let which = |column: &[Symbol], row: usize| {
        let count = column[..=row].iter().filter(|&&it| it == column[row]).count();
        format!("the {} “{}”", ordinal(count as u32), trace.alphabet().show(&column[row..=row]))
    };
    let wanted = which(first, from);
    let endings = Vec::from_iter((0..last.len()).map(|row| which(last, row)));
    let reason = format!("Row {from} begins with {wanted}, and row {to} ends with it.");
    let question = Question::new(0, format!("Which row comes after row {from}?"), to, reason);
    question.judged("number", reading::whole_number, move |&typed| {
        Some(match usize::try_from(typed).ok().and_then(|row| endings.get(row)) {
            _ if typed == to as i64 => return None,
            Some(theirs) => {
                format!("Row {typed} ends with {theirs}, but row {from} begins with {wanted}.")
            }
            None => format!("The rows are numbered from 0 to {}.", endings.len() - 1),
        })
    })
}
