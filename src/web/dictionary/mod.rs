//! The Dictionary view: the current step on top, and the method's tables below.

mod files;
mod gzip;
mod sliders;
mod strip;
mod sweep;
mod table;
mod trie;
mod typed;

use yew::prelude::*;

use super::parts::{CodeStrip, Entry, MethodControls, Panel, Plot, Switch};
use super::scene::{Scene, SceneProps};
use super::spotlight::span_attribute;
use crate::page::Look;
use crate::page::dictionary::fields::{Field, fields};
use crate::page::dictionary::rotations::Rotations;
use crate::page::dictionary::sheet::{Sheet, class_if, phrase};
use crate::page::dictionary::{self, candidates, entries, plots, steps};
use crate::page::plot::Axis;
use table::table;

#[component]
pub fn Dictionary(SceneProps { scene }: &SceneProps) -> Html {
    let (state, look) = (&scene.state, scene.look());
    let method = state.leading_spec().method();
    let panel = |title: &'static str,
                 class: &'static str,
                 controls: Html,
                 body: &dyn Fn(&Look) -> Html| {
        html!(<Panel key={title} {title} {class} {controls} content={look.as_ref().map(body)} />)
    };
    let main_table = |title: &'static str, sheet: fn(&Look) -> Sheet| {
        let find = html!(<Entry label="Find" value={state.setting("find").to_owned()} on_change={scene.setter("find")} />);
        panel(
            title,
            "chief",
            find,
            &|look| html!(<>{searched(scene, sheet(look), title)}{early_code(look).unwrap_or_default()}</>),
        )
    };
    let trie = |look: &Look| html!(<trie::TrieFigure look={look.clone()} />);

    // Each panel's class names its area in the layout.
    let mut panels = vec![panel("This step", "step", Html::default(), &|look| step(scene, look))];
    let mut layout = "two-by-two";
    match method.name {
        "lz77" | "lzss" => {
            let sweep = html!(<sweep::Sweep scene={scene.clone()} />);
            panels.push(main_table("Tokens", steps::tokens));
            if state.is_decoding() {
                layout = "wide-table";
            } else {
                let empty = "The hash chains offered nothing here.";
                panels.push(panel("Candidates", "side", Html::default(), &|look| {
                    table(scene, candidates::candidates(look), "Candidates", empty)
                }));
            }
            panels
                .push(panel("Size against window", "corner", Html::default(), &|_| sweep.clone()));
        }
        "gzip" => panels.extend([
            main_table("Tokens", steps::tokens),
            html!(<gzip::Blocks key="blocks" scene={scene.clone()} />),
        ]),
        "lz78" => {
            layout = "tall-side";
            panels.push(main_table("Phrases", entries::phrases));
            panels.push(panel("Trie", "side", Html::default(), &trie));
        }
        "bwt" => {
            layout = "tall-table";
            panels.push(panel("Sorted rotations", "chief", Html::default(), &|look| {
                table(scene, dictionary::rotations::sheet(look), "Sorted rotations", "Nothing yet.")
            }));
        }
        name => {
            layout = if name == "lzw" { "tall-side" } else { layout };
            let shape = html!(<Switch scene={scene.clone()} setting="shape" />);
            panels.extend([
                match state.is_decoding() {
                    true => main_table("Decoder", steps::decoder_side),
                    false => main_table("Encoder and decoder", steps::both_sides),
                },
                panel("Dictionary", "side", shape, &|look| match state.setting("shape") {
                    "trie" => trie(look),
                    _ => html! {
                        <>
                            <p class="hint">{entries::first_entries(look.trace().alphabet())}</p>
                            {searched(scene, entries::codes(look), "Dictionary entries")}
                        </>
                    },
                }),
                panel("Compression ratio", "corner", Html::default(), &ratio),
            ]);
        }
    }
    html! {
        <>
            <div class="controls dictionary-controls">
                <MethodControls scene={scene.clone()} />
                {sliders::sliders(scene)}
                if method.extension.is_some() { <files::Files scene={scene.clone()} /> }
                if state.is_decoding() { {typed::own_tokens(scene)} }
            </div>
            <div class={classes!("panels", "dictionary", layout)}>{for panels}</div>
        </>
    }
}

