//! The sliders of the window methods.

use yew::prelude::*;

use crate::app::format::words::grouped;
use crate::app::state::Action;
use crate::app::views::dictionary::plots::stops;
use crate::app::views::dictionary::window::both_sizes;
use crate::app::widgets::components::{Form, slider};
use crate::compression::method::registry::dictionary::{LOOKAHEAD, WINDOW};
use crate::compression::method::{Family, Kind, Parameter};

pub fn sliders(form: &Form) -> Html {
    let spec = &form.spec;
    let control = |parameter: Parameter<u32>| {
        let (Kind::Integer { min, max }, current) = (parameter.kind, spec.get(parameter)?) else {
            return None;
        };
        let choose =
            form.dispatch.reform(move |it| Action::adjust(Family::Dictionary, parameter, it));
        Some(slider(
            parameter,
            stops(min, max, current),
            current,
            grouped(current as usize),
            choose,
        ))
    };
    html!(<>{for [WINDOW, LOOKAHEAD].map(control).map(Option::unwrap_or_default)}</>)
}

/// What the Options menu has besides the parameters.
pub fn more_options(form: &Form) -> Html {
    html!(if let Some(words) = both_sizes(&form.spec) { <p class="hint">{words}</p> })
}
