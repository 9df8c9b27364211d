//! The picture and the tables that the answers fill in, and the score so far.

use yew::prelude::*;

use crate::app::format::table::{Row, Table};
use crate::app::views::practice::attempt::{ASKED, Attempt, Grade, HIDDEN, Score};
use crate::app::widgets::components::Drawing;
use crate::compression::method::Named;

fn badge(mark: Grade) -> Html {
    let (sign, meaning) = match mark {
        Grade::FirstTry => ("✓", "right at the first try"),
        Grade::AfterHint => ("✓ hinted", "right after a hint"),
        Grade::Revealed => ("shown", "answer shown"),
    };
    html!(<i class={classes!("badge", mark.name())} role="img" aria-label={meaning} title={meaning} data-sign={sign} />)
}

pub fn progress(attempt: &Attempt) -> Html {
    let Score { right, asked, .. } = attempt.score();
    html!(<p class="hint">{(asked > 0).then(|| format!("{right} of {asked} right at the first try"))}</p>)
}

pub fn picture_and_tables(attempt: &Attempt) -> Html {
    let cell = |(text, mark): (String, &str)| match Grade::named(mark) {
        Some(grade) => html!(<td class="symbols"><b>{text}</b>{badge(grade)}</td>),
        None => html!(<td class={if mark == ASKED { ASKED } else { "symbols" }}>{text}</td>),
    };
    let table = |table: Table| {
        let headings = Vec::from_iter(table.columns.iter().map(|it| it.heading.as_str()));
        let rows = table.rows().filter(|row| row.marks.iter().any(|&it| it != HIDDEN));
        html! {
            <table class="table" aria-label={headings.join(", ")}>
                <thead><tr>for heading in &headings { <th scope="col">{*heading}</th> }</tr></thead>
                <tbody>for Row { cells, marks, .. } in rows { <tr>{for cells.into_iter().zip(marks).map(cell)}</tr> }</tbody>
            </table>
        }
    };
    html! {
        <>
            <Drawing label="Your answers as a picture" picture={attempt.sheet.picture.clone()} />
            <div class="working">{for attempt.tables().into_iter().map(table)}</div>
        </>
    }
}
