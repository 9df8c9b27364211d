//! The code as a tree: built merge by merge, and then walked for each codeword.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::browser::highlight::span_attribute;
use crate::app::format::cells::{GLYPH_WIDTH, label};
use crate::app::format::words::{grouped, shortened};
use crate::app::geometry::Size;
use crate::app::runtime::Snapshot;
use crate::app::state::Action;
use crate::app::views::codes::code_table::{CodeEntry, CodeTable, recent_spans};
use crate::app::views::codes::descriptor::MERGES;
use crate::app::views::codes::picture::CodeDrawing;
use crate::app::views::codes::tree::{PlacedNode, PrefixTree, heights};
use crate::app::widgets::components::use_size;
use crate::compression::method::Value;

/// In pixels.
const LEAST_ROW: f64 = 15.0;
const MOST_ROW: f64 = 72.0;
const MOST_LEVEL: f64 = 190.0;
const MARGIN: f64 = 14.0;
const FONT_SIZES: [f64; 2] = [12.0, 24.0];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub dispatch: Callback<Action>,
    pub snapshot: Snapshot,
    pub drawing: CodeDrawing,
    pub caption: AttrValue,
}

#[component]
pub fn CodeTree(Props { dispatch, snapshot, drawing, caption }: &Props) -> Html {
    let CodeDrawing { table: code_table, tree, made, stages } = drawing;
    let node = use_node_ref();
    let size = use_size(&node);
    let (all, made) = (*stages, *made);
    let merged = made.filter(|_| code_table.is_huffman());
    let focus = match made {
        None => code_table.current(snapshot),
        Some(_) => merged.map(|made| tree.entries + made.max(1) - 1),
    };
    let layout = tree.lay_out(focus, (size.height / LEAST_ROW) as usize);
    let step = (!snapshot.is_at_end).then_some(snapshot.steps);
    let figure = Figure { snapshot, code_table, tree, layout: &layout, made: merged, focus, step };

    let go = dispatch.reform(move |to: usize| {
        Action::Set(
            MERGES.untyped(),
            if to > all { MERGES.untyped().default_value() } else { Value::Integer(to as u32) },
        )
    });
    let at = made.unwrap_or(all + 1);
    let place = made
        .map_or(if code_table.is_canonical { "Canonical" } else { "Done" }.into(), |made| {
            format!("{} of {}", grouped(made), grouped(all))
        });
    let oninput = go.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize
    });
    let onward = match code_table.is_huffman() {
        _ if at == all => "Show code",
        true => "Next merge",
        false => "Next word",
    };
    let (onward, next) = if made.is_some() { (onward, at + 1) } else { ("Build it", 0) };
    html! {
        <>
            <div ref={node} class="code-tree">
                <svg role="img" aria-label={caption}>{figure.draw(size)}</svg>
            </div>
            <div class="tree-foot">
                if all > 0 {
                    <div class="merges">
                        <button onclick={go.reform(move |_| next)}>{onward}</button>
                        <input type="range" aria-label="Merges" aria-valuetext={place.clone()} max={(all + 1).to_string()} value={at.to_string()} {oninput} />
                        <span>{place}</span>
                    </div>
                }
                <p class="hint">{caption}</p>
            </div>
        </>
    }
}

struct Figure<'a> {
    snapshot: &'a Snapshot,
    code_table: &'a CodeTable,
    tree: &'a PrefixTree,
    layout: &'a [PlacedNode],
    made: Option<usize>,
    focus: Option<usize>,
    /// The walk is animated for each step that the user takes, but not for each keystroke.
    step: Option<usize>,
}

