//! A list that grows a page at a time. A `Vec` moves as it grows, which for millions of contexts
//! takes long enough to be felt, and twice the memory.

use std::ops::{Index, IndexMut};

use prefetch_index::prefetch_index;

const PAGE: usize = 1 << 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Pages<T>(Vec<Vec<T>>);

impl<T> Pages<T> {
    pub fn of(first: T) -> Self {
        Self(vec![vec![first]])
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.0.last().map_or(0, |last| (self.0.len() - 1) * PAGE + last.len())
    }

    #[inline]
    pub fn push(&mut self, item: T) {
        if self.len().is_multiple_of(PAGE) {
            self.0.push(Vec::with_capacity(PAGE));
        }
        let last = self.0.len() - 1;
        self.0[last].push(item);
    }

    pub fn pop(&mut self) {
        self.0.last_mut().and_then(Vec::pop);
        self.0.pop_if(|last| last.is_empty());
    }

    /// Starts to bring an item into the processor's cache, where the processor allows that.
    #[inline]
    pub fn prefetch(&self, id: u32) {
        if let Some(page) = self.0.get(id as usize / PAGE) {
            prefetch_index(page, id as usize % PAGE);
        }
    }
}

impl<T> Index<u32> for Pages<T> {
    type Output = T;

    #[inline]
    fn index(&self, id: u32) -> &T {
        &self.0[id as usize / PAGE][id as usize % PAGE]
    }
}

impl<T> IndexMut<u32> for Pages<T> {
    #[inline]
    fn index_mut(&mut self, id: u32) -> &mut T {
        &mut self.0[id as usize / PAGE][id as usize % PAGE]
    }
}
