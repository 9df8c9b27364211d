//! What any component may ask of its surroundings. A key changes none of it.

use std::rc::Rc;

use by_address::ByAddress;
use yew::prelude::*;

use crate::app::browser::highlight::Highlight;
use crate::app::runtime::Scheduler;
use crate::app::state::settings::Theme;

#[derive(Clone, PartialEq)]
pub struct Environment {
    /// For animations, and for work that the user asks for.
    pub scheduler: ByAddress<Rc<Scheduler>>,
    pub highlight: ByAddress<Rc<Highlight>>,
    /// Whether it is Share's preview, which shows what somebody else would get.
    pub is_preview: bool,
    /// In somebody else's page, which may have several and keeps its landmarks to itself.
    pub is_element: bool,
    pub is_visible: bool,
    /// A canvas must be painted again when either of these changes.
    pub theme: Theme,
    pub is_printing: bool,
}

#[hook]
pub fn use_environment() -> Environment {
    use_context().expect("the root provides it")
}
