//! The board of the model's game: over each character, the wrong guesses that came before it.

use yew::prelude::*;

use crate::app::browser::highlight::span_attribute;
use crate::app::format::cells::{self, Cell, MOST_PARTS};
use crate::app::format::words::shade;
use crate::app::runtime::Published;
use crate::app::state::{Action, Cursor};
use crate::app::views::guess::recent::RecentTurns;
use crate::app::widgets::components::use_size;
use crate::app::widgets::guesses::rank_at;

/// In ems, as in the stylesheet: the width of a column, and the heights of a guess and of a symbol.
const COLUMN: f64 = 1.82;
const GUESS: f64 = 1.375;
const SYMBOL: f64 = 3.7;

/// The board's width and its em, in pixels, for a wide board and for any other.
const EMS: [(f64, f64); 2] = [(1200.0, 24.0), (0.0, 16.0)];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub dispatch: Callback<Action>,
    pub recent: Published<RecentTurns>,
}

#[component]
pub fn GuessColumns(Props { dispatch, recent }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let (_, em) = EMS[usize::from(size.width < EMS[0].0)];
    let (across, high) =
        ((size.width / em / COLUMN) as usize, ((size.height / em - SYMBOL) / GUESS) as usize);
    let (snapshot, trace) = (&recent.snapshot, recent.snapshot.trace());
    let (done, label) = (snapshot.symbols(), |symbol| cells::label(trace.alphabet(), &[symbol]));
    let wrong_guesses = |index: usize| {
        let (wrong, left_out) =
            recent.get(index).map_or((&[][..], 0), |turn| match turn.first_wrong(high) {
                (_, 1..) => turn.first_wrong(high.saturating_sub(1)),
                all => all,
            });
        html! {
            <div class="wrong">
                for &symbol in wrong { <s>{label(symbol)}</s> }
                if left_out > 0 { <i>{"⋮"}</i> }
            </div>
        }
    };
    let rank = |index: usize| {
        let rank = (index < done)
            .then(|| rank_at(trace, index).map_or("–".into(), |rank| rank.to_string()));
        html!(<small>{rank}</small>)
    };
    let column = |cell: Cell| {
        let parts = cell.symbols.clone().take(MOST_PARTS);
        let tint =
            cell.cost(trace, done).map_or("ahead".into(), |bits| format!("cost-{}", shade(bits)));
        let is_current = cell.symbols.contains(&done.wrapping_sub(1));
        let end = cell.span.end;
        let onclick = dispatch.reform(move |_| Action::Move(Cursor::Offset(end)));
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
        <div ref={node} class={classes!("guess-columns", (size.width >= EMS[0].0).then_some("large"))} role="group" aria-label="The wrong guesses at each character, and how many guesses it took">
            {for known.map(column)}
        </div>
    }
}
