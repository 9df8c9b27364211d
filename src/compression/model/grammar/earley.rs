//! Earley's parser (1970), made to find the most probable parse.
//!
//! At each position of the text it collects items: rules that began at some origin and have matched
//! up to here. An item that needs a name *predicts* that name's rules, one that needs the next
//! character *scans* it, and one that is finished *completes* the items that were waiting for it.
//! Items are taken cheapest first, as in Dijkstra's algorithm, so the first way found to each is the
//! best, and loops among the rules do no harm. Nothing recurses, and the work can stop at any item.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::lookahead::Lookahead;
use super::{Grammar, Name, RulePart};
use crate::error::{Error, Result};
use crate::model::Fraction;
use crate::text::visible;

/// The items come to about 150 MB. An ambiguous grammar takes cubic time, and meets the other limit.
const MAX_ITEMS: usize = 4_000_000;
const MAX_WORK: usize = 60_000_000;

type Id = u32;
const NONE: Id = Id::MAX;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Item {
    /// Of the rule and all that it has matched.
    cost: u64,
    rule: u16,
    /// How many of the rule's parts have been matched.
    done: u16,
    origin: u32,
    /// The same rule before its last name was matched, and the finished item that matched it.
    before: Id,
    child: Id,
}

/// What is known only while one position is being worked on.
#[derive(Default)]
struct Column {
    agenda: BinaryHeap<Reverse<Item>>,
    cheapest: FxHashMap<(u16, u16, u32), u64>,
    /// The best item for each name that ends here, by its origin.
    finished: FxHashMap<(Name, u32), Id>,
    /// Items that have scanned this position's character.
    scanned: Vec<Item>,
    /// The characters that would have fitted. It is gathered only after a failure.
    expected: Option<BTreeSet<char>>,
}

pub struct Parser {
    grammar: Rc<Grammar>,
    lookahead: Lookahead,
    costs: Vec<u64>,
    text: Vec<char>,
    at: usize,
    items: Vec<Item>,
    /// The items that need a name, and where in this list each position's begin.
    waiting: Vec<(Name, Id)>,
    starts: Vec<usize>,
    /// The items that reached this position by scanning.
    arrived: Vec<Item>,
    column: Column,
    work: usize,
    /// The finished items of the best parse that have yet to be reported, leftmost last.
    unreported: Option<Vec<Id>>,
}

impl Parser {
    pub fn new(grammar: Rc<Grammar>, text: &str) -> Self {
        let mut parser = Self {
            lookahead: Lookahead::of(&grammar),
            costs: grammar.rules.iter().map(|rule| cost(rule.probability)).collect(),
            grammar,
            text: text.chars().collect(),
            at: 0,
            items: Vec::new(),
            waiting: Vec::new(),
            starts: vec![0],
            arrived: Vec::new(),
            column: Column::default(),
            work: 0,
            unreported: None,
        };
        parser.begin_column(None);
        parser
    }

    /// Deals with one item. True once the text is parsed.
    pub fn advance(&mut self) -> Result<bool> {
        if self.unreported.is_some() {
            return Ok(true);
        }
        if self.items.len() + self.column.agenda.len() > MAX_ITEMS || self.work > MAX_WORK {
            let place = self.at + 1;
            return Err(Error::Text(format!(
                "the parser gives up at character {place}: the text is too long for this grammar"
            )));
        }
        match self.column.agenda.pop() {
            Some(Reverse(item)) => self.take(item),
            None => self.end_column()?,
        }
        Ok(false)
    }

    /// The next rule in the leftmost derivation of the best parse.
    pub fn next_rule(&mut self) -> Option<usize> {
        let unreported = self.unreported.as_mut()?;
        let mut item = self.items[unreported.pop()? as usize];
        while item.child != NONE {
            unreported.push(item.child);
            item = self.items[item.before as usize];
        }
        Some(item.rule.into())
    }

    fn take(&mut self, item: Item) {
        if self.column.cheapest[&(item.rule, item.done, item.origin)] < item.cost {
            return;
        }
        let rule = &self.grammar.rules[usize::from(item.rule)];
        let next = self.text.get(self.at).copied();
        match (rule.parts.get(usize::from(item.done)), &mut self.column.expected) {
            (Some(&RulePart::Character(needed)), Some(expected)) => _ = expected.insert(needed),
            (Some(&RulePart::Character(needed)), None) => {
                let scanned = Item { done: item.done + 1, ..item };
                self.column.scanned.extend((next == Some(needed)).then_some(scanned));
            }
            (Some(&RulePart::Name(name)), _) => self.wait(item, name),
            (None, None) if !self.lookahead.allows(rule.name, next) => {}
            (None, _) => self.complete(item, rule.name),
        }
    }

