//! A joint table's entropies, and the information that its two sides share.

use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Task, Terms};
use super::sheet::{Sheet, listed};
use super::sums::{
    LONGEST_SIDE, RULE, ask_and_draw, draw, in_bits, mean_surprisal, measured, split,
};
use crate::app::format::weight::{figure, share};
use crate::app::views::entropy::descriptor::{JOINT, VIEW};
use crate::app::widgets::diagram::{BarRow, NodeRole, Segment};
use crate::compression::information::joint::{Joint, JointEntropies};
use crate::compression::information::normalised;
use crate::compression::method::Values;

pub const PAIRS: Exercise = Exercise {
    topic: Topic::Pairs,
    title: "Mutual information",
    view: &VIEW,
    draw: |rng| loop {
        let cells = Vec::from_iter(split(rng, 16, 6).iter().map(|it| format!("{it}/16")));
        let table = Vec::from_iter(cells.chunks(3).map(|it| it.join(" "))).join(";");
        if Joint::read(&table)
            .map(|it| it.entropies())
            .is_ok_and(|it| it.mutual > 0.1 && (it.x - it.y).abs() > 0.1)
        {
            break (format!("panel=pairs&joint={table}"), String::new());
        }
    },
    terms: Terms::new("panel=pairs", Material::Joint, [0, 0]),
    task: Task::Sums(write),
};

fn write(settings: &Values, sheet: &mut Sheet) -> Result<(), String> {
    let table =
        Joint::read(settings.string(JOINT)).map_err(|it| format!("in the table, {}", it.cause))?;
    if table.x_names.len().max(table.y_names.len()) > LONGEST_SIDE {
        return Err(format!(
            "the table is too large to work by hand: it may have {LONGEST_SIDE} rows and {LONGEST_SIDE} columns"
        ));
    }
    let written = |count: u64| share(count.into(), table.total().into(), table.style);
    let count = |x: usize, y: usize| {
        table.cells.iter().find(|it| (it.x, it.y) == (x, y)).map_or(0, |it| it.count)
    };
    sheet.rules(&["The table gives p(x, y), with a row for each x and a column for each y.", RULE]);
    sheet.givens.push(("Columns", listed(table.y_names.iter().cloned())));
    let line = |(x, name): (usize, &String)| {
        format!("{name}: {}", listed((0..table.y_names.len()).map(|y| written(count(x, y)))))
    };
    sheet
        .givens
        .push(("Rows", Vec::from_iter(table.x_names.iter().enumerate().map(line)).join("\n")));

    let row = |(x, name): (usize, &String)| {
        let part = |(y, name)| {
            (
                count(x, y),
                Segment {
                    note: written(count(x, y)),
                    ..Segment::new(0.0..0.0, name, NodeRole::Plain)
                },
            )
        };
        let widest = table.marginals()[0].iter().copied().max().unwrap_or(1);
        BarRow {
            key: format!("row {x}"),
            title: [name.clone(), String::new()],
            parts: Segment::in_turn(table.y_names.iter().enumerate().map(part), widest),
            ..BarRow::default()
        }
    };
    let mut rows = Vec::from_iter(table.x_names.iter().enumerate().map(row));
    draw(sheet, &rows);

    let JointEntropies { x, y, joint, x_given_y, y_given_x, mutual } = table.entropies();
    let [of_x, of_y] = table.marginals().map(|it| normalised(&it));
    let cells = normalised(&Vec::from_iter(table.cells.iter().map(|it| it.count)));
    let less = |a: f64, b: f64| format!("{} − {}", figure(a), figure(b));
    let questions = [
        (
            "H(X)",
            x,
            0.0,
            mean_surprisal(&of_x, &of_x),
            (y, "That is H(Y). X goes with the rows."),
            "Add up each row first. Then take the entropy of those sums.",
        ),
        (
            "H(Y)",
            y,
            x_given_y,
            mean_surprisal(&of_y, &of_y),
            (x, "That is H(X). Y goes with the columns."),
            "Add up each column first. Then take the entropy of those sums.",
        ),
        (
            "H(X, Y)",
            joint,
            0.0,
            mean_surprisal(&cells, &cells),
            (x + y, "The two would add up only if they were independent."),
            "Treat each cell as one outcome.",
        ),
        (
            "H(Y | X)",
            y_given_x,
            x,
            format!("H(X, Y) − H(X) = {}", less(joint, x)),
            (x_given_y, "That is H(X | Y). Here X is what is known."),
            "It is what remains of H(X, Y) once X is paid for.",
        ),
        (
            "H(X | Y)",
            x_given_y,
            0.0,
            format!("H(X, Y) − H(Y) = {}", less(joint, y)),
            (y_given_x, "That is H(Y | X). Here Y is what is known."),
            "It is what remains of H(X, Y) once Y is paid for.",
        ),
        (
            "I(X; Y)",
            mutual,
            x_given_y,
            format!("H(Y) − H(Y | X) = {}", less(y, y_given_x)),
            ((x - y).abs(), "That is only how far H(X) is from H(Y)."),
            "It is how much knowing X takes off H(Y).",
        ),
    ];
    sheet.table(&["measure", "bits"]);
    for (name, exact, start, working, slip, hint) in questions {
        sheet.give(name);
        let question = in_bits(format!("What is {name}?"), exact, working, vec![slip], hint);
        ask_and_draw(sheet, question, &mut rows, measured(name, [start, exact, joint]));
    }
    Ok(())
}
