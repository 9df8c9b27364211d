//! Writing by zooming. A box reaches as far from the edge as it is high, and the text written is
//! the path to the deepest box that covers the crosshair. That box is the camera's anchor.

use super::camera::{Camera, MOST_SCALE};
use super::extent::Extent;
use super::steering::{CROSSHAIR, Motion};
use super::tree::Tree;

/// The most symbols that are unwritten by crossing one edge. The boxes of a run like "aaaa…" all
/// share an edge, and to slip over it would swap the whole run for other text. So it is a wall.
pub const MOST_SIDESTEP: usize = 8;

/// What a motion did to the text: first it unwrote, then it wrote.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Crossing {
    pub unwritten: usize,
    pub written: usize,
    /// The cost of what was written, less that of what was unwritten.
    pub bits: f64,
}

/// A height at which the tree's current box covers the crosshair and none of its children can.
pub fn resting_height(tree: &mut dyn Tree) -> f64 {
    let children = tree.children();
    let likeliest = children.slices.iter().map(|it| it.high - it.low).fold(0.0, f64::max);
    (CROSSHAIR / likeliest.powf(0.8)).min(1.0)
}

impl Camera {
    /// Shows the anchor at rest. `tree` must be at the anchor.
    pub fn rest(&mut self, tree: &mut dyn Tree) {
        self.anchor = Extent::around(0.5, resting_height(tree));
    }

    /// Moves the picture and finds the new anchor. `tree` must be at the anchor, and follows it.
    pub fn fly(&mut self, motion: Motion, tree: &mut dyn Tree) -> Crossing {
        let (before, moved) = (self.anchor, motion.of(self.anchor));
        let is_open = self.can_reach_crosshair(moved, tree);
        self.anchor = if is_open { moved } else { before.scaled(0.5, motion.factor.min(1.0)) };
        if self.path.is_empty() && motion.factor < 1.0 {
            // There is nothing outside the root, so backing out only brings it to the middle.
            let least = resting_height(tree);
            if self.anchor.height() < least {
                let offset = (before.middle() - 0.5) * motion.factor.powi(3);
                self.anchor = Extent::around(0.5 + offset, least);
            }
        }
        let (depth, height) = (self.path.len(), self.anchor.height());
        let unwritten = self.settle_from_anchor(CROSSHAIR, MOST_SIDESTEP, tree);
        let written = self.path.len() + unwritten - depth;
        Crossing { unwritten, written, bits: (height / self.anchor.height()).log2() }
    }

    /// Whether a near ancestor would hold the crosshair if the anchor were at `extent`.
    fn can_reach_crosshair(&self, mut extent: Extent, tree: &mut dyn Tree) -> bool {
        for _ in 0..MOST_SIDESTEP {
            let Some(symbol) = (!extent.contains(0.5)).then(|| tree.pop()).flatten() else { break };
            extent = tree.children().slice(symbol).map_or(extent, |own| extent.parent(own));
        }
        self.path.range(tree.path().len()..self.path.len()).for_each(|&symbol| tree.push(symbol));
        extent.contains(0.5) && extent.height() <= MOST_SCALE
    }
}
