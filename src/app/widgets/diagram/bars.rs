//! Bars one above the other, each divided into labelled parts. A funnel may show that a part of one
//! is the whole of the next.

use std::ops::Range;

use super::shapes::{Align, Diagram, Edge, EdgeRole, MARGIN, Node, NodeRole, STACKED_HEIGHT};
use crate::app::geometry::Size;

/// In pixels: the least and the greatest height of a bar.
const HEIGHTS: [f64; 2] = [20.0, 40.0];

/// In pixels: neighbours thinner than this are drawn as one.
const THINNEST: f64 = 3.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Segment {
    /// Within 0 to 1.
    pub range: Range<f64>,
    pub label: String,
    pub note: String,
    pub role: NodeRole,
}

impl Segment {
    pub fn new(range: Range<f64>, label: impl ToString, role: NodeRole) -> Self {
        Self { range, label: label.to_string(), note: String::new(), role }
    }

    /// Gives each part its weight over `total`, one after another from 0.
    pub fn in_turn(weighted: impl IntoIterator<Item = (u64, Self)>, total: u64) -> Vec<Self> {
        let (mut below, at) = (0, |weight: u64| weight as f64 / total as f64);
        let part = |(weight, part): (u64, Self)| {
            below += weight;
            Self { range: at(below - weight)..at(below), ..part }
        };
        weighted.into_iter().filter(|it| it.0 > 0).map(part).collect()
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct BarRow {
    /// As a node's.
    pub key: String,
    /// A label and a note, on its left.
    pub title: [String; 2],
    pub parts: Vec<Segment>,
    /// On its right.
    pub figure: String,
    /// The stretch that the next bar enlarges.
    pub enlarged: Option<Range<f64>>,
    /// The bytes of the text that its title stands for.
    pub span: Option<Range<usize>>,
}

/// The room between two bars, over their height.
fn spacing(rows: &[BarRow]) -> f64 {
    if rows
        .iter()
        .any(|row| row.enlarged.is_some() || row.parts.iter().any(|it| it.role == NodeRole::Ahead))
    {
        0.65
    } else {
        0.15
    }
}

/// The height of all the bars and gaps, over that of one bar.
fn extent(rows: &[BarRow]) -> f64 {
    (rows.len() as f64 * (1.0 + spacing(rows)) - spacing(rows)).max(1.0)
}

/// What the bars need for two lines of words each.
pub fn least_height(rows: &[BarRow]) -> f64 {
    (STACKED_HEIGHT + 0.5) * extent(rows) + 2.0 * MARGIN
}

/// It is higher than `room` if the bars would otherwise be too low.
pub fn lay_out(rows: &[BarRow], room: Size) -> Diagram {
    let height =
        ((room.height - 2.0 * MARGIN) / extent(rows)).clamp(HEIGHTS[0], HEIGHTS[1]).floor();
    let pitch = height * (1.0 + spacing(rows));
    let caption = |[label, note]: [String; 2], align| {
        let size = Some(Size { width: 0.0, height });
        Node { label, note, size, role: NodeRole::Caption(align), ..Node::default() }
    };
    let title =
        |row: &BarRow| Node { span: row.span.clone(), ..caption(row.title.clone(), Align::Start) };
    let figure = |row: &BarRow| caption([row.figure.clone(), String::new()], Align::End);
    let widest = |side: &dyn Fn(&BarRow) -> Node| {
        let widths = rows.iter().map(side).map(|it| it.words_width(it.is_stacked()));
        (widths.fold(0.0, f64::max) + MARGIN).ceil()
    };
    let (left, right) = (widest(&title), widest(&figure));
    let length = (room.width - left - right).max(100.0);
    let across = |share: f64| left + share * length;

    let mut diagram = Diagram {
        width: left + length + right,
        height: height * extent(rows) + 2.0 * MARGIN,
        ..Diagram::default()
    };
    for (index, row) in rows.iter().enumerate() {
        let top = MARGIN + pitch * index as f64;
        let place = |name: &str, start: f64, width: f64, node: Node| Node {
            key: format!("{} {name}", row.key),
            x: start + width / 2.0,
            y: top + height / 2.0,
            size: Some(Size { width, height }),
            ..node
        };
        let mut parts = joined(&row.parts, THINNEST / length);
        // A thin part that matters is widened, and must lie over its neighbours.
        parts.sort_by_key(|(_, part)| part.role != NodeRole::Plain);
        for (number, Segment { range, label, note, role }) in parts {
            let width = (range.end - range.start) * length;
            let width = if role == NodeRole::Plain { width } else { width.max(THINNEST) };
            if matches!(role, NodeRole::Current | NodeRole::New) {
                diagram.focus = diagram.nodes.len();
            }
            let node = Node { label, note, role, ..Node::default() };
            let start = across(range.start).min(across(1.0) - width);
            diagram
                .nodes
                .push(place(&number.to_string(), start, width, node).with_words_that_fit());
        }
        let sides = [
            place("title", 0.0, left, title(row)),
            place("figure", across(1.0), right, figure(row)),
        ];
        diagram.nodes.extend(sides.into_iter().filter(|it| it.words_width(true) > 0.0));
        if let Some(range) = &row.enlarged {
            let is_escape = row.parts.iter().any(|it| it.role == NodeRole::Against);
            let role = if is_escape { EdgeRole::Escape } else { EdgeRole::Funnel };
            let path = funnel(
                [range.start, range.end].map(across),
                [0.0, 1.0].map(across),
                [top + height, top + pitch],
            );
            diagram.edges.push(Edge { key: row.key.clone(), path, label: None, role });
        }
    }
    diagram
}

/// The parts with their indices, and each run of plain ones that are thinner than `least` as one.
fn joined(parts: &[Segment], least: f64) -> Vec<(usize, Segment)> {
    let is_thin =
        |it: &Segment| it.role == NodeRole::Plain && it.range.end - it.range.start < least;
    let mut index = 0;
    let join = |run: &[Segment]| {
        index += run.len();
        match run {
            [first, .., last] => {
                (index, Segment::new(first.range.start..last.range.end, "", NodeRole::Plain))
            }
            _ => (index, run[0].clone()),
        }
    };
    parts.chunk_by(|a, b| is_thin(a) && is_thin(b)).map(join).collect()
}

fn funnel([from, to]: [f64; 2], [left, right]: [f64; 2], [top, bottom]: [f64; 2]) -> String {
    let bend = top.midpoint(bottom);
    format!(
        "M{from:.1} {top:.1}C{from:.1} {bend:.1} {left:.1} {bend:.1} {left:.1} {bottom:.1}H{right:.1}\
         C{right:.1} {bend:.1} {to:.1} {bend:.1} {to:.1} {top:.1}z"
    )
}
