//! PPM's escapes as a picture: a bar for each order that was asked, divided by that order's weights.
//! The escape's part of one bar is the whole of the next.

use super::escapes::{OrderOutcome, OrderStep};
use super::model_step::ModelStep;
use crate::app::format::cells::label;
use crate::app::format::words::counted;
use crate::app::widgets::diagram::{BarRow, NodeRole, Segment};
use crate::compression::model::Share;
use crate::compression::text::Symbol;

/// A title has room for so many of the last symbols of its context.
const SHOWN: usize = 5;

pub fn escape_bars(model_step: &ModelStep, order_steps: &[OrderStep]) -> Vec<BarRow> {
    let mut sign = "";
    let bar = |step: &OrderStep| {
        let (OrderOutcome::Escaped(share) | OrderOutcome::Coded(share)) = step.outcome else {
            return None;
        };
        let title = match (step.order, &step.context) {
            (Some(0), _) => ["Order 0".into(), "no context".into()],
            (Some(order), Some(context)) => {
                [format!("Order {order}"), format!("after {}", shown_end(model_step, context))]
            }
            _ => ["Order −1".into(), "all alike".into()],
        };
        let parts = parts(model_step, step, share);
        let escape = parts.iter().find(|it| it.role == NodeRole::Against);
        Some(BarRow {
            key: title[0].clone(),
            title,
            enlarged: escape.map(|it| it.range.clone()),
            parts,
            figure: format!("{}{}", std::mem::replace(&mut sign, "× "), step.factor()?),
            span: step.order.map(|order| model_step.span(order)),
        })
    };
    order_steps.iter().filter_map(bar).collect()
}

fn shown_end(model_step: &ModelStep, context: &[Symbol]) -> String {
    match context.len() {
        ..=SHOWN => model_step.show(context),
        length => format!("…{}", model_step.show(&context[length + 1 - SHOWN..])),
    }
}

fn parts(model_step: &ModelStep, step: &OrderStep, share: Share) -> Vec<Segment> {
    let part = |label: String, role| Segment::new(0.0..0.0, label, role);
    if step.order.is_none() {
        let others = |count: u64| (count, part(counted(count as usize, "other"), NodeRole::Plain));
        let own =
            part(label(&model_step.alphabet, model_step.symbol.as_slice()), NodeRole::Current);
        let above = share.total - share.below - share.count;
        return Segment::in_turn(
            [others(share.below), (share.count, own), others(above)],
            share.total,
        );
    }
    step.count_list.bar(&model_step.alphabet, share.total)
}
