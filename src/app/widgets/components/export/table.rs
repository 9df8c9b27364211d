//! Reads a table out of the page.

use std::iter::{once, repeat_n};

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::offer::{Content, Format, Offer};
use super::sources::{ExportSources, LongTable};
use crate::app::browser::elements::all;
use crate::app::format::export::table::{Heading, TableFormat};
use crate::app::format::words::counted;

pub fn offer(table: Element, sources: &ExportSources, panel_title: &str) -> Offer {
    let label = sources.find(&table).map(|it| it.label.to_string());
    let label = label.or_else(|| table.get_attribute("aria-label"));
    let label = label.or_else(|| all(&table, "caption").next().map(|it| text(&it)));
    let count = sources.find(&table).map_or_else(|| body(&table).count(), |it| it.count);
    let format = |format: TableFormat| {
        let (table, sources) = (table.clone(), sources.clone());
        Format::new(format.title(), format.extension(), move || {
            Content::Text(format.write(&headings(&table), rows(&table, sources.find(&table))))
        })
    };
    Offer {
        caption: format!("{}, {}", label.as_deref().unwrap_or("Table"), counted(count, "row")),
        title: label.unwrap_or_else(|| panel_title.to_owned()),
        formats: TableFormat::ALL.map(format).into(),
    }
}

fn headings(table: &Element) -> Vec<Heading> {
    let heading = |cell: Option<Element>| Heading {
        text: cell.as_ref().map(text).unwrap_or_default(),
        is_number: cell.is_some_and(|it| it.matches(".number, .bars").unwrap_or(false)),
    };
    all(table, "tr").take(1).flat_map(|row| cells(&row)).map(heading).collect()
}

fn rows(table: &Element, listing: Option<LongTable>) -> Box<dyn Iterator<Item = Vec<String>>> {
    let texts = |row| cells(&row).map(|it| it.as_ref().map(text).unwrap_or_default()).collect();
    match listing {
        Some(LongTable { count, source, .. }) => {
            Box::new((0..count).map(move |index| source.0(index).unwrap_or_default().cells))
        }
        None => Box::new(body(table).map(texts)),
    }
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
