//! Huffman's trees as the student has joined them, with all the leaves on one line.

use crate::app::widgets::diagram::{Drawable, Node, NodeRole, TreeItem};

#[derive(Clone)]
pub struct WeightedTree {
    /// Its letters, in order.
    pub name: String,
    pub weight: u64,
    /// Two, or none.
    pub branches: Vec<Self>,
}

impl WeightedTree {
    fn height(&self) -> usize {
        self.branches.iter().map(|it| it.height() + 1).max().unwrap_or(0)
    }
}

/// The last tree is the newest. `codewords` has those that are known, each with its letter.
pub fn forest(trees: &[WeightedTree], codewords: &[(char, String)]) -> Drawable {
    let top = trees.iter().map(WeightedTree::height).max().unwrap_or(0);
    let newest = trees.last().filter(|it| it.height() > 0 && codewords.is_empty());
    let mut sorted = Vec::from_iter(trees);
    sorted.sort_by_key(|tree| &tree.name);
    let mut items = Vec::new();
    let mut waiting = Vec::from_iter(sorted.into_iter().rev().map(|tree| (tree, None)));
    while let Some((tree, parent)) = waiting.pop() {
        let WeightedTree { name, weight, branches } = tree;
        waiting.extend(branches.iter().rev().map(|it| (it, Some(items.len()))));
        let known = codewords.iter().position(|(letter, _)| *name == letter.to_string());
        let node = match branches.is_empty() {
            true => {
                let role = if known.is_some_and(|it| it + 1 == codewords.len()) {
                    NodeRole::Used
                } else {
                    NodeRole::Plain
                };
                let word = known.map_or("", |it| &codewords[it].1);
                Node { role, ..wide(Node::stacked(name, format!("{name} {weight}"), word)) }
            }
            false => {
                let role = if newest.is_some_and(|it| it.name == *name) {
                    NodeRole::Current
                } else {
                    NodeRole::Text
                };
                Node { key: name.clone(), label: weight.to_string(), role, ..Node::default() }
            }
        };
        items.push(TreeItem { parent, level: top - tree.height(), node, ..TreeItem::default() });
    }
    let names = Vec::from_iter(trees.iter().map(|it| format!("{} weighs {}", it.name, it.weight)));
    Drawable::Tree(items, format!("Your trees: {}.", names.join(", ")))
}

/// So that a leaf keeps its size when it gets its codeword.
fn wide(mut leaf: Node) -> Node {
    leaf.size.iter_mut().for_each(|size| size.width = 52.0);
    leaf
}
