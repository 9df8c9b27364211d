//! A finite-state machine as a row of states. Arrows that lead right arch above it, the rest below.

use std::collections::BTreeMap;

use super::counts::{CountList, CountRole, Explanation};
use super::model_step::ModelStep;
use crate::app::format::words::{quoted, shortened};
use crate::app::widgets::diagram::{Diagram, Edge, EdgeRole, MARGIN, NODE_HEIGHT, Node, NodeRole};
use crate::compression::model::Probe;
use crate::compression::model::finite_state::FiniteState;
use crate::compression::model::machine::{Machine, StateId};
use crate::compression::text::visible_bytes;

const GAP: f64 = 56.0;

#[derive(Clone, Debug)]
pub struct MachineStep {
    pub diagram: Diagram,
    /// Each state's name and counts.
    pub states: Vec<(String, CountList)>,
    /// The state that coded the step's symbol.
    pub used: Option<usize>,
    pub explanation: Explanation,
}

pub fn machine_step(model_step: &ModelStep, probe: &mut Probe) -> Option<MachineStep> {
    let (from, mut explanation) = model_step
        .before(probe, |model: &FiniteState| (model.state, explanation(model_step, model)))?;
    model_step.after(probe, |model: &FiniteState| {
        let machine = &model.machine;
        let used = model_step.symbol.map(|_| usize::from(from));
        let taken = model_step.learned().and_then(|symbol| machine.transition(from, symbol));
        let mut diagram = draw(machine, model.state, taken.map(|it| (it.from, it.to)));
        diagram.nodes[usize::from(from)].span = Some(model_step.span(0));

        explanation.change = model_step.learned().map(|symbol| {
            let verb = if model.state == from { "stays in" } else { "moves to" };
            let state = quoted(&machine.states[usize::from(model.state)]);
            format!(
                "Then {} is counted there, and the machine {verb} {state}.",
                model_step.quote(&[symbol])
            )
        });
        let state = |(index, (name, counts)): (usize, (&String, _))| {
            let changed = model_step.learned().filter(|_| used == Some(index));
            (name.clone(), CountList::of_counts(counts).marking(changed, CountRole::Changed))
        };
        let states = machine.states.iter().zip(&model.counts).enumerate().map(state).collect();
        MachineStep { diagram, states, used, explanation }
    })
}

fn explanation(model_step: &ModelStep, model: &FiniteState) -> Explanation {
    let state = usize::from(model.state);
    let (name, counts) = (quoted(&model.machine.states[state]), &model.counts[state]);
    let source = match (model_step.symbol, counts.total()) {
        (None, _) => {
            return Explanation {
                source: format!("The machine starts in {name}."),
                ..Explanation::default()
            };
        }
        (_, 0) => format!("The state {name} has seen nothing yet."),
        _ => format!("The state {name} has seen:"),
    };
    Explanation {
        source,
        count_list: CountList::of_counts(counts).marking(model_step.symbol, CountRole::Chosen),
        equation: model_step
            .symbol
            .and_then(|it| model_step.smoothed(counts.of(it), counts.total(), model.epsilon)),
        change: None,
    }
}

fn draw(machine: &Machine, current: StateId, taken: Option<(StateId, StateId)>) -> Diagram {
    let mut arrows: BTreeMap<(StateId, StateId), Vec<String>> = BTreeMap::new();
    for transition in &machine.transitions {
        let label =
            transition.characters.as_ref().map_or("any".into(), |it| visible_bytes(it.as_bytes()));
        arrows.entry((transition.from, transition.to)).or_default().push(label);
    }
    let room = |is_above: bool| {
        let on_side = arrows.keys().filter(|(from, to)| (to >= from) == is_above);
        let highest = on_side.map(|(from, to)| rise(from.abs_diff(*to)) + 10.0).fold(0.0, f64::max);
        MARGIN + highest + NODE_HEIGHT / 2.0
    };

    let mut left = MARGIN;
    let node = |(index, name): (usize, &String)| {
        let role = match index as StateId {
            state if state == current => NodeRole::Current,
            state if taken.is_some_and(|(from, _)| from == state) => NodeRole::Used,
            _ => NodeRole::Plain,
        };
        let note = if role == NodeRole::Current { "now" } else { "" };
        let mut node = Node {
            label: shortened(name, 14),
            note: "now".into(),
            y: room(true),
            role,
            ..Node::default()
        };
        // Each has room for the note, so that none moves when the state changes.
        node.x = left + node.width() / 2.0;
        left += node.width() + GAP;
        Node { note: note.into(), ..node }
    };
    let nodes = Vec::from_iter(machine.states.iter().enumerate().map(node));

    let edge = |(&ends, labels): (&(StateId, StateId), &Vec<String>)| Edge {
        role: EdgeRole::used_if(taken == Some(ends)),
        ..arrow(&nodes, ends, shortened(&labels.join(" "), 10))
    };
    let name = |state: StateId| &machine.states[usize::from(state)];
    let said = arrows.iter().map(|(&(from, to), labels)| {
        format!("{} goes to {} on {}", name(from), name(to), labels.join(" "))
    });
    Diagram {
        width: left - GAP + MARGIN,
        height: room(true) + room(false),
        edges: arrows.iter().map(edge).collect(),
        nodes,
        focus: current.into(),
        description: format!(
            "The machine, now in {}: {}",
            name(current),
            Vec::from_iter(said).join("; ")
        ),
    }
}

/// How far an arrow that passes `distance` states rises from the row.
fn rise(distance: u8) -> f64 {
    if distance == 0 { 24.0 } else { 2.0 + 24.0 * f64::from(distance.min(5)) }
}

fn arrow(nodes: &[Node], (from, to): (StateId, StateId), label: String) -> Edge {
    let distance = from.abs_diff(to);
    // 1 leads right, and so above.
    let way = if to >= from { 1.0 } else { -1.0 };
    // Longer arrows begin and end further out, so that they pass over the shorter ones.
    let inset = if distance == 0 { -7.0 } else { 21.0 - 7.0 * f64::from(distance.min(4)) };
    let (from, to) = (&nodes[usize::from(from)], &nodes[usize::from(to)]);
    let (start, end) = (from.x + way * inset, to.x - way * inset);
    let base = from.y - way * NODE_HEIGHT / 2.0;
    // A cubic curve gets three quarters of the way to its control points.
    let (top, pull) = (base - way * rise(distance), base - way * rise(distance) / 0.75);
    let head = way * 6.0;
    let path = format!(
        "M{start:.1} {base}C{start:.1} {pull:.1} {end:.1} {pull:.1} {end:.1} {base}m-3 {}l3 {head}l3 {0}",
        -head
    );
    Edge { path, label: Some(((start + end) / 2.0, top - way * 9.0, label)), ..Edge::default() }
}
