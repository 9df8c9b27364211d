//! What larger units buy: the whole text under each symbol code, with the table's cost apart.

use yew::prelude::*;

use crate::app::format::words::{grouped, sentence};
use crate::app::runtime::measure::compressor::Compressor;
use crate::app::runtime::measure::trial::Trial;
use crate::app::state::Action;
use crate::app::state::files::Shared;
use crate::app::views::codes::descriptor::rivals;
use crate::app::views::compare::components::view::{size_bar, size_key};
use crate::app::views::compare::descriptor::rate;
use crate::app::widgets::components::{AppProps, Panel, use_measurer};
use crate::compression::method::Family;

const HEADINGS: [&str; 4] = ["bits/char", "code bits", "table bits", "total bits"];

#[component]
pub fn Rivals(AppProps { app }: &AppProps) -> Html {
    let (state, traits) = (&app.state, app.state.traits(false));
    let rivals = rivals(state.leading_spec(), traits);
    let tasks =
        Vec::from_iter(rivals.iter().map(|(_, compressor)| Trial::size(compressor, usize::MAX)));
    let measured = use_measurer(Shared::new(state.bytes()), tasks.clone());
    let known = || tasks.iter().filter_map(|task| measured.results.measurement(task));
    let longest = known().map(|it| it.bits).max().unwrap_or(0) as f64;
    let text = known().next().unwrap_or_default();
    let chosen = traits.suit(state.leading_spec());

    let row = |((label, compressor), task): (&(&'static str, Compressor), &Trial)| {
        let measurement = measured.results.measurement(task);
        let cells = measurement.map_or_else(Default::default, |it| {
            let body = it.bits - it.table_bits;
            [
                rate(it.per_character(body as f64)),
                grouped(body),
                grouped(it.table_bits),
                grouped(it.bits),
            ]
        });
        let name = compressor.spec().filter(|spec| spec.method().family == Family::SymbolCode).map_or((*label).into(), |spec| {
            let pressed = (*spec == chosen).to_string();
            html!(<button aria-pressed={pressed} onclick={app.on(Action::Choose(spec.clone()))}>{label}</button>)
        });
        html! {
            <tr class={(!measured.results.is_fresh(task)).then_some("waiting")}>
                <th scope="row" class="method">{name}</th>
                <td class="bars">{measurement.map(|it| size_bar(&it, it.entropy, longest))}</td>
                for cell in cells { <td class="number">{cell}</td> }
            </tr>
        }
    };
    let problem = tasks.iter().find_map(|task| measured.results.outcome(task)?.as_ref().err());
    let content = html! {
        <>
            {size_key(format!("order-0 entropy, {} bits a character", rate(text.per_character(text.entropy))))}
            <div class="results" tabindex="0" role="group" aria-label="Sizes" data-busy={measured.is_busy().then_some("")}>
                <table class="table">
                    <thead>
                        <tr>
                            <th scope="col" class="method">{"code"}</th>
                            <th scope="col" class="bars">{"size"}</th>
                            for heading in HEADINGS { <th scope="col" class="number">{heading}</th> }
                        </tr>
                    </thead>
                    <tbody>{for rivals.iter().zip(&tasks).map(row)}</tbody>
                </table>
            </div>
            <p class="hint">
                {problem.map_or("Larger units spread the rounding to whole bits over more characters, but their table grows. Bits/char leaves the table out.".into(), |it| sentence(it))}
            </p>
        </>
    };
    let content = if state.bytes().is_empty() {
        html!(<p class="hint">{"Nothing yet."}</p>)
    } else {
        content
    };
    html!(<Panel title="What larger units buy" class="codes-rivals" controls={measured.status()} {content} />)
}
