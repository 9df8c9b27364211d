//! The Intervals view: arithmetic coding as a picture, beside its numbers.

use yew::prelude::*;

use super::bars::Bars;
use super::messages::message_list;
use super::samples::sample_list;
use super::{posterior, steps};
use crate::app::state::settings::TYPED;
use crate::app::views::intervals::captions::reading_of_the_ruler;
use crate::app::views::intervals::descriptor::{IntervalsPanel, IntervalsPicture, PANEL, PICTURE};
use crate::app::views::intervals::needs::{Beside, IntervalsData, IntervalsFigure, has_coin};
use crate::app::widgets::components::{Drawing, Folded, Panel, ViewProps, code_strip};
use crate::app::widgets::zoom::components::canvas::{Zoom, no_boxes};
use crate::compression::method::common::has_no_probabilities;
use crate::compression::method::registry::arithmetic::precision;

#[component]
pub fn Body(ViewProps { form, data }: &ViewProps<IntervalsData>) -> Html {
    let picture = data.figure.as_ref().map(|(snapshot, figure)| {
        let figure = match figure {
            IntervalsFigure::NoBoxes => no_boxes(),
            IntervalsFigure::Registers(picture) => html!(<div class="fill registers"><Drawing label="The registers" picture={picture.clone()} /></div>),
            IntervalsFigure::Bars(bars) => html!(<Bars snapshot={snapshot.clone()} bars={bars.clone()} typed={form.string(TYPED).to_owned()} />),
            IntervalsFigure::Boxes(predictions) => html! {
                <Zoom dispatch={&form.dispatch} text={data.text.clone()} snapshot={snapshot.clone()} predictions={predictions.clone()} is_steerable=true />
            },
        };
        html!(<>{figure}{code_strip(&form.dispatch, snapshot)}</>)
    });
    let title = match form.setting(PANEL) {
        IntervalsPanel::Steps => "Step by step",
        IntervalsPanel::Samples => "Random bits",
        IntervalsPanel::Messages => "Several messages",
    };
    let beside = data.beside.as_ref().map(|(snapshot, beside)| match beside {
        Beside::Steps(narrowings) => steps::table(form, snapshot, narrowings),
        Beside::Samples(found, tables) => sample_list(form, snapshot, found, *tables),
        Beside::Messages(messages) => message_list(messages),
    });
    let has_posterior = has_coin(&form.spec);
    let reading =
        data.figure.as_ref().filter(|(_, figure)| matches!(figure, IntervalsFigure::Boxes(_)));
    // The bars and a typed table are for checking homework, which needs every column.
    let spec = &form.spec;
    let has_registers = precision(spec.values()).is_some();
    let is_homework = form.setting(PICTURE) == IntervalsPicture::Bars
        || has_registers
        || !has_no_probabilities(spec.values());
    let is_widened = use_state_eq(|| false);
    let widen = {
        let is_widened = is_widened.clone();
        move |_| is_widened.set(!*is_widened)
    };
    let picture_controls =
        html!(<>{form.methods(Folded::All)}if !has_registers { {form.switch(PICTURE)} }</>);
    let side_controls = html! {
        <>
            if !is_homework {
                <button class="widen" aria-pressed={is_widened.to_string()} onclick={widen}>{"Wider"}</button>
            }
            {form.switch(PANEL)}
        </>
    };
    html! {
        <div class={classes!("intervals", "panels", "fills", "one-subject", (is_homework || *is_widened).then_some("widened"))}>
            <Panel title="Nested intervals" class="main-picture" controls={picture_controls} content={picture} />
            <div class={classes!("intervals-side", has_posterior.then_some("with-posterior"))}>
                <Panel {title} controls={side_controls} content={beside} />
                if has_posterior {
                    <Panel title="What the model believes" content={data.coin.as_ref().map(posterior::plot)} />
                }
                <p class="hint ruler-reading">{reading.map(|(snapshot, _)| reading_of_the_ruler(snapshot)).unwrap_or_default()}</p>
            </div>
        </div>
    }
}
