//! Pictures made of labelled boxes and lines: trees, machines and divided bars.

pub mod bars;
pub mod shapes;
pub mod tree;

pub use bars::{BarRow, Segment};
pub use shapes::{Align, Diagram, Edge, EdgeRole, MARGIN, NODE_HEIGHT, Node, NodeRole};
pub use tree::{TreeItem, spread};

use crate::app::geometry::Size;

/// Below this scale the labels could not be read, so a picture scrolls instead.
const LEAST_SCALE: f64 = 0.8;

/// A picture grows with its room, as if that were this many pixels wide.
const NATURAL_WIDTH: f64 = 400.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Drawable {
    Diagram(Diagram),
    /// These two take the shape of their room. The text says what they show.
    Bars(Vec<BarRow>, String),
    Tree(Vec<TreeItem>, String),
}

impl Default for Drawable {
    fn default() -> Self {
        Self::Diagram(Diagram::default())
    }
}

impl Drawable {
    /// Its diagram, and the scale at which that best fills `room`.
    pub fn fitted(&self, room: Size) -> (Diagram, f64) {
        let most = room.width / NATURAL_WIDTH;
        let scale_of = |diagram: &Diagram| {
            let fit = f64::min(room.width / diagram.width, room.height / diagram.height);
            fit.min(most.max(1.3)).max(LEAST_SCALE)
        };
        match self {
            Self::Diagram(diagram) => (diagram.clone(), scale_of(diagram)),
            Self::Tree(items, description) => {
                let mut diagram = tree::top_down(items, 0.0, room.height);
                let scale = scale_of(&diagram);
                if diagram.width * scale < room.width {
                    diagram =
                        tree::top_down(items, room.width / scale - diagram.width, room.height);
                }
                (Diagram { description: description.clone(), ..diagram }, scale)
            }
            Self::Bars(rows, description) => {
                let scale = (0.75 * most).min(room.height / bars::least_height(rows)).max(1.0);
                let room = Size { width: room.width / scale, height: room.height / scale };
                (Diagram { description: description.clone(), ..bars::lay_out(rows, room) }, scale)
            }
        }
    }
}
