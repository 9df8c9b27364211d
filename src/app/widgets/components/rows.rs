//! A table of any length. Only the rows in sight are made, and they stay put while a spacer scrolls.

use web_sys::Element;
use yew::prelude::*;

use super::export::sources::{LongTable, use_long_table};
use super::hooks::use_cell;
use super::size::use_size;
use crate::app::browser::highlight::span_attribute;
use crate::app::format::table::{Column, Row, Table};
use crate::app::format::words::shortened;
use crate::app::state::{Action, Cursor};

/// In pixels, as in the stylesheet.
const ROW_HEIGHT: f64 = 26.0;

/// Browsers refuse to lay out anything much higher.
const TALLEST_SPACER: f64 = 8e6;

fn shown(column: &Column, text: String) -> String {
    let cut =
        |longest| Vec::from_iter(text.split(' ').map(|word| shortened(word, longest))).join(" ");
    column.longest.map(cut).unwrap_or(text)
}

/// A table in which clicking a row moves the cursor to its step.
pub fn step_rows(
    dispatch: &Callback<Action>,
    table: Table,
    label: &'static str,
    empty: impl Into<AttrValue>,
) -> Html {
    let (dispatch, picked) = (dispatch.clone(), table.clone());
    let on_pick = Callback::from(move |row| {
        if let Some(steps) = picked.row(row).and_then(|row| row.steps) {
            dispatch.emit(Action::Move(Cursor::Step(steps)));
        }
    });
    let on_pick = table.rows().next().and_then(|row| row.steps).map(|_| on_pick);
    html!(<Rows {label} {table} empty={empty.into()} {on_pick} />)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub table: Table,
    /// A column whose cells are drawn, by their rows, instead of written.
    #[prop_or_default]
    pub drawn: Option<(usize, Callback<usize, Html>)>,
    /// Said when there are no rows.
    #[prop_or_default]
    pub empty: AttrValue,
    /// Gets the index of a clicked row.
    #[prop_or_default]
    pub on_pick: Option<Callback<usize>>,
}

#[component]
pub fn Rows(Props { label, table, drawn, empty, on_pick }: &Props) -> Html {
    let Table { columns, count, follow, .. } = table;
    let node = use_node_ref();
    let height = use_size(&node).height;
    let in_sight = ((height / ROW_HEIGHT) as usize).saturating_sub(1).max(1);
    use_long_table(LongTable { node: node.clone(), label: label.clone(), table: table.clone() });
    let last_first = count.saturating_sub(in_sight);
    let spacer = (last_first as f64 * ROW_HEIGHT).min(TALLEST_SPACER);
    let pixels_a_row = spacer / last_first.max(1) as f64;

    let (first, followed, redraw) = (use_cell::<usize>(), use_cell(), use_force_update());
    let mut top = first.get();
    if followed.replace(Some((*follow, in_sight))) != Some((*follow, in_sight))
        && let Some(row) = follow.filter(|_| height > 0.0)
    {
        top = top.clamp((row + 1).saturating_sub(in_sight), row);
    }
    let top = top.min(last_first);
    // Kept in a cell, since only the last of several drawings in a row has its effect run.
    let has_jumped = use_cell::<bool>();
    has_jumped.set((first.replace(top) != top) | has_jumped.get());
    {
        let node = node.clone();
        use_effect(move || {
            if has_jumped.take() {
                node.cast::<Element>()
                    .inspect(|it| it.set_scroll_top((top as f64 * pixels_a_row) as _));
            }
        });
    }
    let onscroll = Callback::from(move |event: Event| {
        let scrolled = f64::from(event.target_unchecked_into::<Element>().scroll_top());
        let row = if spacer > 0.0 { (scrolled / pixels_a_row).round() as usize } else { 0 };
        if first.replace(row) != row {
            redraw.force_update();
        }
    });

    let row = |index: usize| {
        let Row { cells, span, class, .. } = table.row(index)?;
        let cell = |(at, (text, column)): (usize, (String, &Column))| {
            let drawn = drawn.as_ref().filter(|it| it.0 == at);
            let content = drawn.map_or_else(|| shown(column, text).into(), |it| it.1.emit(index));
            html!(<td class={column.class}>{content}</td>)
        };
        let onclick = on_pick.as_ref().map(|on_pick| on_pick.reform(move |_| index));
        Some(html! {
            <tr key={index} {class} aria-rowindex={(index + 2).to_string()} data-span={span.as_ref().map(span_attribute)} {onclick}>
                {for cells.into_iter().zip(columns).enumerate().map(cell)}
            </tr>
        })
    };
    html! {
        <div class={classes!("rows", on_pick.is_some().then_some("pickable"))}>
            <div ref={node} class="rows-scroller" tabindex="0" role="group" aria-label={label} {onscroll}>
                <div class="rows-window">
                    <table aria-rowcount={(count + 1).to_string()}>
                        <thead>
                            <tr aria-rowindex="1">
                                for column in columns { <th scope="col" class={column.class}>{&column.heading}</th> }
                            </tr>
                        </thead>
                        <tbody>{for (top..(top + in_sight).min(*count)).filter_map(row)}</tbody>
                    </table>
                    if *count == 0 { <p class="hint">{empty}</p> }
                </div>
                <svg width="1" height={spacer.to_string()} aria-hidden="true" />
            </div>
        </div>
    }
}
