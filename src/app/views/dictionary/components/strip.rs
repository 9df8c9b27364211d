//! The text with the window sliding over it, and arcs from matches to their sources.

use yew::prelude::*;

use crate::app::browser::highlight::span_attribute;
use crate::app::format::cells::GLYPH_WIDTH;
use crate::app::geometry::Size;
use crate::app::runtime::Snapshot;
use crate::app::views::dictionary::descriptor::WINDOW;
use crate::app::views::dictionary::strip::{Arc, Cells, GAP, Glyph, Strip};
use crate::app::widgets::components::use_size;

/// The row has cells for so many symbols, as far as these widths allow.
const SYMBOLS: usize = 28;
const CELL_WIDTHS: [usize; 2] = [18, 56];

/// In pixels: the room under the row for what was sent and for the window's captions, the most that
/// the arcs take over it, in cells, and the room that a caption needs for each of its letters.
const SENT: usize = 26;
const CAPTIONS: usize = 26;
const ARCS: usize = 8;
const LETTER: usize = 8;
const CAPTION_LETTER: usize = 10;

/// In pixels: three digits fit under the narrowest cell.
const LEAST_FONT: f64 = 8.5;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub snapshot: Snapshot,
}

/// In pixels: the width of a cell, and the top and bottom of the row.
#[derive(Clone, Copy)]
struct CellRow {
    cell: usize,
    top: usize,
    bottom: usize,
}

#[component]
pub fn StripFigure(Props { snapshot }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let row = CellRow::filling(size, WINDOW.shows(snapshot.trace().spec.method()));
    let CellRow { cell, top, bottom } = row;
    let capacity = (size.width as usize).saturating_sub(2) / cell;
    let strip = Strip::at(snapshot, capacity);
    let (source, copy) =
        strip.arc.as_ref().map_or((0..0, 0..0), |arc| (arc.source.clone(), arc.copy.clone()));
    let cuts = strip.cuts.iter().map(|&cell| format!("M{} {top}V{bottom}", row.edge(cell)));

    let baseline = bottom - cell * 9 / 20;
    let glyph = |Glyph { cells, text, span, is_ahead }: &Glyph| {
        let class = classes!(
            "glyph",
            is_ahead.then_some("ahead"),
            (text.len() == 2 && text.is_ascii()).then_some("byte")
        );
        let span = span.as_ref().map(span_attribute);
        moved(
            span.clone().unwrap_or(cells.start.to_string()),
            row.middle(cells),
            word(class, 0, baseline, text, span),
        )
    };
    let gap = strip.gap.map(|cell| {
        moved(
            "gap".into(),
            row.middle(&(cell..cell + GAP)),
            word("glyph ahead".into(), 0, baseline, "⋯", None),
        )
    });
    let captions = [("history", &strip.history), ("lookahead", &strip.lookahead)].into_iter();
    let captions = captions.filter(|(name, cells)| cells.len() * cell >= name.len() * LETTER).map(
        |(name, cells)| word("band-name".into(), row.middle(cells), bottom + SENT + 15, name, None),
    );
    let font = (cell * 2 / 5).max(10);
    let sent = strip.sent.iter().filter_map(|(at, cells, text)| {
        let fitting =
            (cells.len() * cell).saturating_sub(2) as f64 / (text.len() as f64 * GLYPH_WIDTH);
        let number = word("sent".into(), 0, bottom + SENT - 4, text, None);
        let number = html!(<g font-size={format!("{:.1}", fitting.min(font as f64))}>{number}</g>);
        (fitting >= LEAST_FONT).then(|| moved(at.to_string(), row.middle(cells), number))
    });
    let outline = |Arc { copy, .. }: &Arc| {
        format!("M{} {top}H{}V{bottom}H{0}z", row.edge(copy.start), row.edge(copy.end))
    };
    let shapes = [
        row.band("history", &strip.history, top, bottom),
        row.band("lookahead", &strip.lookahead, top, bottom),
        path("earlier-copies", strip.earlier_arcs.iter().map(outline).collect()),
        row.band("copied", &source, bottom + 2, bottom + 7),
        row.band("copy", &copy, top, bottom),
        row.band("token", &strip.token, top, bottom),
        path(
            "brackets",
            [&strip.history, &strip.lookahead]
                .into_iter()
                .filter_map(|it| row.bracket(it))
                .collect(),
        ),
        path("cuts", cuts.collect()),
        path("earlier-arcs", strip.earlier_arcs.iter().map(|arc| row.curve(arc)).collect()),
    ];
    // A new key starts the arc's animation again.
    let arc = strip.arc.as_ref().map(|arc| {
        let (to, from, rise) = row.span_of(arc);
        let half = strip.caption.len() * CAPTION_LETTER / 2;
        let middle = ((to + from) / 2).min((capacity * cell).saturating_sub(half)).max(half);
        let each = arc.source.clone().zip(arc.copy.clone()).skip(1);
        let each = each.map(|(source, copy)| row.curve(&Arc { source: source..source + 1, copy: copy..copy + 1 }));
        html! {
            <g key={snapshot.steps} class="match">
                <path class="symbol-arcs" pathLength="1" d={String::from_iter(each)} />
                <path class="arc" pathLength="1" d={row.curve(arc) + "m-6-10 6 10 6-10"} />
                {word("arc-name".into(), middle, top.saturating_sub(rise * 3 / 4 + 11), &strip.caption, None)}
            </g>
        }
    });
    // The key makes a new figure for a new size, so that the bands slide only when the cursor moves.
    html! {
        <div class="strip" ref={node}>
            <svg key={format!("{capacity} {top}")} role="img" aria-label="The text around this step, with an arc from its match to the source. The sentence and the tables say the same.">
                <g>{for shapes}</g>
                <g>{for arc}</g>
                <g>{for captions}</g>
                <g>{for sent}</g>
                <g font-size={(cell * 7 / 8).to_string()}>{for gap.into_iter().chain(strip.glyphs.iter().map(glyph))}</g>
            </svg>
        </div>
    }
}

