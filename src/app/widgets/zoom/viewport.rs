//! A camera on the nested intervals, which follows the cursor or the hand.

use super::model_tree::ModelTree;
use super::picture::{Picture, Viewpoint};
use crate::app::geometry::{Camera, Extent, Size};
use crate::app::runtime::{Predictions, Snapshot, Task};
use crate::compression::chunked::Chunked;
use crate::compression::codec::{Event, Step};
use crate::compression::text::Symbol;

/// The share of the view's height that the current box fills.
const FRAMED_HEIGHT: f64 = 0.88;

/// Nothing follows an end mark, so its box leaves room for what is around it.
const ENDED_HEIGHT: f64 = 0.2;

/// When steering by hand, the least height of the box that counts as the middle one.
const FREE_HEIGHT: f64 = 0.45;

/// In this many seconds the camera covers all but 1/e of the way.
const GLIDE_TIME: f64 = 0.11;

#[derive(Default)]
pub struct Viewport {
    source: Option<(Snapshot, Predictions)>,
    camera: Camera,
    /// The depth of the anchor, smoothed, which decides how far the columns have scrolled.
    column: f64,
    /// Whether the user has taken the camera away from the cursor.
    is_free: bool,
    /// A change of anchor that waits for the model's answers.
    pending: Option<Reanchoring>,
    request: Option<Task>,
}

enum Reanchoring {
    OnCursor,
    /// On whichever box the user has brought to the middle.
    OnMiddle,
}

impl Viewport {
    /// Sets out for the cursor, unless the user has taken the camera away from that very place.
    pub fn show(&mut self, snapshot: &Snapshot, predictions: &Predictions) {
        let old = self.source.replace((snapshot.clone(), predictions.clone())).map(|it| it.0);
        let is_same_tree = |old: &Snapshot| {
            let (before, now) = (old.trace(), snapshot.trace());
            (&before.spec, before.alphabet(), old.is_decoding)
                == (&now.spec, now.alphabet(), snapshot.is_decoding)
        };
        match old.filter(is_same_tree) {
            Some(old) if self.is_free && old.steps == snapshot.steps => {}
            Some(_) => self.return_to_cursor(),
            None => {
                self.camera.path = string_at_cursor(snapshot);
                self.camera.anchor = self.goal();
                (self.column, self.is_free, self.pending) =
                    (self.camera.path.len() as f64, false, None);
            }
        }
    }

    pub fn return_to_cursor(&mut self) {
        (self.is_free, self.pending) = (false, Some(Reanchoring::OnCursor));
    }

    pub fn snapshot(&self) -> Option<&Snapshot> {
        self.source.as_ref().map(|source| &source.0)
    }

    /// The string of the deepest large box across the middle of the view.
    pub fn middle_string(&self) -> &Chunked<Symbol> {
        &self.camera.path
    }

    fn goal(&self) -> Extent {
        let end_mark = self.snapshot().and_then(|snapshot| snapshot.trace().alphabet().end_mark());
        match self.camera.path.last() {
            None => Extent::VIEW,
            Some(&last) if Some(last) == end_mark => Extent::around(0.5, ENDED_HEIGHT),
            Some(_) => Extent::around(0.5, FRAMED_HEIGHT),
        }
    }

    /// Has `body` walk the tree, and requests what that lacked. Says whether it lacked nothing.
    fn with_tree<T>(
        &mut self,
        body: impl FnOnce(&Self, &Snapshot, &mut ModelTree) -> T,
    ) -> Option<(T, bool)> {
        let (snapshot, predictions) = self.source.as_ref()?;
        let mut tree = ModelTree::new(predictions, snapshot.trace().alphabet().end_mark());
        let result = body(self, snapshot, &mut tree);
        let is_complete = tree.unanswered.is_empty();
        self.request = (!is_complete).then(|| predictions.request(tree.unanswered));
        Some((result, is_complete))
    }

    /// Makes the change of anchor that is pending. False if it must wait for more answers.
    pub fn reanchor(&mut self) -> bool {
        if self.pending.is_none() {
            return true;
        }
        let moved = self.with_tree(|viewport, snapshot, tree| {
            let mut camera = viewport.camera.clone();
            match viewport.pending {
                Some(Reanchoring::OnMiddle) => settle(&mut camera, tree),
                _ => camera.anchor_on(&string_at_cursor(snapshot), tree),
            }
            camera
        });
        if let Some((camera, true)) = moved {
            (self.camera, self.pending) = (camera, None);
        }
        self.pending.is_none()
    }

    /// The picture, and whether all its answers have come. There is none until its anchor's have.
    pub fn picture(&mut self, size: Size) -> (Option<Picture>, bool) {
        if !self.reanchor() {
            return (None, false);
        }
        let is_moving = !self.is_free && self.camera.anchor != self.goal();
        let taken = self.with_tree(|Self { camera, column, is_free, .. }, snapshot, tree| {
            Viewpoint { snapshot, camera, column: *column, is_free: *is_free, is_moving }
                .picture(size, tree)
        });
        taken.unwrap_or((None, true))
    }

    /// Lets `seconds` pass. True while there is still movement to come.
    pub fn advance(&mut self, seconds: f64) -> bool {
        let fraction = 1.0 - (-seconds / GLIDE_TIME).exp();
        let has_arrived = self.is_free || self.camera.glide(self.goal(), fraction);
        let depth = self.camera.path.len() as f64;
        let lag = (self.column - depth).clamp(-4.0, 4.0) * (1.0 - fraction);
        self.column = depth + if lag.abs() < 0.005 { 0.0 } else { lag };
        !has_arrived || self.column != depth
    }

    /// Magnifies by `factor` about `y`, and moves the picture `down`, both in view heights.
    pub fn steer(&mut self, y: f64, factor: f64, down: f64) {
        self.camera.zoom(y, factor);
        self.camera.pan(down);
        (self.is_free, self.pending) = (true, Some(Reanchoring::OnMiddle));
        self.reanchor();
    }
}

/// The symbols so far, and the end mark if that is the last step.
fn string_at_cursor(snapshot: &Snapshot) -> Chunked<Symbol> {
    let mut string = snapshot.trace().symbols().prefix(snapshot.symbols());
    if let Some(Step { symbols, event: Event::Predicted { symbol, .. }, .. }) = snapshot.step()
        && symbols.is_empty()
    {
        string.push(symbol);
    }
    string
}

fn settle(camera: &mut Camera, tree: &mut ModelTree) {
    camera.settle(FREE_HEIGHT, 8, tree);
    // The whole unit interval is as far out as there is to go, and it stays in sight.
    if camera.path.is_empty() {
        let height = camera.anchor.height().max(1.0);
        let top = camera.anchor.top.clamp(0.499 - height, 0.499);
        let top = if height == 1.0 { 0.0 } else { top };
        camera.anchor = Extent { top, bottom: top + height };
    }
}
