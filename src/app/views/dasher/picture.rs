//! What there is to draw: the boxes in sight, a band for each range of those too thin to label, and the labels.

use std::ops::Range;
use std::rc::Rc;

use super::adviser::ANCESTORS;
use super::characters::{Group, character};
use super::endings::add_endings;
use super::indents::{Indent, PADDING, column, indents, ramp};
use super::labels::{Label, LabelRole, Typesetter};
use super::predictor::Predictor;
use super::rows::{LEADING, rows};
use super::screen::{Rectangle, Screen};
use super::wanted::WantedBox;
use super::writer::Writer;
use crate::app::geometry::layout::lay_out;
use crate::app::geometry::{Extent, Limits, Placed, Tree};
use crate::compression::chunked::Chunked;
use crate::compression::model::Prediction;
use crate::compression::text::Symbol;

const HUES: usize = 7;

/// In pixels. Thinner boxes inside a choice would only be stripes.
const LEAST_DRAWN: f64 = 9.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BoxFill {
    Written {
        is_last: bool,
    },
    /// Its hue differs from its neighbours', and the space has none. `own` is the share of it that shows: a box takes
    /// after its parent until that is about to be written.
    Open {
        hue: Option<usize>,
        own: f64,
    },
    Range(Group),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoxShape {
    pub place: Rectangle,
    pub fill: BoxFill,
}

#[derive(Clone, Debug, Default)]
pub struct Boxes {
    /// Each after all that it lies on.
    pub shapes: Vec<BoxShape>,
    pub labels: Vec<Label>,
    /// False while some boxes wait to be split.
    pub is_complete: bool,
}

/// A picture as it is made.
struct Drawing<'a> {
    boxes: &'a [Placed],
    indents: Vec<Indent>,
    listed: &'a [(char, Group)],
    typesetter: Typesetter<'a>,
    /// The height of each box's label.
    middles: Vec<Option<f64>>,
    /// What lies over the boxes: the ranges, and then the tabs of rows that are thinner than their labels.
    bands: Vec<BoxShape>,
    tabs: Vec<BoxShape>,
    /// The length of what is written.
    depth: usize,
}

impl Writer {
    /// Labels keep clear of `obstacles`. New boxes stay undivided until `predict` has split them.
    pub fn picture(&mut self, screen: Screen, obstacles: &[Rectangle]) -> Boxes {
        let limits = Limits {
            least_height: 2.0 / screen.height,
            least_split_height: 12.0 / screen.height,
            least_ancestors: ANCESTORS,
            most_descent: 40,
            most_splits: 160,
        };
        let mut tree = KnownSplits {
            tree: &mut self.tree,
            path: &self.camera.path,
            strayed: 0,
            wanted: Vec::new(),
        };
        let mut boxes = lay_out(&self.camera, limits, &mut tree);
        // The adviser is too slow to be asked about boxes that nobody steers by.
        let finisher = tree.tree.adviser.is_none().then_some(&mut tree as &mut dyn Tree);
        let is_in_word =
            add_endings(&mut boxes, 0.8 * screen.letter / screen.height, &self.camera, finisher);
        self.wanted.replace(tree.wanted, self.writing_at);
        let parents = self.boxes_with_choices();

        let mut drawing = Drawing {
            boxes: &boxes,
            indents: indents(&boxes, screen),
            listed: self.characters().listed(),
            typesetter: Typesetter { screen, obstacles, labels: Vec::new() },
            middles: vec![None; boxes.len()],
            bands: Vec::new(),
            tabs: Vec::new(),
            depth: self.camera.path.len(),
        };
        drawing.typesetter.written(&self.page().text[..self.page().caret]);
        let mut line = (0..boxes.len()).rev().filter(|&it| boxes[it].on_path);
        let mut written = None;
        for (extent, children) in parents {
            let (parent, all) = (line.next(), children.slices.len());
            let mut label =
                |places, role| drawing.alphabet(parent, extent, &children, places, role);
            match written {
                None => label(0..all, LabelRole::Next),
                Some(own) => {
                    [0..own, own + 1..all].into_iter().for_each(|it| label(it, LabelRole::Instead))
                }
            }
            written =
                parent.and_then(|it| self.characters().place(character(boxes[it].slice.symbol?)));
        }
        let mut shapes = drawing.shapes(|it| self.characters().place(it).unwrap_or(0));

        drawing.typesetter.later(&boxes, &drawing.indents, &is_in_word, drawing.middles);
        for tab in &mut drawing.tabs {
            // It lies under the whole word.
            let is_level = |it: &&Label| {
                it.role == LabelRole::Later
                    && (it.place.middle()[1] - tab.place.middle()[1]).abs() < 0.01
            };
            let word = Vec::from_iter(drawing.typesetter.labels.iter().filter(is_level));
            word.iter().for_each(|it| tab.place = tab.place.reaching(it.place, PADDING * it.size));
        }
        shapes.extend(drawing.bands.into_iter().chain(drawing.tabs));
        Boxes { shapes, labels: drawing.typesetter.labels, is_complete: self.wanted.is_empty() }
    }

    /// The box of the written text, and its ancestors as far as the first that fills the view, each with its children.
    pub(super) fn boxes_with_choices(&mut self) -> Vec<(Extent, Rc<Prediction>)> {
        let mut extent = self.camera.anchor;
        let mut open = vec![(extent, self.tree.children())];
        while !extent.covers_view()
            && open.len() <= ANCESTORS
            && let Some(symbol) = self.tree.pop()
        {
            let children = self.tree.children();
            extent = children.slice(symbol).map_or(extent, |own| extent.parent(own));
            open.push((extent, children));
        }
        self.tree.seek(&self.camera.path);
        open
    }
}

