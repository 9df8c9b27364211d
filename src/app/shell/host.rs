//! Where an app lives: what it opens on there, and where its work and its address go.

use std::cell::Cell;
use std::rc::Rc;

use by_address::ByAddress;
use yew::prelude::*;

use crate::app::browser::address;
use crate::app::browser::surroundings::is_framed;
use crate::app::browser::tab_storage::{EMBED, PAGE, TabStorage};
use crate::app::state::linked::stands_alone;
use crate::app::state::{State, link};
use crate::app::views::list::VIEWS;

#[derive(Clone, PartialEq)]
pub enum Host {
    /// The app is the page, and has the address.
    Page,
    /// It is an element in some other page.
    Element(ByAddress<Rc<HostPage>>),
    /// It shows what a link would give somebody else.
    Preview,
}

pub struct HostPage {
    /// Gets each new state and step.
    pub on_change: Box<OnChange>,
    /// The state of an element that has been taken out of the page, for when it is put back.
    pub kept: Cell<Option<State>>,
}

type OnChange = dyn Fn(&State, Option<usize>);

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    /// A page opens on this only if its address has none.
    pub link: AttrValue,
    pub host: Host,
    #[prop_or_default]
    pub group: AttrValue,
}

impl Props {
    fn address(&self) -> (String, Option<String>) {
        let addressed = (self.host == Host::Page).then(address::read).unwrap_or_default();
        (if addressed.0.len() > 1 { addressed.0 } else { self.link.to_string() }, addressed.1)
    }

    /// An embed has work of its own, and never writes the page's.
    fn storage(&self, stands_alone: bool) -> TabStorage {
        if self.has_the_tab() && !stands_alone { PAGE } else { EMBED }
    }

    /// Many frames and elements may share a tab, so they store only their logs. A frame's history is
    /// also its host's, where Back should leave the page.
    pub fn has_the_tab(&self) -> bool {
        self.host == Host::Page && !is_framed()
    }

    pub fn open(&self) -> State {
        let (link, bookmark) = self.address();
        let kept = match &self.host {
            Host::Preview => Some(State::at(VIEWS, &link)),
            Host::Element(page) => page.kept.take(),
            Host::Page => None,
        };
        if let Some(state) = kept {
            return state;
        }
        let storage = self.storage(stands_alone(&link));
        // Earlier releases kept an embed's logs among the page's.
        let logs = [PAGE, storage].into_iter().flat_map(TabStorage::read_logs);
        let is_resumed = self.has_the_tab() && (storage == PAGE || bookmark.is_some());
        let record = if is_resumed { storage.read_work() } else { String::new() };
        let state =
            State::resume(VIEWS, &record, &link, bookmark.as_deref().filter(|_| is_resumed));
        self.bookmark(&link, state.with_logs(logs))
    }

    /// The state at the address that the page has just come to.
    pub fn follow_address(&self, mut state: State) -> State {
        let (link, bookmark) = self.address();
        if self.has_the_tab() && (state.stands_alone() || stands_alone(&link)) {
            self.store(&state);
            return self.open();
        }
        state.come_to(&link, bookmark.as_deref().filter(|_| self.has_the_tab()));
        self.bookmark(&link, state)
    }

    /// Makes an address the page's own, so that a reload does not open it afresh.
    fn bookmark(&self, link: &str, state: State) -> State {
        if self.has_the_tab() {
            address::write(link.trim_start_matches('#'), &state.bookmark(), false);
        }
        self.store(&state);
        state
    }

    pub fn store(&self, state: &State) {
        if self.has_the_tab() {
            self.storage(state.stands_alone()).write_work(&state.record());
        }
    }

    pub fn store_log(&self, state: &State, subject: &str, lines: &str) {
        if self.host != Host::Preview {
            self.storage(state.stands_alone()).write_log(subject, lines);
        }
    }

    /// Passes on what the user has done.
    pub fn report(&self, state: &State, step: Option<usize>, is_landmark: bool) {
        match &self.host {
            Host::Page => address::write(&link::write(state, step), &state.bookmark(), is_landmark),
            Host::Element(page) => (page.on_change)(state, step),
            Host::Preview => {}
        }
        self.store(state);
    }
}
