//! A tree laid out from left to right, a row to each leaf. Where there are more leaves than rows,
//! the lightest branches are folded.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use smallvec::SmallVec;

use super::code_table::CodeTable;
use crate::compression::pause::worked;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TreeNode {
    /// Each with the digit that leads to it, or in Tunstall's tree the symbol, in order of those.
    pub children: SmallVec<[(u32, usize); 2]>,
    parent: Option<usize>,
    pub weight: u128,
    /// How many leaves it has below it, or 1 if it is one.
    pub leaves: usize,
}

/// Its first nodes are the table's entries, in their order.
#[derive(Clone, Debug, PartialEq)]
pub struct PrefixTree {
    pub nodes: Vec<TreeNode>,
    pub entries: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlacedNode {
    pub node: usize,
    /// The parent's place in the layout, and the digit that leads from it.
    pub parent: Option<(usize, u32)>,
    pub depth: usize,
    /// A parent is half way between its first child and its last.
    pub row: f64,
    /// Whether it ends a row: as a leaf, or as a folded branch.
    pub is_tip: bool,
    /// Whether it lies between the root and the focus.
    pub on_path: bool,
    /// Whether it stands for those children of `node` that had no room.
    pub is_rest: bool,
    pub weight: u128,
    pub leaves: usize,
}

impl PrefixTree {
    async fn of_leaves(code_table: &CodeTable) -> Self {
        let mut nodes = Vec::with_capacity(2 * code_table.entries.len());
        for entry in &code_table.entries {
            nodes.push(TreeNode { weight: entry.weight, leaves: 1, ..TreeNode::default() });
            worked(1).await;
        }
        Self { nodes, entries: code_table.entries.len() }
    }

    /// The tree that Huffman's merges make. Merge k, counted from 0, is node `entries + k`.
    pub async fn of_merges(code_table: &CodeTable) -> Self {
        let mut tree = Self::of_leaves(code_table).await;
        for fork in &code_table.forks {
            let (parent, children) = (Some(tree.nodes.len()), fork.children.iter().copied());
            let leaves = children.clone().map(|child| tree.nodes[child].leaves).sum();
            children.clone().for_each(|child| tree.nodes[child].parent = parent);
            tree.nodes.push(TreeNode {
                children: (0..).zip(children).collect(),
                parent: None,
                weight: fork.weight,
                leaves,
            });
            worked(1).await;
        }
        tree
    }

    /// The tree that a decoder walks, without the codewords that are not in use. Tunstall's is the
    /// one that its encoder walks.
    pub async fn of_codewords(code_table: &CodeTable) -> Self {
        let mut tree = Self::of_leaves(code_table).await;
        let root = tree.nodes.len();
        tree.nodes.push(TreeNode::default());
        for (leaf, entry) in
            code_table.entries.iter().enumerate().filter(|it| code_table.is_in_use(it.0))
        {
            let way = match code_table.code.has_words {
                true => entry.symbols.clone(),
                false => entry.codeword.iter().map(|&digit| digit.into()).collect(),
            };
            let mut at = root;
            for (&digit, depth) in way.iter().zip(1..) {
                let fresh = if depth == way.len() { leaf } else { tree.nodes.len() };
                let node = &mut tree.nodes[at];
                (node.weight, node.leaves) = (node.weight + entry.weight, node.leaves + 1);
                let place =
                    node.children.binary_search_by_key(&digit, |it| it.0).unwrap_or_else(|place| {
                        node.children.insert(place, (digit, fresh));
                        place
                    });
                let child = node.children[place].1;
                tree.nodes.resize(tree.nodes.len().max(child + 1), TreeNode::default());
                tree.nodes[child].parent = Some(at);
                at = child;
            }
            worked(way.len()).await;
        }
        tree
    }

    fn ancestry(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| self.nodes[node].parent)
    }

    /// Each node comes after its parent. The way to `focus` is never folded, even if that takes
    /// more than `rows`.
    pub fn lay_out(&self, focus: Option<usize>, rows: usize) -> Vec<PlacedNode> {
        let last = self.nodes.len().checked_sub(1);
        let Some(root) = last.and_then(|last| self.ancestry(last).last()) else { return vec![] };
        let path = Vec::from_iter(focus.into_iter().flat_map(|focus| self.ancestry(focus)));
        let urgency = |node: usize| (path.contains(&node), self.nodes[node].weight, node);
        let (mut shown, mut used) = (Vec::new(), 1);
        let mut waiting = BinaryHeap::from([urgency(root)]);
        while let Some((on_path, _, node)) = waiting.pop() {
            let mut children = Vec::from_iter(self.nodes[node].children.iter().map(|it| it.1));
            // Each fork further down the way needs its share of the rows.
            let room = rows.saturating_sub(used)
                / path.iter().position(|&it| it == node).unwrap_or(1).max(1);
            if children.len() > (room + 1).max(2) && (on_path || node == root) {
                children.sort_by_key(|&child| Reverse(urgency(child)));
                children.truncate(room.max(1));
                used += 1;
            } else if children.len() > room + 1 && !on_path {
                continue;
            }
            used += children.len().saturating_sub(1);
            waiting.extend(children.iter().copied().map(urgency));
            shown.extend(children);
        }
        let mut layout = Layout { tree: self, shown, path, layout: Vec::new(), rows: 0.0 };
        layout.place(root, None, 0);
        layout.layout
    }
}

/// For each node of a layout, how many levels lie below it.
pub fn heights(layout: &[PlacedNode]) -> Vec<usize> {
    let mut heights = vec![0; layout.len()];
    for (index, placed) in layout.iter().enumerate().rev() {
        if let Some((parent, _)) = placed.parent {
            heights[parent] = heights[parent].max(heights[index] + 1);
        }
    }
    heights
}

struct Layout<'a> {
    tree: &'a PrefixTree,
    shown: Vec<usize>,
    path: Vec<usize>,
    layout: Vec<PlacedNode>,
    rows: f64,
}

impl Layout<'_> {
    /// Returns the node's row. The depth is that of a codeword, so the recursion is shallow.
    fn place(&mut self, node: usize, parent: Option<(usize, u32)>, depth: usize) -> f64 {
        let TreeNode { ref children, weight, leaves, .. } = self.tree.nodes[node];
        let (shown, rest): (Vec<_>, Vec<_>) =
            children.iter().partition(|it| self.shown.contains(&it.1));
        let (index, on_path, is_tip) =
            (self.layout.len(), self.path.contains(&node), shown.is_empty());
        let placed = PlacedNode {
            node,
            parent,
            depth,
            row: self.rows,
            is_tip,
            on_path,
            is_rest: false,
            weight,
            leaves,
        };
        self.layout.push(placed);
        let mut rows = Vec::from_iter(
            shown.iter().map(|&(digit, child)| self.place(child, Some((index, digit)), depth + 1)),
        );
        if !is_tip && !rest.is_empty() {
            let rest = rest.iter().map(|it: &(u32, usize)| &self.tree.nodes[it.1]);
            let (weight, leaves) =
                (rest.clone().map(|it| it.weight).sum(), rest.map(|it| it.leaves).sum());
            let (parent, depth, row) = (Some((index, u32::MAX)), depth + 1, self.rows);
            self.layout.push(PlacedNode {
                node,
                parent,
                depth,
                row,
                is_tip: true,
                on_path: false,
                is_rest: true,
                weight,
                leaves,
            });
            rows.push(row);
            self.rows += 1.0;
        }
        match rows.first().zip(rows.last()) {
            Some((first, last)) => self.layout[index].row = first.midpoint(*last),
            None => self.rows += 1.0,
        }
        self.layout[index].row
    }
}
