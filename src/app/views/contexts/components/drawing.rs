//! A diagram scaled to its room, and scrolled to keep its focus in sight.

use web_sys::Element;
use yew::prelude::*;

use crate::app::browser::highlight::span_attribute;
use crate::app::format::words::shade;
use crate::app::views::contexts::diagram::{Diagram, Edge, NODE_HEIGHT, Node, NodeRole};
use crate::app::widgets::components::use_size;

/// Below this the labels could not be read, so the diagram scrolls instead.
const LEAST_SCALE: f64 = 0.85;
const MOST_SCALE: f64 = 1.5;

/// Room for one is always left, so that its coming and going cannot make the scale flicker.
const SCROLLBAR: f64 = 12.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub diagram: Diagram,
}

#[component]
pub fn Drawing(Props { label, diagram }: &Props) -> Html {
    let scroller = use_node_ref();
    let size = use_size(&scroller);
    let fit = f64::min(
        (size.width - SCROLLBAR) / diagram.width,
        (size.height - SCROLLBAR) / diagram.height,
    );
    let scale = fit.clamp(LEAST_SCALE, MOST_SCALE);
    let view_box = format!("0 0 {:.1} {:.1}", diagram.width, diagram.height);
    let focus = diagram.nodes.get(diagram.focus).map(|node| (node.x * scale, node.y * scale));
    use_effect_with((scroller.clone(), focus, size), |(scroller, focus, size)| {
        if let (Some(scroller), Some((x, y))) = (scroller.cast::<Element>(), focus) {
            scroller.scroll_to_with_x_and_y(x - size.width / 2.0, y - size.height / 2.0);
        }
    });
    // Edges can share a stretch, and then the used one must lie on top.
    let mut edges = Vec::from_iter(&diagram.edges);
    edges.sort_by_key(|edge| edge.is_used);
    html! {
        <div ref={scroller} class="drawing" tabindex="0" role="group" aria-label={*label}>
            <svg role="img" aria-label={diagram.description.clone()} viewBox={view_box} width={pixels(diagram.width * scale)} height={pixels(diagram.height * scale)}>
                <g>{for edges.into_iter().map(edge)}</g>
                <g>{for diagram.nodes.iter().map(node)}</g>
            </svg>
        </div>
    }
}

fn pixels(length: f64) -> String {
    format!("{length:.1}")
}

fn edge(Edge { path, label, is_used }: &Edge) -> Html {
    let label = label
        .as_ref()
        .map(|(x, y, words)| html!(<text x={pixels(*x)} y={pixels(*y)}>{words}</text>));
    html!(<g class={if *is_used { "edge used" } else { "edge" }}><path d={path.clone()} />{label}</g>)
}

fn node(node: &Node) -> Html {
    let role = match node.role {
        NodeRole::Plain => "plain",
        NodeRole::Used => "used",
        NodeRole::Current => "current",
        NodeRole::New => "new",
        NodeRole::Ahead => "ahead",
        NodeRole::Text => "leaf",
    };
    let class = classes!("node", role, node.cost.map(|bits| format!("cost-{}", shade(bits))));
    let (left, top) = (node.x - node.width() / 2.0, node.y - NODE_HEIGHT / 2.0);
    html! {
        <g {class} data-span={node.span.as_ref().map(span_attribute)}>
            <rect x={pixels(left)} y={pixels(top)} width={pixels(node.width())} height={pixels(NODE_HEIGHT)} rx="6" />
            <text x={pixels(left + 6.0)} y={pixels(node.y)}>{&node.label}<tspan dx="6">{&node.note}</tspan></text>
        </g>
    }
}
