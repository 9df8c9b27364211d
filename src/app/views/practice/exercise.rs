//! A kind of problem, and the codec's own solution from which its questions are written.

use std::ops::Deref;
use std::rc::Rc;

use super::descriptor::Topic;
use super::rng::ProblemRng;
use super::sheet::Sheet;
use crate::app::state::View;
use crate::compression::method::Trace;
use crate::compression::model::{Model, Probe};

pub struct Exercise {
    pub topic: Topic,
    pub title: &'static str,
    /// The view that shows its method best.
    pub(super) view: &'static View,
    /// A method as a link gives it, and a text.
    pub(super) draw: fn(&mut ProblemRng) -> (String, String),
    /// Texts are drawn until one has the case that is worth practising.
    pub(super) is_interesting: fn(&Solution) -> bool,
    /// These write the questions, from the encoder's trace and from the decoder's.
    pub(super) encoding: fn(&Solution, &mut Sheet),
    pub(super) decoding: fn(&Solution, &mut Sheet),
}

impl PartialEq for Exercise {
    fn eq(&self, other: &Self) -> bool {
        self.topic == other.topic
    }
}

/// A trace, with the model that it was coded with.
pub struct Solution {
    pub trace: Trace,
    pub model: Option<Rc<dyn Model>>,
}

impl Solution {
    /// The model after the first `symbols` symbols.
    pub fn probe_at(&self, symbols: usize) -> Option<Probe> {
        let mut probe = Probe::new(self.model.clone()?);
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
