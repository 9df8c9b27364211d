//! The Dictionary view: the current step on top, and the method's tables below.

use yew::prelude::*;

use super::{files, gzip, sliders, strip, sweep, trie, typed};
use crate::app::browser::highlight::span_attribute;
use crate::app::browser::window::now;
use crate::app::runtime::Snapshot;
use crate::app::views::dictionary::descriptor::summary;
use crate::app::views::dictionary::{candidates, plots};
use crate::app::widgets::axes::Axis;
use crate::app::widgets::components::{
    AppContext, AppProps, CodeStrip, Entry, MethodControls, Panel, Plot, Switch, summary_table,
    table,
};
use crate::app::widgets::dictionary::fields::{Field, fields};
use crate::app::widgets::dictionary::lazy_table::{LazyTable, class_if, phrase};
use crate::app::widgets::dictionary::rotations::{Rotations, sheet};
use crate::app::widgets::dictionary::{entries, steps};

#[component]
pub fn Dictionary(AppProps { app }: &AppProps) -> Html {
    let (state, snapshot) = (&app.state, app.snapshot());
    let method = state.leading_spec().method();
    let panel = |title: &'static str,
                 class: &'static str,
                 controls: Html,
                 body: &dyn Fn(&Snapshot) -> Html| {
        html!(<Panel key={title} {title} {class} {controls} content={snapshot.as_ref().map(body)} />)
    };
    let main_table = |title: &'static str, sheet: fn(&Snapshot) -> LazyTable| {
        let find = html!(<Entry label="Find" value={state.setting("find").to_owned()} on_change={app.setter("find")} />);
        panel(
            title,
            "chief",
            find,
            &|snapshot| html!(<>{searched(app, sheet(snapshot), title)}{early_code(snapshot).unwrap_or_default()}</>),
        )
    };
    let trie = |snapshot: &Snapshot| html!(<trie::TrieFigure snapshot={snapshot.clone()} />);

    // Each panel's class names its area in the layout.
    let mut panels =
        vec![panel("This step", "step", Html::default(), &|snapshot| step(app, snapshot))];
    let mut layout = "two-by-two";
    match method.name {
        "lz77" | "lzss" => {
            let sweep = html!(<sweep::Sweep app={app.clone()} />);
            panels.push(main_table("Tokens", steps::tokens));
            if state.is_decoding() {
                layout = "wide-table";
            } else {
                let empty = "The hash chains offered nothing here.";
                panels.push(panel("Candidates", "side", Html::default(), &|snapshot| {
                    table(app, candidates::candidates(snapshot), "Candidates", empty)
                }));
            }
            panels
                .push(panel("Size against window", "corner", Html::default(), &|_| sweep.clone()));
        }
        "gzip" => panels.extend([
            main_table("Tokens", steps::tokens),
            html!(<gzip::Blocks key="blocks" app={app.clone()} />),
        ]),
        "lz78" => {
            layout = "tall-side";
            panels.push(main_table("Phrases", entries::phrases));
            panels.push(panel("Trie", "side", Html::default(), &trie));
        }
        "bwt" => {
            layout = "tall-table";
            panels.push(panel("Sorted rotations", "chief", Html::default(), &|snapshot| {
                table(app, sheet(snapshot), "Sorted rotations", "Nothing yet.")
            }));
        }
        name => {
            layout = if name == "lzw" { "tall-side" } else { layout };
            let shape = html!(<Switch app={app.clone()} setting="shape" />);
            panels.extend([
                match state.is_decoding() {
                    true => main_table("Decoder", steps::decoder_side),
                    false => main_table("Encoder and decoder", steps::both_sides),
                },
                panel("Dictionary", "side", shape, &|snapshot| match state.setting("shape") {
                    "trie" => trie(snapshot),
                    _ => html! {
                        <>
                            <p class="hint">{entries::first_entries(snapshot.trace().alphabet())}</p>
                            {searched(app, entries::codes(snapshot), "Dictionary entries")}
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
                <MethodControls app={app.clone()} />
                {sliders::sliders(app)}
                if method.extension.is_some() { <files::Files app={app.clone()} /> }
                if state.is_decoding() { {typed::own_tokens(app)} }
            </div>
            <div class={classes!("panels", "dictionary", layout)}>{for panels}</div>
        </>
    }
}

fn searched(app: &AppContext, sheet: LazyTable, label: &'static str) -> Html {
    let query = app.state.setting("find");
    let empty = if query.is_empty() { "Nothing yet." } else { "No row has that text or code." };
    table(app, sheet.narrowed(query), label, empty)
}

/// For the Overview: a method's chief table, and what the current step matched.
pub fn entries(snapshot: &Snapshot) -> Html {
    let matched = snapshot.step().filter(|step| !step.symbols.is_empty()).map(|step| {
        let trace = snapshot.trace();
        let token = Vec::from_iter(step.token().iter().map(u32::to_string)).join(", ");
        let is_sent = !step.bits.is_empty();
        html! {
            <p class="matched" data-span={span_attribute(&trace.span(&step))}>
                {"Matched "}<b class="symbols">{phrase(&trace, step.symbols)}</b>
                {is_sent.then(|| format!(", sent as {token}"))}
            </p>
        }
    });
    html!(<>{summary_table(summary(snapshot))}{matched.unwrap_or_default()}</>)
}

fn step(app: &AppContext, snapshot: &Snapshot) -> Html {
    let rotations = Rotations::at(snapshot);
    let figure = match &rotations {
        None if snapshot.trace().symbols().is_empty() && !snapshot.is_decoding => {
            html!(<p class="hint strip">{"Each phrase is marked here, with an arc to where it came from."}</p>)
        }
        None => html!(<strip::StripFigure snapshot={snapshot.clone()} />),
        Some(rotations) => {
            let stage = |(name, text)| html!(<><dt>{name}</dt><dd class="symbols">{text}</dd></>);
            html!(<dl class="stages">{for rotations.stages().map(stage)}</dl>)
        }
    };
    let field = |Field { label, bits, is_saved }| {
        let label = format!("{}{label}", class_if(is_saved, "saved: "));
        html!(<li class={class_if(is_saved, "saved")}><b>{bits}</b><small>{label}</small></li>)
    };
    let index = rotations.map_or(snapshot.steps.wrapping_sub(1), |it| it.first_step);
    html! {
        <>
            {figure}
            <ol class="fields" aria-label="The bits, field by field">{for fields(&snapshot.trace(), index).into_iter().map(field)}</ol>
            <CodeStrip app={app.clone()} snapshot={snapshot.clone()} />
        </>
    }
}

fn early_code(snapshot: &Snapshot) -> Option<Html> {
    Some(
        html!(<p class="callout">{crate::app::widgets::sentence::token::early_code(snapshot)?}</p>),
    )
}

fn ratio(snapshot: &Snapshot) -> Html {
    let series = plots::ratio(&snapshot.trace());
    if series[0].points.is_empty() {
        return html!(<p class="hint">{"Nothing yet."}</p>);
    }
    let x = Axis {
        rules: vec![(snapshot.symbols() as f64, String::new())],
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
pub async fn in_slices(mut work: impl FnMut() -> bool) {
    const SLICE: f64 = 6.0;
    let mut deadline = now() + SLICE;
    while !work() {
        if now() > deadline {
            gloo_timers::future::TimeoutFuture::new(0).await;
            deadline = now() + SLICE;
        }
    }
}
