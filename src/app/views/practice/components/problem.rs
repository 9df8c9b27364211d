//! A problem with its question, and beside it the working so far.

use yew::prelude::*;

use super::working;
use crate::app::views::practice::attempt::{Attempt, Square};
use crate::app::widgets::components::Panel;

/// The attempt comes with what asks its question, or else there is the reason why it cannot be set.
pub fn problem_panels(title: String, shown: Option<Result<(&Attempt, Html), String>>) -> Html {
    let attempt = shown.as_ref().and_then(|it| Some(it.as_ref().ok()?.0));
    let controls = attempt.map(working::progress).unwrap_or_default();
    // Otherwise the panel would keep the last problem's working beside a refusal.
    let work = shown.as_ref().map(|_| attempt.map(working::picture_and_tables).unwrap_or_default());
    let problem = shown.map(|shown| match shown {
        Ok((attempt, asking)) => html!(<>{statement(attempt)}{asking}</>),
        Err(refusal) => html!(<p class="problem" role="alert">{refusal}</p>),
    });
    html! {
        <div class="practice panels fills">
            <Panel {title} content={problem} />
            <Panel title="Your working" {controls} content={work} />
        </div>
    }
}

fn statement(attempt: &Attempt) -> Html {
    let given = |name: &str, value: Html| html!(<div><dt class="caption">{name}</dt><dd class="symbols">{value}</dd></div>);
    let text = if attempt.problem.is_decoding { "Text so far" } else { "Text" };
    html! {
        <div class="statement">
            <ul>for rule in &attempt.sheet.rules { <li>{rule}</li> }</ul>
            <dl>{for attempt.sheet.givens.iter().map(|(name, value)| given(name, value.into()))}</dl>
            if !attempt.problem.text.is_empty() { <dl>{given(text, tape(attempt))}</dl> }
        </div>
    }
}

/// The text, with a bar where the student is.
fn tape(attempt: &Attempt) -> Html {
    let squares = attempt.tape();
    let words = |is_behind: bool| {
        let letters = squares.iter().filter(|it| it.is_behind == is_behind);
        Vec::from_iter(letters.map(|it| it.symbol.as_str())).join(" ")
    };
    let label = match (words(true), words(false)) {
        (behind, ahead) if behind.is_empty() && ahead.is_empty() => "Nothing yet".into(),
        (behind, ahead) if behind.is_empty() || ahead.is_empty() => behind + &ahead,
        (behind, ahead) => format!("Done: {behind}. To come: {ahead}"),
    };
    let square = |Square { symbol, is_behind }: &Square| html!(<span class={classes!(is_behind.then_some("behind"))} >{symbol}</span>);
    let (behind, ahead) = squares.split_at(squares.partition_point(|it| it.is_behind));
    let bar = attempt.question().map(|_| html!(<i />));
    html! {
        <div class="tape" role="img" aria-label={label}>
            {for behind.iter().map(square).chain(bar).chain(ahead.iter().map(square))}
        </div>
    }
}
