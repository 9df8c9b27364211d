//! Labelled boxes joined by lines, placed in pixels.

use std::ops::Range;

use crate::app::format::cells::{GLYPH_WIDTH, columns};
use crate::app::geometry::Size;

pub const NODE_HEIGHT: f64 = 22.0;
pub const MARGIN: f64 = 8.0;

/// A box this high has its note under its label.
pub const STACKED_HEIGHT: f64 = 30.0;

/// The sizes of a label and of a note, as in the stylesheet, and the gap between them.
const LABEL_SIZE: f64 = 13.0;
const NOTE_SIZE: f64 = 10.0;
pub const NOTE_GAP: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Start,
    Middle,
    End,
}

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
    /// It stands against the step's symbol, as an escape does.
    Against,
    /// Words with no box around them.
    Caption(Align),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    /// One that has the same key in the next diagram is seen to move there.
    pub key: String,
    /// Of its centre.
    pub x: f64,
    pub y: f64,
    /// Without one it fits its words, on one line.
    pub size: Option<Size>,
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
    /// A box with its note under its label.
    pub fn stacked(key: impl ToString, label: impl ToString, note: impl ToString) -> Self {
        let (key, label, note) = (key.to_string(), label.to_string(), note.to_string());
        let mut node = Self { key, label, note, ..Self::default() };
        let width = (node.words_width(true) + 6.0).max(NODE_HEIGHT);
        node.size = Some(Size { width, height: STACKED_HEIGHT });
        node
    }

    pub fn width(&self) -> f64 {
        self.size.map_or_else(|| 12.0 + self.words_width(false), |size| size.width)
    }

    pub fn height(&self) -> f64 {
        self.size.map_or(NODE_HEIGHT, |size| size.height)
    }

    pub fn is_stacked(&self) -> bool {
        self.height() >= STACKED_HEIGHT && !self.label.is_empty() && !self.note.is_empty()
    }

    pub fn words_width(&self, is_stacked: bool) -> f64 {
        let label = columns(&self.label) * GLYPH_WIDTH * LABEL_SIZE;
        let note = columns(&self.note) * GLYPH_WIDTH * NOTE_SIZE;
        if is_stacked || label.min(note) == 0.0 { label.max(note) } else { label + NOTE_GAP + note }
    }

    /// If the box has no room, drops the note, then sets the label in the note's type, then drops that too.
    pub fn with_words_that_fit(mut self) -> Self {
        let overflows = |it: &Self| it.words_width(it.is_stacked()) + 2.0 > it.width();
        if overflows(&self) {
            self.note.clear();
        }
        if overflows(&self) {
            self.note = std::mem::take(&mut self.label);
        }
        if overflows(&self) {
            self.note.clear();
        }
        self
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Eq, Ord)]
pub enum EdgeRole {
    /// A filled shape that shows a part of one box enlarged as the next.
    Funnel,
    /// One from a part that stands against the step's symbol.
    Escape,
    #[default]
    Plain,
    /// The step went along it.
    Used,
}

impl EdgeRole {
    pub fn used_if(is_used: bool) -> Self {
        if is_used { Self::Used } else { Self::Plain }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Edge {
    /// As a node's.
    pub key: String,
    /// As SVG writes it.
    pub path: String,
    /// Its centre and its words.
    pub label: Option<(f64, f64, String)>,
    pub role: EdgeRole,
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
