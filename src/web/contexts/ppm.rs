//! PPM, a column to each order: what the current step did there, above that order's counts.

use std::rc::Rc;

use yew::prelude::*;

use super::account::{chip, chips};
use super::caption;
use super::tallies::{Tallies, TallyRow};
use crate::page::Action;
use crate::page::contexts::escapes::{Fate, Stage, equation, stages};
use crate::page::contexts::tables::{Line, OrderTable, tables};
use crate::page::contexts::tally::{Entry, Role};
use crate::page::contexts::{Moment, to_search};
use crate::page::words::grouped;
use crate::text::Symbol;
use crate::web::parts::{Column, Row, RowSource, Rows};
use crate::web::scene::Scene;
use crate::web::spotlight::span_attribute;

pub fn figure(scene: &Scene, moment: &Moment, search: &[Symbol]) -> Option<Html> {
    let stages = stages(moment)?;
    // In pixels, over two lines. More orders mean narrower cards.
    let room = if stages.len() > 4 { 240.0 } else { 400.0 };
    let mut tables = tables(moment, search)?.into_iter();
    let column = |stage: &Stage| {
        let below = match tables.next() {
            Some(table) if table.order <= search.len() => one_context(moment, table),
            Some(table) => contexts(scene, moment, table),
            None => legend(scene),
        };
        html!(<div class="contexts-stack">{card(moment, stage, room)}{below}</div>)
    };
    let words = equation(moment, &stages).unwrap_or("Nothing has been coded yet.".into());
    Some(html! {
        <>
            {caption(scene, html!(<span class="equation">{words}</span>))}
            <div class="orders">{for stages.iter().map(column)}</div>
        </>
    })
}

fn card(moment: &Moment, stage: &Stage, room: f64) -> Html {
    let (class, fate) = match (&stage.fate, &stage.context) {
        (Fate::Unseen, None) => ("", "text too short: free"),
        (Fate::Unseen, _) => ("", "never seen: free"),
        (Fate::Escaped(_), _) => ("escaped", "escape"),
        (Fate::Coded(_), _) => ("coded", "found"),
        (Fate::NotAsked, _) => ("", "not needed"),
    };
    let order = stage.order.map_or("Order −1".into(), |order| format!("Order {order}"));
    let context = stage.context.as_ref().map(|context| moment.show(context));
    let span = stage.order.map(|order| span_attribute(&moment.span(order)));
    html! {
        <div class={classes!("order", class)} role="group" aria-label={order.clone()} data-span={span}>
            <h3>{order}<bdo dir="ltr">{context}</bdo></h3>
            {chips(&moment.alphabet, &stage.tally, room)}
            <p>{moment.symbol.map(|_| fate)}<b>{stage.factor()}</b></p>
        </div>
    }
}

/// A row for each context.
fn contexts(scene: &Scene, moment: &Moment, table: OrderTable) -> Html {
    let OrderTable { order, prefix, lines, is_cut } = table;
    let heading = match (prefix.is_empty(), is_cut) {
        (true, false) => "after".into(),
        (true, true) => format!("first {}", lines.len()),
        (false, _) => moment.show(&prefix) + if prefix.len() < order { "…" } else { "" },
    };
    let follow = lines.iter().position(|line| line.is_current);
    let contexts = Vec::from_iter(lines.iter().map(|line| line.context.clone()));
    let (alphabet, dispatch) = (moment.alphabet.clone(), scene.dispatch.clone());
    let on_pick = Callback::from(move |index: usize| {
        let search = contexts.get(index).and_then(|context| to_search(&alphabet, context));
        search.into_iter().for_each(|search| dispatch.emit(Action::Set("find", search)));
    });
    let row = |Line { context, tally, is_current }| TallyRow {
        cells: vec![moment.show(&context)],
        tally,
        is_current,
    };
    let rows = Rc::from_iter(lines.into_iter().map(row));
    let columns = vec![Column::new(heading, "symbols first"), Column::new("counts", "")];
    let (label, alphabet, span) =
        (format!("Contexts of order {order}"), moment.alphabet.clone(), moment.span(order));
    html!(<Tallies {label} {columns} {alphabet} {rows} {span} {follow} {on_pick} empty="None seen." />)
}

/// A row for each symbol that has followed one context.
fn one_context(moment: &Moment, OrderTable { order, prefix, lines, .. }: OrderTable) -> Html {
    let entries = lines.into_iter().next().map(|line| line.tally.0).unwrap_or_default();
    let (count, follow) = (entries.len(), entries.iter().position(|it| it.role == Role::Changed));
    let (alphabet, span) = (moment.alphabet.clone(), moment.span(0));
    let source = RowSource::new(move |index| {
        let (entry, is_changed) = (entries.get(index)?, follow == Some(index));
        Some(Row {
            cells: vec![entry.label(&alphabet), grouped(entry.count? as usize)],
            drawn: vec![(0, chip(&alphabet, &Entry { count: None, ..*entry }))],
            span: is_changed.then(|| span.clone()),
            class: if is_changed { "used" } else { "" },
        })
    });
    let columns = vec![
        Column::new(format!("after {}", moment.show(&prefix)), ""),
        Column::new("count", "number narrow"),
    ];
    html!(<Rows label={format!("Counts of order {order}")} {columns} {count} {source} {follow} empty="Never seen." />)
}

fn legend(scene: &Scene) -> Html {
    html! {
        <div class="hint order-legend">
            <p>{"At order −1 all symbols are alike."}</p>
            <p><mark class="chip"><b>{"a"}</b></mark>{" coded"}</p>
            <p><s class="chip"><b>{"a"}</b></s>{" ruled out"}</p>
            <p><ins class="chip"><b>{"a"}</b></ins>{" just counted"}</p>
            if scene.state.leading_spec().is("escape", "d") { <p>{"In the cards, a count of n weighs 2n − 1."}</p> }
        </div>
    }
}
