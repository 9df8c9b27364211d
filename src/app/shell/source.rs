//! The card that holds the text: its line, the key to its tints, and the ways to get another.

use yew::prelude::*;

use super::examples::Examples;
use super::file_bar::open_button;
use super::file_window::{FileWindow, WindowProps};
use super::text_line::TextLine;
use crate::app::runtime::Snapshot;
use crate::app::state::settings::{LOCKED, WORKING};
use crate::app::state::{Action, Cursor, Inputs, Shown};
use crate::app::widgets::components::fetched::fetched;

use crate::app::views::summary::Summary;
use crate::app::widgets::components::{Form, KeepPrevious, Ribbon};
use crate::app::widgets::tint::Numbers;
use crate::compression::method::Family;

/// In bytes. Tinting a text means laying it out twice.
const LONGEST_TINTED: usize = 1 << 18;

pub fn source(state: &Shown, form: &Form, summary: &Summary, recent: Vec<(u32, String)>) -> Html {
    let dispatch = &form.dispatch;
    let (has_steps, is_file) = (state.inputs() == Inputs::Steps, state.windowed_file().is_some());
    // An image carries its own tints.
    let has_tints = has_steps && !state.shows_image();
    // The costs get a line of their own where the box does not hold the very symbols that are coded.
    let is_altered = summary.sent.as_ref().is_some_and(|sent| sent.reading.altered() > 0);
    let has_ribbon = has_tints
        && (is_file || is_altered || state.is_decoding() || state.text.len() > LONGEST_TINTED);
    // That line is of the leading method alone.
    let shows_ranks = state.view.shows_ranks && (!has_ribbon || state.lead == Family::Guessing);
    let ribbon = || {
        summary
            .snapshot
            .clone()
            .map(|snapshot| html!(<Ribbon {dispatch} {snapshot} {shows_ranks} />))
    };
    let numbers = if shows_ranks { Numbers::Ranks(summary.ranks.clone()) } else { Numbers::Bits };
    let tinted = summary.snapshot.clone().filter(|_| has_tints && !has_ribbon);
    let offset = match state.cursor {
        Cursor::End => Some(state.text.len()),
        Cursor::Offset(offset) => Some(offset),
        Cursor::Step(_) => summary.snapshot.as_ref().map(Snapshot::offset),
    };
    let is_working = state.setting(WORKING);
    let shade = |bits: usize| html!(<i class={format!("cost-{bits}")} />);
    html! {
        <div class={classes!("source", "card", (!has_tints).then_some("untinted"), has_ribbon.then_some("with-ribbon"))}>
            if is_file && state.shows_image() {
                <p class="hint">{"The image comes from the open file."}</p>
            } else if let Some(file) = state.windowed_file() {
                {fetched!(files, "The view of the file", FileWindow, WindowProps { file: file.clone(), offset, has_transport: has_steps, dispatch: dispatch.clone() })}
            } else {
                <TextLine text={state.text.clone()} is_locked={state.setting(LOCKED)} is_small={state.figure.is_some()} {dispatch} snapshot={tinted} {numbers} />
            }
            if has_ribbon { <KeepPrevious class="source-costs" content={ribbon()} /> }
            <div class="source-side">
                if has_tints {
                    <p class="legend">
                        if !is_file { <b>{"Type here."}</b> }
                        <span class="legend-scale"><span class="legend-name">{"Cost: "}</span>{"0"}<span class="legend-shades">{for (0..=8).map(shade)}</span>{if shows_ranks { "8+ bits." } else { "8+ bits" }}</span>
                        if shows_ranks { <span>{"Numbers: guesses."}</span> }
                    </p>
                }
                <div class="source-tools">
                    if has_steps {
                        <button aria-pressed={is_working.to_string()} title={WORKING.summary} onclick={form.on(Action::set(WORKING, !is_working))}>{WORKING.label}</button>
                    }
                    <Examples views={state.views} view={state.view} {recent} {dispatch} />
                    {open_button()}
                </div>
            </div>
        </div>
    }
}
