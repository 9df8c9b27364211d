//! The dynamic-context trie, growing to the right. Where it is too large to draw, it keeps the
//! current path and the nodes that have seen most.

use super::counts::{CountList, CountRole, Explanation};
use super::model_step::ModelStep;
use crate::app::format::words::{counted, grouped};
use crate::app::widgets::diagram::{
    self, Diagram, Edge, EdgeRole, MARGIN, NODE_HEIGHT, NodeRole, spread,
};
use crate::compression::model::Probe;
use crate::compression::model::dynamic_context::{DynamicContext, TrieNode};
use crate::compression::text::Symbol;

const MOST_LEAVES: usize = 10;
const MOST_NODES: usize = 40;
const ROOM_FOR_COUNTS: f64 = 130.0;
const ROW: f64 = NODE_HEIGHT + 5.0;
const GAP: f64 = 34.0;

#[derive(Clone, Debug)]
pub struct ContextTrie {
    pub summary: String,
    pub diagram: Diagram,
    pub explanation: Explanation,
}

#[derive(Clone)]
struct Branch<'a> {
    /// The latest symbol first, as the trie is walked.
    path: Vec<Symbol>,
    node: &'a TrieNode,
}

pub fn trie(model_step: &ModelStep, probe: &mut Probe, search: &[Symbol]) -> Option<ContextTrie> {
    let (recent, predicting, size, mut explanation) =
        model_step.before(probe, |model: &DynamicContext| {
            (
                Vec::from_iter(model.recent()),
                model.predictor().0,
                model.size(),
                explanation(model_step, model),
            )
        })?;
    model_step.after(probe, |model: &DynamicContext| {
        let wanted = if search.is_empty() { recent.clone() } else { reversed(search) };
        let branches = pruned(model, &wanted);
        let is_on_path =
            |branch: &Branch| model_step.symbol.is_some() && recent.starts_with(&branch.path);
        // A node is made for the symbol that it counts first.
        let is_new = |it: &Branch| {
            model.size() > size && is_on_path(it) && it.node.total == 1 && !it.path.is_empty()
        };
        let node = |branch: &Branch| diagram::Node {
            key: format!("{:?}", branch.path),
            label: model_step.show(&reversed(&branch.path)),
            note: CountList::of_counts(&branch.node.counts)
                .text(&model_step.alphabet, ROOM_FOR_COUNTS),
            role: match is_on_path(branch) {
                true if branch.path.len() == predicting => NodeRole::Current,
                true if is_new(branch) => NodeRole::New,
                true => NodeRole::Used,
                false => NodeRole::Plain,
            },
            span: is_on_path(branch).then(|| model_step.span(branch.path.len())),
            ..diagram::Node::default()
        };
        let mut diagram = place(&branches, branches.iter().map(node).collect());
        diagram.focus = branches.iter().rposition(|it| wanted.starts_with(&it.path)).unwrap_or(0);

        explanation.change = model_step.learned().map(|symbol| {
            let added = match model.size() - size {
                0 => String::new(),
                added => format!(", and the trie grows by {} (dashed)", counted(added, "node")),
            };
            format!("Then {} is counted all along the path{added}.", model_step.quote(&[symbol]))
        });
        let mut summary = counted(model.size(), "node");
        if branches.len() < model.size() {
            summary += &format!("; {} drawn", branches.len());
        }
        if !search.is_empty() && branches[diagram.focus].path != wanted {
            summary += &format!("; {} is not among them", model_step.quote(search));
        }
        ContextTrie { summary, diagram, explanation }
    })
}

fn reversed(symbols: &[Symbol]) -> Vec<Symbol> {
    symbols.iter().rev().copied().collect()
}

