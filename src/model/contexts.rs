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
pub struct Follower {
    pub symbol: Symbol,
    pub count: u32,
    next: Id,
}

/// With up to four followers it fills one line of the processor's cache.
#[derive(Clone, Debug, PartialEq)]
#[repr(align(64))]
pub struct Context {
    pub order: u32,
    shorter: Id,
    /// In alphabet order. Empty until the context has been seen.
    pub followers: SmallVec<[Follower; 4]>,
}

impl Context {
    #[inline]
    fn find(&self, symbol: Symbol) -> Result<usize, usize> {
        self.followers.binary_search_by_key(&symbol, |follower| follower.symbol)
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
    /// What `longest` was before each symbol: all that undoing needs.
    trail: Vec<Id>,
}

impl Contexts {
    pub fn new(order: u32, update: Update) -> Self {
        let empty = Context { order: 0, shorter: EMPTY_CONTEXT, followers: SmallVec::new() };
        Self { order, update, all: Pages::of(empty), longest: EMPTY_CONTEXT, trail: Vec::new() }
    }

    /// The contexts of the next symbol that have been seen before, longest first.
    #[inline]
    pub fn current(&self) -> impl Iterator<Item = &Context> {
        let longest = &self.all[self.longest];
        successors(Some(longest), |it| (it.order > 0).then(|| &self.all[it.shorter]))
            .skip_while(|context| context.followers.is_empty())
    }

    /// Brings into the cache some contexts that may be needed after this one, while the coder works.
    #[inline]
    pub fn fetch_after(&self, context: &Context) {
        self.all.prefetch(context.shorter);
        // A loop of fixed length, since one that is not would be mispredicted.
        let last = context.followers.len() - 1;
        (0..4).for_each(|index| self.all.prefetch(context.followers[last.min(index)].next));
    }

    #[inline]
    pub fn learn(&mut self, symbol: Symbol) {
        self.trail.push(self.longest);
        self.longest = self.count(self.longest, symbol);
    }

    /// Counts `symbol` in a context and those below it. Returns the context that follows.
    fn count(&mut self, id: Id, symbol: Symbol) -> Id {
        let context = &mut self.all[id];
        let (order, shorter) = (context.order, context.shorter);
        match context.find(symbol) {
            Ok(index) => {
                context.followers[index].count += 1;
                let next = context.followers[index].next;
                if self.update == Update::All && order > 0 {
                    self.count(shorter, symbol);
                }
                next
            }
            Err(index) => {
                let mut next = if order > 0 { self.count(shorter, symbol) } else { EMPTY_CONTEXT };
                if order < self.order && self.all.len() < MAX_CONTEXTS {
                    let followers = SmallVec::new();
                    self.all.push(Context { order: order + 1, shorter: next, followers });
                    next = self.all.len() as Id - 1;
                }
                self.all[id].followers.insert(index, Follower { symbol, count: 1, next });
                next
            }
        }
    }

    pub fn unlearn(&mut self, symbol: Symbol) {
        let Some(mut id) = self.trail.pop() else { return };
        self.longest = id;
        while let Ok(index) = self.all[id].find(symbol) {
            let context = &mut self.all[id];
            let order = context.order;
            id = context.shorter;
            context.followers[index].count -= 1;
            let was_new = context.followers[index].count == 0;
            if was_new {
                let next = context.followers.remove(index).next;
                if self.all[next].order > order {
                    self.all.pop();
                }
            }
            if order == 0 || (!was_new && self.update == Update::Exclusive) {
                return;
            }
        }
    }

    /// The context one symbol longer at its end, if it is kept.
    fn extended(&self, context: &Context, follower: &Follower) -> Option<&Context> {
        Some(&self.all[follower.next]).filter(|next| next.order > context.order)
    }

    /// The context that consists of `symbols`.
    pub fn get(&self, symbols: &[Symbol]) -> Option<&Context> {
        symbols.iter().try_fold(&self.all[EMPTY_CONTEXT], |context, &symbol| {
            self.extended(context, &context.followers[context.find(symbol).ok()?])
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
        let start = self.get(prefix).filter(|context| context.order <= order);
        let mut stack = Vec::from_iter(start.map(|context| (prefix.to_vec(), context)));
        while let Some((symbols, context)) = stack.pop().filter(|_| found.len() < limit) {
            if context.order < order {
                stack.extend(context.followers.iter().rev().filter_map(|follower| {
                    let longer = self.extended(context, follower)?;
                    Some(([&symbols[..], &[follower.symbol]].concat(), longer))
                }));
            } else if !context.followers.is_empty() {
                found.push((symbols, context));
            }
        }
        found
    }
}
