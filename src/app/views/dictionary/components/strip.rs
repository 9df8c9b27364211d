//! The text with the window sliding over it, and arcs from matches to their sources.

use yew::prelude::*;

use crate::app::browser::highlight::span_attribute;
use crate::app::runtime::Snapshot;
use crate::app::views::dictionary::strip::{Arc, Cells, GAP, Glyph, Strip};
use crate::app::widgets::components::use_size;

/// In pixels: the width of a cell, and the top and bottom of the row.
const CELL: usize = 18;
const TOP: usize = 44;
const BOTTOM: usize = 72;

/// The room that a caption needs for each of its letters.
const LETTER: usize = 7;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub snapshot: Snapshot,
}

#[component]
pub fn StripFigure(Props { snapshot }: &Props) -> Html {
    let node = use_node_ref();
    let capacity = (use_size(&node).width as usize).saturating_sub(2) / CELL;
    let strip = Strip::at(snapshot, capacity);
    let source = strip.arc.as_ref().map_or(0..0, |arc| arc.source.clone());
    let cuts = strip.cuts.iter().map(|&cell| format!("M{} {TOP}V{BOTTOM}", edge(cell)));

    let glyph = |Glyph { cells, text, span, is_ahead }: &Glyph| {
        let class = classes!(
            "glyph",
            is_ahead.then_some("ahead"),
            (text.len() == 2 && text.is_ascii()).then_some("byte")
        );
        word(class, middle(cells), BOTTOM - 9, text, span.as_ref().map(span_attribute))
    };
    let captions = [("history", &strip.history), ("lookahead", &strip.lookahead)].into_iter();
    let captions = captions.filter(|(name, cells)| cells.len() * CELL >= name.len() * LETTER);
    let gap = strip
        .gap
        .map(|cell| word("glyph ahead".into(), middle(&(cell..cell + GAP)), BOTTOM - 9, "⋯", None));
    let words = captions
        .map(|(name, cells)| word("band-name".into(), middle(cells), BOTTOM + 19, name, None));
    let shapes = [
        band("history", &strip.history, TOP, BOTTOM),
        band("lookahead", &strip.lookahead, TOP, BOTTOM),
        band("source", &source, BOTTOM + 2, BOTTOM + 6),
        band("token", &strip.token, TOP, BOTTOM),
        path(
            "brackets",
            [&strip.history, &strip.lookahead].into_iter().filter_map(bracket).collect(),
        ),
        path("cuts", cuts.collect()),
        path("earlier-arcs", strip.earlier_arcs.iter().map(curve).collect()),
        path("arc", strip.arc.iter().map(|arc| curve(arc) + "m-4-7 4 7 4-7").collect()),
    ];
    // The key makes a new figure for a new width, so that the bands slide only when the cursor moves.
    html! {
        <div class="strip" ref={node}>
            <svg key={capacity} role="img" aria-label="The text around this step, with an arc from its match to the source. The sentence and the tables say the same.">
                <g>{for shapes}</g>
                <g>{for words.chain(gap).chain(strip.glyphs.iter().map(glyph))}</g>
            </svg>
        </div>
    }
}

fn edge(cell: usize) -> usize {
    1 + cell * CELL
}

fn middle(cells: &Cells) -> usize {
    (edge(cells.start) + edge(cells.end)) / 2
}

fn band(class: &'static str, cells: &Cells, top: usize, bottom: usize) -> Html {
    let [x, y, width, height] =
        [edge(cells.start), top, cells.len() * CELL, bottom - top].map(|it| it.to_string());
    html!(<rect {class} {x} {y} {width} {height} rx="3" />)
}

pub fn path(class: &'static str, d: String) -> Html {
    html!(<path {class} {d} />)
}

pub fn word(class: Classes, x: usize, y: usize, text: &str, span: Option<String>) -> Html {
    html!(<text {class} x={x.to_string()} y={y.to_string()} data-span={span}>{text}</text>)
}

fn bracket(cells: &Cells) -> Option<String> {
    let (left, right) = (edge(cells.start) + 2, edge(cells.end).saturating_sub(2));
    (left < right).then(|| format!("M{left} {}v6H{right}v-6", BOTTOM + 9))
}

/// From the first symbol of the copy to the first of its source.
fn curve(Arc { source, copy }: &Arc) -> String {
    let [to, from] = [source, copy].map(|cells| edge(cells.start) + CELL / 2);
    let (foot, rise) = (TOP - 2, (from.saturating_sub(to) / 5 + 20).min(52));
    let top = foot as isize - rise as isize;
    format!("M{from} {foot}C{from} {top} {to} {top} {to} {foot}")
}
