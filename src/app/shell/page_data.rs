//! All that the page needs for one state.

use std::rc::Rc;

use yew::prelude::*;

use super::stand_in::stand_in_notice;
use super::values::ValuesEvent;
use crate::app::runtime::Needs;
use crate::app::state::Inputs;
use crate::app::state::settings::{VALUES, WORKING};
use crate::app::views::list::{load_view, load_working};
use crate::app::views::summary::Summary;
use crate::app::views::values::values;
use crate::app::widgets::components::Form;
use crate::compression::on_demand::on_demand;

#[derive(Default)]
pub struct PageData {
    pub summary: Rc<Summary>,
    /// The view's component with its own data, once its code has come.
    pub body: Option<Html>,
    pub progress: Option<String>,
    pub has_awaited_sample: bool,
    /// Why something else is shown than what was asked for.
    pub notice: Option<Html>,
    /// What reports the numbers, if they are asked for.
    pub values: Option<Html>,
}

impl PageData {
    pub fn of(needs: &mut Needs, form: &Rc<Form>) -> Self {
        let (has_awaited_sample, summary) =
            (needs.has_awaited_sample(), Rc::new(Summary::of(needs)));
        let is_working = needs.state.setting(WORKING) && needs.state.inputs() == Inputs::Steps;
        let load = async |(view, is_working)| {
            if is_working { load_working().await } else { load_view(view).await }
        };
        let body = needs
            .compute((needs.state.view, is_working), load)
            .map(|draw| draw(needs, form.clone()));
        let notice = stand_in_notice(needs, &form.dispatch);
        type Report = fn(&mut Needs, &Summary) -> Html;
        let download = async || {
            on_demand!(
                values,
                Report,
                |needs, summary| html!(<ValuesEvent values={values(needs, summary)} />)
            )
            .await
        };
        let report = needs.state.setting(VALUES).then(|| needs.fetched(download)).flatten();
        let values = report.map(|report| report(needs, &summary));
        Self { summary, body, notice, values, progress: needs.progress(), has_awaited_sample }
    }
}
