//! What larger units buy: the whole text under each symbol code, with the table's cost apart.

use yew::prelude::*;

use crate::app::format::words::{grouped, rate, sentence};
use crate::app::state::Action;
use crate::app::views::codes::needs::{CodesData, Rivals};
use crate::app::widgets::components::{Form, SidePanel, measuring_status, size_bar, size_key};
use crate::compression::method::{Family, Spec};
use crate::measure::trial::Trial;

const HEADINGS: [&str; 4] = ["bits/char", "code bits", "table bits", "total bits"];

pub fn rivals_panel(form: &Form, data: &CodesData) -> SidePanel {
    let rivals = data.rivals.as_ref();
    let content = match data.text.is_empty() {
        true => Some(html!(<p class="hint">{"Nothing yet."}</p>)),
        false => rivals.map(|rivals| sizes(form, rivals)),
    };
    let controls = measuring_status(&form.dispatch, rivals.map(|rivals| &rivals.measured));
    SidePanel::new("What larger units buy", content).with_controls(controls).wide()
}

fn sizes(form: &Form, Rivals { rows, chosen, measured }: &Rivals) -> Html {
    let trials = Vec::from_iter(rows.iter().map(|row| &row.2));
    let known = || trials.iter().filter_map(|trial| measured.results.measurement(trial));
    let longest = known().map(|it| it.bits).max().unwrap_or(0) as f64;
    let text = known().next().unwrap_or_default();

    let row = |(label, spec, trial): &(&'static str, Spec, Trial)| {
        let measurement = measured.results.measurement(trial);
        let cells = measurement.map_or_else(Default::default, |it| {
            let body = it.bits - it.table_bits;
            [
                rate(it.per_character(body as f64)),
                grouped(body),
                grouped(it.table_bits),
                grouped(it.bits),
            ]
        });
        let name = Some(spec).filter(|spec| spec.method().family() == Family::SymbolCode).map_or((*label).into(), |spec| {
            let pressed = (spec == chosen).to_string();
            html!(<button aria-pressed={pressed} onclick={form.on(Action::Choose(spec.clone()))}>{label}</button>)
        });
        html! {
            <tr class={(!measured.results.is_fresh(trial)).then_some("waiting")}>
                <th scope="row" class="method">{name}</th>
                <td class="bars" data-value={measurement.map(|it| it.bytes().to_string())}>{measurement.map(|it| size_bar(&it, it.entropy, longest))}</td>
                for cell in cells { <td class="number">{cell}</td> }
            </tr>
        }
    };
    let problem = trials.iter().find_map(|trial| measured.results.outcome(trial)?.as_ref().err());
    html! {
        <>
            {size_key(format!("order-0 entropy, {} bits a character", rate(text.per_character(text.entropy))))}
            <div class="results" tabindex="0" role="group" aria-label="Sizes" >
                <table class="table">
                    <thead>
                        <tr>
                            <th scope="col" class="method">{"code"}</th>
                            <th scope="col" class="bars" data-value="bytes">{"size"}</th>
                            for heading in HEADINGS { <th scope="col" class="number">{heading}</th> }
                        </tr>
                    </thead>
                    <tbody>{for rows.iter().map(row)}</tbody>
                </table>
            </div>
            <p class="hint">
                {problem.map_or("Larger units spread the rounding to whole bits over more characters, but their table grows. Bits/char leaves the table out.".into(), |it| sentence(it))}
            </p>
        </>
    }
}
