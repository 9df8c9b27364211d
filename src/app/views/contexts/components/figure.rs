//! What each kind of model gives the view to lay out.

use yew::prelude::*;

use crate::app::views::contexts::descriptor::FIND;
use crate::app::widgets::components::{Entry, Form, SidePanel};

pub struct ModelFigure {
    /// `None` while it is being worked out.
    pub picture: Option<Html>,
    pub side: Vec<SidePanel>,
}

/// The box that searches the contexts.
pub fn find(form: &Form) -> Html {
    let value = form.string(FIND).to_owned();
    html!(<Entry label="Find a context" {value} on_change={form.setter(FIND)} />)
}
