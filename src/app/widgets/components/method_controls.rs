//! The choice of method and its parameters, made from the registry.

use yew::prelude::*;

use super::fetched::fetched;
use super::field::field;
use super::menu::Menu;
use super::method_picker::{MethodPicker, PickerProps};
use super::select::Select;
use super::size::use_is_narrow;
use super::table_editor::{EditorProps, TableEditor};
use crate::app::state::Action;
use crate::app::widgets::method_search::SearchScope;
use crate::compression::method::common::{PROBABILITIES, has_no_probabilities};
use crate::compression::method::convention::Convention;
use crate::compression::method::registry::guessing::MODEL;
use crate::compression::method::{Parameter, Spec, registry};

/// More fields than this beside the menu would take a second row.
const MOST_OUTSIDE: usize = 2;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub spec: Spec,
    pub scope: SearchScope,
    pub folded: Folded,
    pub dispatch: Callback<Action>,
    /// More for the menu.
    #[prop_or_default]
    pub more: Html,
}

/// How much is a click away, in the menu.
#[derive(Clone, Copy, PartialEq)]
pub enum Folded {
    /// In a narrow app, the others too.
    MinorParameters,
    Parameters,
    /// One menu then holds both the choice of method and its parameters.
    All,
}

#[component]
pub fn MethodControls(Props { spec, scope, folded, dispatch, more }: &Props) -> Html {
    let node = use_node_ref();
    let has_room = !use_is_narrow(&node) && *folded == Folded::MinorParameters;
    let mut outside = 0..if has_room { MOST_OUTSIDE } else { 0 };
    let family = spec.method().family();
    let control = |it: &'static Parameter| {
        field(*it, &spec.values().spelled(*it), setter(dispatch, spec, *it))
    };
    let (main, minor): (Vec<_>, Vec<_>) = spec
        .values()
        .parameters()
        .filter(|&&it| (it.matters)(spec.values()) && it != PROBABILITIES)
        .partition(|it| it.is_main && !it.is_long && outside.next().is_some());
    let options = html! {
        <>
            <p class="hint">{spec.method().summary}</p>
            {conventions(dispatch, spec)}
            <>{for minor.into_iter().map(control)}</>
            {more.clone()}
        </>
    };
    let is_one_menu = *folded == Folded::All;
    html! {
        <div ref={node} class="controls method-controls">
            <Menu label={spec.method().title} subject="Method" class="menu-form">
                {fetched!(controls, "The list of methods", MethodPicker, PickerProps { scope: *scope, chosen: spec.method(), dispatch: dispatch.clone(), closes: !is_one_menu })}
                if is_one_menu { {options.clone()} }
            </Menu>
            if let Some(table) = spec.get(PROBABILITIES) {
                <Menu label={if has_no_probabilities(spec.values()) { "Table" } else { "Your table" }} class="menu-form">
                    {fetched!(controls, "The table's editor", TableEditor, EditorProps {
                        label: "Probabilities or counts",
                        table: table.into(),
                        on_change: dispatch.reform(move |table| Action::adjust(family, PROBABILITIES, table)),
                        on_clear: Some(dispatch.reform(move |()| Action::adjust(family, PROBABILITIES, String::new()).undoable())),
                        hint: None,
                    })}
                </Menu>
            }
            <>{for main.into_iter().map(control)}</>
            if !is_one_menu { <Menu label="Options" class="menu-form">{options}</Menu> }
        </div>
    }
}

fn setter(dispatch: &Callback<Action>, spec: &Spec, parameter: Parameter) -> Callback<String> {
    let (family, dispatch) = (spec.method().family(), dispatch.clone());
    Callback::from(move |typed: String| {
        let model = registry::find(&typed).filter(|_| parameter == MODEL).map(Action::Model);
        let action =
            model.or(parameter.read(&typed).ok().map(|it| Action::Adjust(family, parameter, it)));
        action.into_iter().for_each(|action| dispatch.emit(action));
    })
}

fn conventions(dispatch: &Callback<Action>, spec: &Spec) -> Html {
    let known = Convention::all_for(spec.model_method()).map(|it| (it.name, it.title));
    let options = Vec::from_iter([("none", "none")].into_iter().chain(known));
    let (label, value) = ("Convention", spec.convention().map_or("none", |it| it.name));
    let family = spec.method().family();
    let on_change = dispatch.reform(move |name| Action::Adopt(family, name));
    html! {
        if options.len() > 1 {
            <div class="field">
                <label title="Sets the options and the notation of a book or a course">
                    <span>{label}</span><Select {label} {options} {value} {on_change} />
                </label>
            </div>
        }
    }
}
