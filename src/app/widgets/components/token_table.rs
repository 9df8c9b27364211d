//! Draws a sheet. Clicking a row moves the cursor to its step.

use yew::prelude::*;

use super::context::AppContext;
use super::rows::{Column, Row, RowSource, Rows};
use crate::app::state::{Action, Cursor};
use crate::app::widgets::dictionary::lazy_table::LazyTable;

pub fn table(app: &AppContext, sheet: LazyTable, label: &'static str, empty: &'static str) -> Html {
    let (dispatch, picked) = (app.dispatch.clone(), sheet.clone());
    let on_pick = Callback::from(move |row| {
        if let Some(steps) = picked.line(row).and_then(|line| line.steps) {
            dispatch.emit(Action::Move(Cursor::Step(steps)));
        }
    });
    let is_pickable = sheet.count > 0 && sheet.line(0).is_some_and(|line| line.steps.is_some());
    rows(sheet, |_| true, label, empty, is_pickable.then_some(on_pick))
}

/// Without the columns that are `extra`.
pub fn summary_table(sheet: LazyTable) -> Html {
    rows(sheet, |class| !class.ends_with("extra"), "Dictionary entries", "Nothing yet.", None)
}

fn rows(
    sheet: LazyTable,
    is_shown: fn(&str) -> bool,
    label: &'static str,
    empty: &'static str,
    on_pick: Option<Callback<usize>>,
) -> Html {
    let shown = sheet.columns.iter().filter(|column| is_shown(column.1));
    let columns = Vec::from_iter(shown.map(|&(heading, class)| Column::new(heading, class)));
    let (count, follow) = (sheet.count, sheet.follow);
    let source = RowSource::new(move |index| {
        let line = sheet.line(index)?;
        let (span, class) = (sheet.span(&line), line.class);
        let cells =
            line.cells.into_iter().zip(sheet.columns).filter(|(_, column)| is_shown(column.1));
        Some(Row { cells: cells.map(|(cell, _)| cell).collect(), span, class, ..Row::default() })
    });
    html!(<Rows {label} {columns} {count} {source} {follow} {empty} {on_pick} />)
}
