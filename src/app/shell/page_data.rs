//! All that the page needs for one state.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::runtime::{Needs, PrimerStatus};
use crate::app::state::Action;
use crate::app::views::list::load_view;
use crate::app::widgets::components::{AppContext, download_failure, downloading};
use crate::app::widgets::summary::Summary;

pub struct PageData {
    pub summary: Rc<Summary>,
    /// The view's component, with its own data.
    pub body: Html,
    pub progress: Option<String>,
    pub primer: PrimerStatus,
}

impl PageData {
    pub fn of(needs: &mut Needs, app: &AppContext) -> Self {
        let (summary, view) = (Rc::new(Summary::of(needs)), needs.state.view);
        let code =
            needs.compute((view, needs.state.retries), async |(view, _)| load_view(view).await);
        let body = match code.map(|code| **code) {
            Some(Some(draw)) => draw(needs, app.clone()),
            Some(None) => download_failure(view.title, app.on(Action::Retry)),
            None => downloading(view.title),
        };
        Self { summary, body, progress: needs.progress(), primer: needs.primer }
    }
}
