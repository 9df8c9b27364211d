//! The whole working on one sheet, in place of a view's pictures.

use yew::prelude::*;

use super::export::menu::TraceExport;
use super::form::ViewProps;
use super::keep_previous::KeepPrevious;
use super::menu::Menu;
use super::method_controls::Folded;
use crate::app::browser::transfer::download;
use crate::app::browser::window::window;
use crate::app::format::export::file::file_name;
use crate::app::format::export::sheet::{SheetPart, WorkingSheet};
use crate::app::format::export::table::is_long;
use crate::app::runtime::Published;
use crate::compression::method::Trace;

pub struct WorkingData {
    pub sheet: Option<WorkingSheet>,
    /// The encoder's trace, with all its steps.
    pub sent: Option<Published<Trace>>,
}

#[component]
pub fn Working(ViewProps { form, data }: &ViewProps<WorkingData>) -> Html {
    let save =
        |title: &'static str, extension: &'static str, write: fn(&WorkingSheet) -> String| {
            let (data, disabled) = (data.clone(), data.sheet.is_none());
            let onclick = move |_| {
                data.sheet
                    .iter()
                    .for_each(|it| download(&file_name(&it.title, extension), write(it).as_bytes()))
            };
            html!(<button data-closes="" {disabled} {onclick}>{title}</button>)
        };
    let has_method = (form.scope.view.uses_method)(form.spec.method());
    let content = data
        .sheet
        .as_ref()
        .map(|sheet| html!(<><h2>{&sheet.title}</h2>{for sheet.parts.iter().map(part)}</>));
    html! {
        <section class="sheet card" aria-label="Working">
            <div class="panel-head">
                if has_method { {form.methods(Folded::MinorParameters)} }
                <div class="controls">
                    // Printing an embedded sheet would print the page around it.
                    if !form.is_guest { <button onclick={|_| _ = window().print()}>{"Print"}</button> }
                    <Menu label="Save as" class="menu-list">
                        {save("Web page", "html", WorkingSheet::html)}
                        {save("Markdown", "md", WorkingSheet::markdown)}
                        {save("LaTeX", "tex", WorkingSheet::latex)}
                    </Menu>
                    if has_method { <TraceExport trace={data.sent.clone()} /> }
                </div>
            </div>
            <KeepPrevious class="sheet-parts" {content} />
        </section>
    }
}

fn part(SheetPart { title, words, table, values }: &SheetPart) -> Html {
    let class = |classes: &str| {
        classes!(
            ["number", "symbols", "digits"]
                .into_iter()
                .filter(|it| classes.contains(it))
                .collect::<Vec<_>>()
        )
    };
    html! {
        <div class="sheet-part">
            <h3>{*title}</h3>
            <div>
                if !words.is_empty() { <p>{words}</p> }
                if table.count > 0 {
                    <div class="results" tabindex="0" role="group" aria-label={*title}>
                        <table class="table">
                            <thead><tr>for column in &table.columns { <th scope="col" class={class(column.class)}>{&column.heading}</th> }</tr></thead>
                            <tbody>
                                for row in table.rows() { <tr>for (cell, column) in row.cells.iter().zip(&table.columns) { <td class={classes!(class(column.class), is_long(cell).then_some("long"))}>{cell}</td> }</tr> }
                            </tbody>
                        </table>
                    </div>
                }
                if !values.is_empty() { <dl>for (name, value) in values { <><dt>{*name}</dt><dd class="symbols">{value}</dd></> }</dl> }
            </div>
        </div>
    }
}