/// The nodes to draw, each before its children.
fn pruned<'a>(model: &'a DynamicContext, wanted: &[Symbol]) -> Vec<Branch<'a>> {
    let mut kept: Vec<Branch> = Vec::new();
    let mut offered = vec![Branch { path: Vec::new(), node: model.root() }];
    let mut leaves = 1;
    let merit = |branch: &Branch| (wanted.starts_with(&branch.path), branch.node.total);
    while let Some(best) = (0..offered.len()).max_by_key(|&index| merit(&offered[index])) {
        let branch = offered.swap_remove(best);
        // Only a second child takes another row.
        leaves += usize::from(kept.iter().any(|other| parent(other) == parent(&branch)));
        let longer = |(older, node)| Branch { path: [&branch.path[..], &[older]].concat(), node };
        offered.extend(model.children(branch.node).map(longer));
        kept.push(branch);
        if leaves == MOST_LEAVES || kept.len() == MOST_NODES {
            break;
        }
    }
    kept.sort_by(|a, b| a.path.cmp(&b.path));
    kept
}

fn parent<'a>(branch: &'a Branch) -> Option<&'a [Symbol]> {
    branch.path.split_last().map(|(_, parent)| parent)
}

fn place(branches: &[Branch], mut nodes: Vec<diagram::Node>) -> Diagram {
    let index_of = |path: &[Symbol]| branches.iter().position(|branch| branch.path == path);
    let tree = Vec::from_iter(branches.iter().map(|it| (parent(it).and_then(index_of), ROW)));
    let (centres, height) = spread(&tree);

    let mut left = MARGIN;
    for depth in 0..=branches.iter().map(|branch| branch.path.len()).max().unwrap_or(0) {
        let mut widest = 0.0_f64;
        for index in (0..nodes.len()).filter(|&index| branches[index].path.len() == depth) {
            let width = nodes[index].width();
            (nodes[index].x, nodes[index].y) = (left + width / 2.0, centres[index]);
            widest = widest.max(width);
        }
        left += widest + GAP;
    }
    let edge = |(to, &(parent, _)): (&diagram::Node, &(Option<usize>, f64))| {
        let from = &nodes[parent?];
        let (start, end) = (from.x + from.width() / 2.0, to.x - to.width() / 2.0);
        let (turn, bend) = (end - GAP, end - GAP / 2.0);
        let path = format!(
            "M{start:.1} {0}H{turn:.1}C{bend:.1} {0} {bend:.1} {1} {end:.1} {1}",
            from.y, to.y
        );
        Some(Edge {
            path,
            key: to.key.clone(),
            label: None,
            role: EdgeRole::used_if(to.role != NodeRole::Plain),
        })
    };
    let edges = nodes.iter().zip(&tree).filter_map(edge).collect();
    let described =
        Vec::from_iter(nodes.iter().map(|node| format!("after {}, {}", node.label, node.note)));
    let description = format!("The trie of contexts: {}", described.join("; "));
    Diagram { width: left - GAP + MARGIN, height, nodes, edges, focus: 0, description }
}

fn explanation(model_step: &ModelStep, model: &DynamicContext) -> Explanation {
    let Some(symbol) = model_step.symbol else {
        return Explanation {
            source: "Nothing has been coded yet.".into(),
            ..Explanation::default()
        };
    };
    let (depth, node) = model.predictor();
    let context = model_step.quote(&reversed(&Vec::from_iter(model.recent().take(depth))));
    let least = grouped(model.limits.credibility as usize);
    let source = if node.total < model.limits.credibility {
        format!("No node has a total of {least} yet, so the root predicts.")
    } else {
        format!(
            "{context} is the deepest node on the path with a total of {least} or more. It has seen:"
        )
    };
    let (q, x, y) = (model_step.alphabet.outcomes(), node.counts.of(symbol), node.total);
    Explanation {
        source,
        count_list: CountList::of_counts(&node.counts).marking(Some(symbol), CountRole::Chosen),
        equation: model_step.equation(&format!("({q} × {x} + 1) / ({q} × ({y} + 1))")),
        change: None,
    }
}
