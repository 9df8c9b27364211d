//! The picture and the tables that the answers fill in, and the score so far.

use yew::prelude::*;

use crate::app::views::practice::attempt::{Attempt, Grade, Score, Shown};
use crate::app::views::practice::sheet::WorkingTable;
use crate::app::widgets::components::Drawing;

fn badge(mark: Grade) -> Html {
    let (class, sign, meaning) = match mark {
        Grade::FirstTry => ("first-try", "✓", "right at the first try"),
        Grade::AfterHint => ("after-hint", "✓ hinted", "right after a hint"),
        Grade::Revealed => ("revealed", "shown", "answer shown"),
    };
    html!(<i class={classes!("badge", class)} role="img" aria-label={meaning} title={meaning} data-sign={sign} />)
}

pub fn progress(attempt: &Attempt) -> Html {
    let Score { right, asked, .. } = attempt.score();
    html!(<p class="hint">{(asked > 0).then(|| format!("{right} of {asked} right at the first try"))}</p>)
}

pub fn picture_and_tables(attempt: &Attempt) -> Html {
    let cell = |shown: Shown| match shown {
        Shown::Text(text) => html!(<td class="symbols">{text}</td>),
        Shown::Answer(text, mark) => html!(<td class="symbols"><b>{text}</b>{badge(mark)}</td>),
        Shown::Asking => html!(<td class="asked">{"?"}</td>),
        Shown::Hidden => html!(<td />),
    };
    let table = |table: &WorkingTable| {
        let rows = attempt.rows(table).filter(|row| row.iter().any(|it| *it != Shown::Hidden));
        html! {
            <table class="table" aria-label={table.headings.join(", ")}>
                <thead><tr>for heading in table.headings { <th scope="col">{*heading}</th> }</tr></thead>
                <tbody>for row in rows { <tr>{for row.into_iter().map(cell)}</tr> }</tbody>
            </table>
        }
    };
    html! {
        <>
            <Drawing label="Your answers as a picture" picture={attempt.sheet.picture.clone()} />
            <div class="working">{for attempt.sheet.tables.iter().map(table)}</div>
        </>
    }
}
