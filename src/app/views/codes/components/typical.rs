//! The typical-set code's pictures: the blocks that get a codeword, the theorem's plot, and the text's blocks.

use yew::prelude::*;

use crate::app::browser::highlight::span_attribute;
use crate::app::browser::window::now;
use crate::app::format::words::{counted, decimal, grouped};
use crate::app::runtime::{Published, Snapshot};
use crate::app::state::{Action, Cursor};
use crate::app::views::codes::examples::coin_tosses;
use crate::app::views::codes::typical::{LONGEST_DRAWN, TypicalCode, current_class};
use crate::app::widgets::axes::Axis;
use crate::app::widgets::components::{Plot, use_size};
use crate::app::widgets::sentence::block::rarer_symbols;
use crate::compression::codec::Event;
use crate::compression::coder::typical_set::codewords;
use crate::compression::method::registry::block_codes::{CHANCE_OF_ONE, rarer_symbol};
use crate::compression::text::Text;

/// A sample has so many blocks, unless that would pass so many symbols.
const SAMPLE: [usize; 2] = [40, 20_000];

/// In pixels: a block's box as in the stylesheet, and the room above and below the bars.
const BOX_WIDTH: f64 = 30.0;
const TOP: f64 = 40.0;
const BOTTOM: f64 = 36.0;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub dispatch: Callback<Action>,
    /// The page's, unless that is locked.
    pub text: Option<Text>,
    pub snapshot: Snapshot,
    pub code: Published<TypicalCode>,
    pub failures: usize,
}

pub fn typical_picture(props: Props) -> Html {
    let Props { dispatch, text, snapshot, code, failures } = &props;
    let [x, y] = code.axes();
    let sample = text.clone().map(|over| {
        let p = code.spec.values().value(CHANCE_OF_ONE);
        let length = code.block as usize * SAMPLE[0].min(SAMPLE[1] / code.block as usize);
        dispatch.reform(move |_| {
            let text = coin_tosses(length, p, now().to_bits()).into();
            Action::Write { over: over.clone(), text, cursor: Cursor::End }
        })
    });
    let blocks = snapshot.trace().steps.len();
    let outcome = match (blocks, failures) {
        (0, _) => "Type some 0s and 1s above.".into(),
        (_, 1) => format!("1 of this text's {} fails.", counted(blocks, "block")),
        _ => format!("{} of this text's {} fail.", grouped(*failures), counted(blocks, "block")),
    };
    html! {
        <>
            <div class="typical-pair">
                if code.block <= LONGEST_DRAWN { {every_block(code, snapshot)} } else { <ClassBars ..props.clone() /> }
                <Plot label="Bits a symbol against the probability of failure, for three lengths of block" {x} {y} series={code.curves.clone()} />
            </div>
            <div class="typical-text">
                <TextBlocks ..props.clone() />
                <p class="hint">{outcome}</p>
                if let Some(sample) = sample { <button title="Replace the text with one drawn from this source" onclick={sample}>{"Sample"}</button> }
            </div>
        </>
    }
}

fn every_block(code: &TypicalCode, snapshot: &Snapshot) -> Html {
    let current = snapshot.step().map(|step| snapshot.trace().reading.show(step.symbols));
    let entry = |(place, (digits, _)): (usize, &(String, usize))| {
        let class = classes!(
            (!code.has_codeword(place)).then_some("fails"),
            (Some(digits) == current.as_ref()).then_some("current")
        );
        html!(<span {class}>{digits}</span>)
    };
    html! {
        <div class="every-block">
            <div role="group" aria-label="The blocks, from the likeliest" tabindex="0">
                for rare in 0..code.classes.len() {
                    <div>
                        <p class="caption">{rarer_symbols(rare, code.spec.values())}</p>
                        {for code.list.iter().enumerate().filter(|it| it.1.1 == rare).map(entry)}
                    </div>
                }
            </div>
            <p class="hint">{format!("The dashed blocks have no codeword: δ\u{a0}=\u{a0}{}.", decimal(code.failure))}</p>
        </div>
    }
}

