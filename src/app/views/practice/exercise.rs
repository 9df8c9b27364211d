//! A kind of problem, and the codec's own solution from which its questions are written.

use std::cell::{RefCell, RefMut};
use std::ops::Deref;

use super::descriptor::Topic;
use super::rng::ProblemRng;
use super::sheet::Sheet;
use crate::app::state::View;
use crate::compression::method::{Trace, Values};
use crate::compression::model::Probe;

pub struct Exercise {
    pub topic: Topic,
    pub title: &'static str,
    /// The view that shows its method best.
    pub(super) view: &'static View,
    /// A method, or the view's settings, as a link gives it. With that, a text.
    pub(super) draw: fn(&mut ProblemRng) -> (String, String),
    pub terms: Terms,
    pub(super) task: Task,
}

/// How its questions are written.
pub(super) enum Task {
    /// From the encoder's trace or the decoder's. Texts are drawn until one has the case that is worth practising.
    Coding {
        is_interesting: fn(&Solution) -> bool,
        encoding: fn(&Solution, &mut Sheet),
        decoding: fn(&Solution, &mut Sheet),
    },
    /// From the view's settings alone, which may be refused. There is nothing to decode.
    Sums(fn(&Values, &mut Sheet) -> Result<(), String>),
}

impl Exercise {
    /// Such as "LZW decoding".
    pub fn task_title(&self, is_decoding: bool) -> String {
        let verb = if is_decoding { " decoding" } else { " encoding" };
        format!("{}{}", self.title, if self.has_decoding() { verb } else { "" })
    }

    pub fn has_decoding(&self) -> bool {
        matches!(self.task, Task::Coding { .. })
    }
}

impl PartialEq for Exercise {
    fn eq(&self, other: &Self) -> bool {
        self.topic == other.topic
    }
}

/// What a lecturer's own problem is made of, and how large it may be.
pub struct Terms {
    /// As a link gives it.
    pub(super) method: &'static str,
    pub material: Material,
    /// Of the shortest text and the longest, in symbols.
    pub(super) lengths: [usize; 2],
    /// What else may be wrong, which only the solution shows.
    pub(super) fault: fn(&Solution) -> Option<String>,
}

impl Terms {
    pub(super) const fn new(method: &'static str, material: Material, lengths: [usize; 2]) -> Self {
        Self { method, material, lengths, fault: |_| None }
    }
}

/// What goes with the text.
#[derive(Clone, Copy, PartialEq)]
pub enum Material {
    Table,
    TableAndRegisters,
    Alphabet,
    Window,
    /// These three go with no text.
    Belief,
    Joint,
    Chain,
}

impl Material {
    pub fn has_table(self) -> bool {
        matches!(self, Self::Table | Self::TableAndRegisters | Self::Belief)
    }
}

/// A trace, with the model that it was coded with.
pub struct Solution {
    pub trace: Trace,
    pub probe: Option<RefCell<Probe>>,
}

impl Solution {
    /// The model after the first `symbols` symbols.
    pub fn probe_at(&self, symbols: usize) -> Option<RefMut<'_, Probe>> {
        let mut probe = self.probe.as_ref()?.borrow_mut();
        probe.seek(self.symbols().prefix(symbols));
        Some(probe)
    }
}

impl Deref for Solution {
    type Target = Trace;

    fn deref(&self) -> &Trace {
        &self.trace
    }
}
