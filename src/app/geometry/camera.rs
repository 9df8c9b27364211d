//! Where the view is: one box, the anchor, and its place on the screen.

use super::extent::Extent;
use super::tree::Tree;
use crate::compression::chunked::Chunked;
use crate::compression::text::Symbol;

/// A journey through more symbols than this is cut short: only its end is shown.
const LONGEST_JOURNEY: usize = 24;

/// The anchor is kept within this factor of the view's height, where doubles have digits to spare.
pub(super) const MOST_SCALE: f64 = (1 << 24) as f64;

#[derive(Clone, Debug, PartialEq)]
pub struct Camera {
    /// The symbols that lead to the anchor.
    pub path: Chunked<Symbol>,
    pub anchor: Extent,
}

impl Default for Camera {
    fn default() -> Self {
        Self { path: Chunked::default(), anchor: Extent::VIEW }
    }
}

impl Camera {
    /// Anchors on the box of `target`. The picture stays as it is, unless that box is far away.
    pub fn anchor_on(&mut self, target: &Chunked<Symbol>, tree: &mut dyn Tree) {
        let shared = self.path.common_prefix(target);
        let (up, down) = (self.path.len() - shared, target.len() - shared);
        if up + down > LONGEST_JOURNEY {
            self.path = target.clone();
            self.anchor = Extent::around(0.5, if down > up { 1.0 / 16.0 } else { 8.0 });
            return;
        }
        tree.seek(&self.path);
        (0..up).for_each(|_| _ = self.ascend(tree));
        target.range(shared..target.len()).for_each(|&symbol| self.descend(symbol, tree));
        // The same symbols, but in chunks that the next target will share.
        self.path = target.clone();
        let middle = self.anchor.middle();
        if !(-MOST_SCALE..=MOST_SCALE).contains(&middle) {
            self.anchor = Extent::around(0.5, self.anchor.height());
        }
    }

    /// Anchors on the parent. `tree` must be at the anchor. False at the root.
    fn ascend(&mut self, tree: &mut dyn Tree) -> bool {
        let Some(symbol) = self.path.pop() else { return false };
        tree.pop();
        if let Some(own) = tree.children().slice(symbol) {
            self.place(self.anchor.parent(own));
        }
        true
    }

    /// Anchors on a child. `tree` must be at the anchor.
    fn descend(&mut self, symbol: Symbol, tree: &mut dyn Tree) {
        if let Some(slice) = tree.children().slice(symbol) {
            self.place(self.anchor.child(slice));
        }
        self.path.push(symbol);
        tree.push(symbol);
    }

    fn place(&mut self, anchor: Extent) {
        self.anchor = match anchor.height() {
            height if height > MOST_SCALE => anchor.scaled(0.5, MOST_SCALE / height),
            height if height < 1.0 / MOST_SCALE => {
                Extent::around(anchor.middle(), 1.0 / MOST_SCALE)
            }
            _ => anchor,
        };
    }

    /// Moves `fraction` of the way to having the anchor at `goal`. True once it is there.
    pub fn glide(&mut self, goal: Extent, fraction: f64) -> bool {
        // Equal times give equal factors of magnification, which the eye reads as steady.
        let (from, to) = (self.anchor.height(), goal.height());
        let height = from * (to / from).powf(fraction);
        let zoomed = if (to - from).abs() > 1e-9 { (height - from) / (to - from) } else { 0.0 };
        let way = goal.middle() - self.anchor.middle();
        self.anchor = Extent::around(self.anchor.middle() + way * zoomed.max(fraction), height);
        let miss = (self.anchor.top - goal.top).abs() + (self.anchor.bottom - goal.bottom).abs();
        let has_arrived = miss < 1e-3;
        if has_arrived {
            self.anchor = goal;
        }
        has_arrived
    }

    /// Magnifies the picture by `factor` about the point `y`.
    pub fn zoom(&mut self, y: f64, factor: f64) {
        self.anchor = self.anchor.scaled(y, factor);
    }

    pub fn pan(&mut self, down: f64) {
        self.anchor = Extent { top: self.anchor.top + down, bottom: self.anchor.bottom + down };
    }

    /// Anchors on the deepest box that covers the middle of the view and is at least `least_height`
    /// high, going at most `most_steps` down. The picture stays as it is.
    pub fn settle(&mut self, least_height: f64, most_steps: usize, tree: &mut dyn Tree) {
        tree.seek(&self.path);
        self.settle_from_anchor(least_height, most_steps, tree);
    }

    /// As `settle`, with `tree` at the anchor already. Returns how many steps it went up.
    pub(super) fn settle_from_anchor(
        &mut self,
        least_height: f64,
        most_steps: usize,
        tree: &mut dyn Tree,
    ) -> usize {
        let will_do = |extent: Extent| extent.contains(0.5) && extent.height() >= least_height;
        let mut ascents = 0;
        while !will_do(self.anchor) && self.ascend(tree) {
            ascents += 1;
        }
        for _ in 0..most_steps {
            let slices = &tree.children().slices;
            let above = slices.partition_point(|slice| self.anchor.child(slice).bottom <= 0.5);
            let child = slices.get(above).filter(|slice| will_do(self.anchor.child(slice)));
            let Some(symbol) = child.and_then(|slice| slice.symbol) else { break };
            self.descend(symbol, tree);
        }
        // Inside waste or an end mark there is no deeper anchor to be had.
        self.place(self.anchor);
        ascents
    }
}
