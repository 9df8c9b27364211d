//! All that the page needs for one state.

use std::rc::Rc;

use yew::prelude::*;

use super::stand_in::stand_in_notice;
use crate::app::runtime::{Needs, PrimerStatus};
use crate::app::state::settings::WORKING;
use crate::app::state::{Action, Inputs};
use crate::app::views::list::{load_view, load_working};
use crate::app::widgets::components::{AppContext, download_failure, downloading};
use crate::app::widgets::summary::Summary;

pub struct PageData {
    pub summary: Rc<Summary>,
    /// The view's component, with its own data.
    pub body: Html,
    pub progress: Option<String>,
    pub primer: PrimerStatus,
    /// Why something else is shown than what was asked for.
    pub notice: Option<Html>,
}

impl PageData {
    pub fn of(needs: &mut Needs, app: &AppContext) -> Self {
        let (summary, view) = (Rc::new(Summary::of(needs)), needs.state.view);
        let is_working = needs.state.setting(WORKING) && needs.state.inputs() == Inputs::Steps;
        let load = async |(view, is_working, _)| {
            if is_working { load_working().await } else { load_view(view).await }
        };
        let code = needs.compute((view, is_working, needs.state.retries), load);
        let code = code.map(|code| **code);
        let body = match code {
            Some(Some(draw)) => draw(needs, app.clone()),
            Some(None) => download_failure(view.title, app.on(Action::Retry)),
            None => downloading(view.title),
        };
        let stand_in = stand_in_notice(needs, app);
        let failure = || download_failure("Part of the page", app.on(Action::Retry));
        // If the view itself is missing, it has said so.
        let notice = (needs.lacks_code && !matches!(code, Some(None))).then(failure).or(stand_in);
        Self { summary, body, notice, progress: needs.progress(), primer: needs.primer }
    }
}
