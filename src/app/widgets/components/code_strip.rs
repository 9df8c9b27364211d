//! The code up to the cursor. Clicking a bit flips it; so do the arrow keys and Enter.

use yew::prelude::*;

use super::hooks::use_cell;
use super::size::use_size;
use crate::app::browser::highlight::{closest, span_attribute};
use crate::app::format::words::{counted, grouped};
use crate::app::runtime::Snapshot;
use crate::app::state::Action;

/// In pixels, as in the stylesheet.
const BIT_WIDTH: f64 = 10.0;
const MOST_PENDING: usize = 8;

#[derive(PartialEq, Properties)]
struct Props {
    pub dispatch: Callback<Action>,
    pub snapshot: Snapshot,
}

pub fn code_strip(dispatch: &Callback<Action>, snapshot: &Snapshot) -> Html {
    html!(<CodeStrip {dispatch} snapshot={snapshot.clone()} />)
}

#[component]
fn CodeStrip(Props { dispatch, snapshot }: &Props) -> Html {
    let node = use_node_ref();
    let room = (((use_size(&node).width - 0.5) / BIT_WIDTH) as usize).saturating_sub(2);
    let picked = use_state_eq(|| None::<usize>);
    let first = use_cell::<usize>();
    let trace = snapshot.trace();
    let family = trace.spec.method().family();
    let flips = &snapshot.flips;
    let (done, pending) =
        (snapshot.bits().min(trace.bits.len()), snapshot.pending_bits().min(MOST_PENDING));
    // The decoder holds the whole code from the start.
    let known = if snapshot.is_decoding { trace.bits.len() } else { done };

    // The strip follows the cursor, but holds still for a bit that was picked or flipped.
    let held = picked.or(flips.first().copied().filter(|_| snapshot.is_at_end));
    let last_start = (known + pending).saturating_sub(room);
    let start = match (held, first.get()) {
        (Some(bit), start) if (start..start + room).contains(&bit) => start,
        (Some(bit), _) => bit.saturating_sub(room / 2),
        (None, _) => (done + room / 4 + pending).saturating_sub(room),
    }
    .min(last_start);
    first.set(start);

    let bit = |index: usize| {
        let number = trace.steps.partition_point(|step| step.bits.end <= index);
        let step = trace.steps.get(number).filter(|_| index < done);
        let class = classes!(
            step.is_some_and(|step| step.bits.start == index).then_some("opens"),
            (number + 1 == snapshot.steps).then_some("current"),
            (index >= done).then_some("ahead"),
            flips.contains(&index).then_some("flipped"),
            (*picked == Some(index)).then_some("picked"),
        );
        let span = step.map(|step| span_attribute(&trace.span(step)));
        let digit = if trace.bits.get(index) == Some(true) { "1" } else { "0" };
        html!(<span key={index} {class} data-bit={index.to_string()} data-span={span}>{digit}</span>)
    };
    let flip = dispatch.reform(move |bit| Action::Flip(family, bit));
    let onclick = {
        let flip = flip.clone();
        Callback::from(move |event: MouseEvent| {
            let bit = closest(&event, "data-bit")
                .and_then(|it| it.get_attribute("data-bit")?.parse().ok());
            bit.into_iter().for_each(|bit| flip.emit(bit));
        })
    };
    let last = known.saturating_sub(1);
    let at = picked.unwrap_or(done.saturating_sub(1)).min(last);
    let onkeydown = {
        let picked = picked.setter();
        Callback::from(move |event: KeyboardEvent| {
            match event.key().as_str() {
                "ArrowLeft" => picked.set(Some(at.saturating_sub(1))),
                "ArrowRight" => picked.set(Some(last.min(at + 1))),
                "Home" => picked.set(Some(0)),
                "End" => picked.set(Some(last)),
                "Enter" | " " if known > 0 => {
                    picked.set(Some(at));
                    flip.emit(at);
                }
                _ => return,
            }
            event.prevent_default();
        })
    };
    let onblur = {
        let picked = picked.setter();
        Callback::from(move |_| picked.set(None))
    };
    let total = if snapshot.is_decoding {
        format!("{} of {}", grouped(done), counted(known, "bit"))
    } else if (1..done).contains(&trace.table_bits()) {
        format!("{} + {}", grouped(trace.table_bits()), counted(done - trace.table_bits(), "bit"))
    } else {
        counted(done, "bit")
    };
    html! {
        <div class="code">
            <div
                ref={node}
                class="code-bits"
                role="slider"
                tabindex="0"
                aria-label={format!("{} code. Enter flips a bit", trace.spec.method().title)}
                aria-valuemin="0"
                aria-valuemax={last.to_string()}
                aria-valuenow={at.to_string()}
                aria-valuetext={format!("bit {} is {}", at + 1, trace.bits.show(at..at + 1))}
                title="Click a bit to flip it"
                {onclick} {onkeydown} {onblur}
            >
                if start > 0 { <i>{"…"}</i> }
                <>{for (start..known.min(start + room)).map(bit)}</>
                if start + room < known { <i>{"…"}</i> }
                <>{for (0..pending).map(|_| html!(<i title="A pending bit: owed, but not yet known">{"?"}</i>))}</>
            </div>
            <span class="code-total">{total}</span>
        </div>
    }
}
