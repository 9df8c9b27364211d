//! The characters around the cursor, each tinted by its cost, with a number under it.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::size::use_size;
use crate::app::browser::highlight::{closest, span_attribute};
use crate::app::format::cells::{self, Cell, MOST_PARTS};
use crate::app::format::words::{shade, short_cost};
use crate::app::runtime::Snapshot;
use crate::app::state::{Action, Cursor};
use crate::app::widgets::guesses::rank_at;

/// In pixels, as in the stylesheet.
const CELL_WIDTH: f64 = 24.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub dispatch: Callback<Action>,
    pub snapshot: Snapshot,
    #[prop_or(1)]
    pub lines: usize,
    /// The byte of the text to show, if not the cursor's.
    #[prop_or_default]
    pub at: Option<usize>,
    /// Whether the numbers are guesses, and not bits.
    #[prop_or_default]
    pub shows_ranks: bool,
}

#[component]
pub fn Ribbon(Props { dispatch, snapshot, lines, at, shows_ranks }: &Props) -> Html {
    let node = use_node_ref();
    let across = ((use_size(&node).width - 0.5) / CELL_WIDTH) as usize;
    let trace = snapshot.trace();
    let (done, step) = (snapshot.symbols(), snapshot.step().map_or(0..0, |step| step.symbols));
    let draw = |cell: Cell| {
        let is_current = cell.symbols.start.max(step.start) < cell.symbols.end.min(step.end);
        let class = classes!(
            "cell",
            cell.cost(trace, done).map_or("ahead".into(), |cost| format!("cost-{}", shade(cost))),
            is_current.then_some("current"),
            if cell.is_word { Some("word") } else { (cell.width() > 1).then_some("wide") },
        );
        let part = |symbol: usize| {
            let number = (symbol < done).then(|| match shows_ranks {
                true => rank_at(trace, symbol).map_or("–".into(), |rank| rank.to_string()),
                false => short_cost(trace.cost_of(symbol..symbol + 1)),
            });
            let title = (cell.width() > 1)
                .then(|| cells::label(trace.alphabet(), &[trace.symbols()[symbol]]));
            html!(<small {title}>{number}</small>)
        };
        html! {
            <span key={cell.span.start} {class} data-span={span_attribute(&cell.span)} data-end={cell.span.end.to_string()}>
                <b>{&cell.glyph}</b>
                {for cell.symbols.clone().take(MOST_PARTS).map(part)}
            </span>
        }
    };
    // A wide character that does not fit the end of a line leaves a gap there.
    let around = cells::around(
        &trace.reading,
        at.unwrap_or_else(|| snapshot.offset()),
        (across * lines).saturating_sub(3 * (lines - 1)),
    );
    let strip = use_node_ref();
    let first = around.first().filter(|_| *lines == 1).map_or(0, |cell| cell.symbols.start);
    use_effect_with((strip.clone(), first), |(strip, first)| slide(strip, *first));
    let known =
        around.into_iter().filter(|cell| !snapshot.is_decoding || cell.symbols.start < done);
    let dispatch = dispatch.clone();
    let onclick = Callback::from(move |event: MouseEvent| {
        let end = closest(&event, "data-end")
            .and_then(|cell| cell.get_attribute("data-end")?.parse().ok());
        end.into_iter().for_each(|end| dispatch.emit(Action::Move(Cursor::Offset(end))));
    });
    html! {
        <div ref={node} class={classes!("ribbon", (*lines > 1).then_some("wrapped"))} role="group" aria-label={if *shows_ranks { "The guesses that each character took" } else { "The bits that each character cost" }} {onclick}>
            <div ref={strip}>{for known.map(draw)}</div>
        </div>
    }
}

/// Indents the strip for the cells that have left it, and moves it back by as much. The others
/// then keep their places in it, and a keystroke need not paint them again.
fn slide(strip: &NodeRef, first: usize) {
    let Some(style) = strip.cast::<HtmlElement>().map(|strip| strip.style()) else { return };
    let indent = (first % 1024) * CELL_WIDTH as usize;
    _ = style.set_property("padding-left", &format!("{indent}px"));
    _ = style.set_property("translate", &format!("-{indent}px"));
}
