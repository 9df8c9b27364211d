//! What every view is handed: the state, the running codecs, and a way to act.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::app::browser::assets::Primer;
use crate::app::browser::highlight::Highlight;
use crate::app::runtime::{Snapshot, Workbench};
use crate::app::state::link::write;
use crate::app::state::{Action, Cursor, Damage, State};
use crate::compression::method::{Family, Spec, Trace};

#[derive(Clone)]
pub struct AppContext {
    pub state: Rc<State>,
    pub bench: Rc<Workbench>,
    pub highlight: Rc<Highlight>,
    pub primer: Primer,
    pub dispatch: Callback<Action>,
    /// Whether it is a part of some other page, and whether any of it is on the screen.
    pub is_guest: bool,
    pub is_visible: bool,
    pub round: u64,
}

/// Every change starts a new round.
impl PartialEq for AppContext {
    fn eq(&self, other: &Self) -> bool {
        self.round == other.round
    }
}

/// The properties of a component that needs nothing else.
#[derive(PartialEq, Properties)]
pub struct AppProps {
    pub app: AppContext,
}

impl AppContext {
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
    pub fn snapshot(&self) -> Option<Snapshot> {
        self.side(self.state.lead, self.state.is_decoding())
    }

    /// Any family's method, at the same place in the text.
    pub fn snapshot_of(&self, family: Family) -> Option<Snapshot> {
        self.side(family, self.state.is_decoding())
    }

    /// The encoder or the decoder, whichever way the switch is set.
    pub fn side(&self, family: Family, is_decoding: bool) -> Option<Snapshot> {
        let (state, leads) = (&self.state, family == self.state.lead);
        let cursor = match state.cursor {
            Cursor::Step(_) if !leads => match self.snapshot()? {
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
        Snapshot::new(trace, cursor, is_decoding, &self.bench)
    }

    /// The cursor as a link records it.
    pub fn step(&self) -> Option<usize> {
        match self.state.cursor {
            Cursor::End => None,
            Cursor::Step(step) => Some(step),
            Cursor::Offset(_) => self.snapshot().map(|snapshot| snapshot.steps),
        }
    }

    pub fn link(&self) -> String {
        write(&self.state, self.step())
    }
}
