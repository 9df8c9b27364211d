//! Draws a method's table. Clicking a row moves the cursor to its step.

use yew::prelude::*;

use super::context::AppContext;
use super::row::{DisplayRow, RowSource};
use super::rows::{Column, Rows};
use crate::app::state::{Action, Cursor};
use crate::app::widgets::dictionary::lazy_table::{LONGEST_PHRASE, LazyTable};

pub fn token_table(
    app: &AppContext,
    lazy: LazyTable,
    label: &'static str,
    empty: &'static str,
) -> Html {
    let (dispatch, picked) = (app.dispatch.clone(), lazy.clone());
    let on_pick = Callback::from(move |row| {
        if let Some(steps) = picked.line(row).and_then(|line| line.steps) {
            dispatch.emit(Action::Move(Cursor::Step(steps)));
        }
    });
    let is_pickable = lazy.count > 0 && lazy.line(0).is_some_and(|line| line.steps.is_some());
    rows(lazy, |_| true, label, empty, is_pickable.then_some(on_pick))
}

/// Without the columns that are `extra`.
pub fn summary_table(lazy: LazyTable) -> Html {
    rows(lazy, |class| !class.ends_with("extra"), "Dictionary entries", "Nothing yet.", None)
}

fn rows(
    lazy: LazyTable,
    is_shown: fn(&str) -> bool,
    label: &'static str,
    empty: &'static str,
    on_pick: Option<Callback<usize>>,
) -> Html {
    let shown = lazy.columns.iter().filter(|column| is_shown(column.1));
    let columns = Vec::from_iter(shown.map(|&(heading, class)| Column {
        longest: class.contains("phrase").then_some(LONGEST_PHRASE),
        ..Column::new(heading, class)
    }));
    let (count, follow) = (lazy.count, lazy.follow);
    let source = RowSource::new(move |index| {
        let line = lazy.line(index)?;
        let (span, class) = (lazy.span(&line), line.class);
        let cells =
            line.cells.into_iter().zip(lazy.columns).filter(|(_, column)| is_shown(column.1));
        Some(DisplayRow {
            cells: cells.map(|(cell, _)| cell).collect(),
            span,
            class,
            ..DisplayRow::default()
        })
    });
    html!(<Rows {label} {columns} {count} {source} {follow} {empty} {on_pick} />)
}
