//! PPM: its path of escapes, what the current step did at each order, and each order's counts.

use std::rc::Rc;

use yew::prelude::*;

use super::count_table::{CountRow, CountTable};
use super::explanation::{chip, chips};
use super::figure::{ModelFigure, find};
use crate::app::browser::highlight::span_attribute;
use crate::app::format::table::{Column, Row, Table, class_if, columns};
use crate::app::format::words::grouped;
use crate::app::state::Action;
use crate::app::views::contexts::counts::{CountEntry, CountRole};
use crate::app::views::contexts::descriptor::FIND;
use crate::app::views::contexts::escape_bars::escape_bars;
use crate::app::views::contexts::escapes::{OrderOutcome, OrderStep, equation};
use crate::app::views::contexts::model_step::{ModelStep, searched, to_search};
use crate::app::views::contexts::needs::ModelInside;
use crate::app::views::contexts::tables::{ContextRow, OrderTable};
use crate::app::widgets::components::{Drawing, Form, Rows, SidePanel};
use crate::app::widgets::diagram::Drawable;
use crate::compression::method::registry::arithmetic::ESCAPE;
use crate::compression::model::ppm::Escape;

/// In pixels: two lines of a card.
const ROOM_IN_CARD: f64 = 560.0;

pub fn figure(form: &Form, inside: Option<&(ModelStep, ModelInside)>) -> ModelFigure {
    let [picture, cards, counts] = match inside {
        Some((model_step, ModelInside::Escapes(order_steps, tables))) => [
            path(model_step, order_steps),
            html!(<div class="orders" tabindex="0" role="group" aria-label="Orders">{for order_steps.iter().map(|it| card(model_step, it))}{legend(form)}</div>),
            counts(form, model_step, tables),
        ]
        .map(Some),
        _ => Default::default(),
    };
    let counts = SidePanel::new("Counts", counts).with_controls(find(form)).wide();
    ModelFigure { picture, side: vec![SidePanel::new("Order by order", cards), counts] }
}

fn path(model_step: &ModelStep, order_steps: &[OrderStep]) -> Html {
    let words = equation(model_step, order_steps).unwrap_or("Nothing has been coded yet.".into());
    let description = "A bar for each order that was asked. The cards beside them say the same.";
    let picture = Drawable::Bars(escape_bars(model_step, order_steps), description.into());
    html! {
        <div class="contexts-stack escape-path">
            <p class="hint">{"Each bar shares out what has followed a context. If the symbol is not there, the coder escapes to a shorter one."}</p>
            <Drawing label="Path of escapes" {picture} />
            <p class="equation">{words}</p>
        </div>
    }
}

fn counts(form: &Form, model_step: &ModelStep, tables: &[OrderTable]) -> Html {
    let search = searched(&model_step.alphabet, form.string(FIND));
    let table = |table: OrderTable| {
        let heading = format!("Order {}", table.order);
        let rows = match table.order <= search.len() {
            true => one_context(model_step, table),
            false => contexts(form, model_step, table),
        };
        html!(<div class="contexts-stack"><h3>{heading}</h3>{rows}</div>)
    };
    html!(<div class="order-tables">{for tables.iter().cloned().map(table)}</div>)
}

fn card(model_step: &ModelStep, order_step: &OrderStep) -> Html {
    let (class, outcome) = match (&order_step.outcome, &order_step.context) {
        (OrderOutcome::Unseen, None) => ("", "text too short: free"),
        (OrderOutcome::Unseen, _) => ("", "never seen: free"),
        (OrderOutcome::Escaped(_), _) => ("escaped", "escape"),
        (OrderOutcome::Coded(_), _) => ("coded", "found"),
        (OrderOutcome::NotAsked, _) => ("", "not needed"),
    };
    let order = order_step.order.map_or("Order −1".into(), |order| format!("Order {order}"));
    let context = order_step.context.as_ref().map(|context| model_step.show(context));
    let span = order_step.order.map(|order| span_attribute(&model_step.span(order)));
    html! {
        <div class={classes!("order", class)} role="group" aria-label={order.clone()} data-span={span}>
            <h3>{order}<bdo dir="ltr">{context}</bdo></h3>
            {chips(&model_step.alphabet, &order_step.count_list, ROOM_IN_CARD)}
            <p>{model_step.symbol.map(|_| outcome)}<b>{order_step.factor()}</b></p>
        </div>
    }
}

/// A row for each context.
fn contexts(form: &Form, model_step: &ModelStep, table: OrderTable) -> Html {
    let OrderTable { order, prefix, lines, is_cut } = table;
    let heading = match (prefix.is_empty(), is_cut) {
        (true, false) => "after".into(),
        (true, true) => format!("first {}", lines.len()),
        (false, _) => model_step.show(&prefix) + if prefix.len() < order { "…" } else { "" },
    };
    let follow = lines.iter().position(|line| line.is_current);
    let contexts = Vec::from_iter(lines.iter().map(|line| line.context.clone()));
    let (alphabet, dispatch) = (model_step.alphabet.clone(), form.dispatch.clone());
    let on_pick = Callback::from(move |index: usize| {
        let search = contexts.get(index).and_then(|context| to_search(&alphabet, context));
        search.into_iter().for_each(|search| dispatch.emit(Action::set(FIND, search)));
    });
    let row = |ContextRow { context, count_list, is_current }| CountRow {
        cells: vec![model_step.show(&context)],
        count_list,
        is_current,
    };
    let rows = Rc::from_iter(lines.into_iter().map(row));
    let columns = vec![Column::new(heading, "symbols first"), Column::new("counts", "")];
    let (label, alphabet, span) =
        (format!("Contexts of order {order}"), model_step.alphabet.clone(), model_step.span(order));
    html!(<CountTable {label} {columns} {alphabet} {rows} {span} {follow} {on_pick} empty="None seen." />)
}

/// A row for each symbol that has followed one context.
fn one_context(
    model_step: &ModelStep,
    OrderTable { order, prefix, lines, .. }: OrderTable,
) -> Html {
    let entries = lines.into_iter().next().map(|line| line.count_list.0).unwrap_or_default();
    let (follow, alphabet) =
        (entries.iter().position(|it| it.role == CountRole::Changed), model_step.alphabet.clone());
    let rows = entries.iter().enumerate().map(|(index, entry)| {
        let (cells, is_changed) = (
            vec![entry.label(&alphabet), grouped(entry.count.unwrap_or(0) as usize)],
            follow == Some(index),
        );
        Row {
            span: is_changed.then(|| model_step.span(0)),
            class: class_if(is_changed, "used"),
            ..cells.into()
        }
    });
    let context = format!("after {}", model_step.show(&prefix));
    let table =
        Table::of(columns(&[(&context, ""), ("count", "number narrow")]), rows).following(follow);
    let drawn = Callback::from(move |index: usize| {
        chip(&alphabet, &CountEntry { count: None, ..entries[index] })
    });
    html!(<Rows label={format!("Counts of order {order}")} {table} drawn={(0, drawn)} empty="Never seen." />)
}

fn legend(form: &Form) -> Html {
    html! {
        <div class="hint order-legend">

            <p><mark class="chip"><b>{"a"}</b></mark>{" coded"}</p>
            <p><s class="chip"><b>{"a"}</b></s>{" ruled out"}</p>
            <p><ins class="chip"><b>{"a"}</b></ins>{" just counted"}</p>
            if form.spec.get(ESCAPE) == Some(Escape::D) { <p>{"A count of n weighs 2n − 1."}</p> }
        </div>
    }
}
