//! Counts for the contexts of every length up to some order, as PPM and its relatives keep them.
//!
//! Each context links to the one that is a symbol shorter, and each symbol counted in it links to
//! the context that follows. So the contexts of the next symbol are found without any search.
//! Whatever a context has seen, all its shorter contexts have seen too.

use std::iter::successors;

use smallvec::SmallVec;

use super::pages::Pages;
use crate::text::Symbol;

/// Past this, no context is added, and those that exist go on learning. They take 256 MB, and
/// more as their followers grow.
const MAX_CONTEXTS: usize = 1 << 22;

type Id = u32;
const EMPTY_CONTEXT: Id = 0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SymbolCount {
    pub symbol: Symbol,
    pub count: u32,
    next: Id,
}

/// With up to four followers it fills one line of the processor's cache.
#[derive(Clone, Debug, Default, PartialEq)]
#[repr(align(64))]
pub struct Context {
    /// Its order in the top byte, and below that the context that is a symbol shorter.
    link: u32,
    /// The sum of the followers' counts.
    pub total: u32,
    /// In alphabet order. Empty until the context has been seen.
    pub symbols: SmallVec<[SymbolCount; 4]>,
}

impl Context {
    fn new(order: u32, shorter: Id) -> Self {
        Self { link: order << 24 | shorter, ..Self::default() }
    }

    pub fn order(&self) -> u32 {
        self.link >> 24
    }

    fn shorter(&self) -> Id {
        self.link % (1 << 24)
    }

    /// Where `symbol` is, or else belongs. Most lists are too short for halving to pay.
    #[inline]
    fn find(&self, symbol: Symbol) -> Result<usize, usize> {
        match self.symbols.iter().enumerate().find(|(_, it)| it.symbol >= symbol) {
            Some((index, found)) if found.symbol == symbol => Ok(index),
            later => Err(later.map_or(self.symbols.len(), |(index, _)| index)),
        }
    }
}

/// Which contexts count a symbol.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Update {
    /// The longest one that had seen it, and those longer still.
    Exclusive,
    All,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Contexts {
    pub order: u32,
    update: Update,
    all: Pages<Context>,
    longest: Id,
    /// What `longest` was before each symbol: all that undoing needs. Kept once edits are expected.
    trail: Option<Vec<Id>>,
}

impl Contexts {
    pub fn new(order: u32, update: Update) -> Self {
        let empty = Context::default();
        Self { order, update, all: Pages::of(empty), longest: EMPTY_CONTEXT, trail: None }
    }

    /// The contexts of the next symbol that have been seen before, longest first.
    #[inline]
    pub fn current(&self) -> impl Iterator<Item = &Context> {
        successors(self.longest_seen(), |context| self.shorter(context))
    }

    #[inline]
    pub fn longest_seen(&self) -> Option<&Context> {
        let mut context = &self.all[self.longest];
        while context.total == 0 {
            context = self.shorter(context)?;
        }
        Some(context)
    }

    #[inline]
    pub fn shorter(&self, context: &Context) -> Option<&Context> {
        (context.order() > 0).then(|| &self.all[context.shorter()])
    }

    /// Brings into the cache, while the coder works, the context that an escape would lead to.
    #[inline(always)]
    pub fn fetch_shorter(&self, context: &Context) {
        self.all.prefetch(context.shorter());
    }

    /// The same for the context that follows a symbol.
    #[inline]
    pub fn fetch_next(&self, counted: &SymbolCount) {
        self.all.prefetch(counted.next);
    }

    #[inline(always)]
    pub fn learn(&mut self, symbol: Symbol) {
        if let Some(trail) = &mut self.trail {
            trail.push(self.longest);
        }
        self.longest = self.count(self.longest, symbol);
    }

    /// Counts `symbol` in a context and those below it. Returns the context that follows.
    #[inline(always)]
    fn count(&mut self, id: Id, symbol: Symbol) -> Id {
        let context = &mut self.all[id];
        context.total += 1;
        let index = match context.find(symbol) {
            Ok(index) => index,
            Err(index) => return self.add(id, index, symbol),
        };
        let counted = &mut context.symbols[index];
        counted.count += 1;
        let next = counted.next;
        if self.update == Update::All {
            self.count_below(id, symbol);
        }
        next
    }

    /// The same, but only in the shorter contexts.
    fn count_below(&mut self, id: Id, symbol: Symbol) -> Id {
        let context = &self.all[id];
        if context.order() > 0 { self.count(context.shorter(), symbol) } else { EMPTY_CONTEXT }
    }

    /// The same for a symbol that is new in the context, and belongs at `index`.
    #[inline(never)]
    fn add(&mut self, id: Id, index: usize, symbol: Symbol) -> Id {
        let (mut next, order) = (self.count_below(id, symbol), self.all[id].order());
        if order < self.order && self.all.len() < MAX_CONTEXTS {
            self.all.push(Context::new(order + 1, next));
            next = self.all.len() as Id - 1;
        }
        self.all[id].symbols.insert(index, SymbolCount { symbol, count: 1, next });
        next
    }

    pub fn expect_edits(&mut self) {
        self.trail.get_or_insert_default();
    }

    pub fn undo_depth(&self) -> usize {
        self.trail.as_ref().map_or(0, Vec::len)
    }

    pub fn unlearn(&mut self, symbol: Symbol) {
        let Some(mut id) = self.trail.as_mut().and_then(Vec::pop) else { return };
        self.longest = id;
        while let Ok(index) = self.all[id].find(symbol) {
            let context = &mut self.all[id];
            let order = context.order();
            id = context.shorter();
            context.total -= 1;
            context.symbols[index].count -= 1;
            let was_new = context.symbols[index].count == 0;
            if was_new {
                let next = context.symbols.remove(index).next;
                if self.all[next].order() > order {
                    self.all.pop();
                }
            }
            if order == 0 || (!was_new && self.update == Update::Exclusive) {
                return;
            }
        }
    }

    /// The context one symbol longer at its end, if it is kept.
    fn extended(&self, context: &Context, counted: &SymbolCount) -> Option<&Context> {
        Some(&self.all[counted.next]).filter(|next| next.order() > context.order())
    }

    /// The context that consists of `symbols`.
    pub fn get(&self, symbols: &[Symbol]) -> Option<&Context> {
        symbols.iter().try_fold(&self.all[EMPTY_CONTEXT], |context, &symbol| {
            self.extended(context, &context.symbols[context.find(symbol).ok()?])
        })
    }

    /// Up to `limit` seen contexts of one order that begin with `prefix`, in alphabet order.
    pub fn list(
        &self,
        order: u32,
        prefix: &[Symbol],
        limit: usize,
    ) -> Vec<(Vec<Symbol>, &Context)> {
        let mut found = Vec::new();
        let start = self.get(prefix).filter(|context| context.order() <= order);
        let mut stack = Vec::from_iter(start.map(|context| (prefix.to_vec(), context)));
        while let Some((symbols, context)) = stack.pop().filter(|_| found.len() < limit) {
            if context.order() < order {
                stack.extend(context.symbols.iter().rev().filter_map(|counted| {
                    let longer = self.extended(context, counted)?;
                    Some(([&symbols[..], &[counted.symbol]].concat(), longer))
                }));
            } else if !context.symbols.is_empty() {
                found.push((symbols, context));
            }
        }
        found
    }
}
