//! Reads a table out of the page.

use std::iter::{once, repeat_n};

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::offer::{Content, Format, Offer};
use super::sources::ExportSources;
use crate::app::browser::elements::all;
use crate::app::format::export::table::TableFormat;
use crate::app::format::table::{Column, Table};
use crate::app::format::words::counted;

pub fn offer(table: Element, sources: &ExportSources, panel_title: &str) -> Offer {
    let label = sources.find(&table).map(|it| it.label.to_string());
    let label = label.or_else(|| table.get_attribute("aria-label"));
    let label = label.or_else(|| all(&table, "caption").next().map(|it| text(&it)));
    let count = sources.find(&table).map_or_else(|| body(&table).count(), |it| it.table.count);
    let format = |format: TableFormat| {
        let (table, sources) = (table.clone(), sources.clone());
        Format::new(format.title(), format.extension(), move || {
            Content::Text(
                format.write(&sources.find(&table).map_or_else(|| read(&table), |it| it.table)),
            )
        })
    };
    Offer {
        caption: format!("{}, {}", label.as_deref().unwrap_or("Table"), counted(count, "row")),
        title: label.unwrap_or_else(|| panel_title.to_owned()),
        formats: TableFormat::ALL.map(format).into(),
    }
}

/// One that is wholly in the page.
fn read(table: &Element) -> Table {
    let written = |cell: Option<Element>| cell.as_ref().map(text).unwrap_or_default();
    let column = |cell: Option<Element>| {
        let is_number = cell.as_ref().is_some_and(|it| it.matches(".number, .bars") == Ok(true));
        Column::new(written(cell), if is_number { "number" } else { "" })
    };
    let columns = all(table, "tr").take(1).flat_map(|row| cells(&row)).map(column).collect();
    Table::of(columns, body(table).map(|row| Vec::from_iter(cells(&row).map(written))))
}

fn body(table: &Element) -> impl Iterator<Item = Element> + use<> {
    all(table, "tr").skip(1)
}

/// One for each column: `None` where a cell runs on from the left.
fn cells(row: &Element) -> impl Iterator<Item = Option<Element>> + use<> {
    all(row, "th, td").flat_map(|cell| {
        let span = cell.get_attribute("colspan").and_then(|it| it.parse().ok()).unwrap_or(1_usize);
        once(Some(cell)).chain(repeat_n(None, span.saturating_sub(1)))
    })
}

/// A cell's `data-value`, or else what it reads as. One that holds only a picture gives the picture's description.
fn text(cell: &Element) -> String {
    if let Some(value) = cell.get_attribute("data-value") {
        return value;
    }
    let shown = cell.unchecked_ref::<HtmlElement>().inner_text();
    let described = || all(cell, "[aria-label]").next()?.get_attribute("aria-label");
    match Vec::from_iter(shown.split_whitespace()).join(" ") {
        words if words.is_empty() => described().unwrap_or_default(),
        words => words,
    }
}
