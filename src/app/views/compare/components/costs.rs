//! Two methods' costs for the same characters, and how the gap between them opens along the text.

use yew::prelude::*;

use crate::app::format::words::{counted, sentence};
use crate::app::views::compare::descriptor::AGAINST;
use crate::app::views::compare::lead::lead;
use crate::app::views::compare::needs::{CompareData, CostSide};
use crate::app::widgets::axes::{Axis, Mark, Series};
use crate::app::widgets::components::{
    Folded, Form, KeepPrevious, Plot, Ribbon, Select, SidePanel,
};
use crate::compression::method::{Status, Trace, registry};

const LINES: usize = 2;
const POINTS: usize = 120;

pub fn costs(form: &Form, data: &CompareData) -> SidePanel {
    let (sides, at) = (data.sides.as_ref(), data.caret);
    let side = |side: &CostSide, controls: Html| {
        let content = match side.snapshot.clone() {
            Ok(snapshot) => snapshot
                .map(|snapshot| html!(<Ribbon dispatch={&form.dispatch} {snapshot} lines={LINES} {at} />)),
            Err(error) => Some(html!(<p class="problem">{sentence(&error.to_string())}</p>)),
        };
        html!(<div>{controls}<KeepPrevious {content} /></div>)
    };
    let content = sides.map(|[first, second]| {
        let options = Vec::from_iter(registry::methods().filter(|it| !it.takes_images()).map(|method| (method.name, method.title)));
        let against = html! {
            <div class="controls">
                <Select label="Against" {options} value={second.method.name} on_change={form.setter(AGAINST)} />
            </div>
        };
        let traces = first.trace.as_ref().zip(second.trace.as_ref());
        html! {
            <>
                <div class="cost-maps">
                    {side(first, form.methods(Folded::Parameters))}
                    {side(second, against)}
                </div>
                <KeepPrevious class="cost-gap" content={traces.and_then(|(first, second)| gap(first, second))} />
            </>
        }
    });
    SidePanel::new("Where one wins", content).wide()
}

fn gap(first: &Trace, second: &Trace) -> Option<Html> {
    (first.is_settled() && second.is_settled()).then_some(())?;
    if first.status != Status::Done || second.status != Status::Done {
        return Some(Html::default());
    }
    let [ours, theirs] = [first, second].map(|trace| trace.spec.method().title);
    let [our_bits, their_bits] = [first, second].map(|trace| counted(trace.bits.len(), "bit"));
    let words = format!(
        "{ours} takes {our_bits} and {theirs} {their_bits}, with any tables. Where the line rises, {ours} is the cheaper."
    );
    let series =
        vec![Series { name: String::new(), points: lead(first, second, POINTS), mark: Mark::Line }];
    let reach =
        |pick: fn(f64, f64) -> f64| series[0].points.iter().map(|point| point.1).fold(0.0, pick);
    let y = Axis {
        range: Some((reach(f64::min), reach(f64::max))),
        ..Axis::linear("bits saved so far")
    };
    Some(
        html!(<><p class="hint">{&words}</p><Plot label={words} x={Axis::linear("bytes")} {y} {series} /></>),
    )
}
