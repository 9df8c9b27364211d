//! The bit counts of every context and question, in a hash table of 16 MB.
//!
//! Waiting for memory is much of the cost of mixing. So one context's bit counts lie side by side,
//! and those of all the contexts are sent for at once. Copies of a model share the table's pages
//! until they write to them, so starting from a primed model is quick.

use std::array;
use std::cell::Cell;
use std::hint::black_box;
use std::rc::Rc;

use prefetch_index::prefetch_index;
use wide::{CmpEq, CmpGt, i16x8};

use super::bit_counts::BitCounts;
use super::inputs::{CONTEXTS, INPUTS, each};

const PAGES: usize = 4096;
const SLOTS_IN_PAGE: usize = 1024;
/// In one line of the processor's cache.
const SLOTS_IN_LINE: usize = 16;
/// A context's first lines hold the questions that lead to the space and the small letters.
const COMMON_LINES: usize = 4;

#[derive(Clone, Copy, Default)]
struct Slot {
    check: i16,
    bit_counts: i16,
}

#[derive(Clone)]
#[repr(align(64))]
struct Page([Cell<Slot>; SLOTS_IN_PAGE]);

/// The contexts' hashes: one part says where to look, and another tells apart those that meet there.
#[derive(Clone, Copy, Default)]
pub struct Keys {
    places: [u32; CONTEXTS],
    checks: i16x8,
}

impl Keys {
    pub fn new(hashes: [u64; CONTEXTS]) -> Self {
        let checks = array::from_fn(|input| hashes.get(input).map_or(0, |&hash| hash as i16));
        Self { places: hashes.map(|hash| (hash >> 32) as u32), checks: checks.into() }
    }

    /// The first of the two slots in which a context may keep its counts for a question.
    fn place(&self, input: usize, question: u32) -> usize {
        2 * ((self.places[input] ^ question) as usize % (PAGES * SLOTS_IN_PAGE / 2))
    }
}

/// For each context, the slot that has its counts, or else the one that it would take over.
#[derive(Clone, Copy)]
pub struct Found {
    question: u32,
    /// −1 where it is the second of the two.
    is_second: i16x8,
    checks: i16x8,
    bit_counts: i16x8,
}

impl Found {
    pub fn question(&self) -> u32 {
        self.question
    }

    #[inline]
    pub fn bit_counts(&self, keys: &Keys) -> BitCounts {
        BitCounts(self.bit_counts & self.checks.cmp_eq(keys.checks))
    }
}

#[derive(Clone)]
pub struct HashTable(Vec<Rc<Page>>);

impl HashTable {
    pub fn new() -> Self {
        let blank = Rc::new(Page(array::from_fn(|_| Cell::default())));
        Self(vec![blank; PAGES])
    }

    #[inline(always)]
    fn slot(&self, place: usize) -> Slot {
        self.0[..PAGES][place / SLOTS_IN_PAGE].0[place % SLOTS_IN_PAGE].get()
    }

    /// Brings the slots that these contexts will probably need into the cache.
    #[inline]
    pub fn fetch(&self, keys: &Keys) {
        let mut read = 0;
        for input in 1..CONTEXTS {
            let first = keys.place(input, 0);
            let page = &self.0[..PAGES][first / SLOTS_IN_PAGE];
            let slots =
                (0..COMMON_LINES).map(|line| (first ^ (line * SLOTS_IN_LINE)) % SLOTS_IN_PAGE);
            if cfg!(target_arch = "wasm32") {
                // It cannot prefetch, so it reads.
                read = slots.fold(read | Rc::strong_count(page) as i16, |it, slot| {
                    it | page.0[slot].get().check
                });
            } else {
                slots.for_each(|slot| prefetch_index(page.0.as_slice(), slot));
                // Just before a page lies its count of owners, which a write must check.
                prefetch_index(page.0.as_slice(), 0_usize.wrapping_sub(1));
            }
        }
        black_box(read);
    }

    #[inline]
    pub fn find(&self, keys: &Keys, question: u32) -> Found {
        let (mut checks, mut bit_counts) = ([[0; INPUTS]; 2], [[0; INPUTS]; 2]);
        each!(contexts, |input| {
            let place = keys.place(input, question);
            let (first, second) = (self.slot(place), self.slot(place + 1));
            (checks[0][input], bit_counts[0][input]) = (first.check, first.bit_counts);
            (checks[1][input], bit_counts[1][input]) = (second.check, second.bit_counts);
        });
        let lanes = |[first, second]: [[i16; INPUTS]; 2]| [i16x8::new(first), i16x8::new(second)];
        let (checks, bit_counts) = (lanes(checks), lanes(bit_counts));
        // What taking a slot would lose: less than nothing if it is ours, and otherwise its counts.
        let loss =
            |way: usize| checks[way].cmp_eq(keys.checks) | BitCounts(bit_counts[way]).totals();
        let is_second = loss(0).cmp_gt(loss(1));
        let chosen = |[first, second]: [i16x8; 2]| is_second.blend(second, first);
        Found { question, is_second, checks: chosen(checks), bit_counts: chosen(bit_counts) }
    }

    #[inline]
    pub fn count(&mut self, keys: &Keys, found: &Found, answer: bool) {
        let bit_counts = found.bit_counts(keys).counting(answer).0;
        self.store(keys, &Found { checks: keys.checks, bit_counts, ..*found });
    }

    /// Writes slots back. With what `find` gave, it reverses `count`.
    #[inline(always)]
    pub fn store(&mut self, keys: &Keys, found: &Found) {
        let pages = &mut self.0[..PAGES];
        each!(contexts, |input| {
            let lane = |lanes: &i16x8| lanes.as_array_ref()[input];
            let place = keys.place(input, found.question) + (lane(&found.is_second) & 1) as usize;
            let page = &mut pages[place / SLOTS_IN_PAGE];
            if Rc::strong_count(page) > 1 {
                unshare(page);
            }
            let slot = Slot { check: lane(&found.checks), bit_counts: lane(&found.bit_counts) };
            page.0[place % SLOTS_IN_PAGE].set(slot);
        });
    }
}

/// Kept out of line, since `Rc::make_mut` would put a page-sized copy into the hottest loop.
#[cold]
#[inline(never)]
fn unshare(page: &mut Rc<Page>) {
    Rc::make_mut(page);
}
