//! Labelled boxes joined by lines, placed in pixels. The trie, the machine and the parse tree are all such.

use std::ops::Range;

pub const NODE_HEIGHT: f64 = 22.0;
pub const MARGIN: f64 = 8.0;

/// The widths of a character in a label and in a note, as in the stylesheet.
const LABEL_ADVANCE: f64 = 7.9;
const NOTE_ADVANCE: f64 = 6.7;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum NodeRole {
    #[default]
    Plain,
    /// The step passed through it.
    Used,
    /// The one that the step is about.
    Current,
    /// The step made it.
    New,
    /// It is still to come.
    Ahead,
    /// A piece of the text.
    Text,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    /// Of its centre.
    pub x: f64,
    pub y: f64,
    pub label: String,
    /// Follows the label, in smaller type.
    pub note: String,
    pub role: NodeRole,
    /// In bits, if it is tinted by what it cost.
    pub cost: Option<f64>,
    /// The bytes of the text that it stands for.
    pub span: Option<Range<usize>>,
}

impl Node {
    pub fn width(&self) -> f64 {
        let gap = if self.note.is_empty() { 0.0 } else { 6.0 };
        12.0 + cells(&self.label) * LABEL_ADVANCE + gap + cells(&self.note) * NOTE_ADVANCE
    }
}

/// The width of monospaced text, in characters. East Asian ones and emoji take two.
pub fn cells(text: &str) -> f64 {
    text.chars().map(|character| if character < '\u{2e80}' { 1.0 } else { 2.0 }).sum()
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Edge {
    /// As SVG writes it.
    pub path: String,
    /// Its centre and its words.
    pub label: Option<(f64, f64, String)>,
    pub is_used: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Diagram {
    pub width: f64,
    pub height: f64,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// The node to keep in sight.
    pub focus: usize,
    /// What it shows, in words.
    pub description: String,
}

/// Spreads a tree sideways, so that each node is centred on its children and no subtrees overlap.
/// Each node comes after its parent, with the room that it needs. Returns the centres and the whole breadth.
pub fn spread(nodes: &[(Option<usize>, f64)]) -> (Vec<f64>, f64) {
    let mut below = vec![0.0_f64; nodes.len()];
    let mut breadths = vec![0.0; nodes.len()];
    for (index, &(parent, room)) in nodes.iter().enumerate().rev() {
        breadths[index] = below[index].max(room);
        parent.into_iter().for_each(|parent| below[parent] += breadths[index]);
    }
    // Where each node's next child begins.
    let mut next = vec![0.0; nodes.len()];
    let centre = |(index, &(parent, _)): (usize, &(Option<usize>, f64))| {
        let start = parent.map_or(MARGIN, |parent| {
            next[parent] += breadths[index];
            next[parent] - breadths[index]
        });
        next[index] = start + (breadths[index] - below[index]) / 2.0;
        start + breadths[index] / 2.0
    };
    let centres = nodes.iter().enumerate().map(centre).collect();
    (centres, breadths.first().unwrap_or(&0.0) + 2.0 * MARGIN)
}
