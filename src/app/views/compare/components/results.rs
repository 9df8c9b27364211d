//! The table of sizes and speeds, and the two plots made from the same measurements.

use yew::prelude::*;

use crate::app::format::words::shortened;
use crate::app::format::words::{counted, duration, grouped, rate, rough_time, sentence};
use crate::app::runtime::Published;
use crate::app::runtime::measure::job::Measured;
use crate::app::runtime::measure::results::TrialResults;
use crate::app::state::files::Sample;
use crate::app::views::compare::comparison::{Comparison, ResultRow, SortKey};
use crate::app::widgets::axes::{Axis, Mark, Series};
use crate::app::widgets::components::{MainAndSide, Panel, Plot, SidePanel, size_bar, size_key};
use crate::measure::compressor::Compressor;
use crate::measure::trial::Measurement;

/// What an export has in place of a figure that is still to come.
const UNMEASURED: &str = "not yet";

const HEADINGS: [(&str, &str, Option<SortKey>); 8] = [
    ("method", "method", Some(SortKey::Method)),
    ("size", "bars", None),
    ("bytes", "number", Some(SortKey::Size)),
    ("share", "number", None),
    ("bits/char", "number", None),
    ("encode", "number", Some(SortKey::Encode)),
    ("decode", "number", Some(SortKey::Decode)),
    ("decodes", "tick", None),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub comparison: Option<(Published<Comparison>, Published<Measured>)>,
    pub sample: Option<&'static Sample>,
    pub source_rate: Option<f64>,
    pub shows_all: bool,
    pub on_toggle: Callback<MouseEvent>,
    /// For the table's panel.
    pub controls: Html,
    /// Takes the name of a slow compressor.
    pub on_measure: Callback<String>,
    pub costs: SidePanel,
    pub is_empty: bool,
    pub opens_on_costs: bool,
}

#[component]
pub fn Results(props @ Props { comparison, sample, .. }: &Props) -> Html {
    let sorting = use_state(|| (SortKey::Size, false));
    if props.is_empty {
        let hint = html!(<p class="hint">{"Type something, open a file, or choose a source."}</p>);
        return panels(props, [hint, Html::default(), Html::default()].map(Some));
    }
    let Some((comparison, results)) = comparison.as_ref().map(|it| (&it.0, &it.1.results)) else {
        return panels(props, [None, None, None]);
    };
    let (sorted_by, is_descending) = if props.shows_all { *sorting } else { (SortKey::Size, true) };
    let rows = comparison.rows(results, sorted_by, is_descending);
    let shown = Vec::from_iter(
        rows.iter().filter(|it| props.shows_all || comparison.idea(&it.compressor).is_some()),
    );
    let known = || shown.iter().filter_map(|row| row.measurement);
    let text = known().next().unwrap_or_default();
    let longest = known().map(|it| it.bits).max().unwrap_or(0) as f64;
    let entropy = text.per_character(text.entropy);
    let (level, name) = props
        .source_rate
        .map_or((entropy, "order-0 entropy"), |rate| (rate, "the source's entropy rate"));
    let mark = level * text.characters as f64;

    let heading = |(title, class, column): (&'static str, &'static str, Option<SortKey>)| {
        let is_sorted = column == Some(sorted_by);
        let sort = is_sorted.then_some(if is_descending { "descending" } else { "ascending" });
        let sorting = sorting.setter();
        let content = column.map_or(title.into(), |column| {
            html!(<button onclick={move |_| sorting.set((column, is_sorted && !is_descending))}>{title}</button>)
        });
        let with_unit = match column {
            Some(SortKey::Encode | SortKey::Decode) => Some(format!("{title}, ms")),
            _ => (class == "bars").then(|| "bits".into()),
        };
        html!(<th scope="col" {class} aria-sort={sort} data-value={with_unit}>{content}</th>)
    };
    let refusals = comparison.refusals(results);
    let primed = match sample.is_some_and(|sample| sample.is_from_primer) {
        true => "This text comes from the primer, so no method is primed.",
        false => "A primed method has read some English first, at no cost in bits.",
    };
    let line = match props.source_rate {
        Some(_) => {
            "On average no method can beat the line, since it is all the surprise that the source has."
        }
        None => {
            "The line is the limit for a method that takes each character by itself. One that uses the characters before it can do better."
        }
    };
    let bar = |row: &ResultRow| size_cell(row, mark, longest.max(mark), &props.on_measure);
    let switch = if props.shows_all {
        "Only a few".into()
    } else {
        format!("All {} methods, with timings", rows.len())
    };
    let table = html! {
        <>
            {size_key(format!("{name}, {} bits a character", rate(level)))}
            <div class="results" tabindex="0" role="group" aria-label="Results">
                if props.shows_all {
                    <table class="table">
                        <thead><tr>{for HEADINGS.map(heading)}</tr></thead>
                        <tbody>{for shown.iter().map(|row| draw_row(row, bar(row)))}</tbody>
                    </table>
                } else {
                    <table class="table few">
                        <thead><tr><th scope="col">{"method"}</th><th scope="col" class="bars" data-value="bits">{"size"}</th><th scope="col" class="number">{"bits/char"}</th></tr></thead>
                        <tbody>{for shown.iter().map(|row| draw_bar(row, comparison.idea(&row.compressor), bar(row)))}</tbody>
                    </table>
                }
            </div>
            <div class="compare-foot">
                <p class="hint">
                    {line}
                    if props.shows_all { {format!(" The text has {}. Tables and headers are counted. {primed}", counted(text.text_bytes, "byte"))} }
                </p>
                <button onclick={&props.on_toggle}>{switch}</button>
            </div>
            if props.shows_all && !refusals.is_empty() {
                <details class="hint" open={rows.is_empty()}>
                    <summary>{format!("Not for this text: {}", counted(refusals.len(), "method"))}</summary>
                    for (compressor, cause) in refusals { <p>{format!("{}: {}", compressor.title(), sentence(cause))}</p> }
                </details>
            }
        </>
    };
    let bits = Axis { rules: vec![(level, String::new())], ..Axis::linear("bits a character") };
    // Inside a plot, these words would cover the very curves that come near the line.
    let key = format!("{name}, {}", rate(level));
    let [growth, speeds] =
        [growth(comparison, results, bits.clone(), &key), speeds(comparison, &rows, bits, &key)]
            .map(Some);
    panels(props, [Some(table), growth, speeds])
}

