//! One pixel magnified, under its template, and what its context's state made of it.

use yew::prelude::*;

use super::image_canvas::step_by;
use crate::app::state::Action;
use crate::app::views::contexts::image::account::{
    NeighbourRole, PixelAccount, REACH, account, neighbours,
};
use crate::app::views::contexts::image::needs::ImageAtCursor;

/// A pixel's side, in the picture's units.
const CELL: isize = 24;

pub fn pixel(dispatch: &Callback<Action>, picture: &ImageAtCursor) -> Html {
    let Some((focus, PixelAccount { place, state, equation, outcome })) =
        picture.focus.and_then(|focus| Some((focus, account(&picture.map, focus)?)))
    else {
        return html!(<p class="hint">{"Step forward, or click a pixel."}</p>);
    };
    let step = |label: &'static str, arrow: &'static str, pixels: isize| {
        let (dispatch, picture) = (dispatch.clone(), picture.clone());
        html!(<button aria-label={label} title={label} onclick={move |_| step_by(&dispatch, &picture, pixels)}>{arrow}</button>)
    };
    let cell = |(place, role, is_black): ([isize; 2], NeighbourRole, bool)| {
        let (class, label) = match role {
            NeighbourRole::Earlier => ("earlier", ""),
            NeighbourRole::InTemplate => ("in-template", if is_black { "1" } else { "0" }),
            NeighbourRole::Coded => ("coded", "?"),
            NeighbourRole::Later => ("later", ""),
            NeighbourRole::Absent => ("absent", ""),
        };
        let ([x, y], side) = (place.map(|it| (it * CELL + 2).to_string()), (CELL - 3).to_string());
        let [middle, base] =
            [place[0] * CELL + CELL / 2, place[1] * CELL + CELL * 3 / 4].map(|it| it.to_string());
        html! {
            <g class={classes!(class, is_black.then_some("black"))}>
                <rect {x} {y} width={side.clone()} height={side} rx="3" />
                if !label.is_empty() { <text x={middle} y={base}>{label}</text> }
            </g>
        }
    };
    let [side, up, down] = REACH;
    let [width, height] = [2 * side, up + down].map(|it| (it + 1) * CELL + 1);
    html! {
        <div class="contexts-stack image-pixel">
            <div class="pixel-steps">{step("Previous pixel", "‹", -1)}<b>{place}</b>{step("Next pixel", "›", 1)}</div>
            <svg role="img" aria-label="The ten pixels of the template, among their neighbours" viewBox={format!("0 0 {width} {height}")}>
                <rect class="paper" width={width.to_string()} height={height.to_string()} rx="5" />
                {for neighbours(&picture.map, focus, picture.is_decoding).into_iter().map(cell)}
            </svg>
            <div class="account"><p>{state}</p><p class="equation">{equation}</p><p>{outcome}</p></div>
        </div>
    }
}
