//! What larger units buy: the whole text under each symbol code, with the table's cost apart.

use yew::prelude::*;

use crate::method::Family;
use crate::page::Action;
use crate::page::codes::rivals;
use crate::page::compare::{Entrant, Task, rate};
use crate::page::files::Shared;
use crate::page::words::{grouped, sentence};
use crate::web::compare::{size_bar, size_key, use_measurer};
use crate::web::parts::Panel;
use crate::web::scene::SceneProps;

const HEADINGS: [&str; 4] = ["bits/char", "code bits", "table bits", "total bits"];

#[component]
pub fn Rivals(SceneProps { scene }: &SceneProps) -> Html {
    let (state, terms) = (&scene.state, scene.state.terms(false));
    let rivals = rivals(state.leading_spec(), terms);
    let tasks = Vec::from_iter(rivals.iter().map(|(_, entrant)| Task::size(entrant, usize::MAX)));
    let measured = use_measurer(Shared::new(state.bytes()), tasks.clone());
    let known = || tasks.iter().filter_map(|task| measured.ledger.measurement(task));
    let longest = known().map(|it| it.bits).max().unwrap_or(0) as f64;
    let text = known().next().unwrap_or_default();
    let chosen = terms.suit(state.leading_spec());

    let row = |((label, entrant), task): (&(&'static str, Entrant), &Task)| {
        let measurement = measured.ledger.measurement(task);
        let cells = measurement.map_or_else(Default::default, |it| {
            let body = it.bits - it.table_bits;
            [
                rate(it.per_character(body as f64)),
                grouped(body),
                grouped(it.table_bits),
                grouped(it.bits),
            ]
        });
        let name = entrant.spec().filter(|spec| spec.method().family == Family::SymbolCode).map_or((*label).into(), |spec| {
            let pressed = (*spec == chosen).to_string();
            html!(<button aria-pressed={pressed} onclick={scene.on(Action::Choose(spec.clone()))}>{label}</button>)
        });
        html! {
            <tr class={(!measured.ledger.is_fresh(task)).then_some("waiting")}>
                <th scope="row" class="method">{name}</th>
                <td class="bars">{measurement.map(|it| size_bar(&it, it.entropy, longest))}</td>
                for cell in cells { <td class="number">{cell}</td> }
            </tr>
        }
    };
    let problem = tasks.iter().find_map(|task| measured.ledger.outcome(task)?.as_ref().err());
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
