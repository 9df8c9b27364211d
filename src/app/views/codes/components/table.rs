//! The code table, and its mean length on a ruler between H and H + 1.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::format::table::{Row, Table};
use crate::app::format::weight::figure;
use crate::app::runtime::Snapshot;
use crate::app::views::codes::captions::{explain_mean, explain_size};
use crate::app::views::codes::code_table::{CodeTable, recent_spans};
use crate::app::views::codes::figures::CodeFigures;
use crate::app::views::codes::rows::{cells, headings};
use crate::app::widgets::components::Rows;

pub fn table(snapshot: &Snapshot, code_table: &Rc<CodeTable>) -> Html {
    let current = code_table.current(snapshot);
    let follow = code_table.order.iter().position(|&index| Some(index) == current);
    let (shown, alphabet, spans) = (
        code_table.clone(),
        snapshot.trace().alphabet().clone(),
        recent_spans(snapshot, code_table),
    );
    let shows_weights = code_table.shows_weights(snapshot);
    let table = Table::new(headings(code_table), code_table.order.len(), move |row| {
        let index = *shown.order.get(row)?;
        let cells = cells(&shown, index, &alphabet, shows_weights);
        let class = if Some(index) == current {
            "current"
        } else if shown.is_in_use(index) {
            ""
        } else {
            "ahead"
        };
        Some(Row { span: spans.get(&index).cloned(), class, ..cells.into() })
    });
    html! {
        <>
            <Rows label="Codewords" table={table.following(follow)} empty="Nothing yet." />
            if code_table.total > 0 && shows_weights { {summary(snapshot, code_table)} }
        </>
    }
}

pub fn figure_list(figures: &[(&'static str, String)]) -> Html {
    html!(<dl class="code-figures">for (name, value) in figures { <div><dt>{*name}</dt><dd>{value}</dd></div> }</dl>)
}

fn summary(snapshot: &Snapshot, code_table: &CodeTable) -> Html {
    let figures = CodeFigures::of(code_table);
    html! {
        <div class="mean">
            {ruler(&figures)}
            {figure_list(&figures.named()[2..])}
            <p class="hint">{explain_mean(code_table, &figures)}{" "}{explain_size(code_table, snapshot.trace())}</p>
        </div>
    }
}

fn ruler(&CodeFigures { mean, entropy, .. }: &CodeFigures) -> Html {
    let place = |bits: f64| 22.0 + 58.0 * (bits - entropy) / (mean - entropy).max(1.0);
    let [low, high, at] = [entropy, entropy + 1.0, mean].map(|bits| format!("{:.1}%", place(bits)));
    let is_crowded = place(entropy + 1.0) < 50.0;
    let words = [
        format!("{}H = {}", if is_crowded { "" } else { "entropy " }, figure(entropy)),
        format!("H + 1 = {}", figure(entropy + 1.0)),
        format!("mean length {}", figure(mean)),
    ];
    let anchors = if is_crowded { ["end", "start", "middle"] } else { ["middle"; 3] };
    let texts = [(&low, "50"), (&high, "50"), (&at, "13")].into_iter().zip(anchors).zip(&words);
    html! {
        <svg role="img" aria-label={words.join(", ")}>
                <line x2="100%" y1="28" y2="28" />
                <line class="mean-band" x1={low.clone()} x2={high.clone()} y1="28" y2="28" />
                <circle cx={at.clone()} cy="28" r="5" />
                for (((x, y), anchor), words) in texts { <text x={x.clone()} {y} text-anchor={anchor}>{words}</text> }
            </svg>
    }
}
