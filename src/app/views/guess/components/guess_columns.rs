//! The board of the model's game: over each character, the wrong guesses that came before it.

use yew::prelude::*;

use crate::app::browser::highlight::span_attribute;
use crate::app::format::cells::{self, Cell, MOST_PARTS};
use crate::app::format::words::shade;
use crate::app::runtime::Published;
use crate::app::state::{Action, Cursor};
use crate::app::views::guess::recent::RecentTurns;
use crate::app::widgets::components::{AppContext, use_size};
use crate::app::widgets::guesses::rank_at;

/// In pixels, as in the stylesheet.
const COLUMN_WIDTH: f64 = 28.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: AppContext,
    pub recent: Published<RecentTurns>,
}

#[component]
pub fn GuessColumns(Props { app, recent }: &Props) -> Html {
    let node = use_node_ref();
    let across = (use_size(&node).width / COLUMN_WIDTH) as usize;
    let (snapshot, trace) = (&recent.snapshot, recent.snapshot.trace());
    let (done, label) = (snapshot.symbols(), |symbol| cells::label(trace.alphabet(), &[symbol]));
    let wrong_guesses = |index: usize| {
        let turn = recent.get(index);
        html! {
            <div class="wrong">
                if let Some(turn) = turn {
                    for &symbol in &turn.wrong { <s>{label(symbol)}</s> }
                    if turn.left_out() > 0 { <i>{"⋮"}</i> }
                }
            </div>
        }
    };
    let rank = |index: usize| {
        let rank = (index < done)
            .then(|| rank_at(trace, index).map_or("–".into(), |rank| rank.to_string()));
        html!(<small>{rank}</small>)
    };
    let column = |cell: Cell| {
        let (coded, parts) =
            (cell.symbols.start..cell.symbols.end.min(done), cell.symbols.clone().take(MOST_PARTS));
        let tint = if coded.is_empty() {
            "ahead".into()
        } else {
            format!("cost-{}", shade(trace.cost_of(coded)))
        };
        let is_current = cell.symbols.contains(&done.wrapping_sub(1));
        let onclick = app.on(Action::Move(Cursor::Offset(cell.span.end)));
        html! {
            <div key={cell.span.start} class={classes!("guess-column", is_current.then_some("turn"))} data-span={span_attribute(&cell.span)} {onclick}>
                <div class="parts">{for parts.clone().map(wrong_guesses)}</div>
                <div class={classes!("cell", tint, is_current.then_some("current"))}>
                    <b>{&cell.glyph}</b>
                    <div class="parts">{for parts.map(rank)}</div>
                </div>
            </div>
        }
    };
    let around = cells::around(&trace.reading, snapshot.offset(), across);
    let known =
        around.into_iter().filter(|cell| !snapshot.is_decoding || cell.symbols.start < done);
    html! {
        <div ref={node} class="guess-columns" role="group" aria-label="The wrong guesses at each character, and how many guesses it took">
            {for known.map(column)}
        </div>
    }
}
