//! Tells the page around the app of the numbers that it shows, whenever they change.

use js_sys::{Object, Reflect};
use web_sys::{CustomEvent, CustomEventInit};
use yew::prelude::*;

use crate::app::widgets::components::use_environment;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub values: Vec<(String, String)>,
}

#[component]
pub fn ValuesEvent(Props { values }: &Props) -> Html {
    let root = use_environment().highlight.root.clone();
    use_effect_with(values.clone(), move |values| {
        let (detail, init) = (Object::new(), CustomEventInit::new());
        values
            .iter()
            .for_each(|(name, value)| _ = Reflect::set(&detail, &name.into(), &value.into()));
        init.set_bubbles(true);
        init.set_composed(true);
        init.set_detail(&detail);
        let event = CustomEvent::new_with_event_init_dict("surprisal-values", &init).ok();
        root.get().zip(event).inspect(|(root, event)| _ = root.dispatch_event(event));
    });
    Html::default()
}
