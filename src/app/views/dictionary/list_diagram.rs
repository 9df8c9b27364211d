//! Move-to-front as a picture: the text with its ranks, and the list before and after the step.
//!
//! A box is keyed by its symbol, so from one step to the next it is seen to slide to the front.

use crate::app::format::cells::label;
use crate::app::geometry::Size;
use crate::app::runtime::Snapshot;
use crate::app::widgets::diagram::{Align, Diagram, Edge, EdgeRole, MARGIN, Node, NodeRole};
use crate::compression::codec::{Step, Token};
use crate::compression::text::Symbol;

const CELL: f64 = 24.0;
const PITCH: f64 = 26.0;

/// From the top: the text, the list before, and the room that the moves need between the lists.
const TEXT_Y: f64 = 40.0;
const BEFORE_Y: f64 = 114.0;
const MOVES: [f64; 2] = [64.0, 96.0];

fn x_of(column: usize) -> f64 {
    MARGIN + PITCH * (column as f64 + 0.5)
}

fn rank_of(step: &Step) -> Option<usize> {
    let Token::Rank { rank, .. } = step.dictionary_token()? else { return None };
    Some(rank as usize)
}

/// The rank in each column. `None` stands for those that are left out, so that `rank` is in sight.
fn ranks_in_sight(length: usize, rank: usize, columns: usize) -> Vec<Option<usize>> {
    let (end, around) = match () {
        () if length <= columns => (length, 0..0),
        () if rank + 1 < columns => (columns - 1, 0..0),
        () => (columns - 5, rank - 1..length.min(rank + 2)),
    };
    let mut ranks = Vec::from_iter((0..end).map(Some));
    if !around.is_empty() {
        ranks.push(None);
        ranks.extend(around.clone().map(Some));
    }
    ranks.extend((end.max(around.end) < length).then_some(None));
    ranks
}

fn words(key: String, x: f64, y: f64, words: &str, align: Align) -> Node {
    let size = Some(Size { width: 0.0, height: 12.0 });
    Node { key, x, y, size, note: words.into(), role: NodeRole::Caption(align), ..Node::default() }
}

/// The symbols around the cursor, each over its rank as far as that side knows them.
fn text_row(snapshot: &Snapshot, columns: usize) -> impl Iterator<Item = Node> {
    let (trace, done) = (snapshot.trace(), snapshot.symbols());
    let end = (done + columns / 4).max(columns).min(trace.symbols().len());
    (end.saturating_sub(columns)..end).enumerate().map(move |(column, at)| {
        let rank = trace.body_step(at).and_then(rank_of).map(|rank| rank.to_string());
        let (symbol, rank) =
            (label(trace.alphabet(), &[trace.symbols()[at]]), rank.unwrap_or_default());
        let (symbol, rank, role) = match at + 1 {
            count if count < done => (symbol, rank, NodeRole::Text),
            count if count == done => (symbol, rank, NodeRole::Current),
            _ if snapshot.is_decoding => ("?".into(), rank, NodeRole::Ahead),
            _ => (symbol, " ".into(), NodeRole::Ahead),
        };
        Node {
            x: x_of(column),
            y: TEXT_Y,
            size: Some(Size { width: CELL, height: 32.0 }),
            role,
            span: Some(trace.reading.span(at..at + 1)),
            ..Node::stacked(format!("text {at}"), symbol, rank)
        }
    })
}

/// `before` is the list as the current step found it.
pub fn list_diagram(snapshot: &Snapshot, before: &[Symbol], room: Size) -> Diagram {
    let (alphabet, rank) =
        (snapshot.trace().alphabet(), snapshot.step().as_ref().and_then(rank_of));
    let needed = before.len().max(snapshot.trace().symbols().len());
    let columns = ((room.width / 42.0) as usize).min(needed).clamp(12, 27);
    let width = 2.0 * MARGIN + PITCH * columns as f64;
    let spare = room.height * width / room.width.max(1.0) - BEFORE_Y - 2.0 * CELL;
    let after_y = BEFORE_Y + spare.clamp(MOVES[0], MOVES[1]);

    let caption = |y, text: &str| words(text.into(), MARGIN, y, text, Align::Start);
    let mut nodes = vec![caption(TEXT_Y - 26.0, "the text, and the ranks sent")];
    nodes.extend(text_row(snapshot, columns));
    nodes.push(caption(BEFORE_Y - 36.0, "the list, ranked from 0"));
    nodes.extend(rank.map(|_| caption(after_y + 22.0, "the list after the move")));

    let in_sight = ranks_in_sight(before.len(), rank.unwrap_or(0), columns);
    let column_of = |rank: usize| in_sight.iter().position(|&it| it == Some(rank));
    let moved_to = |from: usize| match rank {
        Some(rank) if from == rank => 0,
        Some(rank) if from < rank => from + 1,
        _ => from,
    };
    let cell = |row: &str, from: usize, column: usize, y: f64| Node {
        key: format!("{row} {}", before[from]),
        x: x_of(column),
        y,
        size: Some(Size { width: CELL, height: CELL }),
        label: label(alphabet, &[before[from]]),
        role: if Some(from) == rank { NodeRole::Current } else { NodeRole::Plain },
        ..Node::default()
    };
    let (mut edges, mut lower) = (Vec::new(), Vec::new());
    for (column, &place) in in_sight.iter().enumerate() {
        let x = x_of(column);
        let Some(place) = place else {
            let rows = [Some(BEFORE_Y), rank.map(|_| after_y)].into_iter().flatten();
            nodes
                .extend(rows.map(|y| words(format!("gap {column} {y}"), x, y, "…", Align::Middle)));
            continue;
        };
        nodes.push(words(
            format!("rank {column}"),
            x,
            BEFORE_Y - 20.0,
            &place.to_string(),
            Align::Middle,
        ));
        lower.push(cell("before", place, column, BEFORE_Y));
        let Some(rank) = rank else { continue };
        let from = if place == 0 { rank } else { place - usize::from(place <= rank) };
        lower.push(cell("after", from, column, after_y));
        if let Some(to) = column_of(moved_to(place)).filter(|_| place <= rank) {
            let (top, bottom) = (BEFORE_Y + CELL / 2.0, after_y - CELL / 2.0 - 1.0);
            let (to, turned) = (x_of(to), bottom - 8.0);
            let middle = (top + turned) / 2.0;
            let head = if place == rank { "m-4-6 4 6 4-6" } else { "" };
            edges.push(Edge {
                key: if place == rank {
                    format!("move {}", snapshot.steps)
                } else {
                    format!("shift {column}")
                },
                path: format!("M{x} {top}C{x} {middle} {to} {middle} {to} {turned}V{bottom}{head}"),
                role: EdgeRole::used_if(place == rank),
                ..Edge::default()
            });
        }
    }
    // A box that changes its place among its siblings is put there afresh, and would not slide.
    lower.sort_by(|a, b| a.key.cmp(&b.key));
    nodes.extend(lower);
    let description = match rank {
        Some(rank) => {
            format!(
                "The list, in which {} moves from rank {rank} to the front",
                alphabet.show(&before[rank..=rank])
            )
        }
        None => "The list, which starts as the alphabet".into(),
    };
    Diagram { width, height: after_y + 2.0 * CELL - 12.0, nodes, edges, focus: 0, description }
}
