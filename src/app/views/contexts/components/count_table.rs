//! A table whose last column lists counts, cut to the width that the other columns leave.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::explanation::chips;
use crate::app::format::cells;
use crate::app::format::table::{Column, Row, Table, class_if};
use crate::app::views::contexts::counts::CountList;
use crate::app::widgets::components::{Rows, use_size};
use crate::compression::text::Alphabet;

/// In pixels, as in the stylesheet.
const CHARACTER: f64 = 8.5;
const PADDING: f64 = 10.0;

#[derive(PartialEq)]
pub struct CountRow {
    pub cells: Vec<String>,
    pub count_list: CountList,
    pub is_current: bool,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub columns: Vec<Column>,
    pub alphabet: Alphabet,
    pub rows: Rc<[CountRow]>,
    /// The bytes that the current row stands for.
    pub span: Range<usize>,
    pub follow: Option<usize>,
    #[prop_or_default]
    pub empty: AttrValue,
    #[prop_or_default]
    pub on_pick: Option<Callback<usize>>,
}

#[component]
pub fn CountTable(
    Props { label, columns, alphabet, rows, span, follow, empty, on_pick }: &Props,
) -> Html {
    let node = use_node_ref();
    let last = columns.len() - 1;
    let width = |column: usize| {
        let widest = rows.iter().map(|row| cells::columns(&row.cells[column])).fold(0.0, f64::max);
        widest.max(cells::columns(&columns[column].heading)) * CHARACTER + PADDING
    };
    let room = use_size(&node).width - (0..last).map(width).sum::<f64>() - PADDING;

    let (shown, written, drawn) = (rows.clone(), alphabet.clone(), alphabet.clone());
    let drawn = Callback::from(move |index: usize| chips(&drawn, &shown[index].count_list, room));
    let (count, rows, span) = (rows.len(), rows.clone(), span.clone());
    let table = Table::new(columns.clone(), count, move |index| {
        let CountRow { cells, count_list, is_current } = rows.get(index)?;
        let cells = [&cells[..], &[count_list.text(&written, f64::INFINITY)]].concat();
        Some(Row {
            span: is_current.then(|| span.clone()),
            class: class_if(*is_current, "used"),
            ..cells.into()
        })
    });
    html! {
        <div ref={node} class="contexts-stack count-table">
            <Rows {label} table={table.following(*follow)} drawn={(last, drawn)} {empty} on_pick={on_pick.clone()} />
        </div>
    }
}
