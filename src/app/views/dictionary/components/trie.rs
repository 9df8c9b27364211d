//! The dictionary as a trie. It scrolls to keep the end of the current walk in sight.

use web_sys::Element;
use yew::prelude::*;

use super::strip::{path, word};
use crate::app::browser::highlight::span_attribute;
use crate::app::format::words::{counted, grouped};
use crate::app::runtime::Published;
use crate::app::views::dictionary::trie::{PhraseNode, PhraseTrie};

/// In pixels: from one leaf to the next, and from one level to the next.
const ACROSS: usize = 36;
const DOWN: usize = 48;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub trie: Published<PhraseTrie>,
}

fn place(node: &PhraseNode) -> (usize, usize) {
    (((node.across + 0.5) * ACROSS as f64) as usize, node.depth * DOWN + 14)
}

#[component]
pub fn TrieFigure(Props { trie }: &Props) -> Html {
    let frame = use_node_ref();
    let lit = || trie.nodes.iter().filter(|node| node.is_walked || node.is_new);
    use_effect_with((frame.clone(), lit().next_back().map(place)), |(frame, end)| {
        if let Some((frame, (x, y))) = frame.cast::<Element>().zip(*end) {
            let (left, top) = (
                x as i32 - frame.client_width() / 2,
                (y + DOWN / 2) as i32 - frame.client_height(),
            );
            frame.scroll_to_with_x_and_y(left.into(), top.into());
        }
    });

    let edge = |node: &PhraseNode| {
        let ((x, y), (parent_x, parent_y)) = (place(node), place(&trie.nodes[node.parent?]));
        Some(format!("M{parent_x} {parent_y}V{}H{x}V{y}", parent_y + DOWN / 2 + 5))
    };
    let draw = |node: &PhraseNode| {
        let (x, y) = place(node);
        let class =
            classes!("node", node.is_walked.then_some("walked"), node.is_new.then_some("new"));
        html! {
            <g {class} transform={format!("translate({x} {y})")} data-span={node.span.as_ref().map(span_attribute)}>
                <rect x="-16" y="-12" width="32" height="33" rx="6" />
                {word("glyph".into(), 0, 2, &node.symbol, None)}
                {word("node-number".into(), 0, 17, &node.number, None)}
            </g>
        }
    };
    let depth = trie.nodes.iter().map(|node| node.depth).max().unwrap_or(0);
    let [width, height] = [trie.leaves * ACROSS, depth * DOWN + 38].map(|it| it.to_string());
    let walk = Vec::from_iter(lit().map(|node| node.symbol.as_str())).join(" ");
    let label =
        format!("A trie of {}. The current walk is: {walk}", counted(trie.entries, "added phrase"));
    html! {
        <>
            <div class="trie">
                <div ref={frame} tabindex="0" role="img" aria-label={label}>
                    <svg {width} {height}>
                        {path("edges", trie.nodes.iter().filter_map(edge).collect())}
                        {path("edges walked", lit().filter_map(edge).collect())}
                        <g>{for trie.nodes.iter().map(draw)}</g>
                    </svg>
                </div>
            </div>
            if trie.drawn < trie.entries {
                <p class="hint">{format!("{} of {} phrases: the walk, and some turnings.", trie.drawn, grouped(trie.entries))}</p>
            }
        </>
    }
}
