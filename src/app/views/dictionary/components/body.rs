//! The Dictionary view: a picture of the current step, with the method's tables beside it.

use yew::prelude::*;

use super::files::{FileButtons, FileProps};
use super::sliders::{more_options, sliders};
use super::step::figure;
use super::typed::own_tokens;
use crate::app::format::table::Table;
use crate::app::views::dictionary::descriptor::{DICTIONARY, FIND};
use crate::app::views::dictionary::needs::DictionaryData;
use crate::app::views::dictionary::presenters;
use crate::app::widgets::components::fetched::fetched;
use crate::app::widgets::components::{
    Entry, Folded, MainAndSide, MethodControls, Panel, SidePanel, ViewProps, step_rows,
};

#[component]
pub fn Body(ViewProps { form, data }: &ViewProps<DictionaryData>) -> Html {
    let method = form.spec.method();
    let Some(presenter) = presenters::of(method) else { return Html::default() };
    let mut side = Vec::from_iter(data.panels.iter().map(|&(title, panel, ref picture)| {
        let is_narrowed = panel.is_searched && !form.string(FIND).is_empty();
        let empty = if is_narrowed { "No row has that text or code." } else { panel.empty };
        let rows = |table: &Table, label: Option<_>| step_rows(&form.dispatch, table.clone(), label.unwrap_or(title), empty);
        let content = data.snapshot.as_ref().zip(picture.as_ref()).map(|(at, it)| figure(form, at, it, rows));
        let controls = html!(if panel.is_searched { <Entry label="Find" value={form.setting(FIND)} on_change={form.setter(FIND)} /> });
        SidePanel { title, controls, content, is_wide: panel.is_wide }
    }));
    let SidePanel { title, content, .. } = side.remove(0);
    let controls = html! {
        <>
            <div class="controls dictionary-controls">
                <MethodControls spec={form.spec.clone()} scope={form.scope} folded={Folded::Parameters} dispatch={&form.dispatch} more={more_options(form)} />
                {sliders(form)}
                if method.file.is_some() { {fetched!(real_files, "Real files", FileButtons, FileProps { form: form.clone(), data: data.clone() })} }
            </div>
            if form.is_decoding() { {own_tokens(form, data, presenter.samples)} }
        </>
    };
    let class = classes!("dictionary", DICTIONARY.shows(method).then_some("with-trie"));
    html!(<MainAndSide {class} {side}><Panel {title} {controls} {content} /></MainAndSide>)
}
