//! The Dictionary view.

use yew::prelude::*;

use super::parts::{CodeStrip, Column, MethodControls, Panel, Row, RowSource, Rows};
use super::scene::SceneProps;
use super::spotlight::span_attribute;
use crate::page::Look;
use crate::page::dictionary::table::Table;
use crate::page::words::shortened;

#[component]
pub fn Dictionary(SceneProps { scene }: &SceneProps) -> Html {
    let content = scene
        .look()
        .map(|look| html!(<>{entries(&look)}<CodeStrip scene={scene.clone()} {look} /></>));
    let controls = html!(<MethodControls scene={scene.clone()} />);
    html!(<Panel title="Dictionary" class="stage" {controls} {content} />)
}

/// The dictionary at the cursor, with the phrase just matched and the entry just made.
pub fn entries(look: &Look) -> Html {
    let table = Table::at(look);
    let columns = table.headings.into_iter().zip(["number narrow", "symbols", "symbols"]);
    let columns = Vec::from_iter(columns.map(|(heading, class)| Column::new(heading, class)));
    let (count, follow) = (table.rows(), table.made.or(table.rows().checked_sub(1)));
    let source = RowSource::new(move |index| {
        let row = table.row(index)?;
        let class = match Some(index) {
            index if index == table.made => "current",
            index if index == table.used => "used",
            _ => "",
        };
        Some(Row { cells: row.cells.into(), span: Some(row.span), class, ..Row::default() })
    });
    let matched = look.step().filter(|step| !step.symbols.is_empty()).map(|step| {
        let trace = look.trace();
        let token = Vec::from_iter(step.token().iter().map(u32::to_string)).join(", ");
        html! {
            <p class="matched" data-span={span_attribute(&trace.span(&step))}>
                {"Matched "}<b class="symbols">{shortened(&trace.reading.show(step.symbols), 14)}</b>{format!(", sent as {token}")}
            </p>
        }
    });
    html!(<><Rows label="Dictionary entries" {columns} {count} {source} {follow} empty="No entries yet." />{matched}</>)
}
