//! The parse tree as far as the cursor, read from the steps: each is one rule, in the order of a
//! walk down the tree. Of a large tree, only the branch around the current rule is drawn.

use crate::app::format::words::{counted, short_cost, shortened};
use crate::app::runtime::Snapshot;
use crate::app::widgets::diagram::{
    Diagram, Edge, EdgeRole, MARGIN, NODE_HEIGHT, Node, NodeRole, spread,
};
use crate::app::widgets::sentence::rule::{RulePiece, rule_of, rule_pieces};
use crate::compression::codec::Step;
use crate::compression::model::grammar::Grammar;
use crate::compression::text::visible_bytes;

const MOST_RULES: usize = 80;
const MOST_NODES: usize = 400;
const LEVEL: f64 = NODE_HEIGHT + 11.0;

struct TreeBuilder<'a> {
    grammar: &'a Grammar,
    /// Those not yet drawn.
    steps: &'a [Step],
    /// Where in the text the next piece begins. `None` after the first name that is still open.
    offset: Option<usize>,
    nodes: Vec<Node>,
    parents: Vec<Option<usize>>,
}

impl TreeBuilder<'_> {
    fn add(&mut self, parent: Option<usize>, node: Node) -> usize {
        let y = parent.map_or(MARGIN + NODE_HEIGHT / 2.0, |parent| self.nodes[parent].y + LEVEL);
        self.nodes.push(Node { y, label: shortened(&node.label, 14), ..node });
        self.parents.push(parent);
        self.nodes.len() - 1
    }

    fn leaf(&mut self, parent: Option<usize>, node: Node) {
        if self.nodes.len() < MOST_NODES {
            self.add(parent, node);
        }
    }

    /// Draws a name, and under it the rule that the next step chose for it.
    fn name(&mut self, parent: Option<usize>, name: &str) {
        let Some((step, (rule, _))) =
            self.steps.split_off_first().and_then(|it| Some((it, rule_of(it)?)))
        else {
            self.offset = None;
            return self.leaf(
                parent,
                Node { label: name.into(), role: NodeRole::Ahead, ..Node::default() },
            );
        };
        let role = if self.steps.is_empty() { NodeRole::Current } else { NodeRole::Plain };
        let (note, cost) = (short_cost(step.cost()), Some(step.cost()));
        let last_end = self.steps.last().unwrap_or(step).symbols.end;
        let index =
            self.add(parent, Node { label: name.into(), note, role, cost, ..Node::default() });
        for piece in rule_pieces(self.grammar, rule) {
            match piece {
                RulePiece::Name(name) => self.name(Some(index), name),
                RulePiece::Text(text) => self.text(index, &text),
            }
        }
        if self.grammar.rules[rule].parts.is_empty() {
            self.leaf(Some(index), Node { label: "ε".into(), ..Node::default() });
        }
        self.nodes[index].span = Some(step.symbols.start..self.offset.unwrap_or(last_end));
    }

    fn text(&mut self, parent: usize, text: &str) {
        let span = self.offset.map(|start| start..start + text.len());
        self.offset = span.as_ref().map(|span| span.end);
        let role = if span.is_some() { NodeRole::Text } else { NodeRole::Ahead };
        self.leaf(
            Some(parent),
            Node { label: visible_bytes(text.as_bytes()), role, span, ..Node::default() },
        );
    }
}

/// The tree, and what to say if it is only a part.
pub fn parse_tree(snapshot: &Snapshot, grammar: &Grammar) -> (Diagram, Option<String>) {
    let trace = snapshot.trace();
    let recent = trace.steps.slice(snapshot.steps.saturating_sub(MOST_RULES)..snapshot.steps);
    // The last of the shallowest steps is an ancestor of all that follow it.
    let root = (0..recent.len()).rev().min_by_key(|&index| rule_of(&recent[index]).map(|it| it.1));
    let steps = &recent[root.unwrap_or(0)..];
    let (name, depth) = match steps.first().and_then(rule_of) {
        Some((rule, depth)) => (grammar.rules[rule].name, depth),
        None => (Grammar::START, 0),
    };
    let offset = steps.first().map(|step| step.symbols.start);
    let mut grower = TreeBuilder { grammar, steps, offset, nodes: Vec::new(), parents: Vec::new() };
    grower.name(None, &grammar.names[name]);

    let TreeBuilder { mut nodes, parents, .. } = grower;
    let rooms = nodes.iter().map(|node| node.width() + 8.0);
    let (centres, width) = spread(&Vec::from_iter(parents.iter().copied().zip(rooms)));
    nodes.iter_mut().zip(centres).for_each(|(node, x)| node.x = x);
    let edge = |(to, parent): (&Node, &Option<usize>)| {
        let from = &nodes[(*parent)?];
        let (start, end) = (from.y + NODE_HEIGHT / 2.0, to.y - NODE_HEIGHT / 2.0);
        let path = format!("M{:.1} {start}V{}H{:.1}V{end}", from.x, (start + end) / 2.0, to.x);
        Some(Edge {
            path,
            role: EdgeRole::used_if(from.role == NodeRole::Current),
            ..Edge::default()
        })
    };
    let diagram = Diagram {
        width,
        height: nodes.iter().map(|node| node.y).fold(0.0, f64::max) + NODE_HEIGHT / 2.0 + MARGIN,
        edges: nodes.iter().zip(&parents).filter_map(edge).collect(),
        focus: nodes.iter().position(|node| node.role == NodeRole::Current).unwrap_or(0),
        description: "The parse tree. The table of the derivation lists the same rules.".into(),
        nodes,
    };
    (
        diagram,
        (depth > 0)
            .then(|| format!("The latest branch, {} below the root.", counted(depth, "level"))),
    )
}