fn searched(scene: &Scene, sheet: Sheet, label: &'static str) -> Html {
    let query = scene.state.setting("find");
    let empty = if query.is_empty() { "Nothing yet." } else { "No row has that text or code." };
    table(scene, sheet.narrowed(query), label, empty)
}

/// For the Overview: a method's chief table, and what the current step matched.
pub fn entries(look: &Look) -> Html {
    let matched = look.step().filter(|step| !step.symbols.is_empty()).map(|step| {
        let trace = look.trace();
        let token = Vec::from_iter(step.token().iter().map(u32::to_string)).join(", ");
        let is_sent = !step.bits.is_empty();
        html! {
            <p class="matched" data-span={span_attribute(&trace.span(&step))}>
                {"Matched "}<b class="symbols">{phrase(&trace, step.symbols)}</b>
                {is_sent.then(|| format!(", sent as {token}"))}
            </p>
        }
    });
    html!(<>{table::summary(dictionary::summary(look))}{matched.unwrap_or_default()}</>)
}

fn step(scene: &Scene, look: &Look) -> Html {
    let rotations = Rotations::at(look);
    let figure = match &rotations {
        None if look.trace().symbols().is_empty() && !look.is_decoding => {
            html!(<p class="hint strip">{"Each phrase is marked here, with an arc to where it came from."}</p>)
        }
        None => html!(<strip::StripFigure look={look.clone()} />),
        Some(rotations) => {
            let stage = |(name, text)| html!(<><dt>{name}</dt><dd class="symbols">{text}</dd></>);
            html!(<dl class="stages">{for rotations.stages().map(stage)}</dl>)
        }
    };
    let field = |Field { label, bits, is_saved }| {
        let label = format!("{}{label}", class_if(is_saved, "saved: "));
        html!(<li class={class_if(is_saved, "saved")}><b>{bits}</b><small>{label}</small></li>)
    };
    let index = rotations.map_or(look.steps.wrapping_sub(1), |it| it.first_step);
    html! {
        <>
            {figure}
            <ol class="fields" aria-label="The bits, field by field">{for fields(&look.trace(), index).into_iter().map(field)}</ol>
            <CodeStrip scene={scene.clone()} look={look.clone()} />
        </>
    }
}

fn early_code(look: &Look) -> Option<Html> {
    Some(html!(<p class="callout">{dictionary::early_code(look)?}</p>))
}

fn ratio(look: &Look) -> Html {
    let series = plots::ratio(&look.trace());
    if series[0].points.is_empty() {
        return html!(<p class="hint">{"Nothing yet."}</p>);
    }
    let x = Axis {
        rules: vec![(look.symbols() as f64, String::new())],
        ..Axis::linear("symbols read")
    };
    let last = series[0].points.last().map_or(0.0, |point| point.1);
    let marks = series[1..].iter().map(|it| format!("; {}: {}", it.name, it.points.len()));
    let label = format!(
        "The compression ratio along the text. It ends at {last:.2}{}",
        String::from_iter(marks)
    );
    html!(<Plot {label} {x} y={Axis::linear("plain size ÷ size so far")} {series} />)
}

/// Repeats `work` until it returns true, and lets the page breathe every few milliseconds.
async fn in_slices(mut work: impl FnMut() -> bool) {
    const SLICE: f64 = 6.0;
    let mut deadline = super::now() + SLICE;
    while !work() {
        if super::now() > deadline {
            gloo_timers::future::TimeoutFuture::new(0).await;
            deadline = super::now() + SLICE;
        }
    }
}