fn panels(props: &Props, [table, growth, speeds]: [Option<Html>; 3]) -> Html {
    let side = vec![
        SidePanel::new("As the text grows", growth),
        SidePanel::new("Size against speed", speeds),
        props.costs.clone(),
    ];
    let first = if props.opens_on_costs { side.len() - 1 } else { 0 };
    html! {
        <MainAndSide class="compare" {side} {first}>
            <Panel title="Sizes and speeds" controls={props.controls.clone()} content={table} />
        </MainAndSide>
    }
}

/// The bar, or the button that asks for a slow method.
fn size_cell(
    ResultRow { compressor, measurement, is_fresh, estimate }: &ResultRow,
    mark: f64,
    longest: f64,
    on_measure: &Callback<String>,
) -> Html {
    let ask = estimate.map(|seconds| {
        let (name, time) = (compressor.name(), rough_time(seconds));
        let (label, onclick) = (format!("Run {}: about {time}", legend(compressor)), on_measure.reform(move |_| name.clone()));
        html!(<button class="ask" aria-label={label} {onclick}>{format!("Run: about {time}")}</button>)
    });
    let size = measurement.map(|it| size_bar(&it, mark, longest)).or(ask).unwrap_or_default();
    let bits =
        measurement.filter(|_| *is_fresh).map_or(UNMEASURED.into(), |it| it.bits.to_string());
    html!(<td class="bars" data-value={bits}>{size}</td>)
}

fn draw_bar(
    ResultRow { compressor, measurement, is_fresh, .. }: &ResultRow,
    idea: Option<&'static str>,
    bar: Html,
) -> Html {
    let value = measurement
        .filter(|_| *is_fresh)
        .map_or(UNMEASURED.into(), |it| format!("{:.4}", it.rate()));
    html! {
        <tr key={compressor.name()} class={classes!((!is_fresh).then_some("waiting"))}>
            <th scope="row" data-value={legend(compressor)}><b>{legend(compressor)}</b><small>{idea}</small></th>
            {bar}
            <td class="number" data-value={value}>{measurement.map_or("…".into(), |it| rate(it.rate()))}</td>
        </tr>
    }
}

