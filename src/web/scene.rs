//! What every view is handed: the state, the running codecs, and a way to act.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::assets::Primer;
use super::spotlight::Spotlight;
use crate::method::{Family, Spec, Trace};
use crate::page::{Action, Cursor, Damage, Look, State, Workbench};

#[derive(Clone)]
pub struct Scene {
    pub state: Rc<State>,
    pub bench: Rc<Workbench>,
    pub spotlight: Rc<Spotlight>,
    pub primer: Primer,
    pub dispatch: Callback<Action>,
    /// Whether it is a part of some other page, and whether any of it is on the screen.
    pub is_guest: bool,
    pub is_visible: bool,
    pub(super) round: u64,
}

/// Every change starts a new round.
impl PartialEq for Scene {
    fn eq(&self, other: &Self) -> bool {
        self.round == other.round
    }
}

/// The properties of a component that needs nothing else.
#[derive(PartialEq, Properties)]
pub struct SceneProps {
    pub scene: Scene,
}

impl Scene {
    /// Whether the view stands alone, in a page whose keys and scrolling are not ours.
    pub fn is_embedded(&self) -> bool {
        self.is_guest || self.state.flag("embed")
    }

    /// A listener that dispatches `action`.
    pub fn on<E: 'static>(&self, action: Action) -> Callback<E> {
        self.dispatch.reform(move |_| action.clone())
    }

    /// A listener that changes one of the view's settings.
    pub fn setter(&self, name: &'static str) -> Callback<String> {
        self.dispatch.reform(move |value| Action::Set(name, value))
    }

    /// `spec` as it can run now: unprimed while the English primer has not come.
    pub fn runnable(&self, spec: &Spec) -> Spec {
        let mut spec = spec.clone();
        if self.primer != Primer::Ready && spec.is("primer", "english") {
            _ = spec.set("primer", "none");
        }
        spec
    }

    /// The encoder's trace of the text under any method, as far as it has got.
    pub fn encoded(&self, spec: &Spec) -> Rc<RefCell<Trace>> {
        self.bench.encoded(&self.runnable(spec), &self.state.bytes())
    }

    /// The leading method at the cursor. `None` until the work has got there.
    pub fn look(&self) -> Option<Look> {
        self.side(self.state.lead, self.state.is_decoding())
    }

    /// Any family's method, at the same place in the text.
    pub fn look_at(&self, family: Family) -> Option<Look> {
        self.side(family, self.state.is_decoding())
    }

    /// The encoder or the decoder, whichever way the switch is set.
    pub fn side(&self, family: Family, is_decoding: bool) -> Option<Look> {
        let (state, leads) = (&self.state, family == self.state.lead);
        let cursor = match state.cursor {
            Cursor::Step(_) if !leads => match self.look()? {
                lead if lead.is_finished() => Cursor::Step(usize::MAX),
                lead => Cursor::Offset(lead.offset()),
            },
            cursor => cursor,
        };
        let trace = if is_decoding {
            let damage = if leads { state.damage() } else { Damage::default() };
            self.bench.decoded(&self.runnable(state.spec(family)), &state.bytes(), &damage)?
        } else {
            self.encoded(state.spec(family))
        };
        Look::new(trace, cursor, is_decoding, &self.bench)
    }

    /// The cursor as a link records it.
    pub fn step(&self) -> Option<usize> {
        match self.state.cursor {
            Cursor::End => None,
            Cursor::Step(step) => Some(step),
            Cursor::Offset(_) => self.look().map(|look| look.steps),
        }
    }

    pub fn link(&self) -> String {
        crate::page::link::write(&self.state, self.step())
    }
}
