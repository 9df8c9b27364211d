//! The parse tree as far as the cursor, read from the steps: each is one rule, in the order of a
//! walk down the tree. Of a large tree, only the branch around the current rule is drawn.

use super::diagram::{Diagram, Edge, MARGIN, NODE_HEIGHT, Node, NodeRole, spread};
use crate::app::format::words::{cost, counted, probability, quoted, short_cost, shortened};
use crate::app::runtime::Snapshot;
use crate::app::widgets::sentence::step::shown_bits;
use crate::compression::codec::{Event, Step};
use crate::compression::model::grammar::{Grammar, RulePart};
use crate::compression::text::visible_bytes;

const MOST_RULES: usize = 80;
const MOST_NODES: usize = 400;
const LEVEL: f64 = NODE_HEIGHT + 11.0;

/// The rule that a step chose, and its depth.
pub fn choice(step: &Step) -> Option<(usize, usize)> {
    let Event::Derived { rule, depth, .. } = step.event else { return None };
    Some((rule as usize, depth as usize))
}

/// A rule's parts, with characters that stand together made one piece of text.
fn pieces(grammar: &Grammar, rule: usize) -> impl Iterator<Item = RulePiece<'_>> {
    let runs = grammar.rules[rule]
        .parts
        .chunk_by(|a, b| matches!((a, b), (RulePart::Character(_), RulePart::Character(_))));
    runs.map(|run| match run {
        [RulePart::Name(name)] => RulePiece::Name(&grammar.names[*name]),
        _ => RulePiece::Text(run.iter().filter_map(|part| part.character()).collect()),
    })
}

enum RulePiece<'a> {
    Name(&'a str),
    Text(String),
}

/// Such as `Sum → Sum “+” Term`.
pub fn rule_text(grammar: &Grammar, rule: usize) -> String {
    let mut words = Vec::from_iter(pieces(grammar, rule).map(|piece| match piece {
        RulePiece::Name(name) => name.to_owned(),
        RulePiece::Text(text) => quoted(&visible_bytes(text.as_bytes())),
    }));
    words.extend(words.is_empty().then(|| "ε".into()));
    format!("{} → {}", grammar.names[grammar.rules[rule].name], shortened(&words.join(" "), 80))
}

/// The grammar that a trace was coded with, unless it has a mistake.
pub fn grammar_of(snapshot: &Snapshot) -> Option<Grammar> {
    Grammar::read(snapshot.trace().spec.text("grammar")).ok()
}

pub fn explain(snapshot: &Snapshot, step: &Step) -> Option<String> {
    let (grammar, trace, (rule, _)) = (grammar_of(snapshot)?, snapshot.trace(), choice(step)?);
    let odds =
        format!("p = {}, so {}", probability(grammar.rules[rule].probability), cost(step.cost()));
    let (rule, bits) = (rule_text(&grammar, rule), shown_bits(&trace, step));
    let text = match step.symbols.is_empty() {
        true => String::new(),
        false => format!(" That gives {}.", quoted(&trace.reading.show(step.symbols.clone()))),
    };
    Some(match (snapshot.is_decoding, bits.as_str()) {
        (false, _) => format!("The parse uses {rule}: {odds}.{text}"),
        (true, "") => format!("With no new bits, the code picks {rule}: {odds}.{text}"),
        (true, _) => format!("After reading {bits}, the code picks {rule}: {odds}.{text}"),
    })
}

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
            self.steps.split_off_first().and_then(|it| Some((it, choice(it)?)))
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
        for piece in pieces(self.grammar, rule) {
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
    let recent = &trace.steps[snapshot.steps.saturating_sub(MOST_RULES)..snapshot.steps];
    // The last of the shallowest steps is an ancestor of all that follow it.
    let root = (0..recent.len()).rev().min_by_key(|&index| choice(&recent[index]).map(|it| it.1));
    let steps = &recent[root.unwrap_or(0)..];
    let (name, depth) = match steps.first().and_then(choice) {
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
        Some(Edge { path, label: None, is_used: from.role == NodeRole::Current })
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
