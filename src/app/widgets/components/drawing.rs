//! A diagram scaled to its room, and scrolled to keep its focus in sight.

use web_sys::Element;
use yew::prelude::*;

use super::size::use_size;
use crate::app::browser::highlight::span_attribute;
use crate::app::format::words::shade;
use crate::app::geometry::Size;
use crate::app::widgets::diagram::shapes::NOTE_GAP;
use crate::app::widgets::diagram::{Align, Drawable, Edge, EdgeRole, Node, NodeRole};

/// Room for one is always left, so that its coming and going cannot make the scale flicker.
const SCROLLBAR: f64 = 12.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub picture: Drawable,
}

#[component]
pub fn Drawing(Props { label, picture }: &Props) -> Html {
    let scroller = use_node_ref();
    let size = use_size(&scroller);
    let (diagram, scale) =
        picture.fitted(Size { width: size.width - SCROLLBAR, height: size.height - SCROLLBAR });
    let (width, height) = (diagram.width * scale, diagram.height * scale);
    let focus = diagram.nodes.get(diagram.focus).map(|node| (node.x * scale, node.y * scale));
    let focus = focus.filter(|_| width > size.width || height > size.height);
    use_effect_with((scroller.clone(), focus, size), |(scroller, focus, size)| {
        if let (Some(scroller), Some((x, y))) = (scroller.cast::<Element>(), focus) {
            scroller.scroll_to_with_x_and_y(x - size.width / 2.0, y - size.height / 2.0);
        }
    });
    let view_box = format!("0 0 {:.1} {:.1}", diagram.width, diagram.height);
    // Edges can share a stretch, and then the used one must lie on top.
    let mut edges = Vec::from_iter(diagram.edges.into_iter().enumerate());
    edges.sort_by_key(|(_, edge)| edge.role);
    let key =
        |own: &str, index: usize| if own.is_empty() { format!("#{index}") } else { own.into() };
    let edges = edges.into_iter().map(|(index, it)| edge(key(&it.key, index), it));
    let nodes = diagram.nodes.into_iter().enumerate();
    let nodes = nodes.map(|(index, node)| {
        let key = key(&node.key, index);
        html!(<NodeBox {key} {node} />)
    });
    html! {
        <div ref={scroller} class="drawing" tabindex="0" role="group" aria-label={*label}>
            // Boxes should not slide from where they were before the room was known.
            <svg key={(size.width > 0.0).to_string()} role="img" aria-label={diagram.description} viewBox={view_box} width={pixels(width)} height={pixels(height)}>
                <g>{for edges}</g>
                <g>{for nodes}</g>
            </svg>
        </div>
    }
}

fn pixels(length: f64) -> String {
    format!("{length:.1}")
}

fn edge(key: String, Edge { path, label, role, .. }: Edge) -> Html {
    let class = match role {
        EdgeRole::Funnel => "edge funnel",
        EdgeRole::Escape => "edge funnel against",
        EdgeRole::Plain => "edge",
        EdgeRole::Used => "edge used",
    };
    let label = label.map(|(x, y, words)| html!(<text x={pixels(x)} y={pixels(y)}>{words}</text>));
    html!(<g {key} {class}><path d={path} pathLength="1" />{label}</g>)
}

#[derive(PartialEq, Properties)]
struct NodeProps {
    node: Node,
}

#[component]
fn NodeBox(NodeProps { node }: &NodeProps) -> Html {
    let (width, height) = (node.width(), node.height());
    let (role, x) = match node.role {
        NodeRole::Plain => ("plain", 0.0),
        NodeRole::Used => ("used", 0.0),
        NodeRole::Current => ("current", 0.0),
        NodeRole::New => ("new", 0.0),
        NodeRole::Ahead => ("ahead", 0.0),
        NodeRole::Text => ("leaf", 0.0),
        NodeRole::Against => ("against", 0.0),
        NodeRole::Caption(Align::Start) => ("words start", -width / 2.0),
        NodeRole::Caption(Align::Middle) => ("words", 0.0),
        NodeRole::Caption(Align::End) => ("words end", width / 2.0),
    };
    let class = classes!("node", role, node.cost.map(|bits| format!("cost-{}", shade(bits))));
    let (y, note) = match node.is_stacked() {
        true => ("-6", html!(<tspan x={pixels(x)} y="8">{&node.note}</tspan>)),
        false if node.note.is_empty() => ("0", Html::default()),
        false => (
            "0",
            html!(<tspan dx={(!node.label.is_empty()).then(|| pixels(NOTE_GAP))}>{&node.note}</tspan>),
        ),
    };
    html! {
        <g {class} transform={format!("translate({:.1} {:.1})", node.x, node.y)} data-span={node.span.as_ref().map(span_attribute)}>
            if !matches!(node.role, NodeRole::Caption(_)) {
                <rect x={pixels(-width / 2.0)} y={pixels(-height / 2.0)} width={pixels(width)} height={pixels(height)} rx="4" />
            }
            <text x={pixels(x)} {y}>{&node.label}{note}</text>
        </g>
    }
}
