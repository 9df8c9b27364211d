//! The figures that Watch, Play and Twin share.

use yew::prelude::*;

use crate::app::format::cells::label;
use crate::app::format::words::grouped;
use crate::app::views::guess::rank_counts::{RankBar, RankCounts};
use crate::app::views::guess::turn::Turn;
use crate::compression::text::Alphabet;

const MOST_IN_A_LINE: usize = 8;

pub const LOWER_BOUND: (&str, &str) =
    ("Shannon's lower bound", "Σ i (qᵢ − qᵢ₊₁) log₂ i, where qᵢ is the share of rank i");
pub const UPPER_BOUND: (&str, &str) =
    ("Shannon's upper bound", "−Σ qᵢ log₂ qᵢ, where qᵢ is the share of rank i");
pub const CROSSED_BOUNDS: &str =
    "The bounds cross: the lower one assumes an ideal guesser, whose high ranks are the rarest.";

/// The first wrong guesses struck out, and then the right one.
pub fn tries(turn: &Turn, alphabet: &Alphabet) -> Html {
    let (wrong, left_out) = turn.first_wrong(MOST_IN_A_LINE);
    html! {
        <span class="tries">
            for &symbol in wrong { <s class="symbols">{label(alphabet, &[symbol])}</s> }
            if left_out > 0 { <small>{format!("+{left_out}")}</small> }
            <b class="symbols">{label(alphabet, &[turn.right])}</b>
        </span>
    }
}

/// `tallest` is the count that fills a bar, if not the greatest here. `current` is the rank to mark.
pub fn histogram(
    name: &'static str,
    bars: &[RankBar],
    tallest: usize,
    current: Option<u32>,
) -> Html {
    let tallest = bars.iter().map(|bar| bar.count).fold(tallest.max(1), usize::max);
    let column = |bar: &RankBar| {
        let height = 100.0 * bar.count as f64 / tallest as f64;
        let is_current = current.is_some_and(|rank| bar.ranks.contains(&rank));
        let count = match bar.count {
            10_000.. => format!("{}k", (bar.count + 500) / 1000),
            1_000.. => format!("{:.1}k", bar.count as f64 / 1000.0),
            count => count.to_string(),
        };
        html! {
            <div class={classes!(is_current.then_some("current"))} title={grouped(bar.count)}>
                <dt>{bar.label()}</dt>
                <dd>
                    <svg>
                        <rect y={format!("{:.2}%", 100.0 - height)} height={format!("{height:.2}%")} width="100%" rx="2" />
                        <text x="50%" y={format!("{:.2}%", 100.0 - height)} dy="-4">{count}</text>
                    </svg>
                </dd>
            </div>
        }
    };
    html!(<div class="histogram" role="group" aria-label={name}><dl>{for bars.iter().map(column)}</dl></div>)
}

/// A figure in bits a symbol, which is undefined before the first symbol.
pub fn rate(counts: &RankCounts, bits: f64) -> String {
    if counts.symbols() == 0 { "–".into() } else { format!("{bits:.3}") }
}

/// A table of figures. A row's name may come with its formula.
pub fn table(
    headings: &[&'static str],
    rows: Vec<((&'static str, &'static str), Vec<Html>)>,
) -> Html {
    html! {
        <table class="table scores">
            <thead>
                <tr><td />for &heading in headings { <th scope="col" class="number">{heading}</th> }</tr>
            </thead>
            <tbody>
                for ((name, formula), cells) in rows {
                    <tr>
                        <th scope="row" title={(!formula.is_empty()).then_some(formula)}>{name}</th>
                        for cell in cells { <td class="number">{cell}</td> }
                    </tr>
                }
            </tbody>
        </table>
    }
}
