//! Places the nodes of a tree, or of several side by side.

use super::shapes::{Diagram, Edge, EdgeRole, MARGIN, Node, NodeRole};

/// In pixels: the least and the most between two neighbours, and the same from one level to the next.
const GAPS: [f64; 2] = [4.0, 32.0];
const LEVELS: [f64; 2] = [37.0, 48.0];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TreeItem {
    /// The index of an earlier item.
    pub parent: Option<usize>,
    /// Counted from the top.
    pub level: usize,
    pub node: Node,
    /// What is written on the edge from its parent.
    pub edge_label: String,
}

/// It may take `spare` pixels more than it needs across, and tries to be no higher than `height`.
/// The edge to each node that the step touched
/// is marked, and the last such node is the focus.
pub fn top_down(items: &[TreeItem], spare: f64, height: f64) -> Diagram {
    let gap = (GAPS[0] + spare / items.len() as f64).min(GAPS[1]);
    let rooms = Vec::from_iter(items.iter().map(|it| (it.parent, it.node.width() + gap)));
    let (centres, width) = spread(&rooms);
    let top = MARGIN + items.iter().map(|it| it.node.height()).fold(0.0, f64::max) / 2.0;
    let levels = items.iter().map(|it| it.level).max().unwrap_or(0).max(1);
    let pitch = ((height - 2.0 * top) / levels as f64).floor().clamp(LEVELS[0], LEVELS[1]);
    let mut diagram = Diagram { width, ..Diagram::default() };
    for (TreeItem { parent, level, node, edge_label }, x) in items.iter().cloned().zip(centres) {
        let node = Node { x, y: top + pitch * level as f64, ..node };
        let is_marked = matches!(node.role, NodeRole::Used | NodeRole::Current | NodeRole::New);
        if let Some(from) = parent.map(|parent| &diagram.nodes[parent]) {
            let (start, end) = (from.y + from.height() / 2.0, node.y - node.height() / 2.0);
            let (bend, middle) = (start.midpoint(end), from.x.midpoint(x));
            let path = format!("M{0:.1} {start}C{0:.1} {bend} {x:.1} {bend} {x:.1} {end}", from.x);
            let label = (!edge_label.is_empty()).then_some((middle, bend, edge_label));
            let (key, role) = (node.key.clone(), EdgeRole::used_if(is_marked));
            diagram.edges.push(Edge { key, path, label, role });
        }
        if is_marked {
            diagram.focus = diagram.nodes.len();
        }
        diagram.height = diagram.height.max(node.y + top);
        diagram.nodes.push(node);
    }
    diagram
}

/// Spreads a tree sideways, so that each node is centred on its children and no subtrees overlap.
/// Each node comes after its parent, with the room that it needs. Returns the centres and the whole breadth.
pub fn spread(nodes: &[(Option<usize>, f64)]) -> (Vec<f64>, f64) {
    let mut below = vec![0.0_f64; nodes.len()];
    let mut breadths = vec![0.0; nodes.len()];
    for (index, &(parent, room)) in nodes.iter().enumerate().rev() {
        breadths[index] = below[index].max(room);
        parent.into_iter().for_each(|parent| below[parent] += breadths[index]);
    }
    // Where each node's next child begins.
    let (mut next, mut next_root) = (vec![0.0; nodes.len()], MARGIN);
    let centre = |(index, &(parent, _)): (usize, &(Option<usize>, f64))| {
        let place = parent.map_or(&mut next_root, |parent| &mut next[parent]);
        let start = std::mem::replace(place, *place + breadths[index]);
        next[index] = start + (breadths[index] - below[index]) / 2.0;
        start + breadths[index] / 2.0
    };
    let centres = nodes.iter().enumerate().map(centre).collect();
    (centres, next_root + MARGIN)
}
