//! The Compare view.

use std::rc::Rc;

use yew::prelude::*;

use super::{costs, results};
use crate::app::browser::assets::Primer;
use crate::app::format::words::percent;
use crate::app::runtime::measure::trial::Measurement;
use crate::app::state::Action;
use crate::app::state::files::{FileAction, Sample};
use crate::app::views::compare::comparison::Comparison;
use crate::app::widgets::components::{AppProps, Measured, Panel, use_measurer};
use crate::compression::method::Spec;

#[component]
pub fn Compare(AppProps { app }: &AppProps) -> Html {
    let (state, text) = (&app.state, app.state.whole());
    let traits = state.traits(app.primer == Primer::Ready);
    let against = Spec::new(state.setting("against"));
    let chosen = [state.leading_spec(), against.as_ref().unwrap_or(state.leading_spec())];
    let comparison = Rc::new(Comparison::new(text.len(), traits, chosen));
    let is_empty = text.is_empty();
    let measured = use_measurer(text, if is_empty { Vec::new() } else { comparison.tasks() });

    let source = |sample: &'static Sample| {
        let pressed = (state.sample() == Some(sample)).to_string();
        let onclick = app.on(Action::File(FileAction::OpenSample(sample)));
        html!(<button aria-pressed={pressed} title={sample.summary} {onclick}>{sample.title}</button>)
    };
    let content = html!(<p class="hint">{"Type something, open a file, or choose a source."}</p>);
    html! {
        <div class="panels compare" data-busy={measured.is_busy().then_some("")}>
            <div class="controls compare-sources" role="group" aria-label="Sources">
                <span class="hint">{"Or try a source:"}</span>
                <>{for Sample::ALL.iter().map(source)}</>
                {measured.status()}
            </div>
            if is_empty {
                <Panel title="Sizes and speeds" class="compare-empty" {content} />
            } else {
                <results::Results {comparison} results={measured.results} sample={state.sample()} />
                <costs::Costs app={app.clone()} specs={chosen.map(|spec| traits.suit(spec))} problem={against.as_ref().err().cloned()} />
            }
        </div>
    }
}

impl Measured {
    pub fn is_busy(&self) -> bool {
        self.progress < 1.0 && !self.is_cancelled
    }

    /// The progress, with a button to cancel or to go on.
    pub fn status(&self) -> Html {
        let (words, button) =
            if self.is_cancelled { ("Stopped at", "Resume") } else { ("Measuring:", "Cancel") };
        html! {
            <div class={classes!("measuring", (self.is_cancelled || self.is_busy()).then_some("shown"))}>
                <span>{format!("{words} {}", percent(self.progress))}</span>
                <button onclick={&self.toggle}>{button}</button>
            </div>
        }
    }
}

/// A code's size with its table set apart, on a scale of `longest` bits, and a line at `mark`.
pub fn size_bar(measurement: &Measurement, mark: f64, longest: f64) -> Html {
    let place = |bits: f64| format!("{:.2}%", (100.0 * bits / longest.max(1.0)).min(100.0));
    let body = (measurement.bits - measurement.table_bits) as f64;
    html! {
        <svg class="size-bar" aria-hidden="true">
            <rect width={place(body)} y="25%" height="50%" />
            <rect class="table-part" x={place(body)} width={place(measurement.table_bits as f64)} y="28%" height="44%" />
            <line x1={place(mark)} x2={place(mark)} y2="100%" />
        </svg>
    }
}

/// The key to [`size_bar`].
pub fn size_key(mark: String) -> Html {
    html!(<p class="size-key hint"><span>{"code"}</span><span class="table-part">{"table or list"}</span><span class="mark">{mark}</span></p>)
}