    fn wait(&mut self, item: Item, name: Name) {
        let id = self.keep(item);
        self.waiting.push((name, id));
        self.predict(name);
        // The name may have matched the empty text already.
        if let Some(&empty) = self.column.finished.get(&(name, self.at as u32)) {
            self.join(id, empty);
        }
    }

    fn predict(&mut self, name: Name) {
        for rule in self.grammar.rules_for(name) {
            let (cost, origin) = (self.costs[rule], self.at as u32);
            self.offer(Item {
                cost,
                rule: rule as u16,
                done: 0,
                origin,
                before: NONE,
                child: NONE,
            });
        }
    }

    fn complete(&mut self, item: Item, name: Name) {
        if self.column.finished.contains_key(&(name, item.origin)) {
            return;
        }
        let id = self.keep(item);
        self.column.finished.insert((name, item.origin), id);
        let origin = item.origin as usize;
        let end = self.starts.get(origin + 1).copied().unwrap_or(self.waiting.len());
        for index in self.starts[origin]..end {
            self.work += 1;
            let (needed, waiter) = self.waiting[index];
            if needed == name {
                self.join(waiter, id);
            }
        }
    }

    fn join(&mut self, before: Id, child: Id) {
        let waiter = self.items[before as usize];
        let cost = waiter.cost.saturating_add(self.items[child as usize].cost);
        self.offer(Item { cost, done: waiter.done + 1, before, child, ..waiter });
    }

    fn offer(&mut self, item: Item) {
        self.work += 1;
        let key = (item.rule, item.done, item.origin);
        if self.column.cheapest.get(&key).is_none_or(|&known| item.cost < known) {
            self.column.cheapest.insert(key, item.cost);
            self.column.agenda.push(Reverse(item));
        }
    }

    fn keep(&mut self, item: Item) -> Id {
        self.items.push(item);
        self.items.len() as Id - 1
    }

    fn begin_column(&mut self, expected: Option<BTreeSet<char>>) {
        self.waiting.truncate(self.starts[self.at]);
        self.column = Column { expected, ..Column::default() };
        (0..self.arrived.len()).for_each(|index| self.offer(self.arrived[index]));
        if self.at == 0 {
            self.predict(Grammar::START);
        }
    }

    fn end_column(&mut self) -> Result<()> {
        let whole = self.column.finished.get(&(Grammar::START, 0)).copied();
        if let Some(expected) = &self.column.expected {
            return Err(mismatch(&self.text, self.at, expected, whole.is_some()));
        }
        if let Some(whole) = whole.filter(|_| self.at == self.text.len()) {
            self.unreported = Some(vec![whole]);
        } else if self.column.scanned.is_empty() {
            // Go through this position again without looking ahead, to see what would have fitted.
            self.begin_column(Some(BTreeSet::new()));
        } else {
            self.at += 1;
            self.starts.push(self.waiting.len());
            self.arrived = std::mem::take(&mut self.column.scanned);
            self.begin_column(None);
        }
        Ok(())
    }
}

fn mismatch(text: &[char], at: usize, expected: &BTreeSet<char>, could_end: bool) -> Error {
    const MOST_LISTED: usize = 20;
    let quoted = |&character: &char| format!("“{}”", visible(character));
    let mut choices = Vec::from_iter(expected.iter().take(MOST_LISTED).map(quoted));
    choices.extend((expected.len() > MOST_LISTED).then(|| "another".into()));
    choices.extend(could_end.then(|| "the end".into()));
    let last = choices.pop().unwrap_or_default();
    let choices =
        if choices.is_empty() { last } else { format!("{} or {last}", choices.join(", ")) };
    let found = text.get(at).map_or("the text ends".into(), |it| format!("found {}", quoted(it)));
    Error::Text(format!("at character {} the grammar expects {choices}, but {found}", at + 1))
}

/// log₂ 1/p in 2³²nds of a bit. It is worked in integers, so every machine picks the same parse.
fn cost(probability: Fraction) -> u64 {
    let log = |number: u64| {
        // Squaring a number in [1, 2) doubles its logarithm, which brings up the next binary digit.
        let mut mantissa = (u128::from(number) << 62) >> number.ilog2();
        (0..32).fold(u64::from(number.ilog2()), |log, _| {
            mantissa = (mantissa * mantissa) >> 62;
            let digit = (mantissa >> 63) as u64;
            mantissa >>= digit;
            log << 1 | digit
        })
    };
    log(probability.denominator) - log(probability.numerator)
}
