//! A drop-down list.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Its accessible name.
    pub label: AttrValue,
    /// Each value with its wording.
    pub options: Vec<(&'static str, &'static str)>,
    /// Headings, each with the number of options under it.
    #[prop_or_default]
    pub groups: &'static [(&'static str, usize)],
    pub value: AttrValue,
    pub on_change: Callback<String>,
}

#[component]
pub fn Select(Props { label, options, groups, value, on_change }: &Props) -> Html {
    let node = use_node_ref();
    // Once the user has chosen, the `selected` attribute no longer moves the choice.
    use_effect_with((node.clone(), value.clone(), options.clone()), |(node, value, _)| {
        node.cast::<HtmlSelectElement>().inspect(|select| select.set_value(value));
    });
    let onchange =
        on_change.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    let mut rest =
        options.iter().map(|&(value, wording)| html!(<option {value}>{wording}</option>));
    let grouped = Html::from_iter(groups.iter().map(
        |&(label, count)| html!(<optgroup {label}>{for rest.by_ref().take(count)}</optgroup>),
    ));
    html! {
        <select ref={node} aria-label={label} {onchange}>
            {grouped}<>{for rest}</>
        </select>
    }
}
