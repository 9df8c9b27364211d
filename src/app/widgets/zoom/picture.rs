//! The boxes that a camera sees, in pixels. Each box starts a column to the right of its parent, so
//! labels never collide and the text reads across.

use std::ops::Range;

use super::model_tree::ModelTree;
use super::ruler;
use crate::app::format::cells::label;
use crate::app::format::words::{counted, grouped, quoted};
use crate::app::geometry::layout::lay_out;
use crate::app::geometry::{Camera, Extent, Limits, Placed, Size};
use crate::app::runtime::Snapshot;
use crate::compression::chunked::Chunked;
use crate::compression::text::{Alphabet, Symbol, visible_bytes};

/// The least height of a box with a label, in pixels.
const LABELLED_HEIGHT: f64 = 11.0;

#[derive(Clone, Debug, PartialEq)]
pub enum BoxRole {
    /// A symbol of the text, with its bytes there and its cost.
    Written {
        span: Range<usize>,
        cost: f64,
    },
    /// A symbol that might have been. Neighbours alternate.
    Possible {
        is_odd: bool,
    },
    Waste,
}

#[derive(Clone, Debug)]
pub struct Shape {
    pub left: f64,
    /// In view heights.
    pub extent: Extent,
    pub role: BoxRole,
    /// Empty where there is no room.
    pub label: String,
    pub label_y: f64,
}

#[derive(Default)]
pub struct Picture {
    pub size: Size,
    pub column_width: f64,
    /// Where the boxes end and the binary ruler begins.
    pub right: f64,
    /// Each after its parent.
    pub shapes: Vec<Shape>,
    /// The interval that the ruler explains.
    pub current: Option<Extent>,
    pub ruler: Vec<ruler::RulerCell>,
    camera: Camera,
    placed: Vec<Placed>,
}

/// Where a picture is taken from.
pub struct Viewpoint<'a> {
    pub snapshot: &'a Snapshot,
    pub camera: &'a Camera,
    /// The depth of the anchor, smoothed, which decides how far the columns have scrolled.
    pub column: f64,
    /// Whether the user has taken the camera away from the cursor.
    pub is_free: bool,
}

impl Viewpoint<'_> {
    /// `None` if the answers that place the anchor have not come.
    pub fn picture(&self, size: Size, tree: &mut ModelTree) -> Option<Picture> {
        let is_large = size.width >= 560.0;
        let column_width = if is_large { 40.0 } else { 27.0 };
        let right = size.width - ruler::width(is_large);
        let columns = (right / column_width).floor().max(3.0);
        let behind = (columns * 0.6).floor();
        let scrolled = (self.column - behind).max(0.0);
        let limits = Limits {
            least_height: 1.5 / size.height,
            least_split_height: 20.0 / size.height,
            least_ancestors: behind as usize + 5,
            most_descent: ((scrolled + columns) as usize)
                .saturating_sub(self.camera.path.len())
                .max(1),
            most_splits: 48,
        };
        tree.ask_ancestors(&self.camera.path, limits.least_ancestors + 1);
        let placed = tree.unanswered.is_empty().then(|| lay_out(self.camera, limits, tree))?;
        if placed.is_empty() && !tree.unanswered.is_empty() {
            return None;
        }
        let (snapshot, trace) = (self.snapshot, self.snapshot.trace());
        let written = self.camera.path.common_prefix(trace.symbols()).min(snapshot.symbols());

        let mut shapes: Vec<Shape> = Vec::with_capacity(placed.len());
        for (index, one) in placed.iter().enumerate() {
            let is_written = one.on_path && (one.depth <= written || !self.is_free);
            let role = match one.slice.symbol {
                None => BoxRole::Waste,
                Some(_) if is_written => BoxRole::Written {
                    span: trace.reading.span(one.depth - 1..one.depth),
                    cost: one.slice.probability.bits(),
                },
                Some(_) => BoxRole::Possible { is_odd: index % 2 == 1 },
            };
            let left = (one.depth as f64 - 1.0 - scrolled) * column_width;
            let seen = one.extent.clipped();
            let has_room = seen.height() * size.height >= LABELLED_HEIGHT
                && left > -1.0
                && left + column_width <= right + 1.0;
            let label =
                if has_room { name(&placed, index, trace.alphabet()) } else { String::new() };
            // The current string's labels line up, as far as their boxes allow.
            let margin = (seen.height() / 2.0).min(14.0 / size.height);
            let line = self
                .camera
                .anchor
                .clipped()
                .middle()
                .min(seen.bottom - margin)
                .max(seen.top + margin);
            shapes.push(Shape {
                left,
                extent: one.extent,
                role,
                label,
                label_y: if one.on_path { line } else { seen.middle() },
            });
        }
        let current = (!self.camera.path.is_empty()).then_some(self.camera.anchor);
        let ruler = ruler::cells(snapshot, self.camera, tree, right, size);
        Some(Picture {
            size,
            column_width,
            right,
            shapes,
            current,
            ruler,
            camera: self.camera.clone(),
            placed,
        })
    }
}

impl Picture {
    /// The string of one of its shapes.
    pub fn string_of(&self, index: usize) -> Option<Chunked<Symbol>> {
        let placed = self.placed.get(index)?;
        placed.slice.symbol.map(|_| Placed::path(&self.placed, index, &self.camera))
    }

    /// The index of the innermost shape at a point.
    pub fn shape_at(&self, x: f64, y: f64) -> Option<usize> {
        let holds = |shape: &Shape| {
            (shape.left..self.right).contains(&x) && shape.extent.contains(y / self.size.height)
        };
        let under = self.shapes.iter().enumerate().filter(|(_, shape)| holds(shape));
        under.max_by(|(_, a), (_, b)| a.left.total_cmp(&b.left)).map(|(index, _)| index)
    }
}

/// A box's symbol. The byte that completes a character is named for the whole character.
fn name(placed: &[Placed], index: usize, alphabet: &Alphabet) -> String {
    let Some(symbol) = placed[index].slice.symbol else { return String::new() };
    if alphabet.is_bytes() && (0x80..0xc0).contains(&symbol) {
        let mut bytes = Vec::new();
        for one in std::iter::successors(Some(index), |&it| placed[it].parent).take(4) {
            bytes.splice(..0, placed[one].slice.symbol.map(|symbol| symbol as u8));
            if str::from_utf8(&bytes).is_ok() {
                return visible_bytes(&bytes);
            }
        }
    }
    label(alphabet, &[symbol])
}

/// The picture in words, for those who cannot see it.
pub fn describe(snapshot: &Snapshot) -> String {
    let (done, settled) = (snapshot.symbols(), counted(snapshot.bits(), "bit"));
    if done == 0 {
        return "Nested intervals: the whole of 0 to 1, split among the first symbols.".into();
    }
    let recent = quoted(&snapshot.trace().reading.show(done.saturating_sub(12)..done));
    format!(
        "Nested intervals, {} deep, ending with the boxes of {recent}, beside {settled} of the code.",
        grouped(done)
    )
}
