//! Something remembered for each context of the last few symbols.
//!
//! Either every context has a slot of its own, or contexts are hashed into a fixed number of slots.
//! Hashing bounds the memory, at a price: contexts that collide are taken for each other.

use std::collections::BTreeMap;

use smallvec::{SmallVec, smallvec};

use crate::text::Symbol;

/// How many of the contexts that share a slot are noted, to show collisions.
pub const NOTED_TENANTS: usize = 5;

/// Past this, no slot is added, and those that exist go on learning. It comes to about 350 MB.
const MAX_SLOTS: usize = 2_000_000;

/// The context itself, or the number of its slot.
pub type SlotKey = SmallVec<[u32; 4]>;

#[derive(Clone)]
pub struct Slot<T> {
    pub value: T,
    /// Where in the history each context to use this slot first ended.
    tenants: SmallVec<[u32; 2]>,
}

#[derive(Clone)]
pub struct Slots<T> {
    pub order: usize,
    /// 0 keeps contexts exactly.
    pub size: u32,
    history: Vec<Symbol>,
    slots: BTreeMap<SlotKey, Slot<T>>,
    shared: usize,
}

impl<T: Default> Slots<T> {
    pub fn new(order: usize, size: u32) -> Self {
        Self { order, size, history: Vec::new(), slots: BTreeMap::new(), shared: 0 }
    }

    /// The last `order` symbols, once there are so many.
    pub fn context(&self) -> Option<&[Symbol]> {
        Some(&self.history[self.history.len().checked_sub(self.order)?..])
    }

    pub fn key(&self, context: &[Symbol]) -> SlotKey {
        if self.size == 0 {
            return context.into();
        }
        // Small enough to do by hand: the context as a number in base 31, modulo the size.
        let digit = |hash: u64, &symbol| (hash * 31 + u64::from(symbol)) % u64::from(self.size);
        smallvec![context.iter().fold(0, digit) as u32]
    }

    pub fn current(&self) -> Option<&T> {
        self.slots.get(&self.key(self.context()?)).map(|slot| &slot.value)
    }

    /// Lets `update` change the current slot, if there is a context yet, and moves past `symbol`.
    pub fn advance(&mut self, symbol: Symbol, update: impl FnOnce(&mut T)) {
        let has_room = |key: &SlotKey| self.slots.len() < MAX_SLOTS || self.slots.contains_key(key);
        if let Some(key) = self.context().map(|context| self.key(context)).filter(has_room) {
            let empty = || Slot { value: T::default(), tenants: SmallVec::new() };
            let slot = self.slots.entry(key).or_insert_with(empty);
            let ending_at = |end: usize| &self.history[end - self.order..end];
            let now = self.history.len();
            let known = slot.tenants.iter().any(|&end| ending_at(end as usize) == ending_at(now));
            if !known && slot.tenants.len() < NOTED_TENANTS {
                slot.tenants.push(now as u32);
                self.shared += usize::from(slot.tenants.len() == 2);
            }
            update(&mut slot.value);
        }
        self.history.push(symbol);
    }

    /// Reverses `advance`. `restore` must reverse its `update`.
    pub fn retreat(&mut self, restore: impl FnOnce(&mut T)) {
        self.history.pop();
        let Some(key) = self.context().map(|context| self.key(context)) else { return };
        let Some(slot) = self.slots.get_mut(&key) else { return };
        restore(&mut slot.value);
        if slot.tenants.last() == Some(&(self.history.len() as u32)) {
            slot.tenants.pop();
            self.shared -= usize::from(slot.tenants.len() == 1);
        }
        if slot.tenants.is_empty() {
            self.slots.remove(&key);
        }
    }

    /// The slots in use.
    pub fn used(&self) -> &BTreeMap<SlotKey, Slot<T>> {
        &self.slots
    }

    /// How many slots have had a collision.
    pub fn shared(&self) -> usize {
        self.shared
    }

    /// The first few contexts that used a slot.
    pub fn tenants<'a>(&'a self, slot: &'a Slot<T>) -> impl Iterator<Item = &'a [Symbol]> {
        slot.tenants.iter().map(|&end| &self.history[end as usize - self.order..end as usize])
    }
}
