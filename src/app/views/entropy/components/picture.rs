//! Draws a chart in its room, and lets its handles be moved by pointer or by keys.

use web_sys::Element;
use yew::prelude::*;

use crate::app::runtime::Published;
use crate::app::state::Action;
use crate::app::views::entropy::chart::{Area, ChartShape, Grip, Handle};
use crate::app::views::entropy::descriptor::{BELIEVED, LENGTHS, TRUTH};
use crate::app::views::entropy::dragging::{dragged, nudged};
use crate::app::views::entropy::needs::{Finding, Subject};
use crate::app::views::entropy::surprise::LONGEST_CODEWORD;
use crate::app::widgets::components::{use_cell, use_size};
use crate::app::widgets::diagram::Align;
use crate::compression::model::typed_table::TypedTable;

/// In pixels. A larger picture is this one enlarged, words and all.
const NATURAL_WIDTH: f64 = 820.0;
const NATURAL_HEIGHT: f64 = 420.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub found: Published<Finding>,
    pub label: &'static str,
    /// Without one there are no handles.
    pub dispatch: Option<Callback<Action>>,
}

#[derive(Clone, Copy)]
enum Move {
    To(f64),
    By(i64),
}

#[component]
pub fn ChartPicture(Props { found, label, dispatch }: &Props) -> Html {
    let (node, held) = (use_node_ref(), use_cell::<Option<Handle>>());
    let size = use_size(&node);
    let scale = (size.width / NATURAL_WIDTH).min(size.height / NATURAL_HEIGHT).max(1.0);
    let room = Area { left: 0.0, top: 0.0, right: size.width / scale, bottom: size.height / scale };
    let subject = found.as_ref().as_ref().ok().filter(|_| size.width > 0.0);
    let chart = subject.map(|it| it.chart(room)).unwrap_or_default();
    let act = {
        let (found, dispatch) = (found.clone(), dispatch.clone());
        Callback::from(move |(grip, how): (Grip, Move)| {
            let action = found.as_ref().as_ref().ok().and_then(|it| moved(it, grip, how));
            action
                .zip(dispatch.as_ref())
                .into_iter()
                .for_each(|(action, dispatch)| dispatch.emit(action));
        })
    };

    let radius =
        if chart.handles.iter().filter(|it| !matches!(it.grip, Grip::Length(_))).count() > 8 {
            "4.5"
        } else {
            "7"
        };
    let handle = |handle: &Handle| {
        let (grip, is_upright) = (handle.grip, matches!(handle.grip, Grip::Length(_)));
        let (held, taken, node, act) = (held.clone(), handle.clone(), node.clone(), act.clone());
        // The picture takes the pointer, since the handle may be redrawn under it.
        let onpointerdown = move |event: PointerEvent| {
            held.set(Some(taken.clone()));
            node.cast::<Element>().inspect(|it| _ = it.set_pointer_capture(event.pointer_id()));
        };
        let onkeydown = move |event: KeyboardEvent| {
            let places = match &*event.key() {
                "ArrowRight" | "ArrowUp" => 1,
                "ArrowLeft" | "ArrowDown" => -1,
                "End" if !is_upright => 1000,
                "Home" => -1000,
                _ => return,
            };
            event.prevent_default();
            act.emit((
                grip,
                Move::By(if event.shift_key() && !is_upright { 10 * places } else { places }),
            ));
        };
        let (most, value) = if is_upright {
            (f64::from(LONGEST_CODEWORD), handle.value)
        } else {
            (100.0, (100.0 * handle.value).round())
        };
        html! {
            <g
                key={format!("{grip:?}")}
                class={classes!("handle", is_upright.then_some("upright"))}
                transform={format!("translate({:.1} {:.1})", handle.x, handle.y)}
                role="slider"
                tabindex="0"
                aria-label={handle.label.clone()}
                aria-orientation={is_upright.then_some("vertical")}
                aria-valuemax={most.to_string()}
                aria-valuenow={value.to_string()}
                aria-valuetext={handle.reading.clone()}
                {onpointerdown}
                {onkeydown}
            >
                <circle class="reach" r="15" />
                if is_upright { <rect x="-9" y="-4" width="18" height="8" rx="4" /> } else { <circle r={radius} /> }
            </g>
        }
    };
    let handles = Vec::from_iter(chart.handles.iter().filter(|_| dispatch.is_some()).map(handle));
    let onpointermove = {
        let (held, node) = (held.clone(), node.clone());
        move |event: PointerEvent| {
            let Some((handle, picture)) =
                held.take().filter(|_| event.buttons() > 0).zip(node.cast::<Element>())
            else {
                return;
            };
            // A slide may be scaled, so the pointer's pixels need not be the picture's.
            let at = picture.get_bounding_client_rect();
            let place = match handle.grip {
                Grip::Length(_) => {
                    (f64::from(event.client_y()) - at.top()) / at.height() * room.bottom
                }
                Grip::Truth(_) | Grip::Belief(_) => {
                    (f64::from(event.client_x()) - at.left()) / at.width() * room.right
                }
            };
            let (grip, value) = (
                handle.grip,
                (place - handle.scale.start) / (handle.scale.end - handle.scale.start),
            );
            held.set(Some(handle));
            act.emit((grip, Move::To(value)));
        }
    };
    let (paths, words): (Vec<_>, Vec<_>) =
        chart.shapes.into_iter().partition(|it| matches!(it, ChartShape::Path { .. }));
    let has_two_parts = matches!(***found, Ok(Subject::Pairs(_) | Subject::Chain(_)));
    let view_box = format!("0 0 {:.1} {:.1}", room.right, room.bottom);
    html! {
        <div ref={node} class={classes!("chart", has_two_parts.then_some("two-part"))} {onpointermove} onpointerup={move |_| held.set(None)}>
            <svg role="group" aria-label={*label} viewBox={view_box}>
                <g>{for paths.into_iter().map(shape)}</g>
                <g aria-hidden="true">{for words.into_iter().map(shape)}</g>
                <g>{for handles}</g>
            </svg>
        </div>
    }
}