impl CellRow {
    /// The row and its arcs stand in the middle of the room.
    fn filling(size: Size, has_captions: bool) -> Self {
        let (width, height) = (size.width as usize, size.height as usize);
        let cell = (width / SYMBOLS).min(height / 5).clamp(CELL_WIDTHS[0], CELL_WIDTHS[1]);
        let above = height.saturating_sub(SENT + if has_captions { CAPTIONS } else { 0 });
        let bottom = above.min((above + (ARCS + 1) * cell) / 2).max(3 * cell);
        Self { cell, top: bottom - cell * 3 / 2, bottom }
    }

    fn edge(self, cell: usize) -> usize {
        1 + cell * self.cell
    }

    fn middle(self, cells: &Cells) -> usize {
        (self.edge(cells.start) + self.edge(cells.end)) / 2
    }

    fn band(self, class: &'static str, cells: &Cells, top: usize, bottom: usize) -> Html {
        let [x, y, width, height] =
            [self.edge(cells.start), top, cells.len() * self.cell, bottom - top]
                .map(|it| it.to_string());
        html!(<rect {class} {x} {y} {width} {height} rx="4" />)
    }

    fn bracket(self, cells: &Cells) -> Option<String> {
        let (left, right) = (self.edge(cells.start) + 2, self.edge(cells.end).saturating_sub(2));
        (left < right).then(|| format!("M{left} {}v6H{right}v-6", self.bottom + SENT + 4))
    }

    /// An arc's two feet, and the height of its control points. It rises three quarters as far.
    fn span_of(self, Arc { source, copy }: &Arc) -> (usize, usize, usize) {
        let [to, from] = [source, copy].map(|cells| self.edge(cells.start) + self.cell / 2);
        (
            to,
            from,
            (from.saturating_sub(to) * 2 / 3 + self.cell).min(self.top.saturating_sub(26) * 4 / 3),
        )
    }

    /// From the first symbol of the copy to the first of its source.
    fn curve(self, arc: &Arc) -> String {
        let ((to, from, rise), foot) = (self.span_of(arc), self.top - 2);
        let top = foot as isize - rise as isize;
        format!("M{from} {foot}C{from} {top} {to} {top} {to} {foot}")
    }
}

fn path(class: &'static str, d: String) -> Html {
    html!(<path {class} {d} />)
}

/// Words that only slide along keep their layout, which is slow to make.
fn moved(key: String, x: usize, words: Html) -> Html {
    html!(<g {key} class="slides" transform={format!("translate({x})")}>{words}</g>)
}

fn word(class: Classes, x: usize, y: usize, text: &str, span: Option<String>) -> Html {
    html!(<text {class} x={x.to_string()} y={y.to_string()} data-span={span}>{text}</text>)
}
