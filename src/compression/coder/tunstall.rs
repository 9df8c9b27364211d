//! Tunstall coding (1967) turns Huffman's idea round: the codewords have one length, and the words
//! that they stand for vary.
//!
//! Start with a word for each symbol. Replace the likeliest word by all its one-symbol extensions,
//! for as long as the words can still be numbered. They end up about equally likely.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::source::Source;
use super::units::Piece;
use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Step, is_complete};
use crate::error::Result;
use crate::model::Fraction;
use crate::text::Symbol;

/// A word this long is not extended. Codewords of up to 8 bits never lead to one.
const LONGEST_WORD: usize = 256;

struct WordNode {
    parent: usize,
    length: usize,
    probability: Fraction,
    /// Its extensions stand together, in the source's order.
    first_child: Option<usize>,
    /// A leaf's codeword.
    number: u32,
}

pub struct Tunstall {
    pub source: Source,
    /// The bits in a codeword.
    pub width: u32,
    /// The first is the empty word.
    nodes: Vec<WordNode>,
    /// The nodes that are words, in alphabet order.
    pub leaves: Vec<usize>,
    /// The nodes that were replaced, in turn.
    pub expanded: Vec<usize>,
}

impl Tunstall {
    /// The width is raised if the symbols alone need more. It stops early after `most` expansions.
    pub fn new(source: Source, width: u32, most: usize) -> Self {
        let (symbols, width) = (source.units.len(), width.max(width_for(source.units.len())));
        let root = WordNode {
            parent: 0,
            length: 0,
            probability: Fraction::ONE,
            first_child: None,
            number: 0,
        };
        let mut code = Self { source, width, nodes: vec![root], leaves: vec![], expanded: vec![] };
        // Of words that are equally likely, the oldest goes first.
        let mut likeliest = BinaryHeap::from_iter(code.expand(0));
        let mut words = symbols;
        while symbols > 1
            && words + symbols - 1 <= 1 << width
            && code.expanded.len() < most
            && let Some((_, Reverse(word))) = likeliest.pop()
        {
            likeliest.extend(code.expand(word));
            code.expanded.push(word);
            words += symbols - 1;
        }
        code.number_leaves();
        code
    }

    /// Returns those of the new words that could be extended in their turn.
    fn expand(&mut self, parent: usize) -> Vec<(Fraction, Reverse<usize>)> {
        let (first, total) = (self.nodes.len(), self.source.total() as u64);
        let WordNode { length, probability, .. } = self.nodes[parent];
        self.nodes[parent].first_child = Some(first);
        self.nodes.extend(self.source.weights.iter().map(|&weight| WordNode {
            parent,
            length: length + 1,
            probability: (probability * Fraction::new(weight as u64, total)).reduced(),
            first_child: None,
            number: 0,
        }));
        let children = (first..self.nodes.len()).filter(|_| length + 1 < LONGEST_WORD);
        children.map(|child| (self.nodes[child].probability, Reverse(child))).collect()
    }

    fn number_leaves(&mut self) {
        let mut waiting = vec![0];
        while let Some(node) = waiting.pop() {
            match self.nodes[node].first_child {
                Some(first) => waiting.extend((first..first + self.source.units.len()).rev()),
                None => {
                    self.nodes[node].number = self.leaves.len() as u32;
                    self.leaves.push(node);
                }
            }
        }
    }

    pub fn word(&self, node: usize) -> Piece {
        let way = std::iter::successors(Some(node), |&it| Some(self.nodes[it].parent));
        let last_symbol = |node: usize| self.source.units[(node - 1) % self.source.units.len()][0];
        let mut word = Piece::from_iter(way.take_while(|&it| it > 0).map(last_symbol));
        word.reverse();
        word
    }

    pub fn probability(&self, node: usize) -> Fraction {
        self.nodes[node].probability
    }
}

impl Encoder for Tunstall {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        if at == text.len() {
            return Ok(None);
        }
        let (mut node, mut covered) = (0, 0);
        while let Some(first) = self.nodes[node].first_child {
            // If the text ends inside a word, any ending will do: the decoder cuts it off.
            let next = text.get(at + covered).map(|&symbol| self.source.index_of(&[symbol]));
            covered += usize::from(next.is_some());
            node = first + next.transpose()?.unwrap_or(0);
        }
        let index = self.nodes[node].number;
        out.push_field(index.into(), self.width);
        Ok(Some((covered, Event::Listed { index })))
    }

    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        true
    }
}

impl Decoder for Tunstall {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let index = input.field(self.width)? as u32;
        let missing =
            || input.error(format!("there is no word {index}, only {}", self.leaves.len()));
        text.extend(self.word(*self.leaves.get(index as usize).ok_or_else(missing)?));
        text.truncate(length.unwrap_or(usize::MAX));
        Ok(Some(Event::Listed { index }))
    }
}
