//! The slots of a Markov or successor model: which contexts share each one, and what it holds.

use super::Moment;
use super::tally::{Account, Role, Tally};
use crate::model::Model;
use crate::model::markov::Markov;
use crate::model::slots::{Key, NOTED_TENANTS, Slot, Slots};
use crate::model::successors::Successors;
use crate::page::words::{counted, grouped};
use crate::text::Symbol;

/// How many slots are listed on each side of the one in focus.
const REACH: usize = 100;

/// A larger hash table is not drawn whole.
const MOST_MAPPED: u32 = 256;

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// `None` where contexts are kept exactly.
    pub number: Option<u32>,
    /// The contexts that have used it. More than one is a collision.
    pub tenants: Vec<String>,
    pub tally: Tally,
    pub is_current: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Listing {
    pub summary: String,
    pub lines: Vec<Line>,
    /// The line that was searched for, or else the current one.
    pub focus: Option<usize>,
    /// For a small hash table, how many contexts each slot has.
    pub map: Vec<usize>,
    pub account: Account,
}

/// A model that keeps something in slots.
trait Slotted: Model {
    type Value: Default;

    fn slots(&self) -> &Slots<Self::Value>;
    fn tally(value: &Self::Value) -> Tally;
    /// The equation and the change for an account.
    fn outcome(&self, moment: &Moment, symbol: Symbol) -> (Option<String>, &'static str);
}

impl Slotted for Markov {
    type Value = crate::model::counts::Counts;

    fn slots(&self) -> &Slots<Self::Value> {
        &self.slots
    }

    fn tally(counts: &Self::Value) -> Tally {
        Tally::of_counts(counts)
    }

    fn outcome(&self, moment: &Moment, symbol: Symbol) -> (Option<String>, &'static str) {
        let (count, total) = self.slots.current().map_or((0, 0), |it| (it.of(symbol), it.total()));
        (moment.smoothed(count, total, self.epsilon), "is counted there")
    }
}

impl Slotted for Successors {
    type Value = crate::model::successors::List;

    fn slots(&self) -> &Slots<Self::Value> {
        &self.slots
    }

    fn tally(list: &Self::Value) -> Tally {
        Tally::of(list.iter().map(|&symbol| (symbol, None)))
    }

    fn outcome(&self, _: &Moment, symbol: Symbol) -> (Option<String>, &'static str) {
        let change = match (self.keeps_one, self.list().iter().position(|&it| it == symbol)) {
            (_, Some(0)) => "stays the first guess",
            (true, _) => "is remembered for next time",
            (false, Some(_)) => "moves to the front",
            (false, None) => "joins the list, at the front",
        };
        (None, change)
    }
}

pub fn listing(moment: &Moment, search: &[Symbol]) -> Option<Listing> {
    list::<Markov>(moment, search).or_else(|| list::<Successors>(moment, search))
}

fn list<M: Slotted>(moment: &Moment, search: &[Symbol]) -> Option<Listing> {
    let (current, account) = moment.before(|model: &M| {
        let context = model.slots().context().filter(|_| moment.symbol.is_some());
        (context.map(|context| model.slots().key(context)), account(moment, model))
    })?;
    moment.after(|model: &M| {
        let (slots, used) = (model.slots(), model.slots().used());
        let search = &search[search.len().saturating_sub(slots.order)..];
        let focus =
            if search.is_empty() { current.clone().unwrap_or_default() } else { slots.key(search) };
        let mut found = Vec::from_iter(used.range(..focus.clone()).rev().take(REACH));
        found.reverse();
        found.extend(used.range(focus.clone()..).take(2 * REACH - found.len()));
        if !search.is_empty() {
            // A hash says nothing about the start of a context, so then it must be given whole.
            found.retain(|(key, _)| {
                key.starts_with(&focus) && (slots.size == 0 || search.len() == slots.order)
            });
        }
        let line = |&(key, slot): &(&Key, &Slot<M::Value>)| {
            let is_current = Some(key) == current.as_ref();
            let mut tenants =
                Vec::from_iter(slots.tenants(slot).map(|context| moment.show(context)));
            // The slot may have had more contexts than it noted.
            if let Some(last) = tenants.get_mut(NOTED_TENANTS - 1) {
                *last = "…".into();
            }
            let tally = M::tally(&slot.value)
                .marking(moment.learned().filter(|_| is_current), Role::Changed);
            Line { number: (slots.size > 0).then(|| key[0]), tenants, tally, is_current }
        };
        let tenancy =
            |number| used.get(&[number][..]).map_or(0, |slot| slots.tenants(slot).count());
        Listing {
            summary: summary(slots, found.len()),
            lines: found.iter().map(line).collect(),
            focus: found.iter().position(|(key, _)| **key == focus),
            map: (0..slots.size).take_while(|_| slots.size <= MOST_MAPPED).map(tenancy).collect(),
            account,
        }
    })
}

fn summary<T: Default>(slots: &Slots<T>, listed: usize) -> String {
    let used = slots.used().len();
    let all = match slots.size as usize {
        0 => format!("{} so far, kept apart", counted(used, "context")),
        size => format!(
            "{} of {} in use, {} shared",
            grouped(used),
            counted(size, "slot"),
            grouped(slots.shared())
        ),
    };
    if listed < used { format!("{all}; {listed} listed") } else { all }
}

fn account<M: Slotted>(moment: &Moment, model: &M) -> Account {
    let slots = model.slots();
    let (Some(context), Some(symbol)) = (slots.context(), moment.symbol) else {
        let source = format!(
            "There is no context until {} been read.",
            match slots.order {
                0 | 1 => "a symbol has".into(),
                order => format!("{order} symbols have"),
            }
        );
        return Account { source, ..Account::default() };
    };
    let (key, name) = (slots.key(context), moment.quote(context));
    let slot = slots.used().get(&key);
    let others = slot.into_iter().flat_map(|slot| slots.tenants(slot)).filter(|&it| it != context);
    let others = Vec::from_iter(others.map(|other| moment.quote(other))).join(", ");
    let source = match (slots.size, slot) {
        (0, None) => format!("The context {name} is new."),
        (0, Some(_)) => format!("The context {name} has been followed by:"),
        (_, None) => format!("{name} hashes to slot {}, which is empty.", key[0]),
        _ if others.is_empty() => format!("{name} hashes to slot {}, which holds:", key[0]),
        _ => format!("A collision: {name} hashes to slot {}, as did {others}. It holds:", key[0]),
    };
    let tally = slot.map(|slot| M::tally(&slot.value)).unwrap_or_default();
    let (equation, change) = model.outcome(moment, symbol);
    let change =
        moment.learned().map(|symbol| format!("Then {} {change}.", moment.quote(&[symbol])));
    Account { source, tally: tally.marking(Some(symbol), Role::Chosen), equation, change }
}
