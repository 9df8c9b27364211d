//! The picture of block sorting. The rotations slide into order, and the decoder walks from row to row.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::app::browser::window::prefers_reduced_motion;
use crate::app::runtime::Snapshot;
use crate::app::views::dictionary::rotation_grid::{GridRow, Hop, RotationGrid};
use crate::app::widgets::components::use_size;
use crate::app::widgets::dictionary::rotations::Rotations;
use crate::app::widgets::guesses::HUES;

/// In milliseconds: how long the rotations first stand unsorted, so that the sort is seen.
const UNSORTED: u32 = 600;

/// In pixels.
const SPELLED_GLYPH: f64 = 11.0;

#[derive(Clone, PartialEq, Properties)]
pub struct SortingProps {
    pub snapshot: Snapshot,
    pub rotations: Rotations,
    pub is_sorted: bool,
}

#[component]
pub fn Sorting(SortingProps { snapshot, rotations, is_sorted }: &SortingProps) -> Html {
    let (node, is_decoding) = (use_node_ref(), snapshot.is_decoding);
    let (size, is_new) = (use_size(&node), use_state_eq(|| !prefers_reduced_motion()));
    let setter = is_new.setter();
    use_effect_with((), move |()| {
        let timer = Timeout::new(UNSORTED, move || setter.set(false));
        move || drop(timer)
    });
    let is_sorted = *is_sorted && (is_decoding || !*is_new);
    let RotationGrid { rows, hops, cell, first_x, last_x } =
        RotationGrid::new(rotations, snapshot.trace().alphabet(), (is_sorted, is_decoding), size);
    let pixels = |length: f64| format!("{length:.1}");
    let reach = if is_decoding { 20.0 } else { cell.width / 2.0 };
    let cell_at = |class: String, left: f64, right: f64| html!(<rect {class} x={pixels(left)} y={pixels(0.5 - cell.height / 2.0)} width={pixels(right - left)} height={pixels(cell.height - 1.0)} rx="3" />);
    let row = |GridRow { key, y, number, start, last, is_lit, hue, is_current }: &GridRow| {
        let letter = |(index, letter): (usize, &String)| {
            let class = classes!(
                (index == 0).then_some("first"),
                (letter.chars().count() > 1 && !is_decoding).then_some("byte")
            );
            html!(<text {class} x={pixels(first_x + index as f64 * cell.width)}>{letter}</text>)
        };
        html! {
            <g key={*key} class={classes!("rotation-row", is_current.then_some("current"))} transform={format!("translate(0 {y:.1})")}>
                {cell_at("whole".into(), first_x - reach, last_x - reach - 8.0)}
                {cell_at(if *is_lit { format!("end hue-{}", hue % HUES) } else { "end".into() }, last_x - reach, last_x + reach)}
                <text class="row-number" x={pixels(first_x - reach - 6.0)}>{number}</text>
                <>{for start.iter().enumerate().map(letter)}</>
                <text class={classes!("last", (last.chars().count() > 1 && !is_decoding).then_some("byte"))} x={pixels(last_x)}>{last}</text>
            </g>
        }
    };
    let hop = |&Hop { from, to, is_latest }: &Hop| {
        let (left, right) = (first_x + reach - 4.0, last_x - reach - 2.0);
        let middle = (left + right) / 2.0;
        let d = format!(
            "M{left:.1} {from:.1}C{middle:.1} {from:.1} {middle:.1} {to:.1} {right:.1} {to:.1}m-7 -4l7 4-7 4"
        );
        html!(<path class={classes!("hop", is_latest.then_some("latest"))} pathLength="1" {d} />)
    };
    let top = rows.iter().map(|it| it.y).fold(f64::MAX, f64::min) - cell.height / 2.0 - 11.0;
    let heading = if is_decoding {
        "first"
    } else if is_sorted {
        "sorted"
    } else {
        "not yet sorted"
    };
    // The room between the two headings.
    let (from, to) = (first_x + 24.0, last_x + reach - 84.0);
    let label = "The block's rotations, one to a row. The table “Row by row” has the same";
    html! {
        <div ref={node} class="sorting" data-moving={is_new.then_some("")}>
            if size.width > 0.0 {
                <svg role="img" aria-label={label} font-size={pixels((0.62 * cell.height.min(1.3 * cell.width)).max(12.0))}>
                    <text class="heading" x={pixels(first_x - if is_decoding { 12.0 } else { reach })} y={pixels(top)}>{heading}</text>
                    <text class="heading end" x={pixels(last_x + reach)} y={pixels(top)}>{"last column"}</text>
                    if is_decoding { <text class="spelled" x={pixels(from.midpoint(to))} y={pixels(top - 3.0)}>{rotations.spelled(((to - from) / SPELLED_GLYPH - 1.0) as usize)}</text> }
                    <g>{for rows.iter().map(row)}</g>
                    <g>{for hops.iter().rev().map(hop)}</g>
                </svg>
            }
        </div>
    }
}
