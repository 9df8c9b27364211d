//! What the tables of measured sizes share.

use yew::prelude::*;

use crate::app::format::words::percent;
use crate::app::runtime::Published;
use crate::app::runtime::measure::job::Measured;
use crate::app::state::Action;
use crate::measure::trial::Measurement;

/// The progress, with a button to cancel or to go on.
pub fn measuring_status(
    dispatch: &Callback<Action>,
    measured: Option<&Published<Measured>>,
) -> Html {
    let (is_paused, progress) =
        (measured.is_some_and(|it| it.is_paused), measured.map_or(0.0, |it| it.progress));
    let (words, button) =
        if is_paused { ("Stopped at", "Resume") } else { ("Measuring:", "Cancel") };
    html! {
        <div class={classes!("measuring", (progress < 1.0).then_some("shown"))}>
            <span>{format!("{words} {}", percent(progress))}</span>
            <button onclick={dispatch.reform(move |_| Action::Pause(!is_paused))}>{button}</button>
        </div>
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
