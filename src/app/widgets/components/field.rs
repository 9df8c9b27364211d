//! The control for any parameter or setting, chosen by its kind.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::entry::{Entry, EntryKind};
use super::select::Select;
use crate::app::format::words::sentence;
use crate::compression::method::common::{PRIMER, Primer};
use crate::compression::method::{Kind, Parameter, registry};

pub fn field(parameter: Parameter, value: &str, on_change: Callback<String>) -> Html {
    let Parameter { name, label, kind, .. } = parameter;
    let (value, title) = (AttrValue::from(value.to_owned()), parameter.summary.replace('`', ""));
    let shape = match kind {
        Kind::Integer { min, max } => {
            EntryKind::Number { min: min.into(), max: max.into(), step: 1.0 }
        }
        Kind::Decimal { min, max } => EntryKind::Number { min, max, step: 0.001 },
        Kind::Text if parameter.is_long => EntryKind::Lines,
        Kind::Text => EntryKind::Line,
        Kind::Flag => {
            let onchange = on_change.reform(|event: Event| {
                event.target_unchecked_into::<HtmlInputElement>().checked().to_string()
            });
            return html! {
                <div class="field" key={name}>
                    <label {title}><span>{label}</span><input type="checkbox" checked={value == "true"} {onchange} /></label>
                </div>
            };
        }
        Kind::Choice(_) | Kind::Model(_) => {
            let worded = |(index, choice)| match kind {
                Kind::Model(_) => (choice, registry::find(choice).map_or(choice, |it| it.title)),
                _ if name == PRIMER.name => (choice, Primer::TITLES[index]),
                _ => (choice, choice),
            };
            let options = Vec::from_iter(kind.choices().into_iter().enumerate().map(worded));
            return html! {
                <div class="field" key={name}>
                    <label {title}><span>{label}</span><Select {label} {options} {value} {on_change} /></label>
                </div>
            };
        }
    };
    let check =
        Callback::from(move |typed: String| parameter.read(&typed).err().map(|it| sentence(&it)));
    html!(<Entry key={name} {label} {value} {on_change} {check} {shape} {title} />)
}
