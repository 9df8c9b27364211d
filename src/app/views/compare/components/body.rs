//! The Compare view.

use yew::prelude::*;

use super::costs::costs;
use super::results::Results;
use crate::app::state::files::Sample;
use crate::app::state::{Action, FileAction};
use crate::app::views::compare::descriptor::AGAINST;
use crate::app::views::compare::needs::CompareData;
use crate::app::widgets::components::{DataProps, measuring_status};

#[component]
pub fn Body(DataProps { app, data }: &DataProps<CompareData>) -> Html {
    let state = &app.state;
    let source = |sample: &'static Sample| {
        let pressed = (state.sample() == Some(sample)).to_string();
        let onclick = app.on(Action::File(FileAction::OpenSample(sample)));
        html!(<button aria-pressed={pressed} title={sample.summary} {onclick}>{sample.title}</button>)
    };
    let controls = html! {
        <div class="controls compare-sources scrolls-sideways" role="group" aria-label="Sources">
            <span class="hint">{"Or try:"}</span>
            <>{for Sample::ALL.iter().map(source)}</>
            {measuring_status(app, data.comparison.as_ref().map(|it| &it.1))}
        </div>
    };
    html! {
        <Results
            comparison={data.comparison.clone()}
            sample={state.sample()}
            {controls}
            on_measure={app.dispatch.reform(Action::Measure)}
            costs={costs(app, data.sides.as_ref())}
            is_empty={state.text.is_empty()}
            opens_on_costs={state.spelled(AGAINST) != AGAINST.default}
        />
    }
}
