//! A binary tree laid out from left to right, a row to each leaf. Where there are more leaves than
//! rows, the lightest branches are folded.

use std::collections::BinaryHeap;

use super::code_table::CodeTable;
use crate::compression::coder::prefix_code::merges;
use crate::compression::pause::worked;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TreeNode {
    /// Along a 0, and along a 1.
    pub children: [Option<usize>; 2],
    parent: Option<usize>,
    pub weight: u64,
    /// How many leaves it has below it, or 1 if it is one.
    pub leaves: usize,
}

/// Its first nodes are the book's entries, in their order.
#[derive(Clone, Debug, PartialEq)]
pub struct BinaryTree {
    pub nodes: Vec<TreeNode>,
    pub entries: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlacedNode {
    pub node: usize,
    /// The parent's place in the layout, and the bit that leads from it.
    pub parent: Option<(usize, usize)>,
    pub depth: usize,
    /// A parent is half way between its children.
    pub row: f64,
    /// Whether it ends a row: as a leaf, or as a folded branch.
    pub is_tip: bool,
    /// Whether it lies between the root and the focus.
    pub on_path: bool,
}

impl BinaryTree {
    async fn of_leaves(code_table: &CodeTable) -> Self {
        let mut nodes = Vec::with_capacity(2 * code_table.entries.len());
        for entry in &code_table.entries {
            nodes.push(TreeNode { weight: entry.count, leaves: 1, ..TreeNode::default() });
            worked(1).await;
        }
        Self { nodes, entries: code_table.entries.len() }
    }

    fn attach(&mut self, parent: usize, bit: usize, child: usize) {
        self.nodes[parent].children[bit] = Some(child);
        self.nodes[child].parent = Some(parent);
    }

    /// The tree that Huffman's merges make. Merge k, counted from 0, is node `entries + k`.
    pub async fn of_merges(code_table: &CodeTable) -> Self {
        let mut tree = Self::of_leaves(code_table).await;
        worked(tree.entries).await;
        for merge in merges(&code_table.counts()) {
            let leaves = merge.children.iter().map(|&child| tree.nodes[child].leaves).sum();
            let parent = tree.nodes.len();
            tree.nodes.push(TreeNode { weight: merge.weight, leaves, ..TreeNode::default() });
            // The heavier is drawn above, as the short codewords are in the canonical tree.
            tree.attach(parent, 0, merge.children[1]);
            tree.attach(parent, 1, merge.children[0]);
            worked(1).await;
        }
        tree
    }

    /// The tree that a decoder walks, without the codewords that are not in use.
    pub async fn of_codewords(code_table: &CodeTable) -> Self {
        let mut tree = Self::of_leaves(code_table).await;
        let root = tree.nodes.len();
        tree.nodes.push(TreeNode::default());
        for (leaf, entry) in
            code_table.entries.iter().enumerate().filter(|it| code_table.is_in_use(it.0))
        {
            let mut at = root;
            for (bit, depth) in entry.codeword.bits().map(usize::from).zip(1..) {
                tree.nodes[at].weight += entry.count;
                tree.nodes[at].leaves += 1;
                let child = match tree.nodes[at].children[bit] {
                    _ if depth == entry.codeword.length => leaf,
                    Some(child) => child,
                    None => {
                        tree.nodes.push(TreeNode::default());
                        tree.nodes.len() - 1
                    }
                };
                tree.attach(at, bit, child);
                at = child;
            }
            worked(1).await;
        }
        tree
    }

    fn ancestry(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| self.nodes[node].parent)
    }

    /// Each spot comes after its parent. The way to `focus` is never folded, even if that takes
    /// more than `rows`.
    pub fn lay_out(&self, focus: Option<usize>, rows: usize) -> Vec<PlacedNode> {
        let last = self.nodes.len().checked_sub(1);
        let Some(root) = last.and_then(|last| self.ancestry(last).last()) else { return vec![] };
        let path = Vec::from_iter(focus.into_iter().flat_map(|focus| self.ancestry(focus)));
        let urgency = |node: usize| (path.contains(&node), self.nodes[node].weight, node);

        let (mut open, mut used) = (Vec::new(), 1);
        let mut waiting = BinaryHeap::from([urgency(root)]);
        while let Some((on_path, _, node)) = waiting.pop() {
            let children = self.nodes[node].children.into_iter().flatten();
            let extra = children.clone().count().saturating_sub(1);
            if on_path || used + extra <= rows {
                used += extra;
                open.push(node);
                waiting.extend(children.map(urgency));
            }
        }
        let mut layout = Layout { tree: self, open, path, layout: Vec::new(), rows: 0.0 };
        layout.place(root, None, 0);
        layout.layout
    }
}

struct Layout<'a> {
    tree: &'a BinaryTree,
    open: Vec<usize>,
    path: Vec<usize>,
    layout: Vec<PlacedNode>,
    rows: f64,
}

impl Layout<'_> {
    /// Returns the node's row. The depth is that of a codeword, so the recursion is shallow.
    fn place(&mut self, node: usize, parent: Option<(usize, usize)>, depth: usize) -> f64 {
        let children = self.tree.nodes[node].children;
        let is_tip = children == [None; 2] || !self.open.contains(&node);
        let (index, on_path) = (self.layout.len(), self.path.contains(&node));
        self.layout.push(PlacedNode { node, parent, depth, row: self.rows, is_tip, on_path });
        if is_tip {
            self.rows += 1.0;
        } else {
            let place =
                |bit: usize| Some(self.place(children[bit]?, Some((index, bit)), depth + 1));
            let rows = Vec::from_iter((0..2).filter_map(place));
            self.layout[index].row = rows.iter().sum::<f64>() / rows.len() as f64;
        }
        self.layout[index].row
    }
}
