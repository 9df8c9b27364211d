//! Two methods' costs for the same characters, and how the gap between them opens along the text.

use yew::prelude::*;

use crate::app::format::words::{counted, sentence};
use crate::app::runtime::Snapshot;
use crate::app::state::Cursor;
use crate::app::views::compare::descriptor::lead;
use crate::app::widgets::axes::{Axis, Mark, Series};
use crate::app::widgets::components::{
    AppContext, KeepPrevious, MethodControls, Panel, Plot, Ribbon, Select,
};
use crate::compression::error::Error;
use crate::compression::method::{Spec, Status, registry};

const LINES: usize = 3;
/// More bytes than those lines can show.
const AHEAD: usize = 200;
const POINTS: usize = 120;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: AppContext,
    pub specs: [Spec; 2],
    /// What is wrong with the setting `against`.
    pub problem: Option<Error>,
}

#[component]
pub fn Costs(Props { app, specs, problem }: &Props) -> Html {
    let traces = specs.each_ref().map(|spec| app.encoded(spec));
    // Both show the same characters, all coded, wherever their own steps end.
    let (at, cursor) = match app.state.cursor {
        Cursor::Offset(offset) => (Some(offset), Cursor::Offset(offset + AHEAD)),
        _ => (None, Cursor::End),
    };
    let side = |index: usize, controls: Html| {
        let trace = traces[index].borrow();
        let failure = if let Status::Failed(error) = &trace.status { Some(error) } else { None };
        let content = match failure.or(problem.as_ref().filter(|_| index == 1)) {
            Some(error) => Some(html!(<p class="problem">{sentence(&error.to_string())}</p>)),
            None => Snapshot::new(traces[index].clone(), cursor, false, &app.bench)
                .map(|snapshot| html!(<Ribbon app={app.clone()} {snapshot} lines={LINES} {at} />)),
        };
        html!(<div>{controls}<KeepPrevious {content} /></div>)
    };
    let options = Vec::from_iter(registry::methods().map(|method| (method.name, method.title)));
    let against = html! {
        <div class="controls">
            <Select label="Against" {options} value={specs[1].method().name} on_change={app.setter("against")} />
        </div>
    };
    let [first, second] = traces.each_ref().map(|trace| trace.borrow());
    let gap = (first.is_settled() && second.is_settled()).then(|| {
        if first.status != Status::Done || second.status != Status::Done {
            return Html::default();
        }
        let [ours, theirs] = specs.each_ref().map(|spec| spec.method().title);
        let [our_bits, their_bits] = [first.bits.len(), second.bits.len()].map(|bits| counted(bits, "bit"));
        let words = format!("{ours} takes {our_bits} and {theirs} {their_bits}. Where the line rises, {ours} is the cheaper.");
        let series = vec![Series { name: String::new(), points: lead(&first, &second, POINTS), mark: Mark::Line }];
        let reach = |pick: fn(f64, f64) -> f64| series[0].points.iter().map(|point| point.1).fold(0.0, pick);
        let y = Axis { range: Some((reach(f64::min), reach(f64::max))), ..Axis::linear("bits saved so far") };
        html!(<><p class="hint">{&words}</p><Plot label={words} x={Axis::linear("bytes")} {y} {series} /></>)
    });
    let content = html! {
        <>
            <div class="cost-maps">
                {side(0, html!(<MethodControls app={app.clone()} is_compact=true />))}
                {side(1, against)}
            </div>
            <KeepPrevious class="cost-gap" content={gap} />
        </>
    };
    html!(<Panel title="Where one wins" class="compare-costs" {content} />)
}
