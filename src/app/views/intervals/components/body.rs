//! The Intervals view: arithmetic coding as a picture, beside its numbers.

use yew::prelude::*;

use super::bars::Bars;
use super::messages::message_list;
use super::samples::sample_list;
use super::{posterior, steps};
use crate::app::views::intervals::captions::reading_of_the_ruler;
use crate::app::views::intervals::descriptor::{IntervalsPanel, PANEL, PICTURE};
use crate::app::views::intervals::needs::{Beside, IntervalsData, IntervalsFigure, has_coin};
use crate::app::widgets::components::{CodeStrip, DataProps, MethodControls, Panel, Switch};
use crate::app::widgets::zoom::components::canvas::{Zoom, no_boxes};
use crate::compression::method::Parameter;

#[component]
pub fn Body(DataProps { app, data }: &DataProps<IntervalsData>) -> Html {
    let picture = data.figure.as_ref().map(|(snapshot, figure)| {
        let figure = match figure {
            IntervalsFigure::NoBoxes => no_boxes(),
            IntervalsFigure::Bars(bars) => html!(<Bars snapshot={snapshot.clone()} bars={bars.clone()} />),
            IntervalsFigure::Boxes(predictions) => html! {
                <>
                    <Zoom app={app.clone()} snapshot={snapshot.clone()} predictions={predictions.clone()} is_steerable=true />
                    <p class="hint ruler-reading">{reading_of_the_ruler(snapshot)}</p>
                </>
            },
        };
        html!(<>{figure}<CodeStrip app={app.clone()} snapshot={snapshot.clone()} /></>)
    });
    let title = match app.state.setting(PANEL) {
        IntervalsPanel::Steps => "Step by step",
        IntervalsPanel::Samples => "Random bits",
        IntervalsPanel::Messages => "Several messages",
    };
    let beside = data.beside.as_ref().map(|(snapshot, beside)| match beside {
        Beside::Steps(narrowings) => steps::table(app, snapshot, narrowings),
        Beside::Samples(found, tables) => sample_list(app, snapshot, found, *tables),
        Beside::Messages(messages) => message_list(messages),
    });
    let switch = |setting: Parameter| html!(<Switch app={app.clone()} {setting} />);
    let has_posterior = has_coin(app.state.leading_spec());
    html! {
        <>
            <MethodControls app={app.clone()} />
            <div class={classes!("intervals", "panels", has_posterior.then_some("with-posterior"))}>
                <Panel title="Nested intervals" class="intervals-picture" controls={switch(PICTURE.untyped())} content={picture} />
                <Panel {title} controls={switch(PANEL.untyped())} content={beside} />
                if has_posterior {
                    <Panel title="What the model believes" content={data.coin.as_ref().map(posterior::plot)} />
                }
            </div>
        </>
    }
}
