//! The bars of PPM's escapes, with a funnel from each escape to the next bar.

use yew::prelude::*;

use crate::app::views::contexts::diagram::cells;
use crate::app::views::contexts::escape_bars::{EscapeBar, WeightPart};
use crate::app::widgets::components::use_size;

/// In pixels: the room around the bars, and the most and least that a bar and its funnel take.
const TITLES: f64 = 92.0;
const FACTORS: f64 = 76.0;
const MARGIN: f64 = 8.0;
const TALLEST_ROW: f64 = 96.0;
const LOWEST_ROW: f64 = 34.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub bars: Vec<EscapeBar>,
    /// The picture is drawn in anew when this changes.
    pub step: usize,
}

#[component]
pub fn EscapePath(Props { bars, step }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let rows = bars.len() as f64 - 0.4;
    let row = ((size.height - 2.0 * MARGIN) / rows).clamp(LOWEST_ROW, TALLEST_ROW);
    let (height, width) = ((row * 0.6).floor() - 1.0, (size.width - TITLES - FACTORS).max(1.0));
    let font = (height * 0.5).clamp(13.0, 26.0).round();
    let (across, first) =
        (|share: f64| TITLES + share * width, ((size.height - row * rows) / 2.0).max(MARGIN));

    let draw = |(index, bar): (usize, &EscapeBar)| {
        let top = (first + row * index as f64).round();
        let (middle, bottom) = (top + height / 2.0, top + height);
        let part = |WeightPart { range, label, is_chosen }: &WeightPart| {
            let (left, room) = (across(range.start), (range.end - range.start) * width);
            let class = classes!(
                "part",
                is_chosen.then_some(if bar.is_escaped { "escaped" } else { "hit" })
            );
            let [x, y, width, height] =
                [left, top, room.max(if *is_chosen { 4.0 } else { 0.0 }), height]
                    .map(|it| format!("{it:.1}"));
            let fits = room >= cells(label) * font * 0.62 + 4.0;
            html!(<g {class}><rect {x} {y} {width} {height} rx="5" />{fits.then(|| text("", left + room / 2.0, middle, label))}</g>)
        };
        let funnel = bar.parts.iter().find(|it| it.is_chosen && bar.is_escaped).map(|WeightPart { range, .. }| {
            let [from, to, left, right] = [range.start, range.end, 0.0, 1.0].map(across);
            let (next, bend) = (top + row, (bottom + top + row) / 2.0);
            let d = format!("M{from} {bottom}C{from} {bend} {left} {bend} {left} {next}H{right}C{right} {bend} {to} {bend} {to} {bottom}z");
            html!(<path class="funnel" {d} />)
        });
        // The chosen part comes last, so that a thin one lies over its neighbours.
        let parts = bar
            .parts
            .iter()
            .filter(|it| !it.is_chosen)
            .chain(bar.parts.iter().filter(|it| it.is_chosen));
        html! {
            <g class="escape-bar">
                {funnel}
                <g font-size={font.to_string()}>{for parts.map(part)}</g>
                {text("order-name", 0.0, middle - 8.0, &bar.title[0])}
                {text("context", 0.0, middle + 8.0, &bar.title[1])}
                {text("factor", size.width, middle, &format!("{}{}", if index > 0 { "× " } else { "" }, bar.factor))}
            </g>
        }
    };
    html! {
        <div ref={node} class="escape-path">
            <svg key={*step} class="escape-bars" role="img" aria-label="A bar for each order that was asked. The cards below say the same.">
                {for bars.iter().enumerate().map(draw)}
            </svg>
            // This makes room for many orders.
            <svg width="1" height={(LOWEST_ROW * rows + 2.0 * MARGIN).to_string()} aria-hidden="true" />
        </div>
    }
}

fn text(class: &'static str, x: f64, y: f64, words: &str) -> Html {
    html!(<text {class} x={format!("{x:.1}")} y={format!("{y:.1}")}>{words}</text>)
}
