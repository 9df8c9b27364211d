//! A labelled slider that stops at given values.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::compression::method::Parameter;

/// `stops` are in increasing order. `shown` is the `current` value in words.
pub fn slider<T: Copy + PartialOrd + 'static>(
    parameter: Parameter<T>,
    stops: Vec<T>,
    current: T,
    shown: String,
    on_change: Callback<T>,
) -> Html {
    let (last, place) = (stops.len() - 1, stops.partition_point(|&it| it < current));
    let oninput = on_change.reform(move |event: InputEvent| {
        let place = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        stops.get(place as usize).copied().unwrap_or(current)
    });
    html! {
        <label class="slider" title={parameter.summary}>
            <span>{parameter.label}</span>
            <input type="range" aria-label={parameter.label} max={last.to_string()} value={place.to_string()} aria-valuetext={shown.clone()} {oninput} />
            <b aria-hidden="true">{shown}</b>
        </label>
    }
}
