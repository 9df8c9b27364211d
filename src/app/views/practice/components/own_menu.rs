//! The menu in which a lecturer types a problem. It is set at once, and the link holds it.

use yew::prelude::*;

use crate::app::state::Action;
use crate::app::views::practice::descriptor::{
    EXERCISE, OWN_BELIEVED, OWN_BITS, OWN_CHAIN, OWN_JOINT, OWN_LOOKAHEAD, OWN_SYMBOLS, OWN_TABLE,
    OWN_TEXT, OWN_WINDOW, PANEL, PracticePanel,
};
use crate::app::views::practice::exercise::Material;
use crate::app::views::practice::problem::{ProblemChoice, exercise_on};
use crate::app::widgets::components::table_editor::TableEditor;
use crate::app::widgets::components::{Entry, Form, Menu};
use crate::compression::method::Parameter;
use crate::compression::model::typed_table::TypedTable;
use std::rc::Rc;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub form: Rc<Form>,
    /// Why there is no problem. The menu may cover the panel that says so.
    pub refusal: Option<String>,
}

#[component]
pub fn OwnMenu(Props { form, refusal }: &Props) -> Html {
    let exercise = exercise_on(form.setting(EXERCISE));
    let (material, is_decoding) =
        (exercise.terms.material, form.is_decoding() && exercise.has_decoding());
    let matrix = match material {
        Material::Joint => Some(OWN_JOINT),
        Material::Chain => Some(OWN_CHAIN),
        _ => None,
    };
    // The text answers a decoding problem, so it is shown only to one who typed it or asks for it.
    let seen = use_state_eq(String::new);
    let text = form.setting(OWN_TEXT);
    let is_hidden = is_decoding && !text.is_empty() && text != *seen;
    let on_text = {
        let seen = seen.setter();
        form.setter(OWN_TEXT).reform(move |typed: String| {
            seen.set(typed.clone());
            typed
        })
    };
    let toggle = {
        let (seen, text) = (seen.setter(), text.clone());
        Callback::from(move |_| seen.set(if is_hidden { text.clone() } else { String::new() }))
    };
    let clear = form.on(Action::All(
        matrix
            .map_or(vec![OWN_TEXT, OWN_TABLE], |it| vec![it])
            .into_iter()
            .map(|it| Action::set(it, String::new()))
            .collect(),
    )
    .undoable());
    let entry = |setting: Parameter<String>, placeholder: &'static str, on_change| html!(<Entry label={setting.label} value={form.setting(setting)} {placeholder} {on_change} />);
    // Its editor points at that itself.
    let table = form.string(OWN_TABLE);
    let is_table_faulty =
        material.has_table() && !table.trim().is_empty() && TypedTable::read(table).is_err();
    let is_own = ProblemChoice::of(&form.settings).is_own();
    html! {
        <Menu label="Set your own" class="menu-form own-problem">
            if material.has_table() {
                <TableEditor label={OWN_TABLE.label} table={form.setting(OWN_TABLE)} on_change={form.setter(OWN_TABLE)} />
            }
            if material == Material::Belief { {entry(OWN_BELIEVED, "all equally likely", form.setter(OWN_BELIEVED))} }
            if let Some(matrix) = matrix { {form.field(matrix)} } else if !is_hidden { {entry(OWN_TEXT, "", on_text)} }
            if is_decoding && !text.is_empty() {
                <button onclick={toggle}>{if is_hidden { "Show the text, which is the answer" } else { "Hide the text" }}</button>
            }
            if material == Material::Alphabet {
                {entry(OWN_SYMBOLS,  "those of the text", form.setter(OWN_SYMBOLS))}
            }
            if material == Material::TableAndRegisters {
                {form.field(OWN_BITS)}
                if form.setting(OWN_BITS) == 0 { <p class="hint">{"With 0, m is the least that will do."}</p> }
            }
            if material == Material::Window { {form.field(OWN_WINDOW)}{form.field(OWN_LOOKAHEAD)} }
            if let Some(refusal) = refusal {
                <p class="problem">{(!is_table_faulty).then_some(refusal)}</p>
            } else {
                <p class="hint">{if form.setting(PANEL) == PracticePanel::Set { "Add puts it in the assignment, the same for everybody." } else { "The problem is set as you type. Share gives its link." }}</p>
            }
            if is_own { <button data-closes="" onclick={clear}>{if matrix.is_some() { "Clear the table" } else { "Clear the text and table" }}</button> }
        </Menu>
    }
}
