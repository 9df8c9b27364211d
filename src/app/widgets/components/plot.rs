//! A line or dot plot. Series differ in colour and in dash or shape, and the first is the accent.

use yew::prelude::*;

use super::size::use_size;
use crate::app::widgets::axes::{Axis, Mark, Series, tick_label};

/// The room around the axes, in pixels.
const LEFT: f64 = 38.0;
const RIGHT: f64 = 14.0;
const TOP: f64 = 22.0;
const BOTTOM: f64 = 36.0;

/// The stylesheet has this many styles for a series.
const SERIES_STYLES: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What it shows, for those who cannot see it.
    pub label: AttrValue,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    /// What the dashed line is, for the key.
    #[prop_or_default]
    pub rule: Option<AttrValue>,
}

#[component]
pub fn Plot(Props { label, x, y, series, rule }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let (right, bottom) =
        ((size.width - RIGHT).max(LEFT + 1.0), (size.height - BOTTOM).max(TOP + 1.0));
    let points = || series.iter().flat_map(|series| &series.points);
    let x_scale = x.fit(points().map(|point| point.0), ((right - LEFT) / 60.0).max(2.0));
    let y_scale = y.fit(points().map(|point| point.1), ((bottom - TOP) / 30.0).max(2.0));
    let across = |value: f64| LEFT + x_scale.place(value) * (right - LEFT);
    let down = |value: f64| bottom - y_scale.place(value) * (bottom - TOP);
    let level = |value: f64| format!("M{LEFT} {:.1}H{right}", down(value));

    let mut texts = vec![
        text(0.0, 11.0, "start", y.label),
        text((LEFT + right) / 2.0, bottom + 32.0, "middle", x.label),
    ];
    texts.extend(
        y_scale.ticks.iter().map(|&it| text(LEFT - 6.0, down(it) + 4.0, "end", &tick_label(it))),
    );
    texts.extend(
        x_scale.ticks.iter().map(|&it| text(across(it), bottom + 16.0, "middle", &tick_label(it))),
    );
    texts.extend(y.rules.iter().map(|(it, name)| text(right, down(*it) - 5.0, "end", name)));
    // Upright rules can be close together, so each name gets a line of its own.
    texts.extend(x.rules.iter().filter(|rule| !rule.1.is_empty()).zip(0..).map(
        |((it, name), line)| {
            let (gap, anchor) =
                if x_scale.place(*it) > 0.6 { (-5.0, "end") } else { (5.0, "start") };
            text(across(*it) + gap, bottom - 6.0 - 15.0 * f64::from(line % 4), anchor, name)
        },
    ));
    let grid = String::from_iter(y_scale.ticks.iter().map(|&it| level(it)));
    let uprights = x.rules.iter().map(|rule| format!("M{:.1} {TOP}V{bottom}", across(rule.0)));
    let rules = String::from_iter(y.rules.iter().map(|rule| level(rule.0)).chain(uprights));

    let curve = |(index, one): (usize, &Series)| {
        let placed = one.points.iter().filter(|(x, y)| x.is_finite() && y.is_finite());
        let placed = Vec::from_iter(placed.map(|&(x, y)| (across(x), down(y))));
        path(index, one.mark, &placed, bottom)
    };
    let key = |(index, one): (usize, &Series)| {
        let sample: &[_] =
            if one.mark == Mark::Dots { &[(12.0, 6.0)] } else { &[(1.0, 6.0), (23.0, 6.0)] };
        html!(<span><svg width="24" height="12" aria-hidden="true">{path(index, one.mark, sample, 12.0)}</svg>{&one.name}</span>)
    };
    let rule = rule.as_ref().map(|name| html!(<span class="level"><svg width="24" height="12" aria-hidden="true"><path class="plot-rule" d="M1 6H23" /></svg>{name}</span>));
    html! {
        <figure class="plot">
            <div ref={node} class="plot-area">
                <svg role="img" aria-label={label} width={size.width.to_string()} height={size.height.to_string()}>
                    <path class="plot-grid" d={grid} />
                    <path class="plot-rule" d={rules} />
                    <g>{for series.iter().enumerate().rev().map(curve)}</g>
                    <g>{for texts}</g>
                </svg>
            </div>
            if series.len() > 1 { <figcaption>{for series.iter().enumerate().map(key).chain(rule)}</figcaption> }
        </figure>
    }
}

fn text(x: f64, y: f64, anchor: &'static str, words: &str) -> Html {
    html!(<text x={format!("{x:.1}")} y={format!("{y:.1}")} text-anchor={anchor}>{words}</text>)
}

fn path(index: usize, mark: Mark, points: &[(f64, f64)], floor: f64) -> Html {
    const SHAPES: [&str; 4] = [
        "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
        "m-4-4h8v8h-8z",
        "m0-5 5 9h-10z",
        "m0-5 5 5-5 5-5-5z",
    ];
    let line = || Vec::from_iter(points.iter().map(|(x, y)| format!("{x:.1} {y:.1}"))).join("L");
    let (kind, d) = match (mark, points) {
        (Mark::Area, [first, .., last]) => {
            ("plot-fill", format!("M{:.1} {floor}L{}L{:.1} {floor}", first.0, line(), last.0))
        }
        (Mark::Line, [_, _, ..]) => ("plot-line", format!("M{}", line())),
        _ => (
            "plot-dots",
            points.iter().map(|(x, y)| format!("M{x:.1} {y:.1}{}", SHAPES[index % 4])).collect(),
        ),
    };
    html!(<path class={format!("{kind} series-{}", index % SERIES_STYLES)} {d} />)
}
