//! PPM's way to the current symbol: from the longest context down, with a factor at each escape.

use super::counts::{CountEntry, CountList, CountRole};
use super::model_step::ModelStep;
use crate::compression::model::contexts::Context;
use crate::compression::model::ppm::Ppm;
use crate::compression::model::{Choice, FrequencyTable, Outcome, Probe, Share, Walk};
use crate::compression::text::Symbol;

#[derive(Clone, Debug, PartialEq)]
pub enum OrderOutcome {
    /// The context had not been seen, so it was passed at no cost.
    Unseen,
    Escaped(Share),
    Coded(Share),
    /// A longer context had coded the symbol, or nothing has been coded yet.
    NotAsked,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OrderStep {
    /// `None` for order −1.
    pub order: Option<usize>,
    /// `None` for order −1, and while the text is shorter than the order.
    pub context: Option<Vec<Symbol>>,
    pub outcome: OrderOutcome,
    /// The weights that it was coded with. At order −1, only the symbols that were ruled out.
    pub count_list: CountList,
}

/// One for each order, the longest first and −1 last.
pub fn order_steps(model_step: &ModelStep, probe: &mut Probe) -> Option<Vec<OrderStep>> {
    let longest = model_step.before(probe, |ppm: &Ppm| ppm.contexts.order as usize)?;
    let recent = model_step.context(longest);
    model_step.before(probe, |ppm: &Ppm| {
        let mut choices = choices(ppm, model_step.symbol).into_iter().peekable();
        let mut seen = ppm.contexts.current().peekable();
        let order_step = |order: Option<usize>| {
            let known = seen.next_if(|context| Some(context.order() as usize) == order);
            let (outcome, count_list) = match (known, choices.peek()) {
                (_, None) => (OrderOutcome::NotAsked, CountList::default()),
                (None, _) if order.is_some() => (OrderOutcome::Unseen, CountList::default()),
                (_, Some((table, choice))) => {
                    let found = read(ppm, known, table, choice);
                    choices.next();
                    found
                }
            };
            let start = order.and_then(|order| recent.len().checked_sub(order));
            OrderStep {
                order,
                context: start.map(|start| recent[start..].to_vec()),
                outcome,
                count_list,
            }
        };
        (0..=longest).rev().map(Some).chain([None]).map(order_step).collect()
    })
}

/// The tables that the coder was given for `symbol`, and the row that it took in each.
fn choices(ppm: &Ppm, symbol: Option<Symbol>) -> Vec<(FrequencyTable, Choice)> {
    let mut choices = Vec::new();
    _ = Walk::default().follow(ppm, |table| {
        let choice = symbol.and_then(|symbol| table.choice_for(symbol));
        choice.inspect(|&choice| choices.push((table.clone(), choice))).ok_or(())
    });
    choices
}

fn read(
    ppm: &Ppm,
    context: Option<&Context>,
    table: &FrequencyTable,
    choice: &Choice,
) -> (OrderOutcome, CountList) {
    let mut offered = table.choices().map(|row| row.outcome).peekable();
    let mut role = |symbol| match offered.next_if_eq(&Outcome::Symbol(symbol)) {
        None => CountRole::Excluded,
        Some(outcome) if outcome == choice.outcome => CountRole::Chosen,
        Some(_) => CountRole::Plain,
    };
    let Some(context) = context else {
        let entries = (0..ppm.outcomes).map(|it| CountEntry {
            symbol: Some(it),
            count: None,
            role: role(it),
        });
        return (
            OrderOutcome::Coded(choice.share),
            CountList(entries.filter(|it| it.role != CountRole::Plain).collect()),
        );
    };
    let mut entries = Vec::from_iter(context.symbols.iter().map(|counted| CountEntry {
        symbol: Some(counted.symbol),
        count: Some(ppm.escape.symbol_weight(counted.count)),
        role: role(counted.symbol),
    }));
    let (outcome, role) = match choice.outcome {
        Outcome::Escape => (OrderOutcome::Escaped(choice.share), CountRole::Chosen),
        _ => (OrderOutcome::Coded(choice.share), CountRole::Plain),
    };
    entries.push(CountEntry {
        symbol: None,
        count: Some(ppm.escape.weight(context.symbols.len())),
        role,
    });
    (outcome, CountList(entries))
}

impl OrderStep {
    /// Not reduced, so that it can be read off the weights.
    pub fn factor(&self) -> Option<String> {
        let (OrderOutcome::Escaped(share) | OrderOutcome::Coded(share)) = self.outcome else {
            return None;
        };
        Some(format!("{}/{}", share.count, share.total))
    }
}

/// The factors multiplied out.
pub fn equation(model_step: &ModelStep, order_steps: &[OrderStep]) -> Option<String> {
    model_step
        .equation(&Vec::from_iter(order_steps.iter().filter_map(OrderStep::factor)).join(" × "))
}
