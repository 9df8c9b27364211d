//! Adaptive Huffman coding (Faller, Gallager and Knuth) needs no table: both sides grow one tree.
//!
//! A leaf of weight 0 stands for all that has not been seen. A new symbol sends the way to it and
//! is then spelt out, and the leaf splits. The tree is Huffman's for as long as its nodes can be
//! numbered in order of weight, with siblings together. So before a node is counted, it swaps with
//! the highest-numbered node of its weight.

use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Step, is_complete};
use crate::error::Result;
use crate::text::Symbol;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subtree {
    Unseen,
    Leaf(Symbol),
    /// The place of its child along 1. That along 0 is the next.
    Branch(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TreePlace {
    pub subtree: Subtree,
    pub weight: u32,
    /// It belongs to the place, and stays when the subtree moves.
    pub parent: usize,
}

#[derive(Clone)]
pub struct AdaptiveHuffman {
    alphabet_size: u32,
    /// From the root, which has the highest number, down to the unseen leaf.
    pub places: Vec<TreePlace>,
    /// Each symbol's place, once it has one.
    leaves: Vec<Option<usize>>,
    /// Each swap, with the root's weight at the time, so that it can be undone.
    swaps: Vec<(u32, [usize; 2])>,
}

impl AdaptiveHuffman {
    pub fn new(alphabet_size: u32) -> Self {
        let root = TreePlace { subtree: Subtree::Unseen, weight: 0, parent: 0 };
        Self {
            alphabet_size,
            places: vec![root],
            leaves: vec![None; alphabet_size as usize],
            swaps: vec![],
        }
    }

    /// As Sayood's book numbers it: the root is 2q − 1.
    pub fn number(&self, place: usize) -> i64 {
        2 * i64::from(self.alphabet_size) - 1 - place as i64
    }

    /// The place of a symbol's leaf, or else of the unseen one.
    pub fn place_of(&self, symbol: Symbol) -> usize {
        self.leaves[symbol as usize].unwrap_or(self.places.len() - 1)
    }

    /// From a place up to the root, which is left out.
    pub fn way_up(&self, place: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(place), |&it| Some(self.places[it].parent))
            .take_while(|&it| it > 0)
    }

    /// Those that counting the latest symbol took, as pairs of places.
    pub fn latest_swaps(&self) -> impl Iterator<Item = [usize; 2]> {
        let first = self.swaps.partition_point(|it| it.0 + 1 < self.places[0].weight);
        self.swaps[first..].iter().map(|it| it.1)
    }

    pub fn learn(&mut self, symbol: Symbol) {
        if self.leaves[symbol as usize].is_none() {
            let parent = self.places.len() - 1;
            let children = [Subtree::Leaf(symbol), Subtree::Unseen];
            self.places.extend(children.map(|subtree| TreePlace { subtree, weight: 0, parent }));
            self.put(Subtree::Branch(parent + 1), parent);
            self.leaves[symbol as usize] = Some(parent + 1);
        }
        let mut place = self.place_of(symbol);
        while place > 0 {
            let TreePlace { weight, parent, .. } = self.places[place];
            let highest = self.places[..place].partition_point(|it| it.weight > weight);
            // Only the unseen leaf's sibling weighs as much as its parent, which is just before it.
            if highest != place && highest != parent {
                self.swap([place, highest]);
                self.swaps.push((self.places[0].weight, [place, highest]));
                place = highest;
            }
            self.places[place].weight += 1;
            place = self.places[place].parent;
        }
        self.places[0].weight += 1;
    }

    /// Exactly reverses the last `learn`, which was of `symbol`.
    pub fn unlearn(&mut self, symbol: Symbol) {
        for place in Vec::from_iter(self.way_up(self.place_of(symbol)).chain([0])) {
            self.places[place].weight -= 1;
        }
        let time = self.places[0].weight;
        while let Some((_, places)) = self.swaps.pop_if(|it| it.0 == time) {
            self.swap(places);
        }
        let place = self.place_of(symbol);
        if self.places[place].weight == 0 {
            self.places.truncate(place);
            (self.places[place - 1].subtree, self.leaves[symbol as usize]) =
                (Subtree::Unseen, None);
        }
    }

    fn swap(&mut self, [one, other]: [usize; 2]) {
        let subtrees = [one, other].map(|place| self.places[place].subtree);
        self.put(subtrees[0], other);
        self.put(subtrees[1], one);
    }

    fn put(&mut self, subtree: Subtree, place: usize) {
        self.places[place].subtree = subtree;
        match subtree {
            Subtree::Leaf(symbol) => self.leaves[symbol as usize] = Some(place),
            Subtree::Branch(child) => {
                self.places[child..child + 2].iter_mut().for_each(|it| it.parent = place)
            }
            Subtree::Unseen => {}
        }
    }
}

/// With q = 2ᵉ + r symbols, e and r.
fn split_size(alphabet_size: u32) -> (u32, u32) {
    let bits = alphabet_size.max(1).ilog2();
    (bits, alphabet_size.saturating_sub(1 << bits))
}

/// The number and the width in which a new symbol is spelt. The first 2r take a bit more.
pub fn spelling(symbol: Symbol, alphabet_size: u32) -> (u32, u32) {
    let (bits, rest) = split_size(alphabet_size);
    if symbol < 2 * rest { (symbol, bits + 1) } else { (symbol - rest, bits) }
}

impl Encoder for AdaptiveHuffman {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let Some(&symbol) = text.get(at) else { return Ok(None) };
        // The children along 1 have the odd places. No text is long enough for a way of 64 bits.
        let way = self.way_up(self.place_of(symbol));
        let (bits, depth) = way
            .fold((0, 0), |(bits, depth), place| (bits | (place as u64 % 2) << depth, depth + 1));
        out.push_field(bits, depth);
        let mut event = Event::Listed { index: symbol };
        if self.leaves[symbol as usize].is_none() {
            let (number, width) = spelling(symbol, self.alphabet_size);
            out.push_field(number.into(), width);
            event = Event::Plain { symbol };
        }
        self.learn(symbol);
        Ok(Some((1, event)))
    }

    fn undo(&mut self, symbols: &[Symbol], _: &Step) -> bool {
        self.unlearn(symbols[0]);
        true
    }
}

impl Decoder for AdaptiveHuffman {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let mut place = 0;
        while let Subtree::Branch(child) = self.places[place].subtree {
            place = child + usize::from(!input.bit()?);
        }
        let (symbol, event) = if let Subtree::Leaf(symbol) = self.places[place].subtree {
            (symbol, Event::Listed { index: symbol })
        } else {
            let (bits, rest) = split_size(self.alphabet_size);
            let start = input.field(bits)? as u32;
            let symbol =
                if start < rest { 2 * start + u32::from(input.bit()?) } else { start + rest };
            if self.leaves.get(symbol as usize) != Some(&None) {
                return Err(
                    input.error(format!("symbol {symbol} is spelt out, but is not a new one"))
                );
            }
            (symbol, Event::Plain { symbol })
        };
        self.learn(symbol);
        text.push(symbol);
        Ok(Some(event))
    }
}
