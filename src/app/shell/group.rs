//! Elements of one group share their text and their cursor.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use yew::{AttrValue, Callback};

use crate::app::runtime::Snapshot;
use crate::app::state::{Action, Cursor, Shown, State};

thread_local!(static MEMBERS: RefCell<Vec<Weak<Member>>> = const { RefCell::new(Vec::new()) });

/// Dropping it leaves the group.
pub struct Member {
    group: AttrValue,
    dispatch: Callback<Action>,
    /// Whether the others have yet to follow it.
    pub is_leading: Cell<bool>,
    /// What it shows, and the byte that its cursor is at if that is known.
    place: RefCell<(Shown, Option<usize>)>,
    has_given_text: Cell<bool>,
}

impl Member {
    /// It leads the others if it is the first that was given a text.
    pub fn join(group: AttrValue, dispatch: Callback<Action>, state: &State) -> Rc<Self> {
        let (place, has_given_text) =
            (RefCell::new((Shown::clone(state), None)), state.has_given_text().into());
        let member =
            Rc::new(Self { group, dispatch, is_leading: Cell::default(), place, has_given_text });
        let leader = member
            .others()
            .into_iter()
            .find(|it| it.has_given_text.get() || !state.has_given_text());
        member.is_leading.set(leader.inspect(|leader| member.follow(leader)).is_none());
        MEMBERS.with_borrow_mut(|members| {
            members.retain(|it| it.strong_count() > 0);
            members.push(Rc::downgrade(&member));
        });
        member
    }

    /// Notes where it stands, and has the others follow if they should and its step has been reached.
    pub fn note(&self, state: &State, snapshot: Option<&Snapshot>) {
        let offset = snapshot.filter(|_| !state.shows_image()).map(Snapshot::offset);
        self.place.replace((Shown::clone(state), offset));
        self.has_given_text.set(state.has_given_text());
        if (state.cursor.step().is_none() || snapshot.is_some()) && self.is_leading.take() {
            self.others().iter().for_each(|other| other.follow(self));
        }
    }

    fn follow(&self, leader: &Self) {
        let (theirs, offset) = leader.place.borrow().clone();
        let has_same_steps = theirs.leading_spec() == self.place.borrow().0.leading_spec();
        let cursor = match theirs.cursor {
            Cursor::Step(_) if !has_same_steps => offset.map_or(Cursor::End, Cursor::Offset),
            cursor => cursor,
        };
        self.dispatch.emit(Action::Follow {
            text: theirs.text,
            cursor,
            is_given: leader.has_given_text.get(),
        });
    }

    fn others(&self) -> Vec<Rc<Self>> {
        let is_other = |it: &Rc<Self>| it.group == self.group && !std::ptr::eq(&**it, self);
        MEMBERS.with_borrow(|members| {
            members.iter().filter_map(Weak::upgrade).filter(is_other).collect()
        })
    }
}