fn shape(shape: ChartShape) -> Html {
    match shape {
        ChartShape::Path { class, path } => html!(<path {class} d={path} />),
        ChartShape::Words { class, x, y, align, words } => {
            let anchor = match align {
                Align::Start => "start",
                Align::Middle => "middle",
                Align::End => "end",
            };
            html!(<text {class} x={format!("{x:.1}")} y={format!("{y:.1}")} text-anchor={anchor}>{words}</text>)
        }
    }
}

/// `None` if nothing would change.
fn moved(subject: &Subject, grip: Grip, how: Move) -> Option<Action> {
    let table = |setting, old: &TypedTable, index: usize| {
        old.counts.get(index + 1)?;
        let new = match how {
            Move::To(place) => dragged(old, index, place),
            Move::By(places) => nudged(old, index, places),
        };
        (new.probabilities() != old.probabilities()).then(|| Action::set(setting, new.written()))
    };
    match (subject, grip) {
        (Subject::Surprise(surprise), Grip::Truth(index)) => table(TRUTH, &surprise.table, index),
        (Subject::Wrong(wrong), Grip::Truth(index)) => table(TRUTH, &wrong.tables.truth, index),
        (Subject::Wrong(wrong), Grip::Belief(index)) => {
            table(BELIEVED, &wrong.tables.believed, index)
        }
        (Subject::Surprise(surprise), Grip::Length(index)) => {
            let mut lengths = surprise.code()?.lengths.clone();
            let new = match how {
                Move::To(length) => length.round() as i64,
                Move::By(bits) => i64::from(*lengths.get(index)?) + bits,
            };
            let new = new.clamp(1, LONGEST_CODEWORD.into()) as u32;
            (std::mem::replace(lengths.get_mut(index)?, new) != new).then(|| {
                Action::set(LENGTHS, Vec::from_iter(lengths.iter().map(u32::to_string)).join(" "))
            })
        }
        _ => None,
    }
}
