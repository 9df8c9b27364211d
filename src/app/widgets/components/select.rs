//! A drop-down list.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Its accessible name.
    pub label: AttrValue,
    /// Each value with its wording.
    pub options: Vec<(&'static str, &'static str)>,
    pub value: AttrValue,
    pub on_change: Callback<String>,
}

#[component]
pub fn Select(Props { label, options, value, on_change }: &Props) -> Html {
    let node = use_node_ref();
    // Once the user has chosen, the `selected` attribute no longer moves the choice.
    use_effect_with((node.clone(), value.clone(), options.clone()), |(node, value, _)| {
        node.cast::<HtmlSelectElement>().inspect(|select| select.set_value(value));
    });
    let onchange =
        on_change.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    html! {
        <select ref={node} aria-label={label} {onchange}>
            for &(value, wording) in options { <option {value}>{wording}</option> }
        </select>
    }
}
