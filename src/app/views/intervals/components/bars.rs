//! One bar for each symbol, each enlarged from the last.

use yew::prelude::*;

use crate::app::browser::highlight::span_attribute;
use crate::app::format::words::{shade, shortened};
use crate::app::runtime::{Published, Snapshot};
use crate::app::views::intervals::bars::{Bar, BarPart};
use crate::app::widgets::components::use_size;
use crate::app::widgets::zoom::picture::describe;

/// In pixels.
const LEAST_PITCH: f64 = 76.0;
const MOST_PITCH: f64 = 170.0;
const END_GLYPH: f64 = 7.4;
const TOP: f64 = 44.0;
const BOTTOM: f64 = 22.0;

/// Of the number that is being decoded.
const TYPED_GLYPHS: usize = 10;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub snapshot: Snapshot,
    pub bars: Published<Vec<Bar>>,
    /// The number that is being decoded.
    pub typed: AttrValue,
}

#[component]
pub fn Bars(Props { snapshot, bars, typed }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let height = (size.height - TOP - BOTTOM).max(1.0);
    let typed = bars.last().and_then(|it| it.number).map(|_| shortened(typed, TYPED_GLYPHS));
    let across =
        size.width - typed.as_ref().map_or(0.0, |it| it.chars().count() as f64 * END_GLYPH);
    let bars = &bars[bars.len().saturating_sub(((across / LEAST_PITCH) as usize).max(2))..];
    let pitch = (across / bars.len().max(1) as f64).min(MOST_PITCH);
    let room = (((pitch - 12.0) / END_GLYPH) as usize).max(7) - 1;
    let width = (0.44 * pitch).round();
    let draw = |(index, bar): (usize, &Bar)| {
        let left = index as f64 * pitch + (pitch - width) / 2.0;
        let rectangle = |class: String, top: f64, bottom: f64| html!(<path {class} d={format!("M0 {top:.1}h{width}V{:.1}H0z", bottom.max(top + 1.0))} />);
        let text = |class: &'static str, y: f64, words: &str| html!(<text {class} x={(width / 2.0).to_string()} y={format!("{y:.1}")}>{words}</text>);
        let mut shapes = vec![rectangle("bars-part".into(), 0.0, height)];
        // The chosen part goes last, so that its outline is whole.
        let is_seen = |it: &&BarPart| {
            it.chosen.is_some() || (it.extent.end - it.extent.start) * height >= 3.0
        };
        let (chosen, others): (Vec<_>, Vec<_>) =
            bar.parts.iter().filter(is_seen).partition(|it| it.chosen.is_some());
        for part in others.into_iter().chain(chosen) {
            let (top, bottom) = (part.extent.start * height, part.extent.end * height);
            let class = match (part.chosen, &part.label) {
                (Some(cost), _) => format!("bars-chosen cost-{}", shade(cost)),
                (None, Some(_)) => "bars-part".into(),
                (None, None) => "bars-waste".into(),
            };
            let funnel = part
                .chosen
                .map(|_| format!("M{width} {top:.1}L{pitch:.1} 0V{height}L{width} {bottom:.1}z"));
            let label = part.label.as_ref().filter(|_| bottom - top >= 14.0);
            let is_large = bottom - top >= 22.0 && label.is_some_and(|it| it.chars().count() == 1);
            let probability = part
                .probability
                .as_ref()
                .filter(|it| bottom - top >= 32.0 && it.len() as f64 * END_GLYPH <= width);
            let middle = (top + bottom) / 2.0 - if probability.is_some() { 7.0 } else { 0.0 };
            shapes.push(html! {
                <g class={classes!(part.hue.map(|hue| format!("hue-{hue}")), is_large.then_some("large"))}>
                    if let Some(d) = funnel { <path class="bars-funnel" {d} /> }
                    {rectangle(class, top, bottom)}
                    if let Some(label) = label { {text("bars-symbol", middle, &shortened(label, 6))} }
                    if let Some(probability) = probability { {text("bars-probability", middle + 16.0, probability)} }
                </g>
            });
        }
        if let Some(y) = bar.number.map(|it| (it * height).round()) {
            // The marks stand outside the bar, so that they cross no label.
            shapes.push(html!(<path class="bars-number" d={format!("M-10 {}l9 5-9 5zm{} 0l-9 5 9 5z", y - 5.0, width + 20.0)} />));
            if let Some(words) = typed.as_ref().filter(|_| index + 1 == bars.len()) {
                shapes.push(html!(<text class="bars-typed" x={(width + 13.0).to_string()} y={y.to_string()}>{words}</text>));
            }
        }
        let [low, high] = bar.short_ends(room);
        shapes.extend([text("bars-end", -10.0, &low), text("bars-end", height + 12.0, &high)]);
        shapes.extend(
            bar.taken.as_ref().map(|(symbol, _)| text("bars-taken", -31.0, &shortened(symbol, 6))),
        );
        let span = bar.taken.as_ref().map(|(_, span)| span_attribute(span));
        html!(<g transform={format!("translate({left:.1} {TOP})")} data-span={span}>{for shapes}</g>)
    };
    html! {
        <div ref={node} class="zoom textbook">
            <svg role="img" aria-label={describe(snapshot)} width={size.width.to_string()} height={size.height.to_string()}>
                {for bars.iter().enumerate().map(draw)}
            </svg>
        </div>
    }
}
