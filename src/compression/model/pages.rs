//! A list that grows a page at a time. A `Vec` moves as it grows, which for millions of contexts
//! takes long enough to be felt, and twice the memory.

use std::ops::{Index, IndexMut};

use prefetch_index::prefetch_index;

const PAGE: usize = 1 << 10;

#[derive(Clone, Debug, PartialEq)]
pub struct Pages<T> {
    /// Filled up with defaults, so that only a page's number needs checking.
    pages: Vec<Box<[T; PAGE]>>,
    len: usize,
}

impl<T: Default> Pages<T> {
    pub fn of(first: T) -> Self {
        let mut pages = Self { pages: Vec::new(), len: 0 };
        pages.push(first);
        pages
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn push(&mut self, item: T) {
        if self.len.is_multiple_of(PAGE) {
            self.add_page();
        }
        self.pages[self.len / PAGE][self.len % PAGE] = item;
        self.len += 1;
    }

    #[cold]
    fn add_page(&mut self) {
        let page: Box<[T]> = std::iter::repeat_with(T::default).take(PAGE).collect();
        self.pages.extend(page.try_into());
    }

    pub fn pop(&mut self) {
        self.len -= 1;
        self.pages[self.len / PAGE][self.len % PAGE] = T::default();
        self.pages.truncate(self.len.div_ceil(PAGE));
    }

    /// Starts to bring an item into the processor's cache, where the processor allows that.
    #[inline]
    pub fn prefetch(&self, id: u32) {
        if let Some(page) = self.pages.get(id as usize / PAGE) {
            prefetch_index(page.as_slice(), id as usize % PAGE);
        }
    }
}

impl<T> Index<u32> for Pages<T> {
    type Output = T;

    #[inline]
    fn index(&self, id: u32) -> &T {
        &self.pages[id as usize / PAGE][id as usize % PAGE]
    }
}

impl<T> IndexMut<u32> for Pages<T> {
    #[inline]
    fn index_mut(&mut self, id: u32) -> &mut T {
        &mut self.pages[id as usize / PAGE][id as usize % PAGE]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn popping_leaves_no_trace_of_what_was_pushed() {
        let mut pages = Pages::of(7);
        (0..2 * PAGE).for_each(|item| pages.push(item));
        assert_eq!((pages.len(), pages[0], pages[PAGE as u32 + 1]), (2 * PAGE + 1, 7, PAGE));
        (0..2 * PAGE).for_each(|_| pages.pop());
        assert_eq!(pages, Pages::of(7));
    }
}