fn open(character: char, place: usize, own: f64) -> BoxFill {
    BoxFill::Open { hue: (character != ' ').then_some(place % HUES), own }
}

impl Drawing<'_> {
    /// Labels some of the children of a box that is written, or of the root.
    fn alphabet(
        &mut self,
        parent: Option<usize>,
        extent: Extent,
        children: &Prediction,
        places: Range<usize>,
        role: LabelRole,
    ) {
        let screen = self.typesetter.screen;
        let extents =
            Vec::from_iter(children.slices[places.clone()].iter().map(|it| extent.child(it)));
        let Some(last) = extents.last() else { return };
        let edges = Vec::from_iter(
            extents.iter().map(|it| it.top).chain([last.bottom]).map(|it| it * screen.height),
        );
        let highest = children.slices.iter().map(|it| it.high - it.low).fold(0.0, f64::max);
        let start = column(highest * extent.height(), screen);
        for row in rows(&edges, screen) {
            let run = &self.listed[places.start + row.boxes.start..places.start + row.boxes.end];
            let is_own =
                |it: &Placed| it.parent == parent && it.slice.symbol == Some(run[0].0.into());
            let own = self.boxes.iter().position(is_own).filter(|_| run.len() == 1);
            let at =
                [own.map_or(start, |it| self.indents[it].letter) + PADDING * row.size, row.middle];
            let end = self.typesetter.run(run, at, row.size, role) + PADDING * row.size;
            let half = LEADING * row.size / 2.0;
            if edges[row.boxes.start] > row.middle - half + 2.0
                || edges[row.boxes.end] < row.middle + half - 2.0
            {
                let along = at[0] - PADDING * row.size;
                let fill = own.map_or(BoxFill::Range(run[0].1), |_| {
                    open(run[0].0, places.start + row.boxes.start, 1.0)
                });
                self.tabs.push(BoxShape {
                    place: screen.rectangle(along, end - along, row.middle - half, 2.0 * half),
                    fill,
                });
            }
            if let Some(index) = own {
                self.middles[index] = Some(row.middle);
                continue;
            }
            let mut first = row.boxes.start;
            for group in run.chunk_by(|a, b| a.1 == b.1) {
                let band = Extent {
                    top: extents[first].top,
                    bottom: extents[first + group.len() - 1].bottom,
                };
                first += group.len();
                let shape = BoxShape {
                    place: screen.box_from(start, band),
                    fill: BoxFill::Range(group[0].1),
                };
                self.bands.extend((shape.place.height > 0.0).then_some(shape));
            }
        }
    }

    /// `place_of` gives a character's place in the alphabet.
    fn shapes(&self, place_of: impl Fn(char) -> usize) -> Vec<BoxShape> {
        let (screen, mut shapes) = (self.typesetter.screen, Vec::new());
        let mut is_drawn = vec![false; self.boxes.len()];
        for (index, one) in self.boxes.iter().enumerate() {
            let (place, own) = (
                screen.box_from(self.indents[index].edge, one.extent),
                one.slice.symbol.map_or(' ', character),
            );
            let parent = one.parent.filter(|&it| !self.boxes[it].on_path);
            is_drawn[index] = one.on_path
                || parent.map_or(self.middles[index].is_some(), |it| {
                    is_drawn[it] && place.height >= LEAST_DRAWN
                });
            let fill = match one.on_path {
                true => BoxFill::Written { is_last: one.depth == self.depth },
                false => open(
                    own,
                    place_of(own),
                    parent.map_or(1.0, |it| ramp(self.boxes[it].extent.height(), [0.45, 0.5])),
                ),
            };
            // What lies under a box that fills the screen need not be painted.
            if one.on_path && place.width >= screen.width && place.height >= screen.height {
                shapes.clear();
            }
            shapes.extend(is_drawn[index].then_some(BoxShape { place, fill }));
        }
        shapes
    }
}

/// A tree whose boxes off the camera's path stay empty until they have been split.
struct KnownSplits<'a> {
    tree: &'a mut Predictor,
    path: &'a Chunked<Symbol>,
    /// How many steps it is from that path.
    strayed: usize,
    wanted: Vec<WantedBox>,
}

impl Tree for KnownSplits<'_> {
    fn path(&self) -> &Chunked<Symbol> {
        self.tree.path()
    }

    fn push(&mut self, symbol: Symbol) {
        let is_on_path = self.strayed == 0 && self.path.get(self.path().len()) == Some(&symbol);
        self.strayed += usize::from(!is_on_path);
        self.tree.push(symbol);
    }

    fn pop(&mut self) -> Option<Symbol> {
        self.strayed = self.strayed.saturating_sub(1);
        self.tree.pop()
    }

    fn children(&mut self) -> Rc<Prediction> {
        if self.strayed > 0 && !self.tree.is_split() {
            return Rc::default();
        }
        self.tree.children()
    }

    fn children_in_sight(&mut self, height: f64) -> Rc<Prediction> {
        let children = self.children();
        if children.slices.is_empty() {
            self.wanted.push(WantedBox::current(self.tree, height));
        }
        children
    }
}