impl Figure<'_> {
    fn exists(&self, placed: &PlacedNode) -> bool {
        self.made.is_none_or(|made| placed.node < self.tree.entries + made)
    }

    /// The digits from the root, last first.
    fn way_to(&self, placed: &PlacedNode) -> String {
        let steps = std::iter::successors(placed.parent, |&(parent, _)| self.layout[parent].parent);
        steps.map(|(_, digit)| format!("{digit}/")).chain(["/".into()]).collect()
    }

    fn entry(&self, placed: &PlacedNode) -> Option<&CodeEntry> {
        self.code_table.entries.get(placed.node)
    }

    /// What is written on the way to a node: a digit, or in Tunstall's tree a symbol.
    fn edge_label(&self, digit: u32) -> String {
        match self.code_table.code.has_words {
            true => shortened(&label(self.snapshot.trace().alphabet(), &[digit]), 4),
            _ => digit.to_string(),
        }
    }

    /// A tip's entry, or the number of entries folded into it.
    fn name(&self, placed: &PlacedNode) -> String {
        match (self.entry(placed), placed.leaves) {
            (Some(entry), _) => {
                shortened(&label(self.snapshot.trace().alphabet(), &entry.symbols), 12)
            }
            (None, leaves) => format!("{} more", grouped(leaves)),
        }
    }

    fn weight(&self, placed: &PlacedNode) -> String {
        match self.code_table.code.has_words {
            true => self.entry(placed).map(CodeEntry::digits).unwrap_or_default(),
            _ if self.code_table.shows_weights(self.snapshot) => {
                self.code_table.written(placed.weight)
            }
            _ => String::new(),
        }
    }

    /// A node stands at its depth. But that is not known while merging, when the leaves stand in line.
    fn columns(&self) -> Vec<usize> {
        if self.made.is_none() {
            return self.layout.iter().map(|placed| placed.depth).collect();
        }
        let heights = heights(self.layout);
        heights.iter().map(|height| heights[0] - height).collect()
    }

    fn draw(&self, size: Size) -> Html {
        let tips = || self.layout.iter().filter(|placed| placed.is_tip);
        let row = (size.height / tips().count().max(1) as f64).min(MOST_ROW);
        let font = (row * 0.45).min(size.width / 40.0).clamp(FONT_SIZES[0], FONT_SIZES[1]).round();
        let widest = |words: &dyn Fn(&PlacedNode) -> String| {
            tips().map(|placed| words(placed).chars().count()).max().unwrap_or(0) as f64
                * GLYPH_WIDTH
                * font
                + 14.0
        };
        let (names, weights) =
            (widest(&|it| self.name(it)) + 0.4 * font, widest(&|it| self.weight(it)));
        let depth = tips().map(|placed| placed.depth).max().unwrap_or(0).max(1) as f64;
        let level = ((size.width - 2.0 * MARGIN - names - weights) / depth).clamp(1.0, MOST_LEVEL);
        let left = ((size.width - level * depth - names - weights) / 2.0).max(MARGIN);
        let top = (size.height - row * tips().count() as f64) / 2.0;
        let columns = self.columns();
        let at = |index: usize| {
            let (column, placed) = (columns[index] as f64, &self.layout[index]);
            ((left + level * column).round(), (top + row * (placed.row + 0.5)).round())
        };
        let right = (left + level * depth).round() + 12.0;

        let spans = recent_spans(self.snapshot, self.code_table);
        let [mut edges, mut walk, mut leaders] = [(); 3].map(|()| String::new());
        let mut marks = Vec::new();
        let is_drawn = |(_, placed): &(usize, &PlacedNode)| self.exists(placed) || placed.is_tip;
        for (index, placed) in self.layout.iter().enumerate().filter(is_drawn) {
            let (x, y) = at(index);
            let parent = placed
                .parent
                .map(|(parent, bit)| (&self.layout[parent], at(parent), bit))
                .filter(|it| self.exists(it.0));
            let is_lit = match self.made {
                Some(made) => {
                    made > 0
                        && [Some(placed.node), parent.map(|it| it.0.node)].contains(&self.focus)
                }
                None => placed.on_path,
            };
            let mut texts = Vec::new();
            if let Some((parent, (from_x, from_y), bit)) = parent {
                edges += &format!("M{from_x} {from_y}V{y}H{x}");
                if is_lit && (self.made.is_none() || Some(parent.node) == self.focus) {
                    let is_onward = self.made.is_none() && !walk.is_empty();
                    walk +=
                        &format!("{}{from_x} {from_y}V{y}H{x}", if is_onward { 'L' } else { 'M' });
                }
                if self.made.is_none() && !placed.is_rest && (level >= 1.5 * font || is_lit) {
                    texts.push(text("tree-bit", -(level / 2.0).round(), 0.0, self.edge_label(bit)));
                }
            }
            if placed.is_tip {
                leaders += &format!("M{x} {y}H{}", right - 5.0);
                texts.push(text("tree-name", right - x, 0.0, self.name(placed)));
                texts.push(text(
                    "tree-count",
                    (right + names + weights - 22.0 - x).round(),
                    0.0,
                    self.weight(placed),
                ));
            } else if self.made.is_some() && (parent.is_none() || is_lit || level >= 4.0 * font) {
                texts.push(text("tree-weight", -6.0, -0.6 * font, self.weight(placed)));
            }
            let is_folded = placed.is_tip && placed.node >= self.tree.entries;
            let shape =
                if is_folded { "m-3 0 9-5v10z" } else { "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0" };
            let class = classes!(
                is_lit.then_some("current"),
                is_folded.then_some("folded"),
                (!self.exists(placed)).then_some("unmade")
            );
            let span = spans.get(&placed.node).map(span_attribute);
            // A mark that only moves keeps its words, which are slow to lay out.
            let key = if placed.node < self.tree.entries {
                placed.node.to_string()
            } else {
                self.way_to(placed)
            };
            let transform = format!("translate({x} {y})");
            marks.push(html!(<g {key} {class} {transform} data-span={span}><path d={format!("M0 0{shape}")} />{for texts}</g>));
        }
        // A new key makes a new element, so that its animation starts again.
        let walk = html!(<path key={format!("{:?}", (self.step, self.made))} class="tree-walk" pathLength="1" d={walk} />);
        html!(<><path class="tree-leaders" d={leaders} /><path class="tree-edges" d={edges} /><g>{for [walk]}</g><g font-size={font.to_string()}>{for marks}</g></>)
    }
}

fn text(class: &'static str, x: f64, y: f64, words: String) -> Html {
    html!(<text {class} x={x.to_string()} y={y.to_string()}>{words}</text>)
}
