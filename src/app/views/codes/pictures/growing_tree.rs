//! Adaptive Huffman's tree as the latest symbol found it, and as counting that symbol left it.

use crate::app::format::cells::label;
use crate::app::format::words::{counted, quoted};
use crate::app::runtime::follow::{Change, follow};
use crate::app::runtime::{Job, Snapshot};
use crate::app::widgets::diagram::{Drawable, Node, NodeRole, TreeItem};
use crate::compression::chunked::Chunked;
use crate::compression::coder::adaptive_huffman::{AdaptiveHuffman, Subtree, TreePlace};
use crate::compression::text::{Alphabet, Symbol};

/// Past so many of the heaviest nodes, a branch is drawn only if the step touched it.
const MOST_OPEN: usize = 16;

#[derive(Debug)]
pub struct GrowingTree {
    pub before: Drawable,
    pub after: Drawable,
    pub caption: String,
}

/// The job that brings the tree to the cursor, from wherever it last stood.
#[derive(Clone, PartialEq)]
pub struct GrowTree(pub Snapshot);

impl Job for GrowTree {
    type Output = GrowingTree;
    type Cache = Option<(Alphabet, AdaptiveHuffman, Chunked<Symbol>)>;

    async fn run(self, cache: &mut Self::Cache, _: &dyn Fn(GrowingTree)) -> GrowingTree {
        let (trace, done) = (self.0.trace(), self.0.symbols());
        let (alphabet, earlier) =
            (trace.alphabet(), trace.symbols().prefix(done.saturating_sub(1)));
        cache.take_if(|it| it.0 != *alphabet);
        let fresh =
            || (alphabet.clone(), AdaptiveHuffman::new(alphabet.size()), Chunked::default());
        let (_, tree, learned) = cache.get_or_insert_with(fresh);
        let learn = |change: Change<Symbol>| {
            match change {
                Change::Pop(&symbol) => tree.unlearn(symbol),
                Change::Push(&symbol) => tree.learn(symbol),
            }
            8
        };
        follow(learned, earlier, "Growing the tree", learn).await;
        let Some(&symbol) = done.checked_sub(1).and_then(|last| trace.symbols().get(last)) else {
            let empty = picture(tree, alphabet, None, &[]);
            let caption = "At first there is only the leaf for all that is new.".into();
            return GrowingTree { before: empty.clone(), after: empty, caption };
        };
        let before = picture(tree, alphabet, Some(tree.place_of(symbol)), &[]);
        tree.learn(symbol);
        let swapped = Vec::from_iter(tree.latest_swaps().flatten());
        let after = picture(tree, alphabet, Some(tree.place_of(symbol)), &swapped);
        let (name, swaps) = (quoted(&alphabet.show(&[symbol])), swaps(tree));
        tree.unlearn(symbol);
        let caption = match swapped.len() / 2 {
            0 => {
                format!("Each node shows its weight and its number. Counting {name} needs no swap.")
            }
            count => format!(
                "Counting {name} takes {}, {swaps}, so that no node outweighs a higher-numbered one.",
                counted(count, "swap")
            ),
        };
        GrowingTree { before, after, caption }
    }
}

/// Those of the latest symbol, by the nodes' numbers.
pub fn swaps(tree: &AdaptiveHuffman) -> String {
    let pair = |[from, to]: [usize; 2]| format!("#{} with #{}", tree.number(from), tree.number(to));
    Vec::from_iter(tree.latest_swaps().map(pair)).join(" and ")
}

fn picture(
    tree: &AdaptiveHuffman,
    alphabet: &Alphabet,
    leaf: Option<usize>,
    swapped: &[usize],
) -> Drawable {
    let way = Vec::from_iter(leaf.into_iter().flat_map(|leaf| tree.way_up(leaf).chain([0])));
    let touched =
        Vec::from_iter(swapped.iter().flat_map(|&it| tree.way_up(it).skip(1)).chain(way.clone()));
    let (mut items, mut waiting) = (Vec::new(), vec![(0, None, 0)]);
    while let Some((place, parent, level)) = waiting.pop() {
        let TreePlace { subtree, weight, .. } = tree.places[place];
        let (key, name) = match subtree {
            Subtree::Unseen => ("unseen".into(), "new".into()),
            Subtree::Leaf(symbol) => {
                (format!("leaf {symbol}"), format!("{} {weight}", label(alphabet, &[symbol])))
            }
            Subtree::Branch(child) if place < MOST_OPEN || touched.contains(&place) => {
                waiting.extend([child, child + 1].map(|it| (it, Some(items.len()), level + 1)));
                (child.to_string(), weight.to_string())
            }
            Subtree::Branch(child) => (child.to_string(), format!("… {weight}")),
        };
        let role = match subtree {
            _ if swapped.contains(&place) => NodeRole::Against,
            _ if leaf == Some(place) => NodeRole::Current,
            _ if way.contains(&place) => NodeRole::Used,
            Subtree::Branch(_) => NodeRole::Plain,
            Subtree::Unseen | Subtree::Leaf(_) => NodeRole::Text,
        };
        let node = Node { role, ..Node::stacked(key, name, format!("#{}", tree.number(place))) };
        let edge_label = parent.map_or(String::new(), |_| (place % 2).to_string());
        items.push(TreeItem { parent, level, node, edge_label });
    }
    Drawable::Tree(items, format!("A Huffman tree of {}.", counted(tree.places.len(), "node")))
}
