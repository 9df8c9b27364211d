//! Two methods' costs for the same characters, and how the gap between them opens along the text.

use yew::prelude::*;

use crate::error::Error;
use crate::method::{Spec, Status, registry};
use crate::page::compare::lead;
use crate::page::plot::{Axis, Mark, Series};
use crate::page::words::{counted, sentence};
use crate::page::{Cursor, Look};
use crate::web::parts::{MethodControls, Panel, Plot, Ribbon, Select, Steady};
use crate::web::scene::Scene;

const LINES: usize = 3;
/// More bytes than those lines can show.
const AHEAD: usize = 200;
const POINTS: usize = 120;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Scene,
    pub specs: [Spec; 2],
    /// What is wrong with the setting `against`.
    pub problem: Option<Error>,
}

#[component]
pub fn Costs(Props { scene, specs, problem }: &Props) -> Html {
    let traces = specs.each_ref().map(|spec| scene.encoded(spec));
    // Both show the same characters, all coded, wherever their own steps end.
    let (at, cursor) = match scene.state.cursor {
        Cursor::Offset(offset) => (Some(offset), Cursor::Offset(offset + AHEAD)),
        _ => (None, Cursor::End),
    };
    let side = |index: usize, controls: Html| {
        let trace = traces[index].borrow();
        let failure = if let Status::Failed(error) = &trace.status { Some(error) } else { None };
        let content = match failure.or(problem.as_ref().filter(|_| index == 1)) {
            Some(error) => Some(html!(<p class="problem">{sentence(&error.to_string())}</p>)),
            None => Look::new(traces[index].clone(), cursor, false, &scene.bench)
                .map(|look| html!(<Ribbon scene={scene.clone()} {look} lines={LINES} {at} />)),
        };
        html!(<div>{controls}<Steady {content} /></div>)
    };
    let options = Vec::from_iter(registry::methods().map(|method| (method.name, method.title)));
    let against = html! {
        <div class="controls">
            <Select label="Against" {options} value={specs[1].method().name} on_change={scene.setter("against")} />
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
                {side(0, html!(<MethodControls scene={scene.clone()} is_compact=true />))}
                {side(1, against)}
            </div>
            <Steady class="cost-gap" content={gap} />
        </>
    };
    html!(<Panel title="Where one wins" class="compare-costs" {content} />)
}
