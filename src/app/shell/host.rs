//! Where an app lives, and what it is given there.

use std::cell::Cell;
use std::rc::Rc;

use by_address::ByAddress;
use yew::prelude::*;

use crate::app::browser::address;
use crate::app::state::State;

#[derive(Clone, PartialEq)]
pub enum Host {
    /// The app is the page, and keeps its state in the address.
    Page,
    /// It is a part of some other page.
    Guest(ByAddress<Rc<HostPage>>),
}

#[derive(Default)]
pub struct HostPage {
    /// Gets each new state and step.
    pub on_change: Callback<(Rc<State>, Option<usize>)>,
    /// The state of an element that has been taken out of the page, for when it is put back.
    pub kept: Cell<Option<Rc<State>>>,
}

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub link: AttrValue,
    pub host: Host,
    #[prop_or_default]
    pub group: AttrValue,
}

impl Props {
    pub fn link_to_open(&self) -> String {
        let addressed = (self.host == Host::Page).then(address::read);
        addressed.filter(|link| link.len() > 1).unwrap_or_else(|| self.link.to_string())
    }
}
