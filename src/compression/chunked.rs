//! A list that is cheap to copy, because the copies share all but its last chunk.
//!
//! A trace of a million steps takes 80 MB. With its lists in chunks, an encoder can hand out a copy
//! after each key and go on changing its own, and two copies are compared without reading them.

use std::fmt;
use std::ops::{Index, Range};
use std::rc::Rc;

const CHUNK: usize = 512;

#[derive(Clone)]
pub struct Chunked<T> {
    /// Each has `CHUNK` items, and never changes.
    full: Rc<Vec<Rc<[T]>>>,
    /// At most `CHUNK` items.
    tail: Vec<T>,
}

impl<T> Chunked<T> {
    pub fn len(&self) -> usize {
        self.full.len() * CHUNK + self.tail.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    fn chunk(&self, number: usize) -> &[T] {
        match self.full.get(number) {
            Some(chunk) => chunk,
            None if number == self.full.len() => &self.tail,
            None => &[],
        }
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        self.chunk(index / CHUNK).get(index % CHUNK)
    }

    pub fn first(&self) -> Option<&T> {
        self.get(0)
    }

    pub fn last(&self) -> Option<&T> {
        self.get(self.len().checked_sub(1)?)
    }

    /// The items in `range`, as far as there are any.
    pub fn range(&self, range: Range<usize>) -> impl DoubleEndedIterator<Item = &T> + Clone {
        (range.start..range.end.min(self.len())).map(|index| &self[index])
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &T> + Clone {
        self.range(0..self.len())
    }

    /// As a slice's.
    pub fn partition_point(&self, is_before: impl Fn(&T) -> bool) -> usize {
        self.partition_point_in(0..self.len(), &is_before)
    }

    /// The first index in `range` whose item is not before the point, or else the range's end.
    pub fn partition_point_in(&self, range: Range<usize>, is_before: &dyn Fn(&T) -> bool) -> usize {
        let Range { mut start, mut end } = range;
        while start < end {
            let middle = start.midpoint(end);
            if is_before(&self[middle]) { start = middle + 1 } else { end = middle }
        }
        start
    }
}

impl<T: Clone> Chunked<T> {
    #[inline]
    pub fn push(&mut self, item: T) {
        if self.tail.len() == CHUNK {
            self.seal_tail();
        }
        self.tail.push(item);
    }

    pub fn extend_from_slice(&mut self, mut items: &[T]) {
        while !items.is_empty() {
            if self.tail.len() == CHUNK {
                self.seal_tail();
            }
            let (fitting, rest) = items.split_at(items.len().min(CHUNK - self.tail.len()));
            self.tail.extend_from_slice(fitting);
            items = rest;
        }
    }

    #[cold]
    fn seal_tail(&mut self) {
        Rc::make_mut(&mut self.full).push(self.tail[..].into());
        self.tail.clear();
    }

    pub fn pop(&mut self) -> Option<T> {
        let last = self.last()?.clone();
        self.truncate(self.len() - 1);
        Some(last)
    }

    pub fn truncate(&mut self, len: usize) {
        if let Some(chunk) = self.full.get(len / CHUNK) {
            self.tail = chunk[..len % CHUNK].to_vec();
            Rc::make_mut(&mut self.full).truncate(len / CHUNK);
        }
        self.tail.truncate(len - self.full.len() * CHUNK);
    }

    /// A copy of the first `len` items.
    pub fn prefix(&self, len: usize) -> Self {
        let mut prefix = self.clone();
        prefix.truncate(len);
        prefix
    }

    /// The items in `range`, as far as there are any, side by side.
    pub fn slice(&self, range: Range<usize>) -> Vec<T> {
        let (mut at, end) = (range.start, range.end.min(self.len()));
        let mut items = Vec::with_capacity(end.saturating_sub(at));
        while at < end {
            let rest = &self.chunk(at / CHUNK)[at % CHUNK..];
            items.extend_from_slice(&rest[..rest.len().min(end - at)]);
            at += rest.len();
        }
        items
    }

    pub fn to_vec(&self) -> Vec<T> {
        self.slice(0..self.len())
    }
}

impl<T: PartialEq> Chunked<T> {
    /// How many items the two share at the start. Chunks that they share are not read.
    pub fn common_prefix(&self, other: &Self) -> usize {
        let mut number = if Rc::ptr_eq(&self.full, &other.full) { self.full.len() } else { 0 };
        loop {
            let (ours, theirs) = (self.chunk(number), other.chunk(number));
            let same =
                if std::ptr::eq(ours, theirs) { ours.len() } else { common_prefix(ours, theirs) };
            if same < CHUNK {
                return number * CHUNK + same;
            }
            number += 1;
        }
    }
}

/// How many items two sequences share at the start.
pub fn common_prefix<T: PartialEq>(a: &[T], b: &[T]) -> usize {
    // Comparing whole blocks without a branch is several times faster, above all in WebAssembly.
    const BLOCK: usize = 64;
    let blocks = a.chunks_exact(BLOCK).zip(b.chunks_exact(BLOCK));
    let are_equal = |a: &[T], b: &[T]| a.iter().zip(b).fold(true, |equal, (a, b)| equal & (a == b));
    let skipped = blocks.take_while(|(a, b)| are_equal(a, b)).count() * BLOCK;
    let rest = a[skipped..].iter().zip(&b[skipped..]);
    skipped + rest.take_while(|(a, b)| a == b).count()
}

impl<T> Default for Chunked<T> {
    fn default() -> Self {
        Self { full: Rc::default(), tail: Vec::new() }
    }
}

impl<T> Index<usize> for Chunked<T> {
    type Output = T;

    fn index(&self, index: usize) -> &T {
        &self.chunk(index / CHUNK)[index % CHUNK]
    }
}

impl<T: Clone> Extend<T> for Chunked<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        items.into_iter().for_each(|item| self.push(item));
    }
}

impl<T: Clone> FromIterator<T> for Chunked<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut list = Self::default();
        list.extend(items);
        list
    }
}

impl<T: PartialEq> PartialEq for Chunked<T> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.common_prefix(other) == self.len()
    }
}

impl<T: fmt::Debug> fmt::Debug for Chunked<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_list().entries(self.iter()).finish()
    }
}
