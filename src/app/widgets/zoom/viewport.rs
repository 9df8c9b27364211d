//! The nested intervals as a picture: a camera that follows the cursor or the hand, and the boxes
//! that it sees, in pixels. Each box starts a column to the right of its parent, so labels never
//! collide and the text reads across.

use std::ops::Range;

use super::ruler;
use crate::app::format::cells::label;
use crate::app::format::words::{counted, grouped, quoted};
use crate::app::geometry::layout::lay_out;
use crate::app::geometry::{Camera, Extent, Limits, ModelTree, Placed};
use crate::app::runtime::Snapshot;
use crate::compression::codec::Event;
use crate::compression::text::{Alphabet, Symbol, common_prefix, visible_bytes};

/// The share of the view's height that the current box fills.
const FRAMED_HEIGHT: f64 = 0.56;

/// In this many seconds the camera covers all but 1/e of the way.
const GLIDE_TIME: f64 = 0.11;

/// The least height of a box with a label, in pixels.
const LABELLED_HEIGHT: f64 = 11.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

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
    placed: Vec<Placed>,
}

impl Picture {
    /// The index of the innermost shape at a point.
    pub fn shape_at(&self, x: f64, y: f64) -> Option<usize> {
        let holds = |shape: &Shape| {
            (shape.left..self.right).contains(&x) && shape.extent.contains(y / self.size.height)
        };
        let under = self.shapes.iter().enumerate().filter(|(_, shape)| holds(shape));
        under.max_by(|(_, a), (_, b)| a.left.total_cmp(&b.left)).map(|(index, _)| index)
    }
}

#[derive(Default)]
pub struct Viewport {
    snapshot: Option<Snapshot>,
    alphabet: Option<Alphabet>,
    camera: Camera,
    /// The depth of the anchor, smoothed, which decides how far the columns have scrolled.
    column: f64,
    /// Whether the user has taken the camera away from the cursor.
    is_free: bool,
}

impl Viewport {
    /// Sets out for the cursor. The look's model must be near it.
    pub fn follow(&mut self, snapshot: &Snapshot) {
        let trace = snapshot.trace();
        let is_same_tree = self.snapshot.as_ref().is_some_and(|it| it.has_same_trace(snapshot))
            && self.alphabet.as_ref() == Some(trace.alphabet());
        let text = &trace.symbols()[..snapshot.symbols()];
        let with_mark = match snapshot.step().map(|step| (step.symbols.is_empty(), step.event)) {
            Some((true, Event::Predicted { symbol, .. })) => Some([text, &[symbol]].concat()),
            _ => None,
        };
        let target = with_mark.as_deref().unwrap_or(text);
        (self.snapshot, self.alphabet) = (Some(snapshot.clone()), Some(trace.alphabet().clone()));
        if is_same_tree {
            self.with_tree(|camera, tree| camera.anchor_on(target, tree));
        } else {
            self.camera.path = target.to_vec();
            self.camera.anchor = self.goal();
            self.column = target.len() as f64;
        }
        self.is_free = false;
    }

    /// Takes note of a newer look at the same place, and leaves the camera where it is.
    pub fn refresh(&mut self, snapshot: &Snapshot) {
        let is_same = |old: &Snapshot| old.has_same_trace(snapshot) && old.steps == snapshot.steps;
        if self.is_free
            && self.snapshot.as_ref().is_some_and(is_same)
            && self.alphabet.as_ref() == Some(snapshot.trace().alphabet())
        {
            self.snapshot = Some(snapshot.clone());
        } else {
            self.follow(snapshot);
        }
    }

    pub fn snapshot(&self) -> Option<&Snapshot> {
        self.snapshot.as_ref().filter(|snapshot| snapshot.is_current())
    }

    /// The string of the deepest large box across the middle of the view.
    pub fn middle_string(&self) -> &[Symbol] {
        &self.camera.path
    }

    fn goal(&self) -> Extent {
        if self.camera.path.is_empty() { Extent::VIEW } else { Extent::around(0.5, FRAMED_HEIGHT) }
    }

    fn with_tree<T>(&mut self, body: impl FnOnce(&mut Camera, &mut ModelTree) -> T) -> Option<T> {
        let trace = self.snapshot.as_ref().filter(|snapshot| snapshot.is_current())?.trace();
        let mut probe = trace.probe()?;
        Some(body(
            &mut self.camera,
            &mut ModelTree { probe: &mut probe, end_mark: trace.alphabet().end_mark() },
        ))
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
        self.is_free = true;
        self.with_tree(|camera, tree| {
            camera.zoom(y, factor);
            camera.pan(down);
            camera.settle(FRAMED_HEIGHT * 0.8, 8, tree);
            // The whole unit interval is as far out as there is to go, and it stays in sight.
            if camera.path.is_empty() {
                let height = camera.anchor.height().max(1.0);
                let top = camera.anchor.top.clamp(0.499 - height, 0.499);
                let top = if height == 1.0 { 0.0 } else { top };
                camera.anchor = Extent { top, bottom: top + height };
            }
        });
    }

    /// The string of one of a picture's shapes.
    pub fn string_of(&self, picture: &Picture, index: usize) -> Option<Vec<Symbol>> {
        let placed = picture.placed.get(index)?;
        let is_in_reach = placed.depth <= self.camera.path.len() + picture.placed.len();
        (placed.slice.symbol.is_some() && is_in_reach)
            .then(|| Placed::path(&picture.placed, index, &self.camera))
    }

    pub fn picture(&mut self, size: Size) -> Option<Picture> {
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
        let placed = self.with_tree(|camera, tree| lay_out(camera, limits, tree))?;
        let snapshot = self.snapshot.as_ref()?;
        let trace = snapshot.trace();
        let written = common_prefix(&self.camera.path, &trace.symbols()[..snapshot.symbols()]);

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
        let ruler = ruler::cells(snapshot, &self.camera, right, size);
        Some(Picture { size, column_width, right, shapes, current, ruler, placed })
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
