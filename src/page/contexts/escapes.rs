//! PPM's way to the current symbol: from the longest context down, with a factor at each escape.

use super::Moment;
use super::tally::{Entry, Role, Tally};
use crate::model::contexts::Context;
use crate::model::ppm::Ppm;
use crate::model::{Choice, Outcome, Share, Table, Walk};
use crate::text::Symbol;

#[derive(Clone, Debug, PartialEq)]
pub enum Fate {
    /// The context had not been seen, so it was passed at no cost.
    Unseen,
    Escaped(Share),
    Coded(Share),
    /// A longer context had coded the symbol, or nothing has been coded yet.
    NotAsked,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    /// `None` for order −1.
    pub order: Option<usize>,
    /// `None` for order −1, and while the text is shorter than the order.
    pub context: Option<Vec<Symbol>>,
    pub fate: Fate,
    /// The weights that it was coded with. At order −1, only the symbols that were ruled out.
    pub tally: Tally,
}

/// One for each order, the longest first and −1 last.
pub fn stages(moment: &Moment) -> Option<Vec<Stage>> {
    let longest = moment.before(|ppm: &Ppm| ppm.contexts.order as usize)?;
    let recent = moment.context(longest);
    moment.before(|ppm: &Ppm| {
        let mut choices = choices(ppm, moment.symbol).into_iter().peekable();
        let mut seen = ppm.contexts.current().peekable();
        let stage = |order: Option<usize>| {
            let known = seen.next_if(|context| Some(context.order() as usize) == order);
            let (fate, tally) = match (known, choices.peek()) {
                (_, None) => (Fate::NotAsked, Tally::default()),
                (None, _) if order.is_some() => (Fate::Unseen, Tally::default()),
                (_, Some((table, choice))) => {
                    let found = read(ppm, known, table, choice);
                    choices.next();
                    found
                }
            };
            let start = order.and_then(|order| recent.len().checked_sub(order));
            Stage { order, context: start.map(|start| recent[start..].to_vec()), fate, tally }
        };
        (0..=longest).rev().map(Some).chain([None]).map(stage).collect()
    })
}

/// The tables that the coder was given for `symbol`, and the row that it took in each.
fn choices(ppm: &Ppm, symbol: Option<Symbol>) -> Vec<(Table, Choice)> {
    let mut choices = Vec::new();
    _ = Walk::default().follow(ppm, |table| {
        let choice = symbol.and_then(|symbol| table.choice_for(symbol));
        choice.inspect(|&choice| choices.push((table.clone(), choice))).ok_or(())
    });
    choices
}

fn read(ppm: &Ppm, context: Option<&Context>, table: &Table, choice: &Choice) -> (Fate, Tally) {
    let mut offered = table.choices().map(|row| row.outcome).peekable();
    let mut role = |symbol| match offered.next_if_eq(&Outcome::Symbol(symbol)) {
        None => Role::Excluded,
        Some(outcome) if outcome == choice.outcome => Role::Chosen,
        Some(_) => Role::Plain,
    };
    let Some(context) = context else {
        let entries =
            (0..ppm.outcomes).map(|it| Entry { symbol: Some(it), count: None, role: role(it) });
        return (
            Fate::Coded(choice.share),
            Tally(entries.filter(|it| it.role != Role::Plain).collect()),
        );
    };
    let mut entries = Vec::from_iter(context.followers.iter().map(|follower| Entry {
        symbol: Some(follower.symbol),
        count: Some(ppm.escape.symbol_weight(follower.count)),
        role: role(follower.symbol),
    }));
    let (fate, role) = match choice.outcome {
        Outcome::Escape => (Fate::Escaped(choice.share), Role::Chosen),
        _ => (Fate::Coded(choice.share), Role::Plain),
    };
    entries.push(Entry { symbol: None, count: Some(ppm.escape.weight(context)), role });
    (fate, Tally(entries))
}

impl Stage {
    /// Not reduced, so that it can be read off the weights.
    pub fn factor(&self) -> Option<String> {
        let (Fate::Escaped(share) | Fate::Coded(share)) = self.fate else { return None };
        Some(format!("{}/{}", share.count, share.total))
    }
}

/// The factors multiplied out.
pub fn equation(moment: &Moment, stages: &[Stage]) -> Option<String> {
    moment.equation(&Vec::from_iter(stages.iter().filter_map(Stage::factor)).join(" × "))
}
