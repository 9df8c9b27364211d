//! PPM's escapes as a picture: a bar for each order that was asked, divided by that order's weights.
//! The escape's part of one bar is the whole of the next.

use std::ops::Range;

use super::counts::CountRole;
use super::escapes::{OrderOutcome, OrderStep};
use super::model_step::ModelStep;
use crate::app::format::cells::label;
use crate::app::format::words::counted;
use crate::compression::model::Share;
use crate::compression::text::Symbol;

/// A title has room for so many of the last symbols of its context.
const SHOWN: usize = 5;

#[derive(Clone, Debug, PartialEq)]
pub struct EscapeBar {
    /// Its order, and its context.
    pub title: [String; 2],
    pub parts: Vec<WeightPart>,
    pub is_escaped: bool,
    pub factor: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct WeightPart {
    /// Within 0 to 1.
    pub range: Range<f64>,
    pub label: String,
    pub is_chosen: bool,
}

pub fn escape_bars(model_step: &ModelStep, order_steps: &[OrderStep]) -> Vec<EscapeBar> {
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
        Some(EscapeBar {
            title,
            parts,
            is_escaped: matches!(step.outcome, OrderOutcome::Escaped(_)),
            factor: step.factor()?,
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

fn parts(model_step: &ModelStep, step: &OrderStep, share: Share) -> Vec<WeightPart> {
    let weights: Vec<(u64, String, bool)> = if step.order.is_some() {
        let offered = step.count_list.0.iter().filter(|it| it.role != CountRole::Excluded);
        offered
            .filter_map(|it| {
                Some((it.count?, it.label(&model_step.alphabet), it.role == CountRole::Chosen))
            })
            .collect()
    } else {
        let others = |count: u64| (count, counted(count as usize, "other"), false);
        let own = label(&model_step.alphabet, model_step.symbol.as_slice());
        vec![
            others(share.below),
            (share.count, own, true),
            others(share.total - share.below - share.count),
        ]
    };
    let (mut below, at) = (0, |count: u64| count as f64 / share.total as f64);
    let part = |(weight, label, is_chosen)| {
        below += weight;
        WeightPart { range: at(below - weight)..at(below), label, is_chosen }
    };
    weights.into_iter().filter(|it| it.0 > 0).map(part).collect()
}
