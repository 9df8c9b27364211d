//! The box in which a machine or a grammar is typed, with its presets.

use yew::prelude::*;

use crate::app::state::Action;
use crate::app::state::settings::LOCKED;
use crate::app::views::contexts::descriptor::VIEW;
use crate::app::views::contexts::examples::EXAMPLES;
use crate::app::widgets::components::{Entry, EntryKind, Form, Select};
use crate::compression::method::Parameter;
use crate::compression::method::registry::arithmetic::RULES;
use crate::compression::model::notation::{Presets, expanded};

pub fn editor(
    form: &Form,
    parameter: Parameter<String>,
    label: &'static str,
    presets: Presets,
) -> Html {
    let (spec, family) = (&form.spec, form.spec.method().family());
    let source = expanded(spec.values().string(parameter), presets).to_owned();
    let preset = presets.iter().find(|preset| preset.1 == source).map(|preset| preset.0);
    let mut options = Vec::from_iter(presets.iter().map(|&(name, _)| (name, name)));
    options.extend(preset.is_none().then_some(("", "your own")));

    let choose = move |source: String| Action::adjust(family, parameter, source);
    let on_change = form.dispatch.reform(choose);
    // A grammar takes only its own texts, so its preset comes with one.
    let is_locked = form.setting(LOCKED);
    let on_preset = form.dispatch.reform(move |name: String| {
        let choice = format!("{}={name}", RULES.name);
        let example = EXAMPLES
            .iter()
            .find(|it| parameter == RULES && !is_locked && it.settings.ends_with(&choice));
        example.map_or_else(|| choose(name).undoable(), |it| Action::Visit(VIEW.link_to(it)))
    });
    html! {
        <div class="editor">
            <Entry {label} value={source} shape={EntryKind::Lines} {on_change} />
            <Select label="Preset" {options} value={preset.unwrap_or_default()} on_change={on_preset} />
        </div>
    }
}

/// What is wrong with the machine, the grammar or the text. It lies over the figure, and moves nothing.
pub fn problem(problem: Option<&str>) -> Html {
    html!(<div class="overlay" role="alert">{problem.map(|it| html!(<p class="notice">{it}</p>))}</div>)
}