fn draw_row(ResultRow { compressor, measurement, is_fresh, .. }: &ResultRow, bar: Html) -> Html {
    let figures = |it: Measurement| {
        let share = format!("{:.1}%", 100.0 * it.bytes() as f64 / it.text_bytes.max(1) as f64);
        let tick = if it.decodes { "✓" } else { "✗ no" };
        [
            grouped(it.bytes()),
            share,
            rate(it.rate()),
            duration(it.encode_time),
            duration(it.decode_time),
            tick.into(),
        ]
    };
    let cells = measurement.map_or_else(|| [(); 6].map(|()| "…".into()), figures);
    let values = measurement.filter(|_| *is_fresh).map(|it| {
        let share = it.bytes() as f64 / it.text_bytes.max(1) as f64;
        let [share, rate, encode, decode] =
            [share, it.rate(), it.encode_time, it.decode_time].map(|it| format!("{it:.4}"));
        [
            it.bytes().to_string(),
            share,
            rate,
            encode,
            decode,
            if it.decodes { "yes" } else { "no" }.into(),
        ]
    });
    let values = values.unwrap_or_else(|| [(); 6].map(|()| UNMEASURED.into()));
    let tag = if compressor.is_primed() {
        Some("primed")
    } else if compressor.needs_weights() {
        Some("pretrained")
    } else {
        compressor.spec().is_none().then_some("library")
    };
    let notes = [detail(compressor), tag.unwrap_or_default().into()]
        .into_iter()
        .filter(|it| !it.is_empty());
    let name = match Vec::from_iter(notes).join(", ") {
        notes if notes.is_empty() => compressor.title().to_string(),
        notes => format!("{} ({notes})", compressor.title()),
    };
    html! {
        <tr key={compressor.name()} class={classes!(tag, (!is_fresh).then_some("waiting"))}>
            <th scope="row" class="method" data-value={name}>{compressor.title()}<small>{detail(compressor)}</small><em>{tag}</em></th>
            {bar}
            {for cells.into_iter().zip(values).zip(&HEADINGS[2..]).map(|((cell, value), heading)| html!(<td class={heading.1} data-value={value}>{cell}</td>))}
        </tr>
    }
}

fn legend(compressor: &Compressor) -> String {
    format!("{}{}", compressor.title(), if compressor.is_primed() { ", primed" } else { "" })
}

fn growth(comparison: &Comparison, results: &TrialResults, mut y: Axis, rule: &str) -> Html {
    let curve = |compressor| Series {
        name: legend(compressor),
        points: comparison.curve(compressor, results),
        mark: Mark::Line,
    };
    let series = Vec::from_iter(comparison.plotted().iter().map(curve));
    // A header swamps the first few characters, so the scale is set by where the curves end.
    let ends = series.iter().filter_map(|series| Some(series.points.last()?.1));
    let top = ends.chain(y.rules.iter().map(|rule| rule.0)).fold(0.05, f64::max) * 2.2;
    y.range = Some((0.0, top));
    let series = Vec::from_iter(
        series.into_iter().map(|it| Series { points: below(&it.points, top), ..it }),
    );
    let label = "Bits a character against the length of the text. The table has the last points";
    html!(<Plot {label} x={Axis::logarithmic("characters")} {y} {series} rule={rule.to_owned()} />)
}

/// A curve from where it comes down through `top` for the last time.
fn below(points: &[(f64, f64)], top: f64) -> Vec<(f64, f64)> {
    match points.iter().rposition(|point| point.1 > top).map(|last| &points[last..]) {
        Some([over, rest @ ..]) if !rest.is_empty() => {
            let along = (over.1 - top) / (over.1 - rest[0].1);
            [&[(over.0 * (rest[0].0 / over.0).powf(along), top)], rest].concat()
        }
        _ => points.to_vec(),
    }
}

/// The plotted methods look as they do in the other plot.
fn speeds(comparison: &Comparison, rows: &[ResultRow], y: Axis, rule: &str) -> Html {
    let dots = |name: String, includes: &dyn Fn(&Compressor) -> bool| {
        let known =
            rows.iter().filter(|row| includes(&row.compressor)).filter_map(|row| row.measurement);
        let points =
            known.map(|it| (it.text_bytes as f64 / it.encode_time / 1e3, it.rate())).collect();
        Series { name, points, mark: Mark::Dots }
    };
    let named = comparison
        .plotted()
        .iter()
        .map(|compressor| dots(legend(compressor), &|it| it == compressor));
    let series = Vec::from_iter(
        named.chain([dots("the others".into(), &|it| !comparison.plotted().contains(it))]),
    );
    let label = "Bits a character against encoding speed. The table has the same figures";
    html!(<div class="speeds"><Plot {label} x={Axis::logarithmic("encoding speed, MB/s")} {y} {series} rule={rule.to_owned()} /></div>)
}

fn detail(compressor: &Compressor) -> String {
    let written = |(name, value): (_, String)| format!("{name}: {}", shortened(&value, 12));
    Vec::from_iter(
        compressor
            .changes()
            .filter(|it| !compressor.runs_program() || !it.1.contains('('))
            .map(written),
    )
    .join(", ")
}
