//! Dynamic-history compression (Williams, 1988): a tree of contexts that grows where it is used.
//!
//! The path from the root spells the text backward, so each node is its parent's context with one
//! older symbol in front. The deepest node on the path that has seen enough to be believed makes
//! the whole prediction. There is no escape: a symbol seen x times out of y gets
//! (qx + 1) / q(y + 1), which is never 0.

use std::iter::successors;

use smallvec::SmallVec;

use super::counts::Counts;
use super::pages::Pages;
use super::{Aim, Choice, Fraction, FrequencyTable, Model};
use crate::text::Symbol;

/// The most that `TrieLimits::nodes` may be. It comes to about 250 MB.
pub const MAX_NODES: u32 = 4_000_000;

type Id = u32;
const ROOT: Id = 0;

#[derive(Clone, Copy, Debug)]
pub struct TrieLimits {
    /// m: the longest context.
    pub depth: usize,
    /// ct: the total that a node needs before it predicts.
    pub credibility: u32,
    /// et: the total that a node needs before it gets a child. `None` adds every context at once.
    pub extensibility: Option<u32>,
    /// z: the most nodes, with the root.
    pub nodes: usize,
}

#[derive(Clone, Default)]
pub struct TrieNode {
    pub counts: Counts,
    pub total: u32,
    /// By the older symbol that each adds, in alphabet order.
    children: SmallVec<[(Symbol, Id); 2]>,
}

impl TrieNode {
    fn find(&self, older: Symbol) -> Result<usize, usize> {
        self.children.binary_search_by_key(&older, |&(symbol, _)| symbol)
    }

    fn count(&mut self, symbol: Symbol) {
        self.counts.add(symbol);
        self.total += 1;
    }
}

#[derive(Clone)]
pub struct DynamicContext {
    outcomes: u32,
    pub limits: TrieLimits,
    nodes: Pages<TrieNode>,
    history: Vec<Symbol>,
}

impl DynamicContext {
    pub fn new(outcomes: u32, limits: TrieLimits) -> Self {
        Self { outcomes, limits, nodes: Pages::of(TrieNode::default()), history: Vec::new() }
    }

    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    fn epsilon(&self) -> Fraction {
        Fraction::new(1, self.outcomes.into())
    }

    pub fn root(&self) -> &TrieNode {
        &self.nodes[ROOT]
    }

    pub fn children<'a>(
        &'a self,
        node: &'a TrieNode,
    ) -> impl Iterator<Item = (Symbol, &'a TrieNode)> {
        node.children.iter().map(|&(older, id)| (older, &self.nodes[id]))
    }

    /// The symbols just read, the latest first, as far as a context can reach.
    pub fn recent(&self) -> impl Iterator<Item = Symbol> {
        self.history.iter().rev().copied().take(self.limits.depth)
    }

    /// The nodes that match the end of the text, from the root down.
    fn path(&self) -> impl Iterator<Item = Id> {
        let mut recent = self.recent();
        successors(Some(ROOT), move |&id| {
            let node = &self.nodes[id];
            Some(node.children[node.find(recent.next()?).ok()?].1)
        })
    }

    /// The node that predicts the next symbol, and its depth.
    pub fn predictor(&self) -> (usize, &TrieNode) {
        let path = self.path().map(|id| &self.nodes[id]).enumerate();
        let credible = path.take_while(|(_, node)| node.total >= self.limits.credibility);
        credible.last().unwrap_or((0, self.root()))
    }

    /// Adds a child to the node at the end of the path, if the limits allow it.
    fn grow(&mut self, deepest: Id, depth: usize) -> Option<Id> {
        let older = self.recent().nth(depth).filter(|_| self.size() < self.limits.nodes)?;
        let child = self.size() as Id;
        let parent = &mut self.nodes[deepest];
        if self.limits.extensibility.is_some_and(|least| parent.total < least) {
            return None;
        }
        parent.children.insert(parent.find(older).err()?, (older, child));
        self.nodes.push(TrieNode::default());
        Some(child)
    }
}

impl Model for DynamicContext {
    fn predict(&self, _: &[usize], table: &mut FrequencyTable) {
        self.predictor().1.counts.predict(self.outcomes, self.epsilon(), table);
    }

    fn choice_for(&self, _: &[usize], symbol: Symbol, _: &mut FrequencyTable) -> Option<Choice> {
        self.predictor().1.counts.sparse(self.outcomes, self.epsilon()).choice_for(symbol)
    }

    fn choice_at(&self, _: &[usize], aim: &mut Aim, _: &mut FrequencyTable) -> Option<Choice> {
        self.predictor().1.counts.sparse(self.outcomes, self.epsilon()).choice_at(aim)
    }

    fn learn(&mut self, symbol: Symbol) {
        let mut path = SmallVec::<[Id; 20]>::from_iter(self.path());
        path.iter().for_each(|&id| self.nodes[id].count(symbol));
        while let Some(child) = self.grow(path[path.len() - 1], path.len() - 1) {
            self.nodes[child].count(symbol);
            path.push(child);
            if self.limits.extensibility.is_some() {
                break;
            }
        }
        self.history.push(symbol);
    }

    fn unlearn(&mut self, symbol: Symbol) {
        self.history.pop();
        let path = SmallVec::<[Id; 20]>::from_iter(self.path());
        for (depth, &id) in path.iter().enumerate().rev() {
            let node = &mut self.nodes[id];
            node.counts.remove(symbol);
            node.total -= 1;
            // A node that has seen nothing else was added for this symbol, so it is the newest.
            if node.total == 0 && id != ROOT {
                self.nodes.pop();
                self.nodes[path[depth - 1]].children.retain(|child| child.1 != id);
            }
        }
    }
}
