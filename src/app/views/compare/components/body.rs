//! The Compare view.

use yew::prelude::*;

use super::costs::costs;
use super::results::Results;
use crate::app::state::files::Sample;
use crate::app::state::settings::LOCKED;
use crate::app::state::{Action, TextAction};
use crate::app::views::compare::descriptor::{AGAINST, ALL};
use crate::app::views::compare::needs::CompareData;
use crate::app::widgets::components::{ViewProps, measuring_status};

#[component]
pub fn Body(ViewProps { form, data }: &ViewProps<CompareData>) -> Html {
    let source = |sample: &'static Sample| {
        let pressed = (data.sample == Some(sample)).to_string();
        let onclick = form.on(Action::Text(TextAction::OpenSample(sample)));
        html!(<button aria-pressed={pressed} title={sample.summary} {onclick}>{sample.title}</button>)
    };
    let controls = html! {
        <div class="controls compare-sources scrolls-sideways" role="group" aria-label="Sources">
            if !form.setting(LOCKED) {
                <span class="hint">{"Or try:"}</span>
                <>{for Sample::ALL.iter().map(source)}</>
            }
            {measuring_status(&form.dispatch, data.comparison.as_ref().map(|it| &it.1))}
        </div>
    };
    html! {
        <Results
            comparison={data.comparison.clone()}
            sample={data.sample}
            source_rate={data.source_rate}
            shows_all={form.setting(ALL)}
            on_toggle={form.on(Action::set(ALL, !form.setting(ALL)))}
            {controls}
            on_measure={form.dispatch.reform(Action::Measure)}
            costs={costs(form, data)}
            is_empty={data.is_empty}
            opens_on_costs={form.string(AGAINST) != AGAINST.default}
        />
    }
}