/// A bar for each number of rarer symbols, as high as its probability, and cut where the codewords end.
#[component]
fn ClassBars(Props { snapshot, code, .. }: &Props) -> Html {
    let node = use_node_ref();
    let (size, current) = (use_size(&node), current_class(snapshot));
    let (shown, floor) = (code.visible(current), (size.height - BOTTOM).max(TOP + 1.0));
    let (first, pitch) = (*shown.start(), size.width / shown.clone().count() as f64);
    let most = code.classes.iter().map(|it| it.probability).fold(0.0, f64::max);
    let across = |rare: f64| (rare - first as f64) * pitch;
    let top = |rare: usize| {
        floor - (code.classes[rare].probability / most * (floor - TOP - 10.0)).max(1.0)
    };
    let (gap, share) = ((pitch / 10.0).min(2.0), |rare: usize| {
        code.classes[rare].share_coded(codewords(code.bits))
    });
    let split = |rare: usize| across(rare as f64) + gap + share(rare) * (pitch - 2.0 * gap);
    let bars = |is_coded: bool| {
        String::from_iter(shown.clone().filter(|&it| share(it) != f64::from(!is_coded)).map(
            |rare| {
                let edge = if is_coded {
                    across(rare as f64) + gap
                } else {
                    across(rare as f64 + 1.0) - gap
                };
                format!("M{edge:.1} {floor}V{:.1}H{:.1}V{floor}z", top(rare), split(rare))
            },
        ))
    };
    let cut = shown
        .clone()
        .find(|&it| share(it) < 1.0)
        .filter(|&it| it > first || share(it) > 0.0)
        .map(split);
    let text = |class: &'static str, x: f64, y: f64, anchor: &'static str, words: String| html!(<text {class} x={format!("{x:.1}")} y={format!("{y:.1}")} text-anchor={anchor}>{words}</text>);
    let axis = Axis { range: Some((first as f64, *shown.end() as f64)), ..Axis::default() };
    let ticks =
        axis.fit([].into_iter(), (size.width / 40.0).min((shown.end() - first) as f64)).ticks;
    let tick = |rare: f64| {
        text(
            "",
            across(rare + 0.5).clamp(12.0, size.width.max(24.0) - 12.0),
            floor + 16.0,
            "middle",
            format!("{rare:.0}"),
        )
    };
    let count = if code.bits <= 20 {
        grouped(codewords(code.bits) as usize)
    } else {
        format!("2{} − 1", raised(code.bits))
    };
    let rarer = ["zeros", "ones"][rarer_symbol(code.spec.values()) as usize];
    html! {
        <div class="plot class-bars">
            <div ref={node} class="plot-area">
                <svg role="img" aria-label="The probability of each number of rarer symbols, and where the codewords end" width={size.width.to_string()} height={size.height.to_string()}>
                    <path class="coded" d={bars(true)} />
                    <path class="fails" d={bars(false)} />
                    <path class="plot-rule" d={cut.map(|x| format!("M{x:.1} {}V{floor}", TOP - 6.0))} />
                    <path class="pointer" d={current.map(|it| format!("M{:.1} {:.1}l-5-8h10z", across(it as f64 + 0.5), top(it) - 2.0))} />
                    {text("coded", 0.0, 12.0, "start", format!("{count} codewords"))}
                    {text("", 0.0, 28.0, "start", "for the likeliest blocks".into())}
                    {text("fails", size.width, 12.0, "end", format!("δ = {}", decimal(code.failure)))}
                    {text("", size.width, 28.0, "end", "for the rest".into())}
                    {for ticks.into_iter().filter(|it| it.fract() == 0.0).map(tick)}
                    {text("", size.width / 2.0, floor + 32.0, "middle", format!("probability, by {rarer} in a block"))}
                </svg>
            </div>
        </div>
    }
}

fn raised(number: u32) -> String {
    number
        .to_string()
        .bytes()
        .filter_map(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth((digit - b'0').into()))
        .collect()
}

/// The blocks around the cursor, each with its number of rarer symbols.
#[component]
fn TextBlocks(Props { dispatch, snapshot, code, .. }: &Props) -> Html {
    let node = use_node_ref();
    let (room, trace) = ((use_size(&node).width / BOX_WIDTH) as usize, snapshot.trace());
    let known = if snapshot.is_decoding { snapshot.steps } else { trace.steps.len() };
    let first = (snapshot.steps + room / 3).min(known).saturating_sub(room);
    let block = |index: usize| {
        let step = trace.steps.get(index)?;
        let Event::Block { rare, has_failed } = step.event else { return None };
        let class = classes!(
            has_failed.then_some("fails"),
            (index + 1 == snapshot.steps).then_some("current")
        );
        let (count, verdict) = (
            rarer_symbols(rare as usize, code.spec.values()),
            if has_failed { ", and fails" } else { "" },
        );
        let title = format!("Block {} has {count}{verdict}", grouped(index + 1));
        let onclick = dispatch.reform(move |_| Action::Move(Cursor::Step(index + 1)));
        Some(
            html!(<button {class} aria-label={title.clone()} {title} data-span={span_attribute(&trace.span(step))} {onclick}>{rare}</button>),
        )
    };
    html!(<div ref={node} class="text-blocks" role="group" aria-label="The text's blocks">{for (first..known.min(first + room)).filter_map(block)}</div>)
}
